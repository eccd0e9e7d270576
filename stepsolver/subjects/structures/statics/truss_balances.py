"""The equations that a truss adds to ΣX, ΣY and ΣM: across a bar, with a bar's lever arm, and with mirrored pairs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ZERO, Exact, total
from stepsolver.model.geometry import Interval, Point, Vector
from stepsolver.steps.formula import Formula, Known, Lettered, Term, add, is_nought, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Equation
from stepsolver.subjects.structures.loads import Force
from stepsolver.subjects.structures.statics.actions import Action, Unknown, sample_sign
from stepsolver.subjects.structures.statics.equilibrium import Balance, Contribution, arm_of, moment_sum
from stepsolver.subjects.structures.statics.skeleton import Body, Skeleton
from stepsolver.subjects.structures.statics.truss_geometry import Slope, bar_of, by_round_angle, magnitude, sine_between
from stepsolver.subjects.structures.statics.truss_symmetry import Symmetry
from stepsolver.working.terms import signed


def forces_on(body: Body) -> list[list[Action]]:
    """Each force on the body, as its one or two components."""
    forces: dict[object, list[Action]] = {}
    for item in body.items:
        if isinstance(item, Action) and item.axis != "turn":
            forces.setdefault(item.source, []).append(item)
    return list(forces.values())


def resultant(components: Iterable[Action]) -> Vector:
    vectors = [action.vector for action in components]
    return Vector(total(vector.x for vector in vectors), total(vector.y for vector in vectors))


def _term(skeleton: Skeleton, action: Action, factor: Formula, pivot: Vector | None = None) -> Formula:
    """The force that the action belongs to, times `factor`."""
    size = skeleton.size(replace(action, size=factor))
    if is_nought(size):
        return size
    return Term(size, Contribution(action, pivot))


@dataclass(frozen=True, eq=False, kw_only=True)
class Across(Balance):
    """ΣF = 0 at right angles to an inclined bar, which leaves out the forces along it. Upward counts as positive."""

    bar: Interval
    slopes: Mapping[Interval, Slope]
    given: Assumptions

    @cached_property
    def normal(self) -> Vector:
        return self.bar.tangent.left.times(sample_sign(self.bar.tangent.x, self.given))

    @cached_property
    def _shares(self) -> list[tuple[list[Action], Exact]]:
        shares = ((force, resultant(force).dot(self.normal)) for force in forces_on(self.body))
        return [(force, share) for force, share in shares if share]

    @cached_property
    def weights(self) -> dict[Unknown, Exact]:
        return {force[0].source: share for force, share in self._shares if isinstance(force[0].source, Unknown)}

    @cached_property
    def sines(self) -> list[Equation]:
        """The lines that find the sines of the angles between bars, where those are not round."""
        lines = {}
        for force, share in self._shares:
            sine = magnitude(share, self.given)
            if (bar := bar_of(force[0])) and bar in self.slopes:
                first, second = self.slopes[self.bar], self.slopes[bar]
                if not (first.is_round and second.is_round):
                    lines[sine] = sine_between(first, second, sine, self.given)
        return list(lines.values())

    def formula(self, skeleton: Skeleton) -> Formula:
        return add(self._across(skeleton, force, share) for force, share in self._shares)

    def _across(self, skeleton: Skeleton, force: list[Action], share: Exact) -> Formula:
        """F·sin φ, with φ the angle between the force and the bar; or else component by component."""
        first, sign, slope = force[0], sample_sign(share, self.given), self.slopes[self.bar]
        if len(force) == 2:
            size = first.source.size if isinstance(first.source, Force) else num(1).value
            sine = share * sign / size
            factor: Formula | None = by_round_angle("sin", sine) if slope.is_round else None
            if factor is None and (line := next((each for each in self.sines if each.result == sine), None)):
                factor = Lettered(num(sine), line.formulas[0])
            if factor or sine == 1 or bar_of(first):
                return _term(skeleton, first, times(sign, size, factor or sine))
        parts = {"x": (self.normal.x, slope.share("y")), "y": (self.normal.y, slope.share("x"))}
        return add(
            _term(
                skeleton,
                action,
                times(sample_sign(parts[action.axis][0], self.given), action.size, parts[action.axis][1]),
            )
            for action in force
        )

    def label(self, skeleton: Skeleton) -> Phrase:
        return Phrase("truss.across_sum", bar=self.bar, part=self.facts(skeleton)["part"])


@dataclass(frozen=True, eq=False, kw_only=True)
class Moments(Balance):
    """ΣM = 0 for a part cut from the truss. An inclined bar's force is taken whole, times its lever arm."""

    slopes: Mapping[Interval, Slope]
    arms: dict[Interval, Formula] = field(default_factory=dict)  # those that a line of their own has given

    @property
    def centre(self) -> Point:
        assert self.pivot is not None
        return self.pivot

    def landmark(self, skeleton: Skeleton, bar: Interval) -> Point:
        """A joint on the bar's line to measure its arm from: at best one level with the centre, or plumb to it."""
        in_line = (point for point in skeleton.structure.points if not point.at.minus(bar.start.at).cross(bar.tangent))
        own_first = sorted(bar.ends, key=lambda point: point not in self.body.points)
        return min((*own_first, *in_line), key=lambda point: all(point.at.minus(self.centre.at)))

    def lever_arm(self, skeleton: Skeleton, bar: Interval, in_letters: bool = False) -> Formula:
        """r = |Δx·sin α ± Δy·cos α|."""
        given, slope = skeleton.rec.given, self.slopes[bar]
        offset = self.landmark(skeleton, bar).at.minus(self.centre.at)
        sin, cos = slope.in_letters if in_letters else (slope.sin, slope.cos)
        sense = sample_sign(offset.cross(bar.tangent), given)
        terms = [
            times(signed(offset.x * sense * sample_sign(bar.tangent.y, given), given), sin),
            times(signed(-offset.y * sense * sample_sign(bar.tangent.x, given), given), cos),
        ]
        return add(sorted(terms, key=lambda term: -term.value.at(given.sample)))

    def formula(self, skeleton: Skeleton) -> Formula:
        centre, forces = self.centre.at, forces_on(self.body)
        outer = [item for item in self.body.items if isinstance(item, Action) and not bar_of(item)]
        terms = [moment_sum(skeleton, outer, centre)]
        for force in forces:
            if (bar := bar_of(force[0])) is None:
                continue
            if bar not in self.slopes:
                terms.append(moment_sum(skeleton, force, centre))
            elif moment := total(action.size.value * arm_of(action, centre) for action in force):
                arm = self.arms.get(bar) or self.lever_arm(skeleton, bar)
                acting = next(action for action in force if arm_of(action, centre))
                terms.append(_term(skeleton, acting, times(sample_sign(moment, skeleton.rec.given), arm), centre))
        return add(terms)


