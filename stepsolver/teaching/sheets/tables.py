"""A sheet's tables for a spreadsheet: the answers and the numbers of each variant."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from stepsolver.model.geometry import S
from stepsolver.model.keys import Key
from stepsolver.problems.reading import Reading
from stepsolver.reading.expression import spelt_out, symbol
from stepsolver.render.json_output import answer_text
from stepsolver.steps.solution import Derivation

Entry = tuple[str, float | str, str]  # a name, its value and its unit

_PAIRS = (("centroid.x", "centroid.y"), ("W.top", "W.bottom"))


def _is_a_function(key: Key) -> bool:
    """Along a member, even if it happens to be constant."""
    return len(key.places) == 2 and not key.end


def _in_table_order(derivation: Derivation) -> list[Key]:
    """As filed; but spreadsheets refer to rows, so a pair keeps its order whichever the page finds first."""
    names = list(derivation.keys)
    for pair in _PAIRS:
        places = [place for place, name in enumerate(names) if name in pair]
        if len(places) == 2:
            names[places[0]], names[places[1]] = pair
    return [derivation.keys[name] for name in names]


def answers_of(derivation: Derivation) -> Iterator[Entry]:
    """The key, value and unit of each answer that goes into the table."""
    for key in _in_table_order(derivation):
        answer = derivation.answers[key]
        if S in answer.value.symbols or (key not in derivation.headline and _is_a_function(key)):
            continue
        value = answer_text(answer) if answer.value.symbols else float(answer.value)
        yield str(key), value, derivation.problem.units.name(answer.dimension)


def data_of(reading: Reading) -> Iterator[Entry]:
    """The number that each symbol of `vary` has, in the unit that it was typed with."""
    units = reading.problem.units
    for key, _ in reading.fields.pairs("vary"):
        name, datum = symbol(spelt_out(key.text)), reading.data[spelt_out(key.text)]
        value, unit = datum.value, ""
        if datum.unit and not datum.unit.kind:
            value, unit = value / units.per_si(datum.unit.size, datum.unit.force, datum.unit.length), datum.unit.text
        elif name in reading.values.converted:
            unit = reading.values.converted[name]
        elif datum.used_as:
            unit = units.name(datum.used_as)
        elif name in reading.problem.lengths:
            unit = units.length
        yield key.text, float(value), unit


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell


def _cell(value: float | str, comma: bool) -> str:
    if isinstance(value, str):
        return _as_text(value)
    text = f"{value + 0.0:.10g}"  # adding zero turns -0 into 0
    if comma:
        return text.replace(".", ",")
    return text


def as_csv(header: Sequence[str], rows: Iterable[Sequence[float | str]], comma: bool) -> bytes:
    """With a byte-order mark, by which Excel knows UTF-8; with semicolons where the decimal mark is a comma."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";" if comma else ",")
    writer.writerow(header)
    writer.writerows([_cell(value, comma) for value in row] for row in rows)
    return buffer.getvalue().encode("utf-8-sig", "replace")
