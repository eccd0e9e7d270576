"""Labels as placed glyphs, so that their exact size is known before they are put anywhere."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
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
_REMEMBERED = 4096  # entries in each cache
_FONTS = FilePath(matplotlib.get_data_path(), "fonts", "ttf")
_SIMPLE = re.compile(r"\\mathrm\{([A-Za-z/]+)\}|_\{([A-Za-z0-9]+)\}|\{,\}|\\,|[-+\[\]()]|[A-Za-z0-9.]")


@dataclass(frozen=True)
class Outline:
    """The shape of a glyph, one unit to the em. Outlines of one character in one face are equal."""

    face: str
    character: str
    path: Path = field(compare=False, repr=False)
    advance: float = field(compare=False, repr=False)

    @cached_property
    def corners(self) -> tuple[complex, complex]:
        path: Any = self.path
        points = path.vertices[path.codes != Path.CLOSEPOLY]
        return complex(*points.min(axis=0)), complex(*points.max(axis=0))


Glyph = tuple[Outline, complex, float]


@dataclass(frozen=True)
class Lettering:
    """`glyphs` are (outline, place, size); the box is that of the ink, from the start of the baseline."""

    glyphs: tuple[Glyph, ...]
    advance: float
    low: complex
    high: complex
    source: str = ""  # of a whole label, with its mathematics between dollar signs
    turn: complex = 1  # the direction of the baseline on the paper

    @property
    def size(self) -> complex:
        return self.high - self.low

    def scaled(self, factor: float) -> Lettering:
        glyphs = tuple((outline, place * factor, size * factor) for outline, place, size in self.glyphs)
        return replace(_lettering(glyphs, self.advance * factor), source=self.source)


def _lettering(glyphs: Iterable[Glyph], advance: float) -> Lettering:
    glyphs = tuple(glyph for glyph in glyphs if len(glyph[0].path))
    corners = [place + corner * size for outline, place, size in glyphs for corner in outline.corners] or [0j]
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    return Lettering(glyphs, advance, complex(min(xs), min(ys)), complex(max(xs), max(ys)))


def _rule(length: float, thickness: float) -> Outline:
    """The bar of a fraction or root."""
    corners = [(0, 0), (0, thickness), (length, thickness), (length, 0), (0, 0)]
    return Outline(f"rule {length:.3f} {thickness:.3f}", "_", Path(corners, closed=True), length)


@lru_cache(maxsize=_REMEMBERED)
def _outline(font_file: str, index: Any, character: str) -> Outline:
    """The glyph with this index in the font, which reads as `character`. A space has no vertices."""
    font = font_manager.get_font(font_file)
    font.clear()
    font.set_size(100, 72)
    advance = font.load_glyph(index, LoadFlags.NO_HINTING).linearHoriAdvance / 65536 / 100
    vertices, codes = font.get_path()
    path = Path(vertices / 100, codes) if len(vertices) else Path(vertices.reshape(0, 2))
    return Outline(FilePath(font_file).stem, character, path, advance)


@lru_cache(maxsize=_REMEMBERED)
def _glyph(font_file: str, character: str) -> Outline | None:
    """None if the font lacks it."""
    index = font_manager.get_font(font_file).get_char_index(ord(character))
    if not index:
        return None
    return _outline(font_file, index, character)


@lru_cache(maxsize=1)
def _minus() -> Outline:
    """Heavier than Computer Modern's, which fades on a screen."""
    found = _glyph(str(_FONTS / "STIXGeneral.ttf"), "\N{MINUS SIGN}")
    assert found is not None
    return found


