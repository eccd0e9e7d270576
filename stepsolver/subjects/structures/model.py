"""A plane structure. Beams, frames and trusses share this one model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from stepsolver.algebra.exact import ONE, ZERO, Exact, total
from stepsolver.model.geometry import End, Interval, Point, Vector
from stepsolver.model.problem import Given
from stepsolver.subjects.sections.model import Probe, Seam, Section
from stepsolver.subjects.structures.loads import Couple, LineLoad, Load, Strain


@dataclass(frozen=True, eq=False)
class Restraint:
    """What one reaction holds: movement along `direction`, or rotation if that is None."""

    point: Point
    direction: Vector | None
    stiffness: Exact | None = None  # of a spring; None is rigid
    movement: Exact = ZERO  # imposed, along `direction` or counter-clockwise

    @property
    def component(self) -> str:
        """The end of its answer key."""
        if self.direction is None:
            return "Rm"
        if self.direction.x and self.direction.y:
            return "R"
        if self.direction.x:
            return "Rx"
        return "Ry"


@dataclass(frozen=True, eq=False)
class Support:
    point: Point
    kind: str
    restraints: tuple[Restraint, ...]
    settlement: Exact = ZERO
    shift: Exact = ZERO
    rotation: Exact = ZERO


@dataclass(frozen=True)
class Rigidity:
    """Stiffnesses of an interval, as functions of its S. None: no strain of that kind."""

    bending: Exact
    axial: Exact | None = None
    shear: Exact | None = None
    section: Section | None = None
    modulus: Exact | None = None
    area: Exact | None = None  # of a bar that has an `A` and no section
    data: Mapping[str, Given] = field(default_factory=dict, compare=False)  # its E, I, EI and the like, as typed
    rigid: frozenset[str] = frozenset()  # "EI" or "EA", where the file says so. `bending` then means nothing


@dataclass(frozen=True, eq=False)
class Structure:
    points: tuple[Point, ...]
    intervals: tuple[Interval, ...]
    supports: tuple[Support, ...]
    rigidity: Mapping[Interval, Rigidity]
    hinged: frozenset[End] = frozenset()  # beam ends that turn freely
    loads: tuple[Load, ...] = ()
    strains: tuple[Strain, ...] = field(default=())
    spring_joints: Mapping[End, Exact] = field(default_factory=dict)  # between this end and the other at its point
    probes: tuple[tuple[Point, Probe], ...] = ()
    seam: Seam | None = None
    family: str = ""  # of rolled profiles, from which the section is to be chosen

    @cached_property
    def beams(self) -> tuple[Interval, ...]:
        return tuple(interval for interval in self.intervals if not interval.bar)

    @cached_property
    def bars(self) -> tuple[Interval, ...]:
        return tuple(interval for interval in self.intervals if interval.bar)

    @cached_property
    def meeting(self) -> Mapping[Point, list[Interval]]:
        """The intervals that meet at each point."""
        meeting: dict[Point, list[Interval]] = {point: [] for point in self.points}
        for interval in self.intervals:
            meeting[interval.start].append(interval)
            meeting[interval.end].append(interval)
        return meeting

    @cached_property
    def rigid_beams(self) -> tuple[Interval, ...]:
        return tuple(beam for beam in self.beams if "EI" in self.rigidity[beam].rigid)

    @cached_property
    def elastic_bars(self) -> tuple[Interval, ...]:
        return tuple(bar for bar in self.bars if self.rigidity[bar].axial)

    def beam_ends(self, point: Point) -> list[End]:
        return [End(interval, point) for interval in self.meeting[point] if not interval.bar]

    def rigid_ends(self, point: Point) -> list[End]:
        """The beam ends at a point that carry a bending moment."""
        return [end for end in self.beam_ends(point) if end not in self.hinged]

    @cached_property
    def hinges(self) -> tuple[Point, ...]:
        hinged = {end.point for end in self.hinged}
        return tuple(point for point in self.points if point in hinged)

    @cached_property
    def restraints(self) -> tuple[Restraint, ...]:
        return tuple(restraint for support in self.supports for restraint in support.restraints)

    @cached_property
    def support_at(self) -> Mapping[Point, Support]:
        return {support.point: support for support in self.supports}

    @cached_property
    def line_loads(self) -> Mapping[Interval, list[LineLoad]]:
        loaded: dict[Interval, list[LineLoad]] = {interval: [] for interval in self.intervals}
        for load in self.loads:
            if isinstance(load, LineLoad):
                for interval in load.intervals:
                    loaded[interval].append(load)
        return loaded

    @cached_property
    def chain(self) -> bool:
        """One unbranched run of beams, each starting where the last ends."""
        open_run = len(self.points) == len(self.intervals) + 1
        return (
            open_run and not self.bars and all(before.end is after.start for before, after in pairwise(self.intervals))
        )

    @cached_property
    def level(self) -> bool:
        """A straight horizontal beam. Its points and intervals run left to right."""
        return self.chain and all(i.tangent.x == ONE and not i.tangent.y for i in self.intervals)

    @cached_property
    def loaded_sideways(self) -> bool:
        """Whether any load has a horizontal component."""
        return any(not isinstance(load, Couple) and load.direction.x for load in self.loads)

    @cached_property
    def has_axial_force(self) -> bool:
        """False for a level beam on which nothing acts horizontally."""
        components = [restraint.component for restraint in self.restraints]
        strained = any(strain.strain for strain in self.strains) or any(support.shift for support in self.supports)
        return not self.level or self.loaded_sideways or "R" in components or (strained and components.count("Rx") > 1)

    @cached_property
    def _imposed(self) -> Mapping[Interval, list[Strain]]:
        imposed: dict[Interval, list[Strain]] = {}
        for strain in self.strains:
            for interval in strain.intervals:
                imposed.setdefault(interval, []).append(strain)
        return imposed

    def imposed_strain(self, interval: Interval) -> Exact:
        """The axial strain that temperature and misfit would give the interval if it were free."""
        return total(strain.strain for strain in self._imposed.get(interval, ()))

    def imposed_curvature(self, interval: Interval) -> Exact:
        """The curvature that temperature would give the interval if it were free. A bar stays straight."""
        if interval.bar:
            return ZERO
        return total(strain.curvature for strain in self._imposed.get(interval, ()))

    def run(self, start: Point, end: Point) -> list[End] | None:
        """The intervals in a straight line from `start` to `end`, each by its end nearer to `start`."""
        chord = end.at.minus(start.at)
        for first in self.meeting[start]:
            heading = first.away_from(start)
            if heading.cross(chord):
                continue
            run = [End(first, start)]
            while (reached := run[-1].far.point) is not end:
                onward = [i for i in self.meeting[reached] if i.away_from(reached) == heading]
                if not onward:
                    break
                run.append(End(onward[0], reached))
            else:
                return run
        return None


def yielding_obstacle(structure: Structure) -> str | None:
    """For the methods whose formulas take every member to be elastic, and every joint rigid or free."""
    if structure.rigid_beams or len(structure.elastic_bars) < len(structure.bars):
        return "it does not take rigid members"
    if structure.spring_joints:
        return "it does not take spring joints"
    return None
