"""The working for one interval of a beam: its cut, M, Q and N, and their end values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, Exact, exact, total
from stepsolver.algebra.roots import Root, sign_changes
from stepsolver.model.geometry import End, Interval, Point, S, Vector
from stepsolver.model.units import FORCE, LINE_LOAD, MOMENT
from stepsolver.steps.formula import (
    Captioned,
    Formula,
    Integral,
    Known,
    Sum,
    add,
    in_powers,
    num,
    offset,
    times,
    with_extra_digits,
)
from stepsolver.steps.functions import Function, as_term
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.answers import REACTIONS
from stepsolver.subjects.structures.loads import LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.subjects.structures.question import asks_for_statics
from stepsolver.subjects.structures.statics.angles import Slope, is_slanted
from stepsolver.subjects.structures.statics.coordinates import Coordinate
from stepsolver.subjects.structures.statics.cut_pictures import cut_picture
from stepsolver.subjects.structures.statics.cuts import Cut, Cuts, is_converted
from stepsolver.subjects.structures.topics import (
    SIDE_MARKS,
    diagram_of,
    extremes_of,
    function_of,
    functions_of,
    ordinates_of,
)
from stepsolver.working import labels
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed, size_of

DIMENSIONS = {"M": MOMENT, "Q": FORCE, "N": FORCE}
_LONG_BEAM, _MOST_CUTS = 8, 3  # intervals
_HARMLESS_TERM = 3  # times the function's greatest value
_MOST_NAMED = 7  # numbers and letters in a function that is first written with the names of its forces


def line_load_on(structure: Structure, interval: Interval) -> Vector:
    """The load per unit of the member's length, as a function of S: along it, and towards its right-hand side."""
    along, across = [], []
    for load in structure.line_loads[interval]:
        intensity = load.intensity.subs({S: load.distance_to(interval.position())}) * load.share
        along.append(intensity * load.direction.dot(interval.tangent))
        across.append(intensity * load.direction.cross(interval.tangent))
    return Vector(total(along), total(across))


