"""Follow-through in the student's own arithmetic: what a line would give with the right values put in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from stepsolver.algebra.exact import Exact, exact
from stepsolver.errors import ProblemError
from stepsolver.marking.chains import Agreement, Working
from stepsolver.marking.comparing import alike
from stepsolver.marking.ledger import OwnValue
from stepsolver.marking.script.arithmetic import Tree

_MOST_USES = 5
Use = tuple[Tree, OwnValue]


def uses_in(working: Working) -> list[Use]:
    """The earlier values that are not known to be right, where they stand by name or by number."""
    ledger, given = working.link.scope.ledger, working.link.scope.catalogue.problem.assumptions
    doubtful = [own for own in reversed(ledger.values) if own.instead and own.typed]
    found = []
    for node in working.link.nodes:
        if node.kind == "name" and (own := ledger.get(node.text)) and own.instead:
            found.append((node, own))
        elif node.kind == "number":
            number = working.changed({}, node)
            scaled = (
                own
                for own in doubtful
                for power in (0, 3, -3, 6, -6, 9, 12)
                if alike(given, number * exact(10) ** power, own.typed)
            )
            if own := next(scaled, None):
                found.append((node, own))
    return found


def _put_right(working: Working, uses: Sequence[Use], meant: Exact | None = None) -> Exact:
    """The change in its value."""
    changes = {}
    for node, own in uses:
        right = own.instead[0] if meant is None else meant
        if own.typed:  # it may stand in another unit, or with the other sign
            right = working.changed({}, node) * right / own.typed
        changes[node] = right
    return working.changed(changes) - working.value


def mended(agreements: Sequence[Agreement]) -> Iterator[tuple[list[OwnValue], Exact]]:
    """The change in the result if wrong values are put right, each with those that it took.

    A number may only happen to equal an earlier value, so every selection of them is tried.
    """
    for agreement in agreements:
        uses = [use for use in uses_in(agreement.working) if not use[1].unproved][:_MOST_USES]
        for count in range(len(uses), 0, -1):
            for chosen in combinations(uses, count):
                with suppress(ProblemError):  # no value, with those numbers
                    shift = _put_right(agreement.working, chosen)
                    yield list(dict.fromkeys(own for _, own in chosen)), shift * agreement.scale


class Suspect(NamedTuple):
    """A helper value that nothing proved, what it may be `meant` for, and the `shift` that this gives a later line."""

    own: OwnValue
    meant: Exact
    shift: Exact


def suspects_in(agreements: Sequence[Agreement]) -> Iterator[Suspect]:
    """Each unproved helper value in these links, with each value that it may be meant for."""
    for agreement in agreements:
        uses = [use for use in uses_in(agreement.working) if use[1].unproved][:_MOST_USES]
        for own in dict.fromkeys(own for _, own in uses):
            for meant in own.instead:
                with suppress(ProblemError):
                    shift = _put_right(agreement.working, [use for use in uses if use[1] is own], meant)
                    yield Suspect(own, meant, shift * agreement.scale)
