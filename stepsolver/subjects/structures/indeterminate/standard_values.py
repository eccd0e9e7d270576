"""The table of standard values for one span, and the loads of a span as entries of that table.

The span l runs from its first end to its second. A load stands at a from the first and b from the second; a line load
covers the length c. Forces act towards the right-hand side, as weight does on a beam; couples turn counter-clockwise.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import antiderivative
from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import S
from stepsolver.steps.formula import Captioned, Explicit, Formula, Integral, Negative, add, in_powers, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.rules import Summation, letter, letters
from stepsolver.subjects.structures.indeterminate.member_loads import Patch, cosine, loads_on
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member
from stepsolver.subjects.structures.loads import Couple, Force
from stepsolver.subjects.structures.model import Structure
from stepsolver.working.terms import signed

P, C, q, a, b, c, span, s1, s2 = letters("P C q a b c l s_1 s_2")
q_of_s = letter("q", Phrase("standard.intensity"))
heat = letter("kappa", Phrase("standard.heat"))
s = num(S)

Pair = tuple[Formula, ...]  # at the first end and at the second


@dataclass(frozen=True, eq=False)
class Case:
    """One row of the table. End moments are counter-clockwise on the member."""

    kind: str
    free: Sequence[tuple[Formula, Formula]]  # places on the simple beam, each with its moment M⁰
    load_terms: Pair  # 6·A·x̄/l, with x̄ measured from the other end
    clamped: Pair = ()  # the fixed-end moments
    propped: Pair = ()  # the same, if the other end is pinned


def _mirrored(case: Case) -> Case:
    """The same load, seen from the other end of the span."""
    return Case(
        case.kind,
        [(span - place, moment) for place, moment in case.free],
        case.load_terms[::-1],
        tuple(-moment for moment in case.clamped[::-1]),
        tuple(-moment for moment in case.propped[::-1]),
    )


def _symmetric(kind: str, free: Formula, load_term: Formula, clamped: Formula, propped: Formula) -> Case:
    return Case(kind, [(span / 2, free)], (load_term, load_term), (clamped, -clamped), (propped, -propped))


CENTRAL_FORCE = _symmetric("force", P * span / 4, times(3, P, span**2) / 8, P * span / 8, times(3, P, span) / 16)
UNIFORM = _symmetric("line", q * span**2 / 8, q * span**3 / 4, q * span**2 / 12, q * span**2 / 8)
HEAT = _symmetric("heat", heat, times(3, heat, span), heat, times(3, heat) / 2)
HEATED_PART = Case("heat", [(a, heat)], (times(6, heat, c, b) / span, times(6, heat, c, a) / span))
FORCE = Case(
    "force",
    free=[(a, P * a * b / span)],
    load_terms=(P * a * b * (span + b) / span, P * a * b * (span + a) / span),
    clamped=(P * a * b**2 / span**2, -(P * a**2 * b / span**2)),
    propped=(P * a * b * (span + b) / times(2, span**2), -(P * a * b * (span + a) / times(2, span**2))),
)
COUPLE = Case(
    "couple",
    free=[(a, C * a / span), (a, -(C * b / span))],
    load_terms=(C * (span**2 - times(3, b**2)) / span, C * (times(3, a**2) - span**2) / span),
    clamped=(C * b * (times(2, a) - b) / span**2, C * a * (times(2, b) - a) / span**2),
    propped=(C * (span**2 - times(3, b**2)) / times(2, span**2), C * (span**2 - times(3, a**2)) / times(2, span**2)),
)
RISING = Case(
    "triangle",
    free=[(span / 2, q * span**2 / 16)],
    load_terms=(times(7, q, span**3) / 60, times(8, q, span**3) / 60),
    clamped=(q * span**2 / 30, -(q * span**2 / 20)),
    propped=(times(7, q, span**2) / 120, -(q * span**2 / 15)),
)
_NEAR, _FAR = q * c**2 * (times(2, span) - c) ** 2, q * c**2 * (times(2, span**2) - c**2)
FROM_FIRST_END = Case(
    "line",
    free=[(c - c**2 / times(2, span), _NEAR / times(8, span**2))],
    load_terms=(_NEAR / times(4, span), _FAR / times(4, span)),
    clamped=(
        q * c**2 * (times(6, span**2) - times(8, span, c) + times(3, c**2)) / times(12, span**2),
        -(q * c**3 * (times(4, span) - times(3, c)) / times(12, span**2)),
    ),
    propped=(_NEAR / times(8, span**2), -(_FAR / times(8, span**2))),
)
_INNER = [q * c * arm * (times(4, span**2) - times(4, arm**2) - c**2) for arm in (b, a)]
INNER_PART = Case(
    "line",
    free=[(s1 + c * b / span, q * c * a * b * (times(2, span) - c) / times(2, span**2))],
    load_terms=(_INNER[0] / times(4, span), _INNER[1] / times(4, span)),
    clamped=(
        q * c * (times(12, a, b**2) + c**2 * (span - times(3, b))) / times(12, span**2),
        -(q * c * (times(12, a**2, b) + c**2 * (span - times(3, a))) / times(12, span**2)),
    ),
    propped=(_INNER[0] / times(8, span**2), -(_INNER[1] / times(8, span**2))),
)
FALLING, TO_SECOND_END = _mirrored(RISING), _mirrored(FROM_FIRST_END)


def _summed(*factors: Formula, under: Formula, limits: Pair = (s1, s2)) -> Formula:
    """A force's value with q(s)·ds for P and s for a, summed over the load."""
    return Integral(times(q_of_s, *factors) / under, S, *limits)


