"""Choosing the redundants, so that what remains is a stable and determinate primary structure."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from stepsolver.algebra.exact import ZERO, Exact, exact, total
from stepsolver.algebra.linear import LinearSystem
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import End, Interval, Point
from stepsolver.model.keys import Key
from stepsolver.model.stiffness import A, E
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.structures.answers import at_point
from stepsolver.subjects.structures.model import Restraint, Structure, Support
from stepsolver.subjects.structures.statics.actions import Unknown
from stepsolver.subjects.structures.statics.constraints import Constraint, Constraints
from stepsolver.subjects.structures.statics.skeleton import constraint_unknown
from stepsolver.subjects.structures.statics.stability import Stability

SelfStress = Mapping[Constraint, Exact]
_MOST_REACTIONS = 2  # past this a beam is hinged over its supports, which keeps every equation short


@dataclass(frozen=True, eq=False)
class Indeterminacy:
    """`axial` are the redundants that bend nothing, each with the forces it alone sets up; they are found last."""

    stability: Stability
    axial: Mapping[Constraint, SelfStress]

    @property
    def structure(self) -> Structure:
        return self.stability.constraints.structure

    @property
    def bending_degree(self) -> int:
        return self.stability.degree - len(self.axial)

    def primary(self, release: str = "auto") -> Primary:
        """`release` is "reactions", "moments", "auto", or "other": reactions, taken from the opposite end."""
        if not self.bending_degree:
            return Primary(self, ())
        if release == "auto":
            long = self.structure.level and self.bending_degree > _MOST_REACTIONS
            release = "moments" if long else "reactions"
        if release == "moments":
            order = _for_moments(self.stability.constraints)
        else:
            order = _for_reactions(self, backwards=release == "other")
        surplus = self.stability.constraints.surplus(
            [constraint for constraint in order if constraint not in self.axial]
        )
        return Primary(self, tuple(sorted(surplus, key=self._place)))

    def _place(self, constraint: Constraint) -> tuple[int, bool]:
        point = constraint.start if isinstance(constraint, Interval) else constraint.point
        return self._ranks[point], isinstance(constraint, Restraint) and constraint.direction is None

    @cached_property
    def _ranks(self) -> dict[Point, int]:
        return {point: place for place, point in enumerate(self.structure.points)}

    def named_primary(self, keys: Sequence[Key]) -> Primary:
        """The primary structure for the redundants that the file names. Refuses a wrong count, or a mechanism."""
        chosen = [
            constraint
            for constraint in dict.fromkeys(_constraint_for(self.structure, key) for key in keys)
            if constraint not in self.axial
        ]
        if len(chosen) != self.bending_degree:
            aside = ""
            if self.axial:
                aside = f" ({len(self.axial)} more that bend nothing are set aside)"
            cause = (
                f"The structure needs {self.bending_degree} redundants{aside}, and `redundants` names {len(chosen)}."
            )
            raise UnsolvableError(cause, "Name just that many, or leave the choice to the solver.", about="redundants")
        kept = (
            constraint
            for constraint in self.stability.constraints.every
            if constraint not in chosen and constraint not in self.axial
        )
        if self.stability.constraints.system(kept).rank < self.stability.rank:
            cause = f"With {', '.join(map(str, keys))} released, the primary structure is unstable."
            raise UnsolvableError(
                cause, "Choose other redundants, or leave the choice to the solver.", about="redundants"
            )
        return Primary(self, tuple(chosen))


@dataclass(frozen=True, eq=False)
class Primary:
    """The stable, determinate structure that is left when the `redundants` are released."""

    indeterminacy: Indeterminacy
    redundants: tuple[Constraint, ...]

    @property
    def structure(self) -> Structure:
        return self.indeterminacy.structure

    def given(self, values: Mapping[Constraint, Exact] | None = None) -> dict[Constraint, Exact]:
        """A value for every released constraint: zero, unless `values` has one."""
        return dict.fromkeys((*self.redundants, *self.indeterminacy.axial), ZERO) | dict(values or {})

    def unknowns(self, rec: Recorder) -> dict[Constraint, Unknown]:
        return {constraint: constraint_unknown(rec, self.structure, constraint) for constraint in self.redundants}

    def in_symbols(self, rec: Recorder) -> dict[Constraint, Exact]:
        """As `given`, with each redundant standing as its own symbol."""
        return self.given({constraint: exact(unknown.symbol) for constraint, unknown in self.unknowns(rec).items()})

    @cached_property
    def drawn(self) -> Structure:
        """With the released supports taken away and the new hinges in place."""
        return released_from(self.structure, self.given())


def released_from(structure: Structure, constraints: Iterable[Constraint]) -> Structure:
    """The structure as it is drawn without these constraints."""
    released = set(constraints)
    supports = (_without(support, released) for support in structure.supports)
    hinged = structure.hinged | {constraint for constraint in released if isinstance(constraint, End)}
    return replace(structure, supports=tuple(s for s in supports if s.restraints), hinged=hinged)


def _without(support: Support, released: set[Constraint]) -> Support:
    kept = tuple(restraint for restraint in support.restraints if restraint not in released)
    if len(kept) == len(support.restraints):
        return support
    return replace(support, restraints=kept, kind=_support_kind(kept))


def _support_kind(restraints: Sequence[Restraint]) -> str:
    """How a support is drawn once only these restraints are left."""
    if any(restraint.direction is None for restraint in restraints):
        return "guided"
    if len(restraints) == 2:
        return "pin"
    return "roller"


def _ends_to_keep_first(constraints: Constraints, backwards: bool = False) -> list[End]:
    structure = constraints.structure

    sense = -1 if backwards else 1

    def plain(end: End) -> tuple[bool, bool, int]:
        corner = any(i.tangent.cross(end.interval.tangent) for i in structure.meeting[end.point])
        special = corner or end.point in structure.support_at or end.point in structure.hinges
        return special, end.point in structure.support_at, constraints.order[end.point] * sense

    return sorted(sorted(constraints.rigid_ends, key=lambda end: -end.sign), key=plain)


def _for_reactions(indeterminacy: Indeterminacy, backwards: bool) -> list[Constraint]:
    """The constraints in the order of keeping them, so that the surplus ones are reactions where possible."""
    constraints, structure = indeterminacy.stability.constraints, indeterminacy.structure
    supports = structure.supports[::-1] if backwards else structure.supports
    ends = (supports[0], supports[-1])

    def firmness(support: Support) -> tuple[bool, bool, bool]:
        return any(r.stiffness for r in support.restraints), len(support.restraints) < 3, support not in ends

    order = {"Ry": 0, "R": 0, "Rx": 1, "Rm": 2}
    restraints = [
        r for s in sorted(supports, key=firmness) for r in sorted(s.restraints, key=lambda r: order[r.component])
    ]
    restraints.sort(key=lambda restraint: restraint.stiffness is not None)
    beams, bars = ([i for i in constraints.intervals if i.bar == bar] for bar in (False, True))
    if backwards:
        bars.reverse()
    stands_alone = not beams and len(bars) >= 2 * len(structure.points) - 3
    joints = _ends_to_keep_first(constraints, backwards)
    if stands_alone:
        return [*beams, *joints, *bars, *restraints]
    return [*beams, *joints, *restraints, *bars]


def _for_moments(constraints: Constraints) -> list[Constraint]:
    """The constraints in the order of keeping them, so that the surplus ones are moments where possible."""
    structure = constraints.structure
    forces = [restraint for restraint in structure.restraints if restraint.direction]
    members = sorted(constraints.intervals, key=lambda interval: structure.rigidity[interval].axial is not None)
    return [
        *(restraint for restraint in forces if not restraint.stiffness),
        *members,
        *(restraint for restraint in forces if restraint.stiffness),
        *_ends_to_keep_first(constraints),
        *(restraint for restraint in structure.restraints if not restraint.direction),
    ]


def _constraint_for(structure: Structure, key: Key) -> Constraint:
    options: dict[Key, Constraint] = {at_point(r.point, r.component): r for r in structure.restraints}
    options |= {at_point(s.point, "R"): s.restraints[0] for s in structure.supports if len(s.restraints) == 1}
    for interval in structure.intervals:
        for first, second in (interval.ends, interval.ends[::-1]):
            places = first.name, second.name
            if interval.bar:
                options |= {Key("N", places, word): interval for word in ("", "start", "end")}
                continue
            for end, word in ((End(interval, first), "start"), (End(interval, second), "end")):
                if end not in structure.hinged:
                    options[Key("M", places, word)] = end
                    options.setdefault(at_point(end.point, "M"), end)
    if key not in options:
        mend = "Name a reaction (B.Ry, A.Rm), a bending moment (B.M, B-C.M.start) or a bar force (A-D.N)."
        raise UnsolvableError(f"'{key}' cannot be released as a redundant.", mend, about="redundants")
    return options[key]


def decoupled(structure: Structure) -> bool:
    """On such a beam, stretching and bending have nothing to do with each other."""
    return structure.level and not any(restraint.component == "R" for restraint in structure.restraints)


def _axial_constraints(constraints: Constraints) -> list[Interval | Restraint]:
    """The members and supports that may hold one another by axial forces which bend nothing."""
    structure = constraints.structure
    if decoupled(structure):
        held = [restraint for restraint in structure.restraints if restraint.component == "Rx"]
        if len(held) < 2:
            return []
        return [*constraints.intervals, *held]
    rigid = [interval for interval in constraints.intervals if structure.rigidity[interval].axial is None]
    if not rigid:
        return []
    return [
        *rigid,
        *(restraint for restraint in structure.restraints if restraint.direction and not restraint.stiffness),
    ]


def _force_in(constraint: Interval | Restraint, weight: Exact) -> Exact:
    """The force that a multiple of the constraint's row stands for."""
    if isinstance(constraint, Interval):
        return weight * constraint.length
    return -weight


