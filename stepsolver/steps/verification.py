"""The checks that every step must pass before a page is written. docs/checks.md lists them for users."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact, total
from stepsolver.errors import CheckError
from stepsolver.steps.formula import Captioned, Formula, Known
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.recomputing import Point, comes_to
from stepsolver.steps.rules import Rule, value_of
from stepsolver.steps.step import Cell, Equation, Step, Table


class Verifier:
    def __init__(self, given: Assumptions) -> None:
        self.given = given
        self._passed: set[Step] = set()

    def verify(self, steps: Iterable[Step]) -> None:
        """Raises CheckError at the first fault."""
        for step in steps:
            if step in self._passed:
                continue
            for fault in self.faults(step):
                raise CheckError(
                    f"In a step of kind '{step.kind}' {fault}. No handout was written.",
                    "This is a fault in stepsolver. Please report it with the problem file.",
                )
            self._passed.add(step)

    @cached_property
    def point(self) -> Point:
        return Point(self.given.sample)

    def faults(self, step: Step) -> Iterator[str]:
        """What is wrong with the lines, the claims and the table of a step, in words."""
        for line in step.all_equations:
            yield from self._of_line(line, step)
        for phrase in step.phrases():
            for claim in phrase.claims():
                if not self._holds(claim, step):
                    yield f"the check of '{phrase.key}' fails on {claim}"
        if step.table:
            yield from self._of_table(step.table, step)

    def _of_line(self, line: Equation, step: Step) -> Iterator[str]:
        sides = line.compared
        if len(sides) < 2 and not any(isinstance(side, Rule) or _claims_something(side) for side in line.written):
            yield f"the line {line.written} is tied to nothing"
        for first, second in pairwise(sides):
            if first.parts and first.value is second.value:
                # The result was worked out from the side before it, so comparing the two would prove nothing.
                agree = comes_to(first, second.value, self.point)
            else:
                agree = self._equal(first.value, second.value, step)
            if not agree:
                yield f"the {line.check or 'equality'} check fails on {' = '.join(map(str, line.sides))}"
        yield from self._of_known(line.formulas, step)

    def _of_known(self, formulas: Iterable[Formula], step: Step) -> Iterator[str]:
        for known in (node for formula in formulas for node in formula.walk() if isinstance(node, Known)):
            if known.name not in step.where or not self._equal(known.value, step.where[known.name] * known.scale, step):
                yield f"the check fails that {known.value} is what was found for {known.name}"

    def _of_table(self, table: Table, step: Step) -> Iterator[str]:
        for place, cell in enumerate(table.footer):
            if isinstance(cell, Formula):
                entries = (_value_in(row[place]) for row in table.rows)
                if total(entry for entry in entries if entry is not None) != cell.value:
                    yield "the table does not add up"
        for row in table.rows:
            yield from self._of_known((cell for cell in row if isinstance(cell, Formula)), step)
            yield from self._of_row(row, table, step)

    def _of_row(self, row: Iterable[Cell], table: Table, step: Step) -> Iterator[str]:
        """A cell whose column has a formula must follow by it from the other cells of the row."""
        cells = zip(table.columns, map(_value_in, row), strict=False)
        values = {column: value for column, value in cells if column is not None and value is not None}
        for column, value in values.items():
            if not column.parts or isinstance(column, Captioned):
                continue  # a plain letter
            others = {other: entry for other, entry in values.items() if other is not column}
            if not self._equal(value_of(column, others), value, step):
                yield f"the check of the column {column} fails on {value}"

    def _holds(self, claim: Assertion, step: Step) -> bool:
        if not claim.at_most:
            return self._equal(claim.left, claim.right, step)
        left, right = (
            self.point.of(side.subs(step.where).subs(self.given.values)) for side in (claim.left, claim.right)
        )
        return bool(left.real <= right.real + 1e-30 * abs(right))

    def _equal(self, first: Exact, second: Exact, step: Step) -> bool:
        """Once the unknowns are put in; or the problem's `values`, where a line goes on to its number."""
        if first.is_written_as(second):
            return True
        first, second, values = first.subs(step.where), second.subs(step.where), self.given.values
        return first == second or (bool(values) and first.subs(values) == second.subs(values))


def _claims_something(side: Formula | Phrase) -> bool:
    return isinstance(side, Phrase) and any(True for _ in side.claims())


def _value_in(cell: Cell) -> Exact | None:
    if isinstance(cell, Equation):
        return cell.result
    if isinstance(cell, Formula | Quantity):
        return cell.value
    return None
