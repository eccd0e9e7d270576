"""Clapeyron's three-moment equation for continuous beams. At the support B, between the spans 1 and 2,

    M_A·l₁ + 2·M_B·(l₁ + l₂) + M_C·l₂ = −6·A₁·ā₁/l₁ − 6·A₂·b̄₂/l₂ + 6·EI·((Δ_B − Δ_A)/l₁ + (Δ_B − Δ_C)/l₂)

A is the area of a span's free moment diagram, ā and b̄ the distances of its centroid from the left and right ends, and Δ
a settlement. A span of stiffness k·EI has its moment terms and its load term divided by k.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S
from stepsolver.model.units import MOMENT
from stepsolver.steps.formula import Explicit, Formula, Known, Term, add, is_nought, num, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, letter
from stepsolver.steps.step import equation, worked
from stepsolver.subjects.structures.deflection.beam import level_beam_obstacle, reference_stiffness
from stepsolver.subjects.structures.indeterminate.end_moments import Equations, converted, record_in_usual_signs
from stepsolver.subjects.structures.indeterminate.member_loads import joint_couples, moment_about, overhang_loads
from stepsolver.subjects.structures.indeterminate.pictures import ContinuousBeam
from stepsolver.subjects.structures.indeterminate.spans import Loading, Span, record_free_moments, record_load_terms
from stepsolver.subjects.structures.indeterminate.standard_values import point_load, span_loads
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member
from stepsolver.subjects.structures.model import Structure, Support
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Indeterminacy, Primary
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.working.conditions import Sought
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed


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


def _is_fixed(support: Support) -> bool:
    return any(restraint.direction is None for restraint in support.restraints)


def _settlement(support: Support) -> Exact:
    """Δ, downward."""
    return next(-r.movement / r.direction.y for r in support.restraints if r.direction and r.direction.y)


@dataclass(frozen=True)
class _Joint:
    """Where an equation is written. `sides` are the spans there, each with its end at the support: 0 left, 1 right."""

    support: Support
    name: sp.Symbol
    sides: Sequence[tuple[Span, int]]

    @property
    def fixed(self) -> bool:
        return len(self.sides) == 1


class _Beam:
    """The spans, and the moments at their ends: known, or sought at one of the `joints`."""

    def __init__(self, rec: Recorder, structure: Structure) -> None:
        self.rec, self.structure = rec, structure
        self.bearings = _bearings(structure)
        self.settlements = {support.point: _settlement(support) for support in self.bearings}
        self.stiffness = reference_stiffness(structure, rec.given)
        self.spans = list(self._spans())
        self.stepped = any(span.ratio != 1 for span in self.spans)
        self.moved = any(self.settlements.values()) or any(support.rotation for support in self.bearings)
        self.names: dict[End, sp.Symbol] = {}
        self.moments: dict[End, Formula] = {}
        self.known: dict[sp.Symbol, Formula] = {}
        self.joints: list[_Joint] = []
        for number, support in enumerate(self.bearings):
            places = ((number - 1, 1), (number, 0))
            self._name_moments(support, [(self.spans[at], side) for at, side in places if 0 <= at < len(self.spans)])
        self.twins = self._twins()
        self.moments |= {end: num(self.twins[name]) for end, name in self.names.items() if name in self.twins}

    def _spans(self) -> Iterator[Span]:
        """A couple on an inner support counts as a load on the span to its right."""
        structure, given, loadings = self.structure, self.rec.given, dict[object, Loading]()
        for number, (support, run) in enumerate(zip(self.bearings, _runs(structure), strict=False), 1):
            member = Member(tuple(End(interval, interval.start) for interval in run))
            loads = span_loads(structure, member, given)
            if number > 1 and not _is_fixed(support):
                loads += [point_load(couple, member, given) for couple in joint_couples(structure, support.point)]
            loading = loadings.setdefault((member.length, *(load.key for load in loads)), Loading(loads, given))
            yield Span(number, member, structure.rigidity[run[0]].bending / self.stiffness.value, loading)

    def _name_moments(self, support: Support, sides: list[tuple[Span, int]]) -> None:
        point, fixed = support.point, _is_fixed(support)
        for group in [[each] for each in sides] if fixed else [sides]:
            span, side = group[0]
            name = name_of(self.rec, "M", point.name, above="RL"[side] if fixed else "")
            moment = num(name)
            if fixed or len(group) == 2:
                self.joints.append(_Joint(support, name, group))
            else:
                self.known[name] = self.from_outside(point, span.member.ends[side].sign)
                moment = Known(name, self.known[name].value)
                self.rec.let(name, moment.value)
            for span, side in group:
                self.names[span.member.ends[side]], self.moments[span.member.ends[side]] = name, moment

    def from_outside(self, point: Point, sign: int) -> Formula:
        """The bending moment from what acts on an outer support and its overhang. `sign` is 1 at the left one."""
        roots = [end for end in self.structure.beam_ends(point) if end.sign != sign]
        beyond = [load for root in roots for load in overhang_loads(self.structure, root)]
        return moment_about([*beyond, *joint_couples(self.structure, point)], point, -sign, self.rec.given)

    def _twins(self) -> dict[sp.Symbol, sp.Symbol]:
        """If the spans and their loads are symmetric: each unknown of the right half, with its equal in the left."""

        def seen_from(span: Span, side: int) -> object:
            near, loads = span.member.ends[side], span.loading.loads
            moment, support = self.moments[near], self.structure.support_at[near.point]
            known = moment.value if isinstance(moment, Known) else None
            places = Counter((load.case.kind, span.length - load.high if side else load.low) for load in loads)
            held = _is_fixed(support), self.settlements[near.point], support.rotation * near.sign
            return span.length, span.ratio, span.loading.term(side), places, known, held

        pairs = zip(self.spans, self.spans[::-1], strict=True)
        if len(self.joints) < 2 or any(seen_from(left, 0) != seen_from(right, 1) for left, right in pairs):
            return {}
        names = [joint.name for joint in self.joints]
        return dict(zip(names[::-1], names[: len(names) // 2], strict=False))

    def record_principle(self, rec: Recorder) -> None:
        """The method, the stiffness ratios k, the settlements, and the symmetry."""
        ratios = [(rec.names("k", span.number), span.ratio) for span in self.spans if self.stepped]
        settled = [(rec.names("Delta", point.name), size) for point, size in self.settlements.items() if size]
        for name, value in (*ratios, *settled):
            rec.let(name, value)
        reference = next((str(span.number) for span in self.spans if span.ratio == 1), None)
        facts = {"stepped": self.stepped, "settled": bool(settled), "name": self.stiffness, "reference": reference}
        lines = [equation(name, ratio, link="and") for name, ratio in ratios]
        lines += [converted(name, size) for name, size in settled]
        rec.step("method", Phrase("three_moment.principle", **facts), lines)

    def record_known(self) -> None:
        """The moments at the end supports, which statics gives."""
        lines = [worked(name, formula, dimension=MOMENT, link="and") for name, formula in self.known.items()]
        if lines:
            loaded = [not is_nought(formula) for formula in self.known.values()]
            self.rec.step("equilibrium", Phrase("three_moment.ends", loaded=any(loaded), free=not all(loaded)), lines)

    def record_symmetry(self, rec: Recorder) -> None:
        pairs = [Phrase("label.equals", left=name, right=twin) for name, twin in reversed(self.twins.items())]
        claims = (Assertion(exact(name), exact(twin)) for name, twin in self.twins.items())
        rec.step("compatibility", Phrase("three_moment.symmetric", pairs=pairs).claiming(*claims))

    def picture(self) -> ContinuousBeam:
        outer = (self.structure.points[0], self.structure.points[-1])
        imaginary = {j.support.point: self.imaginary(j) for j in self.joints if j.fixed and j.support.point in outer}
        spans = [(self.rec.names("l", s.number), s.member.ends[0].point, s.member.ends[1].point) for s in self.spans]
        return ContinuousBeam(self.structure, spans, imaginary)

    def imaginary(self, joint: _Joint) -> sp.Symbol:
        """The length of the span that stands for a fixed support."""
        span, side = joint.sides[0]
        if (span, side) == (self.spans[-1], 1):
            return self.rec.names("l", span.number + 1)
        return self.rec.names("l", 0)

    def condition(self, joint: _Joint) -> tuple[Formula, Formula]:
        """The three-moment equation at a support, with the numbers put in."""
        given, point = self.rec.given, joint.support.point
        near, far, loads, chords = [], [num(0), num(0)], [], []
        for span, side in joint.sides:
            other = span.member.ends[1 - side]
            flexibility = Explicit(span.length) / span.ratio
            near.append(flexibility)
            if self.moments[other].value:
                far[side] = times(self.moments[other], flexibility)
            loads.append(-(signed(span.loading.term(side), given) / span.ratio))
            chords.append(add([self.settlements[point], -num(self.settlements[other.point])]) / span.length)
        span, side = joint.sides[0]
        end = span.member.ends[side]
        if joint.fixed:
            chords.append(times(-end.sign, signed(joint.support.rotation, given)))
        own = times(2, self.moments[end], add(near))
        right = add([*loads, times(6, self.stiffness.value, add(chords))])
        return add([far[1], own, far[0]]), Term(right, None)

    def record_rule(self, rec: Recorder, joint: _Joint) -> None:
        """The same equation in letters."""
        values: dict[Formula, Exact] = {}

        def standing(name: sp.Symbol | str, value: Exact) -> Formula:
            values[symbol := letter(str(name))] = value
            return symbol

        def settlement(point: Point) -> Formula:
            return standing(rec.names("Delta", point.name), self.settlements[point])

        lengths, far, loads, chords = [], [num(0), num(0)], [], []
        for span, side in joint.sides:
            other, number = span.member.ends[1 - side], span.number
            length = standing(f"l_{number}", span.length)
            ratio = standing(f"k_{number}", span.ratio) if self.stepped else num(1)
            # Only the product of the area and its arm is known.
            area = standing(f"A_{number}", span.loading.term(side) * span.length / 6)
            arm = standing(f"{'ba'[side]}bar_{number}", ONE)
            lengths.append(length / ratio)
            far[side] = times(standing(self.names[other], self.moments[other].value), lengths[-1])
            if span.loading.loads:
                loads.append(-(times(6, area, arm) / times(length, ratio)))
            if any(self.settlements.values()):
                chords.append((settlement(joint.support.point) - settlement(other.point)) / length)
        span, side = joint.sides[0]
        end, support = span.member.ends[side], joint.support
        if joint.fixed:
            lengths.insert(side, standing(self.imaginary(joint), ZERO))
            if support.rotation:
                chords.append(times(-end.sign, standing(rec.names("varphi", support.point.name), support.rotation)))
        middle = standing(joint.name, exact(joint.name))
        left = add([far[1], times(2, middle, add(lengths)), far[0]])
        rule = Rule(left, add([*loads, times(6, self.stiffness, add(chords))])).serves(values)
        facts = {"point": support.point, "name": joint.name, "side": end.sign, "turned": bool(support.rotation)}
        imaginary = self.imaginary(joint) if joint.fixed else None
        coupled = not joint.fixed and bool(joint_couples(self.structure, support.point))
        reason = Phrase("three_moment.at", imaginary=imaginary, coupled=coupled, **facts)
        rec.step("compatibility", reason, [equation(rule)])

    def redundant(self, constraint: Constraint) -> Formula:
        """A bending moment at a support; or the couple of a fixed one, which is the jump of the moment there."""
        assert not isinstance(constraint, Interval)
        point, given = constraint.point, self.rec.given
        ends = [end for end in self.structure.beam_ends(point) if end in self.names]
        found = {end: Known(self.names[end], self.rec.where[self.names[end]]) for end in ends}
        clockwise = moment_about(joint_couples(self.structure, point), point, -1, given)
        if isinstance(constraint, End):
            if constraint.sign > 0 and not _is_fixed(self.structure.support_at[point]):
                return found[constraint] + clockwise
            return found[constraint]
        jump = [times(-end.sign, moment) for end, moment in found.items()]
        if len(ends) == 1:
            roots = [end for end in self.structure.beam_ends(point) if end not in found]
            jump += [moment_about(overhang_loads(self.structure, root), point, -1, given) for root in roots]
        return add([*jump, clockwise])


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    """Solve one three-moment equation for each unknown support moment, and turn those into the redundants."""
    beam = _Beam(rec, primary.structure)
    joints = [joint for joint in beam.joints if joint.name not in beam.twins]
    needed = [each for joint in joints for each in joint.sides]
    rec.postpone(beam.record_principle)
    if beam.moved or any(strain.curvature for strain in beam.structure.strains):
        record_stiffness(rec, beam.structure)
    beam.record_known()
    if beam.twins:
        rec.postpone(beam.record_symmetry)
    used = list(dict.fromkeys(span for span, _ in needed))
    rec.postpone(lambda later: record_free_moments(later, beam.picture(), beam.spans, used))
    record_load_terms(rec, beam.spans, needed)
    equations = Equations(rec, {joint.name: Sought(MOMENT, "redundant") for joint in joints})
    for joint in joints:
        rec.postpone(partial(beam.record_rule, joint=joint))
        left, right = beam.condition(joint)
        rec.step("compatibility", None, [equation(left, right), equations.tidied(left.value - right.value)])
    values = equations.solve()
    rec.settle({name: values[twin] for name, twin in beam.twins.items()})
    return record_in_usual_signs(rec, primary, {each: beam.redundant(each) for each in primary.redundants})
