"""A calculator written outside the package, and made of others."""

import io
import json
import math
import re
from xml.etree import ElementTree

import pytest

import machine_elements as me
from machine_elements import batch
from machine_elements.author import (
    FORCE,
    LENGTH,
    MOMENT,
    STRESS,
    Calculator,
    Choice,
    Maybe,
    Measure,
    Words,
    Written,
    sqrt,
)
from machine_elements.bolts.bolt_stress import BoltStress
from machine_elements.bolts.power_screw import PowerScrew
from machine_elements.standards.threads import read_thread
from machine_elements.strength.stress import Stress
from machine_elements.welds.weld import Weld


class KeyedShaft(Calculator, slug="keyed-shaft"):
    torque: Measure = Measure(MOMENT)
    diameter: Measure = Measure(LENGTH, high=500)
    length: Measure = Measure(LENGTH)
    allowable: Measure = Measure(STRESS, default="90 MPa")
    results = ("pressure",)
    words = Words(
        "Keyed shaft",
        diameter=("d", "Diameter"),
        length=("l", "Key length"),
        allowable=("p_allow", "Allowable"),
        pressure=("p", "Flank pressure"),
        key="Key",
    )

    def work(self, sheet):
        T, d = self.torque, self.diameter
        sheet.part("shaft", Stress, shape="circle", diameter=d, torque=T, material="S235")
        sheet.check("key", sheet.step("pressure", 2 * T / (d * 0.1 * d * self.length)) <= self.allowable)


class Reducer(Calculator):
    """The same calculator twice, one of them on a computed torque, and a formula of both their results."""

    torque: Measure = Measure(MOMENT)
    ratio: Measure = Measure(low=1, high=100)
    slim: Measure = Measure(LENGTH, low=1e-3)
    stout: Measure = Measure(LENGTH)
    bore: Maybe = Maybe(LENGTH)
    steel: Choice = Choice("S235", "S355", "St12", verbatim=True, default="S235")
    results = ("contrast",)
    words = Words(
        "Reducer",
        ratio=("i", "Ratio"),
        slim=("d_1", "Input shaft"),
        stout=("d_2", "Output shaft"),
        bore=("d_i", "Bore"),
        steel="Steel",
        contrast=("k", "Ratio of stresses"),
        fast="Fast shaft",
        el=Words("Μειωτήρας", fast="Γρήγορος άξονας"),
    )

    def work(self, sheet):
        fast = sheet.part("fast", Stress, shape="circle", diameter=self.slim, torque=self.torque, material=self.steel)
        section = {"shape": "tube" if self.bore else "circle", "diameter": self.stout, "bore": self.bore}
        slow = sheet.part("slow", Stress, **section, torque=self.ratio * self.torque, material=self.steel)
        sheet.step("contrast", slow.equivalent_stress / fast["equivalent_stress"])


def von_mises(torque, diameter):
    return math.sqrt(3) * 16 * torque / (math.pi * diameter**3)


def test_its_own_check_and_its_parts_are_made():
    solution = KeyedShaft(torque=250, diameter=40, length=50).solve()
    assert isinstance(solution, me.Solution)
    assert (solution.calculator, solution.ok, solution.complete) == ("keyed-shaft", True, True)
    assert solution.results["pressure"].to("MPa") == pytest.approx(62.5)
    # S235 yields at 225 MPa from 16 to 40 mm, and the usual safety is 1.5.
    shaft, key = (check.utilisation for check in solution.checks.values())
    assert (shaft, key) == pytest.approx((von_mises(250e3, 40) / 150, 62.5 / 90))
    assert [name.partition(".")[0] for name in solution.checks] == ["shaft", "key"]
    steps = {step.name: step.value for step in solution.steps}
    assert steps["shaft.equivalent_stress"].to("MPa") == pytest.approx(von_mises(250e3, 40))


@pytest.mark.parametrize("lang", ["en", "el"])
@pytest.mark.parametrize("form", ["text", "html", "latex", "json"])
def test_every_format_shows_the_part_in_its_own_words(form, lang):
    report = getattr(KeyedShaft(torque=250, diameter=40, length=50).solve(), form)(lang=lang)
    alone = json.loads(me.solve("stress", shape="circle", diameter=40, torque=250, material="S235").json(lang=lang))
    if form == "latex" and lang == "el":
        alone["steps"] = []  # Its Greek letters are macros.
    for label in ("Flank pressure", "Shaft: ", *(step["label"] for step in alone["steps"])):
        assert label in report


