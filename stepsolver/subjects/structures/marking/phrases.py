"""Names in words on a structure, such as "shear just left of B" or "reaction at the wall"."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from stepsolver.algebra.exact import Exact
from stepsolver.marking.items import Context, Item, always, weakened
from stepsolver.marking.script.qualifiers import spot_in
from stepsolver.marking.script.words import Words
from stepsolver.model.geometry import Point
from stepsolver.model.units import FORCE, LENGTH, MOMENT
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.marking.helpers import resultants
from stepsolver.subjects.structures.marking.ordinates import Ordinates
from stepsolver.subjects.structures.marking.places import Section
from stepsolver.working.terms import size_of

WORDS_FOR = {"M": "moment", "V": "shear", "Q": "shear", "N": "axial", "R": "reaction", "H": "horizontal", "F": "force"}
WORDS_FOR |= dict.fromkeys(("y", "w", "v", "delta", "Delta", "d"), "deflection")
WORDS_FOR |= dict.fromkeys(("theta", "phi"), "slope")
_QUANTITIES = (
    (
        r"arm|lever|distance|inertia|area|stress|tau|strain|resultant|acts|acting|xbar|allow\w*|limit|free moment|unit",
        "",
    ),
    ("moment&about|around|abt|due|from the (?:udl|load|force)|of the", ""),
    ("degree|indeterminacy|redundancy|dsi|dof", "degree"),
    ("moment|couple&reaction|fixing|wall|reactive", "Rm"),
    ("reaction|prop|^horizontal$|^support", "R"),
    ("hinge|pin&force|shear", "hinge"),
    ("shear", "Q"),
    ("moment", "M"),
    ("deflection|sway|drops|sags", "w"),
    ("slope|angle of rotation", "theta"),
    ("axial|normal|force|member|bar|tension|compression", "N"),
)


class Component(NamedTuple):
    """The role of an inclined load's component. `across` is the other one."""

    across: Exact


