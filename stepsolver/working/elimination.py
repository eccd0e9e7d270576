"""Two linear equations solved by substitution, as it is done by hand."""

from __future__ import annotations

from collections.abc import Sequence

import sympy as sp

from stepsolver.algebra.linear import linear_form
from stepsolver.steps.formula import Product, add, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Equation, equation


def substitution(normal_forms: Sequence[Equation], unknowns: Sequence[sp.Symbol]) -> list[Equation]:
    """From (2), u = a + b·v; into (1), c·(a + b·v) + d·v = e. Nothing unless there are two, and both hold both."""
    forms = [linear_form(line.formulas[0].value, unknowns)[0] for line in normal_forms]
    if len(forms) != 2 or any(len(slopes) != 2 for slopes in forms):
        return []
    (kept, taken), (first, second) = unknowns, normal_forms
    constant, rate = second.result / forms[1][taken], -forms[1][kept] / forms[1][taken]
    solved = add([constant, times(rate, kept)])
    put_in = add([times(forms[0][kept], kept), times(forms[0][taken], Product([solved]))])
    return [
        equation(taken, solved, lead=Phrase("conditions.from", number=2)),
        equation(put_in, first.result, lead=Phrase("conditions.into", number=1), link="and"),
    ]
