"""The conjugate-beam method: loaded with M/EI, its shear is the real slope and its moment the real deflection."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import RIGHT, UP, Point
from stepsolver.model.units import DEFLECTION, ROTATION
from stepsolver.steps.formula import Formula, add, num, termwise, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.answers import wants_displacements
from stepsolver.subjects.structures.deflection.areas import first_moment
from stepsolver.subjects.structures.deflection.beam import Beam, ElasticLine
from stepsolver.subjects.structures.deflection.stations import Stations
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.model import Restraint, Structure, Support
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.working.conditions import Condition, Sought, solve_in_turn
from stepsolver.working.labels import name_of, named

# By whether the real point is held against (deflection, slope).
_AT_AN_END = {(True, True): "free", (True, False): "pin", (False, False): "fixed", (False, True): "guided"}


@dataclass(frozen=True)
class _Left:
    """The conjugate beam's forces on the part left of a cut, from `origin` on."""

    origin: Point
    couple: Formula
    forces: tuple[tuple[Point, Formula], ...]

    def shear(self, stations: Stations, point: Point) -> Formula:
        load = add(part.area for part in stations.between(self.origin, point))
        return add([*(force for _, force in self.forces), termwise(load, stations.beam.up)])

    def moment(self, stations: Stations, point: Point) -> Formula:
        load = add(first_moment(stations.between(self.origin, point), point.at.x, -1))
        levers = (times(force, point.at.x - at.at.x) for at, force in self.forces)
        return add([self.couple, *levers, termwise(load, stations.beam.up)])


class _Conjugate:
    def __init__(self, rec: Recorder, beam: Beam) -> None:
        self.rec, self.beam, self.real = rec, beam, beam.structure
        self.demands = {(demand.point, demand.slope): demand for demand in beam.demands}
        self.ends = (self.real.points[0], self.real.points[-1])
        self.sought = beam.sought_redundants()

    def held(self, point: Point) -> tuple[bool, bool]:
        return (point, False) in self.demands, (point, True) in self.demands

    def becomes(self, point: Point) -> str | None:
        if point in self.ends:
            return _AT_AN_END[self.held(point)]
        if point in self.real.hinges:
            return "hinge_on_support" if self.held(point)[0] else "support"
        return {(True, True): "break", (True, False): "hinge", (False, True): "slide"}.get(self.held(point))

    def structure(self) -> Structure:
        lines = {"pin": (RIGHT, UP), "fixed": (RIGHT, UP, None), "guided": (RIGHT, None), "roller": (UP,)}
        supports, hinged = [], set()
        for point in self.real.points:
            becomes = self.becomes(point) or ""
            kind = "roller" if "support" in becomes else becomes
            supports += (
                [Support(point, kind, tuple(Restraint(point, line) for line in lines[kind]))] if kind in lines else []
            )
            hinged |= set(self.real.beam_ends(point)) if "hinge" in becomes or becomes == "break" else set()
        return replace(self.real, supports=tuple(supports), hinged=frozenset(hinged), loads=(), strains=())

    def _unknown(self, symbol: sp.Symbol, moment: bool) -> Formula:
        self.sought[symbol] = Sought(DEFLECTION if moment else ROTATION, "conjugate_reaction")
        return num(symbol)

    def _reaction(self, point: Point) -> Formula:
        return self._unknown(self.rec.names(self.rec.notation.vertical_reaction, point.name, above="bar"), moment=False)

    def walk(self, stations: Stations) -> tuple[dict[Point, tuple[_Left, _Left]], list[Condition]]:
        """What stands left of each station and just right of it, and the equilibrium conditions met on the way."""
        rec, first = self.rec, self.ends[0]
        held, clamped = (self.demands.get((first, slope)) for slope in (False, True))
        couple = held.value if held else self._unknown(name_of(rec, "M", first.name, above="bar"), moment=True)
        left = _Left(first, couple, ((first, clamped.value if clamped else self._reaction(first)),))
        sides, conditions = {first: (left, left)}, []
        bearings = sum(not slope for _, slope in self.demands)
        for point in stations.points[1:]:
            before = left
            for slope in (True, False):
                if asked := self.demands.get((point, slope)):
                    reason = Phrase(
                        "conjugate.condition",
                        point=point,
                        slope=slope,
                        end=point is self.ends[1],
                        moved=bool(asked.value.value),
                    )
                    formula = left.shear(stations, point) if slope else left.moment(stations, point)
                    lead = Phrase("conjugate.sum", point=point, slope=slope)
                    conditions.append(Condition(asked.kind, reason, lead, formula, asked.value))
            if point not in self.ends and self.held(point)[0] and bearings > 3 and point not in self.real.hinges:
                shear = self._unknown(name_of(rec, "Q", point.name, above="bar"), moment=False)
                conditions.append(
                    Condition(
                        "conjugate_reaction",
                        Phrase("conjugate.carry_on", point=point),
                        None,
                        left.shear(stations, point),
                        shear,
                    )
                )
                left = _Left(point, self.demands[point, False].value, ((point, shear),))
            if point not in self.ends and point in self.real.hinges:
                left = replace(left, forces=(*left.forces, (point, self._reaction(point))))
            sides[point] = before, left
        return sides, conditions


def _record_load(
    rec: Recorder, conjugate: _Conjugate, stations: Stations, values: Mapping[sp.Symbol, Exact], again: bool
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
    structure, conjugate = beam.structure, _Conjugate(rec, beam)
    changes = [
        Phrase("conjugate.becomes", point=p, kind=kind) for p in structure.points if (kind := conjugate.becomes(p))
    ]
    rec.step("method", Phrase("conjugate.principle", changes=changes))
    anchors = [structure.points[0], *(demand.point for demand in beam.demands), *structure.hinges]
    stations = Stations(rec, beam, anchors if beam.symbols else structure.points)
    sides, conditions = conjugate.walk(stations)
    # The load is drawn to its final size, which an unprinted run finds first.
    _record_load(
        rec,
        conjugate,
        stations,
        solve_in_turn(rec.aside(), conditions, conjugate.sought) if beam.symbols else {},
        False,
    )
    values = solve_in_turn(rec, conditions, conjugate.sought)
    if beam.symbols:
        rec = rec.scoped() if wants_displacements(rec.problem) else rec.aside()
        rec.where.update(values)
        stations = Stations(rec, beam, structure.points, values)
        sides, _ = conjugate.walk(stations)
        _record_load(rec, conjugate, stations, {}, True)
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
    return beam.line(stations.curves(deflections, slopes), values, Phrase("conjugate.line"))
