"""From a tap on a link to the first answer computed in the browser, beside the last release and stock Pyodide."""

import shutil
import statistics
import tempfile
import time
import zipfile
from collections.abc import Iterator, Sequence
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Page, Playwright

from machine_elements.registry import chapter_of

from .. import chromium
from ..paths import PYODIDE, files_in
from ..server import Server, content
from ..site import runtime
from . import release
from .throttle import slower


class Profile(NamedTuple):
    megabits: float
    round_trip: float
    slower: int


PROFILES = {"4G": Profile(9, 0.06, 4), "desktop": Profile(0, 0, 1)}
# A new browser is busy with itself for a while, and so is a page that has just answered.
_REST_SECONDS = 2
_CASE = "calculators/fit/?designation=140+H7%2Ff6"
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


def _visit(page: Page, server: Server, place: str, factor: int) -> Visit:
    server.log.clear()
    with slower(factor):
        page.goto(server.url + place, wait_until="commit")
        milliseconds = page.wait_for_function("window.answered", polling=200, timeout=300_000).json_value()
    # What is then fetched for offline use is no part of the first answer.
    before_offline = next((n for n, entry in enumerate(server.log) if "service-worker" in entry[0]), None)
    sent = sum(size for _, _, size in server.log[:before_offline])
    if page.text_content('[data-result="clearance_max"]') != "108\u00a0µm":
        raise RuntimeError(f"{place} gave a wrong answer")
    return Visit(milliseconds / 1000, sent / 1e6)


def _cold_and_warm(playwright: Playwright, server: Server, place: str, profile: Profile) -> list[Visit]:
    visits = []
    with tempfile.TemporaryDirectory() as folder:
        context = playwright.chromium.launch_persistent_context(folder, **chromium.launch_options(playwright))
        context.add_init_script(_STOPWATCH)
        for _ in ("cold", "warm"):
            time.sleep(_REST_SECONDS)
            # The first tab is closed, so that the second shares nothing with it but what is stored.
            for tab in context.pages[1:]:
                tab.close()
            server.megabits, server.round_trip = profile.megabits, profile.round_trip
            visits.append(_visit(page := context.new_page(), server, place, profile.slower))
            server.megabits = server.round_trip = 0
            if place == _CASE:
                page.wait_for_selector('[data-status="offline"]', timeout=300_000)
        context.close()
    return visits


def _compared(name: str, visits: Sequence[Visit], stock: Sequence[Visit]) -> str:
    seconds, base = (statistics.median(visit.seconds for visit in each) for each in (visits, stock))
    ratios = [a.seconds / b.seconds for a, b in zip(visits, stock, strict=True)]
    share = f", {seconds / base:.2f} of stock (single runs {min(ratios):.2f} to {max(ratios):.2f})"
    return f"  {name}: {visits[0].megabytes:.2f} MB, {seconds:.2f} s{'' if visits is stock else share}"


def _heaviest(site: Path, fit: float) -> str:
    """Calculators differ only in their page and their share of the wheel."""
    sizes = {
        share.stem: share.stat().st_size + len(content(site / f"calculators/{share.stem}/index.html")[0])
        for share in site.glob("runtime/calculators-*/en/*.bin")
    }
    slug = max((slug for slug in sizes if chapter_of(slug) != "projects"), key=sizes.__getitem__)
    totals = (
        f"{each} {fit + (sizes[each] - sizes['fit']) / 1e6:.2f} MB"
        for each in (slug, max(sizes, key=sizes.__getitem__))
    )
    return "download to the first answer, heaviest calculator: {}; with the projects: {}".format(*totals)


def run(playwright: Playwright, server: Server, runs: int) -> Iterator[str]:
    write_stock(server.folder / "stock")
    with release.site() as released:
        sites = {"stock": (server, "stock/"), release.COMMIT: (released, _CASE), "today": (server, _CASE)}
        for file in files_in(server.folder, released.folder):
            content(file)  # Compressed before the clock runs.
        for name, profile in PROFILES.items():
            # Interleaved, so that the machine's other work slows all alike.
            rounds = [
                {key: _cold_and_warm(playwright, *site, profile) for key, site in sites.items()} for _ in range(runs)
            ]
            for turn, tab in enumerate(("empty cache", "second tab")):
                visits = {key: [each[key][turn] for each in rounds] for key in sites}
                yield f"first answer, {name}, {tab}:"
                yield from (_compared(key, visits[key], visits["stock"]) for key in sites)
    yield _heaviest(server.folder, rounds[0]["today"][0].megabytes)
