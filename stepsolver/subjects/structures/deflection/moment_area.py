"""The moment-area method: changes of slope are areas of M/EI, and deviations from a tangent are their moments.

    φ_B − φ_A = ∫ M/EI dx = Σ A                      (Mohr's first theorem)
    t_B/A = ∫ (M/EI)·(x_B − x) dx = Σ A·arm          (Mohr's second theorem)
    w_B = w_A + φ_A·l_AB + t_B/A

The areas are those of M, and 1/EI stands before their sum. The anchors of a beam are its supports and hinges.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise

import sympy as sp

from stepsolver.algebra.exact import Exact, exact, total
from stepsolver.model.geometry import Interval, Point, X
from stepsolver.steps.formula import Captioned, Explicit, Formula, Known, add, num, termwise, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, letter
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.areas import first_moment
from stepsolver.subjects.structures.deflection.beam import Beam, Demand, ElasticLine
from stepsolver.subjects.structures.deflection.stations import PointLine, Stations
from stepsolver.subjects.structures.deflection.targets import Target, end_target
from stepsolver.subjects.structures.pictures import Deflected
from stepsolver.subjects.structures.statics.symmetry import mirror_of
from stepsolver.working.conditions import Condition, Sought, solve_in_turn


class _Tangents:
    """Slopes and deflections by their symbols; a support's demand stands in for the symbol."""

    def __init__(self, rec: Recorder, beam: Beam, stations: Stations) -> None:
        self.rec, self.beam, self.stations = rec, beam, stations
        self.demands = {(demand.point, demand.slope): demand for demand in beam.demands}
        self.known: dict[sp.Symbol, Exact] = {}

    def symbol(self, point: Point, slope: bool, side: int) -> sp.Symbol:
        """φ on one `side` of the point, or w."""
        if slope:
            return self.stations.slope_symbol(self.stations.facing(point, side))
        return Target(point, "uy").symbol(self.rec)

    def demand(self, point: Point, slope: bool, side: int) -> Formula | None:
        """What a support prescribes there, if anything."""
        hinged = slope and self.stations.facing(point, side) in self.beam.structure.hinged
        if hinged or (point, slope) not in self.demands:
            return None
        return self.demands[point, slope].value

    def value(self, point: Point, slope: bool, side: int) -> Formula:
        """As it is known, or as a support prescribes it, or else its symbol."""
        symbol = self.symbol(point, slope, side)
        if symbol not in self.known:
            return self.demand(point, slope, side) or num(symbol)
        if self.known[symbol]:
            return Known(symbol, self.known[symbol])
        return num(0)

    def areas(self, origin: Point, point: Point) -> Formula:
        """Σ A, signed as it changes the slope on the way from `origin` to `point`."""
        areas = add(part.area for part in self.stations.between(origin, point))
        return termwise(areas, self.stations.side(origin, point) * self.beam.up)

    def moments(self, origin: Point, point: Point) -> Formula:
        """Σ A·arm about `point`, which is EI·t."""
        side = self.stations.side(origin, point)
        return add(first_moment(self.stations.between(origin, point), point.at.x, -side))

    def on_the_tangent(self, origin: Point, point: Point) -> Formula:
        """w_A + φ_A·l."""
        side = self.stations.side(origin, point)
        rise = times(side, self.value(origin, True, side), Explicit((point.at.x - origin.at.x) * side))
        return add([self.value(origin, False, side), rise])

    def carried(self, origin: Point, point: Point, slope: bool) -> Formula:
        """φ_B = φ_A + Σ A, or w_B = w_A + φ_A·l + t_B/A, where A is `origin` and B is `point`."""
        factor = self.stations.factor
        if slope:
            return self.value(origin, True, self.stations.side(origin, point)) + self.areas(origin, point) / factor
        return self.on_the_tangent(origin, point) + termwise(self.moments(origin, point), self.beam.up) / factor

    def rule(self, origin: Point, point: Point, slope: bool) -> Phrase:
        """The theorem that `carried` applies, in letters."""
        side = self.stations.side(origin, point)
        places = ((point, slope, -side), (origin, True, side), (origin, False, side))
        values = {letter(self.symbol(*each).name): self.value(*each).value for each in places}
        found, tangent, base = values
        parts, factor = self.stations.between(origin, point), self.stations.factor
        if slope:
            area = letter("A", Phrase("moment_area.areas"))
            rule = Rule(found, tangent + times(side * self.beam.up, area / factor))
            return rule.serves(values | {area: total(part.area.value for part in parts)})
        length = letter(self.rec.names("l", origin.name, point.name).name)
        deviation = letter("t", Phrase("moment_area.deviation", point=point, origin=origin))
        values[length] = (point.at.x - origin.at.x) * side
        values[deviation] = self.moments(origin, point).value / factor.value
        return Rule(found, base + times(side, tangent, length) + times(self.beam.up, deviation)).serves(values)


