"""The displacement method: lock the joints, move each by one unit, and restore their equilibrium.

The end moments of the unit states, each times its unknown, add up to the slope-deflection equations.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import ONE, ZERO, Exact, total
from stepsolver.model.geometry import RIGHT, UP, End, Interval, Point, S, Vector
from stepsolver.model.units import LENGTH, ROTATION, Dimension
from stepsolver.steps.formula import Formula, add, is_unity, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection.beam import reference_stiffness
from stepsolver.subjects.structures.indeterminate.balances import (
    balance_for,
    has_axial_load,
    load_work,
    moves_as_one,
    record_balance,
)
from stepsolver.subjects.structures.indeterminate.end_moments import Equations, record_in_usual_signs
from stepsolver.subjects.structures.indeterminate.fixed_end import LockedMoments
from stepsolver.subjects.structures.indeterminate.member_loads import is_negative, loads_on
from stepsolver.subjects.structures.indeterminate.pictures import UnitState
from stepsolver.subjects.structures.indeterminate.slope_deflection import EndActions, Unknown
from stepsolver.subjects.structures.indeterminate.stiffness_model import Motion, StiffnessModel
from stepsolver.subjects.structures.model import Restraint
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Indeterminacy, Primary
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.working.conditions import Sought
from stepsolver.working.terms import signed

_MOST_UNIT_STATES = 3  # past this, one sketch shows all the unknowns


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    """Why the slope-deflection equation does not apply, if it does not."""
    for interval, rigidity in indeterminacy.structure.rigidity.items():
        if rigidity.shear is not None:
            return "its member formulas leave out shear strain (GA)"
        if any(S in stiffness.symbols for stiffness in (rigidity.bending, rigidity.axial) if stiffness):
            return f"its member formulas need a constant stiffness, and that of {interval.name} varies"
    return None


def _only_bends(model: StiffnessModel) -> bool:
    """No spring and no member that stretches, so EI is a factor of every stiffness."""
    return not model.springs and not any(map(model.axial_stiffness, model.members))


def _is_moved(model: StiffnessModel) -> bool:
    return bool(model.imposed.shifts) or any(model.imposed.turns.values())


def _mirror(locked: LockedMoments) -> dict[Point, Point]:
    """Each joint's image in the vertical axis, if the structure bends symmetrically about it without a sway."""
    model, given = locked.model, locked.rec.given
    if not _only_bends(model) or _is_moved(model) or not model.turning:
        return {}
    twice_the_axis = total(joint.at.x for joint in model.joints) * 2 / len(model.joints)
    at = {joint.at: joint for joint in model.joints}
    places = {joint: Vector(twice_the_axis - joint.at.x, joint.at.y) for joint in model.joints}
    if not all(place in at for place in places.values()):
        return {}
    image = {joint: at[place] for joint, place in places.items()}
    ends = {(m.ends[side].point, m.ends[1 - side].point): m.ends[side] for m in model.members for side in (0, 1)}

    def seen(end: End, turn: int) -> object:
        moment = (locked.fixed_end | locked.by_statics)[end].value
        carried = total(locked.by_statics[root].value for root in model.overhangs(end.point))
        on_joint = locked.applied(end.point, 1).value - carried
        held = model.released(end), end.point in model.turning
        return model.structure.rigidity[end.interval].bending, held, moment * turn, on_joint * turn

    for (near, far), end in ends.items():
        twin = ends.get((image[near], image[far]))
        if twin is None or seen(end, 1) != seen(twin, -1):
            return {}
    for sway in model.sways.values():
        reversed_by_mirror = all(sway.shift(image[j]) == Vector(shift.x, -shift.y) for j, shift in sway.shifts.items())
        if not reversed_by_mirror or load_work(model, sway, given).value:
            return {}
    # A lone joint on the axis would leave the method nothing to show.
    return image if any(image[joint] is not joint for joint in model.turning) else {}


