"""The slips that people make with a pressure vessel."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.generators import named
from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.examiner import Examiner
from stepsolver.marking.items import squeezed
from stepsolver.marking.routes import Network
from stepsolver.marking.slips import Slip, Slips, slip_in_terms, term_sources
from stepsolver.steps.formula import Formula, Known
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import equation
from stepsolver.subjects.vessels.shell import Radius


class VesselSlips(Slips):
    def in_terms(self, nodes: Sequence[Formula]) -> Iterator[Slip]:
        if any(map(_is_radius, term_sources(nodes))):
            yield slip_in_terms("diameter_for_radius", Phrase("slip.vessel"), _is_radius, lambda _, value: value * 2)


class VesselNetwork(Network):
    """The working with the adopted plate repeats the symbols of the least one, so here it gets its own."""

    def _read_steps(self) -> None:
        super()._read_steps()
        for step in self.derivation.steps:
            for line in step.equations:
                if line.defines is None and isinstance(line.name, sp.Symbol) and len(line.formulas) > 2:
                    working = line.formulas[-2].rewritten(self._renamed)
                    own = equation(_adopted(line.name), working, line.result, dimension=line.dimension)
                    self._record(_adopted(line.name), replace(step, where={_adopted(line.name): line.result}), own, [])
                    self.lines[_adopted(line.name)] = [(step, line)]

    def _renamed(self, node: Formula) -> Formula | None:
        if isinstance(node, Known) and _adopted(node.name) in self.truth:
            return Known(_adopted(node.name), node.value)
        return None


class VesselCatalogue(Catalogue):
    def _enter_usual_names(self) -> None:
        """A name stands for the result with either plate, the adopted one first. A key stands for one alone."""
        super()._enter_usual_names()
        for key in self.answers:
            least = key._replace(quantity=key.quantity.removesuffix(".adopted"))
            if least == key or least not in self.answers or (symbol := self.answers[least].symbol) is None:
                continue
            item = replace(self.item_of(key), symbol=_adopted(symbol), sense=self.item_of(least).sense, printed=True)
            for name in (symbol.name, *self._textbook_names(least)):
                self.by_name[squeezed(name)] = [item, *self.by_name[squeezed(name)]]


class VesselExaminer(Examiner):
    catalogue = VesselCatalogue
    network = VesselNetwork
    slips = VesselSlips


def _adopted(symbol: sp.Symbol) -> sp.Symbol:
    return named(f"{symbol.name}__adopted", real=True)


def _is_radius(source: object) -> bool:
    return isinstance(source, Radius)
