"""Reading `style` and `units`."""

from __future__ import annotations

import re
from dataclasses import fields as dataclass_fields
from dataclasses import replace
from typing import Any

from stepsolver.model.greek import GREEK
from stepsolver.model.style import NOTATIONS, Notation, Style
from stepsolver.model.units import FORCES, LENGTHS, Units
from stepsolver.reading.document import Fields, Node, suggestion
from stepsolver.reading.expression import spelt_out
from stepsolver.reading.units import unit_name

CHOICES = {"decimal": ("point", "comma"), "paper": ("a4", "letter"), "detail": ("asked", "full", "brief")}
CHOICES["integrals"] = ("diagrams", "antiderivatives")
NOTATION_CHOICES = {"deflection_positive": ("down", "up"), "moment_side": ("tension", "compression")}
LETTERS = tuple(field.name for field in dataclass_fields(Notation) if field.name not in NOTATION_CHOICES)
_SYNONYMS = {"dot": "point", ".": "point", ",": "comma", "us letter": "letter", "short": "brief", "normal": "full"}
_NOTATION_SYNONYMS = {"us": "american", "uk": "british", "eu": "european"}


def read_style(node: Node | None, base: Style) -> Style:
    """`base` with the choices in `node`."""
    if node is None:
        return base
    fields = node.fields("notation", "digits", *CHOICES, *LETTERS, *NOTATION_CHOICES)
    style = replace(base, notation=_read_notation(fields, base.notation))
    chosen: dict[str, Any] = {}
    for key, known in CHOICES.items():
        if key in fields:
            synonyms = {word: name for word, name in _SYNONYMS.items() if name in known}
            chosen[key] = fields[key].choice(key, known, synonyms)
    if "digits" in fields:
        chosen["digits"] = fields["digits"].whole_number(1, 15)
    return replace(style, **chosen)


def _read_notation(fields: Fields, notation: Notation) -> Notation:
    """The named notation, or else the one given, with single letters and signs changed."""
    if "notation" in fields:
        notation = NOTATIONS[fields["notation"].choice("notation", NOTATIONS, _NOTATION_SYNONYMS)]
    changes: dict[str, Any] = {
        key: fields[key].choice(key, known) for key, known in NOTATION_CHOICES.items() if key in fields
    }
    for key in LETTERS:
        if key in fields:
            changes[key] = spelt_out(fields[key].text)
            if not re.fullmatch(rf"([A-Za-z]|{'|'.join(GREEK)})(_[A-Za-z0-9]{{1,3}})?", changes[key]):
                raise fields[key].error(
                    f"'{fields[key].text}' is no letter.", "Give a Latin or Greek letter, such as V or phi."
                )
    return replace(notation, **changes)


def _quantity_measured(unit: Node) -> str:
    if unit_name(unit.text) in LENGTHS:
        return "length"
    return "force"


def read_units(node: Node | None) -> Units:
    """From `{force: kN, length: m}`, or from `kN, m` in either order."""
    if node is None:
        return Units()
    if node.is_mapping:
        fields = node.fields("force", "length")
    else:
        words = node.words()
        fields = Fields(node, {_quantity_measured(word): word for word in words})
        if len(fields) < len(words):
            raise node.error("Units are one of force and one of length.", "Write `units: {force: kN, length: m}`.")
    names = {}
    for key, known in (("force", FORCES), ("length", LENGTHS)):
        if key in fields:
            names[key] = unit_name(fields[key].text) or fields[key].text.swapcase()
            if names[key] not in known:
                raise fields[key].error(
                    f"'{fields[key].text}' is no unit of {key}.", suggestion(fields[key].text, known)
                )
    return Units(names.get("force", Units.force), names.get("length", Units.length))