def _mirrored_ends(model: StiffnessModel, image: Mapping[Point, Point]) -> dict[End, End]:
    """The ends of the second half of a symmetric structure, each with its counterpart in the first."""
    if not image:
        return {}
    rank = {joint: number for number, joint in enumerate(model.joints)}
    ends = {(m.ends[side].point, m.ends[1 - side].point): m.ends[side] for m in model.members for side in (0, 1)}
    return {end: ends[image[near], image[far]] for (near, far), end in ends.items() if rank[image[near]] < rank[near]}


def _unknowns(rec: Recorder, model: StiffnessModel, image: Mapping[Point, Point]) -> list[Unknown]:
    """By symmetry a joint and its image turn against each other, and nothing sways."""
    unknowns = []
    for number, joint in enumerate(model.turning):
        if not image or image[joint] in model.turning[number + 1 :]:
            turns = {image.get(joint, joint): -ONE} | {joint: ONE}
            unknowns.append(Unknown(rec.names("varphi", joint.name), joint, None, Motion(turns=turns)))
    if not image:
        for number, ((joint, axis), motion) in enumerate(model.sways.items(), 1):
            name = rec.names("Delta", number if len(model.sways) > 1 else "")
            unknowns.append(Unknown(name, joint, (RIGHT, UP)[axis], motion))
    return unknowns


def _sought(unknown: Unknown, scaled: bool) -> Sought:
    if unknown.direction is None:
        return Sought(Dimension(1, 2) if scaled else ROTATION, "displacement", "ccw")
    return Sought(Dimension(1, 3) if scaled else LENGTH, "displacement", "right" if unknown.direction.x else "up")


def _unknowns_figure(model: StiffnessModel, unknowns: Sequence[Unknown]) -> Figure | None:
    """The unit states; or, if they are many, one sketch with an arrow for each unknown."""
    structure = model.structure
    if len(unknowns) > _MOST_UNIT_STATES:
        arrows = [Arrow(each.joint.at, each.direction, num(each.name), outward=True) for each in unknowns]
        return Figure([Sketch(structure, arrows=arrows)], Phrase("unit_displacement.drawn"))
    panels: list[Panel] = []
    for each in unknowns:
        arrow = Arrow(each.joint.at, each.direction, Phrase("unit_displacement.title", name=each.name))
        panels.append(UnitState(structure, model.joints, model.shape(each.motion), arrow, len(unknowns)))
    return Figure(panels) if panels else None


def _described(unknown: Unknown) -> Phrase:
    if unknown.direction is None:
        return Phrase("unit_displacement.rotation", name=unknown.name, point=unknown.joint)
    joints = list(unknown.motion.shifts) if moves_as_one(unknown.motion) else [unknown.joint]
    return Phrase("unit_displacement.sway", name=unknown.name, points=joints, upward=bool(unknown.direction.y))


def _shifts(rec: Recorder, motion: Motion, dimension: Dimension | None) -> list[Phrase]:
    """How far the joints move, and which way. Those that move alike are named together."""
    alike: dict[Vector, list[Point]] = {}
    for joint, shift in motion.shifts.items():
        alike.setdefault(shift, []).append(joint)

    def part(size: Exact, axis: int) -> Phrase:
        sign = -1 if is_negative(size, rec.given) else 1
        return Phrase("unit_displacement.part", size=Quantity(size * sign, dimension), axis=axis, sign=sign)

    return [
        Phrase("unit_displacement.shift", points=joints, parts=[part(size, n) for n, size in enumerate(shift) if size])
        for shift, joints in alike.items()
    ]


