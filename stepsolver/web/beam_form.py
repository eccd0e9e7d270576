"""The beam form that links of version 1 hold, as a problem file."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any

from stepsolver.errors import ProblemError

_LOAD_FIELDS = {"force": ("at", "direction"), "moment": ("at", "direction"), "distributed": ("from", "to", "direction")}


def _scalar(value: object) -> str:
    text = " ".join(str(value or "").split())
    if re.fullmatch(r"[\w.][\w .*/^+()-]*|-[\w.][\w .*/^+()-]*", text):
        return text
    return json.dumps(text, ensure_ascii=False)


def _rows(form: Mapping[str, Any], key: str) -> list[Mapping[str, Any]]:
    rows = form.get(key) or []
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise ProblemError("The link is damaged.", "Ask for it again.")
    return rows


def _load(row: Mapping[str, Any]) -> str:
    kind = row["kind"] if row.get("kind") in tuple(_LOAD_FIELDS) else "force"
    size = _scalar(row.get("size"))
    if kind == "distributed" and str(row.get("end") or "").strip():
        size = f"[{size}, {_scalar(row['end'])}]"
    return ", ".join([f"{kind}: {size}", *(f"{key}: {_scalar(row.get(key))}" for key in _LOAD_FIELDS[kind])])


def to_text(form: Mapping[str, Any]) -> str:
    lines = [f"length: {_scalar(form.get('length'))}", "supports:"]
    lines += (f"  {_scalar(row.get('at'))}: {_scalar(row.get('type'))}" for row in _rows(form, "supports"))
    if hinges := _rows(form, "hinges"):
        lines += ["hinges:", *(f"  - {_scalar(row.get('at'))}" for row in hinges)]
    if loads := _rows(form, "loads"):
        lines += ["loads:", *(f"  - {{{_load(row)}}}" for row in loads)]
    if str(form.get("EI") or "").strip():
        lines += [f"EI: {_scalar(form['EI'])}", "find: [uy.min]"]
    return "".join(f"{line}\n" for line in lines)
