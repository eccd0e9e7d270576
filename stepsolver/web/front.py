"""The files of the page that `serve` and the site share."""

from __future__ import annotations

import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.model.style import NOTATIONS
from stepsolver.problems.keys import common_keys
from stepsolver.reading import bank
from stepsolver.reading.source import from_bytes
from stepsolver.render.math_font import font_path
from stepsolver.render.templates import Templates
from stepsolver.subjects import subjects
from stepsolver.web.outline import outline_of

POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'"
_STATIC = Path(__file__).with_name("static")
_NOT_IN_A_FORM = ("type", "version", "expect", "tolerance", "method")
_FIRST = """points: {A: 0, B: 6, C: 8}
supports: {A: pin, B: roller}
loads:
  - {distributed: 10, from: A, to: B}
  - {force: 15, at: C}
"""


class Example(NamedTuple):
    """One that is `set` opens for practice, with its answers hidden."""

    name: str
    group: str
    title: str
    text: str
    set: bool = False


def _outlined(text: str) -> dict[str, Any]:
    """So that the page can draw it before Python is there."""
    with suppress(ProblemError):
        return {"text": text, "outline": outline_of(from_bytes(text.encode(), "problem"))}
    return {"text": text}


def _catalogue(added: Iterable[Example]) -> dict[str, Any]:
    paths = {name: path for name, path in bank.entries().items() if path.parent.name != "sheets"}
    examples = [
        *added,
        *(
            Example(name, path.parent.name.capitalize(), bank.title_of(path), bank.starter_text(path))
            for name, path in paths.items()
        ),
    ]
    common = {key: schema for key, schema in common_keys().items() if key not in _NOT_IN_A_FORM}
    return {
        "first": _outlined(_FIRST),
        "examples": [example._asdict() | _outlined(example.text) for example in examples],
        "forms": {kind: {**subject.keys, **common} for subject in subjects() for kind in subject.types},
        "drawn": [kind for subject in subjects() if subject.drawing for kind in subject.types],
        "limits": {"seconds": limits.REQUEST_SECONDS, "bytes": limits.REQUEST_BYTES},
    }


def front_files(templates: Templates, added: Iterable[Example] = (), pyodide: str = "") -> dict[str, bytes]:
    """By their paths. With the address of `pyodide`, the page solves in the browser."""
    page = templates.layout("html/app.html", notations=list(NOTATIONS), pyodide=pyodide, policy=POLICY)
    return {
        "index.html": page.encode(),
        "handout.css": templates.layout("html/style.css").encode(),
        "catalogue.json": json.dumps(_catalogue(added), separators=(",", ":")).encode(),
        "math.ttf": font_path().read_bytes(),
        **{f"static/{path.name}": path.read_bytes() for path in sorted(_STATIC.iterdir()) if path.is_file()},
    }
