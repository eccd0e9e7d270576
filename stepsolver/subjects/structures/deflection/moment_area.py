"""The moment-area method: changes of slope are areas of M/EI, and deviations from a tangent are their moments."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise

import sympy as sp

from stepsolver.algebra.exact import Exact, exact, total
from stepsolver.model.geometry import Point, S, Vector, X
from stepsolver.steps.formula import Formula, Known, add, num, termwise, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, letter
from stepsolver.steps.step import worked
from stepsolver.subjects.structures.answers import wants_displacements
from stepsolver.subjects.structures.deflection.areas import first_moment
from stepsolver.subjects.structures.deflection.beam import Beam, ElasticLine
from stepsolver.subjects.structures.deflection.stations import Stations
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
        return (
            self.stations.slope_symbol(self.stations.facing(point, side))
            if slope
            else Target(point, "uy").symbol(self.rec)
        )

    def demand(self, point: Point, slope: bool, side: int) -> Formula | None:
        hinged = slope and self.stations.facing(point, side) in self.beam.structure.hinged
        return self.demands[point, slope].value if (point, slope) in self.demands and not hinged else None

    def value(self, point: Point, slope: bool, side: int) -> Formula:
        symbol = self.symbol(point, slope, side)
        if symbol in self.known:
            return Known(symbol, self.known[symbol]) if self.known[symbol] else num(0)
        return self.demand(point, slope, side) or num(symbol)

    def carried(self, origin: Point, point: Point, slope: bool) -> Formula:
        """The slope or deflection at `point`, from the tangent at `origin`."""
        side = 1 if self.stations.place[point] > self.stations.place[origin] else -1
        parts, tangent = self.stations.between(origin, point), self.value(origin, True, side)
        if slope:
            return add([tangent, termwise(add(part.area for part in parts), side * self.beam.up)])
        deviation = termwise(add(first_moment(parts, point.at.x, -side)), self.beam.up)
        return add(
            [self.value(origin, False, side), times(side, tangent, (point.at.x - origin.at.x) * side), deviation]
        )

    def rule(self, origin: Point, point: Point, slope: bool) -> Phrase:
        side = 1 if self.stations.place[point] > self.stations.place[origin] else -1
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
        segments += [[point]] if point in beam.structure.hinges else []
    return [segment for segment in segments if segment[1:]]


def _legs(beam: Beam, anchors: set[Point]) -> list[tuple[Point, Point]]:
    """From the reference tangent of each stretch outward, anchor to anchor."""
    clamped, legs = {demand.point for demand in beam.demands if demand.slope}, list[tuple[Point, Point]]()
    for segment in _segments(beam):
        chain = [point for point in segment if point in anchors]
        root = next((place for place, point in enumerate(chain) if point in clamped), 0)
        legs += [*pairwise(chain[root:]), *pairwise(chain[root::-1])]
    return legs


def _solve_anchors(rec: Recorder, tangents: _Tangents, legs: list[tuple[Point, Point]]) -> dict[sp.Symbol, Exact]:
    beam, place = tangents.beam, tangents.stations.place
    sought, conditions = beam.sought_redundants(), []
    onward = {(origin, place[point] > place[origin]) for origin, point in legs}
    for origin, point in legs:
        side = 1 if place[point] > place[origin] else -1
        needed = tangents.demand(point, True, -side) or (
            (point, side > 0) in onward and point not in beam.structure.hinges
        )
        for slope in (True, False) if needed else (False,):
            for each, angle, facing in ((origin, True, side), (origin, False, side), (point, slope, -side)):
                if not tangents.demand(each, angle, facing):
                    target = Target(each, "rz" if angle else "uy")
                    sought[tangents.symbol(each, angle, facing)] = Sought(
                        target.dimension, "displacement", target.sense(rec)
                    )
            demand = tangents.demands.get((point, slope)) if tangents.demand(point, slope, -side) else None
            reason = Phrase(
                "moment_area.condition", slope=slope, origin=origin, point=point, demand=demand and demand.reason
            )
            left, right = tangents.carried(origin, point, slope), tangents.value(point, slope, -side)
            conditions.append(
                Condition(
                    demand.kind if demand else "tangent", reason, tangents.rule(origin, point, slope), left, right
                )
            )
    return solve_in_turn(rec, conditions, sought)


def _record_parts(rec: Recorder, stations: Stations, values: Mapping[sp.Symbol, Exact], final: bool) -> None:
    structure = stations.structure
    panels: list[Panel] = [
        Sketch(structure, structure.loads),
        stations.parts.picture(structure, Phrase("label.curvature"), values=values),
    ]
    stations.parts.record(Phrase("moment_area.parts", again=final, **stations.beam.stiffness_facts()), Figure(panels))


def elastic_line(rec: Recorder, beam: Beam) -> ElasticLine:
    structure = beam.structure
    rec.step("method", Phrase("moment_area.principle"))
    anchors = {*(demand.point for demand in beam.demands), *structure.hinges}
    legs = _legs(beam, anchors)
    stations = Stations(rec, beam, anchors if beam.symbols else structure.points)
    tangents = _Tangents(rec, beam, stations)
    # The parts are drawn to their final size, which an unprinted run finds first.
    _record_parts(rec, stations, _solve_anchors(rec.aside(), tangents, legs) if beam.symbols else {}, final=False)
    values = _solve_anchors(rec, tangents, legs)
    if beam.symbols:
        rec = rec.scoped() if wants_displacements(rec.problem) else rec.aside()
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


def _record_points(rec: Recorder, tangents: _Tangents, anchors: set[Point]) -> tuple[Point, Point]:
    """Every point from the nearest known tangent. Returns the first reference point and the furthest it serves."""
    beam, place, pairs = tangents.beam, tangents.stations.place, []
    for segment in _segments(beam):
        starts = [
            p
            for p in segment
            if p in anchors and tangents.symbol(p, True, 1 if p is segment[0] else -1) in tangents.known
        ]
        first = segment.index(starts[0])
        for point in (*segment[first + 1 :], *segment[:first][::-1]):
            origin = next((each for each in reversed(starts) if place[each] < place[point]), starts[0])
            side, lines = 1 if place[point] > place[origin] else -1, []
            for slope in (True, False):
                symbol, target = tangents.symbol(point, slope, -side), Target(point, "rz" if slope else "uy")
                if symbol not in tangents.known:
                    formula = tangents.carried(origin, point, slope)
                    tangents.known[symbol] = formula.value
                    rec.let(symbol, formula.value)
                    lines.append(
                        worked(
                            symbol,
                            formula.named(),
                            formula,
                            dimension=target.dimension,
                            sense=target.sense(rec),
                            defines=symbol,
                        )
                    )
            starts += [point] if point in anchors and side > 0 and point not in starts else []
            starts.sort(key=place.__getitem__)
            pairs.append((origin, point))
            if lines:
                rec.step("displacement", Phrase("moment_area.point", point=point, origin=origin), lines)
    served = [point for origin, point in pairs if origin is pairs[0][0]]
    return pairs[0][0], max(served, key=lambda point: abs(place[point] - place[pairs[0][0]]))


def _picture(beam: Beam, line: ElasticLine, origin: Point, point: Point) -> Figure:
    structure = beam.structure
    shape = {i: Vector(exact(0), f.subs({X: exact(S) + i.start.at.x})) for i, f in line.deflection.items()}
    rightward = structure.points.index(point) > structure.points.index(origin)
    end = next(end for end in structure.beam_ends(origin) if (end.sign > 0) == rightward)
    label = Phrase("moment_area.deviation", point=point, origin=origin)
    tangent = (end.interval, end.interval.distance_to(origin), point.at.x, label)
    return Figure(
        [Deflected(structure, None, shape, tangents=[tangent])],
        Phrase("moment_area.caption", origin=origin, point=point),
    )
