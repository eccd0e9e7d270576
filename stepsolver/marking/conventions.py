"""The choices that are a student's own, such as the sign of shear, and which of them a script holds to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from stepsolver.steps.phrases import Phrase

VALUE, FIRM = 1, 2  # the weight of a bare value as a witness, and that of an equation


class Choice(NamedTuple):
    """An `option` on some `topic`; None is the handout's. It is granted once witnesses of weight `need` show it."""

    topic: Hashable
    option: Hashable = None
    need: int = 0
    phrase: Phrase | None = None
    by_word: bool = False  # "5 kN down" shows that it may be held


class Conventions:
    """A first pass through the script gathers the witnesses. Topics that have none stay open for the second."""

    def __init__(self, least_need: int) -> None:
        self.least_need = least_need
        self.held: dict[Hashable, Choice] = {}
        self.free: set[Hashable] = set()  # unknowns that are given as a size and a word, and so may be used either way
        self.settled = False
        self._witnesses: dict[tuple[Hashable, Hashable], dict[Hashable, int]] = {}
        self._choices: dict[tuple[Hashable, Hashable], Choice] = {}

    def witness(self, name: Hashable, right: Sequence[Sequence[Choice]], weight: int) -> None:
        """`right` are the choices behind each reading that is right. One name counts once."""
        for topic in set.intersection(*({choice.topic for choice in choices} for choices in right)):
            for choice in (choice for choices in right for choice in choices if choice.topic == topic):
                self._choices.setdefault(choice[:2], choice)
                seen = self._witnesses.setdefault(choice[:2], {})
                seen[name] = max(seen.get(name, 0), weight)

    def settle(self) -> None:
        """The best witnessed option of each topic holds; the handout's, if it is a tie or the witnesses are too few."""
        weights = Counter({key: sum(seen.values()) for key, seen in self._witnesses.items()})
        for key, weight in weights.most_common():
            topic, choice = key[0], self._choices[key]
            if weight <= weights[topic, None] or weight < max(choice.need, self.least_need):
                choice = Choice(topic)
            self.held.setdefault(topic, choice)
        self.settled = True

    def allow(self, choices: Iterable[Choice]) -> bool:
        """Whether the choices keep to those that are held. Before they are settled, all do."""
        return not self.settled or all(map(self._allows, choices))

    def _allows(self, choice: Choice) -> bool:
        if choice.topic in self.free:
            return True
        if choice.topic in self.held:
            return self.held[choice.topic].option == choice.option
        return choice.option is None or max(choice.need, self.least_need) <= VALUE

    def hold(self, choices: Iterable[Choice]) -> None:
        """Binds the rest of the script to these choices, on topics that are still open."""
        if self.settled:
            for choice in choices:
                self.held.setdefault(choice.topic, choice)

    @property
    def assumed(self) -> list[Phrase]:
        return [choice.phrase for choice in self.held.values() if choice.phrase and choice.topic not in self.free]
