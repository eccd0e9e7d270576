"""The greatest pressure that a given wall may hold."""

from __future__ import annotations

import sympy as sp

from stepsolver.algebra.exact import PI
from stepsolver.model.problem import Problem
from stepsolver.model.units import STRESS
from stepsolver.steps.formula import Number, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.rules import Rule, letters
from stepsolver.steps.step import equation
from stepsolver.subjects.vessels.model import Design, Vessel
from stepsolver.subjects.vessels.shell import Shell
from stepsolver.working.lines import found, lettered, result_of, rule_of


def sought_pressure(problem: Problem, vessel: Vessel) -> sp.Symbol | None:
    """The symbol of the pressure, if the wall and its strength are given and it has no value."""
    symbol = Number(vessel.pressure).symbol
    if vessel.design and vessel.thickness and symbol not in problem.assumptions.values:
        return symbol
    return None


def record_pressure(shell: Shell, design: Design, unknown: sp.Symbol) -> None:
    """p = η·σ_all·t/r for a cylinder, and twice that for a sphere. The shear stress σ/2 has its own limit."""
    rec, thickness = shell.rec, shell.vessel.thickness
    assert thickness is not None
    rec.heading("pressure.heading")
    shell = shell.inside(thickness)
    shell.has_its_radius = False
    shell.record_thinness(thickness)
    safety, name = lettered("n", design.safety), rec.names("sigma", "all")
    limits = [found(rec, name, num(design.strength) / safety.value, STRESS)]
    if design.shear:
        limits.append(found(rec, rec.names("tau", "all"), num(design.shear) / safety.value, STRESS))
    rec.step("design", Phrase("pressure.allowable"), limits)
    wall = times(1 if shell.cylinder else 2, lettered("t", thickness)) / lettered("r", shell.radius.value)
    joint = [lettered("eta", design.efficiency)] * (design.efficiency != 1)
    bounds = [times(*joint, result_of(limits[0]), wall), *(times(2, result_of(each), wall) for each in limits[1:])]
    stress, p, r, t = letters("sigma p r t")
    balance = Rule(times(stress, 2, t), times(p, 2, r))
    if not shell.cylinder:
        balance = Rule(times(stress, 2, PI, r, t), times(p, PI, r**2))
    balance.serves(
        {stress: limits[0].result * design.efficiency, p: bounds[0].value, r: shell.radius.value, t: thickness}
    )
    view = "hoop" if shell.cylinder else "axial"
    figure = Figure([shell.view(view, thickness, stress=num(rec.names("sigma")))], beside=True)
    rec.step(
        "equilibrium", Phrase("vessel.cut", view=view, cylinder=shell.cylinder), [equation(balance)], figure=figure
    )
    label, least = (
        Phrase("strength.bound", name=unknown, most=True),
        min(bounds, key=lambda each: each.value.at(rec.given.sample)),
    )
    for number, bound in enumerate(bounds):
        phrase = Phrase(
            "pressure.reached",
            jointed=bool(joint),
            shear=number > 0,
            cylinder=shell.cylinder,
            governs=len(bounds) > 1 and bound is least,
        )
        line = equation(label.standing_for(bound.value), rule_of(bound), bound, bound.value, dimension=STRESS)
        rec.step("design", phrase.claiming(Assertion(least.value, bound.value, at_most=True)), [line])
    value = least.value * (rec.units.factor_to(rec.problem.units, STRESS) if rec.units else 1)
    rec.answer(f"{unknown}.required", Answer(value, STRESS, label, source=value), True, units=rec.units)
