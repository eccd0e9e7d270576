"""The page as static files, which solve in the browser."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, ClassVar

import yaml

from stepsolver.errors import ProblemError
from stepsolver.problems.reading import Options, read
from stepsolver.render.templates import Templates
from stepsolver.teaching.sheets.model import Sheet, Task
from stepsolver.web.front import Example, front_files
from stepsolver.web.library import library

PYODIDE_VERSION = "0.28.3"
_PUBLIC_PYODIDE = f"https://cdn.jsdelivr.net/pyodide/v{PYODIDE_VERSION}/full/"
_RUNTIME = ("pyodide.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
_LOADERS = ("pyodide.asm.js", "pyodide.asm.mjs")  # its name depends on the version


def _runtime(folder: Path) -> dict[str, bytes]:
    loader = next((name for name in _LOADERS if (folder / name).is_file()), _LOADERS[0])
    if missing := [name for name in (*_RUNTIME, loader) if not (folder / name).is_file()]:
        mend = f"Unpack `npm pack pyodide@{PYODIDE_VERSION}`, and name its folder `package`."
        raise ProblemError(f"This is no folder of Pyodide: it lacks {missing[0]}.", mend, str(folder))
    # Many hosts do not know .mjs, and a browser runs no module of an unknown type.
    return {
        f"pyodide/{name.replace('pyodide.mjs', 'pyodide.js')}": (folder / name).read_bytes()
        for name in (*_RUNTIME, loader)
    }


def _text_of(task: Task) -> str:
    """Its file with what its parts ask, and without the answers that it expects."""
    assert task.file is not None
    data = {key: value for key, value in task.file.root.plain().items() if key.lower() not in ("expect", "tolerance")}
    asked = [node.text for part in task.parts for node in part.find]
    words = " ".join(
        filter(None, (f"{part.label} {part.text}".strip() for part in task.parts if part.text and not part.answer))
    )
    changes = {"title": task.title, "find": asked, "method": list(task.methods)}
    changes["statement"] = f"{task.text} {words}".replace("$", "").strip()
    data |= {key: value for key, value in changes.items() if value}
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100)


class _Dumper(yaml.SafeDumper):
    """Every value is read as text, so a number needs no quotes."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]


def _examples(sheet: Sheet, number: int) -> Iterator[Example]:
    for place, task in enumerate(sheet.tasks, 1):
        if task.file:
            title = task.title or read(task.file, Options()).problem.title or f"Problem {place}"
            yield Example(
                f"sheet-{number}-{place}", sheet.title or sheet.file.name, f"{place}. {title}", _text_of(task), set=True
            )


def site_files(templates: Path | None, sheets: Sequence[Sheet], pyodide: Path | None) -> dict[str, bytes]:
    """By their paths."""
    runtime = _runtime(pyodide) if pyodide else {}
    examples = [example for number, sheet in enumerate(sheets, 1) for example in _examples(sheet, number)]
    loader = "pyodide/pyodide.js" if pyodide else f"{_PUBLIC_PYODIDE}pyodide.mjs"
    return {**front_files(Templates(templates), examples, loader), "library.zip": library(templates), **runtime}
