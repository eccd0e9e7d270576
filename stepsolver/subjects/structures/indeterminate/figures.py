"""Imaginary spans and free moments; unit states, and the free bodies of joints and storeys."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from stepsolver.algebra.exact import ZERO
from stepsolver.model.geometry import Point
from stepsolver.model.units import LENGTH
from stepsolver.render.figures.canvas import BOLD, HEAVY, NORMAL, THIN, Pen, unit
from stepsolver.render.figures.spots import AROUND
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Label
from stepsolver.subjects.structures.figures.diagrams import draw_title
from stepsolver.subjects.structures.figures.loads import LoadPainter
from stepsolver.subjects.structures.figures.scale import fit
from stepsolver.subjects.structures.figures.sketch import draw_frame, draw_sketch, name_points
from stepsolver.subjects.structures.figures.supports import draw_support
from stepsolver.subjects.structures.indeterminate.member_loads import Acting, Patch
from stepsolver.subjects.structures.indeterminate.pictures import (
    ContinuousBeam,
    CutMember,
    FreeMoments,
    JointMoments,
    Storey,
    UnitState,
)
from stepsolver.subjects.structures.model import Structure, Support
from stepsolver.subjects.structures.pictures import Sketch

Taken = dict[complex, list[complex]]
_IMAGINARY, _STUB, _APART = 38.0, 16.0, 58.0
_STEPS, _ORDINATE, _BOW = 24, 30.0, 10.0


def _as_pin(support: Support) -> Support:
    return replace(support, kind="pin", restraints=tuple(each for each in support.restraints if each.direction))


def draw_continuous_beam(view: View, beam: ContinuousBeam) -> None:
    """The sketch, a dashed span beyond each fixed end, and a chain of dimensions that names the spans."""
    structure, canvas = beam.structure, view.canvas
    supports = tuple(each for each in structure.supports if each.point not in beam.imaginary)
    fit(view, structure)
    named = [
        (view.at(first.at).real, view.at(last.at).real, name, last.at.x - first.at.x)
        for name, first, last in beam.spans
    ]
    for point, name in beam.imaginary.items():
        near = view.at(point.at)
        far = near + _IMAGINARY * (-1 if point is structure.points[0] else 1)
        draw_support(view, _as_pin(structure.support_at[point]), [1, -1])
        canvas.line([near, far], Pen(BOLD, dashed=True))
        canvas.polygon([far, far + 6.5 - 11j, far - 6.5 - 11j], Pen(NORMAL, dashed=True))
        canvas.ground(far + 10 - 11j, far - 10 - 11j, -1j)
        named.append((near.real, far.real, name, ZERO))
    more_points = len(structure.points) > len(beam.spans) + 1
    draw_sketch(view, Sketch(replace(structure, supports=supports), structure.loads, dimensions=more_points))
    canvas.place_labels()
    level = (canvas.bounds().low.imag - 7) * 1j
    for start, end, name, length in named:
        text = view.text(Phrase("label.equals", left=name, right=Phrase("label.flat", value=Quantity(length, LENGTH))))
        if text.size.real > abs(end - start):
            text = view.text(name)
        canvas.dimension(start + level, end + level, text, -1j)


def draw_free_moments(view: View, panel: FreeMoments) -> None:
    """Each load's diagram by itself. Those of one span may overlap, so all are shaded before any is outlined."""
    structure, canvas = panel.structure, view.canvas
    fit(view, structure)
    curves = []
    for diagram in panel.diagrams:
        start, curve = view.at(diagram.start.at).real, []
        for piece in diagram.pieces:
            low, high = view.number(piece.low), view.number(piece.high)
            places = (low + (high - low) * step / _STEPS for step in range(_STEPS + 1))
            curve += [complex(start + s * view.scale, view.number(piece.moment, s=s)) for s in places]
        curves.append([curve[0].real + 0j, *curve, curve[-1].real + 0j])
    scale = panel.side * _ORDINATE / (max(abs(point.imag) for curve in curves for point in curve) or 1)
    curves = [[complex(point.real, point.imag * scale) for point in curve] for curve in curves]
    for curve in curves:
        canvas.polygon(curve, THIN, "0.9")
    for curve in curves:
        canvas.line(curve, 0.9)
    left, right = (view.at(point.at).real + 0j for point in (structure.points[0], structure.points[-1]))
    canvas.line([left, right], BOLD)
    for support in structure.supports:
        canvas.line([view.at(support.point.at).real + way for way in (3j, -3j)], NORMAL)
    for diagram in panel.diagrams:
        for place, ordinate in diagram.marks:
            foot = view.at(diagram.start.at).real + view.number(place) * view.scale + 0j
            out = view.number(ordinate) * scale * 1j
            canvas.line([foot, foot + out], NORMAL)
            canvas.label(view.ordinate(ordinate), foot + out, [unit(out), unit(out) + 1, unit(out) - 1])
    draw_title(view, panel.title, left)


def _fit_small(view: View, structure: Structure, room: complex) -> None:
    """So that several panels stand in one row."""
    places = [view.vector(point.at) for point in structure.points]
    wide = max(place.real for place in places) - min(place.real for place in places)
    tall = max(place.imag for place in places) - min(place.imag for place in places)
    view.scale = min(room.real / (wide or 1e-99), room.imag / (tall or 1e-99))


