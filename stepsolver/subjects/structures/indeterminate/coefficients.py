"""The names of the coefficients in the equations of the force and displacement methods."""

from __future__ import annotations

import sympy as sp

from stepsolver.steps.recorder import Recorder


def coefficient_name(rec: Recorder, letter: str, row: int, column: int, states: int) -> sp.Symbol:
    """δ₁₂, or δ₁,₁₂ if there are so many `states` that an index may have two digits."""
    if states <= 10:
        return rec.names(letter, row, column)
    return rec.names(letter, f"{row},{column}")
