"""Solving backwards and what-if, as a reader meets them."""

import pytest
from playwright.sync_api import expect

import machine_elements as me
from e2e.support import SLUGS, assert_usable, field, state, visit
from machine_elements.sheet import Measure
from tools.site.examples import example, findable

NUMERIC = [slug for slug in SLUGS if any(isinstance(each, Measure) for each in me.calculators()[slug].inputs.values())]
STRUT = "buckling/?shape=circle&length=2000&supports=pinned-pinned&material=St37&force=10+kN&safety=3"
PLOTTED = ".me-what-if:not([data-stale]) svg"


def first_findable(slug):
    """An example with an input that has a limit, and the solution at that limit."""
    for name in me.calculators()[slug].examples:
        solution = example(slug, name).solution
        for sought in (each for each in solution.inputs if each in findable(slug)):
            try:
                limit = me.solve(slug, find=sought, conventions=solution.conventions, **solution.inputs)
            except me.InputError:
                continue
            if limit.ok and "No check sets it" not in limit.verdict:
                return name, sought, limit
    raise AssertionError(f"{slug} offers to find inputs, but none has a limit")


def open_example(page, slug, name):
    place = list(me.calculators()[slug].examples).index(name)
    page.locator(".me-examples a").nth(place).dispatch_event("click", {"bubbles": True, "cancelable": True})
    state(page, "solved")


def open_plot(page):
    state(page, "solved")
    page.locator(".me-what-if").evaluate("(fold) => fold.open = true")
    expect(page.locator(PLOTTED)).to_be_visible()
    area = page.locator(".me-plot > span")
    area.scroll_into_view_if_needed()
    return area


def settled(page):
    state(page, "solved")
    expect(page.locator(PLOTTED)).to_be_visible()


@pytest.mark.parametrize("slug", [slug for slug in SLUGS if findable(slug)])
def test_find_fills_in_what_the_library_finds(reader, slug):
    page, (name, sought, limit) = visit(reader, f"calculators/{slug}/"), first_findable(slug)
    open_example(page, slug, name)
    page.locator(f'[data-field="{sought}"] [data-do=find]').click()
    expect(page.locator(".me-found")).to_contain_text(limit.voice(reader[1]).say(limit.record.verdict.parts[1]))
    state(page, "solved")
    expect(page.locator(".me-verdict")).to_have_attribute("data-ok", "pass")
    call = {**limit.inputs, sought: field(page, sought).input_value().replace(",", ".")}
    shown, wanted = (each.record.inputs for each in (me.solve(slug, conventions=limit.conventions, **call), limit))
    shown, wanted = (next(each for each in inputs if each.name == sought) for inputs in (shown, wanted))
    assert shown.canonical == wanted.canonical or float(shown.shown) == pytest.approx(float(wanted.shown), rel=1.1e-3)
    assert reader[2].faults == []


@pytest.mark.parametrize("slug", NUMERIC)
def test_what_if_plots_and_a_key_changes_the_input(reader, slug):
    page, calculator = visit(reader, f"calculators/{slug}/"), me.calculators()[slug]
    numbers = {name for name, each in calculator.inputs.items() if isinstance(each, Measure)}
    open_example(page, slug, next(n for n in calculator.examples if numbers & example(slug, n).solution.inputs.keys()))
    open_plot(page)
    assert_usable(reader, ".me-what-if")
    varied = field(page, page.locator(".me-what-if select").input_value())
    before, slider = varied.input_value(), page.locator(".me-plot input")
    slider.press("ArrowRight" if slider.input_value() == "0" else "ArrowLeft")
    expect(varied).not_to_have_value(before)
    expect(varied).to_have_value(page.locator(".me-reading b").text_content())
    assert reader[2].faults == []


def test_a_link_finds_an_input_that_it_leaves_out_and_so_does_the_button_on_an_empty_field(phone):
    # Euler: d = (64 · 3 · 10 000 · 2000² / (π³ · 210 000))^¼ = 32.955 mm.
    page = phone.open(f"el/calculators/{STRUT}&elastic_modulus=210000&find=diameter")
    expect(field(page, "diameter")).to_have_value("32,96 mm")
    state(page, "solved")
    assert "diameter=32.96+mm" in page.url
    field(page, "length").fill("")
    state(page, "invalid")
    page.locator("[data-field=length] [data-do=find]").click()
    expect(field(page, "length")).to_have_value("2000 mm")
    expect(page.locator(".me-found")).to_contain_text("μέγιστη")


def test_find_tells_what_stands_in_the_way(phone):
    page = phone.open("calculators/buckling/?find=colour")
    expect(page.locator("machine-element > .me-notice")).to_contain_text("find=colour")
    before = field(page, "diameter").input_value()
    field(page, "length").fill("long")
    page.get_by_role("button", name="Find: Diameter").click()
    expect(field(page, "length")).to_have_attribute("aria-invalid", "true")
    field(page, "length").fill("2 m")
    field(page, "force").fill("1e9")
    field(page, "safety").fill("20")
    page.get_by_role("button", name="Find: Diameter").click()
    expect(page.locator(".me-found")).to_contain_text("no value passes")
    expect(field(page, "diameter")).to_have_value(before)


