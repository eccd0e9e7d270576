"""The strain energy U = Σ ∫ M²/(2EI) ds + Σ N²·l/(2EA) + Σ R²/(2k), and the displacement under a single load."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.model.keys import Key
from stepsolver.model.units import MOMENT
from stepsolver.steps.formula import times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection import unit_load
from stepsolver.subjects.structures.deflection.castigliano import energy_phrase
from stepsolver.subjects.structures.deflection.work import Case, Finder, VirtualWork
from stepsolver.subjects.structures.deflection.work_rule import WorkRule
from stepsolver.subjects.structures.deflection.work_sum import Sums, WorkStep, record_sum
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.lines import found, lettered


def record_strain_energy(rec: Recorder, state: State, headed: bool = True) -> None:
    """Member by member. The general formula, worked apart, must give the same."""
    rec, structure = rec.scoped(), state.structure
    sums, name = Sums(rec, structure), rec.names("U")
    work = sums.of(rec, VirtualWork(state, state, written_like=state, energy=True))
    rec = rec.resting_on(*work.rests_on(state))
    if headed:
        rec.heading("strain_energy.heading")
    in_general = Assertion(WorkRule(rec, structure, derivatives=False).elastic(state) / 2, work.value)
    rec.step("strain_energy", Phrase("strain_energy.principle", energy=energy_phrase(structure)).claiming(in_general))
    sums.prepare(rec, structure, [work])
    sums.tabulate(rec, "strain_energy", [work])
    value = record_sum(rec, work, WorkStep("strain_energy", None, name, MOMENT))
    rec.answer("U", Answer(value, MOMENT, name))


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    structure = indeterminacy.structure
    moved = structure.strains or any(each.movement for each in structure.restraints)
    if moved or len(structure.loads) != 1 or isinstance(structure.loads[0], LineLoad):
        return "it needs one force or couple, and nothing else"
    return None


def introduce(rec: Recorder, state: State, redundants: Mapping[Constraint, Exact]) -> Finder:
    """The work of the load is stored, ½·P·δ = U. That gives no other displacement, so the unit load finds those."""
    others, (load,) = cache(lambda: unit_load.introduce(rec, state, redundants)), state.structure.loads

    def displacement(own: Recorder, case: Case) -> Exact:
        target, (unit, *_) = case.target, case.target.loads(own, ONE)
        sign = None
        if isinstance(load, Force) and isinstance(unit, Force) and target.component != "rz":
            sign = load.direction.dot(unit.direction).rational
        elif isinstance(load, Couple) and isinstance(unit, Couple) and load.member == unit.member:
            sign = load.turn * unit.turn
        if isinstance(load, LineLoad) or load.point is not target.point or sign not in (1, -1):
            return others()(own, case)
        if Key("U") not in own.answers.filed:
            record_strain_energy(own, state, headed=False)
        letter = "P" if isinstance(load, Force) else "M"
        formula = times(int(sign) * 2, lettered("U", own.answers[Key("U")].value)) / lettered(letter, load.size)
        line = found(own, target.symbol(own), formula, target.dimension, sense=target.sense(own))
        own.step("displacement", Phrase("strain_energy.work", couple=letter == "M"), [line])
        return line.result

    return displacement
