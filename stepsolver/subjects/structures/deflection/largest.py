"""The elastic line on each interval, its largest deflection, and the check of its curvature against M."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.roots import Root, sign_changes
from stepsolver.model.geometry import Interval, S, Vector
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.units import DEFLECTION, LENGTH
from stepsolver.steps.formula import Captioned, Formula, add, in_powers, num, termwise, times
from stepsolver.steps.functions import Function, as_term
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.answers import TRANSLATIONS
from stepsolver.subjects.structures.deflection.beam import ElasticLine, divided, quoted_stiffness, reference_stiffness
from stepsolver.subjects.structures.deflection.reading_off import record_turning_point
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.coordinates import Coordinate, along_x
from stepsolver.subjects.structures.statics.results import place_note
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.working import extremes
from stepsolver.working.labels import name_of


@dataclass(frozen=True)
class Survey:
    """Where a component of the displacement may be largest; `complete` unless a root has no closed form."""

    component: str
    functions: Mapping[Interval, Exact]
    candidates: list[extremes.Candidate]
    complete: bool
    turning_points: Mapping[Interval, list[Root]]


def _coordinate(state: State, interval: Interval) -> Coordinate:
    if state.structure.level:
        return along_x(interval)
    return Coordinate(interval, S, ZERO, exact(1))


def _written(function: Exact, coordinate: Coordinate) -> Formula:
    return in_powers(coordinate.from_local(function), coordinate.symbol, coordinate.at_start)


def _across(rec: Recorder, interval: Interval, shape: Vector) -> Exact:
    """The deflection at right angles to the member, in the notation's sign."""
    return interval.tangent.cross(shape) * rec.notation.up


def _curve(rec: Recorder, state: State, interval: Interval, shape: Vector) -> Function:
    """EI·w on an interval, as the page prints it. EI is the same reference on all intervals."""
    coordinate, stiffness = _coordinate(state, interval), reference_stiffness(state.structure, rec.given)
    body = _written(_across(rec, interval, shape) * stiffness.value, coordinate)
    return Function(rec.names(rec.notation.deflection), coordinate.symbol, body, stiffness)


def record_line(rec: Recorder, state: State, shape: Mapping[Interval, Vector], explanation: Phrase) -> None:
    """EI·w on each interval."""
    lines, stiffness = [], reference_stiffness(state.structure, rec.given)
    for interval in state.structure.beams:
        curve = _curve(rec, state, interval, shape[interval])
        found = _coordinate(state, interval).from_local(_across(rec, interval, shape[interval]))
        label = curve.scaled().standing_for(found * stiffness.value)
        lines.append(equation(label, curve.body, lead=Phrase("label.on_interval", interval=interval)))
    rec.step("elastic_line", explanation, lines)


def from_the_strains(rec: Recorder, structure: Structure) -> Phrase:
    """The explanation of a shape that no method of the elastic line has found."""
    value = quoted_stiffness(reference_stiffness(structure, rec.given))
    return Phrase("largest.from_the_strains", level=structure.level, up=rec.notation.up, value=value)


class _Component(NamedTuple):
    """How u or w is written: its letter, the factor to the notation's sign, and where a positive one points."""

    letter: str
    sign: int
    sense: str


def _component(rec: Recorder, component: str) -> _Component:
    if component == "uy":
        return _Component(rec.notation.deflection, rec.notation.up, rec.notation.deflection_positive)
    return _Component("u", 1, "right")


def survey(rec: Recorder, shape: Mapping[Interval, Vector], component: str) -> Survey:
    """Looks at the ends of every interval, and at each place where the displacement turns: w′(x₀) = 0."""
    axis = TRANSLATIONS.index(component)
    functions = {interval: vector[axis] for interval, vector in shape.items()}
    peaks: dict[Interval, list[Root]] = {}
    complete = True
    for interval, function in functions.items():
        roots = sign_changes(derivative(function, S), S, ZERO, interval.length, rec.given)
        complete &= roots is not None
        peaks[interval] = roots or []
    return Survey(component, functions, extremes.candidates(functions, peaks), complete, peaks)


