"""The line that confirms that several methods give the same results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Method
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.working.labels import named


def record_agreement(rec: Recorder, methods: Sequence[Method], findings: Sequence[Mapping[sp.Symbol, Exact]]) -> None:
    if len(findings) < 2:
        return
    shared = [name for name in findings[0] if all(name in other for other in findings)]
    lines = [
        equation(named(name), *(each[name] for each in findings), check="methods-agree", link="and") for name in shared
    ]
    rec.step("check", Phrase("methods.agree", methods=[Phrase(f"method.{method.name}") for method in methods]), lines)
