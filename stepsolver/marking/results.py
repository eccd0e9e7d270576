"""The verdict on one statement of a student's script."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from stepsolver.marking.claims import Claim
from stepsolver.marking.script.statements import Statement
from stepsolver.marking.slips import Finding
from stepsolver.steps.phrases import Phrase

VERDICTS = ("correct", "follows", "wrong", "unread")


@dataclass(eq=False)
class Result:
    """`name` is the student's own, or the whole line of an equation. A helper value or a sum has no `claims`."""

    statement: Statement
    name: str
    verdict: str
    claims: Sequence[Claim] = ()
    remarks: list[Phrase] = field(default_factory=list)
    findings: Sequence[Finding] = ()
    where: Phrase | None = None  # to look again, if there is no finding

    @property
    def claim(self) -> Claim | None:
        return next(iter(self.claims), None)

    @property
    def is_an_error(self) -> bool:
        return self.verdict in ("wrong", "follows")
