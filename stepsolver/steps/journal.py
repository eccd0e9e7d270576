"""What a derivation has written so far, in the order of the page. Some of it may be put off until it is asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.keys import Key
from stepsolver.model.units import Dimension, Units
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.purpose import ALWAYS, Purpose, Topic
from stepsolver.steps.step import Step


@dataclass(frozen=True)
class Answer:
    """A value under its answer key. The handout prints `sign`·`value` under `label`.

    A label is tied to the line of the working that has the same one, unless it has a meaning or a `source`.
    """

    value: Exact
    dimension: Dimension
    label: sp.Symbol | Phrase | None = None
    sense: str | None = None
    sign: int = 1
    source: Exact | None = None  # what the page gives for `value`, where no line of the working has the label
    given: bool = False  # it only repeats a datum, so nobody is asked for it
    lead: Phrase | None = None  # words ahead of it in the box, where it then stands first

    @property
    def symbol(self) -> sp.Symbol | None:
        if isinstance(self.label, sp.Symbol):
            return self.label
        return None


@dataclass(frozen=True)
class Filing:
    """A `headline` answer also goes into the box of answers, in `units`: once, unless it is `revised`."""

    key: Key
    answer: Answer
    headline: bool = False
    note: Phrase | None = None
    units: Units | None = None
    revised: bool = False
    purpose: Purpose = ALWAYS


@dataclass(eq=False)
class Postponed:
    """Working that no later step rests on. `work` writes it into `entries`."""

    work: Callable[[], object]
    gives_answers: bool
    entries: list[Entry] = field(default_factory=list)
    done: bool = False


Entry = Step | Filing | Postponed


class Journal(Mapping[Key, Answer]):
    """As a mapping it holds the answers, and does postponed working only as far as it must to find one."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.filed: dict[Key, Answer] = {}
        self.postponed: list[Postponed] = []
        self.wanted: set[Topic] = set()  # what the question needs on the page
        self.promised: dict[Topic, Any] = {}  # what the page is sure to have, so that nothing need give it again
        self.for_the_question: list[Step] = []  # what a paper without the working must also print
        self.parts_done = 0

    def _do(self, postponed: Postponed) -> None:
        if not postponed.done:
            postponed.done = True
            try:
                postponed.work()
            except BaseException:
                postponed.done = False
                postponed.entries.clear()
                raise
            self.parts_done += 1

    def complete(self, answers_only: bool = False) -> None:
        """Do the postponed working: all of it, or only that which gives answers."""
        for postponed in self.postponed:
            if postponed.gives_answers or not answers_only:
                self._do(postponed)

    def written(self, entries: list[Entry] | None = None) -> Iterator[Step | Filing]:
        """The steps and filings so far, in the order of the page."""
        if entries is None:
            entries = self.entries
        for entry in entries:
            if isinstance(entry, Postponed):
                yield from self.written(entry.entries)
            else:
                yield entry

    def __getitem__(self, key: Key) -> Answer:
        for postponed in self.postponed:
            if key in self.filed:
                break
            if postponed.gives_answers:
                self._do(postponed)
        return self.filed[key]

    def __iter__(self) -> Iterator[Key]:
        self.complete(answers_only=True)
        return iter(dict.fromkeys(entry.key for entry in self.written() if isinstance(entry, Filing)))

    def __len__(self) -> int:
        self.complete(answers_only=True)
        return len(self.filed)
