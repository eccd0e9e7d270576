"""The force method: a load state, a unit state for each redundant, and the canonical equations."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.units import Dimension
from stepsolver.steps.formula import Known, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, Summation, letters
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.work import case_panels, record_functions, record_work
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Primary, compatibility
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.working.conditions import Condition, solve_together
from stepsolver.working.labels import named

_MOST_SHOWN = 5  # unit states whose equilibrium and pictures are printed


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    structure, unknowns = primary.structure, primary.unknowns(rec)
    symbols = {each: rec.names("X", number) for number, each in enumerate(unknowns, 1)}
    pairs = [Phrase("force.stands_for", x=symbols[each], name=unknown.symbol) for each, unknown in unknowns.items()]
    flexibility, redundant, gap = letters("delta_ij X_j delta_i0")
    canonical = Rule(Summation(times(flexibility, redundant), "states", index="j") + gap, 0)
    rec.step("method", Phrase("force.principle", pairs=pairs), [equation(canonical)])

    loaded = load_case(
        rec.scoped(), structure, primary.given(), "0", Phrase("force.load_state", loaded=bool(structure.loads))
    )
    if structure.loads:
        rec.figure(Figure(case_panels(rec, loaded, primary.drawn), Phrase("force.load_caption")))
    states, bare = [loaded], replace(structure, loads=(), strains=())
    for number, each in enumerate(unknowns, 1):
        phrase = Phrase("force.unit_state", x=symbols[each]) if number <= _MOST_SHOWN else None
        states.append(load_case(rec.scoped(), bare, primary.given({each: ONE}), str(number), phrase))
        if phrase:
            rec.figure(
                Figure(case_panels(rec, states[-1], primary.drawn), Phrase("force.unit_caption", x=symbols[each]))
            )
    record_functions(rec, states, Phrase("force.functions"))

    kinds = [unknown.dimension for unknown in unknowns.values()]
    coefficients: dict[tuple[int, int], Known] = {}
    for row in range(1, len(states)):
        for column in (*range(row, len(states)), 0):
            name = rec.names("delta", *((row, column) if len(states) <= 10 else (f"{row},{column}",)))
            dimension = None if column else Dimension(0, 1 - kinds[row - 1].length)
            phrase = Phrase(
                "force.coefficient", row=row, column=column, x=rec.names("X", row), other=rec.names("X", column)
            )
            value = record_work(
                rec, "flexibility", phrase, name, states[column], states[row], loaded, dimension, skip_zero=True
            )
            coefficients[row, column] = coefficients[column, row] = Known(name, value)

    conditions = []
    for row, each in enumerate(unknowns, 1):
        terms = [(coefficients[row, column], symbol) for column, symbol in enumerate(symbols.values(), 1)]
        left = add(
            [
                *(times(c, symbol) for c, symbol in terms if c.value),
                coefficients[row, 0] if coefficients[row, 0].value else 0,
            ]
        )
        entries = [{flexibility: c.value, redundant: exact(symbol)} for c, symbol in terms if c.value]
        canonical.serves({gap: coefficients[row, 0].value}, states=entries)
        conditions.append(Condition("compatibility", compatibility(each), None, left, num(0)))
    sought = {symbols[each]: unknown.as_redundant for each, unknown in unknowns.items()}
    values = solve_together(rec, conditions, sought)
    lines = [
        equation(named(u.symbol), symbols[each], values[symbols[each]], dimension=u.dimension, link="and")
        for each, u in unknowns.items()
    ]
    rec.step("redundant", Phrase("force.result"), lines)
    return {each: values[symbol] for each, symbol in symbols.items()}
