"""The torsion constant of a section, and its greatest shear stress under a torque."""

from __future__ import annotations

from collections import Counter

from stepsolver.algebra.exact import PI, Exact, total
from stepsolver.model.geometry import X
from stepsolver.model.units import AREA, INERTIA, LENGTH, Dimension
from stepsolver.steps.formula import Formula, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.sources import mistakable
from stepsolver.subjects.sections.twisted import Cell, Oblong, Plates, Round, Twisted, Wall
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.lines import lettered


class Torsion:
    """`shape` is in the problem's units, and `index` goes on the symbols. It may have the J of a section `like` it."""

    def __init__(self, calc: Calculation, shape: Twisted, *index: str, like: Torsion | None = None) -> None:
        self.calc, self.shape, self._index = calc, shape, index
        self.kind = type(shape).__name__.lower()
        self.results: list[Result] = []
        self.constant: Result = self._find("J", calc.use(like.constant) if like else self._constant(), INERTIA)

    def _find(self, letter: str, formula: Formula, dimension: Dimension, *index: str) -> Result:
        name = self.calc.names(letter, *filter(None, [",".join((*index, *self._index))]))
        self.results.append(self.calc.find(name, formula, dimension, link="fit"))
        return self.results[-1]

    def _size(self, name: str, value: Exact) -> Formula:
        return self.calc.datum(name, value, LENGTH)

    def _coefficient(self, number: int) -> Formula:
        assert isinstance(self.shape, Oblong)
        return lettered(f"c_{number}", self.calc.units.number(self.shape.coefficients[number - 1]))

    def _constant(self) -> Formula:
        shape = self.shape
        if isinstance(shape, Round):
            sizes = (
                [self._size("d_o", shape.outer), self._size("d_i", shape.inner)]
                if shape.inner
                else [self._size("d", shape.outer)]
            )
            outer, *inner = (mistakable(size, "radius_in_J", size.value / 2) ** 4 for size in sizes)
            return times(PI, outer - inner[0] if inner else outer) / mistakable(num(32), "I_for_J", num(64).value)
        if isinstance(shape, Oblong):
            return times(self._coefficient(2), self._size("a", shape.long), self._size("b", shape.short) ** 3)
        counted = [
            (count, self.calc.number(wall.length, LENGTH), self.calc.number(wall.thickness, LENGTH))
            for wall, count in Counter(shape.walls).items()
        ]
        if isinstance(shape, Plates):
            cubes = add(times(count, width, thickness**3) for count, width, thickness in counted)
            return lettered(Phrase("torsion.sum_of_cubes"), cubes) / 3
        shares = add(times(count, length / thickness) for count, length, thickness in counted)
        return times(4, self.calc.use(self._enclosed(shape)) ** 2) / lettered(Phrase("torsion.sum_of_shares"), shares)

    def _enclosed(self, cell: Cell) -> Result:
        """A_m, inside the mid-line."""
        corners, walls = cell.corners, cell.walls
        area = total(first.cross(second) for first, second in zip(corners, [*corners[1:], corners[0]], strict=True)) / 2
        formula = self.calc.number(area, AREA)
        if (
            len(walls) == 4
            and area == walls[0].length * walls[1].length
            and (walls[0], walls[1]) == (walls[2], walls[3])
        ):
            sides = []
            for name, (wall, across) in {"b": walls[:2], "h": walls[1::-1]}.items():
                whole = self._size(name, wall.length + across.thickness)
                thickness = self._size(
                    "t" if wall.thickness == across.thickness else f"t_{name.replace('b', 'w').replace('h', 'f')}",
                    across.thickness,
                )
                sides.append(
                    self.calc.use(self._find(name, whole - mistakable(thickness, "outer_area", 0 * area), LENGTH, "m"))
                )
            formula = times(*sides)
        return self._find("A", formula, AREA, "m")

    def record(self, explained: bool = True) -> None:
        """The lines that are needed. The theory is `explained` with the first section of its kind."""
        words = Phrase(f"torsion.{self.kind}_constant") if explained else None
        if isinstance(self.shape, Oblong):
            first, second = (self.calc.units.number(each) for each in self.shape.coefficients)
            ratio = self.calc.units.number(self.shape.long / self.shape.short)
            self.calc.giving(self.constant, self.topic).step(
                "torsion", Phrase("torsion.oblong_constant", ratio=ratio, first=first, second=second)
            )
            words = None
        self.calc.show("torsion", words, self.results)

    @property
    def topic(self) -> str:
        """What a stress rests on, besides the symbols in it."""
        return f"coefficients of {self.constant.name}"

    @property
    def governing(self) -> Wall:
        """The wall with the greatest stress: the thinnest of a cell, and the thickest of open plates."""
        assert isinstance(self.shape, Cell | Plates)
        choose = min if isinstance(self.shape, Cell) else max
        return choose(self.shape.walls, key=lambda wall: wall.thickness.at(self.calc.given.sample))

    def in_wall(self, torque: Formula, thickness: Formula) -> Formula:
        """Bredt's formula."""
        return torque / times(mistakable(num(2), "bredt_two", num(1).value), self.calc.use(self.results[-2]), thickness)

    def stress(self, torque: Formula, x: Exact | None = None, inside: bool = False) -> Formula:
        """The greatest; or that `inside` a tube. On a taper, at the place `x`."""
        shape, constant = self.shape, self.calc.use(self.constant)
        if isinstance(shape, Oblong):
            return torque / times(self._coefficient(1), self._size("a", shape.long), self._size("b", shape.short) ** 2)
        if not isinstance(shape, Round):
            alike = len({wall.thickness for wall in shape.walls}) == 1
            thickness = self._size(
                "t" if alike else "t_min" if isinstance(shape, Cell) else "t_max", self.governing.thickness
            )
            return self.in_wall(torque, thickness) if isinstance(shape, Cell) else times(torque, thickness) / constant
        diameter, name = (shape.inner, "r_i") if inside else (shape.outer, "r_o" if shape.inner else "r")
        if x is not None and X in self.constant.value.symbols:
            here = self.calc.datum("J", self.constant.value.subs({X: x}), INERTIA)
            return times(torque, self._size(name, diameter.subs({X: x}) / 2)) / here
        radius = self._size(name, diameter / 2)
        return times(torque, mistakable(radius, "diameter_in_tau", 2 * radius.value)) / constant