def _any_load(place: Formula, free: Formula) -> Case:
    first, second = (s, span - s, times(2, span) - s), (s, span**2 - s**2)
    return Case(
        "integral",
        free=[(place, free)],
        load_terms=(_summed(*first, under=span), _summed(*second, under=span)),
        clamped=(_summed(s, (span - s) ** 2, under=span**2), -_summed(s**2, span - s, under=span**2)),
        propped=(_summed(*first, under=times(2, span**2)), -_summed(*second, under=times(2, span**2))),
    )


_HALVES = (
    _summed(s, under=num(2), limits=(s1, span / 2)),
    _summed(span - s, under=num(2), limits=(span / 2, s2)),
)
ANY_THROUGHOUT = _any_load(span / 2, add(_HALVES))
ANY_TO_SECOND_END = _any_load(s1, _summed(s1, span - s, under=span))
ANY_PART = _any_load(s2, _summed(s, span - s2, under=span))


@dataclass(frozen=True, eq=False)
class SpanLoad:
    """A load of one `case` between `low` and `high`, on a span of `length`."""

    case: Case
    size: Formula  # with its sign
    low: Exact
    high: Exact
    length: Exact
    slanting: bool = False  # only a part of it acts across the span

    @property
    def key(self) -> tuple[Case, Exact, Exact, Exact]:
        """The same for loads that are alike."""
        return self.case, self.size.value, self.low, self.high

    @property
    def sign(self) -> int:
        return -1 if isinstance(self.size, Negative) else 1

    @property
    def intensity(self) -> Exact:
        """Of a line load, as a function of S."""
        share = {RISING: exact(S) / self.length, FALLING: 1 - exact(S) / self.length}
        return self.size.value * share.get(self.case, 1)

    @cached_property
    def _letters(self) -> dict[Formula, Formula]:
        middle = (self.low + self.high) / 2
        lengths = {span: self.length, a: middle, b: self.length - middle, c: self.high - self.low}
        written: dict[Formula, Formula] = {each: Explicit(length) for each, length in lengths.items()}
        written |= {s1: num(self.low), s2: num(self.high)}
        return written | dict.fromkeys((P, C, q, q_of_s, heat), times(self.sign, self.size))

    def put_in(self, general: Formula) -> Formula:
        """A formula of the table, with this load's numbers for its letters."""
        return general.rewritten(self._letters.get)


def _line_loads(patch: Patch, member: Member, given: Assumptions) -> Iterator[SpanLoad]:
    across = times(patch.load.share, cosine(patch.load, member.across, given))
    low, length = member.distance_to(patch.start), member.length
    high, shapes = low + patch.length, patch.shapes(given)
    from_first, to_second = not low, high == length
    placed = low, high, length, bool(patch.load.direction.dot(member.tangent))
    if shapes and from_first and to_second:
        for shape, height in shapes.items():
            case = {"uniform": UNIFORM, "rising": RISING, "falling": FALLING}[shape]
            yield SpanLoad(case, times(height, across), *placed)
    elif list(shapes) == ["uniform"]:
        case = INNER_PART
        if from_first:
            case = FROM_FIRST_END
        elif to_second:
            case = TO_SECOND_END
        yield SpanLoad(case, times(shapes["uniform"], across), *placed)
    else:
        case = ANY_PART
        if from_first and to_second:
            case = ANY_THROUGHOUT
        elif to_second:
            case = ANY_TO_SECOND_END
        intensity = in_powers(patch.intensity.subs({S: exact(S) - low}), S)
        yield SpanLoad(case, times(intensity, across), *placed)


