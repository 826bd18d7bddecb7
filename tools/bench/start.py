"""From a tap on a link to the first answer computed in the browser, beside stock Pyodide doing the same."""

import shutil
import statistics
import tempfile
import time
import zipfile
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import BrowserContext, Playwright

from .. import chromium
from ..paths import PYODIDE, files_in
from ..server import Server, content
from ..site import runtime
from .throttle import slower

# Mbit/s, round trip in seconds, and how many times slower the processor is.
PROFILES = {"desktop": (0, 0, 1), "4G": (9, 0.06, 4)}
# A new browser is busy with itself for a while. A reader's is already open.
_BROWSER_START_SECONDS = 3
_PAGES = {"stock": "stock/", "ours": "calculators/fit/?designation=140+H7%2Ff6"}
_STOCK = """<!doctype html><link rel="icon" href="data:,"><script type="module">
import { loadPyodide } from "./pyodide.mjs";
const python = await loadPyodide();
await python.loadPackage(new URL("MICROPIP", location).href);
await python.pyimport("micropip").install(new URL("WHEEL", location).href);
python.runPython("from machine_elements import solve");
document.body.innerHTML = python.runPython('solve("fit", designation="140 H7/f6").html()');
dispatchEvent(new Event("solved"));
</script><body>"""
_STOPWATCH = "addEventListener('solved', () => { window.answered ??= performance.now(); })"


class Visit(NamedTuple):
    seconds: float
    megabytes: float


def write_stock(folder: Path) -> None:
    """Pyodide as published, micropip's wheel made again from its installed files, and our plain wheel."""
    folder.mkdir()
    for name in ("pyodide.mjs", "pyodide.asm.js", "pyodide.asm.wasm", "pyodide-lock.json", "python_stdlib.zip"):
        shutil.copy(PYODIDE / name, folder)
    micropip = distribution("micropip")
    installer = f"micropip-{micropip.version}-py3-none-any.whl"
    with zipfile.ZipFile(folder / installer, "w", zipfile.ZIP_DEFLATED) as wheel:
        for file in (each for each in micropip.files or () if each.suffix != ".pyc"):
            wheel.write(str(file.locate()), str(file))
    plain = shutil.copy(next(runtime.wheels().glob("*-py3-none-any.whl")), folder)
    (folder / "index.html").write_text(_STOCK.replace("MICROPIP", installer).replace("WHEEL", Path(plain).name))


def _visit(context: BrowserContext, server: Server, place: str) -> Visit:
    page = context.new_page()
    server.log.clear()
    page.goto(server.url + place, wait_until="commit")
    milliseconds = page.wait_for_function("window.answered", polling=200, timeout=300_000).json_value()
    # What the service worker then fetches for offline use is no part of the first answer.
    before_offline = next((n for n, entry in enumerate(server.log) if "service-worker" in entry[0]), None)
    sent = sum(size for _, _, size in server.log[:before_offline])
    if page.text_content('[data-result="clearance_max"]') != "108\u00a0µm":
        raise RuntimeError(f"{place} gave a wrong answer")
    if place != _PAGES["stock"]:
        page.wait_for_selector('[data-status="offline"]', timeout=300_000)
    page.close()
    return Visit(milliseconds / 1000, sent / 1e6)


def _cold_and_warm(playwright: Playwright, server: Server, place: str, factor: int) -> list[Visit]:
    with tempfile.TemporaryDirectory() as profile:
        context = playwright.chromium.launch_persistent_context(profile, **chromium.launch_options(playwright))
        context.add_init_script(_STOPWATCH)
        time.sleep(_BROWSER_START_SECONDS)
        with slower(factor):
            visits = [_visit(context, server, place) for _ in ("cold", "warm")]
        context.close()
    return visits


def run(playwright: Playwright, server: Server, runs: int) -> list[str]:
    write_stock(server.folder / "stock")
    for file in files_in(server.folder):
        content(file)  # Compressed before the clock runs.
    lines = []
    for profile, (server.megabits, server.round_trip, factor) in PROFILES.items():
        # Interleaved, so that the machine's other work slows both alike.
        rounds = [[_cold_and_warm(playwright, server, place, factor) for place in _PAGES.values()] for _ in range(runs)]
        for place, cache in enumerate(("empty", "warm")):
            stock, ours = ([each[which][place] for each in rounds] for which in (0, 1))
            base, mine = (statistics.median(visit.seconds for visit in visits) for visits in (stock, ours))
            ratios = [a.seconds / b.seconds for a, b in zip(ours, stock, strict=True)]
            lines.append(
                f"first answer, {profile}, {cache} cache: {mine:.2f} s and {ours[0].megabytes:.2f} MB; "
                f"stock {base:.2f} s and {stock[0].megabytes:.2f} MB; ratio {mine / base:.2f}, "
                f"in single runs {min(ratios):.2f} to {max(ratios):.2f}"
            )
    server.megabits = server.round_trip = 0
    return lines
