"""What marking needs to know of a subject. As it stands, it marks by the handout's own equations."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from stepsolver.marking.blank import Question, question
from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.claims import ClaimReader
from stepsolver.marking.diagnosis import Diagnosis
from stepsolver.marking.items import Item
from stepsolver.marking.results import Result
from stepsolver.marking.routes import Network
from stepsolver.marking.slips import Slips
from stepsolver.model.geometry import Interval
from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Equation, equation


class Wish(NamedTuple):
    """More for the solution to hold, so that a student's name can be marked."""

    find: str
    methods: tuple[str, ...] = ()


class Examiner:
    """A subject's examiner puts subclasses of its own in the place of these, as far as it needs to."""

    catalogue = Catalogue
    claim_reader = ClaimReader
    network = Network
    slips = Slips
    diagnosis = Diagnosis

    def questions(self, derivation: Derivation) -> list[Question]:
        """In the order of a hand calculation. None of them gives an answer away."""
        return [question(derivation, key, "results") for key in derivation.box]

    def to_ask(self, derivation: Derivation) -> list[Key]:
        """The answers that earn marks where a sheet names none. That they are asked must give nothing away."""
        return list(derivation.box)

    def wishes(self, derivation: Derivation, names: Sequence[str]) -> list[Wish]:
        """What the solution must also hold for these names to be marked."""
        return []

    def disagreements(self, results: Sequence[Result], diagnosis: Diagnosis) -> Iterator[Interval]:
        """Where the student's functions contradict each other."""
        return iter(())

    def right_line(self, item: Item, network: Network) -> Equation | Phrase:
        """What to reveal of an item that has no line in the handout."""
        right = item.measure(network.derivation).subs(network.derivation.problem.assumptions.values)
        return equation(num(right), dimension=item.dimension, sense=item.sense)

    def figure(self, derivation: Derivation, results: Sequence[Result], reveal: bool) -> Figure | None:
        """The student's values, drawn over the right ones."""
        return None


def examiner_of(problem: Problem) -> Examiner:
    """The subject's own examiner, or the general one."""
    if declared := problem.subject.examiner:
        return declared()
    return Examiner()
