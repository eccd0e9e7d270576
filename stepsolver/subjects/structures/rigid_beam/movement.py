"""The displacements of a rigid beam, from the changes in length of its bars."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from stepsolver.model.geometry import Interval, Point
from stepsolver.model.keys import Key
from stepsolver.model.units import DEFLECTION, FORCE, LENGTH
from stepsolver.steps.formula import Formula, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.bar_strains import ElasticBar, bar_units
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.rigid_beam.forces import drop_from, moved, yield_of
from stepsolver.subjects.structures.rigid_beam.model import RigidBeam
from stepsolver.subjects.structures.statics.skeleton import constraint_unknown
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.lines import found, lettered, result_of, rule_of
from stepsolver.working.terms import signed


def record_movement(rec: Recorder, beam: RigidBeam, state: State, asked: Mapping[Key, Target]) -> None:
    """δ of the guides, and the rest by similar triangles. The page has the changes in length of their bars."""
    structure = state.structure
    units = bar_units(rec.problem, structure)
    rec, lines, drops = rec.scoped(units=units.units), [], dict[Point, Formula]()
    rec.heading("rigid.movement_heading")
    for holder in beam.guides:
        force = units.convert(state.carried_by(holder.constraint), FORCE)
        if isinstance(holder.constraint, Interval):
            bar = ElasticBar(rec, structure, holder.constraint, units)
            change = lettered(bar.name("Deltal"), bar.elongation(lettered("N", force)).value) + bar.misfit
        else:
            name = constraint_unknown(rec, structure, holder.constraint).symbol
            change, rec = yield_of(holder.constraint, lettered(name, force), units), rec.resting_on(name)
        lines.append(
            found(rec, rec.names("delta", holder.point.name), drop_from(holder, change, rec), DEFLECTION, sense="down")
        )
        drops[holder.point] = result_of(lines[-1])
    drawn = len(beam.holders) > len(beam.guides)
    figure = None if drawn else Figure([moved(rec, beam, state)])
    sloping = any(bar.tangent.x for bar in beam.guiding_bars)
    rec.step("method", Phrase("rigid.drops", pivot=beam.pivot, drawn=drawn, sloping=sloping), lines, figure=figure)
    lines = []
    for key, target in asked.items():
        down = drops.get(target.point) or beam.drop_at(target.point, drops.__getitem__, rec.given)
        if target.component == "rz":
            last = beam.guides[-1].point
            down = drops[last] if beam.pivot else drops[last] - drops[beam.guides[0].point]
            down = down / signed(units.convert(beam.lever(last), LENGTH), rec.given)
        formula = times(-rec.notation.up, down)
        line = found(rec, target.symbol(rec), formula, target.dimension, sense=target.sense(rec))
        if target.component == "uy" and target.point not in drops:
            drop = times(-rec.notation.up, lettered(rec.names("delta", target.point.name), down.value))
            line = replace(line, written=(line.written[0], rule_of(drop), *line.written[1:]))
        lines.append(line)
        rec.answer(key, replace(rec.answers[key], source=None), headline=True, revised=True)
    rec.step("displacement", Phrase("rigid.similar"), lines)
