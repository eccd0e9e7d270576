"""The size of the force in a pin: at a support, or through a hinge."""

from __future__ import annotations

from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import End, Point
from stepsolver.model.keys import Key
from stepsolver.model.units import FORCE
from stepsolver.steps.formula import Formula, Radical, add
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.statics.actions import Unknown
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.topics import REACTIONS_FOUND, function_of, ordinates_of
from stepsolver.working.labels import name_of
from stepsolver.working.lines import found, lettered


def record_pin_forces(rec: Recorder, state: State) -> None:
    """R = √(H² + V²), and through a hinge the same from its H and V, or from N and Q beside it."""
    structure, opened = state.structure, False
    points = {point.name: point for point in structure.points}
    for key in (
        key for key in rec.problem.find if key.quantity in ("R", "hinge") and key.places[:1] and key.places[0] in points
    ):
        point = points[key.places[0]]
        forces = [each for each in structure.restraints if each.point is point and each.direction]
        if key.quantity == "R" and len(forces) != 2:
            continue
        if not opened:
            rec.heading("pin.heading")
            opened = True
        if key.quantity == "hinge":
            _record_hinge(rec, state, key, point)
            continue
        names = [state.skeleton.of_constraint[each].symbol for each in forces]
        parts = [lettered(name, state.reactions[each]) for name, each in zip(names, forces, strict=True)]
        _record_size(rec.resting_on(REACTIONS_FOUND, *names), key, "R", parts, Phrase("pin.support", point=point))


def _record_size(rec: Recorder, key: Key, letter: str, parts: list[Formula], phrase: Phrase) -> None:
    rec = rec.scoped()
    line = found(rec, rec.names(letter, *key.places), Radical(add(part**2 for part in parts)), FORCE)
    rec.step("resultant", phrase, [line])
    rec.answer(key, Answer(line.result, FORCE, line.defines))


def _record_hinge(rec: Recorder, state: State, key: Key, point: Point) -> None:
    structure = state.structure
    ends = [End(interval, point) for interval in structure.meeting[point]]
    bars = [end for end in ends if end.interval.bar]
    if len(bars) == 1 and len(structure.rigid_ends(point)) == len(ends) - 1:
        ends = bars  # a bar on a beam that runs through
    elif len(ends) != 2 or len(structure.rigid_ends(point)) == 2:
        cause = f"{point.name} is no hinge between two members, so {key} has no one value."
        raise UnsolvableError(cause, "Ask for N and Q at the end of a member, as in A-B.N.end.", about="find")
    squares = {end: state.at(end, "N") ** 2 + state.at(end, "Q") ** 2 for end in ends}
    if (greatest := rec.given.greatest(list(squares.values()))) is None:
        raise UnsolvableError(
            f"Which side of the pin at {point.name} carries more depends on the symbols.",
            "Give `values`.",
            about="find",
        )
    cut = next((end for end in ends if end in state.skeleton.cuts and squares[end] == greatest), None)
    sources = [action.source for action in state.skeleton.at_end.get(cut, ())] if cut else []
    if pair := [each for each in sources if isinstance(each, Unknown) and each.dimension == FORCE]:
        parts = [lettered(each.symbol, state.skeleton.values[each]) for each in pair]
        own = rec.resting_on(*(each.symbol for each in pair))
        _record_size(own, key, "F", parts, Phrase("pin.opened", point=point))
        return
    end = min((end for end in ends if squares[end] == greatest), key=lambda end: bool(state.at(end, "Q")))
    quantities = "N" if end.interval.bar else "NQ" if structure.has_axial_force else "Q"
    parts = [lettered(name_of(rec, quantity), state.at(end, quantity)) for quantity in quantities]
    needs = [topic for each in quantities for topic in (function_of(each, end.interval), ordinates_of(each))]
    phrase = Phrase("pin.hinge", point=point, member=end.interval, loaded=len(set(squares.values())) > 1)
    _record_size(rec.resting_on(*needs), key, "F", parts, phrase)
