"""Ritter's method of sections: a bar's force from ΣM about the point where the other cut bars meet, or from ΣY."""

from __future__ import annotations

import random
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import partial
from itertools import combinations
from string import ascii_lowercase

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval, Point
from stepsolver.model.units import LENGTH
from stepsolver.steps.formula import Explicit, Formula, Known, Sum, add, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.step import worked
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.actions import sample_sign
from stepsolver.subjects.structures.statics.equilibrium import Balance
from stepsolver.subjects.structures.statics.skeleton import Body
from stepsolver.subjects.structures.statics.truss_balances import Across, Moments
from stepsolver.subjects.structures.statics.truss_geometry import legs, magnitude
from stepsolver.subjects.structures.statics.truss_pictures import Arm, CutPart, SectionLine
from stepsolver.subjects.structures.statics.truss_routes import FreeBody, Move, moves_at
from stepsolver.subjects.structures.statics.truss_work import TrussWork
from stepsolver.working.labels import named
from stepsolver.working.terms import signed

Cut = tuple[Interval, ...]


def reach(structure: Structure, start: Point, cut: Collection[Interval]) -> list[Point]:
    """The joints still connected to `start` once these bars are cut."""
    reached, seen = [start], {start}
    for point in reached:
        fresh = [
            bar.other(point) for bar in structure.meeting[point] if bar not in cut and bar.other(point) not in seen
        ]
        seen.update(fresh)
        reached += fresh
    return reached


