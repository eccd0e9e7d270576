"""Directions in words, degrees or components."""

from __future__ import annotations

import re

import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import DOWN, RIGHT, UP, Vector
from stepsolver.model.greek import GREEK
from stepsolver.model.units import ANGLE
from stepsolver.reading.document import Node
from stepsolver.reading.values import Values

_WORDS = {"down": DOWN, "up": UP, "left": RIGHT.times(-1), "right": RIGHT}
_SYNONYMS = {word + ending: word for word in _WORDS for ending in ("ward", "wards")}
_SYNONYMS |= {"to the left": "left", "to the right": "right", "↓": "down", "↑": "up", "←": "left", "→": "right"}
_ALONG = {"perpendicular": "normal", "tangential": "tangent", "axial": "tangent"}
_TURNS = dict.fromkeys(("counter-clockwise", "anticlockwise", "acw", "↺"), "ccw") | {"clockwise": "cw", "↻": "cw"}


def read_turn(node: Node) -> int:
    """1 for counter-clockwise, -1 for clockwise."""
    turn = node.choice("direction of a moment", ("cw", "ccw"), _TURNS)
    return {"ccw": 1, "cw": -1}[turn]


def read_direction(node: Node, values: Values, tangent: Vector | None = None) -> tuple[Vector, Exact | None]:
    """A unit vector, and its angle in degrees if it was given by one. `tangent` allows `normal` and `tangent`."""
    if node.is_list:
        parts = [values.value(item, None) for item in node.items]
        if len(parts) != 2 or not any(parts):
            raise node.error("A direction in brackets is [dx, dy], not both zero.", "Write it like [-3, 4].")
        vector = Vector(*parts)
        return vector.times(1 / values.given.square_root(vector.dot(vector))), None
    if _is_word(node.text):
        return _named_direction(node, tangent), None
    degrees = values.value(node, ANGLE)
    radians = degrees.sympy() * sp.pi / 180
    return Vector(exact(sp.cos(radians)), exact(sp.sin(radians))), degrees


def _is_word(text: str) -> bool:
    """`down` is a word; `alpha` is an angle."""
    if not re.fullmatch(r"[A-Za-z][A-Za-z -]+|[↓↑←→]", text):
        return False
    return set(re.findall(r"\w+", text)).isdisjoint(GREEK)


def _named_direction(node: Node, tangent: Vector | None) -> Vector:
    if tangent is None:
        return _WORDS[node.choice("direction", _WORDS, _SYNONYMS)]
    word = node.choice("direction", [*_WORDS, "normal", "tangent"], _SYNONYMS | _ALONG)
    if word == "tangent":
        return tangent
    if word == "normal":
        return tangent.left.times(-1)
    return _WORDS[word]
