"""Verdicts on a student's answers, in the student's own order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from stepsolver.algebra.exact import ZERO
from stepsolver.algebra.linear import linear_form
from stepsolver.errors import CheckError, ProblemError
from stepsolver.marking.answers import Entry
from stepsolver.marking.claims import Claim
from stepsolver.marking.diagnosis import Diagnosis
from stepsolver.marking.examiner import examiner_of
from stepsolver.marking.results import Result
from stepsolver.marking.routes import Network
from stepsolver.model.geometry import Interval
from stepsolver.reading.values import Values
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation


@dataclass(frozen=True)
class Marks:
    network: Network
    results: Sequence[Result]
    disagreements: Sequence[Interval]  # where the student's own M and Q fail Schwedler–Zhuravsky

    @property
    def derivation(self) -> Derivation:
        return self.network.derivation

    @property
    def first_error(self) -> str | None:
        return next((result.entry.name for result in self.results if result.verdict != "correct"), None)


class Marker:
    """Marks any number of students against one solution."""

    def __init__(self, derivation: Derivation, values: Values, tolerance: float | None = None) -> None:
        self.derivation, self.tolerance = derivation, tolerance
        self.examiner = examiner_of(derivation.problem)
        self.network = self.examiner.network(derivation)
        self.reader = self.examiner.claim_reader(self.examiner.catalogue(derivation, values))

    def mark(self, entries: Sequence[Entry]) -> Marks:
        """Marks one student's entries in order, so that each may follow from those before it."""
        diagnosis = self.examiner.diagnosis(self.examiner.slips(self.network), self.tolerance)
        results = []
        for entry in entries:
            try:
                result = self._entry(entry, diagnosis)
            except ProblemError as error:
                result = Result(entry, "wrong", None, [Phrase("marking.unread", cause=error.cause, mend=error.mend)])
            results.append(result)
        return Marks(self.network, results, list(self.examiner.disagreements(results, diagnosis)))

    def _entry(self, entry: Entry, diagnosis: Diagnosis) -> Result:
        if self.reader.is_equation(entry):
            return self._equation(entry, diagnosis)
        return self._judge(entry, self.reader.claims(entry), diagnosis)

    def _judge(self, entry: Entry, claims: Sequence[Claim], diagnosis: Diagnosis) -> Result:
        """The kindest of the ways to read the entry counts."""
        for claim in claims:
            if not diagnosis.gauge(claim.item).has_a_value(claim.item.measure(self.derivation)):
                mend = "This is a fault in stepsolver. Please report it with both files."
                raise CheckError(f"The right value of {entry.name} cannot be evaluated, so nothing was marked.", mend)
        claims = [claim for claim in claims if diagnosis.gauge(claim.item).has_a_value(claim.value)]
        if not claims:
            return Result(entry, "wrong", None, [Phrase("marking.no_value")])
        result = _verdict(entry, claims, diagnosis)
        assert result.claim is not None
        result.remarks += [remark for remark in (result.claim.item.remark, result.claim.remark) if remark]
        diagnosis.note(entry.name, result.claim, result.verdict == "correct")
        return result

    def _equation(self, entry: Entry, diagnosis: Diagnosis) -> Result:
        residual, items = self.reader.equation(entry)
        slopes, rest = linear_form(residual, items)
        if not slopes or any(not slope.symbols.isdisjoint(items) for slope in slopes.values()):
            raise ProblemError("This is no linear equation in the unknown forces.", "Write it like `V_A*8 - 12*5 = 0`.")
        if len(slopes) == 1:
            ((symbol, slope),) = slopes.items()
            return self._judge(entry, [Claim(items[symbol], -rest / slope * items[symbol].factor)], diagnosis)
        claim = Claim(items[next(iter(slopes))], ZERO)
        if diagnosis.equation_holds(slopes, rest, self.network.truth):
            return Result(entry, "correct", claim)
        return Result(entry, "wrong", claim, [], diagnosis.equation_slips(slopes, rest))


def _verdict(entry: Entry, claims: Sequence[Claim], diagnosis: Diagnosis) -> Result:
    """Right; or following from earlier values; or wrong by a known slip; or just wrong."""
    for claim in claims:
        if diagnosis.is_right(claim):
            return Result(entry, "correct", claim)
    for claim in claims:
        if earlier := diagnosis.follows_from(claim):
            if wrong := [name for name in earlier if name in diagnosis.wrong]:
                return Result(entry, "follows", claim, [Phrase("marking.follows", names=wrong)])
            return Result(entry, "correct", claim, [Phrase("marking.carried", names=earlier)])
    plain = [claim for claim in claims if claim.plain] or claims
    explained = [(claim, findings) for claim in plain if (findings := diagnosis.slips(claim))]
    if explained:
        claim, findings = explained[0]
        return Result(entry, "wrong", claim, [], findings)
    return Result(entry, "wrong", min(plain, key=diagnosis.distance), [], [])
