"""Figures for the page, with what it needs to line them up and to read ordinates from them."""

from __future__ import annotations

from typing import Any

from stepsolver.algebra.exact import fraction
from stepsolver.render import html
from stepsolver.render.figures import formats
from stepsolver.render.figures.canvas import Trace
from stepsolver.render.figures.compose import draw
from stepsolver.render.figures.image import Image
from stepsolver.render.plain import to_text
from stepsolver.render.wording import Wording, plain_text
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure

_STEPS = 8  # at which a curve in symbols can be read


def _trace(trace: Trace, shift: complex, image: Image, wording: Wording) -> dict[str, Any]:
    """Its places are shares of the image, from the top left."""

    def share(place: complex) -> list[float]:
        return [round((place + shift).real / image.width, 5), round(1 - (place + shift).imag / image.height, 5)]

    given, found = wording.problem.assumptions, {"name": trace.name.words}
    samples = [[*share(foot), *share(tip), value] for foot, tip, value in trace.samples]
    if wording.problem.symbolic and given.free:
        values = [trace.exactly(fraction(step, _STEPS)).subs(given.values) for step in range(_STEPS + 1)]
        return found | {"samples": samples, "exactly": [to_text(wording.printer.value(each)) for each in values]}
    return found | {"samples": samples, "unit": trace.unit}


def pictures_of(figure: Figure | None, wording: Wording, widest: float) -> list[dict[str, Any]]:
    """`widest` is in points."""
    if figure is None:
        return []
    caption = plain_text(wording.runs(figure.caption or Phrase("page.figure")))
    return [
        html.described(image, caption, html.data_address(formats.svg(image)))
        | {
            "traces": [
                _trace(trace, shift, image, wording) for canvas, shift in image.canvases for trace in canvas.traces
            ]
        }
        for image in draw(figure, wording, widest)
    ]
