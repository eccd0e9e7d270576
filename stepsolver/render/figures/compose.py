"""A figure's panels, drawn and arranged into images that fit the page."""

from __future__ import annotations

from collections.abc import Sequence

from stepsolver.render.figures import lettering
from stepsolver.render.figures.canvas import Canvas
from stepsolver.render.figures.image import Image
from stepsolver.render.figures.view import View
from stepsolver.render.wording import Wording
from stepsolver.steps.pictures import Figure

_PAGE_WIDTH, _TALLEST = 450.0, 420.0
_MARGIN, _BETWEEN = 2.0, 13.0


def draw(figure: Figure, wording: Wording) -> list[Image]:
    """The panels of a level beam under each other, then the others in rows."""
    stacked, loose = list[Canvas](), list[Canvas]()
    for panel in figure.panels:
        view = View(wording, alone=len(figure.panels) == 1)
        panel.painter(view, panel)
        view.canvas.place_labels()
        if panel.stacked:
            stacked.append(view.canvas)
        else:
            loose.append(view.canvas)
    rows: list[list[Canvas]] = []
    for canvas in loose:
        if not rows or sum(_size(each).real + _BETWEEN for each in (*rows[-1], canvas)) > _PAGE_WIDTH + _BETWEEN:
            rows.append([])
        rows[-1].append(canvas)
    return [*_stacks(stacked), *map(_row, rows)]


def _size(canvas: Canvas) -> complex:
    bounds = canvas.bounds()
    return bounds.high - bounds.low


def _stacks(canvases: Sequence[Canvas]) -> list[Image]:
    """On one x scale, also when they are too tall for one image."""
    bounds = [canvas.bounds() for canvas in canvases]
    left = min((box.low.real for box in bounds), default=0)
    right = max((box.high.real for box in bounds), default=0)
    heights = [(box.high - box.low).imag for box in bounds]
    groups: list[list[int]] = []
    for place, height in enumerate(heights):
        if not groups or sum(heights[above] for above in groups[-1]) + height > _TALLEST:
            groups.append([])
        groups[-1].append(place)
    images = []
    for group in groups:
        placed, y = [], _MARGIN
        for place in reversed(group):
            placed.append((canvases[place], complex(_MARGIN - left, y - bounds[place].low.imag)))
            y += heights[place] + _BETWEEN
        images.append(Image(placed, right - left + 2 * _MARGIN, y - _BETWEEN + _MARGIN))
    return images


def _row(canvases: Sequence[Canvas]) -> Image:
    height, placed, x = max(_size(canvas).imag for canvas in canvases), [], _MARGIN
    spare = _PAGE_WIDTH - sum(_size(canvas).real for canvas in canvases)
    between = max(_BETWEEN, min(36.0, spare / len(canvases)))
    for canvas in canvases:
        placed.append((canvas, complex(x, _MARGIN + (height - _size(canvas).imag) / 2) - canvas.bounds().low))
        x += _size(canvas).real + between
    return Image(placed, x - between + _MARGIN, height + 2 * _MARGIN)


def word_image(word: str) -> Image:
    """A word in a script that TeX's fonts lack, 1.3 em high with its baseline 0.3 em up."""
    text = lettering.plain(word, 10)
    return Image([(Canvas(labels=[(text, 0j)]), 3j)], max(text.advance, text.high.real, 1), 13)
