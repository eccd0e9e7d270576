"""How many digits the numbers of a line need, so that a reader who works it again gets the printed result."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import Exact, fraction
from stepsolver.model.stiffness import EA, EI
from stepsolver.render.printer import Printer
from stepsolver.steps.formula import Captioned, Formula, Number, Sum
from stepsolver.steps.step import Cell, Equation, Step, Table, equation

_MOST_EXTRA, _FEWEST = 4, 3
_OTHER_UNITS = (1000, 10**6)  # by which a result may be scaled when it is used, as from kN to N
_LAST_PLACES = 1.5  # by which a result may be missed
_LAST_PLACES_OF_ZERO = 1.0  # of the largest term, which terms that cancel may leave

Extra = Mapping[Exact, int]  # the digits that each number has beyond the usual ones
Coefficients = dict[frozenset[tuple[sp.Expr, int]], float]


def _numbers(formula: Formula) -> Iterator[Number]:
    """Those that are printed."""
    if isinstance(formula, Number):
        yield formula
    elif not isinstance(formula, Captioned):
        for part in formula.parts:
            yield from _numbers(part)


def _each_number(formula: Formula, change: Callable[[Number], Formula]) -> Formula:
    def changed(node: Formula) -> Formula | None:
        if isinstance(node, Number):
            return change(node)
        return node if isinstance(node, Captioned) else None

    return formula.rewritten(changed)


def _coefficients(value: Exact) -> Coefficients:
    terms = value.as_rounded().above.terms()
    return {frozenset(powers.items()): float(number) for number, powers in terms}


def _largest_terms(formula: Formula) -> Coefficients:
    """For each power of the symbols, the largest coefficient among the terms that are added."""
    while formula.parts and not isinstance(formula, Sum) and len(formula.parts) == 1:
        formula = formula.parts[0]
    largest: Coefficients = {}
    for term in formula.parts if isinstance(formula, Sum) else ():
        for powers, number in _coefficients(term.value).items():
            largest[powers] = max(largest.get(powers, 0), abs(number))
    return largest


@dataclass(frozen=True)
class _Pencil:
    """Works a line from its printed numbers. `solved` is the unknown that the line is solved for, with its value."""

    line: Equation
    printer: Printer
    solved: tuple[sp.Symbol, Exact] | None
    longer: int = 0  # the digits that the result has beyond the usual ones

    def _last_place(self, number: float) -> float:
        return 10.0 ** (
            math.floor(math.log10(abs(number)) + 1e-9) - self.printer.problem.style.digits - self.longer + 1
        )

    def _worked(self, side: Formula, extra: Extra) -> Exact:
        def as_printed(node: Number) -> Formula:
            if node.value not in extra:
                return node
            return Number(self.printer.as_printed(node, max(extra[node.value], node.extra_digits)))

        return _each_number(side, as_printed).value

    def _is_close(self, error: Exact, value: Exact, side: Formula | None = None) -> bool:
        if not error or error.as_rounded().below:
            return True
        wanted = _coefficients(value)
        for powers, miss in _coefficients(error).items():
            if wanted.get(powers):
                allowed = (_LAST_PLACES if self.longer >= 0 else 0.5) * self._last_place(wanted[powers])
            elif side is not None and (largest := _largest_terms(side).get(powers)):
                allowed = _LAST_PLACES_OF_ZERO * self._last_place(largest)
            else:
                continue
            if abs(miss) > allowed:
                return False
        return True

    def _finds_the_root(self, unknown: sp.Symbol, root: Exact, extra: Extra) -> bool:
        """An error e in f(u) = 0 moves the root by e/f'(u)."""
        left, right = self.line.formulas[-2:]
        error = (self._worked(left, extra) - self._worked(right, extra)).subs({unknown: root})
        step = root * fraction(1, 10**6)
        slope = (left.value - right.value).subs({unknown: root + step}) / step
        return self._is_close(error / slope, root)

    def agrees(self, extra: Extra) -> bool:
        try:
            if self.solved:
                return self._finds_the_root(*self.solved, extra)
            working = [side for side in self.line.formulas[:-1] if side.parts]
            return all(self._is_close(self._worked(side, extra) - side.value, side.value, side) for side in working)
        except ArithmeticError:  # a divisor or a radicand that the rounding has wiped out
            return False


def _solved_for(line: Equation, following: Equation | None) -> tuple[sp.Symbol, Exact] | None:
    """The unknown and its value, where the next line draws them from this one alone."""
    if following is None or following.link != "then" or len(line.formulas) < 2 or not following.formulas:
        return None
    unknown, root = following.name, following.result
    difference = line.formulas[-2].value - line.formulas[-1].value
    if not isinstance(unknown, sp.Symbol) or unknown not in difference.symbols or root.term_count == 0:
        return None
    if (root.symbols and not root.is_a_term) or difference.subs({unknown: root}):
        return None
    return unknown, root


def _digits_beyond(number: Number, printer: Printer) -> int:
    return number.extra_digits or printer.longer.get(number.value, 0)


