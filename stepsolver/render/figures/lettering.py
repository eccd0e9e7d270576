"""Setting a label of text and mathematics, in the type of the paper or of the screen."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from functools import lru_cache
from importlib import import_module
from types import ModuleType

from stepsolver.render.figures.glyphs import REMEMBERED, SIZE, Lettering, set_out
from stepsolver.render.plain import to_text
from stepsolver.render.tex import unbroken
from stepsolver.render.wording import Run

_SIMPLE = re.compile(r"\\mathrm\{([A-Za-z/]+)\}|_\{([A-Za-z0-9]+)\}|\{,\}|\\,|[-+\[\]()]|[A-Za-z0-9.]")
_MEDIUM = ContextVar("medium", default="screen" if sys.platform == "emscripten" else "paper")


@contextmanager
def on_screen() -> Iterator[None]:
    """Figures that are drawn in this block need no matplotlib. In a browser that holds for all."""
    before = _MEDIUM.set("screen")
    try:
        yield
    finally:
        _MEDIUM.reset(before)


def _type() -> ModuleType:
    return import_module(f"{__package__}.{_MEDIUM.get()}_type")


def plain(text: str, size: float = SIZE) -> Lettering:
    """Upright text, in any script that a font here has."""
    glyphs, x = [], 0.0
    for character in re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text):
        outline = _type().any_glyph(character)
        glyphs.append((outline, complex(x, 0), size))
        x += outline.advance * size
    return set_out(glyphs, x)


def _simple(tex: str) -> Lettering | None:
    """Numbers, units and letters with an index are most labels, and a formula is slow to set."""
    tokens = list(_SIMPLE.finditer(tex))
    if "".join(token[0] for token in tokens) != tex:
        return None
    glyphs, x = [], 0.0
    for token in tokens:
        if token[0] == "-":
            glyphs.append((_type().minus(), complex(x, 0), SIZE))
        x += {"-": 0.72 * SIZE, r"\,": 0.2 * SIZE}.get(token[0], 0)
        upright, index = token.groups()
        size, drop = SIZE, 0.0
        if index:
            size, drop = 0.72 * SIZE, -0.17 * SIZE
        for character in upright or index or {"{,}": ",", r"\,": "", "-": ""}.get(token[0], token[0]):
            outline = _type().math_glyph(character, character.isalpha() and not upright)
            glyphs.append((outline, complex(x, drop), size))
            x += outline.advance * size
    return set_out(glyphs, x)


@lru_cache(maxsize=REMEMBERED)
def _mathematics(tex: str, typesetter: ModuleType) -> Lettering:
    """A formula in LaTeX; as plain text if it cannot be set."""
    tex = unbroken(tex).strip()
    if r"\usertext" in tex or r"\text{" in tex:
        return plain(to_text(tex))
    return _simple(tex) or typesetter.formula(tex) or plain(to_text(tex))


def mathematics(tex: str) -> Lettering:
    return _mathematics(tex, _type())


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
    return replace(set_out(glyphs, x), source=source)
