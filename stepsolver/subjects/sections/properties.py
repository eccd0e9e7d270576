"""The working for a section's area, centroid, second moments and moduli. Each is printed only if it is needed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions, UndecidedError
from stepsolver.algebra.exact import PI, Exact, applied, exact, total
from stepsolver.model.geometry import RIGHT, UP, Y
from stepsolver.model.keys import Key
from stepsolver.model.style import Names
from stepsolver.model.units import ANGLE, AREA, INERTIA, LENGTH, VOLUME, Dimension
from stepsolver.steps.formula import (
    Captioned,
    Formula,
    Integral,
    Known,
    Number,
    Radical,
    Sum,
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
from stepsolver.steps.rules import instance, letter, letters
from stepsolver.steps.step import Cell, Equation, Table, equation, worked
from stepsolver.subjects.sections.bands import Band, bands_of
from stepsolver.subjects.sections.geometry import Properties, extent, levels, part_properties, section_properties
from stepsolver.subjects.sections.model import Part, Profile, Rolled, Section
from stepsolver.subjects.sections.part_formulas import own_formulas
from stepsolver.subjects.sections.pictures import SectionView
from stepsolver.subjects.sections.profile_data import record_profile_data
from stepsolver.subjects.sections.symmetry import is_symmetric
from stepsolver.working import labels

_TABLE_OF_AREAS = "table of areas"
_PRINCIPAL = ("I1", "I2", "angle")


def topics(*keys: str) -> list[Key]:
    """A step of a section goes by the keys of the answers that it finds."""
    return [Key.of_the_whole(key) for key in keys]


@dataclass(frozen=True, eq=False)
class Shape:
    """A section with all that stresses need."""

    section: Section
    given: Assumptions
    names: Names

    @cached_property
    def properties(self) -> Properties:
        return section_properties(self.section)

    def axis(self, number: int) -> str:
        """The letter of the horizontal axis (0) or the vertical (1)."""
        return (self.names.notation.section_axis, "y")[number]

    def centroid_name(self, axis: int) -> sp.Symbol:
        return self.names(self.axis(axis), self.names.notation.centroid)

    @property
    def inertia(self) -> Known:
        return Known(self.names("I", self.names.notation.about("x")), self.properties.ix)

    @property
    def sideways_inertia(self) -> Known:
        return Known(self.names("I", self.names.notation.about("y")), self.properties.iy)

    @property
    def product_of_area(self) -> Known:
        return Known(self.names("I", self.names.notation.about("xy")), self.properties.ixy)

    @property
    def determinant(self) -> Formula:
        """I_x·I_y - I_xy², the divisor of the general bending formula."""
        return self.inertia * self.sideways_inertia - self.product_of_area**2

    @property
    def area(self) -> Known:
        return Known(self.names("A"), self.properties.area)

    def modulus(self, side: str) -> Known:
        """W = I_x/c for the "top" or the "bottom" fibre."""
        return Known(self.names("W", side), self.properties.ix / self.reach(side).value)

    def reach(self, side: str) -> Formula:
        """The distance from the centroid to that fibre."""
        if side == "top":
            return self.from_centroid(self.fibres[1])
        return termwise(self.from_centroid(self.fibres[0]), -1)

    def distance_to(self, height: Exact) -> Formula:
        """From the centroid, with the greater of the two heights written first."""
        rise = self.from_centroid(height)
        if self.given.sign(rise.value) != -1:
            return rise
        drop = termwise(rise, -1)
        return add(drop.parts[::-1]) if isinstance(drop, Sum) else drop

    @cached_property
    def symmetric(self) -> tuple[bool, ...]:
        """Whether symmetry fixes x_C, and whether it fixes y_C."""
        return tuple(is_symmetric(self.section, self.properties.centroid, axis) for axis in (0, 1))

    def from_centroid(self, place: Exact | Formula, axis: int = 1) -> Formula:
        """y - y_C, or x - x_C for `axis` 0."""
        centre = self.properties.centroid[axis]
        if not centre:
            return num(place)
        return add([place, -Known(self.centroid_name(axis), centre)])

    @cached_property
    def fibres(self) -> tuple[Exact, Exact]:
        """The heights of the bottom and the top."""
        return extent(self.section, self.given)

    @cached_property
    def bands(self) -> list[Band] | None:
        """None if the symbols leave the order of the corners and the centroid open, or the widths do not give S."""
        try:
            bands = bands_of(self.section, self.properties.centroid.y, self.given)
        except UndecidedError:
            return None
        if self.section.materials or (self.section.is_rolled and bands[-1].first_moment(bands[-1].bottom)):
            return None
        return bands


@dataclass(frozen=True)
class PartTerm:
    """What a term stands for: a part's area, its own second moment, or its parallel-axis term."""

    part: Part
    number: int
    role: str


