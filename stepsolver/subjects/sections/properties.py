"""The working for a section's area, centroid, second moments and first moment."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions, UndecidedError
from stepsolver.algebra.exact import PI, ZERO, Exact, applied, exact, total
from stepsolver.model.geometry import Y
from stepsolver.model.style import Names
from stepsolver.model.units import ANGLE, AREA, INERTIA, LENGTH, VOLUME, Dimension
from stepsolver.steps.formula import (
    Captioned,
    Formula,
    Integral,
    Known,
    Number,
    Radical,
    Term,
    add,
    num,
    ratio,
    termwise,
    times,
)
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import instance, letters
from stepsolver.steps.step import Cell, Equation, Table, equation, worked
from stepsolver.subjects.sections.bands import Band, bands_of
from stepsolver.subjects.sections.geometry import Properties, extent, part_properties, section_properties
from stepsolver.subjects.sections.model import Part, Profile, Section
from stepsolver.subjects.sections.part_formulas import own_formulas
from stepsolver.subjects.sections.pictures import SectionView
from stepsolver.working import labels
from stepsolver.working.terms import signed


@dataclass(frozen=True, eq=False)
class Shape:
    """A section with all that stresses need."""

    section: Section
    given: Assumptions
    names: Names

    @cached_property
    def properties(self) -> Properties:
        return section_properties(self.section)

    @property
    def inertia(self) -> Known:
        return Known(self.names("I", "x"), self.properties.ix)

    @property
    def area(self) -> Known:
        return Known(self.names("A"), self.properties.area)

    def from_centroid(self, place: Exact, axis: int = 1) -> Formula:
        """y - y_C, or x - x_C for `axis` 0."""
        centre = self.properties.centroid[axis]
        if not centre:
            return num(place)
        return add([place, -Known(self.names("xy"[axis], "C"), centre)])

    @cached_property
    def fibres(self) -> tuple[Exact, Exact]:
        """The heights of the bottom and the top."""
        return extent(self.section, self.given)

    @cached_property
    def bands(self) -> list[Band] | None:
        """None if the symbols leave the order of the corners and the centroid open."""
        try:
            return bands_of(self.section, self.properties.centroid.y, self.given)
        except UndecidedError:
            return None


@dataclass(frozen=True)
class PartTerm:
    """What a term stands for: a part's area, its own second moment, or its parallel-axis term."""

    part: Part
    number: int
    role: str


