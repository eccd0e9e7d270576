"""A section cut into horizontal bands, in each of which the width is one smooth function of the height."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import derivative, integral
from stepsolver.algebra.exact import ONE, PI, ZERO, Exact, applied, exact, total
from stepsolver.algebra.roots import sign_changes
from stepsolver.model.geometry import Y
from stepsolver.subjects.sections.geometry import ascending, edges, levels
from stepsolver.subjects.sections.model import Circle, Part, Polygon, Profile, Section

_HEIGHT = exact(Y)


@dataclass(frozen=True)
class Arc:
    """`weight` times the width of a circle: -1 for a hole, ½ for a half that faces sideways."""

    centre: Exact
    radius: Exact
    weight: Exact

    def half_chord(self, y: Exact, given: Assumptions) -> Exact:
        """√(r² - (y - centre)²)."""
        square = self.radius**2 - (y - self.centre) ** 2
        if Y in y.symbols:
            return applied(sp.sqrt, square)
        return given.square_root(square)

    def primitives(self, y: Exact, given: Assumptions) -> tuple[Exact, Exact, Exact]:
        """The integrals of 1, u and u² over the area up to y, where u is measured from the centre."""
        u, r, chord = y - self.centre, self.radius, self.half_chord(y, given)
        angle = applied(sp.asin, u / r) if chord else PI / 2 * (u / r)
        area = u * chord + r**2 * angle
        first = -2 * chord**3 / 3
        second = (u * (2 * u**2 - r**2) * chord + r**4 * angle) / 4
        return area * self.weight, first * self.weight, second * self.weight


@dataclass(frozen=True)
class Band:
    """`plain` is the width without its arcs, and `above` the first moment of all above the band."""

    bottom: Exact
    top: Exact
    plain: Exact
    arcs: tuple[Arc, ...]
    axis: Exact
    above: Exact
    given: Assumptions

    def width(self, y: Exact = _HEIGHT) -> Exact:
        """b(y), the width of the material at the height y."""
        return self.plain.subs({Y: y}) + total(2 * arc.weight * arc.half_chord(y, self.given) for arc in self.arcs)

    def moment(self, order: int, y: Exact) -> Exact:
        """The first or second moment, about the axis, of the band's area above y."""
        value = integral(self.plain * (_HEIGHT - self.axis) ** order, Y, y, self.top)
        for arc in self.arcs:
            upper, lower = arc.primitives(self.top, self.given), arc.primitives(y, self.given)
            area, first, second = (high - low for high, low in zip(upper, lower, strict=True))
            arm = arc.centre - self.axis
            if order == 1:
                value += first + area * arm
            else:
                value += second + 2 * first * arm + area * arm**2
        return value

    def first_moment(self, y: Exact = _HEIGHT) -> Exact:
        """S(y) = ∫ (y - y_C) dA over all of the section above y."""
        return self.above + self.moment(1, y)

    def area_under_first_moment(self) -> Exact:
        """∫ S dy over the band. By parts, since dS/dy is -b·(y - axis)."""
        ends = self.above * (self.top - self.axis) - self.first_moment(self.bottom) * (self.bottom - self.axis)
        return ends + self.moment(2, self.bottom)

    def turning_heights(self, size: sp.Symbol | None) -> list[Exact] | None:
        """Where S/b turns inside the band. `size` is the one symbol that scales the whole section, if there is one."""
        if (not self.arcs and Y not in self.plain.symbols) or self._is_of_a_tube():
            return []
        width = self.width()
        slope = width**2 * (_HEIGHT - self.axis) + self.first_moment() * derivative(width, Y)
        unit, scale = {}, ONE
        if size:
            unit, scale = {size: ONE}, exact(size)
        roots = sign_changes(slope.subs(unit), Y, self.bottom.subs(unit), self.top.subs(unit), self.given)
        if roots is None or not all(root.certain for root in roots):
            return None
        return [root.place * scale for root in roots]

    def _is_of_a_tube(self) -> bool:
        """With half chords a and c, S/b is (a² + ac + c²)/3 there, which falls steadily away from the axis."""
        if self.plain or [arc.weight for arc in self.arcs] not in ([1], [1, -1], [-1, 1]):
            return False
        cubes = total(arc.weight * arc.half_chord(self.top, self.given) ** 3 for arc in self.arcs)
        return all(arc.centre == self.axis for arc in self.arcs) and self.above == cubes * 2 / 3


def bands_of(section: Section, axis: Exact, given: Assumptions) -> list[Band]:
    """From the top down, with a cut at the centroid."""
    heights = ascending([axis, *(height for part in section.parts for height in levels(part))], given)
    bands, above = [], ZERO
    for top, bottom in pairwise(reversed(heights)):
        if not given.sign(top - bottom):
            continue
        middle = (top + bottom) / 2
        parts = [part for part in section.parts if _spans(levels(part), middle, given)]
        plain = total(_width(part, middle, given) * part.sign for part in parts if not isinstance(part, Circle))
        arcs = tuple(_arc(part) for part in parts if isinstance(part, Circle))
        bands.append(Band(bottom, top, plain, arcs, axis, above, given))
        above = bands[-1].first_moment(bottom)
    return bands


def _spans(heights: list[Exact], y: Exact, given: Assumptions) -> bool:
    return len({given.compare(height, y) for height in heights}) > 1


def _arc(part: Circle) -> Arc:
    weight = exact(part.sign)
    if part.bulge and part.bulge.x:
        weight /= 2
    return Arc(part.centre.y, part.diameter / 2, weight)


def _width(part: Part, y: Exact, given: Assumptions) -> Exact:
    if isinstance(part, Profile):
        return part.width
    assert isinstance(part, Polygon)
    # Walking counter-clockwise, the rising edges are on the right.
    return total(
        (start.x + (end.x - start.x) * (_HEIGHT - start.y) / (end.y - start.y)) * given.compare(end.y, start.y)
        for start, end in edges(part)
        if _spans([start.y, end.y], y, given)
    )


def joined(bands: list[Band]) -> list[Band]:
    """With neighbours of one width as one band, such as the two halves of a web."""
    kept = bands[:1]
    for band in bands[1:]:
        if (band.plain, band.arcs) == (kept[-1].plain, kept[-1].arcs):
            kept[-1] = replace(kept[-1], bottom=band.bottom)
        else:
            kept.append(band)
    return kept
