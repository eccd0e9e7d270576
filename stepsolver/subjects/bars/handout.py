"""The whole derivation for a bar."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.exact import PI, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import X
from stepsolver.model.problem import Allowable
from stepsolver.model.units import AREA, DEFLECTION, FORCE, LENGTH, NUMBER, STRESS, TEMPERATURE, Dimension
from stepsolver.steps.formula import Formula, add, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.sources import mistakable
from stepsolver.steps.step import equation
from stepsolver.subjects.bars.stresses import Stresses
from stepsolver.subjects.rods.model import Assembly, Member
from stepsolver.subjects.rods.solution import Solution
from stepsolver.subjects.rods.statement import datum_of, label_of, part_label, section_data, state_rod
from stepsolver.subjects.rods.statics import Statics, calculation_of, line_load_arrows, load_arrow, statics_of, way_of
from stepsolver.subjects.sections.model import Circle, Section
from stepsolver.subjects.sections.part_formulas import own_formulas
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.labels import named
from stepsolver.working.lines import rule_of
from stepsolver.working.strength import record_strength
from stepsolver.working.tasks import limit_facts, limits_of


def _data_of(calc: Calculation, member: Member) -> dict[str, Phrase | Quantity]:
    data: dict[str, Phrase | Quantity] = dict(section_data(calc, member))
    for key, value, dimension in (
        ("A", member.size, AREA),
        ("E", member.modulus, STRESS),
        ("EA", member.stiffness, FORCE),
    ):
        if value and not (value.symbols and str(value) == key):
            data[key] = datum_of(calc, value, dimension)
    data |= {key: Quantity(value, NUMBER) for key, value in member.data.items()}
    if "alpha" in data and not member.data["alpha"].symbols:
        data["alpha"] = Phrase("bar.per_degree", value=data["alpha"], customary=calc.problem.units.customary)
    if limits := member.allowable:
        own = (
            {"sigma": limits.tension}
            if limits.tension == limits.compression
            else {"tension": limits.tension, "compression": limits.compression}
        )
        data |= {key: Quantity(limit, STRESS) for key, limit in own.items() if limit}
    return data


def _strains(calc: Calculation, bar: Assembly) -> Iterator[Phrase]:
    parts = bar.parts
    for rise in dict.fromkeys(part.temperature for part in parts if part.temperature):
        heated, way = [part for part in parts if part.temperature == rise], way_of(rise, calc)
        yield Phrase(
            "bar.heated",
            parts=list(map(part_label, heated)) * (heated != parts),
            rise=Quantity(rise * way, TEMPERATURE),
            warmer=way > 0,
        )
    for member in bar.members:
        if excess := sum((part.misfit for part in parts if part.member is member), start=0 * parts[0].misfit):
            way = way_of(excess, calc)
            yield Phrase("bar.misfit", member=label_of(member), size=calc.typed(excess * way, LENGTH), long=way > 0)


def _area(calc: Calculation, section: Section) -> Formula:
    """A circle or a ring by its diameters, and anything else part by part."""
    circles = [part for part in section.parts if isinstance(part, Circle) and part.kind == "circle"]
    if len(circles) == len(section.parts) <= 2 and circles[-1].hole == (len(circles) == 2):
        names = ("d",) if len(circles) == 1 else ("d_o", "d_i")
        sizes = (calc.datum(name, circle.diameter, LENGTH) for name, circle in zip(names, circles, strict=True))
        outer, *inner = (mistakable(size, "radius_in_area", size.value / 2) ** 2 for size in sizes)
        return times(PI, outer - inner[0] if inner else outer) / 4
    factor = calc.units.factor(LENGTH)
    parts = (part.mapped(lambda size: calc.units.convert(size, LENGTH), factor) for part in section.parts)
    return add(times(part.sign, own_formulas(part, calc.given).area) for part in parts)


def _record_areas(calc: Calculation, statics: Calculation, bar: Assembly) -> dict[Member, Result]:
    """If all members have one area, they share its line."""
    formulas = {member: _area(calc, member.section) for member in bar.members if member.section}
    alike = len({formula.value for formula in formulas.values()}) == 1 and len(formulas) == len(bar.members)
    found: dict[Member, Result] = {}
    for member, formula in formulas.items():
        shared = next(iter(found.values()), None) if alike else None
        found[member] = shared or calc.find(calc.names("A", *[member.index] * (not alike)), formula, AREA, link="fit")
    calc.rec.heading("bar.area_heading")
    also = statics.units.units if bar.line_loads else None  # those that the integrals are worked in
    calc.show(
        "area", None, [replace(each, line=replace(each.line, also=also)) for each in dict.fromkeys(found.values())]
    )
    return found


def _data_of_weighing(calc: Calculation, bar: Assembly) -> Iterator[tuple[str | sp.Symbol, Exact, Dimension]]:
    """Those that change their unit where a bar is sized for its own weight."""
    for load in bar.rods[0].loads:
        yield calc.names("F", load.point.name), load.value * way_of(load.value, calc), FORCE
    for part in bar.rods[0].chain:
        yield calc.names("l", *[part.index] * (len(bar.parts) > 1)), part.length, LENGTH
    for weight in dict.fromkeys(load.intensity for load in bar.line_loads if load.weight):
        yield "gamma", weight * way_of(weight, calc), Dimension(1, -3)


def _record_weights(calc: Calculation, bar: Assembly, areas: dict[Member, Result]) -> None:
    """p = γ·A."""
    for start, end, weight, _ in (load for load in bar.line_loads if load.weight):
        lines, rod = [], bar.rods[0]
        for member in dict.fromkeys(
            part.member for part in bar.parts if set(rod.between(part.start, part.end)) & set(rod.between(start, end))
        ):
            area = calc.use(areas[member]) if member in areas else calc.datum("A", member.size or weight, AREA)
            load = times(calc.datum("gamma", weight * way_of(weight, calc), Dimension(1, -3)), area)
            name = calc.names("p", *[member.index] * (len(bar.members) > 1))
            result = calc.units.result(load.value, bar.action.per_length) if calc.unknown else load.value
            lines.append(equation(named(name), rule_of(load), load, result, dimension=bar.action.per_length))
        calc.rec.step("load", Phrase("bar.weight"), lines)


def solve_bar(rec: Recorder, bar: Assembly) -> None:
    """Forces, stresses, strains and displacements, each as far as the data go; then the limits."""
    calc, (rod,) = calculation_of(rec, bar), bar.rods
    statics = statics_of(calc, bar)
    arrows = [*(load_arrow(load, calc, bar) for load in rod.loads), *line_load_arrows(bar, calc)]
    sized = all(member.section or member.size for member in bar.members)
    elastic = all(member.stiffness or member.modulus for member in bar.members) and (
        sized or all(member.stiffness for member in bar.members)
    )
    usual = {
        "N": True,
        "sigma": sized,
        "lateral": elastic and any("nu" in member.data for member in bar.members),
        "u": elastic,
    }
    limit = rec.problem.allowable.others.get("elongation") if rec.problem.allowable else None
    facts = [
        *_strains(calc, bar),
        *limit_facts([*limits_of(rec.problem), ("elongation", calc.typed(limit, DEFLECTION) if limit else None)]),
    ]
    data = {member: _data_of(calc, member) for member in bar.members}
    state_rod(
        calc,
        bar,
        arrows,
        data,
        facts,
        [Phrase("bar.usual", what=what, several=len(bar.parts) > 1) for what in usual if usual[what]],
    )
    if X in calc.units.sizes:
        calc.record_units(_data_of_weighing(calc, bar))
    areas = _record_areas(calc, statics, bar)
    _record_weights(statics, bar, areas)

    def put_loads(on: Statics) -> None:
        for load in rod.loads:
            on.add_load(load)

    solution = Solution(calc, statics, bar, areas, put_loads)
    solution.record_forces()
    solution.record_force_extremes()
    if rec.problem.allowable:  # the diagram shows which part governs
        solution.record_diagrams(arrows)
    solution.file_by_part("area", {part: areas[part.member] for part in bar.parts if part.member in areas})
    stresses = Stresses(solution)
    stresses.record()
    if solution.deformation.is_known:
        stresses.record_strains()
        solution.record_movement()
        rec.heading("strain_energy.heading")
        calc.file("U", solution.movement.record_energy())
    if rec.problem.allowable:
        _record_limits(solution, stresses, rec.problem.allowable)
    else:
        solution.record_diagrams(arrows, [("sigma", stresses.nominal, STRESS)] * sized)


def _record_limits(solution: Solution, stresses: Stresses, allowable: Allowable) -> None:
    calc, pairs = solution.calc, list(stresses.demands(allowable))
    if (allowable.tension or allowable.compression) and len(stresses.parts) < len(solution.assembly.parts):
        raise UnsolvableError(
            "A stress has a limit, but a member has no area.",
            "Give it `A` or `section`; `A: A` is then solved for.",
            about="allowable",
        )
    if limit := allowable.others.get("elongation"):
        pairs += solution.change_demands(
            limit, Phrase("bar.criterion", kind="elongation", part=None), calc.names("Deltal", "all")
        )
    pairs = [(demand, result) for demand, result in pairs if calc.given.sign(demand.stress) not in (0, -1)]
    rec = calc.rec.in_units(calc.problem.units).resting_on(*(result.name for _, result in pairs))
    record_strength(rec, [demand for demand, _ in pairs], allowable, [], calc.units)
