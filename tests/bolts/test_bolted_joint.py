import math

import pytest

import machine_elements as me
from tests.bolts.joints import COVER
from tests.support import assert_results, refusal

PLAIN = {"thread": "M12", "property_class": "8.8", "grip": "40 mm", "parts_material": "St50", "axial_force": "10 kN"}
FROM_GEOMETRY = COVER | {
    "thread": "M12",
    "axial_force_min": "0 N",
    "shank_length": "25 mm",
    "head_diameter": "16.6 mm",
    "hole_diameter": "13.5 mm",
    "parts_diameter": "40 mm",
    "parts_modulus": "210 GPa",
    "load_introduction": 0.5,
    "thread_friction": 0.12,
    "head_friction": 0.12,
    "allowable_pressure": "700 MPa",
    "fatigue_limit": "48 MPa",
}
EXERCISE = {
    "thread": "M12",
    "property_class": "8.8",
    "grip": 40,
    "axial_force": 10000,
    "axial_force_min": 2000,
    "interface_friction": 0.12,
    "clamp_ratio": 0.8,
    "load_factor": 0.2,
    "parts_compliance": "0.7 um/kN",
    "embedding": 6,
    "thread_friction": 0.12,
    "head_friction": 0.12,
    "head_diameter": 17.4,
    "bearing_diameter": 15.5,
    "allowable_pressure": 420,
    "fatigue_limit": 48.9,
    "tightening_factor": 1.6,
}
SLIPPING = {
    "axial_force": 3000,
    "axial_force_min": 3000,
    "transverse_force": 2500,
    "slip_safety": 1.1,
    "allowable_pressure": 260,
}
SEALED = {
    "load_introduction": 1,
    "property_class": "10.9",
    "axial_force": 14000,
    "axial_force_min": 0,
    "sealing_force": 15000,
    "load_position": "eccentric",
    "load_factor": 0.45,
    "parts_compliance": "2.3 um/kN",
    "allowable_pressure": 700,
}
SPANNER = {"tightening": "spanner", "tightening_factor": None, "spanner_stress_min": 180, "spanner_stress_max": 400}
LOOSE = {"tightening_torque": 15, "axial_force_min": 0}


def solve(**changes):
    return me.solve("bolted-joint", **PLAIN | changes)


def step(solution, name, unit=""):
    return next(each.value.to(unit) for each in solution.steps if each.name == name)


def failed(solution):
    return {name for name, check in solution.checks.items() if check.ok is False}


@pytest.mark.parametrize(
    ("given", "preload", "torque", "stress", "pressure", "ok"),
    [(None, 34172.13, 66.34637, 503.1723, 479.4035, True), ("45 N*m", 23177.54, 45, 344.328, 329.3795, False)],
)
def test_a_joint_from_its_geometry(given, preload, torque, stress, pressure, ok):
    joint = me.solve("bolted-joint", tightening_torque=given, **FROM_GEOMETRY)
    assert_results(joint, 1e-5, load_factor=(0.1922395, ""), embedding_loss=(3152.112, "N"), preload=(preload, "N"))
    assert_results(joint, 1e-5, tightening_torque=(torque, "N*m"), equivalent_stress=(stress, "MPa"))
    assert_results(joint, 1e-5, head_pressure=(pressure, "MPa"), stress_amplitude=(6.30315, "MPa"))
    assert joint.ok is ok


