"""The formulas of the vocational sheet, each solved by hand for every quantity that can be unknown."""

import math

from ..sheet import Expr, Term, Text
from ..sheet.maths import ceil, smallest, sqrt
from .exam_problem import Problem
from .thread_sizes import LONGEST_USEFUL_NUT, ThreadSizes

_WITH_TORSION = 0.6
"""π/4, less the share of the allowable stress that is kept for torsion."""
_AGREEMENT = 5e-3
_THIN_MARGIN = 1.5
"""Against fracture. A mild steel yields at about two thirds of its breaking stress."""


def complete_product(problem: Problem, product: str, first: str, second: str) -> None:
    """Of three quantities with product = first · second, finds the one that is missing."""
    whole, one, other = (problem.known.get(role) for role in (product, first, second))
    if whole and one and other:
        agrees = math.isclose(float(whole), float(one * other), rel_tol=_AGREEMENT)
        problem.sheet.require(agrees, first, f"{first}_disagrees")
    elif whole and other:
        problem.find(first, whole / other, f"{first}_from_{product}")
    elif whole and one:
        problem.find(second, whole / one)
    elif one and other:
        problem.find(product, one * other)


def core_area(problem: Problem) -> Term:
    known = problem.known
    return known.get("core_area") or problem.find("core_area", problem.sheet.pi * known["core_diameter"] ** 2 / 4)


def _resisting(problem: Problem) -> Expr:
    """What the stress is multiplied by to give one bolt's load."""
    if problem.case == "combined":
        return _WITH_TORSION * problem.known["core_diameter"] ** 2
    return problem.known["shear_planes"] * core_area(problem) if problem.case == "shear" else core_area(problem)


def work_core(problem: Problem) -> bool:
    """Relates load, core and allowable stress. False if two of the three are still unknown."""
    force, core, allowable = (problem.known.get(role) for role in ("force", "core_diameter", "allowable_stress"))
    if sum(each is not None for each in (force, core, allowable)) < 2:
        return False
    problem.sheet.heading(f"core_in_{problem.case}")
    if allowable is None:
        _find_material(problem)
    elif core is None:
        problem.keep("core_diameter", _size_core(problem, allowable), listed=False)
        size = problem.in_millimetres("core_diameter_required")
        problem.sheet.publish("core_diameter_required", size, listed=False)
        problem.sheet.publish("core_diameter", size)
        problem.answer("core_diameter", "found_core", size)
    elif force is None:
        problem.keep("force", _core_limit(problem, allowable))
        problem.answer("force", "found_load")
    else:
        _check_core(problem, force, allowable)
    return True


def _core_limit(problem: Problem, allowable: Term) -> Term:
    note = "rule_with_torsion" if problem.case == "combined" else "solved_for_load"
    return problem.find("core_limit", problem.for_all(_resisting(problem) * allowable), note)


def _stress(problem: Problem) -> Term:
    note = "stress_of_rule" if problem.case == "combined" else None
    return problem.find("stress", problem.per_bolt() / _resisting(problem), note)


def _size_core(problem: Problem, allowable: Term) -> Term:
    force = problem.per_bolt()
    if problem.case == "combined":
        formula = sqrt(force / (_WITH_TORSION * allowable))
        return problem.find("core_diameter_required", formula, "rule_solved_for_core")
    per_area = problem.known["shear_planes"] * allowable if problem.case == "shear" else allowable
    area = problem.find("core_area_required", force / per_area)
    return problem.find("core_diameter_required", sqrt(4 * area / problem.sheet.pi))


def _check_core(problem: Problem, force: Term, allowable: Term) -> None:
    stress = _stress(problem)
    problem.sheet.check("strength", stress <= allowable)
    problem.answer("stress", "found_stress")
    problem.sheet.heading("what_else_follows")
    limit = _core_limit(problem, allowable)
    _size_core(problem, allowable)
    problem.in_millimetres("core_diameter_required")
    problem.find("count_required", ceil(problem.for_all(force) / limit))


