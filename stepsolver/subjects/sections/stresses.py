"""Normal stress from M and N, and shear stress by Zhuravsky's formula."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ONE, PI, ZERO, Exact, applied, exact
from stepsolver.model.geometry import Vector, Y
from stepsolver.model.units import ANGLE, LENGTH, NUMBER, STRESS
from stepsolver.steps.formula import Captioned, Formula, add, num, times
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, instance, letter, letters
from stepsolver.steps.step import Equation, equation, worked
from stepsolver.subjects.sections.bands import Band
from stepsolver.subjects.sections.first_moment import BELOW_THE_CENTROID, first_moment_line
from stepsolver.subjects.sections.geometry import levels
from stepsolver.subjects.sections.model import Circle, Polygon
from stepsolver.subjects.sections.pictures import SectionView, StressedCorner, StressProfile
from stepsolver.subjects.sections.properties import Shape, topics
from stepsolver.working import labels
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed
from stepsolver.working.working_units import WorkingUnits

NEUTRAL_AXIS = "neutral axis"
_CORNERS: dict[str | int, str] = {1: "K", 2: "L"}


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


def corners(shape: Shape, steepest: Vector | None = None) -> list[Vector]:
    """All places that may lie furthest from the neutral axis. `steepest` is at right angles to it."""
    steepest = steepest or Vector(-shape.properties.ixy, shape.properties.iy)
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
    if part.bulge and part.kind == "quarter_circle":
        sides = [Vector(part.bulge.x, ZERO), Vector(ZERO, part.bulge.y)]
        radii = [radius for radius in radii if all(given.sign(radius.dot(side)) != -1 for side in sides)]
        radii += [Vector(ZERO, ZERO), *(side.times(part.diameter / 2) for side in sides)]
    elif part.bulge:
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
    h, c = shape.axis(0), rec.notation.centroid
    ix, iy, ixy = (letter(f"I_{rec.notation.about(axes)}") for axes in ("x", "y", "xy"))
    stress, area, x, y, x_c, y_c = letters(f"sigma A {h} y {h}_{c} y_{c}")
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


def _by_modulus(rec: Recorder, shape: Shape, side: str, moment: Formula, normal: Formula) -> tuple[Phrase, Formula]:
    """σ = N/A ∓ M/W in the top and the bottom fibre: the rule, and the rule in numbers."""
    modulus, sign = shape.modulus(side), -1 if side == "top" else 1
    force, bending, area, w = letter(rec.notation.normal), letter(rec.notation.moment), *letters(f"A {modulus.name}")
    values = {force: normal.value, bending: moment.value, area: shape.area.value, w: modulus.value}
    general, numbers = [], []
    if normal.value:
        general.append(force / area)
        numbers.append(normal / shape.area)
    if moment.value:
        general.append(times(sign, bending / w))
        numbers.append(times(sign, moment / modulus))
    return instance(add(general), values), add(numbers)


def record_normal(
    rec: Recorder, shape: Shape, units: WorkingUnits, moment: Exact, normal: Exact, first: bool
) -> dict[str | int, Exact]:
    """Navier's formula at the outer fibres, then the neutral axis where an axial force moves it.

    The formula is stated the `first` time. Returns σ by fibre.
    """
    whole, places = shape.properties, fibres(shape)
    stresses = {side: normal_stress(shape, place, moment, normal) for side, place in places.items()}
    rule = _navier(rec, shape, moment, normal, [(places[side], stresses[side].value) for side in places])
    lines, phrase = [], None
    if first:
        phrase = Phrase("stress.normal", skew=bool(whole.ixy), proved=are_outermost(shape))
        # Plain bending needs only M/W, which the lines name.
        lines = [equation(rule)] if whole.ixy or normal or rec.problem.style.detail == "full" else []
    if whole.ixy:
        rec = rec.resting_on(*topics("Ix", "Iy", "Ixy"))
        rec.step("stress", phrase, lines)
        phrase, lines = Phrase("stress.inclined", proved=are_outermost(shape)), _slope_of_neutral_axis(shape, moment)
    for side, formula in stresses.items():
        name, lead = stress_name(rec, side), None
        rec.let(name, formula.value)
        working: tuple[Formula | Phrase, ...] = (formula,)
        if whole.ixy:
            lead = corner_named(rec.names(_CORNERS[side]), places[side])
        else:
            working = _by_modulus(rec, shape, str(side), units.number(moment), units.number(normal))
        result = units.result(formula.value, STRESS)
        lines.append(equation(name, *working, result, dimension=STRESS, sense="tension", lead=lead, defines=name))
    rec.step("stress", phrase, lines)
    if whole.ixy and moment:
        marked = [StressedCorner(rec.names(_CORNERS[side]), places[side], stresses[side].value) for side in places]
        view = SectionView(
            shape.section, whole.centroid, dimensions=False, corners=marked, neutral=Vector(ONE, whole.ixy / whole.iy)
        )
        rec.figure(Figure([view], Phrase("stress.inclined_caption")))
    if moment and normal and not whole.ixy:
        _record_neutral_axis(rec.if_needed(NEUTRAL_AXIS), shape, moment, normal)
    return {side: formula.value for side, formula in stresses.items()}


def stress_name(rec: Recorder, side: str | int) -> sp.Symbol:
    """σ_top, or σ_K at a corner: σ₁ would read as a principal stress."""
    return rec.names("sigma", _CORNERS.get(side, side))


def corner_named(name: sp.Symbol, place: Vector) -> Phrase:
    return Phrase("stress.corner", name=name, x=Quantity(place.x, None), y=Quantity(place.y, None))


def corner(shape: Shape, side: str | int) -> Phrase | None:
    """Where the stress of that side acts, if it is at a corner."""
    if side not in _CORNERS:
        return None
    x, y = (Quantity(coordinate, None) for coordinate in fibres(shape)[side])
    return Phrase("stress.corner", x=x, y=y)


def _slope_of_neutral_axis(shape: Shape, moment: Exact) -> list[Equation]:
    """tan β = I_xy/I_y: along that direction the stress does not change."""
    if not moment:
        return []
    whole, beta = shape.properties, shape.names("beta")
    iy, ixy = (letter(f"I_{shape.names.notation.about(axes)}") for axes in ("y", "xy"))
    tangent = num(whole.ixy) / whole.iy
    angle = applied(sp.atan, tangent.value) * 180 / PI
    on_the_axis = whole.centroid.plus(Vector(ONE, tangent.value))
    level = Assertion(normal_stress(shape, on_the_axis, moment, ZERO).value, ZERO)
    label = Phrase("section.tangent", name=beta).standing_for(tangent).claiming(level)
    return [
        equation(label, instance(ixy / iy, {iy: whole.iy, ixy: whole.ixy}), tangent, tangent.value),
        equation(labels.named(beta).standing_for(angle), angle, dimension=ANGLE, link="then"),
    ]


def normal_profile(shape: Shape, moment: Exact, normal: Exact) -> StressProfile | None:
    """σ over the height, unless the bending is skew."""
    whole = shape.properties
    if whole.ixy:
        return None
    function = normal_stress(shape, Vector(whole.centroid.x, exact(Y)), moment, normal).value
    marks = [(y, function.subs({Y: y})) for y in shape.fibres[::-1]]
    return StressProfile(labels.named(shape.names("sigma")), [(*shape.fibres, function)], marks)


def record_strains(rec: Recorder, stresses: Mapping[str | int, Exact], modulus: Exact) -> None:
    """Hooke's law, ε = σ/E."""
    lines = [
        worked(
            labels.named(rec.names("varepsilon", _CORNERS.get(side, side))),
            num(stress) / modulus,
            dimension=NUMBER,
            link="and",
        )
        for side, stress in stresses.items()
    ]
    rec.step("strain", Phrase("stress.strain"), lines)


