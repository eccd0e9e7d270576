"""The slips that people make with a pressure vessel."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from stepsolver.marking.examiner import Examiner
from stepsolver.marking.slips import Slip, Slips, slip_in_terms, term_sources
from stepsolver.steps.formula import Formula
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.vessels.shell import Radius


class VesselSlips(Slips):
    def in_terms(self, nodes: Sequence[Formula]) -> Iterator[Slip]:
        if any(map(_is_radius, term_sources(nodes))):
            yield slip_in_terms("diameter_for_radius", Phrase("slip.vessel"), _is_radius, lambda _, value: value * 2)


class VesselExaminer(Examiner):
    slips = VesselSlips


def _is_radius(source: object) -> bool:
    return isinstance(source, Radius)
