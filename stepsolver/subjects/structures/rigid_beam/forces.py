"""The forces that hold a rigid beam.

Equilibrium gives one equation for them if the beam has a pin, and two if it has none. The beam stays straight, so the
drops δ of its points are in proportion. With Hooke's law Δl = N·l/EA, that gives one equation for each further force.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact, exact, total
from stepsolver.model.geometry import UP, Interval, S, Vector
from stepsolver.model.keys import Key
from stepsolver.model.units import LINE_LOAD, Units
from stepsolver.steps.formula import Formula, in_unknowns, num, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure, Label
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.bar_strains import ElasticBar, bar_units
from stepsolver.subjects.structures.loads import Misfit
from stepsolver.subjects.structures.model import Restraint, Structure
from stepsolver.subjects.structures.pictures import Deflected, Sketch
from stepsolver.subjects.structures.rigid_beam.model import Holder, RigidBeam
from stepsolver.subjects.structures.statics import trusses
from stepsolver.subjects.structures.statics.equilibrium import Balance, Equilibrium
from stepsolver.subjects.structures.statics.free_bodies import free_body
from stepsolver.subjects.structures.statics.skeleton import Body, Skeleton
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.conditions import Condition, Sought, solve_in_turn
from stepsolver.working.labels import named
from stepsolver.working.lines import lettered, rule_of
from stepsolver.working.terms import size_of
from stepsolver.working.working_units import WorkingUnits


def drop_from(holder: Holder, change: Formula, rec: Recorder) -> Formula:
    """How far the holder's point drops, when a bar lengthens, or a spring gives, by `change`."""
    if isinstance(holder.constraint, Restraint):
        assert holder.constraint.direction is not None
        return times(holder.constraint.direction.y, change)
    rise = holder.constraint.away_from(holder.point).y
    size = size_of(rise, rec.given)
    return times(rise / size, change / (lettered(Phrase("label.trig", function="sin"), size) if size != 1 else 1))


def yield_of(spring: Restraint, force: Formula, units: WorkingUnits) -> Formula:
    assert spring.stiffness is not None
    return force / lettered(units.problem.names("k", spring.point.name), units.convert(spring.stiffness, LINE_LOAD))


def _change(rec: Recorder, structure: Structure, holder: Holder, force: Formula, units: WorkingUnits) -> Formula:
    if isinstance(holder.constraint, Interval):
        bar = ElasticBar(rec, structure, holder.constraint, units)
        return bar.elongation(force) + bar.misfit
    return yield_of(holder.constraint, force, units)


def record_forces(rec: Recorder, beam: RigidBeam, state: State) -> None:
    """`state` was found by the general method, and must agree."""
    structure, rec = state.structure, rec.scoped()
    skeleton = Skeleton(rec, structure, {})
    body = next(part for part in skeleton.parts if part.intervals)
    solver = Equilibrium(skeleton)
    guides = [
        skeleton.of_constraint[each]
        for each in structure.restraints
        if each.point in beam.guided and each.component == "Rx"
    ]
    body = replace(body, items=tuple(item for item in body.items if getattr(item, "source", None) not in guides))
    acting = {getattr(item, "source", None) for item in body.items}
    solver.pending = {unknown: place for unknown, place in solver.pending.items() if unknown in acting}
    unknowns, spare, equations = list(solver.pending), len(beam.holders) - len(beam.guides), 3 - len(guides)
    rec.heading("rigid.heading", bars=bool(structure.bars))
    facts = {"bars": bool(structure.bars), "count": len(unknowns), "equations": equations, "spare": spare}
    phrase = Phrase("rigid.free_body", **facts).claiming(Assertion(exact(len(unknowns) - equations), exact(spare)))
    rec.step("method", phrase, figure=Figure([_free_body(skeleton, body)]))
    body = replace(body, whole=True)  # the only body of the page, so its equations need not name it
    trusses.record_geometry(solver)
    if spare:
        _record_compatible(rec, beam, solver, body, state)
    solver.rec = rec.if_needed()
    solver.solve_all([body])
    agreed = [
        Assertion(skeleton.values[each], state.carried_by(each.constraint)) for each in unknowns if each.constraint
    ]
    rec.in_full().step("check", Phrase("rigid.agrees").claiming(*agreed))
    if balance := solver.unused(body):
        checks = rec.checking(*(unknown.symbol for unknown in balance.weights))
        checks.step("check", Phrase("statics.check", by_parts=False), [solver.check_line(balance)])


def _free_body(skeleton: Skeleton, body: Body) -> Sketch:
    """Under a line load, a piece of each hanger lifts its pull clear of the load's arrows."""
    sketch, structure = free_body(skeleton, [body]), skeleton.structure
    loaded = [member for member, loads in structure.line_loads.items() if loads]
    hangers = {
        point.at: (point, bar.away_from(point))
        for bar in structure.bars
        for point in bar.ends
        if structure.beam_ends(point)
    }
    arrows, stubs, reach = [], [], total(beam.length for beam in structure.beams) / 7
    for arrow in sketch.arrows:
        point, way = hangers.get(arrow.at, (None, None))
        if loaded and point and arrow.outward and arrow.direction == way == UP:
            stubs.append((point, point.at.plus(UP.times(reach))))
            arrows.append(replace(arrow, at=stubs[-1][1]))
        else:
            arrows.append(arrow)
    return replace(sketch, arrows=arrows, stubs=stubs, dimensions=True)


