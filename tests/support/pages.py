"""Problems as text, and what their pages hold."""

import io
from pathlib import Path

import pypdf
import yaml

import stepsolver
from stepsolver.reading import bank
from stepsolver.render.figures.compose import draw
from stepsolver.render.pdf import typeset

ROOT = Path(__file__).parents[2]
BANK = [name for name, path in bank.entries().items() if path.parent.name != "sheets"]


def solve(text, *methods, **options):
    return stepsolver.solve(yaml.safe_load(text), methods, **options)


def pages_of(pdf):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf).pages]


def flaws(solution):
    """Overfull boxes, and labels that touch a line or each other."""
    handout = solution._handout
    images = [image for block in handout.blocks if block.figure for image in draw(block.figure, block.wording)]
    collisions = sum(canvas.collisions() for image in images for canvas, _ in image.canvases)
    return typeset(*handout.latex("page"), handout.templates).overfull + ["label collision"] * collisions
