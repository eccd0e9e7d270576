"""Whether a truss and the forces on it are their own mirror image in a vertical axis."""

from __future__ import annotations

from dataclasses import dataclass

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Point, Vector
from stepsolver.steps.formula import in_unknowns, times
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.statics.actions import Unknown
from stepsolver.subjects.structures.statics.equilibrium import Equilibrium
from stepsolver.subjects.structures.statics.truss_geometry import bar_of


@dataclass(frozen=True)
class Symmetry:
    """`images` holds each force's mirror image, and the sign that makes the two equal."""

    joints: dict[Point, Point]
    images: dict[Unknown, tuple[Unknown, int]]

    def image(self, unknown: Unknown) -> Unknown:
        return self.images.get(unknown, (unknown, 1))[0]

    def reflect(self, solver: Equilibrium, found: Unknown) -> Equation | None:
        """Give the image of a force its value, if it has none yet. Returns the line that says so."""
        if self.image(found) not in solver.pending:
            return None
        image, sign = self.images[found]
        value = solver.skeleton.values[found] * sign
        solver.assign(image, value)
        return equation(
            image.symbol,
            times(sign, found.symbol),
            in_unknowns(value, solver.open),
            dimension=solver.skeleton.shown_dimension(image.dimension),
            sense=image.sense,
            defines=image.symbol,
        )


def symmetry_of(solver: Equilibrium) -> Symmetry | None:
    """If all that is known and all that is sought are mirrored, so is the one solution of the equations."""
    joints = _mirrored_joints(solver)
    if joints is None:
        return None
    skeleton, images = solver.skeleton, dict[Unknown, tuple[Unknown, int]]()
    if any(_mirrored(_applied(solver, joint)) != _applied(solver, image) for joint, image in joints.items()):
        return None
    by_ends = {frozenset(bar.ends): skeleton.of_constraint[bar] for bar in skeleton.structure.bars}
    for ends, unknown in by_ends.items():
        image = by_ends.get(frozenset(joints[end] for end in ends))
        if image is None or (unknown in solver.pending) != (image in solver.pending):
            return None
        if unknown not in solver.pending and skeleton.values[unknown] != skeleton.values[image]:
            return None
        images[unknown] = image, 1
    sought = {
        (restraint.point, restraint.direction): unknown
        for restraint in skeleton.structure.restraints
        if (unknown := skeleton.of_constraint[restraint]) in solver.pending
    }
    for (joint, direction), unknown in sought.items():
        for sign in (1, -1):
            if direction and (image := sought.get((joints[joint], _mirrored(direction).times(sign)))):
                images[unknown] = image, sign
        if unknown not in images:
            return None
    return Symmetry(joints, images)


def _mirrored(vector: Vector) -> Vector:
    return Vector(-vector.x, vector.y)


def _mirrored_joints(solver: Equilibrium) -> dict[Point, Point] | None:
    """Row by row, the joints from the left are paired with those from the right."""
    sample = solver.rec.given.sample
    points = sorted(solver.skeleton.structure.points, key=lambda point: point.at.x.at(sample))
    twice_the_middle, rows = points[0].at.x + points[-1].at.x, dict[Exact, list[Point]]()
    for point in points:
        rows.setdefault(point.at.y, []).append(point)
    pairs = {left: right for row in rows.values() for left, right in zip(row, reversed(row), strict=True)}
    if all(left.at.x + right.at.x == twice_the_middle for left, right in pairs.items()):
        return pairs
    return None


def _applied(solver: Equilibrium, joint: Point) -> Vector:
    """The resultant of the loads and the known reactions at a joint."""
    resultant = Vector(ZERO, ZERO)
    for action in solver.skeleton.at_point[joint]:
        if not isinstance(action.source, Unknown):
            resultant = resultant.plus(action.vector)
        elif not bar_of(action) and action.source not in solver.pending:
            resultant = resultant.plus(action.vector.times(solver.skeleton.values[action.source]))
    return resultant
