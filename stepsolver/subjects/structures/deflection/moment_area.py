"""The moment-area method: changes of slope are areas of M/EI, and deviations from a tangent are their moments.

    φ_B − φ_A = ∫ M/EI dx = Σ A                      (Mohr's first theorem)
    t_B/A = ∫ (M/EI)·(x_B − x) dx = Σ A·arm          (Mohr's second theorem)
    w_B = w_A + φ_A·l_AB + t_B/A

The anchors of a beam are its supports and hinges.
"""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise

import sympy as sp

from stepsolver.algebra.exact import Exact, total
from stepsolver.model.geometry import Point
from stepsolver.steps.formula import Formula, Known, add, num, termwise, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, letter
from stepsolver.steps.step import worked
from stepsolver.subjects.structures.deflection.areas import first_moment
from stepsolver.subjects.structures.deflection.beam import Beam, ElasticLine
from stepsolver.subjects.structures.deflection.stations import Stations, recorder_for_displacements
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.pictures import Deflected, Sketch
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

    def carried(self, origin: Point, point: Point, slope: bool) -> Formula:
        """φ_B = φ_A + Σ A, or w_B = w_A + φ_A·l + t_B/A, where A is `origin` and B is `point`."""
        side = self.stations.side(origin, point)
        parts, tangent = self.stations.between(origin, point), self.value(origin, True, side)
        if slope:
            return add([tangent, termwise(add(part.area for part in parts), side * self.beam.up)])
        deviation = termwise(add(first_moment(parts, point.at.x, -side)), self.beam.up)
        return add(
            [self.value(origin, False, side), times(side, tangent, (point.at.x - origin.at.x) * side), deviation]
        )

    def rule(self, origin: Point, point: Point, slope: bool) -> Phrase:
        """The theorem that `carried` applies, in letters."""
        side = self.stations.side(origin, point)
        places = ((point, slope, -side), (origin, True, side), (origin, False, side))
        values = {letter(self.symbol(*each).name): self.value(*each).value for each in places}
        found, tangent, base = values
        parts = self.stations.between(origin, point)
        if slope:
            area = letter("A", Phrase("moment_area.areas"))
            rule = Rule(found, tangent + times(side * self.beam.up, area))
            return rule.serves(values | {area: total(part.area.value for part in parts)})
        length = letter(self.rec.names("l", origin.name, point.name).name)
        deviation = letter("t", Phrase("moment_area.deviation", point=point, origin=origin))
        values[length] = (point.at.x - origin.at.x) * side
        values[deviation] = add(first_moment(parts, point.at.x, -side)).value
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
    return Condition(kind, reason, tangents.rule(origin, point, slope), left, right)


def _solve_anchors(rec: Recorder, tangents: _Tangents, legs: list[tuple[Point, Point]]) -> dict[sp.Symbol, Exact]:
    """The redundants and the anchors' slopes and deflections: the second theorem on each leg, the first if needed."""
    beam, stations = tangents.beam, tangents.stations
    sought, conditions = beam.sought_redundants(), []
    onward = {(origin, stations.side(origin, point)) for origin, point in legs}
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
                    sought[symbol] = Sought(target.dimension, "displacement", target.sense(rec))
            conditions.append(_condition(tangents, origin, point, slope))
    return solve_in_turn(rec, conditions, sought)


def _record_parts(rec: Recorder, stations: Stations, values: Mapping[sp.Symbol, Exact], final: bool) -> None:
    structure = stations.structure
    panels: list[Panel] = [
        Sketch(structure, structure.loads),
        stations.parts.picture(structure, Phrase("label.curvature"), values=values),
    ]
    stations.parts.record(Phrase("moment_area.parts", again=final, **stations.beam.stiffness_facts()), Figure(panels))


