"""The type of figures on the web page: STIX Two, as its formulas, set by ziamath. It is all plain Python."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

import ziamath
from ziamath.zmath import loadedfonts

from stepsolver.render.figures.glyphs import REMEMBERED, SIZE, Lettering, Outline, Stroke, box, set_out

FACE = "screen"
_FONT = loadedfonts["default"]
_EM = 100
ziamath.config.svg2 = False  # each glyph as a path in its place


def _strokes(path: str) -> Iterator[Stroke]:
    """Of an SVG path at the size `_EM`."""
    for kind, numbers in re.findall(r"([MLQCZ])([^MLQCZ]*)", path):
        places = [float(number) / _EM for number in numbers.split()]
        yield kind, tuple(complex(x, -y) for x, y in zip(places[::2], places[1::2], strict=True))


@lru_cache(maxsize=REMEMBERED)
def any_glyph(character: str) -> Outline:
    if not _FONT.glyphindex(character):
        width = 1.0 if unicodedata.east_asian_width(character) in "WF" else 0.6
        return Outline(FACE, character, box(-0.2j, complex(width, 0.8)), width, foreign=True)
    glyph = _FONT.glyph(character)
    path = glyph.svgpath(0, 0, _EM / glyph.DFLT_SIZE_PT)
    strokes = () if path is None else tuple(_strokes(path.attrib["d"]))
    return Outline(FACE, character, strokes, glyph.advance() / _FONT.info.layout.unitsperem)


def minus() -> Outline:
    return any_glyph("\N{MINUS SIGN}")


def math_glyph(character: str, italic: bool) -> Outline:
    if italic and character == "h":
        return any_glyph("\N{PLANCK CONSTANT}")  # the gap that Unicode leaves in its italics
    if italic:
        case = "CAPITAL" if character.isupper() else "SMALL"
        character = unicodedata.lookup(f"MATHEMATICAL ITALIC {case} {character.upper()}")
    return any_glyph(character)


def formula(tex: str) -> Lettering | None:
    """As one outline. None if ziamath cannot set it."""
    tex = re.sub(r"\\Big[lr]", "", tex).replace(r"\,", r"\hspace{0.17em}")
    try:
        drawn = ziamath.Latex(tex, size=_EM).svgxml()
    except Exception:  # its parser has no errors of its own kind
        return None
    strokes = [stroke for path in drawn.iter("path") for stroke in _strokes(path.attrib["d"])]
    for rule in drawn.iter("rect"):
        x, y, width, height = (float(rule.attrib[name]) / _EM for name in ("x", "y", "width", "height"))
        strokes += box(complex(x, -y - height), complex(x + width, -y))
    shape = set_out([(Outline(f"{FACE} {tex}", "_", tuple(strokes), 0), 0j, SIZE)], 0)
    return Lettering(shape.glyphs, shape.high.real + 0.5, shape.low, shape.high)
