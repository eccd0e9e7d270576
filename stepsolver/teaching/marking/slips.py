"""The slips that people make, each as a change to the terms of an equation that it would affect."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.analysis.labels import named
from stepsolver.analysis.sections.properties import PartTerm
from stepsolver.analysis.statement import describe_load
from stepsolver.analysis.statics.actions import Unknown
from stepsolver.analysis.statics.cuts import Spreading
from stepsolver.analysis.statics.equilibrium import Contribution, arm_of
from stepsolver.analysis.vessels.shell import Radius
from stepsolver.model.geometry import S, Vector
from stepsolver.model.loads import Couple, Force, LineLoad
from stepsolver.model.section import Circle
from stepsolver.model.section_geometry import part_properties
from stepsolver.steps.formula import Captioned, Formula, Known, Number, Term
from stepsolver.steps.step import Phrase
from stepsolver.teaching.marking.routes import Change, Network, Route

Rule = Callable[[Any, Exact], Exact | None]  # what a term stands for and its value, to its new value; None leaves it


@dataclass(frozen=True, eq=False)
class Slip:
    kind: str
    subject: Phrase | None
    change: Change | None = None

    @property
    def phrase(self) -> Phrase:
        return Phrase(f"slip.{self.kind}", subject=self.subject)


def load_named(load: Force | Couple | LineLoad) -> Phrase:
    described = describe_load(load)
    return Phrase("slip.load", kind=described.key.removeprefix("statement."), **described.facts)


def _origin(source: Any) -> object:
    """The load, the unknown force or the part of a section that a term comes from."""
    if isinstance(source, Contribution):
        return source.action.source
    return source.piece.load if isinstance(source, Spreading) else source.part if isinstance(source, PartTerm) else None


def _on_terms(kind: str, subject: Phrase | None, origin: object, rule: Rule) -> Slip:
    def change(node: Formula, value: Exact) -> Exact:
        changed = (
            rule(node.source, value)
            if isinstance(node, Term) and node.source and origin in (None, _origin(node.source))
            else None
        )
        return value if changed is None else changed

    return Slip(kind, subject, change)


def _shape(source: Any) -> str | None:
    if isinstance(source, Spreading):
        return source.shape
    return source.action.resultant.shape if isinstance(source, Contribution) and source.action.resultant else None


def _moved_to(place: Callable[[Any], Vector], shapes: tuple[str, ...]) -> Rule:
    """The resultant put somewhere else."""

    def rule(source: Any, value: Exact) -> Exact | None:
        if not isinstance(source, Contribution) or source.pivot is None or _shape(source) not in shapes:
            return None
        action = source.action
        return value / arm_of(action, source.pivot) * arm_of(replace(action, at=place(action.resultant)), source.pivot)

    return rule


def _swapped(direction: Vector, size: Callable[[Exact], Exact]) -> Rule:
    def rule(source: Any, value: Exact) -> Exact | None:
        if not isinstance(source, Contribution) or source.action.axis == "turn":
            return None
        own, other = direction if source.action.axis == "x" else direction[::-1]
        return value * size(other) / size(own)

    return rule


def _load_slips(load: Force | Couple | LineLoad, size: Callable[[Exact], Exact]) -> Iterator[tuple[str, Rule]]:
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


def _part_slips(term: PartTerm) -> Iterator[tuple[str, Rule]]:
    yield "part_left_out", lambda _, value: ZERO
    yield "no_parallel_axis", lambda source, _: ZERO if source.role == "parallel" else None
    yield "sides_swapped", _swap_sides
    if term.part.hole:
        yield "hole_added", lambda _, value: -value
    if isinstance(term.part, Circle):
        for kind, factor in (("diameter_for_radius", exact(2)), ("radius_for_diameter", exact(1) / 2)):
            yield kind, lambda source, value, k=factor: value * k ** (4 if source.role.startswith("own") else 2)  # type: ignore[misc]


def _without(constant: sp.Symbol) -> Change:
    def change(node: Formula, value: Exact) -> Exact:
        lost = (
            node.name == constant if isinstance(node, Known) else isinstance(node, Number) and node.symbol == constant
        )
        return ZERO if lost else value

    return change


def _other_function(node: Formula, value: Exact) -> Exact:
    if isinstance(node, Captioned) and node.caption.key == "label.trig":
        return node.caption.facts["other"]
    return value


def slips_in(routes: list[Route], network: Network) -> Iterator[Slip]:
    """Every slip that touches a term of these equations."""
    given = network.derivation.problem.assumptions
    nodes = [node for route in routes for formula in route.formulas for node in formula.walk()]
    sources = [node.source for node in nodes if isinstance(node, Term) and node.source]

    def size(value: Exact) -> Exact:
        return value if value.at(given.sample | {S: 1e-9}) >= 0 else -value

    for origin in dict.fromkeys(map(_origin, sources)):
        if isinstance(origin, Force | Couple | LineLoad):
            subject = load_named(origin)
            yield from (_on_terms(kind, subject, origin, rule) for kind, rule in _load_slips(origin, size))
        elif isinstance(origin, Unknown):
            subject, parts = (
                named(origin.symbol),
                {s.action.axis: s.action.size.value for s in sources if _origin(s) is origin},
            )
            yield _on_terms("left_out", subject, origin, lambda _, value: ZERO)
            yield _on_terms("turned_round", subject, origin, lambda _, value: -value)
            if (share := next(iter(parts.values()))) not in (exact(1), exact(-1)):
                across = given.square_root(1 - share**2)
                yield _on_terms(
                    "sine_for_cosine",
                    subject,
                    origin,
                    _swapped(Vector(share, across) if next(iter(parts)) == "x" else Vector(across, share), size),
                )
    terms = {source.part: source for source in sources if isinstance(source, PartTerm)}
    for part, term in terms.items():
        subject = Phrase("slip.part", number=term.number, kind=part.kind)
        yield from (_on_terms(kind, subject, part, rule) for kind, rule in _part_slips(term))
    if len(terms) > 1:
        every = Phrase("slip.every_part")
        yield _on_terms(
            "no_parallel_axis",
            every,
            None,
            lambda source, _: ZERO if getattr(source, "role", "") == "parallel" else None,
        )
        yield _on_terms("sides_swapped", every, None, _swap_sides)
        if all(isinstance(part, Circle) for part in terms):
            yield _on_terms(
                "diameter_for_radius",
                every,
                None,
                lambda s, value: value * (16 if s.role.startswith("own") else 4) if isinstance(s, PartTerm) else None,
            )
    if any(isinstance(source, Radius) for source in sources):
        yield _on_terms(
            "diameter_for_radius",
            Phrase("slip.vessel"),
            None,
            lambda s, value: value * 2 if isinstance(s, Radius) else None,
        )
    if any(isinstance(node, Captioned) and node.caption.key == "label.trig" for node in nodes):
        yield Slip("sine_for_cosine", Phrase("slip.slope"), _other_function)
    for constant in (each for each in network.constants if any(each in route.inputs for route in routes)):
        yield Slip("constant_lost", named(constant), _without(constant))


def _swap_sides(source: Any, _: Exact) -> Exact | None:
    own = part_properties(source.part) if isinstance(source, PartTerm) else None
    return {"own_x": own.iy, "own_y": own.ix}.get(source.role) if own else None
