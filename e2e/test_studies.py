"""Solving backwards and what-if, as a reader meets them."""

from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import machine_elements as me
from e2e.support import (
    SLUGS,
    assert_usable,
    expect_amount,
    field,
    open_example,
    result,
    solve_for,
    state,
    verdict,
    visit,
)
from machine_elements.sheet import Measure
from tools.site.examples import example, findable

ASKING = [slug for slug in SLUGS if slug.startswith("simple-")]
"""Their menu says what the problem asks, and starts no search."""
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


@pytest.mark.parametrize("slug", [slug for slug in SLUGS if findable(slug) and slug not in ASKING])
def test_find_fills_in_what_the_library_finds(reader, slug):
    page, (name, sought, limit) = visit(reader, f"calculators/{slug}/"), first_findable(slug)
    open_example(page, name)
    solve_for(page, sought)
    expect(page.locator(".me-found")).to_contain_text(limit.voice(reader[1]).say(limit.record.verdict.parts[1]))
    state(page, "solved")
    expect(page.locator(".me-verdict")).to_have_attribute("data-ok", "pass" if limit.complete else "partial")
    call = {**limit.inputs, sought: dict(parse_qsl(urlsplit(page.url).query))[sought]}
    shown, wanted = (each.record.inputs for each in (me.solve(slug, conventions=limit.conventions, **call), limit))
    shown, wanted = (next(each for each in inputs if each.name == sought) for inputs in (shown, wanted))
    assert shown.canonical == wanted.canonical or float(shown.shown) == pytest.approx(float(wanted.shown), rel=1.1e-3)
    assert reader[2].faults == []


@pytest.mark.parametrize("slug", ASKING)
def test_what_a_pupil_is_asked_leads_the_verdict(reader, slug):
    page, calculator = visit(reader, f"calculators/{slug}/"), me.calculators()[slug]
    state(page, "solved")
    solution = example(slug).solution
    sought = [name for name in calculator.inputs["solve_for"].choices if name not in solution.inputs]
    asked = next(name for name in sought if name in solution.results and name != solution.inputs.get("solve_for"))
    solve_for(page, asked)
    page.wait_for_url(lambda address: f"solve_for={asked}" in address)
    expect(verdict(page)).to_contain_text(result(page, asked).text_content())


def with_a_number(slug):
    """The examples that give one."""
    calculator = me.calculators()[slug]
    numbers = {name for name, each in calculator.inputs.items() if isinstance(each, Measure)}
    return [name for name, call in calculator.examples.items() if numbers & call.keys()]


@pytest.mark.parametrize("slug", list(filter(with_a_number, SLUGS)))
def test_what_if_plots_and_a_key_changes_the_input(reader, slug):
    page = visit(reader, f"calculators/{slug}/")
    open_example(page, with_a_number(slug)[0])
    open_plot(page)
    assert_usable(reader, ".me-what-if")
    varied = field(page, page.locator(".me-what-if select").input_value())
    before, slider = varied.input_value(), page.locator(".me-plot input")
    slider.press("ArrowRight" if slider.input_value() == "0" else "ArrowLeft")
    expect(varied).not_to_have_value(before)
    expect_amount(page, varied.get_attribute("name"), page.locator(".me-reading b").text_content())
    assert reader[2].faults == []


def test_a_link_finds_an_input_that_it_leaves_out_and_so_does_the_menu_on_an_empty_field(phone):
    # Euler: d = (64 · 3 · 10 000 · 2000² / (π³ · 210 000))^¼ = 32.955 mm.
    page = phone.open(f"el/calculators/{STRUT}&elastic_modulus=210000&find=diameter")
    expect_amount(page, "diameter", "32,96 mm")
    state(page, "solved")
    assert "diameter=32.96+mm" in page.url
    solve_for(page, "")
    field(page, "length").fill("")
    expect(verdict(page).locator("[data-needs=length]")).to_be_visible()
    solve_for(page, "length")
    expect_amount(page, "length", "2000 mm")
    expect(page.locator(".me-found")).to_contain_text("μέγιστη")


