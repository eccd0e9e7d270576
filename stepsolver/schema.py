"""Pieces of JSON Schema, in which the keys of a file are declared."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

Schema = dict[str, Any]


def described(schema: Schema, description: str) -> Schema:
    if not description:
        return schema
    return schema | {"description": description}


def value(description: str = "") -> Schema:
    """A number, a symbol or an expression, with a unit if wanted."""
    return described({"type": ["number", "string"]}, description)


def choice(words: Iterable[str]) -> Schema:
    """One of these words."""
    return {"enum": list(words)}


def list_of(item: Schema, description: str = "") -> Schema:
    return described({"type": "array", "items": item}, description)


def either(*options: Schema, description: str = "") -> Schema:
    return described({"anyOf": list(options)}, description)


def one_or_more(item: Schema, description: str = "") -> Schema:
    """An item, or a list of them."""
    return either(item, list_of(item), description=description)


def mapping(keys: Mapping[str, Schema], description: str = "", required: Iterable[str] = ()) -> Schema:
    """A mapping with these keys and no others."""
    schema: Schema = {"type": "object", "properties": dict(keys), "additionalProperties": False}
    if required:
        schema["required"] = list(required)
    return described(schema, description)


def by_name(entry: Schema, description: str = "") -> Schema:
    """A mapping whose keys are the user's own."""
    return described({"type": "object", "additionalProperties": entry}, description)


VALUE = value()
TEXT: Schema = {"type": "string"}
FLAG: Schema = {"type": "boolean"}
WHOLE: Schema = {"type": "integer"}
POSITION = either(VALUE, list_of(VALUE), mapping({"x": VALUE, "y": VALUE}))
POINTS = by_name(POSITION, "Names and positions")
DIRECTION = either(
    choice(("down", "up", "left", "right", "cw", "ccw", "normal", "tangent")),
    VALUE,
    list_of(VALUE),
    description="A word, degrees counter-clockwise from +x, or [dx, dy]",
)
ALLOWABLE_KEYS = dict.fromkeys(("sigma", "tension", "compression", "tau", "find"), VALUE)
ALLOWABLE = either(VALUE, mapping(ALLOWABLE_KEYS))


def limits(*keys: str) -> Schema:
    """A subject's `allowable`. A bare value stands for the first key."""
    return either(VALUE, mapping(dict.fromkeys((*keys, "find"), VALUE)))


def keys_of_limits(allowable: Schema) -> list[str]:
    return list(allowable["anyOf"][1]["properties"])
