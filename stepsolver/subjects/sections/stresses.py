"""Normal stress from M and N, shear stress by Zhuravsky's formula, and the checks that they add up again."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import sympy as sp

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
            reach = part.diameter / 2 / shape.given.square_root(steepest.dot(steepest))
            rim = [steepest.times(reach * way) for way in (1, -1)]
            rim += [part.bulge.left.times(part.diameter * way / 2) for way in (1, -1)] if part.bulge else []
            places += [part.centre.plus(r) for r in rim if not part.bulge or shape.given.sign(r.dot(part.bulge)) != -1]
        else:
            places += [
                Vector(part.axis + part.width.subs({Y: y}) * way / 2, y) for y in levels(part) for way in (1, -1)
            ]
    return places


def normal_stress(shape: Shape, place: Vector, moment: Exact, normal: Exact) -> Formula:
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
    rule = Rule(stress, add([force / area if normal else 0, -term if moment or not normal else 0]))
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
    whole, places = shape.properties, fibres(shape)
    stresses = {side: normal_stress(shape, place, moment, normal) for side, place in places.items()}
    lines = [equation(_navier(rec, shape, moment, normal, [(places[side], stresses[side].value) for side in places]))]
    for side, formula in stresses.items():
        name = rec.names("sigma", side)
        rec.let(name, formula.value)
        lead = (
            Phrase("stress.corner", x=Quantity(places[side].x, None), y=Quantity(places[side].y, None))
            if whole.ixy
            else None
        )
        lines.append(worked(name, formula, dimension=STRESS, sense="tension", lead=lead, defines=name))
    rec.step("stress", Phrase("stress.normal", skew=bool(whole.ixy), proved=are_outermost(shape)), lines)
    if modulus:
        strains = [
            worked(labels.named(rec.names("varepsilon", side)), num(f.value) / modulus, dimension=NUMBER, link="and")
            for side, f in stresses.items()
        ]
        rec.step("strain", Phrase("stress.strain"), strains)
    if moment and normal and not whole.ixy:
        line = worked(
            Phrase("stress.neutral_height"),
            num(whole.centroid.y) + times(normal, whole.ix) / times(whole.area, moment),
            dimension=LENGTH,
        )
        there = normal_stress(shape, Vector(whole.centroid.x, line.result), moment, normal)
        rec.step("stress", Phrase("stress.neutral_axis").claiming(Assertion(there.value, ZERO)), [line])
    _check_normal(rec, shape, moment, normal)
    values = {side: formula.value for side, formula in stresses.items()}
    if whole.ixy:
        return values, None
    function = normal_stress(shape, Vector(whole.centroid.x, exact(Y)), moment, normal).value
    marks = [(place.y, values[side]) for side, place in places.items()]
    return values, StressProfile(labels.named(rec.names("sigma")), [(*shape.fibres, function)], marks)


def _check_normal(rec: Recorder, shape: Shape, moment: Exact, normal: Exact) -> None:
    """Part by part: the stress at its centroid times its area, and the couple of the stress about that centroid."""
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
    if (
        any(node.value.term_count > 3 or node.value.below for each in sums for node in each.walk() if not node.parts)
        and forces[2:]
    ):
        sums = [Captioned(Phrase("stress.over_parts"), each) for each in sums]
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


def shear_levels(shape: Shape) -> list[Level] | None:
    """The edges of the bands and the turning points in them. None where Zhuravsky's formula gives no answer."""
    bands, whole = shape.bands, shape.properties
    if bands is None or whole.ixy:
        return None
    size = next(iter(whole.area.symbols)) if len(whole.area.symbols) == 1 else None
    if size and any(
        (value / exact(size) ** n).symbols for value, n in ((whole.area, 2), (whole.ix, 4), (shape.fibres[1], 1))
    ):
        size = None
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
    for level in found:
        others = (shape.given.sign(level.first_moment / level.width - o.first_moment / o.width) for o in found)
        if all(sign in (0, 1) for sign in others):
            return level
    return None


def record_shear(rec: Recorder, shape: Shape, shear: Exact) -> tuple[Exact | None, StressProfile | None]:
    """Returns the size of the greatest shear stress, where it is settled."""
    found, whole, tau = shear_levels(shape), shape.properties, rec.names("tau")
    if found is None or shape.bands is None:
        rec.remark("stress.no_shear", skew=bool(whole.ixy))
        return None, None
    size = shear * (rec.given.sign(shear) or 1)
    force, inertia = letter("Q", Phrase("label.size", name=name_of(rec, "Q"))), letter("I_x")
    stress, first_moment, width = _of_y("tau"), _of_y(rec.notation.first_moment), _of_y("b")
    rule = Rule(stress, times(force, first_moment) / times(inertia, width))
    lines, marks = [equation(rule)], []
    labelled = partial(Phrase, "label.function", name=tau, primes=0)
    for level in found:
        formula = times(size, level.first_moment) / times(shape.inertia, level.width)
        note = Phrase("stress.side", side=level.side) if level.side else None
        values = {force: size, inertia: whole.ix, first_moment: level.first_moment, width: level.width}
        rule.serves(values | {stress: formula.value})
        lines.append(worked(labelled(argument=num(level.y)), formula, dimension=STRESS, note=note))
        marks.append((level.y, formula.value))
    rec.step("stress", Phrase("stress.shear", jumps=any(level.side for level in found)), lines)
    best = greatest_level(shape, found)
    greatest = size * best.first_moment / (whole.ix * best.width) if best else None
    if best and greatest:
        name: sp.Symbol = rec.names("tau", "max")
        rec.let(name, greatest)
        working = times(size, best.first_moment) / times(shape.inertia, best.width)
        phrase = Phrase("stress.greatest", centroid=best.y == whole.centroid.y, y=Quantity(best.y, LENGTH))
        phrase = phrase.claiming(*(Assertion(value, greatest, at_most=True) for _, value in marks))
        rec.step(
            "extremum",
            phrase,
            [
                equation(
                    name, Captioned(labelled(argument=num(best.y)), working), greatest, dimension=STRESS, defines=name
                )
            ],
        )
    areas = add(band.area_under_first_moment() for band in shape.bands)
    if any(part.value.term_count > 3 and part.value.symbols for part in areas.parts) or len(areas.parts) > 8:
        areas = Captioned(Phrase("stress.area_under", name=rec.names(rec.notation.first_moment)), areas)
    under = letter("S", Phrase("stress.area_under", name=rec.names(rec.notation.first_moment)))
    line = equation(
        Phrase("stress.shear_integral"),
        instance(times(force / inertia, under), {force: size, inertia: whole.ix, under: areas.value}),
        times(num(size) / whole.ix, areas),
        size,
        dimension=FORCE,
        check="stress-resultant",
    )
    rec.step("check", Phrase("stress.check_shear"), [line])
    return greatest, StressProfile(labels.named(tau), [_piece(band, size / whole.ix) for band in shape.bands], marks)


def _piece(band: Band, factor: Exact) -> tuple[Exact, Exact, Exact]:
    return band.bottom, band.top, factor * band.first_moment() / band.width() if band.width() else ZERO
