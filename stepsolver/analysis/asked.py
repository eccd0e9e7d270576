"""Answers of a structure that are worked out, or given a name on the page, only because `find` asks for them."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.analysis.labels import name_of, named
from stepsolver.analysis.statics.intervals import DIMENSIONS
from stepsolver.analysis.statics.state import State
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import End, Point, S
from stepsolver.model.structure import Structure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Answer
from stepsolver.steps.step import Phrase


def file_asked(rec: Recorder, state: State) -> None:
    for key in rec.problem.find:
        answer = _internal_force(rec, state, key)
        if key not in rec.answers and answer is not None:
            rec.answers[key] = answer
        if key in rec.answers and key in rec.problem.asked and rec.answers[key].label is None:
            rec.answers[key] = answer or _with_label(rec, key)


def _with_label(rec: Recorder, key: str) -> Answer:
    answer, (head, _, tail) = rec.answers[key], key.rpartition(".")
    notation = rec.notation
    reactions = {
        "Rx": (notation.horizontal_reaction, "right"),
        "Ry": (notation.vertical_reaction, "up"),
        "Rm": (notation.moment, "ccw"),
        "R": ("R", None),
    }
    if tail in reactions:
        letter, sense = reactions[tail]
        return replace(answer, label=named(rec.names(letter, head)).standing_for(answer.value), sense=sense)
    if key == "degree":
        return replace(answer, label=Phrase("label.degree"))
    if tail == "x" and head in rec.answers:
        label = Phrase("label.place_of", x=rec.names("x"), name=rec.answers[head].label)
        return replace(answer, label=label.standing_for(answer.value))
    return answer


def _internal_force(rec: Recorder, state: State, key: str) -> Answer | None:
    """At a point; or on a straight run of intervals, which may be walked from either end."""
    body, _, end = key.rpartition(".") if key.endswith((".start", ".end")) else (key, "", "")
    head, _, quantity = body.rpartition(".")
    if quantity not in DIMENSIONS:
        return None
    points = {point.name: point for point in state.structure.points}
    if head in points and not end and state.structure.beam_ends(points[head]):
        value = _at_point(state, points[head], quantity)
        return Answer(
            value,
            DIMENSIONS[quantity],
            name_of(rec, quantity, head),
            source=_printed(state, state.structure.beam_ends(points[head])[0], quantity),
        )
    run = _run(state.structure, points, head)
    if not run or (not end and len(run) > 1):
        return None
    first, last = run[0].point, run[-1].far.point
    entry = run[-1] if end == "end" else run[0]
    function = _walking(state, entry, quantity)
    place, distance = {"start": (first, ZERO), "end": (last, entry.interval.length), "": (None, exact(S))}[end]
    label = Phrase("label.on_run", name=name_of(rec, quantity, first.name, last.name), point=place)
    value = function.subs({S: distance})
    if not end:
        return Answer(value, DIMENSIONS[quantity], label, source=value)
    turned = -1 if quantity == "M" and entry.sign < 0 else 1
    source = _printed(state, entry.far if end == "end" else entry, quantity) * turned
    return Answer(value, DIMENSIONS[quantity], label, source=source)


def _printed(state: State, end: End, quantity: str) -> Exact:
    """The end value of the function on the page."""
    if end.interval.bar:
        return state.at(end, quantity)
    coordinate, function = state.coordinates[end.interval], getattr(state.cuts[end.interval], quantity)
    return exact(function.value.subs({coordinate.symbol: coordinate.at_start if end.sign > 0 else coordinate.at_end}))


def _at_point(state: State, point: Point, quantity: str) -> Exact:
    ends = state.structure.beam_ends(point)
    values = [state.at(end, quantity) for end in ends]
    if any(value != values[0] for value in values):
        sides = [f"{end.interval.name}.{quantity}.{'start' if end.sign > 0 else 'end'}" for end in ends]
        raise UnsolvableError(f"{quantity} jumps at {point.name}.", f"Ask for {' or '.join(sides)}.", about="find")
    return values[0]


def _run(structure: Structure, points: dict[str, Point], name: str) -> list[End] | None:
    for cut in (place for place, character in enumerate(name) if character == "-"):
        first, second = points.get(name[:cut]), points.get(name[cut + 1 :])
        if first and second and first is not second and (run := structure.run(first, second)):
            return run
    return None


def _walking(state: State, entry: End, quantity: str) -> Exact:
    """As seen when walking through the interval from `entry`: M changes sign with the direction, Q and N do not."""
    function: Exact = getattr(state.forces[entry.interval], quantity)
    if entry.sign > 0:
        return function
    return function.subs({S: entry.interval.length - exact(S)}) * (-1 if quantity == "M" else 1)
