"""The deflected shape, and diagrams drawn by parts."""

from __future__ import annotations

import math

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval, X
from stepsolver.render.figures.canvas import BOLD, NORMAL, THIN, Pen, unit
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Label
from stepsolver.subjects.structures.area_pictures import Area, Areas
from stepsolver.subjects.structures.figures.diagrams import draw_title, title_place
from stepsolver.subjects.structures.figures.scale import fit
from stepsolver.subjects.structures.figures.sketch import draw_frame, name_points
from stepsolver.subjects.structures.pictures import Deflected

_STEPS, _LOWEST, _ROOMY = 28, 9.0, 14.0
_ORDINATE, _CHAIN = 17.0, 31.0  # the room for an ordinate, and for a line of dimensions beyond it
_Part = tuple[Area, list[complex]]  # with the curve of its heights


def draw_deflected(view: View, picture: Deflected) -> None:
    """The displaced axis over the dashed structure, magnified so that the largest displacement shows."""
    structure, canvas = picture.structure, view.canvas
    fit(view, structure)
    moves = {
        interval: list(map(complex, *(view.along(part, interval.length, _STEPS) for part in shape)))
        for interval, shape in picture.shape.items()
    }
    largest = max((abs(move) for each in moves.values() for move in each), default=0.0)
    drawn_size = 24 if structure.level else 16
    drawn_size += 20 * picture.magnified
    scale = drawn_size / largest if largest else 0.0
    taken = draw_frame(view, structure, structure.intervals, supports=True, pen=Pen(NORMAL, "0.4", dashed=True))
    for interval, displacements in moves.items():
        start, end = (view.at(point.at) for point in interval.ends)
        curve = [start + (end - start) * step / _STEPS + move * scale for step, move in enumerate(displacements)]
        weight = 1.0 if interval.bar else 1.5
        canvas.line(curve, weight)
    for interval, distance, label in picture.marks:
        foot = view.at(interval.position(distance))
        move = view.vector(picture.shape[interval], s=view.number(distance)) * scale
        canvas.arrow(foot, foot + move, THIN, 4)
        canvas.label(
            view.text(label), foot + move, [unit(move), unit(move) * (1 + 1j), unit(move) * (1 - 1j)], first=True
        )
    _draw_tangents(view, picture, moves, scale)
    _draw_restraints(view, picture, moves, scale)
    name_points(view, structure.points, taken)
    draw_title(view, picture.title, title_place(view, structure))


def _draw_restraints(view: View, picture: Deflected, moves: dict[Interval, list[complex]], scale: float) -> None:
    """A clamp on each point that is held. The one that is turned has its tangent and its angle."""
    canvas = view.canvas
    for point in picture.held:
        member = picture.structure.meeting[point][0]
        own, step = moves[member], view.number(member.length) * view.scale / _STEPS
        place = view.at(point.at) + own[0 if point is member.start else -1] * scale
        along = 1 + 0j
        if point is picture.turned:
            along = unit(step + scale * (own[1] - own[0] if point is member.start else own[-1] - own[-2]))
            canvas.line([place, place + along * 42], THIN)
            canvas.angle(place, 1, along, view.text(Phrase("section.axis", name="1")), 26)
        canvas.polygon([place + along * corner for corner in (3 + 6j, -3 + 6j, -3 - 6j, 3 - 6j)], NORMAL, "black")


def _draw_tangents(view: View, picture: Deflected, moves: dict[Interval, list[complex]], scale: float) -> None:
    """Each tangent to the elastic curve, and the curve's deviation from it at the far end."""
    canvas = view.canvas
    for interval, distance, reach, label in picture.tangents:
        s, length = view.number(distance), view.number(interval.length)
        before, after = (view.number(picture.shape[interval].y, s=s + step * length * 1e-5) for step in (-1, 1))
        touch = view.at(interval.position(distance)) + 1j * view.number(picture.shape[interval].y, s=s) * scale
        x = view.number(reach) * view.scale
        far = complex(x, touch.imag + (after - before) / (2e-5 * length) * scale * (x - touch.real) / view.scale)
        ends = [
            view.at(point.at) + move * scale
            for member, along in moves.items()
            for point, move in zip(member.ends, (along[0], along[-1]), strict=True)
        ]
        on_curve = min(ends, key=lambda place: abs(place.real - x))
        canvas.line([touch, far], NORMAL)
        if abs(on_curve - far) > 3:
            canvas.arrow(far, on_curve, THIN, 4)
            canvas.label(view.text(label), (far + on_curve) / 2, [math.copysign(1, x - touch.real)], gap=4, first=True)


