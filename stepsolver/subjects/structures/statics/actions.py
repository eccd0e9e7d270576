"""Forces and couples on a free body, resolved along the axes, and the resultants of line loads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import Point, S, Vector, X
from stepsolver.model.units import FORCE, LENGTH, MOMENT, Dimension
from stepsolver.steps.formula import HALF, Formula, Integral, Known, Trig, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation, worked
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load
from stepsolver.subjects.structures.statics.angles import of_angle, round_angle
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.working.conditions import Sought
from stepsolver.working.terms import signed, size_of, stated


@dataclass(frozen=True, eq=False)
class Unknown:
    """A reaction, a bar force, or a force in a cut. `inner` ones act in pairs."""

    symbol: sp.Symbol
    dimension: Dimension
    sense: str | None
    point: Point
    constraint: Constraint | None = None
    inner: bool = False

    @property
    def as_redundant(self) -> Sought:
        return Sought(self.dimension, "redundant", self.sense)


@dataclass(frozen=True, eq=False)
class Action:
    """A force along x or y, or a counter-clockwise couple (`axis` "turn").

    For an unknown, `size` is the factor that multiplies it.
    """

    at: Vector
    axis: str
    size: Formula
    source: Load | Unknown | None
    resultant: Resultant | None = None

    @property
    def vector(self) -> Vector:
        """A force's size, along its axis."""
        if self.axis == "x":
            return Vector(self.size.value, ZERO)
        return Vector(ZERO, self.size.value)


class Piece(NamedTuple):
    """The stretch of a line load between two points."""

    load: LineLoad
    start: Point
    end: Point


@dataclass(frozen=True, eq=False)
class Resultant:
    """The force W = ∫ q ds that replaces one part of a line load, acting at that part's centroid."""

    piece: Piece
    shape: str  # "rectangle", "triangle", "curve", or "couple" for a curve whose areas cancel
    symbol: sp.Symbol
    size: Formula
    at: Vector
    working: tuple[Equation, ...] = ()


def sample_sign(value: Exact, given: Assumptions) -> int:
    """1 if the value is positive for the sample data, and otherwise -1. A dummy load counts as positive."""
    if value.at(dict.fromkeys(value.symbols, 1.0) | given.sample) > 0:
        return 1
    return -1


def components(
    at: Vector,
    size: Formula,
    direction: Vector,
    source: Load | Unknown,
    given: Assumptions,
    resultant: Resultant | None = None,
) -> list[Action]:
    """F_x = F·cos α and F_y = F·sin α, for a force along `direction`. A zero component is left out."""
    parts = zip("xy", direction, strict=True)
    return [Action(at, axis, times(size, signed(part, given)), source, resultant) for axis, part in parts if part]


def inclined_reaction(unknown: Unknown, direction: Vector, given: Assumptions) -> list[Action]:
    """R·sin β and R·cos β, where β is the tilt from the vertical: the slope of the roller's track."""
    angle = round_angle(direction, given)
    if angle is None:
        return components(unknown.point.at, num(1), direction, unknown, given)
    actions = []
    for axis, part, function in zip("xy", direction, ("sin", "cos"), strict=True):
        factor = of_angle(function, 90 - angle, num(size_of(part, given)))
        actions.append(Action(unknown.point.at, axis, times(sample_sign(part, given), factor), unknown))
    return actions


