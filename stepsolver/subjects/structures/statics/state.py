"""One load case in equilibrium: its reactions and internal forces."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import End, Interval, S
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.loads import Couple
from stepsolver.subjects.structures.model import Restraint, Structure
from stepsolver.subjects.structures.statics import gerber, trusses
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.coordinates import Coordinate, coordinate_from
from stepsolver.subjects.structures.statics.cuts import Cut, Cuts
from stepsolver.subjects.structures.statics.equilibrium import Equilibrium
from stepsolver.subjects.structures.statics.skeleton import Skeleton


class Forces(NamedTuple):
    """Functions of S."""

    N: Exact
    Q: Exact
    M: Exact


@dataclass(frozen=True, eq=False)
class State:
    skeleton: Skeleton
    reactions: Mapping[Restraint, Exact]
    forces: Mapping[Interval, Forces]
    coordinates: Mapping[Interval, Coordinate]
    cuts: Mapping[Interval, Cut] = field(default_factory=dict)  # as they are printed, in those coordinates
    walk: Cuts | None = None  # that found the cuts of a load case

    @property
    def structure(self) -> Structure:
        return self.skeleton.structure

    def at(self, end: End, quantity: str) -> Exact:
        """N, Q or M at one end of an interval."""
        function: Exact = getattr(self.forces[end.interval], quantity)
        return function.subs({S: end.interval.distance_to(end.point)})

    def carried_by(self, constraint: Constraint) -> Exact:
        """The reaction of a restraint, the moment at a rigid end, or the axial force of an interval."""
        if isinstance(constraint, Restraint):
            return self.reactions[constraint]
        if isinstance(constraint, End):
            return self.at(constraint, "M")
        return self.at(End(constraint, constraint.start), "N")

    def in_spring_joint(self, end: End) -> Exact:
        """The moment in the spring, in the sign of M at that end. A couple on that end does not pass through it."""
        if any(
            isinstance(load, Couple) and (load.point, load.member) == (end.point, end.interval)
            for load in self.structure.loads
        ):
            other = next(each for each in self.structure.beam_ends(end.point) if each != end)
            return self.at(other, "M") * -other.sign * end.sign
        return self.at(end, "M")

    def subs(self, values: Mapping[sp.Symbol, Exact]) -> State:
        reactions = {restraint: value.subs(values) for restraint, value in self.reactions.items()}
        forces = {interval: Forces(*(f.subs(values) for f in each)) for interval, each in self.forces.items()}
        return State(self.skeleton, reactions, forces, self.coordinates)


def skeleton_of(
    rec: Recorder, structure: Structure, given: Mapping[Constraint, Exact], mark: str = ""
) -> tuple[Skeleton, gerber.Decomposition | None]:
    """The skeleton of a structure, taken apart at its hinges if it is a Gerber beam."""
    decomposition = gerber.decompose(structure, given)
    if decomposition is None:
        return Skeleton(rec, structure, given, (), mark), None
    return Skeleton(rec, structure, given, decomposition.opened, mark), decomposition


def find_unknowns(solver: Equilibrium, decomposition: gerber.Decomposition | None) -> None:
    """Solve for every unknown force: a Gerber beam by parts, a truss by joints, a frame by its free bodies."""
    skeleton = solver.skeleton
    if decomposition is not None:
        gerber.solve_by_parts(solver, decomposition)
    elif not skeleton.structure.beams:
        trusses.solve_reactions(solver)
        trusses.by_joints(solver)
    else:
        if skeleton.dimensioned or skeleton.mark == "bar":
            _remark_on_loops(solver)
        solver.solve_all(list(dict.fromkeys([skeleton.whole, *skeleton.hinge_sides(), *skeleton.parts])))


def _remark_on_loops(solver: Equilibrium) -> None:
    """Say where each closed loop is cut, and which forces act in the cut."""
    skeleton = solver.skeleton
    for end in sorted(skeleton.cuts - skeleton.opened, key=lambda end: skeleton.rank[end.point]):
        acting = {action.source for action in skeleton.at_end[end]}
        forces = [unknown.symbol for unknown in solver.pending if unknown in acting]
        solver.rec.remark("statics.loop", point=end.point, member=end.interval, forces=forces)


def collect(skeleton: Skeleton, cuts: Mapping[Interval, tuple[Coordinate, Cut]]) -> State:
    """The state that the solved skeleton and the cuts through its beams describe."""
    values, known = skeleton.values, skeleton.of_constraint
    forces = {}
    for interval in skeleton.structure.intervals:
        if interval.bar:
            forces[interval] = Forces(values[known[interval]], ZERO, ZERO)
        else:
            coordinate, cut = cuts[interval]
            forces[interval] = Forces(*(coordinate.to_local(formula.value) for formula in cut))
    reactions = {restraint: values[known[restraint]] for restraint in skeleton.structure.restraints}
    coordinates = {interval: coordinate for interval, (coordinate, _) in cuts.items()}
    return State(skeleton, reactions, forces, coordinates, {interval: cut for interval, (_, cut) in cuts.items()})


def load_case(
    rec: Recorder,
    structure: Structure,
    given: Mapping[Constraint, Exact],
    mark: str = "",
    phrase: Phrase | None = None,
) -> State:
    """Solve a load case that a method needs on the way. With a `phrase`, its equilibrium equations are shown."""
    page = rec if phrase else rec.aside()
    skeleton, decomposition = skeleton_of(page, structure, given, mark)
    solver = Equilibrium(skeleton, brief=True)
    find_unknowns(solver, decomposition)
    if phrase:
        rec.step("equilibrium", phrase, solver.take_lines())
    skeleton.write_to(rec.aside())
    walk, cuts = Cuts(skeleton), {}
    for interval in structure.beams:
        entry = walk.simpler_side(interval)
        coordinate = coordinate_from(skeleton, entry)
        cuts[interval] = coordinate, walk.cut(entry, coordinate)
    return replace(collect(skeleton, cuts), walk=walk)
