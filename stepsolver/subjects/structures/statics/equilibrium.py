"""Equilibrium equations of free bodies, chosen as a person chooses them: one unknown at a time."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from stepsolver.algebra.exact import ZERO, Exact, total
from stepsolver.algebra.linear import SingularError, independent, solve_linear
from stepsolver.model.geometry import Point, Vector
from stepsolver.model.units import LENGTH
from stepsolver.steps.formula import Formula, Term, add, in_unknowns, is_nought, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.statics.actions import Action, Unknown
from stepsolver.subjects.structures.statics.skeleton import Body, Skeleton
from stepsolver.working.terms import signed

_LONGEST_CHECK = 16


@dataclass(frozen=True)
class Contribution:
    """What a term stands for: an action, and the point that its moment is taken about."""

    action: Action
    pivot: Vector | None = None


def arm_of(action: Action, pivot: Vector) -> Exact:
    """The clockwise moment about `pivot` of one unit of the action."""
    if action.axis == "turn":
        return ZERO - 1
    return pivot.x - action.at.x if action.axis == "y" else action.at.y - pivot.y


def force_sum(skeleton: Skeleton, actions: Iterable[Action], axis: str) -> Formula:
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
        if twins[1:] and action.source and not total(twin.size.value * arm_of(twin, pivot) for twin in twins):
            continue  # an inclined force whose line passes through the pivot
        lever = written(arm) if written else signed(arm, skeleton.rec.given)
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
        weights: dict[Unknown, Exact] = {}
        for item in self.body.items:
            if isinstance(item, Action) and isinstance(item.source, Unknown) and (self.pivot or item.axis == self.axis):
                weight = item.size.value * arm_of(item, self.pivot.at) if self.pivot else item.size.value
                weights[item.source] = weights.get(item.source, ZERO) + weight
        return {unknown: weight for unknown, weight in weights.items() if weight}

    def formula(self, skeleton: Skeleton) -> Formula:
        actions = skeleton.resolver.expanded(self.body.items)
        return moment_sum(skeleton, actions, self.pivot.at) if self.pivot else force_sum(skeleton, actions, self.axis)

    def label(self, skeleton: Skeleton) -> Phrase:
        return Phrase("label.balance_sum", **self.facts(skeleton))

    def facts(self, skeleton: Skeleton) -> dict[str, object]:
        body, pivot = self.body, self.pivot
        reached = sorted({*body.points, *(p for i in body.intervals for p in i.ends)}, key=skeleton.rank.__getitem__)
        side = ("L" if reached[-1] is body.hinge else "R") if body.hinge and skeleton.structure.chain else None
        place = None if not pivot or pivot.name else [Quantity(part, LENGTH) for part in pivot.at]
        return {
            "axis": self.axis,
            "pivot": pivot if not pivot or pivot.name else replace(pivot, name="O"),
            "place": place,
            "part": None
            if body.whole
            else reached[:: len(reached) - 1]
            if skeleton.structure.chain and reached[1:]
            else reached
            if len(reached) < 6
            else reached[:: len(reached) - 1],
            "hinge": body.hinge is not None,
            "released": body.hinge not in skeleton.structure.hinges and bool(skeleton.structure.beams),
            "side": side,
        }


def balances_of(body: Body) -> list[Balance]:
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
            part = Vector(item.size.value, ZERO) if item.axis == "x" else Vector(ZERO, item.size.value)
            lines[item.source] = item.at, part.plus(lines[item.source][1]) if item.source in lines else part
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
        skeleton = self.skeleton
        unknowns = sorted({u for balance in balances for u in self.unsolved(balance)}, key=self.pending.__getitem__)
        formulas = [balance.formula(skeleton) for balance in balances]
        values = solve_linear([formula.value for formula in formulas], [unknown.symbol for unknown in unknowns])
        lines = [
            equation(f, 0, lead=Phrase("label.vanishes", label=b.label(skeleton)))
            for f, b in zip(formulas, balances, strict=True)
        ]
        for place, unknown in enumerate(unknowns):
            value = values[unknown.symbol]
            self.assign(unknown, value)
            result = in_unknowns(value, self.open)
            link = "and" if place else "then"
            lines.append(
                equation(
                    unknown.symbol,
                    result,
                    dimension=unknown.dimension if skeleton.mark in ("", "0") else None,
                    sense=unknown.sense,
                    link=link,
                    defines=unknown.symbol,
                )
            )
        if len(unknowns) == 1 and formulas[0].value == num(unknowns[0].symbol).value:
            lines = [replace(lines[1], lead=lines[0].lead, link="row")]
        self.used += balances
        if self.brief:
            self.lines += lines if any(values.values()) else []
        elif not introduce:
            self.lines += lines
        elif len(unknowns) == 1:
            self.rec.step(
                "equilibrium",
                Phrase("statics.balance", unknown=unknowns[0].symbol, **balances[0].facts(skeleton)),
                lines,
            )
        else:
            self.rec.step("equilibrium", Phrase("statics.together", unknowns=[u.symbol for u in unknowns]), lines)

    def assign(self, unknown: Unknown, value: Exact) -> None:
        del self.pending[unknown]
        self.skeleton.values[unknown] = value
        self.rec.let(unknown.symbol, value)

    def take_lines(self) -> list[Equation]:
        lines, self.lines = self.lines, []
        return lines

    def unused(self, body: Body) -> Balance | None:
        """The unused equation of this body that tests the most of what was found."""
        used = {(balance.axis, balance.pivot) for balance in self.used if balance.body is body}
        points = (
            [*body.points, *(interval.end for interval in body.intervals)]
            if len(body.points) > 1 or body.intervals
            else []
        )
        options = [Balance(body, "y"), Balance(body, "x"), *(Balance(body, "turn", p) for p in points[:-9:-1])]
        options = [balance for balance in options if (balance.axis, balance.pivot) not in used]

        def tested(balance: Balance) -> float:
            count = sum(bool(self.skeleton.values[unknown]) for unknown in balance.weights)
            return count + (0.5 if count and balance.axis == "y" else 0)

        best = max(options, key=tested, default=None)
        return best if best and tested(best) else None

    def check_line(self, balance: Balance) -> Equation:
        return equation(balance.label(self.skeleton), balance.formula(self.skeleton), 0, check="equilibrium")

    def record_check(self) -> None:
        """An equation that was not used; on a long beam one for each part, to keep the lines short."""
        whole, parts = self.skeleton.whole, self.skeleton.parts
        by_parts = len(whole.items) > _LONGEST_CHECK and self.skeleton.structure.level and len(parts) > 1
        chosen = [balance for body in (parts if by_parts else [whole]) if (balance := self.unused(body))]
        if chosen:
            self.rec.step("check", Phrase("statics.check", by_parts=by_parts), map(self.check_line, chosen))
