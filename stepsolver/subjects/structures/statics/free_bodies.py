"""Pictures of free bodies, with their unknown forces named."""

from __future__ import annotations

from collections.abc import Sequence

from stepsolver.algebra.exact import ZERO
from stepsolver.model.geometry import End, Interval, Vector
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Quantity
from stepsolver.steps.pictures import Label
from stepsolver.subjects.structures.loads import Load
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.statics.actions import Action, Piece, Unknown
from stepsolver.subjects.structures.statics.skeleton import Body, Skeleton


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
            label = Quantity(value * sign, None if skeleton.mark not in ("", "0") else unknown.dimension)
        sizes = {action.axis: action.size.value * sign for action in actions}
        if pairs and isinstance(end := unknown.constraint, End):
            inward, turn = end.interval.away_from(end.point), -end.sign * sign
            others = [
                other.interval.away_from(end.point) for other in skeleton.structure.beam_ends(end.point) if other != end
            ]
            arrows += [
                Arrow(at, None, label, turn, face=inward),
                Arrow(at, None, "", -turn, face=others[0] if others else inward.times(-1)),
            ]
        elif "turn" in sizes:
            arrows.append(Arrow(at, None, label, 1 if sizes["turn"] == 1 else -1))
        else:
            pulls = isinstance(unknown.constraint, Interval) and sign > 0
            arrows.append(Arrow(at, Vector(sizes.get("x", ZERO), sizes.get("y", ZERO)), label, outward=pulls))
    return arrows


def loads_of(items: Sequence[Action | Piece]) -> list[Load]:
    sources = (item.load if isinstance(item, Piece) else item.source for item in items)
    return list(dict.fromkeys(source for source in sources if source is not None and not isinstance(source, Unknown)))


def free_body(skeleton: Skeleton, bodies: Sequence[Body], by_value: bool = False, title: Label | None = None) -> Sketch:
    items = [item for body in bodies for item in body.items]
    intervals = None if bodies[0].whole else [interval for body in bodies for interval in body.intervals]
    arrows = arrows_of(skeleton, items, by_value, pairs=bodies[0].whole)
    return Sketch(skeleton.structure, loads_of(items), arrows, supports=False, intervals=intervals, title=title)
