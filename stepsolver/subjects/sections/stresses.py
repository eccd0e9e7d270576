"""Normal stress from M and N, shear stress by Zhuravsky's formula, and the checks that they add up again."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import RIGHT, UP, Vector, Y
from stepsolver.model.units import FORCE, LENGTH, NUMBER, STRESS
from stepsolver.steps.formula import Captioned, Formula, add, num, times
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, instance, letter, letters
from stepsolver.steps.step import equation, worked
from stepsolver.subjects.sections.bands import Band
from stepsolver.subjects.sections.geometry import levels, part_properties
from stepsolver.subjects.sections.model import Circle, Polygon
from stepsolver.subjects.sections.pictures import StressProfile
from stepsolver.subjects.sections.properties import Shape
from stepsolver.working import labels
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed


def fibres(shape: Shape) -> dict[str | int, Vector]:
    """Where the normal stress may be extreme: top and bottom, or the outer corners if the bending is skew."""
    whole = shape.properties
    if not whole.ixy:
        return {"top": Vector(whole.centroid.x, shape.fibres[1]), "bottom": Vector(whole.centroid.x, shape.fibres[0])}
    places = corners(shape)
    heights = [_height(shape, place).at(shape.given.sample) for place in places]
    return {1: places[heights.index(max(heights))], 2: places[heights.index(min(heights))]}


def are_outermost(shape: Shape) -> bool:
    """Whether the `fibres` are proved to be the right ones for all values of the symbols."""
    if not shape.properties.ixy:
        return True
    top, bottom = (_height(shape, place) for place in fibres(shape).values())
    gaps = (gap for place in corners(shape) for gap in (top - _height(shape, place), _height(shape, place) - bottom))
    return all(shape.given.sign(gap) in (0, 1) for gap in gaps)


def _height(shape: Shape, place: Vector) -> Exact:
    """Grows with the distance from the neutral axis of skew bending."""
    return place.y * shape.properties.iy - place.x * shape.properties.ixy


def corners(shape: Shape) -> list[Vector]:
    """All places that may lie furthest from the neutral axis."""
    steepest = Vector(-shape.properties.ixy, shape.properties.iy)
    places: list[Vector] = []
    for part in (part for part in shape.section.parts if not part.hole):
        if isinstance(part, Polygon):
            places += part.corners
        elif isinstance(part, Circle):
            places += _rim_points(part, steepest, shape.given)
        else:
            places += [
                Vector(part.axis + part.width.subs({Y: y}) * way / 2, y) for y in levels(part) for way in (1, -1)
            ]
    return places


def _rim_points(part: Circle, steepest: Vector, given: Assumptions) -> list[Vector]:
    """The ends of the diameter along `steepest`. For a half: those that are on it, and its two corners."""
    reach = part.diameter / 2 / given.square_root(steepest.dot(steepest))
    radii = [steepest.times(reach * way) for way in (1, -1)]
    if part.bulge:
        radii += [part.bulge.left.times(part.diameter * way / 2) for way in (1, -1)]
        radii = [radius for radius in radii if given.sign(radius.dot(part.bulge)) != -1]
    return [part.centre.plus(radius) for radius in radii]


def normal_stress(shape: Shape, place: Vector, moment: Exact, normal: Exact) -> Formula:
    """σ = N/A - M·y/I_x, with x and y measured from the centroid.

    In skew bending σ = N/A - M·(I_y·y - I_xy·x)/(I_x·I_y - I_xy²).
    """
    whole = shape.properties
    arm = place.minus(whole.centroid)
    axial = signed(normal, shape.given) / shape.area
    if not whole.ixy:
        return axial - times(moment, shape.from_centroid(place.y)) / shape.inertia
    lever = times(whole.iy, arm.y) - times(whole.ixy, arm.x)
    return axial - times(moment, lever) / (times(whole.ix, whole.iy) - num(whole.ixy) ** 2)


def _navier(rec: Recorder, shape: Shape, moment: Exact, normal: Exact, found: list[tuple[Vector, Exact]]) -> Rule:
    """σ = N/A - M(y - y_C)/I_x, or the general formula where x and y are not principal axes."""
    whole = shape.properties
    force, bending = letter(rec.notation.normal), letter(rec.notation.moment)
    stress, area, x, y, x_c, y_c, ix, iy, ixy = letters("sigma A x y x_C y_C I_x I_y I_xy")
    if whole.ixy:
        term = times(bending, (times(iy, y - y_c) - times(ixy, x - x_c)) / (times(ix, iy) - ixy**2))
    else:
        term = times(bending, y - y_c) / ix
    axial = force / area if normal else 0
    flexural = -term if moment or not normal else 0
    rule = Rule(stress, add([axial, flexural]))
    values = {force: normal, bending: moment, area: whole.area, ix: whole.ix, iy: whole.iy, ixy: whole.ixy}
    values |= {x_c: whole.centroid.x, y_c: whole.centroid.y}
    for place, value in found:
        rule.serves(values | {stress: value, x: place.x, y: place.y})
    return rule


def _of_y(name: str) -> Formula:
    return letter(name, Phrase("label.function", name=letter(name), argument=num(Y), primes=0))


def record_normal(
    rec: Recorder, shape: Shape, moment: Exact, normal: Exact, modulus: Exact | None
) -> tuple[dict[str | int, Exact], StressProfile | None]:
    """Navier's formula at the outer fibres, then the strains and the neutral axis where they apply.

    Returns σ by fibre and, unless the bending is skew, the profile to draw.
    """
    whole, places = shape.properties, fibres(shape)
    stresses = {side: normal_stress(shape, place, moment, normal) for side, place in places.items()}
    lines = [equation(_navier(rec, shape, moment, normal, [(places[side], stresses[side].value) for side in places]))]
    for side, formula in stresses.items():
        name = rec.names("sigma", side)
        rec.let(name, formula.value)
        lead = None
        if whole.ixy:
            lead = Phrase("stress.corner", x=Quantity(places[side].x, None), y=Quantity(places[side].y, None))
        lines.append(worked(name, formula, dimension=STRESS, sense="tension", lead=lead, defines=name))
    rec.step("stress", Phrase("stress.normal", skew=bool(whole.ixy), proved=are_outermost(shape)), lines)
    values = {side: formula.value for side, formula in stresses.items()}
    if modulus:
        _record_strains(rec, values, modulus)
    if moment and normal and not whole.ixy:
        _record_neutral_axis(rec, shape, moment, normal)
    _check_normal(rec, shape, moment, normal)
    if whole.ixy:
        return values, None
    function = normal_stress(shape, Vector(whole.centroid.x, exact(Y)), moment, normal).value
    marks = [(place.y, values[side]) for side, place in places.items()]
    return values, StressProfile(labels.named(rec.names("sigma")), [(*shape.fibres, function)], marks)


def _record_strains(rec: Recorder, stresses: dict[str | int, Exact], modulus: Exact) -> None:
    """Hooke's law, ε = σ/E."""
    lines = [
        worked(labels.named(rec.names("varepsilon", side)), num(stress) / modulus, dimension=NUMBER, link="and")
        for side, stress in stresses.items()
    ]
    rec.step("strain", Phrase("stress.strain"), lines)


