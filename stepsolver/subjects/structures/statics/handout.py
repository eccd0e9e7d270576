"""The statics of a structure from its free-body diagram to its diagrams, in the order of the handout."""

from __future__ import annotations

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from functools import partial

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Method
from stepsolver.model.geometry import End, Interval
from stepsolver.steps.formula import Formula, Known
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.methods import BAR_FORCES, INTERNAL_FORCES, REACTIONS, fallback
from stepsolver.subjects.structures.model import Restraint, Structure
from stepsolver.subjects.structures.question import asks_for_bending_alone, asks_for_statics
from stepsolver.subjects.structures.statics import joints, results, trusses
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.cuts import Cuts
from stepsolver.subjects.structures.statics.cutting import Route
from stepsolver.subjects.structures.statics.equilibrium import Equilibrium
from stepsolver.subjects.structures.statics.free_bodies import parts_apart, record_free_body
from stepsolver.subjects.structures.statics.geometry import record_inclined_reactions, record_slopes
from stepsolver.subjects.structures.statics.gerber import Decomposition
from stepsolver.subjects.structures.statics.hinges import by_parts
from stepsolver.subjects.structures.statics.intervals import IntervalWork
from stepsolver.subjects.structures.statics.peaks import record_extremes
from stepsolver.subjects.structures.statics.schwedler import record_schwedler
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.statics.spans import are_spans, solve_by_spans
from stepsolver.subjects.structures.statics.state import State, collect, find_unknowns
from stepsolver.subjects.structures.statics.symmetry import Mirror, mirror_of, mirrored_forces, share_the_load
from stepsolver.subjects.structures.statics.truss_handout import solve_truss
from stepsolver.subjects.structures.topics import (
    FREE_BODY,
    REACTIONS_FOUND,
    SIDE_MARKS,
    STATE_REACTIONS,
    diagram_of,
    functions_of,
)
from stepsolver.working import labels
from stepsolver.working.agreement import record_agreement
from stepsolver.working.labels import name_of

_MOST_CUTS_DRAWN = 8
Redundants = Mapping[Constraint, Exact]


def solve_statics(rec: Recorder, structure: Structure, redundants: Redundants, methods: Sequence[Method]) -> State:
    """Reactions and internal forces from equilibrium, once the redundants are known, by each of the methods named."""

    def doing(job: str) -> list[Method]:
        return [method for method in methods if job in method.jobs]

    if not structure.beams:
        return solve_truss(rec, structure, redundants, doing(BAR_FORCES) or [fallback(BAR_FORCES)])
    mirror = mirror_of(structure)
    skeleton = _reactions(rec, structure, redundants, doing(REACTIONS), mirror)
    rec = skeleton.rec.scoped()
    rec.method = None
    skeleton.write_to(rec)
    walk = Cuts(skeleton)
    for end in _hinge_ends(skeleton, walk):
        walk.gather(end)
    quantities = "MQN" if structure.has_axial_force else "MQ"
    state, works = _internal_forces(rec, walk, quantities, doing(INTERNAL_FORCES), mirror)
    rec.heading("results.heading")
    rec.postpone(lambda later: results.record_diagrams(later, state, quantities, works))
    results.file_answers(rec, state, works)
    return state


def _reactions(
    rec: Recorder, structure: Structure, redundants: Redundants, methods: Sequence[Method], mirror: Mirror | None
) -> Skeleton:
    """The reactions by each method named, or by the usual way, with a check that the methods agree."""
    rec.heading("statics.reactions", bars=bool(structure.bars))
    record_slopes(rec, structure)
    if methods or any(each.stiffness is not None or each.movement for each in structure.restraints):
        rec.want(REACTIONS_FOUND)
    skeletons = []
    ways: Sequence[Method | None] = methods or (None,)
    for method in ways:
        if method is None:
            skeleton, decomposition = by_parts(rec, structure, redundants)
        else:
            if len(methods) > 1:
                rec.subheading("methods.by", method=Phrase(f"method.{method.name}"))
            skeleton, decomposition = method.jobs[REACTIONS](rec.scoped(method.name), structure, redundants)
        _solve_reactions(skeleton, decomposition, None if methods else mirror)
        skeletons.append(skeleton)
    reactions = [
        {unknown.symbol: value for unknown, value in solved.values.items() if not unknown.inner} for solved in skeletons
    ]
    record_agreement(rec, methods, reactions)
    return skeletons[-1]


