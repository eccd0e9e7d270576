"""How an error in the moment, or in a constant of integration, bends the elastic line of a level beam."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import factorial

from stepsolver.algebra.calculus import integral, taylor
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.algebra.linear import independent
from stepsolver.marking.items import Place
from stepsolver.marking.slips import Slip
from stepsolver.model.geometry import Interval, Point, S
from stepsolver.subjects.structures.loads import Couple, Force
from stepsolver.subjects.structures.marking.redundants import solved
from stepsolver.subjects.structures.marking.slips import load_named
from stepsolver.subjects.structures.model import Structure

Errors = Mapping[Interval, Exact]  # functions of S
KnownError = tuple[Place, Exact]  # the error in w or θ at a place


class ErrorLine:
    """Δw = ∬ ΔM/EI + c₁·x + c₂, in the notation's sign. The first two of `known`, then the supports, fix c₁ and c₂."""

    def __init__(self, structure: Structure, up: int, moments: Errors, known: Sequence[KnownError] = ()) -> None:
        self.slopes: dict[Interval, Exact] = {}
        self.deflections: dict[Interval, Exact] = {}
        slope = deflection = ZERO
        for beam in structure.beams:
            curvature = moments.get(beam, ZERO) * up / structure.rigidity[beam].bending
            self.slopes[beam] = slope + integral(curvature, S, ZERO, exact(S))
            self.deflections[beam] = deflection + integral(self.slopes[beam], S, ZERO, exact(S))
            slope, deflection = (each[beam].subs({S: beam.length}) for each in (self.slopes, self.deflections))
        self.constants = ZERO, ZERO
        conditions = [*known, *((place, ZERO) for place in _held(structure))]
        rows = [self._row(place) for place, _ in conditions]
        chosen = [n for n, needed in enumerate(independent([dict(enumerate(row)) for row in rows])) if needed]
        right = [
            error - self.along(place).subs({S: place.distance or ZERO})
            for place, error in (conditions[n] for n in chosen)
        ]
        first, second = solved([rows[n] for n in chosen], right)
        self.constants = first, second

    @staticmethod
    def _row(place: Place) -> list[Exact]:
        if place.quantity == "theta":
            return [ONE, ZERO]
        return [place.interval.position(place.distance).x, ONE]

    def along(self, place: Place) -> Exact:
        """The error in w or θ on the place's interval."""
        first, second = self.constants
        if place.quantity == "theta":
            return self.slopes[place.interval] + first
        return self.deflections[place.interval] + first * place.interval.position().x + second


def _held(structure: Structure) -> Iterator[Place]:
    held = {"Ry": "w", "R": "w", "Rm": "theta"}
    for restraint in structure.restraints:
        if quantity := held.get(restraint.component):
            beam = structure.beam_ends(restraint.point)[0].interval
            yield Place(quantity, beam, beam.distance_to(restraint.point))


def bracket_slips(structure: Structure) -> Iterator[tuple[Slip, Errors]]:
    """The error in M if one of Macaulay's brackets is left out."""

    def beyond(point: Point, terms: Sequence[tuple[Exact, int]]) -> Errors:
        beams = structure.beams[structure.points.index(point) :]
        return {
            beam: -sum(
                (size * (beam.position().x - point.at.x) ** power / factorial(power) for size, power in terms), ZERO
            )
            for beam in beams
        }

    for load in structure.loads:
        dropped = Slip("bracket_dropped", load_named(load))
        if isinstance(load, Force):
            yield dropped, beyond(load.point, [(load.size * load.direction.y, 1)])
        elif isinstance(load, Couple):
            yield dropped, beyond(load.point, [(-load.size * load.turn, 0)])
        elif load.tangent.x == ONE:
            upward = load.intensity * load.share * load.direction.y
            first, last = (
                [(size * sign * factorial(n), n + 2) for n, size in enumerate(taylor(upward, S, distance) or ())]
                for distance, sign in ((ZERO, 1), (load.length, -1))
            )
            started, ended = beyond(load.start, first), beyond(load.end, last)
            yield Slip("load_not_cancelled", load_named(load)), ended
            yield dropped, {beam: error + ended.get(beam, ZERO) for beam, error in started.items()}
