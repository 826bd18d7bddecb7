"""How a preloaded bolt and its flanges share a working load."""

import math

from ...calculator import Calculator
from ...sheet import Inputs, Maybe, MaybeChoice, Measure, Refusal, Sheet, Term, Text, Written, maths
from ...sheet.fields import Typed
from ...sheet.kinds import AREA, FORCE, LENGTH, MICRONS, MODULUS
from ...spreadsheet.rows import Rows
from ...standards import joints
from ...standards.bolt_classes import CLASSES, STRONGEST_YIELD
from ...standards.threads import Thread, read_metric_thread
from ..shared.joints import diagram_drawing, section_drawing
from ..shared.joints.clamping import look_up_hole
from ..shared.joints.diagram_drawing import Springs, State
from ..shared.joints.section_drawing import Bolt
from ..shared.thread_field import ThreadField
from ..shared.thread_sizes import ThreadSizes, require_length

_MODULI = {"steel": "St37", "cast-iron": "GG25", "nodular-iron": "GGG35", "aluminium": "aluminium-6082"}
"""Each kind of material, and the row of the table that stands for it."""
_COURSE_STEEL = 200_000
_FLANGES: dict[str, Typed] = {
    "preload": "25 kN",
    "thread": "M12",
    "layers": [
        {"thickness": "20 mm", "material": "steel", "diameter": "26 mm"},
        {"thickness": "15 mm", "material": "aluminium", "diameter": "26 mm"},
    ],
}


class Layer(Inputs):
    thickness: Measure = Measure(LENGTH, low=0.01, high=1000)
    diameter: Maybe = Maybe(LENGTH, low=1, high=2000)
    material: MaybeChoice = MaybeChoice(*_MODULI)
    modulus: Maybe = Maybe(MODULUS, low=1)
    area: Maybe = Maybe(AREA, low=1, high=3e6)


