from playwright.sync_api import expect

import machine_elements as me
from tools.paths import ROOT
from tools.site.assets import prefix

SLUGS = list(me.calculators())
AXE = (ROOT / "node_modules/axe-core/axe.min.js").read_text("utf-8")
LABEL_FAULTS = """() => [...document.querySelectorAll("svg.me-drawing")].flatMap((svg) => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
    const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2.5
        && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3.5;
    const outside = (a) => a.left < frame.left - 1 || a.right > frame.right + 1
        || a.top < frame.top - 1 || a.bottom > frame.bottom + 1;
    return labels.flatMap(([text, box], place) => [
        ...(outside(box) ? [`${text} leaves its frame`] : []),
        ...labels.slice(0, place).filter(([, other]) => overlap(box, other)).map(([other]) => `${text} on ${other}`),
    ]);
})"""


def state(page, name):
    """Waits for it. `page` may be a frame locator too."""
    expect(page.locator("machine-element")).to_have_attribute("data-state", name)


def result(page, name):
    """Once the whole report is in place: until then its two parts may be of different cases."""
    return page.locator(f'machine-element:not([data-state="working"]) [data-result="{name}"]')


def field(page, name):
    return page.locator(f'[name="{name}"]')


def scrolls_sideways(page):
    return page.evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth")


def go_within_site(page, address):
    """Follows a link as a reader would, so that the theme changes the page without a reload."""
    page.evaluate(
        """(address) => {
            document.querySelector("article").dataset.left = "yes";
            const link = document.body.appendChild(Object.assign(document.createElement("a"), { href: address }));
            link.click();
            link.remove();
        }""",
        address,
    )
    page.locator("article:not([data-left])").wait_for()


def visit(reader, place):
    page, lang, phone = reader
    phone.faults.clear()
    if page.url.partition("?")[0] != (address := phone.site.url + prefix(lang) + place):
        go_within_site(page, address)
    return page


def assert_usable(reader, within="html"):
    page, _, phone = reader
    page.evaluate("document.querySelectorAll('article details').forEach((each) => each.open = true)")
    assert not scrolls_sideways(page)
    assert page.evaluate(LABEL_FAULTS) == []
    widths = page.eval_on_selector_all(
        ".me-fields", "(parts) => parts.filter((e) => e.offsetHeight).map((e) => e.offsetWidth)"
    )
    assert all(width > 240 for width in widths), "each part of the form takes its whole width"
    audit = "(within) => axe.run(within, { resultTypes: ['violations'] }).then((report) => report.violations)"
    violations = page.evaluate(audit, within)
    serious = [each for each in violations if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"][:200]) for each in serious] == []
    assert len(page.workers) == 2, "one for Python and one for search, however many pages were opened"
    assert phone.faults == []