def part_label(number: int, part: Part) -> Phrase:
    designation = part.designation if isinstance(part, Rolled) else ""
    return Phrase("section.part", number=number, kind=part.kind, hole=part.hole, name=part.name or designation)


class SectionWork:
    """Records a shape's properties. `file` takes each answer, in the units of `rec`."""

    def __init__(self, rec: Recorder, shape: Shape, file: Callable[[str, Answer, bool], None]) -> None:
        self.rec, self.shape, self.file = rec, shape, file
        self.parts = shape.section.parts
        self.composite = len(self.parts) > 1
        self.tabulated = shape.section.is_rolled and not self.composite
        self.by_part = [part_properties(part) for part in self.parts]
        self.formulas = [own_formulas(part, shape.given) for part in self.parts]

    def line(
        self, key: str, symbol: sp.Symbol, dimension: Dimension, *sides: Formula | Exact | Phrase, shown: bool = True
    ) -> Equation:
        line = equation(symbol, *sides, dimension=dimension, defines=symbol)
        self.rec.let(symbol, line.result)
        self.file(key, Answer(line.result, dimension, symbol), shown)
        return line

    def head(self, label: Formula | Phrase, dimension: Dimension) -> Phrase:
        numeric = not self.shape.properties.ix.symbols
        return Phrase("section.column", label=label, dimension=dimension if numeric else None)

    def rows(self, cells: Callable[[int], Sequence[Cell]]) -> list[list[Cell]]:
        return [[part_label(n + 1, part), *cells(n)] for n, part in enumerate(self.parts)]

    def record_centroid(self) -> None:
        """A = ΣAᵢ, x_C = ΣAᵢ·xᵢ / A and y_C = ΣAᵢ·yᵢ / A, where symmetry does not give them."""
        rec, shape = self.rec, self.shape
        axes = [axis for axis in (0, 1) if not shape.symmetric[axis]]
        for number, (part, own) in enumerate(zip(self.parts, self.by_part, strict=True), 1):
            if isinstance(part, Profile) and 1 in axes:
                self._record_profile_centroid(number, part, own)
        if self.composite:
            record_profile_data(rec, self.parts, (shape.axis(0), shape.axis(1)))
        tabulated = self.composite and bool(axes or len(self.parts) > 4)
        if tabulated:
            division = Phrase("section.divide", presumed=shape.section.presumed, **self._kinds(), **self._origin(axes))
            rec.if_needed(_TABLE_OF_AREAS).step("centroid", division, table=self._centroid_table(axes))
        area = self.line("area", rec.names("A"), AREA, *self._area_working(tabulated), shape.properties.area)
        words = None if tabulated else Phrase("section.area", holes=self._kinds()["holes"], tabulated=self.tabulated)
        rec.if_needed(*topics("area")).resting_on(_TABLE_OF_AREAS).step("centroid", words, [area])
        if not axes:
            x, y = (self._coordinate(axis) for axis in (0, 1))
            both = rec.if_needed(*topics("centroid.x", "centroid.y"))
            both.step("centroid", Phrase("section.symmetry", axis=None), [x, replace(y, link="and")])
            return
        for axis in sorted((0, 1), key=lambda axis: shape.symmetric[axis]):
            phrase = None
            if shape.symmetric[axis]:
                phrase = Phrase("section.symmetry", axis="xy"[axis])
            elif not self.composite and axis == axes[0]:
                phrase = Phrase("section.centroid", **self._kinds())
            needed = rec.if_needed(*topics(f"centroid.{'xy'[axis]}")).resting_on(*[_TABLE_OF_AREAS] * (axis in axes))
            needed.step("centroid", phrase, [self._coordinate(axis)])

    def state_origin(self) -> None:
        """For a question that asks where the centroid is."""
        self.rec.for_the_question(Phrase("section.origin", **self._origin((0, 1)), centred=self._centred()))

    def _centred(self) -> list[bool]:
        """For x and for y, whether it is measured from an axis of symmetry."""
        return [self.shape.symmetric[axis] and not self.shape.properties.centroid[axis] for axis in (0, 1)]

    def _kinds(self) -> dict[str, bool]:
        kinds = {part.kind for part in self.parts}
        holes = any(part.hole for part in self.parts)
        return {"holes": holes} | {
            kind: kind in kinds for kind in ("half_circle", "quarter_circle", "triangle", "rolled")
        }

    def _origin(self, axes: Sequence[int]) -> dict[str, bool]:
        """Whether x and y are tabulated, and are measured from the left and the bottom edge."""
        edges = {}
        for name, axis, direction in (("from_left", 0, RIGHT), ("from_bottom", 1, UP)):
            signs = {self.shape.given.sign(level) for part in self.parts for level in levels(part, direction)}
            edges[name] = axis in axes and signs == {0, 1}
        return edges

    def _coordinate(self, axis: int) -> Equation:
        shape, name = self.shape, "xy"[axis]
        working: list[Formula | Phrase] = []
        if self.composite and not shape.symmetric[axis]:
            quotient = num(self._first_moment(axis)) / shape.area
            working = [Phrase("section.centroid_rule", axis=shape.axis(axis)).standing_for(quotient), quotient]
        symbol = shape.centroid_name(axis)
        return self.line(f"centroid.{name}", symbol, LENGTH, *working, shape.properties.centroid[axis])

    def _first_moment(self, axis: int) -> Exact:
        return total(part.area * part.centroid[axis] for part in self.by_part)

    def _record_profile_centroid(self, number: int, part: Profile, own: Properties) -> None:
        """y = (1/A)·∫ y·b dy."""
        first_moment = Integral(times(Y, part.width), Y, part.bottom, part.top)
        label = labels.named(self.rec.names("y", number))
        line = equation(label, times(ratio(1, own.area * part.sign), first_moment), own.centroid.y, dimension=LENGTH)
        phrase = Phrase("section.profile", number=number, width=num(part.width))
        self.rec.if_needed(self.shape.centroid_name(1), *topics("centroid.y")).step("integration", phrase, [line])

    def _centroid_table(self, axes: Sequence[int]) -> Table:
        def cells(n: int) -> list[Cell]:
            area, places = self.by_part[n].area, [self.by_part[n].centroid[axis] for axis in axes]
            return [equation(self.formulas[n].area, area), *map(num, places), *(num(area * each) for each in places)]

        area, places = letter("A_i"), [letter(f"{self.shape.axis(axis)}_i") for axis in axes]
        columns = {area: AREA} | dict.fromkeys(places, LENGTH) | {times(area, place): VOLUME for place in places}
        header = [Phrase("section.parts"), *(self.head(*column) for column in columns.items())]
        footer: list[Cell] = [Phrase("work.sum"), num(self.shape.properties.area), *(None for _ in axes)]
        footer += [num(self._first_moment(axis)) for axis in axes]
        return Table(header, self.rows(cells), footer, [None, *columns])

    def _area_working(self, tabulated: bool) -> list[Formula]:
        """The sum of the parts; by its name, where the table has it."""
        area = add(Term(self.formulas[n].area, PartTerm(part, n + 1, "area")) for n, part in enumerate(self.parts))
        if tabulated:
            return [Captioned(Phrase("section.area_rule"), area)]
        return [area]

    def record_second_moment(self, axis: int) -> None:
        """I_x = ΣI_xi + ΣAᵢ·(yᵢ - y_C)² for `axis` 0, and likewise I_y for 1."""
        whole, name, across = self.shape.properties, "xy"[axis], 1 - axis
        symbol = self.rec.names("I", self.rec.notation.about(name))
        rec = self.rec.if_needed(symbol, *topics(f"I{name}"))
        if axis == 0:
            own, inertia = [formulas.ix for formulas in self.formulas], whole.ix
        else:
            own, inertia = [formulas.iy for formulas in self.formulas], whole.iy
        parallel = [
            times(part.area, self.shape.from_centroid(part.centroid[across], across) ** 2) for part in self.by_part
        ]
        own_sum, moved_sum = self._sum(own, f"own_{name}"), self._sum(parallel, "parallel")
        if not any(term.value for term in parallel):
            phrase = Phrase("section.own_axis", axis=name, composite=self.composite, tabulated=self.tabulated)
            rec.step("second_moment", phrase, [self.line(f"I{name}", symbol, INERTIA, own_sum, inertia)])
            return
        self._record_parallel_axis_table(rec, axis, own, parallel)
        sums = add(Captioned(labels.number(column.value), column) for column in (own_sum, moved_sum))
        rule = Phrase("section.inertia_rule", axis=self.shape.axis(axis)).standing_for(sums)
        line = self.line(f"I{name}", symbol, INERTIA, rule, sums, inertia)
        rec.resting_on(*topics(f"centroid.{'xy'[across]}")).step("second_moment", None, [line])

    def _sum(self, formulas: Sequence[Formula], role: str) -> Formula:
        """Over the parts, each term with what it stands for."""
        pairs = enumerate(zip(self.parts, formulas, strict=True), 1)
        return add(Term(formula, PartTerm(part, number, role)) for number, (part, formula) in pairs if formula.value)

    def _record_parallel_axis_table(
        self, rec: Recorder, axis: int, own: Sequence[Formula], parallel: Sequence[Formula]
    ) -> None:
        """For each part: its own second moment, its arm d, and A·d²."""
        name, across = "xy"[axis], 1 - axis
        arms = [part.centroid[across] - self.shape.properties.centroid[across] for part in self.by_part]
        moved = [parallel_axis_term(part.area, arm) for part, arm in zip(self.by_part, arms, strict=True)]
        header = [
            Phrase("section.parts"),
            self.head(Phrase("section.own", axis=self.shape.axis(axis)), INERTIA),
            self.head(Phrase("section.arm", axis=self.shape.axis(across)), LENGTH),
            self.head(Phrase("section.moved"), INERTIA),
        ]
        rows = self.rows(lambda n: [worked_cell(own[n]), num(arms[n]), worked_cell(moved[n])])
        own_sum, moved_sum = (num(total(formula.value for formula in column)) for column in (own, moved))
        footer: list[Cell] = [Phrase("work.sum"), own_sum, None, moved_sum]
        # The last column is the parallel-axis term of the line that follows.
        claims = [Assertion(cell.value, term.value) for cell, term in zip(moved, parallel, strict=True)]
        printed_arms = (cell for row in rows for cell in row[2:3] if isinstance(cell, Formula))
        claims += [Assertion(cell.value, arm) for cell, arm in zip(printed_arms, arms, strict=True)]
        phrase = Phrase("section.parallel_axis", axis=name).claiming(*claims)
        rec.step("second_moment", phrase, table=Table(header, rows, footer))

    def record_principal(self) -> Exact | None:
        """I_xy = Σ(I_xyi + Aᵢ·(xᵢ - x_C)(yᵢ - y_C)), and from it the principal axes.

        Returns the angle to the first principal axis, if that is not x or y.
        """
        rec, whole = self.rec, self.shape.properties
        terms = []
        for part in self.by_part:
            arm = part.centroid.minus(whole.centroid)
            terms += [num(part.ixy), times(part.area, arm.x, arm.y)]
        rule = Phrase("section.product_rule", own=any(part.ixy for part in self.by_part))
        sides: list[Formula | Phrase] = [rule.standing_for(add(terms)), add(terms)]
        if any(self.shape.symmetric) or self.tabulated:
            sides = [num(whole.ixy)]
        line = self.line(
            "Ixy", rec.names("I", rec.notation.about("xy")), INERTIA, *sides, whole.ixy, shown=bool(whole.ixy)
        )
        rec = rec.if_needed(*topics("Ixy", *_PRINCIPAL))
        if not any(self.shape.symmetric):
            rec = rec.resting_on(*topics("centroid.x", "centroid.y"))
        phrase = Phrase(
            "section.product",
            own=rule.facts["own"],
            zero=not whole.ixy,
            symmetric=any(self.shape.symmetric),
            tabulated=self.tabulated,
        )
        rec.step("second_moment", phrase, [line])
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
        if not set(topics(*_PRINCIPAL)).isdisjoint(self.rec.problem.find):
            self.rec.want(*topics("Ix", "Iy"))
        self.file("I1", Answer(major, INERTIA, names("I", "1"), source=major), False)
        self.file("I2", Answer(minor, INERTIA, names("I", "2"), source=minor), False)
        self.file("angle", Answer(angle, ANGLE, names("alpha", 1), source=angle), False)

    def _record_inclined_axes(self) -> Exact:
        """I₁,₂ = (I_x + I_y)/2 ± √(((I_x - I_y)/2)² + I_xy²) and tan α₁ = (I_x - I₁)/I_xy. Returns α₁ in degrees."""
        rec, whole = self.rec, self.shape.properties
        mean, half_difference = add([whole.ix, whole.iy]) / 2, add([whole.ix, -num(whole.iy)]) / 2
        radius = Radical(half_difference**2 + num(whole.ixy) ** 2)
        lines = [
            worked(Phrase("section.mean"), mean, dimension=INERTIA),
            worked(Phrase("section.radius"), radius, dimension=INERTIA),
        ]
        for n, formula in ((1, num(mean.value) + radius.value), (2, num(mean.value) - num(radius.value))):
            rule = Phrase("section.principal_rule", first=n == 1).standing_for(formula)
            lines.append(self.line(f"I{n}", rec.names("I", n), INERTIA, rule, formula, formula.value))
        major, alpha = lines[2].result, rec.names("alpha", 1)
        tangent = add([whole.ix, -num(major)]) / whole.ixy
        angle = applied(sp.atan, tangent.value) * 180 / PI
        ix, i1, ixy = letters(f"I_{rec.notation.about('x')} I_1 I_{rec.notation.about('xy')}")
        rule = instance((ix - i1) / ixy, {ix: whole.ix, i1: major, ixy: whole.ixy})
        label = Phrase("section.tangent", name=alpha).standing_for(applied(sp.tan, angle * PI / 180))
        lines.append(equation(label, rule, tangent, tangent.value))
        lines.append(
            equation(labels.named(alpha).standing_for(angle), angle, dimension=ANGLE, link="then", sense="ccw")
        )
        self.file("angle", Answer(angle, ANGLE, alpha, "ccw"), True)
        rec = rec.if_needed(*topics(*_PRINCIPAL)).resting_on(*topics("Ix", "Iy", "Ixy"))
        rec.step("principal_axes", Phrase("section.principal"), lines)
        return angle

    def record_moduli(self) -> None:
        """The section moduli W = I_x/c, where c is the distance from the centroid to the top or the bottom fibre."""
        rec, shape, lines = self.rec, self.shape, []
        for side in ("bottom", "top"):
            modulus, working = shape.modulus(side), shape.inertia / shape.reach(side)
            sides = [working.named(), working]
            if side == "top" and shape.symmetric[1]:
                sides = [Captioned(labels.named(rec.names("W", "bottom")), working)]
            elif shape.fibres[side == "top"]:
                sides[0] = Captioned(Phrase("section.modulus_rule", top=side == "top"), working)
            lines.append(replace(self.line(f"W.{side}", modulus.name, VOLUME, *sides, modulus.value), link="fit"))
        rec.if_needed(*topics("W.top", "W.bottom")).step("modulus", Phrase("section.moduli"), lines)
        efficiency = worked(Phrase("section.efficiency"), shape.inertia / shape.area, dimension=AREA)
        self.file("efficiency", Answer(efficiency.result, AREA, Phrase("section.efficiency")), False)
        rec.if_needed(*topics("efficiency")).step("modulus", Phrase("section.use_of_area"), [efficiency])

    def record_picture(self, principal: Exact | None) -> None:
        """The section with its centroid and axes, where they are not plain from its symmetry."""
        shape, rec = self.shape, self.rec
        if all(shape.symmetric):
            return
        if rec.answers.wanted.isdisjoint(topics(*_PRINCIPAL)):
            principal = None
        placed = tuple(not symmetric for symmetric in shape.symmetric)
        view = SectionView(shape.section, shape.properties.centroid, principal, dimensions=False, placed=placed)
        rec.checking(shape.centroid_name(int(placed[1]))).figure(
            Figure([view], Phrase("section.caption", principal=principal is not None))
        )


def parallel_axis_term(area: Exact, arm: Exact) -> Formula:
    if not arm:
        return num(0)
    return times(area, num(arm) ** 2)


def worked_cell(formula: Formula) -> Cell:
    if isinstance(formula, Number):
        return formula
    return equation(formula, formula.value)
