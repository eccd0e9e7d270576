"""Every equation of equilibrium, cut and elastic line by which a student may have found a value."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property

from stepsolver.algebra.exact import ONE, ZERO
from stepsolver.marking.items import Item
from stepsolver.marking.routes import Network, Route
from stepsolver.model.geometry import End, S
from stepsolver.steps.formula import Term
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.structures.deflection.beam import Curve
from stepsolver.subjects.structures.loads import Load
from stepsolver.subjects.structures.marking.measures import state_of
from stepsolver.subjects.structures.statics.coordinates import Coordinate
from stepsolver.subjects.structures.statics.cuts import Cut, Cuts
from stepsolver.subjects.structures.statics.equilibrium import Balance, balances_of
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.working.derive import derive

_MOST_PIVOTS = 10


class StructureNetwork(Network):
    def __init__(self, derivation: Derivation) -> None:
        super().__init__(derivation)
        self.state = state_of(derivation)
        self._cuts: dict[End, Cut] = {}
        self._changed: dict[object, Derivation] = {}
        for unknown, value in self.state.skeleton.values.items():
            self.truth[unknown.symbol] = value
            if unknown.inner and unknown.constraint is None:
                self.passed_on.add(unknown.symbol)

    @cached_property
    def _curves(self) -> list[Term]:
        sides = (side for step in self.derivation.steps for line in step.equations for side in line.formulas)
        return [side for side in sides if isinstance(side, Term) and isinstance(side.source, Curve)]

    @cached_property
    def _open(self) -> Skeleton:
        """The skeleton with every unknown as its symbol."""
        skeleton = copy(self.state.skeleton)
        skeleton.values, skeleton.resolver = {}, copy(skeleton.resolver)
        skeleton.rec = skeleton.resolver.rec = Recorder(self.derivation.problem)
        return skeleton

    @cached_property
    def balances(self) -> list[Route]:
        """ΣM = 0 about each point, and ΣX = ΣY = ΣM = 0 for the whole, each side of a hinge and each part."""
        skeleton = self._open
        found = [Balance(skeleton.whole, "turn", point) for point in skeleton.structure.points[:_MOST_PIVOTS]]
        for body in dict.fromkeys([skeleton.whole, *skeleton.hinge_sides(), *skeleton.parts]):
            found += balances_of(body)
        distinct = {(balance.body, balance.axis, balance.pivot): balance for balance in found}
        return [Route((balance.formula(skeleton),), (), balance.label(skeleton)) for balance in distinct.values()]

    def with_load_replaced(self, load: Load, kind: str, instead: Sequence[Load]) -> Derivation:
        """The problem with a slip of this `kind` in one load, solved once for all answers and students."""
        key = load, kind, tuple(getattr(each, "point", None) for each in instead)
        if key not in self._changed:
            problem = self.derivation.problem
            loads = [*(each for each in problem.model.loads if each is not load), *instead]
            model = replace(problem.model, loads=tuple(loads))
            self._changed[key] = derive(replace(problem, model=model, find=(), limit=None, allowable=None))
        return self._changed[key]

    def cut(self, entry: End) -> Cut:
        """N, Q and M in an interval, from the forces on the side of `entry`, with the reactions as symbols."""
        if entry not in self._cuts:
            self._cuts[entry] = self._walk.cut(entry, Coordinate(entry.interval, S, ZERO, ONE))
        return self._cuts[entry]

    @cached_property
    def _walk(self) -> Cuts:
        return Cuts(self._open, carry_on=False)

    def for_item(self, item: Item) -> list[Route]:
        if item.symbol is not None or item.place is None:
            return super().for_item(item)
        interval, quantity = item.place.interval, item.place.quantity
        if quantity in Cut._fields:
            routes = []
            for point in interval.ends:
                formula = getattr(self.cut(End(interval, point)), quantity)
                routes.append(Route((formula,), (), Phrase("marking.cut", point=point, interval=interval)))
            return routes
        fitting = (
            curve
            for curve in self._curves
            if curve.source.interval in (None, interval) and curve.source.slope == (quantity == "theta")
        )
        return [Route((curve,), (), Phrase("marking.curve"), 1 / curve.source.stiffness) for curve in fitting]
