"""Equilibrium equations of free bodies, chosen as a person chooses them: one unknown at a time."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ZERO, Exact, total
from stepsolver.algebra.linear import SingularError, independent, linear_form, solve_linear
from stepsolver.model.geometry import Point, Vector
from stepsolver.model.units import LENGTH
from stepsolver.steps.formula import Formula, Known, Lettered, Sum, Term, add, in_unknowns, is_nought, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.statics.actions import Action, Unknown, sample_sign
from stepsolver.subjects.structures.statics.free_bodies import hinge_side
from stepsolver.subjects.structures.statics.skeleton import Body, Skeleton
from stepsolver.working.elimination import substitution
from stepsolver.working.terms import signed, stated

_LONGEST_CHECK = 16
# Passing a point from left to right, each internal force jumps by the sum along this axis, times this sign.
JUMPS = {"Q": ("y", 1), "M": ("turn", -1), "N": ("x", -1)}


@dataclass(frozen=True)
class Contribution:
    """What a term stands for: an action, and the point that its moment is taken about."""

    action: Action
    pivot: Vector | None = None


def arm_of(action: Action, pivot: Vector) -> Exact:
    """The clockwise moment about `pivot` of one unit of the action."""
    if action.axis == "turn":
        return ZERO - 1
    if action.axis == "y":
        return pivot.x - action.at.x
    return action.at.y - pivot.y


def force_sum(skeleton: Skeleton, actions: Iterable[Action], axis: str) -> Formula:
    """ΣX or ΣY of the actions, or with `axis` "turn" the sum of their counter-clockwise couples."""
    sizes = ((skeleton.size(action), action) for action in actions if action.axis == axis)
    return add(Term(size, Contribution(action)) for size, action in sizes if not is_nought(size))


def moment_sum(
    skeleton: Skeleton, actions: Sequence[Action], pivot: Vector, written: Callable[[Exact], Formula] | None = None
) -> Formula:
    """Clockwise moments, each as force times arm. `written` says how to write an arm that varies."""
    terms = []
    for place, action in enumerate(actions):
        arm, size = arm_of(action, pivot), skeleton.size(action)
        if not arm or is_nought(size):
            continue
        twins = [a for a in actions[max(place - 1, 0) : place + 2] if a.source is action.source and a.at is action.at]
        if len(twins) > 1 and action.source and not total(twin.size.value * arm_of(twin, pivot) for twin in twins):
            continue  # an inclined force whose line passes through the pivot
        if action.axis == "turn":
            lever = signed(arm, skeleton.rec.given)
        elif written:
            lever = written(arm)
        else:
            lever = stated(arm, skeleton.rec.given)
            if action.size is size and size.value.rational in (1, -1):
                size = stated(size.value, skeleton.rec.given)
        terms.append(Term(times(size, lever), Contribution(action, pivot)))
    return add(terms)


@dataclass(frozen=True, eq=False)
class Balance:
    """ΣX, ΣY or, with a `pivot`, ΣM for one body. A pivot with no name is where two lines of action meet."""

    body: Body
    axis: str
    pivot: Point | None = None

    @cached_property
    def weights(self) -> dict[Unknown, Exact]:
        """The coefficient of each unknown in this equation."""
        weights: dict[Unknown, Exact] = {}
        for item in self.body.items:
            if isinstance(item, Action) and isinstance(item.source, Unknown) and (self.pivot or item.axis == self.axis):
                weight = item.size.value
                if self.pivot:
                    weight = weight * arm_of(item, self.pivot.at)
                weights[item.source] = weights.get(item.source, ZERO) + weight
        return {unknown: weight for unknown, weight in weights.items() if weight}

    def formula(self, skeleton: Skeleton) -> Formula:
        actions = skeleton.resolver.expanded(self.body.items)
        if self.pivot:
            return moment_sum(skeleton, actions, self.pivot.at)
        return force_sum(skeleton, actions, self.axis)

    def label(self, skeleton: Skeleton) -> Phrase:
        return Phrase("label.balance_sum", **self.facts(skeleton))

    def facts(self, skeleton: Skeleton) -> dict[str, object]:
        """What the page needs to say which equation this is, and of which part."""
        body, pivot = self.body, self.pivot
        reached = sorted({*body.points, *(p for i in body.intervals for p in i.ends)}, key=skeleton.rank.__getitem__)
        side = place = None
        if body.hinge and skeleton.structure.chain:
            side = "L" if reached[-1] is body.hinge else "R"
        if pivot and not pivot.name:
            place = [Quantity(part, LENGTH) for part in pivot.at]
            pivot = replace(pivot, name="O")
        return {
            "axis": self.axis,
            "pivot": pivot,
            "place": place,
            "part": _naming_points(skeleton, body, reached),
            "hinge": body.hinge is not None,
            "released": body.hinge not in skeleton.structure.hinges and bool(skeleton.structure.beams),
            "side": side,
        }


def _naming_points(skeleton: Skeleton, body: Body, reached: list[Point]) -> list[Point] | None:
    """The points by which a part is called: its first and last on a beam or where there are many, or else all."""
    if body.whole:
        return None
    if (skeleton.structure.chain and len(reached) > 1) or len(reached) >= 6:
        return [reached[0], reached[-1]]
    return reached


def balances_of(body: Body) -> list[Balance]:
    """ΣX, ΣY, and ΣM about each point where an unknown acts. One side of a hinge has only ΣM about the hinge."""
    if body.hinge is not None:
        return [Balance(body, "turn", body.hinge)]
    forces = [Balance(body, "x"), Balance(body, "y")]
    if len(body.points) == 1 and not body.intervals:
        return forces
    points = [*body.points, *(point for interval in body.intervals for point in interval.ends)]
    held = {item.at for item in body.items if isinstance(item, Action) and isinstance(item.source, Unknown)}
    return [*forces, *(Balance(body, "turn", point) for point in dict.fromkeys(points) if point.at in held)]


def meeting_points(body: Body, pending: Collection[Unknown], points: Iterable[Point]) -> list[Balance]:
    """Moments about the points where the lines of two unknown forces cross."""
    lines: dict[Unknown, tuple[Vector, Vector]] = {}
    for item in body.items:
        if (
            isinstance(item, Action)
            and isinstance(item.source, Unknown)
            and item.source in pending
            and item.axis != "turn"
        ):
            direction = item.vector
            if item.source in lines:
                direction = direction.plus(lines[item.source][1])
            lines[item.source] = item.at, direction
    if body.hinge or len(lines) > 4 or (len(body.points) == 1 and not body.intervals):
        return []
    named = {point.at: point for point in points}
    crossings = (
        first.plus(along.times(second.minus(first).cross(other) / along.cross(other)))
        for (first, along), (second, other) in combinations(lines.values(), 2)
        if along.cross(other)
    )
    return [Balance(body, "turn", named.get(place) or Point("", place)) for place in dict.fromkeys(crossings)]


class Equilibrium:
    """Finds a skeleton's unknowns, and records the equations that gave them. `brief` gathers them in one step."""

    def __init__(self, skeleton: Skeleton, brief: bool = False) -> None:
        self.skeleton, self.rec, self.brief = skeleton, skeleton.rec, brief
        self.pending = {
            unknown: place for place, unknown in enumerate(skeleton.unknowns) if unknown not in skeleton.given
        }
        self.used: list[Balance] = []
        self.lines: list[Equation] = []
        self._introduced: Body | None = None
        self.names_first = not brief  # where the figure shows known forces by name, in their assumed senses
        self.draw_parts: Callable[[], None] | None = None  # called before the first equation of a part
        # Redundants that are still symbols, so that results can be written in terms of them.
        self.open = [
            u.symbol for u in skeleton.unknowns if u in skeleton.given and u.symbol in skeleton.values[u].symbols
        ]
        for unknown in skeleton.given:
            if unknown.symbol not in self.open:
                self.rec.let(unknown.symbol, skeleton.values[unknown])

    def unsolved(self, balance: Balance) -> list[Unknown]:
        return [unknown for unknown in balance.weights if unknown in self.pending]

    def solve_singly(self, balances: Sequence[Balance], introduce: bool = True) -> bool:
        """Use every equation that has, or comes to have, one unknown. False if there is none."""
        progress = False
        while ready := [(balance, left[0]) for balance in balances if len(left := self.unsolved(balance)) == 1]:
            self.solve([min(ready, key=self._effort)[0]], introduce)
            progress = True
        return progress

    def _effort(self, entry: tuple[Balance, Unknown]) -> tuple[int, ...]:
        balance, unknown = entry
        # An equation free of earlier results does not carry an earlier slip on.
        earlier = sum(
            other is not unknown and bool(self.skeleton.values[other])
            for other in balance.weights.keys() - self.skeleton.given - self.pending.keys()
        )
        return (
            bool(earlier),
            not balance.body.whole,
            self.pending[unknown],
            len(balance.body.items),
            balance.pivot is not None,
        )

    def solve_all(self, bodies: Sequence[Body]) -> None:
        """Find every unknown: singly where possible, then by moments about meeting points, and last together."""
        balances = [balance for body in bodies for balance in balances_of(body)]
        while self.pending:
            if self.solve_singly(balances):
                continue
            crossing = [
                b for body in bodies for b in meeting_points(body, self.pending, self.skeleton.structure.points)
            ]
            if not self.solve_singly(crossing):
                self.solve(self.fewest_together(balances))

    def fewest_together(self, balances: Sequence[Balance]) -> list[Balance]:
        """The smallest set of equations that closes on its own unknowns."""
        live = sorted(
            ((balance, frozenset(left)) for balance in balances if (left := self.unsolved(balance))),
            key=lambda entry: (len(entry[1]), not entry[0].body.whole, len(entry[0].body.items)),
        )
        groups = [unknowns for _, unknowns in live if len(unknowns) <= 4]
        groups += [first | second for first, second in combinations(groups[:30], 2) if first & second]
        for group in (*sorted(dict.fromkeys(groups), key=len), frozenset(self.pending)):
            inside = [balance for balance, unknowns in live if unknowns <= group]
            rows = [{unknown: balance.weights[unknown] for unknown in self.unsolved(balance)} for balance in inside]
            chosen = [balance for balance, needed in zip(inside, independent(rows), strict=True) if needed]
            if len(chosen) == len(group):
                return chosen
        raise SingularError("the equilibrium equations do not determine the unknowns")

    def solve(self, balances: Sequence[Balance], introduce: bool = True) -> None:
        """Solve these equations for as many unknowns, and record the working."""
        skeleton = self.skeleton
        unknowns = sorted({u for balance in balances for u in self.unsolved(balance)}, key=self.pending.__getitem__)
        formulas = [balance.formula(skeleton) for balance in balances]
        values = solve_linear([formula.value for formula in formulas], [unknown.symbol for unknown in unknowns])
        lines = [
            equation(formula, 0, lead=Phrase("label.vanishes", label=balance.label(skeleton)))
            for formula, balance in zip(formulas, balances, strict=True)
        ]
        link = "then"
        if len(unknowns) > 1:
            normal_forms = [_collected(stated, unknowns, number) for number, stated in enumerate(lines, 1)]
            lines = [line for pair in zip(lines, normal_forms, strict=True) for line in pair]
            lines += substitution(normal_forms, [unknown.symbol for unknown in unknowns])
            link = "hence"
        elif self.names_first:
            lines = _with_names_first(
                lines[0], self.rec.given, always=not (skeleton.structure.beams or balances[0].body.whole)
            )
        for unknown in unknowns:
            symbol, dimension = unknown.symbol, skeleton.shown_dimension(unknown.dimension)
            self.assign(unknown, values[symbol])
            result = in_unknowns(values[symbol], self.open)
            lines.append(equation(symbol, result, dimension=dimension, sense=unknown.sense, link=link, defines=symbol))
            link = "and"
        alone = sum(not node.parts and bool(node.value) for node in formulas[0].walk()) == 1
        if len(unknowns) == 1 and alone and formulas[0].value == num(unknowns[0].symbol).value:
            lines = [replace(lines[-1], lead=lines[0].lead, link="row")]
        self.used += balances
        if self.brief:
            if any(values.values()):
                self.lines += lines
        elif not introduce:
            self.lines += lines
        else:
            self._record(balances, unknowns, lines)

    def _record(self, balances: Sequence[Balance], unknowns: Sequence[Unknown], lines: list[Equation]) -> None:
        """Words stand only where the body changes. One side of a hinge is drawn beside its equation."""
        skeleton, first = self.skeleton, balances[0]
        if self.draw_parts and not all(balance.body.whole for balance in balances):
            self.draw_parts()
            self.draw_parts = None
        facts = first.facts(skeleton)
        phrase: Phrase | None = Phrase("statics.balance", unknown=unknowns[0].symbol, **facts)
        if len(unknowns) > 1:
            parts = [balance.facts(skeleton)["part"] for balance in balances]
            phrase = Phrase(
                "statics.together", unknowns=[unknown.symbol for unknown in unknowns], parts=parts if any(parts) else []
            )
        elif first.body is self._introduced and not facts["place"]:
            phrase = None
        self._introduced = first.body if len(unknowns) == 1 else None
        figure = None
        sides = [balance.body for balance in balances if balance.body.hinge and skeleton.structure.beams]
        if sides and sides[0].intervals and not skeleton.opened:
            figure = Figure([hinge_side(skeleton, sides[0])], beside=True)
        used = (unknown.symbol for balance in balances for unknown in balance.weights if unknown not in skeleton.given)
        self.rec.resting_on(*used).step("equilibrium", phrase, lines, figure=figure)

    def assign(self, unknown: Unknown, value: Exact) -> None:
        del self.pending[unknown]
        self.skeleton.values[unknown] = value
        self.rec.let(unknown.symbol, value)

    def take_lines(self) -> list[Equation]:
        """Hand over the equations gathered so far, and start afresh."""
        lines, self.lines = self.lines, []
        return lines

    def unused(self, body: Body) -> Balance | None:
        """The unused equation of this body that tests the most of what was found."""
        used = {(balance.axis, balance.pivot) for balance in self.used if balance.body is body}
        options = [Balance(body, "y"), Balance(body, "x")]
        if len(body.points) > 1 or body.intervals:
            points = [*body.points, *(interval.end for interval in body.intervals)]
            options += [Balance(body, "turn", point) for point in reversed(points[-8:])]
        options = [balance for balance in options if (balance.axis, balance.pivot) not in used]

        def tested(balance: Balance) -> float:
            count = sum(bool(self.skeleton.values[unknown]) for unknown in balance.weights)
            if count and balance.axis == "y":
                return count + 0.5  # ΣY wins a tie
            return count

        best = max(options, key=tested, default=None)
        if best and tested(best):
            return best
        return None

    def check_line(self, balance: Balance) -> Equation:
        return equation(balance.label(self.skeleton), balance.formula(self.skeleton), 0, check="equilibrium")

    def record_check(self) -> None:
        """An equation that was not used; on a long beam one for each part, to keep the lines short."""
        whole, parts = self.skeleton.whole, self.skeleton.parts
        by_parts = len(whole.items) > _LONGEST_CHECK and self.skeleton.structure.level and len(parts) > 1
        bodies = parts if by_parts else [whole]
        chosen = [balance for body in bodies if (balance := self.unused(body))]
        if chosen:
            lines = [self.check_line(balance) for balance in chosen]
            # With one term a side, the check only repeats a result.
            telling = any(isinstance(side, Sum) and len(side.parts) > 2 for line in lines for side in line.formulas)
            rec = self.rec if telling else self.rec.in_full()
            rec.step("check", Phrase("statics.check", by_parts=by_parts), lines)


def _with_names_first(stated: Equation, given: Assumptions, always: bool) -> list[Equation]:
    """The figure shows a force in its assumed sense, so a negative one cannot go in without its name.

    Nor can a sine, as a bare number.
    """
    formula = stated.formulas[0]
    known = (node.value for node in formula.walk() if isinstance(node, Known))
    sloping = any(isinstance(node, Lettered) for node in formula.walk())
    if not (sloping or any(always or sample_sign(value, given) < 0 for value in known)):
        return [stated]
    return [equation(formula.named(), 0, lead=stated.lead), replace(stated, lead=None, link="then")]


def _collected(stated: Equation, unknowns: Sequence[Unknown], number: int) -> Equation:
    """The unknowns on the left and the rest on the right, ready for elimination."""
    residual, symbols = stated.formulas[0].value, [unknown.symbol for unknown in unknowns]
    _, rest = linear_form(residual, symbols)
    left = in_unknowns(residual - rest, symbols, merged=False)
    return equation(left, -rest, link="then", note=Phrase("conditions.number", number=number))
