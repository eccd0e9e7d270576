"""Sentences and labels, from templates/sentences and from a course's own templates."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
import sympy as sp
import yaml
from jinja2.sandbox import SandboxedEnvironment

from stepsolver.algebra.exact import Exact
from stepsolver.errors import ProblemError
from stepsolver.model.geometry import Interval, Point
from stepsolver.model.problem import Problem
from stepsolver.model.units import Dimension, Units
from stepsolver.render.plain import to_text
from stepsolver.render.printer import Printer
from stepsolver.render.symbols import point_tex, symbol_tex, unit_tex
from stepsolver.render.tex import flat
from stepsolver.resources import shipped
from stepsolver.steps.formula import Formula
from stepsolver.steps.phrases import Phrase, Quantity


class Run(NamedTuple):
    """A stretch of a line: "text" that each format escapes, "math" in LaTeX, or a wide "gap"."""

    kind: str
    content: str = ""


Runs = list[Run]
_SLOT = re.compile("\x02(\\d+)\x03")
_ANGLES = {
    "variable_start_string": "<<",
    "variable_end_string": ">>",
    "block_start_string": "<%",
    "block_end_string": "%>",
}
_ANGLES |= {"comment_start_string": "<#", "comment_end_string": "#>"}


def plain_text(runs: Iterable[Run]) -> str:
    return "".join(
        to_text(run.content) if run.kind == "math" else "   " if run.kind == "gap" else run.content for run in runs
    ).replace("\xa0", " ")


class _Slots(list[Any]):
    """Values stay out of the template's text, so that nothing a user wrote is read as markup."""

    def hold(self, value: Any) -> str:
        self.append(value)
        return f"\x02{len(self) - 1}\x03"


@jinja2.pass_context
def _finalize(context: Any, value: Any) -> str:
    return str(context["_slots"].hold(value))


class _Listed(NamedTuple):
    items: list[Any]
    joint: str
    last: str


class _Flat(NamedTuple):
    value: Any


class _Coordinates(NamedTuple):
    values: list[Any]


def _listed(items: Iterable[Any], last: str = " and ", joint: str = ", ") -> _Listed:
    return _Listed(list(items), joint, last)


class Templates:
    """The shipped templates, under those in `folder` if one is given."""

    def __init__(self, folder: Path | None = None) -> None:
        if folder is not None and not folder.is_dir():
            raise ProblemError(
                "There is no such folder of templates.", "Check the path after --templates.", str(folder)
            )
        self.folders = [*([folder] if folder else []), shipped("templates")]
        self._sentences = SandboxedEnvironment(finalize=_finalize, undefined=jinja2.StrictUndefined, **_ANGLES)
        self._sentences.filters |= {"listed": _listed, "flat": _Flat, "coordinates": _Coordinates}
        self._compiled: dict[str, jinja2.Template] = {}
        self._layouts: dict[bool, jinja2.Environment] = {}

    def source(self, key: str) -> tuple[str, Path]:
        for folder in self.folders:
            if (
                found := _sentences_in(folder, tuple(_stamp(folder)) if folder is not self.folders[-1] else ()).get(key)
            ) is not None:
                return found
        raise KeyError(f"no sentence for {key}")

    def sentence(self, key: str, facts: dict[str, Any]) -> str:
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