def _segments(beam: Beam) -> list[list[Point]]:
    """The points of each stretch between hinges."""
    segments: list[list[Point]] = [[]]
    for point in beam.structure.points:
        segments[-1].append(point)
        if point in beam.structure.hinges:
            segments.append([point])
    return [segment for segment in segments if len(segment) > 1]


def _legs(beam: Beam, anchors: set[Point]) -> list[tuple[Point, Point]]:
    """From the reference tangent of each stretch outward, anchor to anchor."""
    clamped, legs = {demand.point for demand in beam.demands if demand.slope}, list[tuple[Point, Point]]()
    for segment in _segments(beam):
        chain = [point for point in segment if point in anchors]
        root = next((place for place, point in enumerate(chain) if point in clamped), 0)
        legs += [*pairwise(chain[root:]), *pairwise(chain[root::-1])]
    return legs


def _target(point: Point, slope: bool) -> Target:
    if slope:
        return Target(point, "rz")
    return Target(point, "uy")


def _condition(tangents: _Tangents, origin: Point, point: Point, slope: bool) -> Condition:
    """The value carried over from `origin` is the one at `point`."""
    side = tangents.stations.side(origin, point)
    kind, because = "tangent", None
    if tangents.demand(point, slope, -side):
        demand = tangents.demands[point, slope]
        kind, because = demand.kind, demand.reason
    reason = Phrase("moment_area.condition", slope=slope, origin=origin, point=point, demand=because)
    left, right = tangents.carried(origin, point, slope), tangents.value(point, slope, -side)
    bending = tangents.areas(origin, point) if slope else termwise(tangents.moments(origin, point), tangents.beam.up)
    if not right.value and left.value * tangents.stations.factor.value == bending.value:
        left = bending  # EI cancels
    return Condition(kind, reason, tangents.rule(origin, point, slope), left, right)


