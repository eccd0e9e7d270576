"""A structure with its supports, loads and dimensions; or a free body cut from it."""

from __future__ import annotations

import cmath
from collections.abc import Container, Iterator, Mapping, Sequence

from stepsolver.model.geometry import End, Interval, Point, Vector
from stepsolver.render.figures.canvas import HEAVY, NORMAL, THIN, Pen, unit
from stepsolver.render.figures.marks import chain
from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.figures.angles import is_inclined, mark_cut_angle, mark_member_angles
from stepsolver.subjects.structures.figures.loads import LoadPainter
from stepsolver.subjects.structures.figures.members import draw_dashed_side, label_stiffnesses, member_weights
from stepsolver.subjects.structures.figures.scale import fit, fit_part
from stepsolver.subjects.structures.figures.supports import HINGE, describe_support, draw_support, is_free
from stepsolver.subjects.structures.loads import Force, LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.rigid_beam.model import answers_the_question, rigid_beam_of

Taken = dict[complex, list[complex]]
_STUMP = 26.0


def draw_frame(
    view: View,
    structure: Structure,
    intervals: Sequence[Interval],
    supports: bool,
    pen: Pen | None = None,
    places: Mapping[End, complex] | None = None,
) -> Taken:
    """Members, supports and hinges; the members' ends at `places`, if given. Returns the directions in use there."""
    taken: Taken = {}
    ends = {End(interval, point): view.at(point.at) for interval in intervals for point in interval.ends}
    ends |= places or {}
    weights = member_weights(structure)
    for interval in intervals:
        view.canvas.line([ends[End(interval, point)] for point in interval.ends], pen or weights.get(interval, HEAVY))
        for point in interval.ends:
            taken.setdefault(ends[End(interval, point)], []).append(view.vector(interval.away_from(point)))
    pinned = set()
    if supports:
        for support in structure.supports:
            members = taken.setdefault(view.at(support.point.at), [])
            members += draw_support(view, support, list(members))
            if all(restraint.direction for restraint in support.restraints):
                pinned.add(support.point)
    _draw_hinges(view, structure, ends, pinned, taken)
    return taken


def _draw_hinges(
    view: View, structure: Structure, ends: Mapping[End, complex], pinned: set[Point], taken: Taken
) -> None:
    """On the point if all members turn freely there; otherwise beside it, on each that does."""
    for point, place in dict.fromkeys((end.point, place) for end, place in ends.items()):
        rigid, here = (
            structure.rigid_ends(point),
            [i for i in structure.meeting[point] if ends.get(End(i, point)) == place],
        )
        if any(end.point is point for end in structure.spring_joints):
            coil = [cmath.rect(3 + 0.5 * step / 3, step / 3) for step in range(34)]
            view.canvas.line([place + each for each in coil], NORMAL)
            view.canvas.circle(place, HINGE)
            continue
        loose = [i for i in here if i.bar or End(i, point) in structure.hinged]
        if not rigid or (len(rigid) == 1 and loose and not loose[0].bar) or (len(rigid) == 1 and point in pinned):
            view.canvas.circle(place, HINGE)
            continue
        if point in pinned:
            view.canvas.circle(place + taken[place][-1] * 2.4, 1.6)
        for interval in loose:
            view.canvas.circle(place + view.vector(interval.away_from(point)) * 3.4, HINGE)


def name_point(view: View, point: Point, place: complex, taken: Sequence[complex], supported: bool = False) -> None:
    """On the side that is most free, below if it can; or level with the symbol of an inner support."""
    ways = [-1j, -1 - 1j, 1 - 1j, -1 + 1j, 1 + 1j, -1, 1, 1j]
    ways.sort(key=lambda way: max(0.75, *((unit(way) / other).real for other in taken or [-unit(way)])))
    ways = [*ways[:4], -1 - 0.5j, 1 - 0.5j, *ways[4:6]]
    if supported and not any(is_free(way, taken, 0.99) for way in (-1, 1, -1j)):
        view.canvas.label(view.text(point), place, [-1 - 0.42j, 1 - 0.42j, *ways], gap=11.5)
    else:
        view.canvas.label(view.text(point), place, ways, gap=4.5)


