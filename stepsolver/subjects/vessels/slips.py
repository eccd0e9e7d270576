"""The slips that people make with a pressure vessel."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact
from stepsolver.marking.examiner import Examiner
from stepsolver.marking.items import Item
from stepsolver.marking.routes import Network
from stepsolver.marking.slips import Slip, Slips, slip_in_terms, term_sources
from stepsolver.steps.formula import Formula, Known
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import equation
from stepsolver.subjects.vessels.catalogue import VesselCatalogue, adopted_symbol
from stepsolver.subjects.vessels.model import Vessel
from stepsolver.subjects.vessels.shell import Radius


class VesselSlips(Slips):
    def in_terms(self, nodes: Sequence[Formula]) -> Iterator[Slip]:
        if any(map(_is_radius, term_sources(nodes))):
            yield slip_in_terms("diameter_for_radius", Phrase("slip.vessel"), _is_radius, lambda _, value: value * 2)

    def mistaken_for(self, item: Item) -> Iterator[tuple[Slip, Exact]]:
        """Slips in a whole stress or strain. The changes of size go with the strains."""
        vessel: Vessel = self.derivation.problem.model
        name, right = "", item.measure(self.derivation)
        if item.symbol is not None:
            name = item.symbol.name.partition("__")[0]
        if item.role == "datum" and right * 2 == vessel.diameter:
            yield Slip("diameter_for_radius", Phrase("slip.vessel")), vessel.diameter
        if name in ("sigma_h", "sigma_l", "sigma"):
            radius = frozenset[float]()
            if not vessel.diameter.symbols:
                radius = frozenset([float(vessel.diameter) / 2])
            yield Slip("diameter_for_radius", Phrase("slip.vessel"), belied_by=radius), right * 2
            kind, mistaken = {
                "sigma": ("sphere_as_cylinder", right * 2),
                "sigma_h": ("hoop_for_long", right / 2),
                "sigma_l": ("hoop_for_long", right * 2),
            }[name]
            yield Slip(kind, None), mistaken
        if vessel.poisson and (shares := _strain_shares(vessel).get(name)):
            along, across = shares
            for kind, poisson in (("no_poisson", ZERO), ("poisson_added", -vessel.poisson)):
                if along != across * vessel.poisson:
                    yield Slip(kind, None), right * (along - across * poisson) / (along - across * vessel.poisson)
            if name != "DeltaV" and along != across * vessel.poisson:
                yield (
                    Slip("hoop_for_long", None),
                    right * (across - along * vessel.poisson) / (along - across * vessel.poisson),
                )


def _strain_shares(vessel: Vessel) -> dict[str, tuple[Exact, Exact]]:
    """Each result is proportional to a − ν·b, in which a and b are multiples of the hoop stress."""
    if vessel.shape != "cylinder":
        long = ONE
    elif vessel.ends == "open":
        long = ZERO
    else:
        long = ONE / 2
    shares = dict.fromkeys(("varepsilon_h", "varepsilon", "Deltad"), (ONE, long))
    shares |= dict.fromkeys(("varepsilon_l", "Deltal"), (long, ONE))
    return shares | {"DeltaV": (2 + long, 2 * long + 1)}


class VesselNetwork(Network):
    """The working with the adopted plate repeats the symbols of the least one, so here it gets its own."""

    def _read_steps(self) -> None:
        super()._read_steps()
        for step in self.derivation.steps:
            for line in step.equations:
                if line.defines is None and isinstance(line.name, sp.Symbol) and len(line.formulas) > 2:
                    working = line.formulas[-2].rewritten(self._renamed)
                    symbol = adopted_symbol(line.name)
                    own = equation(symbol, working, line.result, dimension=line.dimension)
                    self._record(symbol, replace(step, where={symbol: line.result}), own, [])
                    self.lines[symbol] = [(step, line)]

    def _renamed(self, node: Formula) -> Formula | None:
        if isinstance(node, Known) and adopted_symbol(node.name) in self.truth:
            return Known(adopted_symbol(node.name), node.value)
        return None


class VesselExaminer(Examiner):
    catalogue = VesselCatalogue
    network = VesselNetwork
    slips = VesselSlips


def _is_radius(source: object) -> bool:
    return isinstance(source, Radius)
