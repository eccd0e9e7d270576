"""What the web page needs to draw a structure's file, even one that is not finished."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from stepsolver.errors import ProblemError
from stepsolver.model.units import LENGTH
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.values import Values
from stepsolver.subjects.structures.keys import LOAD, SUPPORT, SUPPORT_KINDS
from stepsolver.subjects.structures.reading import loads, supports


def _load(node: Node) -> Any:
    with suppress(ProblemError):
        return {key: value.plain() for key, value in node.fields(*LOAD, synonyms=loads.SYNONYMS).items()}
    return node.plain()


def _support(node: Node) -> Any:
    with suppress(ProblemError):
        own = node.fields_or("type", SUPPORT, supports.KEY_SYNONYMS)
        kind = own.need("type", "pin").choice("support", SUPPORT_KINDS, supports.KIND_SYNONYMS)
        return kind if len(own) == 1 else {key: value.plain() for key, value in own.items()} | {"type": kind}
    return node.plain()


def _positions(fields: Fields) -> Iterator[Node]:
    """Each text that may be a coordinate."""
    yield from (leaf for key in ("length", "hinges") if key in fields for leaf in fields[key].leaves())
    yield from (leaf for _, place in fields.pairs("points") for leaf in place.leaves())
    yield from (place for place, _ in fields.pairs("supports"))
    for node in fields["loads"].items if "loads" in fields else ():
        with suppress(ProblemError):
            own = node.fields(*LOAD, synonyms=loads.SYNONYMS)
            yield from (leaf for key in ("at", "from", "to") if key in own for leaf in own[key].leaves())


def drawing_of(fields: Fields, values: Values) -> dict[str, Any]:
    """`data` has the supports and loads under their proper names, and `numbers` the size of each coordinate.

    A structure in symbols has a `measure`: the symbol that new coordinates are written in, and its size.
    """
    data: dict[str, Any] = {"supports": {place.text: _support(node) for place, node in fields.pairs("supports")}}
    data["loads"] = [_load(node) for node in fields["loads"].items] if "loads" in fields else []
    names, sample = {name.text for name, _ in fields.pairs("points")}, values.assumptions().sample
    sizes, numbers = dict[str, float](), {}
    for node in (node for node in _positions(fields) if node.text not in names):
        with suppress(ProblemError, ArithmeticError, TypeError):
            value = values.value(node, LENGTH)
            point = {symbol: sample.get(symbol, 1.0) for symbol in value.symbols}
            numbers[node.text] = float(value.at(point).real)
            sizes |= {symbol.name: size for symbol, size in point.items()}
    measure = max(sizes.items(), key=lambda each: each[1], default=None)
    return {
        "data": {key: value for key, value in data.items() if key in fields},
        "numbers": numbers,
        "measure": measure,
    }
