"""The answers and diagrams of a structure's statics."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, Exact, total
from stepsolver.model.geometry import End, Interval, Point, S
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.units import FORCE, LENGTH, MOMENT
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.answers import at_point, on_member
from stepsolver.subjects.structures.pictures import Diagram, Sketch
from stepsolver.subjects.structures.question import asks_for_bending_alone, asks_for_statics
from stepsolver.subjects.structures.statics.angles import is_slanted
from stepsolver.subjects.structures.statics.coordinates import dimensioned_from, spans_left_to_right
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS, IntervalWork
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.topics import (
    BARS_SUPERPOSED,
    REACTIONS_FOUND,
    diagram_of,
    extremes_of,
    functions_of,
)
from stepsolver.working import extremes, labels
from stepsolver.working.labels import ends_of, name_of
from stepsolver.working.terms import size_of

Works = Mapping[Interval, IntervalWork]

_MOST_PLACES = 3  # of one extreme, in the box


def file_answers(rec: Recorder, state: State, works: Works) -> None:
    """File the reactions now; the internal forces and their extremes are filed when they are needed."""
    _file_reactions(rec, state)
    rec.postpone(lambda later: _file_internal_forces(later, state), gives_answers=True)
    for quantity in "MQN":
        rec.if_needed(extremes_of(quantity)).postpone(
            partial(_file_extremes, state=state, works=works, quantity=quantity), gives_answers=True
        )


def _boxed(rec: Recorder) -> Recorder:
    """Where something is asked, the box holds that alone."""
    if asks_for_statics(rec.problem):
        return rec
    return rec.in_full()


def _file_reactions(rec: Recorder, state: State) -> None:
    for support in state.structure.supports:
        point = support.point
        for axis, component in enumerate(("Rx", "Ry")):
            parts = (state.reactions[r] * r.direction[axis] for r in support.restraints if r.direction)
            rec.answer(at_point(point, component), Answer(total(parts), FORCE))
        rec.answer(at_point(point, "Rm"), Answer(ZERO, MOMENT))
        forces = [restraint for restraint in support.restraints if restraint.direction]
        if len(forces) == 1:
            rec.answer(at_point(point, "R"), Answer(state.reactions[forces[0]], FORCE))
        for restraint in support.restraints:
            unknown, value = state.skeleton.of_constraint[restraint], state.reactions[restraint]
            sign = -1 if unknown.sense in ("left", "down") else 1
            answer = Answer(value * sign, unknown.dimension, unknown.symbol, unknown.sense, sign)
            _boxed(rec).answer(at_point(point, restraint.component), answer, headline=True)


def _file_internal_forces(rec: Recorder, state: State) -> None:
    for interval, forces in state.forces.items():
        for quantity, function in forces._asdict().items():
            dimension, key = DIMENSIONS[quantity], on_member(interval, quantity)
            if interval.bar and quantity == "N":
                answer = Answer(function, FORCE, name_of(rec, "N", *ends_of(interval)), "tension")
                if rec.has(BARS_SUPERPOSED):
                    answer = replace(answer, source=state.skeleton.values[state.skeleton.of_constraint[interval]])
                _boxed(rec).answer(key, answer, headline=True)
            else:
                rec.answer(key, Answer(function, dimension))
            for point, end in zip(interval.ends, ("start", "end"), strict=True):
                rec.answer(key._replace(end=end), Answer(state.at(End(interval, point), quantity), dimension))


def _file_extremes(rec: Recorder, state: State, works: Works, quantity: str) -> None:
    functions = {interval: getattr(forces, quantity) for interval, forces in state.forces.items()}
    roots = {interval: work.peaks(quantity) for interval, work in works.items()}
    if None in roots.values():
        return
    found = extremes.candidates(functions, {interval: each or () for interval, each in roots.items()})
    for word, sign in EXTREMES.items():
        key, name = Key(quantity, extreme=word), name_of(rec, quantity)
        best = extremes.leaders(found, sign, rec.given)
        if len(best) > 1:
            rec.answer(key, Answer(extremes.undecided_extreme(best, functions, sign), DIMENSIONS[quantity]))
            if quantity == "M" and sum(rec.given.sign(each.value * sign) not in (0, -1) for each in best) > 1:
                rec.remark("results.undecided", name=name, word=word)
            continue
        shown = bool(state.structure.beams) and rec.given.sign(best[0].value) == sign
        label = extremes.label(Phrase("label.extreme", name=name, word=word), best[0], found, sign)
        # An extreme of Q or N at a point is read off its diagram at a glance.
        boxed = rec.in_full() if quantity != "M" and (best[0].interval.bar or _point_at(best[0])) else _boxed(rec)
        note = _tied_places(state, best[0], found, functions)
        if quantity == "M" and key in rec.problem.find and _shear_turns(state, best[0]) and note.key != "results.tied":
            note = Phrase("results.shear_turns", place=note)
        boxed.answer(key, Answer(best[0].value, DIMENSIONS[quantity], label), shown, note)
        rec.answer(key._replace(position=True), Answer(best[0].x, LENGTH))


def _shear_turns(state: State, candidate: extremes.Candidate) -> bool:
    """Whether Q jumps through zero at the point, which is the reason for a peak of M there."""
    point = _point_at(candidate)
    ends = state.structure.beam_ends(point) if point else []
    signs = {state.skeleton.rec.given.sign(state.at(end, "Q")) for end in ends}
    return len(ends) == 2 and ends[0].sign != ends[1].sign and signs == {1, -1}


def _tied_places(
    state: State, best: extremes.Candidate, found: Iterable[extremes.Candidate], functions: Mapping[Interval, Exact]
) -> Phrase:
    """Every place where the extreme is reached, as at both knees of a symmetric frame."""
    level = [beam for beam in state.structure.beams if functions[beam] == best.value]
    covered = {point for beam in level for point in beam.ends}
    notes: dict[object, Phrase] = {beam: Phrase("results.all_along", interval=beam) for beam in level}
    for each in (best, *found):
        point = _point_at(each)
        if each.certain and each.value == best.value and each.interval not in level and point not in covered:
            place = each.interval if each.interval.bar else point or (each.interval, each.distance)
            notes.setdefault(place, _extreme_note(state, each, functions))
    if len(notes) < 2:
        return next(iter(notes.values()), None) or _extreme_note(state, best, functions)
    return Phrase("results.tied", places=list(notes.values())[:_MOST_PLACES], more=len(notes) > _MOST_PLACES)


def _extreme_note(state: State, best: extremes.Candidate, functions: Mapping[Interval, Exact]) -> Phrase:
    note, point = place_note(state, best), _point_at(best)
    ends = state.structure.beam_ends(point) if point else []
    if any(functions[end.interval].subs({S: end.interval.distance_to(end.point)}) != best.value for end in ends):
        if state.structure.level:
            return Phrase("results.beside", point=point, left=point is best.interval.end)
        return Phrase("members.end_of", interval=best.interval, place=note)
    return note


def _point_at(candidate: extremes.Candidate) -> Point | None:
    """The end of a beam at which the candidate lies, if it lies at one."""
    interval = candidate.interval
    if interval.bar:
        return None
    if not candidate.distance:
        return interval.start
    if candidate.distance == interval.length:
        return interval.end
    return None


def place_note(state: State, candidate: extremes.Candidate) -> Phrase:
    """Where an extreme lies."""
    interval, point = candidate.interval, _point_at(candidate)
    values = state.skeleton.rec.given.values
    origin, along = interval.start, candidate.distance
    backward = interval in _measured_backward(state)
    if not (point or interval.bar):
        ((_, dimensioned),) = dimensioned_from(interval, [along], backward, state.skeleton.rec.given)
        backward = bool(dimensioned)
    if backward:
        origin, along = interval.end, interval.length - along
    if slanted := is_slanted(interval):
        along *= size_of(interval.tangent.x, state.skeleton.rec.given)
    x, distance = (Quantity(length.subs(values), LENGTH) for length in (candidate.x, along))
    return Phrase(
        "results.place",
        point=point,
        interval=interval,
        x=x,
        distance=distance,
        origin=origin,
        slanted=slanted,
        level=spans_left_to_right(state.skeleton),
    )


def diagram(
    rec: Recorder, state: State, quantity: str, title: Phrase | None = None, works: Works | None = None
) -> Diagram:
    """The diagram of N, Q or M, with its peaks marked: those of `works`, or else each parabola's vertex."""
    ordinates: dict[Interval, Exact] = {
        interval: getattr(forces, quantity) for interval, forces in state.forces.items()
    }
    side = -1 if quantity == "M" and rec.notation.moment_side == "tension" else 1
    marks = {}
    if works is None:
        for interval, ordinate in ordinates.items():
            powers = list(coefficients(ordinate, S) or ())
            if len(powers) == 3:
                marks[interval] = [-powers[1] / (2 * powers[2])]
    else:
        for interval, work in works.items():
            marks[interval] = [root.place for root in work.peaks(quantity) or ()]
    dimension = state.skeleton.shown_dimension(DIMENSIONS[quantity])
    return Diagram(
        state.structure,
        title or labels.named(name_of(rec, quantity)),
        ordinates,
        dimension,
        side,
        marks,
        either_side=quantity == "N",
        backward=_measured_backward(state),
        final=works is not None,
    )


