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

from stepsolver.render.figures.canvas import Canvas
from stepsolver.render.figures.lettering import OUTLINES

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

    def glyphs(self) -> Iterator[tuple[str, float, complex]]:
        for canvas, shift in self.canvases:
            for text, origin in canvas.labels:
                yield from ((key, round(size, 2), shift + origin + place) for key, place, size in text.glyphs)

    def fingerprint(self) -> str:
        content = repr(
            [[(canvas.shapes, shift) for canvas, shift in self.canvases], list(self.glyphs()), self.width, self.height]
        )
        return hashlib.sha256(content.encode("utf-8", "replace")).hexdigest()[:12]

    def save(self, kind: str) -> bytes:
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
        for canvas, shift in self.image.canvases:
            transform = Affine2D().translate(shift.real, shift.imag).scale(scale)
            for (pen, fill), group in groupby(canvas.shapes, key=lambda shape: shape[1:]):
                runs = [points for points, _, _ in group]
                context.set_linewidth(pen.weight if pen else 0)
                context.set_foreground(pen.colour if pen else "black")
                context.set_dashes(0, [3.0, 2.5] if pen and pen.dashed else None)
                for together in [[run] for run in runs] if fill else [runs]:
                    codes = [code for run in together for code in (Path.MOVETO, *[Path.LINETO] * (len(run) - 1))]
                    path = Path([(round(p.real, 2), round(p.imag, 2)) for run in together for p in run], codes)
                    renderer.draw_path(context, path, transform, to_rgba(fill) if fill else None)
        places: dict[tuple[str, float], list[tuple[float, float]]] = {}
        for key, size, place in self.image.glyphs():
            places.setdefault((key, size), []).append((round(place.real, 2), round(place.imag, 2)))
        context.set_linewidth(0)
        context.set_dashes(0, None)
        for (key, size), points in places.items():
            renderer.draw_markers(
                context,
                OUTLINES[key],
                Affine2D().scale(size * scale),
                Path(points),
                Affine2D().scale(scale),
                (0, 0, 0, 1),
            )
        context.restore()
