"""Answers of a structure that are worked out, or given a name on the page, only because `find` asks for them."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import End, Point, S
from stepsolver.model.keys import Key
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.labels import name_of, named


def file_asked(rec: Recorder, state: State) -> None:
    """File each answer in `find` that the working has not filed, and label those that lack a name."""
    for key in rec.problem.find:
        filed, force = rec.answers.get(key), _internal_force(rec, state, key)
        if filed is None and force is not None:
            rec.answer(key, force)
        elif filed is not None and filed.label is None and (key in rec.problem.asked or rec.problem.worded):
            rec.answer(key, force or _with_label(rec, key, filed))


def _with_label(rec: Recorder, key: Key, answer: Answer) -> Answer:
    notation = rec.notation
    reactions = {
        "Rx": (notation.horizontal_reaction, "right"),
        "Ry": (notation.vertical_reaction, "up"),
        "Rm": (notation.moment, "ccw"),
        "R": ("R", None),
    }
    if key.quantity in reactions:
        letter, sense = reactions[key.quantity]
        return replace(answer, label=named(rec.names(letter, *key.places)).standing_for(answer.value), sense=sense)
    if key.quantity == "degree":
        return replace(answer, label=Phrase("label.degree"))
    if key.position:
        label = Phrase("label.place_of", x=rec.names("x"), name=rec.answers[key._replace(position=False)].label)
        return replace(answer, label=label.standing_for(answer.value))
    return answer


def _internal_force(rec: Recorder, state: State, key: Key) -> Answer | None:
    """At a point; or on a straight run of intervals, which may be walked from either end."""
    quantity, end = key.quantity, key.end
    by_name = {point.name: point for point in state.structure.points}
    points = [by_name[name] for name in key.places if name in by_name]
    if quantity not in DIMENSIONS or not points or len(set(points)) < len(key.places):
        return None
    if len(points) == 1:
        ends = state.structure.beam_ends(points[0])
        if not ends:
            return None
        value, name = _at_point(state, points[0], quantity), name_of(rec, quantity, *key.places)
        return Answer(value, DIMENSIONS[quantity], name, source=_printed(state, ends[0], quantity))
    run = state.structure.run(*points)
    if not run or (not end and len(run) > 1):
        return None
    return _on_run(rec, state, run, quantity, end)


def _on_run(rec: Recorder, state: State, run: list[End], quantity: str, end: str) -> Answer:
    """N, Q or M at the "start" or "end" of a run; with neither, as a function of S."""
    first, last = run[0].point, run[-1].far.point
    entry = section = run[0]
    if end == "end":
        entry, section = run[-1], run[-1].far
    function = _walking(state, entry, quantity)
    place, distance = {"start": (first, ZERO), "end": (last, entry.interval.length), "": (None, exact(S))}[end]
    label = Phrase("label.on_run", name=name_of(rec, quantity, first.name, last.name), point=place)
    value = function.subs({S: distance})
    if not end:
        return Answer(value, DIMENSIONS[quantity], label, source=value)
    source = _printed(state, section, quantity)
    if quantity == "M":
        source = source * entry.sign
    return Answer(value, DIMENSIONS[quantity], label, source=source)


def _printed(state: State, end: End, quantity: str) -> Exact:
    """The end value of the function on the page."""
    if end.interval.bar:
        return state.at(end, quantity)
    coordinate, function = state.coordinates[end.interval], getattr(state.cuts[end.interval], quantity)
    place = coordinate.at_start if end.sign > 0 else coordinate.at_end
    return exact(function.value.subs({coordinate.symbol: place}))


def _at_point(state: State, point: Point, quantity: str) -> Exact:
    """The value that all the beam ends at a point share. Refuses a quantity that jumps there."""
    ends = state.structure.beam_ends(point)
    values = [state.at(end, quantity) for end in ends]
    if any(value != values[0] for value in values):
        words = {1: "start", -1: "end"}
        sides = [f"{end.interval.name}.{quantity}.{words[end.sign]}" for end in ends]
        raise UnsolvableError(f"{quantity} jumps at {point.name}.", f"Ask for {' or '.join(sides)}.", about="find")
    return values[0]


def _walking(state: State, entry: End, quantity: str) -> Exact:
    """As seen when walking through the interval from `entry`: M changes sign with the direction, Q and N do not."""
    function: Exact = getattr(state.forces[entry.interval], quantity)
    if entry.sign > 0:
        return function
    mirrored = function.subs({S: entry.interval.length - exact(S)})
    if quantity == "M":
        return -mirrored
    return mirrored
