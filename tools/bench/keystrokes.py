"""A page's weight, the wait after a keystroke, and memory over a long visit."""

import gzip
import math
import os
import re
import statistics
from pathlib import Path

from playwright.sync_api import Browser, Page

import machine_elements as me
from machine_elements.sheet import Measure, Term

from ..server import Server
from ..site.examples import example
from .throttle import renderers, slower

# Resolves to the milliseconds until the answer and drawings are painted, and until the whole working is.
_TYPE = """async ([name, texts, pause]) => {
    const element = document.querySelector("machine-element");
    const input = element.querySelector(`[name="${name}"]`);
    const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))));
    const paintedAfter = (type) =>
        new Promise((done) => element.addEventListener(type, () => done(painted()), { once: true }));
    input.closest("details")?.toggleAttribute("open", true);
    input.focus();
    // What is out of sight is not drawn, so the first drawing is brought into view.
    element.querySelector(".me-figure").scrollIntoView({ block: "center" });
    await painted();
    const times = [];
    for (const text of texts) {
        const start = performance.now();
        input.value = text;
        input.dispatchEvent(new Event("input", { bubbles: true }));
        times.push((await Promise.all(["answered", "solved"].map(paintedAfter))).map((end) => end - start));
        await new Promise((done) => setTimeout(done, pause));
    }
    return times;
}"""


def _edits(slug: str, count: int) -> tuple[str, list[str]]:
    """A field of the opening example, and that many different values near its own."""
    fields = me.calculators()[slug].inputs
    for given in example(slug).solution.record.inputs:
        field = fields[given.name]
        if isinstance(field, Measure) and isinstance(given.shown, Term) and not (field.whole or given.assumed):
            value = given.shown.quantity.to(field.unit)
            return given.name, [f"{value * (1 + n / count / 20):.7g} {field.unit}" for n in range(1, count + 1)]
    given = next(each for each in example(slug).solution.record.inputs if re.search("[0-9]", each.canonical))
    return given.name, [given.canonical + " " * (1 + n % 2) for n in range(count)]


def _go(page: Page, server: Server, slug: str) -> None:
    page.evaluate(
        "(address) => document.querySelector(`.md-nav a[href='${address}']`).click()",
        f"{server.url}calculators/{slug}/",
    )
    # Not wait_for_selector: the handle it returns would keep every page in memory.
    page.locator(f'machine-element[calculator="{slug}"][data-state="solved"]').wait_for(timeout=120_000)


def _open(browser: Browser, server: Server) -> Page:
    page = browser.new_page(viewport={"width": 360, "height": 740}, service_workers="block")
    page.goto(f"{server.url}calculators/fit/")
    page.locator('[data-state="solved"]').wait_for(timeout=120_000)
    return page


def weight(browser: Browser, server: Server) -> list[str]:
    server.log.clear()
    _open(browser, server).close()
    shared = sum(size for path, _, size in server.log if not path.endswith("/") and "/runtime/" not in path)
    pages = {file: len(gzip.compress(file.read_bytes(), 6)) for file in server.folder.glob("**/calculators/*/*.html")}
    heaviest = max(pages, key=pages.__getitem__)
    least, most = ((shared + size) / 1000 for size in (min(pages.values()), pages[heaviest]))
    return [
        f"page with its example: {least:.0f} to {most:.0f} kB, heaviest {heaviest.parent.relative_to(server.folder)}"
    ]


def keystrokes(browser: Browser, server: Server) -> list[str]:
    page, lines = _open(browser, server), []
    quickest = dict.fromkeys(me.calculators(), math.inf)
    # Each one's better turn ranks it, so that a busy moment of the machine does not pick the heaviest.
    for slug in [*quickest, *quickest]:
        _go(page, server, slug)
        with slower(4):
            mean = statistics.mean(each[0] for each in page.evaluate(_TYPE, [*_edits(slug, 15), 100]))
        quickest[slug] = min(quickest[slug], mean)
    by_weight = sorted(quickest, key=quickest.__getitem__)
    for slug in (*by_weight[:-4:-1], by_weight[len(by_weight) // 2]):
        _go(page, server, slug)
        with slower(4):
            times = page.evaluate(_TYPE, [*_edits(slug, 200), 100])
        (mid, answer), (whole_mid, whole) = (
            statistics.quantiles(each, n=20)[9::9] for each in zip(*times, strict=True)
        )
        lines.append(
            f"keystroke, {slug}, 4 times slower: answer and drawings {mid:.0f} ms, 95 % within {answer:.0f} ms; "
            f"whole working {whole_mid:.0f} ms, 95 % within {whole:.0f} ms"
        )
    page.close()
    return lines


def _memory(page: Page) -> str:
    session = page.context.new_cdp_session(page)
    session.send("HeapProfiler.collectGarbage")
    heap, nodes = session.send("Runtime.getHeapUsage")["usedSize"], session.send("Memory.getDOMCounters")["nodes"]
    worker = next(each for each in page.workers if each.url.endswith("/worker.js"))
    python = worker.evaluate("self.pythonMemory()")
    statuses = [Path(f"/proc/{each}/status").read_text() for each in renderers(os.getpid())]
    resident = max((int(status.partition("VmRSS:")[2].split()[0]) for status in statuses), default=0)
    return (
        f"Python {python / 1e6:.1f} MB, page heap {heap / 1e6:.1f} MB, {nodes} nodes, process {resident / 1e3:.0f} MB"
    )


def memory(browser: Browser, server: Server) -> list[str]:
    """Measured after a first round too, in which every calculator is loaded and every cache fills."""
    page, slugs = _open(browser, server), list(me.calculators())
    lines = [f"memory at the first answer: {_memory(page)}"]
    for visit in range(1, 7):
        for number in range(49):
            _go(page, server, slugs[number % len(slugs)])
        _go(page, server, "bolted-joint")
        page.evaluate(_TYPE, [*_edits("bolted-joint", 1000 + visit), 0])
        lines.append(f"memory after round {visit} of 50 page changes and 1,000 edits: {_memory(page)}")
    page.close()
    return lines
