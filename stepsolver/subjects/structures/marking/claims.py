"""What a student's entry claims on a structure, whichever end its coordinate runs from."""

from __future__ import annotations

from collections.abc import Iterator

import sympy as sp

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.marking.claims import BACKWARD, Claim, ClaimReader
from stepsolver.marking.items import Item, squeezed
from stepsolver.model.geometry import Interval, S, X
from stepsolver.model.units import Dimension
from stepsolver.reading.expression import symbol
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.marking.measures import from_either_end, state_of
from stepsolver.subjects.structures.statics.coordinates import Coordinate


def _as_typed(coordinate: Coordinate) -> list[sp.Symbol]:
    """x₂ is typed x2 or x_2."""
    if coordinate.symbol in (X, S):
        return []
    return [symbol(squeezed(coordinate.symbol.name)), symbol(coordinate.symbol.name)]


class StructureClaims(ClaimReader):
    def _stated(self) -> dict[str, Exact]:
        """Where all beams have one EI in numbers, a student may write EI for it."""
        stated, rigidities = super()._stated(), state_of(self.catalogue.derivation).structure.rigidity
        bending = {rigidity.bending for interval, rigidity in rigidities.items() if not interval.bar}
        if len(bending) == 1 and not stated.keys() & {"EI", "I"} and not (only := bending.pop()).symbols:
            stated["EI"] = only
        return stated

    def _coordinates(self) -> list[sp.Symbol]:
        coordinates = state_of(self.catalogue.derivation).coordinates.values()
        numbered = (letter for coordinate in coordinates for letter in _as_typed(coordinate))
        free = (letter for letter in numbered if letter not in self.problem.assumptions.symbols)
        return list(dict.fromkeys([*super()._coordinates(), *free]))

    def _in_small_units(self, dimension: Dimension) -> bool:
        return dimension.kind in ("deflection", "stress") or dimension.length > 1

    def _functions(self, item: Item, interval: Interval, value: Exact) -> Iterator[Claim]:
        """x may be the coordinate of the handout or of the file; or, more kindly, run from an end of the interval."""
        points = state_of(self.catalogue.derivation).structure.points
        meanings = self._meanings(interval, value)
        for variable in dict.fromkeys(variable for variable, _ in meanings):
            plain = (variable, True) in meanings
            remark = None
            if not plain:
                zero = interval.position(self._zero(variable))
                origin = next((point for point in points if point.at == zero), None)
                remark = Phrase("marking.measured_from", point=origin)
            letters = self._coordinates()
            if plain and S in value.symbols:
                letters = [X]
            yield Claim(item, value.subs(dict.fromkeys(letters, variable)), plain, remark, variable)

    def _meanings(self, interval: Interval, value: Exact) -> list[tuple[Exact, bool]]:
        """What the student's variable may be, in S, and whether that is a plain reading of it."""
        state, along = state_of(self.catalogue.derivation), exact(S)
        coordinate = state.coordinates[interval]
        handout, cosine = coordinate.of_distance(along), interval.tangent.x or ONE
        from_right = (state.structure.points[-1].at.x - interval.position().x, (interval.length - along) * cosine)
        ends = [(each.symbol, each.of_distance(along)) for each in from_either_end(self.catalogue.derivation, interval)]
        letters = value.symbols.intersection(self._coordinates())
        as_printed = not letters.isdisjoint(_as_typed(coordinate))
        meanings = []
        if as_printed:
            meanings.append((handout, True))
        if not letters.isdisjoint(BACKWARD):
            meanings += [(variable, not as_printed) for variable in from_right]
            meanings += [(variable, not as_printed) for letter, variable in ends if letter in BACKWARD]
        elif letters - {X, S}:
            meanings.append((handout, False))
        elif X in letters:
            if not interval.tangent.x:
                meanings.append((handout, True))
            elif coordinate.origin and not state.structure.level:
                meanings += [(variable, True) for letter, variable in ends if letter == X]
            if interval.tangent.x:
                meanings.append((interval.position().x, True))
            meanings += [(variable, False) for variable in (along * cosine, handout, *from_right)]
            meanings += [(variable, False) for _, variable in ends]
        else:
            meanings.append((along, True))
            meanings += [(variable, False) for letter, variable in ends if letter == S]
        # Along a column, a horizontal coordinate measures nothing.
        return [(variable, plain) for variable, plain in meanings if S in variable.symbols]

    @staticmethod
    def _zero(variable: Exact) -> Exact:
        """The distance along the interval at which the variable is zero."""
        constant, slope = coefficients(variable, S) or (ONE, ONE)
        return -constant / slope
