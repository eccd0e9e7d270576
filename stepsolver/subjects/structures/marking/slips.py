"""The slips that people make with loads and reactions."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.marking.slips import Slip, TermRule, on_terms, sources_in
from stepsolver.model.geometry import S, Vector
from stepsolver.steps.formula import Captioned, Formula
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.sections.slips import SectionSlips
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.statement import describe_load
from stepsolver.subjects.structures.statics.actions import Unknown
from stepsolver.subjects.structures.statics.cuts import Spreading
from stepsolver.subjects.structures.statics.equilibrium import Contribution, arm_of
from stepsolver.working.labels import named


class StructureSlips(SectionSlips):
    def in_terms(self, nodes: Sequence[Formula]) -> Iterator[Slip]:
        sources = sources_in(nodes)
        for origin in dict.fromkeys(map(_origin, sources)):
            if isinstance(origin, Force | Couple | LineLoad):
                for kind, rule in _load_slips(origin, self._size):
                    yield on_terms(kind, load_named(origin), _comes_from(origin), rule)
            elif isinstance(origin, Unknown):
                for kind, rule in self._reaction_slips(list(filter(_comes_from(origin), sources))):
                    yield on_terms(kind, named(origin.symbol), _comes_from(origin), rule)
        yield from super().in_terms(nodes)
        if any(isinstance(node, Captioned) and node.caption.key == "label.trig" for node in nodes):
            yield Slip("sine_for_cosine", Phrase("slip.slope"), _other_function)

    def _size(self, value: Exact) -> Exact:
        return value if value.at(self.derivation.problem.assumptions.sample | {S: 1e-9}) >= 0 else -value

    def _reaction_slips(self, contributions: Sequence[Contribution]) -> Iterator[tuple[str, TermRule]]:
        yield "left_out", lambda _, value: ZERO
        yield "turned_round", lambda _, value: -value
        shares = {each.action.axis: each.action.size.value for each in contributions}
        axis, share = next(iter(shares.items()))
        if share not in (ONE, -ONE):
            across = self.derivation.problem.assumptions.square_root(1 - share**2)
            direction = Vector(share, across) if axis == "x" else Vector(across, share)
            yield "sine_for_cosine", _swapped(direction, self._size)


def load_named(load: Force | Couple | LineLoad) -> Phrase:
    described = describe_load(load)
    return Phrase("slip.load", kind=described.key.removeprefix("statement."), **described.facts)


def _origin(source: object) -> object:
    """The load or the unknown force that a term comes from."""
    if isinstance(source, Contribution):
        return source.action.source
    return source.piece.load if isinstance(source, Spreading) else None


def _comes_from(origin: object) -> Callable[[object], bool]:
    return lambda source: _origin(source) is origin


def _shape(source: Any) -> str | None:
    if isinstance(source, Spreading):
        return source.shape
    return source.action.resultant.shape if isinstance(source, Contribution) and source.action.resultant else None


def _moved_to(place: Callable[[Any], Vector], shapes: tuple[str, ...]) -> TermRule:
    """The resultant put somewhere else."""

    def rule(source: Any, value: Exact) -> Exact | None:
        if not isinstance(source, Contribution) or source.pivot is None or _shape(source) not in shapes:
            return None
        action = source.action
        return value / arm_of(action, source.pivot) * arm_of(replace(action, at=place(action.resultant)), source.pivot)

    return rule


def _swapped(direction: Vector, size: Callable[[Exact], Exact]) -> TermRule:
    def rule(source: Any, value: Exact) -> Exact | None:
        if not isinstance(source, Contribution) or source.action.axis == "turn":
            return None
        own, other = direction if source.action.axis == "x" else direction[::-1]
        return value * size(other) / size(own)

    return rule


def _load_slips(load: Force | Couple | LineLoad, size: Callable[[Exact], Exact]) -> Iterator[tuple[str, TermRule]]:
    yield "left_out", lambda _, value: ZERO
    yield "turned_round", lambda _, value: -value
    if isinstance(load, Couple):
        yield (
            "couple_times_arm",
            lambda source, value: value * size(source.pivot.x - source.action.at.x) if source.pivot else None,
        )
        return
    if load.direction.x and load.direction.y:
        yield "sine_for_cosine", _swapped(load.direction, size)
    if isinstance(load, Force):
        return
    every = ("rectangle", "triangle", "curve")
    for shapes in (every, ("rectangle",), ("triangle",)):
        yield "arm_to_end", _moved_to(lambda resultant: resultant.piece.start.at, shapes)
        yield "arm_to_end", _moved_to(lambda resultant: resultant.piece.end.at, shapes)
    mirrored = _moved_to(
        lambda resultant: resultant.piece.start.at.plus(resultant.piece.end.at).minus(resultant.at), ("triangle",)
    )
    yield "wrong_centroid", lambda source, value: _running(source, "triangle", value * 2) or mirrored(source, value)
    yield (
        "centroid_in_middle",
        _moved_to(
            lambda resultant: resultant.piece.start.at.plus(resultant.piece.end.at).times(exact(1) / 2), ("triangle",)
        ),
    )
    yield "half_of_triangle", lambda source, value: value * 2 if _shape(source) == "triangle" else None
    yield "half_of_arm", lambda source, value: _running(source, "rectangle", value * 2)
    yield "resultant_too_early", lambda source, value: _too_early(load, source, value)
    cosine = size(load.tangent.cross(load.direction))
    if cosine and cosine != 1:
        yield (
            ("length_for_projection" if load.projected else "projection_for_length"),
            lambda _, value: value / cosine if load.projected else value * cosine,
        )


def _running(source: Any, shape: str, changed: Exact) -> Exact | None:
    return changed if isinstance(source, Spreading) and source.shape == shape and source.moment else None


def _too_early(load: LineLoad, source: Any, value: Exact) -> Exact | None:
    """The whole of this part of the load in the place of what has been passed."""
    if not isinstance(source, Spreading) or source.shape == "curve":
        return None
    reach, degree = source.reach, 1 + (source.shape == "triangle")
    length = load.length
    if not source.moment:
        return value * (length / reach) ** degree
    return value / reach ** (degree + 1) * (degree + 1) * length**degree * (reach - length * degree / (degree + 1))


def _other_function(node: Formula, value: Exact) -> Exact:
    if isinstance(node, Captioned) and node.caption.key == "label.trig":
        return node.caption.facts["other"]
    return value
