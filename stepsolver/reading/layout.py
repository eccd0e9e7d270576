"""Reading `points` and `members`, and placing the new points that positions stand for."""

from __future__ import annotations

import re
import string
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cmp_to_key
from itertools import count, pairwise
from typing import NamedTuple

from stepsolver import limits
from stepsolver.algebra.assumptions import UndecidedError
from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import RIGHT, Interval, Point, Vector
from stepsolver.model.units import LENGTH
from stepsolver.reading.document import Fields, Node, suggestion
from stepsolver.reading.values import Values


class Member(NamedTuple):
    """A member as the file gives it. `node` is where it is written."""

    start: Node
    end: Node
    bar: bool
    node: Node


class Layout:
    """The points of a structure. Call `add` for every position, then `finish`; after that `point` finds them."""

    def __init__(self, fields: Fields, values: Values) -> None:
        self.values = values
        self.named: dict[str, Vector] = {}
        self.member_names: set[str] = set()  # at the head of an answer key these are no positions
        self._places: list[Vector] = []
        self._found: dict[str, Vector] = {}
        self._nodes: dict[Vector, Node] = {}
        self.points: dict[Vector, Point] = {}
        if "points" not in fields and "length" not in fields:
            fields.need("points", "{A: 0, B: 6}")
        for key, node in fields.pairs("points"):
            if not 0 < len(key.text) <= 40:
                raise key.error("A point's name is empty, or past the limit of 40 characters.", "Use a letter.")
            self.named[key.text] = self._vector(node)
            self._enter(self.named[key.text], key)
        if "length" in fields:
            self._add_ends(fields["length"])
        if len(self._places) < 2:
            raise fields.node.error("A structure needs two points at least.", "Write `points: {A: 0, B: 6}`.")
        self.straight = len({place.y for place in self._places}) == 1
        if self.straight:
            self._order()
        self.listed = list(self._places)

    def _vector(self, node: Node) -> Vector:
        if node.is_text and node.text.startswith("(") and re.search(r",\s|;", node.text):
            node = replace(node, content=[replace(node, content=part) for part in re.split(r",\s|;", node.text[1:-1])])
        parts = node.items
        if node.is_mapping:
            parts = [node.fields("x", "y").need(axis, "0") for axis in "xy"]
        if not 1 <= len(parts) <= 2:
            raise node.error("A position is x, or [x, y].", "Write decimals inside brackets with a point, not a comma.")
        x = self.values.value(parts[0], LENGTH)
        if len(parts) == 1:
            return Vector(x, ZERO)
        return Vector(x, self.values.value(parts[1], LENGTH))

    def _enter(self, place: Vector, node: Node) -> None:
        if place in self._nodes:
            raise node.error(
                f"Points {self._nodes[place].text} and {node.text} lie at the same place.", "Keep one of them."
            )
        if len(self._places) >= limits.POINTS:
            raise node.error(f"The structure is past the limit of {limits.POINTS} points.", "Solve it in parts.")
        self._places.append(place)
        self._nodes[place] = node

    def _add_ends(self, node: Node) -> None:
        """`length` puts points at x = 0 and x = L, with the listed ones between them."""
        if any(place.y for place in self._places):
            raise node.error(
                "`length` describes a straight beam along x.", "Remove it, and give every point in `points`."
            )
        length = self.values.positive(node, LENGTH)
        inner = list(self._places)
        self._places = list(dict.fromkeys([Vector(ZERO, ZERO), *inner, Vector(length, ZERO)]))
        for place in self._places:
            self._nodes.setdefault(place, node)
        for place in inner:
            self._keep_inside(place, self._nodes[place], ZERO, length)

    def _order(self) -> None:
        """The order of the list settles what the values leave open."""
        for first, second in pairwise(self._places):
            gap, node = second.x - first.x, self._nodes[second]
            if self.values.given.sign(gap) != -1:
                self.values.assume(
                    gap, node, f"Point {node.text} cannot lie right of the point before it.", "Check the order."
                )
        self._sort(self._places, self._nodes[self._places[-1]])

    def _sort(self, places: list[Vector], node: Node, along: Vector = RIGHT) -> None:
        def compare(first: Vector, second: Vector) -> int:
            sign = self.values.given.compare(first.dot(along), second.dot(along))
            if not sign:
                raise node.error("Two points lie at the same place.", "Keep one of them.")
            return sign

        try:
            places.sort(key=cmp_to_key(compare))
        except UndecidedError as error:
            raise node.error(error.cause, error.mend) from None

    def _keep_inside(self, place: Vector, node: Node, start: Exact, end: Exact) -> None:
        cause = f"The position {place.x} is outside the beam, which runs from {start} to {end}."
        for gap in (place.x - start, end - place.x):
            if gap:
                self.values.assume(gap, node, cause, "Move it onto the beam, or lengthen the beam.")

    def _by_name(self, text: str) -> Vector | None:
        """The point of this name. Another letter case will do, unless the text is a symbol."""
        if text in self.named:
            return self.named[text]
        alike = [name for name in self.named if name.lower() == text.lower()]
        is_symbol = any(symbol.name == text for symbol in self.values.lengths) or text in self.values.known
        if len(alike) == 1 and not is_symbol:
            return self.named[alike[0]]
        return None

    def is_position(self, text: str) -> bool:
        """False for what can only be meant as a point's name."""
        declared = {*self.values.lengths, *self.values.given.symbols, *self.values.given.values, *self.values.bound}
        return not re.fullmatch(r"[A-Z]\w?'*|[^\W\d]{4,}", text) or any(text == symbol.name for symbol in declared)

    def add(self, node: Node) -> Vector:
        """Note the place that a name or a position stands for."""
        key = repr(node.plain())
        if key not in self._found:
            if node.is_text and (named := self._by_name(node.text)):
                self._found[key] = named
            else:
                self._found[key] = self._new(node)
        return self._found[key]

    def add_place(self, place: Vector, node: Node) -> None:
        """Note a place that was worked out, such as the kink of a load."""
        if place not in self._nodes:
            self._enter(place, node)

    def add_stretch(self, start: Node, end: Node) -> None:
        """`from` is taken to lie left of `to`, where nothing else says which does."""
        gap = self.add(end).x - self.add(start).x
        if self.straight and self.values.given.sign(gap) is None:
            self.values.assume(gap, end, "The load ends before it starts.", "Exchange `from` and `to`.")

    def _new(self, node: Node) -> Vector:
        if node.is_text and not self.is_position(node.text):
            mend = "Name the points in `points`, or give a position."
            if self.named:
                mend = suggestion(node.text, self.named)
            raise node.error(f"There is no point {node.text}.", mend)
        place = self._vector(node)
        if self.straight and node.is_text:
            place = Vector(place.x, self.listed[0].y)
        elif node.is_text:
            place = self._above(place.x, node)
        if place not in self._nodes:
            if self.straight and place.y == self.listed[0].y:
                self._keep_inside(place, node, self.listed[0].x, self.listed[-1].x)
            self._enter(place, node)
        return place

    def _above(self, x: Exact, node: Node) -> Vector:
        """The one place with this x on a slanted or broken beam."""
        sign = self.values.given.sign
        places = {
            first.plus(second.minus(first).times((x - first.x) / (second.x - first.x)))
            for first, second in pairwise(self.listed)
            if first.x != second.x and sign((x - first.x) * (second.x - x)) in (0, 1)
        }
        mend = "Give the position as [x, y], or name a point there."
        if not places:
            raise node.error(f"x = {x} is outside the structure.", mend)
        if len(places) > 1:
            raise node.error(f"x = {x} fits more than one place.", mend)
        return places.pop()

    def finish(self) -> None:
        """Make a point of every place, and give a free letter to each that has no name."""
        if self.straight:
            self._sort(self._places, self._nodes[self._places[-1]])
        names = {place: name for name, place in self.named.items()}
        free = (name for name in _letters() if name not in self.named)
        self.points = {place: Point(names.get(place) or next(free), place) for place in self._places}

    def point(self, node: Node) -> Point:
        """The point that a name or a position stands for."""
        return self.points[self.add(node)]

    def ends(self, node: Node) -> tuple[Node, Node]:
        """The two ends of a span written `A-B`, `AB` or `[A, B]`."""
        if node.is_list and len(node.items) == 2:
            return node.items[0], node.items[1]
        text = node.text
        cuts = [(text[: dash.start()], text[dash.end() :]) for dash in re.finditer(r"\s*[-–—−‑]\s*|\s+to\s+", text)]
        glued = [(text[:place], text[place:]) for place in range(1, len(text))]
        named = [pair for pair in cuts + glued if all(self._by_name(part) for part in pair)]
        if not named and (len(cuts) != 1 or not all(cuts[0])):
            raise node.error(f"'{text}' names no two points.", "Write it like A-B, or [A, B].")
        first, second = (named or cuts)[0]
        return replace(node, content=first), replace(node, content=second)

    def intervals(self, members: Iterable[Member] | None) -> list[list[Interval]]:
        """For each member, its intervals between neighbouring points."""
        if members is None:
            chain = self._places if self.straight else self.listed
            spans = [(start, end, False, self._nodes[end]) for start, end in pairwise(chain)]
        else:
            spans = [(self.add(start), self.add(end), bar, node) for start, end, bar, node in members]
        built: dict[frozenset[Point], Interval] = {}
        runs: list[list[Interval]] = []
        joints = {place for span in spans for place in span[:2]}
        for start, end, bar, node in spans:
            if start == end:
                raise node.error("The member starts and ends at the same point.", "Join two different points.")
            if self.straight and self.values.given.sign(end.x - start.x) == -1:
                start, end = end, start
            length, tangent = self._measure(start, end, built.values(), node)
            if bar or (members is None and self.straight):
                stops = [start, end]
            else:
                stops = self._passed(start, end, tangent, joints, node)
            run = []
            for first, second in pairwise(stops):
                if len(stops) > 2:
                    length = second.minus(first).dot(tangent)
                interval = Interval(self.points[first], self.points[second], length, tangent, bar)
                if built.setdefault(frozenset(interval.ends), interval) is not interval:
                    raise node.error(f"The stretch {interval.name} belongs to two members.", "List each stretch once.")
                run.append(interval)
            runs.append(run)
        self._require_all_reached({point for pair in built for point in pair})
        return runs

    def _require_all_reached(self, reached: set[Point]) -> None:
        for place, point in self.points.items():
            if point not in reached:
                cause = (
                    f"Point {point.name} at ({place.x}, {place.y}) is off the members: "
                    "no beam passes it and no bar ends there."
                )
                raise self._nodes[place].error(cause, "Move it onto a beam, or add a member that reaches it.")

    def _measure(self, start: Vector, end: Vector, earlier: Iterable[Interval], node: Node) -> tuple[Exact, Vector]:
        """A member's length L = √(Δx² + Δy²) and its unit tangent (Δx/L, Δy/L)."""
        chord = end.minus(start)
        if self.values.given.sign(chord.x) is None or self.values.given.sign(chord.y) is None:
            # A member in line with the one before it carries on; it does not double back.
            before = next((i for i in earlier if i.end.at == start and not i.tangent.cross(chord)), None)
            if before is not None:
                self.values.assume(chord.dot(before.tangent), node, "The member doubles back.", "Check the points.")
        try:
            if chord.x and chord.y:
                length = self.values.given.square_root(chord.dot(chord))
            else:
                length = self.values.given.absolute(chord.x + chord.y)
        except UndecidedError as error:
            raise node.error(error.cause, error.mend) from None
        if not self.values.given.sign(length):
            raise node.error("The member has no length.", "Join two different points.")
        return length, Vector(chord.x / length, chord.y / length)

    def _passed(self, start: Vector, end: Vector, tangent: Vector, joints: set[Vector], node: Node) -> list[Vector]:
        """The places that a beam passes, in order from `start` to `end`."""
        chord, inner = end.minus(start), []
        for place in self._places:
            if place is start or place is end or chord.cross(place.minus(start)):
                continue
            gaps = (place.minus(start).dot(tangent), end.minus(place).dot(tangent))
            signs = {self.values.given.sign(gap) for gap in gaps}
            # A point that ends no member can only be meant to lie on one.
            if signs == {1} or (signs <= {1, None} and place not in joints):
                for gap in gaps:
                    self.values.assume(gap, node, "A point cannot lie on this member.", "Check its position.")
                inner.append(place)
        self._sort(inner, node, tangent)
        return [start, *inner, end]


def _letters() -> Iterator[str]:
    """A to Z, then A1 to Z1 and so on, without I and O."""
    letters = [letter for letter in string.ascii_uppercase if letter not in "IO"]
    yield from letters
    for index in count(1):
        yield from (f"{letter}{index}" for letter in letters)