def test_find_tells_what_stands_in_the_way(phone):
    page = phone.open("calculators/buckling/?find=colour")
    expect(page.locator(".me-pane > .me-notice")).to_contain_text("find=colour")
    before = field(page, "diameter").input_value()
    field(page, "length").fill("long")
    page.evaluate("scrollTo(0, 0)")
    solve_for(page, "diameter")
    expect(field(page, "length")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#me-length-error")).to_be_in_viewport()
    field(page, "length").fill("2 m")
    field(page, "force").fill("1e9")
    field(page, "safety").fill("20")
    expect(page.locator(".me-found")).to_contain_text("no value passes")
    expect(field(page, "diameter")).to_have_value(before)


def test_the_plot_is_dragged_by_mouse_and_finger_but_not_by_scrolling(phone):
    page = phone.open(f"calculators/{STRUT}&diameter=40", has_touch=True)
    area = open_plot(page)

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
    expect_amount(page, "diameter", "25 mm")
    expect(page.locator(".me-verdict")).to_have_attribute("data-ok", "fail")
    settled(page)
    touch = page.context.new_cdp_session(page)
    swipe(at(0.2), at(0.75))
    expect_amount(page, "diameter", "65 mm")
    settled(page)
    for lean in (0, 0.47):  # Straight up, and 25° off.
        start = at(0.2, 0.9)
        swipe(start, {"x": start["x"] + 84 * lean, "y": start["y"] - 84})
        expect_amount(page, "diameter", "65 mm")
    page.locator(".me-plot input").press("End")
    expect_amount(page, "diameter", "80 mm")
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
        const element = document.querySelector("machine-element");
        for (const type of ["answered", "worked"]) element.addEventListener(type, () => answers++);
        Worker.prototype.postMessage = function (message) {
            if (message.request) asked.push(JSON.parse(message.request).action);
            post.call(this, message);
        };
    }""")
    for count, text in enumerate(("3", "35", "350", "3500"), start=1):
        field(page, "length").fill(text)
        for part in (2 * count - 1, 2 * count):
            page.wait_for_function("(part) => answers === part", arg=part)
            page.clock.run_for(50)  # The next part waits for this one to be painted.
        state(page, "solved")
        page.clock.run_for(200)
    assert set(page.evaluate("asked")) == {"solve"}
    expect(page.locator(PLOTTED)).to_have_count(0)
    page.clock.resume()
    settled(page)


def test_a_frame_finds_and_plots_what_is_not_locked(phone):
    page = phone.open(f"embed/{STRUT}&elastic_modulus=210000&find=diameter&lock=length&hide=safety")
    expect_amount(page, "diameter", "32.96 mm")
    expect(page.locator("#me-solve-for option")).to_have_text(["Nothing: just check", "Diameter", "Compressive load"])
    expect(page.locator(".me-start :is(select, button):visible")).to_have_count(0)
    open_plot(page)
    offered = page.locator(".me-what-if option").evaluate_all("(options) => options.map((each) => each.value)")
    assert offered == ["force", "elastic_modulus"]


def test_find_can_be_undone_and_is_not_offered_for_a_constant(phone):
    page = phone.open(f"calculators/{STRUT}&diameter=55")
    state(page, "solved")
    expect(page.locator('#me-solve-for [value="elastic_modulus"]')).to_have_count(0)
    solve_for(page, "diameter")
    page.get_by_role("button", name="Undo").click()
    expect_amount(page, "diameter", "55 mm")


def test_find_keeps_a_field_that_no_check_limits(phone):
    case = "material=S355&stress_kind=bending&mean_stress=20&amplitude=10&diameter=40&surface=finished&safety=1.5"
    page = phone.open(f"calculators/smith-diagram/?{case}&notch_factor=1")
    state(page, "solved")
    solve_for(page, "diameter")
    expect(page.locator(".me-found")).to_contain_text("stays as it was")
    expect_amount(page, "diameter", "40 mm")


def test_a_newer_search_or_plot_replaces_the_older(phone):
    page = phone.open("calculators/bolted-joint/")
    open_plot(page)
    page.locator("#me-solve-for").evaluate(
        """(menu) => {
            for (const name of ["thread", "axial_force"]) {
                menu.value = name;
                menu.dispatchEvent(new Event("input", { bubbles: true }));
            }
        }"""
    )
    expect(page.locator("[data-field=axial_force] .me-found")).to_contain_text("The largest that passes")
    settled(page)
    page.locator(".me-what-if select").evaluate(
        """(vary) => {
            for (const name of ["transverse_force", "grip"]) {
                vary.value = name;
                vary.dispatchEvent(new Event("change"));
            }
        }"""
    )
    settled(page)
    expect(page.locator(".me-reading b")).to_have_text("40 mm")


def test_the_field_solved_for_is_read_only_follows_the_others_and_is_kept_in_the_address(phone):
    page = phone.open(f"calculators/{STRUT}&elastic_modulus=210000&diameter=55")
    state(page, "solved")
    solve_for(page, "diameter")
    expect_amount(page, "diameter", "32.96 mm")
    expect(field(page, "diameter")).not_to_be_editable()
    expect(page.locator(".me-found")).to_contain_text("It is set by “Buckling”")
    page.evaluate("""() => {
        window.shown = new Set();
        const element = document.querySelector("machine-element");
        new MutationObserver(() => shown.add(element.querySelector(".me-verdict").dataset.ok))
            .observe(element, { subtree: true, attributes: true });
    }""")
    # Twice the length needs √2 times the diameter: 46.606 mm.
    field(page, "length").fill("4000")
    expect_amount(page, "diameter", "46.61 mm")
    state(page, "solved")
    assert page.evaluate("[...shown]") == ["pass"], "the old diameter is never judged against the new length"
    page.reload()
    expect(page.locator("#me-solve-for")).to_have_value("diameter")
    state(page, "solved")
    solve_for(page, "")
    expect(field(page, "diameter")).to_be_editable()
    expect_amount(page, "diameter", "46.61 mm")
    page.wait_for_url(lambda address: "find=" not in address)


def test_solve_for_takes_the_place_of_a_calculators_own_switch(phone):
    page = phone.open(f"calculators/tolerance-chain/?{example('tolerance-chain', 'spacer').query}")
    state(page, "solved")
    expect(page.locator("#me-solve-for")).to_have_value("unknown-link")
    solve_for(page, "closing-size")
    expect(field(page, "unknown_direction")).to_be_hidden()
    expect(verdict(page)).to_contain_text("closing size")
