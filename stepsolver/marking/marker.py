"""Verdicts on a student's script, in the student's own order."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from stepsolver.marking.blank import Question
from stepsolver.marking.conventions import FIRM, VALUE, Conventions
from stepsolver.marking.examiner import examiner_of
from stepsolver.marking.judge import Judge
from stepsolver.marking.ledger import Ledger
from stepsolver.marking.results import Result
from stepsolver.marking.routes import Network
from stepsolver.marking.script.files import Script
from stepsolver.marking.sitting import Sitting
from stepsolver.model.geometry import Interval
from stepsolver.reading.values import Values
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation


@dataclass(frozen=True)
class Marks:
    """`results` are under the student's own names. A name that is used again gets a number."""

    network: Network
    script: Script
    results: dict[str, Result]
    disagreements: Sequence[Interval]  # where the student's own M and Q fail Schwedler–Zhuravsky
    assumed: Sequence[Phrase]  # the student's own conventions
    unanswered: Sequence[Question]

    @property
    def derivation(self) -> Derivation:
        return self.network.derivation

    @property
    def first_error(self) -> str | None:
        return next((name for name, result in self.results.items() if result.is_an_error), None)

    @property
    def first_error_line(self) -> int | None:
        if not self.first_error:
            return None
        return self.results[self.first_error].statement.line

    @property
    def counts(self) -> Counter[str]:
        return Counter(result.verdict for result in self.results.values())

    @property
    def all_correct(self) -> bool:
        return bool(self.results) and all(result.verdict == "correct" for result in self.results.values())


class Marker:
    """Marks any number of students against one solution. `asked` are the questions of the problem as it was set."""

    def __init__(
        self, derivation: Derivation, values: Values, tolerance: float | None = None, asked: Sequence[Question] = ()
    ) -> None:
        self.derivation, self.tolerance, self.asked = derivation, tolerance, asked
        self.examiner = examiner_of(derivation.problem)
        self.network = self.examiner.network(derivation)
        self.reader = self.examiner.claim_reader(self.examiner.catalogue(derivation, values))

    def _judge(self, conventions: Conventions) -> Judge:
        diagnosis = self.examiner.diagnosis(self.examiner.slips(self.network), self.tolerance)
        return Judge(diagnosis, conventions, Ledger([self.derivation.problem.units]))

    def mark(self, script: Script) -> Marks:
        """The first pass finds the conventions that the student holds to, and the second marks by them."""
        conventions = Conventions(FIRM if script.form else VALUE)
        survey = self._judge(conventions)
        Sitting(script, self.reader, survey).run()
        conventions.settle()
        judge = self._judge(conventions)
        results = Sitting(script, self.reader, judge, survey.ledger).run()
        disagreements = list(self.examiner.disagreements(results, judge.diagnosis))
        return Marks(
            self.network, script, _by_name(results), disagreements, conventions.assumed, self._unanswered(results)
        )

    def _unanswered(self, results: Sequence[Result]) -> list[Question]:
        """A value of zero goes without saying."""
        claimed = [claim.item for result in results for claim in result.claims]
        return [each for each in self.asked if not self.reader.catalogue.is_among(each.key, claimed)]


def _by_name(results: Sequence[Result]) -> dict[str, Result]:
    named: dict[str, Result] = {}
    for result in results:
        name, number = result.name, 1
        while name in named:
            number += 1
            name = f"{result.name} ({number})"
        named[name] = result
    return named
