"""The force method for any choice of redundants, and how an error in them spreads through the structure."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import combinations, islice
from typing import NamedTuple

from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, total
from stepsolver.algebra.generators import named
from stepsolver.algebra.linear import SingularError, solve_linear
from stepsolver.marking.items import Item
from stepsolver.model.geometry import End, S
from stepsolver.model.keys import Key
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.structures.deflection.work import stiffness_of, straining
from stepsolver.subjects.structures.marking.measures import state_of
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import find_indeterminacy
from stepsolver.subjects.structures.statics.stability import assess
from stepsolver.subjects.structures.statics.state import State, load_case

_MOST_REDUNDANTS, _MOST_CHOICES = 4, 30
Row = Sequence[Exact]


class Coefficient(NamedTuple):
    """δᵢⱼ for some `redundants`, counted from 1. `column` 0 is the load's."""

    redundants: tuple[Constraint, ...]
    row: int
    column: int


def solved(matrix: Sequence[Row], right: Row) -> list[Exact]:
    """The solution X of matrix·X = right."""
    unknowns = [named(f"X__{number}", real=True) for number in range(len(right))]
    rows = (
        total(a * exact(x) for a, x in zip(row, unknowns, strict=True)) - b
        for row, b in zip(matrix, right, strict=True)
    )
    values = solve_linear(rows, unknowns)
    return [values[unknown] for unknown in unknowns]


class Redundancy:
    """`units` are the unit states of the handout's redundants. All else is a combination of them."""

    def __init__(self, derivation: Derivation) -> None:
        self.state, self.units = state_of(derivation), list[State]()
        self.structure, self.own = self.state.structure, tuple[Constraint, ...]()
        if not derivation.answers[Key("degree")].value:
            return
        indeterminacy, keys = find_indeterminacy(assess(self.structure)), derivation.problem.redundants
        if keys:
            primary = indeterminacy.named_primary(keys)
        else:
            primary = indeterminacy.primary()
        if len(primary.redundants) <= _MOST_REDUNDANTS:
            bare, self.own = replace(self.structure, loads=(), strains=()), primary.redundants
            self.units = [
                load_case(Recorder(derivation.problem), bare, primary.given({each: ONE})) for each in self.own
            ]

    @cached_property
    def support_moments(self) -> tuple[Constraint, ...]:
        """Those of the three-moment equation."""
        ends = (self.structure.rigid_ends(support.point)[:1] for support in self.structure.supports)
        return tuple(end for each in ends for end in each if any(unit.carried_by(end) for unit in self.units))

    @cached_property
    def choices(self) -> list[tuple[Constraint, ...]]:
        """Each set of reactions, support moments and bar forces that may be released; the handout's first."""
        if not self.own:
            return []
        fixed = {each.point for each in self.structure.restraints if each.direction is None}
        moments = (end for end in self.support_moments if isinstance(end, End) and end.point not in fixed)
        every: list[Constraint] = [*self.structure.restraints, *moments, *self.structure.bars]
        loaded = [each for each in every if any(unit.carried_by(each) for unit in self.units)]
        found = [self.own]
        for chosen in islice(combinations(loaded, len(self.own)), 4 * _MOST_CHOICES):
            with suppress(SingularError):
                if set(chosen) != set(self.own) and self.amounts(chosen, [ONE] * len(chosen)):
                    found.append(chosen)
        return found[:_MOST_CHOICES]

    def amounts(self, redundants: Sequence[Constraint], values: Row) -> list[Exact]:
        """How much of each unit state gives these redundants those values."""
        return solved([[unit.carried_by(each) for unit in self.units] for each in redundants], values)

    @cached_property
    def _flexibility(self) -> list[list[Exact]]:
        """δᵢⱼ = Σ ∫ Mᵢ·Mⱼ/EI ds + ..."""

        def work(first: State, second: State) -> Iterator[Exact]:
            for interval in self.structure.intervals:
                for quantity in straining(self.structure, interval):
                    product = getattr(first.forces[interval], quantity) * getattr(second.forces[interval], quantity)
                    yield integral(product / stiffness_of(self.structure, interval, quantity), S, ZERO, interval.length)
            for spring in self.structure.restraints:
                if spring.stiffness:
                    yield first.reactions[spring] * second.reactions[spring] / spring.stiffness

        return [[total(work(first, second)) for second in self.units] for first in self.units]

    def flexibility(self, redundants: Sequence[Constraint]) -> list[list[Exact]]:
        """The matrix δᵢⱼ of these redundants, from that of the handout's."""
        count = range(len(redundants))
        states = [self.amounts(redundants, [exact(int(i == j)) for j in count]) for i in count]
        return [
            [total(first[i] * second[j] * self._flexibility[i][j] for i in count for j in count) for second in states]
            for first in states
        ]

    def coefficient(self, which: Coefficient) -> Exact:
        """δᵢ₀ = −Σⱼ δᵢⱼ·Xⱼ."""
        row = self.flexibility(which.redundants)[which.row - 1]
        if which.column:
            return row[which.column - 1]
        return -total(delta * self.state.carried_by(each) for delta, each in zip(row, which.redundants, strict=True))

    def error_from(self, redundants: tuple[Constraint, ...], ratios: Mapping[tuple[int, int], Exact]) -> list[Exact]:
        """How much of each unit state the solution is off by, if its coefficients are off by these ratios."""

        def taken(row: int, column: int) -> Exact:
            ratio = ratios.get((row, column), ratios.get((column, row), ONE))
            return self.coefficient(Coefficient(redundants, row, column)) * ratio

        numbers = range(1, len(redundants) + 1)
        found = solved([[taken(i, j) for j in numbers] for i in numbers], [-taken(i, 0) for i in numbers])
        return self.amounts(
            redundants, [value - self.state.carried_by(each) for value, each in zip(found, redundants, strict=True)]
        )

    def response(self, item: Item) -> list[Exact] | None:
        """What each unit state adds to a reaction, a bar force or an internal force, in the handout's sign."""
        if item.place and item.place.quantity in ("N", "Q", "M") and not item.place.wants_x:
            functions = [getattr(unit.forces[item.place.interval], item.place.quantity) for unit in self.units]
            if item.place.distance is None or item.place.extreme:
                return functions
            return [function.subs({S: item.place.distance}) for function in functions]
        found = [
            value
            for unit in self.units
            for unknown, value in unit.skeleton.values.items()
            if unknown.symbol == item.symbol
        ]
        if found and len(found) == len(self.units):
            return found
        return None


@lru_cache(maxsize=8)
def redundancy_of(derivation: Derivation) -> Redundancy:
    return Redundancy(derivation)
