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
    return 1 if node.choice("direction of a moment", ("cw", "ccw"), _TURNS) == "ccw" else -1


def read_direction(node: Node, values: Values, tangent: Vector | None = None) -> tuple[Vector, Exact | None]:
    """A unit vector, and its angle in degrees if it was given by one. `tangent` allows `normal` and `tangent`."""
    if node.is_list:
        parts = [values.value(item, None) for item in node.items]
        if len(parts) != 2 or not any(parts):
            raise node.error("A direction in brackets is [dx, dy], not both zero.", "Write it like [-3, 4].")
        vector = Vector(*parts)
        return vector.times(1 / values.given.square_root(vector.dot(vector))), None
    is_word = re.fullmatch(r"[A-Za-z][A-Za-z -]+|[↓↑←→]", node.text) and not set(re.findall(r"\w+", node.text)) & set(
        GREEK
    )
    if is_word:
        known = [*_WORDS, *(("normal", "tangent") if tangent else ())]
        word = node.choice("direction", known, _SYNONYMS | (_ALONG if tangent else {}))
        if tangent and word not in _WORDS:
            return tangent if word == "tangent" else tangent.left.times(-1), None
        return _WORDS[word], None
    degrees = values.value(node, ANGLE)
    radians = degrees.sympy() * sp.pi / 180
    return Vector(exact(sp.cos(radians)), exact(sp.sin(radians))), degrees