def _find_material(problem: Problem) -> None:
    sheet, stress = problem.sheet, _stress(problem)
    ultimate, safety = problem.known.get("ultimate_stress"), problem.known.get("safety")
    allowable = problem.find("allowable_stress", stress, "stress_at_limit")
    problem.answer("allowable_stress", "found_allowable")
    if ultimate:
        sheet.check("fracture", stress < ultimate)
        if problem.find("safety", ultimate / stress) < _THIN_MARGIN and stress < ultimate:
            sheet.warn("only_fracture_checked")
            sheet.not_checked("strength", "allowable_stress", weight="decisive")
        problem.answer("safety", "found_safety")
    elif safety:
        problem.find("ultimate_stress", allowable * safety)
        problem.answer("ultimate_stress", "found_ultimate")
    else:
        sheet.not_checked("strength", "allowable_stress")


FLANK_ROLES = ("force", "nominal_diameter", "core_diameter", "turns", "allowable_pressure")


def work_flanks(problem: Problem, sizes: ThreadSizes | None) -> bool:
    """Relates load, thread and allowable pressure. False if two of them are still unknown."""
    sheet, known = problem.sheet, problem.known
    missing = [role for role in FLANK_ROLES if role not in known]
    if len(missing) > 1:
        return False
    sheet.heading("pressure_on_thread")
    if missing in (["nominal_diameter"], ["core_diameter"]):
        _find_diameter(problem, missing[0])
        return True
    area, turns, allowable = _flank_area(problem, sizes), known.get("turns"), known.get("allowable_pressure")
    if turns and "force" in known:
        pressure = problem.find("flank_pressure", problem.per_bolt() / (area * turns))
        problem.answer("flank_pressure", "found_pressure")
        if allowable:
            sheet.check("thread_pressure", pressure <= allowable)
        else:
            sheet.not_checked("thread_pressure", "allowable_pressure")
    if allowable and "force" in known:
        needed = problem.find("turns_required", problem.per_bolt() / (area * allowable))
        if turns is None:
            problem.find("turns", ceil(needed), "whole_turns")
            problem.answer("turns", "found_turns")
    if turns and allowable:
        limit = problem.find("flank_limit", problem.for_all(allowable * area * turns))
        if "force" not in known:
            problem.keep("force", limit)
            problem.answer("force", "found_load_of_thread")
    return True


def rule_out_long_nut(problem: Problem) -> None:
    known = problem.known
    if problem.sheet.course or not known.keys() >= {"flank_pressure", "allowable_pressure", "nut_length"}:
        return
    useful = LONGEST_USEFUL_NUT * known["nominal_diameter"]
    if known["nut_length"] > useful:
        pressure, note = (
            known["flank_pressure"] * known["nut_length"] / useful,
            Text("far_ridges_idle", most=LONGEST_USEFUL_NUT),
        )
        problem.sheet.rule_out("useful_nut", pressure <= known["allowable_pressure"], note=note)


def _flank_area(problem: Problem, sizes: ThreadSizes | None) -> Term:
    sheet, outer, core = problem.sheet, problem.known["nominal_diameter"], problem.known["core_diameter"]
    if sizes and not sheet.course:
        return problem.find("flank_area", sheet.pi * sizes.pitch_diameter * sizes.flank_overlap, "true_overlap")
    sheet.require(core < outer, "nominal_diameter", "core_not_inside", core=core)
    return problem.find("flank_area", sheet.pi / 4 * (outer**2 - core**2))


def _find_diameter(problem: Problem, role: str) -> None:
    known, pi = problem.known, problem.sheet.pi
    bearing = problem.per_bolt() / (known["allowable_pressure"] * known["turns"])
    area = problem.find("flank_area", bearing, "solved_for_ring")
    if role == "nominal_diameter":
        problem.find(role, sqrt(known["core_diameter"] ** 2 + 4 * area / pi), "ring_solved_for_diameter")
    else:
        outer = known["nominal_diameter"]
        problem.sheet.require(4 * area / pi < outer**2, "turns", "no_core_left")
        problem.find(role, sqrt(outer**2 - 4 * area / pi), "ring_solved_for_diameter")
    sentence = "found_outer" if role == "nominal_diameter" else "found_largest_core"
    problem.answer(role, sentence, problem.in_millimetres(role))


def work_permissible_load(problem: Problem) -> None:
    core, flanks = problem.known.get("core_limit"), problem.known.get("flank_limit")
    if core and flanks:
        problem.find("force_allowable", smallest(core, flanks))
    elif limit := core or flanks:
        problem.keep("force_allowable", limit, listed=limit is not problem.known["force"])
