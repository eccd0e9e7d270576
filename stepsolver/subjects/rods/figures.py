"""A bar or a shaft, drawn along its axis. Places are (along, across) in points, and are turned if it is upright."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from stepsolver.model.geometry import Point
from stepsolver.model.units import LENGTH, NUMBER
from stepsolver.render.figures.canvas import BOLD, NORMAL, THIN, Pen
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.subjects.rods.model import Assembly, Member, Part, Rod, Support
from stepsolver.subjects.rods.pictures import Arrow, Cut, RodSketch
from stepsolver.subjects.rods.sizes import breadth_of, hollow_share
from stepsolver.working.calculation import as_typed
from stepsolver.working.labels import point_label

_WIDEST, _NARROWEST, _ARROW, _GAP, _SHORTEST = 12.0, 4.5, 24.0, 7.0, 0.14
_FILLS = ("0.88", "0.68", "0.97")


class Drawing:
    """One rod, `length` points long, with its first point at `origin`. If `even`, all its parts are drawn alike."""

    def __init__(self, view: View, assembly: Assembly, rod: Rod, length: float, even: bool = False) -> None:
        self.view, self.canvas, self.assembly, self.rod, self.origin = view, view.canvas, assembly, rod, 0j
        self.turn = 1j if assembly.upright else 1 + 0j
        lengths = [1.0 if even else view.number(part.length) for part in rod.chain]
        drawn = [
            max(each, _SHORTEST * sum(lengths)) for each in lengths
        ]  # so that a short part has room for its labels
        self.places = dict(
            zip(rod.points, (0.0, *accumulate(each * length / sum(drawn) for each in drawn)), strict=True)
        )
        self._greatest = max(
            self._breadth(member, end) for member in assembly.members for end in (member.start, member.end)
        )

    def at(self, along: float, across: float = 0) -> complex:
        return (self.origin + complex(along, across)) * self.turn

    def _breadth(self, member: Member, point: Point) -> float:
        return breadth_of(member, self.view.number(point.at.x), self.view.sample)

    def _lane(self, part: Part) -> tuple[int, int]:
        """Of the members side by side there: its place from the outside in, and their number."""
        own = self.rod.between(part.start, part.end)
        crowd = [
            each for each in self.rod.parts if each is part or set(self.rod.between(each.start, each.end)) & set(own)
        ]
        longest = [each for each in crowd if each is part or (each in self.rod.beside) or part in self.rod.beside]
        if (part.start, part.end) != (own[0].start, own[0].end):
            return 1, 2  # it runs through the others
        same = [each for each in longest if (each.start, each.end) == (part.start, part.end)]
        same.sort(key=lambda each: -self._breadth(each.member, each.start))
        return same.index(part), max(len(same), min(len(crowd), 2))

    def half(self, part: Part, point: Point) -> float:
        """Half its drawn width at one end."""
        lane, lanes = self._lane(part)
        if lane == 1 and lanes == 2 and part.member.section:  # a core, to scale as far as its sleeve still shows
            return (_WIDEST + 3) * max(0.3, min(0.8, self._breadth(part.member, point) / self._greatest))
        if lanes > 1:
            return (_WIDEST + 3) * (1 - lane / (lanes - 0.25))
        return max(_NARROWEST, _WIDEST * self._breadth(part.member, point) / self._greatest)

    def middle_of(self, part: Part, crowd: Sequence[Part]) -> float:
        """Across the rod: the middle of what shows of one of the members side by side."""
        own = self.half(part, part.start)
        inside = [half for each in crowd if (half := self.half(each, each.start)) < own]
        return (own + max(inside)) / 2 if inside else 0.0

    def widest(self, point: Point) -> float:
        own = [self.half(part, point) for part in self.rod.parts if point in (part.start, part.end)]
        return self._gear(point) or max(own) + 2 * self._has_a_plate(point)

    def _gear(self, point: Point) -> float:
        gears = {each: self.view.number(size) for each, size in self.assembly.gears.items()}
        return max(17.0, min(36.0, 53 * gears[point] / sum(gears.values()))) if point in gears else 0.0

    def _has_a_plate(self, point: Point) -> bool:
        return any(point in (part.start, part.end) for part in self.rod.beside)

    def _block(self, start: float, end: float, first: float, second: float, fill: str) -> None:
        corners = (self.at(start, -first), self.at(end, -second), self.at(end, second), self.at(start, first))
        self.canvas.polygon(corners, NORMAL, fill)

    def members(self, low: float = 0, high: float = 1e9, named: bool = False) -> None:
        """As far as they lie between the two places."""
        for part in sorted(self.rod.parts, key=lambda part: self._lane(part)[0]):
            start, end, first, second = (
                self.places[part.start],
                self.places[part.end],
                self.half(part, part.start),
                self.half(part, part.end),
            )
            if max(start, low) < min(end, high):
                ends = max(start, low), min(end, high)
                halves = (first + (second - first) * (each - start) / (end - start) for each in ends)
                self._block(*ends, next(halves), next(halves), fill=_FILLS[self._lane(part)[0] % 3])
                self._bore(part, *ends)
        for point, place in self.places.items():
            if low <= place <= high and (self._has_a_plate(point) or self._gear(point)):
                half, reach = (3.5, self.widest(point) - 0.7) if self._gear(point) else (1.6, self.widest(point))
                self._block(place - half, place + half, reach, reach, "0.6" if self._gear(point) else "0.35")
        for member in (
            member for member in self.assembly.members if named and member.name and member.start in self.places
        ):
            self._name_member(next(part for part in self.rod.parts if part.member is member))

    def _bore(self, part: Part, start: float, end: float) -> None:
        """Dashed, in a hollow member that holds no other."""
        if self._lane(part)[1] == 1 and (share := hollow_share(part.member, self.view.sample)):
            for across in (share * self.half(part, part.start) * side for side in (1, -1)):
                self.canvas.line([self.at(start, across), self.at(end, across)], Pen(THIN, dashed=True))

    def _name_member(self, part: Part) -> None:
        (lane, lanes), start, end = self._lane(part), self.places[part.start], self.places[part.end]
        along = start + (end - start) * (lane + 1) / (lanes + 1)
        top = (
            max(self.widest(part.start), self.widest(part.end))
            if lanes > 1
            else max(self.half(part, part.start), self.half(part, part.end))
        )
        if lanes > 1:
            spot, top = self.at(along, self.half(part, part.start) - 2.5), top + 5
            self.canvas.line([spot, self.at(along, top)], THIN)
            self.canvas.circle(spot, 0.7, "black")
        self.canvas.label(self.view.text(part.member.name), self.at(along, top), [1j * self.turn], gap=2)

    def names(self, points: Sequence[Point], walls: Sequence[Point] = ()) -> None:
        for point in points:
            inward = 1 if point is self.rod.points[0] else -1
            ways = [(inward - 1j) * self.turn] if point in walls else []
            ways += [way * self.turn for way in (-1j, 1 - 1j, -1 - 1j)]
            across = min(self.widest(point), _WIDEST + 5) if self._gear(point) else self.widest(point)
            self.canvas.label(
                self.view.text(point_label(point)),
                self.at(self.places[point] + 2 * inward * (point in walls), -across),
                ways[::-1] if self._gear(point) else ways,
                first=True,
            )

    def vector(self, tail: float, tip: float, across: float = 0, weight: float = BOLD, size: float = 6) -> None:
        """A force; or a torque, with two heads."""
        self.canvas.arrow(self.at(tail, across), self.at(tip, across), weight, size)
        if self.assembly.action.twists:
            way = 1 if tip > tail else -1
            self.canvas.head(self.at(tip - way * size * 0.85, across), way * self.turn, size)

    def arrows(self, arrows: Sequence[Arrow], walls: Sequence[Point] = (), low: float = 0, high: float = 1e9) -> None:
        """At a free end outside the member; elsewhere inside it, from the point."""
        taken: dict[Point, int] = {}
        for arrow in (arrow for arrow in arrows if arrow.point in self.places):
            text, place = self.view.text(arrow.label), self.places[arrow.point]
            if arrow.to:
                self._spread(arrow, max(place, low), min(self.places[arrow.to], high), arrows)
                continue
            outward = {self.rod.points[0]: -1, self.rod.points[-1]: 1}.get(arrow.point, 0) * (arrow.point not in walls)
            across = 11 * taken.get(arrow.point, 0)
            taken[arrow.point] = taken.get(arrow.point, 0) + 1
            if outward:
                near, far = place + outward * 2 * (arrow.way != outward), place + outward * _ARROW
                self.vector(*((near, far) if arrow.way == outward else (far, near)), across)
                self.canvas.label(text, self.at(far, across), [outward * self.turn, 1j * self.turn], first=True)
                continue
            beyond = [
                abs(each - place) for each in (*self.places.values(), low, high) if (each - place) * arrow.way > 0
            ]
            facing = any(
                each.way != arrow.way and not each.to and (self.places.get(each.point, place) - place) * arrow.way > 0
                for each in arrows
            )
            reach = max(15.0, min(_ARROW, (0.4 if facing else 0.62) * min(beyond, default=_ARROW)))
            self.vector(place, place + arrow.way * reach, -across / 2)
            self.canvas.line(
                [self.at(place, -self.widest(arrow.point)), self.at(place, self.widest(arrow.point))], BOLD
            )
            side = -1 if self.assembly.upright and self.assembly.line_loads else 1  # clear of their arrows
            top = side * min(self.widest(arrow.point), _WIDEST + 5)
            self.canvas.label(
                text,
                self.at(place + arrow.way * reach * (0.5 if side > 0 else 0.75), top),
                [way * self.turn for way in (side * 1j, side * 1j + arrow.way, side * 1j - arrow.way)],
                first=True,
            )

    def _spread(self, arrow: Arrow, start: float, end: float, others: Sequence[Arrow]) -> None:
        """A row of small arrows beside the member. It is broken where the label of a force stands."""
        if end - start < 8:
            return
        count, across, inner = max(1, round((end - start) / 19)), _WIDEST + 7, self.rod.points[1:-1]
        labelled = [
            self.places[each.point] + each.way * 8
            for each in others
            if not each.to and each.point in inner and not self.assembly.upright
        ]
        middles = [start + (end - start) * (number + 0.5) / count for number in range(count)]
        clear = [each for each in middles if all(abs(each - label) > 26 for label in labelled)] or middles[-1:]
        for middle in clear:
            half = arrow.way * min(7.2, (end - start) / count * 0.38)
            self.vector(middle - half, middle + half, across, 0.5, 4)
        self.canvas.label(self.view.text(arrow.label), self.at(clear[len(clear) // 2], across + 1), [1j * self.turn])

    def support(self, support: Support) -> None:
        point, canvas = support.point, self.canvas
        place, reach = self.places[point], self.widest(point) + 8
        outward = {self.rod.points[0]: -1, self.rod.points[-1]: 1}.get(point, 0)
        if not outward:
            for side in (1, -1):
                canvas.ground(
                    self.at(place - 7, side * (reach - 8)),
                    self.at(place + 7, side * (reach - 8)),
                    side * 1j * self.turn,
                )
            return
        wall = place + outward * (_GAP * bool(support.gap) + 26 * bool(support.stiffness))
        canvas.ground(self.at(wall, -reach), self.at(wall, reach), outward * self.turn)
        if support.stiffness:
            canvas.line(
                [
                    self.at(place + (wall - place) * step / 9, (0, 0, 4, -4, 4, -4, 4, -4, 0, 0)[step])
                    for step in range(10)
                ],
                NORMAL,
            )
        if support.gap:
            gap = Phrase(
                "rod.gap_size", size=as_typed(self.view.wording.problem, support.gap, self.assembly.action.moves_by)
            )
            canvas.line([self.at((place + wall) / 2, 3), self.at((place + wall) / 2, reach + 5)], THIN)
            canvas.label(
                self.view.text(gap),
                self.at((place + wall) / 2, reach + 5),
                [1j * self.turn, (1j - outward) * self.turn],
            )

    def describe_gear(self, gear: Point, side: int) -> None:
        """Its size, and the bearing beside it."""
        teeth, place = self.assembly.teeth, self.places[gear]
        size = as_typed(self.view.wording.problem, self.assembly.gears[gear], NUMBER if teeth else LENGTH)
        outward = 1 if gear is self.rod.points[-1] else -1
        text = self.view.text(Phrase("rod.gear", size=size, teeth=teeth))
        self.canvas.label(
            text, self.at(place + 4 * outward, side * (self.widest(gear) - 5)), [outward, outward + side * 1j]
        )
        part = next(part for part in self.rod.chain if gear in (part.start, part.end))
        for way in (1, -1):
            ends = (self.at(place - outward * each, way * (self.half(part, gear) + 1.5)) for each in (22, 34))
            self.canvas.ground(next(ends), next(ends), way * 1j)

    def dimensions(self, across: float) -> None:
        words, side = View(self.view.wording.within(data=True)), (1j if across > 0 else -1j) * self.turn
        problem = self.view.wording.problem
        units = as_typed(problem, self.rod.points[-1].at.x, LENGTH).units or problem.units
        for start, end in pairwise(self.rod.points):
            length = end.at.x - start.at.x
            own = problem.units if length.symbols else units
            size = Phrase("label.flat", value=Quantity(length * problem.units.factor_to(own, LENGTH), LENGTH, own))
            self.canvas.dimension(
                self.at(self.places[start], across), self.at(self.places[end], across), words.text(size), side
            )


def full_length(view: View, assembly: Assembly, rod: Rod) -> float:
    """In points. Two shafts share one scale."""
    if assembly.upright:
        return 110.0 + 18 * min(len(rod.chain), 4)
    spans = [view.number(each.points[-1].at.x - each.points[0].at.x) for each in assembly.rods]
    own = spans[assembly.rods.index(rod)]
    whole = min(view.room - 90, 170.0 + 45 * len(assembly.parts))
    return max(70.0, whole * own / sum(spans)) if assembly.gears else whole


def draw_sketch(view: View, picture: RodSketch) -> None:
    assembly, origin = picture.assembly, 0j
    for number, rod in enumerate([picture.rod] if picture.rod else assembly.rods):
        drawing, gear = Drawing(view, assembly, rod, full_length(view, assembly, rod)), assembly.gear_of(rod)
        if gear:
            drawing.origin = origin - complex(drawing.places[gear], drawing.widest(gear) * number)
            origin = drawing.origin + complex(drawing.places[gear], -drawing.widest(gear))
        supports = () if picture.rod else rod.supports
        walls = [support.point for support in supports]
        drawing.members(named=not picture.rod)
        for support in supports:
            drawing.support(support)
        drawing.arrows(picture.arrows, walls)
        drawing.names(rod.points, walls)
        if gear and not picture.rod:
            drawing.describe_gear(gear, 1 if not number else -1)
        if not picture.rod:
            reach = max(map(drawing.widest, rod.points))
            drawing.dimensions(
                reach + 24 if gear and not number else -reach - (44 if assembly.upright and assembly.line_loads else 24)
            )
    if picture.rod or assembly.tapers or assembly.line_loads:
        _draw_axis(drawing)


def _draw_axis(drawing: Drawing) -> None:
    """The sense of x, from the first point."""
    drawing.canvas.place_labels()
    low, high = drawing.canvas.bounds()
    start = complex(high.real + 10) if drawing.assembly.upright else complex(drawing.at(0).real, low.imag - 7)
    drawing.canvas.line([start - 3j * drawing.turn, start + 3j * drawing.turn], THIN)
    drawing.canvas.arrow(start, start + 22 * drawing.turn, THIN, 4)
    drawing.canvas.label(drawing.view.text(Phrase("section.axis", name="x")), start + 22 * drawing.turn, [drawing.turn])


def draw_cut(view: View, picture: Cut) -> None:
    """Each is drawn as large as its room allows."""
    assembly, part, side = picture.assembly, picture.part, picture.side
    rod = assembly.rod_of(part.start)
    kept = rod.points[rod.points.index(part.end) :] if side > 0 else rod.points[: rod.points.index(part.start) + 1]
    unit = Drawing(view, assembly, rod, 1.0, even=True)
    share = abs(unit.places[kept[-1] if side > 0 else kept[0]] - (unit.places[part.start] + unit.places[part.end]) / 2)
    drawing = Drawing(
        view,
        assembly,
        rod,
        max(40.0, min(46.0 * len(kept) - 6, 110.0 if assembly.upright else 170.0)) / share,
        even=True,
    )
    cut = (drawing.places[part.start] + drawing.places[part.end]) / 2
    low, high = (cut, 1e9) if side > 0 else (0.0, cut)
    drawing.members(low, high)
    reach = drawing.half(part, part.start) + 4
    view.canvas.line([drawing.at(cut, -reach), drawing.at(cut, reach)], Pen(NORMAL, dashed=True))
    for number, force in enumerate(picture.forces):
        across = drawing.middle_of([part, *rod.alongside(part)][number], [part, *rod.alongside(part)])
        label = view.text(Phrase("rod.half", name=force) if across and not assembly.action.twists else force)
        for level in dict.fromkeys(
            (across, across if assembly.action.twists else -across)
        ):  # a sleeve carries half of its force on either side
            drawing.vector(cut, cut - side * _ARROW * (0.7 if level else 1), level)
            ways = [(1j if level > 0 else -1j) * drawing.turn] if level else [-side * drawing.turn]
            view.canvas.label(
                label, drawing.at(cut - side * _ARROW * (0.7 if level else 1), level), ways, gap=4, first=True
            )
    drawing.arrows([arrow for arrow in picture.arrows if arrow.to or arrow.point in kept], (), low, high)
    drawing.names(kept)
    if picture.measured:
        end, across = drawing.places[part.end if side > 0 else part.start], -_WIDEST - 19
        view.canvas.dimension(
            drawing.at(cut, across), drawing.at(end, across), view.text(picture.measured), -1j * drawing.turn
        )
