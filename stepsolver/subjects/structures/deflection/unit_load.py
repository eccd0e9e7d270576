"""The unit-load method, from the principle of virtual forces."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from stepsolver.algebra.exact import ONE, ZERO, Exact
from stepsolver.model.geometry import End
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.work import Case, Finder, case_panels, record_functions, record_work
from stepsolver.subjects.structures.deflection.work_rule import WorkRule
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.state import State, load_case


def introduce(rec: Recorder, state: State, redundants: Mapping[Constraint, Exact]) -> Finder:
    rule = WorkRule(rec, state.structure, derivatives=False)
    rec.step("method", Phrase("unit_load.principle", primary=bool(redundants)), [equation(rule)])
    return partial(_displacement, rule)


def _displacement(rule: WorkRule, rec: Recorder, case: Case) -> Exact:
    """In the notation's sign. On an indeterminate structure the unit load may act on the primary one."""
    state, redundants, target = case
    structure = state.structure
    unloaded = replace(structure, loads=tuple(target.loads(rec, ONE)), strains=())
    phrase = Phrase(
        "unit_load.system", target=target.described(), couple=target.component == "rz", sense=target.sense(rec)
    )
    virtual = load_case(rec, unloaded, dict.fromkeys(redundants, ZERO), "bar", phrase)
    drawn = replace(structure, hinged=structure.hinged | {each for each in redundants if isinstance(each, End)})
    rec.figure(Figure(case_panels(rec, virtual, drawn), Phrase("unit_load.caption", name=target.symbol(rec))))
    record_functions(rec, [state, virtual], Phrase("unit_load.functions"))
    phrase = Phrase("unit_load.sum", truss=not structure.beams)
    value = record_work(
        rec,
        "displacement",
        phrase,
        target.symbol(rec),
        state,
        virtual,
        state,
        target.dimension,
        sense=target.sense(rec),
    )
    rule.gave(value, state, virtual)
    return value