def _record_unknowns(
    rec: Recorder, model: StiffnessModel, unknowns: Sequence[Unknown], image: Mapping[Point, Point], factor: Formula
) -> None:
    structure, pairs = model.structure, []
    for joint in (joint for joint in model.turning if image and all(joint is not each.joint for each in unknowns)):
        twin = num(0) if image[joint] is joint else -num(rec.names("varphi", image[joint].name))
        pairs.append(Phrase("label.equals", left=rec.names("varphi", joint.name), right=twin))
    stiffnesses = [structure.rigidity[member.run[0].interval].bending for member in model.members]
    reference = None
    if not is_unity(factor) and len(set(stiffnesses)) > 1 and not factor.value.symbols and factor.value in stiffnesses:
        ends = model.members[stiffnesses.index(factor.value)].ends
        reference = Phrase("unit_displacement.member", ends=[end.point for end in ends])
    phrase = Phrase(
        "unit_displacement.unknowns",
        unknowns=[_described(each) for each in unknowns],
        symmetric=pairs,
        sways=bool(model.sways),
        pinned=[joint for joint in model.joints if joint in model.pinned],
        beams=bool(structure.beams),
        reference=reference,
    )
    rec.step("compatibility", phrase, figure=_unknowns_figure(model, unknowns))
    for each in unknowns:
        if each.direction and set(each.motion.shifts.values()) != {each.direction}:
            rec.step(
                "compatibility",
                Phrase("unit_displacement.linked", name=each.name, shifts=_shifts(rec, each.motion, None)),
            )
    if _is_moved(model):
        turns = [(rec.names("varphi", joint.name), turn) for joint, turn in model.imposed.turns.items() if turn]
        turned = [Phrase("label.equals", left=name, right=num(turn)) for name, turn in turns]
        facts = {"shifts": _shifts(rec, model.imposed, LENGTH), "turns": turned}
        rec.step("compatibility", Phrase("unit_displacement.imposed", **facts))


def _redundant(actions: EndActions, primary: Primary, constraint: Constraint) -> Formula:
    """The force in a released constraint, from the final end actions."""
    if isinstance(constraint, End):
        return times(-constraint.sign, actions.known(constraint))
    if isinstance(constraint, Restraint):
        if constraint.direction:
            return -actions.known(constraint)
        moments = map(actions.known, primary.structure.rigid_ends(constraint.point))
        return add([*moments, actions.locked.applied(constraint.point, -1)])
    return _axial_force(actions, primary, constraint)


def _axial_force(actions: EndActions, primary: Primary, interval: Interval) -> Formula:
    """At the start of the interval: the member's mean force, and what the loads along the member add there."""
    rec, structure = actions.rec, primary.structure
    member = next(m for m in actions.model.members if any(end.interval is interval for end in m.run))
    if not has_axial_load(member, loads_on(structure, member)):
        return actions.known(member)
    state = load_case(rec, structure, primary.given())
    mean = total(integral(state.forces[e.interval].N, S, ZERO, e.interval.length) for e in member.run) / member.length
    return actions.known(member) + signed(state.carried_by(interval) - mean, rec.given)


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    """Write the end moments in the joints' movements, solve the joints' equilibrium, and read off the redundants."""
    structure = primary.structure
    model = StiffnessModel(structure)
    locked = LockedMoments(rec, model)
    image = _mirror(locked)
    unknowns, mirrored = _unknowns(rec, model, image), _mirrored_ends(model, image)
    scaled = bool(structure.beams) and _only_bends(model)
    factor = reference_stiffness(structure, rec.given) if scaled else num(1)
    rec.postpone(lambda later: _record_unknowns(later, model, unknowns, image, factor))
    imposed = _is_moved(model) or any(strain.curvature for strain in structure.strains)
    if structure.beams and (imposed or not scaled):
        record_stiffness(rec, structure)
    if any(map(model.axial_stiffness, model.members)):
        record_stiffness(rec, structure, "EA")
    locked.record(left_out=set(mirrored))
    equations = Equations(rec, {each.name: _sought(each, scaled) for each in unknowns}, factor)
    actions = EndActions(locked, unknowns, equations, mirrored)
    actions.record_equations(quoted=_is_moved(model))
    balances = [balance_for(actions, each) for each in unknowns]
    if balances:
        rec.figure(Figure([each.body for each in balances], Phrase("unit_displacement.bodies")))
    for balance in balances:
        record_balance(actions, balance)
    actions.record_final(equations.solve())
    return record_in_usual_signs(
        rec, primary, {each: _redundant(actions, primary, each) for each in primary.redundants}
    )