def draw_unit_state(view: View, state: UnitState) -> None:
    """The displaced axis over the dashed structure."""
    structure = state.structure
    _fit_small(view, structure, complex(min(200, 345 / state.abreast - 22), 62))
    taken = draw_frame(view, structure, structure.intervals, supports=True, pen=Pen(NORMAL, "0.4", dashed=True))
    moves = {
        interval: list(map(complex, *(view.along(part, interval.length, _STEPS) for part in shape)))
        for interval, shape in state.shape.items()
    }
    scale = _BOW / (max(abs(move) for each in moves.values() for move in each) or 1)
    for interval, along in moves.items():
        start, end = (view.at(point.at) for point in interval.ends)
        view.canvas.line([start + (end - start) * step / _STEPS + move * scale for step, move in enumerate(along)], 1.4)
    LoadPainter(view, taken).arrow(state.arrow)
    name_points(view, state.joints, taken)


def _end_moment(view: View, face: complex, outward: complex, turn: int, label: Label) -> None:
    """A bent arrow round a cut face."""
    view.canvas.turning_arrow(face, 10, outward, 2.4, turn)
    view.canvas.label(view.text(label), face + outward * 10, [outward, outward * (1 + 1j), outward * (1 - 1j)])


def _stub(view: View, start: complex, way: complex, length: float = _STUB) -> complex:
    """Returns its cut face."""
    face = start + way * length
    view.canvas.line([start, face], HEAVY)
    view.canvas.line([face + way * 3.5j, face - way * 3.5j], NORMAL)
    return face


def draw_joint_moments(view: View, body: JointMoments) -> None:
    """A moment that is counter-clockwise on its member is clockwise on the joint."""
    ways = [view.vector(direction) for direction, _ in body.ends]
    for way, (_, label) in zip(ways, body.ends, strict=True):
        _end_moment(view, _stub(view, 0j, way, 22), way, -1, label)
    free = max(AROUND, key=lambda side: round(min((abs(side - way) for way in ways), default=0), 3))
    for number, (label, turn) in enumerate(body.couples):
        radius = 11 + 5 * number
        view.canvas.turning_arrow(0j, radius, free, 2.4, turn)
        view.canvas.label(view.text(label), free * radius, [free])
    view.canvas.label(view.text(body.joint), 0j, [-free if body.couples else free], gap=4, first=True)


def _draw_loads(view: View, painter: LoadPainter, loads: Sequence[Acting]) -> None:
    stretches = []
    for patch in (load for load in loads if isinstance(load, Patch)):
        low, high = sorted(view.number(patch.load.distance_to(patch.place(each))) for each in (ZERO, patch.length))
        stretches.append((patch.load, low, high))
    painter.line_loads(stretches)
    for load in loads:
        if not isinstance(load, Patch):
            painter.point_load(load)


def _shear(view: View, face: complex, outward: complex, label: Label) -> None:
    """Positive, so it turns the body behind the face clockwise."""
    way, middle = outward * -1j, face + outward * 4
    view.canvas.arrow(middle - way * 11, middle + way * 17)
    view.canvas.label(view.text(label), middle + way * 17, [way, way + outward, way - outward], first=True)


def _draw_cut_member(view: View, cut: CutMember, away: complex) -> None:
    """As a free body, moved off the storey, with the distances between its loads."""
    canvas, member = view.canvas, cut.member
    view.origin = away * _APART
    points: list[Point] = [member.ends[0].point, *(end.far.point for end in member.run)]
    ends, tangent = [view.at(end.point.at) for end in member.ends], view.vector(member.tangent)
    canvas.line(ends, HEAVY)
    _draw_loads(view, LoadPainter(view, {view.at(point.at): [tangent, -tangent] for point in points}), cut.loads)
    for face, outward, moment in zip(ends, (-tangent, tangent), cut.moments, strict=True):
        if moment is not None:
            view.canvas.turning_arrow(face, 13, outward, 2.0, 1)
            view.canvas.label(view.text(moment), face + outward * (9 + 9j), [outward * 1j, outward * (1 + 1j), outward])
    assert cut.shear is not None
    _shear(view, ends[cut.side], -away, cut.shear)
    far = member.ends[1 - cut.side].point
    canvas.label(view.text(far), ends[1 - cut.side], [-1, 1, 1j], gap=4)
    loads = [load.load if isinstance(load, Patch) else load for load in cut.loads]
    lee = sum(view.vector(load.direction) for load in loads if hasattr(load, "direction")) or 1 - 1j
    side = max((tangent * 1j, tangent * -1j), key=lambda way: (way / lee).real)
    for first, last in pairwise(points):
        length = Quantity(member.distance_to(last.at) - member.distance_to(first.at), LENGTH)
        text = view.text(Phrase("label.flat", value=length))
        canvas.dimension(view.at(first.at) + side * 19, view.at(last.at) + side * 19, text, side)
    view.origin = 0j


def draw_storey(view: View, storey: Storey) -> None:
    """The storey with the forces in its cuts, and the same shear forces reversed on the members."""
    canvas, taken = view.canvas, Taken()
    _fit_small(view, storey.structure, 190 + 1j if storey.structure.level else 140 + 75j)
    for interval in storey.intervals:
        canvas.line([view.at(point.at) for point in interval.ends], HEAVY)
        for point in interval.ends:
            taken.setdefault(view.at(point.at), []).append(view.vector(interval.away_from(point)))
    for cut in storey.cut:
        end = cut.member.ends[cut.side]
        joint, away = view.at(end.point.at), view.vector(end.interval.away_from(end.point))
        taken.setdefault(joint, []).append(away)
        face = _stub(view, joint, away)
        if cut.axial is not None:
            canvas.arrow(face + away * 7, face + away * 24)
            canvas.label(view.text(cut.axial), face + away * 20, [away * 1j, away * -1j, away])
        if cut.shear is not None:
            _shear(view, face, away, cut.shear)
            _draw_cut_member(view, cut, away)
    painter = LoadPainter(view, taken)
    _draw_loads(view, painter, storey.loads)
    for arrow in storey.springs:
        painter.arrow(arrow)
    name_points(view, storey.joints, taken)
