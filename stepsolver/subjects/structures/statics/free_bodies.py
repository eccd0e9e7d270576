"""Pictures of free bodies, with their unknown forces named."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from stepsolver.algebra.exact import ZERO
from stepsolver.model.geometry import RIGHT, UP, End, Interval, Vector
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Label
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.loads import Load
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.statics.actions import Action, Piece, Unknown
from stepsolver.subjects.structures.statics.skeleton import Body, Skeleton

_MOST_PARTS = 6


def arrows_of(
    skeleton: Skeleton, items: Sequence[Action | Piece], by_value: bool = False, pairs: bool = False
) -> list[Arrow]:
    """One arrow for each unknown at each place. `by_value` draws the found ones in their true sense.

    `pairs` draws a released moment on both sides of its hinge.
    """
    parts: dict[tuple[Unknown, Vector], list[Action]] = {}
    for item in items:
        if isinstance(item, Action) and isinstance(item.source, Unknown):
            parts.setdefault((item.source, item.at), []).append(item)
    arrows = []
    for (unknown, at), actions in parts.items():
        label: Label = num(unknown.symbol)
        sign = 1
        if by_value:
            value = skeleton.values[unknown]
            if not value:
                continue
            sign = skeleton.rec.given.sign(value) or 1
            label = Quantity(value * sign, skeleton.shown_dimension(unknown.dimension))
        sizes = {action.axis: action.size.value * sign for action in actions}
        if pairs and isinstance(end := unknown.constraint, End):
            arrows += _moment_pair(skeleton, end, at, label, sign)
        elif "turn" in sizes:
            turn = 1 if sizes["turn"] == 1 else -1
            arrows.append(Arrow(at, None, label, turn))
        else:
            pulls = isinstance(unknown.constraint, Interval) and sign > 0
            arrows.append(Arrow(at, Vector(sizes.get("x", ZERO), sizes.get("y", ZERO)), label, outward=pulls))
    return arrows


def _moment_pair(skeleton: Skeleton, end: End, at: Vector, label: Label, sign: int) -> list[Arrow]:
    """A released moment: on its own end, and reversed on the other side of the hinge."""
    inward, turn = end.interval.away_from(end.point), -end.sign * sign
    others = (other.interval.away_from(end.point) for other in skeleton.structure.beam_ends(end.point) if other != end)
    opposite = next(others, inward.times(-1))
    return [Arrow(at, None, label, turn, face=inward), Arrow(at, None, "", -turn, face=opposite)]


def loads_of(items: Sequence[Action | Piece]) -> list[Load]:
    """The loads that the items come from, each once."""
    loads: list[Load] = []
    for item in items:
        if isinstance(item, Piece):
            loads.append(item.load)
        elif item.source is not None and not isinstance(item.source, Unknown):
            loads.append(item.source)
    return list(dict.fromkeys(loads))


def free_body(skeleton: Skeleton, bodies: Sequence[Body], by_value: bool = False, title: Label | None = None) -> Sketch:
    """The free-body diagram of these bodies, with forces in place of the supports."""
    items = [item for body in bodies for item in body.items]
    intervals = None
    if not bodies[0].whole:
        intervals = [interval for body in bodies for interval in body.intervals]
    arrows = arrows_of(skeleton, items, by_value, pairs=bodies[0].whole)
    return Sketch(skeleton.structure, loads_of(items), arrows, supports=False, intervals=intervals, title=title)


def whole_free_body(skeleton: Skeleton) -> Figure:
    sketch = replace(free_body(skeleton, [skeleton.whole]), dimensions=True)
    return Figure([sketch], Phrase("statics.free_body"))


def record_free_body(rec: Recorder, skeleton: Skeleton) -> None:
    """A horizontal reaction that is drawn is also shown to be zero, where nothing else needs it."""
    idle = (unknown for unknown in skeleton.unknowns if unknown.sense == "right" and not skeleton.values.get(unknown))
    rec.resting_on(*(unknown.symbol for unknown in idle if not unknown.inner)).figure(whole_free_body(skeleton))


def parts_apart(skeleton: Skeleton, bodies: Sequence[Body]) -> Figure | None:
    """Each part that has a beam by itself, with the forces that the others exert on it. None if there are too many."""
    panels = [replace(free_body(skeleton, [body]), dimensions=True) for body in bodies if body.intervals]
    if len(panels) > _MOST_PARTS:
        return None
    return Figure(panels)


def hinge_side(skeleton: Skeleton, body: Body) -> Sketch:
    """One side of a hinge, with the two forces in the hinge, which have no moment about it."""
    sketch, hinge = free_body(skeleton, [body]), body.hinge
    assert hinge is not None
    own = [End(interval, hinge) for interval in body.intervals if hinge in interval.ends]
    lines = {"x": RIGHT, "y": UP} if skeleton.structure.has_axial_force else {"y": UP}
    forces = [Arrow(hinge.at, line, num(skeleton.end_symbol(own[0], axis))) for axis, line in lines.items()]
    return replace(sketch, arrows=[*sketch.arrows, *forces], dimensions=True)