@pytest.mark.parametrize(
    ("changes", "required", "preload", "torque", "rule", "clamp", "stress", "pressure", "amplitude", "fails"),
    [
        ({}, 29942.9, 29942.9, 58.9435, 65.0559, 8000, 442.45, 327.092, 5.24608, set()),
        (SLIPPING, 43729.5, 43729.5, 86.0831, 95.0098, 22916.7, 634.786, 465.428, 0, {"shank", "head_pressure"}),
        (SEALED, 38198.3, 38198.3, 75.1946, 82.9922, 15000, 614.82, 470.383, 41.3129, {"fatigue"}),
        ({"tightening_torque": 68}, 29942.9, 34543.5, 68, 75.0515, 10875.4, 508.919, 375.724, 5.24608, set()),
        ({"preload": 34543.5}, 29942.9, 34543.5, 68, 75.0515, 10875.4, 508.919, 375.724, 5.24608, set()),
        (LOOSE, 29942.9, 7619.88, 15, 16.5555, 0, 134.27, 105.708, 45.5875, {"clamp", "fatigue"}),
        (SPANNER, 41587.3, 30499, 60.0382, 66.2641, 3010.24, 450.485, 332.97, 5.24608, {"clamp"}),
    ],
)
def test_both_procedures(changes, required, preload, torque, rule, clamp, stress, pressure, amplitude, fails):
    joint = me.solve("bolted-joint", **EXERCISE | changes)
    assert_results(joint, 1e-4, preload_required=(required, "N"), preload=(preload, "N"), residual_clamp=(clamp, "N"))
    assert_results(joint, 1e-4, tightening_torque=(torque, "N*m"), rule_torque=(rule, "N*m"), joint_opens=not clamp)
    assert_results(joint, 1e-4, equivalent_stress=(stress, "MPa"), stress_amplitude=(amplitude, "MPa"))
    assert_results(joint, 1e-4, head_pressure=(pressure * 94.6 / 94.649, "MPa"))  # Worked with the area rounded.
    assert failed(joint) == fails


@pytest.mark.parametrize(
    ("width", "modulus", "parts", "share"),
    [(16, 210000, 3.94612, 0.558852), (28, 100000, 1.75353, 0.360176), (80, 210000, 0.610237, 0.163812)],
)
def test_a_sleeve_cut_cones_and_full_cones(width, modulus, parts, share):
    joint = solve(grip=48, shank_length=35, parts_diameter=width, parts_modulus=modulus)
    assert_results(joint, 1e-4, bolt_compliance=(3.115, "um/kN"), parts_compliance=(parts, "um/kN"))
    assert_results(joint, 1e-4, load_factor=(share, ""))


@pytest.mark.parametrize("width", [17, 24, 36, 90])
def test_the_cones_agree_with_a_sum_over_thin_slices(width):
    joint = solve(parts_diameter=width)
    slope, slices = step(joint, "cone_slope"), 4000
    diameters = (min(width, 16.6 + 2 * slope * 20 * (n + 0.5) / slices) for n in range(slices))
    total = sum(40 / slices / (210000 * math.pi / 4 * (each**2 - 13.5**2)) for each in diameters)
    assert_results(joint, 1e-5, parts_compliance=(total, "mm/N"))


def test_a_typed_load_factor_alone_gives_the_same_loss():
    computed = solve()
    typed = solve(load_factor=computed.results["load_factor"])
    assert_results(typed, 1e-9, embedding_loss=(computed.results["embedding_loss"].to("N"), "N"))


def test_embedding_from_the_table():
    joint = solve(load_factor=0.2, parts_compliance="0.7 um/kN")
    assert_results(joint, 1e-5, embedding=(11, "um"), embedding_loss=(3142.86, "N"))
    assert_results(solve(washers="both", friction_faces=2), embedding=(3 + 2 * 3 + 4 * 2, "um"))
    assert_results(solve(roughness="rough", transverse_force=1), embedding=(19.5, "um"))


def test_the_older_head_passes_where_the_current_one_fails():
    call = {"thread": "M10", "axial_force": 0, "preload": 22000, "allowable_pressure": 260}
    current, older = solve(**call), solve(conventions="course", **call)
    assert_results(current, 1e-5, head_pressure=(303.942, "MPa"))
    assert_results(older, head_pressure=(229, "MPa"))
    assert (current.ok, older.ok) == (False, True)
    assert any("Pressure under the head" in warning for warning in older.warnings)


def test_washers_widen_the_bearing_area_and_narrow_parts_cut_it():
    assert step(solve(washers="both"), "bearing_area", "mm2") == pytest.approx(math.pi / 4 * (20.6**2 - 13.5**2))
    assert step(solve(parts_diameter=16), "bearing_area", "mm2") == pytest.approx(math.pi / 4 * (16**2 - 13.5**2))


@pytest.mark.parametrize(("conventions", "limit"), [("standard", 490), ("course", 260)])
def test_the_allowable_pressure_follows_the_conventions(conventions, limit):
    assert step(solve(parts_material="S235", conventions=conventions), "allowable_pressure", "MPa") == limit


