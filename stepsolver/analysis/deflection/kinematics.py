"""The displaced shape of a whole structure, from the strains of its members and the geometry alone.

It draws the deflected shape, locates the largest deflection for the energy methods, and checks every method's results.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.linear import LinearSystem
from stepsolver.analysis.deflection.targets import Target
from stepsolver.analysis.statics.constraints import ALONG_X, ALONG_Y, TURN, Constraints
from stepsolver.analysis.statics.state import State
from stepsolver.errors import CheckError
from stepsolver.model.geometry import End, Interval, Point, S, Vector


@dataclass(frozen=True)
class Displacements:
    points: Mapping[Point, Vector]
    turns: Mapping[Point | End, Exact]
    shape: Mapping[Interval, Vector]  # functions of S

    def of(self, target: Target) -> Exact:
        if target.component != "rz":
            return self.points[target.point][target.component == "uy"]
        return self.turns[End(target.member, target.point) if target.member else target.point]


def curvature(state: State, interval: Interval) -> Exact:
    structure = state.structure
    return state.forces[interval].M / structure.rigidity[interval].bending + structure.imposed_curvature(interval)


def shear_strain(state: State, interval: Interval) -> Exact:
    stiffness = state.structure.rigidity[interval].shear
    return state.forces[interval].Q / stiffness if stiffness else ZERO


def _from_start(function: Exact) -> Exact:
    return integral(function, S, ZERO, exact(S)) if function else ZERO


def displacements(state: State, constraints: Constraints) -> Displacements:
    structure = state.structure
    system = LinearSystem(constraints.freedoms)
    for restraint in structure.restraints:
        yielded = state.reactions[restraint] / restraint.stiffness if restraint.stiffness else ZERO
        system.add(constraints.row(restraint), restraint.movement - yielded)
    strains = {}
    for interval in constraints.intervals:
        axial, length = structure.rigidity[interval].axial, interval.length
        stretch = _from_start(
            (state.forces[interval].N / axial if axial else ZERO) + structure.imposed_strain(interval)
        )
        turn = _from_start(curvature(state, interval))
        bow = _from_start(turn - shear_strain(state, interval))  # the offset from the tangent at the start
        first = -bow.subs({S: length}) / length
        from_chord = {End(interval, interval.start): first, End(interval, interval.end): first + turn.subs({S: length})}
        system.add(constraints.row(interval), stretch.subs({S: length}) * length)
        for end, angle in from_chord.items():
            if not interval.bar and end not in structure.hinged:
                system.add(constraints.row(end), angle * length * length)
        strains[interval] = stretch, bow, from_chord
    if not system.consistent:
        raise CheckError(
            "The members' strains do not fit together.", "This is a fault in stepsolver. Please report it."
        )
    values = system.solution()
    points = {
        p: Vector(*(values.get(constraints.freedom(p, axis), ZERO) for axis in (ALONG_X, ALONG_Y)))
        for p in structure.points
    }
    turns: dict[Point | End, Exact] = {
        point: values.get(constraints.freedom(point, TURN), ZERO) for point in structure.points
    }
    shape = {}
    for interval in structure.intervals:
        stretch, bow, from_chord = strains[interval]
        chord = interval.tangent.cross(points[interval.end].minus(points[interval.start])) / interval.length
        turns |= {end: chord + angle for end, angle in from_chord.items()}
        across = turns[End(interval, interval.start)] * exact(S) + bow
        shape[interval] = (
            points[interval.start].plus(interval.tangent.times(stretch)).plus(interval.tangent.left.times(across))
        )
    return Displacements(points, turns, shape)
