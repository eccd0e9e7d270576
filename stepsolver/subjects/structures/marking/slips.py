"""The slips that people make with loads and reactions."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, rounded
from stepsolver.marking.items import Item
from stepsolver.marking.slips import Products, Slip, TermRule, slip_in_terms, term_sources
from stepsolver.model.geometry import S, Vector
from stepsolver.steps.formula import Captioned, Formula
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.sections.slips import SectionSlips
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.marking.helpers import resultants
from stepsolver.subjects.structures.marking.measures import state_of
from stepsolver.subjects.structures.marking.phrases import Component
from stepsolver.subjects.structures.statement import describe_load
from stepsolver.subjects.structures.statics.actions import Action, Unknown
from stepsolver.subjects.structures.statics.cuts import RunningLoadTerm
from stepsolver.subjects.structures.statics.equilibrium import Contribution, arm_of
from stepsolver.working.labels import named


class StructureSlips(SectionSlips):
    def in_terms(self, nodes: Sequence[Formula]) -> Iterator[Slip]:
        sources = term_sources(nodes)
        for origin in dict.fromkeys(map(_origin, sources)):
            if isinstance(origin, Force | Couple | LineLoad):
                for kind, rule in (*_load_slips(origin, self._size), *self._arm_slips()):
                    slip = slip_in_terms(kind, load_named(origin), _comes_from(origin), rule)
                    if kind == "left_out":
                        yield replace(slip, belied_by=_sizes(origin))
                    else:
                        yield replace(slip, shown_by=_sizes(origin))
            elif isinstance(origin, Unknown):
                subject = named(origin.symbol)
                if origin.inner and origin.point in state_of(self.derivation).structure.hinges:
                    subject = Phrase("slip.hinge_force", name=origin.symbol)
                for kind, rule in self._reaction_slips(list(filter(_comes_from(origin), sources))):
                    rarity = int(kind in ("left_out", "turned_round") and not origin.inner)
                    yield replace(slip_in_terms(kind, subject, _comes_from(origin), rule), rarity=rarity)
        yield from super().in_terms(nodes)
        if any(isinstance(node, Captioned) and node.caption.key == "label.trig" for node in nodes):
            yield Slip("sine_for_cosine", Phrase("slip.slope"), _other_function)

    def mistaken_for(self, item: Item) -> Iterator[tuple[Slip, Exact]]:
        yield from super().mistaken_for(item)
        right = item.measure(self.derivation)
        if isinstance(item.role, Component):
            yield Slip("sine_for_cosine", Phrase("slip.component")), item.role.across
        if item.role != "resultant":
            return
        for load in state_of(self.derivation).structure.loads:
            if isinstance(load, LineLoad) and S in load.intensity.symbols:
                for way in (1, -1):
                    yield Slip("wrong_centroid", load_named(load)), right + load.length * way / 3
                    yield Slip("centroid_in_middle", load_named(load)), right + load.length * way / 6

    def in_products(self, nodes: Sequence[Formula], products: Products) -> Iterator[Slip]:
        """An arm of any other length, where the student's line has that length times the load."""
        for origin in dict.fromkeys(map(_origin, term_sources(nodes))):
            if isinstance(origin, Force | LineLoad):
                sizes = _sizes(origin)
                arms = {number for each in products if each & sizes for number in each - sizes}
                subject = load_named(origin)
            elif isinstance(origin, Unknown):
                arms, subject = {number for each in products if len(each) == 1 for number in each}, named(origin.symbol)
            else:
                continue
            for arm in arms:
                rule = _with_arm(partial(_fixed_arm, rounded(str(arm))), self._size)
                yield replace(slip_in_terms("wrong_arm", subject, _comes_from(origin), rule), rarity=2)

    def _arm_slips(self) -> Iterator[tuple[str, TermRule]]:
        for other in state_of(self.derivation).structure.support_at:
            yield "arm_from_other_support", _with_arm(partial(_from_point, other.at), self._size)
        yield "arm_within_load", _with_arm(partial(_from_the_edge, 0), self._size)
        yield "arm_within_load", _with_arm(partial(_from_the_edge, 1), self._size)
        yield "arm_not_perpendicular", _with_arm(_along_the_force, self._size)

    def _size(self, value: Exact) -> Exact:
        if value.at(self.derivation.problem.assumptions.sample | {S: 1e-9}) >= 0:
            return value
        return -value

    def _reaction_slips(self, contributions: Sequence[Contribution]) -> Iterator[tuple[str, TermRule]]:
        yield "left_out", lambda _, value: ZERO
        yield "turned_round", lambda _, value: -value
        yield "arm_not_perpendicular", _with_arm(_along_the_force, self._size)
        shares = {each.action.axis: each.action.size.value for each in contributions}
        axis, share = next(iter(shares.items()))
        if share not in (ONE, -ONE):
            across = self.derivation.problem.assumptions.square_root(1 - share**2)
            direction = Vector(across, share)
            if axis == "x":
                direction = Vector(share, across)
            yield "sine_for_cosine", _swapped(direction, self._size)


