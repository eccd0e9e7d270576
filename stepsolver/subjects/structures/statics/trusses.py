"""Trusses: the reactions, and the bar forces by the method of joints or the method of sections."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from stepsolver.algebra.linear import SingularError
from stepsolver.model.geometry import Interval, Point
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.equilibrium import Balance, Equilibrium, balances_of, meeting_points
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.skeleton import Body, Skeleton
from stepsolver.subjects.structures.statics.truss_balances import Paired
from stepsolver.subjects.structures.statics.truss_geometry import record_slopes, slopes_of, write_with_slopes
from stepsolver.subjects.structures.statics.truss_joints import Joints
from stepsolver.subjects.structures.statics.truss_routes import FreeBody, by_free_body, shortest_route
from stepsolver.subjects.structures.statics.truss_sections import Sections, reach
from stepsolver.subjects.structures.statics.truss_symmetry import symmetry_of
from stepsolver.subjects.structures.statics.truss_work import TrussWork

# What a free body costs on the way to the bars that are asked, counted in equations.
_OWN_KIND, _OTHER_KIND = 3.0, 9.0


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    if indeterminacy.structure.beams:
        return "it is for trusses"
    return None


def record_geometry(solver: Equilibrium) -> None:
    """The slopes of the bars that hold a frame, which its equations then use."""
    slopes = slopes_of(solver.skeleton)
    write_with_slopes(solver.skeleton, slopes)
    record_slopes(solver.rec, slopes.values(), lengths=False)


def has_slopes(rec: Recorder) -> bool:
    """Whether an earlier load case has put them on the page."""
    return any(step.phrase and step.phrase.key == "truss.geometry" for step in rec.steps)


def solve_reactions(solver: Equilibrium) -> None:
    """From the whole truss, and from the two halves of a three-hinged one. Any left over come with the joints."""
    skeleton = solver.skeleton
    balances = balances_of(skeleton.whole)
    _share_equally(solver, balances[0])
    solver.solve_singly(balances)
    solver.solve_singly(meeting_points(skeleton.whole, solver.pending, skeleton.structure.points))
    if any(not unknown.inner for unknown in solver.pending) and not _joints_suffice(solver):
        halves = [half for point in skeleton.structure.points for half in _halves(skeleton, point)]
        balances += [Balance(half, "turn", half.hinge) for half in halves if len(half.points) > 1]
        while any(not unknown.inner for unknown in solver.pending) and len(balances) > len(balances_of(skeleton.whole)):
            try:
                solver.solve(solver.fewest_together(balances))
            except SingularError:
                break  # the joints give the rest


def _share_equally(solver: Equilibrium, horizontal: Balance) -> None:
    """Under a symmetric load, 2·V = ΣF."""
    solver.solve_singly([horizontal])
    symmetry = symmetry_of(solver)
    if symmetry is None:
        return
    # These hold of themselves in a symmetric truss, so they would be no check.
    on_the_axis = (joint for joint, image in symmetry.joints.items() if image is joint)
    solver.used += [horizontal, *(Balance(horizontal.body, "turn", joint) for joint in on_the_axis)]
    vertical = Paired(horizontal.body, "y", symmetry=symmetry)
    sought = solver.unsolved(vertical)
    if len(sought) != 1 or symmetry.image(sought[0]) is sought[0]:
        return
    solver.solve([vertical], introduce=False)
    mirrored = symmetry.reflect(solver, sought[0])
    assert mirrored is not None
    if not solver.brief:
        phrase = Phrase("truss.equal_reactions", first=sought[0].symbol, second=mirrored.defines)
        rec = solver.rec.resting_on(
            *(unknown.symbol for unknown in horizontal.weights if unknown not in solver.pending)
        )
        rec.step("equilibrium", phrase, [*solver.take_lines(), replace(mirrored, link="and")])
    elif mirrored.result:
        solver.lines.append(replace(mirrored, lead=Phrase("truss.by_symmetry")))


def _joints_suffice(solver: Equilibrium) -> bool:
    """Whether there is always a joint with two unknowns at most, as in a cantilever truss worked from its tip."""
    left = set(solver.pending)
    joints = [{action.source for action in actions} for actions in solver.skeleton.at_point.values()]
    while ripe := next((left & joint for joint in joints if 0 < len(left & joint) <= 2), None):
        left -= ripe
    return not left


def _halves(skeleton: Skeleton, joint: Point) -> list[Body]:
    """The parts into which the truss falls without this joint; none if it holds together."""
    structure = skeleton.structure
    cut = structure.meeting[joint]
    sides = dict.fromkeys(frozenset(reach(structure, bar.other(joint), cut)) for bar in cut)
    return [skeleton.body(sorted(side, key=skeleton.rank.__getitem__), hinge=joint) for side in sides if len(sides) > 1]


def by_joints(solver: Equilibrium, wanted: Sequence[Interval] = ()) -> None:
    """Joint after joint, first those that lead to the wanted bars. Where no joint serves, a section opens the way."""
    truss = _Truss(solver)
    if wanted:
        prices = dict.fromkeys(truss.joints.free.values(), _OWN_KIND)
        truss.find(wanted, prices)
    truss.find_the_rest(cut_first=False)


def by_sections(solver: Equilibrium, wanted: Sequence[Interval]) -> None:
    """Cuts through the wanted bars, with a joint where no cut serves. With none wanted, cuts through all."""
    truss = _Truss(solver)
    if wanted:
        near = (bar for each in wanted for end in each.ends for bar in solver.skeleton.structure.meeting[end])
        prices = dict.fromkeys(truss.joints.free.values(), _OTHER_KIND)
        for free in (free for bar in dict.fromkeys(near) for free in truss.sections.parts_through(bar)):
            prices[free] = _OWN_KIND - len(set(free.cut).intersection(wanted)) + len(free.body.points) / 5
        truss.find(wanted, prices)
    truss.find_the_rest(cut_first=not wanted)


class _Truss:
    def __init__(self, solver: Equilibrium) -> None:
        self.solver, self.work = solver, TrussWork(solver)
        if solver.brief and not has_slopes(solver.rec):
            record_slopes(solver.rec, self.work.slopes.values(), lengths=True)
        self.joints, self.sections = Joints(self.work), Sections(self.work)

    def find(self, wanted: Sequence[Interval], prices: dict[FreeBody, float]) -> None:
        unknowns = [self.solver.skeleton.of_constraint[bar] for bar in wanted]
        for moves in by_free_body(shortest_route(unknowns, prices, self.solver.pending, self.work.image)):
            if moves[0].free.cut:
                self.sections.solve(moves, checked=True)
            else:
                self.joints.solve(moves)
        self.work.say_mirrored(unknowns)

    def find_the_rest(self, cut_first: bool) -> None:
        solver, work, bars = self.solver, self.work, self.solver.skeleton.structure.bars
        while solver.pending:
            if solver.brief and not any(unknown.inner for unknown in solver.pending):
                break
            self._advance(bars, cut_first)
        work.say_mirrored(list(work.unsaid))
        if not solver.brief:
            self.joints.record_check()
            return
        # In a load case, the reactions that no bar needed are shown only if a support gives way.
        shown = len(solver.lines)
        while solver.pending:
            self._advance(bars, cut_first)
        work.say_mirrored(list(work.unsaid))
        if not _gives_way(solver.rec.problem.model):
            del solver.lines[shown:]

    def _advance(self, bars: Sequence[Interval], cut_first: bool) -> None:
        if cut_first and (moves := self.sections.next_moves(bars)):
            self.sections.solve(moves)
        elif moves := self.joints.next_moves():
            self.joints.solve(moves)
        elif moves := self.sections.next_moves(bars):
            self.sections.solve(moves)
        else:
            self.work.solve_together([each for body in self.joints.bodies.values() for each in balances_of(body)])


def _gives_way(structure: Structure) -> bool:
    return any(restraint.stiffness is not None or restraint.movement for restraint in structure.restraints)