def _refuse_rigid_surplus(constraints: Constraints) -> None:
    """Moments that could act in rigid beams with no load would strain nothing, so nothing would settle them."""
    structure = constraints.structure
    ends = [
        end
        for end in constraints.rigid_ends
        if end.interval in structure.rigid_beams and end not in structure.spring_joints
    ]
    if not ends:
        return
    unyielding: list[Constraint] = [each for each in constraints.intervals if structure.rigidity[each].axial is None]
    unyielding += [restraint for restraint in structure.restraints if not restraint.stiffness]
    if constraints.system([*unyielding, *ends]).rank < constraints.system(unyielding).rank + len(ends):
        raise cannot_be_shared(structure.rigid_beams, "EI")


def cannot_be_shared(members: Sequence[Interval], key: str) -> UnsolvableError:
    names = ", ".join(member.name for member in members[:12])
    cause = f"The rigid parts ({names}) are held more often than they need, so their share of the load cannot be known."
    return UnsolvableError(
        cause, f"Give one of them a finite `{key}`, or make a support elastic or remove it.", about="supports"
    )


def find_indeterminacy(stability: Stability) -> Indeterminacy:
    """Find the redundants that bend nothing: the sets of axial forces that balance at every point with no load."""
    if not stability.degree:
        return Indeterminacy(stability, {})
    pool = _axial_constraints(stability.constraints)
    _refuse_rigid_surplus(stability.constraints)
    balance: dict[int, dict[int, Exact]] = {}
    for place, constraint in enumerate(pool):
        for freedom, weight in stability.constraints.row(constraint).items():
            balance.setdefault(freedom, {})[place] = weight
    if not balance:
        return Indeterminacy(stability, {})
    system = LinearSystem(range(len(pool)))
    for freedom in sorted(balance):
        system.add(balance[freedom])
    axial: dict[Constraint, SelfStress] = {}
    for free in system.free:
        weights = system.null_vector(free)
        forces = {pool[place]: _force_in(pool[place], weight) for place, weight in weights.items() if weight}
        axial[pool[free]] = {constraint: force / forces[pool[free]] for constraint, force in forces.items()}
    return Indeterminacy(stability, axial)


