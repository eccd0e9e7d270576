"""A problem's marks, spread over the parts of its solution."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Step

_UNMARKED = ("check", "summary", "statement", "convention", "contraflexure")


def apportion(total: int, weights: Sequence[float]) -> list[int]:
    """Whole shares by largest remainder; each gets one first, if there are enough."""
    least = int(total >= len(weights))
    rest = total - least * len(weights)
    quotas = [rest * weight / sum(weights) for weight in weights]
    shares = [int(quota) for quota in quotas]
    by_remainder = sorted(range(len(shares)), key=lambda place: shares[place] - quotas[place])
    for place in by_remainder[: rest - sum(shares)]:
        shares[place] += 1
    return [share + least for share in shares]


def _effort(step: Step) -> int:
    """One for each row of working, and two for each diagram."""
    effort = sum(line.link == "row" for line in step.all_equations)
    if step.kind == "diagram" and step.figure:
        effort += 2 * len(step.figure.panels)
    return effort


def marking_scheme(steps: Sequence[Step], marks: Fraction) -> list[tuple[Phrase, Fraction]]:
    """In half marks, by the amount of working under each heading. Checks earn nothing by themselves."""
    work: list[tuple[Phrase, float]] = []
    for step in steps:
        if step.kind == "heading" and step.phrase:
            work.append((step.phrase, 0.0))
        elif work and step.kind not in _UNMARKED:
            heading, effort = work[-1]
            work[-1] = heading, effort + _effort(step)
    # The root keeps a long but routine part from taking nearly all.
    weighted = [(phrase, effort**0.75) for phrase, effort in work if effort]
    halves = apportion(int(marks * 2), [weight for _, weight in weighted])
    shares = [Fraction(half, 2) for half in halves]
    shares[shares.index(max(shares))] += marks - sum(shares)
    return [(phrase, share) for (phrase, _), share in zip(weighted, shares, strict=True) if share]