class Phrases:
    """`by_symbol` reads a symbol that a phrase comes down to, such as V_A."""

    def __init__(self, ordinates: Ordinates, by_symbol: Callable[[str], list[Item]]) -> None:
        self.ordinates, self.places, self.by_symbol = ordinates, ordinates.places, by_symbol

    def read(self, core: Words, words: Words, context: Context) -> list[Item]:
        """What a phrase names. `core` says which quantity it is, and `words` say where and which."""
        quantity = core.first(_QUANTITIES)
        point = self.places.point_in(core, as_an_index=True) or self.places.point_in(words)
        if core.has("components?", "vertical|horizontal") and (found := self._components(point, words, core)):
            return found
        if not quantity:
            if core.has("xbar|centroid|acts|acting|located"):
                return self._resultants(context)
            return []
        if quantity == "degree":
            return self.by_symbol("degree")
        if quantity in ("R", "Rm", "hinge"):
            if point or self.places.by_role(core):
                return self._reactions(quantity, point, core)
            return self._reactions(quantity, point, words)
        bars = [each for each in self.places.members_in(" ".join(words.tokens)) if each.bar]
        if quantity == "N" and bars:
            return self.by_symbol(f"N{bars[0].start.name}{bars[0].end.name}")
        if quantity == "N" and not core.has("axial|normal"):
            return []
        if quantity in ("w", "theta") and (found := self._movement(quantity, point, words)):
            return found
        return self._along(quantity, point, core, words, context)

    def _components(self, point: Point | None, words: Words, core: Words) -> list[Item]:
        """Of the inclined loads on a level beam. The role holds what sine for cosine would give."""
        structure = self.places.structure
        if not structure.level or point in structure.support_at or words.has("reaction|support|roller|pin"):
            return []
        forces = [load.direction.times(load.size) for load in structure.loads if isinstance(load, Force)]
        axis, found = int(core.has("vertical")), list[Item]()
        for force in (each for each in forces if each.x and each.y):
            own, other = (size_of(force[each], self.places.given) for each in (axis, 1 - axis))
            found += (Item(always(own * way), FORCE, printed=True, role=Component(other * way)) for way in (1, -1))
        return found

    def _resultants(self, context: Context) -> list[Item]:
        """How far the loads' resultants lie from the point that is named."""
        origin, loads = self.places.named_origin(context.statement.origin), self.places.structure.loads
        places = [place for load in loads if isinstance(load, LineLoad) for _, place in resultants(load)]
        if origin is None or not places:
            return []
        places += [load.point.at for load in loads if not isinstance(load, LineLoad)]
        distances = (size_of(part, self.places.given) for place in places for part in place.minus(origin.at) if part)
        return [
            Item(always(each), LENGTH, printed=True, role="resultant", weak=True) for each in dict.fromkeys(distances)
        ]

    def _points(self, point: Point | None, words: Words) -> list[Point]:
        """The point that is named, or else those that the words describe."""
        if point:
            return [point]
        return self.places.by_role(words)

    def _reactions(self, quantity: str, point: Point | None, words: Words) -> list[Item]:
        structure = self.places.structure
        points = self._points(point, words)
        vague = not points
        if quantity == "hinge" and not point:
            points = list(structure.hinges)
        pattern = words.first((("horizontal|x|h", "H{}"), ("vertical|y|v", "V{}"))) or "R{}"
        if quantity == "Rm":
            pattern = "M{}"
        found = [
            item
            for each in points or structure.support_at
            if each in structure.support_at or each in structure.hinges
            for item in self.by_symbol(pattern.format(each.name))
        ]
        found = [item for item in found if item.measure(self.places.derivation)] or found
        if vague and len({item.symbol for item in found}) > 1:
            return weakened(found)
        return found

    def _movement(self, quantity: str, point: Point | None, words: Words) -> list[Item]:
        """Of a joint of a frame or a truss."""
        if self.places.structure.level and not words.has("horizontal"):
            return []
        letters = [quantity]
        if quantity == "w" and words.has("horizontal|sway|h|x"):
            letters = ["u"]
        if letters == ["w"] and not words.has("vertical|v|y"):
            letters.append("u")
        asked = [
            self.places.points[key.places[0]] for key in self.places.derivation.problem.asked if len(key.places) == 1
        ]
        points = self._points(point, words) or asked
        return [item for each in points for letter in letters for item in self.by_symbol(f"{letter}_{each.name}")]

    def _along(self, quantity: str, point: Point | None, core: Words, words: Words, context: Context) -> list[Item]:
        ordinates, statement = self.ordinates, context.statement
        side = words.first((("left|before|lhs", "-"), ("right|after|beyond|past", "+")))
        if words.has("max|min") and not (point and not core.has("max|min")):
            if core.has("sagging|hogging"):
                return self.greatest(quantity, core, context)
            return self.greatest(quantity, words, context)
        spot = statement.spot or spot_in(statement.left)
        is_at_point = point and not re.search(rf"\b(?:from|of)\s+{re.escape(point.name)}\b", " ".join(words.tokens))
        if spot and not is_at_point:
            if not spot.side and "of x" in words.text:
                spot = replace(spot, side=side)
            return ordinates.unplaced(quantity, replace(context, statement=replace(statement, spot=spot)))
        points = self._points(point, core if len(core.tokens) > 1 else words)
        if words.has("mid") and not words.has("supports?") and not point:
            sections: list[Section] = [each for x in self.places.midspans() for each in self.places.at_x(x)]
            return ordinates.at(quantity, sections, side)
        if not point and not core.has(r"\S+ \S+.*") and not words.has("at|over|under"):
            points = []
        if points:
            if point:
                found = ordinates.at_point(quantity, point, context, side)
            else:
                found = [item for each in points for item in ordinates.at_point(quantity, each, context)]
            if quantity == "M":
                found += [item for each in points for item in self.by_symbol(f"M{each.name}") if item.sense == "ccw"]
            if side is None and core.tokens[0] == "V":
                supports = [each for each in points if each in self.places.structure.support_at]
                found += [item for each in supports for item in self.by_symbol(f"V{each.name}")]
            if quantity == "M" and statement.in_passing:
                couples = (load for load in self.places.structure.loads if isinstance(load, Couple))
                found += [Item(always(load.size), MOMENT, unlikely=True) for load in couples if load.point in points]
            return found
        found = ordinates.unplaced(quantity, context)
        if len(core.tokens) < 3 or self.places.members_in(" ".join(core.tokens)) or statement.stretch:
            return found
        return weakened(found)

    def greatest(self, quantity: str, words: Words, context: Context) -> list[Item]:
        """A greatest value goes by size. Of a moment or a shear force, it may also be the greatest positive one."""
        ordinates, beams = self.ordinates, self.places.structure.beams
        likely, _ = ordinates.intervals(context)
        if words.has("span") and likely == list(beams) and not words.has("hogging"):
            peaks = [each for each in beams if self.places.roots(quantity, each, True)]
            way = 0 if quantity == "w" else 1
            return [item for each in peaks for item in ordinates.extremes(quantity, way, [each])]
        ways = _way(words, {"min|hogging": [-1], "sagging": [1], "abs|absolute": [0]}, [0, 1])
        if quantity in ("w", "theta"):
            up = self.places.derivation.problem.names.notation.up
            ways = [up * _way(words, {"up|upward|upwards": [1], "down|downward|downwards": [-1]}, [0])[0]]
        if context.statement.sense == "hogging" and quantity == "M":
            ways = [0]
            if self.places.greatest("M", -1, beams):
                ways = [-1]
        stretches = [likely]
        if likely != list(beams):
            stretches.append(list(beams))
        found = [item for each in stretches for way in ways for item in ordinates.extremes(quantity, way, each)]
        if words.has("min") and not found:
            found = ordinates.at(quantity, [(beams[0], beams[0].length * 0), (beams[-1], beams[-1].length)])
        return found


def _way(words: Words, ways: dict[str, list[int]], otherwise: list[int]) -> list[int]:
    """Which extremes the words ask for: 1 the greatest, -1 the least, 0 the greatest in size."""
    return next((each for pattern, each in ways.items() if words.has(pattern)), otherwise)
