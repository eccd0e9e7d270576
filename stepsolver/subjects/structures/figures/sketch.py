"""A structure with its supports, loads and dimensions; or a free body cut from it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from stepsolver.model.geometry import End, Interval, Point
from stepsolver.render.figures.canvas import BOLD, HEAVY, NORMAL, THIN, Pen, unit
from stepsolver.render.figures.marks import chain
from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.figures.loads import LoadPainter
from stepsolver.subjects.structures.figures.scale import fit
from stepsolver.subjects.structures.figures.supports import HINGE, draw_support
from stepsolver.subjects.structures.loads import LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Sketch

Taken = dict[complex, list[complex]]
_STUMP = 30.0


def draw_frame(
    view: View, structure: Structure, intervals: Sequence[Interval], supports: bool, pen: Pen | None = None
) -> Taken:
    """Members, supports and hinges. Returns the directions in use at each point."""
    taken: Taken = {}
    for interval in intervals:
        view.canvas.line([view.at(point.at) for point in interval.ends], pen or (BOLD if interval.bar else HEAVY))
        for point in interval.ends:
            taken.setdefault(view.at(point.at), []).append(view.vector(interval.away_from(point)))
    pinned = set()
    for support in structure.supports if supports else ():
        members = taken.setdefault(view.at(support.point.at), [])
        members += draw_support(view, support, list(members))
        pinned |= {support.point} if all(r.direction for r in support.restraints) else set()
    for point in dict.fromkeys(point for interval in intervals for point in interval.ends):
        place, rigid = view.at(point.at), structure.rigid_ends(point)
        loose = [i for i in structure.meeting[point] if i in intervals and (i.bar or End(i, point) in structure.hinged)]
        if not rigid or (len(rigid) == 1 and loose and not loose[0].bar) or (len(rigid) == 1 and point in pinned):
            view.canvas.circle(place, HINGE)
            continue
        if point in pinned:
            view.canvas.circle(place + taken[place][-1] * 2.4, 1.6)
        for interval in loose:
            view.canvas.circle(place + view.vector(interval.away_from(point)) * 3.4, HINGE)
    return taken


def name_points(view: View, points: Sequence[Point], taken: Taken) -> None:
    for point in points:
        place = view.at(point.at)
        ways = [-1j, -1 - 1j, 1 - 1j, -1 + 1j, 1 + 1j, -1, 1, 1j]
        ways.sort(key=lambda way: max(0.75, *((unit(way) / other).real for other in taken.get(place) or [-unit(way)])))
        view.canvas.label(view.text(point), place, ways[:6], gap=4.5)


def _stretches(view: View, sketch: Sketch, intervals: Sequence[Interval]) -> Iterator[tuple[LineLoad, float, float]]:
    """What the drawn members carry of each line load."""
    for load in (load for load in sketch.loads if isinstance(load, LineLoad)):
        pieces = [[point.at for point in interval.ends] for interval in load.intervals if interval in intervals]
        for point, face in sketch.stubs:
            on_it = any(
                point in i.ends
                and not i.away_from(point).cross(face.minus(point.at))
                and view.number(i.away_from(point).dot(face.minus(point.at))) > 0
                for i in load.intervals
            )
            pieces += [[point.at, face]] if on_it else []
        spans: list[list[float]] = []
        for low, high in sorted(sorted(view.number(load.distance_to(place)) for place in piece) for piece in pieces):
            spans[-1:] = (
                [[spans[-1][0], high]]
                if spans and abs(spans[-1][1] - low) < 1e-9 * high
                else [*spans[-1:], [low, high]]
            )
        yield from ((load, low, high) for low, high in spans)


def draw_sketch(view: View, sketch: Sketch) -> None:
    structure, canvas = sketch.structure, view.canvas
    intervals = structure.intervals if sketch.intervals is None else sketch.intervals
    fit(view, structure)
    if (
        not intervals
        and sketch.axis is None
        and sketch.stubs
        and all(face.minus(p.at).dot(face.minus(p.at)) == 1 for p, face in sketch.stubs)
    ):
        view.scale = _STUMP
    taken = draw_frame(view, structure, intervals, sketch.supports)
    for point, face in sketch.stubs:
        start, end = view.at(point.at), view.at(face)
        canvas.line([start, end], HEAVY)
        canvas.line([end + unit(end - start) * 3.5j, end - unit(end - start) * 3.5j], NORMAL)
        taken.setdefault(start, []).append(unit(end - start))
    for joint in sketch.joints:
        if not structure.rigid_ends(joint):
            canvas.circle(view.at(joint.at), HINGE)
    painter = LoadPainter(view, taken)
    painter.line_loads(list(_stretches(view, sketch, intervals)))
    # Bar forces must lie along their bars, so they choose their side first.
    for arrow in (arrow for arrow in sketch.arrows if arrow.outward):
        painter.arrow(arrow)
    for load in sorted(
        (load for load in sketch.loads if not isinstance(load, LineLoad)), key=lambda load: hasattr(load, "turn")
    ):
        painter.point_load(load)
    for arrow in sorted(
        (arrow for arrow in sketch.arrows if not arrow.outward), key=lambda arrow: arrow.direction is None
    ):
        painter.arrow(arrow)
    name_points(
        view,
        list(dict.fromkeys([*sketch.joints, *(point for interval in intervals for point in interval.ends)])),
        taken,
    )
    canvas.place_labels()
    if sketch.axis:
        _draw_axis(view, sketch)
    if sketch.dimensions:
        _draw_dimensions(view, structure)


def _draw_axis(view: View, sketch: Sketch) -> None:
    assert sketch.axis is not None
    start, end, bounds = view.at(sketch.axis[0]), view.at(sketch.axis[1]), view.canvas.bounds()
    if abs(end.real - start.real) < 1:
        start, end, side = complex(bounds.low.real - 8, start.imag), complex(bounds.low.real - 8, end.imag), -1 + 0j
    else:
        start, end, side = complex(start.real, bounds.low.imag - 8), complex(end.real, bounds.low.imag - 8), -1j
    view.canvas.line([start + side * 3, start - side * 3], THIN)
    view.canvas.arrow(start, end, THIN, 5)
    view.canvas.label(view.text(sketch.axis[2]), (start + end) / 2, [side])


def _draw_dimensions(view: View, structure: Structure) -> None:
    bounds = view.canvas.bounds()
    chain(view, [point.at.x for point in structure.points], 1, bounds.low.imag - 8, -1j)
    chain(view, [point.at.y for point in structure.points], 1j, bounds.high.real + 10, 1)
