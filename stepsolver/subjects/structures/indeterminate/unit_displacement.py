"""The displacement method: lock the joints, move each by one unit, and restore their equilibrium.

    m₁₂ = m₁₂⁰ + (EI/l)·(4·(φ₁ − ψ) + 2·(φ₂ − ψ))      (the slope-deflection equation)
    m₁₂ = m₁₂⁰ + (EI/l)·3·(φ₁ − ψ)                     (the same, with the far end pinned)
    Σⱼ kᵢⱼ·Zⱼ + kᵢ₀ = 0                                (equilibrium, for each joint rotation or sway Zᵢ)

m⁰ is the fixed-end moment and ψ the chord's rotation. End moments and rotations are counter-clockwise on the member.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import sympy as sp

from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import ONE, ZERO, Exact, total
from stepsolver.model.geometry import End, Interval, Point, S, Vector
from stepsolver.model.units import DEFLECTION, FORCE, MOMENT, ROTATION, Dimension
from stepsolver.steps.formula import Formula, Known, Sum, add, is_nought, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, worked
from stepsolver.subjects.structures.indeterminate.coefficients import coefficient_name
from stepsolver.subjects.structures.indeterminate.end_moments import reaction_moment, record_in_usual_signs
from stepsolver.subjects.structures.indeterminate.fixed_end import chord_work, fixed_end_moments
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member, Motion, StiffnessModel
from stepsolver.subjects.structures.loads import Couple, Force
from stepsolver.subjects.structures.model import Restraint
from stepsolver.subjects.structures.pictures import Deflected
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Indeterminacy, Primary, decoupled
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.working.conditions import Condition, Sought, solve_together
from stepsolver.working.labels import name_of, named
from stepsolver.working.terms import signed

_MOST_PICTURES = 6
_NEAR, _FAR, _PINNED = 4, 2, 3  # the end moments, in EI/l, of a unit turn against the chord
# Where an action stands: a member's end moment (by side 0 or 1), its axial force (side 2), or a spring's force.
Place = tuple[Member, int] | Restraint
_AXIAL = 2


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    """Why the slope-deflection equation does not apply, if it does not."""
    for interval, rigidity in indeterminacy.structure.rigidity.items():
        if rigidity.shear is not None:
            return "its member formulas leave out shear strain (GA)"
        if any(S in stiffness.symbols for stiffness in (rigidity.bending, rigidity.axial) if stiffness):
            return f"its member formulas need a constant stiffness, and that of {interval.name} varies"
    return None


def _is_moment(place: Place) -> bool:
    if isinstance(place, Restraint):
        return place.direction is None
    _, side = place
    return side != _AXIAL


def _dimension(place: Place) -> Dimension:
    if _is_moment(place):
        return MOMENT
    return FORCE


def _stiffness_factors(near_released: bool, far_released: bool) -> tuple[int, int]:
    """The moment at the near end, in EI/l, for a unit turn of that end and of the far one."""
    if near_released:
        return 0, 0
    if far_released:
        return _PINNED, 0
    return _NEAR, _FAR


@dataclass
class _Case:
    """The locked structure under the loads, or with one unknown displacement set to 1."""

    motion: Motion
    mark: str  # "0" for the loads, or the number of the unknown
    actions: dict[Place, Exact] = field(default_factory=dict)


class _LockedStructure:
    def __init__(self, rec: Recorder, primary: Primary) -> None:
        self.rec, self.structure = rec, primary.structure
        self.model = StiffnessModel(self.structure)
        self.zero = load_case(rec, self.structure, primary.given())
        skipped = ("Rx",) if decoupled(self.structure) else ()
        self.springs = [r for r in self.structure.restraints if r.stiffness and r.component not in skipped]

    def name(self, place: Place, mark: str = "") -> sp.Symbol:
        """The symbol of the action at `place`."""
        if isinstance(place, Restraint):
            letter = "F" if place.direction else "m"
            return self.rec.names(letter, place.point.name, above=mark)
        member, side = place
        points = [end.point.name for end in member.ends]
        if side == _AXIAL:
            return name_of(self.rec, "N", *points, above=mark)
        return self.rec.names("m", points[side], points[1 - side], above=mark)

    def strain(self, place: Place, motion: Motion) -> Exact:
        """The displacement on which the action at `place` does work."""
        if isinstance(place, Restraint):
            return motion.along(place)
        member, side = place
        if side == _AXIAL:
            return motion.stretch(member)
        end = member.ends[side]
        if self.model.released(end):
            return -motion.chord_turn(member)
        return motion.turns.get(end.point, ZERO) - motion.chord_turn(member)

    def _members_moved(self, motion: Motion) -> list[Member]:
        return list(
            dict.fromkeys(m for joint in (*motion.turns, *motion.shifts) for m, _ in self.model.at_joint[joint])
        )

    def elastic(self, member: Member, motion: Motion) -> Iterator[tuple[Place, Formula]]:
        """The end moments m₁₂ = (EI/l)·(4·(φ₁ − ψ) + 2·(φ₂ − ψ)) and the force N = EA·Δl/l that `motion` causes."""
        given, interval = self.rec.given, member.run[0].interval
        bending = self.structure.rigidity[interval].bending
        turns = [signed(self.strain((member, side), motion), given) for side in (0, 1)]
        released = [self.model.released(end) for end in member.ends]
        for side in (0, 1):
            factors = _stiffness_factors(released[side], released[1 - side])
            terms = zip(factors, (turns[side], turns[1 - side]), strict=True)
            yield (member, side), add(times(times(factor, bending) / member.length, turn) for factor, turn in terms)
        if axial := self.model.axial_stiffness(member):
            yield (member, _AXIAL), times(num(axial) / member.length, signed(motion.stretch(member), given))

    def _enter(self, case: _Case, formulas: Mapping[Place, Formula]) -> list[Equation]:
        """Enter the actions that do not vanish in `case`, and return their working."""
        lines = []
        for place, formula in formulas.items():
            if not is_nought(formula):
                name = self.name(place, case.mark)
                case.actions[place] = formula.value
                self.rec.let(name, formula.value)
                dimension = _dimension(place) if case.mark == "0" else None
                lines.append(worked(name, formula, dimension=dimension, link="and"))
        return lines

    def unit_case(self, number: int, unknown: sp.Symbol, motion: Motion) -> _Case:
        """The end actions when one unknown is 1 and the others are locked."""
        case = _Case(motion, str(number))
        formulas = dict(pair for member in self._members_moved(motion) for pair in self.elastic(member, motion))
        formulas |= {r: times(r.stiffness or ZERO, signed(motion.along(r), self.rec.given)) for r in self.springs}
        title = Phrase("unit_displacement.title", name=unknown)
        figure = None
        if number <= _MOST_PICTURES:
            figure = Figure([Deflected(self.structure, title, self._shape(motion))])
        chords = []
        for member in self._members_moved(motion):
            if not member.run[0].interval.bar and (turn := motion.chord_turn(member)):
                points = [end.point for end in member.ends]
                chords.append(Phrase("unit_displacement.chord", ends=points, turn=num(turn)))
        factors = {"near": _NEAR, "far": _FAR, "pinned": _PINNED}
        phrase = Phrase("unit_displacement.unit", name=unknown, chords=chords, first=number == 1, **factors)
        self.rec.step("unit_displacement", phrase, self._enter(case, formulas), figure=figure)
        return case

    def _shape(self, motion: Motion) -> dict[Interval, Vector]:
        """Each member's chord plus the cubic s·(1 − ξ)·(θ₁·(1 − ξ) − θ₂·ξ), with ξ = s/l and θ = φ − ψ."""
        shape = {}
        for member in self.model.members:
            first, second = (self.strain((member, side), motion) for side in (0, 1))
            first_released, second_released = (self.model.released(end) for end in member.ends)
            if first_released and second_released:
                first = second = ZERO
            elif first_released:
                first = -second / 2
            elif second_released:
                second = -first / 2
            for end in member.run:
                distance = member.distance_to(end.interval.position())
                share = distance / member.length
                bow = distance * (1 - share) * (first * (1 - share) - second * share)
                shape[end.interval] = motion.on_chord(member, distance).plus(member.tangent.left.times(bow))
        return shape

    def joint_loads(self, joint: Point) -> Iterator[tuple[Exact, Vector | None]]:
        """Forces and counter-clockwise couples on a joint, an overhang's among them."""
        for load in self.structure.loads:
            if isinstance(load, Force) and load.point is joint:
                yield load.size, load.direction
            elif isinstance(load, Couple) and load.point is joint and load.member is None:
                yield load.size * load.turn, None
        for end in self.structure.beam_ends(joint):
            if end.interval not in self.model.core[joint]:
                outward = end.interval.away_from(joint)
                yield self.zero.at(end, "N"), outward
                yield self.zero.at(end, "Q"), outward.left.times(-1)
                yield self.zero.at(end, "M") * end.sign, None

    def _known_moment(self, end: End) -> Exact:
        if end.interval.bar or end in self.structure.hinged:
            return -self.zero.at(end, "M") * end.sign
        return total(size for size, line in self.joint_loads(end.point) if line is None)

    def load_state(self) -> _Case:
        """The fixed-end actions. A released end has its known moment, and half the change is carried over."""
        model, formulas = self.model, dict[Place, Formula]()
        for member in model.members:
            fixed = fixed_end_moments(self.structure, member, self.rec.given)
            known = {side: num(self._known_moment(end)) for side, end in enumerate(member.ends) if model.released(end)}
            elastic = dict(self.elastic(member, model.imposed))
            for side, far in ((0, 1), (1, 0)):
                if side in known:
                    formulas[member, side] = known[side]
                elif far in known:
                    carried_over = add([known[far], -fixed[far]]) / 2
                    formulas[member, side] = add([fixed[side], carried_over, elastic[member, side]])
                else:
                    formulas[member, side] = add([fixed[side], elastic[member, side]])
            if axial := model.axial_stiffness(member):
                formulas[member, _AXIAL] = elastic[member, _AXIAL] - times(
                    num(axial) / member.length, model.free_stretch(member)
                )
        for spring in self.springs:
            formulas[spring] = times(
                spring.stiffness or ZERO, signed(model.imposed.along(spring) - spring.movement, self.rec.given)
            )
        case = _Case(model.imposed, "0")
        pinned = any(model.released(end) and not end.interval.bar for member in model.members for end in member.ends)
        loaded = any(not is_nought(formula) for formula in formulas.values())
        phrase = Phrase(
            "unit_displacement.fixed_end",
            pinned=pinned,
            loaded=loaded,
            moved=any(r.movement for r in self.structure.restraints),
        )
        self.rec.step("fixed_end_action", phrase, self._enter(case, formulas))
        return case

    def holding(self, case: _Case, motion: Motion) -> Formula:
        """The force or couple that the lock on one unknown must give, by virtual work over that unknown's motion."""
        given, mark = self.rec.given, case.mark
        places: list[Place] = [(member, side) for member in self._members_moved(motion) for side in range(3)]
        acting = (place for place in (*places, *self.springs) if case.actions.get(place))
        terms = [
            times(Known(self.name(p, mark), case.actions[p]), signed(self.strain(p, motion), given)) for p in acting
        ]
        if mark == "0":
            for joint in dict.fromkeys((*motion.turns, *motion.shifts)):
                for size, line in self.joint_loads(joint):
                    moved = motion.at(joint, line)
                    terms.append(-times(signed(size, given), signed(moved, given)))
            terms += [
                -work
                for member in self._members_moved(motion)
                for work in chord_work(self.structure, member, motion, given)
            ]
        return add(terms)

    def final_actions(self, cases: list[_Case], amounts: list[Formula]) -> dict[Place, Exact]:
        """By superposition: m = m⁰ + Σⱼ mʲ·Zⱼ."""
        terms: dict[Place, list[Formula]] = {(member, side): [] for member in self.model.members for side in (0, 1)}
        for case, amount in zip(cases, amounts, strict=True):
            for place, value in case.actions.items():
                terms.setdefault(place, []).append(times(signed(value, self.rec.given), amount))
        lines: list[Equation] = [
            worked(named(self.name(place)), add(each), dimension=_dimension(place))
            for place, each in terms.items()
            if each
        ]
        self.rec.step("end_action", Phrase("unit_displacement.superpose"), lines)
        return {place: add(each).value for place, each in terms.items()}

    def redundant(self, constraint: Constraint, actions: Mapping[Place, Exact], moments: Mapping[End, Exact]) -> Exact:
        """The force in a released constraint, from the final end actions."""
        if isinstance(constraint, End):
            return moments[constraint]
        if isinstance(constraint, Restraint):
            if constraint.direction:
                return -actions.get(constraint, ZERO)
            return reaction_moment(constraint.point, moments, self.zero)
        member = next(m for m in self.model.members if any(end.interval is constraint for end in m.run))
        mean = (
            total(integral(self.zero.forces[e.interval].N, S, ZERO, e.interval.length) for e in member.run)
            / member.length
        )
        return actions.get((member, _AXIAL), ZERO) + self.zero.carried_by(constraint) - mean

    def bending_moments(self, actions: Mapping[Place, Exact]) -> dict[End, Exact]:
        """In the signs of the diagrams, at the ends of all intervals: the zero state, put right by a straight line."""
        moments = {}
        for member in self.model.members:
            first, last = member.ends
            start = -actions[member, 0] - self.zero.at(first, "M") * first.sign
            stop = actions[member, 1] + self.zero.at(last, "M") * last.sign
            for near in member.run:
                for end in (near, near.far):
                    share = member.distance_to(end.point.at) / member.length
                    moments[end] = self.zero.at(end, "M") + (start + (stop - start) * share) * near.sign
        return moments


