"""A cross-section with its dimensions and axes, and its stresses beside it."""

from __future__ import annotations

import cmath
import math

import numpy as np
from matplotlib.path import Path

from stepsolver.model.geometry import RIGHT, UP, X
from stepsolver.model.units import LENGTH, STRESS
from stepsolver.render.figures.canvas import BOLD, THIN, Pen
from stepsolver.render.figures.marks import chain, hatch, sign_mark
from stepsolver.render.figures.view import View
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.sections.geometry import levels
from stepsolver.subjects.sections.model import Profile
from stepsolver.subjects.sections.outline import outline
from stepsolver.subjects.sections.pictures import SectionView, StressProfile

_AXIS = Pen(THIN, "0.25", dashed=True)


def _outlines(view: View, picture: SectionView) -> list[list[complex]]:
    return [[complex(*corner) for corner in outline(part, view.sample)] for part in picture.section.parts]


def _extent(shapes: list[list[complex]]) -> tuple[complex, complex]:
    xs, ys = [p.real for shape in shapes for p in shape], [p.imag for shape in shapes for p in shape]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def _roomiest(shape: list[complex], others: list[list[complex]], hole: bool) -> tuple[complex, float]:
    """A spot in a part that is far from every edge, and that distance."""
    low, high = _extent([shape])
    across, up = np.meshgrid(np.linspace(0, 1, 41), np.linspace(0, 1, 41))
    spots = (low + across * (high - low).real + 1j * up * (high - low).imag).ravel()
    room = np.full(spots.shape, min((high - low).real, (high - low).imag) / 2)
    for ring in (shape, *others):
        starts = np.array(ring)
        edges, reach = np.roll(starts, -1) - starts, spots[:, None] - starts
        along = np.clip((reach * edges.conjugate()).real / np.maximum(abs(edges) ** 2, 1e-300), 0, 1)
        inside = Path([(p.real, p.imag) for p in ring]).contains_points(np.column_stack([spots.real, spots.imag]))
        room = np.minimum(room, abs(reach - along * edges).min(axis=1))
        if ring is shape:
            room *= inside
        else:
            room *= ~inside | hole
    middle = low + 0.5 * (high - low)
    best = min(np.flatnonzero(room >= 0.9 * room.max()), key=lambda index: abs(spots[index] - middle))
    return complex(spots[best]), float(room[best])


def _choose_sample(view: View, picture: SectionView) -> None:
    """Free sizes beside numbers are drawn at whatever magnitude gives ordinary proportions."""
    given = view.wording.problem.assumptions
    view.sample[X] = 0.0
    free = [symbol for symbol in given.free if not any(symbol in bound.symbols for bound in given.positives)]

    def magnify(factor: float) -> None:
        view.sample.update({symbol: given.sample[symbol] * factor for symbol in free})

    def oddness(factor: float) -> float:
        magnify(factor)
        low, high = _extent(_outlines(view, picture))
        return round(abs(math.log(abs((high - low).imag / (high - low).real) / 1.5)), 3)

    if free:
        magnify(min((1.0, *(2.0**power for power in range(-10, 11))), key=oddness))


def draw_section(view: View, picture: SectionView) -> None:
    """The parts, then whichever of the axes, dimensions and stress profiles the picture asks for."""
    canvas = view.canvas
    view.wording = view.wording.within(picture.units, view.wording.printer.data)
    _choose_sample(view, picture)
    shapes = _outlines(view, picture)
    low, high = _extent(shapes)
    width = 130 if picture.profiles else 190
    view.scale = min(width / (high - low).real, 125 / (high - low).imag)
    low, high = low * view.scale, high * view.scale
    _draw_parts(view, picture, shapes)
    if picture.centroid:
        _draw_axes(view, picture, low, high)
    canvas.place_labels()
    if picture.dimensions:
        _draw_dimensions(view, picture)
    for profile in picture.profiles:
        _draw_profile(view, profile, low.imag, high.imag)


def _draw_parts(view: View, picture: SectionView, shapes: list[list[complex]]) -> None:
    """Holes last, so that they show. Several parts are numbered, unless the axes need the room."""
    canvas, parts = view.canvas, picture.section.parts
    for index in sorted(range(len(parts)), key=lambda index: parts[index].hole):
        part, shape = parts[index], shapes[index]
        fill = "white" if part.hole else "0.88"
        canvas.polygon([point * view.scale for point in shape], 0.9, fill)
        if len(parts) > 1 and not picture.centroid:
            spot, room = _roomiest(shape, [other for other in shapes if other is not shape], part.hole)
            text = view.text(str(index + 1))
            if room * view.scale > 4.5:
                canvas.stamp(text, spot * view.scale)
            else:
                canvas.label(text, spot * view.scale, [1, 1j, -1j, -1], gap=room * view.scale + 2)


