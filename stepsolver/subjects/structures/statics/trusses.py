"""Trusses: zero-force members, the method of joints and the method of sections."""

from __future__ import annotations

import random
from collections import deque
from collections.abc import Collection, Sequence

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.algebra.linear import SingularError
from stepsolver.model.geometry import Interval, Point, Vector
from stepsolver.model.units import FORCE, LENGTH
from stepsolver.steps.formula import Radical, is_nought, num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.subjects.structures.statics.actions import Action, Unknown, sample_sign
from stepsolver.subjects.structures.statics.equilibrium import Balance, Equilibrium, balances_of, meeting_points
from stepsolver.subjects.structures.statics.free_bodies import arrows_of, loads_of
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.skeleton import Body, Skeleton
from stepsolver.working.labels import named, slope

_MOST_PICTURES = 8


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    if indeterminacy.structure.beams:
        return "it is for trusses"
    return None


def record_geometry(solver: Equilibrium) -> None:
    """The lengths and direction cosines that the equations will use, once for bars of the same shape."""
    given, shapes = solver.rec.given, dict[tuple[Exact, ...], list[Interval]]()
    for bar in solver.skeleton.structure.bars:
        if bar.tangent.x and bar.tangent.y:
            cosine, sine = (part * sample_sign(part, given) for part in bar.tangent)
            shapes.setdefault((bar.length, cosine, sine), []).append(bar)
    lines = []
    for (length, cosine, sine), bars in shapes.items():
        hypotenuse = Radical(num(cosine * length) ** 2 + num(sine * length) ** 2)
        lead = Phrase("truss.bars", bars=bars[:6], more=len(bars) > 6)
        lines.append(equation(named(solver.rec.names("l")), hypotenuse, length, dimension=LENGTH, lead=lead))
        lines.append(equation(slope("cos", bars[0], given), cosine, link="and"))
        lines.append(equation(slope("sin", bars[0], given), sine, link="and"))
    if lines:
        solver.rec.step("geometry", Phrase("truss.geometry"), lines)


def solve_reactions(solver: Equilibrium) -> None:
    """From the whole truss, and from the two halves of a three-hinged one. Any left over come with the joints."""
    skeleton = solver.skeleton
    balances = balances_of(skeleton.whole)
    solver.solve_singly(balances)
    solver.solve_singly(meeting_points(skeleton.whole, solver.pending, skeleton.structure.points))
    if any(not unknown.inner for unknown in solver.pending):
        halves = [half for point in skeleton.structure.points for half in _halves(skeleton, point)]
        balances += [Balance(half, "turn", half.hinge) for half in halves if len(half.points) > 1]
        while any(not unknown.inner for unknown in solver.pending) and len(balances) > len(balances_of(skeleton.whole)):
            try:
                solver.solve(solver.fewest_together(balances))
            except SingularError:
                break  # the joints give the rest


def _reach(structure: Structure, start: Point, cut: Collection[Interval]) -> list[Point]:
    """The joints still connected to `start` once these bars are cut."""
    reached, seen = [start], {start}
    for point in reached:
        fresh = [
            bar.other(point) for bar in structure.meeting[point] if bar not in cut and bar.other(point) not in seen
        ]
        seen.update(fresh)
        reached += fresh
    return reached


def _halves(skeleton: Skeleton, joint: Point) -> list[Body]:
    """The parts into which the truss falls without this joint; none if it holds together."""
    structure = skeleton.structure
    cut = structure.meeting[joint]
    sides = dict.fromkeys(frozenset(_reach(structure, bar.other(joint), cut)) for bar in cut)
    return [skeleton.body(sorted(side, key=skeleton.rank.__getitem__), hinge=joint) for side in sides if len(sides) > 1]


def zero_force_members(solver: Equilibrium) -> None:
    """A bar is idle if all else at one of its joints acts along one other line."""
    skeleton = solver.skeleton
    waiting = deque(skeleton.structure.points)
    while waiting:
        joint = waiting.popleft()
        lines: dict[object, Vector] = {}
        for action in skeleton.at_point[joint]:
            if not is_nought(skeleton.size(action)):
                lines[action.source] = action.vector.plus(lines.get(action.source, Vector(ZERO, ZERO)))
        idle = []
        for source, line in lines.items():
            others = [other for key, other in lines.items() if key is not source]
            alone = not others or (line.cross(others[0]) and not any(other.cross(others[0]) for other in others))
            if isinstance(source, Unknown) and source.inner and source in solver.pending and alone:
                idle.append(source)
        for unknown in idle:
            solver.assign(unknown, ZERO)
            if isinstance(unknown.constraint, Interval):
                waiting += unknown.constraint.ends
        if idle and not solver.brief:
            found = [
                equation(unknown.symbol, 0, dimension=FORCE, link="and", defines=unknown.symbol) for unknown in idle
            ]
            solver.rec.step("zero_force", Phrase("truss.zero_force", joint=joint, both=len(idle) == len(lines)), found)


def _picture(skeleton: Skeleton, body: Body) -> Sketch:
    """The body, with the forces of its cut bars pulling on it."""
    structure, inside = skeleton.structure, set(body.points)
    kept = [bar for bar in structure.bars if bar.start in inside and bar.end in inside]
    items = [item for item in body.items if isinstance(item, Action)]
    return Sketch(
        structure, loads_of(items), arrows_of(skeleton, items), supports=False, intervals=kept, joints=body.points
    )