@dataclass(frozen=True)
class _Unknown:
    """A joint rotation or a sway, with the equilibrium condition that goes with it."""

    name: sp.Symbol
    motion: Motion
    sought: Sought
    holding_dimension: Dimension  # of the couple or force that locks it
    described: Phrase
    reason: Phrase


def _unknowns(rec: Recorder, model: StiffnessModel) -> list[_Unknown]:
    unknowns = []
    for joint in model.turning:
        name, sought = rec.names("varphi", joint.name), Sought(ROTATION, "displacement", "ccw")
        described = Phrase("unit_displacement.rotation", name=name, point=joint)
        reason = Phrase("unit_displacement.joint", point=joint)
        unknowns.append(_Unknown(name, Motion(turns={joint: ONE}), sought, Dimension(1, 1), described, reason))
    for number, ((joint, axis), motion) in enumerate(model.sways.items(), 1):
        name, sought = rec.names("Delta", number), Sought(DEFLECTION, "displacement", ("right", "up")[axis])
        described = Phrase("unit_displacement.sway", name=name, point=joint, axis=axis)
        reason = Phrase("unit_displacement.storey", name=name)
        unknowns.append(_Unknown(name, motion, sought, Dimension(1, 0), described, reason))
    return unknowns


def _equilibrium(locked: _LockedStructure, unknowns: list[_Unknown], cases: list[_Case]) -> list[Condition]:
    """Record the stiffness coefficients kᵢⱼ, and return the equations Σⱼ kᵢⱼ·Zⱼ + kᵢ₀ = 0."""
    rec, conditions, lines = locked.rec, [], []
    amounts = [num(1), *(num(unknown.name) for unknown in unknowns)]
    cases_at: dict[Place, set[int]] = {}
    for column, case in enumerate(cases):
        for place in case.actions:
            cases_at.setdefault(place, set()).add(column)
    for row, unknown in enumerate(unknowns, 1):
        coupled = {column for place in cases[row].actions for column in cases_at[place]} - {0}
        terms, follows_short = [], False
        for column in (*sorted(coupled), 0):
            formula = locked.holding(cases[column], unknown.motion)
            name = coefficient_name(rec, "k", row, column, len(cases))
            if is_nought(formula):
                continue
            rec.let(name, formula.value)
            short = not isinstance(formula, Sum)
            link = "and" if follows_short and short else "row"
            dimension = None if column else unknown.holding_dimension
            lines.append(worked(name, formula.named(), formula, dimension=dimension, link=link))
            follows_short = short
            terms.append(times(signed(formula.value, rec.given), amounts[column]))
        conditions.append(Condition("equilibrium", unknown.reason, None, add(terms), num(0)))
    if lines:
        rec.step("stiffness", Phrase("unit_displacement.coefficients", sways=bool(locked.model.sways)), lines)
    return conditions


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    """Solve Σⱼ kᵢⱼ·Zⱼ + kᵢ₀ = 0 for the joints' movements, superpose the end actions, and read off the redundants."""
    locked = _LockedStructure(rec, primary)
    model = locked.model
    unknowns = _unknowns(rec, model)
    described = [unknown.described for unknown in unknowns]
    overhangs = any(model.core[joint] != primary.structure.meeting[joint] for joint in model.joints)
    rec.step("compatibility", Phrase("unit_displacement.unknowns", unknowns=described, overhangs=overhangs))
    cases = [locked.load_state()]
    cases += [locked.unit_case(number, unknown.name, unknown.motion) for number, unknown in enumerate(unknowns, 1)]
    conditions = _equilibrium(locked, unknowns, cases)
    values = solve_together(rec, conditions, {unknown.name: unknown.sought for unknown in unknowns})
    actions = locked.final_actions(cases, [num(1), *(Known(name, value) for name, value in values.items())])
    moments = locked.bending_moments(actions)
    redundants = {each: locked.redundant(each, actions, moments) for each in primary.redundants}
    if redundants:
        record_in_usual_signs(rec, primary, redundants)
    return redundants