def _solve_reactions(skeleton: Skeleton, decomposition: Decomposition | None, mirror: Mirror | None) -> None:
    """Each equation is printed if the reactions are asked for, or if a printed line rests on what it finds."""
    rec, structure, solver = skeleton.rec, skeleton.structure, Equilibrium(skeleton)
    reactions = [unknown.symbol for unknown in solver.pending if not unknown.inner]
    if are_spans(skeleton):
        solver.rec = rec.if_needed(REACTIONS_FOUND)
        solve_by_spans(solver)
        rec.checking(*reactions).postpone(lambda later: _record_check(later, solver))
        return
    any_found = rec.if_needed(*(unknown.symbol for unknown in solver.pending))
    parts, superposed = None, None
    if len(reactions) == len(solver.pending) and not structure.hinged and rec.problem.style.detail != "full":
        superposed = rec.has(STATE_REACTIONS)
    if decomposition is None and len(skeleton.parts) > 1:
        parts = parts_apart(skeleton, skeleton.parts)
    if skeleton.given and decomposition is None and not superposed:
        any_found.remark("statics.redundants_known", count=len(skeleton.given), drawn=bool(rec.has(FREE_BODY)))
    if decomposition is None and not rec.has(FREE_BODY):
        any_found.postpone(lambda later: record_free_body(later, skeleton))
    if parts:
        phrase = Phrase("statics.apart", hinges=bool(skeleton.opened), bars=bool(structure.bars))
        solver.draw_parts = partial(any_found.step, "decomposition", phrase, figure=parts)
    record_inclined_reactions(rec, skeleton)
    trusses.record_geometry(solver)
    solver.rec = rec.if_needed(REACTIONS_FOUND, *functions_of("N", structure.bars))
    if superposed:
        any_found.postpone(lambda later: _record_superposed(later, skeleton, superposed))
        solver.rec = rec.in_full()
    if mirror and not skeleton.given and decomposition is None:
        share_the_load(solver, mirror)
    find_unknowns(solver, decomposition)
    checks = any_found if superposed else rec.checking(*reactions)
    checks.postpone(lambda later: _record_check(later, solver))


def _record_check(rec: Recorder, solver: Equilibrium) -> None:
    solver.rec = rec
    solver.record_check()


def _record_superposed(rec: Recorder, skeleton: Skeleton, sums: Mapping[Restraint, Formula]) -> None:
    """The states of the force method have the reactions already. Equilibrium, which is not printed, checks the sums."""
    lines = []
    for restraint, summed in sums.items():
        unknown = skeleton.of_constraint[restraint]
        value = skeleton.values[unknown]
        sides = (labels.named(unknown.symbol).standing_for(value), summed.named(), summed, value)
        lines.append(equation(*sides, dimension=unknown.dimension, sense=unknown.sense, link="fit"))
    redundants = {node.name: node.value for each in sums.values() for node in each.walk() if isinstance(node, Known)}
    rec.where.update(redundants)
    rec.step("superposition", Phrase("statics.superposed"), lines)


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
    rec: Recorder, walk: Cuts, quantities: str, methods: Sequence[Method], mirror: Mirror | None
) -> tuple[State, dict[Interval, IntervalWork]]:
    skeleton, solved = walk.skeleton, []
    for method in methods or [fallback(INTERNAL_FORCES)]:
        rec.method = method.name if methods else None
        solved.append(_intervals(rec, walk, method.jobs[INTERNAL_FORCES](rec, skeleton, walk), quantities, mirror))
    rec.method = None
    if len(solved) > 1:
        ends = [End(interval, point) for interval in skeleton.structure.beams for point in interval.ends]
        names = {name_of(rec, "M", end.point.name, end.far.point.name): end for end in ends}
        moments = [{name: state.at(end, "M") for name, end in names.items()} for state, _ in solved]
        record_agreement(rec, methods, moments)
    return solved[0]


