"""Sentences and labels, filled with the values of one problem."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import replace
from typing import Any, NamedTuple

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval, Point
from stepsolver.model.problem import Problem
from stepsolver.model.units import Dimension, Units
from stepsolver.render.plain import to_text, width
from stepsolver.render.printer import Printer
from stepsolver.render.symbols import measure_tex, point_tex, symbol_tex, unit_tex
from stepsolver.render.templates import SLOT, Coordinates, Flat, Listed, Slots, Templates
from stepsolver.render.tex import flat
from stepsolver.steps.formula import Formula
from stepsolver.steps.phrases import Phrase, Quantity

__all__ = ["Run", "Runs", "Templates", "Wording", "plain_text"]


class Run(NamedTuple):
    """A stretch of a line: "text" that each format escapes, "math" in LaTeX, or a wide "gap"."""

    kind: str
    content: str = ""

    @property
    def plain(self) -> str:
        if self.kind == "math":
            return to_text(self.content)
        if self.kind == "gap":
            return "   "
        return self.content

    @property
    def width(self) -> float:
        """Roughly, in digits."""
        if self.kind == "math":
            return width(self.content)
        if self.kind == "gap":
            return 3.5
        return 0.98 * len(self.content)


Runs = list[Run]


def plain_text(runs: Iterable[Run]) -> str:
    """The line in Unicode, without markup."""
    return "".join(run.plain for run in runs).replace("\xa0", " ")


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
            "x": "section_axis",
            "C": "centroid",
        }
        self._setting = {"numeric": not problem.symbolic, "valued": bool(problem.assumptions.values)}
        self._letters: dict[str, Any] = {key: problem.names(getattr(notation, role)) for key, role in roles.items()}
        self._letters |= {key: problem.names("I", notation.about(key[1:])) for key in ("Ix", "Iy", "Ixy")}

    def within(self, units: Units | None = None, data: bool = False) -> Wording:
        """The same wording in other units, or for the data of a statement."""
        unchanged = units in (None, self.units) and data == self.printer.data
        if unchanged:
            return self
        other = copy(self)
        other.units, other.printer = units or self.units, replace(self.printer, caption=other.math, data=data)
        return other

    def with_digits(self, longer: Mapping[Exact, int]) -> Wording:
        """So many more digits than usual for these values, wherever they stand."""
        other = copy(self)
        other.printer = replace(self.printer, caption=other.math, longer=longer)
        return other

    def _filled(self, phrase: Phrase) -> tuple[str, Slots]:
        slots = Slots()
        facts = {
            "n": self._letters,
            "notation": self.problem.names.notation,
            **self._setting,
            **phrase.facts,
            "_slots": slots,
        }
        return self.templates.sentence(phrase.key, facts), slots

    def math(self, value: Any) -> str:
        """Any value of a phrase, in LaTeX."""
        if isinstance(value, Phrase):
            text, slots = self._filled(value)
            return self._math_with(slots, text.strip("$"))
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
        if isinstance(value, Listed):
            return value.joint.join(map(self.math, value.items))
        if isinstance(value, Coordinates):
            separator = r";\, " if self.problem.style.decimal == "comma" else r",\, "
            texts = (flat(self.math(coordinate)) for coordinate in value.values)
            return separator.join(
                f"{{{text}}}" if place and text.startswith("-") else text for place, text in enumerate(texts)
            )
        if isinstance(value, Flat):
            return flat(self.math(value.value))
        if isinstance(value, Dimension):
            return unit_tex(self.units.name(value)).removeprefix(r"\,")
        if isinstance(value, Point):
            return point_tex(value.name)
        return point_tex(str(value))

    def _math_with(self, slots: Slots, tex: str) -> str:
        return SLOT.sub(lambda slot: self.math(slots[int(slot[1])]), tex)

    @staticmethod
    def _interval(interval: Interval) -> str:
        joint = "" if all(re.fullmatch(r"[A-Za-z]\d*'*", point.name) for point in interval.ends) else r"\text{-}"
        return joint.join(point_tex(point.name) for point in interval.ends)

    def quantity(self, quantity: Quantity) -> str:
        """A number in its printed unit; a value in symbols, or zero, has none."""
        value, dimension = quantity.value, quantity.dimension
        if dimension is None or value.symbols or (not value and dimension.kind not in ("temperature", "angle")):
            return self.printer.value(value)
        factor, unit = (quantity.units or self.units).printed(dimension)
        if dimension.kind == "stress" and unit == "MPa" and float(value * factor) >= 10_000:
            factor, unit = factor / 1000, "GPa"
        return measure_tex(self.printer.value(value * factor, decimal=True), unit)

    def runs(self, value: Any) -> Runs:
        """Any value of a phrase, as stretches of text and mathematics."""
        if value is None:
            return []
        if isinstance(value, str | int):
            return [Run("text", str(value))]
        if isinstance(value, tuple) and all(isinstance(run, Run) for run in value):
            return list(value)
        if isinstance(value, Listed):
            return self._list_runs(value)
        if isinstance(value, Phrase):
            return self._sentence_runs(value)
        return [Run("math", self.math(value))]

    def _list_runs(self, listed: Listed) -> Runs:
        runs: Runs = []
        for number, item in enumerate(listed.items, start=1):
            still_to_come = len(listed.items) - number
            joint = {0: "", 1: listed.last}.get(still_to_come, listed.joint)
            runs += [*self.runs(item), Run("text", joint)]
        return runs

    def _sentence_runs(self, phrase: Phrase) -> Runs:
        text, slots = self._filled(phrase)
        runs: Runs = []
        for place, stretch in enumerate(re.sub(r"\s+", " ", text).strip().split("$")):
            if place % 2:  # between dollar signs
                runs.append(Run("math", self._math_with(slots, stretch)))
                continue
            for number, piece in enumerate(SLOT.split(stretch)):
                if number % 2:
                    runs += self.runs(slots[int(piece)])
                else:
                    runs.append(Run("text", piece))
        return _merged(runs)


def _merged(runs: Runs) -> Runs:
    merged: Runs = []
    for run in runs:
        if run.kind == "text" and merged and merged[-1].kind == "text":
            merged[-1] = Run("text", re.sub(" +", " ", merged[-1].content + run.content))
        elif run.content or run.kind == "gap":
            merged.append(run)
    return merged
