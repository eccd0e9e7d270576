"""The signs that a student may choose on a structure."""

from __future__ import annotations

import re
from dataclasses import replace

from stepsolver.marking.conventions import FIRM, VALUE, Choice
from stepsolver.marking.items import Context, Item
from stepsolver.marking.script.qualifiers import OPPOSITE
from stepsolver.model.geometry import Interval
from stepsolver.model.units import DEFLECTION, FORCE, ROTATION
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.answers import wants_displacements
from stepsolver.subjects.structures.marking.places import Places

_HOGGING_POSITIVE = re.compile(
    r"hogging\W+(?:\w+\W+){0,3}?(?:positive|\+ve)|sagging\W+(?:\w+\W+){0,3}?(?:negative|-ve)", re.IGNORECASE
)


class Signs:
    def __init__(self, places: Places, indeterminate: bool) -> None:
        self.places, self.structure, self.indeterminate = places, places.structure, indeterminate

    def variants(self, item: Item, context: Context) -> list[Item]:
        """The item with each sign that a student may give it, and the choice behind each."""
        right, quantity = item.measure(self.places.derivation), None
        if item.place and not item.place.wants_x:
            quantity = item.place.quantity
        if (
            not right
            or item.role in ("size", "datum", "position", "coefficient", "resultant")
            or (item.unlikely and item.remark)
        ):
            return [item]
        negative = not item.is_function and self.places.given.sign(right) == -1
        if item.role == "curvature" or quantity in ("w", "theta") or item.dimension in (DEFLECTION, ROTATION):
            return self._of_displacement(item, context, negative)
        if item.place and quantity == "Q":
            return self._of_shear(item, item.place.interval)
        if item.place and quantity == "M":
            return self._of_moment(item, item.place.interval, context, negative)
        if (
            item.role == "hinge"
            or item.sense in ("up", "left", "right", "ccw")
            or (item.sense == "tension" and item.dimension == FORCE)
        ):
            return self._of_force(item, negative)
        return [item]

    def _of_force(self, item: Item, negative: bool) -> list[Item]:
        """A free body shows each unknown in a sense of the student's own, and only some senses go without saying."""
        sense = OPPOSITE.get(item.sense or "")
        if item.role == "hinge" or item.sense == "ccw":
            need = VALUE
        elif item.sense in ("up", "tension"):
            need = 2 * FIRM
        elif negative:
            need = VALUE
        else:
            need = FIRM + VALUE
        name, phrase = item.symbol, None
        if name is None and item.place:
            name = item.place.interval
        if name is not None and item.role != "hinge":
            phrase = Phrase("choice.sense", name=name, sense=sense)
        return item.either_way(Choice(("sense", name or item.measure), "turned", need, phrase, by_word=True))

    def _run(self, interval: Interval) -> object:
        """What the intervals of one straight member share."""
        return frozenset(origin.point for origin in self.places.origins(interval) if origin.point)

    def _of_shear(self, item: Item, interval: Interval) -> list[Item]:
        if interval.tangent.y:
            return item.either_way(
                Choice(("shear", self._run(interval)), "turned", VALUE, Phrase("choice.shear", member=interval))
            )
        return item.either_way(Choice("shear", "turned", VALUE, Phrase("choice.shear", member=None)))

    def _of_moment(self, item: Item, interval: Interval, context: Context, negative: bool) -> list[Item]:
        assert item.place is not None
        if not self.structure.level:  # no dashed side is given with the problem
            signed, turned = item.either_way(
                Choice(("moment", self._run(interval)), "turned", VALUE, Phrase("choice.moment", member=interval))
            )
            found = [signed, turned]
            if negative and not context.form:
                found.append(replace(item.turned(), size=True, remark=Phrase("marking.as_a_size")))
            return [*found, *self._as_end_moment(item)]
        immaterial = (
            wants_displacements(self.places.derivation.problem)
            and item.is_function
            and len(self.structure.supports) == 1
        )
        need = FIRM
        if immaterial or _HOGGING_POSITIVE.search(context.script):
            need = VALUE
        signed, turned = item.either_way(Choice("moment", "turned", need, Phrase("choice.moment", member=None)))
        supported = [point for point in interval.ends if point in self.structure.support_at]
        if (
            negative
            and item.role != "extreme"
            and any(item.place.distance == interval.distance_to(point) for point in supported)
        ):
            as_a_size = Choice("support moments", "sizes", VALUE, Phrase("choice.support_moments"))
            return [
                signed.assuming(Choice(as_a_size.topic)),
                replace(item.turned(as_a_size), size=True),
                turned,
                *self._as_end_moment(item),
            ]
        return [signed, turned, *self._as_end_moment(item)]

    def _as_end_moment(self, item: Item) -> list[Item]:
        """As slope-deflection and moment distribution count M_AB and M_BA."""
        if item.role != "end" or item.place is None or not self.indeterminate:
            return []
        clockwise, other = item, item.turned()
        if item.place.distance:
            clockwise, other = other, clockwise
        return [
            replace(each, sense=turn).assuming(
                Choice("end moments", turn, VALUE, Phrase("choice.end_moments", turn=turn))
            )
            for each, turn in ((clockwise, "cw"), (other, "ccw"))
        ]

    def _of_displacement(self, item: Item, context: Context, negative: bool) -> list[Item]:
        """A positive number may always be a size. Functions and constants of integration share the sense of w."""
        if item.sense in ("left", "right"):
            return self._of_force(item, negative)
        if item.sense in ("cw", "ccw") and not item.is_function and item.role != "constant":
            topic, sense = "slope", OPPOSITE[item.sense]
        elif self.places.derivation.problem.names.notation.up > 0:
            topic, sense = "deflection", "down"
        else:
            topic, sense = "deflection", "up"
        found = item.either_way(Choice(topic, "turned", VALUE, Phrase(f"choice.{topic}", sense=sense)))
        if item.is_function or item.role == "constant" or context.form:
            return found
        if negative:
            item = item.turned()
        return [*found, replace(item, size=True)]
