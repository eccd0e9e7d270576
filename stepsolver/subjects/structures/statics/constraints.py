"""A structure as constraints on the movement of its points. Each constraint carries one unknown force.

The rank of the constraints gives the degree of indeterminacy, and their null space shows a mechanism.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.algebra.linear import LinearSystem, independent
from stepsolver.model.geometry import End, Interval, Point, Vector
from stepsolver.subjects.structures.model import Restraint, Structure

# A restraint carries a reaction, an interval its axial force, and a rigid end its bending moment.
Constraint = Restraint | Interval | End
Row = dict[int, Exact]
ALONG_X, ALONG_Y, TURN = range(3)


@dataclass(frozen=True, eq=False)
class Constraints:
    structure: Structure

    @cached_property
    def order(self) -> dict[Point, int]:
        """Points numbered outward from one end, which keeps the equations banded."""
        order: dict[Point, int] = {}
        for root in self.structure.points:
            if root in order:
                continue
            order[root] = len(order)
            reached = [root]
            for point in reached:
                for interval in self.structure.meeting[point]:
                    if (other := interval.other(point)) not in order:
                        order[other] = len(order)
                        reached.append(other)
        return order

    def freedom(self, point: Point, kind: int) -> int:
        """The number of a point's movement: ALONG_X, ALONG_Y or TURN."""
        return 3 * self.order[point] + kind

    @cached_property
    def freedoms(self) -> list[int]:
        """Two translations for every point, and a rotation where a rigid end meets it."""
        turning = {end.point for end in self.rigid_ends}
        return [self.freedom(p, kind) for p in self.order for kind in range(3) if kind != TURN or p in turning]

    @cached_property
    def intervals(self) -> list[Interval]:
        return sorted(self.structure.intervals, key=lambda interval: max(self.order[point] for point in interval.ends))

    @cached_property
    def rigid_ends(self) -> list[End]:
        ends = (End(interval, point) for interval in self.intervals if not interval.bar for point in interval.ends)
        return [end for end in ends if end not in self.structure.hinged]

    @property
    def every(self) -> list[Constraint]:
        return [*self.structure.restraints, *self.intervals, *self.rigid_ends]

    def row(self, constraint: Constraint) -> Row:
        """A restraint's movement; an interval's stretch times its length; an end's turn from the chord times L²."""
        if isinstance(constraint, Restraint):
            if constraint.direction is None:
                return {self.freedom(constraint.point, TURN): ONE}
            return {
                self.freedom(constraint.point, axis): part for axis, part in enumerate(constraint.direction) if part
            }
        if isinstance(constraint, Interval):
            return self._relative_movement(constraint, constraint.end.at.minus(constraint.start.at))
        interval = constraint.interval
        chord = interval.end.at.minus(interval.start.at)
        row = self._relative_movement(interval, chord.left.times(-1))
        row[self.freedom(constraint.point, TURN)] = chord.dot(chord)
        return row

    def _relative_movement(self, interval: Interval, direction: Vector) -> Row:
        """(u_end - u_start)·direction."""
        return {
            self.freedom(point, axis): weight * sign
            for point, sign in ((interval.start, -1), (interval.end, 1))
            for axis, weight in enumerate(direction)
            if weight
        }

    def system(self, constraints: Iterable[Constraint]) -> LinearSystem[int]:
        """Its null space holds the movements that these constraints leave free."""
        system = LinearSystem(self.freedoms)
        for constraint in constraints:
            system.add(self.row(constraint))
        return system

    def surplus(self, constraints: Sequence[Constraint]) -> list[Constraint]:
        """Those that hold nothing which the ones before them do not."""
        needed = independent([self.row(constraint) for constraint in constraints])
        return [constraint for constraint, holds in zip(constraints, needed, strict=True) if not holds]
