"""The whole derivation for the stress or the strain at a point."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import ANGLE, NUMBER, STRAIN, STRESS, Dimension
from stepsolver.steps.formula import Formula, num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.stress.failure import Failure
from stepsolver.subjects.stress.hooke import Hooke
from stepsolver.subjects.stress.model import PointState
from stepsolver.subjects.stress.pictures import Element, Rosette, Spot, StrainedElement
from stepsolver.subjects.stress.principal import Principal
from stepsolver.subjects.stress.rosette import GAUGES, record_rosette
from stepsolver.subjects.stress.transformation import Plane, record_plane, record_turned_element, record_wedge
from stepsolver.working.calculation import Calculation
from stepsolver.working.labels import point_label
from stepsolver.working.statement import record_statement
from stepsolver.working.strength import record_strength
from stepsolver.working.tasks import limit_facts, limits_of, tasks_of, things_asked

_STRESSES = {"xx": ("sigma", "x"), "yy": ("sigma", "y"), "xy": ("tau", "xy"), "zz": ("sigma", "z")}
_OF_STRAIN = ("strain", "gamma")
_IN_THE_PLANE = ("principal", "tau.inplane", "sigma.mean")
_STRAINS = {"xx": ("varepsilon", "x"), "yy": ("varepsilon", "y"), "xy": ("gamma", "xy")}


def _given(name: object, value: Exact, dimension: Dimension) -> Phrase:
    return Phrase("statement.given", name=name, value=Quantity(value, dimension))


def _state(calc: Calculation, state: PointState) -> None:
    problem, names = calc.problem, calc.names
    panel: Panel
    if state.stress:
        data = [
            _given(names(*_STRESSES[axes]), value, STRESS)
            for axes, value in state.stress.items()
            if value or axes != "zz"
        ]
        across = Phrase("point.across", stress=data[-1]) if state.stress["zz"] else None
        planes = [(point_label(name), angle) for name, angle in state.planes.items()]
        panel = Element(state.stress["xx"], state.stress["yy"], state.stress["xy"], planes=planes, title=across)
    elif state.strain:
        data = [_given(names(*_STRAINS[axes]), value, NUMBER) for axes, value in state.strain.items()]
        panel = StrainedElement(state.strain["xx"], state.strain["yy"], state.strain["xy"])
    else:
        data = [
            _given(names("varepsilon", name), value, NUMBER)
            for name, value in zip(GAUGES, state.rosette.values(), strict=True)
        ]
        panel = Rosette([(num(names(name)), angle) for name, angle in zip(GAUGES, state.rosette, strict=True)])
    kind = "stress" if state.stress else "strain" if state.strain else "rosette"
    angles = [Quantity(angle, ANGLE) for angle in state.rosette]
    facts = [Phrase("point.statement", kind=kind, data=data, third=bool(state.stress.get("zz")), angles=angles)]
    facts += [
        Phrase("point.normal", name=point_label(name), angle=Quantity(angle, ANGLE), stress=bool(state.stress))
        for name, angle in state.planes.items()
    ]
    if state.elasticity:
        modulus, poisson = Quantity(state.elasticity.modulus, STRESS), num(state.elasticity.poisson)
        facts.append(Phrase("point.elasticity", modulus=modulus, poisson=poisson, plane=not state.stress))
    if state.strength:
        facts.append(Phrase("point.strength", value=Quantity(state.strength, STRESS)))
    things = things_asked(problem)
    if calc.is_usual:
        usual = {
            "planes": state.planes,
            "components": state.rosette,
            "principal": _has_shear(state),
            "inplane": _has_shear(state),
            "absolute": state.stress,
        }
        usual |= {"hooke": state.elasticity, "yield": state.strength}
        things = [
            Phrase("point.usual", what=what, stress=bool(state.stress), planes=list(map(point_label, state.planes)))
            for what in usual
            if usual[what]
        ]
    record_statement(
        calc.rec.in_units(problem.units), [*facts, *limit_facts(limits_of(problem))], tasks_of(problem, things), [panel]
    )
    calc.rec.for_the_question(Phrase("point.signs", stress=bool(state.stress)))


def _has_shear(state: PointState) -> bool:
    """Whether the principal values are worth finding unasked."""
    return not state.stress or bool(state.stress["xy"]) or not state.elasticity


def solve_point(rec: Recorder, state: PointState) -> None:
    """The planes, the principal values and the circle; then Hooke's law, the absolute shear and yield."""
    calc = Calculation(rec)
    _state(calc, state)
    rec.step("convention", Phrase("point.signs", stress=bool(state.stress)))
    if failure := (_solve_stresses if state.stress else _solve_strains)(calc, state):
        _record_failure(calc, state, failure)