def point_load(load: Force | Couple, member: Member, given: Assumptions) -> SpanLoad:
    """A force or a couple on the member, as an entry of the table."""
    place = member.distance_to(load.point.at)
    if isinstance(load, Couple):
        return SpanLoad(COUPLE, times(load.turn, signed(load.size, given)), place, place, member.length)
    case = FORCE
    if place * 2 == member.length:
        case = CENTRAL_FORCE
    size = times(signed(load.size, given), cosine(load, member.across, given))
    return SpanLoad(case, size, place, place, member.length, bool(load.direction.dot(member.tangent)))


def _heat(structure: Structure, member: Member, given: Assumptions) -> Iterator[SpanLoad]:
    """A free curvature κ bends the span as the moment EI·κ would."""
    bending = structure.rigidity[member.run[0].interval].bending
    for curvature, group in groupby(member.run, key=lambda end: structure.imposed_curvature(end.interval) * end.sign):
        ends = list(group)
        case = HEATED_PART
        if len(ends) == len(member.run):
            case = HEAT
        low, high = (member.distance_to(end.point.at) for end in (ends[0], ends[-1].far))
        yield SpanLoad(case, times(bending, signed(curvature, given)), low, high, member.length)


def span_loads(structure: Structure, member: Member, given: Assumptions) -> list[SpanLoad]:
    """All that bends the member between its ends."""
    found: list[SpanLoad] = []
    for load in loads_on(structure, member):
        if isinstance(load, Patch):
            found += _line_loads(load, member, given)
        else:
            found.append(point_load(load, member, given))
    if structure.strains:
        found += _heat(structure, member, given)
    return [load for load in found if load.size.value]


def _antiderivative(node: Formula) -> Formula | None:
    """An integral as [F(s)] between its limits."""
    if not isinstance(node, Integral):
        return None
    integrand, low, high = (part.value for part in node.parts)
    primitive = antiderivative(integrand, S, low)
    label = Phrase("standard.between", primitive=in_powers(primitive, S), low=num(low), high=num(high))
    return Captioned(label, node.value)


def superposed(entries: Sequence[tuple[SpanLoad, Formula]], given: Assumptions) -> list[Formula | Phrase]:
    """The sides of a line for these loads and their formulas: the rule, the numbers, each load's share, the result."""
    alike: dict[tuple[Formula, int], list[Formula]] = {}
    for load, general in entries:
        alike.setdefault((general, load.sign), []).append(times(load.sign, load.put_in(general)))
    rule = add(times(sign, _sum_of(general, len(terms))) for (general, sign), terms in alike.items())
    terms = [term for each in alike.values() for term in each]
    numbers = add(terms)
    sides: list[Formula | Phrase] = [Phrase("label.name", name=rule).standing_for(numbers.value), numbers]
    if any(load.case.kind == "integral" for load, _ in entries):
        sides.append(numbers.rewritten(_antiderivative))
    if terms[1:] and not numbers.value.symbols:
        sides.append(add(signed(term.value, given) for term in terms))
    return [*sides, num(numbers.value)]


def _sum_of(general: Formula, count: int) -> Formula:
    """The rule for so many loads of one kind: with Σ if there are several."""
    if count == 1:
        return general
    if isinstance(general, Negative):
        return -Summation(-general, "loads")
    return Summation(general, "loads")


def legend(loads: Collection[SpanLoad], level: bool) -> Phrase:
    """Says what the letters in the formulas of these loads stand for."""
    cases = {load.case for load in loads}
    return Phrase(
        "standard.legend",
        level=level,
        slanting=any(load.slanting for load in loads),
        placed=bool(cases & {FORCE, COUPLE, INNER_PART, HEATED_PART}),
        centred=bool(cases & {INNER_PART, HEATED_PART}),
        partial=bool(cases & {FROM_FIRST_END, TO_SECOND_END, INNER_PART, HEATED_PART}),
        kinds=sorted({case.kind for case in cases}),
    )
