"""The redundants of a structure by each method asked for, and the kinematic check of the finished solution."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.declarations import Method
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection.beam import Beam, ElasticLine
from stepsolver.subjects.structures.deflection.load_cases import case_panels
from stepsolver.subjects.structures.deflection.work import VirtualWork, WorkStep, record_work
from stepsolver.subjects.structures.indeterminate.axial import add_axial
from stepsolver.subjects.structures.methods import ELASTIC_LINE, END_MOMENTS, REDUNDANTS
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.free_bodies import arrows_of
from stepsolver.subjects.structures.statics.primary import Indeterminacy, Primary, compatibility
from stepsolver.subjects.structures.statics.skeleton import Skeleton, constraint_unknown
from stepsolver.subjects.structures.statics.state import State, load_case
from stepsolver.working.agreement import record_agreement


@dataclass
class Redundants:
    """The redundants of `primary`. `used` holds every constraint that some method has released."""

    primary: Primary
    values: dict[Constraint, Exact]
    used: set[Constraint] = field(default_factory=set)
    lines: dict[str, ElasticLine] = field(default_factory=dict)  # from the methods that find one on the way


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
            _record_primary(own, primary)
            if REDUNDANTS in method.jobs:
                values = method.jobs[REDUNDANTS](own, primary)
            else:
                state = load_case(own, structure, primary.in_symbols(own), phrase=Phrase("indeterminate.in_terms"))
                lines[method.name] = method.jobs[ELASTIC_LINE](own, Beam(own, state, primary))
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
    return replace(first, used={each for outcome in outcomes for each in outcome.primary.redundants}, lines=lines)


def _record_primary(rec: Recorder, primary: Primary) -> None:
    structure, unknowns = primary.structure, primary.unknowns(rec)
    skeleton = Skeleton(rec.aside(), structure, primary.given())
    actions = [action for each in (*skeleton.at_point.values(), *skeleton.at_end.values()) for action in each]
    released = {skeleton.of_constraint[each] for each in unknowns}
    arrows = arrows_of(skeleton, [action for action in actions if action.source in released], pairs=True)
    kept = [interval for interval in structure.intervals if interval not in unknowns or not interval.bar]
    sketch = Sketch(primary.drawn, structure.loads, arrows, intervals=kept, joints=structure.points)
    phrase = Phrase("indeterminate.primary", names=[unknown.symbol for unknown in unknowns.values()])
    rec.step("redundant", phrase, figure=Figure([sketch], Phrase("indeterminate.primary_caption")))
    if primary.indeterminacy.axial and structure.has_axial_force:
        rec.remark("axial.later")


def record_kinematic_check(rec: Recorder, redundants: Redundants, state: State) -> None:
    """A displacement that must vanish, Σ ∫ M·M̄/EI ds = 0, by a unit load on another primary structure."""
    indeterminacy = redundants.primary.indeterminacy
    other = indeterminacy.primary("other")
    fresh = [each for each in other.redundants if each not in redundants.used]
    if not fresh and other.redundants:
        other = indeterminacy.primary("moments")
        fresh = [each for each in other.redundants if each not in redundants.used] or list(other.redundants)
    if not fresh:
        return
    rec.heading("indeterminate.check_heading")
    rec = rec.scoped()
    bare = replace(state.structure, loads=(), strains=())
    name = constraint_unknown(rec, state.structure, fresh[0]).symbol
    virtual = load_case(rec, bare, other.given({fresh[0]: ONE}), "bar")
    phrase = Phrase("indeterminate.check", name=name, condition=compatibility(fresh[0]))
    rec.step("check", phrase, figure=Figure(case_panels(rec, virtual, other.drawn)))
    step = WorkStep("check", None, Phrase("label.gap"), check="kinematic")
    record_work(rec, VirtualWork(state, virtual, written_like=state), step)