def _record_neutral_axis(rec: Recorder, shape: Shape, moment: Exact, normal: Exact) -> None:
    """σ = 0 at y = y_C + N·I_x/(A·M)."""
    whole = shape.properties
    height = num(whole.centroid.y) + times(normal, whole.ix) / times(whole.area, moment)
    rule = Phrase("stress.neutral_rule").standing_for(height)
    line = equation(Phrase("stress.neutral_height"), rule, height, height.value, dimension=LENGTH)
    there = normal_stress(shape, Vector(whole.centroid.x, line.result), moment, normal)
    rec.step("stress", Phrase("stress.neutral_axis").claiming(Assertion(there.value, ZERO)), [line])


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


def record_shear(
    rec: Recorder, shape: Shape, units: WorkingUnits, shear: Exact, throughout: bool
) -> tuple[Exact | None, StressProfile | None]:
    """Zhuravsky's formula, τ(y) = |Q|·S(y)/(I_x·b(y)): `throughout` the height, or at least where it is greatest.

    Returns the size of the greatest shear stress, where it is settled, and the profile to draw.
    """
    found, whole = shear_levels(shape), shape.properties
    if found is None or shape.bands is None:
        rec.remark(
            "stress.no_shear", skew=bool(whole.ixy), mixed=bool(shape.section.materials or shape.section.is_rolled)
        )
        return None, None
    rec, size = rec.resting_on(*topics("S.max")), units.number(shear * (rec.given.sign(shear) or 1))
    stresses = [_shear_stress(shape, size, level).value for level in found]
    best, greatest = greatest_level(shape, found), None
    throughout = throughout or best is None or best.y != whole.centroid.y
    if throughout:
        _record_levels(rec, shape, units, size, found)
    if best:
        greatest = _record_greatest_shear(rec, shape, units, size, found, alone=not throughout)
    if not throughout:
        return greatest, None
    pieces = [_piece(band, size.value / whole.ix) for band in shape.bands]
    marks = [(level.y, stress) for level, stress in zip(found, stresses, strict=True)]
    return greatest, StressProfile(labels.named(rec.names("tau")), pieces, marks)


