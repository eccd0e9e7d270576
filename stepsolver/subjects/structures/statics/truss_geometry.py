"""The slopes of the bars, and how their sines and cosines are written: sin 60°, 4/5 or 0.8944."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import count

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact, fraction
from stepsolver.model.geometry import Interval, Vector
from stepsolver.model.units import LENGTH
from stepsolver.steps.formula import Captioned, Explicit, Formula, Lettered, Radical, Trig, num, ratio, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.statics.actions import Action, Unknown, sample_sign
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.topics import Subtopic
from stepsolver.working.labels import named

_LETTERS = ("alpha", "beta", "gamma", "psi")
_LARGEST_DENOMINATOR = 41  # of a sine that is written as a fraction: 3/5, 5/13, 9/41
_MOST_NAMED = 8


class _OfARoundAngle(Trig):
    """Counts as the equal number that the coordinates give, so that no surd enters a problem in decimals."""

    def __init__(self, function: str, degrees: Exact, number: Exact) -> None:
        super().__init__(function, degrees)
        self.number = number

    def combine(self, values: Sequence[Exact]) -> Exact:
        return self.number


@cache
def _trig(function: str, half_degrees: int) -> Trig:
    return Trig(function, fraction(half_degrees, 2))


def by_round_angle(function: str, number: Exact) -> Trig | None:
    """A number between 0 and 1 as the "sin" or "cos" of whole or half degrees, if it is one."""
    if number.symbols or not 0 < float(number) < 1:
        return None
    half_degrees = 2 * math.degrees({"sin": math.asin, "cos": math.acos}[function](float(number)))
    if abs(half_degrees - round(half_degrees)) > 1e-9:
        return None
    trig = _trig(function, round(half_degrees))
    if trig.value != number:
        return None
    return _OfARoundAngle(function, trig.parts[0].value, number)


def as_fraction(number: Exact) -> Formula:
    """3/5 where the sides are whole numbers, and otherwise the number as it is."""
    rational = number.rational
    if rational is None or rational.denominator > _LARGEST_DENOMINATOR:
        return num(number)
    return ratio(int(rational.numerator), int(rational.denominator))


def magnitude(value: Exact, given: Assumptions) -> Exact:
    return value * sample_sign(value, given)


def legs(bar: Interval, given: Assumptions) -> Vector:
    """The run and the rise of a bar."""
    return Vector(*(magnitude(part, given) for part in bar.end.at.minus(bar.start.at)))


@dataclass(eq=False)
class Slope:
    """The acute angle that some bars make with the horizontal. `angle` names it: 60°, or α."""

    cos: Formula
    sin: Formula
    angle: Phrase
    bars: list[Interval] = field(default_factory=list)

    @property
    def is_round(self) -> bool:
        return isinstance(self.cos, Trig)

    @property
    def topic(self) -> Subtopic:
        return Subtopic("slope", interval=self.bars[0])

    @property
    def in_letters(self) -> tuple[Formula, Formula]:
        """sin α and cos α."""
        if self.is_round:
            return self.sin, self.cos
        sin, cos = (Phrase("truss.trig", function=function, angle=self.angle) for function in ("sin", "cos"))
        return Captioned(sin, self.sin), Captioned(cos, self.cos)

    def share(self, axis: str) -> Formula:
        """What a unit force in such a bar has along "x" or "y"."""
        sin, cos = self.in_letters
        return {"x": Lettered(self.cos, cos), "y": Lettered(self.sin, sin)}[axis]


def slopes_of(skeleton: Skeleton) -> dict[Interval, Slope]:
    """The slope of each inclined bar."""
    rec, letters = skeleton.rec, _angle_names(skeleton.rec)
    distinct, slopes = list[Slope](), {}
    for bar in skeleton.structure.bars:
        if not (bar.tangent.x and bar.tangent.y):
            continue
        cosine, sine = (magnitude(part, rec.given) for part in bar.tangent)
        slope = next((each for each in distinct if each.cos.value == cosine), None)
        if slope is None:
            cos, sin = by_round_angle("cos", cosine), by_round_angle("sin", sine)
            if cos and sin:
                slope = Slope(cos, sin, Phrase("truss.degrees", degrees=cos.parts[0]))
            else:
                slope = Slope(as_fraction(cosine), as_fraction(sine), next(letters))
            distinct.append(slope)
        slope.bars.append(bar)
        slopes[bar] = slope
    return slopes


def _angle_names(rec: Recorder) -> Iterator[Phrase]:
    taken = {symbol.name for symbol in rec.given.symbols}
    if getattr(rec.problem.model, "strains", ()):
        taken.add("alpha")  # the coefficient of expansion
    free = [letter for letter in _LETTERS if letter not in taken] or list(_LETTERS)
    yield from (named(rec.names(letter)) for letter in free)
    yield from (named(rec.names(free[0], number)) for number in count(1))


def bar_of(action: Action) -> Interval | None:
    """The bar whose force this is, if it is one."""
    if isinstance(action.source, Unknown) and isinstance(action.source.constraint, Interval):
        return action.source.constraint
    return None


def write_with_slopes(skeleton: Skeleton, slopes: dict[Interval, Slope]) -> None:
    """From here on, a bar force enters the equations as N·cos α and N·sin α."""
    for actions in skeleton.at_point.values():
        for place, action in enumerate(actions):
            if (bar := bar_of(action)) in slopes:
                sign = sample_sign(action.size.value, skeleton.rec.given)
                actions[place] = replace(action, size=times(sign, slopes[bar].share(action.axis)))


def record_slopes(rec: Recorder, slopes: Iterable[Slope], lengths: bool, optional: bool = False) -> None:
    """A round angle is stated; any other gets its sine and cosine. `lengths` adds those that later steps need."""

    def giving(*wanted: Slope) -> Recorder:
        if optional:
            return rec.if_needed(*(slope.topic for slope in wanted))
        return rec

    distinct = list(dict.fromkeys(slopes))
    if distinct:
        giving(*distinct).step("geometry", Phrase("truss.geometry", lengths=lengths))
    for slope in distinct:
        shapes: dict[Exact, list[Interval]] = {}
        for bar in slope.bars:
            shapes.setdefault(bar.length, []).append(bar)
        groups = list(shapes.values()) if lengths else [slope.bars]
        giving(slope).step("geometry", None, [line for bars in groups for line in _lines(rec, slope, bars, lengths)])


def _lines(rec: Recorder, slope: Slope, bars: Sequence[Interval], lengths: bool) -> list[Equation]:
    """tan 60° = rise/run and l = run/cos 60°; or l = √(run² + rise²), cos α = run/l and sin α = rise/l."""
    length, (run, rise) = bars[0].length, legs(bars[0], rec.given)
    lead = Phrase("truss.bars", bars=bars[:_MOST_NAMED], more=len(bars) > _MOST_NAMED)
    name = named(rec.names("l"))
    if slope.is_round:
        degrees = slope.cos.parts[0].value
        stated = Phrase("truss.inclined", angle=slope.angle).claiming(
            Assertion(Trig("cos", degrees).value * length, run), Assertion(Trig("sin", degrees).value * length, rise)
        )
        lines = [equation(stated, lead=lead)]
        if lengths:
            lines.append(equation(name, num(run) / slope.cos, length, dimension=LENGTH, link="and"))
        return lines
    lines = [equation(name, Radical(Explicit(run) ** 2 + Explicit(rise) ** 2), length, dimension=LENGTH, lead=lead)]
    if bars[0] is slope.bars[0]:
        for function, side, written in (("cos", run, slope.cos), ("sin", rise, slope.sin)):
            label = Phrase("truss.trig", function=function, angle=slope.angle)
            working = [] if length.symbols else [ratio(side, length)]
            lines.append(equation(label.standing_for(side / length), *working, written, link="and"))
    return lines


def sine_between(first: Slope, second: Slope, sine: Exact, given: Assumptions) -> Equation:
    """sin(α ± β) = sin α·cos β ± cos α·sin β, for two bars whose lines cross at an angle with this `sine`."""
    if first is second:
        label = Phrase("truss.sine_of_twice", angle=first.angle)
        return equation(Captioned(label, sine), times(2, first.sin, first.cos), sine)
    if sample_sign(first.sin.value - second.sin.value, given) < 0:
        first, second = second, first
    larger, smaller = times(first.sin, second.cos), times(first.cos, second.sin)
    sign = 1 if (larger + smaller).value == sine else -1
    label = Phrase("truss.sine_between", first=first.angle, second=second.angle, sign=sign)
    return equation(Captioned(label, sine), larger + times(sign, smaller), sine)
