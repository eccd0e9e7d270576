"""Power and speed: T = P/ω."""

from __future__ import annotations

import re
from dataclasses import replace
from fractions import Fraction

from stepsolver.algebra.exact import ONE, PI, Exact
from stepsolver.model.units import FORCES, LENGTH, LENGTHS, MOMENT, NUMBER, Dimension, Units
from stepsolver.reading.document import Node
from stepsolver.reading.values import Values
from stepsolver.steps.formula import Explicit, Formula, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.sources import mistakable
from stepsolver.subjects.rods.model import Assembly, Load, Rate
from stepsolver.subjects.rods.statics import way_of
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.lines import lettered

WATTS = {"W": Fraction(1), "kW": Fraction(1000), "MW": Fraction(10**6), "hp": 550 * FORCES["lb"] * LENGTHS["ft"]}
RADIANS = {"rpm": PI / 30, "Hz": 2 * PI, "rad/s": ONE}
_SPELLINGS = {"rev/min": "rpm", "r/min": "rpm", "RPM": "rpm", "rev/s": "Hz", "HP": "hp", "kw": "kW"}
_OMEGA = Dimension(0, 0, "rad/s")


def read_rate(node: Node, values: Values, units: tuple[str, ...]) -> Rate:
    """A number must have its unit; a bare symbol is in the problem's units and seconds."""
    spelt = {unit: unit for unit in units} | {word: unit for word, unit in _SPELLINGS.items() if unit in units}
    match = re.fullmatch(rf"(.*?(?:\d\s*|\s))({'|'.join(map(re.escape, spelt))})", node.text.strip())
    unit, mend = spelt[match[2]] if match else "", f"Give it in {', '.join(units[:-1])} or {units[-1]}."
    if not match and re.fullmatch(r"[-+\d.e ]+(\s\S+)?", node.text):
        raise node.error(f"'{node.text}' has no unit that fits here.", mend)
    size = values.value(replace(node, content=match[1].strip()) if match else node, Dimension(0, 0, unit))
    if not size:
        raise node.error("It is zero.", mend)
    return Rate(size, unit)


def per_power(rate: Rate, units: Units) -> Exact:
    """Its unit, in these units and seconds."""
    return units.per_si(WATTS[rate.unit], 1, 1) if rate.unit else ONE


def angular(speed: Rate) -> Exact:
    return speed.size * RADIANS.get(speed.unit, ONE)


def quantity(rate: Rate, sign: int = 1) -> Quantity:
    return Quantity(rate.size * sign, Dimension(0, 0, rate.unit))


def _record_speeds(calc: Calculation, assembly: Assembly) -> list[Formula]:
    """Of each shaft."""
    speed, geared = assembly.speed, bool(assembly.gears)
    assert speed is not None
    name, size = calc.names("omega", *"1" * geared), calc.units.number(speed.size)
    first: Formula = lettered(name, size)
    if speed.unit in ("rpm", "Hz"):
        turns = times(2, PI, lettered("n", size)) / 60 if speed.unit == "rpm" else times(2, PI, lettered("f", size))
        found = calc.find(name, mistakable(turns, "no_two_pi", speed.size, angular(speed) / (2 * PI)), _OMEGA)
        calc.show("power", Phrase("shaft.angular", unit=speed.unit), [found])
        first = calc.use(found)
    if not geared:
        return [first]
    own, other = (
        calc.datum(calc.names("z" if assembly.teeth else "r", gear.name), size, NUMBER if assembly.teeth else LENGTH)
        for gear, size in assembly.gears.items()
    )
    second = calc.find(calc.names("omega", "2"), times(first, own) / other, _OMEGA)
    calc.show("power", Phrase("shaft.geared_speed"), [second])
    return [first, calc.use(second)]


def record_torques(calc: Calculation, assembly: Assembly) -> dict[Load, Result]:
    """The size of each load that is given by its power."""
    powered = [
        (number, load, load.power) for number, rod in enumerate(assembly.rods) for load in rod.loads if load.power
    ]
    if not powered:
        return {}
    calc.rec.heading("shaft.power_heading")
    speeds, torques, units = _record_speeds(calc, assembly), dict[Load, Result](), calc.units.units
    for number, load, power in powered:
        size = lettered(
            calc.names("P", load.point.name),
            times(Explicit(power.size * way_of(power.size, calc)), per_power(power, units)),
        )
        twin = sum(other.point is load.point for other in torques)
        name = calc.names("M", load.point.name + str(twin + 1) * bool(twin))
        torques[load] = calc.find(name, size / speeds[number], MOMENT)
    unit, factor = powered[0][2].unit, per_power(powered[0][2], units)
    words = Phrase(
        "shaft.in_watts",
        unit=unit,
        factor=factor != 1 and num(factor),
        work=Phrase("units.name", unit=units.name(MOMENT)),
        signed=any(calc.given.sign(power.size) == -1 for _, _, power in powered),
    )
    calc.rec.want(*(torque.name for torque in torques.values()))
    calc.show("power", words, list(torques.values()))
    return torques
