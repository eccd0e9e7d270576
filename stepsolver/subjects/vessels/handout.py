"""The whole derivation for a pressure vessel."""

from __future__ import annotations

from dataclasses import fields, is_dataclass, replace
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.problem import Problem
from stepsolver.model.units import ANGLE, LENGTH, NUMBER, STRESS, Dimension, Units
from stepsolver.steps.formula import Captioned, num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import letter
from stepsolver.steps.step import equation
from stepsolver.subjects.vessels import design
from stepsolver.subjects.vessels.forces import dimension_of, record_forces
from stepsolver.subjects.vessels.inclined_seam import record_inclined_seam
from stepsolver.subjects.vessels.model import Vessel
from stepsolver.subjects.vessels.pressure import record_pressure, sought_pressure
from stepsolver.subjects.vessels.shell import Shell
from stepsolver.working.calculation import as_typed
from stepsolver.working.labels import named
from stepsolver.working.statement import record_statement
from stepsolver.working.tasks import things_asked

_THINGS = ("thickness", "hoop", "long", "inplane", "tau", "strain", "diameter", "length", "volume", "seam")
_LETTERS = {"diameter": "d", "thickness": "t", "length": "l", "pressure": "p", "outer": "D"}
_DIMENSIONS = dict.fromkeys(("diameter", "thickness", "length", "cover", "pitch", "outer"), LENGTH)
_DIMENSIONS |= dict.fromkeys(
    ("pressure", "modulus", "strength", "allowable", "shear", "bearing", "compression"), STRESS
)
_DIMENSIONS["seam_angle"] = ANGLE


def _dimension(name: str) -> Dimension:
    return _DIMENSIONS.get(name, NUMBER)


def _entries(data: Any) -> dict[str, Any]:
    return {field.name: getattr(data, field.name) for field in fields(data)}


def _converted(data: Any, source: Units, target: Units) -> Any:
    changes = {name: _converted(part, source, target) for name, part in _entries(data).items() if is_dataclass(part)}
    for name, value in _entries(data).items():
        if isinstance(value, Exact):
            changes[name] = value * source.factor_to(target, _dimension(name))
        elif name == "plates":
            changes[name] = tuple(plate * source.factor_to(target, LENGTH) for plate in value)
    return replace(data, **changes)


def _facts(data: Any) -> dict[str, Any]:
    """The fields of a vessel or of its parts, each value with its dimension, for the statement."""
    facts = _entries(data)
    for name, value in facts.items():
        if isinstance(value, Exact):
            facts[name] = Quantity(value, _dimension(name))
        elif name == "plates":
            facts[name] = [Quantity(plate, LENGTH) for plate in value]
        elif is_dataclass(value):
            facts[name] = _facts(value)
    return facts


def _shell(rec: Recorder, vessel: Vessel, seeking: sp.Symbol | None = None) -> Shell:
    """Numbers are worked in N and mm, or in kip and in."""
    units = rec.problem.units
    if seeking and set(rec.given.symbols) == {seeking}:
        return Shell(
            rec.scoped(units=units.small), replace(_converted(vessel, units, units.small), pressure=vessel.pressure)
        )
    if rec.problem.symbolic:
        return Shell(rec.scoped(), vessel)
    return Shell(rec.scoped(units=units.small), _converted(vessel, units, units.small))


def _things_asked(problem: Problem, vessel: Vessel) -> list[Phrase]:
    """What `find` names, or else all that the data give."""
    if vessel.forces:
        usual = (
            "sigma_hoop",
            "sigma_long",
            *["tau_torsion"] * ("T" in vessel.forces),
            "principal_stresses",
            "principal_angle",
            "tau_inplane",
        )
        return things_asked(problem) or [Phrase(f"asked.{key}") for key in usual]
    cylinder = vessel.shape == "cylinder"
    words = {word for key in problem.asked for word in key.quantity.split(".")}
    seeking = [Phrase("vessel.thing", what="pressure")] * bool(sought_pressure(problem, vessel))
    if seeking and _for_the_pressure_alone(problem):
        return seeking
    if words <= {"seam", "sigma", "tau"} and (words >= {"seam"} or (not words and vessel.seam_angle is not None)):
        return [Phrase("vessel.thing", what="seam")]
    if {"strain", "sigma"} & words == {"strain"}:
        words -= {"hoop", "long"}
    if "inplane" in words and not any(key.quantity.startswith("tau") and key.extreme for key in problem.asked):
        words.discard("tau")
    if not any(key.quantity.startswith("tau") for key in problem.asked):
        words.discard("tau")
    if words.isdisjoint(_THINGS):
        words = {"hoop", "long"} if vessel.design else {"hoop", "long", "tau"}
        if vessel.modulus and vessel.poisson is not None:
            words |= {"diameter", "length", "volume"} if vessel.length or not cylinder else {"diameter"}
    if vessel.design:
        words.add("thickness")
    if not cylinder:
        words = {"hoop" if word == "long" else word for word in words} - {"length"}
    return seeking + [Phrase("vessel.thing", what=word, cylinder=cylinder) for word in _THINGS if word in words]


