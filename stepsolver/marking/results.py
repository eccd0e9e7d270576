"""The verdict on one entry of a student's answers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from stepsolver.marking.answers import Entry
from stepsolver.marking.claims import Claim
from stepsolver.marking.diagnosis import Finding
from stepsolver.steps.phrases import Phrase


@dataclass
class Result:
    """`verdict` is "correct", "wrong" or "follows". An entry that could not be read is wrong, and has no `claim`."""

    entry: Entry
    verdict: str
    claim: Claim | None = None
    remarks: list[Phrase] = field(default_factory=list)
    findings: Sequence[Finding] = ()
