"""Virtual work of one state of forces on the strains of another, and the stiffnesses that divide it.

The unit-load method, Castigliano's theorem, the force method and the kinematic check all come down to this sum.

    δ = Σ ∫ (M·M̄/EI + N·N̄/EA + Q·Q̄/GA) ds + Σ ∫ (κ₀·M̄ + ε₀·N̄) ds + Σ R·R̄/k − Σ R̄·Δ      (the Maxwell-Mohr integral)

Barred forces are virtual. κ₀ and ε₀ are imposed strains, k is a spring's stiffness and Δ a support's movement.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Interval, S
from stepsolver.model.stiffness import EA
from stepsolver.steps.formula import Captioned, Formula, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection.beam import reference_stiffness
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working import labels
from stepsolver.working.labels import name_of

_STIFFNESS = {"M": "bending", "N": "axial", "Q": "shear"}


class Case(NamedTuple):
    """One displacement to find, in a solved state with its redundants."""

    state: State
    redundants: Mapping[Constraint, Exact]
    target: Target


Finder = Callable[[Recorder, Case], Exact]


@dataclass(frozen=True)
class VirtualWork:
    """The forces of `virtual` working on the strains of `real`."""

    real: State
    virtual: State
    written_like: State  # lends its coordinates to the integrals
    rate: sp.Symbol | None = None  # Castigliano's F, if the virtual forces are ∂M/∂F, ∂N/∂F, ...
    energy: bool = False  # half the work of a state on its own elastic strains


class Reference(NamedTuple):
    """The stiffness, EI or EA, of which the others are written as multiples."""

    name: str
    formula: Formula

    @property
    def hides_a_value(self) -> bool:
        """It prints by its name, and its value must be put in at the end unless it cancels."""
        return isinstance(self.formula, Captioned)

    def multiple(self, stiffness: Exact) -> Formula:
        """Such as 2EI."""
        if self.hides_a_value:
            return times(stiffness / self.formula.value, self.formula)
        return num(stiffness)


def references_of(rec: Recorder, structure: Structure) -> dict[str, Reference]:
    """EI for M and EA for N, where they strain some member."""
    references = {}
    if structure.beams != structure.rigid_beams:
        references["M"] = Reference("EI", reference_stiffness(structure, rec.given))
    stretching = (each for each in structure.intervals if "N" in straining(structure, each))
    if axial := [stiffness_of(structure, each, "N") for each in stretching]:
        starts = (value.subs({S: ZERO}) for value in axial)
        least = min((value for value in starts if value), key=lambda value: value.at(rec.given.sample), default=EA)
        formula: Formula = Captioned(Phrase("work.axial_stiffness"), least)
        if all(EA.symbols.isdisjoint((value / EA).symbols) for value in axial):
            formula = num(EA)
        elif least.symbols and least.is_a_term:
            formula = num(least)
        references["N"] = Reference("EA", formula)
    return references


def straining(structure: Structure, interval: Interval) -> list[str]:
    """The internal forces whose strain counts on this interval."""
    quantities = "N" if interval.bar else "MNQ"
    rigidity = structure.rigidity[interval]
    if "EI" in rigidity.rigid:
        quantities = "N"
    return [quantity for quantity in quantities if getattr(rigidity, _STIFFNESS[quantity]) is not None]


def stiffness_of(structure: Structure, interval: Interval, quantity: str) -> Exact:
    """EI for M, EA for N, GA for Q."""
    stiffness: Exact = getattr(structure.rigidity[interval], _STIFFNESS[quantity])
    return stiffness


def mean_stiffness(structure: Structure, bar: Interval) -> Exact:
    """A bar's EA; if it tapers, that of a uniform bar which stretches as much: l / ∫ ds/EA."""
    stiffness = stiffness_of(structure, bar, "N")
    if S not in stiffness.symbols:
        return stiffness
    return bar.length / integral(1 / stiffness, S, ZERO, bar.length)


def supports_move(state: State) -> bool:
    """They stay put in the force method's unit states."""
    return state.skeleton.mark in ("", "0")


def force_name(rec: Recorder, quantity: str, state: State) -> sp.Symbol:
    """M, M̄, or M₀ and M₁ in the force method; M⁽¹⁾ where M₁ might be the moment at a point called 1."""
    mark = state.skeleton.mark
    if mark.isdigit() and not any(point.name.isdigit() for point in state.structure.points):
        return name_of(rec, quantity, mark)
    return name_of(rec, quantity, above=mark)


def force_label(name: sp.Symbol, variable: sp.Symbol | None) -> Phrase:
    """M, or ∂M/∂F if there is a `variable` F."""
    if variable is None:
        return labels.named(name)
    return Phrase("label.partial", name=name, x=variable)


def working_forces(structure: Structure, beam: Interval) -> list[str]:
    """M, and N or Q where it does work."""
    quantities = ["M", *(each for each in straining(structure, beam) if each != "M")]
    if structure.imposed_strain(beam) and "N" not in quantities:
        quantities.append("N")
    return quantities
