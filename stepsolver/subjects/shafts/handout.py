"""The whole derivation for a shaft."""

from __future__ import annotations

from collections.abc import Iterator

from stepsolver.algebra.exact import PI, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.problem import Allowable
from stepsolver.model.units import ANGLE, INERTIA, LENGTH, NUMBER, RIGIDITY, ROTATION, STRESS
from stepsolver.steps.formula import Captioned
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.rods.model import Assembly, Load, Member
from stepsolver.subjects.rods.pictures import Arrow
from stepsolver.subjects.rods.solution import Solution
from stepsolver.subjects.rods.statement import datum_of, section_data, state_rod
from stepsolver.subjects.rods.statics import Statics, line_load_arrows, load_arrow, statics_of, way_of
from stepsolver.subjects.sections.torsion import Torsion
from stepsolver.subjects.sections.twisted import twisted
from stepsolver.subjects.shafts.power import quantity, record_torques
from stepsolver.subjects.shafts.stresses import Stresses
from stepsolver.working.calculation import Calculation
from stepsolver.working.labels import named
from stepsolver.working.strength import record_strength
from stepsolver.working.tasks import limit_facts, limits_of


def _data_of(calc: Calculation, member: Member) -> dict[str, Phrase | Quantity]:
    data: dict[str, Phrase | Quantity] = dict(section_data(calc, member))
    for key, value, dimension in (
        ("J", member.size, INERTIA),
        ("G", member.modulus, STRESS),
        ("GJ", member.stiffness, RIGIDITY),
    ):
        if value and str(value).replace("*", "") != key:
            data[key] = datum_of(calc, value, dimension)
    if member.allowable and member.allowable.shear:
        data["tau"] = Quantity(member.allowable.shear, STRESS)
    return data


def _angle(radians: Exact) -> Quantity:
    """In degrees, if it was typed so."""
    degrees = radians * 180 / PI
    return Quantity(radians, ROTATION) if degrees.rational is None else Quantity(degrees, ANGLE)


def _facts(calc: Calculation, shaft: Assembly) -> Iterator[Phrase]:
    if shaft.gears:
        sizes = [calc.typed(size, NUMBER if shaft.teeth else LENGTH) for size in shaft.gears.values()]
        yield Phrase("shaft.gears", points=list(shaft.gears), sizes=sizes, teeth=shaft.teeth)
    powers = [
        Phrase("shaft.power", size=quantity(load.power, way), into=way > 0, point=load.point)
        for rod in shaft.rods
        for load in rod.loads
        if load.power and (way := way_of(load.power.size, calc))
    ]
    if powers and shaft.speed:
        yield Phrase("shaft.speed", speed=quantity(shaft.speed), point=next(iter(shaft.gears), None))
        yield Phrase("shaft.powers", powers=powers)
    limit = calc.problem.allowable.others.get("twist") if calc.problem.allowable else None
    yield from limit_facts([*limits_of(calc.problem), ("twist", _angle(limit) if limit else None)])


def _arrow(calc: Calculation, shaft: Assembly, load: Load) -> Arrow:
    arrow = load_arrow(load, calc, shaft)
    if load.power:
        return arrow._replace(label=Phrase("label.flat", value=quantity(load.power, way_of(load.power.size, calc))))
    return arrow


def _record_sections(calc: Calculation, shaft: Assembly) -> dict[Member, Torsion]:
    """If all members have one section, they share its lines."""
    shapes = {
        member: shape
        for member in shaft.members
        if member.section and (shape := twisted(member.section, calc.given, calc.problem.units))
    }
    alike, sections = (
        len(shapes) == len(shaft.members) and all(each == shapes[shaft.members[0]] for each in shapes.values()),
        dict[Member, Torsion](),
    )
    calc.rec.heading("shaft.section_heading")
    for member, shape in shapes.items():
        known = next(iter(sections.values()), None) if alike else None
        like = next((each for each in sections.values() if each.kind == "round" and each.shape == shape), None)
        section = known or Torsion(calc, shape, *[member.index] * (not alike), like=like)
        if not known:
            section.record(explained=all(each.kind != section.kind for each in sections.values()))
        sections[member] = section
    return sections


def solve_shaft(rec: Recorder, shaft: Assembly) -> None:
    """Torques, stresses and angles, each as far as the data go; then the limits."""
    calc = Calculation(rec)
    statics, loads = statics_of(calc, shaft), [load for rod in shaft.rods for load in rod.loads]
    arrows = [*(_arrow(calc, shaft, load) for load in loads), *line_load_arrows(shaft, calc)]
    elastic = all(each.stiffness or (each.modulus and (each.section or each.size)) for each in shaft.members)
    usual = {"T": True, "tau": all(member.section for member in shaft.members), "twist": elastic}
    things = [Phrase("shaft.usual", what=what, several=len(shaft.parts) > 1) for what in usual if usual[what]]
    state_rod(
        calc,
        shaft,
        arrows,
        {member: _data_of(calc, member) for member in shaft.members},
        list(_facts(calc, shaft)),
        things,
    )
    torques, sections = record_torques(statics, shaft), _record_sections(calc, shaft)

    def put_loads(on: Statics) -> None:
        for load in loads:
            if load in torques:
                on.put(torques[load].name, load.point, on.calc.use(torques[load]), way_of(load.value, calc))
            else:
                on.add_load(load)

    solution = Solution(calc, statics, shaft, {member: each.constant for member, each in sections.items()}, put_loads)
    solution.record_forces()
    solution.record_force_extremes()
    if rec.problem.allowable:  # the diagram shows which part governs
        solution.record_diagrams(arrows)
    solution.file_by_part(
        "J", {part: sections[part.member].constant for part in shaft.parts if part.member in sections}
    )
    stresses = Stresses(solution, sections)
    stresses.record()
    if solution.deformation.is_known:
        solution.record_movement()
        _record_twist_limit(calc)
        rec.heading("strain_energy.heading")
        calc.file("U", solution.movement.record_energy())
    if rec.problem.allowable:
        _record_limits(solution, stresses, rec.problem.allowable)
    else:
        solution.record_diagrams(arrows)


def _record_twist_limit(calc: Calculation) -> None:
    limit = calc.problem.allowable.others.get("twist") if calc.problem.allowable else None
    if limit and (angle := _angle(limit)).dimension == ANGLE:
        typed = Captioned(Phrase("label.flat", value=angle), limit)
        line = equation(named(calc.names("varphi", "all")), typed, limit, dimension=ROTATION)
        calc.rec.step("conversion", Phrase("shaft.in_radians"), [line])


def _record_limits(solution: Solution, stresses: Stresses, allowable: Allowable) -> None:
    calc, pairs = solution.calc, list(stresses.demands(allowable))
    if allowable.shear and len(stresses.parts) < len(solution.assembly.parts):
        raise UnsolvableError(
            "The stress has a limit, but a member has no section.", "Give it `section`.", about="allowable"
        )
    if limit := allowable.others.get("twist"):
        pairs += solution.change_demands(limit, Phrase("shaft.criterion", part=None), calc.names("varphi", "all"))
    pairs = [(demand, result) for demand, result in pairs if calc.given.sign(demand.stress) not in (0, -1)]
    rec = calc.rec.in_units(calc.problem.units).resting_on(*(result.name for _, result in pairs))
    record_strength(rec, [demand for demand, _ in pairs], allowable, [], calc.units)
