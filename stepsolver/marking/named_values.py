"""Marks a statement that gives a value to one of the problem's own quantities."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from stepsolver.errors import ProblemError
from stepsolver.marking.amounts import amounts_of, workings_of
from stepsolver.marking.chains import Chain
from stepsolver.marking.claims import ClaimReader, fits
from stepsolver.marking.items import Context, Item, squeezed
from stepsolver.marking.judge import Case
from stepsolver.marking.own_values import OwnValues
from stepsolver.marking.results import Result
from stepsolver.marking.scope import DATUM, VARIABLE, Scope
from stepsolver.marking.slips import Finding, Slip
from stepsolver.marking.wrong_lengths import is_unexplained, prefer, wrong_length
from stepsolver.model.units import LENGTH
from stepsolver.reading.units import describe

_NUMBERED = re.compile(r"\D+\d")


class NamedValues:
    def __init__(self, reader: ClaimReader, own_values: OwnValues) -> None:
        self.reader, self.catalogue, self.own_values = reader, reader.catalogue, own_values
        self.record, self.judge, self.ledger = own_values.record, own_values.record.judge, own_values.ledger

    def chains(self, context: Context, items: Sequence[Item]) -> list[Chain]:
        """As numbers and, if the name may be a function's, as that. The likelier comes first."""
        statement = context.statement
        unsigned = bool(statement.sense) or any(item.size or item.role == "position" for item in items)
        numbers = Chain(statement.links, Scope(self.catalogue, self.ledger, context), unsigned)
        if not any(item.is_function for item in items):
            return [numbers]
        function = Chain(statement.links, Scope(self.catalogue, self.ledger, context, function=True), unsigned)
        if numbers.last is numbers.links[-1] and not numbers.links[-1].names(VARIABLE):
            return [numbers, function]
        return [function, numbers]

    def _case(self, context: Context, items: Sequence[Item], chain: Chain) -> Case:
        readings = (self.reader.readings(items, amount, context, self.ledger.systems) for amount in amounts_of(chain))
        statement, every = context.statement, [claims for each in readings for claims in each]
        return self.judge.admitted(Case(statement, statement.name, every, workings_of(chain), chain.products()))

    def mark(self, context: Context, items: Sequence[Item], chains: Sequence[Chain] = ()) -> None:
        """Files the verdict on a statement whose name may mean any of the `items`."""
        chains = [chain for chain in chains or self.chains(context, items) if chain.last]
        cases = [(self._case(context, items, chain), chain) for chain in chains]
        for case, chain in cases:
            if result := self.judge.right(case):
                self._file(self._held_to_its_place(result, context), chain)
                return
        case, chain = next((each for each in cases if each[0].readings), cases[0])
        if not case.readings:
            self._refuse_misfit(items, chain)
            self.own_values.mark(chain)
        elif not self.judge.conventions.settled:
            self._file(Result(case.statement, case.name, "wrong", case.readings[0]), chain)
        elif result := self._not_right(case, chain, items):
            self._file(result, chain)

    def _held_to_its_place(self, result: Result, context: Context) -> Result:
        """After an earlier error, the place may only follow from it."""
        if self.judge.errors or self.catalogue.is_at_its_place(result.claims[0].item, context):
            return result
        return replace(result, verdict="wrong", findings=[Finding(Slip("place", None))])

    def _is_vague(self, case: Case, chain: Chain) -> bool:
        """Whether the name, or the letters of its formula, may mean something else."""
        unmeasured = case.statement.in_passing and chain.result.unit is None and not case.statement.label
        return unmeasured or bool(chain.result.names(DATUM)) or all(claims[0].item.weak for claims in case.readings)

    def _may_be_a_helper(self, case: Case, chain: Chain) -> bool:
        statement, claim = case.statement, case.readings[0][0]
        if claim.amount.letter or claim.item.role == "resultant":
            return False
        if chain.result.names(DATUM):  # a rule in letters, such as that for one load's share
            return self.own_values.goes_on(statement)
        vague = self._is_vague(case, chain)
        if vague and self.catalogue.has_side_working and _NUMBERED.fullmatch(statement.left):
            return True  # one of the shares that are superposed
        provisional = len(statement.left) < 3 and self.own_values.is_given_again(statement)
        by_the_way = statement.in_passing and not (statement.label and chain.result.unit)
        return (vague or provisional or by_the_way) and self.own_values.is_known(claim.amount)

    def _not_right(self, case: Case, chain: Chain, items: Sequence[Item]) -> Result | None:
        """None if it is a condition, such as V = 0, or is taken for a helper value."""
        statement, vague, item = case.statement, self._is_vague(case, chain), case.readings[0][0].item
        unplaced = not (statement.spot or statement.stretch or re.search("[A-Z]{2}", statement.left.upper()[1:]))
        if chain.result.is_zero and (vague or (unplaced and any(each.is_function for each in items))):
            return None
        meant = [each for claims in case.readings for each in self.judge.should_have_been(claims[0])]
        if self._may_be_a_helper(case, chain):
            if item.role != "datum" and item.dimension != LENGTH:
                meant = []
            self.own_values.mark(chain, meant)
            return None
        if following := self.judge.following(case):
            return following
        result = self.judge.wrong(case)
        if not result.findings or result.findings[0].slip.kind == "sign":
            result.findings = self._out_of_range(items, chain) or result.findings
        if vague and not result.findings:
            self.own_values.mark(chain, meant)
            return None
        if suspect := self.judge.suspect(case):
            return self.record.blamed_on(suspect, result)
        if is_unexplained(result):
            for right in self.judge.should_have_been(result.claims[0]):
                prefer(result, wrong_length(case.workings[-1:], right))
        return result

    def _out_of_range(self, items: Sequence[Item], chain: Chain) -> list[Finding]:
        """If the function would be right elsewhere, or with its coordinate from elsewhere."""
        context = chain.scope.context
        statement = context.statement
        if not (statement.stretch or statement.heading.stretch):
            return []
        unbound = replace(statement, stretch=None, heading=replace(statement.heading, stretch=None))
        anywhere = self._case(replace(context, statement=unbound), [item for item in items if not item.weak], chain)
        if self.judge.right(anywhere):
            return [Finding(Slip("range", None))]
        return []

    def _refuse_misfit(self, items: Sequence[Item], chain: Chain) -> None:
        """The value cannot be that of any item, since its unit or its range is another's. A helper value's may be."""
        context, last, strong = chain.scope.context, chain.result, [item for item in items if not item.weak]
        amount, dimension = next(amounts_of(chain)), next((item.dimension for item in strong), None)
        if last.unit and dimension and not any(fits(last.unit, item.dimension) for item in strong):
            if context.form or not (
                self.own_values.is_known(amount) or self.own_values.is_used(context.statement, amount)
            ):
                cause = f"'{last.text}' is {describe(last.unit)}, but {describe(dimension)} belongs here."
                raise ProblemError(cause, f"Give it in a unit such as {self.reader.problem.units.name(dimension)}.")
        elif any(item.is_function for item in strong) and (amount.letter or context.statement.stretch):
            raise ProblemError("Its range or its origin fits no part of the structure.", "Write one such as 0 < x < 3.")
        elif amount.letter and any(item.role != "position" for item in strong):
            raise ProblemError(f"{amount.letter} has no value here.", "Give the value itself.")

    def _file(self, result: Result, chain: Chain) -> None:
        """The student's value, and the constants in a function, stand for those names from here on."""
        claim, left, faulty = result.claims[0], result.statement.left, result.is_an_error
        self.record.file(result, chain)
        for symbol, value in claim.constants.items():
            name = symbol.name.removesuffix("__own")
            self.ledger.constants.setdefault(name, self.catalogue.own_constant(value, claim.item))
            if faulty:
                self.judge.wrong_equations.append(partial(_is_constant_of, name, result.name))
        if claim.amount.letter:
            self.ledger.forget(left)
        else:
            own = self.own_values.enter(left, result.name, claim.amount)
            own.worded = claim.worded
            if faulty:
                own.instead = self.judge.should_have_been(claim)


def _is_constant_of(constant: str, function: str, case: Case) -> str | None:
    """A constant cannot be held against a student whose function is wrong already."""
    if squeezed(case.statement.left).lower() == constant:
        return function
    return None