@dataclass(frozen=True, eq=False, kw_only=True)
class Paired(Balance):
    """ΣY = 0 for a body on the axis of symmetry: of two mirrored forces, the first is counted twice."""

    symmetry: Symmetry

    @cached_property
    def _counted(self) -> list[tuple[Action, int]]:
        upward = [item for item in self.body.items if isinstance(item, Action) and item.axis == "y"]
        counted, passed = [], set[Unknown]()
        for action in upward:
            if not isinstance(action.source, Unknown):
                counted.append((action, 1))
            elif action.source not in passed:
                passed.add(image := self.symmetry.image(action.source))
                counted.append((action, 1 if image is action.source else 2))
        return counted

    @property
    def pairs(self) -> list[tuple[Unknown, Unknown]]:
        doubled = (action.source for action, count in self._counted if count == 2)
        return [(unknown, self.symmetry.image(unknown)) for unknown in doubled if isinstance(unknown, Unknown)]

    @cached_property
    def weights(self) -> dict[Unknown, Exact]:
        weights: dict[Unknown, Exact] = {}
        for action, count in self._counted:
            if isinstance(action.source, Unknown):
                weights[action.source] = weights.get(action.source, ZERO) + action.size.value * count
        return weights

    def formula(self, skeleton: Skeleton) -> Formula:
        terms = []
        for action, count in self._counted:
            if not is_nought(size := skeleton.size(action)):
                term = times(count, size)
                if any(isinstance(node, Known) for node in size.walk()):
                    term = times(size, count)  # so that its sign stands in front
                terms.append(Term(term, Contribution(action)))
        return add(terms)