def _extra_digits(line: Equation, printer: Printer, following: Equation | None = None) -> Extra:
    """Only the numbers that need it get more digits."""
    solved = _solved_for(line, following)
    result = (following if following and solved else line).formulas[-1]
    longer = max((_digits_beyond(node, printer) for node in _numbers(result) if printer.is_rounded(node)), default=0)
    working = [side for side in line.formulas if side.parts]
    numbers = (node for side in working for node in _numbers(side))
    rounded = list(dict.fromkeys(node.value for node in numbers if printer.is_rounded(node)))
    if not rounded:
        return {}
    if solved:
        rounded += [side.value for side in line.formulas if isinstance(side, Number) and printer.is_rounded(side)]
    pencil = _Pencil(line, printer, solved, longer)
    enough = next((more for more in range(_MOST_EXTRA + 1) if pencil.agrees(dict.fromkeys(rounded, more))), 0)
    if not enough:
        return {}
    extra = dict.fromkeys(rounded, enough)
    for value in sorted(rounded, key=lambda value: max(map(abs, _coefficients(value).values()))):
        fewer = dict.fromkeys({value, -value} & extra.keys(), enough - 1)
        if pencil.agrees(extra | fewer):
            extra |= fewer
    return extra


def _longer(formula: Formula, extra: Extra) -> Formula:
    def longer(node: Number) -> Formula:
        number = copy(node)
        number.extra_digits = max(node.extra_digits, extra.get(node.value, 0))
        return number

    return _each_number(formula, longer)


def with_enough_digits(line: Equation, printer: Printer, following: Equation | None = None) -> Equation:
    """173.16 − 86.60 = 86.56, not 173.2 − 86.60."""
    if not any(printer.is_rounded(node) for side in line.formulas if side.parts for node in _numbers(side)):
        return line
    solved = _solved_for(line, following)
    extra = _extra_digits(line, printer, following)
    working = line.formulas if solved else [side for side in line.formulas[:-1] if side.parts]
    written = (_longer(side, extra) if isinstance(side, Formula) and side in working else side for side in line.written)
    return replace(line, written=tuple(written))


def _forms(value: Exact) -> list[Exact]:
    """Those that are printed with the same digits: of either sign, in other units, and over a stiffness."""
    sizes = [
        value,
        *(value * fraction(factor) ** way for factor in _OTHER_UNITS for way in (1, -1)),
        *(value * stiffness**power for stiffness in (EI, EA) for power in (1, -1)),
    ]
    return [size * way for size in sizes for way in (1, -1)]


def _may_lose_a_decimal(value: Exact, printer: Printer) -> bool:
    digits = printer.problem.style.digits
    return digits > _FEWEST and not value.symbols and 0 < abs(float(value)) < 10 ** (digits - 2)


def digits_of_a_page(steps: Sequence[Step], printer: Printer) -> Extra:
    """The values that have a digit more or less than usual. Each then reads alike all over the page.

    A small difference that nothing rests on loses a digit: 20.02 − 14 = 6.02. Any other lengthens its terms.
    The lines are taken from the last to the first, since a longer result needs longer numbers to come from.
    """
    lines = [line for step in steps if step.kind != "summary" for line in step.all_equations if line.formulas]
    working = (side for line in lines if not line.check for side in line.formulas if side.parts)
    used = {form for side in working for node in _numbers(side) for form in _forms(node.value)}
    longer: dict[Exact, int] = {}
    following = None
    for line in reversed(lines):
        needed = _extra_digits(line, replace(printer, longer=longer), following)
        result = (following if following and _solved_for(line, following) else line).result
        converted = line.dimension is not None and line.dimension.kind == "deflection"  # it is printed twice
        if (
            needed
            and not converted
            and any(isinstance(side, Sum) for side in line.formulas)
            and result not in used
            and result not in longer
            and _may_lose_a_decimal(result, printer)
        ):
            shorter = longer | dict.fromkeys(_forms(result), -1)
            if not _extra_digits(line, replace(printer, longer=shorter), following):
                longer, needed = shorter, {}
        longer |= {form: min(count, 2) for value, count in needed.items() if count for form in _forms(value)}
        following = line
    return longer


def rows_with_enough_digits(table: Table, printer: Printer) -> list[list[Cell]]:
    """So that a cell which is the sum of others in its row comes out from their printed digits."""
    extra: dict[Exact, int] = {}
    for row in table.rows:
        cells = {column: cell for column, cell in zip(table.columns, row, strict=False) if isinstance(cell, Number)}
        for column, cell in cells.items():
            if isinstance(column, Sum) and all(part in cells for part in column.parts):
                needed = _extra_digits(equation(Sum(cells[part] for part in column.parts), cell), printer)
                extra |= {value: max(count, extra.get(value, 0)) for value, count in needed.items()}
    return [[_longer(cell, extra) if isinstance(cell, Number) else cell for cell in row] for row in table.rows]
