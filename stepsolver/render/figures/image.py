"""Canvases side by side or stacked, saved by matplotlib."""

from __future__ import annotations

import hashlib
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from stepsolver.render.figures.canvas import Canvas, Pen
from stepsolver.render.figures.lettering import Outline

_UNDATED: dict[str, dict[str, Any]] = {
    "pdf": dict.fromkeys(("CreationDate", "Creator", "Producer")),
    "svg": dict.fromkeys(("Date", "Creator", "Format", "Type")),
    "png": {"Software": None},
}


@dataclass(frozen=True)
class Image:
    """Each canvas comes with its shift from the lower left corner."""

    canvases: Sequence[tuple[Canvas, complex]]
    width: float
    height: float

    def glyphs(self) -> Iterator[tuple[Outline, float, complex]]:
        """Each glyph's outline, size and place in the image."""
        for canvas, shift in self.canvases:
            for text, origin in canvas.labels:
                for outline, place, size in text.glyphs:
                    yield outline, round(size, 2), shift + origin + place

    def fingerprint(self) -> str:
        """A short name that only equal images share."""
        shapes = [(canvas.shapes, shift) for canvas, shift in self.canvases]
        glyphs = [(outline.name, size, place) for outline, size, place in self.glyphs()]
        content = repr([shapes, glyphs, self.width, self.height])
        return hashlib.sha256(content.encode("utf-8", "replace")).hexdigest()[:12]

    def save(self, kind: str) -> bytes:
        """As pdf, svg or png, without a date."""
        figure = Figure(figsize=(self.width / 72, self.height / 72), frameon=kind == "png", facecolor="white")
        figure.add_artist(_Ink(self))
        buffer = io.BytesIO()
        with matplotlib.rc_context({"svg.hashsalt": "stepsolver", "savefig.bbox": None, "path.simplify": False}):
            figure.savefig(buffer, format=kind, dpi=144, metadata=_UNDATED[kind])
        return buffer.getvalue()


class _Ink(Artist):
    """One artist for the whole image. Glyphs go out as markers, so each outline is stored once."""

    def __init__(self, image: Image) -> None:
        super().__init__()
        self.image = image

    def draw(self, renderer: Any) -> None:
        scale = renderer.points_to_pixels(1.0)
        context = renderer.new_gc()
        context.set_capstyle("round")
        context.set_joinstyle("round")
        context.set_snap(False)
        self._draw_shapes(renderer, context, scale)
        self._draw_glyphs(renderer, context, scale)
        context.restore()

    def _draw_shapes(self, renderer: Any, context: Any, scale: float) -> None:
        for canvas, shift in self.image.canvases:
            transform = Affine2D().translate(shift.real, shift.imag).scale(scale)
            for (pen, fill), group in groupby(canvas.shapes, key=lambda shape: shape[1:]):
                lines = [points for points, _, _ in group]
                _take_pen(context, pen or Pen(0))
                if fill:
                    for line in lines:
                        renderer.draw_path(context, _path([line]), transform, to_rgba(fill))
                else:
                    renderer.draw_path(context, _path(lines), transform, None)

    def _draw_glyphs(self, renderer: Any, context: Any, scale: float) -> None:
        places: dict[tuple[Outline, float], list[tuple[float, float]]] = {}
        for outline, size, place in self.image.glyphs():
            places.setdefault((outline, size), []).append(_rounded(place))
        context.set_linewidth(0)
        context.set_dashes(0, None)
        for (outline, size), points in places.items():
            to_size, to_paper = Affine2D().scale(size * scale), Affine2D().scale(scale)
            renderer.draw_markers(context, outline.path, to_size, Path(points), to_paper, (0, 0, 0, 1))


def _take_pen(context: Any, pen: Pen) -> None:
    context.set_linewidth(pen.weight)
    context.set_foreground(pen.colour)
    dashes = [3.0, 2.5] if pen.dashed else None
    context.set_dashes(0, dashes)


def _rounded(point: complex) -> tuple[float, float]:
    return round(point.real, 2), round(point.imag, 2)


def _path(lines: Sequence[Sequence[complex]]) -> Path:
    codes = [code for line in lines for code in (Path.MOVETO, *[Path.LINETO] * (len(line) - 1))]
    return Path([_rounded(point) for line in lines for point in line], codes)