class JointDiagram(Calculator):
    """A bolt and layered flanges as two springs, up to the opening of the joint and beyond.

    The bolt is a bar of its core area, each layer a ring, and the load acts under head and nut. With no
    preload given, it finds the least one. For the bolt's strength and for embedding, see `BoltedJoint`.

    >>> layers = [{"thickness": "40 mm", "material": "steel", "diameter": "30 mm"}]
    >>> joint = JointDiagram(thread="M12", preload="25 kN", axial_force="12 kN", layers=layers).solve()
    >>> round(joint.results["bolt_force"].to("kN"), 1)
    26.4
    """

    axial_force: Measure = Measure(FORCE, low=0, high=1e8)
    preload: Maybe = Maybe(FORCE, low=1, high=1e8, find="smallest")
    thread: Written[Thread] = ThreadField(read_metric_thread)
    layers: Rows[Layer] = Rows(Layer, most=12)
    clamp_required: Maybe = Maybe(FORCE, low=0, high=1e8, rare=True)
    bolt_modulus: Measure = Measure(
        MODULUS,
        low=1e4,
        default={"standard": f"{joints.STEEL_MODULUS} MPa", "course": f"{_COURSE_STEEL} MPa"},
        rare=True,
        property=True,
    )
    hole_diameter: Maybe = Maybe(LENGTH, low=1, high=600, rare=True)

    results = (
        *("bolt_force", "residual_clamp", "opening_force", "joint_opens", "preload", "preload_required"),
        *("load_factor", "bolt_stiffness", "parts_stiffness", "bolt_stretch", "parts_squeeze", "gap", "core_stress"),
    )
    examples = {
        "flanges": {"axial_force": "12 kN", **_FLANGES},
        "open": {"axial_force": "42 kN", **_FLANGES},
        "gasket": {
            "axial_force": "20 kN",
            "thread": "M16",
            "clamp_required": "15 kN",
            "layers": [
                {"thickness": "22 mm", "material": "steel", "diameter": "36 mm"},
                {"thickness": "2 mm", "modulus": "3000 MPa", "area": "600 mm²"},
                {"thickness": "26 mm", "material": "cast-iron", "diameter": "36 mm"},
            ],
        },
    }
    uses = ("bolts/shared/joints",)

    def work(self, sheet: Sheet) -> None:
        sheet.heading("part_springs")
        sizes = ThreadSizes(sheet, self.thread)
        grip = sheet.step("grip", maths.total(layer.thickness for layer in self.layers))
        require_length(sheet, sizes, grip)
        bolt = sheet.step("bolt_stiffness", sizes.core_area * self.bolt_modulus / grip)
        needs_hole = self.hole_diameter or any(layer.diameter for layer in self.layers)
        hole = look_up_hole(sheet, sizes, self.hole_diameter) if needs_hole else None
        springs = [_layer_stiffness(sheet, layer, hole) for layer in self.layers]
        parts = sheet.step("parts_stiffness", 1 / maths.total(1 / each for each in springs))
        share = sheet.step("load_factor", bolt / (bolt + parts))
        sheet.heading("part_tightened")
        preload = self._work_preload(sheet, share)
        sheet.step("bolt_stretch", preload / bolt, MICRONS)
        sheet.step("parts_squeeze", preload / parts, MICRONS)
        sheet.heading("part_loaded")
        state, opens = self._work_loaded(sheet, preload, share, bolt)
        sheet.step("core_stress", state.bolt_force / sizes.core_area)
        self._rule_out_yield(sheet, sizes, state)
        compliances = Springs(1 / float(bolt), 1 / float(parts))
        description = Text("diagram_of_open_joint" if opens else "diagram_of_joint")
        sheet.draw("diagram", description, diagram_drawing.diagram, compliances, state, deflections=True)
        self._draw_layers(sheet, hole, grip)

    def _rule_out_yield(self, sheet: Sheet, sizes: ThreadSizes, state: State) -> None:
        named = self.thread.property_class
        strength = Term(
            "bolt_yield", sheet.quantity(CLASSES[named].yield_strength if named else STRONGEST_YIELD, "MPa")
        )
        if float(state.bolt_force) > float(strength) * self.thread.stress_area:
            note = Text("beyond_class", name=named) if named else Text("beyond_any_class")
            sheet.warn("diagram_is_elastic")
            sheet.rule_out("bolt", state.bolt_force / sizes.stress_area <= strength, note=note)

    def _work_preload(self, sheet: Sheet, share: Term) -> Term:
        relief = (1 - share) * self.axial_force
        required = sheet.step("preload_required", self.clamp_required + relief if self.clamp_required else relief)
        if self.preload is None:
            sheet.require(float(required) >= FORCE.low, "preload", "nothing_to_draw")
            return sheet.step("preload", required, note="preload_least")
        sheet.publish("preload", self.preload)
        return self.preload

    def _work_loaded(self, sheet: Sheet, preload: Term, share: Term, bolt: Term) -> tuple[State, bool]:
        load = self.axial_force
        opening = sheet.step("opening_force", preload / (1 - share))
        opens = bool(load > opening)
        sheet.publish("joint_opens", opens)
        if opens:
            force = sheet.step("bolt_force", load, note="bolt_carries_all")
            gap = sheet.step("gap", (load - opening) / bolt, MICRONS)
            verdict = Text("opens_by", opening=opening, gap=gap)
        else:
            force = sheet.step("bolt_force", preload + sheet.step("additional_force", share * load))
            verdict = Text("stays_closed" if self.preload else "needs_preload", opening=opening, preload=preload)
        clamp = sheet.step("residual_clamp", maths.largest(preload - (1 - share) * load, 0))
        if self.preload:
            sheet.check("closed", load <= opening)
            if self.clamp_required and not sheet.check("clamp", clamp >= self.clamp_required) and not opens:
                verdict = Text("clamps_too_little", clamp=clamp)
        sheet.conclude(verdict, "bolt_force", "residual_clamp", "opening_force")
        return State(preload, load, force, clamp), opens

    def _draw_layers(self, sheet: Sheet, hole: Term | None, grip: Term) -> None:
        d = float(self.thread.diameter)
        bore = float(hole or 1.1 * d)
        rings = [
            (layer.thickness, float(layer.diameter or math.sqrt(4 * float(layer.area or 0) / math.pi + bore**2)))
            for layer in self.layers
        ]
        bolt = Bolt(d, self.thread.core_diameter, "hexagon", 1.5 * d, 0)
        sheet.draw("layers", Text("layers_drawing"), section_drawing.layered, bolt, bore, rings, grip)


def _layer_stiffness(sheet: Sheet, layer: Layer, hole: Term | None) -> Term:
    row = layer.thickness.row
    if layer.diameter and layer.area:
        raise Refusal(Text("layer_sized_twice"), "layers", row=row, column="area")
    if layer.diameter and hole:
        if layer.diameter <= hole:
            cause = Text("parts_within_hole", outer=layer.diameter, hole=hole)
            raise Refusal(cause, "layers", row=row, column="diameter")
        area = sheet.step("layers_area", sheet.pi * (layer.diameter**2 - hole**2) / 4, row=row)
    elif layer.area:
        area = layer.area
    else:
        raise Refusal(Text("layer_unsized"), "layers", row=row, column="diameter")
    return sheet.step("layer_stiffness", area * _layer_modulus(sheet, layer) / layer.thickness, row=row)


def _layer_modulus(sheet: Sheet, layer: Layer) -> Term:
    row = layer.thickness.row
    if layer.modulus:
        return layer.modulus
    if layer.material is None:
        raise Refusal(Text("layer_of_nothing"), "layers", row=row, column="material")
    entry = joints.modulus(_MODULI[layer.material])
    value = _COURSE_STEEL if sheet.course and layer.material == "steel" else entry.value
    note = Text("table_row", row=Text(f"choices.material.{layer.material}"))
    return sheet.lookup("layers_modulus", sheet.quantity(value, "MPa", MODULUS), note, row=row, status=entry.status)
