"""From the bending moments that a method finds at member ends to the redundants that statics needs."""

from __future__ import annotations

from collections.abc import Mapping

from stepsolver.algebra.exact import Exact, total
from stepsolver.model.geometry import End, Point
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.loads import Couple
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Primary
from stepsolver.subjects.structures.statics.state import State, load_case
from stepsolver.working.labels import named


def reaction_moment(point: Point, moments: Mapping[End, Exact], determinate: State) -> Exact:
    """By the equilibrium of the point. An end that is not in `moments` is on an overhang, which `determinate` knows."""
    structure = determinate.structure
    ends = total(end.sign * moments.get(end, determinate.at(end, "M")) for end in structure.rigid_ends(point))
    couples = (
        load for load in structure.loads if isinstance(load, Couple) and load.point is point and load.member is None
    )
    return -ends - total(couple.size * couple.turn for couple in couples)


def record_in_usual_signs(rec: Recorder, primary: Primary, redundants: Mapping[Constraint, Exact]) -> None:
    """As reactions and as ordinates of the diagram."""
    state, lines = load_case(rec, primary.structure, primary.given(redundants)), []
    for constraint, unknown in primary.unknowns(rec).items():
        label = named(unknown.symbol).standing_for(state.carried_by(constraint))
        lines.append(
            equation(label, redundants[constraint], dimension=unknown.dimension, sense=unknown.sense, link="and")
        )
    rec.step("redundant", Phrase("indeterminate.carried"), lines)
