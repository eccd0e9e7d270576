"""A joint of a truss, the line of a section, and the part that the section frees."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from stepsolver.model.geometry import Interval, Point
from stepsolver.render.figures.canvas import BOLD, NORMAL, THIN, Pen, arc, unit
from stepsolver.render.figures.glyphs import Lettering
from stepsolver.render.figures.marks import chain
from stepsolver.render.figures.spots import LabelRequest, Patch
from stepsolver.render.figures.view import View
from stepsolver.steps.pictures import Label
from stepsolver.subjects.structures.figures.loads import LoadPainter
from stepsolver.subjects.structures.figures.sketch import Taken, draw_frame, name_points
from stepsolver.subjects.structures.figures.supports import HINGE
from stepsolver.subjects.structures.statics.truss_pictures import CutPart, Forces, FreeJoint, SectionLine

_GUIDE = Pen(THIN, "0.3", dashed=True)
_PULL, _FURTHEST_ANGLE = 36.0, 46.0
_OVERRUN = 13.0  # of the section line, beyond the outer bars


def draw_joint(view: View, panel: FreeJoint) -> None:
    canvas, place, forces = view.canvas, view.at(panel.joint.at), panel.forces
    ways = {bar: unit(view.vector(bar.away_from(panel.joint))) for bar in forces.bars}
    taken: Taken = {place: list(ways.values())}
    wedges = _wedges(view, {ways[bar]: angle for bar, angle in forces.angles.items()})
    for bar, way in ways.items():
        _pull(view, place, place + way * _pull_length(way, wedges.values()), forces.bars[bar])
    for load in forces.loads:  # where it would be squeezed between bars, a load hangs on the other side
        back = -view.vector(load.direction)
        if any((way / back).real > 0.75 for way in ways.values()) and all(
            (way / back).real > -0.75 for way in ways.values()
        ):
            taken[place].append(back)
    _draw_outer_forces(view, forces, taken)
    _mark_angles(view, place, wedges.values(), taken[place])
    for normal, label in panel.normals:
        way = unit(view.vector(normal))
        if all((way / other).real < 0.96 for other in taken[place]):
            canvas.line([place, place + way * 24], _GUIDE)
            canvas.head(place + way * 28, way, 4)
            canvas.label(view.text(label), place + way * 28, [math.copysign(1, way.real), way])
            taken[place].append(way)
    canvas.circle(place, HINGE)
    name_points(view, [panel.joint], taken)


def _pull_length(way: complex, wedges: Iterable[_Wedge]) -> float:
    """Shorter if upright, to save height; and so long that its head clears the angles that are marked beside it."""
    if abs(way.real) < 0.01:
        return _PULL - 10
    beside = (each for each in wedges if each.level.real * way.real > 0 and each.middle.imag * way.imag > -1e-9)
    return max(_PULL, *(each.reach + 12 for each in beside), 0)


def _pull(view: View, tail: complex, tip: complex, label: Label) -> None:
    way = unit(tip - tail)
    side = way * 1j * math.copysign(1, way.real)
    view.canvas.arrow(tail, tip, 1.15, 6.5)
    view.canvas.label(view.text(label), tip, [way, way + side, side, -side], first=True)


def _draw_outer_forces(view: View, forces: Forces, taken: Taken) -> None:
    painter = LoadPainter(view, taken)
    for arrow in forces.reactions:
        painter.arrow(arrow)
    for load in forces.loads:
        painter.point_load(load)


class _Wedge(NamedTuple):
    """An angle from `level` through `turn`. Its name stands `reach` along `middle`, where the wedge is wide enough."""

    level: complex
    turn: float
    radius: float
    middle: complex
    reach: float
    text: Lettering


def _wedges(view: View, angles: Mapping[complex, Label]) -> dict[complex, _Wedge]:
    """Each from the horizontal, the flattest first. Of two bars in line, one is marked."""
    wedges: dict[complex, _Wedge] = {}
    for way in sorted(angles, key=lambda way: (round(abs(way.imag), 6), -way.real)):
        if any(abs(way + other) < 1e-6 for other in wedges):
            continue
        level, text = complex(math.copysign(1, way.real)), view.text(angles[way])
        turn = cmath.phase(way / level)
        inner = [each for each in wedges.values() if each.level == level and each.turn * turn > 0]
        taken = max((each.turn for each in inner), key=abs, default=0)
        middle, name = level * cmath.rect(1, (turn + taken) / 2), Patch(0, text.size / 2 + 1.5 + 1.5j)
        opening = abs(turn - taken) / 2
        fitting = max(name.reach(middle * 1j * cmath.rect(1, side * opening)) for side in (1, -1)) / math.sin(opening)
        radius = 11.0 if abs(turn) > 0.9 else 17.0
        if fitting < _FURTHEST_ANGLE:  # or else a leader points into the wedge
            radius = max(radius, fitting - name.reach(middle))
        else:
            radius += 7
        if inner:
            radius = max(radius, *(each.reach + 8 for each in inner))
        wedges[way] = _Wedge(level, turn, radius, middle, radius + name.reach(middle), text)
    return wedges


def _mark_angles(view: View, place: complex, wedges: Iterable[_Wedge], taken: list[complex]) -> None:
    for level, turn, radius, middle, reach, text in wedges:
        view.canvas.line([place, place + level * max(radius + 3, 22)], THIN)
        view.canvas.line(arc(place, radius, cmath.phase(level), cmath.phase(level) + turn), THIN)
        if view.canvas.is_free(Patch(place + middle * reach, text.size / 2)):
            view.canvas.stamp(text, place + middle * reach)
        else:
            view.canvas.ask(LabelRequest(text, place + middle * radius, [middle * 1j], 2, True, with_leader=True), True)
        taken += [level, middle]


def _fit(view: View, points: Sequence[Point], room: complex) -> None:
    places = [view.vector(point.at) for point in points]
    wide = max(place.real for place in places) - min(place.real for place in places)
    tall = max(place.imag for place in places) - min(place.imag for place in places)
    view.scale = min(room.real / (wide or 1e-99), room.imag / (tall or 1e-99))


def _middle(view: View, bar: Interval) -> complex:
    return (view.at(bar.start.at) + view.at(bar.end.at)) / 2


def _mark_centres(view: View, centres: Sequence[Point], cut: Sequence[Interval]) -> None:
    """A ringed dot. The lines of the bars that meet in one off the truss are produced to it."""
    for centre in centres:
        place = view.at(centre.at)
        for bar in cut:
            if centre not in bar.ends and not centre.at.minus(bar.start.at).cross(bar.tangent):
                nearer = min((view.at(point.at) for point in bar.ends), key=lambda end: abs(end - place))
                view.canvas.line([nearer, place], _GUIDE)
        view.canvas.circle(place, 3.8)
        view.canvas.circle(place, 1.5, "black")


def draw_section_line(view: View, panel: SectionLine) -> None:
    """The whole truss, with a dashed line through the middles of the cut bars."""
    structure, canvas = panel.structure, view.canvas
    points = list(dict.fromkeys([*structure.points, *panel.centres]))
    _fit(view, points, complex(185 if len(points) < 11 else 340, 110))
    taken = draw_frame(view, structure, structure.bars, supports=True)
    middles = [_middle(view, bar) for bar in panel.cut]
    first, last = max(combinations(middles, 2), key=lambda pair: abs(pair[0] - pair[1]))
    along = unit(last - first)
    ends = {-along: first - along * _OVERRUN, along: last + along * _OVERRUN}
    middles.sort(key=lambda middle: (middle / along).real)
    canvas.line([ends[-along], *middles, ends[along]], Pen(BOLD, dashed=True))
    for way, end in ends.items():
        canvas.label(view.text(panel.name), end, [way], first=True)
    _mark_centres(view, panel.centres, panel.cut)
    name_points(view, points, taken)


def draw_cut_part(view: View, panel: CutPart) -> None:
    """The part with the forces of its cut bars, the centres of moments, the lever arms and the dimensions."""
    structure, canvas, forces = panel.structure, view.canvas, panel.forces
    points = list(dict.fromkeys([*panel.joints, *panel.centres, *(arm.landmark for arm in panel.arms)]))
    ends = [point for bar in forces.bars for point in bar.ends]
    _fit(view, [*points, *ends], complex(150 if len(points) < 6 and set(points) <= {*structure.points} else 260, 105))
    kept = [bar for bar in structure.bars if set(bar.ends) <= set(panel.joints)]
    taken: Taken = {}
    pulls = {}
    for bar, label in forces.bars.items():
        joint = next(point for point in bar.ends if point in panel.joints)
        place, way = view.at(joint.at), unit(view.vector(bar.away_from(joint)))
        far = view.at(bar.other(joint).at)
        tip = place + way * max(22, min(_PULL, 0.55 * abs(far - place)))
        _pull(view, place, tip, label)
        if any(
            not centre.at.minus(joint.at).cross(bar.tangent) and ((view.at(centre.at) - tip) / way).real > 0
            for centre in panel.centres
        ):
            canvas.line([tip, far], _GUIDE)
        taken.setdefault(place, []).append(way)
        pulls[bar] = place, way
    for place, ways in draw_frame(view, structure, kept, supports=False).items():
        taken.setdefault(place, []).extend(ways)
    _draw_outer_forces(view, forces, taken)
    for arm in panel.arms:
        _draw_arm(view, view.at(arm.centre.at), *pulls[arm.bar], arm.label)
        canvas.line([pulls[arm.bar][0], view.at(arm.landmark.at)], _GUIDE)
        canvas.circle(view.at(arm.landmark.at), HINGE)
    for bar, angle in forces.angles.items():
        place, way = pulls[bar]
        _mark_angles(view, place, _wedges(view, {way: angle}).values(), taken[place])
    _mark_centres(view, panel.centres, list(forces.bars))
    name_points(view, points, taken)
    canvas.place_labels()
    bounds = canvas.bounds()
    chain(view, [point.at.x for point in points], -1j, bounds.low.imag - 8)
    chain(view, [point.at.y for point in points], 1, bounds.high.real + 8)


def _draw_arm(view: View, centre: complex, joint: complex, way: complex, label: Label) -> None:
    """The perpendicular from a centre to the line of a bar, with its right angle."""
    foot = joint + way * ((centre - joint) / way).real
    back, along = unit(centre - foot), unit(joint - foot) if abs(joint - foot) > 1 else way
    view.canvas.line([joint, foot], _GUIDE)
    view.canvas.line([centre, foot], NORMAL)
    view.canvas.line([foot + back * 4, foot + (back + along) * 4, foot + along * 4], THIN)
    view.canvas.label(view.text(label), (centre + foot) / 2, [-along, along])
