"""The greatest moment that a section may carry: M ≤ σ_all·I/(n·c) for each fibre that may govern."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.model.problem import Allowable
from stepsolver.model.units import LENGTH, MOMENT, STRESS
from stepsolver.steps.formula import Formula, Known, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation, worked
from stepsolver.subjects.sections import composite
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.model import LoadedSection, Loading, Material
from stepsolver.subjects.sections.normal_stress import NormalStress
from stepsolver.working.labels import named
from stepsolver.working.lines import lettered
from stepsolver.working.strength import Demand
from stepsolver.working.working_units import everyday_units


class _Fibre(NamedTuple):
    material: Material | None
    side: str
    kind: str
    reach: Formula
    limit: Exact


def sought_moment(rec: Recorder, loaded: LoadedSection, section: SectionInUnits) -> sp.Symbol | None:
    """The symbol of the moment, if that is the one force and the one unknown, and nothing else is asked."""
    problem, symbols = rec.problem, rec.given.symbols
    alone = list(loaded.given) == ["M"] and len(symbols) == 1 and not (rec.given.values or loaded.probes)
    if not (alone and problem.allowable) or section.shape.properties.ixy or section.shape.properties.ix.symbols:
        return None
    if problem.style.detail == "full" or not all(key.answers_a_limit for key in problem.find):
        return None
    (symbol,) = symbols
    return symbol if loaded.moment in (exact(symbol), -exact(symbol)) else None


def _fibres(section: SectionInUnits, sagging: int, allowable: Allowable) -> Iterator[_Fibre]:
    """Of two fibres of one material that have the same limit, the further."""
    shape = section.shape
    for material in shape.section.materials or [None]:
        own = replace(shape, section=shape.section.named(material.name)) if material else shape
        furthest: dict[Exact, _Fibre] = {}
        for side, height in zip(("bottom", "top"), own.fibres, strict=True):
            above = shape.given.sign(height - shape.properties.centroid.y) or 0
            kind = "compression" if above == sagging else "tension"
            limit = getattr(material and material.allowable, kind, None) or getattr(allowable, kind)
            reach = shape.distance_to(height)
            if above and limit and (limit not in furthest or float(reach.value - furthest[limit].reach.value) > 0):
                furthest[limit] = _Fibre(material, side, kind, reach, limit)
        yield from furthest.values()


def record_permissible(rec: Recorder, section: SectionInUnits, loaded: LoadedSection, unknown: sp.Symbol) -> None:
    """And then the stresses that it causes."""
    assert rec.problem.allowable is not None and loaded.moment is not None
    own, units, shape = section.own(rec), section.units, section.shape
    sagging, bounds = 1 if loaded.moment == exact(unknown) else -1, []
    rec.heading("strength.heading")
    rec.remark("permissible.rule", composite=bool(shape.section.materials))
    for material, side, kind, reach, limit in _fibres(section, sagging, rec.problem.allowable):
        ratio = [Known(rec.names("n", material.name), material.ratio)] if material and material.ratio != ONE else []
        allowed = lettered(Phrase("strength.allowed"), units.convert(limit, STRESS))
        formula = times(allowed, shape.inertia) / times(*ratio, lettered("c", reach.value))
        bounds.append(formula.value)
        label = Phrase("strength.within", name=unknown, most=True, formula=formula.named()).standing_for(formula)
        bound = equation(label, formula, formula.value, dimension=MOMENT)
        bound = replace(bound, also=everyday_units(formula.value, MOMENT, units.units))
        where = Demand(kind, ZERO, fibre=side, material=material.name if material else "").where
        distance = worked(named(rec.names("c")), reach, dimension=LENGTH)
        own.step("design", Phrase("strength.reached", where=where), [distance, bound])
    least = min(bounds, key=float)
    label = Phrase("strength.bound", name=unknown, most=True)
    claims = (Assertion(least, bound, at_most=True) for bound in bounds)
    everyday, moment = everyday_units(least, MOMENT, units.units), units.back(least, MOMENT)
    shown = least * units.units.factor_to(everyday, MOMENT)
    governs = Phrase("strength.governs", most=True, others=False, single=len(bounds) == 1).claiming(*claims)
    own.step("design", governs, [equation(label.standing_for(shown), shown, dimension=MOMENT, units=everyday)])
    rec.answer(f"{unknown}.required", Answer(moment, MOMENT, label), True, units=everyday, revised=True)
    rec.heading("permissible.heading")
    if shape.section.materials:
        composite.record_stresses(NormalStress(rec, section, Loading(moment * sagging, ZERO, ZERO)))
    else:
        section.record_normal(rec, moment * sagging, ZERO)
        section.record_profiles()
