"""Checks at the points: the jumps of the diagrams on a beam, the equilibrium of the joints in a frame."""

from __future__ import annotations

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import End, Point, Vector
from stepsolver.steps.formula import Formula, add, is_nought, termwise, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.statics.actions import Action, sample_sign
from stepsolver.subjects.structures.statics.equilibrium import JUMPS, force_sum
from stepsolver.subjects.structures.statics.free_bodies import arrows_of, loads_of
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed

_MOST_PICTURES = 8


def record_jumps(rec: Recorder, state: State, quantities: str) -> None:
    """Check each jump against what acts at the point: ΔQ = ΣY, ΔN = -ΣX, ΔM = -ΣM (counter-clockwise)."""
    lines: list[Equation] = []
    for point in state.structure.points:
        actions, ends = state.skeleton.applied_at(point), state.structure.beam_ends(point)
        for quantity, (axis, sign) in JUMPS.items():
            if quantity not in quantities:
                continue
            jump = add(times(end.sign, state.at(end, quantity)) for end in sorted(ends, key=lambda end: -end.sign))
            applied = termwise(force_sum(state.skeleton, actions, axis), sign)
            label = Phrase("label.jump", name=name_of(rec, quantity))
            sides = (jump, jump.value, applied.named())
            if quantity == "Q":
                lines.append(equation(label, *sides, lead=Phrase("label.point", point=point), link="row", check="jump"))
            else:
                lines.append(equation(label, *sides, link="and", check="jump"))
    rec.step("check", Phrase("joints.jumps", normal="N" in quantities), lines)


def _end_forces(rec: Recorder, state: State, end: End) -> dict[str, list[Formula]]:
    """What an interval's end does to the joint: terms along x, terms along y, and the counter-clockwise couple."""
    tangent = end.interval.tangent.times(end.sign)
    parts = ((state.at(end, "N"), tangent), (state.at(end, "Q"), tangent.left.times(-1)))
    along_x, along_y = (
        [times(signed(size, rec.given), signed(line[axis], rec.given)) for size, line in parts] for axis in (0, 1)
    )
    return {"x": along_x, "y": along_y, "turn": [times(end.sign, signed(state.at(end, "M"), rec.given))]}


def record_joints(rec: Recorder, state: State) -> None:
    """Check ΣX = 0, ΣY = 0 and ΣM = 0 at every joint, from the end forces of its members and its loads."""
    structure, lines, pictures = state.structure, list[Equation](), list[Panel]()
    for point in structure.points:
        ends = [End(interval, point) for interval in structure.meeting[point]]
        actions, inner = state.skeleton.applied_at(point), [_end_forces(rec, state, end) for end in ends]
        sums = {}
        for axis in ("x", "y", "turn"):
            from_members = [term for forces in inner for term in forces[axis]]
            sums[axis] = add([*from_members, force_sum(state.skeleton, actions, axis)])
        lines += _joint_lines(point, sums)
        corner = any(end.interval.tangent.cross(ends[0].interval.tangent) for end in ends)
        if corner and len(structure.beam_ends(point)) > 1 and len(pictures) < _MOST_PICTURES:
            pictures.append(_picture(rec, state, point, ends, actions))
    figure = None
    if pictures:
        figure = Figure(pictures, Phrase("joints.caption"))
    rec.step("check", Phrase("joints.equilibrium"), lines, figure=figure)


def _joint_lines(point: Point, sums: dict[str, Formula]) -> list[Equation]:
    """One row for the joint, led by its name."""
    lines: list[Equation] = []
    for axis, formula in sums.items():
        if is_nought(formula):
            continue
        label = Phrase("label.joint_sum", axis=axis)
        if lines:
            lines.append(equation(label, formula, 0, link="and", check="joint-equilibrium"))
        else:
            lead = Phrase("label.point", point=point)
            lines.append(equation(label, formula, 0, lead=lead, link="row", check="joint-equilibrium"))
    return lines


def _picture(rec: Recorder, state: State, point: Point, ends: list[End], actions: list[Action]) -> Sketch:
    """The joint with stumps of unit length, and the forces on their faces in their true senses."""
    arrows, stubs = arrows_of(state.skeleton, actions, by_value=True), []
    for end in ends:
        outward = end.interval.away_from(point)
        face = point.at.plus(outward)
        stubs.append((point, face))
        lines: dict[str, Vector | None] = {"N": outward, "Q": outward.left.times(-1), "M": None}
        for quantity, line in lines.items():
            value: Exact = state.at(end, quantity)
            if value != ZERO:
                sign = sample_sign(value, rec.given)
                label = Phrase("label.flat", value=Quantity(value * sign, None))
                turn = sign * end.sign
                direction = line.times(sign) if line else None
                arrows.append(Arrow(face, direction, label, turn, face=outward))
    return Sketch(state.structure, loads_of(actions), arrows, supports=False, intervals=(), joints=[point], stubs=stubs)
