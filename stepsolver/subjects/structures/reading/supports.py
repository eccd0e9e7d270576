"""Reading `supports`."""

from __future__ import annotations

from collections.abc import Mapping

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import RIGHT, UP, Point, Vector
from stepsolver.model.units import DEFLECTION, LINE_LOAD, MOMENT, ROTATION, Dimension
from stepsolver.reading.directions import read_direction
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.values import Values
from stepsolver.subjects.structures.keys import SUPPORT, SUPPORT_KINDS
from stepsolver.subjects.structures.model import Restraint, Support

KIND_SYNONYMS = (
    dict.fromkeys(("pinned", "hinge", "hinged", "pin support"), "pin")
    | dict.fromkeys(("rollers", "rolling", "rocker", "simple", "prop", "roller support"), "roller")
    | dict.fromkeys(("clamped", "clamp", "fix", "built-in", "encastre", "encastré", "fixed end", "wall"), "fixed")
    | dict.fromkeys(("guide", "slider", "sliding"), "guided")
    | {"elastic": "spring"}
)
KEY_SYNONYMS = {
    "kind": "type",
    "stiffness": "k",
    "k_y": "k",
    "k_r": "k_rot",
    "k_theta": "k_rot",
    "sinks": "settlement",
}


def read_support(point: Point, node: Node, values: Values, defined: Mapping[sp.Symbol, Exact]) -> Support:
    """`defined` gives EI and the like their values, for a stiffness such as `EI/L^3`."""
    fields = node.fields_or("type", SUPPORT, KEY_SYNONYMS)
    kind = fields.need("type", "roller").choice("support", SUPPORT_KINDS, KIND_SYNONYMS)

    values.note_places(fields)

    def imposed(key: str, dimension: Dimension) -> Exact:
        if key not in fields:
            return ZERO
        return values.with_stiffnesses(fields[key], values.value(fields[key], dimension), defined)

    settlement = imposed("settlement", DEFLECTION)
    shift = imposed("shift", DEFLECTION)
    rotation = imposed("rotation", ROTATION)
    held = _held(fields, kind, values, defined)
    for key, part in (("settlement", Vector(ZERO, settlement)), ("shift", Vector(shift, ZERO))):
        if any(part) and not any(line and line.dot(part) for line, _ in held):
            values.warn(fields[key], f"`{key}` is not used, since this support does not hold that way.")
    movement = Vector(shift, -settlement)  # a settlement counts downward
    restraints = []
    for line, stiffness in held:
        if line is None:
            restraints.append(Restraint(point, None, stiffness, rotation))
        else:
            restraints.append(Restraint(point, line, stiffness, line.dot(movement)))
    return Support(point, kind, tuple(restraints), settlement, shift, rotation)


def _held(
    fields: Fields, kind: str, values: Values, defined: Mapping[sp.Symbol, Exact]
) -> list[tuple[Vector | None, Exact | None]]:
    """Each way that the support holds: its line (None against turning) and its spring stiffness (None if rigid)."""

    def stiffness(key: str, dimension: Dimension) -> Exact | None:
        if key not in fields:
            return None
        return values.with_stiffnesses(fields[key], values.positive(fields[key], dimension), defined)

    if kind == "spring" and not {"k", "k_x", "k_rot"} & fields.keys():
        fields.need("k", "100")
    held: list[tuple[Vector | None, Exact | None]] = []
    if kind in ("pin", "fixed", "guided") or "k_x" in fields:
        held.append((RIGHT, stiffness("k_x", LINE_LOAD)))
    if kind in ("pin", "fixed", "roller") or "k" in fields:
        held.append((_line(fields, kind, values), stiffness("k", LINE_LOAD)))
    if kind in ("fixed", "guided") or "k_rot" in fields:
        held.append((None, stiffness("k_rot", MOMENT)))
    elif "rotation" in fields:
        raise fields["rotation"].error(
            f"A {kind} does not hold the beam against turning.", "Remove `rotation`, or fix the end."
        )
    if kind == "guided":
        _line(fields, kind, values)  # only to refuse an `angle` or a `direction`
    return held


def _line(fields: Fields, kind: str, values: Values) -> Vector:
    """The line of the reaction: vertical, unless a roller or a spring is inclined."""
    given = [fields[key] for key in ("angle", "direction") if key in fields]
    if not given:
        return UP
    if kind not in ("roller", "spring") or len(given) > 1 or "k_x" in fields:
        raise given[-1].error(
            "Only a roller or a single spring has a line of its own, and only one.", "Remove this key."
        )
    return read_direction(given[0], values)[0]
