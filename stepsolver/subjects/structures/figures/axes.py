"""Where the members of a diagram stand. One is drawn apart from its joint if their ordinates would be confused."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import End, Interval, S
from stepsolver.model.units import MOMENT
from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.figures.heights import Heights, Outline, Samples
from stepsolver.subjects.structures.pictures import Diagram
from stepsolver.subjects.structures.statics.coordinates import members_of

_CLEAR, _LEAST_GAP = 19.0, 28.0  # between the diagrams of two members that are drawn apart, and between their axes
_AT_A_BEND = 40.0  # at a slight bend the labels of both members stand in the gap
_SMALL = 11.0  # an ordinate
_MOST_TRIMMED = 0.42  # of a member's length, at one end


class Axes:
    """A member that is drawn apart is moved along itself. Where that would spoil the outline, it is shortened."""

    def __init__(self, view: View, diagram: Diagram, samples: Samples, across: Heights) -> None:
        self.view, self.diagram, self.samples, self.across = view, diagram, samples, across
        structure = diagram.structure
        self.ends = {End(beam, point): view.at(point.at) for beam in structure.beams for point in beam.ends}
        self.apart: list[End] = []
        self.shortened = False
        if diagram.final and not structure.level:
            for point in structure.points:
                for first, second in self._confused(structure.beam_ends(point)):
                    self._draw_apart(first, second)

    def at(self, interval: Interval, distance: Exact) -> complex:
        start, end = self.of(interval)
        return start + (end - start) * self.view.number(distance) / self.view.number(interval.length)

    def of(self, interval: Interval) -> tuple[complex, complex]:
        return self.ends[End(interval, interval.start)], self.ends[End(interval, interval.end)]

    def outline(self, interval: Interval, values: Sequence[float]) -> Outline:
        start, end = self.of(interval)
        feet = (start + (end - start) * step / (len(values) - 1) for step in range(len(values)))
        return [
            (foot, foot + self.across.offset(interval, value), value) for foot, value in zip(feet, values, strict=True)
        ]

    def _way(self, end: End) -> complex:
        return self.view.vector(end.interval.away_from(end.point))

    def _ordinate(self, end: End) -> complex:
        return self.across.offset(end.interval, self.samples[end.interval][0 if end.sign > 0 else -1])

    def _leans(self, end: End, other: End) -> bool:
        return (self._ordinate(end) / self._way(other)).real > 0.01

    def _hardly_overlap(self, first: End, second: End) -> bool:
        """One small moment on both sides of a corner."""
        sizes = [abs(self._ordinate(end)) for end in (first, second)]
        return max(sizes) < _SMALL and abs(sizes[0] - sizes[1]) < 1

    def _confused(self, ends: Sequence[End]) -> Iterator[tuple[End, End]]:
        """The pairs that overlap, or of which one ends on the axis of the other. The more upright member comes last.

        Constant ordinates are written mid-way, and need no room here.
        """
        for pair in combinations(ends, 2):
            first, second = sorted(pair, key=lambda end: abs(self._way(end).imag))
            if len(ends) == 2 and self.diagram.dimension == MOMENT and self._hardly_overlap(first, second):
                continue
            leaning = [end for end, other in (pair, pair[::-1]) if self._leans(end, other)]
            varying = [end for end in pair if S in self.diagram.ordinates[end.interval].symbols]
            crowded = len(leaning) == 2 or (self.diagram.dimension == MOMENT and (second in varying or len(ends) > 2))
            branching = len(ends) > 2 and self.diagram.dimension == MOMENT
            if crowded and any(end in varying or branching for end in leaning):
                yield first, second

    def _may_move(self, leaving: End, ends: Sequence[End]) -> bool:
        """Nothing else hangs on the member, and it is not one of a pair of legs."""
        structure = self.diagram.structure
        points = {end.point for end in ends} - {leaving.point}
        alone = all(other in ends for point in points for other in structure.beam_ends(point))
        legs = [
            each for each in structure.support_at if any(end.interval.tangent.y for end in structure.beam_ends(each))
        ]
        return alone and len(legs) < 2 and not structure.bars

    def _draw_apart(self, staying: End, leaving: End) -> None:
        joint, way = self.view.at(leaving.point.at), self._way(leaving)
        member = next(each for each in members_of(self.diagram.structure) if leaving.interval in each.intervals)
        ends = [End(interval, point) for interval in member.intervals for point in interval.ends]
        near, far = self.ends[leaving], max((self.ends[end] for end in ends), key=lambda place: abs(place - joint))
        taken = [
            foot + (tip - foot) * share
            for foot, tip, _ in self.outline(staying.interval, self.samples[staying.interval])
            for share in (0, 0.5, 1)
        ]
        gap, longest = abs(near - joint), _MOST_TRIMMED * abs(far - joint)
        clear = _AT_A_BEND
        if abs((way / self._way(staying)).real) < 0.5:  # room for a dimension along the other
            clear, gap = _CLEAR, min(max(gap, _LEAST_GAP), longest)
        shares = [self._ordinate(leaving) * share for share in (0, 0.5, 1)]
        while (
            gap < longest and min(abs(joint + way * gap + share - each) for share in shares for each in taken) < clear
        ):
            gap += 2
        moves = self._may_move(leaving, ends)
        for end in ends:
            if moves:
                self.ends[end] += joint + way * gap - near
            else:
                self.ends[end] = far + (self.ends[end] - far) * abs(joint + way * gap - far) / abs(near - far)
        self.shortened |= not moves
        self.apart.append(leaving)
