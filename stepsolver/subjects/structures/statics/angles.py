"""Slopes as they are written: sin 30° where the angle is round, and sin α where it is not."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact, fraction
from stepsolver.model.geometry import Interval, Vector
from stepsolver.steps.formula import Captioned, Formula, Trig, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.working.terms import signed, size_of


def round_angle(direction: Vector, given: Assumptions) -> Exact | None:
    """The acute angle of a unit vector to the horizontal, if it is a whole number of half degrees."""
    if not (direction.x and direction.y) or direction.x.symbols or direction.y.symbols:
        return None
    halves = 2 * math.degrees(math.atan2(abs(float(direction.y)), abs(float(direction.x))))
    if abs(halves - round(halves)) > 1e-9:
        return None
    angle = fraction(round(halves), 2)
    if Trig("sin", angle).value != size_of(direction.y, given):
        return None
    return angle


def of_angle(function: str, angle: Exact, value: Formula) -> Formula:
    """Prints as sin 30°, and keeps the form in which the geometry has that value."""
    return Captioned(Phrase("statics.trig", function=Trig(function, angle)), value)


class Slope:
    """Of a slanted member: its acute angle to the horizontal."""

    def __init__(self, interval: Interval, given: Assumptions) -> None:
        self.given, self.angle = given, round_angle(interval.tangent, given)
        cosine, sine = (size_of(part, given) for part in interval.tangent)
        self.sine: Formula = Captioned(Phrase("label.trig", function="sin", other=cosine), sine)
        self.cosine: Formula = Captioned(Phrase("label.trig", function="cos", other=sine), cosine)
        self.tangent: Formula = Captioned(Phrase("statics.tangent"), sine / cosine)
        if self.angle is not None:
            self.sine = of_angle("sin", self.angle, self.sine)
            self.cosine = of_angle("cos", self.angle, self.cosine)
            self.tangent = of_angle("tan", self.angle, num(sine / cosine))
            if (plain := Trig("tan", self.angle)).value.is_written_as(self.tangent.value):
                self.tangent = plain

    def scaled(self, size: Formula, factor: Exact, across: bool = True) -> Formula:
        """size·factor, with the factor in sines and cosines where it can be.

        At 45° they are alike: a load `across` the member then takes the cosine, and one along it the sine.
        """
        if factor.rational not in (0, 1, -1):
            for sines, cosines, sign in _powers(across):
                if factor == self.sine.value**sines * self.cosine.value**cosines * sign:
                    above = times(size, self.sine**sines, self.cosine ** max(cosines, 0))
                    return times(sign, above / self.cosine ** max(-cosines, 0))
        return times(size, signed(factor, self.given))


def _powers(across: bool) -> Iterator[tuple[int, int, int]]:
    pairs = [(0, 1), (1, 0), (0, -1), (0, 2), (1, 1), (2, 0), (1, -1), (0, -2), (1, -2), (2, -1), (2, -2)]
    if not across:
        pairs.sort(key=lambda pair: pair[0] != 1)
    return ((*pair, sign) for pair, sign in product(pairs, (1, -1)))


def is_slanted(interval: Interval) -> bool:
    return bool(interval.tangent.x and interval.tangent.y)
