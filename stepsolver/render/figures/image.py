"""Canvases side by side or stacked, as one image."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from stepsolver.render.figures.canvas import GUIDE, HATCH, Canvas, Pen
from stepsolver.render.figures.glyphs import Outline


class PlacedGlyph(NamedTuple):
    outline: Outline
    size: float
    place: complex
    turn: complex  # the direction of its baseline


@dataclass(frozen=True)
class Image:
    """Each canvas comes with its shift from the lower left corner."""

    canvases: Sequence[tuple[Canvas, complex]]
    width: float
    height: float

    def strokes(self) -> Iterator[tuple[list[list[complex]], Pen | None, str | None]]:
        """The lines in the image, guide lines undermost. Unfilled lines of one pen come together."""
        for canvas, shift in self.canvases:
            shapes = [
                *((guide, GUIDE, None) for guide in canvas.guides),
                *((line, HATCH, None) for line in canvas.hatch_lines()),
                *canvas.shapes,
            ]
            for (pen, fill), group in groupby(shapes, key=lambda shape: (shape[1], shape[2])):
                lines = [[point + shift for point in points] for points, _, _ in group]
                if fill:
                    yield from (([line], pen, fill) for line in lines)
                else:
                    yield lines, pen, None

    def glyphs(self) -> Iterator[PlacedGlyph]:
        for canvas, shift in self.canvases:
            for text, origin in canvas.labels:
                for outline, place, size in text.glyphs:
                    yield PlacedGlyph(outline, round(size, 2), shift + origin + place * text.turn, text.turn)

    def labels(self) -> list[str]:
        """As plain text, for those who cannot see it."""
        return [text.words for canvas, _ in self.canvases for text, _ in canvas.labels if text.source]

    def fingerprint(self) -> str:
        """A short name that only equal images share."""
        shapes = [(canvas.shapes, canvas.guides, shift) for canvas, shift in self.canvases]
        content = repr([shapes, list(self.glyphs()), self.width, self.height])
        return hashlib.sha256(content.encode("utf-8", "replace")).hexdigest()[:12]
