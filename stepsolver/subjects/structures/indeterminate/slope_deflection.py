"""The end actions of the members in terms of the joints' movements.

    mᵢⱼ = mᵢⱼᶠ + (EI/l)·(4·φᵢ + 2·φⱼ − 6·ψ)         (the slope-deflection equation)
    mᵢⱼ = mᵢⱼᶠ + mⱼᵢ/2 + (EI/l)·(3·φᵢ − 3·ψ)        (the same, with the end j pinned)
    N = (EA/l)·(Δl − Δl₀)                            (a member that stretches)

mᶠ is the fixed-end moment and ψ the chord's rotation. End moments and rotations are counter-clockwise on the member.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import End, Point, Vector
from stepsolver.model.units import FORCE, MOMENT, RIGIDITY, Dimension
from stepsolver.steps.formula import Captioned, Formula, Known, Negative, add, is_nought, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.rules import Rule, letters
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.indeterminate.end_moments import Equations
from stepsolver.subjects.structures.indeterminate.fixed_end import LockedMoments, moment_name
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member, Motion
from stepsolver.subjects.structures.model import Restraint
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed

_NEAR, _FAR, _PINNED = 4, 2, 3  # the end moments, in EI/l, of a unit turn against the chord
_LETTERS = letters("m_ij m_ij__F m_ji EI l varphi_i varphi_j psi")

Place = End | Member | Restraint  # of an end moment, an axial force, or the force in a spring


@dataclass(frozen=True)
class Unknown:
    """The rotation of a joint, or a sway that moves the joint by 1 along `direction`."""

    name: sp.Symbol
    joint: Point
    direction: Vector | None
    motion: Motion


@dataclass(frozen=True)
class Action:
    name: sp.Symbol
    formula: Formula  # in the unknowns
    dimension: Dimension


def _end_moment(pinned: bool, parts: Sequence[Formula]) -> Formula:
    """The slope-deflection equation, in letters or in numbers."""
    fixed_end, far_moment, bending, length, near, far, chord = parts
    if pinned:
        return add([fixed_end, far_moment / 2, times(times(_PINNED, bending) / length, near - chord)])
    turns = add([times(_NEAR, near), times(_FAR, far), -times(_NEAR + _FAR, chord)])
    return fixed_end + times(bending / length, turns)


class EndActions:
    """`mirrored` are the ends whose moments follow by symmetry, each with its counterpart."""

    def __init__(
        self, locked: LockedMoments, unknowns: Sequence[Unknown], equations: Equations, mirrored: Mapping[End, End]
    ) -> None:
        self.rec, self.model, self.locked = locked.rec, locked.model, locked
        self.unknowns, self.equations, self.mirrored = unknowns, equations, mirrored
        self.chords = {member: self._chord(member) for member in self.model.members if not self._is_link(member)}
        self.actions: dict[Place, Action] = {}
        self._rules: dict[bool, Rule] = {}
        for member in self.model.members:
            for side, end in enumerate(member.ends):
                if not self.model.released(end):
                    self.actions[end] = Action(moment_name(self.rec, member, side), self._moment(member, side), MOMENT)
            if axial := self.model.axial_stiffness(member):
                self.actions[member] = self._axial_force(member, axial)
        self.actions |= {spring: self._spring_force(spring) for spring in self.model.springs}
        for action in self.actions.values():
            self.rec.let(action.name, action.formula.value)

    def _is_link(self, member: Member) -> bool:
        return all(map(self.model.released, member.ends))

    def _measured(self, measure: Callable[[Motion], Exact]) -> Formula:
        """A displacement of the real structure: what each unknown adds to it, and what is imposed."""
        given = self.rec.given
        terms = (times(signed(measure(each.motion), given), each.name) for each in self.unknowns)
        return add([*terms, signed(measure(self.model.imposed), given)])

    def _chord(self, member: Member) -> Formula:
        """ψ = Δ/l."""
        across = self._measured(lambda motion: member.tangent.cross(motion.relative(member)))
        if isinstance(across, Negative):
            return -(-across / member.length)
        return across / member.length

    def _turn(self, end: End) -> Formula:
        return self._measured(lambda motion: motion.at(end.point, None))

    def _moment(self, member: Member, side: int) -> Formula:
        near, far = member.ends[side], member.ends[1 - side]
        pinned, factor = self.model.released(far), self.equations.factor
        bending = times(self.model.structure.rigidity[near.interval].bending / factor.value, factor)
        known = [self.locked.fixed_end[near], self.locked.by_statics.get(far, num(ZERO))]
        parts = [*known, bending, num(member.length), self._turn(near), self._turn(far), self.chords[member]]
        moment = _end_moment(pinned, parts)
        if pinned not in self._rules:
            carried = any(map(self._carries_over, self.model.members))
            general = [each if carried or each is not _LETTERS[2] else num(ZERO) for each in _LETTERS[1:]]
            self._rules[pinned] = Rule(_LETTERS[0], _end_moment(pinned, general))
        values = [exact(moment_name(self.rec, member, side)), *(part.value for part in parts)]
        self._rules[pinned].serves(dict(zip(_LETTERS, values, strict=True)))
        return moment

    def _carries_over(self, member: Member) -> bool:
        return any(self.locked.by_statics[end].value for end in member.ends if self.model.released(end))

    def _axial_force(self, member: Member, axial: Exact) -> Action:
        stretch = self._measured(lambda motion: motion.stretch(member))
        force = times(num(axial) / member.length, stretch - signed(self.model.free_stretch(member), self.rec.given))
        return Action(name_of(self.rec, "N", *(end.point.name for end in member.ends)), force, FORCE)

    def _spring_force(self, spring: Restraint) -> Action:
        """k·Δ, against the movement of its joint."""
        given_way = self._measured(lambda motion: motion.along(spring)) - signed(spring.movement, self.rec.given)
        force, point = times(spring.stiffness or ZERO, given_way), spring.point
        if spring.direction is None:
            return Action(self.rec.names("m", point.name), force, MOMENT)
        several = sum(other.point is point and other.direction is not None for other in self.model.springs) > 1
        return Action(self.rec.names("F", point.name, spring.component[1:] if several else ""), force, FORCE)

    def by_name(self, place: Place) -> Formula:
        """The action, to stand in an equation."""
        if place in self.actions:
            return num(self.actions[place].name)
        if isinstance(place, End):
            return self.locked.by_statics[place].named()
        return num(ZERO)

    def known(self, place: Place) -> Formula:
        """Its final value."""
        if place in self.actions:
            name = self.actions[place].name
            return Known(name, self.rec.where[name])
        if isinstance(place, End):
            return self.locked.by_statics[place]
        return num(ZERO)

    def _chord_lines(self) -> list[Equation]:
        alike: dict[tuple[Exact, Exact], tuple[list[sp.Symbol], Formula]] = {}
        for member, chord in self.chords.items():
            if not is_nought(chord):
                name = self.rec.names("psi", *(end.point.name for end in member.ends))
                self.rec.let(name, chord.value)
                names, _ = alike.setdefault((chord.value, member.length), ([], chord))
                names.append(name)
        return [equation(*names, chord, link="and") for names, chord in alike.values()]

    def record_equations(self, quoted: bool) -> None:
        """The rules, the chords' rotations, and each action in the unknowns. EI's number is `quoted` if it is used."""
        rec, model, chords = self.rec, self.model, self._chord_lines()
        if self._rules and (self.unknowns or chords or any(model.imposed.turns.values())):
            lines = [equation(self._rules[pinned]) for pinned in sorted(self._rules)]
            if True in self._rules:
                lines[-1] = replace(lines[-1], note=Phrase("unit_displacement.pinned"))
            rec.step("unit_displacement", Phrase("unit_displacement.unit", still=not chords), lines)
        if chords:
            others = sum(map(is_nought, self.chords.values()))
            rec.step("unit_displacement", Phrase("unit_displacement.chord", others=others), chords)
        lines = []
        for place, action in self.actions.items():
            value = action.formula.value
            if place not in self.mirrored:
                settled = value.symbols.isdisjoint(self.equations.sought)
                result = num(value) if settled else self.equations.collected(value)
                written = action.formula.named() if isinstance(action.formula, Known) else action.formula
                lines.append(equation(action.name, written, result, dimension=action.dimension if settled else None))
        factor = self.equations.factor
        quoted &= isinstance(factor, Captioned)
        phrase = Phrase(
            "unit_displacement.coefficients",
            value=Quantity(factor.value, RIGIDITY) if quoted else None,
            beams=bool(self._rules),
            stretched=any(isinstance(place, Member) for place in self.actions),
            strained=any(map(model.free_stretch, model.members)),
            springs=bool(model.springs),
        )
        rec.step("stiffness", phrase, lines)

    def record_final(self, solution: Mapping[sp.Symbol, Exact]) -> None:
        """The solution put into each action that holds an unknown."""
        lines = []
        for place, action in self.actions.items():
            value, final = action.formula.value, self.rec.where[action.name]
            if place not in self.mirrored and not value.symbols.isdisjoint(solution):
                put_in = self.equations.collected(value, solution)
                lines.append(equation(action.name, put_in, final, dimension=action.dimension))
        for number, (end, twin) in enumerate(pair for pair in self.mirrored.items() if pair[0] in self.actions):
            sides = (self.by_name(end), -self.by_name(twin), self.known(end).value)
            lines.append(equation(*sides, dimension=MOMENT, link="and" if number else "row"))
        if lines:
            self.rec.step("end_action", Phrase("unit_displacement.superpose"), lines)
