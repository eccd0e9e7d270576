"""A small TrueType font made of just the glyphs that a figure uses, so that its labels are real text."""

from __future__ import annotations

import io
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen

from stepsolver.render.figures.glyphs import Outline

EM = 1000
_FIXED_DATE = 3_600_000_000  # in seconds from 1904


@lru_cache(maxsize=1024)
def _glyph(outline: Outline) -> Any:
    target = TTGlyphPen(None)
    pen = Cu2QuPen(target, max_err=1)
    strokes = {"M": pen.moveTo, "L": pen.lineTo, "Q": pen.qCurveTo, "C": pen.curveTo, "Z": pen.closePath}
    for kind, points in outline.strokes:
        strokes[kind](*((point.real * EM, point.imag * EM) for point in points))
    return target.glyph()


def true_type(outlines: Sequence[Outline]) -> bytes:
    """The glyphs are numbered from 1, in the order given."""
    names = [f"g{number}" for number in range(len(outlines))]
    glyphs = {".notdef": TTGlyphPen(None).glyph(), **dict(zip(names, map(_glyph, outlines), strict=True))}
    advances = [0, *(round(outline.advance * EM) for outline in outlines)]
    builder = FontBuilder(EM)
    builder.updateHead(created=_FIXED_DATE, modified=_FIXED_DATE)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({ord(outline.character): name for outline, name in zip(outlines, names, strict=True)})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(
        {name: (advance, glyph.xMin) for (name, glyph), advance in zip(glyphs.items(), advances, strict=True)}
    )
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Labels", "styleName": "Regular"}, mac=False)
    builder.setupOS2(usWinAscent=800, usWinDescent=200, fsType=0, ulUnicodeRange1=1)
    builder.setupPost(keepGlyphNames=False)
    buffer = io.BytesIO()
    builder.save(buffer)
    return buffer.getvalue()