def _record_compatible(rec: Recorder, beam: RigidBeam, solver: Equilibrium, body: Body, state: State) -> None:
    skeleton = solver.skeleton
    forces = {holder: skeleton.of_constraint[holder.constraint] for holder in beam.holders}
    drops = _record_drops(rec, beam, state, {holder: exact(each.symbol) for holder, each in forces.items()})
    at_guides = {holder.point: drops[holder] for holder in beam.guides}
    conditions = []
    for holder in (each for each in beam.holders if each not in beam.guides):
        rule = beam.drop_at(holder.point, lambda point: num(rec.names("delta", point.name)), rec.given)
        lead = Phrase("label.equals", left=rec.names("delta", holder.point.name), right=rule)
        straight = beam.drop_at(holder.point, at_guides.__getitem__, rec.given)
        conditions.append(
            Condition("compatibility", Phrase("rigid.straight", point=holder.point), lead, drops[holder], straight)
        )
    pivots = [beam.pivot] if beam.pivot else [holder.point for holder in beam.guides]
    balances = [Balance(body, "turn", pivot) for pivot in pivots]
    for place, balance in enumerate(balances):
        lead = Phrase("label.vanishes", label=balance.label(skeleton))
        reason = Phrase("rigid.balance", pivot=balance.pivot)
        condition = Condition("equilibrium", reason, lead, balance.formula(skeleton), num(0))
        conditions.insert(len(conditions) if beam.pivot else place, condition)
    # With a pin every force goes by that at the guide; with none, those at the guides go by the others.
    ordered = [
        forces[each] for each in sorted(beam.holders, key=lambda each: (each in beam.guides) != bool(beam.pivot))
    ]
    sought = {each.symbol: Sought(each.dimension, "redundant", each.sense) for each in ordered}
    values = solve_in_turn(rec, conditions, sought, stepwise=True)
    for unknown in ordered:
        solver.assign(unknown, values[unknown.symbol])
    solver.used += balances


def _record_drops(
    rec: Recorder, beam: RigidBeam, state: State, forces: Mapping[Holder, Exact]
) -> dict[Holder, Formula]:
    """The drop of each holder's point, in terms of its force."""
    structure = state.structure
    units = bar_units(rec.problem, structure, own_forces=True)
    own, lines, drops = rec.scoped(units=units.units), [], {}
    for holder, force in forces.items():
        if isinstance(holder.constraint, Interval):
            lines += ElasticBar(own, structure, holder.constraint, units).area_lines()
        elif (stiffness := holder.constraint.stiffness) and units.factor(LINE_LOAD) != 1:
            lines.append(units.conversion(named(rec.names("k", holder.point.name)), stiffness, LINE_LOAD))
        drop = drop_from(holder, _change(own, structure, holder, num(force), units), rec)
        drops[holder] = in_unknowns(drop.value, sorted(force.symbols, key=str))
        lines.append(equation(named(rec.names("delta", holder.point.name)), rule_of(drop), drop, drops[holder]))
    tangents = [bar.tangent for bar in structure.bars]
    standing = any(
        each.constraint.away_from(each.point).y.at(rec.given.sample) < 0
        for each in beam.holders
        if isinstance(each.constraint, Interval)
    )
    facts = {"bars": bool(tangents), "sloping": any(each.x for each in tangents), "standing": standing}
    own.step("method", Phrase("rigid.movement", pivot=beam.pivot), figure=Figure([moved(rec, beam, state)]))
    stated = units.units if units.stated else None
    phrase = Phrase(
        "rigid.hooke",
        springs=len(tangents) < len(beam.holders),
        force=stated and stated.force,
        length=stated and stated.length,
        misfit=any(isinstance(strain, Misfit) for strain in structure.strains),
        gigapascals=stated == Units("kN", "mm") and bool(tangents),
        **facts,
    )
    own.step("strain", phrase, lines)
    return drops


def moved(rec: Recorder, beam: RigidBeam, state: State) -> Deflected:
    """The movement, with the drop of each holder's point, and of each point that is asked for."""
    more = [point for point in beam.points if Key("uy", (point.name,)) in rec.problem.find and point is not beam.pivot]
    structure, units = state.structure, WorkingUnits(rec.problem, rec.problem.units, stated=False)
    at_guides = {
        holder.point: drop_from(
            holder, _change(rec.aside(), structure, holder, num(state.carried_by(holder.constraint)), units), rec
        )
        for holder in beam.guides
    }
    drops = {point: beam.drop_at(point, at_guides.__getitem__, rec.given).value for point in beam.points}
    shape = {}
    for member in structure.intervals:
        start, end = (drops.get(point, ZERO) for point in member.ends)
        shape[member] = Vector(ZERO, -start - (end - start) * exact(S) / member.length)
    marks: list[tuple[Interval, Exact, Label]] = []
    for point in dict.fromkeys([*(holder.point for holder in beam.holders), *more]):
        member = structure.beam_ends(point)[0].interval
        sign = -1 if drops[point].at(rec.given.sample) < 0 else 1
        marks.append((member, member.distance_to(point), times(sign, rec.names("delta", point.name))))
    real = (
        replace(
            each,
            restraints=tuple(
                r for r in each.restraints if not r.stiffness and (each.point not in beam.guided or r.component != "Rx")
            ),
        )
        for each in structure.supports
    )
    drawn = replace(structure, supports=tuple(each for each in real if each.restraints))
    return Deflected(drawn, None, shape, marks, magnified=True)
