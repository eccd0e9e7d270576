"""Where the stress along a tapered member is greatest."""

from __future__ import annotations

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import PI, exact
from stepsolver.model.geometry import S, X
from stepsolver.model.units import LENGTH, STRESS, VOLUME
from stepsolver.steps.formula import Formula, num, times
from stepsolver.steps.functions import Function
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.sections.geometry import levels, part_properties
from stepsolver.subjects.sections.model import Part, Section
from stepsolver.subjects.sections.part_formulas import own_formulas
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.extremes import Candidate
from stepsolver.working.working_units import WorkingUnits, unit_of


def record_turning(rec: Recorder, state: State, kind: str, peak: Candidate, units: WorkingUnits) -> None:
    """σ = |M|/W as a function of the place, and σ' = 0: the stress does not peak where the force does."""
    interval = peak.interval
    variable, along, found = S, exact(S), peak.distance
    if state.structure.level:
        variable, along, found = X, (exact(X) - interval.start.at.x) / interval.tangent.x, peak.x
    own, place = rec.scoped(units=units.units), rec.names(variable.name, 0)
    function = units.convert(peak.function, STRESS).subs({S: along})
    stress = Function(rec.names("tau" if kind == "shear" else "sigma"), variable, num(function))
    lines = []
    working: list[Formula | Phrase] = []
    section = state.structure.rigidity[interval].section
    assert section is not None
    if _is_plain(section) and not units.sizes:
        (part,) = section.scaled(units.factor(LENGTH)).at(interval.position().x.subs({S: along})).parts
        is_round = part.kind == "circle"
        if kind == "shear":
            area = own_formulas(part, rec.given).area
            numerator, denominator = 3, 2  # τ_max over the mean shear stress
            if is_round:
                numerator, denominator = 4, 3
            force = units.number(function * area.value * denominator / numerator)
            quotient = times(numerator, force) / times(denominator, area)
            working = [Phrase("members.shear_rule", round=is_round).standing_for(quotient), quotient]
        elif not state.forces[interval].N:
            modulus, rule = _modulus(part), Phrase("members.modulus_rule", round=is_round)
            label = Function(rec.names("W"), variable, modulus).at()
            unit = None
            if units.stated:
                unit = unit_of(units.units, VOLUME)
            lines.append(equation(label, rule.standing_for(modulus), modulus, note=unit))
            quotient = units.number(function * modulus.value) / modulus
            working = [Phrase("members.stress_rule").standing_for(quotient), quotient]
    lines.append(equation(stress.at(), *working, units.result(function, STRESS)))
    inside = bool(peak.distance) and peak.distance != interval.length
    if inside:
        own.let(place, found)
        lines += [
            equation(
                stress.at(place, 1), units.number(derivative(function, variable).subs({variable: exact(place)})), 0
            ),
            equation(place, found, dimension=LENGTH, link="then", units=rec.problem.units),
        ]
    unit = None
    if units.stated:
        unit = unit_of(rec.problem.units, LENGTH)
    facts = {"level": variable is X, "unit": unit, "inside": inside, "shear": kind == "shear"}
    own.step("extremum", Phrase("members.turning", interval=interval, **facts), lines)


def _is_plain(section: Section) -> bool:
    return len(section.parts) == 1 and section.parts[0].kind in ("rectangle", "circle")


def _modulus(part: Part) -> Formula:
    """W = bh²/6 for a rectangle, and πd³/32 for a circle."""
    heights = levels(part)
    depth = heights[-1] - heights[0]
    if part.kind == "circle":
        return times(PI, num(depth) ** 3) / 32
    return times(part_properties(part).area / depth, num(depth) ** 2) / 6
