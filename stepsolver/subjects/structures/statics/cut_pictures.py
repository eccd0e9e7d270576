"""The picture of a cut: the part that is kept, all that acts on it, and N, Q and M on its face."""

from __future__ import annotations

from stepsolver.model.geometry import End, Interval, Point, Vector
from stepsolver.steps.formula import Formula, Known, num, offset
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.statics.actions import Action
from stepsolver.subjects.structures.statics.coordinates import Coordinate
from stepsolver.subjects.structures.statics.cuts import Cuts
from stepsolver.subjects.structures.statics.free_bodies import arrows_of, loads_of
from stepsolver.working.labels import name_of, named


def cut_picture(walk: Cuts, entry: End, coordinate: Coordinate, quantities: str) -> Sketch:
    """The forces are in their assumed senses, under the names that the equations give them."""
    skeleton, interval = walk.skeleton, entry.interval
    outward = interval.away_from(entry.point)
    face = entry.point.at.plus(outward.times(interval.length * 2 / 3))
    items, intervals = walk.behind(entry), walk.part(entry)
    arrows = arrows_of(skeleton, items)
    arrows += [_gathered(item) for item in items if isinstance(item, Action) and item.source is None]
    lines: dict[str, Vector | None] = {"N": outward, "Q": outward.left.times(-1), "M": None}
    for quantity in quantities:
        arrows.append(Arrow(face, lines[quantity], named(name_of(skeleton.rec, quantity)), entry.sign, face=outward))
    first = _first_in_line(entry, intervals)
    return Sketch(
        skeleton.structure,
        loads_of([*items, *walk.running(entry)]),
        arrows,
        supports=False,
        dimensions=bool(intervals),
        intervals=intervals,
        joints=[entry.point],
        stubs=[(entry.point, face)],
        cut=interval,
        axis=(first.at, face, _distance_from(first, entry, coordinate)),
    )


def _gathered(action: Action) -> Arrow:
    """A force or couple that stands for all that lies further back."""
    known = next(node for node in action.size.walk() if isinstance(node, Known))
    if action.axis == "turn":
        return Arrow(action.at, None, num(known.name), 1 if action.size is known else -1)
    return Arrow(action.at, action.vector.times(1 / known.value), num(known.name))


def _first_in_line(entry: End, intervals: list[Interval]) -> Point:
    """The point of the drawn part that lies furthest back along the cut member."""
    backwards, point = entry.interval.away_from(entry.point).times(-1), entry.point
    while behind := [each for each in intervals if point in each.ends and each.away_from(point) == backwards]:
        point = behind[0].other(point)
    return point


def _distance_from(point: Point, entry: End, coordinate: Coordinate) -> Formula:
    """From that point to the cut: x where it is the origin, and otherwise such as x - 3 or 8 - x."""
    interval = entry.interval
    place = coordinate.of_distance(point.at.minus(interval.start.at).dot(interval.tangent))
    if coordinate.forward == (entry.sign > 0):
        return offset(coordinate.symbol, place)
    return num(place) - coordinate.symbol
