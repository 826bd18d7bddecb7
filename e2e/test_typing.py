"""A student types, and Python in the browser answers."""

import json

import pytest
from playwright.sync_api import expect

from e2e.support import expect_amount, field, result, scrolls_sideways, state


def test_a_fit_typed_in_greek_letters_is_solved_with_steps_and_drawing(phone):
    page = phone.open("el/calculators/fit/")
    expect(field(page, "designation")).to_be_in_viewport()
    state(page, "solved")
    field(page, "designation").fill("")
    field(page, "designation").press_sequentially("Φ140 Η7/f6")
    expect(result(page, "clearance_max")).to_have_text("108 µm")
    expect(result(page, "clearance_min")).to_have_text("43 µm")
    state(page, "solved")
    expect(page.locator('[data-step="hole_max"]')).to_contain_text("140,040")
    expect(page.locator('machine-element [data-figure="zones"] svg')).to_contain_text("f6")
    expect(field(page, "designation")).to_be_focused()
    expect(field(page, "designation")).to_have_value("Φ140 Η7/f6")
    expect(page.locator(".me-verdict")).to_be_in_viewport()
    expect(page.locator("machine-element > .me-announce")).to_contain_text("43")
    assert not scrolls_sideways(page)


def test_bad_input_is_named_beside_its_field_and_nothing_is_lost(phone):
    page = phone.open("calculators/limits/")
    state(page, "solved")
    field(page, "measured").fill("20.05")
    field(page, "size").fill("20 t6")
    state(page, "invalid")
    expect(page.locator("#me-size-error")).to_contain_text("only for sizes over 24 mm")
    expect(field(page, "size")).to_have_attribute("aria-invalid", "true")
    expect(field(page, "measured")).to_have_value("20.05")
    expect(page.locator("[data-result]")).to_have_count(0)
    page.get_by_role("button", name="20 u6").click()
    expect(result(page, "size_max")).to_have_text("20.054 mm")
    expect(page.locator("#me-size-error")).to_be_hidden()


def test_a_half_typed_value_is_marked_stale_but_neither_scolded_nor_announced(phone):
    page = phone.page()
    page.clock.install()
    page.goto(f"{phone.site.url}calculators/fit/")
    state(page, "solved")
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 1"))
    field(page, "designation").fill("40 H7/")
    page.wait_for_url(lambda address: "designation=40+H7%2F&" in address)
    state(page, "working")
    expect(page.locator(".me-error:visible")).to_have_count(0)
    expect(page.locator("machine-element > .me-announce")).to_be_empty()
    page.clock.run_for(300)
    for part in (".me-window", ".me-answer", ".me-stages"):
        expect(page.locator(part)).to_have_css("opacity", "0.35")
    page.clock.run_for(700)
    state(page, "invalid")


def test_a_result_is_no_longer_dimmed_once_the_value_is_whole_again(phone):
    page = phone.page()
    page.clock.install()
    page.goto(f"{phone.site.url}calculators/fit/")
    state(page, "solved")
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 1"))
    field(page, "designation").fill("40 H7/")
    page.clock.run_for(300)
    expect(page.locator(".me-outdated")).to_have_count(4)
    field(page, "designation").fill("35 D9/h8")
    expect(page.locator(".me-answer")).to_contain_text("181 µm")
    expect(page.locator(".me-steps > .me-outdated")).to_have_count(1)
    page.clock.resume()
    state(page, "solved")
    expect(page.locator(".me-outdated")).to_have_count(0)


def test_only_the_newest_keystroke_is_solved(phone):
    page = phone.open("calculators/fit/")
    state(page, "solved")
    page.evaluate(
        """() => {
            const send = Worker.prototype.postMessage;
            window.sent = [];
            Worker.prototype.postMessage = function (message) {
                const { inputs, part } = JSON.parse(message.request);
                sent.push(`${inputs.designation} ${part}`);
                send.call(this, message);
            };
            const input = document.querySelector("[name=designation]");
            for (let size = 10; size <= 60; size++) {
                input.value = `${size} H7/p6`;
                input.dispatchEvent(new Event("input", { bubbles: true }));
            }
        }"""
    )
    expect(result(page, "nominal")).to_have_text("60 mm")
    state(page, "solved")
    assert page.evaluate("sent") == ["10 H7/p6 outcome", "60 H7/p6 outcome", "60 H7/p6 open", "60 H7/p6 back"]


def test_a_shut_fold_is_empty_rather_than_out_of_date_and_whole_once_solved(phone):
    page = phone.open("calculators/bolted-joint/")
    state(page, "solved")
    steps = page.locator(".me-stages .me-step").count()
    page.locator('[data-fold="given"] summary').click()
    page.evaluate("""() => document.querySelector("machine-element").addEventListener("worked", ({ target }) => {
        const force = target.querySelector("[data-given=axial_force] dd").textContent;
        window.between = [target.dataset.state, force, target.querySelectorAll(".me-step").length];
    })""")
    field(page, "axial_force").fill("9876 N")
    page.wait_for_function("window.between")
    assert page.evaluate("between") == ["working", "9876\u00a0N", 0]
    state(page, "solved")
    expect(page.locator(".me-stages .me-step")).to_have_count(steps)
    expect(page.locator('[data-step="additional_force"]')).to_contain_text("9876")