def load_named(load: Force | Couple | LineLoad) -> Phrase:
    """A load, as a hint names it."""
    described = describe_load(load)
    return Phrase("slip.load", kind=described.key.removeprefix("statement."), **described.facts)


def _origin(source: object) -> object:
    """The load or the unknown force that a term comes from."""
    if isinstance(source, Contribution):
        return source.action.source
    if isinstance(source, RunningLoadTerm):
        return source.piece.load
    return None


def _comes_from(origin: object) -> Callable[[object], bool]:
    return lambda source: _origin(source) is origin


def _shape(source: Any) -> str | None:
    if isinstance(source, RunningLoadTerm):
        return source.shape
    if isinstance(source, Contribution) and source.action.resultant:
        return source.action.resultant.shape
    return None


def _moved_to(place: Callable[[Any], Vector], shapes: tuple[str, ...]) -> TermRule:
    """The resultant put somewhere else."""

    def rule(source: Any, value: Exact) -> Exact | None:
        if not isinstance(source, Contribution) or source.pivot is None or _shape(source) not in shapes:
            return None
        action = source.action
        arm = arm_of(replace(action, at=place(action.resultant)), source.pivot)
        if not arm:  # with no arm, it is as if left out
            return None
        return value / arm_of(action, source.pivot) * arm

    return rule


def _with_arm(arm: Callable[[Action, Vector], Exact], size: Callable[[Exact], Exact]) -> TermRule:
    """The moment keeps its sense, and gets this arm. An arm of zero is another slip."""

    def rule(source: Any, value: Exact) -> Exact | None:
        if not isinstance(source, Contribution) or source.pivot is None or source.action.axis == "turn":
            return None
        own, other = arm_of(source.action, source.pivot), arm(source.action, source.pivot)
        if not other or S in own.symbols:
            return None
        return value / size(own) * size(other)

    return rule


def _fixed_arm(length: Exact, _action: Action, _pivot: Vector) -> Exact:
    return length


def _from_point(place: Vector, action: Action, _: Vector) -> Exact:
    return arm_of(action, place)


def _from_the_edge(end: int, action: Action, _: Vector) -> Exact:
    if action.resultant is None:
        return ZERO
    return arm_of(action, (action.resultant.piece.start, action.resultant.piece.end)[end].at)


def _along_the_force(action: Action, pivot: Vector) -> Exact:
    return arm_of(replace(action, axis="x" if action.axis == "y" else "y"), pivot)


def _sizes(load: Force | Couple | LineLoad) -> frozenset[float]:
    """The numbers by which a load shows in a line."""
    if isinstance(load, LineLoad):
        values = [size for size, _ in list(resultants(load))[:1]]
        values += [load.intensity.subs({S: end}) for end in (ZERO, load.length)]
    else:
        values = [load.size]
    return frozenset(abs(float(value)) for value in values if value and not value.symbols)


def _swapped(direction: Vector, size: Callable[[Exact], Exact]) -> TermRule:
    """Sine for cosine: each component of a force gets the size of the other."""

    def rule(source: Any, value: Exact) -> Exact | None:
        if not isinstance(source, Contribution) or source.action.axis == "turn":
            return None
        if source.action.axis == "x":
            return value * size(direction.y) / size(direction.x)
        return value * size(direction.x) / size(direction.y)

    return rule


