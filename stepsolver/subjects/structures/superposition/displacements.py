"""Superposition: each displacement is the sum of those that the table gives for the pieces of the load.

An overhang acts on the span as a couple. It moves as a cantilever, and turns with the span's end.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Point
from stepsolver.model.units import FORCE, LENGTH, LINE_LOAD, MOMENT
from stepsolver.steps.formula import Captioned, Explicit, Formula, add, in_unknowns, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Label
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, letter
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection import unit_load
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.deflection.work import Case, Finder, VirtualWork, references_of
from stepsolver.subjects.structures.deflection.work_sum import WorkStep, WorkSum, record_sum
from stepsolver.subjects.structures.deflection.work_terms import WorkTerm
from stepsolver.subjects.structures.model import Restraint
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.superposition import cases
from stepsolver.subjects.structures.superposition.pictures import CaseView
from stepsolver.subjects.structures.superposition.pieces import Piece, Region, Splitter, carrying, regions_of
from stepsolver.working.labels import named, point_label
from stepsolver.working.lines import lettered, rule_of

_TABLE = "table of standard cases"
_LETTERS = {"force": "P", "couple": "M"}
_SPARE = {"P": "FW", "M": "CT", "q": "pg", "a": "su", "b": "tr", "l": "L"}
_DIMENSIONS = {"force": FORCE, "couple": MOMENT}
_ARMS = {"force": (1, 1), "couple": (0, 1), "uniform": (2, 2), "rising": (2, 3), "falling": (2, 6)}  # M = load·aⁿ/m
_SHARES = {"none": 0.0, "half": 0.5, "whole": 1.0, "": 0.6}


class _Row(NamedTuple):
    """Of the table. A couple is drawn with the `turn` of the first piece that has it."""

    entries: dict[cases.Entry, sp.Expr]
    turn: int


Used = dict[cases.Case, _Row]


def _letter(rec: Recorder, usual: str) -> str:
    """Of the table: one that the problem does not use for something else."""
    taken = {symbol.name for symbol in rec.given.symbols}
    return next((name for name in (usual, *_SPARE.get(usual, ())) if name not in taken), usual)


def _load_letter(rec: Recorder, kind: str) -> str:
    return _letter(rec, _LETTERS.get(kind, "q"))


def _numeral(number: int) -> str:
    """Roman, since letters name points and figures name the pieces."""
    return "X" * (number // 10) + ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")[number % 10]


def table_in(rec: Recorder) -> Used:
    """The entries that the page uses. Their table stands where this is first called, and is written at the end."""
    if rec.has(_TABLE) is None:
        used: Used = {}
        rec.promise(_TABLE, used)
        rec.remark("standard.principle")
        rec.postpone(lambda later: _record_table(later, used))
    found: Used = rec.has(_TABLE)
    return found


def _record_table(rec: Recorder, used: Used) -> None:
    letters = {symbol: letter(_letter(rec, symbol.name)) for symbol in (cases.x, cases.a, cases.b, cases.l)}
    own = {"a": letters[cases.a], "l": letters[cases.l]}
    for number, (case, (entries, turn)) in enumerate(used.items(), 1):
        lines, load = [], letter(_load_letter(rec, case.load))
        for entry, value in entries.items():
            name = rec.names(rec.notation.slope if entry.slope else rec.notation.deflection)
            label = letter("w", Phrase("standard.entry", name=name, place=entry.place, **own))
            note = (
                Phrase("standard.range", beyond=entry.beyond, middle=entry.place == "middle", **own)
                if (entry.place == "x" and case.reach in ("", "half")) or (entry.place, case.reach) == ("middle", "")
                else None
            )
            lines.append(
                equation(Rule(label, cases.written(value, letters, load, letter("EI"))), note=note, link="fit")
            )
        running = [entry for entry in entries if entry.place == "x"]
        sizes = (
            {symbol.name for value in entries.values() for symbol in value.free_symbols}
            | {"l"}
            | ({"a"} if not case.reach else set())
        )
        labels: dict[str, Label] = {name: Phrase("section.axis", name=_letter(rec, name)) for name in sizes} | {
            "load": load
        }
        if case.reach == "half":
            labels["a"] = Phrase("standard.half", **own)
        if not running:
            labels["axis"] = Phrase("section.axis", name="x")
        place = (0.8 if running[0].beyond else 0.35) if running else None
        short = not case.reach and any(entry.place == "middle" and entry.beyond for entry in entries)
        view = CaseView(case, 0.35 if short else _SHARES[case.reach], labels, turn, place)
        phrase = Phrase("standard.case", letter=_numeral(number), **case._asdict(), **own)
        rec.step("standard_case", phrase, lines, figure=Figure([view], beside=True))


class Superposition:
    """On the cantilever or simple beam that the `kept` restraints make. The `released` reactions act as loads."""

    def __init__(
        self,
        rec: Recorder,
        state: State,
        kept: Sequence[Restraint],
        released: Mapping[Restraint, Exact],
        unknowns: Sequence[sp.Symbol] = (),
    ) -> None:
        self.state, self.structure, self.unknowns = state, state.structure, unknowns
        self.regions = regions_of(self.structure, kept)
        self.splitter = Splitter(self.structure, self.regions, rec.given)
        self.reference = references_of(rec, self.structure)["M"]
        self.stiffness = self.reference.multiple(self.structure.rigidity[self.structure.beams[0]].bending)
        self.used, self.slopes = table_in(rec), dict[Point, Exact]()
        self.pieces = list(self.splitter.pieces(released))
        self.moments = {
            region: self._moment_of(region) for region in self.regions[1:] if not self.regions[0].cantilever
        }
        for region, moment in self.moments.items():
            clockwise = moment.value * self._way(region.origin, region.far)
            self.pieces += (
                replace(each, carried=True) for each in self.splitter.at_a_point(region.origin, True, clockwise)
            )

    def _way(self, start: Point, end: Point) -> int:
        return 1 if self.splitter.rank[end] >= self.splitter.rank[start] else -1

    def _distance(self, start: Point, end: Point) -> Exact:
        return (end.at.x - start.at.x) * self._way(start, end)

    def _moment_of(self, overhang: Region) -> Formula:
        """Hogging, about its support."""
        terms = []
        for piece in (each for each in self.pieces if each.region is overhang):
            power, divisor = _ARMS[piece.kind]
            sign = piece.sign * (self._way(overhang.origin, overhang.far) if piece.kind == "couple" else 1)
            terms.append(
                times(
                    sign, times(piece.size, Explicit(self._distance(overhang.origin, piece.point)) ** power) / divisor
                )
            )
        return add(terms)

    def _frame(self, piece: Piece) -> tuple[Point, Point]:
        """Where x starts and ends."""
        region = piece.region
        return (region.far, region.origin) if piece.mirrored else (region.origin, region.far)

    def _case(self, piece: Piece, origin: Point, far: Point) -> cases.Case:
        reach, length = self._distance(origin, piece.point), self._distance(origin, far)
        special = {length * 0: "none", length: "whole"} | ({} if piece.region.cantilever else {length / 2: "half"})
        return cases.Case(piece.region.cantilever, piece.kind, special.get(reach, ""), self._way(origin, far) < 0)

    def _turn(self, piece: Piece) -> int:
        """Its sign, where a couple counts from x towards w."""
        return piece.sign * (self._way(*self._frame(piece)) if piece.kind == "couple" else 1)

    def _share(self, origin: Point, far: Point, point: Point, rec: Recorder) -> float:
        return float(((point.at.x - origin.at.x) / (far.at.x - origin.at.x)).at(rec.given.sample))

    def record_pieces(self, rec: Recorder) -> None:
        """Each drawn by itself, and the couples that the overhangs put on the span."""
        panels = []
        names = {name for key in rec.problem.find if key.quantity in ("uy", "rz") for name in key.places}
        asked = [point for point in self.structure.points if point.name in names]
        for number, piece in enumerate(self.pieces, 1):
            origin, far = self._frame(piece)
            case, reach, length = (
                self._case(piece, origin, far),
                self._distance(origin, piece.point),
                self._distance(origin, far),
            )
            size = Quantity(piece.size, _DIMENSIONS.get(piece.kind, LINE_LOAD))
            labels: dict[str, Label] = {"load": size, "title": f"({number})"}
            labels |= {"origin": point_label(origin), "far": point_label(far)}
            if case.reach in ("", "half"):
                labels |= {"a": Quantity(reach, LENGTH), "b": Quantity(length - reach, LENGTH)}
            else:
                labels["l"] = Quantity(length, LENGTH)
            inner = (point for point in asked if 0 < self._share(origin, far, point, rec) < 1)
            points = [(self._share(origin, far, point, rec), point_label(point)) for point in inner]
            share = self._share(origin, far, piece.point, rec)
            panels.append(CaseView(case, share, labels, self._turn(piece), points=points))
        lines = [
            equation(
                Phrase("standard.overhang_moment", point=region.origin),
                moment,
                moment.value,
                dimension=MOMENT,
                link="fit",
            )
            for region, moment in self.moments.items()
            if moment.value
        ]
        spread = [each for each in self.pieces if each.kind not in _LETTERS]
        extended = (
            len({(each.region, each.point, each.mirrored) for each in spread}) > len({each.region for each in spread})
            and len({each.sign for each in spread}) > 1
        )
        if len(panels) > 1:
            rec.subheading("standard.pieces_heading")
            if lines:
                rec.step("load", Phrase("standard.overhang"), lines)
            rec.step("load", Phrase("standard.pieces", extended=extended), figure=Figure(panels))

    def _term(self, rec: Recorder, number: int, piece: Piece, target: Target) -> WorkTerm | None:
        origin, far = self._frame(piece)
        case, slope, way = self._case(piece, origin, far), target.component == "rz", self._way(origin, far)
        x, a, length = (self._distance(origin, point) for point in (target.point, piece.point, far))
        places = (
            {a: "load"} | ({} if case.cantilever else {length / 2: "middle"}) | {length * 0: "start", length: "end"}
        )
        rank = self.splitter.rank
        beyond = case.reach == "none" or (rank[target.point] - rank[piece.point]) * way > 0
        if case.cantilever:  # x starts at the clamp, so one entry serves both ways round
            case = next((each for each in self.used if each._replace(mirrored=case.mirrored) == case), case)
        entry = cases.Entry(case, slope, places.get(x, "x"), beyond and places.get(x) != "load")
        sizes = {cases.x: x, cases.a: a, cases.b: length - a, cases.l: length}
        letters = {symbol: lettered(_letter(rec, symbol.name), value) for symbol, value in sizes.items()}
        load, stiffness = lettered(_load_letter(rec, piece.kind), piece.size), lettered("EI", self.stiffness)
        value = cases.formula_of(entry)
        unit = cases.written(value, letters, num(1), num(1)).value
        if not unit:
            return None
        flipped = -1 if unit.at(rec.given.sample) < 0 else 1
        turn = self._turn(piece) if piece.kind == "couple" else 1
        value = self.used.setdefault(case, _Row({}, turn)).entries.setdefault(
            entry, cases.with_the_sign_inside(value * flipped)
        )
        flipped = 1 if cases.written(value, letters, num(1), num(1)).value == unit else -1
        sign = flipped * piece.sign * -rec.notation.up * way ** ((piece.kind == "couple") + slope)
        numbers = cases.written(value, letters, load, stiffness)
        place = Phrase(
            "standard.piece",
            number=number,
            letter=_numeral(list(self.used).index(case) + 1),
            alone=len(self.pieces) == 1,
            sizes=[
                Phrase("statement.given", name=letter(_letter(rec, symbol.name)), value=Quantity(sizes[symbol], LENGTH))
                for symbol in (cases.a, cases.b, cases.x)
                if symbol in value.free_symbols
            ],
        )
        return WorkTerm(
            place, times(sign, Captioned(rule_of(numbers), numbers)), self.reference, [times(sign, numbers)]
        )

    def sum_for(self, rec: Recorder, target: Target) -> WorkSum:
        region = self.splitter.region_of(target.point)
        terms = [
            self._term(rec, number, each, target) for number, each in enumerate(self.pieces, 1) if each.region is region
        ]
        if region in self.moments and (turn := self._slope_at(rec, region.origin)):
            name = lettered(
                Target(region.origin, "rz").symbol(rec),
                in_unknowns(turn * self.reference.formula.value, self.unknowns) / self.reference.formula,
            )
            if target.component == "uy":
                name = times(
                    self._way(region.origin, target.point),
                    name,
                    lettered("c", self._distance(region.origin, target.point)),
                )
            terms.append(
                WorkTerm(
                    Phrase("standard.turning", point=region.origin, arm=target.component == "uy" and target.point),
                    Captioned(rule_of(name), name),
                    self.reference,
                    [name],
                )
            )
        return WorkSum(VirtualWork(self.state, self.state, self.state), list(filter(None, terms)))

    def _slope_at(self, rec: Recorder, support: Point) -> Exact:
        if support not in self.slopes:
            target = Target(support, "rz")
            phrase = Phrase("standard.slope_first", point=support)
            step = WorkStep(
                "displacement", phrase, named(target.symbol(rec)), unknowns=self.unknowns, keeps_stiffness=True
            )
            work = self.sum_for(rec, target)
            self.slopes[support] = record_sum(rec, work, step) if work.terms else work.value
            rec.remark("standard.then_overhang", point=support)
        return self.slopes[support]

    def displacement(self, rec: Recorder, target: Target) -> Exact:
        work = self.sum_for(rec, target)
        if target.component == "rz" and target.point in self.slopes and work.terms:
            over = num(work.value * self.reference.formula.value) / self.reference.formula
            work = replace(work, terms=[WorkTerm(Phrase("standard.above"), over, self.reference)])
        elif target.component == "rz":
            self.slopes[target.point] = work.value
        return record_sum(
            rec, work, WorkStep("displacement", None, target.symbol(rec), target.dimension, target.sense(rec))
        )


def introduce(rec: Recorder, state: State, redundants: Mapping[Constraint, Exact]) -> Finder:
    """Split the load, and return what finds one displacement. The redundants, now known, are among the loads."""
    others = cache(lambda: unit_load.introduce(rec, state, redundants))
    restraints = [each for each in state.structure.restraints if each.component != "Rx"]
    pairs = ([first, second] for place, first in enumerate(restraints) for second in restraints[:place:-1])
    kept = carrying([each for each in restraints if each not in redundants]) or next(filter(carrying, pairs))
    released = {each: state.reactions[each] for each in restraints if each not in kept}
    whole = Superposition(rec, state, kept, released)
    if released:
        rec.remark("standard.with_redundants", count=len(released))
    whole.record_pieces(rec)

    def displacement(own: Recorder, case: Case) -> Exact:
        if case.target.component == "ux":
            return others()(own, case)
        whole.splitter.rank.setdefault(case.target.point, _rank_of(case))
        return whole.displacement(own, case.target)

    return displacement


def _rank_of(case: Case) -> float:
    """Of a point that was put in at the peak: between those of its neighbours."""
    return case.state.structure.points.index(case.target.point) - 0.5