class SectionWork:
    """Records a shape's properties. `file` takes each answer, in the units of `rec`."""

    def __init__(self, rec: Recorder, shape: Shape, file: Callable[[str, Answer, bool], None]) -> None:
        self.rec, self.shape, self.file = rec, shape, file
        self.parts = shape.section.parts
        self.composite = len(self.parts) > 1
        self.by_part = [part_properties(part) for part in self.parts]
        self.formulas = [own_formulas(part, shape.given) for part in self.parts]

    def _line(
        self, key: str, symbol: sp.Symbol, dimension: Dimension, *sides: Formula | Exact, shown: bool = True
    ) -> Equation:
        line = equation(symbol, *sides, dimension=dimension, defines=symbol)
        self.rec.let(symbol, line.result)
        self.file(key, Answer(line.result, dimension, symbol), shown)
        return line

    def _head(self, label: Formula | Phrase, dimension: Dimension) -> Phrase:
        return Phrase("label.column", label=label, dimension=dimension)

    def _rows(self, cells: Callable[[int], Sequence[Cell]]) -> list[list[Cell]]:
        return [
            [Phrase("section.part", number=n + 1, kind=part.kind, hole=part.hole), *cells(n)]
            for n, part in enumerate(self.parts)
        ]

    def record_centroid(self) -> None:
        """A = ΣAᵢ, x_C = ΣAᵢ·xᵢ / A and y_C = ΣAᵢ·yᵢ / A."""
        rec, whole = self.rec, self.shape.properties
        for number, (part, own) in enumerate(zip(self.parts, self.by_part, strict=True), 1):
            if isinstance(part, Profile):
                self._record_profile_centroid(number, part, own)
        moments = [total(part.area * part.centroid[axis] for part in self.by_part) for axis in (0, 1)]
        if self.composite:
            holes = any(part.hole for part in self.parts)
            phrase = Phrase("section.divide", holes=holes, presumed=self.shape.section.presumed)
            rec.step("centroid", phrase, table=self._centroid_table(moments))
        lines = [self._area_line()]
        for axis, name in enumerate("xy"):
            working = []
            if self.composite:
                working.append(num(moments[axis]) / self.shape.area)
            lines.append(self._line(f"centroid.{name}", rec.names(name, "C"), LENGTH, *working, whole.centroid[axis]))
        rec.step("centroid", Phrase("section.centroid", single=not self.composite), lines)

    def _record_profile_centroid(self, number: int, part: Profile, own: Properties) -> None:
        """y = (1/A)·∫ y·b dy."""
        first_moment = Integral(times(Y, part.width), Y, part.bottom, part.top)
        label = labels.named(self.rec.names("y", number))
        line = equation(label, times(ratio(1, own.area * part.sign), first_moment), own.centroid.y, dimension=LENGTH)
        self.rec.step("integration", Phrase("section.profile", number=number, width=num(part.width)), [line])

    def _centroid_table(self, moments: Sequence[Exact]) -> Table:
        def cells(n: int) -> list[Cell]:
            area, centroid = self.by_part[n].area, self.by_part[n].centroid
            return [equation(self.formulas[n].area, area), *map(num, centroid), *map(num, centroid.times(area))]

        area, x, y = letters("A_i x_i y_i")
        columns = {area: AREA, x: LENGTH, y: LENGTH, times(area, x): VOLUME, times(area, y): VOLUME}
        header = [Phrase("section.parts"), *(self._head(*column) for column in columns.items())]
        footer = [Phrase("work.sum"), num(self.shape.properties.area), None, None, *map(num, moments)]
        return Table(header, self._rows(cells), footer, [None, *columns])

    def _area_line(self) -> Equation:
        """The sum is written out for up to four parts."""
        working = []
        if len(self.parts) < 5:
            terms = (Term(self.formulas[n].area, PartTerm(part, n + 1, "area")) for n, part in enumerate(self.parts))
            working.append(add(terms))
        return self._line("area", self.rec.names("A"), AREA, *working, self.shape.properties.area)

    def record_second_moment(self, axis: int) -> None:
        """I_x = Σ(I_xi + Aᵢ·(yᵢ - y_C)²) for `axis` 0, and likewise I_y for 1."""
        rec, whole, name, across = self.rec, self.shape.properties, "xy"[axis], 1 - axis
        if axis == 0:
            own, inertia = [formulas.ix for formulas in self.formulas], whole.ix
        else:
            own, inertia = [formulas.iy for formulas in self.formulas], whole.iy
        parallel = [
            times(part.area, self.shape.from_centroid(part.centroid[across], across) ** 2) for part in self.by_part
        ]
        terms = []
        for n, part in enumerate(self.parts):
            for role, formula in ((f"own_{name}", own[n]), ("parallel", parallel[n])):
                if formula.value:
                    terms.append(self._term(formula, PartTerm(part, n + 1, role)))
        line = self._line(f"I{name}", rec.names("I", name), INERTIA, add(terms), inertia)
        if self.composite:
            self._record_parallel_axis_table(axis, own, parallel)
            rec.step("second_moment", None, [line])
        else:
            rec.step("second_moment", Phrase("section.own_axis", axis=name), [line])

    def _term(self, formula: Formula, source: PartTerm) -> Term:
        """Prints as its value where a table has the working."""
        if self.composite:
            formula = Captioned(labels.number(formula.value), formula)
        return Term(formula, source)

    def _record_parallel_axis_table(self, axis: int, own: Sequence[Formula], parallel: Sequence[Formula]) -> None:
        """For each part: its own second moment, its arm d, and A·d²."""
        name, across = "xy"[axis], 1 - axis
        arms = [part.centroid[across] - self.shape.properties.centroid[across] for part in self.by_part]
        moved = [_parallel_axis_term(part.area, arm) for part, arm in zip(self.by_part, arms, strict=True)]
        header = [
            Phrase("section.parts"),
            self._head(Phrase("section.own", axis=name), INERTIA),
            self._head(Phrase("section.arm", axis="xy"[across]), LENGTH),
            self._head(Phrase("section.moved"), INERTIA),
        ]
        rows = self._rows(lambda n: [_worked_cell(own[n]), num(arms[n]), _worked_cell(moved[n])])
        own_sum, moved_sum = (num(total(formula.value for formula in column)) for column in (own, moved))
        footer: list[Cell] = [Phrase("work.sum"), own_sum, None, moved_sum]
        # The last column is the parallel-axis term of the line that follows.
        claims = (Assertion(cell.value, term.value) for cell, term in zip(moved, parallel, strict=True))
        phrase = Phrase("section.parallel_axis", axis=name).claiming(*claims)
        self.rec.step("second_moment", phrase, table=Table(header, rows, footer))

    def record_principal(self) -> Exact | None:
        """I_xy = Σ(I_xyi + Aᵢ·(xᵢ - x_C)(yᵢ - y_C)), and from it the principal axes.

        Returns the angle to the first principal axis, if that is not x or y.
        """
        rec, whole = self.rec, self.shape.properties
        terms = []
        for part in self.by_part:
            arm = part.centroid.minus(whole.centroid)
            terms += [num(part.ixy), times(part.area, arm.x, arm.y)]
        line = self._line("Ixy", rec.names("I", "xy"), INERTIA, add(terms), whole.ixy, shown=bool(whole.ixy))
        rec.step("second_moment", Phrase("section.product", zero=not whole.ixy), [line])
        if whole.ixy:
            return self._record_inclined_axes()
        self._file_upright_axes()
        return None

    def _file_upright_axes(self) -> None:
        """With I_xy = 0, I₁ is the larger of I_x and I_y, if the symbols settle which that is."""
        names, whole = self.rec.names, self.shape.properties
        order = self.shape.given.sign(whole.ix - whole.iy)
        if order is None:
            return
        major, minor, angle = whole.ix, whole.iy, exact(0)
        if order < 0:
            major, minor, angle = whole.iy, whole.ix, exact(90)
        self.file("I1", Answer(major, INERTIA, names("I", "1"), source=major), False)
        self.file("I2", Answer(minor, INERTIA, names("I", "2"), source=minor), False)
        self.file("angle", Answer(angle, ANGLE, names("alpha", 1), source=angle), False)

    def _record_inclined_axes(self) -> Exact:
        """I₁,₂ = (I_x + I_y)/2 ± √(((I_x - I_y)/2)² + I_xy²) and tan α₁ = (I_x - I₁)/I_xy. Returns α₁ in degrees."""
        rec, whole = self.rec, self.shape.properties
        mean, half_difference = add([whole.ix, whole.iy]) / 2, add([whole.ix, -num(whole.iy)]) / 2
        radius = Radical(half_difference**2 + num(whole.ixy) ** 2)
        lines = [
            self._line(f"I{n}", rec.names("I", n), INERTIA, formula, formula.value)
            for n, formula in ((1, mean + radius), (2, mean - radius))
        ]
        major, alpha = lines[0].result, rec.names("alpha", 1)
        tangent = add([whole.ix, -num(major)]) / whole.ixy
        angle = applied(sp.atan, tangent.value) * 180 / PI
        ix, i1, ixy = letters("I_x I_1 I_xy")
        rule = instance((ix - i1) / ixy, {ix: whole.ix, i1: major, ixy: whole.ixy})
        label = Phrase("section.tangent", name=alpha).standing_for(applied(sp.tan, angle * PI / 180))
        lines.append(equation(label, rule, tangent, tangent.value))
        lines.append(
            equation(labels.named(alpha).standing_for(angle), angle, dimension=ANGLE, link="then", sense="ccw")
        )
        self.file("angle", Answer(angle, ANGLE, alpha, "ccw"), True)
        rec.step("principal_axes", Phrase("section.principal"), lines)
        return angle

    def record_moduli(self) -> None:
        """The section moduli W = I_x/c, where c is the distance from the centroid to the top or the bottom fibre."""
        rec, whole = self.rec, self.shape.properties
        bottom, top = self.shape.fibres
        lines = [
            self._line(f"W.{side}", rec.names("W", side), VOLUME, self.shape.inertia / reach, whole.ix / reach.value)
            for side, reach in (
                ("top", self.shape.from_centroid(top)),
                ("bottom", termwise(self.shape.from_centroid(bottom), -1)),
            )
        ]
        efficiency = worked(Phrase("section.efficiency"), num(whole.ix) / whole.area, dimension=AREA)
        self.file("efficiency", Answer(efficiency.result, AREA, Phrase("section.efficiency")), False)
        rec.step("modulus", Phrase("section.moduli"), [*lines, efficiency])

    def record_first_moment(self) -> None:
        """S(y) = ∫ (y - y_C) dA over the area above y, band by band from the top down."""
        rec, bands, name = self.rec, self.shape.bands, self.rec.names(self.rec.notation.first_moment)
        if bands is None:
            rec.remark("section.undecided")
            return
        lines = [self._first_moment_line(name, band, lowest=band is bands[-1]) for band in bands]
        phrase = Phrase("section.first_moment", name=name, round=any(band.arcs for band in bands))
        rec.step("first_moment", phrase, lines)

    def _first_moment_line(self, name: sp.Symbol, band: Band, lowest: bool) -> Equation:
        """S at the bottom of the band. It is greatest at the centroid, and must come back to 0 at the lowest fibre."""
        formula = add([band.above, _band_moment(band)])
        if lowest:
            result, check = ZERO, "first-moment"
        else:
            result, check = band.first_moment(band.bottom), None
        note = None
        if band.bottom == band.axis:
            note = Phrase("section.at_centroid")
            extreme = Phrase("label.extreme", name=name, word="max")
            self.file("S.max", Answer(result, VOLUME, extreme, source=formula.value), True)
        label = Phrase("label.function", name=name, argument=num(band.bottom), primes=0)
        return equation(label, formula, result, dimension=VOLUME, check=check, note=note)

    def record_picture(self, principal: Exact | None) -> None:
        """The section with its centroid and axes."""
        view = SectionView(self.shape.section, self.shape.properties.centroid, principal)
        self.rec.figure(Figure([view], Phrase("section.caption", principal=principal is not None)))


def _parallel_axis_term(area: Exact, arm: Exact) -> Formula:
    if not arm:
        return num(0)
    return times(area, num(arm) ** 2)


def _worked_cell(formula: Formula) -> Cell:
    if isinstance(formula, Number):
        return formula
    return equation(formula, formula.value)


def _band_moment(band: Band) -> Formula:
    """Area times arm for a rectangle, an integral for a taper, and ⅔ of the half chords cubed for a circle."""
    if Y in band.plain.symbols:
        terms: list[Formula] = [Integral(times(num(Y) - band.axis, band.plain), Y, band.bottom, band.top)]
    else:
        terms = [
            times(band.plain, band.top - band.bottom, signed((band.top + band.bottom) / 2 - band.axis, band.given))
        ]
    for arc in band.arcs:
        low, high = (num(arc.half_chord(y, band.given)) for y in (band.bottom, band.top))
        cubes = add(times(sign, chord**3) for sign, chord in ((1, low), (-1, high)) if chord.value)
        area = arc.primitives(band.top, band.given)[0] - arc.primitives(band.bottom, band.given)[0]
        terms += [times(arc.weight, ratio(2, 3), cubes), times(area, signed(arc.centre - band.axis, band.given))]
    return add(terms)
