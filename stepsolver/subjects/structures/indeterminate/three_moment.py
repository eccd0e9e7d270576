"""Clapeyron's three-moment equation for continuous beams.

    M₁·l₁ + 2·M₂·(l₁ + l₂) + M₃·l₂ = −6·A₁·a₁/l₁ − 6·A₂·a₂/l₂ + 6·EI·((Δ₂ − Δ₁)/l₁ + (Δ₂ − Δ₃)/l₂)

A is the area of a span's free moment diagram, a the distance of its centroid from the outer support, Δ a settlement.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, total
from stepsolver.model.geometry import End, Interval, Point, S, X
from stepsolver.model.units import MOMENT, RIGIDITY
from stepsolver.steps.formula import Formula, Known, Term, add, in_powers, num, times
from stepsolver.steps.functions import Function
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, letter, letters
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.areas import Part, Parts
from stepsolver.subjects.structures.deflection.beam import Beam, level_beam_obstacle
from stepsolver.subjects.structures.indeterminate.end_moments import reaction_moment, record_in_usual_signs
from stepsolver.subjects.structures.model import Structure, Support
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Indeterminacy, Primary
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.working import labels
from stepsolver.working.conditions import Condition, Sought, solve_together
from stepsolver.working.labels import name_of

_TINY = exact(sp.Dummy("l", positive=True))  # the length of an imaginary span


def is_usual(structure: Structure) -> bool:
    """On a continuous beam."""
    return len(structure.supports) > 2


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    """Why the three-moment equation does not apply, if it does not."""
    structure = indeterminacy.structure
    if reason := level_beam_obstacle(indeterminacy):
        return reason
    if structure.hinged:
        return "the beam has a hinge"
    sprung = any(restraint.stiffness and restraint.component != "Rx" for restraint in structure.restraints)
    if sprung or any(support.kind == "guided" for support in structure.supports):
        return "a support is a spring or is guided"
    for run in _runs(structure):
        stiffnesses = {structure.rigidity[interval].bending for interval in run}
        if len(stiffnesses) > 1 or S in stiffnesses.pop().symbols:
            return "EI changes within a span"
    if indeterminacy.stability.degree and not indeterminacy.bending_degree:
        return "the structure is statically determinate in bending"
    return None


def _bearings(structure: Structure) -> list[Support]:
    return [support for support in structure.supports if any(r.direction and r.direction.y for r in support.restraints)]


def _runs(structure: Structure) -> list[tuple[Interval, ...]]:
    """The intervals of each span."""
    place = {point: number for number, point in enumerate(structure.points)}
    bearings = pairwise(_bearings(structure))
    return [structure.intervals[place[left.point] : place[right.point]] for left, right in bearings]


@dataclass(frozen=True)
class _Span:
    ends: tuple[End, End]
    length: Exact
    ratio: Exact  # its EI over the reference EI
    parts: list[Part]  # of its free moment diagram

    def opposite(self, end: End) -> End:
        first, last = self.ends
        return last if end == first else first


class _Equations:
    """The support moments, known and sought. Each of `joints` gives an equation: a support, and the ends at it."""

    def __init__(self, rec: Recorder, primary: Primary) -> None:
        self.rec, self.structure = rec, primary.structure
        self.zero = load_case(rec, self.structure, primary.given())
        self.beam = Beam(rec, self.zero, primary)
        self.runs = _runs(self.structure)
        self.moments: dict[End, Formula] = {}
        self.sought: dict[sp.Symbol, Sought] = {}
        self.joints: list[tuple[Support, End | None, End | None]] = []
        for number, support in enumerate(_bearings(self.structure)):
            left = right = None
            if number > 0:
                left = End(self.runs[number - 1][-1], support.point)
            if number < len(self.runs):
                right = End(self.runs[number][0], support.point)
            self._name_moments(support, left, right)

    def _name_moments(self, support: Support, left: End | None, right: End | None) -> None:
        ends = [end for end in (left, right) if end]
        if any(restraint.direction is None for restraint in support.restraints):
            if left:
                self._seek(name_of(self.rec, "M", left.point.name, above="L"), [left])
                self.joints.append((support, left, None))
            if right:
                self._seek(name_of(self.rec, "M", right.point.name, above="R"), [right])
                self.joints.append((support, None, right))
        elif left and right:
            self._seek(name_of(self.rec, "M", support.point.name), ends)
            self.joints.append((support, left, right))
        else:
            symbol = name_of(self.rec, "M", support.point.name)
            self.moments[ends[0]] = Known(symbol, self.zero.at(ends[0], "M"))
            self.rec.let(symbol, self.moments[ends[0]].value)

    def _seek(self, symbol: sp.Symbol, ends: list[End]) -> None:
        self.sought[symbol] = Sought(MOMENT, "redundant")
        self.moments |= dict.fromkeys(ends, num(symbol))

    def record_known(self) -> None:
        """The moments at the end supports, which statics gives."""
        known = [moment for moment in self.moments.values() if isinstance(moment, Known)]
        lines = [equation(moment.name, moment.value, dimension=MOMENT, link="and") for moment in known]
        if lines:
            self.rec.step("equilibrium", Phrase("three_moment.ends", overhang=any(m.value for m in known)), lines)

    def spans(self) -> dict[End, _Span]:
        """Each span as a simple beam. A couple on an inner support counts as a load on the span to its right."""
        rec, beam, parts = self.rec, self.beam, Parts(self.rec, MOMENT, "A")
        shared = {right for _, left, right in self.joints if left and right}
        spans, lines = dict[End, _Span](), []
        for run in self.runs:
            first, last = End(run[0], run[0].start), End(run[-1], run[-1].end)
            origin, length = first.point.at.x, last.point.at.x - first.point.at.x
            start = ZERO if first in shared else self.zero.at(first, "M")
            chord = start + (self.zero.at(last, "M") - start) * (exact(X) - origin) / length
            stiffness = self.structure.rigidity[run[0]].bending
            free = {i: beam.moment(i) - chord + stiffness * self.structure.imposed_curvature(i) for i in run}
            for interval, function in free.items():
                if function:
                    lead = Phrase("label.on_interval", interval=interval)
                    label = Function(name_of(rec, "M", above="0"), X, num(function)).at()
                    lines.append(equation(label, in_powers(function, X, origin), lead=lead))
            span = _Span((first, last), length, stiffness / beam.reference, parts.of(free))
            spans |= {first: span, last: span}
        if parts.found:
            rec.step("free_moments", Phrase("three_moment.free", heated=bool(self.structure.strains)), lines)
            picture = parts.picture(self.structure, labels.named(name_of(rec, "M", above="0")))
            parts.record(Phrase("three_moment.areas"), Figure([Sketch(self.structure, self.structure.loads), picture]))
        return spans

    def settlement(self, point: Point) -> Exact:
        """The settlement Δ of a support, downward."""
        bearing = next(r for r in self.structure.support_at[point].restraints if r.direction and r.direction.y)
        if bearing.direction is None:
            return ZERO
        return -bearing.movement / bearing.direction.y

    def condition(self, support: Support, spans: list[tuple[End, _Span]]) -> Condition:
        """The three-moment equation at a support, for the two spans at it, or the one at a fixed end."""
        near, far, loads, chords = [], [], [], []
        for end, span in spans:
            other = span.opposite(end)
            flexibility = num(span.length) / span.ratio
            near.append(flexibility)
            if self.moments[other].value:
                far.append(times(self.moments[other], flexibility))
            else:
                far.append(num(0))
            arms = (times(part.area, (part.centroid - other.point.at.x) * other.sign) for part in span.parts)
            loads.append(-times(6, add(arms) / times(span.length, span.ratio)))
            chords.append(add([self.settlement(end.point), -num(self.settlement(other.point))]) / span.length)
        first_end = spans[0][0]
        if len(spans) == 1:
            chords.append(times(-first_end.sign, support.rotation))
        own = times(2, self.moments[first_end], add(near))
        moments = [own, *far]
        if first_end.sign < 0:  # the first span lies left of the support, so its far moment leads
            moments = [far[0], own, *far[1:]]
        left = add(moments)
        right = Term(add([*loads, times(6, self.beam.stiffness, add(chords))]), None)
        points = [span.opposite(end).point for end, span in spans]
        reason = Phrase(
            "three_moment.at",
            point=support.point,
            fixed=len(spans) == 1,
            others=points,
            name=self.moments[first_end],
            side=first_end.sign,
        )
        return Condition("compatibility", reason, None, left, right)


class _Clapeyron(Rule):
    """M₁l₁ + 2M₂(l₁ + l₂) + M₃l₂ = -6A₁a₁/l₁ - 6A₂a₂/l₂, with stiffness ratios k and settlements Δ if there are any."""

    def __init__(self, rec: Recorder, stiffness: Formula, stepped: bool, moved: bool) -> None:
        self.moments = [letter(name_of(rec, "M", number).name) for number in (1, 2, 3)]
        self.settlements = letters("Delta_1 Delta_2 Delta_3")
        self.spans = [letters(f"l_{n} k_{n} A_{n} a_{n}") for n in (1, 2)]
        lengths, loads, chords = [], [], []
        for (length, ratio, area, arm), outer in zip(self.spans, self.settlements[::2], strict=True):
            if stepped:
                lengths.append(length / ratio)
                loads.append(-times(6, times(area, arm) / times(length, ratio)))
            else:
                lengths.append(length)
                loads.append(-times(6, times(area, arm) / length))
            chords.append((self.settlements[1] - outer) / length)
        first, middle, last = self.moments
        left = times(first, lengths[0]) + times(2, middle, add(lengths)) + times(last, lengths[1])
        if moved:
            loads.append(times(6, stiffness, add(chords)))
        super().__init__(left, add(loads))

    def serves_at(
        self, equations: _Equations, support: Support, ends: list[End | None], spans: dict[End, _Span]
    ) -> None:
        """Beyond a fixed support lies a span that is so short and so stiff that only its chord's turn counts."""
        settlement = equations.settlement(support.point)
        values = {self.settlements[1]: settlement}
        for end, way, span_letters, outer, beyond in zip(
            ends, (1, -1), self.spans, self.moments[::2], self.settlements[::2], strict=True
        ):
            if end is None:
                values |= dict(zip(span_letters, (_TINY, ONE, ZERO, ZERO), strict=True))
                values |= {outer: ZERO, beyond: settlement + _TINY * support.rotation * way}
                continue
            span = spans[end]
            far = span.opposite(end)
            moment = total(part.area.value * (part.centroid - far.point.at.x) * far.sign for part in span.parts)
            values |= dict(zip(span_letters, (span.length, span.ratio, moment, ONE), strict=True))
            values |= {outer: equations.moments[far].value, beyond: equations.settlement(far.point)}
            values[self.moments[1]] = equations.moments[end].value
        self.serves(values)

    def claims(self) -> Iterator[Assertion]:
        vanishing = dict.fromkeys(_TINY.symbols, ZERO)
        return (Assertion(claim.left.subs(vanishing), claim.right.subs(vanishing)) for claim in super().claims())


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    """Solve one three-moment equation for each unknown support moment, and turn those into the redundants."""
    equations = _Equations(rec, primary)
    beam, structure = equations.beam, primary.structure
    stepped = any(structure.rigidity[run[0]].bending != beam.reference for run in equations.runs)
    moved = any(restraint.movement for restraint in structure.restraints)
    facts = {"stepped": stepped, "moved": moved, "name": beam.stiffness, "value": Quantity(beam.reference, RIGIDITY)}
    rule = _Clapeyron(rec, beam.stiffness, stepped, moved)
    rec.step("method", Phrase("three_moment.principle", numeric=not beam.reference.symbols, **facts), [equation(rule)])
    equations.record_known()
    spans = equations.spans()
    conditions = [
        equations.condition(support, [(end, spans[end]) for end in ends if end]) for support, *ends in equations.joints
    ]
    for support, left, right in equations.joints:
        rule.serves_at(equations, support, [left, right], spans)
    values = solve_together(rec, conditions, equations.sought)
    moments = {end: moment.value.subs(values) for end, moment in equations.moments.items()}
    moments |= {
        right: moments[right] + equations.zero.at(right, "M") for _, left, right in equations.joints if left and right
    }
    redundants: dict[Constraint, Exact] = {}
    for each in primary.redundants:
        if isinstance(each, End):
            redundants[each] = moments[each]
        elif not isinstance(each, Interval):
            redundants[each] = reaction_moment(each.point, moments, equations.zero)
    if not all(isinstance(each, End) for each in redundants):
        record_in_usual_signs(rec, primary, redundants)
    return redundants
