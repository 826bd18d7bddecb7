"""A page's weight, the wait after a keystroke, and memory over a long visit."""

import gzip
import os
import re
import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from playwright.sync_api import Browser, Page

import machine_elements as me
from machine_elements.sheet import Measure, Term

from ..server import Server
from ..site.examples import example
from . import release
from .throttle import renderers, slower
from .trace import processor_time

_YARDSTICK = "bolted-joint"
_DRIVES = ("drive-train", "gear-pair", "gear-strength", "belt-drive", "chain-drive", "clutch", "spring")
_MOMENTS = ("verdict and checks", "drawings and steps in sight", "shut folds too")
"""The release paints its drawings with the verdict."""
_BLOCK = 10

# Resolves to the milliseconds until each of the three moments is painted. With no fold shut, the last two are one.
_TYPE = """async ([name, texts, pause]) => {
    const element = document.querySelector("machine-element");
    const input = element.querySelector(`[name="${name}"]`);
    const stamp = (name) => (console.timeStamp(name), performance.now());
    const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(stamp("painted")))));
    const paintedAfter = (type, signal) =>
        new Promise((done) => element.addEventListener(type, () => done(painted()), { signal }));
    input.closest("details")?.toggleAttribute("open", true);
    input.focus();
    // What is out of sight is not drawn, so the first drawing is brought into view.
    element.querySelector(".me-figure").scrollIntoView({ block: "center" });
    await painted();
    const times = [];
    for (const text of texts) {
        await new Promise((done) => setTimeout(done, pause));
        const start = stamp("edit");
        input.value = text;
        input.dispatchEvent(new Event("input", { bubbles: true }));
        const edit = new AbortController();
        const events = ["answered", "worked", "solved"];
        const [answered, worked, solved] = events.map((type) => paintedAfter(type, edit.signal));
        times.push((await Promise.all([answered, Promise.race([worked, solved]), solved])).map((end) => end - start));
        edit.abort();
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


Times = list[list[float]]
"""For each edit, the milliseconds to each of the moments."""


def _percentile(times: Times, percent: int) -> list[float]:
    return [statistics.quantiles(each, n=100, method="inclusive")[percent - 1] for each in zip(*times, strict=True)]


def _in_turns(pages: list[Page], count: int, factor: int) -> list[Times]:
    """The same edits on each page, a few at a time, so that a busy moment of the machine falls on all."""
    name, texts = _edits(_YARDSTICK, count + _BLOCK)
    times: list[Times] = [[] for _ in pages]
    with slower(factor):
        for start in range(0, len(texts), _BLOCK):
            for page, own in zip(pages, times, strict=True):
                own += page.evaluate(_TYPE, [name, texts[start : start + _BLOCK], 100])
    return [own[_BLOCK:] for own in times]


def _beside_the_release(title: str, pages: list[Page], count: int, factor: int = 4) -> Iterator[str]:
    times = _in_turns(pages, count, factor)
    figures = [zip(_percentile(each, 50), _percentile(each, 95), strict=True) for each in times]
    for moment, (mid, most), (old_mid, old_most) in zip(_MOMENTS, *figures, strict=True):
        yield (
            f"keystroke, {title}, {moment}: median {mid:.0f} ms, 95 % {most:.0f} ms; release {old_mid:.0f} and "
            f"{old_most:.0f} ms; ratios {mid / old_mid:.2f} and {most / old_most:.2f}"
        )


def _profiles(browser: Browser, pages: list[Page]) -> Iterator[str]:
    """At full speed."""
    name, texts = _edits(_YARDSTICK, 61)
    for title, page in zip(("today", "release"), pages, strict=True):
        times = processor_time(browser, page, partial(page.evaluate, _TYPE, [name, texts, 100]))
        for moment, kinds in zip(_MOMENTS, times, strict=False):
            said = ", ".join(f"{kind} {time:.1f} ms" for kind, time in kinds.items())
            yield f"keystroke, {title}, processor time to {moment}: {said}"


def _beside_the_yardstick(page: Page, server: Server) -> Iterator[str]:
    """The medians of the drives, over three turns, and of the heaviest three of the others, which get one."""
    times: dict[str, Times] = {slug: [] for slug in me.calculators()}
    turns = [*_DRIVES, _YARDSTICK, *times, _YARDSTICK, *_DRIVES]
    for turn, slug in enumerate(turns):
        _go(page, server, slug)
        # No value comes twice, which Python would remember. The first two warm its caches, as typing would.
        name, texts = _edits(slug, len(turns) * _BLOCK)
        page.evaluate(_TYPE, [name, texts[turn * _BLOCK :][:2], 0])
        with slower(4):
            times[slug] += page.evaluate(_TYPE, [name, texts[turn * _BLOCK :][2:_BLOCK], 100])
    medians = {slug: _percentile(each, 50) for slug, each in times.items()}
    others = sorted(medians.keys() - {_YARDSTICK, *_DRIVES}, key=lambda slug: -medians[slug][1])
    for slug in (_YARDSTICK, *_DRIVES, *others[:3]):
        moments = zip(_MOMENTS, medians[slug], medians[_YARDSTICK], strict=True)
        said = ", ".join(f"{moment} {own:.0f} ms ({own / usual:.2f})" for moment, own, usual in moments)
        yield f"keystroke, {slug}, medians and their ratio to {_YARDSTICK}: {said}"


def keystrokes(browser: Browser, server: Server) -> Iterator[str]:
    """With the processor four times slower."""
    with release.site() as released:
        pages = page, old = _open(browser, server), _open(browser, released)
        _go(page, server, _YARDSTICK)
        _go(old, released, _YARDSTICK)
        yield from _beside_the_release(_YARDSTICK, list(pages), 200)
        yield from _beside_the_release(f"{_YARDSTICK} eight times slower", list(pages), 200, 8)
        yield from _profiles(browser, list(pages))
        page.locator("[data-do=folds]").click()
        yield from _beside_the_release(f"{_YARDSTICK} with every fold open", list(pages), 40)
        page.locator("[data-do=folds]").click()
        old.close()
    yield from _beside_the_yardstick(page, server)
    page.close()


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
