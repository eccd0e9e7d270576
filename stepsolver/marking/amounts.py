"""The values that a chain may end in, and how far rounding may have moved them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, product

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.marking.chains import Agreement, Chain, Working, half_place
from stepsolver.marking.claims import Amount
from stepsolver.marking.items import squeezed
from stepsolver.marking.scope import UNKNOWN, VARIABLE
from stepsolver.marking.script.arithmetic import Tree
from stepsolver.marking.script.evaluation import USUAL

_MOST_SENSES = 16  # combinations of readings for the unknowns in a formula


def amounts_of(chain: Chain) -> Iterator[Amount]:
    """An unknown that the student has not found yet stands for its right value."""
    last = chain.result
    names = last.names(UNKNOWN)
    for working in last.workings():
        for items in islice(product(*map(chain.scope.items, names)), _MOST_SENSES):
            chosen = replace(working, chosen=dict(zip(names, items, strict=True)))
            yield Amount(
                chosen.value,
                last.unit,
                working.converted or bool(names),
                "".join(map(squeezed, last.names(VARIABLE))),
                chosen.steps,
                _doubts(chain, chosen),
                tuple(choice for item in items for choice in item.assumes),
                working.division == USUAL,
            )


def _doubts(chain: Chain, result: Working) -> list[Exact]:
    """A result is as good as the arithmetic that it was rounded from."""
    if chain.scope.context.form:
        return []
    doubts, number = list(result.doubts), None
    if result.link.is_a_number:
        number = result.link.numbers[0]
    for agreement in chain.agreements[:1]:
        doubts += [each * agreement.scale for each in agreement.working.doubts]
        if number and number.digits > 1 and agreement.working.link.binds:
            doubts.append(agreement.working.value * agreement.scale - result.value)
    if number and _is_rounded_to_two_digits(number):
        doubts.append(half_place(number))
    return doubts


def _is_rounded_to_two_digits(number: Tree) -> bool:
    """Such as 1.7 and 0.43. In 1.2 the last digit is too large a share, and 2.5 is more likely exact."""
    coarse = number.last_place >= number.number / 15
    return number.digits == 2 and "." in number.text and not coarse and not number.text.endswith(("0", "5"))


def workings_of(chain: Chain) -> list[Agreement]:
    """The links in which earlier values may stand."""
    earlier = [each for each in chain.agreements if not each.working.link.is_a_number]
    if chain.result.is_a_number:
        return earlier
    return [Agreement(next(chain.result.workings()), ONE), *earlier]
