"""Which free bodies of a truss to take, and which of their equations, so that each has one unknown."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from stepsolver.model.geometry import Interval
from stepsolver.subjects.structures.statics.actions import Unknown
from stepsolver.subjects.structures.statics.equilibrium import Balance
from stepsolver.subjects.structures.statics.skeleton import Body
from stepsolver.subjects.structures.statics.truss_balances import Across


@dataclass(frozen=True, eq=False)
class FreeBody:
    """A joint, or the part that a section through the bars `cut` frees. `further` gives its less plain equations."""

    body: Body
    plain: Sequence[Balance]
    further: Callable[[], Iterable[Balance]]
    cut: tuple[Interval, ...] = ()

    @cached_property
    def balances(self) -> list[Balance]:
        return [*self.plain, *self.further()]

    @cached_property
    def unknowns(self) -> list[Unknown]:
        return list(dict.fromkeys(unknown for balance in self.plain for unknown in balance.weights))


class Move(NamedTuple):
    """One equation of a free body, and the force that it gives."""

    free: FreeBody
    balance: Balance
    unknown: Unknown


def effort(free: FreeBody, balance: Balance) -> float:
    """Roughly, the terms to write. In a section, an equation free of the other bars carries no slip on."""
    bars = sum(unknown.inner for unknown in balance.weights)
    extra = 0.0
    if isinstance(balance, Across):
        extra = 0.5 + 3 * len(balance.sines)
    if free.cut:
        return 10 * bars + extra + bool(balance.pivot)
    return len(balance.weights) + extra


def moves_at(free: FreeBody, balances: Sequence[Balance], pending: Collection[Unknown]) -> list[Move]:
    """Every force that these equations give one by one, the easiest first."""
    left, moves = {unknown for unknown in free.unknowns if unknown in pending}, list[Move]()
    while ready := [balance for balance in balances if len(left.intersection(balance.weights)) == 1]:
        easiest = min(ready, key=lambda balance: effort(free, balance))
        (unknown,) = left.intersection(easiest.weights)
        moves.append(Move(free, easiest, unknown))
        left.remove(unknown)
    return moves


def shortest_route(
    wanted: Iterable[Unknown],
    prices: Mapping[FreeBody, float],
    pending: Collection[Unknown],
    image: Callable[[Unknown], Unknown],
) -> list[Move]:
    """The moves that lead to the wanted forces, nearest first. A free body costs its price once."""
    route, left, costs = list[Move](), set(pending), dict(prices)
    sought = [unknown for unknown in wanted if unknown in left]
    while sought:
        ways = _cheapest_ways(costs, left)
        reached = [ways[unknown] for unknown in sought if unknown in ways]
        if not reached:
            break
        for planned in min(reached, key=lambda way: _cost(way, costs)):
            for move in _plainly(planned, left) if planned.unknown in left else ():
                route.append(move)
                costs[move.free] = 0
                left -= {move.unknown, image(move.unknown)}
        sought = [unknown for unknown in sought if unknown in left]
    return route


def _plainly(move: Move, pending: Collection[Unknown]) -> list[Move]:
    """ΣX and ΣY are easier to follow than one sum across a bar, whose angle must first be found."""
    if isinstance(move.balance, Across) and move.balance.sines and not move.free.cut:
        plain = moves_at(move.free, move.free.plain, pending)
        if plain and plain[-1].unknown is move.unknown:
            return plain
    return [move]


def _cost(way: Sequence[Move], prices: Mapping[FreeBody, float]) -> float:
    """Its free bodies, its equations, and the reactions that these need."""
    reactions = {unknown for move in way for unknown in move.balance.weights if not unknown.inner}
    bodies = sum(prices[free] for free in dict.fromkeys(move.free for move in way))
    return bodies + sum(1 + effort(move.free, move.balance) / 10 for move in way) + len(reactions) / 10


def _cheapest_ways(prices: Mapping[FreeBody, float], pending: set[Unknown]) -> dict[Unknown, list[Move]]:
    """For each force that can be reached, the moves to it in their order, by Dijkstra's algorithm."""
    holding: dict[Unknown, list[tuple[FreeBody, Balance]]] = {unknown: [] for unknown in pending}
    fresh = [(free, balance) for free in prices for balance in free.balances]
    for free, balance in fresh:
        for unknown in pending.intersection(balance.weights):
            holding[unknown].append((free, balance))
    ways, offers = dict[Unknown, list[Move]](), dict[Unknown, tuple[float, list[Move]]]()
    while True:
        for free, balance in fresh:
            needed = [unknown for unknown in balance.weights if unknown in pending]
            missing = [unknown for unknown in needed if unknown not in ways]
            if len(missing) == 1:
                before = dict.fromkeys(move for unknown in needed for move in ways.get(unknown, ()))
                way = [*before, Move(free, balance, missing[0])]
                cost = _cost(way, prices)
                if missing[0] not in offers or cost < offers[missing[0]][0] - 1e-9:
                    offers[missing[0]] = cost, way
        if not offers:
            return ways
        nearest = min(offers, key=lambda unknown: offers[unknown][0])
        ways[nearest], fresh = offers.pop(nearest)[1], holding[nearest]


def by_free_body(route: Sequence[Move]) -> list[list[Move]]:
    """The route, with all that a free body can give at one visit gathered there."""
    waiting, visits = list(route), list[list[Move]]()
    while waiting:
        bodies = dict.fromkeys(move.free for move in waiting)
        options = [visit for free in bodies if (visit := _ready_at(free, waiting))]
        whole = (visit for visit in options if len(visit) == sum(move.free is visit[0].free for move in waiting))
        visits.append(next(whole, options[0]))
        waiting = [move for move in waiting if move not in visits[-1]]
    return visits


def _ready_at(free: FreeBody, waiting: Sequence[Move]) -> list[Move]:
    unfound, visit = {move.unknown for move in waiting}, []
    for move in waiting:
        if move.free is free and (move is waiting[0] or len(unfound.intersection(move.balance.weights)) == 1):
            visit.append(move)
            unfound.discard(move.unknown)
    return visit
