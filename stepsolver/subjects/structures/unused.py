"""Warnings of data that nothing in a structure's working rests on."""

from __future__ import annotations

from collections.abc import Iterator

from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.answers import has_stresses
from stepsolver.subjects.structures.loads import Misfit, Temperature
from stepsolver.subjects.structures.methods import END_MOMENTS
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.plan import Plan

_STIFFNESS = ("EI", "E", "I", "EA", "A", "GA", "k", "k_x", "k_rot")
_IMPOSED = ("settlement", "shift", "rotation", "temperature", "misfit")


def warn_of_unused(rec: Recorder, structure: Structure, plan: Plan) -> None:
    for key, reason in dict(_unused(rec, structure, plan)).items():
        rec.unused(key, reason)


def _unused(rec: Recorder, structure: Structure, plan: Plan) -> Iterator[tuple[str, str]]:
    given = rec.problem.places
    heat = [strain for strain in structure.strains if isinstance(strain, Temperature)]
    if not heat:
        yield "alpha", "no load is a change of temperature"
    if not any(strain.depth for strain in heat):
        yield "depth", "no temperature differs from top to bottom"
    if not structure.beams:
        yield from ((key, "bars do not bend") for key in ("EI", "I", "GA"))
    if "EI" in given and not given.keys() & {"I", "A", "section"} and (not structure.bars or "EA" in given):
        yield "E", "EI is given whole"
    if not structure.has_axial_force and not any(isinstance(each, Misfit) or each.strain for each in structure.strains):
        yield from ((key, "nothing acts along the beam") for key in ("EA", "A", "k_x"))
    if not structure.loads and not plan.redundants and structure.beams:
        yield "EI", "no load bends the structure, and nothing restrains it"
    if rec.problem.redundants and all(END_MOMENTS in method.jobs for method in plan.redundants):
        yield "redundants", "the method chooses its own"
    if not (plan.redundants or plan.displacements):
        reason = "the structure is determinate, and no displacement is asked for (add one to `find`)"
        unused = {*_STIFFNESS, *_IMPOSED}
        if has_stresses(rec.problem, structure) and any(each.area for each in structure.rigidity.values()):
            unused.remove("A")
        quantities = {word for key in rec.problem.find for word in key.quantity.split(".")}
        if structure.probes or "strain" in quantities:
            unused.remove("E")
        if quantities & {"U", "elongation"}:
            unused.difference_update(_STIFFNESS)
        if any(len(key.places) == 2 and key.quantity in ("strain", "elongation", "sigma") for key in rec.problem.find):
            unused.difference_update(("A", "EA", "temperature", "misfit"))
        yield from ((key, reason) for key in (*_STIFFNESS, *_IMPOSED) if key in unused)
