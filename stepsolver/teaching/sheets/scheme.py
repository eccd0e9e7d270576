"""A problem's marks, spread over the sections of its solution."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from stepsolver.model.style import Style
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Step

_UNMARKED = ("check", "summary", "statement", "convention", "contraflexure")


class Share(NamedTuple):
    heading: Phrase
    marks: Fraction
    steps: range  # of the page


def sum_of(marks: Iterable[Fraction | None]) -> Fraction:
    return sum((each for each in marks if each), Fraction(0))


def marks_text(marks: Fraction | None, style: Style) -> str | None:
    if marks is None:
        return None
    text = f"{round(float(marks), 2):g}"
    if style.decimal == "comma":
        return text.replace(".", ",")
    return text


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
    if step.kind == "diagram" and step.figure and not step.figure.sums_up:
        effort += 2 * len(step.figure.panels)
    return effort


def in_half_marks(marks: Fraction, weights: Sequence[float]) -> list[Fraction]:
    """What is left over of a half mark goes to the largest share."""
    shares = [Fraction(half, 2) for half in apportion(int(marks * 2), weights)]
    if shares:
        shares[shares.index(max(shares))] += marks - sum(shares)
    return shares


def marking_scheme(derivation: Derivation, marks: Fraction) -> list[Share]:
    """By the amount of working under each heading. Checks earn nothing by themselves."""
    page = derivation.page
    headings = [place for place, step in enumerate(page) if step.kind == "heading"]
    sections = [range(*pair) for pair in pairwise(headings)]
    efforts = {each: sum(_effort(page[at]) for at in each if page[at].kind not in _UNMARKED) for each in sections}
    sections = [each for each in sections if efforts[each]]
    # The root keeps a long but routine part from taking nearly all.
    shares = in_half_marks(marks, [efforts[each] ** 0.75 for each in sections])
    return [
        Share(_by_the_method_set(page[section.start], derivation), share, section)
        for section, share in zip(sections, shares, strict=True)
        if share
    ]


def _by_the_method_set(heading: Step, derivation: Derivation) -> Phrase:
    """Where the question names no method, any method earns the marks."""
    phrase = heading.phrase
    assert phrase is not None
    method = phrase.facts.get("method")
    if method is None or any(method.key == f"method.{each.name}" for each in derivation.problem.methods):
        return phrase
    return Phrase(phrase.key, **phrase.facts | {"method": Phrase("sheet.any_method")})