def record_turning_points(rec: Recorder, state: State, found: Survey, line: ElasticLine | None) -> None:
    """From the `line` of a method if there is one, and else from the shape that the strains give."""
    roots = [(interval, root) for interval, each in found.turning_points.items() for root in each]
    for number, (interval, root) in enumerate(roots, 1):
        if line:
            place = rec.names("x", f"m{number}" if roots[1:] else "m")
            record_turning_point(rec.scoped(), line, interval, root, place)
        else:
            _record_turning_point(rec.scoped(), state, found.component, interval, found.functions[interval], root)
    if not found.complete:
        rec.remark("largest.no_closed_root")


def record_rivals(rec: Recorder, line: ElasticLine, known: Collection[Target]) -> list[Topic]:
    """The deflection at each point where it may be largest: a free end, a hinge, a support that moves, a level tangent.

    Returns what the comparison rests on. The `known` ones are on the page already.
    """
    structure, topics = line.beam.structure, []
    for point in structure.points:
        deflection, slope = Target(point, "uy"), Target(point, "rz")
        if not line.of(deflection):
            continue
        if point in (structure.points[0], structure.points[-1], *structure.hinges, *structure.support_at):
            needed = [deflection]
        elif not line.of(slope):
            needed = [slope, deflection]
            rec.remark("largest.level_at", point=point)
        else:
            continue
        topics += line.read(rec, [target for target in needed if target not in known])
    return topics


def _record_turning_point(
    rec: Recorder, state: State, component: str, interval: Interval, function: Exact, root: Root
) -> None:
    """EI·w′(x₀) = 0, so x₀, and w(x₀)."""
    letter, sign, sense = _component(rec, component)
    coordinate, stiffness = _coordinate(state, interval), reference_stiffness(state.structure, rec.given)
    place, where = rec.names(coordinate.symbol.name, 0), coordinate.of_distance(root.place).subs(root.values)
    rec.let(place, where)
    whole = coordinate.from_local(function) * sign * stiffness.value
    curve = Function(rec.names(letter), coordinate.symbol, num(whole), stiffness)
    turning = derivative(whole, coordinate.symbol).subs({coordinate.symbol: exact(place)})
    value = root.value_of(function, S) * sign
    lines = [
        equation(curve.scaled(place, 1), in_powers(turning, place, coordinate.at_start), 0),
        equation(place, where, dimension=LENGTH, link="then"),
        equation(curve.at(place), value, dimension=DEFLECTION, sense=sense, link="and"),
    ]
    level = state.structure.level and component == "uy"
    phrase = Phrase("largest.turning", interval=interval, certain=root.certain, level=level, place=place)
    rec.step("extremum", phrase, lines)


class Peak(NamedTuple):
    """An extreme whose place is settled. It is `shown` if it stands in the box of answers."""

    key: Key
    place: extremes.Candidate
    shown: bool
    largest: bool
    result: Equation


def file_extremes(rec: Recorder, state: State, found: Survey) -> list[Peak]:
    """The signed extremes as answers."""
    if not found.complete:
        return []
    settled = {}
    for word, sign in EXTREMES.items():
        best, key = extremes.leaders(found.candidates, sign, rec.given), Key(found.component, extreme=word)
        if len(best) > 1:
            rec.answer(key, Answer(extremes.undecided_extreme(best, found.functions, sign), DEFLECTION))
        else:
            settled[key] = best[0]
    largest = _largest_in_size(settled, rec.given)
    return [_file_peak(rec, state, found, (key, place), largest) for key, place in settled.items()]


