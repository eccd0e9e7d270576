"""Verdicts: whether values keep within their limits."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.steps.phrases import Assertion, Phrase


class Verdict:
    """On pairs of a value and its limit. `holds` is None where the symbols leave it open."""

    def __init__(self, pairs: Sequence[tuple[Exact, Exact]], given: Assumptions) -> None:
        signs = [given.sign(limit - value) for value, limit in pairs]
        self._pairs = pairs
        self._exceeded = [pair for pair, sign in zip(pairs, signs, strict=True) if sign == -1]
        self.holds: bool | None
        if self._exceeded:
            self.holds = False
        elif None in signs:
            self.holds = None
        else:
            self.holds = True

    def sentence(self, key: str, /, **facts: Any) -> Phrase:
        """It claims of the printed values what its words say."""
        claims = []
        if self.holds:
            claims = [Assertion(value, limit, at_most=True) for value, limit in self._pairs]
        elif self.holds is not None:
            value, limit = self._exceeded[0]
            claims = [Assertion(limit, value, at_most=True)]
        return Phrase(key, holds=self.holds, **facts).claiming(*claims)

    @property
    def note(self) -> Phrase:
        if self.holds:
            return self.sentence("verdict.holds")
        return self.sentence("verdict.fails")
