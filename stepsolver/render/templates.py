"""The shipped templates and a course's own: sentences by key, and the layouts of pages."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
import yaml
from jinja2.sandbox import SandboxedEnvironment

from stepsolver.errors import ProblemError
from stepsolver.resources import shipped

SLOT = re.compile("\x02(\\d+)\x03")
_IMAGES = (".png", ".jpg", ".jpeg", ".pdf")
_ANGLES = {
    "variable_start_string": "<<",
    "variable_end_string": ">>",
    "block_start_string": "<%",
    "block_end_string": "%>",
    "comment_start_string": "<#",
    "comment_end_string": "#>",
}


class Slots(list[Any]):
    """Values stay out of the template's text, so that nothing a user wrote is read as markup."""

    def hold(self, value: Any) -> str:
        self.append(value)
        return f"\x02{len(self) - 1}\x03"


@jinja2.pass_context
def _finalize(context: Any, value: Any) -> str:
    return str(context["_slots"].hold(value))


class Listed(NamedTuple):
    """Items to be joined: `last` before the final one, `joint` between the others."""

    items: list[Any]
    joint: str
    last: str


class Flat(NamedTuple):
    """A value whose fractions are to be set with a slash."""

    value: Any


class Coordinates(NamedTuple):
    """The coordinates of a point."""

    values: list[Any]


def _listed(items: Iterable[Any], last: str = " and ", joint: str = ", ") -> Listed:
    return Listed(list(items), joint, last)


class Templates:
    """The shipped templates, under those in `folder` if one is given. Images may also lie `beside` a sheet."""

    def __init__(self, folder: Path | None = None, beside: Path | None = None) -> None:
        if folder is not None and not folder.is_dir():
            raise ProblemError(
                "There is no such folder of templates.", "Check the path after --templates.", str(folder)
            )
        self.folders = [shipped("templates")]
        if folder:
            self.folders.insert(0, folder)
        self._image_folders = [beside] if beside else []
        if folder:
            self._image_folders += [folder, folder / "latex"]
        self._sentences = SandboxedEnvironment(finalize=_finalize, undefined=jinja2.StrictUndefined, **_ANGLES)
        self._sentences.filters |= {"listed": _listed, "flat": Flat, "coordinates": Coordinates}
        self._compiled: dict[str, jinja2.Template] = {}
        self._layouts: dict[bool, jinja2.Environment] = {}

    def image(self, name: str) -> Path | None:
        """A course's own image. As in TeX, its name may lack the ending."""
        for folder, ending in product(self._image_folders, ("", *_IMAGES)):
            path = folder / (name.replace("\\", "/") + ending)
            if path.suffix.lower() in _IMAGES and os.path.isfile(path):
                return path
        return None

    def has_sentence(self, key: str) -> bool:
        return key in _sentences_in(self.folders[-1], ())

    def source(self, key: str) -> tuple[str, Path]:
        """The template of a sentence, and the file that holds it."""
        for folder in self.folders:
            stamp: tuple[float, ...] = ()
            if folder is not self.folders[-1]:  # a course's own files may change while a server runs
                stamp = tuple(_stamp(folder))
            sentences = _sentences_in(folder, stamp)
            if key in sentences:
                return sentences[key]
        raise KeyError(f"no sentence for {key}")

    def sentence(self, key: str, facts: dict[str, Any]) -> str:
        """The sentence with a slot for each value."""
        try:
            if key not in self._compiled:
                self._compiled[key] = self._sentences.from_string(self.source(key)[0])
            return self._compiled[key].render(facts)
        except jinja2.TemplateError as error:
            raise ProblemError(
                f"The sentence '{key}' fails: {error}.", "Compare it with the shipped one.", str(self.source(key)[1])
            ) from None

    def layout(self, name: str, **facts: Any) -> str:
        """LaTeX and text layouts use << >> and <% %>; HTML uses Jinja's usual braces, and escapes."""
        html = name.startswith("html/")
        if html not in self._layouts:
            options: dict[str, Any] = {"autoescape": True} if html else _ANGLES
            loader = jinja2.FileSystemLoader(self.folders)
            self._layouts[html] = SandboxedEnvironment(
                loader=loader, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True, **options
            )
        try:
            return self._layouts[html].get_template(name).render(facts)
        except jinja2.TemplateError as error:
            file = getattr(error, "filename", None) or name
            raise ProblemError(
                f"The template fails: {error}.",
                "Compare it with the shipped one.",
                file,
                getattr(error, "lineno", None),
            ) from None


@cache
def shipped_templates() -> Templates:
    return Templates()


def _stamp(folder: Path) -> Iterable[float]:
    return (path.stat().st_mtime for path in sorted(folder.glob("sentences/*.yaml")))


@lru_cache(maxsize=8)
def _sentences_in(folder: Path, stamp: tuple[float, ...]) -> dict[str, tuple[str, Path]]:
    found: dict[str, tuple[str, Path]] = {}
    for path in sorted(folder.glob("sentences/*.yaml")):
        try:
            groups = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {}
            found |= {
                f"{group}.{key}": (str.strip(text), path)
                for group, texts in groups.items()
                for key, text in texts.items()
            }
        except (yaml.YAMLError, AttributeError, TypeError) as error:
            mark = getattr(error, "problem_mark", None)
            mend = "Write groups of `key: sentence` lines, as in the shipped files."
            raise ProblemError("This is no file of sentences.", mend, str(path), mark and mark.line + 1) from None
    if stamp:
        known = _sentences_in(shipped("templates"), ())
        for key in found.keys() - known.keys():
            raise ProblemError(
                f"No sentence is called '{key}'.", "Copy the key from the shipped file.", str(found[key][1])
            )
    return found
