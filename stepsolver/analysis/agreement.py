"""The line that confirms that several methods give the same results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.analysis.labels import named
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Phrase, equation


def record_agreement(rec: Recorder, methods: Sequence[str], findings: Sequence[Mapping[sp.Symbol, Exact]]) -> None:
    if len(findings) < 2:
        return
    shared = [name for name in findings[0] if all(name in other for other in findings)]
    lines = [
        equation(named(name), *(each[name] for each in findings), check="methods-agree", link="and") for name in shared
    ]
    rec.step("check", Phrase("methods.agree", methods=[Phrase(f"method.{name}") for name in methods]), lines)
