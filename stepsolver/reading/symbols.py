"""The symbols of a problem: which names are symbols, their values, and what is assumed of them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping

from stepsolver import limits
from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.model.problem import Given
from stepsolver.model.units import ANGLE, STRESS, Dimension
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.expression import PRODUCTS, pieces, spelt_out, stiffness_tag, symbol, value_of_name, words_in
from stepsolver.reading.statement import Datum
from stepsolver.reading.style import read_units
from stepsolver.reading.units import is_unit_as_spelt, units_like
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
_WORDS |= {"direction", "per", "shape", "facing", "ends", "hole", "on", "limit", "name", "upright"}


def values_for(fields: Fields) -> Values:
    """The reader of this problem's values, told beforehand which names are symbols and which count in degrees."""
    texts = set(_expressions(fields.node, ""))
    given = {spelt_out(name.text) for name, _ in _given_numbers(fields)}
    known = standing_alone(texts) | (given - set(PRODUCTS))
    # In `qb` and `EIb`, the first shows that b is a symbol.
    words = {word for each in texts for word in words_in(each[: limits.EXPRESSION_CHARACTERS])}
    if tags := {tag for word in words if (tag := stiffness_tag(word))}:
        others = (word for word in words if not stiffness_tag(word) and not is_unit_as_spelt(word))
        known |= tags & {piece for word in others for piece in pieces(word, known)}
    values = Values(read_units(fields.get("units")), known)
    values.declared = given | {each for each in texts if len(each) == 1}
    values.note_places(fields)
    values.degrees = set(_directions(fields.node))
    for name, node in _given_numbers(fields):
        # No angle in radians is as large as 7.
        if any(re.fullmatch(r".*(°|deg\w*)|([7-9]|[1-9]\d+)([.,]\d+)?", leaf.text) for leaf in node.leaves()):
            values.degrees.add(spelt_out(name.text))
    return values


def _given_numbers(fields: Fields) -> Iterator[tuple[Node, Node]]:
    yield from fields.pairs("values")
    yield from fields.pairs("vary")


def _directions(node: Node) -> Iterator[str]:
    """The symbols in the angles of loads and supports."""
    if node.is_list:
        for item in node.items:
            yield from _directions(item)
    elif node.is_mapping:
        for key, value in node.pairs:
            if key.is_text and key.text.lower() in ("direction", "angle") and value.is_text:
                yield from words_in(value.text)
            yield from _directions(value)


def _expressions(node: Node, key: str) -> Iterator[str]:
    """The texts under `key` that are expressions, not names or words."""
    if key in _WORDS or (node.is_text and key in ("members", "supports", "hinges")):
        return
    if node.is_text:
        names_a_point = key in ("at", "from", "to") and node.text[:1].isupper()
        yield "" if names_a_point else node.text
    elif node.is_list:
        for item in node.items:
            yield from _expressions(item, key)
    else:
        for name, value in node.pairs:
            inner = key
            if key not in ("points", "supports", "values", "expect") or value.is_mapping:
                inner = name.text.lower()
            if name.is_text:
                yield from _expressions(value, inner)


def read_numbers(fields: Fields, values: Values, numbers_put_in: Mapping[str, Exact] | None) -> dict[str, Datum]:
    """`values`, with the first of each `vary` list for a symbol that has none."""
    found: dict[str, Datum] = {}
    varied, typed = read_vary(fields.get("vary"), values), units_of_vary(fields.get("vary"), values)
    for name, choices in varied.items():
        found[name] = Datum(choices[0], typed[name])
    if "values" in fields:
        found |= _read_values(fields, values, must_be_positive=numbers_put_in is None)
    found |= {name: Datum(value, typed.get(name)) for name, value in (numbers_put_in or {}).items()}
    values.with_units = {symbol(name) for name, datum in found.items() if datum.dimension}
    numbers = product_values({name: datum.value for name, datum in found.items()})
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


def _read_values(fields: Fields, values: Values, must_be_positive: bool) -> dict[str, Datum]:
    found = {}
    directions = set(_directions(fields.node))
    for key, node in fields.pairs("values"):
        name = spelt_out(key.text)
        if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) or symbol(name) in values.reserved:
            raise key.error(f"'{key.text}' cannot be given a value.", "Name a symbol of the problem, as in `L: 6 m`.")
        dimension = ANGLE if name in directions else None
        value, unit = values.measured(node, dimension)
        if unit and unit.kind == "angle":
            values.dimensions.setdefault(symbol(name), ANGLE)
        if name == "E" and unit is None:
            values.modulus(node)
        if values.given.sign(value) == -1 and must_be_positive:
            raise node.error(f"Every symbol is positive, but {name} is not.", "Turn the direction round instead.")
        found[name] = Datum(value, unit)
    return found


def as_used(numbers: Mapping[str, Datum], values: Values) -> dict[str, Datum]:
    """With the dimension of each symbol that is in the file's units wherever it stands."""
    plain = {name.name: dimension for name, dimension in values.dimensions.items() if name not in values.converted}
    return {name: datum._replace(used_as=plain.get(name)) for name, datum in numbers.items()}


def warn_of_unused_values(numbers: Iterable[str], values: Values) -> None:
    for name in numbers:
        if name not in (*PRODUCTS, "E", "I", "A") and symbol(name) not in values.mentioned:
            values.warnings.append(f"{name} is given a value, but the problem does not use it. Is it misspelt?")


def listed_values(numbers: Mapping[str, Datum], fields: Fields, values: Values) -> list[Given]:
    """The data for the statement to list, each in the dimension of the place where it is used."""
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
        givens.append(Given(value_of_name(name), value, used or stated, units_like(datum.unit, values.units)))
    return givens


def assume(node: Node, values: Values) -> None:
    """Take an entry of `assume`, such as `a < L/2`, to hold: the greater side less the smaller is positive."""
    for difference, sign in values.comparisons(node):
        if sign in ("=", "==", "!="):
            raise node.error("An assumption is an inequality.", "To set a symbol, use `values`.")
        if difference or "=" not in sign:
            cause = f"'{node.text}' contradicts the other assumptions or values, or that every symbol is positive."
            positive = difference if ">" in sign else -difference
            values.conditions.append(positive)
            values.assume(positive, node, cause, "Correct or remove it.")