def test_a_drawing_that_is_late_behind_its_verdict_is_dimmed(phone):
    page = phone.open("calculators/bolted-joint/")
    state(page, "solved")
    page.evaluate("""() => {
        const send = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (message) {
            window.release = () => send.call(this, message);
            if (JSON.parse(message.request).part !== "open") release();
        };
    }""")
    field(page, "axial_force").fill("987 kN")
    expect(page.locator(".me-verdict")).to_have_attribute("data-ok", "fail")
    expect(page.locator(".me-window")).to_have_css("opacity", "0.35")
    page.evaluate("release()")
    state(page, "solved")
    expect(page.locator(".me-window")).to_have_css("opacity", "1")
    expect(page.locator(".me-figures")).to_contain_text("987")


def test_a_keystroke_styles_only_a_small_part_of_the_page(phone):
    """One :has() round the calculator is enough to have all of it styled, several times over."""
    page = phone.open("calculators/bolted-joint/")
    state(page, "solved")
    field(page, "axial_force").fill("9000.")
    state(page, "solved")
    phone.browser.start_tracing(page=page, categories=["devtools.timeline"])
    page.keyboard.type("5")
    state(page, "solved")
    events = json.loads(phone.browser.stop_tracing())["traceEvents"]
    styled = [each["args"].get("elementCount", 0) for each in events if each["name"] == "UpdateLayoutTree"]
    assert 0 < sum(styled) < page.locator("*").count() / 4
    expect(page.locator('[data-given="axial_force"]')).to_contain_text("9000.5")


def test_all_help_shows_the_longer_introduction_on_a_phone(phone):
    page = phone.open("calculators/bolted-joint/")
    state(page, "solved")
    expect(page.locator(".me-title p + p").first).to_be_hidden()
    page.locator(".me-all-help input").check()
    expect(page.locator(".me-title p + p").first).to_be_visible()


def test_fields_that_do_not_apply_are_hidden_and_keep_their_text(phone):
    page = phone.open("calculators/fit/")
    expect(field(page, "hole")).to_be_hidden()
    page.get_by_label("Two sizes").check()
    field(page, "hole").fill("50 +39/0 um")
    field(page, "shaft").fill("50 +95/+70 um")
    expect(result(page, "interference_min")).to_have_text("31 µm")
    expect(field(page, "designation")).to_be_hidden()
    page.get_by_label("ISO fit").check()
    expect(result(page, "designation")).to_have_text("40 H7/k6")


def test_input_typed_before_python_is_ready_is_kept_and_solved(phone):
    page = phone.page()
    page.context.route("**/*.wasm", lambda route: None)
    with page.context.expect_event("request", lambda request: request.url.endswith(".wasm")):
        page.goto(f"{phone.site.url}calculators/fit/")
    state(page, "example")
    expect(result(page, "clearance_max")).to_have_text("23 µm")
    expect(page.locator("progress")).to_be_visible()
    field(page, "designation").fill("35 D9/h8")
    state(page, "working")
    expect(page.locator(".me-verdict")).to_contain_text("Loading")
    page.context.unroute("**/*.wasm")
    expect(result(page, "clearance_max")).to_have_text("181 µm")


@pytest.mark.parametrize("damage", [{"status": 503}, {"body": b"\0asm\1\0\0\0", "content_type": "application/wasm"}])
def test_if_python_cannot_start_the_page_says_so_and_can_retry(phone, damage):
    page = phone.page()
    page.context.route("**/*.wasm", lambda route: route.fulfill(**damage))
    page.goto(f"{phone.site.url}calculators/fit/")
    state(page, "failed")
    expect(page.locator(".me-verdict")).to_contain_text("could not start")
    expect(result(page, "clearance_max")).to_have_text("23 µm")
    field(page, "designation").fill("35 D9/h8")
    expect(page.locator("[data-result]")).to_have_count(0)
    expect(page.locator(".me-verdict")).to_contain_text("could not start")
    page.context.unroute("**/*.wasm")
    phone.faults.clear()
    page.get_by_role("button", name="Try again").click()
    expect(result(page, "clearance_max")).to_have_text("181 µm")


@pytest.mark.parametrize("outcome", ["solved", "failed"])
def test_what_python_sends_before_the_scripts_of_the_page_arrive_is_not_lost(phone, outcome):
    page, held = phone.page(), []
    page.context.route("**/book.js", lambda route: held.append(route))
    if outcome == "failed":
        page.context.route("**/*.wasm", lambda route: route.fulfill(status=503))
    page.goto(f"{phone.site.url}calculators/fit/", wait_until="commit")
    page.wait_for_function("self.earlyWorker?.events.some(({ data }) => data.ready || data.failed)", polling=100)
    held.pop().continue_()
    state(page, outcome)
    if outcome == "failed":
        phone.faults.clear()
    else:
        assert sum(worker.url.endswith("/worker.js") for worker in page.workers) == 1


