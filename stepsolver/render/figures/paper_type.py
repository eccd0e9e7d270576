"""The type of figures on paper: Computer Modern, as the text round them, set by matplotlib."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from pathlib import Path as FilePath
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.ft2font import LoadFlags
from matplotlib.path import Path

from stepsolver.render.figures.glyphs import REMEMBERED, SIZE, Lettering, Outline, box, cannot_set, set_out

_FONTS = FilePath(matplotlib.get_data_path(), "fonts", "ttf")
_STROKES = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C", Path.CLOSEPOLY: "Z"}


def _rule(length: float, thickness: float) -> Outline:
    """The bar of a fraction or root."""
    return Outline(f"rule {length:.3f} {thickness:.3f}", "_", box(0j, complex(length, thickness)), length)


@lru_cache(maxsize=REMEMBERED)
def _outline(font_file: str, index: Any, character: str) -> Outline:
    """The glyph with this index in the font, which reads as `character`. A space has no vertices."""
    font = font_manager.get_font(font_file)
    font.clear()
    font.set_size(100, 72)
    advance = font.load_glyph(index, LoadFlags.NO_HINTING).linearHoriAdvance / 65536 / 100
    vertices, codes = font.get_path()
    segments = Path(vertices / 100, codes).iter_segments(simplify=False) if len(vertices) else ()
    strokes = tuple(
        (_STROKES[code], tuple(complex(*point) for point in points.reshape(-1, 2)) * (_STROKES[code] != "Z"))
        for points, code in segments
    )
    return Outline(FilePath(font_file).stem, character, strokes, advance)


@lru_cache(maxsize=REMEMBERED)
def _glyph(font_file: str, character: str) -> Outline | None:
    """None if the font lacks it."""
    index = font_manager.get_font(font_file).get_char_index(ord(character))
    if not index:
        return None
    return _outline(font_file, index, character)


@lru_cache(maxsize=1)
def minus() -> Outline:
    """Heavier than Computer Modern's, which fades on a screen."""
    found = _glyph(str(_FONTS / "STIXGeneral.ttf"), "\N{MINUS SIGN}")
    assert found is not None
    return found


@lru_cache(maxsize=REMEMBERED)
def any_glyph(character: str) -> Outline:
    """From Computer Modern if it has the character, then from matplotlib's other fonts, then from the machine's."""
    # Scripts that run right to left, or whose letters join, cannot be set glyph by glyph.
    if unicodedata.bidirectional(character) in ("R", "AL") or "\u0900" <= character <= "\u0dff":
        raise cannot_set(character, "Write it in Latin letters.")
    for font_file in _fonts_for(character):
        try:
            if found := _glyph(font_file, character):
                return found
        except (RuntimeError, OSError):
            continue
    raise cannot_set(
        character,
        "Write it in Latin letters, or install a font that has it (Noto CJK for Chinese) "
        "and delete matplotlib's font cache.",
    )


def _fonts_for(character: str) -> list[str]:
    names = ["STIXGeneral", "DejaVuSerif", "DejaVuSans"]
    if re.fullmatch(r"[A-Za-z0-9 .,:;()\[\]=+/%&!?'*-]", character):
        names.insert(0, "cmr10")
    installed = sorted(font.fname for font in font_manager.fontManager.ttflist)
    others = [file for file in installed if "LastResort" not in file and "/cm" not in file]
    return [str(_FONTS / f"{name}.ttf") for name in names] + others


def formula(tex: str) -> Lettering | None:
    """None if matplotlib cannot set it."""
    from matplotlib.mathtext import MathTextParser

    tex = (
        re.sub(r"\\Big[lr]", "", tex)
        .replace(r"\frac", r"\dfrac")
        .replace(r"\tfrac", r"\frac")
        .replace(r"\le ", r"\leq ")
    )
    style = font_manager.FontProperties(math_fontfamily="cm", size=100)
    try:
        parsed: Any = MathTextParser("path").parse(f"${tex}$", 72, style)
    except ValueError:
        return None
    unit = SIZE / 100
    glyphs = [
        (_math_outline(font, *codes), complex(x, y) * unit, size * unit) for font, size, *codes, x, y in parsed.glyphs
    ]
    for left, bottom, length, thickness in parsed.rects:
        glyphs.append((_rule(length / 100, 0.055), complex(left, bottom + thickness / 2 - 2.7) * unit, SIZE))
    shape = set_out(glyphs, 0)
    return Lettering(shape.glyphs, shape.high.real + 0.5, shape.low, shape.high)


def _math_outline(font: Any, code: int, index: int | None = None) -> Outline:
    """TeX's fonts have their own encodings, so the glyph's name tells which character it is."""
    from fontTools.agl import toUnicode

    index = index or font.get_char_index(code)
    name = font.get_glyph_name(index)
    if name == "minus":
        return minus()
    private = chr(0xE000 + index % 0x1900)
    return _outline(font.fname, index, toUnicode(name)[:1] or private)


def math_glyph(character: str, italic: bool) -> Outline:
    """Of a Latin letter, a digit or a plain sign."""
    outline = _glyph(str(_FONTS / ("cmmi10.ttf" if italic else "cmr10.ttf")), character)
    assert outline is not None
    return outline
