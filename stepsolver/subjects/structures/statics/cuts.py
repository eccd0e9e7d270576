"""The method of sections for beams: N, Q and M at a cut, each from its own equilibrium equation."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S, Vector
from stepsolver.model.units import FORCE, MOMENT
from stepsolver.steps.formula import (
    Formula,
    Integral,
    Known,
    Term,
    add,
    is_nought,
    num,
    offset,
    termwise,
    times,
)
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import worked
from stepsolver.subjects.structures.loads import LineLoad
from stepsolver.subjects.structures.question import asks_for_statics
from stepsolver.subjects.structures.statics.actions import Action, Piece, Unknown, sample_sign
from stepsolver.subjects.structures.statics.angles import Slope, is_slanted
from stepsolver.subjects.structures.statics.coordinates import Coordinate
from stepsolver.subjects.structures.statics.equilibrium import force_sum, moment_sum
from stepsolver.subjects.structures.statics.skeleton import Item, Skeleton, without_pairs
from stepsolver.subjects.structures.topics import REACTIONS_FOUND
from stepsolver.working.terms import signed, stated

_CARRY_AT_SUPPORT, _CARRY_ANYWHERE = 6, 9  # terms behind a point, past which they are gathered into one force


class Cut(NamedTuple):
    N: Formula
    Q: Formula
    M: Formula


@dataclass(frozen=True)
class RunningLoadTerm:
    """What a term stands for: the `shape` part of a line load that runs up to the cut, in a force or a moment."""

    piece: Piece
    shape: str
    reach: Exact  # from where the load starts to the cut, in the interval's coordinate
    moment: bool


class _LoadPart(NamedTuple):
    """One part of a running load. Its force is size·force, and its moment about the cut size·moment."""

    shape: str
    size: Formula
    force: Formula
    moment: Formula
    reach: Exact


def is_converted(load: LineLoad, interval: Interval) -> bool:
    """Whether it is a uniform weight along a slope."""
    return is_slanted(interval) and not (load.projected or load.direction.x or S in load.intensity.symbols)


class Cuts:
    """Walks the skeleton's trees. On a long structure it carries on from a hinge or a support, so lines stay short."""

    def __init__(self, skeleton: Skeleton, carry_on: bool = True) -> None:
        self.skeleton, self.rec, self.carry_on = skeleton, skeleton.rec, carry_on
        self._behind: dict[End, tuple[Item, ...]] = {}
        self._weights: dict[End, int] = {}
        self.gathered: set[End] = set()

    def _feeding(self, end: End) -> list[End]:
        """The far ends of the other intervals at this point."""
        if end in self.skeleton.cuts:
            return []
        return [other.far for other in self.skeleton.joined(end.point) if other != end]

    def _upstream(self, end: End, known: dict[End, int] | dict[End, tuple[Item, ...]]) -> list[End]:
        """`end` and what it depends on, furthest first; a loop, since a long beam would exhaust recursion."""
        if end in known:
            return []
        order = [end]
        for each in order:
            order += [feeding for feeding in self._feeding(each) if feeding not in known]
        return order[::-1]

    def _local(self, end: End) -> list[Action]:
        """The non-zero actions at an end's own point."""
        skeleton = self.skeleton
        actions: list[Action] = []
        if end not in skeleton.cuts:
            actions += skeleton.at_point[end.point]
        for other in self._feeding(end):
            actions += skeleton.at_end.get(other.far, ())
        return [a for a in (*actions, *skeleton.at_end.get(end, ())) if not is_nought(skeleton.size(a))]

    def weight(self, end: End) -> int:
        """How many terms stand behind an end."""
        structure = self.skeleton.structure
        for each in self._upstream(end, self._weights):
            count = len({action.source for action in self._local(each) if action.axis != "x" or not structure.level})
            for feeding in self._feeding(each):
                ended = set(structure.line_loads[feeding.interval]) - set(structure.line_loads[each.interval])
                count += self._weights[feeding] + sum(1 + (S in load.intensity.symbols) for load in ended)
            self._weights[each] = count
        return self._weights[end]

    @cached_property
    def root(self) -> Point | None:
        """The support of a cantilever that is worked from its tip, which needs no reactions.

        That is a bent one; a straight one whose reactions are not asked for; or one left by releasing the redundants.
        """
        skeleton, structure = self.skeleton, self.skeleton.structure
        held = {each.point for each in structure.restraints if skeleton.of_constraint[each] not in skeleton.given}
        if len(held) != 1 or structure.bars or len(structure.points) != len(structure.intervals) + 1:
            return None
        if skeleton.given:
            from_the_tip = any(each.symbol in skeleton.values[each].symbols for each in skeleton.given)
        else:
            from_the_tip = not (structure.level and asks_for_statics(self.rec.problem))
        return held.pop() if from_the_tip else None

    def simpler_side(self, interval: Interval) -> End:
        """The end of the interval with fewer terms behind it; the start, if both have many."""
        start, end = (End(interval, point) for point in interval.ends)
        if self.root:
            return end if any(each.point is self.root for each in self._upstream(start, {})) else start
        if self.weight(end) < min(self.weight(start), _CARRY_AT_SUPPORT + 1):
            return end
        return start

    def behind(self, end: End) -> tuple[Item, ...]:
        """All that acts on the point's side of an end."""
        for each in self._upstream(end, self._behind):
            items: list[Item] = []
            for feeding in self._feeding(each):
                items += self._crossed(feeding)
            self._behind[each] = without_pairs([*items, *self._local(each)])
            if self._is_long(each):
                self.gather(each)
        return self._behind[end]

    def _is_long(self, end: End) -> bool:
        count = sum(isinstance(item, Piece) or item.axis != "x" for item in self._behind[end])
        if not self.carry_on or end in self.skeleton.cuts:
            return False
        if end in self.skeleton.structure.hinged:
            return count > 2
        if end.point in self.skeleton.structure.support_at:
            return count > _CARRY_AT_SUPPORT
        return count > _CARRY_ANYWHERE

    def _crossed(self, entry: End) -> list[Item]:
        """What is behind `entry`, and the line loads of its interval."""
        items = list(self._behind[entry])
        for load in self.skeleton.structure.line_loads[entry.interval]:
            running = self._running(items, Piece(load, entry.point, entry.point))
            extended = running._replace(end=entry.far.point)
            if running in items:
                items[items.index(running)] = extended
            else:
                items.append(extended)
        return items

    @staticmethod
    def _running(items: list[Item], fresh: Piece) -> Piece:
        return next((i for i in items if isinstance(i, Piece) and i.load is fresh.load and i.end is fresh.end), fresh)

    def gather(self, end: End) -> None:
        """Replace all that is behind an end by one force and couple there, and show the sums."""
        if end in self.gathered or end in self.skeleton.cuts:
            return
        self.gathered.add(end)
        skeleton = self.skeleton
        actions = skeleton.resolver.expanded(self.behind(end))
        sums = {axis: force_sum(skeleton, actions, axis) for axis in "xy"}
        # The couple is counted as the bending moment that it is, so that its name has one meaning.
        sums["turn"] = termwise(moment_sum(skeleton, actions, end.point.at), end.sign)
        lines, carried = [], []
        for axis, formula in sums.items():
            if is_nought(formula) or (axis == "turn" and not formula.value):
                continue
            symbol = skeleton.end_symbol(end, axis)
            sense, dimension = {"x": ("right", FORCE), "y": ("up", FORCE), "turn": (None, MOMENT)}[axis]
            self.rec.let(symbol, formula.value)
            lines.append(worked(symbol, formula, dimension=dimension, sense=sense, defines=symbol))
            if formula.value:
                size = times(-end.sign if axis == "turn" else 1, Known(symbol, formula.value))
                carried.append(Action(end.point.at, axis, size, None))
        self._behind[end] = tuple(carried)
        if not lines:
            return
        if end in skeleton.structure.hinged:
            self.rec.if_needed(REACTIONS_FOUND).step(
                "hinge_force", Phrase("statics.hinge_force", point=end.point, onto=end.interval), lines
            )
        else:
            self.rec.if_needed().step("carry_on", Phrase("statics.carry_on", point=end.point, onto=end.interval), lines)

    def part(self, entry: End) -> list[Interval]:
        """The intervals behind `entry`, as far back as a point where the forces were gathered."""
        ends = [entry]
        for end in ends:
            if end not in self.gathered:
                ends += self._feeding(end)
        return [end.interval for end in ends[1:]]

    def running(self, entry: End) -> list[Piece]:
        """Each line load of the interval, from where it starts on this side up to `entry`."""
        items, loads = list(self.behind(entry)), self.skeleton.structure.line_loads[entry.interval]
        return [self._running(items, Piece(load, entry.point, entry.point)) for load in loads]

    def unknowns_behind(self, entry: End, quantity: str) -> list[sp.Symbol]:
        """Those that the quantity rests on, also where they were found to be zero and so are in no line."""
        skeleton, intervals = self.skeleton, self.part(entry)
        ends = [entry, *(End(interval, point) for interval in intervals for point in interval.ends)]
        actions = [action for end in ends for action in skeleton.at_end.get(end, ())]
        actions += [action for end in ends if end not in skeleton.cuts for action in skeleton.at_point[end.point]]
        if skeleton.structure.level:
            actions = [action for action in actions if (action.axis == "x") == (quantity == "N")]
        sources = (action.source for action in actions)
        return [each.symbol for each in sources if isinstance(each, Unknown) and each not in skeleton.given]

    def cut(self, entry: End, coordinate: Coordinate) -> Cut:
        """The internal forces from the equilibrium of the part behind `entry`.

        With t the tangent and n its left-hand normal, N = -ΣF·t, Q = ΣF·n and M = ΣM, clockwise about the cut.
        All three change sign where the interval is entered from its end.
        """
        skeleton, interval = self.skeleton, entry.interval
        running = self.running(entry)
        actions = skeleton.resolver.expanded(item for item in self.behind(entry) if item not in running)
        place = interval.position(coordinate.distance())
        sums = [[force_sum(skeleton, actions, axis)] for axis in "xy"]
        moments = [moment_sum(skeleton, actions, place, lambda arm: self._arm(arm, coordinate))]
        for piece in running:
            for shape, size, force, moment, reach in self._spread(piece, entry, coordinate):
                share = piece.load.share * coordinate.stretch
                turning = interval.away_from(entry.point).cross(piece.load.direction) * coordinate.stretch
                for axis, part in enumerate(piece.load.direction):
                    if part:
                        term = times(self._per_unit(size, share * part, interval, piece.load), force)
                        sums[axis].append(Term(term, RunningLoadTerm(piece, shape, reach, moment=False)))
                if turning:
                    term = times(self._per_unit(size, share * turning, interval, piece.load), moment)
                    moments.append(Term(term, RunningLoadTerm(piece, shape, reach, moment=True)))
        totals = [add(terms) for terms in sums]
        return Cut(
            self._projected(totals, interval.tangent.times(-entry.sign), interval, across=False),
            self._projected(totals, interval.tangent.left.times(entry.sign), interval, across=True),
            termwise(add(moments), entry.sign),
        )

    def _projected(self, totals: list[Formula], onto: Vector, interval: Interval, across: bool) -> Formula:
        """The component of (ΣX, ΣY) along `onto`, written with sin α and cos α on a slanted member."""
        if not (onto.x and onto.y):
            total = totals[0] if onto.x else totals[1]
            sign = 1 if onto.x + onto.y == 1 else -1
            return termwise(total, sign)
        slope = Slope(interval, self.rec.given)
        sine, cosine = slope.sine, slope.cosine
        factors = (sine, cosine) if across else (cosine, sine)
        pairs = zip(totals, onto, factors, strict=True)
        return add([times(total, part / factor.value, factor) for total, part, factor in pairs][::-1])

    def _per_unit(self, size: Formula, factor: Exact, interval: Interval, load: LineLoad) -> Formula:
        """An intensity per unit of x, with the factor in terms of the slope unless a line of its own works it out."""
        if is_converted(load, interval) and not self.rec.problem.symbolic:
            return signed(size.value * factor, self.rec.given)
        if is_slanted(interval):
            return Slope(interval, self.rec.given).scaled(size, factor)
        return times(size, signed(factor, self.rec.given))

    def _arm(self, arm: Exact, coordinate: Coordinate) -> Formula:
        """An arm as a positive length, such as x - 3, (x - 4)·tan α or 3 + x·tan α."""
        x, given, interval = coordinate.symbol, self.rec.given, coordinate.interval
        constant, *rest = coefficients(arm, x) or [arm]
        if not rest:
            return stated(arm, given)
        middle = (coordinate.at_start + coordinate.at_end) / 2
        root, slope = -constant / rest[0], signed(rest[0], given)
        if is_slanted(interval) and rest[0].rational not in (1, -1):
            tangent = Slope(interval, given).tangent
            if (sign := (rest[0] / tangent.value).rational) in (1, -1):
                slope = times(int(sign), tangent)
            level_with_force = interval.position(coordinate.distance(root))
            if all(point.at != level_with_force for point in self.skeleton.structure.points):
                way = sample_sign(arm.subs({x: middle}), given)
                return times(way, add([constant * way, times(way, x, slope)]))
        if (middle - root).at(given.sample) > 0:
            return times(offset(x, root), slope)
        return times(num(root) - x, -slope)

    def _spread(self, piece: Piece, entry: End, coordinate: Coordinate) -> list[_LoadPart]:
        """The parts of a load that runs a length a up to the cut.

        A rectangle q gives q·a and q·a²/2, a triangle of slope k gives k·a²/2 and k·a³/6,
        and any other load ∫ q dξ and ∫ (x - ξ)·q dξ.
        """
        load, x = piece.load, coordinate.symbol
        begins = coordinate.of_distance(piece.start.at.minus(entry.interval.start.at).dot(entry.interval.tangent))
        rising = coordinate.forward == (entry.sign > 0)
        reach = offset(x, begins) if rising else num(begins) - x
        along = entry.interval.away_from(entry.point).dot(load.tangent) * coordinate.stretch
        intensity = load.intensity.subs({S: load.distance_to(piece.start.at) + along * exact(S)})
        powers = coefficients(intensity, S)
        if powers is not None and len(powers) <= 2:
            factors = (("rectangle", reach, reach**2 / 2), ("triangle", reach**2 / 2, reach**3 / 6))
            return [
                _LoadPart(shape, signed(size, self.rec.given), force, moment, reach.value)
                for size, (shape, force, moment) in zip(powers, factors, strict=False)
                if size
            ]
        xi = self.rec.names("xi")
        if rising:
            distance, low, high, arm = exact(xi) - begins, num(begins), num(x), num(x) - xi
        else:
            distance, low, high, arm = begins - exact(xi), num(x), num(begins), num(xi) - x
        at_xi = num(intensity.subs({S: distance}))
        force, moment = Integral(at_xi, xi, low, high), Integral(times(arm, at_xi), xi, low, high)
        return [_LoadPart("curve", num(1), force, moment, reach.value)]