def _for_the_pressure_alone(problem: Problem) -> bool:
    return all(key.answers_a_limit and key.quantity != "t.required" for key in problem.find)


def _typed_otherwise(shell: Shell) -> dict[str, Phrase]:
    """The data that were typed in other units than those of the working."""
    units = shell.rec.units
    return {
        name: Phrase("units.value", value=num(number), unit=Phrase("units.name", unit=unit), bracketed=False)
        for name, (number, unit) in shell.vessel.typed.items()
        if units and unit != units.name(_dimension(name))
    }


def _record_conversions(shell: Shell) -> None:
    lines = []
    for name, typed in _typed_otherwise(shell).items():
        value = getattr(shell.vessel, name)
        label = named(letter(_LETTERS[name])).standing_for(value)
        lines.append(equation(label, Captioned(typed, value), value, dimension=_dimension(name), link="fit"))
    if lines:
        shell.rec.step("conversion", Phrase("vessel.converted"), lines)


def state_vessel(rec: Recorder, vessel: Vessel) -> None:
    """Records what is given and what is asked."""
    shell = _shell(rec, vessel, sought_pressure(rec.problem, vessel))
    facts = _facts(shell.vessel) | _typed_otherwise(shell)
    methods = [Phrase(f"method.{method.name}") for method in rec.problem.methods]
    forces = [
        Phrase("statement.given", name=letter(key), value=as_typed(rec.problem, value, dimension_of(key)))
        for key, value in vessel.forces.items()
    ]
    record_statement(
        shell.rec,
        [
            Phrase("vessel.statement", **facts),
            *[Phrase("combined.carries", forces=forces, bent="M" in vessel.forces)] * bool(forces),
        ],
        [Phrase("vessel.task", things=_things_asked(rec.problem, vessel), methods=methods, **facts)],
        [
            shell.view(
                "whole", shell.vessel.thickness, **{_LETTERS[name]: facts[name] for name in _typed_otherwise(shell)}
            ),
            *([shell.view("outside", None)] if vessel.seam_angle is not None else []),
        ],
    )


def solve_vessel(rec: Recorder, vessel: Vessel) -> None:
    """The plate if it is to be designed, the stresses, then the strains and the seam where their data are given."""
    state_vessel(rec, vessel)
    if unknown := sought_pressure(rec.problem, vessel):
        shell = _shell(rec, vessel, unknown)
        assert shell.vessel.design is not None
        _record_conversions(shell)
        record_pressure(shell, shell.vessel.design, unknown)
        if _for_the_pressure_alone(rec.problem):
            rec = rec.in_full()
    shell = _shell(rec, vessel)
    vessel, thickness = shell.vessel, shell.vessel.thickness
    _record_conversions(shell)
    if vessel.design:
        rec.heading("design.heading")
        thickness = design.record_thickness(shell, vessel.design)
    assert thickness is not None
    if not (vessel.thickness or (vessel.design and vessel.design.plates)):
        going_on = design.goes_on_rounded(shell, thickness)
        adopted = design.record_adopted(shell, thickness, going_on)
        if adopted != thickness:
            least, rounded = (shell.rec.in_full(), shell.rec) if going_on else (shell.rec, shell.rec.in_full())
            _record_wall(Shell(rounded.scoped(), vessel, adopted=True), adopted)
            least.in_full().remark("design.with_the_least")
            shell = Shell(least.scoped(), vessel)
    _record_wall(shell, thickness)
    if not (vessel.modulus and vessel.poisson is not None):
        rec.unused("length", "only the changes of size need it, and they need `E` and `nu`")


def _record_wall(shell: Shell, thickness: Exact) -> None:
    """All that rests on the thickness of the plate."""
    rec, vessel = shell.rec, shell.vessel
    rec.heading("vessel.heading")
    shell = shell.inside(thickness)
    shell.record_thinness(thickness)
    hoop, long = shell.record_stresses(thickness)
    if vessel.forces:
        long = record_forces(shell, thickness, hoop, long)
    if vessel.seam_angle is not None:
        rec.heading("vessel.seam_heading")
        record_inclined_seam(shell, vessel.seam_angle, hoop, long)
    if vessel.domed:
        design.record_ends(shell)
    if vessel.modulus and vessel.poisson is not None:
        rec.heading("vessel.strain_heading")
        shell.record_strains(hoop, long, vessel.modulus, vessel.poisson)
    if vessel.weld:
        rec.heading("design.weld_heading")
        design.record_weld(shell, vessel.weld, hoop)
    if vessel.rivets:
        rec.heading("design.rivet_heading")
        design.record_rivets(shell, vessel.rivets, hoop)
