"""What holds for every page and every calculator, in the trimmed runtime that readers get."""

import gzip
import json

import pytest
from playwright.sync_api import expect

import machine_elements as me
from e2e.support import (
    LABEL_FAULTS,
    SLUGS,
    TEXT_FAULTS,
    assert_usable,
    open_example,
    result,
    scrolls_sideways,
    state,
    visit,
)
from machine_elements import browser as bridge
from machine_elements.browser import back, board
from machine_elements.render.html import Page, abridged
from tools.paths import ROOT
from tools.site.examples import example

OTHER_PAGES = sorted(
    file.relative_to(ROOT / "site").as_posix().removesuffix("index.en.md").replace(".en.md", "/")
    for file in ROOT.glob("site/**/*.en.md")
    if file.parent.name != "calculators"
)
PAGE_BUDGET = 200_000


@pytest.mark.parametrize("place", OTHER_PAGES)
def test_a_page_of_text(reader, place):
    visit(reader, place)
    assert_usable(reader)


@pytest.mark.parametrize("slug", SLUGS)
def test_a_calculator_gives_what_cpython_gives(reader, slug):
    page, lang = visit(reader, f"calculators/{slug}/"), reader[1]
    state(page, "solved")
    assert_usable(reader)
    for name in reversed(me.calculators()[slug].examples):
        open_example(page, name)
        shown = example(slug, name)
        found = page.evaluate(
            "[...document.querySelectorAll('[data-result]')].map((e) => [e.dataset.result, e.textContent])"
        )
        voice = shown.voice(lang)
        results = map(abridged, shown.solution.record.results)
        wanted = {each.name: voice.say(each.shown).replace("_", "") for each in results}
        assert {key: text.replace("_", "") for key, text in found} == wanted
        assert page.evaluate(LABEL_FAULTS) == [], name
        assert page.evaluate(TEXT_FAULTS, "machine-element") == [], name
        assert not scrolls_sideways(page), name
    assert reader[2].faults == []


def whole_report(page, record):
    return "".join((board.front(page, record, board.outcome(page, record)) | back(page, record)).values())


@pytest.mark.parametrize("slug", SLUGS)
def test_a_report_patched_into_another_is_the_same_as_one_written_afresh(reader, slug):
    page, lang, _ = reader
    shown = [example(slug, name) for name in me.calculators()[slug].examples]
    reports = [whole_report(Page(each.voice(lang), "../"), each.solution.record) for each in (example("fit"), *shown)]
    same = page.evaluate(
        """async ([source, reports]) => {
            const { patch } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
            const [patched, fresh] = [document.createElement("div"), document.createElement("div")];
            return reports.map((html) => {
                patch(patched, html);
                fresh.innerHTML = html;
                return patched.isEqualNode(fresh);
            });
        }""",
        [(ROOT / "site/assets/patch.js").read_text("utf-8"), reports + reports[::-1]],
    )
    assert same == [True] * 2 * len(reports)


@pytest.mark.parametrize("slug", SLUGS)
def test_error_paths_and_exports_run_in_the_trimmed_runtime(reader, slug):
    page, lang, _ = reader
    calculator, inputs = me.calculators()[slug], dict(example(slug).solution.inputs)
    base = {"action": "solve", "calculator": slug, "lang": lang, "conventions": "course", "units": "technical"}
    base |= {"pages": "../", "inputs": inputs, "linked": list(calculator.inputs)}
    requests = [base | {"action": "export", "format": form} for form in ("text", "latex", "python")]
    for name in calculator.inputs:
        requests += [base | {"inputs": inputs | {name: text}} for text in ("", "-1", "1,500", "3 Mpa", "ά;[{", "1e99")]
    replies = page.evaluate(
        "(requests) => Promise.all(requests.map((each) => document.querySelector('machine-element').ask('', each)))",
        requests,
    )
    for request, reply in zip(requests, replies, strict=True):
        wanted = json.loads(bridge.answer(json.dumps(request)))
        assert [reply.get(key) for key in ("state", "error", "text", "verdict", "needs")] == [
            wanted.get(key) for key in ("state", "error", "text", "verdict", "needs")
        ]


def test_every_calculator_page_is_light_before_python(phone):
    phone.site.log.clear()
    page = phone.page()
    page.add_init_script("Object.defineProperty(navigator, 'connection', { value: { saveData: true } })")
    page.goto(f"{phone.site.url}calculators/fit/", wait_until="networkidle")
    expect(result(page, "kind")).to_be_visible()
    assert not [path for path, _, _ in phone.site.log if "/runtime/" in path]
    shared = sum(size for path, _, size in phone.site.log if not path.endswith("/"))
    pages = {
        file: len(gzip.compress(file.read_bytes(), 6)) for file in phone.site.folder.glob("**/calculators/*/*.html")
    }
    assert len(pages) == 2 * len(SLUGS)
    assert shared + max(pages.values()) <= PAGE_BUDGET
