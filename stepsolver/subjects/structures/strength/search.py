"""Where along the members each kind of stress may be greatest."""

from __future__ import annotations

from collections.abc import Iterator

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.roots import sign_changes
from stepsolver.model.geometry import Interval, S, X
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections import stresses
from stepsolver.subjects.sections.geometry import is_tapered
from stepsolver.subjects.sections.model import Section
from stepsolver.subjects.sections.properties import Shape
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working import extremes
from stepsolver.working.extremes import Candidate

KINDS = ("tension", "compression", "shear")


def _stress_functions(state: State, interval: Interval, shape: Shape) -> dict[str, list[Exact]]:
    """σ = N/A + M·y/I and τ = Q·S/(I·b), at each fibre where they may be greatest, as functions of S."""
    forces, along = state.forces[interval], {X: interval.position().x}
    if stresses.are_outermost(shape):
        places = list(stresses.fibres(shape).values())
    else:
        places = list(stresses.corners(shape))
    normal = [stresses.normal_stress(shape, place, forces.M, forces.N).value.subs(along) for place in places]
    levels = stresses.shear_levels(shape) or []
    if best := stresses.greatest_level(shape, levels):
        levels = [best]
    factors = [(level.first_moment / (shape.properties.ix * level.width)).subs(along) for level in levels]
    return {
        "tension": normal,
        "compression": [-stress for stress in normal],
        "shear": [forces.Q * factor * way for factor in factors for way in (1, -1)],
    }


def _of_members(rec: Recorder, state: State) -> Iterator[tuple[Interval, dict[str, list[Exact]]]]:
    shapes: dict[Section, Shape] = {}
    for interval, rigidity in state.structure.rigidity.items():
        if rigidity.area:
            stress = state.forces[interval].N / rigidity.area.subs({X: interval.position().x})
            yield interval, {"tension": [stress], "compression": [-stress], "shear": [ZERO]}
        elif rigidity.section and is_tapered(rigidity.section):
            left, right = sorted((point.at.x for point in interval.ends), key=lambda x: x.at(rec.given.sample))
            inside = rec.given.given(exact(X) - left).given(right - exact(X))
            yield interval, _stress_functions(state, interval, Shape(rigidity.section, inside, rec.names))
        elif rigidity.section:
            shape = shapes.setdefault(rigidity.section, Shape(rigidity.section, rec.given, rec.names))
            yield interval, _stress_functions(state, interval, shape)


def candidates(rec: Recorder, state: State) -> dict[str, list[Candidate]]:
    """The ends of each interval, and where dσ/ds = 0. A kind of stress that the data leave open is left out."""
    found: dict[str, list[Candidate]] = {kind: [] for kind in KINDS}
    unsettled = set()
    for interval, kinds in _of_members(rec, state):
        for kind, functions in kinds.items():
            if not functions:
                unsettled.add(kind)
            for function in functions:
                roots = sign_changes(derivative(function, S), S, ZERO, interval.length, rec.given)
                if roots is None:
                    unsettled.add(kind)
                found[kind] += extremes.candidates({interval: function}, {interval: roots or []})
    return {kind: places for kind, places in found.items() if kind not in unsettled}