class Resolver:
    """Replaces loads by actions, and states each replacement on the page before its first use."""

    def __init__(self, rec: Recorder) -> None:
        self.rec = rec
        self._resultants: dict[Piece, list[Resultant]] = {}
        self._stated: set[Resultant] = set()
        self._count = 0
        self._resolving = False

    def point_load(self, load: Force | Couple) -> list[Action]:
        """A couple, or a force along the axes. An inclined force is resolved on the page: F·cos α and F·sin α."""
        if isinstance(load, Couple):
            return [Action(load.point.at, "turn", times(load.turn, load.size), load)]
        if not (load.direction.x and load.direction.y):
            return components(load.point.at, num(load.size), load.direction, load, self.rec.given)
        actions, lines = list[Action](), list[Equation]()
        for axis, part, function in (("x", load.direction.x, "cos"), ("y", load.direction.y, "sin")):
            sign = sample_sign(part, self.rec.given)
            factor = _direction_cosine(load, function, part * sign)
            if factor.value != part * sign:
                sign = -sign
            sense = {("x", 1): "right", ("x", -1): "left", ("y", 1): "up", ("y", -1): "down"}[axis, sign]
            label = Phrase("label.component", point=load.point, axis=axis)
            link = "and" if lines else "row"
            lines.append(worked(label, times(load.size, factor), dimension=FORCE, sense=sense, link=link))
            actions.append(Action(load.point.at, axis, times(sign, lines[-1].result), load))
        phrase = None if self._resolving else Phrase("statics.components", point=load.point)
        self._resolving = True
        self.rec.step("components", phrase, lines)
        return actions

    def line_load(self, piece: Piece, by_value: bool) -> Iterator[Action]:
        """The piece's resultants: written out as ½·q·l, or `by_value`."""
        if piece not in self._resultants:
            forward = _forward(piece)
            if forward not in self._resultants:
                if all(piece.load.direction) and not any(other.load is piece.load for other in self._resultants):
                    self.rec.remark(
                        "statics.slanted_load",
                        start=piece.load.start,
                        end=piece.load.end,
                        direction=list(map(num, piece.load.direction)),
                    )
                self._resultants[forward] = self._replace(forward)
            self._resultants[piece] = self._resultants[forward]
        for resultant in self._resultants[piece]:
            size = resultant.size
            if by_value or resultant.working:
                self._state(resultant)
                size = Known(resultant.symbol, size.value)
            if resultant.shape == "couple":
                yield Action(resultant.at, "turn", size, piece.load, resultant)
            else:
                yield from components(resultant.at, size, piece.load.direction, piece.load, self.rec.given, resultant)

    def expanded(self, items: Iterable[Action | Piece], by_value: bool = False) -> list[Action]:
        """The items as actions alone: each piece of a line load gives way to its resultants."""
        actions: list[Action] = []
        for item in items:
            if isinstance(item, Piece):
                actions += self.line_load(item, by_value)
            else:
                actions.append(item)
        return actions

    def _symbol(self) -> sp.Symbol:
        self._count += 1
        return self.rec.names("W", self._count)

    def _replace(self, piece: Piece) -> list[Resultant]:
        """A trapezium as a rectangle, q·l at mid-length, and a triangle, ½·Δq·l at l/3 from its high end."""
        load = piece.load
        low, high = load.distance_to(piece.start.at), load.distance_to(piece.end.at)
        powers = coefficients(load.intensity, S)
        if powers is None or len(powers) > 2:
            return self._integrate(piece, low, high)
        first, last = load.intensity.subs({S: low}), load.intensity.subs({S: high})
        chord, loaded = piece.end.at.minus(piece.start.at), (high - low) * load.share
        given, sample = self.rec.given, self.rec.given.sample
        rising = first == last or not first or bool(last and abs(last.at(sample)) > abs(first.at(sample)))
        base, extra = last, first - last
        if rising:
            base, extra = first, last - first
        shapes = (
            ("rectangle", times(stated(base, given), stated(loaded, given)), exact(1) / 2),
            ("triangle", times(HALF, stated(extra, given), stated(loaded, given)), exact(2 if rising else 1) / 3),
        )
        return [
            Resultant(piece, shape, self._symbol(), size, piece.start.at.plus(chord.times(share)))
            for shape, size, share in shapes
            if size.value
        ]

    def _integrate(self, piece: Piece, low: Exact, high: Exact) -> list[Resultant]:
        """A load given by a formula: W = ∫ q dx at x_W = ∫ x·q dx / W, or a couple if W = 0.

        On a level beam the variable is x, elsewhere the distance along the member.
        """
        load, symbol = piece.load, self._symbol()
        x, shift = S, ZERO
        if load.tangent.x == 1:
            x, shift = X, load.start.at.x
        intensity = load.intensity.subs({S: exact(x) - shift}) * load.share
        size = Integral(num(intensity), x, low + shift, high + shift)
        moment = Integral(times(x, intensity), x, low + shift, high + shift)
        total = worked(symbol, size, dimension=FORCE)
        if not size.value:
            turning = times(signed(load.tangent.cross(load.direction), self.rec.given), moment)
            symbol = self.rec.names("M", "W", self._count)
            lines = (equation(size, 0), worked(symbol, turning, dimension=MOMENT, sense="ccw", link="and"))
            if not turning.value:
                return []
            return [Resultant(piece, "couple", symbol, turning, piece.start.at, lines)]
        label = Phrase("label.place_of", x=x, name=symbol)
        centre = equation(label, times(num(1) / symbol, moment), moment.value / size.value, dimension=LENGTH)
        at = load.start.at.plus(load.tangent.times(centre.result - shift))
        return [Resultant(piece, "curve", symbol, size, at, (total, centre))]

    def _state(self, resultant: Resultant) -> None:
        if resultant in self._stated:
            return
        self._stated.add(resultant)
        piece = resultant.piece
        self.rec.let(resultant.symbol, resultant.size.value)
        axis, coordinate = "x", resultant.at.x
        if not piece.load.tangent.x:
            axis, coordinate = "y", resultant.at.y
        place = Phrase("statics.acts_at", axis=axis, place=Quantity(coordinate, LENGTH))
        lines = resultant.working or (worked(resultant.symbol, resultant.size, dimension=FORCE, note=place),)
        phrase = Phrase("statics.resultant", shape=resultant.shape, start=piece.start, end=piece.end)
        self.rec.if_needed(resultant.symbol).step("resultant", phrase, lines)


def _forward(piece: Piece) -> Piece:
    """The same stretch, with its ends in the order in which the load runs."""
    order = [piece.load.start]
    for interval in piece.load.intervals:
        if interval.tangent == piece.load.tangent:
            order.append(interval.end)
        else:
            order.append(interval.start)
    if order.index(piece.start) < order.index(piece.end):
        return piece
    return Piece(piece.load, piece.end, piece.start)


def _direction_cosine(load: Force, function: str, size: Exact) -> Formula:
    """cos α or sin α where the force was given by its angle, and otherwise the plain number."""
    if load.angle is None:
        return num(size)
    if load.angle.symbols:
        return _of_a_symbol(load.angle, function)
    return Trig(function, _acute(load.angle))


def _of_a_symbol(degrees: Exact, function: str) -> Formula:
    """By the angle itself, whatever right angles are added to it: |cos(270° - α)| is sin α."""
    added = degrees.subs(dict.fromkeys(degrees.symbols, ZERO))
    quarters = (added / 90).rational
    if quarters is None or quarters.denominator != 1:
        return Trig(function, degrees)
    angle = degrees - added
    if angle.at(dict.fromkeys(angle.symbols, 1.0)) < 0:
        angle = -angle
    if quarters.numerator % 2:
        function = {"sin": "cos", "cos": "sin"}[function]
    return Trig(function, angle)


def _acute(degrees: Exact) -> Exact:
    """The angle to the horizontal, which is how a force is resolved by hand."""
    number = degrees.rational
    if number is None:
        return degrees
    turned = degrees - 180 * (int(number.numerator) // (180 * int(number.denominator)))
    if float(turned) <= 90:
        return turned
    return 180 - turned
