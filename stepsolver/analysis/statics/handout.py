"""The statics of a structure from its free-body diagram to its diagrams, in the order of the handout."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.algebra.roots import Root
from stepsolver.analysis import labels
from stepsolver.analysis.agreement import record_agreement
from stepsolver.analysis.labels import name_of
from stepsolver.analysis.statics import gerber, joints, results, trusses
from stepsolver.analysis.statics.constraints import Constraint
from stepsolver.analysis.statics.coordinates import Coordinate, along_x, coordinate_from
from stepsolver.analysis.statics.cuts import Cut, Cuts
from stepsolver.analysis.statics.equilibrium import Equilibrium
from stepsolver.analysis.statics.free_bodies import arrows_of, loads_of
from stepsolver.analysis.statics.intervals import IntervalWork
from stepsolver.analysis.statics.load_integration import LoadIntegration
from stepsolver.analysis.statics.skeleton import Skeleton
from stepsolver.analysis.statics.state import State, collect, find_unknowns, open_up
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import End, Interval, Vector
from stepsolver.model.structure import Structure
from stepsolver.steps.formula import num
from stepsolver.steps.pictures import Arrow, Figure, Sketch
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Phrase

Peaks = dict[Interval, dict[str, list[Root] | None]]

_USUAL = (None,)  # no route is named


def solve_statics(
    rec: Recorder, structure: Structure, given: Mapping[Constraint, Exact], methods: Sequence[str]
) -> State:
    """`given` are the redundants, already found. `methods` may choose among the routes of statics."""
    if not structure.beams:
        return _truss(rec, structure, given, [m for m in methods if m in ("joints", "sections")] or ["joints"])
    rec.heading("statics.reactions", bars=bool(structure.bars))
    routes = [m for m in methods if m in ("gerber", "hinge-equations")]
    if "gerber" in routes and gerber.decompose(structure, given) is None:
        raise UnsolvableError(
            "No part of this beam can be solved by itself.", "Use `method: hinge-equations`.", about="method"
        )
    skeletons = [_reactions(rec, structure, given, route, bool(routes[1:])) for route in routes or _USUAL]
    skeleton = skeletons[-1]
    record_agreement(rec, routes, [{u.symbol: v for u, v in each.values.items() if not u.inner} for each in skeletons])
    rec = skeleton.rec = skeleton.resolver.rec = skeleton.rec.scoped()
    rec.method = None
    walk = Cuts(skeleton)
    for end in _hinge_ends(skeleton, walk):
        walk.gather(end)
    solved = [
        _beams(rec, skeleton, walk, route)
        for route in [m for m in methods if m in ("cuts", "load-integration")] or _USUAL
    ]
    state, peaks, quantities = solved[0]
    rec.method = None
    if solved[1:]:
        ends = [End(interval, point) for interval in structure.beams for point in interval.ends]
        symbols = [name_of(rec, "M", end.point.name, end.far.point.name) for end in ends]
        moments = [
            {symbol: each.at(end, "M") for symbol, end in zip(symbols, ends, strict=True)} for each, _, _ in solved
        ]
        record_agreement(rec, ["cuts", "load-integration"], moments)
    rec.subheading("joints.heading", level=structure.level)
    if structure.level:
        joints.record_jumps(rec, state, quantities)
    else:
        joints.record_joints(rec, state)
    rec.heading("results.heading")
    results.record_diagrams(rec, state, quantities, peaks)
    results.file_reactions(rec, state)
    results.file_internal_forces(rec, state, peaks)
    return state


def _reactions(
    rec: Recorder, structure: Structure, given: Mapping[Constraint, Exact], route: str | None, titled: bool
) -> Skeleton:
    if titled:
        rec.subheading("methods.by", method=Phrase(f"method.{route}"))
    rec = rec.scoped(route) if route else rec
    skeleton, decomposition = open_up(rec, structure, given, by_parts=route != "hinge-equations")
    solver = Equilibrium(skeleton)
    if given:
        rec.remark("statics.redundants_known")
    trusses.record_geometry(solver)
    find_unknowns(solver, decomposition)
    solver.record_check()
    return skeleton


def _hinge_ends(skeleton: Skeleton, walk: Cuts) -> list[End]:
    """At each hinge that equilibrium has not opened, the ends whose forces are worth showing."""
    ends = []
    for point in skeleton.structure.hinges:
        hinged = [end for end in skeleton.joined(point) if end in skeleton.structure.hinged]
        if not any(end in skeleton.cuts for end in skeleton.structure.beam_ends(point)):
            ends += hinged if len(hinged) > 2 else [min(hinged, key=lambda end: (walk.weight(end), -end.sign))]
    return ends


def _beams(rec: Recorder, skeleton: Skeleton, walk: Cuts, route: str | None) -> tuple[State, Peaks, str]:
    structure = skeleton.structure
    rec.method = route
    rec.heading("interval.heading", integrated=route == "load-integration")
    quantities = "MQN" if skeleton.structure.has_axial_force else "MQ"
    rec.remark(
        "interval.points",
        points=[p for p in structure.points if structure.beam_ends(p)],
        count=len(structure.beams),
        axial=skeleton.structure.has_axial_force,
    )
    integration = LoadIntegration(rec, skeleton) if route == "load-integration" else None
    entries = {i: End(i, i.start) if integration else walk.simpler_side(i) for i in structure.beams}
    pictured = max(
        list(entries)[:3], key=lambda i: (bool(structure.line_loads[i]), entries[i].sign, walk.weight(entries[i]))
    )
    cuts: dict[Interval, tuple[Coordinate, Cut]] = {}
    peaks: Peaks = {}
    for interval, entry in entries.items():
        coordinate = along_x(interval) if integration else coordinate_from(skeleton, entry)
        rec.subheading("interval.title", interval=interval, range=coordinate.range())
        cut = integration.cut(interval, quantities) if integration else walk.cut(entry, coordinate)
        if interval is pictured and not integration and not walk.gathered and structure.chain:
            rec.figure(Figure([_cut_picture(skeleton, walk, entry, coordinate, quantities)]))
        work = IntervalWork(skeleton, coordinate, cut)
        work.record_forces(None if integration else entry, quantities)
        work.record_extremes()
        work.record_schwedler(quantities)
        cuts[interval], peaks[interval] = (coordinate, cut), work.peaks
    return collect(skeleton, cuts), peaks, quantities


def _cut_picture(skeleton: Skeleton, walk: Cuts, entry: End, coordinate: Coordinate, quantities: str) -> Sketch:
    rec, interval = skeleton.rec, entry.interval
    outward = interval.away_from(entry.point)
    face = entry.point.at.plus(outward.times(interval.length * 2 / 3))
    points, intervals = ([entry.point], []) if entry in skeleton.cuts else skeleton.reach(entry.point, entry)
    items = list(walk.behind(entry))
    lines: dict[str, Vector | None] = {"N": outward, "Q": outward.left.times(-1), "M": None}
    arrows = arrows_of(skeleton, items)
    arrows += [Arrow(face, lines[q], labels.named(name_of(rec, q)), entry.sign, face=outward) for q in quantities]
    origin = coordinate.origin.at if coordinate.origin else Vector(ZERO, face.y)
    shown = coordinate.origin is not None or any(not point.at.x for point in points)
    axis = (origin, face, num(coordinate.symbol)) if shown else None
    loads = [*loads_of(items), *skeleton.structure.line_loads[interval]]
    return Sketch(
        skeleton.structure,
        list(dict.fromkeys(loads)),
        arrows,
        False,
        False,
        intervals,
        points,
        [(entry.point, face)],
        axis,
    )


def _truss(rec: Recorder, structure: Structure, given: Mapping[Constraint, Exact], routes: Sequence[str]) -> State:
    rec.heading("statics.reactions", bars=False)
    skeleton, _ = open_up(rec, structure, given)
    solver = Equilibrium(skeleton)
    if given:
        rec.remark("statics.redundants_known")
    trusses.solve_reactions(solver)
    early = all(unknown.inner for unknown in solver.pending)
    if early:
        solver.record_check()
    else:
        rec.remark("truss.reactions_later")
    pending, values, findings = dict(solver.pending), dict(skeleton.values), []
    asked = {key.split(".N")[0] for key in rec.problem.find}
    for route in routes:
        solver.pending, skeleton.values, solver.rec = dict(pending), dict(values), rec.scoped(route)
        solver.used = [balance for balance in solver.used if balance.body.whole]
        solver.rec.heading("truss.heading", method=Phrase(f"method.{route}"))
        if route == routes[0]:
            trusses.record_geometry(solver)
        if route == "joints":
            trusses.by_joints(solver)
        else:
            trusses.by_sections(solver, [bar for bar in structure.bars if bar.name in asked])
        trusses.record_joint_check(solver)
        if not early:
            solver.record_check()
        findings.append({unknown.symbol: skeleton.values[unknown] for unknown in pending})
    record_agreement(rec, routes, findings)
    state = collect(skeleton, {})
    rec.heading("truss.forces")
    results.record_bar_forces(solver.rec.scoped(), state)
    results.file_reactions(rec, state)
    results.file_internal_forces(rec, state, {})
    return state
