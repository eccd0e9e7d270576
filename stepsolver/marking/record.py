"""The results of one pass through a script."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.errors import ProblemError
from stepsolver.marking.amounts import workings_of
from stepsolver.marking.chains import Chain
from stepsolver.marking.comparing import alike
from stepsolver.marking.judge import Judge
from stepsolver.marking.ledger import OwnValue
from stepsolver.marking.repairs import Suspect
from stepsolver.marking.results import Result
from stepsolver.marking.script.statements import Statement
from stepsolver.marking.slips import Finding, Slip
from stepsolver.marking.wrong_lengths import wrong_length
from stepsolver.steps.phrases import Phrase


def follows_from(names: list[str]) -> list[Phrase]:
    return [Phrase("marking.follows", names=names)]


class Record:
    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self.results: list[Result] = []
        self.unproved: dict[OwnValue, Chain] = {}  # helper values that a later line may show to be wrong

    def file(self, result: Result, chain: Chain | None = None) -> None:
        """False arithmetic is an error of its own, whatever the value."""
        self.judge.note(result)
        if chain and chain.false_links:
            slip = Slip("arithmetic", Phrase("slip.links", first=chain.false_links[0].text, second=chain.result.text))
            result.verdict, result.findings = "wrong", [Finding(slip)]
            result.remarks = [each for each in result.remarks if each.key not in ("marking.follows", "marking.carried")]
        self.results.append(result)

    def file_unread(self, statement: Statement, error: ProblemError) -> None:
        remark = Phrase("marking.unread", cause=error.cause, mend=error.mend)
        self.results.append(Result(statement, statement.name, "unread", remarks=[remark]))

    def blamed_on(self, suspect: Suspect, result: Result) -> Result:
        """The error is in a helper value, though it shows only in this result, which then follows from it."""
        own, chain = suspect.own, self.unproved[suspect.own]
        statement = chain.scope.context.statement
        findings = result.findings
        for meant in (each for each in own.instead if alike(self.judge.given, each, suspect.meant)):
            findings = findings or wrong_length(workings_of(chain)[-1:], meant)
        own.unproved, own.instead = False, [suspect.meant]
        if not findings and self.judge.diagnosis.is_off_by_a_unit(own.typed, suspect.meant):
            findings = [Finding(Slip("unit", None))]
        self.judge.diagnosis.wrong.add(own.name)
        self.results = [each for each in self.results if each.statement is not statement]
        self.results.append(Result(statement, own.name, "wrong", findings=findings))
        return replace(result, verdict="follows", findings=(), remarks=follows_from([own.name]))
