"""A level beam as the four elastic-line methods see it: M/EI in x, and what the supports demand."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S, Vector, X
from stepsolver.model.stiffness import EI
from stepsolver.model.units import RIGIDITY
from stepsolver.steps.formula import Captioned, Formula, Integral, Known, add, in_unknowns, num, times
from stepsolver.steps.functions import Function, substituted
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.model import Restraint, Structure
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Indeterminacy, Primary, compatibility
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.subjects.structures.topics import functions_of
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


def divided(value: Exact, stiffness: Formula) -> list[Formula]:
    """The last sides of a displacement's line: EI times it, over the number for EI, and the result."""
    rigidity = stiffness.value
    if value and isinstance(stiffness, Captioned) and rigidity.symbols <= value.symbols:
        return [num(value * rigidity) / rigidity, num(value)]
    return [num(value)]


class Piece(NamedTuple):
    """EI·w′ and EI·w on one interval, as they are written, in the notation's sign."""

    slope: Formula
    deflection: Formula


class ElasticLine(ABC):
    """What a method has found once its conditions are solved for `values`, and how displacements are read from it."""

    in_brackets = False  # Macaulay's
    draws_itself = False

    def __init__(self, beam: Beam, values: Mapping[sp.Symbol, Exact]) -> None:
        self.beam, self.values = beam, values
        self.redundants: Mapping[Constraint, Exact] = {
            each: values[unknown.symbol] for each, unknown in beam.unknowns.items()
        }

    @abstractmethod
    def record(self, rec: Recorder, targets: Sequence[Target]) -> None:
        """Find the `targets`, and hold ready the working for every other place."""

    @abstractmethod
    def read(self, rec: Recorder, targets: Sequence[Target]) -> list[Topic]:
        """Put these displacements on the page with EI as a factor. Returns what a step that uses them rests on."""

    @abstractmethod
    def piece(self, interval: Interval) -> Piece:
        """With all constants and redundants put in."""

    def index(self, interval: Interval) -> tuple[object, ...]:
        """The subscript of w on this interval."""
        return ()

    @abstractmethod
    def on_piece(self, rec: Recorder, interval: Interval) -> Recorder:
        """For steps that use the piece of this interval, which is put on the page for them."""

    def upward(self, interval: Interval) -> Exact:
        """The deflection in the sign of the answer keys, as a function of X."""
        return self.piece(interval).deflection.value * self.beam.up / self.beam.reference

    def shape(self) -> dict[Interval, Vector]:
        """The displacement of each interval's axis, as a function of S."""
        return {
            interval: Vector(ZERO, self.upward(interval).subs({X: exact(S) + interval.start.at.x}))
            for interval in self.beam.structure.intervals
        }

    def of(self, target: Target) -> Exact:
        """The deflection w, or the slope w′, at the target's point."""
        function = self.upward(target.interval(self.beam.structure))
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
        self.show_reactions: Callable[[], None] = lambda: None  # puts them on the page, if they are not there yet
        self.up = rec.notation.up
        self.stiffness = reference_stiffness(self.structure, rec.given)
        self.reference = self.stiffness.value
        self.deflection, self.slope = rec.names(rec.notation.deflection), rec.names(rec.notation.slope)

    def stiffness_facts(self) -> dict[str, object]:
        """What the text needs to know to explain the reference EI."""
        stepped = any(rigidity.bending != self.reference for rigidity in self.structure.rigidity.values())
        return {
            "name": self.stiffness,
            "value": quoted_stiffness(self.stiffness),
            "stepped": stepped,
            "heated": self.heated,
            "up": self.up,
        }

    def stiffnesses(self) -> Phrase:
        """The sentence that gives each stiffness as a multiple of the reference; empty if there is only one."""
        members: dict[Exact, list[Interval]] = {}
        for interval in self.structure.intervals:
            members.setdefault(self.rigidity(interval) / self.reference, []).append(interval)
        multiples = [
            Phrase("deflection.multiple", stiffness=times(ratio, self.stiffness), members=intervals)
            for ratio, intervals in members.items()
        ]
        varies = any(X in ratio.symbols for ratio in members)
        return Phrase("deflection.stiffnesses", multiples=multiples, varies=varies, **self.stiffness_facts())

    @cached_property
    def bent_by_loads_alone(self) -> bool:
        """Then every displacement is proportional to 1/EI, and the number for EI can wait until the last line."""
        return not self.heated and not any(demand.value.value for demand in self.demands)

    def record_stiffness_if_needed(self, rec: Recorder) -> None:
        """Heat, springs and settlements put the number for EI into the conditions."""
        if not self.bent_by_loads_alone:
            record_stiffness(rec, self.structure, "EI")

    def on_printed_moments(self, rec: Recorder) -> Recorder:
        """For steps that use M(x) from the statics. While the redundants are sought, there is none yet."""
        if self.symbols:
            return rec
        return rec.resting_on(*functions_of("M", self.structure.beams))

    def moment_of_forces(self, interval: Interval, x: Exact) -> Formula:
        """M at `x` as its cut gives it: force by force, each with its arm."""
        coordinate, cut = self.state.coordinates[interval], self.state.cuts[interval].M
        if any(isinstance(node, Integral) for node in cut.walk()):
            return num(self.moment(interval).subs({X: x}))
        cut = cut.rewritten(lambda node: in_unknowns(node.value, self.symbols) if isinstance(node, Known) else None)
        place = coordinate.of_distance(x - interval.start.at.x)
        if place == exact(coordinate.symbol):
            return cut
        return substituted(cut, coordinate.symbol, place)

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