def elastic_line(rec: Recorder, beam: Beam) -> ElasticLine:
    """Split M/EI into parts, fit the tangents to the supports, and carry φ and w from them to each point."""
    structure = beam.structure
    rec.step("method", Phrase("moment_area.principle"))
    anchors = {*(demand.point for demand in beam.demands), *structure.hinges}
    legs = _legs(beam, anchors)
    stations = Stations.for_conditions(rec, beam, anchors)
    tangents = _Tangents(rec, beam, stations)
    drawn_at: Mapping[sp.Symbol, Exact] = {}
    if beam.symbols:  # the parts are drawn to their final size, which an unprinted run finds first
        drawn_at = _solve_anchors(rec.aside(), tangents, legs)
    _record_parts(rec, stations, drawn_at, final=False)
    values = _solve_anchors(rec, tangents, legs)
    if beam.symbols:
        rec = recorder_for_displacements(rec)
        rec.where.update(values)
        stations = Stations(rec, beam, structure.points, values)
        _record_parts(rec, stations, {}, final=True)
    tangents = _Tangents(rec, beam, stations)
    tangents.known |= {symbol: value for symbol, value in values.items() if symbol not in beam.symbols}
    for demand in beam.demands:
        side = structure.rigid_ends(demand.point)[0].sign if demand.slope else 1
        tangents.known[tangents.symbol(demand.point, demand.slope, side)] = demand.value.value.subs(values)
    rec.where.update(tangents.known)
    reference = _record_points(rec, tangents, anchors)
    deflections = {point: tangents.known[tangents.symbol(point, False, 1)] for point in structure.points}
    line = beam.line(stations.curves(deflections, tangents.known), values, Phrase("moment_area.line"))
    rec.figure(_picture(beam, line, *reference))
    return line


def _record_point(rec: Recorder, tangents: _Tangents, origin: Point, point: Point) -> None:
    """φ and w at `point` from the tangent at `origin`, unless they are known."""
    side, lines = tangents.stations.side(origin, point), []
    for slope in (True, False):
        symbol, target = tangents.symbol(point, slope, -side), _target(point, slope)
        if symbol not in tangents.known:
            formula = tangents.carried(origin, point, slope)
            tangents.known[symbol] = formula.value
            rec.let(symbol, formula.value)
            options = {"dimension": target.dimension, "sense": target.sense(rec), "defines": symbol}
            lines.append(worked(symbol, formula.named(), formula, **options))
    if lines:
        rec.step("displacement", Phrase("moment_area.point", point=point, origin=origin), lines)


def _record_points(rec: Recorder, tangents: _Tangents, anchors: set[Point]) -> tuple[Point, Point]:
    """Every point from the nearest known tangent. Returns the first reference point and the furthest it serves."""
    beam, place, pairs = tangents.beam, tangents.stations.place, []
    for segment in _segments(beam):
        starts = []
        for point in segment:
            inward = 1 if point is segment[0] else -1
            if point in anchors and tangents.symbol(point, True, inward) in tangents.known:
                starts.append(point)
        first = segment.index(starts[0])
        for point in (*segment[first + 1 :], *segment[:first][::-1]):
            origin = next((each for each in reversed(starts) if place[each] < place[point]), starts[0])
            _record_point(rec, tangents, origin, point)
            if point in anchors and place[point] > place[origin] and point not in starts:
                starts.append(point)
                starts.sort(key=place.__getitem__)
            pairs.append((origin, point))
    reference = pairs[0][0]
    served = [point for origin, point in pairs if origin is reference]
    return reference, max(served, key=lambda point: abs(place[point] - place[reference]))


def _picture(beam: Beam, line: ElasticLine, origin: Point, point: Point) -> Figure:
    structure = beam.structure
    rightward = structure.points.index(point) > structure.points.index(origin)
    end = next(end for end in structure.beam_ends(origin) if (end.sign > 0) == rightward)
    label = Phrase("moment_area.deviation", point=point, origin=origin)
    tangent = (end.interval, end.interval.distance_to(origin), point.at.x, label)
    return Figure(
        [Deflected(structure, None, line.shape(), tangents=[tangent])],
        Phrase("moment_area.caption", origin=origin, point=point),
    )
