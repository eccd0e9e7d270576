"""The displaced shape of a whole structure, from the strains of its members and the geometry alone.

It draws the deflected shape, locates the largest deflection for the energy methods, and checks every method's results.
"""

from __future__ import annotations

from functools import cached_property

from stepsolver.algebra.calculus import antiderivative, integral, is_polynomial
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.linear import LinearSystem
from stepsolver.errors import CheckError
from stepsolver.model.geometry import End, Interval, Point, S, Vector
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.statics.constraints import ALONG_X, ALONG_Y, TURN, Constraints
from stepsolver.subjects.structures.statics.state import State


def _from_start(function: Exact) -> Exact:
    if is_polynomial(function, S):
        return antiderivative(function, S)
    return integral(function, S, ZERO, exact(S))


class _Strained:
    """An interval by itself: its `stretch` ∫N/EA and its `bow` ∬M/EI - ∫Q/GA, both from its start."""

    def __init__(self, state: State, interval: Interval) -> None:
        structure, forces, length = state.structure, state.forces[interval], interval.length
        rigidity = structure.rigidity[interval]
        strain = structure.imposed_strain(interval)
        if rigidity.axial:
            strain += forces.N / rigidity.axial
        curvature = structure.imposed_curvature(interval)
        if "EI" not in rigidity.rigid:
            curvature += forces.M / rigidity.bending
        turn = _from_start(curvature)
        self.stretch = _from_start(strain)
        slope = turn
        if rigidity.shear:
            slope = turn - forces.Q / rigidity.shear
        self.bow = _from_start(slope)
        first = -self.bow.subs({S: length}) / length
        self.from_chord = {interval.start: first, interval.end: first + turn.subs({S: length})}


class Displacements:
    """The strained members, fitted together on their supports."""

    def __init__(self, state: State, constraints: Constraints) -> None:
        self.structure, self._constraints = state.structure, constraints
        self._members = {interval: _Strained(state, interval) for interval in constraints.intervals}
        system = LinearSystem(constraints.freedoms)
        for restraint in self.structure.restraints:
            movement = restraint.movement
            if restraint.stiffness:
                movement -= state.reactions[restraint] / restraint.stiffness
            system.add(constraints.row(restraint), movement)
        for interval, member in self._members.items():
            system.add(constraints.row(interval), member.stretch.subs({S: interval.length}) * interval.length)
        for end in constraints.rigid_ends:
            angle = self._members[end.interval].from_chord[end.point]
            if spring := self.structure.spring_joints.get(end):
                angle -= state.in_spring_joint(end) * end.sign / spring
            system.add(constraints.row(end), angle * end.interval.length**2)
        if not system.consistent:
            mend = "This is a fault in stepsolver. Please report it."
            raise CheckError("The members' strains do not fit together.", mend)
        self._values = system.solution()

    def _along(self, point: Point, freedom: int) -> Exact:
        return self._values.get(self._constraints.freedom(point, freedom), ZERO)

    def of_point(self, point: Point) -> Vector:
        return Vector(self._along(point, ALONG_X), self._along(point, ALONG_Y))

    def turn_of(self, end: End) -> Exact:
        """The rotation of the chord, plus that of the end against the chord."""
        interval = end.interval
        chord = interval.tangent.cross(self.of_point(interval.end).minus(self.of_point(interval.start)))
        return chord / interval.length + self._members[interval].from_chord[end.point]

    def of(self, target: Target) -> Exact:
        """In the signs of the answer keys: right, up and counter-clockwise."""
        if target.member:
            return self.turn_of(End(target.member, target.point))
        return self._along(target.point, {"ux": ALONG_X, "uy": ALONG_Y, "rz": TURN}[target.component])

    @cached_property
    def shape(self) -> dict[Interval, Vector]:
        """The displacement of each interval's axis, as a function of S."""
        shape = {}
        for interval in self.structure.intervals:
            member, tangent = self._members[interval], interval.tangent
            across = self.turn_of(End(interval, interval.start)) * exact(S) + member.bow
            start = self.of_point(interval.start)
            shape[interval] = start.plus(tangent.times(member.stretch)).plus(tangent.left.times(across))
        return shape