def test_the_plot_is_dragged_by_mouse_and_finger_but_not_by_scrolling(phone):
    page = phone.open(f"calculators/{STRUT}&diameter=40", has_touch=True)
    area, diameter = open_plot(page), field(page, "diameter")

    def at(share, down=0.5):
        box = area.bounding_box()
        return {"x": box["x"] + share * box["width"], "y": box["y"] + down * box["height"]}

    def swipe(start, end):
        for step in range(7):
            point = {axis: start[axis] + (end[axis] - start[axis]) * step / 6 for axis in "xy"}
            touch.send(
                "Input.dispatchTouchEvent", {"type": "touchMove" if step else "touchStart", "touchPoints": [point]}
            )
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    # The plot runs from 20 to 80 mm.
    page.mouse.move(**at(0.5))
    page.mouse.down()
    page.mouse.move(**at(1 / 12), steps=5)
    page.mouse.up()
    expect(diameter).to_have_value("25 mm")
    expect(page.locator(".me-verdict")).to_have_attribute("data-ok", "fail")
    settled(page)
    touch = page.context.new_cdp_session(page)
    swipe(at(0.2), at(0.75))
    expect(diameter).to_have_value("65 mm")
    settled(page)
    for lean in (0, 0.47):  # Straight up, and 25° off.
        start = at(0.2, 0.9)
        swipe(start, {"x": start["x"] + 84 * lean, "y": start["y"] - 84})
        expect(diameter).to_have_value("65 mm")
    page.locator(".me-plot input").press("End")
    expect(diameter).to_have_value("80 mm")
    expect(page.locator(".me-plot svg")).to_contain_text("150")
    expect(page.locator(".me-plot input")).not_to_have_value("120")


def test_no_plot_is_asked_for_while_the_reader_types(phone):
    page = phone.page()
    page.clock.install()  # Before the page loads, since this clock cannot cancel a timer that the real one set.
    page.goto(f"{phone.site.url}calculators/{STRUT}&diameter=40")
    open_plot(page)
    page.clock.pause_at(page.evaluate("Date.now() / 1000") + 60)
    page.evaluate("""() => {
        const post = Worker.prototype.postMessage;
        window.asked = [];
        window.answers = 0;
        document.querySelector("machine-element").addEventListener("answered", () => answers++);
        Worker.prototype.postMessage = function (message) {
            if (message.request) asked.push(JSON.parse(message.request).action);
            post.call(this, message);
        };
    }""")
    for count, text in enumerate(("3", "35", "350", "3500"), start=1):
        field(page, "length").fill(text)
        page.wait_for_function("(count) => answers === count", arg=count)
        page.clock.run_for(50)  # The working waits for the answer to be painted.
        state(page, "solved")
        page.clock.run_for(200)
    assert set(page.evaluate("asked")) == {"solve"}
    expect(page.locator(PLOTTED)).to_have_count(0)
    page.clock.resume()
    settled(page)


def test_a_frame_finds_and_plots_what_is_not_locked(phone):
    page = phone.open(f"embed/{STRUT}&elastic_modulus=210000&find=diameter&lock=length&hide=safety")
    expect(field(page, "diameter")).to_have_value("32.96 mm")
    expect(page.locator("[data-field=length] [data-do=find]")).to_be_hidden()
    open_plot(page)
    offered = page.locator(".me-what-if option").evaluate_all("(options) => options.map((each) => each.value)")
    assert offered == ["diameter", "force", "elastic_modulus"]


def test_find_can_be_undone_and_is_not_offered_for_a_constant(phone):
    page = phone.open(f"calculators/{STRUT}&diameter=55")
    state(page, "solved")
    expect(page.locator('[data-field="elastic_modulus"] [data-do=find]')).to_have_count(0)
    page.locator('[data-field="diameter"] [data-do=find]').click()
    page.get_by_role("button", name="Undo").click()
    expect(field(page, "diameter")).to_have_value("55 mm")


def test_find_keeps_a_field_that_no_check_limits(phone):
    page = phone.open("calculators/smith-diagram/")
    state(page, "solved")
    page.locator('[data-field="diameter"] [data-do=find]').click()
    expect(page.locator(".me-found")).to_contain_text("stays as it was")
    expect(field(page, "diameter")).to_have_value("40 mm")


def test_a_newer_search_or_plot_replaces_the_older(phone):
    page = phone.open("calculators/bolted-joint/")
    open_plot(page)
    page.evaluate(
        """() => {
            for (const name of ["thread", "axial_force"]) document.querySelector(`[data-field=${name}] button`).click();
        }"""
    )
    expect(page.locator("#me-axial_force-error")).to_contain_text("The largest that passes")
    settled(page)
    page.locator(".me-what-if select").evaluate(
        """(vary) => {
            for (const name of ["axial_force", "grip"]) {
                vary.value = name;
                vary.dispatchEvent(new Event("change"));
            }
        }"""
    )
    settled(page)
    expect(page.locator(".me-reading b")).to_have_text(field(page, "grip").input_value())
