"""What students call the stresses, strains and sizes of a pressure vessel."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import ClassVar

import sympy as sp

from stepsolver.algebra.exact import ONE, PI, Exact
from stepsolver.algebra.generators import named
from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.items import Context, Item, squeezed, weakened
from stepsolver.marking.script.words import Words
from stepsolver.model.units import AREA, FORCE, LENGTH, NUMBER, STRESS, VOLUME, Dimension
from stepsolver.subjects.vessels.model import Vessel

_HOOP = r"hoop|circ\w*|tangential|tan|h|c|t|theta|1|x1"
_LONG = r"long\w*|axial|ax|meridional|l|a|z|x|2"
_CHANGE = r"change|increase|delta|growth|grows|expansion|extension|elongation"
_KEYS = (
    (r"allow\w*|all|permissible|working|design&stress", "sigma.allowable"),
    ("shear|tau&abs|absolute|out", "tau.max"),
    ("shear|tau&plane|inplane|in|ip", "tau.inplane"),
    ("shear|tau", "tau.max tau.inplane"),
    ("volumetric|vol|v&strain", "volumetric"),
    (f"strain&{_HOOP}|diametral", "strain.hoop"),
    (f"strain&{_LONG}", "strain.long"),
    (f"{_CHANGE}&diameter|dia|d", "diameter.change"),
    (f"{_CHANGE}&radius|r", "radius.change"),
    (f"{_CHANGE}&volume|vol|v", "volume.change"),
    (f"{_CHANGE}&length|l|elongation", "length.change"),
    (f"stress&{_HOOP}|max", "sigma.hoop"),
    (f"stress&{_LONG}", "sigma.long"),
    (r"^hoop|^circ\w*", "sigma.hoop"),
    (r"^long\w*|^axial", "sigma.long"),
    ("thickness|thick|plate&adopt\\w*|use|say|choose|chosen", "t.adopted"),
    ("thickness|t&min|req\\w*|needed", "thickness t.required t.adopted"),
    ("thickness", "thickness t.required t.adopted"),
)


def adopted_symbol(symbol: sp.Symbol) -> sp.Symbol:
    """Its twin in the working with the adopted plate."""
    return named(f"{symbol.name}__adopted", real=True)


class VesselCatalogue(Catalogue):
    words_for: ClassVar = {"f": "stress", "s": "stress", "S": "stress", "e": "strain"}

    def _enter_usual_names(self) -> None:
        """A name stands for the result with either plate, the adopted one first. A key stands for one alone."""
        super()._enter_usual_names()
        for key in self.answers:
            least = key._replace(quantity=key.quantity.removesuffix(".adopted"))
            if least == key or least not in self.answers or (symbol := self.answers[least].symbol) is None:
                continue
            item = replace(
                self.item_of(key), symbol=adopted_symbol(symbol), sense=self.item_of(least).sense, printed=True
            )
            for name in (symbol.name, *self._textbook_names(least)):
                self.by_name[squeezed(name)] = [item, *self.by_name[squeezed(name)]]

    def _data(self) -> Iterator[tuple[str, tuple[Exact, Dimension | None]]]:
        vessel: Vessel = self.problem.model
        data = {
            "p P": (vessel.pressure, STRESS),
            "d D di Di": (vessel.diameter, LENGTH),
            "r R ri Ri": (vessel.diameter / 2, LENGTH),
            "t": (vessel.thickness, LENGTH),
            "l L": (vessel.length, LENGTH),
            "E": (vessel.modulus, STRESS),
            "nu v mu": (vessel.poisson, NUMBER),
        }
        for names, (value, dimension) in data.items():
            yield from ((name, (value.subs(self.rec.given.values), dimension)) for name in names.split() if value)

    def _helpers(self) -> Iterator[tuple[Exact, Dimension | None]]:
        vessel: Vessel = self.problem.model
        circle = PI * vessel.diameter**2 / 4
        yield from ((circle, AREA), (circle * vessel.pressure, FORCE), (circle * vessel.diameter * 2 / 3, VOLUME))
        if vessel.length:
            yield circle * vessel.length, VOLUME
        if vessel.thickness:
            yield from ((vessel.diameter / vessel.thickness / half, NUMBER) for half in (1, 2))
            yield from ((vessel.diameter + vessel.thickness * walls, LENGTH) for walls in (1, 2))
            yield PI * vessel.diameter * vessel.thickness, AREA
        for size, key in ((vessel.diameter, "diameter.change"), (vessel.length, "length.change")):
            yield from ((size + item.measure(self.derivation), LENGTH) for item in self.of_key(key) if size)

    def _by_either_plate(self, key: str) -> list[Item]:
        if key == "radius.change":
            return [item.scaled(ONE / 2, item.dimension) for item in self._by_either_plate("diameter.change")]
        if key == "volumetric":
            vessel: Vessel = self.problem.model
            length = vessel.length
            if vessel.shape != "cylinder":  # a sphere holds as much as a cylinder of this length
                length = vessel.diameter * 2 / 3
            if not length or vessel.domed:
                return []
            volume = PI * vessel.diameter**2 / 4 * length
            return [item.scaled(1 / volume, NUMBER) for item in self._by_either_plate("volume.change")]
        items = self.of_key(key)
        if items and items[0].symbol is not None:
            return [item for item in self.by_name[squeezed(items[0].symbol.name)] if item.role != "datum"]
        return items

    def takes_its_meaning(self, name: str) -> bool:
        return bool(re.fullmatch("sigma|σ|tau|τ|f|ε|e|epsilon", name))

    def _readings(self, name: str, context: Context) -> list[Item]:
        """The greatest shear stress is that in the plane of the wall in many books."""
        if squeezed(name) == "taumax" and not context.form:
            return self.described(
                Words(name, {}), Words(f"{name} {context.statement.trail} {context.statement.lead}", {}), context
            )
        if change := re.fullmatch(r"(?:[dD]elta|d)([dDlLVr])", squeezed(name)):
            words = Words(f"change {change[1]}", {})
            return self.described(words, words, context)
        return super()._readings(name, context)

    def described(self, core: Words, words: Words, context: Context) -> list[Item]:
        keys = core.first(_KEYS)
        if core.has("shear|tau|stress|strain") and not core.first(_KEYS[4:]):  # the words round it say which
            keys = words.first(_KEYS)
        if keys is None and core.has("stress|strain") and not words.has("radial|r|3"):
            key = core.first((("stress", "sigma"), ("strain", "strain")))
            either = [*self._by_either_plate(f"{key}.hoop"), *self._by_either_plate(f"{key}.long")]
            if self.problem.model.shape == "sphere":
                return either
            return weakened(either)
        return [item for key in (keys or "").split() for item in self._by_either_plate(key)]
