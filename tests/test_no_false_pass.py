"""Designs that break, each of which a formula of the course passes. The right values are worked out here."""

import math

import pytest

import machine_elements as me
from tests.support import assert_results, refusal

ST37 = {"material": "St37", "inspection": "flawless"}
PLATE = {"pattern": "double-vertical", "width": 12, "height": 120, "throat": 4}
RING = {"pattern": "ring", "diameter": 60, "throat": 5}
ROD = {"shape": "circle", "supports": "pinned-pinned"}
HUB = {"shaft_material": "C45E", "hub_material": "C45E", "joining": "shrunk"}
JOINT = {"thread": "M12", "grip": 40, "parts_material": "St50"}
SHAFT = {"mean_stress": 0, "surface": "ground", "notch_factor": 2, "safety": 1.5, "material": "30CrNiMo8"}
JACK = {"force": "30 kN", "loading": "static", "material": "St50", "nut_material": "bronze", "duty": "occasional"}
GRID = {"layout": "grid", "columns": 2, "rows": 3, "spacing_x": 100, "spacing_y": 80}
ROLLED = {"shape": "catalogue", "area": "13.5 cm2", "second_moment_x": "206 cm4", "second_moment_y": "29.3 cm4"}
REVERSED = {"loading": "alternating", "inspection": "flawless"}


def bowed(slenderness, strength):
    """EN 1993-1-1, curve c."""
    relative = slenderness / math.pi * math.sqrt(strength / 210_000)
    phi = (1 + 0.49 * (relative - 0.2) + relative**2) / 2
    return strength / (phi + math.sqrt(phi**2 - relative**2))


FAILURES = {
    "a fillet bent in its plane": (
        "weld",
        PLATE | REVERSED | {"bending_moment": 680, "seam_shape": "t-flat", "material": "S235"},
        ("category", 680e3 / (2 * 4 * 120**2 / 6) / (0.737 * 36 / 2)),
    ),
    "a stronger steel in fatigue": (
        "weld",
        RING | REVERSED | {"bending_moment": 800, "seam_shape": "ring-concave", "material": "S355"},
        ("category", 800e3 / (math.pi / 32 * (70**4 - 60**4) / 70) / (0.737 * 36 / 2)),
    ),
    "fillets in shear": (
        "weld",
        PLATE | {"width": 50, "height": 100, "shear_force": "163 kN", "material": "S355", "inspection": "radiographed"},
        ("yield", 163e3 / (800 * 470 / (math.sqrt(3) * 0.9 * 1.25 * 1.5))),
    ),
    "the shaft in a ring weld": (
        "weld",
        ST37 | {"pattern": "ring", "diameter": 20, "throat": 6, "bending_moment": 250},
        ("part", 250e3 / (math.pi * 20**3 / 32) / 160),
    ),
    "the plate between two fillets": (
        "weld",
        ST37 | PLATE | {"width": 2, "throat": 8, "bending_moment": 4000},
        ("part", 4e6 / (2 * 120**2 / 6) / 160),
    ),
    "a thin seam on a thick plate": (
        "weld",
        PLATE
        | {"width": 60, "throat": 3, "shear_force": "9 kN", "plate_thickness": 60, "material": "S355"}
        | {"inspection": "good"},
        ("cooling", 5 / 3),
    ),
    "a seam that is all crater": ("weld", ST37 | PLATE | {"height": 20, "shear_force": "3 kN"}, ("seam_length", 1.2)),
    "a strut at the end of the plateau": (
        "buckling",
        ROD | {"diameter": 40, "length": 590, "material": "St37", "force": "231 kN"},
        ("bow", 231e3 / (400 * math.pi * bowed(59, 240) / 1.5)),
    ),
    "a thick bar of an old steel": (
        "stress",
        {"shape": "circle", "diameter": 200, "material": "St37", "axial_force": "4700 kN"},
        ("steel_today", 4700e3 / (1e4 * math.pi) / (185 / 1.5)),
    ),
    "the legs of a thin angle": (
        "buckling",
        ROD
        | {"shape": "angle", "width": 100, "height": 100, "thickness": 3, "length": 600}
        | {"material": "S235", "force": "60 kN"},
        ("walls", 60e3 * 1.3 / (591 * 0.425 * math.pi**2 * 210_000 / (12 * 0.91) * 0.03**2)),
    ),
    "the shaft of a press fit": (
        "press-fit",
        HUB
        | {"diameter": 40, "length": 120, "hub_outer_diameter": 80, "torque": 1800, "shaft_material": "S235"}
        | {"slip_friction": 0.3},
        ("shaft_load", math.sqrt(3) * 16 * 1800e3 / (math.pi * 40**3) / (225 / 1.1)),
    ),
    "a vessel near its tensile strength": (
        "vessel-wall",
        {"outer_diameter": 1000, "pressure": 46, "thickness": 11, "construction": "seamless", "material": "S355"},
        ("wall", (1000 * 4.6 / (2 * 470 / 2.4 + 4.6) + 1) / 11),
    ),
    "a hot tube": (
        "vessel-wall",
        {"outer_diameter": 219.1, "thickness": 6.3, "pressure": 48, "temperature": 300}
        | {"construction": "seamless", "material": "P235GH"},
        ("wall", (219.1 * 4.8 / (2 * 132 / 1.5 + 4.8) + 1) / 6.3),
    ),
    "a long nut": (
        "power-screw",
        JACK | {"force": "40 kN", "thread": "Tr40x7", "duty": "continuous", "nut_length": 150, "direction": "tension"},
        ("useful_nut", 40e3 * 7 / (100 * math.pi * 36.5 * 3.5) / 5),
    ),
    "a lever that nobody can turn": (
        "power-screw",
        JACK
        | {"thread": "Tr40x7", "thread_friction": 0.1, "lever_length": 100, "direction": "tension", "nut_length": 60},
        ("hand_force", 30e3 * 18.25 * math.tan(math.atan(7 / 36.5 / math.pi) + math.atan(0.1 / 0.965926)) / 100 / 400),
    ),
}