def _middle(beam: Beam, legs: list[tuple[Point, Point]]) -> Point | None:
    """The point halfway between two simple supports, if the span bends symmetrically about it."""
    if len(legs) != 1 or beam.symbols or any(demand.slope or demand.value.value for demand in beam.demands):
        return None
    points = beam.structure.points
    first, last = (points.index(point) for point in legs[0])
    span, across = beam.structure.intervals[first:last], points[first].at.x + points[last].at.x
    mirrored = len(span) % 2 == 0 and all(
        left.length == right.length and beam.curvature(left) == beam.curvature(right).subs({X: across - exact(X)})
        for left, right in zip(span, span[::-1], strict=True)
    )
    return points[(first + last) // 2] if mirrored else None


def _middle_support(beam: Beam) -> Point | None:
    """That of a symmetric beam on three simple supports. Its tangent is level, so one span gives the redundant."""
    structure = beam.structure
    simple = not any(demand.slope or demand.value.value for demand in beam.demands) and not structure.hinged
    if len(beam.symbols) != 1 or len(beam.demands) != 3 or not simple or structure.strains:
        return None
    mirror = mirror_of(structure)
    stiffness = {interval: structure.rigidity[interval].bending for interval in structure.intervals}
    if mirror and all(
        mirror.along_image(stiffness[image], own) == stiffness[own] for own, image in mirror.intervals.items()
    ):
        return beam.demands[1].point
    return None


def _solve_anchors(rec: Recorder, tangents: _Tangents, legs: list[tuple[Point, Point]]) -> dict[sp.Symbol, Exact]:
    """The redundants and the anchors' slopes and deflections: the second theorem on each leg, the first if needed."""
    beam, stations = tangents.beam, tangents.stations
    sought, conditions = beam.sought_redundants(), []
    onward = {(origin, stations.side(origin, point)) for origin, point in legs}
    over = stations.factor if isinstance(stations.factor, Captioned) else None
    for origin, point in legs:
        side = stations.side(origin, point)
        tangent_goes_on = (point, side) in onward and point not in beam.structure.hinges
        slope_needed = tangents.demand(point, True, -side) or tangent_goes_on
        for slope in (True, False):
            if slope and not slope_needed:
                continue
            for at, is_slope, facing in ((origin, True, side), (origin, False, side), (point, slope, -side)):
                if not tangents.demand(at, is_slope, facing):
                    target, symbol = _target(at, is_slope), tangents.symbol(at, is_slope, facing)
                    sought[symbol] = Sought(target.dimension, "displacement", target.sense(rec), over)
            conditions.append(_condition(tangents, origin, point, slope))
    if middle := _middle(beam, legs):
        origin = legs[0][0]
        reason = Phrase("moment_area.symmetric", origin=origin, point=middle)
        rule, slope_there = tangents.rule(origin, middle, True), tangents.carried(origin, middle, True)
        rec.let(tangents.symbol(middle, True, 1), exact(0))
        conditions = [Condition("boundary_condition", reason, rule, slope_there, num(0))]
    return solve_in_turn(rec, conditions, sought)


def _record_parts(rec: Recorder, stations: Stations, values: Mapping[sp.Symbol, Exact], again: bool) -> None:
    """The figure waits for `values`, so that the parts of the redundants are drawn to their final size."""

    def draw(later: Recorder) -> None:
        picture = stations.parts.picture(stations.structure, stations.title, values=values)
        later.figure(Figure([picture], Phrase("areas.caption", title=stations.title)))

    stations.record_table(again, draw)


def elastic_line(rec: Recorder, beam: Beam) -> ElasticLine:
    """Split M into parts, and fit the tangents to the supports."""
    clamps = [
        support.point
        for support in beam.structure.supports
        if support.kind == "fixed" and not any(each.movement or each.stiffness for each in support.restraints)
    ]
    rec.step("method", Phrase("moment_area.principle", clamps=clamps))
    beam.record_stiffness_if_needed(rec)
    anchors = {*(demand.point for demand in beam.demands), *beam.structure.hinges}
    if middle := _middle_support(beam):
        reason = Phrase("moment_area.level_over", point=middle)
        beam.demands.append(Demand(middle, True, num(0), "compatibility", reason))
        rec.step("method", Phrase("moment_area.half", point=middle))
    legs = [leg for leg in _legs(beam, anchors) if not middle or leg[1] is beam.structure.supports[0].point]
    stations, values = Stations.for_conditions(rec, beam, anchors), dict[sp.Symbol, Exact]()
    if beam.symbols:
        stations.record_ordinates()
    _record_parts(rec, stations, values, again=False)
    values |= _solve_anchors(rec, _Tangents(rec, beam, stations), legs)
    return _TangentLine(beam, values, stations, anchors)


class _TangentLine(PointLine):
    """Carries φ and w from the known tangents to each point."""

    draws_itself = True

    def __init__(self, beam: Beam, values: Mapping[sp.Symbol, Exact], stations: Stations, anchors: set[Point]) -> None:
        super().__init__(beam, values, stations)
        self.anchors = anchors
        self.origins: dict[Point, Point] = {}  # whose tangent each point is found from

    def running_point(self, interval: Interval) -> Phrase:
        return Phrase("moment_area.line", interval=interval, origin=interval.start)

    def record_points(self, rec: Recorder, targets: Sequence[Target]) -> None:
        beam, structure = self.beam, self.beam.structure
        if beam.symbols:
            rec.where.update(self.values)
            self.stations = Stations(rec, beam, structure.points, self.values)
            _record_parts(rec, self.stations, {}, again=True)
        tangents = _Tangents(rec, beam, self.stations)
        tangents.known = self.found
        self.found |= {symbol: value for symbol, value in self.values.items() if symbol not in beam.symbols}
        for demand in beam.demands:
            side = structure.rigid_ends(demand.point)[0].sign if demand.slope else 1
            self.found[tangents.symbol(demand.point, demand.slope, side)] = demand.value.value.subs(self.values)
        rec.where.update(self.found)
        rec.postpone(lambda later: self._draw(later, targets))
        for segment in _segments(beam):
            self._record_segment(rec, tangents, segment)

    def _record_segment(self, rec: Recorder, tangents: _Tangents, segment: list[Point]) -> None:
        """Every point from the nearest known tangent."""
        place, starts = self.stations.place, []
        for point in segment:
            inward = 1 if point is segment[0] else -1
            if point in self.anchors and tangents.symbol(point, True, inward) in self.found:
                starts.append(point)
        first = segment.index(starts[0])
        for point in (*segment[first + 1 :], *segment[:first][::-1]):
            origin = next((each for each in reversed(starts) if place[each] < place[point]), starts[0])
            self.origins[point] = origin
            self._record_slope(rec.if_needed(), tangents, origin, point)
            self._record_deflection(rec.if_needed(), tangents, origin, point)
            if point in self.anchors and place[point] > place[origin] and point not in starts:
                starts.append(point)
                starts.sort(key=place.__getitem__)

    def _in_numbers(self, formula: Formula) -> Formula:
        """A slope or deflection that was found as 400/EI is put in as that."""

        def change(node: Formula) -> Formula | None:
            if self.waits and isinstance(node, Known) and node.name in self.found:
                return Captioned(Phrase("label.name", name=self.over_stiffness(node.value)), node)
            return None

        return formula.rewritten(change)

    def _record_slope(self, rec: Recorder, tangents: _Tangents, origin: Point, point: Point) -> None:
        """φ_B = φ_A + Σ A/EI."""
        target = end_target(self.beam.structure, self.stations.facing(point, -self.stations.side(origin, point)))
        if target.symbol(rec) not in self.found:
            formula = tangents.carried(origin, point, slope=True)
            line = self.result(rec, target, formula.named(), self._in_numbers(formula))
            rec.step("displacement", Phrase("moment_area.point", point=point, origin=origin, slope=True), [line])

    def _record_deflection(self, rec: Recorder, tangents: _Tangents, origin: Point, point: Point) -> None:
        """t_B/A = Σ A·arm/EI, and w_B = w_A + φ_A·l + t_B/A."""
        target, up = Target(point, "uy"), self.beam.up
        if target.symbol(rec) in self.found:
            return
        deviation, tangent = (
            tangents.moments(origin, point) / self.stations.factor,
            tangents.on_the_tangent(origin, point),
        )
        label, size = Phrase("moment_area.deviation", point=point, origin=origin), self.over_stiffness(deviation.value)
        by_name = tangent.named() + times(up, Captioned(label, deviation))
        numbers = [self._in_numbers(tangent) + times(up, size)] if tangent.parts or tangent.value else []
        lines = [equation(label, deviation.named(), deviation, size)]
        lines.append(self.result(rec, target, by_name, *numbers))
        rec.step("displacement", Phrase("moment_area.point", point=point, origin=origin, slope=False), lines)

    def _draw(self, rec: Recorder, targets: Sequence[Target]) -> None:
        """The elastic line, with the tangents that the working uses and the deviations from them."""
        structure, legs = self.beam.structure, _legs(self.beam, self.anchors)
        deflected = [each.point for each in targets if each.component == "uy" and each.point not in self.anchors]
        pairs = [(self.origins[point], point) for point in deflected]
        if legs and not self.beam.symbols:
            pairs.append((legs[0][0], _middle(self.beam, legs) or legs[0][1]))
        tangents = []
        for origin, point in dict.fromkeys(pairs):
            end = self.stations.facing(origin, self.stations.side(origin, point))
            label = Phrase("moment_area.deviation", point=point, origin=origin)
            tangents.append((end.interval, end.interval.distance_to(origin), point.at.x, label))
        if targets:
            picture = Deflected(structure, None, self.shape(), tangents=tangents)
            rec.figure(Figure([picture], Phrase("moment_area.caption", tangents=len(tangents))))
