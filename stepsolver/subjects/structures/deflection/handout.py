"""Displacements by each method asked for, then the deflected shape, the largest deflection and the checks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.declarations import Method
from stepsolver.model.geometry import Interval, Vector, X
from stepsolver.model.keys import Key
from stepsolver.model.units import DEFLECTION
from stepsolver.steps.formula import Captioned, Formula, in_powers, num
from stepsolver.steps.functions import Function
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Label
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.answers import extremes_asked
from stepsolver.subjects.structures.deflection import largest
from stepsolver.subjects.structures.deflection.beam import Beam, ElasticLine, reference_stiffness
from stepsolver.subjects.structures.deflection.kinematics import Displacements
from stepsolver.subjects.structures.deflection.refine import with_point
from stepsolver.subjects.structures.deflection.serviceability import record_limit
from stepsolver.subjects.structures.deflection.targets import Target, every_target
from stepsolver.subjects.structures.deflection.work import Case
from stepsolver.subjects.structures.methods import DISPLACEMENTS, ELASTIC_LINE, fallback
from stepsolver.subjects.structures.pictures import Deflected
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.results import place_note
from stepsolver.subjects.structures.statics.stability import Stability
from stepsolver.subjects.structures.statics.state import State, load_case
from stepsolver.subjects.structures.topics import DEFLECTED_SHAPE
from stepsolver.working.agreement import record_agreement
from stepsolver.working.extremes import Candidate
from stepsolver.working.labels import named

Peaks = Sequence[tuple[str, Candidate]]  # each with its component, ux or uy


class Deflections:
    """`lines` are the elastic lines that methods found while they solved for the redundants."""

    def __init__(
        self,
        rec: Recorder,
        state: State,
        stability: Stability,
        redundants: Mapping[Constraint, Exact],
        lines: Mapping[str, ElasticLine],
    ) -> None:
        self.rec, self.state, self.structure, self.stability = rec, state, state.structure, stability
        self.redundants, self.lines = redundants, dict(lines)
        self.methods: list[Method] = []
        self.findings: list[dict[Target, Exact]] = []  # of each method
        self.line: ElasticLine | None = None  # the one that gives the deflected shape
        self.follows_the_strains = False  # the shape needs more than an elastic line gives

    @cached_property
    def moved(self) -> Displacements:
        return Displacements(self.state, self.stability.constraints)

    def solve(self, methods: Sequence[Method], asked: Mapping[Key, Target]) -> None:
        """Find the `asked` displacements by each method, compare them, and file the answers."""
        rec, targets = self.rec, list(dict.fromkeys(asked.values()))
        extreme = extremes_asked(rec.problem)
        components = sorted(extreme)
        if self.structure.level or rec.problem.limit:
            components = sorted({*extreme, "uy"})
        by_work = [method for method in methods if DISPLACEMENTS in method.jobs]
        lengthwise = [target for target in targets if target.component == "ux"]
        self.follows_the_strains = bool(by_work or lengthwise or "ux" in components)
        if self.follows_the_strains and not targets and not components:
            targets = [self._most_moved()]
        for method in methods:
            if ELASTIC_LINE in method.jobs:
                self._by_line(method, [target for target in targets if target not in lengthwise])
        # The energy methods give one displacement at a time, so the place of the largest comes first.
        shape_first = bool(by_work and (extreme or not targets))
        peaks: Peaks = []
        if shape_first:
            peaks = self._record_shape(rec, components)
        for method in by_work:
            self._by_work(method, targets, peaks)
        if lengthwise and not by_work:
            self._by_work(fallback(DISPLACEMENTS), lengthwise, [])
        self._agree()
        if rec.problem.limit and not shape_first:
            self._record_shape(rec, components)
        elif not shape_first:
            rec.if_needed(DEFLECTED_SHAPE).postpone(
                lambda later: self._record_shape(later, components), gives_answers=True
            )
        self._file(asked, targets)
        if self.structure.beams:
            rec.in_full().postpone(lambda later: largest.record_curvature_check(later, self.state, self.shape))

    def _most_moved(self) -> Target:
        def size(target: Target) -> float:
            return abs(self.moved.of(target).at(self.rec.given.sample))

        points = self.structure.points
        best = max((Target(point, component) for point in points for component in ("uy", "ux")), key=size)
        turning = [Target(point, "rz") for point in points if self.structure.rigid_ends(point)]
        if self.moved.of(best) or not turning:
            return best
        return max(turning, key=size)

    @cached_property
    def shape(self) -> Mapping[Interval, Vector]:
        if self.line is None:
            return self.moved.shape
        shape = self.line.shape()
        if self.follows_the_strains:
            return {interval: Vector(self.moved.shape[interval].x, each.y) for interval, each in shape.items()}
        return shape

    def _by_line(self, method: Method, targets: Sequence[Target]) -> None:
        rec = self.rec.scoped(method.name)
        rec.heading("deflection.heading", method=Phrase(f"method.{method.name}"))
        line = self.lines.get(method.name) or method.jobs[ELASTIC_LINE](rec, Beam(rec, self.state))
        self.line = self.line or line
        every = dict.fromkeys(target for target in every_target(self.structure).values() if target.component != "ux")
        self.methods.append(method)
        self.findings.append({target: line.of(target, self.structure) for target in every})
        rec = self.rec.scoped(method.name)
        readings = [self._read_off(line, target) for target in targets]
        if line.is_a_formula:
            largest.record_line(rec, self.state, line.shape(), line.explanation)
        elif not self.redundants:
            # Such a method has found each point already, but for one whose support prescribes its movement.
            said = {each.name for step in rec.steps for each in step.equations}
            readings = [each for each in readings if each.name not in said and each.result]
        if readings:
            rec.step("displacement", Phrase("deflection.read_off"), readings)

    def _read_off(self, line: ElasticLine, target: Target) -> Equation:
        """w_C = w(3) = the line at 3, over EI."""
        rec, interval, x = self.rec, target.interval(self.structure), target.point.at.x
        stiffness = reference_stiffness(self.structure, rec.given).value
        function = line.deflection[interval] * rec.notation.up * stiffness
        primes = int(target.component == "rz")
        label = Function(rec.names(rec.notation.deflection), X, num(function), num(stiffness)).at(x, primes)
        working: list[Formula] = []
        if line.is_a_formula:
            curve = derivative(function, X) if primes else function
            printed = in_powers(curve, X, interval.start.at.x)
            working.append(printed.evaluated_at(X, x) / stiffness)
        value = line.of(target, self.structure) * target.sign(rec)
        sides = (named(target.symbol(rec)), label, *working, value)
        return equation(*sides, dimension=target.dimension, sense=target.sense(rec))

    def _by_work(self, method: Method, targets: Sequence[Target], peaks: Peaks) -> None:
        rec = self.rec.scoped(method.name)
        rec.heading("deflection.heading", method=Phrase(f"method.{method.name}"))
        displacement = method.jobs[DISPLACEMENTS](rec, self.state, self.redundants)
        cases = [(Case(self.state, self.redundants, target), self.moved.of(target)) for target in targets]
        for component, peak in peaks:
            case = self._at_peak(rec, component, peak)
            if case.target not in targets:
                cases.append((case, peak.value))
        found, checks = {}, []
        for case, by_geometry in cases:
            target = case.target
            if target.component == "ux" and self.stability.slides:
                rec.remark("deflection.slides", point=target.point)
                found[target] = by_geometry
                continue
            rec.subheading("deflection.of", target=target.described())
            value = displacement(rec.scoped(), case)
            found[target] = value * target.sign(rec)
            name = Captioned(Phrase("deflection.by_geometry", name=target.symbol(rec)), by_geometry * target.sign(rec))
            checks.append(equation(name, value, dimension=target.dimension, check="geometry", link="and"))
        if checks:
            rec.step("check", Phrase("deflection.geometry", truss=not self.structure.beams), checks)
        self.methods.append(method)
        self.findings.append(found)

    def _at_peak(self, rec: Recorder, component: str, peak: Candidate) -> Case:
        """With a new point there, if the peak lies inside an interval."""
        for point in peak.interval.ends:
            if peak.interval.distance_to(point) == peak.distance:
                return Case(self.state, self.redundants, Target(point, component))
        structure, redundants, point = with_point(self.structure, self.redundants, peak.interval, peak.distance)
        rec.remark("deflection.new_point", point=point, place=place_note(self.state, peak))
        return Case(load_case(rec, structure, redundants), redundants, Target(point, component))

    def _agree(self) -> None:
        rec = self.rec
        if len(self.findings) < 2:
            return
        first, *others = (
            {target.symbol(rec): value * target.sign(rec) for target, value in found.items()} for found in self.findings
        )
        shown = [name for name in first if any(each.get(name) for each in (first, *others))] or list(first)
        if any(all(name in each for each in others) for name in shown):
            record_agreement(rec, self.methods, [{name: first[name] for name in shown}, *others])

    def _record_shape(self, rec: Recorder, components: Sequence[str]) -> Peaks:
        """The deflected shape and its extremes. Returns those in the box of answers, or else the largest at a point."""
        state, shape = self.state, self.shape
        rec.heading("largest.heading", largest=bool(components))
        if self.line and not self.line.is_a_formula:
            largest.record_line(rec, state, shape, self.line.explanation)
        elif not self.line and self.structure.beams:
            largest.record_line(rec, state, shape, largest.from_the_strains(rec, self.structure))
        surveys = [largest.survey(rec, state, shape, component) for component in components]
        peaks = [peak for survey in surveys for peak in largest.file_extremes(rec, state, survey)]
        marks: list[tuple[Interval, Exact, Label]] = []
        for place in (peak.place for peak in peaks if peak.place.value):
            size = place.value.subs(rec.given.values) * (rec.given.sign(place.value) or 1)
            marks.append((place.interval, place.distance, Quantity(size, DEFLECTION)))
        figure = Figure([Deflected(self.structure, None, shape, marks)], Phrase("largest.caption"))
        rec.step("diagram", None, figure=figure)
        if rec.problem.limit:
            record_limit(rec, state, surveys[-1], rec.problem.limit)
        wanted = [(peak.key.quantity, peak.place) for peak in peaks if peak.shown or peak.key in rec.problem.find]
        if wanted or not surveys:
            return wanted
        ends = [each for each in surveys[-1].candidates if each.distance in (ZERO, each.interval.length)]
        return [(surveys[-1].component, max(ends, key=lambda each: abs(each.value.at(rec.given.sample))))]

    def _file(self, asked: Mapping[Key, Target], targets: Sequence[Target]) -> None:
        values = {target: value for found in self.findings for target, value in found.items()}
        shown = set()
        for key, target in (dict(asked) | every_target(self.structure)).items():
            if target not in values:
                continue
            answer = target.answer(self.rec, values[target])
            if not answer.value and (target.point in self.structure.support_at or self.stability.slides):
                answer = replace(answer, source=ZERO)  # it is held, and needs no working
            self.rec.answer(key, answer, headline=target in targets and target not in shown)
            shown.add(target)
