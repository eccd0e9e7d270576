"""The internal forces and displacements that a student names along a structure: M(3), Q(6-), M_AB(x), y_max."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.marking.items import Context, Item, Place, always, weakened
from stepsolver.marking.script.qualifiers import Spot, origin_in
from stepsolver.marking.script.words import Words
from stepsolver.model.geometry import Interval, Point, S
from stepsolver.model.units import DEFLECTION, LENGTH, ROTATION
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.structures.marking.measures import function_at
from stepsolver.subjects.structures.marking.places import Places, Section
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS

_NEAR = 0.02  # of its interval, by which a place may be missed
_DIMENSIONS = {"w": DEFLECTION, "theta": ROTATION, **DIMENSIONS}


class Ordinates:
    def __init__(self, places: Places) -> None:
        self.places, self.derivation, self.structure = places, places.derivation, places.structure
        self.senses = {"N": "tension", "Q": None, "M": "sagging", "w": "down", "theta": "cw"}
        if self.derivation.problem.names.notation.up > 0:
            self.senses |= {"w": "up", "theta": "ccw"}

    def placed(self, place: Place, remark: Phrase | None = None) -> Item:
        """The item for a function along an interval, or for one of its ordinates."""

        def measure(derivation: Derivation) -> Exact:
            function = function_at(derivation, place.quantity, place.interval)
            if place.distance is None:
                return function
            return function.subs({S: place.distance})

        sense = self.senses[place.quantity]
        if place.quantity in ("M", "w") and self.places.given.sign(place.interval.tangent.x) != 1:
            sense = None  # a column neither sags nor hogs
        return Item(measure, _DIMENSIONS[place.quantity], sense, None, place, printed=True, remark=remark)

    def at(self, quantity: str, sections: Sequence[Section], side: str | None = None) -> list[Item]:
        """Where the diagram jumps, each reading says which side it is on."""
        if side == "-":  # just before a point, the section is not at the start of its interval
            sections = [(interval, distance) for interval, distance in sections if distance != ZERO] or sections
        elif side is not None:
            sections = [(each, distance) for each, distance in sections if distance != each.length] or sections
        items = [self.placed(Place(quantity, *section)) for section in sections]
        if len({item.measure(self.derivation) for item in items}) < 2:
            return items
        return [
            replace(item, remark=Phrase("marking.side", interval=interval, start=not distance))
            for item, (interval, distance) in zip(items, sections, strict=True)
        ]

    def intervals(self, context: Context) -> tuple[list[Interval], list[Interval]]:
        """Those that the statement or its heading is about, and those that it may be about if that is out of date."""
        statement, beams = context.statement, list(self.structure.beams)
        near = f"{statement.lead} {statement.worded_name} {statement.trail}"
        if named := [each for each in self.places.members_in(near) if not each.bar]:
            return named, []
        headed = [each for each in self.places.members_in(statement.heading.words) if not each.bar]
        if not headed or (statement.stretch and self.structure.level):
            return beams, []
        return headed, [each for each in beams if each not in headed and context.repeated]

    def at_point(self, quantity: str, point: Point, context: Context, side: str | None = None) -> list[Item]:
        """On a frame, the member under whose heading it stands comes first."""
        likely, _ = self.intervals(context)
        sections = sorted(self.places.at_point(point), key=lambda section: section[0] not in likely)
        return self.at(quantity, sections, side)

    def at_spot(self, quantity: str, spot: Spot, context: Context) -> list[Item]:
        """From the origin that is stated; or else by the plain x, and more kindly by the student's own origins."""
        places, statement = self.places, context.statement
        if (value := places.length(spot.x)) is None:
            return []
        likely, _ = self.intervals(context)
        every = places.every_origin()
        stated = places.named_origin(statement.origin)
        if stated and (found := places.at_coordinate(value, [each for each in every if each[1].point is stated])):
            return self.at(quantity, found, spot.side)
        plain = places.at_coordinate(value, [each for each in every if (spot.letter or "x") in each[1].letters])
        headed = places.named_origin(origin_in(statement.heading.words))
        own = [
            (beam, origin)
            for beam, origin in every
            if origin.key in context.origins
            or origin.point is headed
            or not plain
            or (beam in likely and likely != list(self.structure.beams))
        ]
        others = self.at(quantity, [each for each in places.at_coordinate(value, own) if each not in plain], spot.side)
        return [*self.at(quantity, plain, spot.side), *(replace(item, unlikely=bool(plain)) for item in others)]

    def functions(self, quantity: str, intervals: Sequence[Interval], others: Sequence[Interval] = ()) -> list[Item]:
        """The quantity along each of the `intervals`, and as an unlikely reading along the `others`."""
        likely = [self.placed(Place(quantity, interval)) for interval in intervals]
        return [*likely, *(replace(self.placed(Place(quantity, interval)), unlikely=True) for interval in others)]

    def unplaced(self, quantity: str, context: Context) -> list[Item]:
        """A bare M is the value at the place given, or a function, or perhaps some ordinate."""
        statement = context.statement
        spot = statement.spot
        if not (spot or statement.stretch):
            spot = statement.heading.spot
        if spot:
            found = self.at_spot(quantity, spot, context)
            if statement.spot and statement.links[-1] == "0":
                found += self._zeros_near(quantity, found)
            return [
                *found,
                *(replace(item, role="if it varies") for item in self.functions(quantity, *self.intervals(context))),
            ]
        likely, others = self.intervals(context)
        functions = [replace(item, role="bare") for item in self.functions(quantity, likely, others)]
        if statement.stretch:
            return self.functions(quantity, likely, others)
        ordinates = [self.placed(Place(quantity, *section)) for section in self.places.candidates(quantity, likely)]
        return [*functions, *weakened([*self.extremes(quantity, 0, likely), *ordinates])]

    def _zeros_near(self, quantity: str, items: Sequence[Item]) -> list[Item]:
        """V = 0 at x = 2.33 is right, though V(2.33) is not quite zero."""
        sample, found = self.places.given.sample, []
        for place in (item.place for item in items if item.place and item.place.distance is not None):
            assert place.distance is not None
            reach = abs(place.interval.position(place.distance).x.at(sample)) + abs(place.distance.at(sample))
            roots = self.places.roots(quantity, place.interval)
            found += [
                replace(place, distance=root)
                for root in roots
                if abs((root - place.distance).at(sample)) < 0.005 * reach
            ]
        return [replace(self.placed(place), unlikely=True, measure=always(ZERO)) for place in found]

    def extremes(self, quantity: str, way: int, intervals: Sequence[Interval]) -> list[Item]:
        """The greatest value (1), the least (-1), or the greatest in size (0); each with or without its sign."""
        items = []
        for section in self.places.greatest(quantity, way, intervals):
            sign = self.places.given.sign(self.places.ordinate(quantity, section)) or 1
            item = replace(self.placed(Place(quantity, *section, extreme=sign)), role="extreme")
            if sign < 0 and way == 0 and quantity in DIMENSIONS:
                item = replace(item, remark=Phrase("marking.greatest_in_size"))
            if sign < 0:
                items.append(replace(item.turned(), size=True, role="size"))
            items.append(item)
        return items

    def is_at_its_place(self, peak: Place, context: Context) -> bool:
        """The place may be any at which the same size is reached, and from any origin unless one is stated."""
        places, statement, sample = self.places, context.statement, self.places.given.sample
        size = abs(places.ordinate(peak.quantity, (peak.interval, peak.distance or ZERO)).at(sample))
        every = places.candidates(peak.quantity, self.structure.beams)
        sections = [
            each for each in every if abs(abs(places.ordinate(peak.quantity, each).at(sample)) - size) < 0.002 * size
        ]
        if statement.spot and (x := places.length(statement.spot.x)) is not None:
            values = (item.measure(self.derivation).at(sample) for item in self.positions(sections, context))
            return any(
                abs(value - x.at(sample)) <= _NEAR * max(abs(value), peak.interval.length.at(sample))
                for value in values
            )
        point = re.match(r"\W*(?:\(\w+\)\W*)?(?:at|@) (\w+)\W*$", statement.trail)
        return (
            not point
            or point[1] not in places.points
            or not set(sections).isdisjoint(places.at_point(places.points[point[1]]))
        )

    def positions(self, sections: Sequence[Section], context: Context, peak: str = "") -> list[Item]:
        """The coordinate of each section, from the origin that is stated or else from any."""
        statement = context.statement
        stated, items = self.places.named_origin(statement.origin), []
        for interval, distance in sections:
            origins = self.places.origins(interval)
            for origin in [each for each in origins if each.point is stated] or origins:
                plain = "x" in origin.letters or origin.key in context.origins or origin.point is stated
                place = None
                if peak and origin.variable == interval.position().x:
                    way = self.places.given.sign(self.places.ordinate(peak, (interval, distance))) or 1
                    place = Place(peak, interval, distance, way, wants_x=True)
                value = origin.variable.subs({S: distance})
                item = Item(always(value), LENGTH, place=place, printed=True, role="position")
                if not plain:
                    item = replace(item, unlikely=True, remark=Phrase("marking.measured_from", point=origin.point))
                items.append(item)
        return items

    def notable(self, words: Words, context: Context) -> list[Item]:
        """Where the shear force, the moment or the slope is zero, as far as the words say which."""
        places, beams = self.places, self.structure.beams
        bent = places.structure.level and words.has("deflection|slope|theta|dy|y|w|v|delta|m")
        zeros = {
            quantity: [(beam, root) for beam in beams for root in places.roots(quantity, beam)]
            for quantity in ("Q", "M")
        }
        peaks = [*zeros["Q"], *places.greatest("M", 1, beams), *places.greatest("M", -1, beams)]
        found = [*self.positions(list(dict.fromkeys(peaks)), context, "M"), *self.positions(zeros["M"], context)]
        asked = self.derivation.problem.find
        if places.structure.level and asked and (bent or any(key.quantity in ("uy", "rz") for key in asked)):
            level = [(beam, root) for beam in beams for root in places.roots("w", beam, True)]
            found += self.positions([*level, *places.greatest("w", 0, beams)], context, "w")
        if words.has(r"contraflexure|inflexion|inflection"):
            return self.positions(zeros["M"], context)
        if words.has("zero|max|0|c|m"):
            return found
        return weakened(found)
