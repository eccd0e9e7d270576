"""Displacements by each method asked for, then the deflected shape, the largest deflection and the checks."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.analysis import extremes
from stepsolver.analysis.agreement import record_agreement
from stepsolver.analysis.deflection import (
    castigliano,
    conjugate_beam,
    integration,
    largest,
    macaulay,
    moment_area,
    unit_load,
)
from stepsolver.analysis.deflection.beam import Beam, ElasticLine, reference_stiffness
from stepsolver.analysis.deflection.kinematics import Displacements, displacements
from stepsolver.analysis.deflection.refine import with_point
from stepsolver.analysis.deflection.serviceability import record_limit
from stepsolver.analysis.deflection.targets import Target, every_target
from stepsolver.analysis.labels import named
from stepsolver.analysis.statics.constraints import Constraint
from stepsolver.analysis.statics.results import place_note
from stepsolver.analysis.statics.stability import Stability
from stepsolver.analysis.statics.state import State, load_case
from stepsolver.model.geometry import Interval, S, Vector, X
from stepsolver.model.units import DEFLECTION
from stepsolver.steps.formula import Captioned, in_powers, num
from stepsolver.steps.functions import Function
from stepsolver.steps.pictures import Deflected, Figure, Label
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Phrase, Quantity, equation

LINE_METHODS: dict[str, Callable[[Recorder, Beam], ElasticLine]] = {
    "integration": integration.elastic_line,
    "macaulay": macaulay.elastic_line,
    "moment-area": moment_area.elastic_line,
    "conjugate-beam": conjugate_beam.elastic_line,
}
ENERGY_METHODS = {"unit-load": unit_load, "castigliano": castigliano}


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
        self.findings: dict[str, dict[Target, Exact]] = {}

    def solve(self, methods: Sequence[str], asked: Mapping[str, Target]) -> None:
        rec, structure, find = self.rec, self.structure, self.rec.problem.find
        targets = list(dict.fromkeys(asked.values()))
        extreme = [axis for axis, name in enumerate(("ux.m", "uy.m")) if any(key.startswith(name) for key in find)]
        axes = sorted({*extreme, *([1] if structure.level or rec.problem.limit else [])})
        by_line = [method for method in methods if method in LINE_METHODS]
        energy = [method for method in methods if method in ENERGY_METHODS]
        lengthwise = [target for target in targets if target.component == "ux"] if by_line and not energy else []
        moved = displacements(self.state, self.stability.constraints) if energy or lengthwise or 0 in axes else None
        if moved and not targets and not axes:
            targets = [self._most_moved(moved)]
        for method in by_line:
            self._by_line(method, [target for target in targets if target.component != "ux"])
        shape = moved.shape if moved and not by_line else self._shape_of(self.lines[by_line[0]], moved)
        # The energy methods give one displacement at a time, so the place of the largest comes first.
        source = by_line[0] if by_line else "strains"
        peaks = self._close(shape, axes, source) if energy and (extreme or not targets) else None
        for method in energy or (["unit-load"] if lengthwise else []):
            assert moved is not None
            self._by_energy(method, targets if energy else lengthwise, peaks or {}, moved)
        self._agree()
        if peaks is None:
            self._close(shape, axes, source)
        self._file(asked, targets)
        if structure.beams:
            largest.record_curvature_check(rec, self.state, shape)

    def _most_moved(self, moved: Displacements) -> Target:
        options = (Target(point, axis) for point in self.structure.points for axis in ("uy", "ux"))
        best = max(options, key=lambda target: abs(moved.of(target).at(self.rec.given.sample)))
        turning = [Target(point, "rz") for point in self.structure.points if self.structure.rigid_ends(point)]
        return (
            best
            if moved.of(best) or not turning
            else max(turning, key=lambda t: abs(moved.of(t).at(self.rec.given.sample)))
        )

    def _shape_of(self, line: ElasticLine, moved: Displacements | None) -> dict[Interval, Vector]:
        return {
            interval: Vector(
                moved.shape[interval].x if moved else ZERO, function.subs({X: exact(S) + interval.start.at.x})
            )
            for interval, function in line.deflection.items()
        }

    def _by_line(self, method: str, targets: Sequence[Target]) -> None:
        rec = self.rec.scoped(method)
        rec.heading("deflection.heading", method=Phrase(f"method.{method}"))
        if method not in self.lines:
            self.lines[method] = LINE_METHODS[method](rec, Beam(rec, self.state))
        line = self.lines[method]
        every = dict.fromkeys(target for target in every_target(self.structure).values() if target.component != "ux")
        self.findings[method] = {target: line.of(target, self.structure) for target in every}
        rec = self.rec.scoped(method)
        lines, stiffness = [], reference_stiffness(self.structure, rec.given).value
        for target in targets:
            ends = self.structure.rigid_ends(target.point) or self.structure.beam_ends(target.point)
            interval, slope = target.member or ends[0].interval, target.component == "rz"
            function = line.deflection[interval] * rec.notation.up * stiffness
            formula = in_powers(derivative(function, X) if slope else function, X, interval.start.at.x)
            label = Function(rec.names(rec.notation.deflection), X, num(function), num(stiffness)).at(
                target.point.at.x, int(slope)
            )
            working = (
                [formula.evaluated_at(X, target.point.at.x) / stiffness]
                if method in ("integration", "macaulay")
                else []
            )
            value = self.findings[method][target] * target.sign(rec)
            lines.append(
                equation(
                    named(target.symbol(rec)),
                    label,
                    *working,
                    value,
                    dimension=target.dimension,
                    sense=target.sense(rec),
                )
            )
        if method in ("integration", "macaulay"):
            largest.record_line(rec, self.state, self._shape_of(line, None), method)
        if method not in ("integration", "macaulay") and not self.redundants:
            # These methods pass over a point whose support prescribes its movement.
            said = {line.name for step in rec.steps for line in step.equations}
            lines = [line for line in lines if line.name not in said and line.result]
        if lines:
            rec.step("displacement", Phrase("deflection.read_off"), lines)

    def _by_energy(
        self, method: str, targets: Sequence[Target], peaks: Mapping[str, extremes.Candidate], moved: Displacements
    ) -> None:
        rec, module = self.rec.scoped(method), ENERGY_METHODS[method]
        rec.heading("deflection.heading", method=Phrase(f"method.{method}"))
        rule = module.introduce(rec, self.state, self.redundants)
        found = self.findings.setdefault(method, {})
        jobs = [(self.state, self.redundants, target, moved.of(target)) for target in targets]
        for key, peak in peaks.items():
            point = next((p for p in peak.interval.ends if peak.interval.distance_to(p) == peak.distance), None)
            if point is None:
                structure, values, point = with_point(self.structure, self.redundants, peak.interval, peak.distance)
                rec.remark("deflection.new_point", point=point, place=place_note(self.state, peak))
                jobs.append((load_case(rec, structure, values), values, Target(point, key[:2]), peak.value))
            elif Target(point, key[:2]) not in targets:
                jobs.append((self.state, self.redundants, Target(point, key[:2]), peak.value))
        checks = []
        for state, given, target, expected in jobs:
            if target.component == "ux" and self.stability.slides:
                rec.remark("deflection.slides", point=target.point)
                found[target] = expected
                continue
            rec.subheading("deflection.of", target=target.described())
            value = module.displacement(rec.scoped(), state, given, target, rule)
            found[target] = value * target.sign(rec)
            geometry = Captioned(Phrase("deflection.by_geometry", name=target.symbol(rec)), expected * target.sign(rec))
            checks.append(equation(geometry, value, dimension=target.dimension, check="geometry", link="and"))
        if checks:
            rec.step("check", Phrase("deflection.geometry", truss=not self.structure.beams), checks)

    def _agree(self) -> None:
        rec = self.rec
        if len(self.findings) > 1:
            by_name: list[dict[sp.Symbol, Exact]] = [
                {target.symbol(rec): value * target.sign(rec) for target, value in found.items()}
                for found in self.findings.values()
            ]
            shown = [name for name in by_name[0] if any(each.get(name) for each in by_name)] or list(by_name[0])
            by_name[0] = {name: by_name[0][name] for name in shown}
            if any(all(name in each for each in by_name) for name in shown):
                record_agreement(rec, list(self.findings), by_name)

    def _close(
        self, shape: Mapping[Interval, Vector], axes: Sequence[int], source: str
    ) -> dict[str, extremes.Candidate]:
        """Returns the extremes that were asked for, or else the largest."""
        rec, state, find = self.rec, self.state, self.rec.problem.find
        rec.heading("largest.heading", largest=bool(axes))
        if self.structure.beams and source not in ("integration", "macaulay"):
            largest.record_line(rec, state, shape, source)
        settled: dict[str, extremes.Candidate] = {}
        surveys = {axis: largest.survey(rec, state, shape, axis) for axis in axes}
        for axis, found in surveys.items():
            settled |= largest.file_extremes(rec, state, found, axis)
        marks: list[tuple[Interval, Exact, Label]] = [
            (
                peak.interval,
                peak.distance,
                Quantity(peak.value.subs(rec.given.values) * (rec.given.sign(peak.value) or 1), DEFLECTION),
            )
            for peak in settled.values()
            if peak.value
        ]
        rec.step(
            "diagram", None, figure=Figure([Deflected(self.structure, None, shape, marks)], Phrase("largest.caption"))
        )
        if rec.problem.limit:
            record_limit(rec, state, surveys[1], rec.problem.limit)
        wanted = {key: peak for key, peak in settled.items() if key in find or key in rec.headline}
        if not wanted and surveys:
            ends = [c for c in surveys[axes[-1]].candidates if not c.distance or c.distance == c.interval.length]
            wanted = {("ux", "uy")[axes[-1]]: max(ends, key=lambda c: abs(c.value.at(rec.given.sample)))}
        return wanted

    def _file(self, asked: Mapping[str, Target], targets: Sequence[Target]) -> None:
        values = {target: value for found in self.findings.values() for target, value in found.items()}
        shown = set()
        for key, target in (dict(asked) | every_target(self.structure)).items():
            if target in values:
                answer = target.answer(self.rec, values[target])
                if not answer.value and (target.point in self.structure.support_at or self.stability.slides):
                    answer = replace(answer, source=ZERO)  # it is held, and needs no working
                self.rec.answer(key, answer, target in targets and target not in shown)
                shown.add(target)
