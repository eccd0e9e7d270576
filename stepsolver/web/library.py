"""stepsolver and the libraries that it needs in a browser, as one archive. All of them are plain Python."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path

import stepsolver
from stepsolver.resources import COURSE_TEMPLATES, shipped

_LIBRARIES = (
    "sympy",
    "mpmath",
    "jinja2",
    "markupsafe",
    "pyyaml",
    "latex2mathml",
    "ziamath",
    "ziafont",
    "pylatex",
    "ordered-set",
)
_LEFT_OUT = {"tests", "benchmarks", "__pycache__", "physics", "stats", "..", "static"}
_DATE = (2020, 1, 1, 0, 0, 0)  # so that the same files give the same archive


def _of_a_library(name: str) -> Iterator[tuple[str, Path]]:
    """With its licence."""
    for file in distribution(name).files or ():
        about = file.parts[0].endswith(".dist-info")
        wanted = (file.name == "METADATA" or "licen" in str(file).lower()) if about else file.suffix in (".py", ".txt")
        if wanted and _LEFT_OUT.isdisjoint(file.parts):
            yield file.as_posix(), Path(file.locate())


def _under(folder: Path, name: str, pattern: str = "*") -> Iterator[tuple[str, Path]]:
    for path in sorted(folder.rglob(pattern)):
        if path.is_file() and _LEFT_OUT.isdisjoint(path.relative_to(folder).parts):
            yield f"{name}/{path.relative_to(folder).as_posix()}", path


def library(templates: Path | None) -> bytes:
    """`templates` are a course's own. Only those of sentences and pages go in."""
    files = dict(_under(Path(stepsolver.__file__).parent, "stepsolver", "*.py"))
    files |= _under(Path(stepsolver.__file__).parent, "stepsolver", "*.csv")
    files |= _under(shipped("templates"), "stepsolver/templates")
    for part in ("sentences", "html", "latex") if templates else ():
        assert templates is not None
        files |= _under(templates / part, f"stepsolver/{COURSE_TEMPLATES}/{part}")
    for name in _LIBRARIES:
        files |= _of_a_library(name)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, path in files.items():
            archive.writestr(zipfile.ZipInfo(name, _DATE), path.read_bytes(), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
