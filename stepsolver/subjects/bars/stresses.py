"""The stresses and strains of a bar: σ = N/A, ε = σ/E + α·ΔT, and across it -ν·σ/E + α·ΔT."""

from __future__ import annotations

from collections.abc import Iterator

from stepsolver.algebra.exact import ONE
from stepsolver.model.geometry import X
from stepsolver.model.problem import Allowable
from stepsolver.model.units import AREA, DEFLECTION, FORCE, LENGTH, NUMBER, STRESS
from stepsolver.steps.formula import Formula, Known, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.sources import mistakable
from stepsolver.subjects.rods.model import Part
from stepsolver.subjects.rods.solution import Solution
from stepsolver.subjects.rods.statement import part_label
from stepsolver.subjects.sections.model import Circle
from stepsolver.working.calculation import Result
from stepsolver.working.lines import lettered
from stepsolver.working.strength import Demand, Named


class Stresses:
    """Of the parts whose area is known."""

    def __init__(self, solution: Solution) -> None:
        self.solution, self.calc, self.deformation = solution, solution.calc, solution.deformation
        self.parts = [part for part in solution.assembly.parts if self.deformation.size_value(part.member)]
        self.nominal: dict[Part, Result] = {}
        self.critical: dict[Part, list[Result]] = {}  # at each place that may govern, with any concentration

    def record(self) -> None:
        calc, solution, results = self.calc, self.solution, list[Result]()
        for part in self.parts:
            stress = calc.use(solution.forces.found[part]) / self.deformation.size(part.member, calc)
            varies = X in stress.value.symbols
            self.nominal[part] = calc.find(
                calc.names("sigma", part.index), stress, STRESS, sense=None if varies else "tension"
            )
            self.critical[part] = list(self._at_places(part)) if varies else [self.nominal[part]]
            results += dict.fromkeys([self.nominal[part], *self.critical[part]])
        calc.rec.heading("bar.stress_heading")
        along = (
            any(key.quantity == "sigma" and key.places for key in calc.problem.find)
            and any(X in each.value.symbols for each in results)
            and calc.units.stated
            and calc.problem.units.length
        )
        calc.giving(*results).step("stress", Phrase("bar.uniform", along=along != calc.units.units.length and along))
        for result in results:
            used = (node.name for side in result.line.formulas for node in side.walk() if isinstance(node, Known))
            calc.show("stress", None, [result], needs=map(solution.converted, used))
        solution.file_by_part("sigma", self.nominal, usual=True)
        self._record_peaks()
        if len(self.parts) == len(solution.assembly.parts):
            candidates = [result for own in self.critical.values() for result in own]
            solution.record_extremes("sigma", "sigma", candidates, usual=len(candidates) > len(self.parts))
            calc.rec.want(*(result.name for result in candidates if calc.is_usual))

    def _at_places(self, part: Part) -> Iterator[Result]:
        calc, area = self.calc, self.deformation.size_value(part.member)
        assert area is not None
        for x, called in self.solution.critical_places(part, self.nominal[part].value).items():
            inside = x not in (part.start.at.x, part.end.at.x)
            force = self.solution.force_at(part, x, called)
            if inside and force is not self.solution.forces.found[part]:
                self.solution.statics.show(
                    "internal_force", Phrase("bar.turning", x=Quantity(x, LENGTH, calc.problem.units)), [force]
                )
            size = (
                self.deformation.size(part.member, calc)
                if X not in area.symbols
                else lettered("A", calc.number(area.subs({X: x}), AREA))
            )
            yield calc.find(
                calc.names("sigma", f"{part.index},{called}"), calc.use(force) / size, STRESS, sense="tension"
            )

    def _record_peaks(self) -> None:
        """At a hole or a shoulder the stress is K times the mean one."""
        calc, peaks = self.calc, {}
        for part in (part for part in self.parts if "K" in part.member.data):
            factor = mistakable(calc.datum("K", part.member.data["K"], NUMBER), "no_concentration", ONE)
            self.critical[part] = [
                calc.find(calc.names(f"{mean.name}__peak"), times(factor, calc.use(mean)), STRESS, sense="tension")
                for mean in self.critical[part]
            ]
            peaks[part] = max(self.critical[part], key=lambda peak: abs(peak.value.at(calc.given.sample)))
        calc.show("stress", Phrase("bar.concentration"), [peak for part in peaks for peak in self.critical[part]])
        self.solution.file_by_part("sigma.peak", peaks, usual=True)

    def _elastic(self, part: Part) -> Formula:
        if part in self.nominal and part.member.modulus:
            return self.calc.use(self.nominal[part]) / self.calc.datum("E", part.member.modulus, STRESS)
        assert part.member.stiffness is not None
        return self.calc.use(self.solution.forces.found[part]) / self.calc.datum("EA", part.member.stiffness, FORCE)

    def record_strains(self) -> None:
        calc, solution = self.calc, self.solution
        along, across, diameters = dict[Part, Result](), dict[Part, Result](), dict[Part, Result]()
        for part in solution.assembly.parts:
            elastic, thermal = self._elastic(part), self.deformation.thermal(part, calc)
            along[part] = calc.find(calc.names("varepsilon", part.index), elastic + thermal, NUMBER)
            if "nu" not in part.member.data:
                continue
            contraction = times(calc.datum("nu", part.member.data["nu"], NUMBER), elastic)
            across[part] = calc.find(calc.names("varepsilon", part.index, above="lat"), -contraction + thermal, NUMBER)
            if part.member.section and isinstance(outer := part.member.section.parts[0], Circle):
                change = times(calc.use(across[part]), calc.datum("d", outer.diameter, LENGTH))
                diameters[part] = calc.find(calc.names("Deltad", part.index), change, DEFLECTION)
        heated = any(part.temperature for part in solution.assembly.parts)
        calc.rec.heading("bar.strain_heading")
        calc.show("strain", Phrase("bar.hooke", heated=heated), list(along.values()))
        calc.show("strain", Phrase("bar.lateral", heated=heated), list(across.values()))
        calc.show("strain", Phrase("bar.diameter"), list(diameters.values()))
        solution.file_by_part("strain", along, usual=bool(across))
        solution.file_by_part("strain.lateral", across, usual=True)
        solution.file_by_part("diameter.change", diameters, usual=True)

    def demands(self, allowable: Allowable) -> Iterator[tuple[Demand, Result]]:
        """Each stress against the limit of its own member, or else that of the problem."""
        for part, stresses in self.critical.items():
            own = part.member.allowable or allowable
            for kind, sign in (("tension", 1), ("compression", -1)):
                limit = getattr(own, kind) or getattr(allowable, kind)
                sizes = [stress.value * sign for stress in stresses]
                greatest = self.calc.given.greatest(sizes)
                for stress in (
                    stress for stress, size in zip(stresses, sizes, strict=True) if limit and greatest in (None, size)
                ):
                    label = stress.name if sign > 0 else Phrase("label.size", name=stress.name)
                    words = Phrase("bar.criterion", kind=kind, part=part_label(part))
                    yield (
                        Demand(
                            kind,
                            stress.value * sign,
                            limit=limit,
                            named=Named(words, label, self.calc.names("sigma", "all")),
                        ),
                        stress,
                    )
