"""Worked solutions for strength of materials. docs/python.md lists the public names."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from stepsolver.errors import CheckError, OutputError, ProblemError, StepsolverError

if TYPE_CHECKING:
    from stepsolver.api import Solution, check, solve

__version__ = "0.1.0"
__all__ = ["CheckError", "OutputError", "ProblemError", "Solution", "StepsolverError", "check", "solve"]


def __getattr__(name: str) -> Any:
    # On first use, so that `stepsolver --help` does not wait for SymPy.
    if name in __all__:
        return getattr(import_module("stepsolver.api"), name)
    raise AttributeError(f"module 'stepsolver' has no attribute '{name}'")
