"""Euler's load from the differential equation, its four boundary conditions and their determinant."""

from __future__ import annotations

from collections.abc import Iterator

import sympy as sp

from stepsolver.algebra.exact import ONE, PI, Exact, exact
from stepsolver.model.units import NUMBER
from stepsolver.steps.formula import Circular, Formula, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.rules import Rule, letter
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.columns.modes import CONSTANTS, GENERAL, ZERO_AT, L, Mode, k, mode_of, z
from stepsolver.subjects.columns.pictures import ColumnView
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.lines import lettered

_EQUATION = "the equation of a column"
_LETTERS = {symbol: letter(symbol.name) for symbol in (*CONSTANTS, k, L, z)}


def _written(expression: sp.Expr) -> Formula:
    if expression in _LETTERS:
        return _LETTERS[expression]
    if expression.is_Add:
        return add(map(_written, sorted(expression.args, key=_place_in_a_sum)))
    if expression.is_Mul:
        return times(*map(_written, sorted(expression.args, key=_place_in_a_product)))
    if expression.is_Pow:
        return _written(expression.base) ** int(expression.exp)
    if expression.is_Function:
        return Circular(expression.func.__name__, _written(expression.args[0]))
    return num(exact(expression))


def _place_in_a_product(factor: sp.Expr) -> list[bool]:
    return [not factor.is_number, *(factor.as_base_exp()[0] != symbol for symbol in _LETTERS)]


def _place_in_a_sum(term: sp.Expr) -> list[bool]:
    return [*(not term.has(each) for each in CONSTANTS), term.could_extract_minus_sign(), not term.has(sp.sin)]


def _values(mode: Mode) -> dict[Formula, Exact]:
    return {_LETTERS[symbol]: exact(value) for symbol, value in mode.sample.items()}


def _holds(mode: Mode, *sides: Formula | int, lead: Phrase | None = None, link: str = "row") -> Equation:
    """A line in letters, which the mode must satisfy."""
    return equation(Rule(*sides).serves(_values(mode)), lead=lead, link=link)


def record_equation(calc: Calculation) -> None:
    """The differential equation and its general solution, which is tested in it with any constants."""
    sample = {k: sp.S(2), z: sp.pi / 12} | {constant: sp.S(number) for number, constant in enumerate(CONSTANTS, 2)}
    deflection, curvature, fourth = (letter("w", Phrase("column.derivative", order=order)) for order in (0, 2, 4))
    load, stiffness = letter("P"), letter("EI")
    values = {_LETTERS[symbol]: exact(value) for symbol, value in sample.items()} | {
        load: exact(12),
        stiffness: exact(3),
    }
    for name, order in ((deflection, 0), (curvature, 2), (fourth, 4)):
        values[name] = exact(GENERAL.diff(z, order).subs(sample))
    rec = calc.giving(_EQUATION)
    balance = Rule(times(stiffness, fourth) + times(load, curvature), 0).serves(values)
    rec.step("equilibrium", Phrase("column.equation"), [equation(balance)])
    rules = [Rule(deflection, _written(GENERAL)), Rule(_LETTERS[k] ** 2, load / stiffness)]
    rec.step("integration", Phrase("column.general"), [equation(rule.serves(values), link="fit") for rule in rules])


def _conditions(mode: Mode, ends: str) -> Iterator[tuple[Phrase, list[Equation]]]:
    conditions = iter(mode.conditions)
    for end, place in zip(ends.split("-"), "0L", strict=True):
        lines = [
            _holds(mode, _written(next(conditions)), 0, lead=Phrase("column.condition", order=order, place=place))
            for order in ZERO_AT[end]
        ]
        yield Phrase("column.end", end=end, foot=place == "0"), lines


def _determinant(mode: Mode) -> list[Equation]:
    (a, b), (c, d) = ([_written(entry) for entry in row] for row in mode.rows)
    crossed = [times(a, d) - times(b, c)] * all(entry != 0 for row in mode.rows for entry in row)
    name, argument = letter("D"), times(_LETTERS[k], _LETTERS[L])
    line = equation(Rule(name, *crossed, _written(mode.determinant), 0).serves(_values(mode) | {name: 0 * ONE}))
    return [line, _holds(mode, Circular("tan", argument), argument, link="then")] if mode.root.is_Float else [line]


def record_mode(calc: Calculation, ends: str, *index: str) -> Result:
    """Returns K. `index` goes on its symbol."""
    mode, name = mode_of(ends), calc.names("K", *index)
    rec, root = calc.giving(name).resting_on(_EQUATION), exact(mode.root)
    shape = ColumnView(ends, shape=mode.shape, factor=PI / root, title=Phrase("column.mode"))
    for number, (words, lines) in enumerate(_conditions(mode, ends)):
        rec.step("boundary_condition", words, lines, figure=None if number else Figure([shape], beside=True))
    found = [_holds(mode, _LETTERS[each], _written(sp.S(value)), link="fit") for each, value in mode.eliminated.items()]
    rec.step("integration_constant", Phrase("column.eliminated"), found)
    reduced = (
        add(
            times(_LETTERS[each], _written(entry))
            for each, entry in zip(mode.remaining, row, strict=True)
            if entry != 0
        )
        for row in mode.rows
    )
    rec.step("boundary_condition", Phrase("column.reduced"), [_holds(mode, each, 0, link="fit") for each in reduced])
    rec.step("buckling", Phrase("column.vanishes"), _determinant(mode))
    argument, written = times(_LETTERS[k], _LETTERS[L]), num(root)
    if (turns := mode.root / sp.pi).is_Rational:
        written = times(turns.p, PI) / turns.q
    rec.step("buckling", Phrase("column.root", numerically=mode.root.is_Float), [_holds(mode, argument, written)])
    load, stiffness, factor = letter("P_cr"), letter("EI"), letter(name.name)
    values = _values(mode) | {load: root**2, stiffness: ONE, factor: PI / root}
    euler = Rule(
        load, times(_LETTERS[k] ** 2, stiffness), times(num(PI) ** 2, stiffness) / times(factor, _LETTERS[L]) ** 2
    )
    result = calc.find(name, num(PI) / lettered(Phrase("column.argument"), written), NUMBER, link="fit")
    rec.step("buckling", Phrase("column.euler"), [equation(euler.serves(values)), result.line])
    return result
