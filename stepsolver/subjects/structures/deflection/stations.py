"""What the moment-area and conjugate-beam methods share: M/EI by parts between chosen points of a beam."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import pairwise

import sympy as sp

from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import End, Interval, Point, X
from stepsolver.model.units import CURVATURE
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.answers import wants_displacements
from stepsolver.subjects.structures.deflection.areas import Part, Parts
from stepsolver.subjects.structures.deflection.beam import Beam
from stepsolver.subjects.structures.deflection.targets import end_target


def recorder_for_displacements(rec: Recorder) -> Recorder:
    """Once the redundants are known, the rest is printed only if the problem asks for displacements."""
    if wants_displacements(rec.problem):
        return rec.scoped()
    return rec.aside()


class Stations:
    """`values` are the redundants, once they are known."""

    def __init__(
        self, rec: Recorder, beam: Beam, points: Iterable[Point], values: Mapping[sp.Symbol, Exact] | None = None
    ) -> None:
        self.rec, self.beam, self.structure = rec, beam, beam.structure
        self.place = {point: number for number, point in enumerate(self.structure.points)}
        self.points = sorted(set(points), key=self.place.__getitem__)
        self.curvature = {
            interval: beam.curvature(interval).subs(values or {}) for interval in self.structure.intervals
        }
        self.parts = Parts(rec, CURVATURE, "A", beam.symbols)
        self._after: dict[int, list[Part]] = {}
        for first, second in pairwise(self.points):
            run = self.structure.intervals[self.place[first] : self.place[second]]
            self._after[self.place[first]] = self.parts.of({interval: self.curvature[interval] for interval in run})

    @classmethod
    def for_conditions(cls, rec: Recorder, beam: Beam, anchors: Iterable[Point]) -> Stations:
        """Only the `anchors` while there are redundants to find, since that gives fewer parts; else every point."""
        if beam.symbols:
            return cls(rec, beam, anchors)
        return cls(rec, beam, beam.structure.points)

    def side(self, origin: Point, point: Point) -> int:
        """1 if `point` lies right of `origin`, else -1."""
        return 1 if self.place[point] > self.place[origin] else -1

    def between(self, first: Point, second: Point) -> list[Part]:
        """The parts of the M/EI diagram between two stations."""
        low, high = sorted((self.place[first], self.place[second]))
        return [part for number in range(low, high) for part in self._after.get(number, ())]

    def facing(self, point: Point, side: int) -> End:
        """The end at `point` on its right (1) or left (-1); at an end of the beam, the only one."""
        ends = self.structure.beam_ends(point)
        return next((end for end in ends if end.sign == side), ends[0])

    def slope_symbol(self, end: End) -> sp.Symbol:
        return end_target(self.structure, end).symbol(self.rec)

    def curves(self, deflections: Mapping[Point, Exact], slopes: Mapping[sp.Symbol, Exact]) -> dict[Interval, Exact]:
        """w(x) = w₀ + φ₀·(x − x₀) + ∬ M/EI dx dx, from the values found at the start x₀ of each interval."""
        curves = {}
        for interval, curvature in self.curvature.items():
            start = interval.start.at.x
            deviation = integral(integral(curvature, X, start, exact(X)), X, start, exact(X))
            tangent = slopes[self.slope_symbol(End(interval, interval.start))] * (exact(X) - start)
            curves[interval] = deflections[interval.start] + tangent + deviation * self.beam.up
        return curves
