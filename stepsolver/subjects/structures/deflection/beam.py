"""A level beam as the four elastic-line methods see it: M/EI in x, and what the supports demand."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S, Vector, X
from stepsolver.model.stiffness import EI
from stepsolver.model.units import RIGIDITY
from stepsolver.steps.formula import Captioned, Formula, add, in_unknowns, num, times
from stepsolver.steps.functions import Function
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.model import Restraint, Structure
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Indeterminacy, Primary, compatibility
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.conditions import Sought
from stepsolver.working.terms import signed


def level_beam_obstacle(indeterminacy: Indeterminacy) -> str | None:
    """Why EI·w″ = M does not describe this structure, if it does not."""
    structure = indeterminacy.structure
    if not structure.level:
        return "it is for straight, level beams"
    if any(rigidity.shear for rigidity in structure.rigidity.values()):
        return "it leaves out shear strain, and GA is given"
    if any(restraint.component == "R" for restraint in structure.restraints):
        held = any(r.component == "Rx" and not r.stiffness and not r.movement for r in structure.restraints)
        extensible = any(rigidity.axial for rigidity in structure.rigidity.values())
        if extensible or any(imposed.strain for imposed in structure.strains) or not held:
            return "the beam moves lengthwise on an inclined roller"
    return None


def reference_stiffness(structure: Structure, given: Assumptions) -> Formula:
    """What the equations are multiplied by: the symbols EI if all stiffnesses are multiples of them, else the least."""
    values = [structure.rigidity[interval].bending for interval in structure.beams]
    if all(EI.symbols.isdisjoint((value / EI).symbols) for value in set(values)):
        return num(EI)
    starts = [value.subs({S: ZERO}) for value in values]
    least = min((value for value in starts if value), key=lambda value: value.at(given.sample), default=ONE)
    short = len(least.symbols) == 2 and list(least.above.element.values()) == [1]
    if short:
        return num(least)
    return Captioned(Phrase("label.stiffness"), least)


def quoted_stiffness(stiffness: Formula) -> Quantity | None:
    """The value of the reference EI, if it is printed by a name that the text must explain."""
    if isinstance(stiffness, Captioned):
        return Quantity(stiffness.value, RIGIDITY)
    return None


@dataclass(frozen=True)
class ElasticLine:
    """The upward deflection of each interval as a function of X, and the redundants found with it.

    `explanation` says how the method gives it. It `is_a_formula` if the method works with w(x), not point by point.
    """

    deflection: Mapping[Interval, Exact]
    redundants: Mapping[Constraint, Exact]
    explanation: Phrase
    is_a_formula: bool

    def shape(self) -> dict[Interval, Vector]:
        """The displacement of each interval's axis, as a function of S."""
        return {
            interval: Vector(ZERO, function.subs({X: exact(S) + interval.start.at.x}))
            for interval, function in self.deflection.items()
        }

    def of(self, target: Target, structure: Structure) -> Exact:
        """The deflection w, or the slope w′, at the target's point."""
        function = self.deflection[target.interval(structure)]
        if target.component == "rz":
            function = derivative(function, X)
        return function.subs({X: target.point.at.x})


@dataclass(frozen=True)
class Curve:
    """What a formula stands for: `stiffness` times the slope or the deflection, on an interval or the whole beam."""

    interval: Interval | None
    slope: bool
    stiffness: Exact


@dataclass(frozen=True)
class Demand:
    """A support's condition on the deflection or, if `slope`, on the slope, in the notation's sign."""

    point: Point
    slope: bool
    value: Formula
    kind: str
    reason: Phrase


class Beam:
    """The moments of `state` may hold the redundants of `primary` as symbols."""

    def __init__(self, rec: Recorder, state: State, primary: Primary | None = None) -> None:
        self.rec, self.state, self.structure = rec, state, state.structure
        self.unknowns = primary.unknowns(rec) if primary else {}
        self.symbols = [unknown.symbol for unknown in self.unknowns.values()]
        self.up = rec.notation.up
        self.stiffness = reference_stiffness(self.structure, rec.given)
        self.reference = self.stiffness.value
        self.deflection, self.slope = rec.names(rec.notation.deflection), rec.names(rec.notation.slope)

    def stiffness_facts(self) -> dict[str, object]:
        """What the text needs to know to explain the reference EI."""
        stepped = any(rigidity.bending != self.reference for rigidity in self.structure.rigidity.values())
        value = quoted_stiffness(self.stiffness)
        return {"name": self.stiffness, "value": value, "stepped": stepped, "heated": self.heated, "up": self.up}

    @cached_property
    def heated(self) -> bool:
        return any(strain.curvature for strain in self.structure.strains)

    def in_x(self, function: Exact, interval: Interval) -> Exact:
        return function.subs({S: exact(X) - interval.start.at.x})

    def moment(self, interval: Interval) -> Exact:
        return self.in_x(self.state.forces[interval].M, interval)

    def rigidity(self, interval: Interval) -> Exact:
        return self.in_x(self.structure.rigidity[interval].bending, interval)

    def curvature(self, interval: Interval) -> Exact:
        """κ = M/EI + κ₀, as a function of X."""
        return self.moment(interval) / self.rigidity(interval) + self.structure.imposed_curvature(interval)

    def elastic_curve(self, body: Formula, index: tuple[object, ...] = ()) -> Function:
        """`body` is EI·w₁(x)."""
        return Function(self.rec.names(self.rec.notation.deflection, *index), X, body, self.stiffness)

    @cached_property
    def demands(self) -> list[Demand]:
        """From left to right; at one point the slope first."""
        restraints = (r for support in self.structure.supports for r in support.restraints[::-1] if r.component != "Rx")
        return [self._demand(restraint) for restraint in restraints]

    def _demand(self, restraint: Restraint) -> Demand:
        """w or φ = Δ − R/k: the support's own movement, less what a spring yields."""
        rise = restraint.direction.y if restraint.direction else ONE
        reaction = in_unknowns(self.state.reactions[restraint], self.symbols)
        movements = [signed(restraint.movement * self.up, self.rec.given)]
        if restraint.stiffness:
            movements.append(times(-self.up, reaction / restraint.stiffness))
        released = restraint in self.unknowns or any(
            isinstance(each, End) and each.point is restraint.point for each in self.unknowns
        )
        kind = "compatibility" if released else "boundary_condition"
        return Demand(
            restraint.point, restraint.direction is None, add(movements) / rise, kind, compatibility(restraint)
        )

    def sought_redundants(self) -> dict[sp.Symbol, Sought]:
        return {unknown.symbol: unknown.as_redundant for unknown in self.unknowns.values()}

    def line(
        self, deflection: Mapping[Interval, Exact], values: Mapping[sp.Symbol, Exact], explanation: Phrase | None = None
    ) -> ElasticLine:
        """`deflection` is in the notation's sign, and may still hold the unknowns.

        A method that works point by point gives an `explanation` of how the whole line follows.
        """
        upward = {interval: function.subs(values) * self.up for interval, function in deflection.items()}
        redundants = {each: values[unknown.symbol] for each, unknown in self.unknowns.items()}
        return ElasticLine(upward, redundants, explanation or Phrase("largest.with_constants"), explanation is None)
