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
    HALF,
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
from stepsolver.subjects.sections.geometry import Properties, edges, extent, part_properties, section_properties
from stepsolver.subjects.sections.model import Circle, Part, Polygon, Profile, Section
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
        centre = self.properties.centroid[axis]
        return add([place, -Known(self.names("xy"[axis], "C"), centre)]) if centre else num(place)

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


def _sizes(part: Polygon, given: Assumptions) -> tuple[Formula, Formula] | None:
    """Width and height, if the part is a rectangle or a triangle with a level side."""
    base = next((b.x - a.x for a, b in edges(part) if a.y == b.y), None)
    rise = next((b.y - a.y for a, b in edges(part) if a.y != b.y), ZERO)
    if part.kind == "polygon" or base is None:
        return None
    return num(base * (given.sign(base) or 1)), num(rise * (given.sign(rise) or 1))


def own_formulas(part: Part, given: Assumptions) -> tuple[Formula, Formula, Formula]:
    """The textbook formulas for a part's area, and its second moments about its own centroid."""
    exactly, sign = part_properties(part), -1 if part.hole else 1
    area, ix, iy = (num(value * sign) for value in (exactly.area, exactly.ix, exactly.iy))
    if isinstance(part, Polygon) and (sizes := _sizes(part, given)):
        b, h = sizes
        if part.kind == "rectangle":
            area, ix, iy = times(b, h), times(b, h**3) / 12, times(h, b**3) / 12
        else:
            area, ix = times(HALF, b, h), times(b, h**3) / 36
    elif isinstance(part, Polygon):
        area = times(HALF, add(signed(a.cross(b), given) for a, b in edges(part)))
    elif isinstance(part, Circle) and part.bulge is None:
        area, ix = times(PI, num(part.diameter) ** 2) / 4, times(PI, num(part.diameter) ** 4) / 64
        iy = ix
    elif isinstance(part, Circle):
        d = num(part.diameter)
        area, along = times(PI, d**2) / 8, times(PI, d**4) / 128
        across = along - d**4 / times(18, PI)
        ix, iy = (across, along) if part.bulge and part.bulge.y else (along, across)
    else:
        area = Integral(num(part.width), Y, part.bottom, part.top)
        ix = Integral(times((num(Y) - exactly.centroid.y) ** 2, part.width), Y, part.bottom, part.top)
        iy = Integral(num(part.width) ** 3 / 12, Y, part.bottom, part.top)
    return times(sign, area), times(sign, ix), times(sign, iy)


