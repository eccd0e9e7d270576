"""Places on a structure as a student names them: by a point, a coordinate, a zero or a peak."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.roots import sign_changes
from stepsolver.errors import ProblemError
from stepsolver.marking.items import squeezed
from stepsolver.marking.script.words import Words
from stepsolver.model.geometry import Interval, Point, S
from stepsolver.model.units import LENGTH
from stepsolver.reading.document import Node
from stepsolver.reading.values import Values
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.structures.loads import Force
from stepsolver.subjects.structures.marking.measures import function_at, state_of

_BEFORE_A_POINT = ("at", "of", "point", "support", "joint", "over", "under", "before", "after", "hinge")
Section = tuple[Interval, Exact]  # an interval, and a distance along it


class Origin(NamedTuple):
    """A coordinate that a student may choose. `variable` is its value along one interval, in S.

    `key` is the same on all the intervals that share it. `letters` are those for which it is the plain reading.
    """

    key: Hashable
    variable: Exact
    point: Point | None
    letters: tuple[str, ...] = ()

    def distance(self, value: Exact) -> Exact:
        """S where the coordinate has this value."""
        return (value - self.variable.subs({S: ZERO})) / derivative(self.variable, S)


class Places:
    def __init__(self, derivation: Derivation, values: Values) -> None:
        self.derivation, self.values, self.state = derivation, values, state_of(derivation)
        self.structure, self.given = self.state.structure, derivation.problem.assumptions
        self.points = {point.name: point for point in self.structure.points}
        self.origins = cache(self._origins)
        self.roots = cache(self._roots)

    def point(self, name: str) -> Point | None:
        return self.points.get(name) or self.points.get(name.upper())

    def length(self, text: str) -> Exact | None:
        """L is the length of the beam, unless it is a symbol."""
        text = re.sub(r"^\s*[xs]_?\d*\s*=", "", text).replace("'", " ft")
        before, known = set(self.values.symbols), set(self.given.symbols)
        try:
            value = self.values.value(Node(text, "the answers"), LENGTH)
        except ProblemError:
            return None
        finally:
            self.values.symbols = before
        whole = self.structure.points[-1].at.x - self.structure.points[0].at.x
        value = value.subs({each: whole for each in value.symbols - known if each.name in ("L", "l")})
        if value.symbols <= known:
            return value
        return None

    def inside(self, interval: Interval, distance: Exact) -> bool:
        return all(self.given.sign(gap) in (0, 1) for gap in (distance, interval.length - distance))

    def at_point(self, point: Point) -> list[Section]:
        return [(end.interval, end.interval.distance_to(point)) for end in self.structure.beam_ends(point)]

    def at_x(self, x: Exact) -> list[Section]:
        """The sections at this x: s = (x − x_start)/cos α on each interval that reaches it."""
        beams = (beam for beam in self.structure.beams if beam.tangent.x)
        sections = ((beam, (x - beam.start.at.x) / beam.tangent.x) for beam in beams)
        return [section for section in sections if self.inside(*section)]

    def at_coordinate(self, value: Exact, chosen: Iterable[tuple[Interval, Origin]]) -> list[Section]:
        """The sections at which one of the `chosen` coordinates has this value."""
        sections = ((interval, origin.distance(value)) for interval, origin in chosen)
        return [section for section in dict.fromkeys(sections) if self.inside(*section)]

    def every_origin(self) -> list[tuple[Interval, Origin]]:
        return [(beam, origin) for beam in self.structure.beams for origin in self.origins(beam)]

    def _origins(self, interval: Interval) -> list[Origin]:
        """The x of the file, the handout's coordinate, and the distance from each point of the straight run."""
        place, printed = interval.position(), self.state.coordinates[interval]
        found: dict[Exact, Origin] = {}
        for point, heading in self._behind(interval):
            along = place.minus(point.at).dot(interval.tangent) * heading
            way = interval.tangent.times(heading)
            found.setdefault(along, Origin((point, way), along, point))
            if way.x and way.y:
                level = along * way.x * (self.given.sign(way.x) or 1)
                found.setdefault(level, Origin((point, way, "level"), level, point))
        plain = [(exact(S), "s"), (printed.of_distance(exact(S)), squeezed(printed.symbol.name))]
        if interval.tangent.x:
            plain.append((place.x, "x"))
        else:
            plain.append((place.y, "y"))
        if not self.structure.level:
            plain += [(exact(S), "x"), (printed.of_distance(exact(S)), "x")]
        for variable, letter in plain:
            origin = found.get(variable) or Origin(letter, variable, None)
            found[variable] = origin._replace(letters=(*origin.letters, letter))
        return list(found.values())

    def _behind(self, interval: Interval) -> Iterator[tuple[Point, int]]:
        """The points from which one walks along the straight run into the interval, and which way that is."""
        for point, heading in zip(interval.ends, (1, -1), strict=True):
            backwards = interval.tangent.times(-heading)
            while True:
                yield point, heading
                beams = (each for each in self.structure.meeting[point] if not each.bar)
                behind = next((beam for beam in beams if beam.away_from(point) == backwards), None)
                if behind is None:
                    break
                point = behind.other(point)

    def named_origin(self, word: str) -> Point | None:
        """The point in "from C" or "from the right"."""
        return self.points.get(word) or next(iter(self.by_role(Words(word, {}), ends=True)), None)

    def by_role(self, words: Words, ends: bool = False) -> list[Point]:
        """Such as the tip, the wall or the roller. Left and right are the outer supports, or else the `ends`."""
        structure = self.structure
        kinds = {"fixed|wall|fixing|built|clamped|root|encastre": "fixed", "pin|pinned": "pin", "roller|prop": "roller"}
        for pattern, kind in kinds.items():
            if words.has(pattern) and (found := [each.point for each in structure.supports if each.kind == kind]):
                return found
        if words.has("hinge"):
            return list(structure.hinges)
        if words.has("tip|free|overhang") or (words.has("end") and not words.has("left|right|fixed")):
            return [
                each
                for each in structure.points
                if len(structure.meeting[each]) == 1 and each not in structure.support_at
            ]
        if words.has("under (?:the )?(?:point )?load"):
            return [load.point for load in structure.loads if isinstance(load, Force)]
        points = list(structure.support_at)
        if ends:
            points = list(structure.points)
        points.sort(key=lambda point: point.at.x.at(self.given.sample))
        if words.has("left"):
            return points[:1]
        if words.has("right"):
            return points[-1:]
        if not ends and words.has("mid|inner|interior"):
            return points[1:-1]
        if not ends and words.has("supports?"):
            return points
        return []

    def point_in(self, words: Words, as_an_index: bool = False) -> Point | None:
        """The one after a preposition, or else one that stands `as_an_index` after the first word."""
        for before, token in pairwise(words.tokens):
            if before.lower() in _BEFORE_A_POINT and (found := self.point(token)):
                return found
        return next((self.points[token] for token in words.tokens[1:3] if token in self.points and as_an_index), None)

    def midspans(self) -> list[Exact]:
        """x halfway between neighbouring supports, and halfway along the whole."""
        places = sorted((point.at.x for point in self.structure.support_at), key=lambda x: x.at(self.given.sample))
        ends = self.structure.points[0].at.x, self.structure.points[-1].at.x
        return list(dict.fromkeys((first + second) / 2 for first, second in (*pairwise(places), ends)))

    def member(self, text: str) -> list[Interval]:
        """The straight run that AB or A-B stands for."""
        text = re.sub(r"[\s_–-]", "", text)
        pairs = ((self.point(text[:cut]), self.point(text[cut:])) for cut in range(1, len(text)))
        runs = (
            self.structure.run(first, second) for first, second in pairs if first and second and first is not second
        )
        return next(([end.interval for end in run] for run in runs if run), [])

    def members_in(self, text: str) -> list[Interval]:
        """Those of the last member that the words name."""
        pattern = r"\b([A-Z]\w?)\s*(?:-|to|and|→)\s*([A-Z]\w?)\b|\b([A-Z]\d?)[A-Z]*?([A-Z]\d?)\b"
        found = (self.member("".join(names)) for names in reversed(re.findall(pattern, text)))
        return next(filter(None, found), [])

    def _roots(self, quantity: str, interval: Interval, rate: bool = False) -> list[Exact]:
        """Where N, Q, M, w or θ changes sign inside an interval; or, with `rate`, where it has an extreme."""
        function = function_at(self.derivation, quantity, interval)
        if rate:
            function = derivative(function, S)
        return [
            root.place.subs(root.values) for root in sign_changes(function, S, ZERO, interval.length, self.given) or ()
        ]

    def ordinate(self, quantity: str, section: Section) -> Exact:
        return function_at(self.derivation, quantity, section[0]).subs({S: section[1]})

    def candidates(self, quantity: str, intervals: Sequence[Interval]) -> list[Section]:
        """Where it may be greatest: at the ends of the intervals, and at its peaks."""
        return [
            (each, distance)
            for each in intervals
            for distance in (ZERO, each.length, *self.roots(quantity, each, True))
        ]

    def greatest(self, quantity: str, way: int, intervals: Sequence[Interval]) -> list[Section]:
        """Where `way` times the quantity is greatest; with 0, where its size is."""
        sizes = {
            each: self.ordinate(quantity, each).at(self.given.sample) for each in self.candidates(quantity, intervals)
        }
        if way:
            sizes = {each: size * way for each, size in sizes.items()}
        else:
            sizes = {each: abs(size) for each, size in sizes.items()}
        best = max(sizes.values(), default=0)
        return [each for each, size in sizes.items() if best > 0 and size > best * (1 - 1e-9)]