def name_points(view: View, points: Sequence[Point], taken: Taken, supported: Container[Point] = ()) -> None:
    for point in points:
        name_point(view, point, view.at(point.at), taken.get(view.at(point.at), []), point in supported)


def _stretches(view: View, sketch: Sketch, intervals: Sequence[Interval]) -> Iterator[tuple[LineLoad, float, float]]:
    """What the drawn members carry of each line load."""
    for load in (load for load in sketch.loads if isinstance(load, LineLoad)):
        pieces = [[point.at for point in interval.ends] for interval in load.intervals if interval in intervals]
        pieces += [[point.at, face] for point, face in sketch.stubs if _lies_under(view, load, point, face)]
        spans: list[list[float]] = []
        for low, high in sorted(sorted(view.number(load.distance_to(place)) for place in piece) for piece in pieces):
            if spans and abs(spans[-1][1] - low) < 1e-9 * high:
                spans[-1][1] = high
            else:
                spans.append([low, high])
        yield from ((load, low, high) for low, high in spans)


def _lies_under(view: View, load: LineLoad, point: Point, face: Vector) -> bool:
    """Whether the stub from `point` to the cut at `face` runs along a member that carries the load."""
    stub = face.minus(point.at)
    ways = (interval.away_from(point) for interval in load.intervals if point in interval.ends)
    return any(not way.cross(stub) and view.number(way.dot(stub)) > 0 for way in ways)


def _has_unit_stubs(sketch: Sketch) -> bool:
    """Stubs of length 1 give only the directions of the members cut round a joint."""
    stubs = (face.minus(point.at) for point, face in sketch.stubs)
    return bool(sketch.stubs) and all(stub.dot(stub) == 1 for stub in stubs)


def draw_sketch(view: View, sketch: Sketch) -> None:
    """Members and cuts first, then loads, names and dimensions in the room that is left."""
    structure, canvas = sketch.structure, view.canvas
    intervals = structure.intervals if sketch.intervals is None else sketch.intervals
    ends = [point for interval in intervals for point in interval.ends]
    points = list(dict.fromkeys([*sketch.joints, *ends]))
    _set_scale(view, sketch, points)
    taken = draw_frame(view, structure, intervals, sketch.supports)
    grounds = {
        view.at(each.point.at): taken[view.at(each.point.at)][-1] for each in structure.supports if sketch.supports
    }
    if sketch.dimensions and sketch.supports:
        for support in structure.supports:
            describe_support(view, support, grounds[view.at(support.point.at)])
    for point, face in sketch.stubs:
        start, end = view.at(point.at), view.at(face)
        canvas.line([start, end], member_weights(structure)[sketch.cut] if sketch.cut else HEAVY)
        canvas.line([end + unit(end - start) * 3.5j, end - unit(end - start) * 3.5j], NORMAL)
        taken.setdefault(start, []).append(unit(end - start))
    for joint in sketch.joints:
        if not structure.rigid_ends(joint):
            canvas.circle(view.at(joint.at), HINGE)
    states_the_problem = sketch.dimensions and sketch.supports
    if not structure.level and (states_the_problem or sketch.axis) and _has_moments(view, structure):
        draw_dashed_side(view, _walked_pieces(view, sketch, intervals))
    painter = LoadPainter(view, taken, sketch.arrows, grounds)
    forces = [(load.point.at, load.direction) for load in sketch.loads if isinstance(load, Force)]
    forces += [(arrow.at, arrow.direction) for arrow in sketch.arrows if arrow.direction and not arrow.face]
    painter.forces = [(view.at(place), unit(view.vector(direction))) for place, direction in forces]
    _draw_loads(painter, sketch, intervals)
    mark_member_angles(view, structure, intervals if sketch.dimensions else ())
    if sketch.cut and is_inclined(sketch.cut.tangent):
        ((point, face),) = sketch.stubs
        mark_cut_angle(view, sketch.cut, view.at(point.at), view.at(face))
    name_points(view, points, taken, structure.support_at if sketch.supports else ())
    if states_the_problem:
        label_stiffnesses(view, structure, intervals)
    canvas.place_labels()
    if sketch.dimensions:
        _draw_dimensions(view, sketch, points)
    if sketch.axis:
        _draw_axis(view, sketch)
    view.plumb_lines += [view.at(point.at) for point in points]


