"""The textbook formulas for each kind of part, as they are printed in the working."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ONE, PI, ZERO, Exact
from stepsolver.model.geometry import Y
from stepsolver.steps.formula import (
    HALF,
    Formula,
    Integral,
    add,
    num,
    times,
)
from stepsolver.subjects.sections.geometry import Properties, edges, part_properties
from stepsolver.subjects.sections.model import Circle, Part, Polygon, Profile, Rolled
from stepsolver.working.terms import signed


class OwnFormulas(NamedTuple):
    """The textbook formulas for a part's area, and its second moments about its own centroid."""

    area: Formula
    ix: Formula
    iy: Formula


def own_formulas(part: Part, given: Assumptions) -> OwnFormulas:
    """A hole's are negative. Where the textbook has no formula, the value stands for it."""
    own = part_properties(replace(part, hole=False, ratio=ONE))
    if isinstance(part, Rolled):
        formulas = OwnFormulas(num(part.area), num(part.ix), num(part.iy))
    elif isinstance(part, Polygon):
        formulas = _polygon_formulas(part, own, given)
    elif isinstance(part, Circle):
        formulas = _circle_formulas(part)
    else:
        formulas = _profile_formulas(part, own.centroid.y)
    return OwnFormulas(*(times(part.sign, part.ratio, formula) for formula in formulas))


def _sizes(part: Polygon, given: Assumptions) -> tuple[Formula, Formula] | None:
    """Width and height, if the part is a rectangle or a triangle with a level side."""
    base = next((end.x - start.x for start, end in edges(part) if start.y == end.y), None)
    rise = next((end.y - start.y for start, end in edges(part) if start.y != end.y), ZERO)
    if part.kind == "polygon" or base is None:
        return None
    return num(base * (given.sign(base) or 1)), num(rise * (given.sign(rise) or 1))


def _polygon_formulas(part: Polygon, own: Properties, given: Assumptions) -> OwnFormulas:
    """bh and bh³/12 for a rectangle, bh/2 and bh³/36 for a triangle, and otherwise the shoelace formula for A."""
    ix, iy = num(own.ix), num(own.iy)
    sizes = _sizes(part, given)
    if sizes is None:
        return OwnFormulas(times(HALF, add(signed(start.cross(end), given) for start, end in edges(part))), ix, iy)
    b, h = sizes
    if part.kind == "rectangle":
        return OwnFormulas(times(b, h), times(b, h**3) / 12, times(h, b**3) / 12)
    return OwnFormulas(times(HALF, b, h), times(b, h**3) / 36, iy)


def _circle_formulas(part: Circle) -> OwnFormulas:
    """πd²/4 and πd⁴/64. A half has πd⁴/128 about its axis of symmetry, and d⁴/18π less about the other."""
    d = num(part.diameter)
    if part.bulge is None:
        inertia = times(PI, d**4) / 64
        return OwnFormulas(times(PI, d**2) / 4, inertia, inertia)
    if part.kind == "quarter_circle":
        r = num(part.diameter / 2)
        inertia = times(PI, r**4) / 16 - times(4, r**4) / times(9, PI)
        return OwnFormulas(times(PI, r**2) / 4, inertia, inertia)
    area, along = times(PI, d**2) / 8, times(PI, d**4) / 128
    across = along - d**4 / times(18, PI)
    if part.bulge.y:
        return OwnFormulas(area, across, along)
    return OwnFormulas(area, along, across)


def _profile_formulas(part: Profile, centroid: Exact) -> OwnFormulas:
    """A = ∫ b dy, I_x = ∫ (y - y_C)²·b dy and I_y = ∫ b³/12 dy."""
    integrands = num(part.width), times((num(Y) - centroid) ** 2, part.width), num(part.width) ** 3 / 12
    return OwnFormulas(*(Integral(integrand, Y, part.bottom, part.top) for integrand in integrands))
