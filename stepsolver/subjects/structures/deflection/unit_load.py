"""The unit-load method, from the principle of virtual forces.

    1·δ = Σ ∫ M·M̄/EI ds + Σ N·N̄·l/EA      (the Maxwell-Mohr integral; `work` has all its terms)

M and N come from the real loads, M̄ and N̄ from a unit load in the place and sense of δ.
"""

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
from stepsolver.subjects.structures.deflection.load_cases import case_panels, record_functions
from stepsolver.subjects.structures.deflection.work import Case, Finder, VirtualWork, WorkStep, record_work
from stepsolver.subjects.structures.deflection.work_rule import WorkRule
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.state import State, load_case


def introduce(rec: Recorder, state: State, redundants: Mapping[Constraint, Exact]) -> Finder:
    """State the principle, and return what finds one displacement by it."""
    rule = WorkRule(rec, state.structure, derivatives=False)
    rec.step("method", Phrase("unit_load.principle", primary=bool(redundants)), [equation(rule)])
    return partial(_displacement, rule)


def _displacement(rule: WorkRule, rec: Recorder, case: Case) -> Exact:
    """δ = Σ ∫ M·M̄/EI ds + ..., in the notation's sign. The unit load may act on the primary structure."""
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
    step = WorkStep("displacement", phrase, target.symbol(rec), target.dimension, target.sense(rec))
    value = record_work(rec, VirtualWork(state, virtual, written_like=state), step)
    rule.gave(value, state, virtual)
    return value