def _record_levels(rec: Recorder, shape: Shape, units: WorkingUnits, shear: Formula, found: list[Level]) -> None:
    """τ at each level; down to the centroid only, where the lower half mirrors the upper."""
    whole, bands = shape.properties, shape.bands or []
    upper = [level for level in found if shape.given.sign(level.y - whole.centroid.y) != -1]
    mirrored = shape.symmetric[1] and len(upper) < len(found)
    if mirrored:
        found = upper
    elif len(upper) < len(found):
        rec = rec.resting_on(BELOW_THE_CENTROID)
    force, inertia = shear_letters(rec)
    stress, first_moment, width = _of_y("tau"), _of_y(rec.notation.first_moment), _of_y("b")
    rule = Rule(stress, times(force, first_moment) / times(inertia, width))
    lines = [equation(rule)]
    for level in found:
        formula = _shear_stress(shape, shear, level)
        note = Phrase("stress.side", side=level.side) if level.side else None
        values = {force: shear.value, inertia: whole.ix, first_moment: level.first_moment, width: level.width}
        rule.serves(values | {stress: formula.value})
        lines += _inside_a_band(rec, bands, level)
        result = units.result(formula.value, STRESS)
        lines.append(equation(_tau_at(rec, level), formula, result, dimension=STRESS, note=note))
    rec.step("stress", Phrase("stress.shear", jumps=any(level.side for level in found), mirrored=mirrored), lines)


def _inside_a_band(rec: Recorder, bands: list[Band], level: Level) -> list[Equation]:
    """S and b at a turning point of τ, which is not among the edges of the bands."""
    for band in bands:
        if band.given.sign(band.top - level.y) == band.given.sign(level.y - band.bottom) == 1:
            label = Phrase("label.function", name=letter("b"), argument=num(level.y), primes=0)
            width = equation(label.standing_for(band.width(level.y)), level.width, dimension=LENGTH, link="and")
            return [first_moment_line(rec, band, level.y), width]
    return []


def shear_letters(rec: Recorder) -> tuple[Formula, Formula]:
    """|Q| and I_x."""
    return letter("Q", Phrase("label.size", name=name_of(rec, "Q"))), letter(f"I_{rec.notation.about('x')}")


def _shear_stress(shape: Shape, shear: Formula, level: Level) -> Formula:
    return times(shear, level.first_moment) / times(shape.inertia, level.width)


def _tau_at(rec: Recorder, level: Level) -> Phrase:
    return Phrase("label.function", name=rec.names("tau"), primes=0, argument=num(level.y))


def _record_greatest_shear(
    rec: Recorder, shape: Shape, units: WorkingUnits, shear: Formula, found: list[Level], alone: bool
) -> Exact:
    """τ_max, at the level where S/b is greatest: worked out, if it stands `alone`. No other stress may exceed it."""
    level, stresses = greatest_level(shape, found), [_shear_stress(shape, shear, each).value for each in found]
    assert level is not None
    whole, formula = shape.properties, _shear_stress(shape, shear, level)
    greatest = formula.value
    if not greatest:
        return greatest
    name = rec.names("tau", "max")
    rec.let(name, greatest)
    working: list[Formula | Phrase] = [Captioned(_tau_at(rec, level), formula)]
    if alone:
        (force, inertia), first_moment, width = shear_letters(rec), letter(rec.notation.first_moment), letter("b")
        values = {force: shear.value, inertia: whole.ix, first_moment: level.first_moment, width: level.width}
        working = [instance(times(force, first_moment) / times(inertia, width), values), formula]
    height, centroid = Quantity(level.y, LENGTH), level.y == whole.centroid.y
    phrase = Phrase("stress.greatest", centroid=centroid, y=height, alone=alone, width=Quantity(level.width, LENGTH))
    phrase = phrase.claiming(*(Assertion(stress, greatest, at_most=True) for stress in stresses))
    line = equation(name, *working, units.result(greatest, STRESS), dimension=STRESS, defines=name)
    rec.step("extremum", phrase, [line])
    return greatest


def _piece(band: Band, factor: Exact) -> tuple[Exact, Exact, Exact]:
    """τ(y) over a band. A gap between parts carries none."""
    if not band.width():
        return band.bottom, band.top, ZERO
    return band.bottom, band.top, factor * band.first_moment() / band.width()
