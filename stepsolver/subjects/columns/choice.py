"""The lightest rolled profile of a family that neither buckles nor yields."""

from __future__ import annotations

from collections.abc import Mapping

from stepsolver.algebra.exact import ONE, PI, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.units import AREA, INERTIA, MASS_PER_METRE, STRESS
from stepsolver.steps.formula import Formula, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.rules import letter
from stepsolver.steps.step import Cell, Table
from stepsolver.subjects.columns.model import Column
from stepsolver.subjects.sections import rolled
from stepsolver.subjects.sections.model import Section
from stepsolver.working.calculation import Calculation, Result

_RIVALS = 2  # the lighter profiles that the table shows


def record_choice(calc: Calculation, column: Column, lengths: Mapping[str, Result], load: Formula) -> Section:
    """`load` has the factor of safety in it."""
    modulus, needs = calc.datum("E", column.modulus, STRESS), dict[str, Result]()
    for axis in "y" if column.held_alike else "xy":
        formula = times(load, calc.use(lengths[axis]) ** 2) / times(num(PI) ** 2, modulus)
        needs[f"I{axis}"] = calc.find(calc.names("I", f"{axis},req"), formula, INERTIA)
    if column.strength:
        needs["A"] = calc.find(calc.names("A", "req"), load / calc.datum("sigma_Y", column.strength, STRESS), AREA)

    def has(entry: rolled.Entry, key: str) -> Exact:
        return entry[key] * entry.units.factor_to(calc.units.units, needs[key].dimension)

    def share(entry: rolled.Entry) -> Exact:
        return max((need.line.result / has(entry, key) for key, need in needs.items()), key=float)

    entries = rolled.by_mass(column.family)
    if (chosen := next((entry for entry in entries if float(share(entry)) <= 1), None)) is None:
        cause = f"Not even {entries[-1].name}, the heaviest of its family, will do."
        raise UnsolvableError(cause, "Take another family, or lessen the load.", about="section")
    lighter = [entry for entry in entries if float(entry.mass) < float(chosen.mass)]
    shown = [*sorted(sorted(lighter, key=lambda entry: float(share(entry)))[:_RIVALS], key=entries.index), chosen]
    header: list[Cell] = [Phrase("choice.profile"), Phrase("choice.mass", customary=chosen.units.customary)]
    header += [
        Phrase("choice.column", name=letter("_".join(key)), dimension=need.dimension) for key, need in needs.items()
    ]
    rows: list[list[Cell]] = [
        [
            entry.name,
            num(entry["mass"]),
            *(num(has(entry, key)) for key in needs),
            Phrase("column.will_do", holds=entry is chosen),
        ]
        for entry in shown
    ]
    claims = [
        Assertion(share(chosen), ONE, at_most=True),
        *(Assertion(ONE, share(entry), at_most=True) for entry in lighter),
    ]
    calc.rec.heading("choice.heading")
    calc.rec.step(
        "design",
        Phrase("column.needs", alike=column.held_alike, yields=bool(column.strength)),
        [each.line for each in needs.values()],
    )
    calc.rec.step(
        "design",
        Phrase("column.lightest", family=column.family, name=chosen.name).claiming(*claims),
        table=Table([*header, None], rows),
    )
    label, lead = (
        Phrase("choice.mass_word", customary=chosen.units.customary),
        Phrase("choice.answer", name=chosen.name),
    )
    calc.rec.answer(
        "profile.mass",
        Answer(chosen.mass, MASS_PER_METRE, label, source=chosen.mass, lead=lead),
        True,
        units=chosen.units,
    )
    return Section((chosen.part(calc.problem.units),))
