"""A figure's panels, drawn and arranged into images that fit the page."""

from __future__ import annotations

from collections.abc import Sequence

from stepsolver.render.figures import lettering
from stepsolver.render.figures.canvas import Canvas
from stepsolver.render.figures.image import Image
from stepsolver.render.figures.view import View
from stepsolver.render.wording import Wording
from stepsolver.steps.pictures import Figure, Panel

_PAGE_WIDTH, _BESIDE_WIDTH, _TALLEST = 470.0, 185.0, 420.0
_MARGIN, _BETWEEN, _UNDER = 2.0, 13.0, 8.0
_NARROWEST_BEAM = 250.0
_FRINGE = 48.0  # the width that loads, ordinates and labels usually add to a body


def draw(figure: Figure, wording: Wording, widest: float = _PAGE_WIDTH) -> list[Image]:
    """The panels of a level beam under each other, then the others in rows."""
    if flanked := _flanked(figure, wording):
        return [flanked]
    width = _BESIDE_WIDTH if figure.beside else min(widest, _PAGE_WIDTH)
    stacked = _fitted([panel for panel in figure.panels if panel.stacked], figure, wording, width, columns=1)
    panels = [panel for panel in figure.panels if not panel.stacked]
    loose: list[View] = []
    for columns in range(min(len(panels), _most_columns(figure, len(panels))), 0, -1):
        loose = _fitted(panels, figure, wording, width, columns)
        if not any(view.cramped for view in loose):
            break
    rows: list[list[Canvas]] = []
    for view in loose:
        if not rows or _width([*rows[-1], view.canvas]) > width:
            rows.append([])
        rows[-1].append(view.canvas)
    return [*_stacks(stacked), *(_row(row, width) for row in rows)]


def _flanked(figure: Figure, wording: Wording) -> Image | None:
    """A beam with its section at its side, if both fit."""
    if len(figure.panels) != 2 or not (figure.panels[0].stacked and figure.panels[1].flanks):
        return None
    beam, section = figure.panels
    (small,) = _fitted([section], figure, wording, _PAGE_WIDTH, columns=1)
    room = _PAGE_WIDTH - _size(small.canvas).real - _BETWEEN
    if room < _NARROWEST_BEAM:
        return None
    (large,) = _fitted([beam], figure, wording, room, columns=1)
    return _row([large.canvas, small.canvas], _PAGE_WIDTH)


def _most_columns(figure: Figure, count: int) -> int:
    if figure.beside:
        return 1
    return 2 if count == 4 else 3


def _fitted(panels: Sequence[Panel], figure: Figure, wording: Wording, width: float, columns: int) -> list[View]:
    """Drawn, and drawn again smaller while `columns` of them are too wide for a row."""
    room = (width + _BETWEEN) / columns - _BETWEEN - _FRINGE
    views: list[View] = []
    for _ in range(4):
        views = [_painted(panel, View(wording, len(figure.panels) == 1, figure, room)) for panel in panels]
        rows = [views[first : first + columns] for first in range(0, len(views), columns)]
        excess = max((_width([view.canvas for view in row]) - width for row in rows), default=0)
        used = max((view.used for view in views), default=0)
        if excess <= 0 or not used or (columns > 1 and any(view.cramped for view in views)):
            break
        room = max(40, used - excess / columns - 2)
    return views


def _painted(panel: Panel, view: View) -> View:
    panel.painter(view, panel)
    view.canvas.place_labels()
    return view


def _size(canvas: Canvas) -> complex:
    bounds = canvas.bounds()
    return bounds.high - bounds.low


def _width(row: Sequence[Canvas]) -> float:
    return sum(_size(canvas).real + _BETWEEN for canvas in row) - _BETWEEN


def _stacks(views: Sequence[View]) -> list[Image]:
    """On one x scale, also when they are too tall for one image."""
    canvases = [view.canvas for view in views]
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
        _draw_guides([views[place] for place in group])
        placed, y = [], _MARGIN
        for place in reversed(group):
            placed.append((canvases[place], complex(_MARGIN - left, y - bounds[place].low.imag)))
            y += heights[place] + _UNDER
        images.append(Image(placed, right - left + 2 * _MARGIN, y - _UNDER + _MARGIN))
    return images


def _draw_guides(views: Sequence[View]) -> None:
    """Each plumb line runs from the axis of the first panel that names it to that of the last."""
    bounds = [view.canvas.bounds() for view in views]
    passes: dict[float, dict[int, float]] = {}
    for number, view in enumerate(views):
        for point in view.plumb_lines:
            passes.setdefault(round(point.real, 2), {})[number] = point.imag
    if not any(view.guided for view in views):
        return
    for x, levels in passes.items():
        first, last = min(levels), max(levels)
        for number in range(first, last + 1):
            top = levels[first] if number == first else bounds[number].high.imag + _UNDER
            bottom = levels[last] if number == last else bounds[number].low.imag
            views[number].canvas.guide(complex(x, top), complex(x, bottom))


def _row(canvases: Sequence[Canvas], width: float) -> Image:
    """Drawings of one body stand on one level; any others are centred."""
    boxes = [canvas.bounds() for canvas in canvases]
    height = max((box.high - box.low).imag for box in boxes)
    lowest, highest = min(box.low.imag for box in boxes), max(box.high.imag for box in boxes)
    aligned = highest - lowest < height + 18
    if aligned:
        height = highest - lowest
        for canvas in (canvas for canvas in canvases if canvas.headed):
            canvas.raise_heading(highest)
    spare = width - sum((box.high - box.low).real for box in boxes)
    between = max(_BETWEEN, min(36.0, spare / len(canvases)))
    placed, x = [], _MARGIN
    for canvas, box in zip(canvases, boxes, strict=True):
        size = box.high - box.low
        lift = box.low.imag - lowest if aligned else (height - size.imag) / 2
        placed.append((canvas, complex(x, _MARGIN + lift) - box.low))
        x += size.real + between
    return Image(placed, x - between + _MARGIN, height + 2 * _MARGIN)


def word_image(word: str) -> Image:
    """A word in a script that TeX's fonts lack, 1.3 em high with its baseline 0.3 em up."""
    text = lettering.plain(word, 10)
    return Image([(Canvas(labels=[(text, 0j)]), 3j)], max(text.advance, text.high.real, 1), 13)
