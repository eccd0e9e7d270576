"""Marks a value that is none of the problem's results: a resultant, an arm, the area of a part."""

from __future__ import annotations

import re
from collections.abc import Sequence

from stepsolver.algebra.exact import Exact
from stepsolver.errors import ProblemError
from stepsolver.marking.amounts import amounts_of, workings_of
from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.chains import Chain
from stepsolver.marking.claims import Amount, fits
from stepsolver.marking.comparing import alike
from stepsolver.marking.items import squeezed
from stepsolver.marking.ledger import OwnValue
from stepsolver.marking.record import Record, follows_from
from stepsolver.marking.repairs import mended
from stepsolver.marking.results import Result
from stepsolver.marking.scope import DATUM
from stepsolver.marking.script.evaluation import in_units
from stepsolver.marking.script.statements import Statement
from stepsolver.reading.units import units_like

_LIKE_A_RESULT = re.compile(
    r"(?:[RVHMNQ]|sigma|tau|delta|theta)[A-QS-Z]{1,2}|(?i:.*\b(?:reaction|answer|result|unknown)\b.*)"
)
_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?:e[-+]?\d+)?")
_MOST_MEANINGS = 5  # of a vague name that is still held to one of them


def looks_like_a_result(statement: Statement) -> bool:
    """Whether its name has the form of a reaction's, a stress's or a displacement's."""
    name = statement.left
    if not statement.in_words:
        name = squeezed(name)
    return bool(_LIKE_A_RESULT.fullmatch(name))


