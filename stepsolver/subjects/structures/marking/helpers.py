"""The values that a student works out on the way through a structure: resultants, arms, components, standard values."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, pairwise

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import PI, ZERO, Exact, applied, exact, total
from stepsolver.model.geometry import S, Vector
from stepsolver.model.units import (
    ANGLE,
    DEFLECTION,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    RIGIDITY,
    STRESS,
)
from stepsolver.subjects.sections.catalogue import Helper
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.state import State

_MOST_PLACES = 16


def data_letters(structure: Structure) -> Iterator[tuple[str, Helper]]:
    """w, P and L, where there is only one thing that they can mean."""
    forces = [load.size for load in structure.loads if isinstance(load, Force)]
    uniform = [load.intensity for load in structure.loads if isinstance(load, LineLoad)]
    if len(set(forces)) == 1:
        yield from ((name, (forces[0], FORCE)) for name in "PF")
    if len(set(uniform)) == 1 and S not in uniform[0].symbols:
        yield from ((name, (uniform[0], LINE_LOAD)) for name in "wq")
    if structure.level and set(structure.support_at) <= {structure.points[0], structure.points[-1]}:
        yield from ((name, (structure.points[-1].at.x - structure.points[0].at.x, LENGTH)) for name in "Ll")
    for name, field, dimension in (("EI", "bending", RIGIDITY), ("EA", "axial", FORCE)):
        values = {
            getattr(each, field) for interval, each in structure.rigidity.items() if interval.bar == (name == "EA")
        }
        if len(values) == 1 and (only := values.pop()) and not only.symbols:
            yield name, (only, dimension)


def resultants(load: LineLoad) -> Iterator[tuple[Exact, Vector]]:
    """The size and the place of the whole, of each interval's share, and of the rectangle and the triangle in it."""
    first, last = (load.intensity.subs({S: end}) for end in (ZERO, load.length))
    stops = [ZERO, *(load.distance_to(point.at) for interval in load.intervals for point in interval.ends)]
    stretches = dict.fromkeys([(ZERO, load.length), *combinations(dict.fromkeys(stops), 2)])
    shapes = [(load.intensity, *stretch) for stretch in list(stretches)[:7]]
    if first and last:
        for level in (first, last):
            shapes += [(level, ZERO, load.length), (load.intensity - level, ZERO, load.length)]
    for intensity, low, high in shapes:
        if area := integral(intensity, S, low, high):
            centroid = integral(intensity * exact(S), S, low, high) / area
            yield area * load.share, load.start.at.plus(load.tangent.times(centroid))


def structure_helpers(state: State, given: Assumptions) -> Iterator[Helper]:
    """Loads and their components, arms, moments about the supports, and standard values, each with its dimension."""
    structure = state.structure
    forces = [(load.direction.times(load.size), load.point.at) for load in structure.loads if isinstance(load, Force)]
    wholes = [force for force, _ in forces]
    for load in structure.loads:
        if isinstance(load, LineLoad):
            parts = [(load.direction.times(size), place) for size, place in resultants(load)]
            forces += parts
            wholes += [force for force, _ in parts[:1]]
            yield from (
                (load.intensity.subs({S: end}) * share, LINE_LOAD)
                for end in (ZERO, load.length)
                for share in (exact(1), load.share)
            )
            yield _gradient(load), None
        elif isinstance(load, Couple):
            yield load.size, MOMENT
        else:
            yield load.size, FORCE
    yield from ((part, FORCE) for force, _ in forces for part in force)
    yield from ((total(force[axis] for force in wholes), FORCE) for axis in (0, 1))
    every_place = [*(point.at for point in structure.points), *(place for _, place in forces)]
    places = list(dict.fromkeys(every_place))[:_MOST_PLACES]
    yield from ((part, LENGTH) for first, second in combinations(places, 2) for part in first.minus(second))
    for pivot in [*structure.support_at, *structure.hinges][:4]:
        yield from ((place.minus(pivot.at).cross(force), MOMENT) for force, place in forces)
        reactions = (
            each.point.at.minus(pivot.at).cross(each.direction) * value
            for each, value in state.reactions.items()
            if each.direction
        )
        yield total(reactions), MOMENT
    yield from _of_members(state, given)
    yield from _of_spans(structure)
    yield from _standard_deflections(structure)


def _gradient(load: LineLoad) -> Exact:
    return (load.intensity.subs({S: load.length}) - load.intensity.subs({S: ZERO})) / load.length


def _of_members(state: State, given: Assumptions) -> Iterator[Helper]:
    structure = state.structure
    directions = [interval.tangent for interval in structure.intervals]
    directions += [load.direction for load in structure.loads if isinstance(load, Force)]
    yield from ((interval.length, LENGTH) for interval in structure.intervals)
    for x, y in dict.fromkeys(each for each in directions if each.x and each.y):
        yield from ((value, NUMBER) for value in (x, y, y / x, x / y))
        if not (x.symbols or y.symbols):
            yield from (((applied(sp.atan, ratio) * 180 / PI).as_rounded(), ANGLE) for ratio in (y / x, x / y))
    for bar in structure.bars:
        force, rigidity = state.forces[bar].N, structure.rigidity[bar]
        yield from ((force * part, FORCE) for part in bar.tangent)
        if rigidity.area:
            yield force / rigidity.area, STRESS
    for support in structure.supports:
        parts = [value for each, value in state.reactions.items() if each.point is support.point and each.direction]
        if parts[1:] and not any(part.symbols for part in parts):
            with suppress(ArithmeticError):
                yield given.square_root(total(part**2 for part in parts)), FORCE
                yield (applied(sp.atan, parts[1] / parts[0]) * 180 / PI).as_rounded(), ANGLE


def _of_spans(structure: Structure) -> Iterator[Helper]:
    """Free moments and fixed-end moments."""
    if not structure.level:
        return
    supported = [point for point in structure.points if point in structure.support_at]
    for first, second in pairwise(supported):
        span = second.at.x - first.at.x
        inside = structure.points[structure.points.index(first) : structure.points.index(second) + 1]
        for load in structure.loads:
            if isinstance(load, Force) and load.point in inside:
                a = load.point.at.x - first.at.x
                free = load.size * a * (span - a) / span
                yield from ((value, MOMENT) for value in (free, free * a / span, free * (span - a) / span))
            elif isinstance(load, LineLoad) and S not in load.intensity.symbols:
                yield from ((load.intensity * span**2 / part, MOMENT) for part in (8, 12))
                yield load.intensity * span / 2, FORCE


def _standard_deflections(structure: Structure) -> Iterator[Helper]:
    """Each load's share on one span or on a cantilever, as tables give it."""
    stiffness = structure.rigidity[structure.intervals[0]].bending
    if not (structure.level and stiffness) or len(structure.supports) > 2:
        return
    span = structure.points[-1].at.x - structure.points[0].at.x
    for load in structure.loads:
        if isinstance(load, Force):
            yield from ((load.size * span**3 / (part * stiffness), DEFLECTION) for part in (48, 3))
        elif isinstance(load, LineLoad) and S not in load.intensity.symbols:
            yield from ((load.intensity * span**4 * part / (384 * stiffness), DEFLECTION) for part in (5, 48))
