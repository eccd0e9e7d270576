"""What the tables give of each rolled profile in a built-up section, and where that puts its centroid."""

from __future__ import annotations

from collections.abc import Sequence

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import RIGHT, UP
from stepsolver.model.units import AREA, INERTIA, LENGTH
from stepsolver.steps.formula import Formula, num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Cell, Table, worked
from stepsolver.subjects.sections import rolled
from stepsolver.subjects.sections.geometry import levels
from stepsolver.subjects.sections.model import Part, Rolled
from stepsolver.working.labels import named


def _edges(part: Rolled, axis: int) -> tuple[Exact, Exact]:
    places = sorted(levels(part, (RIGHT, UP)[axis]), key=float)
    return places[0], places[-1]


def _from_the_back(part: Rolled, axis: int) -> tuple[Exact, Formula]:
    """The distance from the nearer edge to the centroid, and the centroid's place by it."""
    (low, high), centre = _edges(part, axis), part.centroid[axis]
    if low + high == 2 * centre:
        return centre - low, num(low) + num(high - low) / 2
    if float(centre - low) < float(high - centre):
        return centre - low, num(low) + (centre - low)
    return high - centre, num(high) - (high - centre)


def _is_turned(part: Rolled) -> bool:
    entry = rolled.entries()[rolled.folded(part.designation)]
    return (float(part.ix) - float(part.iy)) * (float(entry["Ix"]) - float(entry["Iy"])) < 0


def record_profile_data(rec: Recorder, parts: Sequence[Part], axes: Sequence[str]) -> None:
    """`axes` are the letters of the horizontal and the vertical coordinate."""
    profiles = {number: part for number, part in enumerate(parts, 1) if isinstance(part, Rolled)}
    if not profiles or any(value.symbols for part in profiles.values() for value in part.centroid):
        return
    rows: dict[tuple[str, Exact], list[Cell]] = {}
    lines = []
    for number, part in profiles.items():
        sizes = [high - low for low, high in (_edges(part, axis) for axis in (0, 1))]
        backs = [_from_the_back(part, axis) for axis in (0, 1)]
        figures = (*sizes, part.area, part.ix, part.iy, *(distance for distance, _ in backs))
        rows[part.designation, part.ix] = [part.designation, *map(num, figures)]
        for axis, (distance, place) in enumerate(backs):
            if 2 * distance != sizes[axis] and place.parts:
                lines.append(worked(named(rec.names(axes[axis], number)), place, dimension=LENGTH, link="fit"))
    columns = {"width": LENGTH, "height": LENGTH, "A": AREA, "Ix": INERTIA, "Iy": INERTIA, "ex": LENGTH, "ey": LENGTH}
    header: list[Cell] = [Phrase("choice.profile")]
    header += [Phrase("profiles.column", name=name, dimension=dimension) for name, dimension in columns.items()]
    turned = list(dict.fromkeys(part.designation for part in profiles.values() if _is_turned(part)))
    rec.step("centroid", Phrase("profiles.data", turned=turned), table=Table(header, list(rows.values())))
    if lines:
        rec.step("centroid", Phrase("profiles.places"), lines)
