"""Verdicts on a student's answers, in the student's own order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO
from stepsolver.algebra.linear import linear_form
from stepsolver.errors import CheckError, ProblemError
from stepsolver.model.geometry import Interval, S
from stepsolver.reading.answers import Entry
from stepsolver.steps.step import Phrase
from stepsolver.teaching.marking.claims import Claim, ClaimReader
from stepsolver.teaching.marking.comparing import THREE_DIGITS
from stepsolver.teaching.marking.diagnosis import Diagnosis, Finding
from stepsolver.teaching.marking.items import Catalogue
from stepsolver.teaching.marking.routes import Network
from stepsolver.teaching.solving import Solved


@dataclass
class Result:
    """`verdict` is "correct", "wrong" or "follows". An entry that could not be read is wrong, and has no `claim`."""

    entry: Entry
    verdict: str
    claim: Claim | None = None
    remarks: list[Phrase] = field(default_factory=list)
    findings: Sequence[Finding] = ()


@dataclass(frozen=True)
class Marks:
    solved: Solved
    network: Network
    results: Sequence[Result]
    disagreements: Sequence[Interval]  # where the student's own M and Q fail Schwedler–Zhuravsky

    @property
    def first_error(self) -> str | None:
        return next((result.entry.name for result in self.results if result.verdict != "correct"), None)


class Marker:
    """Marks any number of students against one solution."""

    def __init__(self, solved: Solved, tolerance: float | None = None) -> None:
        self.solved, self.tolerance = solved, tolerance
        self.catalogue, self.network = Catalogue(solved), Network(solved.derivation)
        self.reader = ClaimReader(self.catalogue)

    def mark(self, entries: Sequence[Entry]) -> Marks:
        diagnosis = Diagnosis(self.network, self.tolerance)
        results = []
        for entry in entries:
            try:
                result = (
                    self._equation(entry, diagnosis)
                    if self.reader.is_equation(entry)
                    else self._value(entry, diagnosis)
                )
            except ProblemError as error:
                result = Result(entry, "wrong", None, [Phrase("marking.unread", cause=error.cause, mend=error.mend)])
            results.append(result)
        return Marks(self.solved, self.network, results, list(self._schwedler(results, diagnosis)))

    def _value(self, entry: Entry, diagnosis: Diagnosis) -> Result:
        return self._judge(entry, self.reader.claims(entry), diagnosis)

    def _judge(self, entry: Entry, claims: Sequence[Claim], diagnosis: Diagnosis) -> Result:
        """The kindest of the ways to read the entry counts."""
        for claim in claims:
            if not diagnosis.gauge(claim.item).has_a_value(claim.item.measure(self.solved.derivation)):
                mend = "This is a fault in stepsolver. Please report it with both files."
                raise CheckError(f"The right value of {entry.name} cannot be evaluated, so nothing was marked.", mend)
        claims = [claim for claim in claims if diagnosis.gauge(claim.item).has_a_value(claim.value)]
        if not claims:
            return Result(entry, "wrong", None, [Phrase("marking.no_value")])
        result = next((Result(entry, "correct", claim) for claim in claims if diagnosis.is_right(claim)), None)
        for claim in () if result else claims:
            if earlier := diagnosis.follows_from(claim):
                wrong = [name for name in earlier if name in diagnosis.wrong]
                remark = Phrase("marking.follows" if wrong else "marking.carried", names=wrong or earlier)
                result = Result(entry, "follows" if wrong else "correct", claim, [remark])
                break
        if result is None:
            plain = [claim for claim in claims if claim.plain] or claims
            found = [(claim, findings) for claim in plain if (findings := diagnosis.slips(claim))]
            claim, findings = found[0] if found else (min(plain, key=diagnosis.distance), [])
            result = Result(entry, "wrong", claim, [], findings)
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

    def _schwedler(self, results: Sequence[Result], diagnosis: Diagnosis) -> Iterator[Interval]:
        functions: dict[tuple[str, Interval], Result] = {}
        for result in results:
            place = result.claim.item.place if result.claim else None
            if place and place.distance is None and place.quantity in ("M", "Q"):
                functions[place.quantity, place.interval] = result
                pair = [functions.get((quantity, place.interval)) for quantity in "MQ"]
                claims = [each.claim for each in pair if each and each.claim]
                if len(claims) == 2 and any(each and each.verdict != "correct" for each in pair):
                    gauge = diagnosis.gauge(claims[1].item)
                    if not replace(gauge, tolerance=4 * THREE_DIGITS).passes(
                        derivative(claims[0].value, S), claims[1].value, [0.0] * len(gauge.points)
                    ):
                        result.remarks.append(Phrase("marking.schwedler", interval=place.interval))
                        yield place.interval
