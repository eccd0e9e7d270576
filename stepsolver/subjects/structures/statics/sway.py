"""Level beams that hang from upright bars, or stand on them. They could sway, but upright loads do not make them."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.model.geometry import RIGHT, Point
from stepsolver.subjects.structures.model import Restraint, Structure, Support
from stepsolver.subjects.structures.statics.stability import bodies_of


def swaying(structure: Structure) -> list[Point]:
    """One point of each such beam, at which a guide would hold it."""
    level = not any(beam.tangent.y for beam in structure.beams)
    if not (level and structure.bars) or structure.loaded_sideways or any(bar.tangent.x for bar in structure.bars):
        return []
    held = {restraint.point for restraint in structure.restraints if restraint.direction and restraint.direction.x}
    hung = {point for bar in structure.bars for point in bar.ends}
    loose = (body for body in bodies_of(structure) if held.isdisjoint(body) and not hung.isdisjoint(body))
    ends = ([point for point in body if len(structure.beam_ends(point)) == 1] for body in loose)
    return [next((point for point in each if point not in structure.support_at), each[0]) for each in ends]


def with_guides(structure: Structure, points: list[Point]) -> Structure:
    """With a horizontal restraint at each of the points. Equilibrium then shows that it carries nothing."""
    if not points:
        return structure
    supports = dict(structure.support_at)
    for point in points:
        own = supports.get(point)
        restraints = (Restraint(point, RIGHT), *(own.restraints if own else ()))
        supports[point] = replace(own, restraints=restraints) if own else Support(point, "roller", restraints)
    return replace(structure, supports=tuple(supports[point] for point in structure.points if point in supports))