def _draw_axes(view: View, picture: SectionView, low: complex, high: complex) -> None:
    assert picture.centroid is not None
    canvas, centre = view.canvas, view.at(picture.centroid)
    axes = [(complex(low.real - 8, centre.imag), complex(high.real + 16, centre.imag), "x")]
    if not picture.profiles:
        axes.append((complex(centre.real, low.imag - 6), complex(centre.real, high.imag + 16), "y"))
    if picture.principal is not None:
        for turn, name in ((0, "1"), (90, "2")):
            reach = cmath.rect(abs(high - low) * 0.45, math.radians(view.number(picture.principal) + turn))
            axes.append((centre - reach * 0.7, centre + reach, name))
    for start, end, name in axes:
        canvas.line([start, end], _AXIS)
        canvas.head(end, end - start, 5)
        canvas.label(view.text(Phrase("section.axis", name=name)), end, [end - start], first=True)
    canvas.circle(centre, 1.6, "black")
    canvas.label(view.text(Phrase("section.axis", name="C")), centre, [1 + 1j, -1 + 1j, 1 - 1j], gap=3, first=True)


def _draw_dimensions(view: View, picture: SectionView) -> None:
    canvas, parts = view.canvas, picture.section.parts
    bounds = canvas.bounds()
    heights = [height for part in parts for height in levels(part, UP)]
    widths = [place for part in parts for place in levels(part, RIGHT)]
    chain(view, widths, 1, bounds.low.imag - 9, -1j, unit_shown=False)
    chain(view, heights, 1j, bounds.low.real - 10, -1, unit_shown=False)
    for part in (part for part in parts if isinstance(part, Profile)):
        middle = (view.number(part.bottom) + view.number(part.top)) / 2
        edge = complex(view.number(part.axis) + view.number(part.width, y=middle) / 2, middle) * view.scale
        canvas.label(view.text(Phrase("section.width", width=num(part.width))), edge, [1, 1 + 1j], gap=5)
    if picture.centroid:
        lowest = min(heights, key=view.number)
        chain(view, [lowest, picture.centroid.y], 1j, bounds.high.real + 10, 1, unit_shown=False, data=False)
    canvas.place_labels()
    if not any(size.symbols - {X} for size in (*heights, *widths)):
        note = view.text(Phrase("section.sizes_in", dimension=LENGTH))
        canvas.stamp(note, complex(canvas.bounds().high.real + 6 + note.size.real / 2, bounds.low.imag - 9))


def _profile_points(view: View, profile: StressProfile) -> list[tuple[float, float]]:
    """(stress, height on the page) from the bottom up, each just inside its piece."""
    points = []
    for low, high, function in sorted(profile.pieces, key=lambda piece: view.number(piece[0])):
        start, end = view.number(low), view.number(high)
        count = max(2, round((end - start) * view.scale / 3.4))
        heights = (start + (end - start) * min(max(step / count, 1e-7), 1 - 1e-7) for step in range(count + 1))
        points += [(view.number(function, y=y), y * view.scale) for y in heights]
    return points


def _draw_profile(view: View, profile: StressProfile, bottom: float, top: float) -> None:
    canvas, wording = view.canvas, view.wording
    points = _profile_points(view, profile)
    values = [0.0, *(value for value, _ in points)]
    scale = min(64 / ((max(values) - min(values)) or 1), 44 / (max(map(abs, values)) or 1))
    factor, unit_name = wording.units.printed(STRESS)
    numeric = not any(value.subs(wording.problem.assumptions.values).symbols for _, value in profile.marks)
    marks = [
        (view.ordinate(value * factor if numeric else value), view.number(value) * scale, view.number(y) * view.scale)
        for y, value in profile.marks
    ]
    room = max([-min(values) * scale, *(text.size.real + 4 - reach for text, reach, _ in marks if reach < 0)])
    axis = canvas.bounds().high.real + 20 + room
    hatch(canvas, [complex(axis, y) for _, y in points], [complex(axis + value * scale, y) for value, y in points])
    canvas.line([complex(axis, bottom), complex(axis, top)], BOLD)
    for text, reach, y in marks:
        outwards = math.copysign(1, reach)
        canvas.label(text, complex(axis + reach, y), [outwards, outwards + 1j, outwards - 1j])
    for value, y in (points[len(points) // 10], points[-1 - len(points) // 10]):
        if len(profile.pieces) == 1 and abs(value) * scale > 13:
            sign_mark(canvas, complex(axis + value * scale / 2, y), value > 0)
    canvas.place_labels()
    unit = unit_name if numeric else None
    title = Phrase("section.profile_title", label=profile.title, unit=unit)
    canvas.label(view.text(title), complex(axis, top + 8), [1j])
    canvas.place_labels()
