"""Reading `limit` and `allowable`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import sympy as sp

from stepsolver.model.problem import Allowable, DeflectionLimit
from stepsolver.model.units import DEFLECTION, NUMBER, ROTATION, STRESS
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.expression import spelt_out, symbol
from stepsolver.reading.values import Values
from stepsolver.schema import ALLOWABLE_KEYS

_LIMITS = {"twist": ROTATION, "elongation": DEFLECTION}


def read_limit(fields: Fields, values: Values) -> DeflectionLimit | None:
    """The greatest deflection allowed: a length, or a fraction of the span such as `span/250`."""
    if "limit" not in fields:
        return None
    node = fields["limit"]
    match = re.fullmatch(r"(span|[Ll1])\s*/\s*([\d.]+)", node.text)
    if match and symbol(match[1]) not in values.lengths:
        return DeflectionLimit(ratio=values.positive(replace(node, content=match[2]), NUMBER))
    return DeflectionLimit(length=values.positive(node, DEFLECTION))


def read_allowable(fields: Fields, values: Values, known: Iterable[str] = ALLOWABLE_KEYS) -> Allowable | None:
    """The allowable stresses. `sigma` serves for tension and compression unless they have their own."""
    if "allowable" not in fields:
        return None
    node, known = fields["allowable"], list(known)
    synonyms = {"normal": "sigma", "bending": "sigma", "stress": "sigma", "σ": "sigma", "shear": "tau", "τ": "tau"}
    synonyms |= {"solve": "find", "unknown": "find", "for": "find"}
    parts = node.fields_or(known[0], known, {word: meant for word, meant in synonyms.items() if meant in known})
    values.note_places({key: part for key, part in parts.items() if key != "find"})
    stresses = {key: values.positive(part, _LIMITS.get(key, STRESS)) for key, part in parts.items() if key != "find"}
    if not stresses:
        parts.need(known[0], "160 MPa")
    unknown = _unknown(parts.get("find"), values)
    sigma = stresses.get("sigma")
    if sigma and {"tension", "compression"} <= stresses.keys():
        values.warn(parts["sigma"], "`sigma` is not used, since tension and compression have their own limits.")
    others = {key: limit for key, limit in stresses.items() if key not in ALLOWABLE_KEYS}
    return Allowable(
        stresses.get("tension", sigma), stresses.get("compression", sigma), stresses.get("tau"), unknown, others
    )


def _unknown(node: Node | None, values: Values) -> sp.Symbol | None:
    """The size or the load that is to be found from the allowable stresses."""
    if node is None:
        return None
    unknown = symbol(spelt_out(node.text))
    if unknown not in values.symbols - values.given.values.keys():
        raise node.error(f"{unknown} is no free symbol of the problem.", "Name the size or the load to solve for.")
    return unknown