def _record_neutral_axis(rec: Recorder, shape: Shape, moment: Exact, normal: Exact) -> None:
    """σ = 0 at y = y_C + N·I_x/(A·M)."""
    whole = shape.properties
    height = num(whole.centroid.y) + times(normal, whole.ix) / times(whole.area, moment)
    line = worked(Phrase("stress.neutral_height"), height, dimension=LENGTH)
    there = normal_stress(shape, Vector(whole.centroid.x, line.result), moment, normal)
    rec.step("stress", Phrase("stress.neutral_axis").claiming(Assertion(there.value, ZERO)), [line])


def _has_long_values(formula: Formula) -> bool:
    return any(node.value.term_count > 3 or node.value.below for node in formula.walk() if not node.parts)


def _check_normal(rec: Recorder, shape: Shape, moment: Exact, normal: Exact) -> None:
    """The stresses add up to the forces: ∫ σ dA = N and -∫ σ·(y - y_C) dA = M.

    Part by part: the stress at its centroid times its area, and the couple of the stress about that centroid.
    """
    centroid = shape.properties.centroid

    def at(place: Vector) -> Exact:
        return normal_stress(shape, place, moment, normal).value

    rise, run = at(centroid.plus(UP)) - at(centroid), at(centroid.plus(RIGHT)) - at(centroid)
    forces, couples = [], []
    for part in map(part_properties, shape.section.parts):
        stress = signed(at(part.centroid), shape.given)
        forces.append(times(stress, part.area))
        couples += [-times(stress, part.area, part.centroid.y - centroid.y), -times(signed(rise, shape.given), part.ix)]
        couples.append(-times(signed(run, shape.given), part.ixy))
    sums = [add(forces), add(couples)]
    if len(forces) > 2 and any(map(_has_long_values, sums)):
        sums = [Captioned(Phrase("stress.over_parts"), resultant) for resultant in sums]
    lines = [
        equation(
            Phrase("stress.force_integral"), sums[0], normal, labels.named(name_of(rec, "N")), check="stress-resultant"
        ),
        equation(
            Phrase("stress.moment_integral"), sums[1], moment, labels.named(name_of(rec, "M")), check="stress-resultant"
        ),
    ]
    rec.step("check", Phrase("stress.check_normal"), lines)