def _solve_joint(solver: Equilibrium, body: Body) -> bool:
    """ΣX = 0 and ΣY = 0 at a joint with one or two unknowns. False if they cannot be found there."""
    balances = balances_of(body)
    left = {unknown for balance in balances for unknown in solver.unsolved(balance)}
    if not 0 < len(left) <= 2:
        return False
    solver.solve_singly(balances, introduce=False)
    if all(unknown in solver.pending for unknown in left):
        first, second = ([balance.weights.get(unknown, ZERO) for unknown in left] for balance in balances)
        if not Vector(*first).cross(Vector(*second)):
            return False
        solver.solve(balances, introduce=False)
    if not solver.brief:
        unknowns = [unknown.symbol for unknown in solver.skeleton.unknowns if unknown in left]
        solver.rec.step(
            "equilibrium", Phrase("truss.joint", joint=body.points[0], unknowns=unknowns), solver.take_lines()
        )
    return True


def by_joints(solver: Equilibrium, wanted: Sequence[Interval] = ()) -> None:
    """Joint after joint, each with two unknowns at most. Where none is left, a section opens the way."""
    skeleton, structure = solver.skeleton, solver.skeleton.structure
    zero_force_members(solver)
    joints = {body.points[0]: body for body in skeleton.parts}
    if not solver.brief:
        pictures = [_picture(skeleton, body) for body in list(joints.values())[: 2 * _MOST_PICTURES]]
        solver.rec.step("figure", Phrase("truss.joints"), figure=Figure(pictures, Phrase("truss.joints_caption")))
    waiting = deque(structure.points)
    while solver.pending:
        while waiting:
            joint = waiting.popleft()
            if _solve_joint(solver, joints[joint]):
                waiting += (bar.other(joint) for bar in structure.meeting[joint])
        if solver.pending and not _Sections(solver).solve_any(structure.bars):
            solver.solve(solver.fewest_together([balance for body in joints.values() for balance in balances_of(body)]))
        waiting += structure.points


def by_sections(solver: Equilibrium, wanted: Sequence[Interval]) -> None:
    """Cuts through three bars, the wanted ones first; a joint where no cut serves."""
    skeleton, sections = solver.skeleton, _Sections(solver)
    bars = list(dict.fromkeys([*wanted, *skeleton.structure.bars]))
    while solver.pending:
        if not sections.solve_any(bars) and not any(_solve_joint(solver, body) for body in skeleton.parts):
            solver.solve(solver.fewest_together([balance for body in skeleton.parts for balance in balances_of(body)]))


class _Sections:
    """Ritter's method: a bar's force from ΣM about the point where the other cut bars meet, or from ΣY or ΣX."""

    def __init__(self, solver: Equilibrium) -> None:
        self.solver, self.skeleton = solver, solver.skeleton
        self.labels = _loop_labels(self.skeleton.structure)
        self.by_label: dict[int, list[Interval]] = {}
        for bar, label in self.labels.items():
            self.by_label.setdefault(label, []).append(bar)
        self.count = 0
        self.hopeless: set[Interval] = set()

    def _cuts(self, bar: Interval) -> list[tuple[Interval, ...]]:
        """Sets of two or three bars, this one among them, that part the truss."""
        pairs = [(bar, other) for other in self.by_label[self.labels[bar]] if other is not bar]
        order = {each: place for place, each in enumerate(self.labels)}
        triples = [
            (bar, second, third)
            for second in self.labels
            for third in self.by_label.get(self.labels[bar] ^ self.labels[second], ())
            if bar not in (second, third) and order[second] < order[third]
        ]
        return [*triples, *pairs]

    def solve_any(self, bars: Sequence[Interval]) -> bool:
        """Find the force in the first of these bars that a section gives. False if there is none."""
        skeleton, solver, structure = self.skeleton, self.solver, self.skeleton.structure
        for bar in bars:
            if skeleton.of_constraint[bar] not in solver.pending or bar in self.hopeless:
                continue
            options = []
            for cut in self._cuts(bar):
                sides = [_reach(structure, point, cut) for point in bar.ends]
                if min(map(len, sides)) > 1 and bar.end not in sides[0]:
                    options += [(skeleton.body(sorted(side, key=skeleton.rank.__getitem__)), cut) for side in sides]
            if not options:
                self.hopeless.add(bar)
            for body, cut in sorted(options, key=lambda option: (len(option[0].items), len(option[0].points))):
                if self._solve(body, cut, skeleton.of_constraint[bar]):
                    return True
        return False

    def _solve(self, body: Body, cut: tuple[Interval, ...], wanted: Unknown) -> bool:
        skeleton, solver = self.skeleton, self.solver
        unknowns = [skeleton.of_constraint[bar] for bar in cut]
        balances = [*meeting_points(body, unknowns, skeleton.structure.points), Balance(body, "y"), Balance(body, "x")]
        if not any(solver.unsolved(balance) == [wanted] for balance in balances):
            return False
        solver.solve_singly(balances, introduce=False)
        self.count += 1
        if not solver.brief:
            figure = None
            if self.count <= _MOST_PICTURES:
                figure = Figure([_picture(skeleton, body)])
            meetings = [
                b.facts(skeleton)["place"] for b in solver.used if b.body is body and b.pivot and not b.pivot.name
            ]
            phrase = Phrase("truss.section", bars=cut, part=body.points, meetings=meetings)
            solver.rec.step("equilibrium", phrase, solver.take_lines(), figure=figure)
        return True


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


def record_joint_check(solver: Equilibrium) -> None:
    """The equations of the joints that were not needed."""
    used = {(balance.body, balance.axis) for balance in solver.used}
    spare = [
        balance
        for body in reversed(solver.skeleton.parts)
        for balance in balances_of(body)
        if (body, balance.axis) not in used and sum(bool(solver.skeleton.values[u]) for u in balance.weights) > 1
    ]
    if spare:
        solver.rec.step("check", Phrase("truss.check"), map(solver.check_line, spare[:3]))