def test_with_save_data_python_waits_for_the_first_touch(phone):
    page = phone.page()
    page.add_init_script("Object.defineProperty(navigator, 'connection', { value: { saveData: true } })")
    page.goto(f"{phone.site.url}calculators/fit/")
    expect(page.locator(".me-status")).to_have_attribute("data-status", "example")
    field(page, "designation").click()
    state(page, "solved")


def test_without_scripts_the_example_reads(phone):
    page = phone.open("el/calculators/fit/", java_script_enabled=False)
    expect(result(page, "clearance_max")).to_have_text("23 µm")
    page.locator(".me-stages summary").first.click()
    expect(page.locator("[data-step]").first).to_be_visible()
    expect(page.locator("machine-element figcaption:visible")).to_have_count(2)
    assert not scrolls_sideways(page)
    expect(page.locator(".me-share, .me-strip, [data-do=folds]").filter(visible=True)).to_have_count(0)
    field(page, "designation").focus()
    expect(page.locator("#me-designation-help")).to_be_visible()
    page.locator(".md-header [for=__drawer]").click()
    expect(page.locator(".md-sidebar--primary")).to_be_visible()


def test_nothing_moves_when_python_arrives(phone):
    page = phone.page()
    page.context.route("**/*.wasm", lambda route: None)
    page.goto(f"{phone.site.url}el/calculators/limits/")
    expect(page.locator("progress")).to_be_visible()
    page.evaluate("document.fonts.ready")
    places = (
        "[...document.querySelectorAll('.me-verdict, .me-answer, h2')].map((each) => each.getBoundingClientRect().top)"
    )
    before = page.evaluate(places)
    page.context.unroute("**/*.wasm")
    state(page, "solved")
    assert page.evaluate(places) == before


def test_an_empty_field_shows_the_default_of_the_chosen_conventions(phone):
    page = phone.open("calculators/joint-diagram/")
    expect(field(page, "bolt_modulus")).to_have_attribute("placeholder", "210000")
    field(page, "conventions").select_option("course")
    expect(field(page, "bolt_modulus")).to_have_attribute("placeholder", "200000")
    page.get_by_text("More options", exact=True).click()
    page.locator("[name=bolt_modulus] + select").select_option("GPa")
    expect(field(page, "bolt_modulus")).to_have_attribute("placeholder", "200000 MPa")


def test_python_starts_again_by_itself_when_the_network_returns(phone):
    page = phone.page()
    page.context.route("**/*.wasm", lambda route: route.abort())
    page.goto(f"{phone.site.url}calculators/fit/")
    state(page, "failed")
    page.context.set_offline(True)
    field(page, "designation").fill("35 D9/h8")
    page.context.unroute("**/*.wasm")
    phone.faults.clear()
    page.context.set_offline(False)
    expect(result(page, "clearance_max")).to_have_text("181 µm")
    # A request that was made offline may be reported only now.
    phone.faults[:] = [fault for fault in phone.faults if "ERR_INTERNET_DISCONNECTED" not in fault]


def test_a_typed_unit_moves_to_the_menu_and_the_menu_keeps_the_number(phone):
    page = phone.open("calculators/bolted-joint/")
    state(page, "solved")
    field(page, "axial_force").fill("400 kgf")
    state(page, "solved")
    expect(field(page, "axial_force")).to_have_value("400 kgf")
    field(page, "axial_force").blur()
    expect_amount(page, "axial_force", "400 kp")
    page.locator("[name=axial_force] + select").select_option("daN")
    expect(page.locator("[data-given=axial_force] dd")).to_have_text("400 daN → 4000 N")
    field(page, "axial_force").fill("500")
    page.wait_for_url(lambda address: "axial_force=500+daN" in address)
    page.reload()
    expect_amount(page, "axial_force", "500 daN")


def test_the_unit_of_a_menu_is_in_the_address_before_python_is_ready(phone):
    page = phone.page()
    page.context.route("**/*.wasm", lambda route: None)
    page.goto(f"{phone.site.url}el/calculators/bolted-joint/")
    page.locator("machine-element:defined").wait_for()
    page.locator("[name=axial_force] + select").select_option("kN")
    field(page, "axial_force").fill("7,5")
    page.wait_for_url(lambda address: "axial_force=7%2C5" in address)
    other = phone.open(page.url.removeprefix(f"{phone.site.url}el/"))
    state(other, "solved")
    expect_amount(other, "axial_force", "7.5 kN")


@pytest.mark.parametrize(("typed", "chosen"), [("1.7131", "16MnCr5"), ("ck 45", "Ck45"), ("Ε295", "E295")])
def test_a_material_is_found_in_its_list_by_any_of_its_names(phone, typed, chosen):
    page = phone.open("calculators/steel/")
    state(page, "solved")
    page.locator("[data-field=material] [data-do=pick]").click()
    page.keyboard.type(typed)
    page.keyboard.press("Enter")
    expect(field(page, "material")).to_have_value(chosen)
    expect(result(page, "designation")).to_have_text(chosen)
