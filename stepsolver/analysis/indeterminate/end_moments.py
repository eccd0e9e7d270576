"""From the bending moments that a method finds at member ends to the redundants that statics needs."""

from __future__ import annotations

from collections.abc import Mapping

from stepsolver.algebra.exact import Exact, total
from stepsolver.analysis.statics.state import State
from stepsolver.model.geometry import End, Point
from stepsolver.model.loads import Couple


def reaction_moment(point: Point, moments: Mapping[End, Exact], determinate: State) -> Exact:
    """By the equilibrium of the point. An end that is not in `moments` is on an overhang, which `determinate` knows."""
    structure = determinate.structure
    ends = total(end.sign * moments.get(end, determinate.at(end, "M")) for end in structure.rigid_ends(point))
    couples = (
        load for load in structure.loads if isinstance(load, Couple) and load.point is point and load.member is None
    )
    return -ends - total(couple.size * couple.turn for couple in couples)
