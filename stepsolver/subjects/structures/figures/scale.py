"""How large a structure is drawn."""

from __future__ import annotations

from collections.abc import Sequence

from stepsolver.model.geometry import Vector
from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.loads import Force
from stepsolver.subjects.structures.model import Structure

BEAM_WIDTH = 330.0
_LARGE, _HALF_HIGH = 320 + 170j, 135.0
_FLAT = 2.3  # width over height, of a frame whose diagrams each get a row
_BEAM_MEMBER, _BAR = 27.0, 42.0  # the shortest that leave room for their labels


def _extent(view: View, places: Sequence[Vector]) -> tuple[float, float]:
    """Width and height, neither quite zero."""
    points = [view.vector(place) for place in places]
    wide = max(point.real for point in points) - min(point.real for point in points)
    tall = max(point.imag for point in points) - min(point.imag for point in points)
    return wide or 1e-99, tall or 1e-99


def _open_angles(view: View, structure: Structure) -> None:
    """A force at -α is drawn clearly inclined."""
    for load in structure.loads:
        if isinstance(load, Force) and load.angle is not None:
            view.take_as_angles(load.angle.symbols)


def fit(view: View, structure: Structure) -> None:
    """Level beams all get one scale, so that panels stand under each other. Others fill the room they are given."""
    _open_angles(view, structure)
    wide, tall = _extent(view, [point.at for point in structure.points])
    if structure.level:
        view.scale = min(BEAM_WIDTH, view.room) / wide
    else:
        shortest = min(view.number(interval.length) for interval in structure.intervals)
        legible = (_BEAM_MEMBER if structure.beams else _BAR) / shortest
        many = len(structure.intervals) > 7
        gabled = len(structure.beams) > 2 and any(beam.tangent.x and beam.tangent.y for beam in structure.beams)
        height = min(max(125 if gabled else 100, legible * tall), 170 if many else 135)
        width = 330 if many else 250
        view.scale = min(min(width, view.room) / wide, height / tall)
        view.cramped = view.scale < 0.99 * min(legible, height / tall, (300 if many else 150) / wide)
    view.used = view.scale * wide


def fill(view: View, structure: Structure, large: bool) -> None:
    """For a frame's final diagrams: N and Q share the width of the page, and M, which has most to show, has its own."""
    wide, tall = _extent(view, [point.at for point in structure.points])
    view.cramped = False
    if large and structure.beams:
        view.scale = min(min(_LARGE.real, 2 * view.room) / wide, _LARGE.imag / tall)
    elif structure.beams:
        view.scale = min(min(_LARGE.real, view.room) / wide, _HALF_HIGH / tall)
        view.cramped = wide > _FLAT * tall and view.room < _LARGE.real
        view.used = view.scale * wide


def fit_part(view: View, structure: Structure, places: Sequence[Vector], cut: bool) -> None:
    """Parts that share a figure keep the scale of the whole. A part by itself is as large as it needs to be,
    and each of a row of cuts is as small as it can be.
    """
    _open_angles(view, structure)
    wide, tall = _extent(view, places)
    if view.alone and wide + tall > 1e-90:
        stops = len({round(view.number(place.x), 9) for place in places})
        width = min(view.room, BEAM_WIDTH, max(90, 45 * stops))
        height = min(14 + 14 * len(places), 100)
        view.scale = min(width / wide, height / tall)
        view.used = view.scale * wide
        return
    if cut:
        view.scale = (18 + 19 * len(places)) / wide
        return
    room = view.room
    if not view.figure.beside:
        in_a_row = structure.level and not view.figure.panels[0].stacked
        view.room = BEAM_WIDTH - 50 * (len(view.figure.panels) - 1) * in_a_row
    fit(view, structure)
    view.room, view.cramped = room, False
    if not view.figure.beside:
        view.used = 0
