"""The value of a student's formula."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import sympy as sp

from stepsolver.algebra.exact import ONE, PI, Exact, exact, fraction, total
from stepsolver.algebra.generators import named
from stepsolver.errors import ProblemError
from stepsolver.marking.script.arithmetic import Tree
from stepsolver.model.units import Units
from stepsolver.reading.expression import PRODUCTS, Operations
from stepsolver.reading.units import Unit

# How far a division reaches in a/b(c) or a/b*c: as in print, over all that follows, or over the next factor alone.
USUAL, FAR, NEAR = DIVISIONS = ("usual", "far", "near")
_LARGEST_IN_RADIANS = 1.6
_SIGNS = {"+": 1, "-": -1}


def in_units(unit: Unit, units: Units) -> Exact:
    """One `unit` in those units, with angles in radians."""
    if unit.kind == "angle":
        return (PI / 180).as_rounded()
    return units.per_si(unit.size, unit.force, unit.length)


@dataclass
class Evaluation:
    """Units are passed over unless there are `units` to convert to. `changes` replace parts of the tree.

    Macaulay's ⟨u⟩ⁿ is H·uⁿ. `steps` gathers each such H with its u.
    """

    text: str
    names: Callable[[str], Exact]
    units: Units | None = None
    division: str = USUAL
    changes: Mapping[Tree, Exact] = field(default_factory=dict)
    steps: dict[sp.Symbol, Exact] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.operations = Operations(self.text)

    def of(self, tree: Tree) -> Exact:
        try:
            return self._value(tree)
        except ZeroDivisionError:
            raise ProblemError(f"'{self.text}' divides by zero.", "Correct the expression.") from None
        except (ArithmeticError, ValueError):
            raise ProblemError(f"'{self.text}' has no real value.", "Correct the expression.") from None

    def _value(self, tree: Tree) -> Exact:
        if tree in self.changes:
            return self.changes[tree]
        match tree.kind:
            case "number":
                return fraction(tree.number.numerator, tree.number.denominator)
            case "name":
                return self.names(tree.text)
            case "sum":
                terms = (self._value(part) * _SIGNS[sign] for sign, part in zip(tree.joints, tree.parts, strict=True))
                return self.operations.bounded(total(terms))
            case "product":
                return self._product(tree)
            case "power":
                return self._power(tree.parts[0], self._value(tree.parts[1]))
            case "bracket":
                return self._power(tree, ONE)
            case "measured" if tree.unit and self.units:
                return self._value(tree.parts[0]) * in_units(tree.unit, self.units)
            case "function":
                return self._function(tree.text, tree.parts[0])
            case "size":
                return self.operations.function("abs", self._value(tree.parts[0]))
        return self._value(tree.parts[0])

    def _power(self, base: Tree, power: Exact) -> Exact:
        if base.kind != "bracket":
            return self.operations.raised(self._value(base), power)
        inside = self._value(base.parts[0])
        if float(power.at({})) < 0 or (not inside.symbols and float(inside) < 0):
            return exact(0)
        value = self.operations.raised(inside, power)
        if not inside.symbols:
            return value
        step = named(f"H__{inside}", positive=True)
        self.steps[step] = inside
        return exact(step) * value

    def _product(self, tree: Tree) -> Exact:
        """`PL^3/3EI` has 3EI below the line; a space ends that, and `1/2(3)` is a half of 3."""
        value, below = ONE, False
        for place, (joint, part) in enumerate(zip(tree.joints, tree.parts, strict=True)):
            if joint == "/" or self.division == NEAR:
                below = joint == "/"
            elif below and self.division == USUAL:
                plain = tree.joints[place - 1] == "/" and place == 2 and all(p.kind == "number" for p in tree.parts[:2])
                stiffness = "".join(each.text[:2] for each in tree.parts[place : place + 2]).startswith(PRODUCTS)
                below = (joint == "" and not plain) or (joint != "*" and (stiffness or part.text == "I"))
            if below:
                value /= self._value(part)
            else:
                value *= self._value(part)
            value = self.operations.bounded(value)
        return value

    def _function(self, name: str, argument: Tree) -> Exact:
        if name not in ("sin", "cos", "tan"):
            result = self.operations.function(name, self._value(argument))
        else:
            angle = Evaluation(self.text, self.names, None, self.division, self.changes)._value(argument)
            kinds = {part.unit.kind for part in argument.walk() if part.unit}
            in_radians = "rotation" in kinds or any(
                part.text == "pi" or part.kind == "function" for part in argument.walk()
            )
            small = not angle.symbols and abs(float(angle)) < _LARGEST_IN_RADIANS and not float(angle).is_integer()
            if "angle" in kinds or not (in_radians or small):
                angle = angle * PI / 180
            result = self.operations.function(name, angle)
        if result.symbols or result.rational is not None:
            return result
        return result.as_rounded()


def doubt(number: Tree) -> Exact:
    """Half a unit of its last digit, if a number looks rounded: 36.67, 0.33 and 1743 do, but not 2.5 or 20."""
    whole = "." not in number.text
    significant, zeros = number.digits, 0
    if whole:
        significant, zeros = len(number.text.strip("0")), len(number.text) - len(number.text.rstrip("0"))
    if significant < 2 or (significant == 2 and (whole or number.text.endswith("5"))):
        return exact(0)
    half = number.last_place * 10**zeros / 2
    return fraction(half.numerator, half.denominator)
