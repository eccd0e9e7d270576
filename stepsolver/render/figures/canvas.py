"""A drawing in points, with places written as complex numbers. Labels are placed last, where nothing else is."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from stepsolver.algebra.exact import Exact
from stepsolver.render.figures.glyphs import Lettering
from stepsolver.render.figures.spots import Box, LabelRequest, Lines, Obstacles, Patch, Segment, outside

THIN, NORMAL, BOLD, HEAVY = 0.35, 0.6, 1.0, 1.8


class Pen(NamedTuple):
    weight: float = NORMAL
    colour: str = "black"
    dashed: bool = False


GUIDE, HATCH = Pen(0.25, "0.6", dashed=True), Pen(0.3, "0.45")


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


class Trace(NamedTuple):
    """A curve of a diagram, for a screen to read ordinates from: at equal steps, its foot, its tip and its value."""

    name: Lettering
    samples: Sequence[tuple[complex, complex, float]]
    exactly: Callable[[Exact], Exact]  # its value at a share of its length
    unit: str = ""


@dataclass
class Canvas:
    """Shapes are drawn in their order; `pen` None is a fill without an edge."""

    shapes: list[tuple[list[complex], Pen | None, str | None]] = field(default_factory=list)
    labels: list[tuple[Lettering, complex]] = field(default_factory=list)
    anchors: list[tuple[Lettering, complex]] = field(default_factory=list)  # what each `label` points at
    dimensions: list[tuple[Lettering, complex, complex]] = field(default_factory=list)  # each with its two ends
    guides: list[list[complex]] = field(default_factory=list)  # faint lines under everything else
    hatching: list[Segment] = field(default_factory=list)  # labels may stand on it, and it parts round them
    traces: list[Trace] = field(default_factory=list)
    headed: bool = False  # its last label is a title above it
    strays: int = 0  # labels that found no room near their place
    boxes: list[Patch] = field(default_factory=list)
    segments: list[Segment] = field(default_factory=list)
    _requests: list[LabelRequest] = field(default_factory=list)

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
            ways = [side, -side, *(unit(side + along * way) for way in (1, -1))]
            self._requests.insert(0, LabelRequest(text, (start + end) / 2, ways, 3.0))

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
        """A guide line, broken where the labels are. So it is drawn after they are placed."""
        self.guides += outside((start, end), [box.grown(2 + 3.5j) for box in self.boxes], shortest=5)

    def is_free(self, patch: Patch) -> bool:
        """Of labels and lines; hatching does not count."""
        return not any(map(patch.overlaps, self.boxes)) and not Lines(self.segments).cross(patch)

    def hatch_lines(self) -> list[list[complex]]:
        """The hatching, without what the labels hide."""
        lines, boxes = Lines(self.hatching), (box.grown(1.5 + 1.5j) for box in self.boxes)
        covering = [box for box in boxes if lines.cross(box)]
        return [piece for segment in self.hatching for piece in outside(segment, covering, shortest=0.5)]

    def label(
        self, text: Lettering, anchor: complex, towards: Sequence[complex], gap: float = 2.6, first: bool = False
    ) -> None:
        """Beside `anchor`, in the first of the directions `towards` that is free, or further out."""
        self.ask(LabelRequest(text, anchor, [unit(way) for way in towards], gap), first)

    def ask(self, request: LabelRequest, first: bool = False) -> None:
        """Have a label placed by `place_labels`, before all others if `first`."""
        if request.text.glyphs:
            self.anchors.append((request.text, request.anchor))
            self._requests.insert(0 if first else len(self._requests), request)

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
        """Put each waiting label in the best place that is still free."""
        requests, self._requests = self._requests, []
        lines, hatching = Lines(self.segments), Lines(self.hatching)
        for request in requests:
            rivals = [each.anchor for each in requests if each.pointing and each.text.source != request.text.source]
            spot = request.best_spot(Obstacles(self.boxes, lines, hatching, rivals))
            if spot.leader:
                self.strays += 1
                self.line(spot.leader, THIN)
                lines = Lines(self.segments)
            self.stamp(request.text, spot.patch.centre)

    def collisions(self) -> int:
        """Labels that touch another label or a line."""
        lines = Lines(self.segments)
        return sum(
            lines.cross(box) or any(map(box.overlaps, self.boxes[:place])) for place, box in enumerate(self.boxes)
        )
