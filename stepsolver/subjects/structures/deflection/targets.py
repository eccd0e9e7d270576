"""The displacements that a problem asks for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import RIGHT, UP, End, Interval, Point
from stepsolver.model.keys import Key
from stepsolver.model.units import DEFLECTION, ROTATION, Dimension
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.answers import MOVEMENTS, TRANSLATIONS, at_point, on_member
from stepsolver.subjects.structures.loads import Couple, Force, Load
from stepsolver.subjects.structures.model import Structure

# Where a positive displacement points, by its component and by the notation's sign.
_SENSES = {("ux", 1): "right", ("uy", 1): "up", ("uy", -1): "down", ("rz", 1): "ccw", ("rz", -1): "cw"}


@dataclass(frozen=True)
class Target:
    """`component` is ux, uy or rz. `member` is set for the rotation of a hinged end or of a bar."""

    point: Point
    component: str
    member: Interval | None = None

    @property
    def dimension(self) -> Dimension:
        return ROTATION if self.component == "rz" else DEFLECTION

    @property
    def side(self) -> str | None:
        """On a level beam: the side of a hinge whose rotation it is."""
        if self.member is None:
            return None
        return "right" if self.member.start is self.point else "left"

    def sign(self, rec: Recorder) -> int:
        """From the sign of the answer keys to that of the notation."""
        return 1 if self.component == "ux" else rec.notation.up

    def sense(self, rec: Recorder) -> str:
        return _SENSES[self.component, self.sign(rec)]

    def symbol(self, rec: Recorder) -> sp.Symbol:
        letter = {"ux": "u", "uy": rec.notation.deflection, "rz": rec.notation.slope}[self.component]
        if self.member:
            return rec.names(letter, self.point.name, self.member.other(self.point).name)
        return rec.names(letter, self.point.name)

    def loads(self, rec: Recorder, size: Exact) -> list[Load]:
        """What does work on just this displacement, in the notation's positive sense."""
        sign = self.sign(rec)
        if self.component == "ux":
            return [Force(self.point, size, RIGHT.times(sign))]
        if self.component == "uy":
            return [Force(self.point, size, UP.times(sign))]
        if self.member and self.member.bar:
            across = self.member.tangent.left.times(sign)
            return [
                Force(point, size / self.member.length, across.times(way))
                for point, way in zip(self.member.ends, (-1, 1), strict=True)
            ]
        return [Couple(self.point, size, sign, self.member)]

    def answer(self, rec: Recorder, value: Exact) -> Answer:
        return Answer(value, self.dimension, self.symbol(rec), self.sense(rec), self.sign(rec))

    def interval(self, structure: Structure) -> Interval:
        """An interval whose elastic line gives it."""
        return self.member or (structure.rigid_ends(self.point) or structure.beam_ends(self.point))[0].interval

    def described(self, structure: Structure) -> Phrase:
        return Phrase(
            "deflection.target", level=structure.level, component=self.component, point=self.point, member=self.member
        )


def end_target(structure: Structure, end: End) -> Target:
    """The rotation of a member's end: its own if it turns freely, else that of its point."""
    if end.interval.bar or end in structure.hinged or end in structure.spring_joints:
        return Target(end.point, "rz", end.interval)
    return Target(end.point, "rz")


def _rotation_key(interval: Interval, point: Point) -> Key:
    word = "start" if interval.start is point else "end"
    return on_member(interval, "rz", word)


def every_target(structure: Structure) -> dict[Key, Target]:
    """Every displacement that has an answer key."""
    targets = {at_point(point, axis): Target(point, axis) for point in structure.points for axis in TRANSLATIONS}
    kinked = {end.point for end in structure.spring_joints}
    turning = (point for point in structure.points if structure.rigid_ends(point) and point not in kinked)
    targets |= {at_point(point, "rz"): Target(point, "rz") for point in turning}
    for interval in structure.intervals:
        for first, second in (interval.ends, interval.ends[::-1]):
            for point, word in ((first, "start"), (second, "end")):
                targets[Key("rz", (first.name, second.name), word)] = end_target(structure, End(interval, point))
    return targets


def asked_targets(structure: Structure, keys: Sequence[Key]) -> dict[Key, Target]:
    """The displacements among `keys`. The rotation of a point where every member turns by itself is refused."""
    if not any(key.quantity in MOVEMENTS for key in keys):
        return {}
    known = every_target(structure)
    for point in structure.points:
        if (key := at_point(point, "rz")) in keys and key not in known:
            sides = (_rotation_key(interval, point) for interval in structure.meeting[point])
            cause = f"Each member turns by itself at {point.name}, so {key} has no one value."
            raise UnsolvableError(cause, f"Ask for {' or '.join(map(str, sides))}.", about="find")
    return {key: known[key] for key in keys if key in known}
