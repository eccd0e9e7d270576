"""A beam's loads, split into those of the standard cases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import Point, S, X
from stepsolver.subjects.structures.deflection.beam import level_beam_obstacle
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.model import Restraint, Structure, yielding_obstacle
from stepsolver.subjects.structures.statics.primary import Indeterminacy

_MOST_REDUNDANTS = 2


class Region(NamedTuple):
    """A cantilever from its clamp to its tip, or a simple span from left to right."""

    origin: Point
    far: Point
    cantilever: bool


@dataclass(frozen=True, eq=False)
class Piece:
    """A force or a couple at `point`; or a line load to there from the region's origin (its far end if `mirrored`).

    `sign` is 1 for downward and clockwise. A `carried` couple is the moment of an overhang.
    """

    region: Region
    kind: str
    size: Exact
    sign: int
    point: Point
    mirrored: bool = False
    carried: bool = False


def carrying(restraints: Sequence[Restraint]) -> list[Restraint] | None:
    """The two restraints of a cantilever or a simple beam, if just those hold it up and do not yield."""
    kept = [each for each in restraints if each.component != "Rx"]
    if len(kept) != 2 or any(each.stiffness or each.movement for each in kept):
        return None
    clamped = any(each.direction is None for each in kept)
    return kept if clamped == (kept[0].point is kept[1].point) else None


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    structure = indeterminacy.structure
    if reason := level_beam_obstacle(indeterminacy) or yielding_obstacle(structure):
        return reason
    stiffnesses = {each.bending for each in structure.rigidity.values()}
    if len(stiffnesses) > 1 or S in stiffnesses.pop().symbols or structure.hinged:
        return "the standard cases are for one EI, and no hinge"
    lines = (coefficients(load.intensity, S) for load in structure.loads if isinstance(load, LineLoad))
    if any(strain.curvature for strain in structure.strains) or any(each is None or len(each) > 2 for each in lines):
        return "the standard cases have forces, couples, and uniform and linear loads"
    if indeterminacy.bending_degree > _MOST_REDUNDANTS:
        return f"it is worked for up to {_MOST_REDUNDANTS} redundants"
    released = indeterminacy.primary().redundants
    kept = [each for each in structure.restraints if each not in released]
    if any(each.component == "R" for each in structure.restraints) or carrying(kept) is None:
        return "the standard cases rest on a clamp or on two simple supports, which do not yield"
    return None


def regions_of(structure: Structure, kept: Sequence[Restraint]) -> list[Region]:
    """The span first, if there is one; then the cantilevers."""
    left, right = sorted((each.point for each in kept), key=structure.points.index)
    spans = [Region(left, right, False)] if left is not right else []
    arms = ((left, structure.points[0]), (right, structure.points[-1]))
    return spans + [Region(root, tip, True) for root, tip in arms if root is not tip]


class Splitter:
    def __init__(self, structure: Structure, regions: Sequence[Region], given: Assumptions) -> None:
        self.structure, self.regions, self.given = structure, regions, given
        self.rank: dict[Point, float] = {point: place for place, point in enumerate(structure.points)}

    def region_of(self, point: Point) -> Region:
        """A support belongs to the span."""
        return next(each for each in self.regions if self._ends(each)[0] <= self.rank[point] <= self._ends(each)[1])

    def _ends(self, region: Region) -> list[float]:
        return sorted((self.rank[region.origin], self.rank[region.far]))

    def _piece(self, region: Region, kind: str, value: Exact, point: Point, mirrored: bool = False) -> Iterator[Piece]:
        if value:
            sign = -1 if self._looks_negative(value) else 1
            yield Piece(region, kind, value * sign, sign, point, mirrored)

    def _looks_negative(self, value: Exact) -> bool:
        return bool(value.at(dict.fromkeys(value.symbols, 1.0) | self.given.sample) < 0)

    def at_a_point(self, point: Point, couple: bool, value: Exact) -> Iterator[Piece]:
        """`value` is downward or clockwise. What a support takes directly bends nothing."""
        region = self.region_of(point)
        held = [region.origin] if region.cantilever else [region.origin, region.far] * (not couple)
        if point not in held:
            yield from self._piece(region, "couple" if couple else "force", value, point)

    def pieces(self, released: Mapping[Restraint, Exact]) -> Iterator[Piece]:
        """Of the loads, and then of the reactions that are not among the kept ones."""
        for load in self.structure.loads:
            if isinstance(load, Force):
                yield from self.at_a_point(load.point, False, -load.size * load.direction.y)
            elif isinstance(load, Couple):
                yield from self.at_a_point(load.point, True, -load.size * load.turn)
            else:
                for region in self.regions:
                    yield from self._of_line_load(load, region)
        for restraint, value in released.items():
            upward = restraint.direction.y if restraint.direction else 1
            yield from self.at_a_point(restraint.point, restraint.direction is None, -value * upward)

    def _of_line_load(self, load: LineLoad, region: Region) -> Iterator[Piece]:
        """One that does not start at the origin is carried on to it, and that much is taken off again."""
        low, high = self._ends(region)
        first, last = sorted((self.rank[load.start], self.rank[load.end]))
        first, last = max(first, low), min(last, high)
        if first >= last:
            return
        along = (exact(X) - load.start.at.x) * load.tangent.x
        intensity = -load.intensity.subs({S: along}) * load.direction.y * load.share
        mirrored = not region.cantilever and last == high and first != low
        root = region.far if mirrored else region.origin
        near, far = (
            self.structure.points[int(each)]
            for each in sorted((first, last), key=lambda each: abs(each - self.rank[root]))
        )
        for point, sign in ((far, 1), (near, -1)):
            if point is not root:
                start, end = (intensity.subs({X: each.at.x}) * sign for each in (root, point))
                yield from self._from_the_root(region, start, end, point, mirrored)

    def _from_the_root(self, region: Region, start: Exact, end: Exact, point: Point, mirrored: bool) -> Iterator[Piece]:
        """A uniform load, and a triangle on it."""
        falls = not end or (bool(start) and self._looks_negative(end**2 - start**2))
        yield from self._piece(region, "uniform", end if falls else start, point, mirrored)
        yield from self._piece(
            region, "falling" if falls else "rising", start - end if falls else end - start, point, mirrored
        )
