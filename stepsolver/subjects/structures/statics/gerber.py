"""Level beams with hinges: taken apart into carried and carrying beams, and solved from the top down."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import End, Interval, Point
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.equilibrium import Balance, Equilibrium, balances_of
from stepsolver.subjects.structures.statics.free_bodies import free_body


@dataclass(frozen=True)
class Decomposition:
    opened: frozenset[End]  # the ends of carried beams
    order: tuple[Interval, ...]  # the first interval of each part, in the order of solving
    storeys: Mapping[Interval, int]  # 0 is the top


def decompose(structure: Structure, given: Mapping[Constraint, Exact]) -> Decomposition | None:
    """The parts between the hinges, in storeys: a part can be solved once just two unknowns hold it up.

    None if the beam has no hinge, or no part of it can be solved by itself.
    """
    hinged = structure.hinged | {end for end in given if isinstance(end, End)}
    hinges = {end.point for end in hinged if len(structure.meeting[end.point]) == 2}
    if not structure.level or not hinges or any(end.point not in hinges for end in hinged):
        return None
    parts: list[list[Interval]] = [[]]
    for interval in structure.intervals:
        parts[-1].append(interval)
        if interval.end in hinges:
            parts.append([])
    bearing = {point: _bearing(structure, point, given) for point in structure.points}
    opened: dict[Point, End] = {}
    storeys: dict[Interval, int] = {}
    carried: dict[Point, int] = {}
    waiting = list(parts)
    while waiting:
        remaining = []
        for part in waiting:
            ends = (End(part[0], part[0].start), End(part[-1], part[-1].end))
            resting = [end for end in ends if end.point in hinges and end.point not in opened]
            points = {point for interval in part for point in interval.ends} - {end.point for end in resting}
            if sum(bearing[point] for point in points) + len(resting) != 2:
                remaining.append(part)
                continue
            storeys[part[0]] = max((carried[end.point] + 1 for end in ends if end.point in carried), default=0)
            for end in resting:
                if end in hinged:
                    opened[end.point] = end
                else:
                    opened[end.point] = _neighbour(structure, end)
                carried[end.point] = storeys[part[0]]
        if len(remaining) == len(waiting):
            return None
        waiting = remaining[::-1]
    order = sorted(storeys, key=storeys.__getitem__)
    return Decomposition(frozenset(opened.values()), tuple(order), storeys)


def _neighbour(structure: Structure, end: End) -> End:
    return next(other for other in structure.beam_ends(end.point) if other != end)


def _bearing(structure: Structure, point: Point, given: Collection[Constraint]) -> int:
    """How many unknown reactions at a point take part in carrying vertical loads."""
    if point not in structure.support_at:
        return 0
    restraints = structure.support_at[point].restraints
    return sum(restraint.component != "Rx" and restraint not in given for restraint in restraints)


def solve_by_parts(solver: Equilibrium, decomposition: Decomposition) -> None:
    """ΣY = 0 and ΣM = 0 for each part from the top storey down, then ΣX = 0."""
    skeleton, rec = solver.skeleton, solver.rec
    bodies = {body.intervals[0]: body for body in skeleton.parts if body.intervals}
    spans = bool(skeleton.hinged - skeleton.structure.hinged)
    drawn = rec.if_needed(*(unknown.symbol for unknown in solver.pending))
    if not solver.brief and not spans:
        levels = sorted(set(decomposition.storeys.values()))
        rows = [
            [bodies[first] for first, storey in decomposition.storeys.items() if storey == level] for level in levels
        ]
        panels = [replace(free_body(skeleton, row), dimensions=True) for row in rows[:8]]
        drawn.step("decomposition", Phrase("gerber.decompose"), figure=Figure(panels, Phrase("gerber.storeys")))
    elif not solver.brief:
        # Of many spans, neighbours go into different rows, so that the forces at their common point stay apart.
        rows = [list(bodies.values())[first::2] for first in (0, 1)]
        panels = [replace(free_body(skeleton, row), dimensions=True) for row in rows]
        drawn.step("remark", Phrase("gerber.spans"), figure=Figure(panels))
    for first in decomposition.order:
        body = bodies[first]
        vertical = [balance for balance in balances_of(body) if balance.axis != "x"]
        if solver.solve_singly(vertical, introduce=False) and not solver.brief:
            rests = [p for i in body.intervals for p in i.ends if End(i, p) in decomposition.opened]
            carries = [end.point for end in decomposition.opened if end.point in body.points]
            facts = {"start": first.start, "end": body.intervals[-1].end, "rests": rests}
            facts["carries"] = sorted(carries, key=skeleton.rank.__getitem__)
            used = (each.symbol for balance in vertical for each in balance.weights if each not in skeleton.given)
            lines = solver.take_lines()  # the sums name their span, so one that is plain needs no words
            rec.resting_on(*used).step("equilibrium", None if spans else Phrase("gerber.part", **facts), lines)
    horizontal = [Balance(skeleton.whole, "x")]
    if skeleton.structure.has_axial_force:
        horizontal += [Balance(body, "x") for body in bodies.values()]
    if solver.solve_singly(horizontal, introduce=False) and not solver.brief:
        rec.step(
            "equilibrium",
            Phrase("gerber.horizontal", handed_on=skeleton.structure.has_axial_force),
            solver.take_lines(),
        )
    if solver.pending:
        solver.solve_all(skeleton.parts)