def test_the_drawings_and_warnings_of_a_part_are_shown():
    html = Reducer(torque=100, ratio=4, slim=20, stout=30).solve().html()
    ElementTree.fromstring(html.partition("</style>")[2])
    assert {name.partition(".")[0] for name in re.findall(r'data-figure="([^"]+)"', html)} == {"fast", "slow"}

    class Hung(Calculator):
        force: Measure = Measure(FORCE)
        words = Words("Hung", force=("F", "Weight"))

        def work(self, sheet):
            sheet.part("bolt", BoltStress, thread="M12", force=self.force, loading="pulsating", property_class="8.8")

    alone = me.solve("bolt-stress", thread="M12", force=9000, loading="pulsating", property_class="8.8")
    assert alone.warnings
    assert Hung(force=9000).solve().warnings == tuple(f"Bolt: {warning}" for warning in alone.warnings)


@pytest.mark.parametrize(
    ("length", "diameter", "governs"),
    [(50, math.sqrt(2 * 250e3 / (0.1 * 50 * 90)), "key"), (500, (von_mises(250e3, 1) / 150) ** (1 / 3), "shaft.")],
)
def test_the_search_crosses_parts(length, diameter, governs):
    solution = KeyedShaft(torque=250, length=length).solve(find="diameter")
    assert solution.results["diameter"].to("mm") == pytest.approx(diameter, rel=1e-5)
    assert solution.results["governing_check"].startswith(governs)
    assert ("Shaft: " in solution.verdict) == (governs != "key")


def test_one_calculator_serves_twice_and_its_results_enter_a_formula():
    solution = Reducer(torque=100, ratio=4, slim=20, stout=25).solve(lang="el")
    assert solution.results["contrast"].to("") == pytest.approx(4 * (20 / 25) ** 3)
    assert [check.ok for check in solution.checks.values()] == [True, False]
    assert solution.ok is False
    assert "Slow: " in solution.verdict
    assert "k = σ_v,slow / σ_v,fast shaft" in solution.text(lang="en")
    assert "Γρήγορος άξονας: " in solution.text()


@pytest.mark.parametrize(
    ("change", "field"), [({"steel": "St12"}, "steel"), ({"bore": 40}, "bore"), ({"torque": 1e9}, "ratio")]
)
def test_an_error_in_a_part_blames_the_outer_input(change, field):
    with pytest.raises(me.InputError) as caught:
        Reducer(**{"torque": 100, "ratio": 4, "slim": 20, "stout": 30} | change).solve()
    assert caught.value.field == field
    assert caught.value.reason.startswith(("Fast shaft: ", "Slow: "))


def test_a_check_that_a_part_leaves_open_leaves_the_whole_open():
    class Jack(Calculator):
        force: Measure = Measure(FORCE)
        thread: Written = Written(read_thread)
        length: Maybe = Maybe(LENGTH)
        words = Words("Jack", force=("F", "Load"), thread="Thread", length=("h", "Lift"))

        def work(self, sheet):
            sizes = {"thread": self.thread, "length": self.length, "supports": "fixed-free", "nut_length": 80}
            others = {"loading": "static", "material": "St50", "nut_material": "bronze", "held_by": "brake"}
            sheet.part("spindle", PowerScrew, force=self.force, **sizes, **others)

    open_case, whole = (Jack(force=10_000, thread="Tr40x7", length=lift).solve() for lift in (None, 300))
    assert (open_case.ok, open_case.complete, whole.ok, whole.complete) == (None, False, True, True)
    assert "Still needed: Lift" in open_case.verdict
    assert "Spindle: side loads" in whole.leaves_out


def test_parts_nest_and_the_course_warns_of_what_a_part_hides():
    class Welded(Calculator):
        load: Measure = Measure(FORCE)
        words = Words("Welded", load=("F", "Load"))

        def work(self, sheet):
            seam = {"pattern": "double-vertical", "width": 80, "height": 20, "throat": 5}
            sheet.part("seam", Weld, **seam, shear_force=self.load, material="St37", inspection="flawless")
            hub = sheet.part("hub", KeyedShaft, torque=250, diameter=40, length=50)
            sheet.check("load", sqrt(hub.pressure**2) >= hub.pressure)

    standard, course = (Welded(load=5000).solve(conventions=each) for each in ("standard", "course"))
    assert standard.checks["seam.seam_length"].ok is False
    assert any(name.startswith("hub.shaft.") for name in standard.checks)
    assert "Hub: Shaft: " in standard.html()
    assert course.ok
    assert any("Seam: " in warning and "very short seam" in warning for warning in course.warnings)


def test_a_file_of_cases_is_solved_across_parts(tmp_path):
    file, out = tmp_path / "cases.csv", io.StringIO()
    file.write_text("torque,ratio,slim,stout\n100,4,20,25\n100,4,20,40\n")
    batch.run(Reducer, str(file), batch.Settings(format="json"), out, io.StringIO())
    assert [row["status"] for row in json.loads(out.getvalue())] == ["failed", "passed"]
