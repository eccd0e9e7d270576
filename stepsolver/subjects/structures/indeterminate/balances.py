"""One equation of equilibrium for each unknown of the displacement method, with its free body.

Σ mᵢⱼ = C                       (a joint that turns, under the couple C)
Σ Q + Σ F = 0                   (a storey that sways, with Qᵢⱼ = (mᵢⱼ + mⱼᵢ + Σ F·r)/l in each member that holds it)
Σ (mᵢⱼ + mⱼᵢ)·ψ + Σ F·δ = 0     (virtual work, where a sway does not move its joints alike)
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Point, Vector
from stepsolver.model.units import MOMENT
from stepsolver.steps.formula import Formula, Number, Product, add, is_nought, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Label, Panel
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.indeterminate.member_loads import (
    Acting,
    Patch,
    force_along,
    joint_couples,
    loads_on,
    moment_about,
    overhang_loads,
    work_terms,
)
from stepsolver.subjects.structures.indeterminate.pictures import CutMember, JointMoments, Storey
from stepsolver.subjects.structures.indeterminate.slope_deflection import EndActions, Unknown
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member, Motion, StiffnessModel, overhang
from stepsolver.subjects.structures.loads import Force
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed


@dataclass(frozen=True)
class Balance:
    """`terms` add up to zero. The lines `before` it find what it uses."""

    reason: Phrase
    lead: Phrase | None
    terms: Formula
    body: Panel
    before: Sequence[Equation] = field(default=())


def _forces_at(model: StiffnessModel, joint: Point) -> list[Acting]:
    """The forces on a joint, and the loads on its overhangs."""
    structure = model.structure
    forces: list[Acting] = [load for load in structure.loads if isinstance(load, Force) and load.point is joint]
    return forces + [load for root in model.overhangs(joint) for load in overhang_loads(structure, root)]


def _members_moved(model: StiffnessModel, motion: Motion) -> list[Member]:
    return [member for member in model.members if any(end.point in motion.shifts for end in member.ends)]


def load_work(model: StiffnessModel, motion: Motion, given: Assumptions) -> Formula:
    """Σ F·δ in a sway, with the members kept straight."""
    terms = [force_along(_forces_at(model, joint), shift, given) for joint, shift in motion.shifts.items()]
    for member in _members_moved(model, motion):

        def moved(place: Vector, member: Member = member) -> Vector:
            return motion.on_chord(member, member.distance_to(place))

        terms += work_terms(loads_on(model.structure, member), moved, motion.chord_turn(member), given)
    return add(terms)


def _in_unknowns(actions: EndActions, formula: Formula) -> Exact:
    """With the slope-deflection equations put in for the names."""
    where = actions.rec.where
    return formula.value.subs({name: where[name] for name in formula.value.symbols if name in where})


def _label(action: Formula) -> Label | None:
    if is_nought(action):
        return None
    return action


def _joint(actions: EndActions, joint: Point) -> Balance:
    model = actions.model
    ends = [member.ends[side] for member, side in model.at_joint[joint] if not model.released(member.ends[side])]
    moments = {end: actions.by_name(end) for end in (*ends, *model.overhangs(joint))}
    springs = [actions.by_name(each) for each in model.springs if each.point is joint and each.direction is None]
    couples: list[tuple[Label, int]] = [(spring, -1) for spring in springs]
    couples += [(Quantity(load.size, MOMENT), load.turn) for load in joint_couples(model.structure, joint)]
    cuts = [(end.interval.away_from(joint), moment) for end, moment in moments.items() if not is_nought(moment)]
    terms = add([*moments.values(), *springs, actions.locked.applied(joint, -1)])
    lead = Phrase("label.vanishes", label=Phrase("unit_displacement.joint_sum", point=joint))
    return Balance(Phrase("unit_displacement.joint", point=joint), lead, terms, JointMoments(joint, cuts, couples))


def _spring_terms(actions: EndActions, motion: Motion) -> list[Formula]:
    given = actions.rec.given
    return [-times(signed(motion.along(each), given), actions.by_name(each)) for each in actions.model.springs]


def _spring_arrows(actions: EndActions, motion: Motion) -> list[Arrow]:
    springs = (each for each in actions.model.springs if motion.along(each))
    return [Arrow(r.point.at, r.direction.times(-1), actions.by_name(r)) for r in springs if r.direction]


def _storey(actions: EndActions, unknown: Unknown, direction: Vector) -> Balance:
    """The joints that sway, cut from the members that hold them."""
    rec, model, motion = actions.rec, actions.model, unknown.motion
    structure, given, joints = model.structure, rec.given, list(motion.shifts)
    loads = [load for joint in joints for load in _forces_at(model, joint)]
    intervals = [end.interval for j in joints for root in model.overhangs(j) for end in overhang(structure, root)]
    held, cut, before = list[Formula](), [], []
    for member in _members_moved(model, motion):
        if not any(motion.relative(member)):
            loads += loads_on(structure, member)
            intervals += [end.interval for end in member.run]
            continue
        side = int(member.ends[1].point in motion.shifts)
        near, far = member.ends[side].point, member.ends[1 - side].point
        away, own = member.ends[side].interval.away_from(near), loads_on(structure, member)
        moments = [actions.by_name(end) for end in member.ends]
        shear = add([*moments, moment_about(own, far, 1, given)]) / member.length
        across, name = signed(direction.cross(away), given), num(ZERO)
        if not is_nought(across) and not is_nought(shear):
            symbol = name_of(rec, "Q", near.name, far.name)
            name, value = num(symbol), _in_unknowns(actions, shear)
            if symbol not in rec.where:
                before.append(equation(symbol, shear, actions.equations.collected(value)))
                rec.let(symbol, value)
        axial = times(signed(direction.dot(away), given), actions.by_name(member))
        held += [times(across, name), axial]
        pull = None
        if not is_nought(axial):
            pull = actions.by_name(member)
        cut.append(CutMember(member, side, _label(name), pull, [*map(_label, moments)], own))
    loads = [load for load in loads if not is_nought(force_along([load], direction, given))]
    terms = add([force_along(loads, direction, given), *held, *_spring_terms(actions, motion)])
    lead, slanting = None, all(direction)
    if not slanting:
        lead = Phrase("label.vanishes", label=Phrase("label.joint_sum", axis="x" if direction.x else "y"))
    reason = Phrase("unit_displacement.storey", joints=joints, shears=bool(before), slanting=slanting)
    body = Storey(structure, joints, intervals, loads, _spring_arrows(actions, motion), cut)
    return Balance(reason, lead, terms, body, before)


def _virtual_work(actions: EndActions, unknown: Unknown) -> Balance:
    model, motion, given = actions.model, unknown.motion, actions.rec.given
    terms, arrows = [], _spring_arrows(actions, motion)
    for member in _members_moved(model, motion):
        moments = {end: actions.by_name(end) for end in member.ends}
        if turn := motion.chord_turn(member):
            terms.append(times(signed(turn, given), add(moments.values())))
            acting = ((end, moment) for end, moment in moments.items() if not is_nought(moment))
            arrows += [Arrow(end.point.at, None, m, face=end.interval.away_from(end.point)) for end, m in acting]
        terms.append(-times(signed(motion.stretch(member), given), actions.by_name(member)))
    work = add([*terms, *_spring_terms(actions, motion), load_work(model, motion, given)])
    body = Sketch(model.structure, model.structure.loads, arrows)
    return Balance(Phrase("unit_displacement.work", name=unknown.name), None, work, body)


def moves_as_one(motion: Motion) -> bool:
    """Whether all the joints that a sway moves are moved alike."""
    return len(set(motion.shifts.values())) == 1


def _pulled_along(model: StiffnessModel, motion: Motion) -> bool:
    """Whether a member that stretches carries loads, so that its axial force may not be the same at both ends."""
    stretched = (member for member in _members_moved(model, motion) if motion.stretch(member))
    return any(has_axial_load(member, loads_on(model.structure, member)) for member in stretched)


def has_axial_load(member: Member, loads: Iterable[Acting]) -> bool:
    """Whether any of the loads has a component along the member."""
    for load in loads:
        if isinstance(load, Patch) and load.load.direction.dot(member.tangent):
            return True
        if isinstance(load, Force) and load.direction.dot(member.tangent):
            return True
    return False


def balance_for(actions: EndActions, unknown: Unknown) -> Balance:
    """The equation that goes with an unknown: of its joint, of its storey, or of virtual work."""
    if unknown.direction is None:
        return _joint(actions, unknown.joint)
    if moves_as_one(unknown.motion) and not _pulled_along(actions.model, unknown.motion):
        return _storey(actions, unknown, unknown.motion.shift(unknown.joint))
    return _virtual_work(actions, unknown)


def record_balance(actions: EndActions, balance: Balance) -> None:
    """In the names of the end actions, and then in the unknowns."""
    stated = equation(balance.terms, 0, lead=balance.lead)
    tidied = actions.equations.tidied(_in_unknowns(actions, balance.terms))

    def by_its_equation(node: Formula) -> Formula | None:
        if (
            isinstance(node, Number)
            and node.symbol in actions.rec.where
            and node.symbol not in actions.equations.sought
        ):
            return Product([actions.equations.collected(actions.rec.where[node.symbol])])
        return None

    put_in = equation(balance.terms.rewritten(by_its_equation), 0, link="then")
    actions.rec.step("equilibrium", balance.reason, [*balance.before, stated, put_in, tidied])
