"""How broad a member is drawn."""

from __future__ import annotations

from collections.abc import Mapping

import sympy as sp

from stepsolver.model.geometry import X
from stepsolver.subjects.rods.model import Member
from stepsolver.subjects.sections.model import Section
from stepsolver.subjects.sections.outline import outline


def breadth_of(member: Member, x: float, sample: Mapping[sp.Symbol, float]) -> float:
    """In any unit that all members share: the height of its section, or that of a circle with its area."""
    point = {**sample, X: x}
    if isinstance(member.section, Section):
        heights = [y for part in member.section.parts for _, y in outline(part, point)]
        return max(heights) - min(heights)
    return 1.13 * abs(member.size.at(point)) ** 0.5 if member.size else 1.0


def hollow_share(member: Member, sample: Mapping[sp.Symbol, float]) -> float:
    """The bore of an even tube over its diameter; else 0."""
    parts = list(member.section.parts) if member.section and not member.tapers else []
    if [(part.kind, part.hole) for part in parts] != [("circle", False), ("circle", True)]:
        return 0.0
    return float((parts[1].diameter / parts[0].diameter).at(dict(sample)))
