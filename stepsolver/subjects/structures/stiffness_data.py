"""The line that turns the E and I of the statement into the number that a method divides by."""

from __future__ import annotations

from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.model import Structure


def record_stiffness(rec: Recorder, structure: Structure, name: str = "EI") -> None:
    """EI = E·I in the problem's units, or EA. Call it just before a number is first put in for the stiffness.

    It prints nothing if the stiffness is in symbols, was given whole in those units, or has been printed already.
    """
