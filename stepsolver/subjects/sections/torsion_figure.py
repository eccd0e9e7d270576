"""The shear stress of torsion, drawn on the section."""

from __future__ import annotations

import cmath
import math
from itertools import pairwise

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import STRESS
from stepsolver.render.figures.canvas import NORMAL, THIN, Pen
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.outline import outline
from stepsolver.subjects.sections.pictures import TorsionView, TwistedPart
from stepsolver.subjects.sections.twisted import Cell, Oblong, Round

_SIZE, _ARROW = 74.0, 30.0
_FILLS = ("0.92", "0.78")


def _outlines(view: View, part: TwistedPart) -> list[list[complex]]:
    """From the centroid."""
    centre = view.vector(section_properties(part.section).centroid)
    return [[complex(*corner) - centre for corner in outline(each, view.sample)] for each in part.section.parts]


def _label(view: View, stress: Exact, at: complex, ways: list[complex]) -> None:
    view.canvas.label(view.text(Phrase("label.flat", value=Quantity(stress, STRESS))), at, ways)


def draw_torsion(view: View, picture: TorsionView) -> None:
    canvas, outlines = view.canvas, {id(part): _outlines(view, part) for part in picture.parts}
    reach = {key: max(max(abs(z.real), abs(z.imag)) for shape in own for z in shape) for key, own in outlines.items()}
    scale, greatest = _SIZE / 2 / max(reach.values()), max(view.number(part.stress) for part in picture.parts)
    parts = sorted(picture.parts, key=lambda part: -reach[id(part)])
    for number, part in enumerate(parts):
        for own, shape in zip(part.section.parts, outlines[id(part)], strict=True):
            canvas.polygon([z * scale for z in shape], NORMAL, "white" if own.hole else _FILLS[number % 2])
    for number, part in enumerate(parts):
        shapes = [[z * scale for z in shape] for shape in outlines[id(part)]]
        if isinstance(part.shape, Round):
            height = _ARROW * view.number(part.stress) / greatest
            _draw_radius(view, part, scale, (-1) ** number, picture.turn * height)
        elif isinstance(part.shape, Oblong):
            _draw_sides(view, part, part.shape, shapes[0], picture.turn)
        elif isinstance(part.shape, Cell):
            centre = view.vector(section_properties(part.section).centroid)
            _draw_flow(
                view,
                part,
                part.shape,
                [(view.vector(each) - centre) * scale for each in part.shape.corners],
                picture.turn,
            )
        else:
            _draw_loop(view, part, shapes, picture.turn)
    canvas.place_labels()
    if picture.title:
        canvas.label(view.text(picture.title), complex(0, canvas.bounds().low.imag), [-1j])


def _draw_radius(view: View, part: TwistedPart, scale: float, side: int, height: float) -> None:
    """The stress grows with the radius."""
    assert isinstance(part.shape, Round)
    canvas, (outer, inner) = view.canvas, (view.number(size) * scale / 2 for size in part.shape)
    count, slope = max(1, round((outer - inner) / 7)), side * complex(1, height / outer)
    for radius in (inner + (outer - inner) * step / count for step in range(count + 1)):
        if abs(height) * radius / outer > 4:
            canvas.arrow(side * radius, slope * radius, 0.5, 3.5)
    canvas.line([side * outer, side * inner, slope * inner, slope * outer], 0.5)
    canvas.line([side * inner, 0, slope * inner], Pen(THIN, dashed=True))
    canvas.circle(0, 0.9, "black")
    _label(view, part.stress, slope * outer, [side, slope])
    if part.inner and outer - inner > 0:
        _label(view, part.inner, slope * inner, [-side, -side + side * 1j * math.copysign(1, height)])


def _draw_sides(view: View, part: TwistedPart, shape: Oblong, corners: list[complex], turn: int) -> None:
    """Its size is plotted outward from each side, and an arrow gives its sense."""
    short = min(abs(end - start) for start, end in pairwise(corners[:3]))
    for number, (start, end) in enumerate(pairwise([*corners, corners[0]])):
        way = (end - start) / abs(end - start)
        feet = [start + (end - start) * step / 16 for step in range(17)]
        sizes = [0, *(abs(view.vector(shape.shares(foot / short))) for foot in feet[1:-1]), 0]
        tops = [foot - 1j * way * 13 * size for foot, size in zip(feet, sizes, strict=True)]
        view.canvas.line(tops, 0.5)
        for foot, top in list(zip(feet, tops, strict=True))[2:-1:2]:
            view.canvas.line([foot, top], THIN)
        middle, half = feet[8] + 3.5j * way, turn * way * min(9, abs(end - start) / 4)
        view.canvas.arrow(middle - half, middle + half, 0.6, 4)
        if number in (1, 2) and sizes[8] > 0.999:
            _label(view, part.stress, tops[8], [-1j * way])


def _draw_flow(view: View, part: TwistedPart, cell: Cell, corners: list[complex], turn: int) -> None:
    """The flow runs round the mid-line."""
    view.canvas.line([*corners, corners[0]], Pen(THIN, dashed=True))
    thinnest = min(cell.walls, key=lambda wall: view.number(wall.thickness))
    for number, (start, end) in enumerate(pairwise([*corners, corners[0]])):
        way, middle = (end - start) / abs(end - start), (start + end) / 2
        inside, half = middle + 8j * way, turn * (end - start) * 0.25
        view.canvas.arrow(inside - half, inside + half, 0.7, 4.5)
        if number == cell.walls.index(thinnest):
            _label(view, part.stress, middle - 3j * way, [-1j * way])


def _draw_loop(view: View, part: TwistedPart, shapes: list[list[complex]], turn: int) -> None:
    """The stress runs one way along one face of a plate, and back along the other."""
    sides = [(start, end) for shape in shapes for start, end in pairwise([*shape, shape[0]]) if abs(end - start) > 15]
    for start, end in sides:
        way = cmath.rect(1, cmath.phase(end - start))
        for share in (0.22, 0.78) if abs(end - start) > 45 else (0.5,):
            middle = start + (end - start) * share - 3.5j * way
            view.canvas.arrow(middle - turn * way * 6, middle + turn * way * 6, 0.5, 3.5)
    top = max(z.imag for shape in shapes for z in shape)
    greatest = Phrase("torsion.greatest", value=Quantity(part.stress, STRESS))
    view.canvas.label(view.text(greatest), complex(0, top + 6), [1j])
