"""Diagram multiplication (Vereshchagin's rule): ∫ y·η ds of two standard shapes, from the product table.

η is straight. y is straight, or a parabola: that is its chord, and over the chord a segment of rise f = q·l²/8.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from stepsolver.algebra.calculus import coefficients, derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import Interval, S
from stepsolver.model.units import MOMENT
from stepsolver.steps.formula import Explicit, Formula, add, ratio, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import letters
from stepsolver.steps.step import Cell, Equation, Table, worked
from stepsolver.subjects.structures.model import Structure
from stepsolver.working.terms import signed

_L, _F, _Y, _Y1, _Y2, _ETA, _ETA1, _ETA2 = letters("l f y y_1 y_2 eta eta_1 eta_2")

# "opposite" is a triangle with its peak at the other end. A spandrel lies under a parabola, from its vertex.
PRODUCT_TABLE = {
    ("rectangle", "rectangle"): times(_L, _Y, _ETA),
    ("rectangle", "triangle"): times(ratio(1, 2), _L, _Y, _ETA),
    ("rectangle", "trapezoid"): times(ratio(1, 2), _L, _Y, _ETA1 + _ETA2),
    ("triangle", "triangle"): times(ratio(1, 3), _L, _Y, _ETA),
    ("triangle", "opposite"): times(ratio(1, 6), _L, _Y, _ETA),
    ("triangle", "trapezoid"): times(ratio(1, 6), _L, _Y, times(2, _ETA1) + _ETA2),
    ("trapezoid", "trapezoid"): times(
        ratio(1, 6), _L, times(_Y1, times(2, _ETA1) + _ETA2) + times(_Y2, _ETA1 + times(2, _ETA2))
    ),
    ("segment", "rectangle"): times(ratio(2, 3), _L, _F, _ETA),
    ("segment", "triangle"): times(ratio(1, 3), _L, _F, _ETA),
    ("segment", "trapezoid"): times(ratio(1, 3), _L, _F, _ETA1 + _ETA2),
    ("spandrel", "rectangle"): times(ratio(1, 3), _L, _Y, _ETA),
    ("spandrel", "triangle"): times(ratio(1, 4), _L, _Y, _ETA),
    ("spandrel", "opposite"): times(ratio(1, 12), _L, _Y, _ETA),
    ("spandrel", "trapezoid"): times(ratio(1, 12), _L, _Y, times(3, _ETA1) + _ETA2),
}
_SIMPLEST_FIRST = ("spandrel", "segment", "rectangle", "triangle", "trapezoid")
_MOST_IN_A_SENTENCE = 2

Pair = tuple[str, str]


class Stretch(NamedTuple):
    """A straight `span` of one stiffness, over which both diagrams keep their formulas. These are functions of S."""

    span: Interval
    first: Interval  # of those that it joins
    real: Exact
    virtual: Exact
    stiffness: Exact


class _Shape(NamedTuple):
    """With its ordinates at the two ends; a segment has its rise for both."""

    kind: str
    start: Exact
    end: Exact

    def turned(self) -> _Shape:
        return _Shape(self.kind, self.end, self.start)


class Product(NamedTuple):
    """`pairs` are the entries of the table that it takes."""

    stretch: Stretch
    formula: Formula
    pairs: Sequence[Pair]


def can_multiply(stretch: Stretch, highest_degree: int) -> bool:
    """Whether the stiffness is constant, and both diagrams are standard shapes."""
    real, virtual = (coefficients(function, S) for function in (stretch.real, stretch.virtual))
    if real is None or virtual is None or S in stretch.stiffness.symbols:
        return False
    return len(real) <= highest_degree + 1 and len(virtual) <= 2


def joined(stretches: Iterable[Stretch]) -> list[Stretch]:
    """Neighbours are made one where neither diagram has a kink or a jump between them."""
    found: list[Stretch] = []
    for stretch in stretches:
        if found and _continues(found[-1], stretch):
            span = found[-1].span
            longer = replace(span, end=stretch.span.end, length=span.length + stretch.span.length)
            found[-1] = found[-1]._replace(span=longer)
        else:
            found.append(stretch)
    return found


def _continues(before: Stretch, after: Stretch) -> bool:
    in_line = before.span.end is after.span.start and before.span.tangent == after.span.tangent
    if not in_line or before.span.bar or after.span.bar or before.stiffness != after.stiffness:
        return False
    onward = {S: exact(S) + before.span.length}
    return before.virtual.subs(onward) == after.virtual and before.real.subs(onward) == after.real


def _rise(function: Exact, length: Exact) -> Exact:
    """The height of the curve over the middle of its chord."""
    start, middle, end = (function.subs({S: place}) for place in (ZERO, length / 2, length))
    return middle - (start + end) / 2


def _shapes(function: Exact, length: Exact) -> Iterator[_Shape]:
    """The standard shapes that add up to the diagram."""
    start, end = (function.subs({S: place}) for place in (ZERO, length))
    slope = derivative(function, S)
    curved = S in slope.symbols
    if curved and any(not height and not slope.subs({S: place}) for height, place in ((start, ZERO), (end, length))):
        yield _Shape("spandrel", start, end)
        return
    if start and end:
        yield _Shape("rectangle" if start == end else "trapezoid", start, end)
    elif start or end:
        yield _Shape("triangle", start, end)
    if curved:
        rise = _rise(function, length)
        yield _Shape("segment", rise, rise)


def _entry(length: Exact, shapes: Iterable[_Shape]) -> tuple[Pair, Formula]:
    """The entry of the table for two shapes, with their ordinates put in."""
    first, second = sorted(shapes, key=lambda shape: _SIMPLEST_FIRST.index(shape.kind))
    if not first.start or (first.start == first.end and not second.start):
        first, second = first.turned(), second.turned()
    pair = first.kind, second.kind if second.start else "opposite"
    values = {_L: length, _F: first.start, _Y: first.start, _Y1: first.start, _Y2: first.end}
    values |= {_ETA: second.start or second.end, _ETA1: second.start, _ETA2: second.end}
    return pair, PRODUCT_TABLE[pair].rewritten(lambda node: Explicit(values[node]) if node in values else None)


def multiplied(stretch: Stretch) -> Product:
    """∫ y·η ds over the stretch, shape by shape."""
    length = stretch.span.length
    (straight,) = _shapes(stretch.virtual, length)
    entries = [_entry(length, (shape, straight)) for shape in _shapes(stretch.real, length)]
    return Product(stretch, add(formula for _, formula in entries), [pair for pair, _ in entries])


def _rise_line(structure: Structure, stretch: Stretch, rec: Recorder) -> Equation:
    """f = q·l²/8, where q is the load across the member."""
    span = stretch.span
    across = -derivative(derivative(stretch.real, S), S)
    load = add(
        times(each.intensity, each.share, signed(each.direction.cross(span.tangent), rec.given))
        for each in structure.line_loads[stretch.first]
    )
    if load.value != across or any(S in node.value.symbols for node in load.walk()):
        load = signed(across, rec.given)
    label = Phrase("products.rise").standing_for(_rise(stretch.real, span.length))
    lead = Phrase("label.on_interval", interval=span)
    return worked(label, times(load, Explicit(span.length) ** 2) / 8, lead=lead, dimension=MOMENT, link="and")


class ProductTable:
    """Prints each entry of the table, and the rise of each parabola, before its first use."""

    def __init__(self, rec: Recorder) -> None:
        earlier = [step.phrase for step in rec.steps if step.phrase and step.phrase.key.startswith("products.")]
        self.pairs: set[Pair] = {pair for phrase in earlier for pair in phrase.facts.get("pairs", ())}
        self.parabolas: set[tuple[str, Exact]] = {each for phrase in earlier for each in phrase.facts.get("known", ())}

    def record(self, rec: Recorder, structure: Structure, products: Sequence[Product]) -> None:
        """What these products need and the page does not have yet. `structure` carries the loads."""
        used = {pair for product in products for pair in product.pairs}
        if pairs := [pair for pair in PRODUCT_TABLE if pair in used - self.pairs]:
            self._record_entries(rec, pairs)
        first, lines = not self.parabolas, []
        for stretch in (each.stretch for each in products if any(kind == "segment" for kind, _ in each.pairs)):
            parabola = stretch.span.name, _rise(stretch.real, stretch.span.length)
            if parabola not in self.parabolas:
                lines.append(_rise_line(structure, stretch, rec))
                self.parabolas.add(parabola)
        if lines:
            phrase = Phrase("products.parabola", first=first, level=structure.level, known=tuple(self.parabolas))
            rec.step("areas", phrase, lines)

    def _record_entries(self, rec: Recorder, pairs: Sequence[Pair]) -> None:
        rows: list[list[Cell]] = [
            [Phrase("products.pair", first=first, second=second), PRODUCT_TABLE[first, second]]
            for first, second in pairs
        ]
        facts = {"pairs": tuple(pairs), "first": not self.pairs}
        if len(rows) <= _MOST_IN_A_SENTENCE:
            entries = [Phrase("products.entry", shapes=shapes, formula=formula) for shapes, formula in rows]
            rec.step("method", Phrase("products.table", entries=entries, **facts))
        else:
            table = Table([Phrase("products.shapes"), Phrase("products.integral")], rows)
            rec.step("method", Phrase("products.table", entries=[], **facts), table=table)
        self.pairs.update(pairs)