@pytest.mark.parametrize(("thread", "limit"), [("M6", 59.5), ("M12", 48.9), ("M30", 42.5)])
def test_the_allowable_amplitude(thread, limit):
    joint = solve(thread=thread, thread_making="rolled-after-tempering", nut="aluminium")
    assert step(joint, "allowable_amplitude", "MPa") == pytest.approx(0.7 * 1.3 * 1.1 * limit, rel=1e-3)


def test_a_spanner_falls_back_on_a_rule_marked_unconfirmed():
    joint = solve(tightening="spanner")
    assert_results(joint, preload=(2840 * 12, "N"), tightening_factor=(2, ""))
    assert {each.status for each in joint.steps if each.name.startswith("spanner")} == {"unconfirmed"}
    assert joint.warnings


def test_checks_without_data_are_not_made():
    joint = solve(parts_material=None, property_class="5.6", axial_force=3000)
    assert (joint.checks["head_pressure"].ok, joint.checks["fatigue"].ok) == (None, None)
    assert "fatigue" not in solve(property_class="5.6", axial_force_min="10 kN").checks


@pytest.mark.parametrize("load", ["axial_force", "transverse_force", "sealing_force"])
@pytest.mark.parametrize("tightening", [{}, {"tightening_torque": 15}, {"tightening_torque": 70}])
def test_a_larger_load_never_lowers_a_utilisation(load, tightening):
    joints = [solve(**{load: force}, **tightening) for force in (0.01, 500, 2000, 5000, 9000, 20000, 60000, 200000)]
    for name in joints[0].checks:
        shares = [round(joint.checks[name].utilisation, 9) for joint in joints]
        assert shares == sorted(shares), name


@pytest.mark.parametrize(
    "changes",
    [
        {"grip": 8},
        {"parts_diameter": 400},
        {"clamp_ratio": 0.2},
        {"surface": "steel-dry"},
        {"load_position": "eccentric"},
        {"interface_surface": "cast-iron-oiled", "transverse_force": 500},
    ],
)
def test_it_warns_at_the_edge_of_the_method(changes):
    assert not solve().warnings
    assert len(solve(**changes).warnings) == 1


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"axial_force": 0}, "axial_force"),
        ({"axial_force_min": "11 kN"}, "axial_force_min"),
        ({"thread": "Tr40x7"}, "thread"),
        ({"hole_diameter": 11}, "hole_diameter"),
        ({"hole_diameter": 17}, "hole_diameter"),
        ({"head_diameter": 13}, "head_diameter"),
        ({"head": "flange", "thread": "M30"}, "head_diameter"),
        ({"bearing_diameter": 30}, "bearing_diameter"),
        ({"parts_diameter": 13}, "parts_diameter"),
        ({"shank_length": 41}, "shank_length"),
        ({"washers": "both", "head": "flange", "thread": "M8", "washer_diameter": 15}, "washer_diameter"),
        ({"tightening": "spanner", "tightening_torque": 50}, "tightening_torque"),
        ({"tightening": "spanner", "spanner_stress_min": 900}, "spanner_stress_min"),
        ({"preload_from": "torque"}, "tightening_torque"),
        ({"preload_from": "force"}, "preload"),
        ({"tightening_torque": 50, "preload": 20000}, "preload"),
        ({"parts_compliance": "1 um/kN"}, "load_factor"),
    ],
)
def test_refusals_name_the_field(changes, field):
    assert refusal("bolted-joint", **PLAIN | changes).field == field


@pytest.mark.parametrize("conventions", ["standard", "course"])
@pytest.mark.parametrize("given", [{}, {"tightening_torque": "60 N*m", "head": "socket"}, {"tightening": "spanner"}])
def test_the_torque_page_opens_with_the_same_torque(given, conventions):
    joint = me.solve("bolted-joint", conventions=conventions, **PLAIN | given)
    (link,) = joint.record.links
    assert link.calculator == "bolt-torque"
    torque = joint.results["tightening_torque"].to("N*m")
    assert_results(me.solve("bolt-torque", **link.inputs), 1e-5, tightening_torque=(torque, "N*m"))


def test_the_embedding_of_steel_is_not_passed_off_as_that_of_aluminium():
    soft = PLAIN | {"parts_material": "aluminium-6082"}
    assert "guide value for steel" in me.solve("bolted-joint", **soft).warnings[0]
    assert not me.solve("bolted-joint", embedding="20 µm", **soft).warnings
