"""The author's own statement, in which `{P}` stands for the value of P, so that it stays true in every variant."""

from __future__ import annotations

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import Dimension, Units
from stepsolver.reading.expression import normalised, spelt_out
from stepsolver.reading.units import Unit, read_unit

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_UNIT_AFTER = re.compile(r"[\s-]*([A-Za-z°%](?:[\w°/*^()-]|\.(?=\w))*)")


class Datum(NamedTuple):
    """An entry of `values` or `vary`: its value in the file's units, and the unit that it was typed with."""

    value: Exact
    unit: Unit | None = None
    used_as: Dimension | None = None  # of a plain number that is the whole of some value, as in `force: P`

    @property
    def powers(self) -> tuple[int, int] | None:
        """Of force and of length, where they are known."""
        dimension = self.dimension or self.used_as
        return dimension and (dimension.force, dimension.length)

    @property
    def dimension(self) -> Dimension | None:
        if self.unit is None or self.unit.kind:
            return None
        return Dimension(self.unit.force, self.unit.length)


def filled(statement: str, data: Mapping[str, Datum], units: Units, comma: bool) -> str:
    """The statement with its numbers put in, written with a decimal comma if `comma`."""

    def value(match: re.Match[str]) -> str:
        datum = data.get(spelt_out(match[1]))
        if datum is None or datum.value.symbols:
            return match[0]
        number, unit = _in_its_unit(datum, _unit_after(statement[match.end() :]), units)
        digits = f"{Decimal(f'{float(number):.10g}'):f}"
        if comma:
            digits = digits.replace(".", ",")
        return digits + unit

    return _PLACEHOLDER.sub(value, statement)


def _unit_after(rest: str) -> Unit | None:
    """The unit that `rest` starts with. The "in" of "in the middle" is none."""
    found = _UNIT_AFTER.match(normalised(rest[:40]))
    if found is None or re.match(r"\s*in\s+(?!and\b|or\b|long\b|wide\b|deep\b|thick\b|from\b)[a-z]", rest):
        return None
    return read_unit(found[1]) or read_unit(found[1].rstrip(")"))


def _in_its_unit(datum: Datum, stated: Unit | None, units: Units) -> tuple[Exact, str]:
    """In the unit that the statement goes on to name; or else with the unit that it was typed with, if any."""
    typed = datum.unit
    if typed is not None and typed.kind:
        return datum.value, ""
    if stated is not None and (stated.force, stated.length) == datum.powers:
        return datum.value / units.per_si(stated.size, stated.force, stated.length), ""
    if typed is None:
        return datum.value, ""
    return datum.value / units.per_si(typed.size, typed.force, typed.length), f" {typed.text}"
