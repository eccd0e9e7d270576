"""The answers and diagrams of a structure's statics."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, Exact, total
from stepsolver.algebra.roots import Root
from stepsolver.analysis import extremes, labels
from stepsolver.analysis.labels import ends_of, name_of
from stepsolver.analysis.statics.intervals import DIMENSIONS
from stepsolver.analysis.statics.state import State
from stepsolver.model.geometry import End, Interval, S
from stepsolver.model.units import FORCE, LENGTH, MOMENT
from stepsolver.steps.formula import Known
from stepsolver.steps.pictures import Diagram, Figure, Panel, Sketch
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Answer
from stepsolver.steps.step import Cell, Claim, Phrase, Quantity, Table

Peaks = Mapping[Interval, Mapping[str, Sequence[Root] | None]]


def file_reactions(rec: Recorder, state: State) -> None:
    for support in state.structure.supports:
        name = support.point.name
        for axis, component in enumerate(("Rx", "Ry")):
            parts = (state.reactions[r] * r.direction[axis] for r in support.restraints if r.direction)
            rec.answer(f"{name}.{component}", Answer(total(parts), FORCE))
        rec.answer(f"{name}.Rm", Answer(ZERO, MOMENT))
        forces = [restraint for restraint in support.restraints if restraint.direction]
        if len(forces) == 1:
            rec.answer(f"{name}.R", Answer(state.reactions[forces[0]], FORCE))
        for restraint in support.restraints:
            unknown, value = state.skeleton.of_constraint[restraint], state.reactions[restraint]
            sign = -1 if unknown.sense in ("left", "down") else 1
            answer = Answer(value * sign, unknown.dimension, unknown.symbol, unknown.sense, sign)
            rec.answer(f"{name}.{restraint.component}", answer, headline=True)


def file_internal_forces(rec: Recorder, state: State, peaks: Peaks) -> None:
    structure = state.structure
    for interval, forces in state.forces.items():
        for quantity, function in forces._asdict().items():
            dimension, key = DIMENSIONS[quantity], f"{interval.name}.{quantity}"
            if interval.bar and quantity == "N":
                answer = Answer(function, FORCE, name_of(rec, "N", *ends_of(interval)), "tension")
                rec.answer(key, answer, headline=True)
            else:
                rec.answer(key, Answer(function, dimension))
            for point, end in zip(interval.ends, ("start", "end"), strict=True):
                rec.answer(f"{key}.{end}", Answer(state.at(End(interval, point), quantity), dimension))
    for quantity in "MQN":
        functions = {interval: getattr(forces, quantity) for interval, forces in state.forces.items()}
        roots = {interval: each.get(quantity, ()) for interval, each in peaks.items()}
        if any(found is None for found in roots.values()):
            continue
        found = extremes.candidates(functions, {interval: each or () for interval, each in roots.items()})
        for sign, word in ((1, "max"), (-1, "min")):
            key = f"{quantity}.{word}"
            best = extremes.leaders(found, sign, rec.given)
            if len(best) > 1:
                rec.answer(key, Answer(extremes.undecided_extreme(best, functions, sign), DIMENSIONS[quantity]))
                if quantity == "M" and sum(rec.given.sign(each.value * sign) not in (0, -1) for each in best) > 1:
                    rec.remark("results.undecided", name=name_of(rec, "M"), word=word)
                continue
            shown = bool(structure.beams) and rec.given.sign(best[0].value) == sign
            label = extremes.label(
                Phrase("label.extreme", name=name_of(rec, quantity), word=word), best[0], found, sign
            )
            rec.answer(key, Answer(best[0].value, DIMENSIONS[quantity], label), shown, place_note(state, best[0]))
            rec.answer(f"{key}.x", Answer(best[0].x, LENGTH))


def place_note(state: State, candidate: extremes.Candidate) -> Phrase:
    interval = candidate.interval
    point = (
        interval.start if not candidate.distance else interval.end if candidate.distance == interval.length else None
    )
    values = state.skeleton.rec.given.values
    x, distance = (Quantity(length.subs(values), LENGTH) for length in (candidate.x, candidate.distance))
    return Phrase(
        "results.place",
        point=None if interval.bar else point,
        interval=interval,
        x=x,
        distance=distance,
        level=state.structure.level,
    )


def diagram(
    rec: Recorder, state: State, quantity: str, title: Phrase | None = None, peaks: Peaks | None = None
) -> Diagram:
    ordinates: dict[Interval, Exact] = {
        interval: getattr(forces, quantity) for interval, forces in state.forces.items()
    }
    side = -1 if quantity == "M" and rec.notation.moment_side == "tension" else 1
    marks = {i: [root.place for root in each.get(quantity) or ()] for i, each in (peaks or {}).items()}
    if peaks is None:
        parabolas = {i: powers for i, f in ordinates.items() if len(powers := list(coefficients(f, S) or ())) == 3}
        marks = {interval: [-powers[1] / (2 * powers[2])] for interval, powers in parabolas.items()}
    dimension = DIMENSIONS[quantity] if state.skeleton.mark in ("", "0") else None
    return Diagram(state.structure, title or labels.named(name_of(rec, quantity)), ordinates, dimension, side, marks)


def record_diagrams(rec: Recorder, state: State, quantities: str, peaks: Peaks) -> None:
    structure = state.structure
    panels: list[Panel] = [Sketch(structure, structure.loads)] if structure.level else []
    diagrams = [diagram(rec, state, quantity, peaks=peaks) for quantity in quantities[::-1]]
    caption = Phrase("results.diagrams", sample=rec.problem.symbolic and not rec.given.values)
    drawn = [
        Claim(coordinate.from_local(panel.ordinates[interval]), getattr(state.cuts[interval], quantity).value)
        for panel, quantity in zip(diagrams, quantities[::-1], strict=True)
        for interval, coordinate in state.coordinates.items()
    ]
    rec.step("diagram", None, figure=Figure([*panels, *diagrams], caption.claiming(*drawn)))


def record_bar_forces(rec: Recorder, state: State) -> None:
    rec.method = None
    structure = state.structure
    forces = {bar: state.forces[bar].N for bar in structure.bars}
    header = [Phrase("truss.bar"), Phrase("label.heading", name=rec.names("l"), dimension=LENGTH)]
    header += [Phrase("label.heading", name=name_of(rec, "N"), dimension=FORCE), Phrase("truss.state")]
    rows: list[list[Cell]] = [
        [
            Phrase("label.interval", interval=bar),
            Quantity(bar.length, None),
            Known(state.skeleton.of_constraint[bar].symbol, force),
            Phrase("truss.sense", sign=rec.given.sign(force)),
        ]
        for bar, force in forces.items()
    ]
    figure = Figure([diagram(rec, state, "N")], Phrase("truss.forces_caption"))
    rec.step("diagram", None, table=Table(header, rows), figure=figure)