def draw_areas(view: View, picture: Areas) -> None:
    """Parts that would cover each other go on axes of their own."""
    structure, canvas = picture.structure, view.canvas
    fit(view, structure)
    left, right = (view.at(point.at) for point in (structure.points[0], structure.points[-1]))
    rows = _rows_of_parts(view, picture)
    level = top = left.imag
    title: Label | None = picture.title
    if picture.whole:
        level, title = _draw_whole(view, picture, level), Phrase("areas.parts")
    for number, row in enumerate(rows):
        above = [part for part in row if _side(part[1]) > 0]
        below = [part for part in row if _side(part[1]) < 0]
        heights = [0.0, *(point.imag for _, curve in row for point in curve)]
        level -= max(heights) + (_CHAIN if above else 8) + (6 if number else 0)
        if number == 0:
            title_at = complex(left.real, level)
        for area, curve in row:
            _draw_area(view, area, curve, level)
        # Neighbours that share an ordinate have it written once.
        for area, curve in {area.ordinate: (area, curve) for area, curve in row}.values():
            _draw_ordinate(view, area, curve, level)
        _draw_centroid_distances(view, above, level, level + max(heights) + _ORDINATE)
        _draw_centroid_distances(view, below, level, level + min(heights) - _ORDINATE)
        canvas.line([complex(left.real, level), complex(right.real, level)], BOLD)
        level += min(heights) - (_CHAIN if below else 2)
    if rows:
        for point in structure.points:
            x = view.at(point.at).real
            canvas.line([complex(x, top + 2), complex(x, top - 3)], THIN)
            canvas.label(view.text(point), complex(x, top + 2), [1j], first=True)
        draw_title(view, title, title_at)
    if picture.loaded:
        _draw_elastic_load(view, picture, level - 36)


def _draw_whole(view: View, picture: Areas, top: float) -> float:
    """The diagram that the parts add up to, with its ordinates. Returns the level of its lower edge."""
    side = -1 if view.wording.problem.names.notation.moment_side == "tension" else 1
    curves = [_curve(view, piece) for piece in picture.whole]
    scale = side * 30 / (max(abs(point.imag) for curve in curves for point in curve) or 1.0)
    curves = [[complex(point.real, point.imag * scale) for point in curve] for curve in curves]
    heights = [0.0, *(point.imag for curve in curves for point in curve)]
    level, written = top - max(heights) - _ORDINATE, set[tuple[Exact, Exact]]()
    for piece, curve in zip(picture.whole, curves, strict=True):
        tops = [point + level * 1j for point in curve]
        view.canvas.polygon([complex(curve[0].real, level), *tops, complex(curve[-1].real, level)], 0.8, "0.9")
        for place, tip, inward in ((piece.start, tops[0], 1), (piece.end, tops[-1], -1)):
            if (value := piece.height.subs({X: place})) and (place, value) not in written:
                written.add((place, value))
                outward = math.copysign(1, tip.imag - level) * 1j
                view.canvas.label(view.ordinate(value, on_one_line=True), tip, [outward + inward, outward], first=True)
    left, right = complex(curves[0][0].real, level), complex(curves[-1][-1].real, level)
    view.canvas.line([left, right], BOLD)
    draw_title(view, picture.title, left)
    return level + min(heights) - (_ORDINATE if min(heights) else 4)


def _side(curve: list[complex]) -> float:
    """1 for a part above its axis, -1 for one below."""
    return math.copysign(1, sum(point.imag for point in curve))


def _draw_centroid_distances(view: View, parts: list[_Part], axis: float, level: float) -> None:
    """From each centroid to both ends of its part."""
    for area, curve in parts:
        x = view.number(area.centroid) * view.scale
        height = min(curve, key=lambda point: abs(point.real - x)).imag
        view.canvas.line([complex(x, axis + height / 2), complex(x, level)], Pen(THIN, "0.4", dashed=True))
        for start, end in ((area.start, area.centroid), (area.centroid, area.end)):
            ends = [complex(view.number(place) * view.scale, level) for place in (start, end)]
            if abs(ends[1] - ends[0]) > 1:
                view.canvas.dimension(ends[0], ends[1], view.ordinate(end - start, on_one_line=True), _side(curve) * 1j)