@dataclass
class IntervalWork:
    """`entry` is the end from whose side the cut is approached; None where the load was integrated."""

    walk: Cuts
    coordinate: Coordinate
    cut: Cut
    entry: End | None

    def __post_init__(self) -> None:
        self.skeleton, self.x, self.interval = self.walk.skeleton, self.coordinate.symbol, self.coordinate.interval
        self.rec, self.slanted, structure = self.skeleton.rec, is_slanted(self.interval), self.skeleton.structure
        # Far along a beam, or in symbols, powers of the distance from the start of a loaded interval stay smaller.
        self.origin = ZERO
        far = len(structure.beams) > _LONG_BEAM or self.coordinate.bounds[0].term_count > 1 or self.entry is None
        if structure.line_loads[self.interval] and far:
            self.origin = self.coordinate.bounds[0]
        self.functions = {q: Function(name_of(self.rec, q), self.x, getattr(self.cut, q)) for q in DIMENSIONS}
        self.along, self.across = map(self.coordinate.from_local, line_load_on(structure, self.interval))

    def slope_of(self, quantity: str) -> Function:
        """What is zero where the quantity has an extreme: Q for M, and the load for Q and N."""
        letter = self.rec.notation.load
        if quantity == "M":
            return self.functions["Q"]
        if quantity == "N":
            return Function(self.rec.names(letter, "t"), self.x, num(self.along))
        if self.slanted:
            return Function(self.rec.names(letter, "n"), self.x, num(self.across))
        return Function(self.rec.names(letter), self.x, num(self.across))

    def collected(self, value: Exact, x: sp.Symbol | None = None) -> Formula:
        return self.with_digits(in_powers(value, x or self.x, self.origin), x or self.x)

    def with_digits(self, polynomial: Formula, x: sp.Symbol) -> Formula:
        """Far from its origin a polynomial is a small difference of large terms, which then need more digits."""
        if polynomial.value.symbols != {x} or len(coefficients(polynomial.value, x) or ()) < 2:
            return polynomial
        first, last = (bound.at(self.rec.given.sample) for bound in self.coordinate.bounds)
        size = max(abs(polynomial.value.at({x: place})) for place in (first, (first + last) / 2, last))
        terms = polynomial.parts if isinstance(polynomial, Sum) else ()
        largest = max((abs(term.value.at({x: place})) for term in terms for place in (first, last)), default=0)
        if not size or largest <= _HARMLESS_TERM * size:
            return polynomial
        return with_extra_digits(polynomial, math.ceil(math.log10(largest / size / _HARMLESS_TERM)))

    def intensity(self, load: LineLoad) -> Exact:
        """As a function of the coordinate."""
        return self.coordinate.from_local(load.intensity.subs({S: load.distance_to(self.interval.position())}))

    def at(self, point: Point, quantity: str) -> Exact:
        value: Exact = getattr(self.cut, quantity).value
        return value.subs({self.x: self._bound(point)})

    def _bound(self, point: Point) -> Exact:
        return self.coordinate.of_distance(self.interval.distance_to(point))

    def record_forces(self, rec: Recorder, works: Mapping[Interval, IntervalWork], quantities: str) -> None:
        """Draw the cut and write each function. End values are for the diagrams, or where one is asked."""
        opening = rec.if_needed(*functions_of(quantities, [self.interval]))
        if self.entry is None:
            opening.step("internal_force", Phrase("interval.integrated"))
        else:
            figure = None
            if self.is_drawn:
                figure = Figure([self.picture(quantities)], beside=True)
            lines = [*self._slope_lines(), *self._loads_per_unit_of_x(), *self._load_lines(self.entry)]
            opening.step("internal_force", self._cut_phrase(self.entry), lines, figure=figure)
        for quantity in quantities:
            topic = function_of(quantity, self.interval)
            forces = self.walk.unknowns_behind(self.entry, quantity) if self.entry else []
            rec.if_needed(topic).resting_on(*forces).step("internal_force", None, [self._function(quantity)])
            if self.x not in self.functions[quantity].body.value.symbols:
                continue
            ends = rec.if_needed(diagram_of(quantity), extremes_of(quantity), ordinates_of(quantity)).resting_on(topic)
            if any(key.quantity == quantity for key in rec.problem.find):
                ends = rec.checking(topic)
            names = (self._end_name(works, point, quantity) for point in self.interval.ends)
            if not set(names) <= {name_of(rec, quantity, point.name) for point in self.interval.ends}:
                ends = ends.resting_on(SIDE_MARKS)
            ends.step("internal_force", None, self._end_values(works, quantity))

    def picture(self, quantities: str) -> Sketch:
        assert self.entry is not None
        sketch = cut_picture(self.walk, self.entry, self.coordinate, quantities)
        names = [line.written[0] for line in self._load_lines(self.entry) if len(self.walk.running(self.entry)) == 1]
        return replace(sketch, load_at_cut=next(iter(names), None))

    def _far_end(self, entry: End) -> Point:
        """Of the part that the cut frees."""
        reached = [entry.point, *(point for interval in self.walk.part(entry) for point in interval.ends)]
        return ([point for point in reached if reached.count(point) == 1] or reached)[-1]

    def _cut_phrase(self, entry: End) -> Phrase | None:
        """On a level beam the title says it all."""
        if self.skeleton.structure.level:
            return None
        facts = {"point": entry.point, "x": self.x, "origin": self.coordinate.origin, "slanted": self.slanted}
        return Phrase("interval.cut", start=self._far_end(entry), level=False, from_start=entry.sign > 0, **facts)

    @property
    def is_brief(self) -> bool:
        """On a beam with redundants or allowable stresses the statics are not the point: the jumps go unchecked."""
        problem, skeleton = self.rec.problem, self.skeleton
        if self.entry is None or not skeleton.structure.level or problem.style.detail == "full":
            return False
        return bool(skeleton.given or problem.allowable)

    @property
    def is_drawn(self) -> bool:
        """Beside its lines. The many cuts through a continuous beam share one figure."""
        beams = self.skeleton.structure.beams
        return not (self.is_brief and self.skeleton.given and len(beams) > _MOST_CUTS)

    def title(self) -> Phrase:
        side = start = None
        if self.skeleton.structure.level and self.entry:
            side, start = "left" if self.entry.sign > 0 else "right", self._far_end(self.entry)
        origin = self.coordinate.origin
        return Phrase(
            "interval.title",
            interval=self.interval,
            range=self.coordinate.range(),
            side=side,
            start=start,
            origin=origin,
            x=self.x,
        )

    def _slope_lines(self) -> list[Equation]:
        """Where the members have several slopes, which of them α is here."""
        given, beams = self.rec.given, self.skeleton.structure.beams
        slopes = {size_of(beam.tangent.y, given) for beam in beams if is_slanted(beam)}
        if not self.slanted or len(slopes) == 1 or Slope(self.interval, given).angle is not None:
            return []
        cosine, sine = (size_of(part, given) for part in self.interval.tangent)
        return [
            equation(labels.slope("sin", self.interval, self.rec.given), sine),
            equation(labels.slope("cos", self.interval, self.rec.given), cosine, link="and"),
        ]

    def _loads_per_unit_of_x(self) -> Iterator[Equation]:
        """A load along a slope is q/cos α on its horizontal projection."""
        for load in self.skeleton.structure.line_loads[self.interval]:
            if is_converted(load, self.interval) and not self.rec.problem.symbolic:
                per_x = num(load.intensity) / Slope(self.interval, self.rec.given).cosine
                yield equation(per_x, per_x.value, dimension=LINE_LOAD, lead=Phrase("interval.per_x", x=self.x))

    def _load_lines(self, entry: End) -> list[Equation]:
        """A load that varies, from the side of `entry`: q(x) = q₀ + Δq·a/l, where a is its length up to the cut."""
        pieces, given = self.walk.running(entry), self.rec.given
        if not any(S in piece.load.intensity.symbols for piece in pieces):
            return []
        across = [piece.load.direction.cross(self.interval.tangent) for piece in pieces]
        label, signs = self.slope_of("Q").at(), across
        if self.slanted or not all(each.rational in (1, -1) for each in across):
            signs = [exact(1)] * len(pieces)
            whole = total(self.intensity(piece.load) for piece in pieces)
            label = Function(self.rec.names(self.rec.notation.load), self.x, num(whole)).at()
        by_ends, by_slope = list[Formula](), list[Formula]()
        for piece, sign in zip(pieces, signs, strict=True):
            intensity = self.intensity(piece.load) * sign
            if len(coefficients(intensity, self.x) or ()) != 2:
                by_ends.append(signed(intensity, given))
                by_slope.append(by_ends[-1])
                continue
            start, end = self._stretch_of(piece.load, piece.start, entry)
            first, last = (intensity.subs({self.x: place}) for place in (start, end))
            reach, length = offset(self.x, start), end - start
            if self.coordinate.forward != (entry.sign > 0):
                reach, length = num(start) - self.x, -length
            by_ends += [num(first), times(signed(last - first, given), reach / length)]
            by_slope += [num(first), times(signed((last - first) / length, given), reach)]
        if self.rec.problem.symbolic:
            return [equation(label, add(by_slope), lead=Phrase("interval.load"))]
        return [equation(label, add(by_ends), add(by_slope), lead=Phrase("interval.load"))]

    def _stretch_of(self, load: LineLoad, start: Point, entry: End) -> list[Exact]:
        """The coordinate at `start`, and at the end of the load that lies beyond the cut."""
        end = load.end if load.tangent == self.interval.away_from(entry.point) else load.start
        distances = (point.at.minus(self.interval.start.at).dot(self.interval.tangent) for point in (start, end))
        return [self.coordinate.of_distance(distance) for distance in distances]

    def forms(self, quantity: str) -> list[Formula]:
        """The forms of a function worth printing: with the forces' names, with their values, and collected."""
        formula: Formula = getattr(self.cut, quantity)
        value, symbolic = formula.value, self.rec.problem.symbolic
        nodes = list(formula.walk())
        known = [node for node in nodes if isinstance(node, Known)]
        terms = len(formula.parts) if isinstance(formula, Sum) else 1
        leaves = sum(not node.parts for node in nodes)
        forms: list[Formula] = [formula]
        # The cut shows a force in its assumed sense, so a negative one cannot go in without its name.
        if known and (leaves <= _MOST_NAMED or symbolic or any(float(node.value) < 0 for node in known)):
            forms.insert(0, formula.named())
            long = any(node.value.term_count > 2 or node.value.below for node in known)
            if symbolic and (terms > 3 or long):
                forms.pop()
        linear = (powers := coefficients(value, self.x)) is not None and len(powers) <= 2
        unfinished = forms[-1] is not formula or any(isinstance(node, Integral | Captioned) for node in nodes)
        bracketed = any(isinstance(node, Sum) for node in nodes[1:])
        untidy = terms > 1 and (bracketed or terms > len([power for power in powers or () if power]))
        # A function ends as a polynomial if it is checked in that form, or if its zeros are found.
        to_collect = (untidy and linear) or (quantity != "M" and (untidy or bracketed))
        if quantity == "M" and bracketed and asks_for_statics(self.rec.problem) and self.zero_end is None:
            to_collect |= bool(self.roots(value))
        if self.x not in value.symbols or unfinished or to_collect:
            forms.append(self.collected(value))
        return forms

    @cached_property
    def zero_end(self) -> Exact | None:
        """The end at which the cut's side begins, if M is a parabola that is zero there and so has that factor."""
        if (
            self.entry is None
            or len(coefficients(self.cut.M.value, self.x) or ()) != 3
            or self.at(self.entry.point, "M")
        ):
            return None
        return self._bound(self.entry.point)

    def _function(self, quantity: str) -> Equation:
        function = self.functions[quantity]
        value = function.body.value
        if self.x in value.symbols:
            return equation(function.at(), *self.forms(quantity))
        note, link = Phrase("interval.constant") if value else None, "fit"
        if self.is_drawn and not (quantity == "N" and self._is_short()):
            link = "row"
        return equation(function.at(), *self.forms(quantity), dimension=DIMENSIONS[quantity], note=note, link=link)

    def _is_short(self) -> bool:
        """Whether Q and N fit on one row beside the cut, which is narrow for an upright member alone."""
        alone = self.entry is not None and not self.interval.tangent.x and not self.walk.part(self.entry)
        return (alone or not self.cut.N.value) and all(map(self._is_one_force, "QN"))

    def _is_one_force(self, quantity: str) -> bool:
        return not self.slanted and sum(not node.parts for node in getattr(self.cut, quantity).walk()) == 1

    def _end_values(self, works: Mapping[Interval, IntervalWork], quantity: str) -> Iterator[Equation]:
        function = self.functions[quantity]
        links = ("row" if self.is_drawn else "fit", "and")
        for link, point in zip(links, self.interval.ends[:: self.coordinate.sense], strict=True):
            value, bound = function.body.value, self._bound(point)
            at_bound = value.subs({self.x: bound})
            label = labels.named(self._end_name(works, point, quantity)).standing_for(as_term(function.at(bound)))
            yield equation(label, at_bound, dimension=DIMENSIONS[quantity], link=link)

    def _end_name(self, works: Mapping[Interval, IntervalWork], point: Point, quantity: str) -> sp.Symbol:
        """M_B. Where that would have two values, M_B^L and M_B^R on a beam, and M_BA and M_BC in a frame."""
        structure, name = self.skeleton.structure, name_of(self.rec, quantity, point.name)
        value = self.at(point, quantity)
        jumps = any(works[end.interval].at(point, quantity) != value for end in structure.beam_ends(point))
        taken = any(each.symbol == name and found != value for each, found in self.skeleton.values.items())
        problem = self.rec.problem
        reactions_asked = asks_for_statics(problem) or any(key.quantity in REACTIONS for key in problem.find)
        if point is self.walk.root and not reactions_asked and problem.style.detail != "full":
            taken = False  # the fixing moment is not on the page
        if not (jumps or taken):
            return name
        if structure.level:
            return name_of(self.rec, quantity, point.name, above="R" if point is self.interval.start else "L")
        return name_of(self.rec, quantity, point.name, self.interval.other(point).name)

    def roots(self, value: Exact) -> list[Root] | None:
        return sign_changes(value, self.x, *self.coordinate.bounds, self.rec.given)

    @cached_property
    def turning_points(self) -> dict[str, list[Root] | None]:
        return {quantity: self.roots(self.slope_of(quantity).body.value) for quantity in "MQN"}

    def peaks(self, quantity: str) -> list[Root] | None:
        """The values of S at which M, Q or N has an extreme; None if they are not known."""
        roots = self.turning_points[quantity]
        if roots is None:
            return None
        return [replace(root, place=self.coordinate.distance(root.place).subs(root.values)) for root in roots]
