"""Stresses of a beam away from its critical sections: at its probes, in its seam, and as formulas along it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import End, Point
from stepsolver.steps.formula import Captioned
from stepsolver.steps.functions import substituted
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation
from stepsolver.subjects.sections import probes
from stepsolver.subjects.sections.functions import Stretch, asked_functions, record_functions
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.model import Loading, Probe
from stepsolver.subjects.sections.normal_stress import NormalStress
from stepsolver.subjects.sections.seam import record_seam
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.strength.least_section import greatest_size
from stepsolver.subjects.structures.topics import diagram_of, extremes_of, function_of, functions_of
from stepsolver.working.labels import name_of, named
from stepsolver.working.terms import size_of


def record_places(rec: Recorder, state: State, sections: Mapping[object, SectionInUnits]) -> None:
    structure = state.structure
    for point, probe in structure.probes:
        end = max(structure.beam_ends(point), key=lambda end: [_size(state, end, each, rec) for each in "MQN"])
        _record_probe(rec, state, sections[structure.rigidity[end.interval].section], end, probe)
    if not (structure.seam or asked_functions(rec)):
        return
    if len({structure.rigidity[beam].section for beam in structure.beams} & sections.keys()) != 1 or len(sections) != 1:
        cause = "Formulas along a beam need one section, which does not taper."
        raise UnsolvableError(cause, "Ask for the stress at `probes`.", about="find")
    (section,) = sections.values()
    _record_functions(rec, state, section)
    if structure.seam:
        if (shear := greatest_size(rec, "Q")) is None:
            raise UnsolvableError(
                "Where the shear force is greatest depends on the symbols.", "Give `values`.", about="seam"
            )
        rec = rec.resting_on(*functions_of("Q", structure.beams), extremes_of("Q"), diagram_of("Q"))
        rec.heading("seam.heading")
        label = Phrase("strength.greatest_force", name=name_of(rec, "Q"))
        rec.step("conversion", Phrase("seam.critical"), [section.units.conversion(label, shear, DIMENSIONS["Q"])])
        record_seam(rec, section, structure.seam, shear)


def _size(state: State, end: End, quantity: str, rec: Recorder) -> float:
    return round(size_of(state.at(end, quantity), rec.given).at(rec.given.sample), 9)


def _jumps(state: State, point: Point, quantity: str) -> bool:
    return len({state.at(end, quantity) for end in state.structure.beam_ends(point)}) > 1


def _at_the_probe(rec: Recorder, state: State, end: End, quantity: str, conversion: Equation) -> Equation:
    """With the interval's function worked out at the probe's section, ahead of the change of units."""
    coordinate = state.coordinates[end.interval]
    function = getattr(state.cuts[end.interval], quantity)
    working = substituted(function, coordinate.symbol, coordinate.of_distance(end.interval.distance_to(end.point)))
    if coordinate.symbol not in function.value.symbols or not working.parts or state.at(end, quantity) != working.value:
        return conversion
    label, *sides = conversion.written
    shown = Captioned(Phrase("label.name", name=working), conversion.result)
    return replace(conversion, written=(label, shown, *sides))


def _record_probe(rec: Recorder, state: State, section: SectionInUnits, end: End, probe: Probe) -> None:
    """Where a force jumps, on the side where it is greater."""
    sigma, strain, _, tau = (not rec.problem.asked or key in rec.problem.find for key in probes.keys_of(probe))
    if any(key.quantity.startswith(f"{probe.name}.") and key not in probes.keys_of(probe) for key in rec.problem.find):
        sigma = tau = True  # for its element
    forces: dict[str, Exact] = {quantity: state.at(end, quantity) for quantity in "MNQ"}
    used = [each for each in "MN" * (sigma or strain) + "Q" * tau if forces[each] or each != "N"]
    rec.heading("probe.heading", name=probe.name)
    if used:
        lines = [section.units.conversion(named(name_of(rec, each)), forces[each], DIMENSIONS[each]) for each in used]
        side = end.interval if any(_jumps(state, end.point, each) for each in used) else None
        needs = [function_of(each, end.interval) for each in used]
        lines = [_at_the_probe(rec, state, end, each, line) for each, line in zip(used, lines, strict=True)]
        rec.resting_on(*needs).step("conversion", Phrase("probe.forces", point=end.point, side=side), lines)
    field = NormalStress(rec, section, Loading(forces["M"], forces["N"], ZERO))
    probes.record_normal(field, probe, state.structure.rigidity[end.interval].modulus)
    probes.record_picture(field, [probe])
    probes.record_shear(rec, section, probe, forces["Q"])
    probes.record_element_at(section, rec, probe, forces["Q"])


def _record_functions(rec: Recorder, state: State, section: SectionInUnits) -> None:
    asked, beams, stretches = asked_functions(rec), state.structure.beams, []
    if not asked:
        return
    for beam in beams:
        cut, name = state.cuts[beam], Phrase("function.interval", interval=beam) if beams[1:] else None
        normal = cut.N.value if state.forces[beam].N else ZERO
        stretches.append(Stretch(cut.M.value, normal, cut.Q.value, state.coordinates[beam].symbol, name))
    needed = "MN" * bool({"sigma", "strain"} & set(asked)) + "Q" * ("tau" in asked)
    record_functions(
        rec.resting_on(*functions_of(needed, beams)), section, stretches, state.structure.rigidity[beams[0]].modulus
    )
