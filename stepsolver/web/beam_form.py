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
    return (
        text
        if re.fullmatch(r"[\w.][\w .*/^+()-]*|-[\w.][\w .*/^+()-]*", text)
        else json.dumps(text, ensure_ascii=False)
    )


def _rows(form: Mapping[str, Any], key: str) -> Iterator[tuple[str, Mapping[str, Any]]]:
    rows = form.get(key) or []
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise ProblemError("The form is damaged.", "Reload the page.")
    return ((f"{key}-{number}", row) for number, row in enumerate(rows))


def to_text(form: Mapping[str, Any]) -> tuple[str, list[str]]:
    """The file, and for each of its lines the field that it comes from."""
    lines: list[tuple[str, str]] = []

    def needed(row: Mapping[str, Any], key: str, field: str) -> str:
        if not str(row.get(key) or "").strip():
            raise EmptyFieldError(field)
        return _scalar(row[key])

    lines.append((f"length: {needed(form, 'length', 'length')}", "length"))
    lines.append(("supports:", "supports"))
    lines += [
        (f"  {needed(row, 'at', f'{name}-at')}: {_scalar(row.get('type'))}", f"{name}-at")
        for name, row in _rows(form, "supports")
    ]
    lines += [("hinges:", "hinges")] if form.get("hinges") else []
    lines += [(f"  - {needed(row, 'at', f'{name}-at')}", f"{name}-at") for name, row in _rows(form, "hinges")]
    lines += [("loads:", "loads")] if form.get("loads") else []
    for name, row in _rows(form, "loads"):
        kind = row.get("kind") if row.get("kind") in tuple(_LOAD_FIELDS) else "force"
        size = needed(row, "size", f"{name}-size")
        if kind == "distributed" and str(row.get("end") or "").strip():
            lines += [
                ("  - distributed:", f"{name}-size"),
                (f"      - {size}", f"{name}-size"),
                (f"      - {_scalar(row['end'])}", f"{name}-end"),
            ]
        else:
            lines.append((f"  - {kind}: {size}", f"{name}-size"))
        lines += [
            (f"    {key}: {needed(row, key, f'{name}-{key}')}", f"{name}-{key}") for key in _LOAD_FIELDS[str(kind)]
        ]
    if str(form.get("EI") or "").strip():
        lines += [(f"EI: {_scalar(form['EI'])}", "EI"), ("find: [uy.min]", "EI")]
    return "".join(f"{line}\n" for line, _ in lines), [field for _, field in lines]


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
    rows = [*form["supports"], *form["hinges"], *form["loads"]]
    plain = all(
        isinstance(value, str) for value in (form["length"], form["EI"], *(v for row in rows for v in row.values()))
    )
    whole = data.keys() <= {*form, "find"} and data.get("find", []) == (["uy.min"] if form["EI"] else [])
    lists = all(isinstance(data.get(key, []), list) for key in ("hinges", "loads"))
    return form if plain and whole and lists and all(row["type"] in _SUPPORTS for row in form["supports"]) else None


def _load_row(load: dict[str, Any]) -> dict[str, Any]:
    (kind,) = load.keys() & _LOAD_FIELDS.keys()
    size, end = load[kind] if kind == "distributed" and isinstance(load[kind], list) else (load[kind], "")
    given = {"direction": "down", **load}
    if given.keys() != {kind, *_LOAD_FIELDS[kind]} or given["direction"] not in _DIRECTIONS[kind]:
        raise ValueError
    return {"kind": kind, "size": size, "end": end} | {key: given[key] for key in _LOAD_FIELDS[kind]}
