"""The symbols of a problem: which names are symbols, their values, and what is assumed of them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping

from stepsolver import limits
from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.problem import Given
from stepsolver.model.units import ANGLE, STRESS, Dimension
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.expression import PRODUCTS, pieces, spelt_out, stiffness_tag, symbol, words_in
from stepsolver.reading.statement import Datum
from stepsolver.reading.style import read_units
from stepsolver.reading.units import is_unit_as_spelt
from stepsolver.reading.values import Values, product_values, standing_alone
from stepsolver.reading.vary import read_vary, units_of_vary

# Under these keys stand names and words, not expressions.
_WORDS = {
    "type",
    "title",
    "statement",
    "units",
    "style",
    "find",
    "method",
    "hinges",
    "redundants",
    "require",
    "span",
    "member",
}
_WORDS |= {"direction", "per", "shape", "facing", "ends", "hole", "on", "limit"}


def values_for(fields: Fields) -> Values:
    texts = set(_expressions(fields.node, ""))
    given = {spelt_out(name.text) for key in ("values", "vary") if key in fields for name, _ in fields[key].pairs}
    known = standing_alone(texts) | given - set(PRODUCTS)
    # In `qb` and `EIb`, the first shows that b is a symbol.
    words = {word for each in texts for word in words_in(each[: limits.EXPRESSION_CHARACTERS])}
    if tags := {tag for word in words if (tag := stiffness_tag(word))}:
        others = (word for word in words if not stiffness_tag(word) and not is_unit_as_spelt(word))
        known |= tags & {piece for word in others for piece in pieces(word, known)}
    values = Values(read_units(fields.get("units")), known)
    values.declared = given | {each for each in texts if len(each) == 1}
    values.note_places(fields)
    values.degrees = set(_directions(fields.node))
    for name, node in (pair for key in ("values", "vary") if key in fields for pair in fields[key].pairs):
        # No angle in radians is as large as 7.
        if any(re.fullmatch(r".*(°|deg\w*)|([7-9]|[1-9]\d+)([.,]\d+)?", leaf.text) for leaf in node.leaves()):
            values.degrees.add(spelt_out(name.text))
    return values


def _directions(node: Node) -> Iterator[str]:
    """The symbols in the angles of loads and supports."""
    for key, value in node.pairs if node.is_mapping else ():
        if key.is_text and key.text.lower() in ("direction", "angle") and value.is_text:
            yield from words_in(value.text)
        yield from _directions(value)
    for item in node.items if node.is_list else ():
        yield from _directions(item)


def _expressions(node: Node, key: str) -> Iterator[str]:
    if key in _WORDS or (node.is_text and key in ("members", "supports", "hinges")):
        return
    if node.is_text:
        yield "" if key in ("at", "from", "to") and node.text[:1].isupper() else node.text
    elif node.is_list:
        yield from (found for item in node.items for found in _expressions(item, key))
    else:
        for name, value in node.pairs:
            inner = (
                key if key in ("points", "supports", "values", "expect") and not value.is_mapping else name.text.lower()
            )
            yield from _expressions(value, inner) if name.is_text else ()


def read_numbers(fields: Fields, values: Values, numbers_put_in: Mapping[str, Exact] | None) -> dict[str, Datum]:
    """`values`, with the first of each `vary` list for a symbol that has none."""
    found: dict[str, Datum] = {}
    varied, typed = read_vary(fields.get("vary"), values), units_of_vary(fields.get("vary"), values)
    for name, choices in varied.items():
        found[name] = Datum(choices[0], typed[name])
    directions = set(_directions(fields.node)) if "values" in fields else set()
    for key, node in fields["values"].pairs if "values" in fields else ():
        name = spelt_out(key.text)
        if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) or symbol(name) in values.reserved:
            raise key.error(f"'{key.text}' cannot be given a value.", "Name a symbol of the problem, as in `L: 6 m`.")
        value, unit = values.measured(node, ANGLE if name in directions else None)
        if unit and unit.kind == "angle":
            values.dimensions.setdefault(symbol(name), ANGLE)
        if name == "E" and unit is None:
            values.modulus(node)
        if values.given.sign(value) == -1 and numbers_put_in is None:
            raise node.error(f"Every symbol is positive, but {name} is not.", "Turn the direction round instead.")
        found[name] = Datum(value, unit)
    found |= {name: Datum(value, typed.get(name)) for name, value in (numbers_put_in or {}).items()}
    numbers = product_values({name: value for name, (value, _) in found.items()})
    if any(not value.symbols.isdisjoint(numbers) for value in numbers.values()):
        raise fields.get("values", fields.node).error(
            "The values are defined in a circle.", "Give one of them a number."
        )
    if numbers_put_in is None:
        if not all(numbers.values()):
            raise fields.node.error("A symbol is zero.", "Every symbol is positive.")
        values.symbols |= numbers.keys()
        values.given = Assumptions(values.symbols, (), numbers)
    else:
        values.bound = numbers
        values.symbols -= numbers.keys()
    return found


def warn_of_unused_values(numbers: Iterable[str], values: Values) -> None:
    for name in numbers:
        if name not in (*PRODUCTS, "E", "I", "A") and symbol(name) not in values.mentioned:
            values.warnings.append(f"{name} is given a value, but the problem does not use it. Is it misspelt?")


def listed_values(numbers: Mapping[str, Datum], fields: Fields, values: Values) -> list[Given]:
    usual = {"E": STRESS, "I": Dimension(0, 4), "A": Dimension(0, 2), "EI": Dimension(1, 2), "EA": Dimension(1, 0)}
    givens = []
    for name, datum in numbers.items():
        value, stated = datum.value, datum.dimension
        used = values.dimensions.get(symbol(name)) or usual.get(name)
        if stated and used and stated[:2] != used[:2] and symbol(name) in values.dimensions:
            cause = f"The unit of {name} does not fit the place where {name} is used."
            raise (fields.get("values") or fields["vary"]).error(
                cause, f"Give it in a unit such as {values.units.name(used)}."
            )
        named = exact(symbol(name[0])) * exact(symbol(name[1])) if name in PRODUCTS else exact(symbol(name))
        givens.append(Given(named, value, used or stated))
    return givens


def assume(node: Node, values: Values) -> None:
    for difference, sign in values.comparisons(node):
        if sign in ("=", "==", "!="):
            raise node.error("An assumption is an inequality.", "To set a symbol, use `values`.")
        if difference or "=" not in sign:
            cause = f"'{node.text}' contradicts the other assumptions or values, or that every symbol is positive."
            values.conditions.append(difference if ">" in sign else -difference)
            values.assume(values.conditions[-1], node, cause, "Correct or remove it.")