def _measured_backward(state: State) -> list[Interval]:
    """The members of a frame whose coordinate starts at their end."""
    coordinates = () if state.structure.level else state.coordinates.values()
    return [coordinate.interval for coordinate in coordinates if not coordinate.forward]


def _shape_varies(state: State) -> bool:
    """Whether the symbols change the proportions of the diagrams, and not only their scale."""
    beams = state.structure.beams
    moments = [state.forces[beam].M.subs({S: beam.length * share / 7}) for beam in beams for share in (1, 3, 6)]
    for values in ([beam.length for beam in beams], list(filter(None, moments))):
        if any((value / values[0]).symbols for value in values):
            return True
    return False


def record_diagrams(rec: Recorder, state: State, quantities: str, works: Works) -> None:
    """Draw the diagrams, with the claim that each shows the function that was printed."""
    structure = state.structure
    if asks_for_bending_alone(rec.problem):
        quantities = quantities.replace("N", "")
    panels: list[Panel] = []
    if structure.level:
        panels.append(Sketch(structure, structure.loads))
    diagrams = [diagram(rec, state, quantity, works=works) for quantity in quantities[::-1]]
    caption = Phrase(
        "results.diagrams", either_side=not structure.level, sample=not rec.given.values and _shape_varies(state)
    )
    drawn = [
        Assertion(coordinate.from_local(panel.ordinates[interval]), getattr(state.cuts[interval], quantity).value)
        for panel, quantity in zip(diagrams, quantities[::-1], strict=True)
        for interval, coordinate in state.coordinates.items()
    ]
    rec = rec.if_needed(*map(diagram_of, quantities)).resting_on(*functions_of(quantities, structure.beams))
    rec = rec.resting_on(REACTIONS_FOUND, *map(extremes_of, quantities), *map(diagram_of, quantities))
    rec.step("diagram", None, figure=Figure([*panels, *diagrams], caption.claiming(*drawn)))
