"""The shear stress from two shear forces and a torque: each by itself, and then their sum as vectors."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, total
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Vector
from stepsolver.model.keys import Key
from stepsolver.model.units import FORCE, LENGTH, MOMENT, STRESS, VOLUME, Dimension
from stepsolver.steps.formula import Formula, Radical, add, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.model import Circle, LoadedSection, Part, Polygon, Probe, Rolled, Section
from stepsolver.subjects.sections.pictures import TorsionView, TwistedPart
from stepsolver.subjects.sections.probes import level_of
from stepsolver.subjects.sections.properties import Shape
from stepsolver.subjects.sections.statement import torque_name
from stepsolver.subjects.sections.torsion import Torsion
from stepsolver.subjects.sections.twisted import Cell, Oblong, Round, twisted
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.labels import name_of
from stepsolver.working.lines import lettered
from stepsolver.working.terms import size_of


class _Share(NamedTuple):
    """The size of a shear stress, and its direction as a unit vector."""

    size: Result
    way: Vector


def _swapped(place: Vector) -> Vector:
    return Vector(place.y, place.x)


def _transposed(part: Part) -> Part:
    """With x and y exchanged."""
    if isinstance(part, Circle):
        return replace(part, centre=_swapped(part.centre), bulge=part.bulge and _swapped(part.bulge))
    assert isinstance(part, Polygon)
    part = replace(part, corners=tuple(map(_swapped, part.corners[::-1])))
    return replace(part, centroid=_swapped(part.centroid), ix=part.iy, iy=part.ix) if isinstance(part, Rolled) else part


def _direction(way: Vector, calc: Calculation) -> Phrase:
    x, y = (calc.given.sign(each) for each in way)
    return Phrase("combined.way", x=x, y=y)


class CombinedShear:
    def __init__(self, rec: Recorder, section: SectionInUnits, loaded: LoadedSection) -> None:
        self.calc, self.section, self.loaded = Calculation.within(section.own(rec), section.units), section, loaded
        self.calc.is_usual = not (rec.problem.asked or self.calc.unknown)
        self.shape, self.torsion = section.shape, None
        self.geometry = twisted(loaded.section, rec.given, rec.problem.units)
        if loaded.torque is not None and self.geometry:
            self.torsion = Torsion(self.calc, self.geometry)

    def _size(self, name: object, value: Exact, dimension: Dimension) -> Formula:
        label = Phrase("label.name" if self.calc.given.sign(value) in (0, 1) else "label.size", name=name)
        return lettered(
            label, self.calc.units.number(self.calc.units.convert(size_of(value, self.calc.given), dimension))
        )

    def _sign(self, value: Exact) -> Exact:
        return exact(self.calc.given.sign(value) or 1)

    @property
    def _torque(self) -> Formula:
        return self._size(torque_name(self.calc.rec), self.loaded.torque or ZERO, MOMENT)

    def record_torsion(self) -> None:
        """The constant, and the theory, where the page needs them."""
        if torsion := self.torsion:
            self.calc.file("J", torsion.constant)
            torsion.record()
            self.calc.giving(torsion.kind).step("stress", Phrase(f"torsion.{torsion.kind}_stress"))

    def record_greatest(self, wanted: bool) -> Exact | None:
        """Under a torque alone; or on a round section, where the shear forces add to it on one side."""
        calc, torsion, loaded = self.calc, self.torsion, self.loaded
        forces = [self._force(axis) for axis in (1, 0) if (loaded.sideways_shear, loaded.shear)[axis]]
        if torsion is None or (forces and not isinstance(self.geometry, Round)):
            return None
        greatest = twisting = calc.find(
            calc.names("tau", "T" if forces else "max"), torsion.stress(self._torque), STRESS
        )
        drawn = TwistedPart(loaded.section, torsion.shape, twisting.line.result)
        figure = (
            None
            if calc.given.symbols
            else Figure([TorsionView([drawn], calc.given.sign(loaded.torque or ZERO) or 1)], beside=True)
        )
        calc.giving(twisting).resting_on(torsion.kind, torsion.topic).step(
            "stress", None, [twisting.line], figure=figure
        )
        if forces:
            force = forces[0] if len(forces) == 1 else Radical(forces[0] ** 2 + forces[1] ** 2)
            moment, width = self._half_of_a_round()
            shearing = calc.find(
                calc.names("tau", "Q"), times(force, moment) / times(self.shape.inertia, width), STRESS
            )
            greatest = calc.find(calc.names("tau", "max"), calc.use(twisting) + calc.use(shearing), STRESS)
            calc.show("stress", Phrase("combined.adding"), [shearing, greatest])
        calc.rec.want(*[greatest.name] * wanted)
        return calc.file("tau.max", greatest, usual=wanted).value

    def _half_of_a_round(self) -> tuple[Formula, Formula]:
        """Its first moment about the diameter, and the width of material there."""
        calc, shape = self.calc, self.geometry
        assert isinstance(shape, Round)
        sizes = [
            calc.datum(name, size, LENGTH)
            for name, size in zip(("d_o", "d_i") if shape.inner else "dd", shape, strict=True)
            if size
        ]
        return add([sizes[0] ** 3, *(-(size**3) for size in sizes[1:])]) / 12, add(
            [sizes[0], *(-size for size in sizes[1:])]
        )

    def _force_name(self, axis: int) -> sp.Symbol:
        return name_of(self.calc.rec, "Q", *"xy"[axis] * (self.loaded.sideways_shear is not None))

    def _force(self, axis: int) -> Formula:
        return self._size(self._force_name(axis), (self.loaded.sideways_shear, self.loaded.shear)[axis] or ZERO, FORCE)

    def _from_force(self, probe: Probe, place: Vector, axis: int, topic: sp.Symbol) -> _Share | None:
        """Zhuravsky's formula, on a cut across the force."""
        calc, shape, force = self.calc, self.shape, (self.loaded.sideways_shear, self.loaded.shear)[axis]
        if not force:
            return None
        turned = (
            shape if axis else Shape(Section(tuple(map(_transposed, shape.section.parts))), shape.given, shape.names)
        )
        if turned.bands is None:
            raise UnsolvableError(
                "The first moment at the probe is not known for this section.",
                "Give `values`, or leave the shear force out.",
                about="forces",
            )
        level, name = level_of(turned, place[axis], either_side=False), self._force_name(axis)
        if not level.first_moment:
            calc.giving(topic).step("stress", Phrase("combined.outer", name=probe.name, force=name))
            return None
        working, width, index = (
            level.working,
            lettered("b", level.width),
            "xy"[axis] * (self.loaded.sideways_shear is not None),
        )
        if half := isinstance(self.geometry, Round) and place[axis] == shape.properties.centroid[axis]:
            working = self._half_of_a_round()[0]
        moment = calc.find(
            calc.names(calc.rec.notation.first_moment, probe.name + f",{index}" * bool(index)), working, VOLUME
        )
        way = Vector(ZERO, -self._sign(force)) if axis else Vector(self._sign(force), ZERO)
        formula = times(self._force(axis), calc.use(moment)) / times(
            shape.inertia if axis else shape.sideways_inertia, width
        )
        stress = calc.find(
            calc.names("tau", f"{probe.name},{calc.rec.notation.shear}{index}"),
            formula,
            STRESS,
            note=_direction(way, calc),
        )
        words = Phrase(
            "combined.force",
            force=name,
            name=probe.name,
            level=bool(axis),
            half=half,
            width=Quantity(level.width, LENGTH),
        )
        calc.show("stress", words, [moment, stress])
        return _Share(stress, way)

    def _in_torsion(self, arm: Vector) -> tuple[Formula, Vector]:
        """The size and the direction under a counter-clockwise torque, at this arm from the centroid."""
        calc, torsion, given = self.calc, self.torsion, self.calc.given
        assert torsion is not None
        shape = torsion.shape
        if isinstance(shape, Round):
            radius = given.square_root(arm.dot(arm)) if arm.x and arm.y else size_of(arm.x + arm.y, given)
            return times(self._torque, lettered("rho", radius)) / calc.use(torsion.constant), arm.left.times(
                1 / (radius or ONE)
            )
        if isinstance(shape, Oblong):
            short = calc.units.convert(shape.short, LENGTH).at(given.sample)
            shares = shape.shares(complex(*(each.at(given.sample).real / short for each in arm)))
            size = given.square_root(shares.dot(shares))
            return times(lettered("eta", size) if size != 1 else 1, torsion.stress(self._torque)), shares.times(
                1 / (size or ONE)
            )
        assert isinstance(shape, Cell)
        corners = [
            Vector(*(calc.units.convert(each, LENGTH) for each in corner)).minus(self.shape.properties.centroid)
            for corner in shape.corners
        ]
        ways = [
            end.minus(start).times(1 / calc.units.convert(wall.length, LENGTH))
            for start, end, wall in zip(corners, [*corners[1:], corners[0]], shape.walls, strict=True)
        ]
        nearest = min(
            range(len(ways)),
            key=lambda n: (
                abs(ways[n].cross(arm.minus(corners[n])).at(given.sample)) / shape.walls[n].thickness.at(given.sample)
            ),
        )
        return torsion.in_wall(self._torque, calc.datum("t", shape.walls[nearest].thickness, LENGTH)), ways[nearest]

    def _from_torque(self, probe: Probe, place: Vector, topic: sp.Symbol) -> _Share | None:
        calc, torsion = self.calc, self.torsion
        if torsion is None or not self.loaded.torque:
            return None
        formula, way = self._in_torsion(place.minus(self.shape.properties.centroid))
        if not formula.value:
            calc.giving(topic).resting_on(torsion.kind).step("stress", Phrase("combined.untwisted", name=probe.name))
            return None
        way = way.times(self._sign(self.loaded.torque))
        alone = not (self.loaded.shear or self.loaded.sideways_shear)
        stress = calc.find(
            calc.names("tau", probe.name + ",T" * (not alone)), formula, STRESS, note=_direction(way, calc)
        )
        words = Phrase(
            "combined.torque",
            name=probe.name,
            share=isinstance(torsion.shape, Oblong) and formula.value != torsion.stress(self._torque).value,
        )
        calc.show("stress", words, [stress], needs=[torsion.kind, torsion.topic])
        return _Share(stress, way)

    def record_at(self, probe: Probe) -> int:
        """Returns 1 if the stress points counter-clockwise round the centroid, -1 if clockwise, and else 0."""
        calc, name, key = self.calc, self.calc.names("tau", probe.name), Key(f"{probe.name}.tau")
        place = Vector(self.section.length(probe.x or ZERO), self.section.length(probe.y))
        found = (
            self._from_torque(probe, place, name),
            *(self._from_force(probe, place, axis, name) for axis in (1, 0)),
        )
        shares = [share for share in found if share]
        arm = place.minus(self.shape.properties.centroid)
        turn = calc.given.sign(total(arm.cross(share.way) * share.size.line.result for share in shares)) or 0
        if len(shares) == 1 and shares[0].size.name == name:
            calc.file(key, shares[0].size, usual=True)
            return turn
        results, way = list[Result](), shares[0].way if shares else None
        if way is None or not any(way.cross(share.way) for share in shares):
            formula = add(times(share.way.dot(shares[0].way), calc.use(share.size)) for share in shares)
            if way and calc.given.sign(formula.value) == -1:
                formula, way = (
                    add(times(-share.way.dot(way), calc.use(share.size)) for share in shares[::-1]),
                    way.times(-ONE),
                )
            words = Phrase("combined.in_line") if shares[1:] else None
        else:
            for axis, sense in enumerate(("right", "up")):
                parts = add(times(share.way[axis], calc.use(share.size)) for share in shares if share.way[axis])
                results.append(calc.find(calc.names("tau", f"{probe.name},{'xy'[axis]}"), parts, STRESS, sense=sense))
            formula, way, words = (
                Radical(calc.use(results[0]) ** 2 + calc.use(results[1]) ** 2),
                None,
                Phrase("combined.vectors"),
            )
        results.append(calc.find(name, formula, STRESS, note=way and _direction(way, calc)))
        calc.show("stress", words, results)
        calc.file(key, results[-1], usual=True)
        return turn
