"""The names that a student may use on a structure, such as V_A, M(3), Q(6-) and w_C."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from dataclasses import replace
from functools import cached_property

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.algebra.roots import sign_changes
from stepsolver.errors import ProblemError
from stepsolver.marking.catalogue import Catalogue, always, as_answered
from stepsolver.marking.claims import BACKWARD
from stepsolver.marking.items import Item, Place, squeezed
from stepsolver.model.geometry import Interval, Point, S, X
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.units import DEFLECTION, LENGTH, ROTATION
from stepsolver.reading.document import Node
from stepsolver.reading.expression import normalised, spelt_out
from stepsolver.reading.values import Values
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.structures.answers import on_member
from stepsolver.subjects.structures.deflection.targets import Target, every_target
from stepsolver.subjects.structures.marking.measures import as_displaced, from_either_end, function_at, state_of
from stepsolver.subjects.structures.statics.coordinates import Coordinate, along_x, spans_left_to_right
from stepsolver.subjects.structures.statics.cuts import Cuts
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.working.labels import name_of

_LETTERS = {"Q": "V T F S Q", "M": "M", "N": "N", "theta": "theta phi", "w": "w v y delta"}
_PLACES_OF_PEAKS = ("x0", "xc", "x1", "s0", "sc")
_BEFORE = ("-", "L", "left")  # the side of a point, as in Q(6-)
Section = tuple[Interval, Exact]  # an interval, and a distance along it


class StructureCatalogue(Catalogue):
    def __init__(self, derivation: Derivation, values: Values) -> None:
        self.state, notation = state_of(derivation), derivation.problem.names.notation
        self.letters = {letter: quantity for quantity, letters in _LETTERS.items() for letter in letters.split()}
        own = (notation.shear, notation.moment, notation.normal, notation.slope, notation.deflection)
        self.letters |= {squeezed(letter): quantity for letter, quantity in zip(own, _LETTERS, strict=True)}
        super().__init__(derivation, values)

    def _item(self, key: Key, answer: Answer) -> Item:
        item = super()._item(key, answer)
        if item.symbol is None and (twin := self._twin(key)):
            item = replace(item, symbol=twin.symbol)
        for interval in self.state.structure.beams:
            if key.places == (interval.end.name, interval.start.name) and key.quantity in DIMENSIONS and not key.end:
                return replace(item, backwards=interval)
        if item.symbol:
            return item
        return replace(item, place=self._place_of(key))

    def _twin(self, key: Key) -> Answer | None:
        """The answer that the handout names, where two keys have one value."""
        if key.quantity == "N" and key.end:
            return self.answers.get(key._replace(end=""))
        if key.quantity == "R":
            return self.answers.get(key._replace(quantity="Ry"))
        return None

    def _place_of(self, key: Key) -> Place | None:
        if key.quantity not in DIMENSIONS:
            return None
        for interval in self.state.structure.beams:
            if key.places == (interval.start.name, interval.end.name):
                return Place(key.quantity, interval, {"start": ZERO, "end": interval.length}.get(key.end))
        if key.extreme and key._replace(position=True) in self.answers:
            value, x = (self.answers[key._replace(position=position)].value for position in (False, True))
            for interval, distance in self.at_x(x):
                function = function_at(self.derivation, key.quantity, interval)
                if function.subs({S: distance}).subs(self.rec.given.values) == value:
                    return Place(key.quantity, interval, distance, EXTREMES[key.extreme], key.position)
        return None

    def _textbook_names(self, key: Key) -> list[str]:
        if key.quantity == "Rm" and not self.answers[key].label:
            return []  # with no fixing moment, M_A is the bending moment at A
        resultant = self.answers.get(key._replace(quantity="R"))
        names = super()._textbook_names(key)
        if resultant and resultant.symbol:
            return [name for name in names if name != f"R{key.places[0]}"]
        return names

    def _enter_symbol(self, symbol: sp.Symbol, item: Item) -> None:
        if squeezed(symbol.name) in _PLACES_OF_PEAKS:
            peak = replace(item, symbol=None, place=self._peak_at(item.measure(self.derivation)))
            self.by_name.setdefault(squeezed(symbol.name), []).append(peak)
        else:
            super()._enter_symbol(symbol, item)

    def _peak_at(self, x: Exact) -> Place | None:
        """The extreme of M at x, where Q = 0: a maximum if dQ/ds < 0."""
        for interval, distance in self.at_x(x):
            shear = function_at(self.derivation, "Q", interval)
            if not shear.subs({S: distance}):
                bend = self.rec.given.sign(derivative(shear, S).subs({S: distance}))
                return Place("M", interval, distance, -(bend or -1), wants_x=True)
        return None

    def _enter_own_names(self) -> None:
        self._enter_zeros()
        if "Delta" in self.by_name:
            self._enter("Delta_1", self.by_name["Delta"], suggest=False)
        for item in self.by_name.get("xm", []):
            self.by_name.setdefault("x0", []).append(item)  # where the slope is zero
        for key, target in every_target(self.state.structure).items():
            item = self._displacement(target)
            self.by_name[squeezed(str(key))] = [item]
            measure = as_displaced(target, target.sign(self.rec))
            shown = replace(item, measure=measure, sense=target.sense(self.rec), factor=ONE, printed=True)
            self.by_name[squeezed(target.symbol(self.rec).name)] = [shown]
        for bar in self.state.structure.bars:
            item = self.item_of(on_member(bar, "N"))
            for first, second in (bar.ends, bar.ends[::-1]):
                for letter in ("N", "F", "S", ""):
                    self._enter(f"{letter}{first.name}{second.name}", [item], suggest=False)

    def _displacement(self, target: Target) -> Item:
        structure, place = self.state.structure, None
        if structure.level and target.component != "ux":
            ends = structure.rigid_ends(target.point) or structure.beam_ends(target.point)
            interval = target.member or ends[0].interval
            place = Place({"rz": "theta", "uy": "w"}[target.component], interval, interval.distance_to(target.point))
        sense = {"ux": "right", "uy": "up", "rz": "ccw"}[target.component]
        return Item(as_displaced(target), target.dimension, sense, None, place, exact(target.sign(self.rec)))

    def _enter_usual_names(self) -> None:
        """M_max may also mean the moment that is greatest in size, with or without its sign."""
        super()._enter_usual_names()
        for quantity in "MQN":
            highest, lowest = Key(quantity, extreme="max"), Key(quantity, extreme="min")
            if highest not in self.answers or lowest not in self.answers:
                continue
            if self.rec.given.sign(self.answers[highest].value + self.answers[lowest].value) == -1:
                signed = replace(self.item_of(lowest), remark=Phrase("marking.greatest_in_size"))
                size = replace(signed, measure=as_answered(lowest, -1), factor=-ONE, sense=None)
                if self.answers[highest].value:
                    readings = [self.item_of(highest), size, signed]
                else:
                    readings = [size, signed, self.item_of(highest)]
                self.by_name[squeezed(f"{name_of(self.rec, quantity)}max")] = readings

    def _readings(self, name: str, stretch: str) -> list[Item]:
        items = super()._readings(name, stretch)
        if not items:
            return self._on_structure(name, stretch)
        if items[0].sense == "ccw" and squeezed(name).startswith("M"):
            bending = self._on_structure(name, stretch)
            return [*items, *(replace(item, remark=Phrase("marking.as_bending")) for item in bending)]
        return items

    def _patterns(self) -> list[str]:
        return [f"{name_of(self.rec, quantity)}(x)" for quantity in "MQ" if self.state.structure.beams]

    def at_x(self, x: Exact) -> Iterator[Section]:
        """The sections at this x: s = (x − x_start)/cos α on each interval that reaches it."""
        for interval in self.state.structure.beams:
            if not interval.tangent.x:
                continue
            distance = (x - interval.start.at.x) / interval.tangent.x
            if self._inside(interval, distance):
                yield interval, distance

    def _inside(self, interval: Interval, distance: Exact) -> bool:
        return all(self.rec.given.sign(gap) in (0, 1) for gap in (distance, interval.length - distance))

    def placed(self, place: Place, remark: Phrase | None = None) -> Item:
        """The item for a function along an interval, or for one of its ordinates."""

        def measure(derivation: Derivation) -> Exact:
            function = function_at(derivation, place.quantity, place.interval)
            if place.distance is None:
                return function
            return function.subs({S: place.distance})

        dimensions = {"w": DEFLECTION, "theta": ROTATION, **DIMENSIONS}
        senses = {"N": "tension", "Q": None, "M": "sagging", "w": "down", "theta": "cw"}
        if self.rec.notation.up > 0:
            senses |= {"w": "up", "theta": "ccw"}
        dimension, sense = dimensions[place.quantity], senses[place.quantity]
        return Item(measure, dimension, sense, None, place, printed=True, remark=remark)

    def _on_structure(self, name: str, stretch: str) -> list[Item]:
        """Such as M(3), Q(6-), M_B, M(x) on AB, or M_2(x)."""
        letters = "|".join(sorted(map(re.escape, self.letters), key=len, reverse=True))
        match = re.fullmatch(
            rf"({letters})('?)_?\{{?([^({{}}\s,\u0304]*?)\}}?\s*(?:\((.*?)\))?(?:[\s,;]+(?:for |on |in )?(.*))?",
            spelt_out(normalised(name)),
        )
        if match is None:
            return []
        quantity = self.letters[match[1]]
        if match[2] and quantity == "w":
            quantity = "theta"  # w' is the slope
        index, argument = match[3], (match[4] or "").strip()
        stretch = match[5] or stretch or index
        points = {point.name: point for point in self.state.structure.points}
        where, side = _place_and_side(argument or index, points)
        if not argument and where not in points:
            return self._by_index(quantity, index, stretch)
        if squeezed(argument) in ("x", "s", "x1"):
            return [self.placed(Place(quantity, interval)) for interval in self._stretch(stretch)]
        if numbered := self._along(argument):
            return [
                self.placed(Place(quantity, interval)) for interval in self._stretch(stretch) if interval in numbered
            ]
        if squeezed(argument) == "xm" or (squeezed(argument) == "x0" and quantity == "w" and "xm" in self._printed):
            places = (item.measure(self.derivation) for item in self._printed.get("xm", []))
            return [self.placed(Place(quantity, *section)) for x in places for section in self.at_x(x)]
        if squeezed(argument) == "x0":
            return [
                self.placed(replace(item.place, quantity=quantity, wants_x=False))
                for item in self.by_name.get("x0", [])
                if item.place
            ]
        sections = self._at_point(points[where]) if where in points else self._at_number(where)
        intervals = list(self.state.structure.beams)
        if argument and stretch:
            intervals = self._stretch(stretch)
        sections = [(interval, distance) for interval, distance in sections if interval in intervals]
        if side is not None:
            # Just after a point, the section is at the start of its interval.
            sections = [(interval, distance) for interval, distance in sections if (side in _BEFORE) == bool(distance)]
        return self._ordinates(quantity, sections)

    def _along(self, letter: str) -> list[Interval]:
        """The intervals that the handout writes in this coordinate."""
        coordinates = self.state.coordinates.values()
        return [each.interval for each in coordinates if squeezed(each.symbol.name) == squeezed(letter)]

    def _by_index(self, quantity: str, index: str, stretch: str) -> list[Item]:
        """M_2 and M_CB are functions; M_CB may also be the moment at the end C of CB."""
        if not index:
            return []
        intervals = self._stretch(stretch)
        places = [Place(quantity, interval) for interval in intervals]
        if not index.isdigit():
            for interval in intervals:
                distance = ZERO if index.startswith(interval.start.name) else interval.length
                places.append(Place(quantity, interval, distance))
        return [self.placed(place) for place in places]

    def _ordinates(self, quantity: str, sections: list[Section]) -> list[Item]:
        """Where the diagram jumps, each reading says which side it is on."""
        items = [self.placed(Place(quantity, *section)) for section in sections]
        if len({item.measure(self.derivation) for item in items}) < 2:
            return items
        return [
            replace(item, remark=Phrase("marking.side", interval=interval, start=not distance))
            for item, (interval, distance) in zip(items, sections, strict=True)
        ]

    def _at_point(self, point: Point) -> list[Section]:
        return [(end.interval, end.interval.distance_to(point)) for end in self.state.structure.beam_ends(point)]

    def _length(self, text: str) -> Exact | None:
        try:
            return self.values.value(Node(re.sub(r"^\s*[xs]_?\d*\s*=", "", text), "the answers"), LENGTH)
        except ProblemError:
            return None

    def _at_number(self, text: str) -> list[Section]:
        """By the x of the file, and by each interval's own coordinate in the handout."""
        if (value := self._length(text)) is None:
            return []
        letter = squeezed(text.rpartition("=")[0])
        if letter not in ("x", "x1") and (named := self._along(letter)):
            sections = [(interval, self.state.coordinates[interval].distance(value)) for interval in named]
            return [section for section in sections if self._inside(*section)]
        own = [
            (interval, coordinate.distance(value))
            for interval in self.state.coordinates
            for coordinate in self._coordinates(interval)
            if coordinate.symbol != X or coordinate.origin
        ]
        return list(dict.fromkeys([*self.at_x(value), *(section for section in own if self._inside(*section))]))

    def _coordinates(self, interval: Interval) -> list[Coordinate]:
        return [self.state.coordinates[interval], self._shortest[interval]]

    @cached_property
    def _shortest(self) -> dict[Interval, Coordinate]:
        """The coordinate of a student who takes each cut from the side with fewer forces."""
        walk, found = Cuts(self.state.skeleton), {}
        for interval in self.state.structure.beams:
            forward = walk.simpler_side(interval).sign > 0
            found[interval] = next(
                each for each in from_either_end(self.derivation, interval) if each.forward == forward
            )
            if forward and spans_left_to_right(self.state.skeleton):
                found[interval] = along_x(interval)
        return found

    def _enter_zeros(self) -> None:
        """Where Q or M is zero, as x₀ or x_c in a coordinate that is not the handout's."""
        for interval, coordinate in self._shortest.items():
            if coordinate.symbol == self.state.coordinates[interval].symbol == X:
                continue
            for quantity, index in (("Q", "0"), ("M", "c")):
                function = function_at(self.derivation, quantity, interval)
                for root in sign_changes(function, S, ZERO, interval.length, self.rec.given) or ():
                    value = coordinate.of_distance(root.place.subs(root.values)).subs(self.rec.given.values)
                    item = Item(always(value), LENGTH, place=self._peak_at(value), printed=True)
                    names = [coordinate.symbol.name + index]
                    if coordinate.symbol in BACKWARD:
                        names.append("x1")
                    for name in names:
                        self.by_name.setdefault(squeezed(name), []).append(item)

    def _stretch(self, text: str) -> list[Interval]:
        """The intervals that `AB`, `A-B`, `2` or `0 < x < 3` stands for; all if the text is empty."""
        beams = self.state.structure.beams
        if bounds := re.fullmatch(r"\(?(.+?)<=?\s*[xs]_?\d*\s*<=?(.+?)\)?", text.strip()):
            ends = {self._length(bounds[1]), self._length(bounds[2])}
            return [
                beam
                for beam in beams
                if ends == {point.at.x for point in beam.ends}
                or any(ends == {*coordinate.bounds} for coordinate in self._coordinates(beam))
            ]
        text = re.sub(r"[\s–-]|^interval", "", text)
        return [
            beam
            for number, beam in enumerate(beams, 1)
            if text in ("", str(number), beam.start.name + beam.end.name, beam.end.name + beam.start.name)
        ]


def _place_and_side(text: str, points: Container[str]) -> tuple[str, str | None]:
    """Parts `6-` or `B,left` into the place and the side of it."""
    sided = re.fullmatch(r"(.*?)[\s,_^]*\(?(-|\+|L|R|left|right)?\)?", text, re.DOTALL)
    if text in points or not sided or not sided[1]:
        return text, None
    return sided[1], sided[2]