@pytest.mark.parametrize("name", FAILURES)
def test_the_default_fails_it_and_the_course_warns(name):
    slug, inputs, (check, utilisation) = FAILURES[name]
    solution, course = me.solve(slug, **inputs), me.solve(slug, **inputs, conventions="course")
    assert solution.ok is False
    assert solution.checks[check].utilisation == pytest.approx(utilisation, rel=2e-3)
    assert "Every check passes" not in solution.verdict
    assert course.ok is not False
    assert any("With the standard conventions" in warning for warning in course.warnings)
    assert solution.html("el")


def test_the_course_s_load_stays_and_the_safe_one_is_the_answer():
    solution = me.solve("buckling", **ROD, diameter=40, length=590, material="St37")
    area = 400 * math.pi
    assert_results(solution, allowable_force=(240 / 1.3 * area, "N"), safe_force=(bowed(59, 240) / 1.5 * area, "N"))
    assert "153" in solution.verdict
    assert solution.warnings


def test_a_size_is_chosen_for_the_steel_as_it_is_sold():
    today, old = (
        me.solve(
            "weld",
            **ST37 | PLATE | {"throat": None, "width": 150, "plate_thickness": 150} | {"material": m},
            bending_moment=3800,
        )
        for m in ("S235", "St37")
    )
    assert old.results["throat"] == today.results["throat"]
    assert old.ok is True


def test_a_hub_lets_go_at_speed():
    inputs = HUB | {"diameter": 100, "length": 100, "hub_outer_diameter": 300, "power": 2500, "speed": 12_000}
    solution = me.solve("press-fit", **inputs, fit="H7/s6")
    loss = 3.3 * 7.85e-9 * (400 * math.pi) ** 2 * 100 * 300**2 / (16 * 210_000)
    assert_results(solution, spin_loss=(loss, "mm"), torque_capacity=(0, "N*m"))
    assert solution.ok is False
    assert me.solve("press-fit", **inputs, fit="H7/s6", conventions="course").warnings


@pytest.mark.parametrize(("form", "size", "strength"), [("flat", 30, 370), ("round", 30, 430), ("flat", 10, 430)])
def test_a_tempered_plate_is_weaker_than_a_bar(form, size, strength):
    assert_results(me.solve("steel", material="C45E", thickness=size, form=form), yield_strength=(strength, "MPa"))


def test_an_alloy_steel_is_weaker_in_large_sizes():
    large = me.solve("smith-diagram", **SHAFT, stress_kind="bending", diameter=200, amplitude=140)
    surface = 1 - 0.22 * math.log10(6.3) * math.log10(900 / 200)
    assert_results(large, allowable_amplitude=(450 * 0.8 * surface / 3, "MPa"))
    verdicts = [me.solve("smith-diagram", **SHAFT, amplitude=each).ok for each in (100, 115, 140)]
    assert verdicts == [True, None, False]


def test_a_soft_nut_strips():
    solution = me.solve(
        "bolted-joint",
        **JOINT | {"parts_material": "42CrMo4"},
        axial_force="20 kN",
        nut="aluminium",
        property_class="12.9",
    )
    assert_results(solution, stripping_force=(0.875 * math.pi * 12 * 9.4 * 170 * 0.84 * 1.055, "N"))
    assert solution.ok is False


