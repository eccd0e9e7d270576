"""The conjugate-beam method: loaded with M/EI, its shear is the real slope and its moment the real deflection.

    q̄ = M,    φ = Q̄/EI,    w = M̄/EI      (Mohr's analogy, with EI kept as a factor)

Each support is replaced by the one that demands of Q̄ and M̄ what the real one demands of φ and w.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import RIGHT, UP, Interval, Point
from stepsolver.model.units import DEFLECTION, ROTATION, Dimension
from stepsolver.steps.formula import Explicit, Formula, Known, add, num, termwise, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.areas import first_moment
from stepsolver.subjects.structures.deflection.beam import Beam, Demand, ElasticLine
from stepsolver.subjects.structures.deflection.reading_off import EI_DEFLECTION, EI_SLOPE
from stepsolver.subjects.structures.deflection.stations import PointLine, Stations
from stepsolver.subjects.structures.deflection.targets import Target, end_target
from stepsolver.subjects.structures.model import Restraint, Structure, Support
from stepsolver.working.conditions import Condition, Sought, solve_in_turn
from stepsolver.working.labels import name_of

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
        """Q̄ = Σ forces + Σ A, which is EI times the real slope at `point`."""
        load = add(part.area for part in stations.between(self.origin, point))
        return add([*(force for _, force in self.forces), termwise(load, stations.beam.up)])

    def moment(self, stations: Stations, point: Point) -> Formula:
        """M̄ = couple + Σ force·arm + Σ A·arm, which is EI times the real deflection at `point`."""
        load = add(first_moment(stations.between(self.origin, point), point.at.x, -1))
        levers = (times(force, Explicit(point.at.x - at.at.x)) for at, force in self.forces if at is not point)
        return add([self.couple, *levers, termwise(load, stations.beam.up)])


class _ConjugateBeam:
    def __init__(self, rec: Recorder, stations: Stations) -> None:
        beam = stations.beam
        self.rec, self.beam, self.real, self.factor = rec, beam, beam.structure, stations.factor
        self.force, self.moment = (EI_SLOPE, EI_DEFLECTION) if stations.factored else (ROTATION, DEFLECTION)
        self.reactions: dict[Point, Formula] = {}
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
        symbol = self.rec.names(self.rec.notation.vertical_reaction, point.name, above="bar")
        self.reactions[point] = self._unknown(symbol, self.force)
        return self.reactions[point]

    def prescribed(self, demand: Demand) -> Formula:
        """Q̄ or M̄ where the real support prescribes φ or w."""
        return times(self.factor, demand.value)

    def _left_end(self) -> _FreeBody:
        """M̄ and Q̄ at the left end: what the real support prescribes for w and φ, or else unknowns."""
        first = self.ends[0]
        if held := self.demands.get((first, False)):
            couple = self.prescribed(held)
        else:
            couple = self._unknown(name_of(self.rec, "M", first.name, above="bar"), self.moment)
        if clamped := self.demands.get((first, True)):
            return _FreeBody(first, couple, ((first, self.prescribed(clamped)),))
        return _FreeBody(first, couple, ((first, self._reaction(first)),))

    def _condition(self, stations: Stations, left: _FreeBody, demand: Demand) -> Condition:
        """Q̄ = φ or M̄ = w, where a real support prescribes it."""
        point, slope = demand.point, demand.slope
        at_end, moved = point is self.ends[1], bool(demand.value.value)
        reason = Phrase("conjugate.condition", point=point, slope=slope, end=at_end, moved=moved)
        formula = left.shear(stations, point) if slope else left.moment(stations, point)
        lead = Phrase("conjugate.sum", point=point, slope=slope)
        return Condition(demand.kind, reason, lead, formula, self.prescribed(demand))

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
                shear = self._unknown(name_of(self.rec, "Q", point.name, above="bar"), self.force)
                reason = Phrase("conjugate.carry_on", point=point)
                conditions.append(Condition("conjugate_reaction", reason, None, left.shear(stations, point), shear))
                left = _FreeBody(point, self.prescribed(self.demands[point, False]), ((point, shear),))
            sides[point] = before, left
        return sides, conditions


def _record_load(
    rec: Recorder, conjugate: _ConjugateBeam, stations: Stations, values: Mapping[sp.Symbol, Exact], again: bool
) -> None:
    """The figure waits for `values`, so that the parts of the redundants are drawn to their final size."""

    def draw(later: Recorder) -> None:
        first = conjugate.ends[0]
        couple = None if conjugate.held(first)[0] else num(name_of(rec, "M", first.name, above="bar"))
        picture = stations.parts.picture(conjugate.structure(), stations.title, True, values)
        picture = replace(picture, forces=list(conjugate.reactions.items()), couple=couple)
        later.figure(Figure([picture], Phrase("conjugate.caption", title=stations.title)))

    stations.record_table(again, draw)


def elastic_line(rec: Recorder, beam: Beam) -> ElasticLine:
    """Load the conjugate beam with M, and solve its equilibrium."""
    structure = beam.structure
    anchors = [structure.points[0], *(demand.point for demand in beam.demands), *structure.hinges]
    stations, values = Stations.for_conditions(rec, beam, anchors), dict[sp.Symbol, Exact]()
    conjugate = _ConjugateBeam(rec, stations)
    changes = [
        Phrase("conjugate.becomes", point=p, kind=kind) for p in structure.points if (kind := conjugate.becomes(p))
    ]
    rec.step("method", Phrase("conjugate.principle", changes=changes, **beam.stiffness_facts()))
    beam.record_stiffness_if_needed(rec)
    if beam.symbols:
        stations.record_ordinates()
    _, conditions = conjugate.walk(stations)
    _record_load(rec, conjugate, stations, values, again=False)
    values |= solve_in_turn(rec, conditions, conjugate.sought)
    return _ConjugateLine(values, stations, conjugate)


class _ConjugateLine(PointLine):
    """Cuts the conjugate beam at each point: φ = Q̄/EI and w = M̄/EI."""

    def __init__(self, values: Mapping[sp.Symbol, Exact], stations: Stations, conjugate: _ConjugateBeam) -> None:
        super().__init__(stations.beam, values, stations)
        self.conjugate = conjugate

    def running_point(self, interval: Interval) -> Phrase:
        return Phrase("conjugate.line", interval=interval, origin=interval.start)

    def record_points(self, rec: Recorder, targets: Sequence[Target]) -> None:
        conjugate, structure = self.conjugate, self.beam.structure
        if self.beam.symbols:
            rec.where.update(self.values)
            self.stations = Stations(rec, self.beam, structure.points, self.values)
            _record_load(rec, conjugate, self.stations, {}, again=True)
        stations, rec = self.stations, rec.if_needed()
        sides, _ = conjugate.walk(stations)
        nearer: _FreeBody | None = None
        for point, (before, after) in sides.items():
            left = nearer or before
            target = end_target(structure, stations.facing(point, -1))
            shear = self._record_cut(rec, target, left)
            self._record_cut(rec, Target(point, "uy"), left)
            if point in structure.hinges and point not in conjugate.ends:
                nearer = replace(left, forces=(*left.forces, after.forces[-1]))
                self._record_cut(rec, end_target(structure, stations.facing(point, 1)), nearer)
            elif point not in conjugate.ends and conjugate.held(point)[0]:
                # Going on from a conjugate hinge avoids a small difference of large moments.
                nearer = _FreeBody(point, conjugate.prescribed(conjugate.demands[point, False]), ((point, shear),))

    def _record_cut(self, rec: Recorder, target: Target, left: _FreeBody) -> Formula:
        """Q̄ or M̄ at a point, and from it φ or w, unless the real support prescribes that. Returns Q̄ or M̄."""
        point, slope = target.point, target.component == "rz"
        formula = left.shear(self.stations, point) if slope else left.moment(self.stations, point)
        numbers = formula.put(self.values)
        if (point, slope) in self.conjugate.demands and not target.member:
            self.found[target.symbol(rec)] = numbers.value / self.stations.factor.value
            return num(numbers.value)
        index = [point.name, target.member.other(point).name] if target.member else [point.name]
        symbol = name_of(rec, "Q" if slope else "M", *index, above="bar")
        link = "row"
        if symbol not in self.values:
            rec.let(symbol, numbers.value)
            dimension, link = self.conjugate.force if slope else self.conjugate.moment, "then"
            line = equation(symbol, formula.named(), numbers, numbers.value, dimension=dimension, defines=symbol)
            phrase = Phrase("conjugate.point", point=point, origin=left.origin, slope=slope, side=target.side)
            rec.step("displacement", phrase, [line])
        force = Known(symbol, numbers.value)
        result = self.result(rec, target, force / self.stations.factor, link=link)
        by_name = force.named() / self.stations.factor
        rec.step("displacement", None, [replace(result, written=(result.written[0], by_name, result.written[-1]))])
        return force
