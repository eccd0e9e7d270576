"""The free strain and curvature that a change of temperature gives, which the methods then use."""

from __future__ import annotations

from stepsolver.model.units import CURVATURE, NUMBER
from stepsolver.steps.formula import Formula, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import worked
from stepsolver.subjects.structures.loads import Temperature
from stepsolver.subjects.structures.model import Structure


def record_free_strains(rec: Recorder, structure: Structure) -> None:
    """ε₀ = α·T at the centroid and κ₀ = α·(T_bottom − T_top)/h, for each change of temperature."""
    for heat in (strain for strain in structure.strains if isinstance(strain, Temperature)):
        mean = _at_the_centroid(heat)
        lines = [worked(Phrase("temperature.strain"), times(heat.expansion, mean), dimension=NUMBER)]
        if heat.depth:
            curvature = times(heat.expansion, num(heat.bottom) - heat.top) / heat.depth
            lines.append(worked(Phrase("temperature.curvature"), curvature, dimension=CURVATURE, link="and"))
        members = heat.intervals if len(heat.intervals) < len(structure.intervals) else ()
        rec.step(
            "strain",
            Phrase("temperature.free", members=members, curves=bool(heat.depth), off_centre=bool(heat.centroid)),
            lines,
        )


def _at_the_centroid(heat: Temperature) -> Formula:
    if heat.centroid:
        return num(heat.bottom) + (num(heat.top) - heat.bottom) * heat.centroid
    if heat.depth:
        return (num(heat.top) + heat.bottom) / 2
    return num(heat.top)
