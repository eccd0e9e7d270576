"""The redundants of a structure by each method asked for, and the kinematic check of the finished solution."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.declarations import Method
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection.beam import Beam, ElasticLine
from stepsolver.subjects.structures.deflection.integrands import record_functions
from stepsolver.subjects.structures.deflection.load_cases import LoadCase, case_panels
from stepsolver.subjects.structures.deflection.work import VirtualWork, force_name
from stepsolver.subjects.structures.deflection.work_sum import (
    Sums,
    WorkStep,
    drawn_quantities,
    integrated_beams,
    record_sum,
)
from stepsolver.subjects.structures.indeterminate.axial import add_axial
from stepsolver.subjects.structures.indeterminate.release import record_primary
from stepsolver.subjects.structures.methods import ELASTIC_LINE, END_MOMENTS, REDUNDANTS
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Indeterminacy, Primary, compatibility
from stepsolver.subjects.structures.statics.skeleton import constraint_unknown
from stepsolver.subjects.structures.statics.state import State, load_case
from stepsolver.subjects.structures.topics import UNIT_STATE, diagram_of
from stepsolver.working.agreement import record_agreement

_LONGEST_CHECK = 4  # terms


@dataclass
class Redundants:
    """The redundants of `primary`. `used` holds every constraint that some method has released."""

    primary: Primary
    values: dict[Constraint, Exact]
    used: set[Constraint] = field(default_factory=set)
    lines: dict[str, ElasticLine] = field(default_factory=dict)  # from the methods that find one on the way
    sums: Sums | None = None  # knows which entries of the product table the page has so far


def solve_redundants(rec: Recorder, indeterminacy: Indeterminacy, methods: Sequence[Method]) -> Redundants:
    """Find the redundants by each method in turn, and show that the methods agree."""
    structure, keys = indeterminacy.structure, rec.problem.redundants
    chosen = indeterminacy.named_primary(keys) if keys else None
    outcomes: list[Redundants] = []
    lines = {}
    for method in methods:
        own = rec.scoped(method.name)
        own.heading("indeterminate.heading", method=Phrase(f"method.{method.name}"))
        values: Mapping[Constraint, Exact] = {}
        if END_MOMENTS in method.jobs:
            primary = indeterminacy.primary("moments")
            values = method.jobs[END_MOMENTS](own, primary)
        elif (primary := chosen or indeterminacy.primary()).redundants:
            if REDUNDANTS in method.jobs:
                values = method.jobs[REDUNDANTS](own, primary)
            else:
                lines[method.name] = method.jobs[ELASTIC_LINE](own, _released_beam(own, primary))
                values = lines[method.name].redundants
        outcomes.append(Redundants(primary, add_axial(own.scoped(), primary, values)))
    first = outcomes[0]
    if len(outcomes) > 1:
        states = [load_case(rec, structure, outcome.values) for outcome in outcomes]
        names = {
            constraint_unknown(rec, structure, each).symbol: each for each in first.primary.redundants or first.values
        }
        record_agreement(
            rec, methods, [{name: state.carried_by(each) for name, each in names.items()} for state in states]
        )
    used = {each for outcome in outcomes for each in outcome.primary.redundants}
    return replace(first, used=used, lines=lines, sums=Sums(rec, structure))


def _released_beam(rec: Recorder, primary: Primary) -> Beam:
    """Its moments hold the redundants as symbols. The other reactions are found in terms of them, if they are used."""
    record_primary(rec, primary)
    case = LoadCase(rec, primary.structure, primary.in_symbols(rec))
    beam = Beam(rec, case.state, primary)
    in_terms = Phrase("indeterminate.in_terms", count=len(primary.redundants))
    beam.show_reactions = cache(partial(case.record_equilibrium, rec, in_terms))
    if case.needs_reactions([], primary.structure.beams) or rec.problem.style.detail == "full":
        beam.show_reactions()
    return beam


def _record_own_check(rec: Recorder, sums: Sums, state: State, unit: State) -> None:
    """Σ ∫ M·M₁/EI ds = 0. It adds up other products than δ₁₀ and δ₁₁ did, and so tests them."""
    work = sums.of(rec, VirtualWork(state, unit, written_like=state))
    if 0 < len(work.terms) <= _LONGEST_CHECK and all(term.product and term.quantity == "M" for term in work.terms):
        rec.subheading("indeterminate.check_heading")
        rec.remark("indeterminate.own_check", name=force_name(rec, "M", unit))
        sums.prepare(rec, state.structure, [work])
        record_sum(rec, work, WorkStep("check", None, Phrase("label.gap"), check="kinematic"))


def record_kinematic_check(rec: Recorder, redundants: Redundants, state: State) -> None:
    """A displacement that must vanish, Σ ∫ M·M̄/EI ds = 0, by a unit load on another primary structure.

    A multiple of one redundant's own unit state would only repeat that redundant's equation.
    """
    indeterminacy = redundants.primary.indeterminacy
    other = indeterminacy.primary("other")
    fresh = [each for each in other.redundants if each not in redundants.used]
    if not fresh and other.redundants:
        other = indeterminacy.primary("moments")
        fresh = [each for each in other.redundants if each not in redundants.used] or list(other.redundants)
    if not fresh:
        return
    structure = state.structure
    virtual = load_case(rec, replace(structure, loads=(), strains=()), other.given({fresh[0]: ONE}), "bar")
    sums = redundants.sums or Sums(rec, structure)
    work = sums.of(rec, VirtualWork(state, virtual, written_like=state))
    independent = sum(bool(virtual.carried_by(each)) for each in redundants.primary.redundants) > 1
    short = len(work.terms) <= _LONGEST_CHECK and all(term.product and term.quantity == "M" for term in work.terms)
    rec = rec.scoped().checking(diagram_of("M"))
    unit = rec.has(UNIT_STATE)
    # Several redundants would each need such a check, and on a beam it takes the products of δ₁₀ and δ₁₁ again.
    telling = not structure.level and len(redundants.primary.redundants) == 1
    if unit and telling and not (independent and short) and rec.problem.style.detail == "asked":
        _record_own_check(rec, Sums(rec, structure), state, unit)
    if not (independent and short and work.terms):
        rec = rec.in_full()
    rec.heading("indeterminate.check_heading")
    name = constraint_unknown(rec, structure, fresh[0]).symbol
    phrase = Phrase("indeterminate.check", name=name, condition=compatibility(fresh[0]))
    panels = case_panels(rec, virtual, other.drawn, drawn_quantities([work]) or "N")
    rec.step("check", phrase, figure=Figure(panels))
    record_functions(rec, [state, virtual], Phrase("unit_load.functions"), integrated_beams([work]))
    if rec.problem.style.detail != "brief":  # which leaves the check out
        sums.prepare(rec, structure, [work])
    sums.tabulate(rec, "check", [work])
    closing = Phrase("unit_load.sum", nothing=not work.terms)
    record_sum(rec, work, WorkStep("check", closing, Phrase("label.gap"), check="kinematic"))
