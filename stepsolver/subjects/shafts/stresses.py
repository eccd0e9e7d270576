"""The shear stresses of a shaft, part by part, and their figures."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import X
from stepsolver.model.problem import Allowable
from stepsolver.model.units import STRESS
from stepsolver.steps.formula import Formula
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.subjects.rods.model import Member, Part
from stepsolver.subjects.rods.solution import Solution
from stepsolver.subjects.rods.statement import part_label
from stepsolver.subjects.rods.statics import way_of
from stepsolver.subjects.sections.pictures import TorsionView, TwistedPart
from stepsolver.subjects.sections.torsion import Torsion
from stepsolver.subjects.sections.twisted import Round
from stepsolver.working.calculation import Result
from stepsolver.working.lines import lettered
from stepsolver.working.strength import Demand, Named
from stepsolver.working.terms import size_of

_MOST_DRAWN = 3


class Stresses:
    """Of the parts whose section is known. Each is a size."""

    def __init__(self, solution: Solution, sections: Mapping[Member, Torsion]) -> None:
        self.solution, self.calc, self.sections = solution, solution.calc, sections
        self.parts = [part for part in solution.assembly.parts if part.member in sections]
        self.places: dict[Part, dict[Result, Exact]] = {}  # each stress that may govern, and its x
        self.greatest: dict[Part, Result] = {}
        self.inner: dict[Part, Result] = {}

    def _size(self, torque: Result) -> Formula:
        known = self.calc.use(torque)
        if self.calc.given.sign(known.value) in (0, 1):
            return known
        size = size_of(known.value, self.calc.given)
        return lettered(
            Phrase("label.size", name=torque.name), self.calc.units.number(size) if not self.calc.unknown else size
        )

    def _record_part(self, part: Part) -> None:
        calc, section, torque = self.calc, self.sections[part.member], self.solution.forces.found[part]
        places = {part.start.at.x: ""}
        if X in torque.value.symbols | section.constant.value.symbols:
            places = self.solution.critical_places(
                part, section.stress(calc.aside().number(torque.value, torque.dimension)).value
            )
        self.places[part] = {}
        for x, called in places.items():
            here, index = self.solution.force_at(part, x, called), ",".join(filter(None, (part.index, called)))
            if here.value or not called:
                stress = calc.find(calc.names("tau", index), section.stress(self._size(here), x), STRESS)
                self.places[part][stress] = x
                calc.show(
                    "stress",
                    None,
                    [stress],
                    needs=[here.name, section.topic, section.kind, self.solution.converted(here.name)],
                )
        stresses = list(self.places[part])
        if (most := calc.given.greatest([each.value for each in stresses])) is None:
            return
        self.greatest[part] = next(each for each in stresses if each.value == most)
        if isinstance(section.shape, Round) and section.shape.inner:
            x = self.places[part][self.greatest[part]]
            here = self.solution.force_at(part, x, places[x])
            self.inner[part] = calc.find(
                calc.names("tau", part.index, above="in"), section.stress(self._size(here), x, inside=True), STRESS
            )
            calc.show("stress", None, [self.inner[part]], needs=[here.name, section.kind])

    def record(self) -> None:
        calc, solution, told = self.calc, self.solution, set[str]()
        calc.rec.heading("shaft.stress_heading")
        for part in self.parts:
            if (kind := self.sections[part.member].kind) not in told:
                calc.giving(kind).step("stress", Phrase(f"torsion.{kind}_stress"))
                told.add(kind)
            self._record_part(part)
        if calc.problem.allowable and calc.problem.allowable.shear:
            self._record_choice()
        solution.file_by_part("tau", self.greatest, usual=True, greatest=True)
        solution.file_by_part("tau.inner", self.inner)
        if len(self.parts) == len(solution.assembly.parts):
            solution.record_extremes("tau", "tau", [each for own in self.places.values() for each in own], ("max",))
        self._record_figures()

    def _drawn(self, part: Part) -> TwistedPart:
        section, stress = self.sections[part.member], self.greatest[part]
        x, shape = self.places[part][stress], section.shape
        if isinstance(shape, Round):
            shape = Round(*(size.subs({X: x}) for size in shape))
        inner = self.inner[part].line.result if part in self.inner else None
        return TwistedPart(part.member.section.at(x), shape, stress.line.result, inner)

    def _record_figures(self) -> None:
        """Of the parts that are stressed most. Members round one axis share a picture."""
        calc, views = self.calc, list[tuple[float, list[Part], TorsionView]]()
        for rod in self.solution.assembly.rods if not calc.unknown else ():
            for part in rod.chain:
                parts = [
                    each for each in (part, *rod.alongside(part)) if each in self.greatest and self.greatest[each].value
                ]
                if not parts or (parts[1:] and any(self.sections[each.member].kind != "round" for each in parts)):
                    continue
                x = self.places[parts[0]][self.greatest[parts[0]]]
                turn = way_of(self.solution.forces.found[parts[0]].value.subs({X: x}), calc)
                view = TorsionView(
                    list(map(self._drawn, parts)), turn, Phrase("rod.span", start=part.start, end=part.end)
                )
                views.append((max(self.greatest[each].value.at(calc.given.sample) for each in parts), parts, view))
        if not calc.is_usual:
            asked = {key.places for key in calc.problem.find if key.quantity.startswith("tau")}
            named = [
                each
                for each in views
                if any({(part.start.name, part.end.name), (part.member.name,)} & asked for part in each[1])
            ]
            views = views if () in asked else named
        kept = [each for each in views if sum(other[0] > each[0] for other in views) < _MOST_DRAWN][:_MOST_DRAWN]
        if kept:
            parts = [part for _, own, _ in kept for part in own]
            needs = [results[part].name for results in (self.greatest, self.inner) for part in parts if part in results]
            calc.rec.resting_on(*needs).step(
                "diagram", None, figure=Figure([view for _, _, view in kept], Phrase("shaft.caption"))
            )

    def _outdone(self, part: Part) -> bool:
        """Whether a part with the same section and limit is stressed more, or as much and comes first."""
        alike = [
            each
            for each in self.greatest
            if self.sections[each.member] is self.sections[part.member]
            and each.member.allowable == part.member.allowable
        ]
        most = self.calc.given.greatest([self.greatest[each].value for each in alike]) if part in alike else None
        return most is not None and part is not next(each for each in alike if self.greatest[each].value == most)

    def _record_choice(self) -> None:
        """Why only one part is looked at."""
        governing = [part for part in self.greatest if not self._outdone(part)]
        if len(governing) == 1 < len(self.parts):
            self.calc.rec.remark("shaft.uniform", part=part_label(governing[0]))

    def demands(self, allowable: Allowable) -> Iterator[tuple[Demand, Result]]:
        """Each stress against the limit of its own member, or else that of the problem."""
        for part, stresses in self.places.items():
            limit = (part.member.allowable or allowable).shear or allowable.shear
            if self._outdone(part):
                continue
            for stress in ([self.greatest[part]] if part in self.greatest else stresses) if limit else ():
                names = Named(
                    Phrase("shaft.criterion", part=part_label(part)), stress.name, self.calc.names("tau", "all")
                )
                yield Demand("shear", stress.value, limit=limit or stress.value, named=names), stress
