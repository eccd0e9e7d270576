"""A cylinder that carries an axial force, a moment and a torque besides its pressure."""

from __future__ import annotations

from stepsolver.algebra.exact import PI, Exact
from stepsolver.model.units import AREA, FORCE, INERTIA, LENGTH, MOMENT, STRESS, Dimension
from stepsolver.steps.formula import Formula, Known, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.stress.element import record_element
from stepsolver.subjects.stress.transformation import Plane
from stepsolver.subjects.vessels.shell import Shell
from stepsolver.working.calculation import Calculation
from stepsolver.working.lines import lettered


def dimension_of(key: str) -> Dimension:
    return FORCE if key == "N" else MOMENT


def record_forces(shell: Shell, thickness: Exact, hoop: Known, of_the_pressure: Known) -> Known:
    """On to the element and the circle. Returns the whole stress along the axis."""
    calc, given = Calculation(shell.rec), shell.vessel.forces
    forces = {key: calc.datum(key, value, dimension_of(key)) for key, value in given.items()}
    calc.rec.heading("combined.vessel_heading")
    calc.record_units((key, value, dimension_of(key)) for key, value in given.items())
    inner = lettered("d", shell.vessel.diameter)
    outer = calc.find(calc.names("d", "o"), inner + times(2, lettered("t", thickness)), LENGTH, link="fit")
    rim = calc.use(outer)
    area = calc.find(calc.names("A"), times(PI, rim**2 - inner**2) / 4, AREA, link="fit")
    inertia, polar = (
        calc.find(calc.names(name), times(PI, rim**4 - inner**4) / under, INERTIA, link="fit")
        for name, under in (("I", 64), ("J", 32))
    )
    calc.show("area", Phrase("combined.ring"), [outer, area, inertia, polar])
    terms: list[Formula] = [of_the_pressure]
    terms += [forces["N"] / calc.use(area)] if "N" in forces else []
    terms += [times(forces["M"], rim) / times(2, calc.use(inertia))] if "M" in forces else []
    along = calc.file(
        "sigma.long", calc.find(calc.names("sigma", "l"), add(terms), STRESS, sense="tension"), usual=True
    )
    calc.show("stress", Phrase("combined.along") if terms[1:] else None, [along])
    shear: Formula = num(0)
    if "T" in forces:
        twisting = calc.find(calc.names("tau", "xy"), -(times(forces["T"], rim) / times(2, calc.use(polar))), STRESS)
        calc.show("stress", Phrase("combined.twisted"), [calc.file("tau.torsion", twisting, usual=True)])
        shear = calc.use(twisting)
    calc.rec.heading("combined.principal_heading")
    record_element(calc, Plane(calc.use(along), hoop, shear), Phrase("combined.wall"), usual=True)
    return calc.use(along)
