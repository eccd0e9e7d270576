"""How large a structure is drawn."""

from __future__ import annotations

from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.model import Structure

BEAM_WIDTH = 330.0


def fit(view: View, structure: Structure) -> None:
    """Level beams all get one scale, so that panels stand under each other."""
    places = [view.vector(point.at) for point in structure.points]
    wide = max(place.real for place in places) - min(place.real for place in places)
    tall = max(place.imag for place in places) - min(place.imag for place in places)
    if structure.level:
        view.scale = BEAM_WIDTH / wide
    else:
        room = _room(len(structure.intervals), wide > 1.9 * tall, view.alone)
        view.scale = min(room.real / (wide or 1e-99), room.imag / (tall or 1e-99))


def _room(members: int, wide: bool, alone: bool) -> complex:
    """Width and height in points. A wide or crowded structure gets a row to itself."""
    if members > 7:
        return 310 + 150j
    if wide and members > 3:
        return 270 + 110j
    if alone:
        return 220 + 100j
    return 135 + 105j