@dataclass(frozen=True)
class Level:
    """A height at which the shear stress is worked out, on one side of a change of width."""

    y: Exact
    first_moment: Exact
    width: Exact
    side: str | None = None


def _scaling_symbol(shape: Shape) -> sp.Symbol | None:
    """The one symbol to which all of the section's sizes are proportional, if there is one."""
    whole = shape.properties
    if len(whole.area.symbols) != 1:
        return None
    (size,) = whole.area.symbols
    powers = ((whole.area, 2), (whole.ix, 4), (shape.fibres[1], 1))
    if any((value / exact(size) ** power).symbols for value, power in powers):
        return None
    return size


def shear_levels(shape: Shape) -> list[Level] | None:
    """The edges of the bands and the turning points in them. None where Zhuravsky's formula gives no answer."""
    bands, whole = shape.bands, shape.properties
    if bands is None or whole.ixy:
        return None
    size = _scaling_symbol(shape)
    found: list[Level] = []
    for band in bands:
        turning = band.turning_heights(size)
        if turning is None:
            return None
        for y in (band.top, *turning[::-1], band.bottom):
            level = Level(y, band.first_moment(y), band.width(y))
            if level.first_moment and not level.width:
                return None
            if found and found[-1].y == y and found[-1].width != level.width:
                found[-1:] = [
                    Level(y, level.first_moment, found[-1].width, "above"),
                    Level(y, level.first_moment, level.width, "below"),
                ]
            elif level.first_moment and not (found and found[-1].y == y):
                found.append(level)
    return found


def greatest_level(shape: Shape, found: list[Level]) -> Level | None:
    """The level at which S/b, and so τ, is proved to be greatest."""
    for level in found:
        ratio = level.first_moment / level.width
        if all(shape.given.sign(ratio - other.first_moment / other.width) in (0, 1) for other in found):
            return level
    return None


