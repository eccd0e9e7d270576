"""The elastic line on each interval, its largest deflection, and the check of its curvature against M."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.roots import Root, sign_changes
from stepsolver.analysis import extremes, labels
from stepsolver.analysis.deflection.beam import reference_stiffness
from stepsolver.analysis.deflection.kinematics import curvature_of_axis
from stepsolver.analysis.labels import name_of
from stepsolver.analysis.statics.coordinates import Coordinate, along_x
from stepsolver.analysis.statics.results import place_note
from stepsolver.analysis.statics.state import State
from stepsolver.model.geometry import Interval, S, Vector
from stepsolver.model.units import DEFLECTION, LENGTH, RIGIDITY
from stepsolver.steps.formula import Captioned, Formula, in_powers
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


def record_line(rec: Recorder, state: State, shape: Mapping[Interval, Vector], source: str) -> None:
    name, lines = rec.names(rec.notation.deflection), []
    stiffness = reference_stiffness(state.structure, rec.given)
    for interval in state.structure.beams:
        coordinate = _coordinate(state, interval)
        function = _written(_across(rec, interval, shape[interval]) * stiffness.value, coordinate)
        label = Phrase("label.scaled", factor=stiffness, label=labels.of(name, coordinate.symbol))
        lines.append(equation(label, function, lead=Phrase("label.on_interval", interval=interval)))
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
            condition = in_powers(
                (coordinate.from_local(slope) * sign * stiffness.value).subs({coordinate.symbol: exact(place)}),
                place,
                coordinate.at_start,
            )
            lines = [
                equation(Phrase("label.scaled", factor=stiffness, label=labels.of(name, place, 1)), condition, 0),
                equation(place, where, dimension=LENGTH, link="then"),
                equation(
                    labels.of(name, place),
                    function.subs({S: root.place}) * sign,
                    dimension=DEFLECTION,
                    sense=sense,
                    link="and",
                ),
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
    structure, name, lines = state.structure, rec.names(rec.notation.deflection), []
    for interval in structure.beams:
        coordinate, rigidity = _coordinate(state, interval), structure.rigidity[interval]
        bending = derivative(derivative(_across(rec, interval, shape[interval]), S), S) * rigidity.bending
        extra = {"heated": bool(structure.imposed_curvature(interval)), "sheared": rigidity.shear is not None}
        caption = Phrase("largest.moment", name=name_of(rec, "M"), x=coordinate.symbol, up=rec.notation.up, **extra)
        expected = coordinate.from_local(curvature_of_axis(state, interval) * rigidity.bending * rec.notation.up)
        label = Phrase("label.scaled", factor=Phrase("label.stiffness"), label=labels.of(name, coordinate.symbol, 2))
        lead = Phrase("label.on_interval", interval=interval)
        lines.append(
            equation(label, _written(bending, coordinate), Captioned(caption, expected), lead=lead, check="curvature")
        )
    rec.step("check", Phrase("largest.check"), lines)
