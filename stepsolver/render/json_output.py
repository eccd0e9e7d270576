"""A derivation as JSON."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import sympy as sp
from sympy.printing.str import StrPrinter

from stepsolver.algebra.exact import Exact
from stepsolver.algebra.tidy import tidy
from stepsolver.render.page import equation_tex
from stepsolver.render.symbols import with_user_text
from stepsolver.render.tex import unbroken
from stepsolver.render.wording import Wording, plain_text
from stepsolver.steps import formula as f
from stepsolver.steps.journal import Answer
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Equation, Step


class _Syntax(StrPrinter):
    """SymPy's syntax. E is a modulus here, so Euler's number is exp(1)."""

    def _print_Exp1(self, _: sp.Expr) -> str:
        return "exp(1)"


_SORTED = _Syntax({"full_prec": False})


def _syntax(node: f.Formula, tight: bool = False) -> str:
    """As written, in brackets if it is a `tight` operand. SymPy's printer loses brackets in unevaluated products."""
    if isinstance(node, f.Term | f.Captioned):
        return _syntax(node.parts[0], tight)
    if isinstance(node, f.Sum):
        text = " + ".join(map(_syntax, node.parts)).replace("+ -", "- ")
    elif isinstance(node, f.Negative):
        text = "-" + _syntax(node.parts[0], tight=True)
    elif isinstance(node, f.Product):
        text = "*".join(_syntax(part, tight=True) for part in node.parts)
    elif isinstance(node, f.Quotient):
        text = "/".join(_syntax(part, tight=True) for part in node.parts)
    elif isinstance(node, f.Power):
        text = f"{_syntax(node.parts[0], tight=True)}**{node.power}"
    elif isinstance(node, f.Radical):
        text = f"{_syntax(node.parts[0], tight=True)}**(1/{node.order})"
    elif isinstance(node, f.Integral):
        integrand, start, end = map(_syntax, node.parts)
        return f"Integral({integrand}, ({node.variable}, {start}, {end}))"
    else:
        text = _SORTED.doprint(_multiplied_out(node.sympy()))
    if tight and not text.replace("_", "").isalnum():
        return f"({text})"
    return text


def _multiplied_out(expr: sp.Expr) -> sp.Expr:
    """A product that was held unevaluated, as SymPy would write it."""
    if expr.is_Mul:
        return sp.Mul(*expr.args)
    return expr


def answer_expression(answer: Answer) -> sp.Expr:
    """The answer as a tidy SymPy expression."""
    return _multiplied_out(tidy(answer.value))


def answer_text(answer: Answer) -> str:
    """The answer in SymPy's syntax."""
    return str(_SORTED.doprint(answer_expression(answer)))


def _answer(answer: Answer, wording: Wording) -> dict[str, Any]:
    value = None if answer.value.symbols else float(answer.value)
    return {"exact": answer_text(answer), "value": value, "unit": wording.problem.units.name(answer.dimension)}


def _equation(line: Equation, step: Step, values: Mapping[sp.Symbol, Exact], wording: Wording) -> dict[str, Any]:
    where = {}
    symbols = {s for side in line.compared for node in side.walk() if not node.parts for s in node.value.symbols}
    for symbol in sorted(symbols, key=str):
        if symbol in step.where:
            value = step.where[symbol].subs(step.where).subs(values)
        elif symbol in values:
            value = values[symbol]
        else:
            continue
        where[symbol.name] = _SORTED.doprint(value.sympy(30))
    lead = ""
    if line.lead and line.lead.key.startswith("label."):
        lead = rf"{wording.math(line.lead)}\colon\quad "
    latex = with_user_text(unbroken(lead + equation_tex(line, wording)), as_math_text)
    return {"latex": latex, "sides": [_syntax(side) for side in line.compared], "where": where}


def as_math_text(name: str) -> str:
    from pylatex.utils import escape_latex  # slow to import, and seldom needed

    return rf"\text{{{escape_latex(name)}}}"


def to_json(derivation: Derivation, wording: Wording) -> dict[str, Any]:
    """The answers, steps, checks and warnings, as plain data."""
    problem = derivation.problem
    answers = {str(key): _answer(answer, wording) for key, answer in derivation.answers.items()}
    answers |= {typed: answers[str(key)] for typed, key in problem.aliases.items()}
    steps = []
    for step in derivation.steps:
        own = wording.within(step.units, data=step.kind == "statement")
        text = plain_text(own.runs(step.phrase or (step.figure and step.figure.caption)))
        lines = [_equation(line, step, problem.assumptions.values, own) for line in step.all_equations]
        if text or lines:
            steps.append({"kind": step.kind, "method": step.method, "text": text, "equations": lines})
    checks = [{"name": check.name, "passed": check.passed} for check in derivation.checks]
    return {"answers": answers, "steps": steps, "checks": checks, "warnings": list(derivation.warnings)}
