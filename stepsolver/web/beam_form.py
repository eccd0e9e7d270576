"""The beam form as a problem file, and back."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from stepsolver.errors import ProblemError
from stepsolver.reading.document import Node

_LOAD_FIELDS = {"force": ("at", "direction"), "moment": ("at", "direction"), "distributed": ("from", "to", "direction")}
_DIRECTIONS = {"force": ("down", "up", "left", "right"), "moment": ("cw", "ccw"), "distributed": ("down", "up")}
_SUPPORTS = ("pin", "roller", "fixed", "guided")


class EmptyFieldError(ProblemError):
    def __init__(self, field: str) -> None:
        super().__init__("This field is empty.", "Give a number or a symbol, or remove the row.")
        self.field = field


def _scalar(value: object) -> str:
    text = " ".join(str(value).split())
    if re.fullmatch(r"[\w.][\w .*/^+()-]*|-[\w.][\w .*/^+()-]*", text):
        return text
    return json.dumps(text, ensure_ascii=False)


def _rows(form: Mapping[str, Any], key: str) -> Iterator[tuple[str, Mapping[str, Any]]]:
    rows = form.get(key) or []
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise ProblemError("The form is damaged.", "Reload the page.")
    return ((f"{key}-{number}", row) for number, row in enumerate(rows))


def _is_filled(row: Mapping[str, Any], key: str) -> bool:
    return bool(str(row.get(key) or "").strip())


def _needed(row: Mapping[str, Any], key: str, field: str) -> str:
    if not _is_filled(row, key):
        raise EmptyFieldError(field)
    return _scalar(row[key])


def to_text(form: Mapping[str, Any]) -> tuple[str, list[str]]:
    """The file, and for each of its lines the field that it comes from."""
    lines = list(_lines(form))
    return "".join(f"{line}\n" for line, _ in lines), [field for _, field in lines]


def _lines(form: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    yield f"length: {_needed(form, 'length', 'length')}", "length"
    yield "supports:", "supports"
    for name, row in _rows(form, "supports"):
        field = f"{name}-at"
        yield f"  {_needed(row, 'at', field)}: {_scalar(row.get('type'))}", field
    if form.get("hinges"):
        yield "hinges:", "hinges"
    for name, row in _rows(form, "hinges"):
        field = f"{name}-at"
        yield f"  - {_needed(row, 'at', field)}", field
    if form.get("loads"):
        yield "loads:", "loads"
    for name, row in _rows(form, "loads"):
        yield from _load_lines(name, row)
    if _is_filled(form, "EI"):
        yield f"EI: {_scalar(form['EI'])}", "EI"
        yield "find: [uy.min]", "EI"


def _load_lines(name: str, row: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    kind = "force"
    if row.get("kind") in tuple(_LOAD_FIELDS):
        kind = row["kind"]
    size = _needed(row, "size", f"{name}-size")
    if kind == "distributed" and _is_filled(row, "end"):
        yield "  - distributed:", f"{name}-size"
        yield f"      - {size}", f"{name}-size"
        yield f"      - {_scalar(row['end'])}", f"{name}-end"
    else:
        yield f"  - {kind}: {size}", f"{name}-size"
    for key in _LOAD_FIELDS[kind]:
        field = f"{name}-{key}"
        yield f"    {key}: {_needed(row, key, field)}", field


def from_document(root: Node) -> dict[str, Any] | None:
    """None if the file holds anything that the form would lose."""
    try:
        data = root.plain()
        form = {
            "length": data["length"],
            "supports": [{"at": at, "type": kind} for at, kind in data["supports"].items()],
            "hinges": [{"at": at} for at in data.get("hinges", [])],
            "loads": [_load_row(load) for load in data.get("loads", [])],
            "EI": data.get("EI", ""),
        }
    except (KeyError, TypeError, AttributeError, ValueError, ProblemError):
        return None
    if not _holds_everything(form, data):
        return None
    return form


def _holds_everything(form: dict[str, Any], data: dict[str, Any]) -> bool:
    rows = [*form["supports"], *form["hinges"], *form["loads"]]
    values = [form["length"], form["EI"], *(value for row in rows for value in row.values())]
    find = ["uy.min"] if form["EI"] else []
    return (
        all(isinstance(value, str) for value in values)
        and data.keys() <= {*form, "find"}
        and data.get("find", []) == find
        and all(isinstance(data.get(key, []), list) for key in ("hinges", "loads"))
        and all(row["type"] in _SUPPORTS for row in form["supports"])
    )


def _load_row(load: dict[str, Any]) -> dict[str, Any]:
    (kind,) = load.keys() & _LOAD_FIELDS.keys()
    size, end = load[kind], ""
    if kind == "distributed" and isinstance(size, list):
        size, end = size
    given = {"direction": "down", **load}
    if given.keys() != {kind, *_LOAD_FIELDS[kind]} or given["direction"] not in _DIRECTIONS[kind]:
        raise ValueError
    return {"kind": kind, "size": size, "end": end} | {key: given[key] for key in _LOAD_FIELDS[kind]}
