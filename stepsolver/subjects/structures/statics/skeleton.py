"""A structure opened into trees, with every load and unknown force in its place.

Bars are cut, and so is one end in every closed loop. A truss is then a set of lone joints, a frame a tree, and a
Gerber beam a row of parts, so one set of equilibrium equations serves them all.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.geometry import RIGHT, UP, End, Interval, Point, Vector
from stepsolver.model.units import FORCE, MOMENT, Dimension
from stepsolver.steps.formula import Formula, Known, num, times
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.loads import Couple, LineLoad
from stepsolver.subjects.structures.model import Restraint, Structure
from stepsolver.subjects.structures.statics.actions import (
    Action,
    Piece,
    Resolver,
    Unknown,
    components,
    inclined_reaction,
)
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.working.labels import ends_of, name_of

Item = Action | Piece

_SENSES = {RIGHT: "right", UP: "up", RIGHT.times(-1): "left", UP.times(-1): "down"}


@dataclass(frozen=True, eq=False)
class Body:
    """A free body. If `hinge` is set, it is one side of that hinge, and only moments about it count."""

    points: tuple[Point, ...]
    intervals: tuple[Interval, ...]
    items: tuple[Item, ...]
    hinge: Point | None = None
    whole: bool = False


def reaction_unknown(rec: Recorder, restraint: Restraint, mark: str = "") -> Unknown:
    """The reaction of a restraint, with its symbol and its positive sense."""
    notation, direction = rec.notation, restraint.direction
    if direction is None:
        symbol = name_of(rec, "M", restraint.point.name, above=mark)
        return Unknown(symbol, MOMENT, "ccw", restraint.point, restraint)
    letter = {"Rx": notation.horizontal_reaction, "Ry": notation.vertical_reaction, "R": "R"}[restraint.component]
    sense = _SENSES.get(direction)
    return Unknown(rec.names(letter, restraint.point.name, above=mark), FORCE, sense, restraint.point, restraint)


def constraint_unknown(rec: Recorder, structure: Structure, constraint: Constraint, mark: str = "") -> Unknown:
    """The force that a constraint carries, by the name the handout gives it."""
    if isinstance(constraint, Restraint):
        return reaction_unknown(rec, constraint, mark)
    if isinstance(constraint, Interval):
        symbol = name_of(rec, "N", *ends_of(constraint), above=mark)
        return Unknown(symbol, FORCE, "tension", constraint.start, constraint, inner=True)
    point = constraint.point
    support = structure.support_at.get(point)
    clamped = support is not None and any(restraint.direction is None for restraint in support.restraints)
    index = [point.name]
    if clamped or len(structure.beam_ends(point)) != 2:
        index.append(constraint.far.point.name)
    return Unknown(name_of(rec, "M", *index, above=mark), MOMENT, None, point, constraint, inner=True)


class Skeleton:
    """`given` holds the redundants' values; `opened` are hinged ends to cut although no loop needs it.

    `mark` goes on every unknown's symbol, to tell one load case from another.
    """

    def __init__(
        self,
        rec: Recorder,
        structure: Structure,
        given: Mapping[Constraint, Exact],
        opened: Collection[End] = (),
        mark: str = "",
    ) -> None:
        self.rec, self.structure, self.mark = rec, structure, mark
        self.resolver = Resolver(rec)
        self.hinged = structure.hinged | {end for end in given if isinstance(end, End)}
        slit = {End(each, each.start) for each in given if isinstance(each, Interval) and not each.bar}
        self.opened = frozenset(opened)
        self.cuts = self._open_loops({*opened, *slit})
        self.unknowns: list[Unknown] = []
        self.of_constraint: dict[Constraint, Unknown] = {}
        self.at_point: dict[Point, list[Action]] = {point: [] for point in structure.points}
        self.at_end: dict[End, list[Action]] = {}
        self.rank = {point: place for place, point in enumerate(structure.points)}
        self._place_reactions()
        self._place_inner_forces(given, slit)
        self._place_loads()
        self.values: dict[Unknown, Exact] = {self.of_constraint[each]: value for each, value in given.items()}
        self.given = frozenset(self.values)

    @property
    def dimensioned(self) -> bool:
        """Whether the forces come from the real loads, and so have units; those of a unit load case have none."""
        return self.mark in ("", "0")

    def shown_dimension(self, dimension: Dimension) -> Dimension | None:
        """The dimension with which a force of this load case is printed."""
        if self.dimensioned:
            return dimension
        return None

    def _open_loops(self, cuts: set[End]) -> frozenset[End]:
        """`cuts`, and one more end in every loop that is still closed: a hinged one where possible."""
        parent: dict[Point | Interval, Point | Interval] = {}

        def root(node: Point | Interval) -> Point | Interval:
            while node in parent:
                parent[node] = parent.get(parent[node], parent[node])
                node = parent[node]
            return node

        ends = [End(interval, point) for interval in self.structure.beams for point in interval.ends]
        for end in sorted((end for end in ends if end not in cuts), key=lambda end: end in self.hinged):
            if (first := root(end.interval)) is (second := root(end.point)):
                cuts.add(end)
            else:
                parent[first] = second
        return frozenset(cuts)

    def _add(self, unknown: Unknown) -> Unknown:
        self.unknowns.append(unknown)
        if unknown.constraint is not None:
            self.of_constraint[unknown.constraint] = unknown
        return unknown

    def _unit_actions(self, unknown: Unknown, at: Vector, direction: Vector | None, sign: int = 1) -> list[Action]:
        if direction is None:
            return [Action(at, "turn", times(sign), unknown)]
        return components(at, num(1), direction.times(sign), unknown, self.rec.given)

    def _place_reactions(self) -> None:
        for restraint in self.structure.restraints:
            unknown = self._add(reaction_unknown(self.rec, restraint, self.mark))
            if restraint.direction and restraint.component == "R":
                self.at_point[restraint.point] += inclined_reaction(unknown, restraint.direction, self.rec.given)
            else:
                self.at_point[restraint.point] += self._unit_actions(unknown, restraint.point.at, restraint.direction)

    def _place_pair(self, unknown: Unknown, end: End, direction: Vector | None, sign: int = 1) -> None:
        """An inner force acts on the end, and equal and opposite on its point."""
        self._add(unknown)
        self.at_end.setdefault(end, []).extend(self._unit_actions(unknown, end.point.at, direction, sign))
        self.at_point[end.point] += self._unit_actions(unknown, end.point.at, direction, -sign)

    def _place_inner_forces(self, given: Mapping[Constraint, Exact], slit: set[End]) -> None:
        structure, rec = self.structure, self.rec
        for bar in structure.bars:
            unknown = self._add(constraint_unknown(rec, structure, bar, self.mark))
            for point in bar.ends:
                self.at_point[point] += self._unit_actions(unknown, point.at, bar.away_from(point))
        for end in (End(interval, point) for interval in structure.beams for point in interval.ends):
            if end in slit:
                self._place_pair(
                    constraint_unknown(rec, structure, end.interval, self.mark), end, end.interval.tangent, -1
                )
                shear = name_of(rec, "Q", *ends_of(end.interval), above=self.mark)
                self._place_pair(Unknown(shear, FORCE, None, end.point, inner=True), end, end.interval.tangent.left)
            elif end in self.cuts:
                for axis, direction, sense in (("x", RIGHT, "right"), ("y", UP, "up")):
                    if axis == "y" or structure.has_axial_force:
                        self._place_pair(
                            Unknown(self.end_symbol(end, axis), FORCE, sense, end.point, inner=True), end, direction
                        )
            if end in given or (end in self.cuts and end not in self.hinged):
                self._place_pair(constraint_unknown(rec, structure, end, self.mark), end, None, -end.sign)

    def _place_loads(self) -> None:
        for load in self.structure.loads:
            if isinstance(load, Couple) and load.member is not None:
                self.at_end.setdefault(End(load.member, load.point), []).extend(self.resolver.point_load(load))
            elif not isinstance(load, LineLoad):
                self.at_point[load.point] += self.resolver.point_load(load)

    def end_symbol(self, end: End, axis: str) -> sp.Symbol:
        """V_C at a plain hinge. Where a point has more such forces: V_CD for the end C of CD, or V_C^R on a beam."""
        notation = self.rec.notation
        letter = {"x": notation.horizontal_reaction, "y": notation.vertical_reaction, "turn": notation.moment}[axis]
        plain = end.point not in self.structure.support_at and len(self.structure.meeting[end.point]) == 2
        plain = plain and end in self.hinged and self._names_the_hinge(end) and axis != "turn"
        if self.structure.level and not plain and not self.mark:
            side = "R" if end.sign > 0 else "L"
            return self.rec.names(letter, end.point.name, above=side)
        if plain:
            return self.rec.names(letter, end.point.name, above=self.mark)
        return self.rec.names(letter, end.point.name, end.far.point.name, above=self.mark)

    def _names_the_hinge(self, end: End) -> bool:
        """One end at a hinge lends it its force: the one that is cut, or else the first to start there."""
        ends = self.structure.beam_ends(end.point)
        if any(each in self.cuts for each in ends):
            return end in self.cuts
        return end == next((each for each in ends if each.sign > 0), None)

    def size(self, action: Action) -> Formula:
        """The action's size: an unknown by its symbol, or by its value once that is found."""
        unknown = action.source
        if not isinstance(unknown, Unknown):
            return action.size
        if unknown not in self.values:
            return times(unknown.symbol, action.size)
        value = self.values[unknown]
        if not value:
            return num(0)
        if value is ONE or (value.rational is None and value == exact(unknown.symbol)):
            return times(value, action.size)
        return times(Known(unknown.symbol, value), action.size)

    def applied_at(self, point: Point) -> list[Action]:
        """The loads and reactions at a point."""
        on_ends = [action for end in self.structure.beam_ends(point) for action in self.at_end.get(end, ())]
        return [a for a in (*self.at_point[point], *on_ends) if not (isinstance(a.source, Unknown) and a.source.inner)]

    def write_to(self, rec: Recorder) -> None:
        """Send any further working there."""
        self.rec = self.resolver.rec = rec

    def joined(self, point: Point) -> list[End]:
        """The beam ends at a point that are not cut."""
        return [end for end in self.structure.beam_ends(point) if end not in self.cuts]

    def reach(self, start: Point | Interval, barred: End | None = None) -> tuple[list[Point], list[Interval]]:
        """All that hangs together with `start`, not passing through `barred`."""
        nodes, seen = [start], {start}
        for node in nodes:
            links: list[tuple[End, Point | Interval]]
            if isinstance(node, Point):
                links = [(end, end.interval) for end in self.joined(node)]
            else:
                links = [(End(node, point), point) for point in node.ends]
            for end, other in links:
                if end != barred and end not in self.cuts and other not in seen:
                    seen.add(other)
                    nodes.append(other)
        points = sorted((node for node in nodes if isinstance(node, Point)), key=self.rank.__getitem__)
        intervals = sorted((node for node in nodes if isinstance(node, Interval)), key=lambda i: self.rank[i.start])
        return points, intervals

    def body(
        self,
        points: Iterable[Point],
        intervals: Iterable[Interval] = (),
        hinge: Point | None = None,
        whole: bool = False,
    ) -> Body:
        """The free body of these points and intervals, with what acts on it in the order of the points."""
        points, intervals = tuple(points), tuple(intervals)
        placed: list[tuple[float, Item]] = [(self.rank[p], action) for p in points for action in self.at_point[p]]
        inside = set(intervals)
        loads: dict[LineLoad, None] = {}
        for interval in intervals:
            loads.update(dict.fromkeys(self.structure.line_loads[interval]))
            for point in interval.ends:
                placed += [(self.rank[point], action) for action in self.at_end.get(End(interval, point), ())]
        for load in loads:
            placed += [(min(self.rank[p.start], self.rank[p.end]) + 0.5, p) for p in _pieces(load, inside)]
        placed.sort(key=lambda entry: entry[0])
        return Body(points, intervals, without_pairs(item for _, item in placed), hinge, whole)

    @cached_property
    def whole(self) -> Body:
        return self.body(self.structure.points, self.structure.beams, whole=True)

    @cached_property
    def parts(self) -> list[Body]:
        """The trees and the lone joints."""
        found, seen = [], set[Point | Interval]()
        nodes: list[Point | Interval] = [*self.structure.beams, *self.structure.points]
        for node in nodes:
            if node not in seen:
                points, intervals = self.reach(node)
                seen.update(points, intervals)
                found.append((points, intervals))
        if len(found) == 1:
            return [self.whole]
        return [self.body(*part) for part in found]

    def hinge_sides(self) -> list[Body]:
        """The bodies on either side of each uncut hinge; ΣM = 0 about the hinge holds for each."""
        sides = []
        for end in sorted(self.hinged - self.cuts, key=lambda end: (self.rank[end.point], self.rank[end.far.point])):
            sides.append(self.body(*self.reach(end.interval, end), hinge=end.point))
            if self.structure.rigid_ends(end.point):
                sides.append(self.body(*self.reach(end.point, end), hinge=end.point))
        return sides


def _pieces(load: LineLoad, inside: Collection[Interval]) -> list[Piece]:
    """The unbroken stretches of a line load that lie on the intervals `inside`."""
    pieces, point = list[Piece](), load.start
    for interval in load.intervals:
        following = interval.other(point)
        if interval in inside:
            start = point
            if pieces and pieces[-1].end is point:
                start = pieces.pop().start
            pieces.append(Piece(load, start, following))
        point = following
    return pieces


def without_pairs(items: Iterable[Item]) -> tuple[Item, ...]:
    """Inner forces whose two halves both act on the body cancel, and are left out."""
    items, counts = tuple(items), dict[tuple[object, str], int]()
    for item in items:
        if isinstance(item, Action) and isinstance(item.source, Unknown) and item.source.inner:
            counts[item.source, item.axis] = counts.get((item.source, item.axis), 0) + 1
    return tuple(item for item in items if isinstance(item, Piece) or counts.get((item.source, item.axis)) != 2)
