"""What students call the properties and the stresses of a cross-section."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import combinations
from typing import ClassVar

from stepsolver.algebra.assumptions import UndecidedError
from stepsolver.algebra.exact import ONE, Exact, total
from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.conventions import VALUE, Choice
from stepsolver.marking.items import Context, Item, always, squeezed, weakened
from stepsolver.marking.script.words import Words
from stepsolver.model.geometry import RIGHT, UP, X
from stepsolver.model.units import AREA, FORCE, INERTIA, LENGTH, MOMENT, STRESS, VOLUME, Dimension
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.sections.geometry import ascending, levels, part_properties
from stepsolver.subjects.sections.model import Circle, LoadedSection, Section
from stepsolver.subjects.sections.properties import Shape
from stepsolver.subjects.sections.stresses import shear_levels

SECTION_WORDS = {"I": "inertia", "Z": "modulus", "f": "stress", "tau": "tau", "A": "area"}
_QUANTITIES = (
    ("inertia|moi|second|2nd", "inertia"),
    ("first|statical|static&moment", "first moment"),
    ("section|elastic&modulus", "modulus"),
    ("^modulus", "modulus"),
    ("tau|shear stress", "tau"),
    ("stress", "stress"),
    ("centroid|centroidal|neutral|na|cg|cog|ybar|xbar|gravity", "centroid"),
    ("area", "area"),
)
_A_PART = (
    r"flanges?|web|stem|part|holes?|legs?|rect\w*|own|plate|piece|each|\d+|outer|inner|local"
    r"|junction|joint|glue|interface"
)
_EDGES = {"top": (1, -1), "bottom": (1, 0), "left": (0, 0), "right": (0, -1)}  # the axis, and which of its levels
Helper = tuple[Exact, Dimension | None]


def shape_of(derivation: Derivation) -> Shape | None:
    """The one cross-section of a problem, in the problem's units."""
    problem = derivation.problem
    if isinstance(problem.model, LoadedSection):
        sections: set[Section] = {problem.model.section}
    else:
        sections = {each.section for each in problem.model.rigidity.values() if each.section}
    if len(sections) != 1:
        return None
    shape = Shape(sections.pop(), problem.assumptions, problem.names)
    if X in shape.properties.ix.symbols:
        return None
    return shape