class OwnValues:
    """A helper value is right if the problem has such a value. Any other must earn its place by being used."""

    def __init__(self, catalogue: Catalogue, record: Record, statements: Sequence[Statement]) -> None:
        self.catalogue, self.record, self.ledger, self.statements = catalogue, record, record.judge.ledger, statements
        self.given, self.units = catalogue.problem.assumptions, catalogue.problem.units

    def enter(self, name: str, label: str, amount: Amount) -> OwnValue:
        """Keeps a value for later lines, and its units for later bare numbers."""
        converted = amount.typed
        if amount.unit:
            converted *= in_units(amount.unit, self.units)
        value = OwnValue(label, amount.typed, converted)
        self.ledger.define(value, name)
        if (system := units_like(amount.unit, self.ledger.systems[-1])) and system not in self.ledger.systems:
            self.ledger.systems.append(system)
        return value

    def no_name(self, statement: Statement) -> ProblemError:
        """The refusal of an unknown name, with the nearest known ones."""
        name = statement.left or statement.typed
        nearest = ", ".join(self.catalogue.suggestions(name))
        return ProblemError(f"'{name}' is no name in this problem.", f"The nearest are {nearest}.")

    def mark(self, chain: Chain, meant: Sequence[Exact] = (), named: bool = True) -> None:
        """`meant` are the right values of what a vague name may stand for. Plain arithmetic is not `named`."""
        statement, amount = chain.scope.context.statement, next(amounts_of(chain))
        if amount.letter:
            self.ledger.forget(statement.left)
            if looks_like_a_result(statement) and not self.catalogue.has_side_working:
                raise self.no_name(statement)
            return
        name, label = "", statement.typed
        if named:
            name, label = statement.left, statement.name
        carried = next(mended(workings_of(chain)), None)
        proved = self._is_proved(chain, amount, named)
        if not (carried or proved or self._may_stand(chain, amount)):
            if meant:
                nearest = ", ".join(self.catalogue.suggestions(statement.left))
                raise ProblemError(f"It is not clear which value '{statement.left}' is.", f"Name it as in {nearest}.")
            raise self.no_name(statement)
        own = self.enter(name, label, amount)
        if carried:
            own.instead = [amount.typed + carried[1]]
        elif not proved or 0 < len(meant) < _MOST_MEANINGS:
            own.instead, own.unproved = list(meant), True
            if not proved:
                own.instead += self._candidates(amount)
            self.record.unproved[own] = chain
        is_shown = (chain.earlier or not statement.in_passing) and not chain.result.names(DATUM)
        if is_shown and carried:
            remarks = follows_from([each.name for each in carried[0]])
            self.record.file(Result(statement, label, "follows", remarks=remarks), chain)
        elif is_shown and proved and (chain.earlier or amount.unit or not chain.result.is_a_number):
            self.record.file(Result(statement, label, "correct"), chain)

    def _is_proved(self, chain: Chain, amount: Amount, named: bool) -> bool:
        """By the problem, or as a plain sum. False arithmetic, too, settles the matter."""
        context = chain.scope.context
        if chain.false_links or (chain.earlier and not named and amount.unit is None):
            return True
        is_bare = amount.unit is None and not chain.earlier
        return not (is_bare and (context.form or looks_like_a_result(context.statement))) and self.is_known(amount)

    def _may_stand(self, chain: Chain, amount: Amount) -> bool:
        """Whether a value that nothing proves is working all the same, and no result that could not be read."""
        statement = chain.scope.context.statement
        if statement.in_passing or chain.result.names(DATUM) or self.is_used(statement, amount):
            return True
        worked = bool(chain.earlier) or not chain.result.is_a_number
        plain_number = amount.unit is None or not any(amount.unit[1:3])
        return worked and (plain_number or self.catalogue.has_side_working) and not looks_like_a_result(statement)

    def _candidates(self, amount: Amount) -> list[Exact]:
        """The helper values of the problem, each as it would be typed in the amount's unit."""
        found, unit = [], amount.unit
        for value, dimension in self.catalogue.helpers:
            if unit is None:
                found.append(value)
                if dimension and not value.symbols:
                    systems = (self.units.small, *self.ledger.systems)
                    found += [value * self.units.factor_to(each, dimension) for each in systems]
            elif dimension and fits(unit, dimension):
                if not dimension.kind == unit.kind == "angle":
                    value /= in_units(unit, self.units)
                found.append(value)
        return list(dict.fromkeys(each * (self.given.sign(each * amount.typed) or 1) for each in found))

    def is_known(self, amount: Amount) -> bool:
        """Whether it has the size of something in the problem."""
        return not amount.typed or any(alike(self.given, amount.typed, each) for each in self._candidates(amount))

    def later(self, statement: Statement) -> Sequence[Statement]:
        """The statements that come after it in the script."""
        own = (
            place
            for place, each in enumerate(self.statements)
            if (each.line, each.typed) == (statement.line, statement.typed)
        )
        return self.statements[next(own) + 1 :]

    def goes_on(self, statement: Statement) -> bool:
        """Whether the next statement gives the same name its value."""
        return any(each.left == statement.left for each in self.later(statement)[:1])

    def is_used(self, statement: Statement, amount: Amount) -> bool:
        """Whether a later line takes it in, by its name or by its number."""
        name = squeezed(statement.left).lower()
        for later in self.later(statement):
            formulas = " ".join(later.links)
            if re.search(r"[-+*/ ]|^\d", later.left):
                formulas = f"{later.left} {formulas}"
            if name and not statement.in_words and name in squeezed(formulas).lower():
                return True
            numbers = _NUMBER.findall(formulas)
            if not amount.typed.symbols and any(_same_digits(float(amount.typed), each) for each in numbers):
                return True
        return False

    def is_given_again(self, statement: Statement) -> bool:
        """Such as the A of a part, before the A of the whole."""
        return any(
            each.left == statement.left and each.heading.words != statement.heading.words
            for each in self.later(statement)
        )


def _same_digits(value: float, text: str) -> bool:
    """In the same unit, or in a usual multiple of it."""
    number, scales = float(text), (1, 1e3, 1e-3, 1e6, 1e-6, 1e9, 1e12, 1e-12, 12, 1e4)
    return number > 0 and any(abs(abs(value) * scale - number) <= 0.005 * number for scale in scales)
