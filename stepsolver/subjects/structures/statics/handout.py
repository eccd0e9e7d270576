"""The statics of a structure from its free-body diagram to its diagrams, in the order of the handout."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Method
from stepsolver.model.geometry import End, Interval
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.methods import BAR_FORCES, INTERNAL_FORCES, REACTIONS, fallback
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics import joints, results, trusses
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.cuts import Cuts
from stepsolver.subjects.structures.statics.cutting import Route
from stepsolver.subjects.structures.statics.equilibrium import Equilibrium
from stepsolver.subjects.structures.statics.intervals import IntervalWork
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.statics.state import State, collect, find_unknowns, skeleton_of
from stepsolver.subjects.structures.statics.truss_handout import solve_truss
from stepsolver.subjects.structures.topics import diagram_of, extremes_of, functions_of
from stepsolver.working.agreement import record_agreement
from stepsolver.working.labels import name_of

Redundants = Mapping[Constraint, Exact]


def solve_statics(rec: Recorder, structure: Structure, redundants: Redundants, methods: Sequence[Method]) -> State:
    """Reactions and internal forces from equilibrium, once the redundants are known, by each of the methods named."""

    def doing(job: str) -> list[Method]:
        return [method for method in methods if job in method.jobs]

    if not structure.beams:
        return solve_truss(rec, structure, redundants, doing(BAR_FORCES) or [fallback(BAR_FORCES)])
    skeleton = _reactions(rec, structure, redundants, doing(REACTIONS))
    rec = skeleton.rec.scoped()
    rec.method = None
    skeleton.write_to(rec)
    walk = Cuts(skeleton)
    for end in _hinge_ends(skeleton, walk):
        walk.gather(end)
    quantities = "MQN" if structure.has_axial_force else "MQ"
    state, works = _internal_forces(rec, walk, quantities, doing(INTERNAL_FORCES))
    checks = rec.checking(*map(diagram_of, quantities))
    checks.subheading("joints.heading", level=structure.level)
    if structure.level:
        checks.postpone(lambda later: joints.record_jumps(later, state, quantities))
    else:
        checks.postpone(lambda later: joints.record_joints(later, state))
    rec.heading("results.heading")
    rec.postpone(lambda later: results.record_diagrams(later, state, quantities, works))
    results.file_answers(rec, state, works)
    return state


def _reactions(rec: Recorder, structure: Structure, redundants: Redundants, methods: Sequence[Method]) -> Skeleton:
    """The reactions by each method named, or by the usual way, with a check that the methods agree."""
    rec.heading("statics.reactions", bars=bool(structure.bars))
    skeletons = []
    ways: Sequence[Method | None] = methods or (None,)
    for method in ways:
        if method is None:
            skeleton, decomposition = skeleton_of(rec, structure, redundants)
        else:
            if len(methods) > 1:
                rec.subheading("methods.by", method=Phrase(f"method.{method.name}"))
            skeleton, decomposition = method.jobs[REACTIONS](rec.scoped(method.name), structure, redundants)
        solver = Equilibrium(skeleton)
        if redundants:
            solver.rec.remark("statics.redundants_known")
        trusses.record_geometry(solver)
        find_unknowns(solver, decomposition)
        solver.record_check()
        skeletons.append(skeleton)
    reactions = [
        {unknown.symbol: value for unknown, value in solved.values.items() if not unknown.inner} for solved in skeletons
    ]
    record_agreement(rec, methods, reactions)
    return skeletons[-1]


def _hinge_ends(skeleton: Skeleton, walk: Cuts) -> list[End]:
    """At each hinge that equilibrium has not opened, the ends whose forces are worth showing."""
    ends = []
    for point in skeleton.structure.hinges:
        if any(end in skeleton.cuts for end in skeleton.structure.beam_ends(point)):
            continue
        hinged = [end for end in skeleton.joined(point) if end in skeleton.structure.hinged]
        if len(hinged) > 2:
            ends += hinged
        else:
            ends.append(min(hinged, key=lambda end: (walk.weight(end), -end.sign)))
    return ends


def _internal_forces(
    rec: Recorder, walk: Cuts, quantities: str, methods: Sequence[Method]
) -> tuple[State, dict[Interval, IntervalWork]]:
    skeleton, solved = walk.skeleton, []
    for method in methods or [fallback(INTERNAL_FORCES)]:
        rec.method = method.name if methods else None
        works = _intervals(rec, skeleton, method.jobs[INTERNAL_FORCES](rec, skeleton, walk), quantities)
        cuts = {interval: (work.coordinate, work.cut) for interval, work in works.items()}
        solved.append((collect(skeleton, cuts), works))
    rec.method = None
    if len(solved) > 1:
        ends = [End(interval, point) for interval in skeleton.structure.beams for point in interval.ends]
        names = {name_of(rec, "M", end.point.name, end.far.point.name): end for end in ends}
        moments = [{name: state.at(end, "M") for name, end in names.items()} for state, _ in solved]
        record_agreement(rec, methods, moments)
    return solved[0]


def _intervals(rec: Recorder, skeleton: Skeleton, route: Route, quantities: str) -> dict[Interval, IntervalWork]:
    structure, works = skeleton.structure, {}
    rec.heading("interval.heading", integrated=not route.entries)
    points = [point for point in structure.points if structure.beam_ends(point)]
    rec.checking(diagram_of("M")).remark(
        "interval.points", points=points, count=len(structure.beams), axial=structure.has_axial_force
    )
    for interval in structure.beams:
        coordinate = route.coordinate(interval)
        rec.subheading("interval.title", interval=interval, range=coordinate.range())
        work = works[interval] = IntervalWork(skeleton, coordinate, route.cut(interval, quantities))
        rec.postpone(partial(work.record_forces, entry=route.entries.get(interval), quantities=quantities))
        rec.if_needed(extremes_of("M")).resting_on(*functions_of("MQ", [interval])).postpone(work.record_extremes)
        rec.checking(*functions_of("MQ", [interval])).postpone(partial(work.record_schwedler, quantities=quantities))
    return works