class Wording:
    """Words the phrases of one problem. In a sentence, mathematics stands between dollar signs."""

    def __init__(self, problem: Problem, templates: Templates, units: Units | None = None, data: bool = False) -> None:
        self.problem, self.templates, self.units = problem, templates, units or problem.units
        self.printer = Printer(problem, self.math, data)
        notation = problem.names.notation
        roles = {
            "Q": "shear",
            "M": "moment",
            "N": "normal",
            "w": "deflection",
            "theta": "slope",
            "q": "load",
            "S": "first_moment",
        }
        self._setting = {"numeric": not problem.symbolic, "valued": bool(problem.assumptions.values)}
        self._letters = {key: problem.names(getattr(notation, role)) for key, role in roles.items()}

    def within(self, units: Units | None = None, data: bool = False) -> Wording:
        unchanged = units in (None, self.units) and data == self.printer.data
        return self if unchanged else Wording(self.problem, self.templates, units or self.units, data)

    def _filled(self, phrase: Phrase) -> tuple[str, _Slots]:
        slots = _Slots()
        facts = {
            "n": self._letters,
            "notation": self.problem.names.notation,
            **self._setting,
            **phrase.facts,
            "_slots": slots,
        }
        return self.templates.sentence(phrase.key, facts), slots

    def math(self, value: Any) -> str:
        if isinstance(value, Phrase):
            text, slots = self._filled(value)
            return _SLOT.sub(lambda slot: self.math(slots[int(slot[1])]), text.strip("$"))
        if isinstance(value, Formula):
            return self.printer.formula(value)
        if isinstance(value, Exact):
            return self.printer.value(value)
        if isinstance(value, Quantity):
            return self.quantity(value)
        if isinstance(value, sp.Symbol):
            return symbol_tex(value.name)
        if isinstance(value, Interval):
            return self._interval(value)
        if isinstance(value, _Listed):
            return value.joint.join(map(self.math, value.items))
        if isinstance(value, _Coordinates):
            return (r";\, " if self.problem.style.decimal == "comma" else r",\, ").join(
                flat(self.math(each)) for each in value.values
            )
        if isinstance(value, _Flat):
            return flat(self.math(value.value))
        if isinstance(value, Dimension):
            return unit_tex(self.units.name(value)).removeprefix(r"\,")
        return point_tex(value.name if isinstance(value, Point) else str(value))

    @staticmethod
    def _interval(interval: Interval) -> str:
        joint = "" if all(re.fullmatch(r"[A-Za-z]\d*'*", point.name) for point in interval.ends) else r"\text{-}"
        return joint.join(point_tex(point.name) for point in interval.ends)

    def quantity(self, quantity: Quantity) -> str:
        value, dimension = quantity.value, quantity.dimension
        if dimension is None or value.symbols or (not value and dimension.kind != "temperature"):
            return self.printer.value(value)
        factor, unit = (quantity.units or self.units).printed(dimension)
        if dimension.kind == "stress" and unit == "MPa" and float(value * factor) >= 10_000:
            factor, unit = factor / 1000, "GPa"
        return self.printer.value(value * factor, decimal=True) + unit_tex(unit)

    def runs(self, value: Any) -> Runs:
        if value is None:
            return []
        if isinstance(value, str | int):
            return [Run("text", str(value))]
        if isinstance(value, tuple) and all(isinstance(run, Run) for run in value):
            return list(value)
        if isinstance(value, _Listed):
            joints = [*[value.joint] * (len(value.items) - 2), value.last, ""][-len(value.items) :]
            return [
                run
                for item, joint in zip(value.items, joints, strict=False)
                for run in (*self.runs(item), Run("text", joint))
            ]
        if not isinstance(value, Phrase):
            return [Run("math", self.math(value))]
        text, slots = self._filled(value)
        runs: Runs = []
        for place, stretch in enumerate(re.sub(r"\s+", " ", text).strip().split("$")):
            if place % 2:
                runs.append(Run("math", _SLOT.sub(lambda slot: self.math(slots[int(slot[1])]), stretch)))
            else:
                for number, piece in enumerate(_SLOT.split(stretch)):
                    runs += self.runs(slots[int(piece)]) if number % 2 else [Run("text", piece)]
        return _merged(runs)


def _merged(runs: Runs) -> Runs:
    merged: Runs = []
    for run in runs:
        if run.kind == "text" and merged and merged[-1].kind == "text":
            merged[-1] = Run("text", re.sub(" +", " ", merged[-1].content + run.content))
        elif run.content or run.kind == "gap":
            merged.append(run)
    return merged
