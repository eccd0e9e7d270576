"""From the verdicts on a student's lines to marks, by the sheet's scheme.

A part's marks are shared equally by its answers. Right working with a slip of the calculator earns half.
An error costs marks once: an answer that follows from a wrong one
keeps its marks. If the error was in a line that has none, the first answer that follows from it loses half of its own.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.marker import Marks
from stepsolver.marking.results import Result
from stepsolver.model.keys import Key
from stepsolver.steps.phrases import Phrase
from stepsolver.teaching.sheets.exercise import Exercise
from stepsolver.teaching.sheets.scheme import marking_scheme, sum_of

_FOR_THE_METHOD = Fraction(1, 2)


@dataclass(frozen=True)
class Item:
    """A line of the scheme. One with neither `asked` answers nor `steps` of working is marked by hand."""

    label: str | Phrase
    out_of: Fraction
    asked: Sequence[Key] = ()
    steps: range = range(0)

    @property
    def by_hand(self) -> bool:
        return not (self.asked or self.steps)


@dataclass(frozen=True)
class Score:
    item: Item
    marks: Fraction | None  # None if it is marked by hand
    verdicts: Sequence[tuple[Key, str]] = ()  # of each answer; "missing" if it was not given


class Scheme:
    """That of the answer key: by the parts, or else by the sections of the solution."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise, self.answers = exercise, exercise.derivation.answers

    @cached_property
    def items(self) -> list[Item]:
        """Where the sheet gives no marks, a part has one."""
        task, portions = self.exercise.task, self.exercise.portions
        if task.in_parts or not task.marks or not portions[0].asked:
            return [Item(each.part.label, out_of(each.part.marks), each.asked) for each in portions]
        shares, asked = marking_scheme(self.exercise.derivation, task.marks), dict[int, list[Key]]()
        for key in portions[0].asked:
            begun = [n for n, share in enumerate(shares) if share.steps.start <= self.exercise.place_of(key)]
            asked.setdefault(max(begun, default=0), []).append(key)
        return [Item(share.heading, share.marks, asked.get(n, ()), share.steps) for n, share in enumerate(shares)]

    def on_the_way(self, item: Item) -> list[Key]:
        """The values that a section of the working finds, each once."""
        derivation, found = self.exercise.derivation, dict[object, Key]()
        for key in derivation.keys.values():
            answer = self.answers[key]
            if answer.value and not key.position and derivation.provenance.worked_at(answer) in item.steps:
                found.setdefault(frozenset([answer.value, -answer.value]), key)
        return list(found.values())

    def functions_in(self, item: Item) -> int:
        """How many stretches a section of the working cuts, each for its N, Q and M."""
        return sum(self.exercise.derivation.page[place].kind == "subheading" for place in item.steps)

    def unattempted(self) -> list[Score]:
        return [Score(item, None if item.by_hand else Fraction(0)) for item in self.items]

    def scores(self, marks: Marks, catalogue: Catalogue, follow_through: Fraction, parts: Sequence[str]) -> list[Score]:
        """`parts` has, for each line of the script, the label that it stands under."""
        tally = _Tally(self, marks, catalogue, follow_through, parts)
        scores = [tally.score(item, item.asked) if item.asked else Score(item, None) for item in self.items]
        for place, item in enumerate(self.items):
            if item.steps and not item.asked:
                scores[place] = self._for_working(
                    tally, item, [each for each in scores[place:] if each.item.asked] or scores
                )
        return scores

    def _for_working(self, tally: _Tally, item: Item, leads_to: Sequence[Score]) -> Score:
        """Working with no answer of its own earns what the answers earn that rest on it, or more by its own values."""
        answered = [each for each in leads_to if each.item.asked]
        share = sum_of(each.marks for each in answered) / sum_of(each.item.out_of for each in answered)
        if share < 1 and (values := self.on_the_way(item)):
            share = max(share, sum_of([tally.score(item, values).marks]) / item.out_of)
        if share < 1:
            share = max(share, tally.share_of_functions(self.functions_in(item)))
        return Score(item, item.out_of * share)


def out_of(marks: Fraction | None) -> Fraction:
    if marks is None:
        return Fraction(1)
    return marks


class _Tally:
    """One student's results on one problem."""

    def __init__(
        self, scheme: Scheme, marks: Marks, catalogue: Catalogue, follow_through: Fraction, parts: Sequence[str]
    ) -> None:
        self.scheme, self.catalogue, self.follow_through = scheme, catalogue, follow_through
        self.part_of_line = dict(enumerate(parts, 1))
        self.part_of_key = {key: item.label for item in scheme.items for key in item.asked}
        self.results = list(marks.results.values())
        counting = {self._answer_to(key) for item in scheme.items for key in item.asked}
        self.halved: set[Result] = set()
        unpaid = False
        for result in self.results:
            if result.verdict == "wrong" or (result.verdict == "follows" and result in counting):
                if unpaid and result.verdict == "follows":
                    self.halved.add(result)
                unpaid = result not in counting

    def _answer_to(self, key: Key) -> Result | None:
        """The student's last word on it: under its own name, or else under any; in its own part, or else anywhere."""
        items = {result: [claim.item for claim in result.claims] for result in self.results}
        named = [result for result in self.results if self.catalogue.is_named(key, items[result])]
        if not named and self.scheme.answers[key].value:
            named = [result for result in self.results if self.catalogue.is_among(key, items[result])]
        own = [each for each in named if self.part_of_line.get(each.statement.line or 0) == self.part_of_key.get(key)]
        return next(reversed(own or named), None)

    def share_of_functions(self, stretches: int) -> Fraction:
        """The share of the stretches for which the student has right functions."""
        credits: dict[object, list[Fraction]] = {}
        for result in self.results:
            if result.claim and result.claim.item.is_function and result.claim.item.place:
                credits.setdefault(result.claim.item.place.interval, []).append(self._credit(result))
        earned = sum_of(sum_of(each) / len(each) for each in credits.values())
        return earned / max(stretches, len(credits), 1)

    def _credit(self, result: Result | None) -> Fraction:
        if result is None or result.verdict == "unread":
            return Fraction(0)
        if result.verdict == "wrong":
            only_the_sum = bool(result.findings) and result.findings[0].slip.kind == "arithmetic"
            return _FOR_THE_METHOD * only_the_sum
        if result.verdict == "correct":
            return Fraction(1)
        return self.follow_through * (_FOR_THE_METHOD if result in self.halved else 1)

    def score(self, item: Item, keys: Sequence[Key]) -> Score:
        """Beside other answers a zero goes without saying: it earns nothing, and costs only if it is wrong."""
        given = {key: self._answer_to(key) for key in keys}
        said = {key: result for key, result in given.items() if result or self.scheme.answers[key].value} or given
        counted = [result for key, result in said.items() if self.scheme.answers[key].value or self._credit(result) < 1]
        counted = counted or list(said.values())
        share = sum_of(map(self._credit, counted)) / len(counted)
        verdicts = [(key, result.verdict if result else "missing") for key, result in said.items()]
        return Score(item, item.out_of * share, verdicts)
