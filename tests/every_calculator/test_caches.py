"""What was solved before changes nothing in a report, and does not pile up."""

import gc
import random
import sys
from fractions import Fraction

import pytest

import machine_elements as me
from machine_elements.drawing import Canvas
from machine_elements.drawing.geometry import corners
from machine_elements.locale import words
from machine_elements.render import html
from machine_elements.sheet import Measure, Sheet, Term, Voice, kinds, maths, quantity
from machine_elements.sheet.memo import Memo
from tests.support import SLUGS, example_call, solve_example

WORDS = words("en") | {f"terms.{name}.{part}": name for name in "aby" for part in ("symbol", "label")}


def bounded_caches():
    """Those without a bound hold only the package's own files."""
    modules = [module for name, module in sys.modules.items() if name.startswith("machine_elements.")]
    things = [thing for module in modules for thing in vars(module).values()]
    return [each.clear for each in things if isinstance(each, Memo)] + [
        each.cache_clear for each in things if hasattr(each, "cache_info") and each.cache_info().maxsize
    ]


def assert_warm_as_cold(jobs):
    warm = [job() for job in jobs]
    caches = bounded_caches()
    for job, expected in zip(jobs, warm, strict=True):
        for clear in caches:
            clear()
        assert job() == expected


def report(slug, call, lang, units, digits):
    try:
        return me.solve(slug, **call, lang=lang).html(units=units, digits=digits)
    except me.InputError as error:
        return str(error)


@pytest.mark.parametrize("slug", SLUGS)
def test_a_run_of_edits_gives_what_each_gives_alone(slug):
    dice, calculator, cases = random.Random(slug), me.calculators()[slug], []
    for name in calculator.examples:
        call, lang, units, digits = example_call(slug, name), "en", "si", 4
        measures = [field for field in call if isinstance(calculator.inputs.get(field), Measure)]
        cases.append((call, lang, units, digits))
        for field in dice.sample(measures, min(3, len(measures))):
            number, _, unit = solve_example(slug, name).inputs[field].partition(" ")
            edited = f"{float(number) * dice.choice([1.01, 0.5, 3, -1]):.6g} {unit}"
            cases.append((call | {field: edited}, lang, units, digits))
        cases += [
            (call | {"conventions": "standard" if "conventions" in call else "course"}, lang, units, digits),
            dice.choice([(call, "el", units, digits), (call, lang, "school", digits), (call, lang, units, 6)]),
        ]
    assert_warm_as_cold([lambda case=case: report(slug, *case) for case in cases])


def test_inputs_that_are_equal_as_keys_are_read_apart():
    call = example_call("bolt-stress", next(iter(me.calculators()["bolt-stress"].examples)))
    cases = [(call | {"force": force}, lang) for force in (1, True, 1.0, "1", "1.500") for lang in ("en", "el")]
    assert_warm_as_cold([lambda case=case: report("bolt-stress", *case, "si", 4) for case in cases])


def test_steps_that_differ_in_one_respect_are_written_apart():
    def term(number, unit="", name="a", kind=None, **options):
        return Term(name, quantity(number, unit, kind), **options)

    def written(formula, known=WORDS):
        sheet = Sheet("standard")
        sheet.step("y", formula)
        return html.Page(Voice(known)).working(sheet.close("", ()))

    long = 1.2345678125
    bases = [term(long), term(Fraction(long)), term(Fraction("1.03125")), term(1.03125), term(1.03125, given=False)]
    bases += [term(1.03125, given=False).rounded(way) for way in (1, -1)]
    bases += [term(-long), term(3e9), term(2, "mm"), term(2, "N"), term(2, name="b"), term(2, row=1), term(2)]
    bases += [maths.constant(2, "mm"), maths.constant(3, "mm"), term(2, "%", kind=kinds.PERCENT)]
    formulas = [each for a in bases for each in (a**2, a**3, 2 * a, 3 * a, a + a, a - a, a + a + a, a)]
    jobs = [lambda formula=formula: written(formula) for formula in formulas]
    assert_warm_as_cold([*jobs, lambda: written(formulas[0], WORDS | {"terms.a.symbol": "z"})])


def test_a_drawing_is_the_same_whatever_the_signs_of_its_zeros():
    def drawn(zero):
        canvas = Canvas(Voice({}))
        canvas.shape(corners((zero, zero), (-20, 30)), hatch=1)
        canvas.label((zero, zero), "origin")
        return canvas.svg("")

    assert_warm_as_cold([lambda zero=zero: drawn(zero) for zero in (-0.0, 0, 0.0)])
    assert drawn(-0.0) == drawn(0)


def test_memory_stops_growing_once_the_caches_are_full():
    def blocks_after(forces):
        for force in forces:
            solve_example("bolt-stress", name, force=f"{force} N").html()
        gc.collect()
        return sys.getallocatedblocks()

    name = next(iter(me.calculators()["bolt-stress"].examples))
    full = blocks_after(range(10_000, 21_000, 10))
    # Caches that empty when full rise and fall by this much. A report that was kept would add hundreds each time.
    assert blocks_after(range(21_000, 31_000, 10)) - full < 12_000


def test_a_thread_lends_its_steps_to_no_other_and_to_no_other_conventions():
    threads = ("M12", "M12x1.5", "1/2-10 Acme", "Acme12.7x2.54", "Tr24x10P5", "Tr24x5")
    cases = [
        (slug, {"thread": thread, "conventions": conventions} | more)
        for slug, more in (("thread", {}), ("bolt-stress", {"force": "5 kN", "loading": "static"}))
        for thread in threads
        for conventions in ("standard", "course")
    ]
    assert all("me-step" in report(*case, "en", "si", 4) for case in cases[-12:])
    assert_warm_as_cold([lambda case=case: report(*case, "en", "si", 4) for case in cases])
