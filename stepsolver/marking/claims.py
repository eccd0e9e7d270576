"""What a statement claims, in the signs, units and coordinates of the item it names."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import sympy as sp

from stepsolver.algebra.exact import PI, Exact
from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.conventions import Choice
from stepsolver.marking.items import Context, Item
from stepsolver.marking.script.evaluation import in_units
from stepsolver.marking.script.qualifiers import OPPOSITE
from stepsolver.model.geometry import X
from stepsolver.model.units import Dimension, Units
from stepsolver.reading.units import Unit
from stepsolver.steps.phrases import Phrase

_ARROWS = ("up", "down", "left", "right", "cw", "ccw")


@dataclass(frozen=True)
class Amount:
    """A value as typed, in X if it is a function. One that is `converted` is in the problem's units already."""

    typed: Exact
    unit: Unit | None = None
    converted: bool = False
    letter: str = ""  # that stands for X
    steps: Mapping[sp.Symbol, Exact] = field(default_factory=dict)  # of its Macaulay brackets
    doubts: Sequence[Exact] = ()  # how far each rounded number may have moved it
    assumes: tuple[Choice, ...] = ()
    plain: bool = True


@dataclass(frozen=True)
class Claim:
    """`reads` turns what was typed into `value`. `variable` is the student's own coordinate, in S.

    One that is not `plain` is a kinder reading. One that is `worded` has its sign from a direction word.
    """

    item: Item
    value: Exact
    amount: Amount
    reads: Callable[[Exact], Exact]
    plain: bool = True
    remark: Phrase | None = None
    variable: Exact | None = None
    origin: Hashable = None
    worded: bool = False
    constants: Mapping[sp.Symbol, Exact] = field(default_factory=dict)  # the right values of those left open in it

    @property
    def assumes(self) -> tuple[Choice, ...]:
        """A direction word needs no convention."""
        if self.worded:
            return self.amount.assumes
        return (*self.item.assumes, *self.amount.assumes)

    @property
    def doubts(self) -> list[Exact]:
        return [self.reads(self.amount.typed + doubt) - self.value for doubt in self.amount.doubts]

    def then(self, change: Callable[[Exact], Exact]) -> Claim:
        """With one more step on the way from the typed value."""
        reads = self.reads
        return replace(self, value=change(self.value), reads=lambda typed: change(reads(typed)))

    def times(self, scale: Exact | int) -> Claim:
        return self.then(lambda value: value * scale)


Claims = tuple[Claim, ...]  # one way to read a statement. A function may hold on several intervals


def claim_of(item: Item, amount: Amount) -> Claim:
    """The claim that the item has the amount just as it was typed."""
    return Claim(item, amount.typed, amount, lambda typed: typed, amount.plain and not item.unlikely)


def fits(unit: Unit | None, dimension: Dimension | None) -> bool:
    """Whether the unit measures that dimension. A missing one of either fits."""
    return unit is None or dimension is None or unit[1:3] == dimension[:2]


class ClaimReader:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue, self.problem = catalogue, catalogue.problem

    def readings(
        self, items: Sequence[Item], amount: Amount, context: Context, systems: Sequence[Units]
    ) -> list[Claims]:
        """Every way to take the amount for one of the items."""
        claims = [
            claim
            for item in items
            if fits(amount.unit, item.dimension) and (item.is_function or X not in amount.typed.symbols)
            for claim in self._in_units(claim_of(item, amount), context, systems)
        ]
        claims = list(self._signed(claims, context.statement.sense))
        numbers = [(claim,) for claim in claims if not claim.item.is_function]
        return [*self.functions([claim for claim in claims if claim.item.is_function], context), *numbers]

    def functions(self, claims: Sequence[Claim], context: Context) -> Iterator[Claims]:
        """The claims are in X. A subject with functions turns them into S, for each origin that X may have."""
        return iter(())

    def _in_small_units(self, dimension: Dimension) -> bool:
        """Whether the handout gives such a value in mm or inches, so that a bare number may be in them too."""
        return True

    def _in_units(self, claim: Claim, context: Context, systems: Sequence[Units]) -> Iterator[Claim]:
        """A bare number is in the problem's units or, more kindly, in any that the student has written."""
        item, unit, units = claim.item, claim.amount.unit, self.problem.units
        if unit is not None:
            scale = in_units(unit, units)
            if unit.kind and item.dimension and item.dimension.kind == "angle":
                scale *= (180 / PI).as_rounded()
            yield claim.times(scale)
            return
        yield claim
        if claim.amount.converted or not item.printed or not item.dimension or claim.value.symbols - {X}:
            return
        others = []
        if self._in_small_units(item.dimension):
            others.append(units.small)
        if not context.form:
            others += systems
        for factor, system in {system.factor_to(units, item.dimension): system for system in reversed(others)}.items():
            if factor != 1 and X not in claim.value.symbols:
                remark = Phrase("marking.unit_taken", unit=system.name(item.dimension))
                yield replace(claim.times(factor), plain=False, remark=remark)

    def _signed(self, claims: Sequence[Claim], sense: str | None) -> Iterator[Claim]:
        """A direction word decides the sign. One that fits no reading, such as "up" on a shear force, leaves a size."""
        fitting = [
            claim for claim in claims if sense and sense in (claim.item.sense, OPPOSITE.get(claim.item.sense or ""))
        ]
        for claim in fitting or claims:
            sign = None
            if X not in claim.value.symbols:
                sign = self.problem.assumptions.sign(claim.amount.typed)
            if sense is None or not sign:
                if not (claim.item.size and sign == -1):
                    yield claim
            elif fitting:
                way = 1 if sense == claim.item.sense else -1
                yield replace(claim.times(sign * way), worded=True)
                if sign < 0 and sense in _ARROWS:  # the arrow may be the sense that was assumed
                    yield replace(claim.times(way), worded=True, plain=False)
            elif not (sense in _ARROWS[:4] and claim.item.sense in _ARROWS[:4] and not claim.item.unlikely):
                yield from (replace(claim.times(way), worded=True) for way in (1, -1))
            else:
                yield claim