class Sections:
    def __init__(self, work: TrussWork) -> None:
        self.work, self.solver, self.skeleton = work, work.solver, work.skeleton
        self.structure = self.skeleton.structure
        self.labels = _loop_labels(self.structure)
        self.order = {bar: place for place, bar in enumerate(self.labels)}
        self.by_label: dict[int, list[Interval]] = {}
        for bar, label in self.labels.items():
            self.by_label.setdefault(label, []).append(bar)
        self._parts: dict[Cut, list[FreeBody]] = {}
        self._names: dict[Cut, str] = {}
        self._arms = 0
        taken = {point.name for point in self.structure.points}
        self._centre_name = next((name for name in "OKPRSTUVWZ" if name not in taken), "O'")

    def _cuts(self, bar: Interval) -> list[Cut]:
        """Sets of two or three bars, this one among them, that part the truss."""
        pairs = [{bar, other} for other in self.by_label[self.labels[bar]] if other is not bar]
        triples = [
            {bar, second, third}
            for second in self.labels
            for third in self.by_label.get(self.labels[bar] ^ self.labels[second], ())
            if bar not in (second, third) and self.order[second] < self.order[third]
        ]
        return [tuple(sorted(cut, key=self.order.__getitem__)) for cut in (*triples, *pairs)]

    def parts_through(self, bar: Interval) -> list[FreeBody]:
        """The parts of more than one joint that a section through this bar frees, the simplest first."""
        parts = []
        for cut in self._cuts(bar):
            if cut not in self._parts:
                sides = [reach(self.structure, point, cut) for point in bar.ends]
                parted = all((each.start in sides[0]) != (each.end in sides[0]) for each in cut)
                self._parts[cut] = []
                if parted and min(map(len, sides)) > 1:
                    self._parts[cut] = [self._part(side, cut) for side in sides]
            parts += self._parts[cut]
        return sorted(parts, key=lambda free: (len(free.body.items), len(free.body.points)))

    def _part(self, joints: Iterable[Point], cut: Cut) -> FreeBody:
        body = self.skeleton.body(sorted(joints, key=self.skeleton.rank.__getitem__))
        return FreeBody(body, [Balance(body, "y"), Balance(body, "x")], partial(self._leaving_out, body, cut), cut)

    def _leaving_out(self, body: Body, cut: Cut) -> Iterator[Balance]:
        """For each two cut bars, ΣM about the point where they meet; or ΣF across them if they are parallel."""
        slopes, joints = self.work.slopes, {point.at: point for point in self.structure.points}
        mark = ""
        for first, second in combinations(cut, 2):
            if crossing := first.tangent.cross(second.tangent):
                place = first.position(second.start.at.minus(first.start.at).cross(second.tangent) / crossing)
                centre = next((point for at, point in joints.items() if at == place), None)
                if centre is None:
                    centre, mark = Point(self._centre_name + mark, place), mark + "'"
                yield Moments(body, "turn", centre, slopes=slopes)
            elif first in slopes:
                yield Across(body, "across", bar=first, slopes=slopes, given=self.work.rec.given)
        if len(cut) == 2:
            yield from (Moments(body, "turn", point, slopes=slopes) for bar in cut for point in bar.ends)

    def next_moves(self, bars: Iterable[Interval]) -> list[Move]:
        """All that the simplest section gives which cuts the first of these bars that a section can give."""
        pending = self.solver.pending
        for bar in bars:
            if (unknown := self.skeleton.of_constraint[bar]) in pending:
                for free in self.parts_through(bar):
                    moves = moves_at(free, free.balances, pending)
                    if any(move.unknown is unknown for move in moves):
                        return moves
        return []

    def solve(self, planned: Sequence[Move], checked: bool = False) -> None:
        """These equations of one part."""
        work, moves = self.work, self.work.begin(planned)
        if not moves:
            return
        free, balances, found = moves[0].free, [move.balance for move in moves], [move.unknown for move in moves]
        arms, reasons = [], []
        for move in moves:
            balance, bar = move.balance, move.unknown.constraint
            reasons.append(self._reason(move))
            if isinstance(balance, Moments) and not self.solver.brief:
                self._locate(balance, free.cut)
                if isinstance(bar, Interval) and bar in work.slopes:
                    label = self._derive_arm(balance, bar)
                    arms.append(Arm(balance.centre, bar, balance.landmark(self.skeleton, bar), label))
            work.solve([balance])
        name = self._names.setdefault(free.cut, _section_name(len(self._names)))
        centres = [balance.centre for balance in balances if isinstance(balance, Moments)]
        forces = work.forces(free.body, balances, found)
        panels = [
            SectionLine(self.structure, free.cut, Phrase("truss.letter", letter=name), centres),
            CutPart(self.structure, free.body.points, forces, centres, arms),
        ]
        phrase = Phrase("truss.section", letter=name, bars=free.cut, part=free.body.points, reasons=reasons)
        work.record(phrase, found, balances, Figure(panels))
        if checked:
            self._record_check(free, balances)

    def _reason(self, move: Move) -> Phrase:
        """Why the equation holds only one unknown."""
        balance, of = move.balance, self.skeleton.of_constraint
        absent = [bar for bar in move.free.cut if of[bar] not in balance.weights]
        place = None
        if balance.pivot and balance.pivot not in self.structure.meeting and not _level_and_inclined(absent):
            place = [Quantity(part, LENGTH) for part in balance.pivot.at]
        facts = {"axis": balance.axis, "pivot": balance.pivot, "place": place}
        return Phrase("truss.reason", unknown=move.unknown.symbol, absent=absent, **facts)

    def _locate(self, balance: Moments, cut: Cut) -> None:
        """An inclined chord comes down to a level one at e = h·run/rise from its joint."""
        centre, given = balance.centre, self.work.rec.given
        chords = _level_and_inclined([bar for bar in cut if self.skeleton.of_constraint[bar] not in balance.weights])
        if centre in self.structure.meeting or not chords:
            return
        joint = next(point for point in chords[1].ends if point in balance.body.points)
        offset, (run, rise) = centre.at.minus(joint.at), legs(chords[1], given)
        distance = times(magnitude(offset.y, given), Explicit(run)) / Explicit(rise)
        lead = Phrase("truss.horizontally", first=centre, second=joint, bar=chords[1])
        lines = [worked(self._distance(joint, distance.value), distance, dimension=LENGTH, lead=lead)]
        level = (point for point in self.structure.points if point.at.y == centre.at.y and point.at.x != joint.at.x)
        for point in (each for each in level if each in balance.body.points or any(each in bar.ends for bar in cut)):
            way = sample_sign(-offset.x, given)
            summed = add([distance.value, signed((point.at.x - joint.at.x) * way, given)])
            lines.append(worked(self._distance(point, summed.value), summed, dimension=LENGTH, link="fit"))
        self.solver.lines += lines

    def _distance(self, point: Point, value: Exact) -> Phrase:
        return named(self.work.rec.names("e", point.name)).standing_for(value)

    def _derive_arm(self, balance: Moments, bar: Interval) -> Formula:
        self._arms += 1
        rec, working = self.work.rec, balance.lever_arm(self.skeleton, bar)
        symbol = rec.names("r", self._arms)
        rec.let(symbol, working.value)
        balance.arms[bar] = Known(symbol, working.value)
        lead = Phrase("truss.arm", bar=bar, centre=balance.centre)
        rule = balance.lever_arm(self.skeleton, bar, in_letters=True)
        self.solver.lines.append(worked(symbol, rule, working, dimension=LENGTH, lead=lead, defines=symbol))
        return num(symbol)

    def _record_check(self, free: FreeBody, used: Sequence[Balance]) -> None:
        """An unused sum of forces on the part, where it tests just what the page has found."""
        work, solver = self.work, self.solver
        known = [balance for balance in free.plain if balance not in used and not solver.unsolved(balance)]
        spare = [
            balance
            for balance in known
            if work.unsaid.keys().isdisjoint(balance.weights) and isinstance(balance.formula(self.skeleton), Sum)
        ]
        if spare:
            best = max(spare, key=lambda balance: sum(unknown.inner for unknown in balance.weights))
            rec = work.rec.checking(*(unknown.symbol for unknown in best.weights.keys() - self.skeleton.given))
            work.resting_on(rec, [best]).step("check", Phrase("truss.section_check"), [solver.check_line(best)])


def _level_and_inclined(bars: Sequence[Interval]) -> tuple[Interval, Interval] | None:
    level = [bar for bar in bars if not bar.tangent.y]
    inclined = [bar for bar in bars if bar.tangent.x and bar.tangent.y]
    if level and inclined:
        return level[0], inclined[0]
    return None


def _section_name(number: int) -> str:
    """a to z, then aa, bb and so on."""
    rounds, place = divmod(number, len(ascii_lowercase))
    return ascii_lowercase[place] * (rounds + 1)


def _loop_labels(structure: Structure) -> dict[Interval, int]:
    """Labels whose exclusive or is zero for just those sets of bars that cross every loop an even number of times."""
    chance, labels = random.Random(0), dict.fromkeys(structure.bars, 0)
    arrived: dict[Point, Interval | None] = {structure.points[0]: None}
    order = [structure.points[0]]
    for point in order:
        for bar in structure.meeting[point]:
            if bar.other(point) not in arrived:
                arrived[bar.other(point)] = bar
                order.append(bar.other(point))
    tree = set(arrived.values())
    labels |= {bar: chance.getrandbits(64) for bar in structure.bars if bar not in tree}
    for point in reversed(order):
        if (stem := arrived[point]) is not None:
            for bar in structure.meeting[point]:
                if bar is not stem:
                    labels[stem] ^= labels[bar]
    return labels
