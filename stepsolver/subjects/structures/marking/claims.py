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
        state, along = state_of(self.catalogue.derivation), exact(S)
        own = state.coordinates[interval]
        handout, level = own.of_distance(along), interval.tangent.x or ONE
        from_right = (state.structure.points[-1].at.x - interval.position().x, (interval.length - along) * level)
        if not value.symbols.isdisjoint(BACKWARD):
            meanings = [(each, True) for each in ([] if own.forward else [handout])] + [
                (each, own.forward) for each in from_right
            ]
        elif X in value.symbols:
            meanings = [(handout, True)] if own.symbol in (X, S) else []
            meanings += [(interval.position().x, True)] if interval.tangent.x else []
            meanings += [(each, False) for each in (along * level, handout, *from_right)]
        else:
            meanings = [(along, True), *([(handout, False)] if own.symbol == S else [])]
        for meaning in dict.fromkeys(each for each, _ in meanings):
            plain = (meaning, True) in meanings
            origin = next((p for p in state.structure.points if p.at == interval.position(self._zero(meaning))), None)
            remark = None if plain else Phrase("marking.measured_from", point=origin)
            yield Claim(
                item,
                value.subs(
                    dict.fromkeys((X, S, *BACKWARD), meaning) if S not in value.symbols or not plain else {X: meaning}
                ),
                plain,
                remark,
                meaning,
            )

    @staticmethod
    def _zero(meaning: Exact) -> Exact:
        constant, slope = coefficients(meaning, S) or (ONE, ONE)
        return -constant / slope