def _imposed_gap(structure: Structure, constraint: Interval | Restraint) -> Exact:
    """What a unit force in the constraint works through: ε·l in a member, -Δ at a support that moves."""
    if isinstance(constraint, Interval):
        return constraint.length * structure.imposed_strain(constraint)
    return -constraint.movement


def with_needed_stiffness(indeterminacy: Indeterminacy) -> Structure | None:
    """The structure with the symbol EA on members that are forced to change length, if there are any."""
    structure = indeterminacy.structure
    strained: set[Interval] = set()
    for stress in indeterminacy.axial.values():
        misfit = total(
            force * _imposed_gap(structure, constraint)
            for constraint, force in stress.items()
            if not isinstance(constraint, End)
        )
        strained |= {
            constraint
            for constraint in stress
            if misfit and isinstance(constraint, Interval) and not structure.rigidity[constraint].axial
        }
    if not strained:
        return None
    if rigid := [each for each in structure.intervals if each in strained and "EA" in structure.rigidity[each].rigid]:
        if len(rigid) == len(strained):
            raise cannot_be_shared(rigid, "EA")
        strained -= set(rigid)
    modulus, area = exact(E), exact(A)
    rigidity = dict(structure.rigidity)
    for interval in strained:
        own = rigidity[interval]
        size = section_properties(own.section).area if own.section else area
        rigidity[interval] = replace(own, axial=(own.modulus or modulus) * size)
    return replace(structure, rigidity=rigidity)


def compatibility(constraint: Constraint) -> Phrase:
    """What the condition for a redundant says in words."""
    if isinstance(constraint, Restraint):
        facts = {
            "turning": constraint.direction is None,
            "spring": bool(constraint.stiffness),
            "moves": bool(constraint.movement),
        }
        return Phrase("compatibility.support", point=constraint.point, component=constraint.component, **facts)
    if isinstance(constraint, End):
        return Phrase("compatibility.no_kink", point=constraint.point)
    return Phrase("compatibility.no_gap", member=constraint)