def _load_slips(load: Force | Couple | LineLoad, size: Callable[[Exact], Exact]) -> Iterator[tuple[str, TermRule]]:
    yield "left_out", lambda _, value: ZERO
    yield "turned_round", lambda _, value: -value
    if isinstance(load, Couple):
        yield "couple_times_arm", _times_arm(size)
        return
    if load.direction.x and load.direction.y:
        yield "sine_for_cosine", _swapped(load.direction, size)
    if isinstance(load, LineLoad):
        yield from _line_load_slips(load, size)


def _times_arm(size: Callable[[Exact], Exact]) -> TermRule:
    """A couple taken for a force: M·a in the place of M."""

    def rule(source: Any, value: Exact) -> Exact | None:
        if not source.pivot:
            return None
        return value * size(source.pivot.x - source.action.at.x)

    return rule


def _line_load_slips(load: LineLoad, size: Callable[[Exact], Exact]) -> Iterator[tuple[str, TermRule]]:
    """Slips in the size of a distributed load's resultant, and in where it acts."""
    for shapes in (("rectangle", "triangle", "curve"), ("rectangle",), ("triangle",)):
        yield "arm_to_end", _moved_to(lambda resultant: resultant.piece.start.at, shapes)
        yield "arm_to_end", _moved_to(lambda resultant: resultant.piece.end.at, shapes)
    yield "wrong_centroid", _wrong_centroid
    yield "centroid_in_middle", _moved_to(_middle, ("triangle",))
    yield "half_of_triangle", _triangle_as_rectangle
    yield "half_of_arm", lambda source, value: _doubled_moment(source, "rectangle", value)
    yield "resultant_too_early", lambda source, value: _too_early(load, source, value)
    cosine = size(load.tangent.cross(load.direction))
    if not cosine or cosine == 1:
        return
    if load.projected:
        yield "length_for_projection", lambda _, value: value / cosine
    else:
        yield "projection_for_length", lambda _, value: value * cosine


def _middle(resultant: Any) -> Vector:
    return resultant.piece.start.at.plus(resultant.piece.end.at).times(exact(1) / 2)


def _mirrored_centroid(resultant: Any) -> Vector:
    return resultant.piece.start.at.plus(resultant.piece.end.at).minus(resultant.at)


def _wrong_centroid(source: Any, value: Exact) -> Exact | None:
    """A triangle's resultant at a third of its length from the wrong end."""
    if doubled := _doubled_moment(source, "triangle", value):
        return doubled
    return _moved_to(_mirrored_centroid, ("triangle",))(source, value)


def _triangle_as_rectangle(source: Any, value: Exact) -> Exact | None:
    """q·L in the place of q·L/2."""
    if _shape(source) == "triangle":
        return value * 2
    return None


def _doubled_moment(source: Any, shape: str, value: Exact) -> Exact | None:
    """Twice the arm about a cut through the load: s for s/2 in a rectangle, 2s/3 for s/3 in a triangle."""
    if isinstance(source, RunningLoadTerm) and source.shape == shape and source.moment:
        return value * 2
    return None


def _too_early(load: LineLoad, source: Any, value: Exact) -> Exact | None:
    """The whole of this part of the load in the place of what has been passed.

    The force grows as sⁿ, with n = 1 for a rectangle and 2 for a triangle. The whole acts at L·n/(n + 1).
    """
    if not isinstance(source, RunningLoadTerm) or source.shape == "curve":
        return None
    reach, length = source.reach, load.length
    degree = 2 if source.shape == "triangle" else 1
    if not source.moment:
        return value * (length / reach) ** degree
    whole_force = value / reach ** (degree + 1) * (degree + 1) * length**degree
    return whole_force * (reach - length * degree / (degree + 1))


def _other_function(node: Formula, value: Exact) -> Exact:
    if isinstance(node, Captioned) and node.caption.key == "label.trig":
        return node.caption.facts["other"]
    return value
