"""The slips that people make with a cross-section."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence

from stepsolver.algebra.exact import ZERO, Exact, exact, total
from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.examiner import Examiner
from stepsolver.marking.items import Item
from stepsolver.marking.slips import Slip, Slips, TermRule, slip_in_terms, term_sources
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.units import STRESS, VOLUME
from stepsolver.steps.formula import Formula
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.sections.catalogue import SectionCatalogue, shape_of
from stepsolver.subjects.sections.geometry import part_properties
from stepsolver.subjects.sections.model import Circle
from stepsolver.subjects.sections.properties import PartTerm, Shape
from stepsolver.subjects.sections.stresses import greatest_level, shear_levels


class SectionSlips(Slips):
    def in_terms(self, nodes: Sequence[Formula]) -> Iterator[Slip]:
        """Slips in the terms of one part, and the same slip made in every part."""
        terms = {source.part: source for source in term_sources(nodes) if isinstance(source, PartTerm)}
        for term in terms.values():
            subject = Phrase("slip.part", number=term.number, kind=term.part.kind)
            for kind, rule in _part_slips(term):
                yield slip_in_terms(kind, subject, _of_parts([term.part]), rule)
        if len(terms) > 1:
            subject, every = Phrase("slip.every_part"), _of_parts(terms)
            yield slip_in_terms("no_parallel_axis", subject, every, _drop_parallel_axis)
            yield slip_in_terms("sides_swapped", subject, every, _swap_sides)
            if all(isinstance(part, Circle) for part in terms):
                yield slip_in_terms("diameter_for_radius", subject, every, _scaled(exact(2)))

    def mistaken_for(self, item: Item) -> Iterator[tuple[Slip, Exact]]:
        """Slips in a whole property or stress, which no one term shows."""
        answers, shape = self.derivation.answers, shape_of(self.derivation)
        if shape is None or Key("W.top") not in answers or item.symbol is None:
            return
        right, whole = item.measure(self.derivation), shape.properties
        reaches = [whole.ix / answers[Key(f"W.{side}")].value for side in ("top", "bottom")]
        if item.symbol == answers[Key("centroid.y")].label and not item.offset:
            yield Slip("from_the_top", None), reaches[0]
        elif item.symbol == answers[Key("Ix")].label:
            yield from _in_second_moment(shape, reaches)
        elif item.dimension == STRESS and item.sense is None:
            yield from _in_shear_stress(shape, right)
        elif item.dimension in (STRESS, VOLUME):
            power = 1 if item.dimension == STRESS else -1
            for own, other in (reaches, reaches[::-1]):
                if self._is_at_reach(item, own, reaches):
                    mistaken = {"whole_depth": own + other, "other_fibre": other, "half_depth": (own + other) / 2}
                    for kind, taken in mistaken.items():
                        yield Slip(kind, None), right * (taken / own) ** power

    def _is_at_reach(self, item: Item, reach: Exact, reaches: Sequence[Exact]) -> bool:
        """Whether a stress or a modulus is that of the fibre at this distance. One named otherwise may be either."""
        if item.symbol is None:
            return True
        name = item.symbol.name
        return all(reach == own for own, side in zip(reaches, ("top", "bottom"), strict=True) if name.endswith(side))


class SectionExaminer(Examiner):
    catalogue: type[Catalogue] = SectionCatalogue
    slips: type[Slips] = SectionSlips

    def to_ask(self, derivation: Derivation) -> list[Key]:
        """Finding the corners with the extreme stresses is part of the question, so they are not named."""
        keys = super().to_ask(derivation)
        corners = {Key("sigma.1"), Key("sigma.2")} - set(derivation.problem.asked)
        if corners.isdisjoint(keys) or "sigma.max" not in derivation.keys:
            return keys
        extremes = [Key("sigma", extreme=word) for word in EXTREMES]
        return list(dict.fromkeys([*(key for key in keys if key not in corners), *extremes]))


def _in_second_moment(shape: Shape, reaches: Sequence[Exact]) -> Iterator[tuple[Slip, Exact]]:
    whole, parts = shape.properties, shape.section.parts
    if len(parts) > 1:
        for reach in reaches:
            yield Slip("about_the_edge", None), whole.ix + whole.area * reach**2
            yield Slip("transfer_added", None), whole.ix + 2 * whole.area * reach**2
    own = total(part_properties(part).ix for part in parts)
    if all(isinstance(part, Circle) for part in parts):
        yield Slip("polar", None), whole.ix + own
    else:
        yield Slip("third_for_twelfth", None), whole.ix + 3 * own


def _in_shear_stress(shape: Shape, right: Exact) -> Iterator[tuple[Slip, Exact]]:
    """τ = Q·S/(I·b) with the b of another level, and Q/A."""
    found = shear_levels(shape) or []
    if greatest := greatest_level(shape, found):
        for width in dict.fromkeys(band.width(band.top) for band in shape.bands or () if not band.arcs):
            if width:
                yield Slip("wrong_width", None), right * greatest.width / width
        force = right * shape.properties.ix * greatest.width / greatest.first_moment
        yield Slip("mean_shear", None), force / shape.properties.area


def _of_parts(parts: Container[object]) -> Callable[[object], bool]:
    return lambda source: isinstance(source, PartTerm) and source.part in parts


def _part_slips(term: PartTerm) -> Iterator[tuple[str, TermRule]]:
    yield "part_left_out", lambda _, value: ZERO
    yield "no_parallel_axis", _drop_parallel_axis
    yield "sides_swapped", _swap_sides
    if term.part.hole:
        yield "hole_added", lambda _, value: -value
    if isinstance(term.part, Circle):
        yield "diameter_for_radius", _scaled(exact(2))
        yield "radius_for_diameter", _scaled(exact(1) / 2)


def _drop_parallel_axis(source: PartTerm, _: Exact) -> Exact | None:
    if source.role == "parallel":
        return ZERO
    return None


def _swap_sides(source: PartTerm, _: Exact) -> Exact | None:
    own = part_properties(source.part)
    return {"own_x": own.iy, "own_y": own.ix}.get(source.role)


def _scaled(factor: Exact) -> TermRule:
    """A circle's own second moment goes with the fourth power of its size, and its area with the square."""

    def rule(source: PartTerm, value: Exact) -> Exact:
        if source.role.startswith("own"):
            return value * factor**4
        return value * factor**2

    return rule