@pytest.mark.parametrize("conventions", ["standard", "course"])
def test_tightening_by_angle_states_no_torque(conventions):
    solution = me.solve("bolted-joint", **JOINT, axial_force="12 kN", tightening="angle", conventions=conventions)
    results = solution.results
    assert "tightening_torque" not in results
    assert results["bolt_stretch"].to("um") == pytest.approx(
        results["preload"].to("kN") * results["bolt_compliance"].to("um/kN")
    )
    assert bool(solution.warnings) == (conventions == "course")


def test_an_eccentric_load_never_needs_less_preload():
    concentric, eccentric = (
        me.solve("bolted-joint", **JOINT, axial_force="10 kN", load_position=each).results
        for each in ("concentric", "eccentric")
    )
    assert eccentric["preload"].to("N") == pytest.approx(concentric["preload"].to("N"))
    assert eccentric["bolt_force"].to("N") > concentric["bolt_force"].to("N")


@pytest.mark.parametrize(
    ("more", "clamp"), [({}, 22_800), ({"transverse_loading": "alternating"}, 34_200), ({"slip_safety": 1.1}, 20_900)]
)
def test_the_safety_against_slip(more, clamp):
    for slug, joint in (("bolted-joint", JOINT), ("bolt-size", {})):
        assert_results(me.solve(slug, **joint, transverse_force=1900, **more), clamp_required=(clamp, "N"))


@pytest.mark.parametrize(
    ("slug", "inputs", "check"),
    [
        (
            "bolted-joint",
            JOINT | {"parts_material": "GG25", "preload": "65.5 kN", "property_class": "12.9"},
            "head_pressure",
        ),
        (
            "joint-diagram",
            {"axial_force": "120 kN", "preload": "200 kN", "thread": "M12", "layers": "35;26;steel"},
            "bolt",
        ),
        ("bolt-torque", {"thread": "M6", "tightening_torque": 60, "surface": "steel-oiled"}, "shank"),
        (
            "bolt-stress",
            {"thread": "M20", "force": "100 kN", "loading": "static", "property_class": "8.8", "nut_length": 4},
            "stripping",
        ),
        (
            "bolt-stress",
            {"thread": "M16", "force": "30 kN", "force_min": 0, "loading": "pulsating", "property_class": "8.8"},
            "fatigue",
        ),
        ("power-screw", JACK | {"thread": "Tr40x7", "force": "60 kN", "length": 3000}, "buckling"),
        (
            "stress",
            {
                "shape": "circle",
                "diameter": 10,
                "axial_force": "-9 kN",
                "shear_force": 1,
                "lever_arm": 900,
                "material": "S355",
            },
            "buckling",
        ),
        (
            "stress",
            {"shape": "tube", "diameter": 60, "bore": 56, "shear_force": "32 kN", "material": "S235"},
            "peak_shear",
        ),
        ("spot-weld", {"force": "1 kN", "spots": 1, "thickness": 2, "material": "St37"}, "two_spots"),
        ("spot-weld", {"force": "20 kN", "spots": 10, "thickness": 2, "material": "St37", "width": 55}, "sheet"),
        (
            "bolt-group",
            {
                "count": 12,
                "circle_diameter": 400,
                "pressure": 160,
                "gasket_diameter": 340,
                "gasket_width": 20,
                "seating_pressure": 5,
            },
            "gasket",
        ),
        ("bolt-group", {"count": 12, "circle_diameter": 60, "torque": 100, "thread": "M12"}, "room"),
        ("bolt-size", {"transverse_force": "13 kN", "spacing": 40}, "room"),
        ("bolted-joint", JOINT | {"axial_force": "5 kN", "spacing": 19}, "room"),
    ],
)
def test_what_the_data_already_condemn_fails(slug, inputs, check):
    solution = me.solve(slug, **inputs)
    assert (solution.ok, solution.checks[check].ok) == (False, False)
    assert solution.html("el")


@pytest.mark.parametrize(
    ("slug", "inputs", "field"),
    [
        (
            "weld",
            ST37 | {"pattern": "butt", "height": 100, "throat": 20, "plate_thickness": 5, "axial_force": 1e5},
            "throat",
        ),
        ("weld", ST37 | PLATE | {"shear_force": 1e4, "yield_strength": 600}, "yield_strength"),
        ("stress", ROLLED | {"section_modulus_x": "412 cm3", "bending_moment": 5e4}, "section_modulus_x"),
        ("stress", ROLLED | {"shear_force": 1e6, "shear_area": "135 cm2"}, "shear_area"),
        ("stress", ROLLED | {"axial_force": 1e4, "shear_area": "5 cm2"}, "shear_area"),
        ("stress", ROLLED | {"torque": 100, "torsion_modulus": "90 cm3"}, "torsion_modulus"),
        ("buckling", ROD | {"diameter": 40, "length": 1200, "material": "S235", "length_factor": 0.7}, "length_factor"),
        (
            "bolt-torque",
            {"thread": "M8", "tightening_torque": 60, "surface": "mos2", "bearing_diameter": 110},
            "bearing_diameter",
        ),
        (
            "bolt-stress",
            {"thread": "M20", "force": 3e5, "loading": "static", "property_class": "4.6", "bolt_yield": 6400},
            "bolt_yield",
        ),
        ("bolt-group", {"count": 100, "circle_diameter": 10, "torque": 15_000}, "circle_diameter"),
        (
            "bolt-group",
            {"count": 12, "circle_diameter": 400, "pressure": 16, "gasket_diameter": 390, "gasket_width": 100},
            "gasket_width",
        ),
        (
            "bolted-joint",
            JOINT | {"axial_force": 5000, "tightening": "angle", "tightening_torque": 50},
            "tightening_torque",
        ),
        (
            "fitted-bolt",
            {"force": 4e4, "loading": "static", "shank_diameter": 13, "property_class": "8.8"}
            | {"thickness": 8, "cover_thickness": 8, "plate_yield": 900, "plate_tensile": 300},
            "plate_yield",
        ),
    ],
)
def test_inputs_that_contradict_each_other_are_refused_by_field(slug, inputs, field):
    assert refusal(slug, **inputs).field == field


