"""The elastic line on each interval, its largest deflection, and the check of its curvature against M."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.roots import Root, sign_changes
from stepsolver.analysis import extremes
from stepsolver.analysis.deflection.beam import reference_stiffness
from stepsolver.analysis.labels import name_of
from stepsolver.analysis.statics.coordinates import Coordinate, along_x
from stepsolver.analysis.statics.results import place_note
from stepsolver.analysis.statics.state import State
from stepsolver.model.geometry import Interval, S, Vector
from stepsolver.model.units import DEFLECTION, LENGTH, RIGIDITY
from stepsolver.steps.formula import Captioned, Formula, add, in_powers, num, termwise, times
from stepsolver.steps.functions import Function, as_term
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Answer
from stepsolver.steps.step import Phrase, Quantity, equation


@dataclass(frozen=True)
class Survey:
    """Where a component of the displacement may be largest; `complete` unless a root has no closed form."""

    functions: Mapping[Interval, Exact]
    candidates: list[extremes.Candidate]
    complete: bool


def _coordinate(state: State, interval: Interval) -> Coordinate:
    return along_x(interval) if state.structure.level else Coordinate(interval, S, ZERO, exact(1))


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


def record_line(rec: Recorder, state: State, shape: Mapping[Interval, Vector], source: str) -> None:
    lines, stiffness = [], reference_stiffness(state.structure, rec.given)
    for interval in state.structure.beams:
        curve = _curve(rec, state, interval, shape[interval])
        found = _coordinate(state, interval).from_local(_across(rec, interval, shape[interval]))
        label = curve.scaled().standing_for(found * stiffness.value)
        lines.append(equation(label, curve.body, lead=Phrase("label.on_interval", interval=interval)))
    value = Quantity(stiffness.value, RIGIDITY) if isinstance(stiffness, Captioned) and source == "strains" else None
    rec.step(
        "elastic_line",
        Phrase("largest.line", source=source, level=state.structure.level, up=rec.notation.up, value=value),
        lines,
    )


def survey(rec: Recorder, state: State, shape: Mapping[Interval, Vector], axis: int) -> Survey:
    """Looks at the ends of every interval, and at each place where the displacement turns."""
    functions = {interval: vector[axis] for interval, vector in shape.items()}
    peaks: dict[Interval, list[Root]] = {}
    complete, level = True, state.structure.level and axis == 1
    name = rec.names(rec.notation.deflection if axis else "u")
    sign, sense = (rec.notation.up, "up" if rec.notation.up > 0 else "down") if axis else (1, "right")
    stiffness = reference_stiffness(state.structure, rec.given)
    for interval, function in functions.items():
        slope, coordinate = derivative(function, S), _coordinate(state, interval)
        roots = sign_changes(slope, S, ZERO, interval.length, rec.given)
        complete &= roots is not None
        peaks[interval] = roots or []
        for root in peaks[interval]:
            own, place = rec.scoped(), rec.names(coordinate.symbol.name, 0)
            where = coordinate.of_distance(root.place)
            own.let(place, where)
            whole = coordinate.from_local(function) * sign * stiffness.value
            curve = Function(name, coordinate.symbol, num(whole), stiffness)
            turning = derivative(whole, coordinate.symbol).subs({coordinate.symbol: exact(place)})
            value = function.subs({S: root.place}) * sign
            lines = [
                equation(curve.scaled(place, 1), in_powers(turning, place, coordinate.at_start), 0),
                equation(place, where, dimension=LENGTH, link="then"),
                equation(curve.at(place), value, dimension=DEFLECTION, sense=sense, link="and"),
            ]
            own.step(
                "extremum",
                Phrase("largest.turning", interval=interval, certain=root.certain, level=level, place=place),
                lines,
            )
    if not complete:
        rec.remark("largest.no_closed_root")
    return Survey(functions, extremes.candidates(functions, peaks), complete)


def file_extremes(rec: Recorder, state: State, found: Survey, axis: int) -> dict[str, extremes.Candidate]:
    """The signed extremes as answers. Returns those whose place is settled, by key."""
    component, settled = ("ux", "uy")[axis], {}
    for sign, word in ((1, "max"), (-1, "min")) if found.complete else ():
        best = extremes.leaders(found.candidates, sign, rec.given)
        if len(best) > 1:
            rec.answer(
                f"{component}.{word}", Answer(extremes.undecided_extreme(best, found.functions, sign), DEFLECTION)
            )
        else:
            settled[f"{component}.{word}"] = best[0]
    sizes = [(rec.given.sign(each.value) or 0) * each.value for each in settled.values()]
    order = rec.given.sign(sizes[0] - sizes[1]) if sizes[1:] else None
    largest = list(settled)[order != 1] if order is not None else None
    up = rec.notation.up if axis else 1
    sense = ("up" if up > 0 else "down") if axis else "right"
    for key, best_one in settled.items():
        word = "max" if key == largest or (key.endswith("max")) == (up > 0) else "min"
        shown = bool(best_one.value) and (
            key == largest or largest is None or {key, f"{key}.x"} & set(rec.problem.find)
        )
        word = (
            word
            if key == largest or largest is None
            else "min"
            if (largest.endswith("max")) == (up > 0)
            else "opposite"
        )
        label = Phrase("label.extreme", name=rec.names(rec.notation.deflection if axis else "u"), word=word)
        label = extremes.label(label, best_one, found.candidates, 1 if key.endswith("max") else -1, up)
        answer = Answer(best_one.value, DEFLECTION, label, sense, up)
        rec.answer(key, answer, bool(shown), place_note(state, best_one))
        rec.answer(f"{key}.x", Answer(best_one.x, LENGTH))
        if key == largest and best_one.value:
            line = equation(
                label, best_one.value * up, dimension=DEFLECTION, sense=sense, note=place_note(state, best_one)
            )
            rec.step("extremum", Phrase("largest.result"), [line])
    if found.complete and largest is None:
        rec.remark("largest.undecided")
    return settled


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