class SectionWork:
    """Records a shape's properties. `file` takes each answer, in the units of `rec`."""

    def __init__(self, rec: Recorder, shape: Shape, file: Callable[[str, Answer, bool], None]) -> None:
        self.rec, self.shape, self.file = rec, shape, file
        self.parts = shape.section.parts
        self.each = [part_properties(part) for part in self.parts]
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
        rec, whole, each = self.rec, self.shape.properties, self.each
        for number, part in enumerate(self.parts):
            if isinstance(part, Profile):
                first = Integral(times(Y, part.width), Y, part.bottom, part.top)
                label = labels.named(rec.names("y", number + 1))
                lines = [
                    equation(
                        label,
                        times(ratio(1, each[number].area * (-1 if part.hole else 1)), first),
                        each[number].centroid.y,
                        dimension=LENGTH,
                    )
                ]
                rec.step("integration", Phrase("section.profile", number=number + 1, width=num(part.width)), lines)
        moments = [total(part.area * part.centroid[axis] for part in each) for axis in (0, 1)]
        size, x, y = letters("A_i x_i y_i")
        columns = {size: AREA, x: LENGTH, y: LENGTH, times(size, x): VOLUME, times(size, y): VOLUME}
        header = [Phrase("section.parts"), *(self._head(*column) for column in columns.items())]
        rows = self._rows(
            lambda n: [
                equation(self.formulas[n][0], each[n].area),
                *map(num, each[n].centroid),
                *map(num, each[n].centroid.times(each[n].area)),
            ]
        )
        footer = [Phrase("work.sum"), num(whole.area), None, None, *map(num, moments)]
        if each[1:]:
            rec.step(
                "centroid",
                Phrase(
                    "section.divide", holes=any(part.hole for part in self.parts), presumed=self.shape.section.presumed
                ),
                table=Table(header, rows, footer, [None, *columns]),
            )
        area = add(
            Term(f[0], PartTerm(part, n + 1, "area"))
            for n, (part, f) in enumerate(zip(self.parts, self.formulas, strict=True))
        )
        lines = [self._line("area", rec.names("A"), AREA, *([area] if len(each) < 5 else []), whole.area)]
        for axis, name in enumerate("xy"):
            working = [num(moments[axis]) / self.shape.area] if each[1:] else []
            lines.append(self._line(f"centroid.{name}", rec.names(name, "C"), LENGTH, *working, whole.centroid[axis]))
        rec.step("centroid", Phrase("section.centroid", single=not each[1:]), lines)

    def record_second_moment(self, axis: int) -> None:
        """About the horizontal axis for 0, the vertical one for 1."""
        rec, whole, each, name = self.rec, self.shape.properties, self.each, "xy"[axis]
        arms = [part.centroid[1 - axis] - whole.centroid[1 - axis] for part in each]
        own = [formulas[1 + axis] for formulas in self.formulas]
        moved = [times(part.area, num(arm) ** 2) if arm else num(0) for part, arm in zip(each, arms, strict=True)]
        shifted = [times(part.area, self.shape.from_centroid(part.centroid[1 - axis], 1 - axis) ** 2) for part in each]
        terms = [
            Term(
                Captioned(labels.number(formula.value), formula) if each[1:] else formula, PartTerm(part, number, role)
            )
            for number, (part, *pair) in enumerate(zip(self.parts, own, shifted, strict=True), 1)
            for role, formula in zip((f"own_{name}", "parallel"), pair, strict=True)
            if formula.value
        ]
        line = self._line(f"I{name}", rec.names("I", name), INERTIA, add(terms), whole.iy if axis else whole.ix)
        if each[1:]:
            header = [
                Phrase("section.parts"),
                self._head(Phrase("section.own", axis=name), INERTIA),
                self._head(Phrase("section.arm", axis="yx"[axis]), LENGTH),
                self._head(Phrase("section.moved"), INERTIA),
            ]
            rows = self._rows(lambda n: [worked_cell(own[n]), num(arms[n]), worked_cell(moved[n])])
            footer: list[Cell] = [
                Phrase("work.sum"),
                num(total(f.value for f in own)),
                None,
                num(total(f.value for f in moved)),
            ]
            # The last column is the parallel-axis term of the line that follows.
            claims = (Assertion(cell.value, term.value) for cell, term in zip(moved, shifted, strict=True))
            rec.step(
                "second_moment",
                Phrase("section.parallel_axis", axis=name).claiming(*claims),
                table=Table(header, rows, footer),
            )
        rec.step("second_moment", None if each[1:] else Phrase("section.own_axis", axis=name), [line])

    def record_principal(self) -> Exact | None:
        """Returns the angle to the first principal axis, if that is not x or y."""
        rec, whole = self.rec, self.shape.properties
        arms = [part.centroid.minus(whole.centroid) for part in self.each]
        terms = [
            t
            for part, arm in zip(self.each, arms, strict=True)
            for t in (num(part.ixy), times(part.area, arm.x, arm.y))
        ]
        line = self._line("Ixy", rec.names("I", "xy"), INERTIA, add(terms), whole.ixy, shown=bool(whole.ixy))
        rec.step("second_moment", Phrase("section.product", zero=not whole.ixy), [line])
        if not whole.ixy:
            if (order := self.shape.given.sign(whole.ix - whole.iy)) is not None:
                for key, value in zip(("I1", "I2"), (whole.ix, whole.iy)[:: order or 1], strict=True):
                    self.file(key, Answer(value, INERTIA, rec.names("I", key[1]), source=value), False)
                turn = exact(90 if order < 0 else 0)
                self.file("angle", Answer(turn, ANGLE, rec.names("alpha", 1), source=turn), False)
            return None
        mean, half = add([whole.ix, whole.iy]) / 2, add([whole.ix, -num(whole.iy)]) / 2
        radius = Radical(half**2 + num(whole.ixy) ** 2)
        lines = [
            self._line(f"I{n}", rec.names("I", n), INERTIA, f, f.value)
            for n, f in ((1, mean + radius), (2, mean - radius))
        ]
        tangent = add([whole.ix, -num(lines[0].result)]) / whole.ixy
        angle = applied(sp.atan, tangent.value) * 180 / PI
        ix, first, ixy = letters("I_x I_1 I_xy")
        rule = instance((ix - first) / ixy, {ix: whole.ix, first: lines[0].result, ixy: whole.ixy})
        label = Phrase("section.tangent", name=rec.names("alpha", 1)).standing_for(applied(sp.tan, angle * PI / 180))
        lines.append(equation(label, rule, tangent, tangent.value))
        lines.append(
            equation(
                labels.named(rec.names("alpha", 1)).standing_for(angle),
                angle,
                dimension=ANGLE,
                link="then",
                sense="ccw",
            )
        )
        self.file("angle", Answer(angle, ANGLE, rec.names("alpha", 1), "ccw"), True)
        rec.step("principal_axes", Phrase("section.principal"), lines)
        return angle

    def record_moduli(self) -> None:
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
        rec, bands, name = self.rec, self.shape.bands, self.rec.names(self.rec.notation.first_moment)
        if bands is None:
            rec.remark("section.undecided")
            return
        lines = []
        for band in bands:
            formula = add([band.above, _band_moment(band)])
            check = "first-moment" if band is bands[-1] else None
            result = ZERO if check else band.first_moment(band.bottom)
            note = Phrase("section.at_centroid") if band.bottom == band.axis else None
            lines.append(
                equation(
                    Phrase("label.function", name=name, argument=num(band.bottom), primes=0),
                    formula,
                    result,
                    dimension=VOLUME,
                    check=check,
                    note=note,
                )
            )
            if note:
                self.file(
                    "S.max",
                    Answer(result, VOLUME, Phrase("label.extreme", name=name, word="max"), source=formula.value),
                    True,
                )
        rec.step(
            "first_moment", Phrase("section.first_moment", name=name, round=any(band.arcs for band in bands)), lines
        )

    def record_picture(self, principal: Exact | None) -> None:
        view = SectionView(self.shape.section, self.shape.properties.centroid, principal)
        self.rec.figure(Figure([view], Phrase("section.caption", principal=principal is not None)))


def worked_cell(formula: Formula) -> Cell:
    return formula if isinstance(formula, Number) else equation(formula, formula.value)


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
