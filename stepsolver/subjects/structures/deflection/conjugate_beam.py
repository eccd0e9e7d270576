"""The conjugate-beam method: loaded with M/EI, its shear is the real slope and its moment the real deflection.

    q̄ = M/EI,    φ = Q̄,    w = M̄      (Mohr's analogy)

Each support is replaced by the one that demands of Q̄ and M̄ what the real one demands of φ and w.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import RIGHT, UP, Point
from stepsolver.model.units import DEFLECTION, ROTATION, Dimension
from stepsolver.steps.formula import Formula, add, num, termwise, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.areas import first_moment
from stepsolver.subjects.structures.deflection.beam import Beam, Demand, ElasticLine
from stepsolver.subjects.structures.deflection.stations import Stations, recorder_for_displacements
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.model import Restraint, Structure, Support
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.working.conditions import Condition, Sought, solve_in_turn
from stepsolver.working.labels import name_of, named

# By whether the real point is held against (deflection, slope).
_AT_AN_END = {(True, True): "free", (True, False): "pin", (False, False): "fixed", (False, True): "guided"}
_INSIDE = {(True, True): "break", (True, False): "hinge", (False, True): "slide"}
_DRAWN_AS = {"support": "roller", "hinge_on_support": "roller"}
# What each conjugate support holds; None is rotation.
_HOLDS = {"pin": (RIGHT, UP), "fixed": (RIGHT, UP, None), "guided": (RIGHT, None), "roller": (UP,)}


@dataclass(frozen=True)
class _FreeBody:
    """The conjugate beam's forces on the part left of a cut, from `origin` on."""

    origin: Point
    couple: Formula
    forces: tuple[tuple[Point, Formula], ...]

    def shear(self, stations: Stations, point: Point) -> Formula:
        """Q̄ = Σ forces + Σ A, which is the real slope at `point`."""
        load = add(part.area for part in stations.between(self.origin, point))
        return add([*(force for _, force in self.forces), termwise(load, stations.beam.up)])

    def moment(self, stations: Stations, point: Point) -> Formula:
        """M̄ = couple + Σ force·arm + Σ A·arm, which is the real deflection at `point`."""
        load = add(first_moment(stations.between(self.origin, point), point.at.x, -1))
        levers = (times(force, point.at.x - at.at.x) for at, force in self.forces)
        return add([self.couple, *levers, termwise(load, stations.beam.up)])


class _ConjugateBeam:
    def __init__(self, rec: Recorder, beam: Beam) -> None:
        self.rec, self.beam, self.real = rec, beam, beam.structure
        self.demands = {(demand.point, demand.slope): demand for demand in beam.demands}
        self.ends = (self.real.points[0], self.real.points[-1])
        self.sought = beam.sought_redundants()

    def held(self, point: Point) -> tuple[bool, bool]:
        """Whether the real point is held against (deflection, slope)."""
        return (point, False) in self.demands, (point, True) in self.demands

    def becomes(self, point: Point) -> str | None:
        """What stands at `point` in the conjugate beam, if anything."""
        if point in self.ends:
            return _AT_AN_END[self.held(point)]
        if point in self.real.hinges:
            on_support, _ = self.held(point)
            if on_support:
                return "hinge_on_support"
            return "support"
        return _INSIDE.get(self.held(point))

    def structure(self) -> Structure:
        supports, hinged = [], set()
        for point in self.real.points:
            becomes = self.becomes(point) or ""
            kind = _DRAWN_AS.get(becomes, becomes)
            if kind in _HOLDS:
                supports.append(Support(point, kind, tuple(Restraint(point, line) for line in _HOLDS[kind])))
            if becomes in ("hinge", "hinge_on_support", "break"):
                hinged.update(self.real.beam_ends(point))
        return replace(self.real, supports=tuple(supports), hinged=frozenset(hinged), loads=(), strains=())

    def _unknown(self, symbol: sp.Symbol, dimension: Dimension) -> Formula:
        self.sought[symbol] = Sought(dimension, "conjugate_reaction")
        return num(symbol)

    def _reaction(self, point: Point) -> Formula:
        return self._unknown(self.rec.names(self.rec.notation.vertical_reaction, point.name, above="bar"), ROTATION)

    def _left_end(self) -> _FreeBody:
        """M̄ and Q̄ at the left end: what the real support prescribes for w and φ, or else unknowns."""
        first = self.ends[0]
        if held := self.demands.get((first, False)):
            couple = held.value
        else:
            couple = self._unknown(name_of(self.rec, "M", first.name, above="bar"), DEFLECTION)
        if clamped := self.demands.get((first, True)):
            return _FreeBody(first, couple, ((first, clamped.value),))
        return _FreeBody(first, couple, ((first, self._reaction(first)),))

    def _condition(self, stations: Stations, left: _FreeBody, demand: Demand) -> Condition:
        """Q̄ = φ or M̄ = w, where a real support prescribes it."""
        point, slope = demand.point, demand.slope
        at_end, moved = point is self.ends[1], bool(demand.value.value)
        reason = Phrase("conjugate.condition", point=point, slope=slope, end=at_end, moved=moved)
        formula = left.shear(stations, point) if slope else left.moment(stations, point)
        return Condition(demand.kind, reason, Phrase("conjugate.sum", point=point, slope=slope), formula, demand.value)

    def walk(self, stations: Stations) -> tuple[dict[Point, tuple[_FreeBody, _FreeBody]], list[Condition]]:
        """What stands left of each station and just right of it, and the equilibrium conditions met on the way."""
        left = self._left_end()
        sides, conditions = {self.ends[0]: (left, left)}, []
        bearings = sum(not slope for _, slope in self.demands)
        for point in stations.points[1:]:
            before, inside = left, point not in self.ends
            for slope in (True, False):
                if demand := self.demands.get((point, slope)):
                    conditions.append(self._condition(stations, left, demand))
            if inside and point in self.real.hinges:
                left = replace(left, forces=(*left.forces, (point, self._reaction(point))))
            elif inside and self.held(point)[0] and bearings > 3:
                # A long beam is cut at each support, which keeps the sums short.
                shear = self._unknown(name_of(self.rec, "Q", point.name, above="bar"), ROTATION)
                reason = Phrase("conjugate.carry_on", point=point)
                conditions.append(Condition("conjugate_reaction", reason, None, left.shear(stations, point), shear))
                left = _FreeBody(point, self.demands[point, False].value, ((point, shear),))
            sides[point] = before, left
        return sides, conditions


