"""Checks at the points: the jumps of the diagrams on a beam, the equilibrium of the joints in a frame."""

from __future__ import annotations

from collections.abc import Mapping

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import End, Interval, Point, Vector
from stepsolver.steps.formula import Formula, add, is_nought, termwise, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.statics.actions import Action, sample_sign
from stepsolver.subjects.structures.statics.angles import Slope, is_slanted
from stepsolver.subjects.structures.statics.equilibrium import JUMPS, force_sum
from stepsolver.subjects.structures.statics.free_bodies import arrows_of, loads_of
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed

_MOST_PICTURES = 8
Entries = Mapping[Interval, End | None]  # of the intervals on the page


def _closing_points(state: State, entries: Entries) -> list[Point]:
    """Where cuts from different sides meet. At any other point one interval's forces were found from the others'."""
    structure = state.structure
    passed = {(entry or End(interval, interval.start)) for interval, entry in entries.items()} - state.skeleton.cuts
    return [
        point
        for point in structure.points
        if (ends := structure.beam_ends(point))
        and all(end.interval in entries for end in ends)
        and passed.isdisjoint(ends)
    ]


def record_jumps(rec: Recorder, state: State, quantities: str, entries: Entries) -> None:
    """Check each jump against what acts at the point: ΔQ = ΣY, ΔN = -ΣX, ΔM = -ΣM (counter-clockwise)."""
    lines: list[Equation] = []
    for point in _closing_points(state, entries):
        before = len(lines)
        actions, ends = state.skeleton.applied_at(point), state.structure.beam_ends(point)
        for quantity, (axis, sign) in JUMPS.items():
            if quantity not in quantities:
                continue
            jump = add(times(end.sign, state.at(end, quantity)) for end in sorted(ends, key=lambda end: -end.sign))
            applied = termwise(force_sum(state.skeleton, actions, axis), sign)
            if not any(state.at(end, quantity) for end in ends):
                continue
            label = Phrase("label.jump", name=name_of(rec, quantity))
            sides = (jump, jump.value, applied.named())
            if len(lines) == before:
                lines.append(equation(label, *sides, lead=Phrase("label.point", point=point), link="row", check="jump"))
            else:
                lines.append(equation(label, *sides, link="and", check="jump"))
    if lines:
        jumping = {line.written[0].facts["name"] for line in lines if isinstance(line.written[0], Phrase)}
        facts = {"normal": name_of(rec, "N") in jumping, "moment": name_of(rec, "M") in jumping}
        rec.step("check", Phrase("joints.jumps", **facts), lines)


def _end_forces(rec: Recorder, state: State, end: End) -> dict[str, list[Formula]]:
    """What an interval's end does to the joint: terms along x, terms along y, and the counter-clockwise couple."""
    tangent = end.interval.tangent.times(end.sign)
    normal, shear = (signed(state.at(end, quantity), rec.given) for quantity in "NQ")
    across = tangent.left.times(-1)

    def part(size: Formula, factor: Exact, cosine: bool) -> Formula:
        if is_slanted(end.interval):
            return Slope(end.interval, rec.given).scaled(size, factor, cosine)
        return times(size, factor)

    along_x = [part(normal, tangent.x, True), part(shear, across.x, False)]
    along_y = [part(normal, tangent.y, False), part(shear, across.y, True)]
    return {"x": along_x, "y": along_y, "turn": [times(end.sign, signed(state.at(end, "M"), rec.given))]}


def _is_a_corner(state: State, point: Point) -> bool:
    ends = state.structure.rigid_ends(point)
    return any(end.interval.tangent.cross(ends[0].interval.tangent) for end in ends)


def _telling_joints(state: State, entries: Entries) -> list[Point]:
    """The joints where the cuts close, and those of three members or more. Failing a corner among them, the first."""
    structure = state.structure
    shown = [point for point in structure.points if all(end.interval in entries for end in structure.beam_ends(point))]
    closing = [point for point in _closing_points(state, entries) if len(structure.beam_ends(point)) > 1]
    corners = [point for point in shown if _is_a_corner(state, point)]
    telling = [point for point in corners if point in closing]
    if not telling:
        telling = closing
    telling += [point for point in corners if len(structure.beam_ends(point)) > 2 and point not in telling]
    return (telling or corners[:1])[:_MOST_PICTURES]


def record_joints(rec: Recorder, state: State, entries: Entries) -> None:
    """Check ΣX = 0, ΣY = 0 and ΣM = 0 at a joint, from the end forces of its members and its loads."""
    for number, point in enumerate(_telling_joints(state, entries)):
        ends = [End(interval, point) for interval in state.structure.meeting[point]]
        actions, inner = state.skeleton.applied_at(point), [_end_forces(rec, state, end) for end in ends]
        sums = {}
        for axis in ("x", "y", "turn"):
            from_members = [term for forces in inner for term in forces[axis]]
            sums[axis] = add([*from_members, force_sum(state.skeleton, actions, axis)])
        if lines := _joint_lines(sums):
            figure = Figure([_picture(rec, state, point, ends, actions)], beside=True)
            rec.step("check", Phrase("joints.equilibrium", point=point, first=not number), lines, figure=figure)


def _joint_lines(sums: dict[str, Formula]) -> list[Equation]:
    """Moments count clockwise, as in every other equation."""
    sums = sums | {"turn": termwise(sums["turn"], -1)}
    return [
        equation(Phrase("label.joint_sum", axis=axis), formula, 0, check="joint-equilibrium")
        for axis, formula in sums.items()
        if not is_nought(formula)
    ]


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
