"""Labels for the left-hand sides of lines, such as M(x) and dQ/dx."""

from __future__ import annotations

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval
from stepsolver.steps.formula import Operand, num
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Phrase

_ROLES = {"N": "normal", "Q": "shear", "M": "moment"}


def letter(rec: Recorder, quantity: str) -> str:
    """The notation's letter for N, Q or M."""
    return str(getattr(rec.notation, _ROLES[quantity]))


def name_of(rec: Recorder, quantity: str, *index: object, above: str = "") -> sp.Symbol:
    return rec.names(letter(rec, quantity), *index, above=above)


def ends_of(interval: Interval) -> tuple[str, str]:
    return interval.start.name, interval.end.name


def named(name: sp.Symbol) -> Phrase:
    return Phrase("label.name", name=name)


def number(value: Exact) -> Phrase:
    """For a term that was worked out in a table, and prints as its result."""
    return Phrase("label.name", name=num(value))


def of(name: sp.Symbol, argument: Operand, primes: int = 0) -> Phrase:
    return Phrase("label.function", name=name, argument=num(argument), primes=primes)


def rate(name: sp.Symbol, x: sp.Symbol) -> Phrase:
    return Phrase("label.derivative", name=name, x=x)


def scaled(factor: Exact, label: Phrase) -> Phrase:
    """Such as EI·w(x), or -q(x)."""
    if factor == 1:
        return label
    return (
        Phrase("label.negative", label=label)
        if factor == -1
        else Phrase("label.scaled", factor=num(factor), label=label)
    )
