"""The strains from three gauges, each of which reads ε_x·cos²θ + ε_y·sin²θ + γ_xy·sin θ·cos θ."""

from __future__ import annotations

from collections.abc import Mapping

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import ANGLE, STRAIN
from stepsolver.steps.formula import Number, Trig, add, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.rules import Rule, letter, letters
from stepsolver.steps.step import equation
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.conditions import Condition, Sought, solve_in_turn

GAUGES = "abc"


def record_rosette(calc: Calculation, readings: Mapping[Exact, Exact]) -> list[Result]:
    """ε_x, ε_y and γ_xy."""
    rec, names = calc.rec, calc.names
    unknowns = [names("varepsilon", "x"), names("varepsilon", "y"), names("gamma", "xy")]
    reading, xx, yy, xy = letters("varepsilon_theta varepsilon_x varepsilon_y gamma_xy")
    cos, sin = (letter("t", Phrase("point.trig", function=function, doubled=False)) for function in ("cos", "sin"))
    rule, conditions = Rule(reading, times(xx, cos**2) + times(yy, sin**2) + times(xy, sin, cos)), []
    rec.step("transformation", Phrase("point.gauge"), [equation(rule)])
    for name, (angle, value) in zip(GAUGES, readings.items(), strict=True):
        cosine, sine = (Trig(function, angle).value for function in ("cos", "sin"))
        shares = (cosine**2, sine**2, sine * cosine)
        left = add(
            times(Number(share, decimal=share.rational is None), unknown)
            for share, unknown in zip(shares, unknowns, strict=True)
        )
        reason = Phrase("point.gauge_at", name=names(name), angle=Quantity(angle, ANGLE))
        conditions.append(Condition("transformation", reason, None, left, calc.number(value, STRAIN)))
    conditions.sort(key=lambda condition: len(condition.left.value.symbols))
    found = solve_in_turn(rec, conditions, dict.fromkeys(unknowns, Sought(STRAIN, "strain")), stepwise=True)
    for angle, value in readings.items():
        data = dict(zip((xx, yy, xy), map(found.__getitem__, unknowns), strict=True))
        rule.serves(
            data
            | {reading: calc.units.convert(value, STRAIN), cos: Trig("cos", angle).value, sin: Trig("sin", angle).value}
        )
    return [calc.adopt(equation(unknown, found[unknown], dimension=STRAIN, defines=unknown)) for unknown in unknowns]
