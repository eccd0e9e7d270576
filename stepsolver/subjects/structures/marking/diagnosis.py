"""How an error carries on along a structure, into its stresses, and through its redundants."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from stepsolver.algebra.calculus import derivative, integral
from stepsolver.algebra.exact import Exact, exact
from stepsolver.marking.claims import Claim
from stepsolver.marking.diagnosis import Diagnosis
from stepsolver.marking.items import Item, Place
from stepsolver.marking.routes import Replay, read_off
from stepsolver.marking.slips import Slip, Slips
from stepsolver.model.geometry import S
from stepsolver.model.keys import Key
from stepsolver.model.units import DEFLECTION, FORCE, INERTIA, MOMENT, ROTATION, STRESS, VOLUME, Dimension
from stepsolver.subjects.structures.marking.measures import function_at
from stepsolver.subjects.structures.marking.routes import StructureNetwork
from stepsolver.subjects.structures.marking.slips import load_named

_MOST_LOADS = 12  # that are taken away in turn, with the whole problem solved again
_PROPORTIONAL: dict[Dimension | None, dict[Dimension | None, int]] = {
    STRESS: {MOMENT: 1, FORCE: 1, INERTIA: -1, VOLUME: -1},
    DEFLECTION: {INERTIA: -1},
    ROTATION: {INERTIA: -1},
}


class StructureDiagnosis(Diagnosis):
    network: StructureNetwork

    def __init__(self, slips: Slips, tolerance: float | None = None) -> None:
        super().__init__(slips, tolerance)
        self.ratios: list[tuple[str, Dimension | None, Exact]] = []  # of each wrong value to the right one

    def note(self, name: str, claim: Claim, correct: bool) -> None:
        super().note(name, claim, correct)
        item, right = claim.item, claim.item.measure(self.derivation)
        is_reaction = item.dimension == FORCE and not item.place
        if not correct and not is_reaction and right and claim.value and S not in (claim.value / right).symbols:
            self.ratios.append((name, item.dimension, claim.value / right))

    def _from_earlier(self, item: Item) -> Iterator[tuple[Exact, list[str]]]:
        yield from super()._from_earlier(item)
        yield from self._in_proportion(item)
        if item.place is not None:
            if item.place.is_extreme_value and self.own:
                yield from self._in_next_interval(item, item.place)
            for name, value in self._along_the_beam(item.place):
                yield value * item.factor, [name]

    def _in_next_interval(self, item: Item, place: Place) -> Iterator[tuple[Exact, list[str]]]:
        """A slip may move an extreme there."""
        for interval in self.network.state.structure.beams:
            if len({*interval.ends, *place.interval.ends}) == 3:
                moved = replace(item, place=replace(place, interval=interval))
                for route in self.network.for_item(moved):
                    replay = Replay(self.network, self.own)
                    if (value := self._replayed(moved, route, replay)) is not None:
                        yield value, self._names_of(replay.used)

    def _in_proportion(self, item: Item) -> Iterator[tuple[Exact, list[str]]]:
        """A stress goes with an internal force and against a section's property; a deflection against I."""
        powers = _PROPORTIONAL.get(item.dimension, {})
        factors = [(name, ratio ** powers[kind]) for name, kind, ratio in self.ratios if kind in powers]
        for chosen in (*combinations(factors, 1), *combinations(factors, 2)):
            value = math.prod((factor for _, factor in chosen), start=item.measure(self.derivation))
            yield value, [name for name, _ in chosen]

    def _along_the_beam(self, place: Place) -> Iterator[tuple[str, Exact]]:
        """From the student's own function on this interval, or carried on from an ordinate at one of its ends.

        An error keeps its size in the same quantity, and passes between the two by ΔQ = dΔM/ds and ΔM = ∫ ΔQ ds.
        """
        interval = place.interval
        right = function_at(self.derivation, place.quantity, interval)
        for name, earlier, value in self.placed:
            if earlier.wants_x or earlier.extreme:
                continue
            earlier_right = function_at(self.derivation, earlier.quantity, earlier.interval)
            error = value - read_off(earlier_right, earlier, self.network)
            shared = [point for point in interval.ends if point in earlier.interval.ends]
            if earlier.interval is not interval:
                if not shared or earlier.interval.tangent != interval.tangent:
                    continue
                joint = earlier.interval.distance_to(shared[0])
                if earlier.distance not in (None, joint):
                    continue
                error = error.subs({S: joint})
            if earlier.interval is interval and earlier.distance is not None:
                start = earlier.distance
            else:
                start = interval.distance_to(shared[0])
            spread = {
                (place.quantity, place.quantity): error,
                ("M", "Q"): derivative(error, S),
                ("Q", "M"): integral(error, S, start, exact(S)),
            }.get((earlier.quantity, place.quantity))
            if spread:
                yield name, read_off(right + spread, place, self.network)

    def _changed_problem(self, item: Item) -> Iterator[tuple[Slip, None, Exact | None]]:
        """Where compatibility spreads a load over many equations, the slip is put into all of them at once."""
        loads = self.derivation.problem.model.loads
        indeterminate = self.derivation.answers[Key("degree")].value
        if not (indeterminate or (item.dimension and item.dimension.kind)) or len(loads) > _MOST_LOADS:
            return
        for load in loads:
            for kind in ("left_out", "turned_round"):
                changed = self.network.with_load_changed(load, turned=kind == "turned_round")
                try:
                    yield Slip(kind, load_named(load)), None, item.measure(changed)
                except KeyError:
                    continue  # the changed problem has no such answer
