"""A drawing in points, with places written as complex numbers. Labels are placed last, where nothing else is."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from stepsolver.render.figures.lettering import Lettering

THIN, NORMAL, BOLD, HEAVY = 0.35, 0.6, 1.0, 1.8
AROUND = tuple(cmath.rect(1, math.tau * step / 16) for step in (4, 12, 0, 8, 2, 6, 14, 10, 3, 5, 13, 11, 1, 7, 15, 9))
_REACHES = (0, 2, 4, 7, 10, 14, 19, 25, 32, 40, 50, 62, 76, 92, 110, 135, 165, 200, 260, 400)
_CLEARANCE = 1.1


class Pen(NamedTuple):
    weight: float = NORMAL
    colour: str = "black"
    dashed: bool = False


class Box(NamedTuple):
    low: complex
    high: complex

    def overlaps(self, other: Box) -> bool:
        apart_x = self.high.real <= other.low.real or other.high.real <= self.low.real
        return not (apart_x or self.high.imag <= other.low.imag or other.high.imag <= self.low.imag)


@dataclass
class _Request:
    text: Lettering
    anchor: complex
    towards: Sequence[complex]
    gap: float

    def choices(self) -> list[tuple[int, complex]]:
        """Each further distance and direction to try, the nearest and most wanted first."""
        ways = [(4.0 * rank, way) for rank, way in enumerate(self.towards)] + [(15.0, way) for way in AROUND]
        costed = [(cost + reach, reach, way) for cost, way in ways for reach in _REACHES]
        return [(reach, way) for _, reach, way in sorted(costed, key=lambda choice: choice[0])]


def unit(vector: complex) -> complex:
    """The direction of `vector`; to the right if it is zero."""
    if not vector:
        return 1 + 0j
    return vector / abs(vector)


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
    boxes: list[Box] = field(default_factory=list)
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
        self.label(text, (start + end) / 2, [side, -side], first=True)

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

    def stamp(self, text: Lettering, centre: complex) -> None:
        """A label at just this place, free or not."""
        self.labels.append((text, centre - (text.low + text.high) / 2))
        self.boxes.append(Box(centre - text.size / 2, centre + text.size / 2))

    def bounds(self) -> Box:
        points = [point for shape, _, _ in self.shapes for point in shape]
        points += [corner for box in self.boxes for corner in box]
        xs, ys = [point.real for point in points] or [0.0], [point.imag for point in points] or [0.0]
        return Box(complex(min(xs), min(ys)), complex(max(xs), max(ys)))

    def place_labels(self) -> None:
        """Put each waiting label in the nearest free place, with a leader line if that is far off."""
        requests, self._requests = self._requests, []
        lines = _Lines(self.segments)
        for request in requests:
            for reach, way in request.choices():
                half = request.text.size / 2
                clear = complex(
                    half.real * max(-1, min(1, way.real * 1.5)), half.imag * max(-1, min(1, way.imag * 1.5))
                )
                near = request.anchor + way * (request.gap + reach)
                room = Box(near + clear - half - _CLEARANCE * (1 + 1j), near + clear + half + _CLEARANCE * (1 + 1j))
                if not any(map(room.overlaps, self.boxes)) and not lines.cross(room):
                    break
            leader = _Lines([(request.anchor + way * 2, near - way * 1.5)])
            if reach > 14 and not any(map(leader.cross, self.boxes)):
                self.line(leader.segments[0], Pen(THIN, "0.45"))
                lines = _Lines(self.segments)
            self.stamp(request.text, near + clear)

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
        self.wide, self.tall = abs(self.half.real), abs(self.half.imag)

    def cross(self, box: Box) -> bool:
        """By separating axes: the box's two, and each segment's normal."""
        half, gap = (box.high - box.low) / 2, self.middle - (box.low + box.high) / 2
        near = (abs(gap.real) < half.real + self.wide) & (abs(gap.imag) < half.imag + self.tall)
        across = (
            abs(gap.real * self.half.imag - gap.imag * self.half.real) <= half.real * self.tall + half.imag * self.wide
        )
        return bool((near & across).any())
