"""A structure as the displacement method sees it: joints, straight members, and the ways the joints can move."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from stepsolver.algebra.exact import ONE, ZERO, Exact, total
from stepsolver.algebra.linear import LinearSystem
from stepsolver.model.geometry import End, Interval, Point, Vector
from stepsolver.subjects.structures.model import Restraint, Structure
from stepsolver.subjects.structures.statics.primary import decoupled

_STILL = Vector(ZERO, ZERO)


@dataclass(frozen=True, eq=False)
class Member:
    """A straight run of one stiffness between two joints. `run` holds each interval by its end nearer the start."""

    run: tuple[End, ...]

    @property
    def ends(self) -> tuple[End, End]:
        return self.run[0], self.run[-1].far

    @cached_property
    def length(self) -> Exact:
        return total(end.interval.length for end in self.run)

    @property
    def tangent(self) -> Vector:
        return self.run[0].interval.away_from(self.run[0].point)

    @property
    def across(self) -> Vector:
        """Towards its right-hand side."""
        return self.tangent.left.times(-1)

    def distance_to(self, place: Vector) -> Exact:
        return place.minus(self.run[0].point.at).dot(self.tangent)


@dataclass(frozen=True)
class Motion:
    """Displacements and counter-clockwise rotations of the joints."""

    shifts: Mapping[Point, Vector] = field(default_factory=dict)
    turns: Mapping[Point, Exact] = field(default_factory=dict)

    def shift(self, point: Point) -> Vector:
        return self.shifts.get(point, _STILL)

    def relative(self, member: Member) -> Vector:
        """The displacement of the member's second end against its first."""
        return self.shift(member.ends[1].point).minus(self.shift(member.ends[0].point))

    def chord_turn(self, member: Member) -> Exact:
        """ψ = Δ/l, where Δ is the movement of one end across the member, relative to the other."""
        return member.tangent.cross(self.relative(member)) / member.length

    def stretch(self, member: Member) -> Exact:
        return member.tangent.dot(self.relative(member))

    def at(self, point: Point, direction: Vector | None) -> Exact:
        """The point's displacement along `direction`, or its rotation if that is None."""
        if direction:
            return self.shift(point).dot(direction)
        return self.turns.get(point, ZERO)

    def along(self, restraint: Restraint) -> Exact:
        """The displacement or rotation that `restraint` resists."""
        return self.at(restraint.point, restraint.direction)

    def on_chord(self, member: Member, distance: Exact) -> Vector:
        """The displacement of the straight chord, at `distance` from the member's start."""
        return self.shift(member.ends[0].point).plus(self.relative(member).times(distance / member.length))


def overhang(structure: Structure, root: End) -> list[End]:
    """The intervals that hang from `root`, each by its end nearer to it."""
    ends = [root]
    for end in ends:
        tip = end.far.point
        ends += [End(interval, tip) for interval in structure.meeting[tip] if interval is not end.interval]
    return ends


