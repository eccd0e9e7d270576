"""Displacements by each method asked for, then the largest deflection, its limit and the checks."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.declarations import Method
from stepsolver.model.geometry import Interval, Vector
from stepsolver.model.keys import Key
from stepsolver.model.units import DEFLECTION
from stepsolver.steps.formula import Captioned
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Label
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.answers import extremes_asked
from stepsolver.subjects.structures.deflection import largest
from stepsolver.subjects.structures.deflection.beam import Beam, ElasticLine
from stepsolver.subjects.structures.deflection.kinematics import Displacements
from stepsolver.subjects.structures.deflection.refine import with_point
from stepsolver.subjects.structures.deflection.serviceability import record_limit, spans_of
from stepsolver.subjects.structures.deflection.targets import Target, every_target
from stepsolver.subjects.structures.deflection.work import Case
from stepsolver.subjects.structures.methods import DISPLACEMENTS, ELASTIC_LINE, fallback
from stepsolver.subjects.structures.pictures import Deflected
from stepsolver.subjects.structures.plan import Plan
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.results import place_note
from stepsolver.subjects.structures.statics.stability import Stability
from stepsolver.subjects.structures.statics.state import State, load_case
from stepsolver.subjects.structures.statics.symmetry import mirror_of
from stepsolver.subjects.structures.topics import functions_of
from stepsolver.working.agreement import record_agreement
from stepsolver.working.extremes import Candidate

Peaks = Sequence[tuple[str, Candidate]]  # each with its component, ux or uy
Finding = Callable[[Target], Exact | None]  # a displacement by one method, if it has found it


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
        self.findings: list[Finding] = []  # of each method
        self.line: ElasticLine | None = None  # the one that gives the deflected shape
        self.targets: list[Target] = []  # those that the page must find
        self.follows_the_strains = False  # the shape needs more than an elastic line gives

    @cached_property
    def moved(self) -> Displacements:
        return Displacements(self.state, self.stability.constraints)

    def solve(self, plan: Plan, asked: Mapping[Key, Target]) -> None:
        """Find the `asked` displacements by each method, compare them, and file the answers."""
        rec, methods, targets = self.rec, plan.displacements, list(dict.fromkeys(asked.values()))
        extreme = extremes_asked(rec.problem)
        components = sorted(extreme)
        if self.structure.level or rec.problem.limit:
            components = sorted({*extreme, "uy"})
        by_work = [method for method in methods if DISPLACEMENTS in method.jobs]
        lengthwise = [target for target in targets if target.component == "ux"]
        self.follows_the_strains = bool(by_work or lengthwise or "ux" in components)
        if self.follows_the_strains and not targets and not components:
            targets = [self._most_moved()]
        self.targets = targets
        for method in methods:
            if ELASTIC_LINE in method.jobs:
                self._by_line(method, [target for target in targets if target not in lengthwise])
        if lengthwise and not by_work:
            self._by_work(fallback(DISPLACEMENTS), lengthwise, [])
        largest_asked = bool(extreme or rec.problem.limit or not targets)
        if largest_asked:
            self._record_largest(rec, components, by_work, plan.elastic_line)
        else:
            for method in by_work:
                self._by_work(method, targets, [])
        self._file(rec, asked)
        if not asked:
            self._file(rec, {key: each for key, each in every_target(self.structure).items() if each in targets})
        rec.postpone(self._file_the_rest, gives_answers=True)
        if not largest_asked:
            rec.postpone(self._record_sketch)
            rec.in_full().postpone(lambda later: self._record_largest(later, components, []), gives_answers=True)
        self._agree()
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
        line.record(rec, targets)
        self.methods.append(method)
        self.findings.append(lambda target: None if target.component == "ux" else line.of(target))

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
            rec.subheading("deflection.of", target=target.described(self.structure))
            value = displacement(rec.scoped(), case)
            found[target] = value * target.sign(rec)
            name = Captioned(Phrase("deflection.by_geometry", name=target.symbol(rec)), by_geometry * target.sign(rec))
            checks.append(equation(name, value, dimension=target.dimension, check="geometry", link="and"))
        if checks:
            rec.in_full().step("check", Phrase("deflection.geometry", truss=not self.structure.beams), checks)
        self.methods.append(method)
        self.findings.append(found.get)

    def _at_peak(self, rec: Recorder, component: str, peak: Candidate) -> Case:
        """With a new point there, if the peak lies inside an interval."""
        for point in peak.interval.ends:
            if peak.interval.distance_to(point) == peak.distance:
                return Case(self.state, self.redundants, Target(point, component))
        structure, redundants, point = with_point(self.structure, self.redundants, peak.interval, peak.distance)
        rec.remark(
            "deflection.new_point", point=point, place=place_note(self.state, peak), central=self._is_central(peak)
        )
        return Case(load_case(rec, structure, redundants), redundants, Target(point, component))

    def _agree(self) -> None:
        """On the page, what was asked; in full, every displacement that all the methods give."""
        if len(self.findings) < 2:
            return
        others = [each for each in dict.fromkeys(every_target(self.structure).values()) if each not in self.targets]
        for rec, targets in ((self.rec, self.targets), (self.rec.in_full(), others)):
            found: list[dict[sp.Symbol, Exact]] = [{} for _ in self.findings]
            for target in targets:
                values = [each for finding in self.findings if (each := finding(target)) is not None]
                if len(values) == len(found) and (any(values) or target in self.targets):
                    for own, value in zip(found, values, strict=True):
                        own[target.symbol(rec)] = value * target.sign(rec)
            if found[0]:
                record_agreement(rec, self.methods, found)

    def _record_largest(
        self, rec: Recorder, components: Sequence[str], by_work: Sequence[Method], locator: Method | None = None
    ) -> None:
        """The extremes and their limit. An energy method gives one displacement at a time, so it needs the place."""
        state = self.state
        surveys = [largest.survey(rec, self.shape, component) for component in components]
        peaks = {each.component: largest.file_extremes(rec, state, each) for each in surveys}
        every = [peak for each in peaks.values() for peak in each]
        wanted = [(peak.key.quantity, peak.place) for peak in every if peak.shown or peak.key in rec.problem.find]
        at_points = all(
            place.distance in (ZERO, place.interval.length) or self._is_central(place) for _, place in wanted
        )
        one_span = not rec.problem.limit or len(spans_of(rec, self.structure)) == 1
        evident = bool(by_work and wanted) and at_points and one_span
        if locator and self.line is None and not evident:
            self._by_line(locator, [])
        rec.heading("largest.place" if by_work else "largest.heading", largest=bool(components))
        compared = {each.component: self._record_candidates(rec, each, evident) for each in surveys}
        for method in by_work:
            self._by_work(method, self.targets, wanted or self._largest_at_a_point(surveys))
        if by_work:
            rec.heading("largest.heading", largest=bool(components))
        for survey in surveys:
            on_line = self.line is not None and survey.component == "uy"
            own = rec.resting_on(*compared[survey.component])
            largest.record_result(own, state, survey, peaks[survey.component], on_line and not by_work)
        self._draw(rec, [(peak.place.interval, peak.place.distance, peak.place.value) for peak in every])
        if rec.problem.limit:
            record_limit(rec, state, surveys[-1], rec.problem.limit)

    def _is_central(self, place: Candidate) -> bool:
        """Whether it is the middle of a beam that is symmetric with its loads."""
        points = self.structure.points
        return (
            self.structure.level and 2 * place.x == points[0].at.x + points[-1].at.x and bool(mirror_of(self.structure))
        )

    def _record_candidates(self, rec: Recorder, survey: largest.Survey, evident: bool) -> list[Topic]:
        """The places where the displacement may be largest. Returns what their comparison rests on."""
        if self.line and survey.component == "uy":
            largest.record_turning_points(rec, self.state, survey, self.line)
            return largest.record_rivals(rec, self.line, self.targets)
        if evident:
            rec = rec.in_full()
        if self.structure.beams:
            on_moments = rec.resting_on(*functions_of("M", self.structure.beams))
            largest.record_line(on_moments, self.state, self.shape, largest.from_the_strains(rec, self.structure))
        largest.record_turning_points(rec, self.state, survey, None)
        return []

    def _largest_at_a_point(self, surveys: Sequence[largest.Survey]) -> Peaks:
        """Something for an energy method to find, where the symbols leave the largest open."""
        if not surveys:
            return []
        ends = [each for each in surveys[-1].candidates if each.distance in (ZERO, each.interval.length)]
        return [(surveys[-1].component, max(ends, key=lambda each: abs(each.value.at(self.rec.given.sample))))]

    def _draw(self, rec: Recorder, displacements: Sequence[tuple[Interval, Exact, Exact]]) -> None:
        """The deflected shape, with the size of each of these displacements at its place."""
        marks: list[tuple[Interval, Exact, Label]] = []
        for interval, distance, value in displacements:
            if value:
                size = value.subs(rec.given.values) * (rec.given.sign(value) or 1)
                marks.append((interval, distance, Quantity(size, DEFLECTION)))
        figure = Figure([Deflected(self.structure, None, self.shape, marks)], Phrase("largest.caption"))
        rec.step("diagram", None, figure=figure)

    def _record_sketch(self, rec: Recorder) -> None:
        """A level beam's shape takes little room. A page in full has it with the largest deflection."""
        if self.line is None or self.line.draws_itself or rec.problem.style.detail == "full":
            return
        marks = []
        for target in (each for each in self.targets if each.component == "uy"):
            interval = target.interval(self.structure)
            marks.append((interval, interval.distance_to(target.point), self.line.of(target)))
        self._draw(rec, marks)

    def _file_the_rest(self, rec: Recorder) -> None:
        keys = {key: target for key, target in every_target(self.structure).items() if key not in rec.answers.filed}
        self._file(rec, keys, headline=False)

    def _file(self, rec: Recorder, keys: Mapping[Key, Target], headline: bool = True) -> None:
        shown = set()
        for key, target in keys.items():
            value = next((each for finding in self.findings[::-1] if (each := finding(target)) is not None), None)
            if value is None:
                continue
            answer = target.answer(rec, value)
            if not answer.value and (target.point in self.structure.support_at or self.stability.slides):
                answer = replace(answer, source=ZERO)  # it is held, and needs no working
            rec.answer(key, answer, headline=headline and target not in shown)
            shown.add(target)