@lru_cache(maxsize=_REMEMBERED)
def _any_glyph(character: str) -> Outline:
    """From Computer Modern if it has the character, then from matplotlib's other fonts, then from the machine's."""
    # Scripts that run right to left, or whose letters join, cannot be set glyph by glyph.
    if unicodedata.bidirectional(character) in ("R", "AL") or "\u0900" <= character <= "\u0dff":
        raise _cannot_set(character, "Write it in Latin letters.")
    for font_file in _fonts_for(character):
        try:
            if found := _glyph(font_file, character):
                return found
        except (RuntimeError, OSError):
            continue
    raise _cannot_set(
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


def _cannot_set(character: str, mend: str) -> ProblemError:
    described = f"'{character}' (U+{ord(character):04X}, {unicodedata.name(character, 'unnamed')})"
    return ProblemError(f"The character {described} cannot be set in a PDF or a figure here.", mend)


def plain(text: str, size: float = SIZE) -> Lettering:
    """Upright text, in any script that a font here has."""
    glyphs, x = [], 0.0
    for character in re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text):
        outline = _any_glyph(character)
        glyphs.append((outline, complex(x, 0), size))
        x += outline.advance * size
    return _lettering(glyphs, x)


def _simple(tex: str) -> Lettering | None:
    """Numbers, units and letters with an index are most labels, and mathtext is slow."""
    tokens = list(_SIMPLE.finditer(tex))
    if "".join(token[0] for token in tokens) != tex:
        return None
    glyphs, x = [], 0.0
    for token in tokens:
        if token[0] == "-":
            glyphs.append((_minus(), complex(x, 0), SIZE))
        x += {"-": 0.72 * SIZE, r"\,": 0.2 * SIZE}.get(token[0], 0)
        upright, index = token.groups()
        size, drop = SIZE, 0.0
        if index:
            size, drop = 0.72 * SIZE, -0.17 * SIZE
        for character in upright or index or {"{,}": ",", r"\,": "", "-": ""}.get(token[0], token[0]):
            font = "cmmi10.ttf" if character.isalpha() and not upright else "cmr10.ttf"
            outline = _glyph(str(_FONTS / font), character)
            assert outline is not None
            glyphs.append((outline, complex(x, drop), size))
            x += outline.advance * size
    return _lettering(glyphs, x)


@lru_cache(maxsize=_REMEMBERED)
def mathematics(tex: str) -> Lettering:
    """A formula in LaTeX; as plain text if matplotlib cannot set it."""
    tex = unbroken(tex).strip()
    if r"\usertext" in tex or r"\text{" in tex:
        return plain(to_text(tex))
    if simple := _simple(tex):
        return simple
    return _by_mathtext(tex)


def _by_mathtext(tex: str) -> Lettering:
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
        return plain(to_text(tex))
    unit = SIZE / 100
    glyphs = [
        (_math_outline(font, *codes), complex(x, y) * unit, size * unit) for font, size, *codes, x, y in parsed.glyphs
    ]
    for left, bottom, length, thickness in parsed.rects:
        glyphs.append((_rule(length / 100, 0.055), complex(left, bottom + thickness / 2 - 2.7) * unit, SIZE))
    shape = _lettering(glyphs, 0)
    return Lettering(shape.glyphs, shape.high.real + 0.5, shape.low, shape.high)


def _math_outline(font: Any, code: int, index: int | None = None) -> Outline:
    """TeX's fonts have their own encodings, so the glyph's name tells which character it is."""
    from fontTools.agl import toUnicode

    index = index or font.get_char_index(code)
    name = font.get_glyph_name(index)
    if name == "minus":
        return _minus()
    private = chr(0xE000 + index % 0x1900)
    return _outline(font.fname, index, toUnicode(name)[:1] or private)


def lettered(runs: Iterable[Run]) -> Lettering:
    """A whole label of text and mathematics."""
    glyphs, x, source = [], 0.0, ""
    for run in runs:
        if run.kind == "math":
            source += f"${unbroken(run.content)}$"
            piece = mathematics(run.content)
        else:
            source += run.content
            piece = plain(run.content or "  ")
        glyphs += [(outline, place + x, size) for outline, place, size in piece.glyphs]
        x += piece.advance
    return replace(_lettering(glyphs, x), source=source)
