"""What a student's entry claims on a structure, whichever end its coordinate runs from."""

from __future__ import annotations

from collections.abc import Iterator

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.marking.claims import BACKWARD, Claim, ClaimReader
from stepsolver.marking.items import Item
from stepsolver.model.geometry import Interval, S, X
from stepsolver.model.units import Dimension
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.marking.measures import state_of


class StructureClaims(ClaimReader):
    def _stated(self) -> dict[str, Exact]:
        """Where all beams have one EI in numbers, a student may write EI for it."""
        stated, rigidities = super()._stated(), state_of(self.catalogue.derivation).structure.rigidity
        bending = {rigidity.bending for interval, rigidity in rigidities.items() if not interval.bar}
        if len(bending) == 1 and not stated.keys() & {"EI", "I"} and not (only := bending.pop()).symbols:
            stated["EI"] = only
        return stated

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
            letters = [X, S, *BACKWARD]
            if plain and S in value.symbols:
                letters = [X]
            yield Claim(item, value.subs(dict.fromkeys(letters, variable)), plain, remark, variable)

    def _meanings(self, interval: Interval, value: Exact) -> list[tuple[Exact, bool]]:
        """What the student's variable may be, in S, and whether that is a plain reading of it."""
        state, along = state_of(self.catalogue.derivation), exact(S)
        coordinate = state.coordinates[interval]
        handout, cosine = coordinate.of_distance(along), interval.tangent.x or ONE
        from_right = (state.structure.points[-1].at.x - interval.position().x, (interval.length - along) * cosine)
        meanings = []
        if not value.symbols.isdisjoint(BACKWARD):
            if not coordinate.forward:
                meanings.append((handout, True))
            meanings += [(variable, coordinate.forward) for variable in from_right]
        elif X in value.symbols:
            if coordinate.symbol in (X, S):
                meanings.append((handout, True))
            if interval.tangent.x:
                meanings.append((interval.position().x, True))
            meanings += [(variable, False) for variable in (along * cosine, handout, *from_right)]
        else:
            meanings.append((along, True))
            if coordinate.symbol == S:
                meanings.append((handout, False))
        # Along a column, a horizontal coordinate measures nothing.
        return [(variable, plain) for variable, plain in meanings if S in variable.symbols]

    @staticmethod
    def _zero(variable: Exact) -> Exact:
        """The distance along the interval at which the variable is zero."""
        constant, slope = coefficients(variable, S) or (ONE, ONE)
        return -constant / slope