def _set_scale(view: View, sketch: Sketch, points: Sequence[Point]) -> None:
    structure = sketch.structure
    whole = sketch.intervals is None or (len(sketch.intervals) == len(structure.intervals) and not sketch.stubs)
    if whole or sketch.full_size:
        fit(view, structure)
    elif not sketch.intervals and sketch.axis is None and _has_unit_stubs(sketch):
        view.scale = _STUMP
    else:
        cut = [place for point, face in sketch.stubs for place in (point.at, face)]
        fit_part(
            view, structure, list(dict.fromkeys([*(point.at for point in points), *cut])), cut=sketch.cut is not None
        )


def _walked_pieces(view: View, sketch: Sketch, intervals: Sequence[Interval]) -> Iterator[tuple[complex, complex]]:
    """The beams that are drawn, whole or cut, each in the direction of its interval."""
    yield from ((view.at(beam.start.at), view.at(beam.end.at)) for beam in intervals if not beam.bar)
    for point, face in sketch.stubs:
        near, far = view.at(point.at), view.at(face)
        for end in sketch.structure.beam_ends(point):
            if abs(view.vector(end.interval.away_from(point)) - unit(far - near)) < 1e-6:
                yield (near, far) if end.sign > 0 else (far, near)


def _draw_loads(painter: LoadPainter, sketch: Sketch, intervals: Sequence[Interval]) -> None:
    painter.line_loads(list(_stretches(painter.view, sketch, intervals)), sketch.load_at_cut)
    # Bar forces must lie along their bars, so they choose their side first. Couples choose after forces.
    for arrow in sketch.arrows:
        if arrow.outward:
            painter.arrow(arrow)
    point_loads = [load for load in sketch.loads if not isinstance(load, LineLoad)]
    for load in sorted(point_loads, key=lambda load: hasattr(load, "turn")):
        painter.point_load(load)
    other_arrows = [arrow for arrow in sketch.arrows if not arrow.outward]
    for arrow in sorted(other_arrows, key=lambda arrow: arrow.direction is None):
        painter.arrow(arrow, angled=_is_inclined_reaction(sketch.structure, arrow))


def _is_inclined_reaction(structure: Structure, arrow: Arrow) -> bool:
    inclined = (each for each in structure.restraints if each.component == "R" and each.point.at == arrow.at)
    return any(each.direction and arrow.direction and not each.direction.cross(arrow.direction) for each in inclined)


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


def _draw_dimensions(view: View, sketch: Sketch, points: Sequence[Point]) -> None:
    """A chain under the drawing and one beside it. A cut has no fixed place, so it is left out."""
    canvas, bounds = view.canvas, view.canvas.bounds()
    places = [*(point.at for point in points), *(point.at for point, _ in sketch.stubs), *sketch.stops]
    under, beside = bounds.low.imag - 7, bounds.high.real + 9
    chain(view, [place.x for place in places], -1j, under)
    chain(view, [place.y for place in places], 1, beside)
    canvas.place_labels()
    drawn = [view.at(place) for place in places]
    lowest = {round(place.real, 2): place for place in sorted(drawn, key=lambda place: -place.imag)}
    rightmost = {round(place.imag, 2): place for place in sorted(drawn, key=lambda place: place.real)}
    if len(lowest) > 1:
        for place in lowest.values():
            canvas.guide(place, complex(place.real, under))
    if len(rightmost) > 1:
        for place in rightmost.values():
            canvas.guide(place, complex(beside, place.imag))


def _has_moments(view: View, structure: Structure) -> bool:
    """Whether the page speaks of M. That of a rigid beam on bars does not."""
    beam = rigid_beam_of(structure)
    return not (beam and answers_the_question(beam, view.wording.problem, structure))