class SectionCatalogue(Catalogue):
    words_for: ClassVar = SECTION_WORDS

    @cached_property
    def shape(self) -> Shape | None:
        return shape_of(self.derivation)

    def _levels(self, axis: int) -> list[Exact]:
        """Where the parts start and end, from the bottom or the left; none if the symbols leave their order open."""
        if self.shape is None:
            return []
        with suppress(UndecidedError):
            parts = self.shape.section.parts
            return ascending((each for part in parts for each in levels(part, (RIGHT, UP)[axis])), self.rec.given)
        return []

    def _data(self) -> Iterator[tuple[str, Helper]]:
        yield from super()._data()
        model, heights, widths = self.problem.model, self._levels(1), self._levels(0)
        if isinstance(model, LoadedSection):
            forces = {"M": (model.moment, MOMENT), "V": (model.shear, FORCE), "N": (model.normal, FORCE)}
            yield from ((name, (value, dimension)) for name, (value, dimension) in forces.items() if value)
        if self.shape and len(self.shape.section.parts) == 1 and heights and widths:
            depth, width = heights[-1] - heights[0], widths[-1] - widths[0]
            sizes = {"h": depth, "d": depth, "b": width}
            if isinstance(self.shape.section.parts[0], Circle):
                sizes = {"d": depth, "D": depth, "r": width / 2}
            yield from ((name, (size, LENGTH)) for name, size in sizes.items())

    def _helpers(self) -> Iterator[Helper]:
        if self.shape is None:
            return
        whole, parts = self.shape.properties, [part_properties(part) for part in self.shape.section.parts]
        for axis in (1, 0):
            edges, centroid = self._levels(axis), whole.centroid[axis]
            places = [*edges, centroid, *(part.centroid[axis] for part in parts)]
            yield from ((first - second, LENGTH) for first, second in combinations(places[:14], 2))
            for origin in (centroid, *edges[:1], *edges[-1:]):
                arms = [part.centroid[axis] - origin for part in parts]
                own = [(part.iy, part.ix)[axis] for part in parts]
                moved = [part.area * arm**2 for part, arm in zip(parts, arms, strict=True)]
                columns = {
                    AREA: [[part.area for part in parts]],
                    VOLUME: [[part.area * arm for part, arm in zip(parts, arms, strict=True)]],
                    INERTIA: [own, moved, [first + second for first, second in zip(own, moved, strict=True)]],
                }
                for dimension, each in columns.items():
                    yield from ((value, dimension) for column in each for value in (*column, total(column)))
        yield from self._of_bands()

    def _of_bands(self) -> Iterator[Helper]:
        """A student may divide the section otherwise: into level strips, or as a block less its gaps."""
        assert self.shape is not None
        whole, heights, widths = self.shape.properties, self._levels(1), self._levels(0)
        shear = self.data.get("V", (None,))[0]
        for level in shear_levels(self.shape) or ():
            yield from ((level.first_moment, VOLUME), (level.width, LENGTH))
            if shear:
                yield shear * level.first_moment / whole.ix / level.width, STRESS
        for band in self.shape.bands or ():
            if not band.arcs and not band.plain.symbols:
                yield band.plain * (band.top - band.bottom), AREA
                yield (band.top + band.bottom) / 2 - whole.centroid.y, LENGTH
        if heights and widths:
            width, height = widths[-1] - widths[0], heights[-1] - heights[0]
            block = width * height**3 / 12
            yield from ((width * height, AREA), (width * height - whole.area, AREA))
            yield from ((block, INERTIA), (block - whole.ix, INERTIA))
        if moment := self.data.get("M", (None,))[0]:
            yield from ((moment * (height - whole.centroid.y) / whole.ix, STRESS) for height in heights)
        if normal := self.data.get("N", (None,))[0]:
            yield normal / whole.area, STRESS

    def _enter_usual_names(self) -> None:
        super()._enter_usual_names()
        for key, names in (("Ix", "Ix Ix' Iz Ic IG Itotal Itot Ibar J Jx"), ("Iy", "Iy Iy'"), ("Ixy", "Ixy Ix'y' Iyz")):
            for name in names.split():
                self._enter_if_given(name, self.of_key(key))
        self._enter_if_given("A", self.of_key("area"))
        for name in ("Q", "S"):
            self.by_name.setdefault(name, weakened(self.of_key("S.max")))
        for name in ("Qmax", "Smax", "QNA", "Aybar"):
            self.by_name.setdefault(name, self.of_key("S.max"))
        self.by_name = {name: items for name, items in self.by_name.items() if items}
        if self.shape and not self.shape.properties.ixy:  # I₁ is then the first part's, as likely as not
            self.by_name |= {name: weakened(self.by_name[name]) for name in ("I1", "I2") if name in self.by_name}

    def _enter_if_given(self, name: str, items: list[Item]) -> None:
        if items:
            self._enter(name, items, suggest=False)

    def takes_its_meaning(self, name: str) -> bool:
        return bool(re.fullmatch(r"[xyzY]|sigma|σ|tau|τ|f", name))

    def readings(self, name: str, context: Context) -> list[Item]:
        """The words beside a symbol say of which part it is, and from which edge it is measured."""
        statement, items = context.statement, super().readings(name, context)
        if context.form and not statement.in_words:
            return items
        words = Words(f"{name} {statement.trail} {statement.lead} {statement.heading.fresh_words}", {})
        of_the_section = {AREA, INERTIA, VOLUME, STRESS}
        if words.has(_A_PART) and not words.has("total|whole|max|question|problem"):
            items = [replace(item, weak=item.weak or item.dimension in of_the_section) for item in items]
        near = Words(f"{name} {statement.trail} {statement.lead}", {})
        edge = next((each for each in _EDGES if near.has(each)), None)
        if edge is None and near.has("above|up"):
            edge = "bottom"
        if edge and any(item.role == ("centroid", edge) for item in items):
            items = [replace(item, assumes=()) for item in items if item.role == ("centroid", edge)]
        if (
            edge in ("top", "bottom")
            and self.shape
            and any(item.dimension == INERTIA for item in items)
            and near.has(f"(?:about|at|from|inertia|i)(?: the)? {edge}")
        ):
            about_the_edge = self.shape.properties.ix + self.shape.properties.area * self.shape.reach(edge).value ** 2
            items = [Item(always(about_the_edge), INERTIA, printed=True, weak=not near.has("about"))]
        return items

    def _readings(self, name: str, context: Context) -> list[Item]:
        items, name = super()._readings(name, context), squeezed(name)
        if self.shape is None:
            return items
        if name == "sigmamax":
            return self._greatest_stress()
        if name in ("sigmat", "sigmab", "sigmac"):
            words = {"t": ("top", "tension"), "b": ("bottom", "max"), "c": ("compression",)}[name[-1]]
            found = [item for word in words for item in self._stresses(Words(word, {}))]
            if "N" in self.data and name == "sigmab":
                return weakened(found)
            return found
        if name in ("W", "Z", "Wx", "Zx", "Wmin", "Zmin", "Zxx"):
            return [*items, *self.of_key("W.bottom", "W.top")]
        if name in ("S", "Sx"):
            return [*items, *weakened(self.of_key("W.bottom", "W.top"))]
        if name in ("c", "ymax", "y") and not items:
            return weakened([self._from_edge(edge) for edge in ("top", "bottom") if self._levels(1)])
        return items

    def _greatest_stress(self) -> list[Item]:
        """The greatest tension, or the stress that is greatest in size."""
        both = self.of_key("sigma.max", "sigma.min")
        if len(both) == 2 and self.rec.given.sign(total(item.measure(self.derivation) for item in both)) != 1:
            return [replace(both[1].turned(), printed=False, size=True), *both]
        return both[:1]

    def _stresses(self, words: Words) -> list[Item]:
        for fibre in ("top", "bottom"):
            if words.has(fibre):
                return self.of_key(f"sigma.{fibre}") or self._on_a_beam(fibre)
        if words.has("tension"):
            return self.of_key("sigma.max")
        if words.has("compression|min"):
            return self.of_key("sigma.min")
        if words.has("max"):
            return self._greatest_stress()
        every = [*self._greatest_stress(), *self.of_key("sigma.min")]
        if words.has(r"at|axial|direct|allow\w*|yield|average|mean|in|all") or "N" in self.data:
            return weakened(every)
        return every

    def _on_a_beam(self, fibre: str) -> list[Item]:
        """At the critical sections. Where one of them is the greatest stress, it is that answer."""
        extremes, printed = self.of_key("sigma.max", "sigma.min"), self._printed.get(f"sigma{fibre}", [])
        values = [item.measure(self.derivation) for item in printed]
        return [*(item for item in extremes if item.measure(self.derivation) in values), *printed]

    def described(self, core: Words, words: Words, context: Context) -> list[Item]:
        if self.shape is None:
            return []
        match core.first(_QUANTITIES):
            case "inertia" if words.has("y|yy|vertical"):
                return self.of_key("Iy")
            case "inertia":
                return self.of_key("Ix")
            case "first moment":
                return weakened(self.of_key("S.max"))
            case "modulus":
                sides = [side for side in ("bottom", "top") if words.has(side)] or ["bottom", "top"]
                return self.of_key(*(f"W.{side}" for side in sides))
            case "tau":
                greatest = self.of_key("tau.max")
                if words.has(r"at|avg|average|mean|allow\w*|all") and not words.has("max|neutral|na|centroid"):
                    return weakened(greatest)
                return greatest
            case "stress":
                return self._stresses(words)
            case "centroid" if words.has("xbar|horizontal") or words.tokens[:1] == ["x"]:
                return self.of_key("centroid.x")
            case "centroid":
                return self.of_key("centroid.y")
            case "area":
                return self.of_key("area")
        edge = words.first((("t|top", "top"), ("b|bottom", "bottom")))
        if core.has("y|c|h|d|e") and edge and self._levels(1):
            return weakened([self._from_edge(edge)])
        return []

    def _from_edge(self, edge: str) -> Item:
        """The distance of the centroid from it."""
        axis, end = _EDGES[edge]
        (centroid,), origin = self.of_key(f"centroid.{'xy'[axis]}"), self._levels(axis)[end]
        way, measure = ONE, centroid.measure
        if edge in ("top", "right"):
            way = -ONE
        return replace(
            centroid,
            measure=lambda solved: (measure(solved) - origin) * way,
            factor=way,
            offset=origin,
            role=("centroid", edge),
        )

    def variants(self, item: Item, context: Context) -> list[Item]:
        for axis, edges in enumerate((("left", "right"), ("bottom", "top"))):
            centroid = self.of_key(f"centroid.{'xy'[axis]}")
            if centroid and item.symbol == centroid[0].symbol and not item.role and self._levels(axis):
                topic = "origin", axis
                choices = [
                    Choice(topic, edge, VALUE, Phrase("choice.origin", axis="xy"[axis], edge=edge)) for edge in edges
                ]
                if not self._levels(axis)[0]:
                    return [
                        self._from_edge(edges[0]).assuming(Choice(topic)),
                        self._from_edge(edges[1]).assuming(choices[1]),
                    ]
                return [
                    item.assuming(Choice(topic)),
                    *(self._from_edge(each.option).assuming(each) for each in choices if isinstance(each.option, str)),
                ]
        if item.dimension == STRESS and self.rec.given.sign(item.measure(self.derivation)) == -1 and not item.role:
            signed, size = item.either_way(Choice("stresses", "sizes", VALUE, Phrase("choice.stresses")))
            return [signed, replace(size, size=True)]
        return [item]
