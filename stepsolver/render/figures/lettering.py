"""Labels as placed glyphs, so that their exact size is known before they are put anywhere."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path as FilePath
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.ft2font import LoadFlags
from matplotlib.path import Path

from stepsolver.errors import ProblemError
from stepsolver.render.plain import to_text
from stepsolver.render.tex import unbroken
from stepsolver.render.wording import Run

SIZE = 9.0
OUTLINES: dict[str, Path] = {}  # of each glyph met so far, one unit to the em
_FONTS = FilePath(matplotlib.get_data_path(), "fonts", "ttf")
_SIMPLE = re.compile(r"\\mathrm\{([A-Za-z/]+)\}|_\{([A-Za-z0-9]+)\}|\{,\}|\\,|[-+\[\]()]|[A-Za-z0-9.]")


@dataclass(frozen=True)
class Lettering:
    """`glyphs` are (outline, place, size); the box is that of the ink, from the start of the baseline."""

    glyphs: tuple[tuple[str, complex, float], ...]
    advance: float
    low: complex
    high: complex
    source: str = ""  # of a whole label, with its mathematics between dollar signs

    @property
    def size(self) -> complex:
        return self.high - self.low


def _lettering(glyphs: Iterable[tuple[str, complex, float]], advance: float) -> Lettering:
    glyphs = tuple(glyph for glyph in glyphs if len(OUTLINES[glyph[0]]))
    corners = [place + corner * size for key, place, size in glyphs for corner in _box(key)] or [0j]
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    return Lettering(glyphs, advance, complex(min(xs), min(ys)), complex(max(xs), max(ys)))


@cache
def _box(key: str) -> tuple[complex, complex]:
    path: Any = OUTLINES[key]
    points = path.vertices[path.codes != Path.CLOSEPOLY]
    return complex(*points.min(axis=0)), complex(*points.max(axis=0))


def _rule(length: float, thickness: float) -> str:
    key = f"rule {length:.3f} {thickness:.3f}"
    corners = [(0, 0), (length, 0), (length, thickness), (0, thickness), (0, 0)]
    OUTLINES.setdefault(key, Path(corners, closed=True))
    return key


@cache
def _glyph(font_file: str, character: str) -> tuple[str, float] | None:
    """Its key and its advance, or None if the font lacks it."""
    font = font_manager.get_font(font_file)
    if not font.get_char_index(ord(character)):
        return None
    font.clear()
    font.set_size(100, 72)
    loaded = font.load_char(ord(character), LoadFlags.NO_HINTING)
    vertices, codes = font.get_path()
    OUTLINES[key := f"{FilePath(font_file).stem} {character}"] = (
        Path(vertices / 100, codes) if len(vertices) else Path(vertices.reshape(0, 2))
    )
    return key, loaded.linearHoriAdvance / 65536 / 100


@cache
def _any_glyph(character: str) -> tuple[str, float]:
    """From Computer Modern if it has the character, then from matplotlib's other fonts, then from the machine's."""
    names = ["cmr10"] if re.fullmatch(r"[A-Za-z0-9 .,:;()\[\]=+/%&!?'*-]", character) else []
    own = [str(_FONTS / f"{name}.ttf") for name in (*names, "STIXGeneral", "DejaVuSerif", "DejaVuSans")]
    others = sorted(
        font.fname
        for font in font_manager.fontManager.ttflist
        if "LastResort" not in font.fname and "/cm" not in font.fname
    )
    # Scripts that run right to left, or whose letters join, cannot be set glyph by glyph.
    shaped = unicodedata.bidirectional(character) in ("R", "AL") or "\u0900" <= character <= "\u0dff"
    for font_file in () if shaped else (*own, *others):
        try:
            if found := _glyph(font_file, character):
                return found
        except (RuntimeError, OSError):
            continue
    raise ProblemError(
        f"The character '{character}' (U+{ord(character):04X}, {unicodedata.name(character, 'unnamed')}) "
        "cannot be set in a PDF or a figure here.",
        "Write it in Latin letters"
        + (
            "."
            if shaped
            else ", or install a font that has it (Noto CJK for Chinese) and delete matplotlib's font cache."
        ),
    )


def plain(text: str, size: float = SIZE) -> Lettering:
    glyphs, x = [], 0.0
    for character in re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text):
        key, advance = _any_glyph(character)
        glyphs.append((key, complex(x, 0), size))
        x += advance * size
    return _lettering(glyphs, x)


def _simple(tex: str) -> Lettering | None:
    """Numbers, units and letters with an index are most labels, and mathtext is slow."""
    tokens = list(_SIMPLE.finditer(tex))
    if "".join(token[0] for token in tokens) != tex:
        return None
    glyphs, x = [], 0.0
    for token in tokens:
        if token[0] == "-":
            glyphs.append((_rule(0.6, 0.045), complex(x + 0.8, 0.23 * SIZE), SIZE))
        x += {"-": 0.78 * SIZE, r"\,": 0.2 * SIZE}.get(token[0], 0)
        size, drop = (0.72 * SIZE, -0.17 * SIZE) if token[2] else (SIZE, 0.0)
        for character in token[1] or token[2] or {"{,}": ",", r"\,": "", "-": ""}.get(token[0], token[0]):
            found = _glyph(
                str(_FONTS / ("cmmi10.ttf" if character.isalpha() and not token[1] else "cmr10.ttf")), character
            )
            assert found is not None
            glyphs.append((found[0], complex(x, drop), size))
            x += found[1] * size
    return _lettering(glyphs, x)


@lru_cache(maxsize=4096)
def mathematics(tex: str) -> Lettering:
    tex = unbroken(tex).strip()
    if r"\usertext" in tex or r"\text{" in tex:
        return plain(to_text(tex))
    if simple := _simple(tex):
        return simple
    from matplotlib.textpath import text_to_path

    tex = (
        re.sub(r"\\Big[lr]", "", tex)
        .replace(r"\frac", r"\dfrac")
        .replace(r"\tfrac", r"\frac")
        .replace(r"\le ", r"\leq ")
    )
    style = font_manager.FontProperties(math_fontfamily="cm")
    try:
        placed, outlines, rules = text_to_path.get_glyphs_mathtext(style, f"${tex}$")
    except ValueError:
        return plain(to_text(tex))
    unit = SIZE / 100
    for key, (vertices, codes) in outlines.items():
        OUTLINES.setdefault(key, Path(vertices / 100, codes) if len(vertices) else Path(vertices.reshape(0, 2)))
    glyphs = [(key, complex(x, y) * unit, scale * SIZE) for key, x, y, scale in placed]
    for corners, _ in rules:
        (left, bottom), (right, top) = corners[0], corners[2]
        glyphs.append((_rule((right - left) / 100, 0.045), complex(left, (bottom + top) / 2 - 2.2) * unit, SIZE))
    shape = _lettering(glyphs, 0)
    return Lettering(shape.glyphs, shape.high.real + 0.5, shape.low, shape.high)


def lettered(runs: Iterable[Run]) -> Lettering:
    glyphs, x, source = [], 0.0, ""
    for run in runs:
        source += f"${unbroken(run.content)}$" if run.kind == "math" else run.content
        piece = mathematics(run.content) if run.kind == "math" else plain(run.content or "  ")
        glyphs += [(key, place + x, size) for key, place, size in piece.glyphs]
        x += piece.advance
    return replace(_lettering(glyphs, x), source=source)
