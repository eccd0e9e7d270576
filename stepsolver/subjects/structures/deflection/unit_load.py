"""The unit-load method, from the principle of virtual forces.

    1·δ = Σ ∫ M·M̄/EI ds + Σ N·N̄·l/EA      (the Maxwell-Mohr integral; `work` has all its terms)

M and N come from the real loads, M̄ and N̄ from a unit load in the place and sense of δ.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from stepsolver.algebra.exact import ONE, ZERO, Exact
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.integrands import record_functions
from stepsolver.subjects.structures.deflection.load_cases import LoadCase, Showing
from stepsolver.subjects.structures.deflection.ordinates import ordinate_lines
from stepsolver.subjects.structures.deflection.work import Case, Finder, VirtualWork
from stepsolver.subjects.structures.deflection.work_rule import WorkRule
from stepsolver.subjects.structures.deflection.work_sum import (
    Sums,
    WorkStep,
    drawn_quantities,
    integrated_beams,
    parabolas_in,
    record_sum,
)
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import released_from
from stepsolver.subjects.structures.statics.state import State


def introduce(rec: Recorder, state: State, redundants: Mapping[Constraint, Exact]) -> Finder:
    """State the principle, and return what finds one displacement by it."""
    method = _UnitLoad(rec, state)
    rec.step("method", Phrase("unit_load.principle", primary=bool(redundants)), [equation(method.rule)])
    return method.displacement


class _UnitLoad:
    def __init__(self, rec: Recorder, state: State) -> None:
        self.state = state
        self.rule = WorkRule(rec, state.structure, derivatives=False)
        self.sums = Sums(rec, state.structure)
        self.drawn: set[tuple[State, str]] = set()  # the real diagrams that the page has

    def displacement(self, rec: Recorder, case: Case) -> Exact:
        """δ = Σ ∫ M·M̄/EI ds + ..., in the notation's sign. The unit load may act on the primary structure."""
        state, redundants, target = case
        structure, symbol = state.structure, target.symbol(rec)
        unloaded = replace(structure, loads=tuple(target.loads(rec, ONE)), strains=())
        unit = LoadCase(rec, unloaded, dict.fromkeys(redundants, ZERO), "bar")
        work = self.sums.of(rec, VirtualWork(state, unit.state, written_like=state))
        rec = rec.resting_on(*work.rests_on(self.state))

        multiplied = {(state, term.quantity) for term in work.terms if term.product}
        beside = None if multiplied <= self.drawn else state
        self.drawn |= multiplied
        if beside and state is not self.state:
            self._record_new_ordinate(rec, case)
        phrase = Phrase("unit_load.system", target=target.described(structure), couple=target.component == "rz")
        caption = Phrase("unit_load.caption", name=symbol, real=beside is not None)
        primary = released_from(structure, redundants)
        unit.record(
            rec, Showing(phrase, caption, primary, parabolas_in([work])), drawn_quantities([work]), beside=beside
        )

        record_functions(rec, [state, unit.state], Phrase("unit_load.functions"), integrated_beams([work]))
        self.sums.prepare(rec, structure, [work])
        self.sums.tabulate(rec, "displacement", [work])
        closing = None if work.tabulated else Phrase("unit_load.sum", nothing=not work.terms)
        value = record_sum(rec, work, WorkStep("displacement", closing, symbol, target.dimension, target.sense(rec)))
        self.rule.gave(value, state, unit.state)
        return value

    def _record_new_ordinate(self, rec: Recorder, case: Case) -> None:
        """The real moment at a point that was put in for the unit load."""
        rec = rec.scoped()
        for unknown, value in case.state.skeleton.values.items():
            rec.let(unknown.symbol, value)
        if lines := list(ordinate_lines(rec, case.state, [case.target.point])):
            rec.step("internal_force", Phrase("unit_load.ordinate"), lines)
