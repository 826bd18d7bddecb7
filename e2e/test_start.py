"""What is downloaded for a first answer, what follows it, and what a second tab is spared."""

import pytest
from playwright.sync_api import expect

from e2e.support import field, go_within_site, result, state
from tools.server import content

FIT = "calculators/fit/?designation=140+H7%2Ff6"
DOWNLOAD_BUDGET = 2_900_000
"""The interpreter, the kernel and any calculator's share. The page has a budget of its own."""
CHANGE_SNAPSHOT = """async (change) => {
    const cache = await caches.open((await caches.keys()).find((name) => name.startsWith("snapshot")));
    const [address] = await cache.keys();
    const stored = await cache.match(address);
    const [bytes, headers] = [new Uint8Array(await stored.arrayBuffer()), new Headers(stored.headers)];
    if (change === "of other code") headers.set("Made-By", "another release");
    if (change === "damaged") bytes[3_000_000] ^= 1;
    if (change === "refused by Pyodide") {
        bytes.fill(0, 0, 4);
        headers.set("Digest", new Uint32Array(await crypto.subtle.digest("SHA-256", bytes)).join());
    }
    await cache.put(address, new Response(bytes, { headers }));
}"""
SNAPSHOT_STORED = """async (address) => {
    for (let tries = 0; tries < 900 && !(await caches.match(address)); tries++) {
        await new Promise((done) => setTimeout(done, 100));
    }
}"""


def runtime_files(site):
    return [path.rpartition("/")[2].partition("-")[0] for path, _, _ in site.log if "/runtime/" in path]


def test_no_calculator_needs_a_download_over_the_budget(site):
    files = [file for file in site.folder.glob("runtime/**/*.*") if not file.name.startswith("wheel-")]
    shares = [file for file in files if file.parent.parent.name.startswith("calculators-")]
    common = sum(len(content(file)[0]) for file in files if file not in shares)
    assert common + max(file.stat().st_size for file in shares) <= DOWNLOAD_BUDGET


def test_a_frame_fetches_its_own_calculator_and_no_other(phone):
    phone.site.log.clear()
    page = phone.open("el/embed/fit/?designation=140+H7%2Ff6")
    expect(result(page, "clearance_max")).to_have_text("108\u00a0µm")
    field(page, "designation").fill("35 D9/h8")
    expect(result(page, "clearance_max")).to_have_text("181\u00a0µm")
    assert {name for name in runtime_files(phone.site) if "pyodide" not in name} == {"stdlib.bin", "kernel", "fit.bin"}


def test_the_other_calculators_follow_unasked_and_one_that_is_opened_sooner_waits_for_them(phone):
    page, held = phone.page(), []
    page.context.route("**/wheel-*", lambda route: held.append(route))
    with page.context.expect_event("request", lambda request: "/wheel-" in request.url):
        page.goto(phone.site.url + FIT)
    field(page, "designation").fill("35 D9/h8")
    expect(result(page, "clearance_max")).to_have_text("181\u00a0µm")
    go_within_site(page, f"{phone.site.url}calculators/thread/?designation=M30")
    state(page, "working")
    held.pop().continue_()
    expect(result(page, "pitch")).to_have_text("3.5\u00a0mm")


def test_if_the_other_calculators_cannot_be_fetched_the_next_page_says_so_and_recovers(phone):
    page = phone.page()
    page.context.route("**/wheel-*", lambda route: route.abort())
    with page.context.expect_event("requestfailed"):
        page.goto(phone.site.url + FIT)
    field(page, "designation").fill("35 D9/h8")
    expect(result(page, "clearance_max")).to_have_text("181\u00a0µm")
    go_within_site(page, f"{phone.site.url}calculators/thread/?designation=M30")
    expect(page.locator(".me-verdict")).to_contain_text("could not start")
    page.context.unroute("**/wheel-*")
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(result(page, "pitch")).to_have_text("3.5\u00a0mm")
    phone.faults.clear()


@pytest.mark.parametrize("change", ["none", "of other code", "damaged", "refused by Pyodide"])
def test_a_second_tab_starts_from_the_first_ones_memory_if_that_is_whole_and_its_own(phone, change):
    first = phone.open(FIT)
    state(first, "solved")
    first.evaluate(SNAPSHOT_STORED, f"{phone.site.url}snapshot")
    first.evaluate(CHANGE_SNAPSHOT, change)
    second = first.context.new_page()
    second.goto(f"{phone.site.url}el/calculators/thread/?designation=M30")
    expect(result(second, "pitch")).to_have_text("3,5\u00a0mm")
    *_, python = (worker for worker in second.workers if worker.url.endswith("/worker.js"))
    assert python.evaluate("self.fromSnapshot") is (change == "none")
    go_within_site(second, f"{phone.site.url}el/{FIT}")
    expect(result(second, "clearance_max")).to_have_text("108\u00a0µm")
    if change == "refused by Pyodide":
        phone.faults.clear()
