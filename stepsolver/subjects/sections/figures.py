"""A cross-section with its dimensions and axes, and its stresses beside it."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise, product

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import RIGHT, UP, X
from stepsolver.model.units import LENGTH, STRESS
from stepsolver.render.figures.canvas import BOLD, GUIDE, NORMAL, THIN, Canvas, Pen, unit
from stepsolver.render.figures.glyphs import Lettering
from stepsolver.render.figures.marks import chain, hatch, sign_mark
from stepsolver.render.figures.view import View
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.subjects.sections.contacts import seams
from stepsolver.subjects.sections.force_figure import draw_forces
from stepsolver.subjects.sections.geometry import levels, part_properties, section_properties
from stepsolver.subjects.sections.model import Part, Probe, Profile
from stepsolver.subjects.sections.outline import outline
from stepsolver.subjects.sections.pictures import SectionView, StressProfile
from stepsolver.working.labels import point_label

_AXIS = Pen(THIN, "0.25", dashed=True)
_SHADED = "0.66"
_STEPS = 20  # across a part, in the search for the place of its label


def _outlines(view: View, picture: SectionView) -> list[list[complex]]:
    return [[complex(*corner) for corner in outline(part, view.sample)] for part in picture.section.parts]


def _extent(shapes: list[list[complex]]) -> tuple[complex, complex]:
    xs, ys = [p.real for shape in shapes for p in shape], [p.imag for shape in shapes for p in shape]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def _encloses(ring: Sequence[complex], spot: complex) -> bool:
    sides = (
        (start, end) for start, end in pairwise([*ring, ring[0]]) if (start.imag > spot.imag) != (end.imag > spot.imag)
    )
    return (
        sum(spot.real < (start + (end - start) * (spot - start).imag / (end - start).imag).real for start, end in sides)
        % 2
        == 1
    )


def _distance(spot: complex, sides: Sequence[tuple[complex, complex]]) -> float:
    """To the nearest side, each given by its start and its run."""
    return min(abs(spot - start - run * min(1, max(0, ((spot - start) / run).real))) for start, run in sides)


def _roomiest(shape: list[complex], others: list[list[complex]], hole: bool, axes: complex) -> tuple[complex, float]:
    """A spot in a part that is far from every edge and from the `axes` through a point, and that distance."""
    low, high = _extent([shape])
    size, boxes = high - low, ((ring, *_extent([ring])) for ring in others)
    near = [
        ring
        for ring, start, end in boxes
        if min((end - low).real, (end - low).imag, (high - start).real, (high - start).imag) > 1e-9 * abs(size)
    ]
    own, *near = (ring[:: 1 + len(ring) // 24] for ring in (shape, *near))
    sides = [(start, end - start) for ring in (own, *near) for start, end in pairwise([*ring, ring[0]]) if end != start]
    wide, rooms = size.real > size.imag / 3, {low + size / 2: 0.0}
    for across, up in product(range(1, _STEPS), repeat=2):
        spot = low + complex(size.real * across, size.imag * up) / _STEPS
        if _encloses(own, spot) and (hole or not any(_encloses(ring, spot) for ring in near)):
            from_the_axes = abs((spot - axes).imag), abs((spot - axes).real) if wide else math.inf
            rooms[spot] = min(_distance(spot, sides), min(from_the_axes) / 2)
    middle, most = (
        low + complex((0.2 if wide else 0.5) * size.real, (0.5 if wide else 0.45) * size.imag),
        max(rooms.values()),
    )
    best = min((spot for spot, room in rooms.items() if room >= 0.9 * most), key=lambda spot: abs(spot - middle))
    return best, rooms[best]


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
    """The parts and the axes, then whichever of the dimensions and stress profiles the picture asks for."""
    canvas = view.canvas
    view.wording = view.wording.within(picture.units, view.wording.printer.data)
    _choose_sample(view, picture)
    shapes, centre = _outlines(view, picture), section_properties(picture.section).centroid
    low, high = _extent(shapes)
    width, height = (330.0 if picture.wide else 190.0), 125.0
    if picture.of_a_member:
        width, height = 75.0, 80.0
    if not picture.dimensions:
        width, height = (130.0 if len(picture.profiles) < 3 else 70.0), (100.0 if picture.profiles else 125.0)
    if view.figure.beside:
        width, height = (34.0, 56.0) if picture.profiles else (70.0, 62.0)
    view.scale = min(width / (high - low).real, height / (high - low).imag)
    low, high = low * view.scale, high * view.scale
    _draw_parts(view, picture, shapes)
    for seam in seams(picture.section, picture.held, view.sample) if picture.held else ():
        canvas.line([end * view.scale for end in seam], 2.2)
    if not (picture.of_a_member or picture.profiles or view.figure.beside):
        _draw_axes_of_places(view, view.at(picture.centroid or centre), low, high, picture.unsolved)
    if not picture.unsolved:
        _draw_axes(view, picture, view.at(picture.centroid or centre), low, high)
    if picture.neutral is not None:
        _draw_skew_stresses(view, picture, unit(view.vector(picture.neutral)), shapes)
    for probe in picture.probes:
        _draw_probe(view, probe, low, high)
    canvas.place_labels()
    if picture.dimensions:
        _draw_dimensions(view, picture)
    if picture.forces:
        draw_forces(view, picture.forces, view.at(centre).imag)
    _place_centroid(view, picture)
    for profile in picture.profiles:
        _draw_profile(view, profile, low.imag, high.imag)


def _draw_parts(view: View, picture: SectionView, shapes: list[list[complex]]) -> None:
    """Holes last, so that they show. Several parts are numbered in the sketch of the problem."""
    canvas, parts = view.canvas, picture.section.parts
    centre = view.vector(section_properties(picture.section).centroid)
    named = {part.name: part for part in reversed(parts) if part.name and not part.hole}
    hollow = (
        len(parts) == 2 and parts[1].hole and part_properties(parts[0]).centroid == part_properties(parts[1]).centroid
    )
    numbered = len(parts) > 1 and not hollow  # a hole in the middle needs no table
    for index in _in_drawing_order(parts, shapes):
        part, shape = parts[index], shapes[index]
        canvas.polygon([point * view.scale for point in shape], 0.9, _fill(picture, part))
        turn = -1 if picture.inverted else 1
        if picture.above is not None and not part.hole:
            beyond = _above([point * turn for point in shape], view.number(picture.above) * turn)
            if beyond:
                canvas.polygon([point * turn * view.scale for point in beyond], 0.9, _SHADED)
        words = [f"({index + 1})"] * (numbered and not picture.unsolved) + [part.name] * (part in named.values())
        if words and not picture.centroid:
            spot, room = _roomiest(shape, [other for other in shapes if other is not shape], part.hole, centre)
            text = view.text(" ".join(words))
            if room * view.scale > max(6.2, 0.4 * text.size.real) and abs((spot - centre).real) * view.scale > 4:
                canvas.stamp(text, spot * view.scale)
            elif part.kind != "rectangle":
                canvas.label(text, spot * view.scale, [1, 1j, -1, -1j], gap=room * view.scale + 2)
            else:
                _label_thin_part(canvas, text, *_extent([[point * view.scale for point in shape]]))


def _in_drawing_order(parts: Sequence[Part], shapes: Sequence[list[complex]]) -> list[int]:
    """Holes after solids, but for a solid that fills a hole."""
    holes = [shape for part, shape in zip(parts, shapes, strict=True) if part.hole]

    def layer(index: int) -> int:
        if parts[index].hole:
            return 1
        middle = sum(shapes[index]) / len(shapes[index])
        shrunk = [middle + 0.98 * (point - middle) for point in shapes[index]]
        return 2 * any(all(_encloses(hole, point) for point in shrunk) for hole in holes)

    return sorted(range(len(parts)), key=layer)


def _fill(picture: SectionView, part: Part) -> str:
    if part.hole:
        return "white"
    stiffer = any(material.name == part.name and material.ratio != 1 for material in picture.section.materials)
    if part.name == picture.held if picture.held else stiffer:
        return _SHADED
    return "0.88"


def _above(shape: list[complex], height: float) -> list[complex]:
    """The outline, cut off at that height."""
    kept = []
    for start, end in zip(shape, [*shape[1:], shape[0]], strict=True):
        if start.imag >= height:
            kept.append(start)
        if (start.imag >= height) != (end.imag >= height):
            kept.append(start + (end - start) * (height - start.imag) / (end - start).imag)
    return kept if any(point.imag > height for point in kept) else []


def _draw_probe(view: View, probe: Probe, low: complex, high: complex) -> None:
    """A dot, or a line across the section."""
    canvas, y, name = view.canvas, view.number(probe.y) * view.scale, view.text(point_label(probe.name))
    if probe.x is None:
        canvas.line([complex(low.real - 3, y), complex(high.real + 3, y)], Pen(NORMAL))
        canvas.label(name, complex(high.real + 3, y), [1, 1 + 1j, 1 - 1j], first=True)
        return
    spot = complex(view.number(probe.x) * view.scale, y)
    canvas.circle(spot, 1.9, "black")
    canvas.label(name, spot, [spot - (low + high) / 2 or 1, 1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j], gap=3.5, first=True)


def _label_thin_part(canvas: Canvas, text: Lettering, low: complex, high: complex) -> None:
    """Beside its long edge, away from its ends."""
    size = high - low
    if size.real > size.imag:
        canvas.label(text, low + complex(0.75 * size.real, size.imag / 2), [1j, -1j], size.imag / 2 + 2)
    else:
        canvas.label(text, low + complex(size.real / 2, 0.6 * size.imag), [-1, 1], size.real / 2 + 2)


def _draw_axis(view: View, start: complex, end: complex, name: str, pen: Pen) -> None:
    view.canvas.line([start, end], pen)
    view.canvas.head(end, end - start, 5)
    view.canvas.label(view.text(Phrase("section.axis", name=name)), end, [end - start], first=True)


def _draw_axes_of_places(view: View, centre: complex, low: complex, high: complex, alone: bool) -> None:
    """Unless they stand `alone`, one that falls on an axis through the centroid is left out."""
    size = high - low
    if not (low.real - size.real < 0 < high.real + size.real and low.imag - size.imag < 0 < high.imag + size.imag):
        return
    if alone or abs(centre.imag) > 3:
        name = view.wording.problem.names.notation.section_axis
        _draw_axis(view, 0j, complex(max(high.real, 0) + 14), name, Pen(THIN))
    if alone or abs(centre.real) > 3:
        _draw_axis(view, 0j, (max(high.imag, 0) + 13) * 1j, "y", Pen(THIN))


def _draw_axes(view: View, picture: SectionView, centre: complex, low: complex, high: complex) -> None:
    """Those through the centroid, dashed; and the principal ones."""
    canvas, notation = view.canvas, view.wording.problem.names.notation
    level = complex(low.real - 6, centre.imag), complex(high.real + 14, centre.imag)
    if view.figure.beside:
        canvas.line([level[0], level[1] - 9], _AXIS)
    else:
        _draw_axis(view, *level, notation.about("x"), _AXIS)
    if picture.with_axes or not (picture.of_a_member or picture.profiles or view.figure.beside):
        _draw_axis(
            view, complex(centre.real, low.imag - 4), complex(centre.real, high.imag + 13), notation.about("y"), _AXIS
        )
    if picture.principal is not None:
        ways = [cmath.rect(1, math.radians(view.number(picture.principal) + turn)) for turn in (0, 90)]
        for way, name in zip(ways, "12", strict=True):
            reach = way * abs(high - low) * 0.5
            _draw_axis(view, centre - reach * 0.6, centre + reach, name, Pen(NORMAL))
        canvas.angle(centre, 1, ways[0], view.text(view.wording.problem.names("alpha", 1)), 26)
    canvas.circle(centre, 1.6, "black")
    if not view.figure.beside:
        text = view.text(Phrase("section.axis", name=notation.centroid))
        canvas.label(text, centre, [1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j], gap=3, first=True)


def _draw_skew_stresses(view: View, picture: SectionView, along: complex, shapes: list[list[complex]]) -> None:
    """The neutral axis, and σ on a base at right angles to it, beyond the section."""
    canvas, corners = view.canvas, picture.corners
    places, values = [view.at(each.at) for each in corners], [view.number(each.stress) for each in corners]
    reaches = [(point * view.scale / along).real for shape in shapes for point in shape]
    scale = 30 / max(map(abs, values))
    feet = [along * complex(max(reaches) + 48, (place / along).imag) for place in places]
    steps = [step / 24 for step in range(25)]
    bases = [feet[0] + (feet[1] - feet[0]) * step for step in steps]
    tips = [
        base + along * scale * (values[0] + (values[1] - values[0]) * step)
        for base, step in zip(bases, steps, strict=True)
    ]
    hatch(canvas, bases, tips)
    canvas.line(feet, BOLD)
    for corner, place, foot, tip in zip(corners, places, feet, (tips[0], tips[-1]), strict=True):
        canvas.line([place, foot], GUIDE)
        canvas.circle(place, 1.6, "black")
        canvas.label(view.text(corner.name), place, [foot - sum(feet) / 2, -along])
        value = view.text(Phrase("label.flat", value=Quantity(corner.stress, STRESS)))
        canvas.label(value, tip, [foot - sum(feet) / 2, tip - foot], first=True)
    if values[0] * values[1] < 0:
        zero = feet[0] + (feet[1] - feet[0]) * values[0] / (values[0] - values[1])
        start = along * complex(min(reaches) - 6, (zero / along).imag)
        canvas.line([start, zero], Pen(BOLD, dashed=True))
        canvas.label(view.text(Phrase("stress.neutral_name")), start, [-along])
        vertex = along * complex(
            (view.at(section_properties(picture.section).centroid) / along).real, (zero / along).imag
        )
        canvas.angle(vertex, 1, along, view.text(view.wording.problem.names("beta")), 20)


def _chain_and_overall(view: View, stops: Sequence[Exact], side: complex) -> None:
    """The steps from edge to edge, and outside them the overall size."""
    ordered = sorted(set(stops), key=view.number)
    for each in [ordered] if len(ordered) < 3 else [ordered, [ordered[0], ordered[-1]]]:
        _dimension_outside(view, each, side)


def _dimension_outside(view: View, stops: Sequence[Exact], side: complex) -> None:
    """Clear of all that is drawn so far."""
    low, high = view.canvas.bounds()
    offsets = {-1j: low.imag - 8, 1j: high.imag + 7, -1: low.real - 8, 1: high.real + 8}
    chain(view, stops, side, offsets[side], unit_shown=False)
    view.canvas.place_labels()


def _draw_widths(view: View, parts: Sequence[Part]) -> None:
    """Parts on one axis have each its width, next to it. Others have a chain."""
    spans = {
        part: (min(xs, key=view.number), max(xs, key=view.number)) for part in parts if (xs := levels(part, RIGHT))
    }
    if len({left + right for left, right in spans.values()}) != 1 or any(
        part.kind in ("polygon", "rolled") for part in parts
    ):
        _chain_and_overall(view, [place for part in parts for place in levels(part, RIGHT)], -1j)
        return
    heights = {part: [view.number(level) for level in levels(part)] for part in parts}
    bottom, top = min(map(min, heights.values())), max(map(max, heights.values()))
    drawn = set()
    for part in sorted(spans, key=lambda part: (view.number(spans[part][1]), min(heights[part]))):
        low, high, (left, right) = min(heights[part]), max(heights[part]), spans[part]
        if right in drawn:
            continue
        drawn.add(right)
        if part.kind == "rectangle" and not part.hole and bottom < low and high < top:
            ends = [complex(view.number(x), low + 0.85 * (high - low)) * view.scale for x in (left, right)]
            words = View(view.wording.within(data=True))
            text = words.text(Phrase("label.flat", value=Quantity(right - left, None)))
            view.canvas.dimension(ends[0], ends[1], words.text(None), 1j)
            view.canvas.label(text, ends[1], [1], gap=5, first=True)
        else:
            _dimension_outside(view, [left, right], 1j if low - bottom > top - high else -1j)


def _draw_own_sizes(view: View, picture: SectionView) -> None:
    """The overall sizes of each part, since the tables give the plates of a profile; and where it stands."""
    parts = picture.section.parts
    for direction, near, far in ((RIGHT, -1j, 1j), (UP, -1, 1)):
        spans = {}
        for part in parts:
            ends = sorted(levels(part, direction), key=view.number)
            spans[ends[0], ends[-1]] = view.number(part_properties(part).centroid.y)
        stops = sorted({end for span in spans for end in span}, key=view.number)
        centred = len({start + end for start, end in spans}) == 1
        if direction is RIGHT and not centred:
            _chain_and_overall(view, stops, near)
            continue
        middle = sum(spans.values()) / len(spans)
        for span in sorted(spans, key=lambda span: view.number(span[1] - span[0])):
            _dimension_outside(view, span, far if spans[span] > middle else near)
        if (stops[0], stops[-1]) not in spans:
            _dimension_outside(view, [stops[0], stops[-1]], near)
    for probe in picture.probes:
        _dimension_outside(view, [stops[0], probe.y], 1)


def _place_centroid(view: View, picture: SectionView) -> None:
    """x_C and y_C, from the origin of the working."""
    if picture.centroid is None:
        return
    canvas, centre = view.canvas, view.at(picture.centroid)
    low = canvas.bounds().low
    starts = (complex(0, low.imag - 8), complex(low.real - 8, 0))
    ends = (complex(centre.real, starts[0].imag), complex(starts[1].real, centre.imag))
    for axis, side in enumerate((-1j, -1)):
        if picture.placed[axis] and picture.centroid[axis]:
            name = (view.wording.problem.names.notation.section_axis, "y")[axis]
            label = Phrase("section.coordinate", axis=name, value=Quantity(picture.centroid[axis], LENGTH))
            canvas.dimension(starts[axis], ends[axis], view.text(label), side)
    canvas.place_labels()


def _draw_dimensions(view: View, picture: SectionView) -> None:
    canvas, parts = view.canvas, picture.section.parts
    bounds = canvas.bounds()
    heights = [height for part in parts for height in levels(part, UP)]
    widths = [place for part in parts for place in levels(part, RIGHT)]
    if picture.section.is_rolled:
        _draw_own_sizes(view, picture)
    else:
        _draw_widths(view, parts)
        _chain_and_overall(view, [*heights, *(probe.y for probe in picture.probes)], -1)
    for part in (part for part in parts if isinstance(part, Profile)):
        middle = (view.number(part.bottom) + view.number(part.top)) / 2
        edge = complex(view.number(part.axis) + view.number(part.width, y=middle) / 2, middle) * view.scale
        canvas.label(view.text(Phrase("section.width", width=num(part.width))), edge, [1, 1 + 1j], gap=5)
    canvas.place_labels()
    if not any(size.symbols - {X} for size in (*heights, *widths)):
        note = view.text(Phrase("section.sizes_in", dimension=LENGTH, inches=view.wording.units.length == "in"))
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
    widest = 30 if view.figure.beside else 64
    scale = min(widest / ((max(values) - min(values)) or 1), 0.7 * widest / (max(map(abs, values)) or 1))
    factor, unit_name = wording.units.printed(STRESS)
    numeric = not any(value.subs(wording.problem.assumptions.values).symbols for _, value in profile.marks)
    marks = [
        (view.ordinate(value * factor if numeric else value), view.number(value) * scale, view.number(y) * view.scale)
        for y, value in profile.marks
    ]
    room = max([-min(values) * scale, *(text.size.real + 4 - reach for text, reach, _ in marks if reach < 0)])
    axis = canvas.bounds().high.real + widest / 4 + room
    hatch(canvas, [complex(axis, y) for _, y in points], [complex(axis + value * scale, y) for value, y in points])
    canvas.line([complex(axis, bottom), complex(axis, top)], BOLD)
    for text, reach, y in marks:
        outwards = math.copysign(1, reach)
        canvas.label(text, complex(axis + reach, y), [outwards, outwards + 1j, outwards - 1j])
    for value, y in (points[len(points) // 10], points[-1 - len(points) // 10]):
        if len(profile.pieces) == 1 and abs(value) * scale > 13 and points[-1][1] - points[0][1] > 36:
            sign_mark(canvas, complex(axis + value * scale / 2, y), value > 0)
    canvas.place_labels()
    unit = unit_name if numeric else None
    if profile.stated and not numeric:
        unit = wording.units.name(STRESS).replace("^2", "²")
    title = Phrase("section.profile_title", label=profile.title, unit=unit)
    canvas.label(view.text(title), complex(axis, top + 5), [1j])
    canvas.label(view.text(profile.place), complex(axis, bottom - 8), [-1j])
    canvas.place_labels()
