"""Where a label goes: the nearest free place beside what it names, with a leader line if that leaves any doubt."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import product
from typing import NamedTuple

from stepsolver.render.figures.glyphs import Lettering

Segment = tuple[complex, complex]

AROUND = tuple(cmath.rect(1, math.tau * step / 16) for step in (4, 12, 0, 8, 2, 6, 14, 10, 3, 5, 13, 11, 1, 7, 15, 9))
_REACHES = (0, 2, 4, 7, 10, 14, 19, 25, 32, 40, 50, 62, 76, 92, 110, 135, 165, 200, 260, 400)
_CLEARANCE = 1.3 + 1.3j  # from a line
_APART = 6.0 + 2.6j  # from another label: wider than a space, so that two numbers never read as one
# Costs are in points of distance from the place that is wanted.
_OVER_HATCHING, _ELSEWHERE, _WITH_A_LEADER, _MISLEADING = 9.0, 12.0, 8.0, 60.0
_SHORTEST_LEADER = 7
_STRIP, _STRIPS = 12.0, 1000  # the width of each, and how many there are on either side


class Box(NamedTuple):
    low: complex
    high: complex


class Patch(NamedTuple):
    """The rectangle that a label covers. `half` is half its width and height, and `turn` the way it reads."""

    centre: complex
    half: complex
    turn: complex = 1

    def grown(self, margin: complex) -> Patch:
        return Patch(self.centre, self.half + margin, self.turn)

    def reach(self, way: complex) -> float:
        """How far it extends from its centre in a direction."""
        local = way / self.turn
        return abs(local.real) * self.half.real + abs(local.imag) * self.half.imag

    def distance(self, point: complex) -> float:
        local = (point - self.centre) / self.turn
        return math.hypot(max(0, abs(local.real) - self.half.real), max(0, abs(local.imag) - self.half.imag))

    def overlaps(self, other: Patch) -> bool:
        """Unless a direction of one of their sides separates them."""
        gap = other.centre - self.centre
        if abs(gap) > abs(self.half) + abs(other.half):
            return False
        ways = (self.turn, self.turn * 1j, other.turn, other.turn * 1j)
        return all(abs((gap / way).real) < self.reach(way) + other.reach(way) for way in ways)

    def bounds(self) -> Box:
        half = complex(self.reach(1), self.reach(1j))
        return Box(self.centre - half, self.centre + half)

    def covered(self, segment: Segment) -> tuple[float, float]:
        """From and to where it hides a segment, as shares of its length. If it hides none, these are reversed."""
        start, run = (segment[0] - self.centre) / self.turn, (segment[1] - segment[0]) / self.turn
        low, high = 0.0, 1.0
        for place, rate, half in ((start.real, run.real, self.half.real), (start.imag, run.imag, self.half.imag)):
            enter, leave = sorted((edge - place) / (rate or 1e-12) for edge in (-half, half))
            low, high = max(low, enter), min(high, leave)
        return low, high


def outside(segment: Segment, patches: Sequence[Patch], shortest: float) -> Iterator[list[complex]]:
    """The pieces of a segment that no patch hides."""
    start, run, reached = segment[0], segment[1] - segment[0], 0.0
    hidden = sorted((low, high) for low, high in (patch.covered(segment) for patch in patches) if low < high)
    for low, high in (*hidden, (1.0, 1.0)):
        if (low - reached) * abs(run) > shortest:
            yield [start + run * reached, start + run * low]
        reached = max(reached, high)


class Lines:
    """Segments, filed by the upright strips that they reach into."""

    def __init__(self, segments: Sequence[Segment]) -> None:
        self._segments = tuple(segments)

    @cached_property
    def _strips(self) -> dict[int, list[tuple[complex, complex]]]:
        strips = defaultdict(list)
        for start, end in self._segments:
            first, last = sorted((int(start.real // _STRIP), int(end.real // _STRIP)))
            for strip in range(max(first, -_STRIPS), min(last, _STRIPS) + 1):
                strips[strip].append(((start + end) / 2, (end - start) / 2))
        return strips

    def cross(self, box: Patch) -> bool:
        """By separating axes: the box's two, and each segment's normal."""
        (centre, half, turn), reach = box, box.reach(1)
        for strip in range(int((centre.real - reach) // _STRIP), int((centre.real + reach) // _STRIP) + 1):
            for middle, way in self._strips.get(strip, ()):
                gap, run = (middle - centre) / turn, way / turn
                if (
                    abs(gap.imag) < half.imag + (tall := abs(run.imag))
                    and abs(gap.real) < half.real + (wide := abs(run.real))
                    and abs(gap.real * run.imag - gap.imag * run.real) <= half.real * tall + half.imag * wide
                ):
                    return True
        return False


@cache
def _order_of_trial(wanted: int) -> list[tuple[float, int, int]]:
    """Costs and distances, each with the number of a direction: one of the `wanted` ones, or else one of `AROUND`."""
    costs = [4.0 * rank for rank in range(wanted)] + [15.0] * len(AROUND)
    return sorted((reach + cost, reach, number) for number, cost in enumerate(costs) for reach in _REACHES)


class Spot(NamedTuple):
    cost: float
    patch: Patch
    leader: Segment | None


class Obstacles(NamedTuple):
    labels: Sequence[Patch]
    lines: Lines
    hatching: Lines
    rivals: Sequence[complex]  # the points that other values belong to


@dataclass
class LabelRequest:
    """A label that is `pointing` gives the value at just its anchor, and must not be taken for that of another.

    It keeps to the `sides` of its anchor. `elsewhere` is a second anchor with a direction, where it needs no leader.
    """

    text: Lettering
    anchor: complex
    towards: Sequence[complex]
    gap: float
    pointing: bool = False
    sides: Sequence[complex] = ()
    with_leader: bool = False
    elsewhere: tuple[complex, complex] | None = None

    def _patch(self, way: complex, reach: float) -> Patch:
        half, turn = self.text.size / 2, self.text.turn
        local = way / turn * 1.5
        clear = complex(half.real * max(-1, min(1, local.real)), half.imag * max(-1, min(1, local.imag)))
        return Patch(self.anchor + way * (self.gap + reach) + clear * turn, half, turn)

    def _is_in_doubt(self, patch: Patch, reach: float, rivals: Sequence[complex]) -> bool:
        if not self.pointing:
            return reach > 10
        own = patch.distance(self.anchor)
        return self.with_leader or reach > 4 or any(patch.distance(rival) < own + 2 for rival in rivals)

    def _spot(self, cost: float, way: complex, reach: float, obstacles: Obstacles) -> Spot | None:
        patch, leader = self._patch(way, reach), None
        if any(map(patch.grown(_APART).overlaps, obstacles.labels)) or obstacles.lines.cross(patch.grown(_CLEARANCE)):
            return None
        if self._is_in_doubt(patch, reach, obstacles.rivals):
            leader = self.anchor + way * 1.2, self.anchor + way * (self.gap + reach - 1.2)
            reads_as_a_minus = abs((way / patch.turn).imag) < 0.5
            if reach < _SHORTEST_LEADER or reads_as_a_minus or any(map(Lines([leader]).cross, obstacles.labels)):
                return None
            passed = Patch((leader[0] + leader[1]) / 2, complex(abs(leader[1] - leader[0]) / 2, 0), way)
            misleads = any(patch.distance(rival) < 7 or passed.distance(rival) < 3 for rival in obstacles.rivals)
            cost += _WITH_A_LEADER + _MISLEADING * misleads
        return Spot(cost + _OVER_HATCHING * obstacles.hatching.cross(patch), patch, leader)

    def best_spot(self, obstacles: Obstacles) -> Spot:
        ways = [*self.towards, *AROUND]
        best = Spot(math.inf, self._patch(ways[0], 0), None)
        if self.elsewhere:
            anchor, way = self.elsewhere
            spot = replace(self, anchor=anchor, pointing=False)._spot(_ELSEWHERE, way, 0, obstacles)
            best = spot or best
        for cost, reach, number in _order_of_trial(len(self.towards)):
            if number >= len(self.towards) and any((ways[number] / side).real < 0.1 for side in self.sides):
                cost += _MISLEADING
            if cost >= best.cost:
                continue
            spot = self._spot(cost, ways[number], reach, obstacles)
            if spot and spot.cost < best.cost:
                best = spot
        if best.cost == math.inf:
            return self._any_free_spot(ways, obstacles) or best
        return best

    def _any_free_spot(self, ways: Sequence[complex], obstacles: Obstacles) -> Spot | None:
        """Where no leader can reach it, a label still must not be struck through."""
        for reach, way in product(_REACHES, ways):
            patch = self._patch(way, reach)
            if not (any(map(patch.grown(_CLEARANCE).overlaps, obstacles.labels)) or obstacles.lines.cross(patch)):
                return Spot(reach, patch, None)
        return None
