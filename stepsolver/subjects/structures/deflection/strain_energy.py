"""The strain energy U = Σ ∫ M²/(2EI) ds + Σ N²·l/(2EA) + Σ R²/(2k)."""

from __future__ import annotations

from stepsolver.model.units import MOMENT
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection.castigliano import energy_phrase
from stepsolver.subjects.structures.deflection.work import VirtualWork
from stepsolver.subjects.structures.deflection.work_rule import WorkRule
from stepsolver.subjects.structures.deflection.work_sum import Sums, WorkStep, record_sum
from stepsolver.subjects.structures.statics.state import State


def record_strain_energy(rec: Recorder, state: State) -> None:
    """Member by member. The general formula, worked apart, must give the same."""
    rec, structure = rec.scoped(), state.structure
    sums, name = Sums(rec, structure), rec.names("U")
    work = sums.of(rec, VirtualWork(state, state, written_like=state, energy=True))
    rec = rec.resting_on(*work.rests_on(state))
    rec.heading("strain_energy.heading")
    in_general = Assertion(WorkRule(rec, structure, derivatives=False).elastic(state) / 2, work.value)
    rec.step("strain_energy", Phrase("strain_energy.principle", energy=energy_phrase(structure)).claiming(in_general))
    sums.prepare(rec, structure, [work])
    sums.tabulate(rec, "strain_energy", [work])
    value = record_sum(rec, work, WorkStep("strain_energy", None, name, MOMENT))
    rec.answer("U", Answer(value, MOMENT, name))
