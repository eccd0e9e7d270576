"""The displacement method: lock the joints, move each by one unit, and restore their equilibrium.

End moments and rotations are counter-clockwise on the member.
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


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    for interval, rigidity in indeterminacy.structure.rigidity.items():
        if rigidity.shear is not None:
            return "its member formulas leave out shear strain (GA)"
        if any(S in stiffness.symbols for stiffness in (rigidity.bending, rigidity.axial) if stiffness):
            return f"its member formulas need a constant stiffness, and that of {interval.name} varies"
    return None


@dataclass
class _Case:
    """The locked structure under the loads, or with one unknown displacement set to 1."""

    motion: Motion
    actions: dict[Place, Exact] = field(default_factory=dict)


class _Method:
    def __init__(self, rec: Recorder, primary: Primary) -> None:
        self.rec, self.structure = rec, primary.structure
        self.model = StiffnessModel(self.structure)
        self.zero = load_case(rec, self.structure, primary.given())
        skipped = ("Rx",) if decoupled(self.structure) else ()
        self.springs = [r for r in self.structure.restraints if r.stiffness and r.component not in skipped]

    def name(self, place: Place, mark: str = "") -> sp.Symbol:
        if isinstance(place, Restraint):
            return self.rec.names("F" if place.direction else "m", place.point.name, above=mark)
        member, side = place
        points = [end.point.name for end in member.ends]
        return (
            name_of(self.rec, "N", *points, above=mark)
            if side == 2
            else self.rec.names("m", *points[:: 1 - 2 * side], above=mark)
        )

    def strain(self, place: Place, motion: Motion) -> Exact:
        """The displacement on which the action at `place` does work."""
        if isinstance(place, Restraint):
            return motion.along(place)
        member, side = place
        if side == 2:
            return motion.stretch(member)
        end = member.ends[side]
        return (ZERO if self.model.released(end) else motion.turns.get(end.point, ZERO)) - motion.chord_turn(member)

    def _members_moved(self, motion: Motion) -> list[Member]:
        return list(
            dict.fromkeys(m for joint in (*motion.turns, *motion.shifts) for m, _ in self.model.at_joint[joint])
        )

    def elastic(self, member: Member, motion: Motion) -> Iterator[tuple[Place, Formula]]:
        given, interval = self.rec.given, member.run[0].interval
        bending = self.structure.rigidity[interval].bending
        turns = [signed(self.strain((member, side), motion), given) for side in (0, 1)]
        released = [self.model.released(end) for end in member.ends]
        for side in (0, 1):
            factors = (0, 0) if released[side] else (_PINNED, 0) if released[1 - side] else (_NEAR, _FAR)
            terms = zip(factors, turns[:: 1 - 2 * side], strict=True)
            yield (member, side), add(times(times(factor, bending) / member.length, turn) for factor, turn in terms)
        if axial := self.model.axial_stiffness(member):
            yield (member, 2), times(num(axial) / member.length, signed(motion.stretch(member), given))

    def _record(
        self,
        case: _Case,
        formulas: Mapping[Place, Formula],
        mark: str,
        kind: str,
        phrase: Phrase,
        figure: Figure | None,
    ) -> None:
        lines = []
        for place, formula in formulas.items():
            if not is_nought(formula):
                case.actions[place] = formula.value
                self.rec.let(self.name(place, mark), formula.value)
                dimension = None if mark != "0" else MOMENT if self._is_moment(place) else FORCE
                lines.append(worked(self.name(place, mark), formula, dimension=dimension, link="and"))
        self.rec.step(kind, phrase, lines, figure=figure)

    @staticmethod
    def _is_moment(place: Place) -> bool:
        return place.direction is None if isinstance(place, Restraint) else place[1] < 2

    def unit_case(self, number: int, unknown: sp.Symbol, motion: Motion) -> _Case:
        case = _Case(motion)
        formulas = dict(pair for member in self._members_moved(motion) for pair in self.elastic(member, motion))
        formulas |= {r: times(r.stiffness or ZERO, signed(motion.along(r), self.rec.given)) for r in self.springs}
        title = Phrase("unit_displacement.title", name=unknown)
        figure = Figure([Deflected(self.structure, title, self._shape(motion))]) if number <= _MOST_PICTURES else None
        chords = [(m, motion.chord_turn(m)) for m in self._members_moved(motion) if not m.run[0].interval.bar]
        turned = [
            Phrase("unit_displacement.chord", ends=[e.point for e in m.ends], turn=num(t)) for m, t in chords if t
        ]
        self._record(
            case,
            formulas,
            str(number),
            "unit_displacement",
            Phrase(
                "unit_displacement.unit",
                name=unknown,
                chords=turned,
                first=number == 1,
                near=_NEAR,
                far=_FAR,
                pinned=_PINNED,
            ),
            figure,
        )
        return case

    def _shape(self, motion: Motion) -> dict[Interval, Vector]:
        shape = {}
        for member in self.model.members:
            first, second = (self.strain((member, side), motion) for side in (0, 1))
            released = [self.model.released(end) for end in member.ends]
            first, second = (
                (ZERO, ZERO)
                if all(released)
                else (-second / 2 if released[0] else first, -first / 2 if released[1] else second)
            )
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
        model, formulas = self.model, dict[Place, Formula]()
        for member in model.members:
            fixed = fixed_end_moments(self.structure, member, self.rec.given)
            known = [num(self._known_moment(end)) if model.released(end) else None for end in member.ends]
            elastic = dict(self.elastic(member, model.imposed))
            for side in (0, 1):
                far = known[1 - side]
                carried = num(0) if far is None else add([far, -fixed[1 - side]]) / 2
                formulas[member, side] = known[side] or add([fixed[side], carried, elastic[member, side]])
            if axial := model.axial_stiffness(member):
                formulas[member, 2] = elastic[member, 2] - times(num(axial) / member.length, model.free_stretch(member))
        for spring in self.springs:
            formulas[spring] = times(
                spring.stiffness or ZERO, signed(model.imposed.along(spring) - spring.movement, self.rec.given)
            )
        case = _Case(model.imposed)
        pinned = any(model.released(end) and not end.interval.bar for member in model.members for end in member.ends)
        loaded = any(not is_nought(formula) for formula in formulas.values())
        phrase = Phrase(
            "unit_displacement.fixed_end",
            pinned=pinned,
            loaded=loaded,
            moved=any(r.movement for r in self.structure.restraints),
        )
        self._record(case, formulas, "0", "fixed_end_action", phrase, None)
        return case

    def holding(self, case: _Case, motion: Motion, mark: str) -> Formula:
        """The force or couple that the lock on one unknown must give, by virtual work over that unknown's motion."""
        given = self.rec.given
        places: list[Place] = [(member, side) for member in self._members_moved(motion) for side in range(3)]
        acting = (place for place in (*places, *self.springs) if case.actions.get(place))
        terms = [
            times(Known(self.name(p, mark), case.actions[p]), signed(self.strain(p, motion), given)) for p in acting
        ]
        if mark == "0":
            for joint in dict.fromkeys((*motion.turns, *motion.shifts)):
                for size, line in self.joint_loads(joint):
                    moved = motion.shift(joint).dot(line) if line else motion.turns.get(joint, ZERO)
                    terms.append(-times(signed(size, given), signed(moved, given)))
            terms += [
                -work
                for member in self._members_moved(motion)
                for work in chord_work(self.structure, member, motion, given)
            ]
        return add(terms)

    def final_actions(self, cases: list[_Case], amounts: list[Formula]) -> dict[Place, Exact]:
        terms: dict[Place, list[Formula]] = {(member, side): [] for member in self.model.members for side in (0, 1)}
        for case, amount in zip(cases, amounts, strict=True):
            for place, value in case.actions.items():
                terms.setdefault(place, []).append(times(signed(value, self.rec.given), amount))
        lines: list[Equation] = [
            worked(named(self.name(place)), add(each), dimension=MOMENT if self._is_moment(place) else FORCE)
            for place, each in terms.items()
            if each
        ]
        self.rec.step("end_action", Phrase("unit_displacement.superpose"), lines)
        return {place: add(each).value for place, each in terms.items()}

    def redundant(self, constraint: Constraint, actions: Mapping[Place, Exact], moments: Mapping[End, Exact]) -> Exact:
        if isinstance(constraint, End):
            return moments[constraint]
        if isinstance(constraint, Restraint):
            return (
                -actions.get(constraint, ZERO)
                if constraint.direction
                else reaction_moment(constraint.point, moments, self.zero)
            )
        member = next(m for m in self.model.members if any(end.interval is constraint for end in m.run))
        mean = (
            total(integral(self.zero.forces[e.interval].N, S, ZERO, e.interval.length) for e in member.run)
            / member.length
        )
        return actions.get((member, 2), ZERO) + self.zero.carried_by(constraint) - mean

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


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    method = _Method(rec, primary)
    model = method.model
    motions = {rec.names("varphi", joint.name): Motion(turns={joint: ONE}) for joint in model.turning}
    sought = dict.fromkeys(motions, Sought(ROTATION, "displacement", "ccw"))
    described = [
        Phrase("unit_displacement.rotation", name=name, point=joint)
        for name, joint in zip(motions, model.turning, strict=True)
    ]
    reasons = [Phrase("unit_displacement.joint", point=joint) for joint in model.turning]
    for number, ((joint, axis), motion) in enumerate(model.sways.items(), 1):
        name = rec.names("Delta", number)
        motions[name], sought[name] = motion, Sought(DEFLECTION, "displacement", ("right", "up")[axis])
        described.append(Phrase("unit_displacement.sway", name=name, point=joint, axis=axis))
        reasons.append(Phrase("unit_displacement.storey", name=name))
    overhangs = any(model.core[joint] != primary.structure.meeting[joint] for joint in model.joints)
    rec.step("compatibility", Phrase("unit_displacement.unknowns", unknowns=described, overhangs=overhangs))
    cases = [method.load_state()]
    cases += [method.unit_case(number, name, motion) for number, (name, motion) in enumerate(motions.items(), 1)]

    conditions, lines = [], []
    users: dict[Place, set[int]] = {}
    for column, case in enumerate(cases):
        for place in case.actions:
            users.setdefault(place, set()).add(column)
    for row, (motion, reason) in enumerate(zip(motions.values(), reasons, strict=True), 1):
        terms, simple = list[Formula](), False
        for column in (*sorted({c for place in cases[row].actions for c in users[place]} - {0}), 0):
            formula = method.holding(cases[column], motion, str(column))
            name = rec.names("k", *((row, column) if len(cases) <= 10 else (f"{row},{column}",)))
            if not is_nought(formula):
                rec.let(name, formula.value)
                dimension = None if column else Dimension(1, 1 if row <= len(model.turning) else 0)
                lines.append(
                    worked(
                        name,
                        formula.named(),
                        formula,
                        dimension=dimension,
                        link="and" if simple and not isinstance(formula, Sum) else "row",
                    )
                )
                simple = not isinstance(formula, Sum)
                terms.append(times(signed(formula.value, rec.given), list(motions)[column - 1] if column else 1))
        conditions.append(Condition("equilibrium", reason, None, add(terms), num(0)))
    if lines:
        rec.step("stiffness", Phrase("unit_displacement.coefficients", sways=bool(model.sways)), lines)
    values = solve_together(rec, conditions, sought)
    actions = method.final_actions(cases, [num(1), *(Known(name, value) for name, value in values.items())])
    moments = method.bending_moments(actions)
    redundants = {each: method.redundant(each, actions, moments) for each in primary.redundants}
    if redundants:
        record_in_usual_signs(rec, primary, redundants)
    return redundants