def record_shear(rec: Recorder, shape: Shape, shear: Exact) -> tuple[Exact | None, StressProfile | None]:
    """Zhuravsky's formula, τ(y) = |Q|·S(y)/(I_x·b(y)), at each of the `shear_levels`.

    Returns the size of the greatest shear stress, where it is settled, and the profile to draw.
    """
    found, whole, tau = shear_levels(shape), shape.properties, rec.names("tau")
    if found is None or shape.bands is None:
        rec.remark("stress.no_shear", skew=bool(whole.ixy))
        return None, None
    size = shear * (rec.given.sign(shear) or 1)
    force, inertia = _shear_letters(rec)
    stress, first_moment, width = _of_y("tau"), _of_y(rec.notation.first_moment), _of_y("b")
    rule = Rule(stress, times(force, first_moment) / times(inertia, width))
    lines, marks = [equation(rule)], []
    for level in found:
        formula = _shear_stress(shape, size, level)
        note = Phrase("stress.side", side=level.side) if level.side else None
        values = {force: size, inertia: whole.ix, first_moment: level.first_moment, width: level.width}
        rule.serves(values | {stress: formula.value})
        lines.append(worked(_tau_at(rec, level), formula, dimension=STRESS, note=note))
        marks.append((level.y, formula.value))
    rec.step("stress", Phrase("stress.shear", jumps=any(level.side for level in found)), lines)
    greatest = None
    if best := greatest_level(shape, found):
        greatest = _record_greatest_shear(rec, shape, size, best, [value for _, value in marks])
    _check_shear(rec, shape.bands, size, whole.ix)
    return greatest, StressProfile(labels.named(tau), [_piece(band, size / whole.ix) for band in shape.bands], marks)


def _shear_letters(rec: Recorder) -> tuple[Formula, Formula]:
    """|Q| and I_x."""
    return letter("Q", Phrase("label.size", name=name_of(rec, "Q"))), letter("I_x")


def _shear_stress(shape: Shape, shear: Exact, level: Level) -> Formula:
    return times(shear, level.first_moment) / times(shape.inertia, level.width)


def _tau_at(rec: Recorder, level: Level) -> Phrase:
    return Phrase("label.function", name=rec.names("tau"), primes=0, argument=num(level.y))


def _record_greatest_shear(rec: Recorder, shape: Shape, shear: Exact, level: Level, stresses: list[Exact]) -> Exact:
    """τ_max, at the level where S/b is greatest. None of the `stresses` may exceed it."""
    whole = shape.properties
    greatest = shear * level.first_moment / (whole.ix * level.width)
    if greatest:
        name = rec.names("tau", "max")
        rec.let(name, greatest)
        working = Captioned(_tau_at(rec, level), _shear_stress(shape, shear, level))
        phrase = Phrase("stress.greatest", centroid=level.y == whole.centroid.y, y=Quantity(level.y, LENGTH))
        phrase = phrase.claiming(*(Assertion(stress, greatest, at_most=True) for stress in stresses))
        rec.step("extremum", phrase, [equation(name, working, greatest, dimension=STRESS, defines=name)])
    return greatest


def _check_shear(rec: Recorder, bands: list[Band], shear: Exact, ix: Exact) -> None:
    """The shear stresses add up to the force: ∫ τ·b dy = (|Q|/I_x)·∫ S dy = |Q|."""
    caption = Phrase("stress.area_under", name=rec.names(rec.notation.first_moment))
    areas = add(band.area_under_first_moment() for band in bands)
    if any(part.value.term_count > 3 and part.value.symbols for part in areas.parts) or len(areas.parts) > 8:
        areas = Captioned(caption, areas)
    force, inertia = _shear_letters(rec)
    under = letter("S", caption)
    rule = instance(times(force / inertia, under), {force: shear, inertia: ix, under: areas.value})
    working = times(num(shear) / ix, areas)
    line = equation(Phrase("stress.shear_integral"), rule, working, shear, dimension=FORCE, check="stress-resultant")
    rec.step("check", Phrase("stress.check_shear"), [line])


def _piece(band: Band, factor: Exact) -> tuple[Exact, Exact, Exact]:
    """τ(y) over a band. A gap between parts carries none."""
    if not band.width():
        return band.bottom, band.top, ZERO
    return band.bottom, band.top, factor * band.first_moment() / band.width()
