"""A student's diagrams, drawn over the right ones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.marking.results import Result
from stepsolver.model.geometry import Interval, S
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.pictures import Diagram
from stepsolver.subjects.structures.statics.results import diagram
from stepsolver.subjects.structures.statics.state import State


def overlay(rec: Recorder, state: State, results: Sequence[Result], quantity: str, reveal: bool) -> Diagram | None:
    """The student's functions, straight lines between their end values, and dots for single ordinates."""
    rival, dots = dict[Interval, Exact](), []
    for claim in (claim for result in results for claim in result.claims):
        place = claim.item.place
        if place and place.quantity == quantity and not place.wants_x:
            if place.distance is None:
                rival[place.interval] = claim.item.to_handout(claim.value)
            else:
                dots.append((place.interval, place.distance, claim.item.to_handout(claim.value)))
    if not (rival or dots):
        return None
    ordinates = {(interval, distance): value for interval, distance, value in dots}
    for interval in state.structure.beams:
        first, last = (ordinates.get((interval, distance)) for distance in (ZERO, interval.length))
        right = getattr(state.forces[interval], quantity)
        if first is not None and last is not None and interval not in rival:
            start_error = first - right.subs({S: ZERO})
            end_error = last - right.subs({S: interval.length})
            rival[interval] = right + start_error + (end_error - start_error) * exact(S) / interval.length
    return replace(diagram(rec, state, quantity), rival=rival, dots=dots, labelled=reveal)
