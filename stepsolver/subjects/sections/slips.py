"""The slips that people make with a cross-section."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence

from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.marking.examiner import Examiner
from stepsolver.marking.items import Item
from stepsolver.marking.slips import Slip, Slips, TermRule, slip_in_terms, term_sources
from stepsolver.model.keys import Key
from stepsolver.steps.formula import Formula
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.sections.geometry import part_properties
from stepsolver.subjects.sections.model import Circle
from stepsolver.subjects.sections.properties import PartTerm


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
        """The centroid measured from the top, I_x/W_top, in place of y_C."""
        answers, modulus = self.derivation.answers, Key("W.top")
        if modulus in answers and item.symbol == answers[Key("centroid.y")].label:
            yield Slip("from_the_top", None), answers[Key("Ix")].value / answers[modulus].value


class SectionExaminer(Examiner):
    slips = SectionSlips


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
    return ZERO if source.role == "parallel" else None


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
