"""All that the reader takes from the product's internals, turned into plain data."""

import math
from dataclasses import dataclass
from typing import NamedTuple
from unittest import mock

from stepsolver.model.units import ANGLE
from stepsolver.render import plain
from stepsolver.render.figures.compose import draw
from stepsolver.render.figures.view import View
from stepsolver.render.latex import LatexWriter, to_latex
from stepsolver.render.page import blocks_of, title_of


class Stroke(NamedTuple):
    points: list
    weight: float
    dashed: bool
    fill: str | None


class Drawing(NamedTuple):
    strokes: list
    texts: list
    labels: list  # each a text and the point that it belongs to
    dimensions: list  # each a text and its two ends


@dataclass
class Printed:
    latex: str  # with the statement that recites the sketch; each figure is called by its number
    text: str
    figures: list
    symbols: dict  # sample values; angles in radians
    digits: int
    file: dict
    answers: dict  # with the sample values put in

    def drawings(self, number):
        block = self.figures[number]
        return [_drawing(canvas) for image in draw(block.figure, block.wording) for canvas, _ in image.canvases]


def text_form(tex):
    return plain.to_text(tex)


def formula_tex(solution, formula):
    return solution._handout.wording.math(formula).replace(plain.BREAK, "")


def _drawing(canvas):
    strokes = [Stroke(points, pen.weight, pen.dashed, fill) for points, pen, fill in canvas.shapes if pen]
    labels = [(text.source, anchor) for text, anchor in canvas.anchors]
    dimensions = [(text.source, start, end) for text, start, end in canvas.dimensions]
    return Drawing(strokes, [text.source for text, _ in canvas.labels], labels, dimensions)


def _as_typed(node):
    if node.is_text:
        return node.content
    if node.is_mapping:
        return {key.content: _as_typed(inner) for key, inner in node.content}
    return [_as_typed(inner) for inner in node.content]


def printed(solution):
    handout, problem, figures = solution._handout, solution._solved.derivation.problem, []

    def numbered(writer, block, *sizes):
        figures.append(block)
        return [(str(len(figures) - 1), "1", 1)]

    # Saving the figures would take longer than all the reading.
    with mock.patch.object(LatexWriter, "images", numbered):
        blocks = blocks_of(handout.derivation.page, handout.wording)
        latex, _ = to_latex(title_of(handout.wording), blocks, handout.templates, "page", problem.style.paper)
    sample = {symbol.name: float(complex(value).real) for symbol, value in View(handout.wording).sample.items()}
    angles = {symbol.name for symbol, kind in problem.dimensions.items() if kind == ANGLE} & set(sample)
    answers = {}
    for key, answer in solution.answers.items():
        if all(symbol.name in sample for symbol in answer.free_symbols):
            answers[key] = float(answer.xreplace({symbol: sample[symbol.name] for symbol in answer.free_symbols}))
    symbols = sample | {name: math.radians(sample[name]) for name in angles}
    file = _as_typed(solution._solved.file.root)
    return Printed(latex, str(solution), figures, symbols, problem.style.digits, file, answers)
