"""Ordinates that are too long to stand in a diagram get a name, and are written out under it."""

from __future__ import annotations

import re

from stepsolver.algebra.exact import Exact
from stepsolver.render.figures.glyphs import Lettering
from stepsolver.render.figures.lettering import lettered
from stepsolver.render.figures.view import View
from stepsolver.render.wording import Run
from stepsolver.steps.phrases import Phrase

_LONGEST = 70  # in digits; anything longer is left to the text
_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")


class Legend:
    """`widest` is the width, in points, of the longest ordinate that is written in its place."""

    def __init__(self, view: View, title: object, widest: float) -> None:
        self.view, self.widest = view, widest
        letter = re.search(r"(?<![A-Za-z\\])[A-Za-z](?![A-Za-z])", view.text(title).source)
        self.letter = letter[0] if letter else "y"
        self.names: dict[str, str] = {}

    def text(self, value: Exact) -> Lettering:
        """The value itself, or its name."""
        whole = self.view.ordinate(value, _LONGEST)
        if whole.size.real <= self.widest or not value.symbols:
            return whole
        number = len(self.names)
        index = _NUMERALS[number] if number < len(_NUMERALS) else number + 1
        name = self.names.setdefault(whole.source.strip("$"), rf"{self.letter}_{{\mathrm{{{index}}}}}")
        return lettered([Run("math", name)])

    def draw(self) -> None:
        """In rows under the diagram, about as wide as it is."""
        canvas = self.view.canvas
        canvas.place_labels()
        bounds = canvas.bounds()
        rows: list[list[Lettering]] = []
        for value, name in self.names.items():
            entry = lettered([Run("math", f"{name} = {value}")])
            if (
                not rows
                or sum(each.size.real + 14 for each in rows[-1]) + entry.size.real > (bounds.high - bounds.low).real
            ):
                rows.append([])
            rows[-1].append(entry)
        top = bounds.low.imag - 5
        for row in rows:
            x, height = bounds.low.real, max(entry.size.imag for entry in row)
            for entry in row:
                canvas.stamp(entry, complex(x + entry.size.real / 2, top - height / 2))
                x += entry.size.real + 14
            top -= height + 4

    def remark(self, words: Phrase) -> None:
        """In small letters, under all else."""
        canvas, text = self.view.canvas, self.view.text(words).scaled(0.85)
        bounds = canvas.bounds()
        canvas.stamp(text, complex((bounds.low + bounds.high).real / 2, bounds.low.imag - 7))