def record_result(rec: Recorder, state: State, found: Survey, peaks: list[Peak], compared: bool) -> None:
    """The extremes that go into the box of answers. They are `compared` if all their rivals are on the page."""
    if found.complete and not any(peak.largest for peak in peaks):
        rec.remark("largest.undecided")
    shown = sorted((peak for peak in peaks if peak.shown), key=lambda peak: not peak.largest)
    if shown and compared:
        record_stiffness(rec, state.structure, "EI")
    for peak in shown:
        line = peak.result
        if compared:
            sides = divided(line.result, reference_stiffness(state.structure, rec.given))
            line = replace(line, written=(line.written[0], *sides))
        rec.step("extremum", Phrase("largest.result", largest=peak.largest, compared=compared), [line])


def _largest_in_size(settled: Mapping[Key, extremes.Candidate], given: Assumptions) -> Key | None:
    if len(settled) < 2:
        return None
    greatest, least = ((given.sign(each.value) or 0) * each.value for each in settled.values())
    order = given.sign(greatest - least)
    if order is None:
        return None
    first, second = settled
    return first if order == 1 else second


def _file_peak(
    rec: Recorder, state: State, found: Survey, extreme: tuple[Key, extremes.Candidate], largest: Key | None
) -> Peak:
    key, place = extreme
    letter, up, sense = _component(rec, found.component)
    # The largest in size is called w_max, whatever its sign.
    positive = EXTREMES[key.extreme] == up
    if key == largest or (largest is None and positive):
        word = "max"
    elif positive:
        word = "opposite"
    else:
        word = "min"
    label = Phrase("label.extreme", name=rec.names(letter), word=word)
    label = extremes.label(label, place, found.candidates, EXTREMES[key.extreme], up)
    asked = not {key, key._replace(position=True)}.isdisjoint(rec.problem.find)
    shown, note = bool(place.value) and (largest in (key, None) or asked), place_note(state, place)
    shown = shown and (asked or not state.structure.family)  # in terms of an I that is still to be chosen
    rec.answer(key, Answer(place.value, DEFLECTION, label, sense, up), shown, note)
    rec.answer(key._replace(position=True), Answer(place.x, LENGTH))
    line = equation(label, place.value * up, dimension=DEFLECTION, sense=sense, note=note)
    return Peak(key, place, shown, key == largest, line)


def record_curvature_check(rec: Recorder, state: State, shape: Mapping[Interval, Vector]) -> None:
    """The printed line, differentiated twice, gives M scaled to the reference EI, and any heat and shear strain."""
    structure, lines = state.structure, []
    for interval in structure.beams:
        coordinate, rigidity = _coordinate(state, interval), structure.rigidity[interval]
        curve, forces = _curve(rec, state, interval, shape[interval]), state.forces[interval]
        assert curve.factor is not None
        moment, shear = (
            Function(name_of(rec, quantity), coordinate.symbol, num(coordinate.from_local(getattr(forces, quantity))))
            for quantity in "MQ"
        )
        terms = [times(coordinate.from_local(curve.factor.value / rigidity.bending), moment.term())]
        if interval in structure.rigid_beams:
            terms = []
        if heat := structure.imposed_curvature(interval):
            terms.append(times(curve.factor, Captioned(Phrase("temperature.curvature"), heat)))
        if rigidity.shear is not None:
            against = coordinate.from_local(rigidity.shear)
            terms.append(-times(curve.factor, as_term(shear.at(None, 1))) / against)
            terms.append(times(derivative(against, coordinate.symbol) / against**2, curve.factor, shear.term()))
        bending = derivative(derivative(curve.body.value, curve.variable), curve.variable)
        sides = (in_powers(bending, curve.variable, coordinate.at_start), termwise(add(terms), rec.notation.up))
        lead = Phrase("label.on_interval", interval=interval)
        lines.append(equation(curve.scaled(None, 2), *sides, lead=lead, check="curvature"))
    stepped = len({structure.rigidity[interval].bending for interval in structure.beams}) > 1
    varies = stepped or any(S in structure.rigidity[interval].bending.symbols for interval in structure.beams)
    rec.step("check", Phrase("largest.check", varies=varies), lines)