def _rows_of_parts(view: View, picture: Areas) -> list[list[_Part]]:
    """All but the lowest to one scale, each in the first row where it covers no other."""
    curves = [(area, _curve(view, area)) for area in picture.areas]
    peak = max((abs(point.imag) for _, curve in curves for point in curve), default=0.0) or 1.0
    side = -1 if view.wording.problem.names.notation.moment_side == "tension" else 1
    rows: list[list[_Part]] = []
    for area, curve in curves:
        own = max(abs(point.imag) for point in curve) or 1.0
        scale = side * max(30 / peak, _LOWEST / own)
        curve = [complex(point.real, point.imag * scale) for point in curve]
        row = next((row for row in rows if not any(_covers(curve, other) for _, other in row)), None)
        if row is None:
            rows.append([(area, curve)])
        else:
            row.append((area, curve))
    return rows


def _draw_area(view: View, area: Area, curve: list[complex], level: float) -> None:
    """One shaded part on the axis at `level`, with a dot over its centroid."""
    tops = [point + level * 1j for point in curve]
    view.canvas.polygon([complex(curve[0].real, level), *tops, complex(curve[-1].real, level)], 0.8, "0.9")
    x = view.number(area.centroid) * view.scale
    height = min(curve, key=lambda point: abs(point.real - x)).imag
    centre = complex(x, level + height / 2)
    view.canvas.circle(centre, 1.2, "black")
    outward = math.copysign(1, height) * 1j
    if abs(height) > _ROOMY:
        view.canvas.label(view.text(area.label), centre, [1, -1, outward])
    else:  # outside its own outline, so that it cannot stray into the part across the axis
        away = -1 if area.ordinate and view.number(area.ordinate[0]) * view.scale >= x - 0.01 else 1
        beside = min(tops, key=lambda point: abs(point.real - x - 14 * away))
        view.canvas.label(view.text(area.label), beside, [outward, outward + away], first=True)


def _draw_ordinate(view: View, area: Area, curve: list[complex], level: float) -> None:
    if area.ordinate:
        place, value = area.ordinate
        foot = view.number(place) * view.scale
        tip = min(curve, key=lambda point: abs(point.real - foot)) + level * 1j
        outward, inward = _side(curve) * 1j, math.copysign(1, view.number(area.centroid) * view.scale - foot)
        ways = [outward + inward, outward, outward - inward, -inward]
        view.canvas.label(view.ordinate(value, on_one_line=True), tip, ways, first=True)


def _curve(view: View, area: Area) -> list[complex]:
    start, end = view.number(area.start), view.number(area.end)
    places = (start + (end - start) * step / _STEPS for step in range(_STEPS + 1))
    return [complex(x * view.scale, view.number(area.height, x=x)) for x in places]


def _covers(first: list[complex], second: list[complex]) -> bool:
    apart = first[-1].real <= second[0].real + 0.01 or second[-1].real <= first[0].real + 0.01
    return not apart and sum(point.imag for point in first) * sum(point.imag for point in second) > 0


def _draw_elastic_load(view: View, picture: Areas, level: float) -> None:
    """The conjugate beam under the sum of the parts."""
    structure, canvas = picture.structure, view.canvas
    view.origin = 1j * (level - view.at(structure.points[0].at).imag)
    first, last = (view.number(point.at.x) for point in (structure.points[0], structure.points[-1]))
    spans = [(view.number(area.start), view.number(area.end), area.height) for area in picture.areas]
    up, hair = view.wording.problem.names.notation.up, (last - first) * 1e-7

    def top(x: float) -> tuple[float, float]:
        return x, up * sum(view.number(height, x=x) for start, end, height in spans if start <= x < end)

    even = [top(first + (last - first) * min(max(step / 120, 1e-7), 1 - 1e-7)) for step in range(121)]
    edges = (end + side * hair for span in spans for end in span[:2] for side in (-1, 1))
    outline = sorted([*even, *(top(x) for x in edges if first < x < last)])  # so that a jump is upright
    scale = 28 / (max(abs(load) for _, load in outline) or 1)
    canvas.line([complex(x * view.scale, level + 1 + abs(load) * scale) for x, load in outline], NORMAL)
    for x, load in even[::4]:
        foot = complex(x * view.scale, level + 1)
        if abs(load) * scale > 4:
            canvas.arrow_between(foot, foot + 1j * abs(load) * scale, outward=load > 0, weight=0.5, size=4)
    taken = draw_frame(view, structure, structure.intervals, supports=True)
    for point, label in picture.forces:
        tip = view.at(point.at) - 17j
        canvas.arrow(tip - 18j, tip)
        canvas.label(view.text(label), tip - 12j, [1, -1], gap=4)
    if picture.couple:
        end = view.at(structure.points[0].at)
        canvas.turning_arrow(end, 20, -1, 1.6, -1)
        canvas.label(view.text(picture.couple), end - 21, [-1])
    name_points(view, structure.points, taken)