def _record_load(
    rec: Recorder, conjugate: _ConjugateBeam, stations: Stations, values: Mapping[sp.Symbol, Exact], again: bool
) -> None:
    structure, beam = conjugate.structure(), conjugate.beam
    panels: list[Panel] = [
        Sketch(beam.structure, beam.structure.loads),
        stations.parts.picture(structure, Phrase("label.curvature"), True, values),
    ]
    stations.parts.record(
        Phrase("conjugate.load", again=again, **beam.stiffness_facts()), Figure(panels, Phrase("conjugate.caption"))
    )


def elastic_line(rec: Recorder, beam: Beam) -> ElasticLine:
    """Load the conjugate beam with M/EI, solve its equilibrium, and read off φ = Q̄ and w = M̄ at each point."""
    structure, conjugate = beam.structure, _ConjugateBeam(rec, beam)
    changes = [
        Phrase("conjugate.becomes", point=p, kind=kind) for p in structure.points if (kind := conjugate.becomes(p))
    ]
    rec.step("method", Phrase("conjugate.principle", changes=changes))
    anchors = [structure.points[0], *(demand.point for demand in beam.demands), *structure.hinges]
    stations = Stations.for_conditions(rec, beam, anchors)
    sides, conditions = conjugate.walk(stations)
    drawn_at: Mapping[sp.Symbol, Exact] = {}
    if beam.symbols:  # the load is drawn to its final size, which an unprinted run finds first
        drawn_at = solve_in_turn(rec.aside(), conditions, conjugate.sought)
    _record_load(rec, conjugate, stations, drawn_at, again=False)
    values = solve_in_turn(rec, conditions, conjugate.sought)
    if beam.symbols:
        rec = recorder_for_displacements(rec)
        rec.where.update(values)
        stations = Stations(rec, beam, structure.points, values)
        sides, _ = conjugate.walk(stations)
        _record_load(rec, conjugate, stations, {}, again=True)
    deflections, slopes = _record_points(rec, conjugate, stations, sides, values)
    return beam.line(stations.curves(deflections, slopes), values, Phrase("conjugate.line"))


def _record_points(
    rec: Recorder,
    conjugate: _ConjugateBeam,
    stations: Stations,
    sides: Mapping[Point, tuple[_FreeBody, _FreeBody]],
    values: Mapping[sp.Symbol, Exact],
) -> tuple[dict[Point, Exact], dict[sp.Symbol, Exact]]:
    """w = M̄ and φ = Q̄ at each station. What a support prescribes is not printed again."""
    structure = conjugate.real
    slopes, deflections = {}, {}
    for point, (before, after) in sides.items():
        cuts = {stations.slope_symbol(stations.facing(point, side)): left for side, left in ((1, after), (-1, before))}
        found = [
            (symbol, "Q", left.shear(stations, point), Target(point, "rz")) for symbol, left in reversed(cuts.items())
        ]
        found.append((Target(point, "uy").symbol(rec), "M", before.moment(stations, point), Target(point, "uy")))
        lines = []
        for symbol, quantity, formula, target in found:
            numbers = formula.put(values)
            rec.let(symbol, numbers.value)
            if (point, quantity == "Q") not in conjugate.demands or point in structure.hinges:
                label = Phrase("conjugate.at", name=name_of(rec, quantity, above="bar"), point=point)
                options = {"dimension": target.dimension, "sense": target.sense(rec), "defines": symbol}
                lines.append(equation(named(symbol), label, formula.named(), numbers, numbers.value, **options))
            slopes[symbol] = deflections[point] = numbers.value
        if lines:
            rec.step("displacement", Phrase("conjugate.point", point=point), lines)
    return deflections, slopes