class StiffnessModel:
    """The unknowns: a rotation for each joint in `turning`, and the `sways`. `core` leaves out the overhangs."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.core = self._without_overhangs()
        self.joints = [point for point in structure.points if self.core[point] and self._is_joint(point)]
        self.members = self._members()
        self.at_joint: dict[Point, list[tuple[Member, int]]] = {joint: [] for joint in self.joints}
        for member in self.members:
            for side, end in enumerate(member.ends):
                self.at_joint[end.point].append((member, side))
        held = {r.point for r in structure.restraints if r.direction is None and not r.stiffness}
        sprung = {r.point for r in structure.restraints if r.direction is None and r.stiffness}
        rigid = {
            joint: sum(not self._turns_freely(m.ends[side]) for m, side in self.at_joint[joint])
            for joint in self.joints
        }
        turning = [joint for joint in self.joints if joint not in held and (rigid[joint] or joint in sprung)]
        # A lone end on a pin needs no unknown, unless that would leave the method with none.
        self.turning = [joint for joint in turning if rigid[joint] > 1 or joint in sprung] or turning
        self.pinned = set(turning) - set(self.turning)
        self.imposed, self.sways = self._sways()
        self.springs = [restraint for restraint in structure.restraints if restraint.stiffness]
        if decoupled(structure):
            self.springs = [spring for spring in self.springs if spring.component != "Rx"]

    def _turns_freely(self, end: End) -> bool:
        return end.interval.bar or end in self.structure.hinged

    def released(self, end: End) -> bool:
        """Its moment is known from statics."""
        return self._turns_freely(end) or end.point in self.pinned

    def overhangs(self, joint: Point) -> list[End]:
        """The ends by which overhangs are fixed to the joint."""
        return [End(each, joint) for each in self.structure.meeting[joint] if each not in self.core[joint]]

    def shape(self, motion: Motion) -> dict[Interval, Vector]:
        """Each member's chord plus the cubic s·(1 − ξ)·(θ₁·(1 − ξ) − θ₂·ξ), with ξ = s/l and θ = φ − ψ."""
        shape = {}
        for member in self.members:
            first, second = (motion.at(end.point, None) - motion.chord_turn(member) for end in member.ends)
            first_released, second_released = (self.released(end) for end in member.ends)
            if first_released and second_released:
                first = second = ZERO
            elif first_released:
                first = -second / 2
            elif second_released:
                second = -first / 2
            for end in member.run:
                distance = member.distance_to(end.interval.position())
                share = distance / member.length
                bow = distance * (1 - share) * (first * (1 - share) - second * share)
                shape[end.interval] = motion.on_chord(member, distance).plus(member.tangent.left.times(bow))
        for root in (root for joint in self.joints for root in self.overhangs(joint)):
            joint = root.point
            for end in overhang(self.structure, root):
                arm = end.interval.position().minus(joint.at)
                shape[end.interval] = motion.shift(joint).plus(arm.left.times(self._turn_of(joint, motion)))
        return shape

    def _turn_of(self, joint: Point, motion: Motion) -> Exact:
        """A lone end on a pin turns with its member: φ = ψ − (φ_far − ψ)/2."""
        if joint not in self.pinned:
            return motion.at(joint, None)
        member, side = next((m, side) for m, side in self.at_joint[joint] if not self._turns_freely(m.ends[side]))
        chord, far = motion.chord_turn(member), member.ends[1 - side]
        if self.released(far):
            return chord
        return chord - (motion.at(far.point, None) - chord) / 2

    def _without_overhangs(self) -> dict[Point, list[Interval]]:
        core = {point: list(intervals) for point, intervals in self.structure.meeting.items()}
        tips = list(core)
        for tip in tips:
            if len(core[tip]) == 1 and tip not in self.structure.support_at:
                interval = core[tip].pop()
                core[interval.other(tip)].remove(interval)
                tips.append(interval.other(tip))
        return core

    def _is_joint(self, point: Point) -> bool:
        structure, meeting = self.structure, self.core[point]
        if point in structure.support_at or len(meeting) != 2 or len(structure.meeting[point]) != 2:
            return True

        def run_through(interval: Interval, way: int) -> tuple[object, ...]:
            curvature = structure.imposed_curvature(interval) * End(interval, point).sign * way
            return interval.away_from(point).times(way), structure.rigidity[interval], curvature

        first, second = run_through(meeting[0], 1), run_through(meeting[1], -1)
        return first != second or any(self._turns_freely(End(interval, point)) for interval in meeting)

    def _members(self) -> list[Member]:
        joints, taken, members = set(self.joints), set[Interval](), []
        for joint in self.joints:
            for interval in (each for each in self.core[joint] if each not in taken):
                run = [End(interval, joint)]
                while (point := run[-1].far.point) not in joints:
                    run.append(End(next(each for each in self.core[point] if each is not run[-1].interval), point))
                taken.update(end.interval for end in run)
                members.append(Member(tuple(run)))
        return members

    def axial_stiffness(self, member: Member) -> Exact | None:
        """EA, or None if the member is taken not to stretch."""
        if decoupled(self.structure):
            return None
        return self.structure.rigidity[member.run[0].interval].axial

    def free_stretch(self, member: Member) -> Exact:
        """Δl₀ = Σ ε₀·l, from the imposed strains."""
        return total(self.structure.imposed_strain(end.interval) * end.interval.length for end in member.run)

    def _sways(self) -> tuple[Motion, dict[tuple[Point, int], Motion]]:
        """What the supports impose, and the independent movements that rigid members and supports leave free."""
        structure, level = self.structure, decoupled(self.structure)
        # Numbered backwards, so that a sway is named after the first joint that it moves.
        place = {joint: -2 * number for number, joint in enumerate(self.joints)}
        system = LinearSystem(range(1 - 2 * len(place), 1))
        if level:
            for joint in self.joints:
                system.add({place[joint]: ONE})
        for restraint in structure.restraints:
            if restraint.direction and not restraint.stiffness and not (level and restraint.component == "Rx"):
                system.add(
                    {place[restraint.point] - axis: cosine for axis, cosine in enumerate(restraint.direction)},
                    restraint.movement,
                )
        for member in self.members:
            if not level and self.axial_stiffness(member) is None:
                signs = zip(member.ends, (-1, 1), strict=True)
                row = {
                    place[end.point] - axis: cosine * sign
                    for end, sign in signs
                    for axis, cosine in enumerate(member.tangent)
                }
                system.add(row, self.free_stretch(member))

        def shifts(values: Mapping[int, Exact]) -> dict[Point, Vector]:
            every = {joint: Vector(values.get(at, ZERO), values.get(at - 1, ZERO)) for joint, at in place.items()}
            return {joint: shift for joint, shift in every.items() if any(shift)}

        turns = {r.point: r.movement for r in structure.restraints if r.direction is None and not r.stiffness}
        loose = set(system.free)
        free = [(joint, axis) for joint in self.joints for axis in (0, 1) if place[joint] - axis in loose]
        sways = {(joint, axis): Motion(shifts(system.null_vector(place[joint] - axis))) for joint, axis in free}
        return Motion(shifts(system.solution()), turns), sways
