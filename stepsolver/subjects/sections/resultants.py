"""The checks that the stresses add up to the internal forces again."""

from __future__ import annotations

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import RIGHT, UP, Vector
from stepsolver.model.units import FORCE
from stepsolver.steps.formula import Captioned, Formula, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import instance, letter
from stepsolver.steps.step import equation
from stepsolver.subjects.sections.bands import Band
from stepsolver.subjects.sections.geometry import part_properties
from stepsolver.subjects.sections.properties import Shape
from stepsolver.subjects.sections.stresses import normal_stress, shear_letters
from stepsolver.working import labels
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed


def _has_long_values(formula: Formula) -> bool:
    return any(node.value.term_count > 3 or node.value.below for node in formula.walk() if not node.parts)


def check_normal(rec: Recorder, shape: Shape, moment: Exact, normal: Exact) -> None:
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


def check_shear(rec: Recorder, bands: list[Band], shear: Exact, ix: Exact) -> None:
    """The shear stresses add up to the force: ∫ τ·b dy = (|Q|/I_x)·∫ S dy = |Q|."""
    caption = Phrase("stress.area_under", name=rec.names(rec.notation.first_moment))
    areas = add(band.area_under_first_moment() for band in bands)
    if any(part.value.term_count > 3 and part.value.symbols for part in areas.parts) or len(areas.parts) > 8:
        areas = Captioned(caption, areas)
    force, inertia = shear_letters(rec)
    under = letter("S", caption)
    rule = instance(times(force / inertia, under), {force: shear, inertia: ix, under: areas.value})
    working = times(num(shear) / ix, areas)
    line = equation(Phrase("stress.shear_integral"), rule, working, shear, dimension=FORCE, check="stress-resultant")
    rec.step("check", Phrase("stress.check_shear"), [line])