def _record_planes(calc: Calculation, state: PointState, plane: Plane, drawn: bool = False) -> list[Spot]:
    """Returns the points of those that the page has."""
    spots = []
    for name, angle in state.planes.items():
        spot, results = record_plane(calc, plane, name, angle)
        if drawn and not any((other - angle).rational in (90, -90) for other in state.planes.values()):
            record_turned_element(calc, plane, name, angle, results)
        if calc.is_usual or any(key.quantity.startswith(f"{name}.") for key in calc.problem.find):
            spots.append(spot)
    return spots


def _record_principal(calc: Calculation, plane: Plane, spots: list[Spot], usual: bool = True) -> Principal:
    calc.rec.heading("point.principal_heading", strain=plane.is_strain)
    principal = Principal(calc, plane, usual=usual)
    in_the_plane = (
        calc.is_usual or bool(spots) or any(key.quantity.startswith(_IN_THE_PLANE) for key in calc.problem.asked)
    )
    principal.record_values(
        derived=not plane.is_strain and (calc.is_usual or bool(spots) or principal.asks("principal.angle"))
    )
    principal.record_check()
    principal.record_angle()
    shear = principal.record_shear()
    if in_the_plane or plane.is_strain:  # else the three circles follow
        principal.record_circle(spots)
    principal.record_elements(shear)
    return principal


def _solve_stresses(calc: Calculation, state: PointState) -> Failure:
    data = {axes: calc.datum(calc.names(*_STRESSES[axes]), value, STRESS) for axes, value in state.stress.items()}
    for axes, value in state.stress.items():
        calc.file_value(f"stress.{axes}", calc.names(*_STRESSES[axes]), value, STRESS, given=True)
    plane, third = Plane(data["xx"], data["yy"], data["xy"]), data["zz"] if state.stress["zz"] else None
    calc.rec.heading("point.wedge_heading")
    record_wedge(calc, plane)
    spots = _record_planes(calc, state, plane, drawn=True)
    principal = _record_principal(calc, plane, spots, _has_shear(state))
    if state.elasticity:
        calc.rec.heading("point.strain_heading")
        if calc.is_usual or any(key.quantity.startswith(_OF_STRAIN) for key in calc.problem.find):
            calc.record_units([("E", state.elasticity.modulus, STRESS)])
        Hooke(calc, state.elasticity).record_strains(plane, third, principal)
    return Failure(calc, principal, principal.first, principal.second, third)


def _strain_components(calc: Calculation, state: PointState) -> Callable[[Calculation], Plane]:
    """Returns what gives them in the units of any calculation."""

    def plane(xx: Formula, yy: Formula, xy: Formula) -> Plane:
        return Plane(xx, yy, xy / 2, STRAIN)

    if state.strain:
        for axes, value in state.strain.items():
            calc.file_value(f"strain.{axes}", calc.names(*_STRAINS[axes]), value, STRAIN, given=True)
        return lambda own: plane(
            *(own.datum(own.names(*_STRAINS[axes]), value, STRAIN) for axes, value in state.strain.items())
        )
    calc.rec.heading("point.rosette_heading")
    results = [
        calc.file(f"strain.{axes}", result, usual=True)
        for axes, result in zip(_STRAINS, record_rosette(calc, state.rosette), strict=True)
    ]
    return lambda own: plane(*map(own.use, results))


def _solve_strains(calc: Calculation, state: PointState) -> Failure | None:
    fine = calc if calc.given.symbols else calc.in_units(replace(calc.units.units, micro=True))
    if fine is not calc:
        calc.rec.remark("point.millionths", customary=calc.units.units.customary)
    strains = _strain_components(fine, state)
    calc.rec.heading("point.turned_heading")
    principal = _record_principal(fine, strains(fine), _record_planes(fine, state, strains(fine)))
    if state.elasticity is None:
        return None
    calc.rec.heading("point.stress_heading")
    if not calc.problem.asked or not all(
        key.quantity.startswith((*_OF_STRAIN, "principal.angle")) for key in calc.problem.find
    ):
        calc.record_units([("E", state.elasticity.modulus, STRESS)])
    plane, first, second = Hooke(calc, state.elasticity).record_stresses(strains(calc), principal)
    calc.file_value("stress.zz", calc.names("sigma", "z"), 0 * first.value, STRESS, given=True)
    _record_planes(calc, state, plane)
    shear = calc.find(calc.names("tau", "in"), (calc.use(first) - calc.use(second)) / 2, STRESS)
    calc.show("stress", Phrase("point.half_difference"), [calc.file("tau.inplane", shear)])
    return Failure(calc, principal, first, second)


def _record_failure(calc: Calculation, state: PointState, failure: Failure) -> None:
    calc.rec.heading("point.absolute_heading")
    failure.record_shear(usual=bool(state.stress))
    calc.rec.heading("point.yield_heading")
    failure.record_equivalent(usual=bool(state.strength))
    if state.strength:
        failure.record_safety(state.strength)
    if allowable := calc.problem.allowable:
        demands, used = failure.demands(allowable)
        record_strength(calc.rec.in_units(calc.problem.units).resting_on(*used), demands, allowable, [], calc.units)
