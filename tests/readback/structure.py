"""The points, intervals and loads, as the page states them. Places and directions are complex numbers."""

import cmath
import re
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from tests.readback.arithmetic import PUSHES, ZERO
from tests.readback.tokens import UnreadableError

DIRECTIONS = {"down": -1j, "up": 1j, "left": -1, "right": 1}


class Coordinate(NamedTuple):
    """A variable along the interval from `start` to `end`, and its values at those points."""

    start: str
    end: str
    variable: str
    first: object
    last: object

    @property
    def member(self):
        return self.start + self.end

    @property
    def span(self):
        return abs(self.last - self.first)[0]

    def at(self, fraction):
        return self.first + (self.last - self.first) * fraction

    def fraction(self, value):
        return (value - self.first) / (self.last - self.first)


@dataclass
class Load:
    """`direction` is ±1 for a couple, counter-clockwise positive. `sizes` are formulas."""

    kind: str
    sizes: list
    points: list
    direction: complex
    projected: bool = False


class Structure:
    def __init__(self, statement, scope):
        self.scope, self.points, self.loads = scope, {}, []
        self.level = not statement.find("Its points are")
        supports = statement.find_all("a (pin|roller|fixed|guided|spring)(?: support)? at #")
        self.supports = {point.letters: kind for kind, point in supports}
        self._read_points(statement)
        if found := statement.find(r"It carries (a .*?)\.(?: |$)"):
            self.loads = [self._load(words) for words in statement.part(found[0]).split(";")]

    def _read_points(self, statement):
        value = self.scope.value
        for formula in statement.own:
            if formula.sides and formula.last[0] == "point":
                _, name, (_, x, y) = formula.last
                self.points[name.replace("_", "")] = value(x) + 1j * value(y)
            elif re.fullmatch(r"x_[A-Z]\w*", formula.name or ""):
                self.points[formula.name[2:]] = value(formula.last) + 0j
        self.length = statement.find("The beam of length #")

    def add_ends(self, file):
        """The statement lists no points if the beam has only two. Only the sketch names them."""
        if not self.points and self.length:
            start, end = file.get("points", "AB")
            self.points = {start: ZERO + 0j, end: self.scope.value(self.length[0].last) + 0j}

    def spans(self):
        """The intervals of a level beam."""
        names = sorted(self.points, key=lambda name: self.points[name][0].real)
        return [start + end for start, end in pairwise(names)] if self.level else []

    def mirror(self, member, others):
        """The one of the others whose image it is, and whether the two run from like ends."""
        across = [place[0].real for place in self.points.values()]
        width = max(across) - min(across)
        images = [min(across) + max(across) - self.points[name][0].conjugate() for name in self.ends_of(member)]
        for other in others:
            ends = [self.points[name][0] for name in self.ends_of(other)]
            for alike, order in ((True, ends), (False, ends[::-1])):
                if all(abs(image - end) < 1e-3 * width for image, end in zip(images, order, strict=True)):
                    return other, alike
        raise UnreadableError(f"{member} is not the image of an interval")

    def _load(self, words):
        if found := words.find("a force of # at #"):
            return Load("force", found[:1], [found[1].letters], self._direction(words))
        if found := words.find("a (counter-)?clockwise couple of # at #"):
            return Load("moment", found[1:2], [found[2].letters], 1 if found[0] else -1)
        if found := words.find("linearly from # at # to # at #"):
            sizes, ends = found[::2], found[1::2]
        elif found := words.find("(?:load of|intensity) # from # to #"):
            sizes, ends = found[:1], found[1:]
        else:
            raise UnreadableError(f"unknown load: {words}")
        names = [end.letters for end in ends]
        return Load("distributed", sizes, names, self._direction(words, names), "projection" in words.text)

    def _direction(self, words, ends=()):
        if found := words.find("(down|up)ward|to the (left|right)"):
            return DIRECTIONS[found[0] or found[1]]
        if found := words.find("at # to the # axis"):
            return cmath.rect(1, self.scope.value(found[0].last)[0])
        if found := words.find("along #"):
            x, y = (self.scope.value(part)[0] for part in found[0].last[1:])
            return complex(x, y) / abs(complex(x, y))
        if words.find("normal to"):
            return self.tangent(*ends) * -1j
        return self.tangent(*ends)

    def tangent(self, start, end):
        chord = (self.points[end] - self.points[start])[0]
        return chord / abs(chord)

    def ends_of(self, member):
        for start in self.points:
            if member.startswith(start) and member[len(start) :] in self.points:
                return start, member[len(start) :]
        return None

    def coordinate(self, member, variable=None, origin=None):
        """x runs horizontally and s along the member. With no variable, the one of the elastic line."""
        start, end = self.ends_of(member)
        places = self.points[start], self.points[end]
        if variable is None:
            variable = "x" if self.level else "s"
        if variable.startswith("s"):
            values = [abs(place - self.points[origin or start]) for place in places]
        elif origin:
            values = [abs((place - self.points[origin]).real) for place in places]
        else:
            values = [place.real for place in places]
        return Coordinate(start, end, variable, *values)

    def place(self, coordinate, fraction):
        start, end = self.points[coordinate.start], self.points[coordinate.end]
        return start + (end - start) * fraction

    def line_load(self, name, coordinate, fraction):
        """q is downward, q_n across the member to its right, and q_t along it."""
        place, tangent = self.place(coordinate, fraction), self.tangent(coordinate.start, coordinate.end)
        total = ZERO + 0j
        for load in self.loads:
            if load.kind != "distributed":
                continue
            start, end = (self.points[point] for point in load.points)
            middle = ((self.place(coordinate, 0.5) - start) / (end - start))[0]
            if abs(middle.imag) > 1e-3 or not 0 < middle.real < 1:
                continue
            scope = self.scope.given({"x": place.real, "s": abs(place - start)})
            first, last = scope.value(load.sizes[0].last), scope.value(load.sizes[-1].last)
            size = first + (last - first) * ((place - start) / (end - start)).real
            if load.projected:
                size = size * abs((tangent / load.direction).imag)
            total = total + size * load.direction
        if name == "|q|":
            return abs(total)
        axis = {"q": -1j, "q_n": tangent * -1j, "q_t": tangent}[name]
        return (total / axis).real + 1e-9 * abs(total) * PUSHES[3]
