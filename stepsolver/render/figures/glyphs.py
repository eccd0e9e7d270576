"""Labels as placed glyphs, so that their exact size is known before they are put anywhere."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from stepsolver.errors import ProblemError
from stepsolver.render.plain import to_text

SIZE = 9.0
REMEMBERED = 4096  # entries in each cache

Stroke = tuple[str, tuple[complex, ...]]  # M, L, Q, C or Z, as in SVG, with its points


@dataclass(frozen=True)
class Outline:
    """The shape of a glyph, one unit to the em. Outlines of one character in one face are equal.

    A space has no `strokes`, and a `foreign` character only those of its box: the browser finds a font for it.
    """

    face: str
    character: str
    strokes: tuple[Stroke, ...] = field(compare=False, repr=False)
    advance: float = field(compare=False, repr=False)
    foreign: bool = field(default=False, compare=False, repr=False)

    @cached_property
    def corners(self) -> tuple[complex, complex]:
        xs, ys = zip(*((point.real, point.imag) for _, points in self.strokes for point in points), strict=True)
        return complex(min(xs), min(ys)), complex(max(xs), max(ys))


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

    @property
    def words(self) -> str:
        """Of a whole label, as plain text."""
        return re.sub(r"\$([^$]*)\$", lambda found: to_text(found[1]), self.source)

    def scaled(self, factor: float) -> Lettering:
        glyphs = tuple((outline, place * factor, size * factor) for outline, place, size in self.glyphs)
        return replace(set_out(glyphs, self.advance * factor), source=self.source)


def set_out(glyphs: Iterable[Glyph], advance: float) -> Lettering:
    glyphs = tuple(glyph for glyph in glyphs if glyph[0].strokes)
    corners = [place + corner * size for outline, place, size in glyphs for corner in outline.corners] or [0j]
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    return Lettering(glyphs, advance, complex(min(xs), min(ys)), complex(max(xs), max(ys)))


def box(low: complex, high: complex) -> tuple[Stroke, ...]:
    corners = (complex(low.real, high.imag), high, complex(high.real, low.imag))
    return (("M", (low,)), *(("L", (corner,)) for corner in corners), ("Z", ()))


def cannot_set(character: str, mend: str) -> ProblemError:
    described = f"'{character}' (U+{ord(character):04X}, {unicodedata.name(character, 'unnamed')})"
    return ProblemError(f"The character {described} cannot be set in a PDF or a figure here.", mend)