@pytest.mark.parametrize(
    ("slug", "inputs", "needs"),
    [
        ("power-screw", JACK, "Free length"),
        ("weld", ST37 | PLATE | {"force": "5 kN", "lever": 100, "loading": "pulsating"}, "Shape of the seam"),
        (
            "bolt-stress",
            {"thread": "M16", "force": 3e4, "loading": "pulsating", "property_class": "8.8", "safety": 2},
            "Lowest force",
        ),
        (
            "buckling",
            ROD | ROLLED | {"second_moment_y": "206 cm4", "length": 2500, "material": "S235", "force": 15e3},
            "east",
        ),
        (
            "vessel-wall",
            {
                "outer_diameter": 1000,
                "pressure": 10,
                "thickness": 11,
                "temperature": 600,
                "quality": 1,
                "yield_strength": 200,
            },
            "Creep strength",
        ),
    ],
)
def test_there_is_no_verdict_while_a_check_that_could_overturn_it_is_open(slug, inputs, needs):
    solution = me.solve(slug, **inputs)
    assert (solution.ok, solution.complete) == (None, False)
    assert needs in solution.verdict


def test_a_jack_that_drops_its_load_says_so_and_can_be_sized_to_hold_it():
    jack = JACK | {"length": 300, "supports": "fixed-free", "nut_length": 60}
    drops, holds = me.solve("power-screw", **jack), me.solve("power-screw", **jack, held_by="itself")
    assert (drops.results["holds_load"], drops.complete, "brake" in drops.verdict) == (False, False, True)
    assert (holds.results["holds_load"], holds.ok, holds.complete) == (True, True, True)
    assert me.solve("power-screw", **jack, held_by="brake").complete


def test_a_search_changes_only_its_own_input():
    found = me.solve("power-screw", **JACK, find="nut_length")
    assert found.results["thread"] == me.solve("power-screw", **JACK).results["thread"] == "Tr28×5"
    assert_results(found, nut_length=(30e3 * 5 / (math.pi * 25.5 * 2.5 * 15), "mm"))
    assert "Buckling" in found.verdict
    assert refusal("power-screw", **JACK, find="thread").field == "length"


@pytest.mark.parametrize(
    ("slug", "fixed", "loads", "result"),
    [
        (
            "stress",
            {"shape": "circle", "diameter": 40, "lever_arm": 90},
            {"axial_force": 9e3, "shear_force": 2e3, "bending_moment_y": 70},
            "equivalent_stress",
        ),
        ("weld", ST37 | RING | {"lever": 200}, {"force": 8e3, "axial_force": 2e3, "torque": 300}, "equivalent_stress"),
        (
            "weld",
            ST37 | RING | {"loading": "range"},
            {"axial_force": 9e3, "axial_force_min": 2e3},
            "axial_stress_amplitude",
        ),
        (
            "press-fit",
            HUB | {"diameter": 60, "length": 60, "hub_outer_diameter": 120},
            {"axial_force": 2e4, "torque": 200},
            "pressure_required",
        ),
        ("bolt-group", GRID | {"arm_x": 250}, {"force_y": -12e3, "torque": 1000}, "transverse_force_max"),
        ("bolt-group", GRID | {"edge_distance": 30}, {"axial_force": 9e3, "tilting_moment": 500}, "axial_force_max"),
    ],
)
def test_the_service_factor_multiplies_every_load(slug, fixed, loads, result):
    factored = me.solve(slug, **fixed, **loads, service_factor=2)
    doubled = me.solve(slug, **fixed, **{name: 2 * load for name, load in loads.items()})
    assert float(factored.results[result].value) == pytest.approx(float(doubled.results[result].value))
    assert factored.html("el")
