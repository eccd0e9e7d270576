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
from stepsolver.subjects.structures.statics.actions import Action
from stepsolver.subjects.structures.statics.equilibrium import force_sum
from stepsolver.subjects.structures.statics.free_bodies import arrows_of, loads_of
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed

_MOST_PICTURES = 8


def record_jumps(rec: Recorder, state: State, quantities: str) -> None:
    lines: list[Equation] = []
    for point in state.structure.points:
        actions, ends = state.skeleton.applied_at(point), state.structure.beam_ends(point)
        for quantity, axis, sign in (("Q", "y", 1), ("M", "turn", -1), ("N", "x", -1)):
            if quantity in quantities:
                jump = add(times(end.sign, state.at(end, quantity)) for end in sorted(ends, key=lambda end: -end.sign))
                applied = termwise(force_sum(state.skeleton, actions, axis), sign)
                first = quantity == "Q"
                label = Phrase("label.jump", name=name_of(rec, quantity))
                lead = Phrase("label.point", point=point) if first else None
                sides = (jump, jump.value, applied.named())
                lines.append(equation(label, *sides, lead=lead, link="row" if first else "and", check="jump"))
    rec.step("check", Phrase("joints.jumps", normal="N" in quantities), lines)


def _end_forces(rec: Recorder, state: State, end: End) -> tuple[list[Formula], list[Formula], Formula]:
    """What an interval's end does to the joint: terms along x, terms along y, and the counter-clockwise couple."""
    tangent = end.interval.tangent.times(end.sign)
    parts = ((state.at(end, "N"), tangent), (state.at(end, "Q"), tangent.left.times(-1)))
    along_x, along_y = (
        [times(signed(size, rec.given), signed(line[axis], rec.given)) for size, line in parts] for axis in (0, 1)
    )
    return along_x, along_y, times(end.sign, signed(state.at(end, "M"), rec.given))


def record_joints(rec: Recorder, state: State) -> None:
    structure, lines, pictures = state.structure, list[Equation](), list[Panel]()
    for point in structure.points:
        ends = [End(interval, point) for interval in structure.meeting[point]]
        actions, inner = state.skeleton.applied_at(point), [_end_forces(rec, state, end) for end in ends]
        sums = {
            "x": add([*(term for each in inner for term in each[0]), force_sum(state.skeleton, actions, "x")]),
            "y": add([*(term for each in inner for term in each[1]), force_sum(state.skeleton, actions, "y")]),
            "turn": add([*(each[2] for each in inner), force_sum(state.skeleton, actions, "turn")]),
        }
        lead: Phrase | None = Phrase("label.point", point=point)
        for axis, formula in sums.items():
            if not is_nought(formula):
                label = Phrase("label.joint_sum", axis=axis)
                lines.append(
                    equation(label, formula, 0, lead=lead, link="row" if lead else "and", check="joint-equilibrium")
                )
                lead = None
        corner = any(end.interval.tangent.cross(ends[0].interval.tangent) for end in ends)
        if corner and len(structure.beam_ends(point)) > 1 and len(pictures) < _MOST_PICTURES:
            pictures.append(_picture(rec, state, point, ends, actions))
    figure = Figure(pictures, Phrase("joints.caption")) if pictures else None
    rec.step("check", Phrase("joints.equilibrium"), lines, figure=figure)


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
                sign = 1 if value.at(rec.given.sample) > 0 else -1
                label = Phrase("label.flat", value=Quantity(value * sign, None))
                turn = sign * end.sign
                arrows.append(Arrow(face, line.times(sign) if line else None, label, turn, face=outward))
    return Sketch(state.structure, loads_of(actions), arrows, supports=False, intervals=(), joints=[point], stubs=stubs)
