"""A drawing in points, with places written as complex numbers. Labels are placed last, where nothing else is."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from stepsolver.render.figures.lettering import Lettering

THIN, NORMAL, BOLD, HEAVY = 0.35, 0.6, 1.0, 1.8
AROUND = tuple(cmath.rect(1, math.tau * step / 16) for step in (4, 12, 0, 8, 2, 6, 14, 10, 3, 5, 13, 11, 1, 7, 15, 9))
_REACHES = (0, 2, 4, 7, 10, 14, 19, 25, 32, 40, 50, 62, 76, 92, 110, 135, 165, 200, 260, 400)
_CLEARANCE = 1.1 + 1.1j  # from a line
_APART = 6.0 + 2.6j  # from another label: wider than a space, so that two numbers never read as one


class Pen(NamedTuple):
    weight: float = NORMAL
    colour: str = "black"
    dashed: bool = False


GUIDE = Pen(0.3, "0.5", dashed=True)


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


@cache
def _order_of_trial(wanted: int) -> list[tuple[int, int]]:
    """Distances, each with the number of a direction: one of the `wanted` ones, or else one of `AROUND`."""
    costs = [4.0 * rank for rank in range(wanted)] + [15.0] * len(AROUND)
    choices = [(reach, number) for number in range(len(costs)) for reach in _REACHES]
    return sorted(choices, key=lambda choice: choice[0] + costs[choice[1]])


@dataclass
class _Request:
    text: Lettering
    anchor: complex
    towards: Sequence[complex]
    gap: float

    def choices(self) -> Iterator[tuple[int, complex, Patch]]:
        """Each further distance and direction to try, the nearest and most wanted first, with the patch there."""
        ways, half, turn = [*self.towards, *AROUND], self.text.size / 2, self.text.turn
        for reach, number in _order_of_trial(len(self.towards)):
            way = ways[number]
            local = way / turn * 1.5
            clear = complex(half.real * max(-1, min(1, local.real)), half.imag * max(-1, min(1, local.imag)))
            yield reach, way, Patch(self.anchor + way * (self.gap + reach) + clear * turn, half, turn)


def unit(vector: complex) -> complex:
    """The direction of `vector`; to the right if it is zero."""
    if not vector:
        return 1 + 0j
    return vector / abs(vector)


def reading_direction(line: complex) -> complex:
    """Along a line: from left to right, or upward if it is upright."""
    along = unit(line)
    if (along * (1 - 1e-6j)).real < 0:
        return -along
    return along


def arc(centre: complex, radius: float, start: float = 0, end: float = math.tau) -> list[complex]:
    """Points on a circle between two angles, in radians."""
    steps = max(8, int(abs(end - start) * max(3.5, math.sqrt(radius) * 1.3)))
    return [centre + cmath.rect(radius, start + (end - start) * step / steps) for step in range(steps + 1)]


@dataclass
class Canvas:
    """Shapes are drawn in their order; `pen` None is a fill without an edge."""

    shapes: list[tuple[list[complex], Pen | None, str | None]] = field(default_factory=list)
    labels: list[tuple[Lettering, complex]] = field(default_factory=list)
    anchors: list[tuple[Lettering, complex]] = field(default_factory=list)  # what each `label` points at
    dimensions: list[tuple[Lettering, complex, complex]] = field(default_factory=list)  # each with its two ends
    guides: list[list[complex]] = field(default_factory=list)  # faint lines under everything else
    headed: bool = False  # its last label is a title above it
    strays: int = 0  # labels that found no room near their place
    boxes: list[Patch] = field(default_factory=list)
    segments: list[tuple[complex, complex]] = field(default_factory=list)
    _requests: list[_Request] = field(default_factory=list)

    def line(self, points: Iterable[complex], pen: Pen | float = NORMAL, fill: str | None = None) -> None:
        points = list(points)
        if not isinstance(pen, Pen):
            pen = Pen(pen)
        self.shapes.append((points, pen, fill))
        self.segments += pairwise(points)

    def polygon(self, points: Sequence[complex], pen: Pen | float = NORMAL, fill: str | None = "white") -> None:
        self.line([*points, points[0]], pen, fill)

    def circle(self, centre: complex, radius: float, fill: str = "white") -> None:
        self.line(arc(centre, radius), NORMAL, fill)

    def head(self, tip: complex, heading: complex, size: float) -> None:
        """An arrowhead."""
        back, side = tip - unit(heading) * size, unit(heading) * 0.3j * size
        self.polygon([tip, back + side, back - side], THIN, "black")

    def arrow(self, tail: complex, tip: complex, weight: float = BOLD, size: float = 6.0) -> None:
        size = min(size, abs(tip - tail))
        self.line([tail, tip - unit(tip - tail) * size * 0.8], weight)
        self.head(tip, tip - tail, size)

    def arrow_between(
        self, near: complex, far: complex, outward: bool, weight: float = BOLD, size: float = 6.0
    ) -> None:
        """Pointing at `far` if `outward`, otherwise at `near`."""
        if outward:
            self.arrow(near, far, weight, size)
        else:
            self.arrow(far, near, weight, size)

    def turning_arrow(self, centre: complex, radius: float, facing: complex, sweep: float, turn: int) -> None:
        """An arc of `sweep` radians on the side `facing`; counter-clockwise if `turn` is 1."""
        middle = cmath.phase(facing)
        points = arc(centre, radius, middle - turn * sweep / 2, middle + turn * sweep / 2)
        neck = next(point for point in reversed(points) if abs(point - points[-1]) > 4)
        self.line(points[: points.index(neck) + 1], 0.9)
        self.head(points[-1], points[-1] - neck, max(5.5, abs(points[-1] - neck) + 0.5))

    def ground(self, start: complex, end: complex, towards: complex) -> None:
        """A line with hatching on the side `towards`."""
        self.line([start, end], 0.8)
        count = max(2, round(abs(end - start) / 3.2))
        for step in range(count + 1):
            foot = start + (end - start) * step / count
            self.line([foot, foot + (towards + unit(start - end)) * 3], THIN)

    def dimension(self, start: complex, end: complex, text: Lettering, side: complex) -> None:
        """A dimension line with its ticks, and its text on `side` if there is room."""
        along = unit(end - start)
        self.line([start - along * 2, end + along * 2], THIN)
        for point in (start, end):
            self.line([point - along * 3.5j, point + along * 3.5j], THIN)
            self.line([point - along * (1.8 + 1.8j), point + along * (1.8 + 1.8j)], 0.8)
        if text.glyphs:
            self.dimensions.append((text, start, end))
            self._requests.insert(0, _Request(text, (start + end) / 2, [side, -side], 2.7))

    def angle(self, vertex: complex, level: complex, arm: complex, text: Lettering, radius: float = 15) -> None:
        """An arc from a thin line in the direction `level` to the direction `arm`, with its text in the wedge."""
        start, turned = cmath.phase(level), cmath.phase(arm / level)
        if abs(turned) < 0.7:
            radius += 7
        self.line([vertex, vertex + level * (radius + 5)], THIN)
        self.line(arc(vertex, radius, start, start + turned), THIN)
        middle = level * cmath.rect(1, turned / 2)
        self.label(text, vertex + middle * radius, [middle, middle + level, level], gap=1.6, first=True)

    def guide(self, start: complex, end: complex) -> None:
        """A level or upright guide line, broken where the labels are. So it is drawn after they are placed."""
        along, reached = unit(end - start), 0.0
        breaks = [(abs(end - start), math.inf)]
        for box in self.boxes:
            local = (box.centre - start) / along
            if abs(local.imag) < box.reach(along * 1j) + 1.5:
                breaks.append((local.real - box.reach(along) - 2, local.real + box.reach(along) + 2))
        for low, high in sorted(breaks):
            if low > reached + 2:
                self.guides.append([start + along * reached, start + along * low])
            reached = max(reached, high)

    def label(
        self, text: Lettering, anchor: complex, towards: Sequence[complex], gap: float = 2.2, first: bool = False
    ) -> None:
        """Beside `anchor`, in the first of the directions `towards` that is free, or further out."""
        if text.glyphs:
            self.anchors.append((text, anchor))
            request = _Request(text, anchor, [unit(way) for way in towards], gap)
            if first:
                self._requests.insert(0, request)
            else:
                self._requests.append(request)

    def label_along(self, text: Lettering, anchor: complex, along: complex, gap: float = 3.2) -> None:
        """Written along a line through `anchor`: above it, or else under it."""
        turn = reading_direction(along)
        ways = [turn * way for way in (1j, -1j, 1j + 0.4, 1j - 0.4, -1j + 0.4, -1j - 0.4)]
        self.label(replace(text, turn=turn), anchor, ways, gap)

    def stamp(self, text: Lettering, centre: complex) -> None:
        """A label at just this place, free or not."""
        self.labels.append((text, centre - (text.low + text.high) / 2 * text.turn))
        self.boxes.append(Patch(centre, text.size / 2, text.turn))

    def raise_heading(self, top: float) -> None:
        """Move the title up, level with those of its neighbours."""
        (text, _), box = self.labels.pop(), self.boxes.pop()
        self.stamp(text, complex(box.centre.real, top - box.half.imag))

    def bounds(self) -> Box:
        points = [point for shape, _, _ in self.shapes for point in shape]
        points += [corner for box in self.boxes for corner in box.bounds()]
        xs, ys = [point.real for point in points] or [0.0], [point.imag for point in points] or [0.0]
        return Box(complex(min(xs), min(ys)), complex(max(xs), max(ys)))

    def place_labels(self) -> None:
        """Put each waiting label in the nearest free place, with a leader line if that is far off."""
        requests, self._requests = self._requests, []
        lines = _Lines(self.segments)
        for request in requests:
            for reach, way, patch in request.choices():  # noqa: B007
                if not any(map(patch.grown(_APART).overlaps, self.boxes)) and not lines.cross(patch.grown(_CLEARANCE)):
                    break
            self.strays += reach > 10
            # A short level leader before a label would read as its minus sign.
            if reach > 10 or (reach > 3 and abs(way.imag) > 0.5):
                leader = _Lines([(request.anchor + way * 2, request.anchor + way * (request.gap + reach - 1.5))])
                if not any(map(leader.cross, self.boxes)):
                    self.line(leader.segments[0], Pen(THIN, "0.45"))
                    lines = _Lines(self.segments)
            self.stamp(request.text, patch.centre)

    def collisions(self) -> int:
        """Labels that touch another label or a line."""
        lines = _Lines(self.segments)
        return sum(
            lines.cross(box) or any(map(box.overlaps, self.boxes[:place])) for place, box in enumerate(self.boxes)
        )


class _Lines:
    def __init__(self, segments: Sequence[tuple[complex, complex]]) -> None:
        self.segments = segments
        ends: Any = np.array(segments, dtype=complex).reshape(-1, 2)
        self.middle, self.half = (ends[:, 0] + ends[:, 1]) / 2, (ends[:, 1] - ends[:, 0]) / 2

    def cross(self, box: Patch) -> bool:
        """By separating axes: the box's two, and each segment's normal."""
        half, gap, run = box.half, (self.middle - box.centre) / box.turn, self.half / box.turn
        wide, tall = abs(run.real), abs(run.imag)
        near = (abs(gap.real) < half.real + wide) & (abs(gap.imag) < half.imag + tall)
        across = abs(gap.real * run.imag - gap.imag * run.real) <= half.real * tall + half.imag * wide
        return bool((near & across).any())
