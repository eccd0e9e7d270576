"""Reading `vary`: the numbers that a symbol may take in the variants of a sheet."""

from __future__ import annotations

import re

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.reading.document import Node
from stepsolver.reading.expression import spelt_out
from stepsolver.reading.units import Unit
from stepsolver.reading.values import Values

_MOST_CHOICES = 10_000


def read_vary(node: Node | None, values: Values) -> dict[str, list[Exact]]:
    """The numbers that each symbol may take, from a list or from a range."""
    if node is None:
        return {}
    choices = {}
    for key, entry in node.pairs:
        name = spelt_out(key.text)
        if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII):
            raise key.error(f"'{key.text}' is no symbol.", "Name a symbol of the problem, as in `P: [10, 20]`.")
        numbers = _choices(entry, values)
        if not numbers:
            raise entry.error(
                f"{name} has nothing to choose from.", "List numbers, or give {from: 4, to: 8, step: 0.5}."
            )
        choices[name] = list(dict.fromkeys(numbers))
    return choices


def units_of_vary(node: Node | None, values: Values) -> dict[str, Unit | None]:
    """The unit that the first number of each entry is typed with."""
    if node is None:
        return {}
    units = {}
    for key, entry in node.pairs:
        first = entry.pairs[0][1] if entry.is_mapping else entry.items[0]
        units[spelt_out(key.text)] = values.measured(first, None)[1]
    return units


def _choices(entry: Node, values: Values) -> list[Exact]:
    if entry.is_mapping:
        return _steps(entry, values)
    return [_number(item, values) for item in entry.items]


def _number(node: Node, values: Values) -> Exact:
    value = values.value(node, None)
    if value.symbols:
        raise node.error(f"'{node.text}' is no number.", "Variants are made from numbers.")
    return value


def _steps(node: Node, values: Values) -> list[Exact]:
    fields = node.fields("from", "to", "step", synonyms={"min": "from", "max": "to", "by": "step"})
    first, last = _number(fields.need("from", "4"), values), _number(fields.need("to", "8"), values)
    step = ONE
    if "step" in fields:
        step = _number(fields["step"], values)
    count = -1.0
    if float(step) > 0:
        count = float((last - first) / step) + 1e-9  # so that rounding does not lose the last step
    if not 0 <= count < _MOST_CHOICES:
        cause = f"The range must rise, by a positive step, within the limit of {_MOST_CHOICES:,} choices."
        raise node.error(cause, "Write it like {from: 4, to: 8, step: 0.5}.")
    return [first + step * number for number in range(int(count) + 1)]
