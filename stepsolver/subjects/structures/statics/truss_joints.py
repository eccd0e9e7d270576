"""The method of joints: zero-force bars by inspection, then joint after joint, and a spare joint as the check."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

from stepsolver.algebra.exact import ZERO
from stepsolver.model.geometry import Interval, Point
from stepsolver.model.units import FORCE
from stepsolver.steps.formula import Sum, is_nought
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.statics.actions import Unknown
from stepsolver.subjects.structures.statics.equilibrium import Balance
from stepsolver.subjects.structures.statics.skeleton import Body
from stepsolver.subjects.structures.statics.truss_balances import Across, Paired, forces_on, resultant
from stepsolver.subjects.structures.statics.truss_pictures import FreeJoint
from stepsolver.subjects.structures.statics.truss_routes import FreeBody, Move, effort, moves_at
from stepsolver.subjects.structures.statics.truss_symmetry import symmetry_of
from stepsolver.subjects.structures.statics.truss_work import TrussWork, in_rows, topic_of
from stepsolver.subjects.structures.topics import Subtopic, functions_of

_INSPECTION = Subtopic("zero-force bars")
_JOINTS = Subtopic("joints")


class Joints:
    """Making one inspects the truss for zero-force bars and for symmetry."""

    def __init__(self, work: TrussWork) -> None:
        self.work, self.solver, self.skeleton = work, work.solver, work.skeleton
        self.bodies = {point: self.skeleton.body([point]) for point in self.skeleton.structure.points}
        self.spent = Counter[Point]()  # how many of its two equations each joint has given
        self._introduced = False
        self._find_zero_force_bars()
        work.symmetry = symmetry_of(self.solver)
        self.free = {point: self._free_body(point) for point in self.bodies}

    def _find_zero_force_bars(self) -> None:
        solver, rec, waiting = self.solver, self.work.rec, deque(self.bodies)
        gathered = []
        while waiting:
            joint = waiting.popleft()
            idle, alone = self._idle_at(joint)
            if not idle:
                continue
            if not self.spent and not solver.brief:
                rec.if_needed(_INSPECTION).step("zero_force", Phrase("truss.inspection"))
            self.spent[joint] += len(idle)
            acting = {force[0].source for force in forces_on(self.bodies[joint])}
            zeros = [
                unknown.symbol for unknown, value in self.skeleton.values.items() if unknown in acting and not value
            ]
            for unknown in idle:
                solver.assign(unknown, ZERO)
                if isinstance(unknown.constraint, Interval):
                    waiting += unknown.constraint.ends
            lines = [
                equation(unknown.symbol, 0, dimension=FORCE, link="and", defines=unknown.symbol) for unknown in idle
            ]
            gathered += lines
            if not solver.brief:
                lines[0] = replace(lines[0], link="row", lead=Phrase("truss.zero_force", joint=joint, both=alone))
                rec.if_needed(*map(topic_of, idle)).resting_on(_INSPECTION, *zeros).step("zero_force", None, lines)
        if gathered and solver.brief:
            first, *rest = in_rows(gathered, 5)
            solver.lines += [replace(first, lead=Phrase("truss.by_inspection")), *rest]

    def _idle_at(self, joint: Point) -> tuple[list[Unknown], bool]:
        """A bar is idle if all else at the joint acts along one other line. Also, whether nothing else acts there."""
        forces = [force for force in forces_on(self.bodies[joint]) if not is_nought(self.skeleton.size(force[0]))]
        lines, idle = {force[0].source: resultant(force) for force in forces}, []
        for source, line in lines.items():
            if isinstance(source, Unknown) and source.inner and source in self.solver.pending:
                others = [other for key, other in lines.items() if key is not source]
                if not others or (not any(other.cross(others[0]) for other in others[1:]) and line.cross(others[0])):
                    idle.append(source)
        return idle, len(idle) == len(lines)

    def _free_body(self, joint: Point) -> FreeBody:
        body, symmetry = self.bodies[joint], self.work.symmetry
        if symmetry and symmetry.joints[joint] is joint:
            # On the axis, ΣX = 0 holds of itself, unless it has a reaction to give.
            sideways = Balance(body, "x")
            held = any(not unknown.inner for unknown in self.solver.unsolved(sideways))
            upward = Paired(body, "y", symmetry=symmetry)
            return FreeBody(body, [sideways, upward] if held else [upward], tuple)
        return FreeBody(body, [Balance(body, "x"), Balance(body, "y")], partial(self._across, body))

    def _across(self, body: Body) -> Iterator[Balance]:
        for bar in self.skeleton.structure.meeting[body.points[0]]:
            if bar in self.work.slopes:
                yield Across(body, "across", bar=bar, slopes=self.work.slopes, given=self.work.rec.given)

    @cached_property
    def in_order(self) -> list[FreeBody]:
        """From left to right; of a symmetric truss, only as far as its axis."""
        sample, symmetry = self.work.rec.given.sample, self.work.symmetry
        places = {joint: joint.at.x.at(sample) for joint in self.free}
        joints = [joint for joint in places if not symmetry or places[joint] <= places[symmetry.joints[joint]]]
        return [self.free[joint] for joint in sorted(joints, key=places.__getitem__)]

    def next_moves(self) -> list[Move]:
        """A joint that ΣX and ΣY finish; else one that resolving across a bar finishes; else any that gives a force."""
        pending = self.solver.pending
        left = {free: [unknown for unknown in free.unknowns if unknown in pending] for free in self.in_order}
        with_bars = [free for free, unknowns in left.items() if any(unknown.inner for unknown in unknowns)]
        ripe = [free for free in with_bars if len(left[free]) <= 2]
        for free in ripe:
            if len(moves := moves_at(free, free.plain, pending)) == len(left[free]):
                return moves
        finished = [moves for free in ripe if len(moves := moves_at(free, free.balances, pending)) == len(left[free])]
        if finished:
            return min(finished, key=lambda moves: sum(effort(move.free, move.balance) for move in moves))
        others = (free for free in (*with_bars, *left) if left[free])
        return next((moves for free in others if (moves := moves_at(free, free.balances, pending))), [])

    def solve(self, planned: Sequence[Move]) -> None:
        """These equations of one joint."""
        work, moves = self.work, self.work.begin(planned)
        if not moves:
            return
        body, balances, found = moves[0].free.body, [move.balance for move in moves], [move.unknown for move in moves]
        for balance in balances:
            work.solve([balance])
        self.spent[body.points[0]] += len(moves)
        if self.solver.brief:
            return
        if not self._introduced:
            self._introduced = True
            work.rec.if_needed((_JOINTS, work.rec.method)).remark("truss.joints")
        phrase = Phrase(
            "truss.joint",
            joint=body.points[0],
            unknowns=[unknown.symbol for unknown in found],
            across=[balance.bar for balance in balances if isinstance(balance, Across)],
            pairs=self._pairs(balances),
        )
        work.record(phrase, found, balances, self._figure(body, balances, found), [(_JOINTS, work.rec.method)])

    def _pairs(self, balances: Sequence[Balance]) -> list[Phrase]:
        pairs = (pair for balance in balances if isinstance(balance, Paired) for pair in balance.pairs)
        return [
            Phrase("label.equals", left=image.symbol, right=first.symbol)
            for first, image in pairs
            if self.skeleton.values[first]
        ]

    def _figure(self, body: Body, balances: Sequence[Balance], found: Sequence[Unknown] = ()) -> Figure:
        normals = [(each.normal, Phrase("truss.normal", bar=each.bar)) for each in balances if isinstance(each, Across)]
        drawn = [Balance(body, "y") if isinstance(each, Paired) else each for each in balances]
        return Figure([FreeJoint(body.points[0], self.work.forces(body, drawn, found), normals)], beside=True)

    def record_check(self) -> None:
        """The joint whose unused equations test the most forces."""
        options = [spare for free in self.in_order if (spare := self._spare(free))]
        if not options:
            return
        spare = max(reversed(options), key=lambda balances: sum(map(self.work.terms_in, balances)))
        body = spare[0].body
        rec = self.work.resting_on(self.work.rec.checking(*functions_of("N", self.skeleton.structure.bars)), spare)
        phrase = Phrase("truss.check", joint=body.points[0], several=len(spare) > 1)
        rec.step("check", phrase, map(self.solver.check_line, spare), figure=self._figure(body, spare))

    def _spare(self, free: FreeBody) -> list[Balance]:
        """Equations that are no repetition of a used one, and have more than one term."""
        count = len(free.plain) - self.spent[free.body.points[0]]
        if count <= 0:
            return []
        unused = [balance for balance in free.plain if balance not in self.solver.used and self.work.terms_in(balance)]
        return [balance for balance in unused if isinstance(balance.formula(self.skeleton), Sum)][:count]
