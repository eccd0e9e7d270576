"""A section of several materials, transformed into one of them. Each stress is then multiplied by its modular ratio."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.model.geometry import RIGHT, Vector, Y
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.units import NUMBER, RIGIDITY, STRESS
from stepsolver.steps.formula import Formula, Known, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation
from stepsolver.subjects.sections.geometry import ascending, levels
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.model import Material, Polygon, Section
from stepsolver.subjects.sections.normal_stress import NormalStress
from stepsolver.subjects.sections.pictures import SectionView, StressProfile
from stepsolver.subjects.sections.properties import Shape, topics
from stepsolver.working.lines import found, lettered, rule_of
from stepsolver.working.strength import Demand

Stresses = dict[Material, list[tuple[Equation, str | None]]]  # each line, with the fibre that it is for


def _modulus(section: SectionInUnits, material: Material) -> Formula:
    return lettered(section.rec.names("E", material.name), section.units.convert(material.modulus, STRESS))


def record_ratios(section: SectionInUnits) -> None:
    """n = E/E_ref for each other material, and the transformed section."""
    rec, own = section.rec, section.shape.section
    if own.reference is None:
        return
    reference = _modulus(section, own.reference)
    others = [material for material in own.materials if material.ratio != 1]
    lines = [found(rec, rec.names("n", each.name), _modulus(section, each) / reference, NUMBER) for each in others]
    rec.heading("composite.heading")
    transformed = _transformed(section.shape)
    figure = (
        Figure([SectionView(transformed, unsolved=True, wide=True)], Phrase("composite.caption"))
        if transformed
        else None
    )
    rec.step("ratio", Phrase("composite.transform", name=own.reference.name), lines, figure=figure)


def _transformed(shape: Shape) -> Section | None:
    """With each width times its ratio, where the parts are rectangles that can grow away from an axis of symmetry."""
    parts, axis = shape.section.parts, shape.properties.centroid.x
    rectangles = [part for part in parts if isinstance(part, Polygon) and part.kind == "rectangle" and not part.hole]
    if len(rectangles) < len(parts) or not shape.symmetric[0] or shape.properties.ix.symbols:
        return None
    widened = []
    for part in rectangles:
        left, right = ascending(levels(part, RIGHT), shape.given)
        fixed = axis if left + right == 2 * axis else min(left, right, key=lambda x: abs(float(x - axis)))
        corners = tuple(Vector(fixed + (x - fixed) * part.ratio, y) for x, y in part.corners)
        widened.append(replace(part, corners=corners, ratio=ONE))
    return Section(tuple(widened), materials=shape.section.materials)


def record_stiffness(section: SectionInUnits) -> None:
    """EI = E_ref·I of the transformed section."""
    rec, reference = section.rec, section.shape.section.reference
    if reference:
        product = _modulus(section, reference) * section.shape.inertia
        line = section.work.line("EI", rec.names("EI"), RIGIDITY, rule_of(product), product, product.value)
        rec.if_needed(*topics("EI")).step("stiffness", Phrase("composite.stiffness"), [line])


def in_material(field: NormalStress, material: Material, place: Vector) -> Formula:
    """n times the stress that the transformed section has there."""
    if material.ratio == 1:
        return field.at(place)
    return times(Known(field.rec.names("n", material.name), material.ratio), field.at(place))


def record_stresses(field: NormalStress, place: Phrase | None = None) -> Stresses:
    """σ in the outermost fibres of each material, drawn beside the section."""
    rec, shape, units = field.rec, field.shape, field.section.units
    found_in: Stresses = {}
    profiles = []
    for material in shape.section.materials:
        own = replace(shape, section=shape.section.named(material.name))
        places = {"top": Vector(ZERO, own.fibres[1]), "bottom": Vector(ZERO, own.fibres[0])}
        if field.varies_across:
            places = dict(zip(EXTREMES, field.outermost(own), strict=True))
        for side, at in places.items():
            name = rec.names("sigma", f"{material.name}, {side}")
            line = found(rec, name, in_material(field, material, at), STRESS, units, sense="tension")
            found_in.setdefault(material, []).append((line, None if field.varies_across else side))
        if not field.varies_across:
            profiles.append(replace(_profile(field, material, own), place=place))
    rec.step("stress", Phrase("composite.stresses"), [line for lines in found_in.values() for line, _ in lines])
    if 0 < len(profiles) <= 3:
        rec.figure(Figure([field.section.view(profiles, placed=len(profiles) < 3 and not shape.symmetric[1])]))
    return found_in


def _profile(field: NormalStress, material: Material, own: Shape) -> StressProfile:
    """Zero between the parts of the material."""
    function, given = in_material(field, material, Vector(ZERO, exact(Y))).value, own.given
    spans = [ascending(levels(part), given) for part in own.section.parts if not part.hole]
    pieces = []
    for low, high in pairwise(ascending((end for span in spans for end in (span[0], span[-1])), given)):
        filled = any(given.compare(span[0], low) <= 0 <= given.compare(span[-1], high) for span in spans)
        pieces.append((low, high, function if filled else ZERO))
    marks = [(y, function.subs({Y: y})) for y in own.fibres[::-1]]
    return StressProfile(
        Phrase("composite.title", name=material.name), pieces, marks, stated=field.section.units.stated
    )


def file_extremes(rec: Recorder, section: SectionInUnits, sets: Sequence[Stresses]) -> None:
    """The greatest and least stress of each material, and of all; over the cross-sections in `sets`."""
    groups = {f"{each.name}.sigma": [line for one in sets for line, _ in one[each]] for each in sets[0]}
    groups["sigma"] = [line for lines in groups.values() for line in lines]
    for quantity, lines in groups.items():
        for word, sign in EXTREMES.items():
            values = [line.result * sign for line in lines]
            if (best := rec.given.greatest(values)) is not None:
                line = lines[values.index(best)]
                usual = quantity != "sigma" and not rec.problem.asked and not (rec.problem.allowable and best.symbols)
                headline = usual or Key(quantity, extreme=word) in rec.problem.find
                section.file_result(
                    rec, f"{quantity}.{word}", Answer(line.result, STRESS, line.defines, "tension"), headline
                )


def demands_of(section: SectionInUnits, stresses: Stresses, place: Phrase | None = None) -> Iterator[Demand]:
    for material, lines in stresses.items():
        for kind, sign in (("tension", 1), ("compression", -1)):
            limit: Exact = (material.allowable and getattr(material.allowable, kind)) or ZERO
            greatest = section.rec.given.greatest([line.result * sign for line, _ in lines])
            for line, fibre in (each for each in lines if greatest in (None, each[0].result * sign)):
                stress = section.units.back(line.result, STRESS) * sign
                yield Demand(kind, stress, fibre=fibre, place=place, limit=limit, material=material.name)