def _intervals(
    rec: Recorder, walk: Cuts, route: Route, quantities: str, mirror: Mirror | None
) -> tuple[State, dict[Interval, IntervalWork]]:
    skeleton, structure = walk.skeleton, walk.skeleton.structure
    rec.heading("interval.heading", integrated=not route.entries)
    works: dict[Interval, IntervalWork] = {}
    images: dict[Interval, list[Assertion]] = {}  # filled once every interval is known
    rec.postpone(lambda later: _record_plan(later, works, images))
    for interval in structure.beams:
        coordinate = route.coordinate(interval)
        rec.postpone(partial(_record_title, works=works, interval=interval))
        works[interval] = IntervalWork(walk, coordinate, route.cut(interval, quantities), route.entries.get(interval))
        rec.postpone(partial(_record_interval, works=works, interval=interval, quantities=quantities, images=images))
    state = collect(skeleton, {interval: (work.coordinate, work.cut) for interval, work in works.items()})
    if mirror and route.entries and asks_for_statics(rec.problem):
        images |= _mirror_images(state, mirror)
    shown = [work for interval, work in works.items() if interval not in images]
    rec.postpone(lambda later: _record_checks(later, state, shown, quantities))
    return state, works


def _mirror_images(state: State, mirror: Mirror) -> dict[Interval, list[Assertion]]:
    """The intervals that only mirror earlier ones. None, if a stiffness or a settlement breaks the symmetry."""
    order = {interval: place for place, interval in enumerate(state.structure.beams)}
    claims = {interval: mirrored_forces(mirror, interval, state.forces) for interval in order}
    if any(claim.left != claim.right for each in claims.values() for claim in each):
        return {}
    return {interval: claims[interval] for interval in order if order[mirror.intervals[interval]] < order[interval]}


def _record_plan(
    rec: Recorder, works: Mapping[Interval, IntervalWork], images: Mapping[Interval, list[Assertion]]
) -> None:
    """Where x starts, and which intervals the symmetry spares."""
    skeleton = next(iter(works.values())).skeleton
    structure = skeleton.structure
    origin = None
    if any(work.coordinate.origin is None for work in works.values()):
        origin = next((point for point in structure.points if not point.at.x), None)
    no_axial = not structure.has_axial_force and asks_for_statics(rec.problem)
    phrase = Phrase(
        "interval.points",
        origin=origin,
        level=structure.level,
        no_axial=no_axial,
        images=list(images),
    )
    claims = (claim for each in images.values() for claim in each)
    rec.if_needed(*functions_of("NQM", works)).step("remark", phrase.claiming(*claims))
    rec.if_needed(SIDE_MARKS).remark("interval.marks", level=structure.level)
    gathered = [work for interval, work in works.items() if work.entry and not work.is_drawn and interval not in images]
    if 0 < len(gathered) <= _MOST_CUTS_DRAWN:
        panels = [replace(work.picture("MQ" + "N" * structure.has_axial_force), apart=True) for work in gathered]
        caption = Phrase("interval.cuts", intervals=[work.interval for work in gathered])
        rec.if_needed(*functions_of("NQM", works)).figure(Figure(panels, caption))


def _record_title(rec: Recorder, works: Mapping[Interval, IntervalWork], interval: Interval) -> None:
    rec.step("subheading", works[interval].title())


def _record_interval(
    rec: Recorder,
    works: Mapping[Interval, IntervalWork],
    interval: Interval,
    quantities: str,
    images: Container[Interval],
) -> None:
    if interval in images:
        rec = rec.in_full()
    works[interval].record_forces(rec, works, quantities)
    record_extremes(rec, works[interval])


def _record_checks(rec: Recorder, state: State, works: Sequence[IntervalWork], quantities: str) -> None:
    """One table checks all the intervals, unless the question may show only some of them."""
    brief = all(work.is_brief for work in works)
    if not brief:
        rec.subheading("joints.heading", level=state.structure.level)
    groups = [works]
    if any(key.quantity == "Q" and not key.extreme for key in rec.problem.find) or state.structure.probes:
        groups = [[work] for work in works]
    for group in groups:
        record_schwedler(rec.checking(*functions_of("MQ", [work.interval for work in group])), group)
    entries = {work.interval: work.entry for work in works}
    checks = rec.checking(*map(diagram_of, quantities))
    if brief or (asks_for_bending_alone(rec.problem) and "N" in quantities):
        checks = checks.in_full()
    if state.structure.level:
        joints.record_jumps(checks, state, quantities, entries)
    else:
        joints.record_joints(checks, state, entries)
