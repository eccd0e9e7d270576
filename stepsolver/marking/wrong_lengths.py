"""Finds the one length in a student's own arithmetic that keeps it from being right."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations

from stepsolver.algebra.exact import ZERO, Exact, total
from stepsolver.errors import ProblemError
from stepsolver.marking.chains import Agreement, Changes
from stepsolver.marking.results import Result
from stepsolver.marking.script.arithmetic import Tree
from stepsolver.marking.slips import Finding, Slip
from stepsolver.model.units import LENGTH
from stepsolver.steps.phrases import Phrase

_CLOSE = 4e-4  # far closer than three digits, since many lengths are tried
_MOST_LENGTHS = 60
_FAR_FETCHED = 3  # the rank of a slip in an equation that the student did not write


def is_unexplained(result: Result) -> bool:
    """Whether no slip is known, or only one that the student's own line does not bear out."""
    doubtful = (each.rank >= _FAR_FETCHED or _is_a_force_left_out(each) for each in result.findings)
    return result.verdict == "wrong" and all(doubtful)


def _is_a_force_left_out(finding: Finding) -> bool:
    """An unknown force, whose number cannot be looked for in the line as a load's can."""
    return finding.slip.kind == "left_out" and not finding.slip.belied_by


def prefer(result: Result, findings: Sequence[Finding]) -> None:
    """A wrong length replaces the doubtful slips, but for a load left out, which the line cannot rule out."""
    if findings:
        loads = [each for each in result.findings if each.slip.kind == "left_out" and each.slip.belied_by]
        result.findings = [*loads, *findings]


def wrong_length(sides: Sequence[Agreement], right: Exact = ZERO) -> list[Finding]:
    """The sum of the `sides` should be `right`. Nothing is said unless exactly one change brings that about."""
    if not sides or right.symbols or any(side.working.value.symbols for side in sides):
        return []
    size = abs(float(right)) or max(abs(float(term * side.scale)) for side in sides for term in side.working.terms)
    found = {}
    for slip, changes in _trials(sides):
        with suppress(ProblemError):  # no value, with that length
            value = total(side.working.changed(changes) * side.scale for side in sides)
            if abs(float(value - right)) <= _CLOSE * size:
                found[repr(slip.subject)] = Finding(slip)
    if len(found) != 1:
        return []
    return list(found.values())


def _trials(sides: Sequence[Agreement]) -> Iterator[tuple[Slip, Changes]]:
    """Each length of the problem in place of another, once or throughout, and each two swapped."""
    catalogue = sides[0].working.link.scope.catalogue
    known = (value for value, dimension in catalogue.helpers if dimension == LENGTH and not value.symbols)
    lengths = list(dict.fromkeys(-value if float(value) < 0 else value for value in known))[:_MOST_LENGTHS]
    units = catalogue.problem.units
    lengths = list(dict.fromkeys([*lengths, *(each * units.factor_to(units.small, LENGTH) for each in lengths)]))
    written: dict[Exact, list[Tree]] = {}
    for side in sides:
        link = side.working.link
        exponents = [each for node in link.nodes if node.kind == "power" for each in node.parts[1].walk()]
        for node in link.numbers:
            if node not in exponents and (number := side.working.changed({}, node)) in lengths:
                written.setdefault(number, []).append(node)
    for number, nodes in written.items():
        slip = Slip("wrong_length", Phrase("slip.number", number=nodes[0].text))
        for chosen in dict.fromkeys([tuple(nodes), *((node,) for node in nodes)]):
            yield from ((slip, dict.fromkeys(chosen, other)) for other in lengths if other != number)
    for (first, own), (second, other) in combinations(written.items(), 2):
        slip = Slip("lengths_swapped", Phrase("slip.numbers", first=own[0].text, second=other[0].text))
        yield slip, dict.fromkeys(own, second) | dict.fromkeys(other, first)
