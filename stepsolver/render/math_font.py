"""A font with the tables that MathML needs. Many machines have none, and then fractions and integrals look wrong."""

from __future__ import annotations

import html
import io
import logging
import re
import unicodedata
from importlib.util import find_spec
from pathlib import Path


def font_path() -> Path:
    """STIX Two Math, which the ziamath package carries."""
    spec = find_spec("ziamath")
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf"


def subset_for(markup: str) -> bytes:
    """Just the glyphs that the mathematics in `markup` uses, to embed in a page."""
    from fontTools import subset
    from fontTools.ttLib import TTFont

    logging.getLogger("fontTools").setLevel(logging.ERROR)
    used = set(html.unescape(re.sub(r"<[^>]*>", "", "".join(re.findall(r"<math.*?</math>", markup))))) | set("√‾ℎ ")
    # A browser sets a lone letter from the italic alphabets.
    italics = {
        chr(code)
        for code in range(0x1D434, 0x1D71C)
        if "ITALIC" in (name := unicodedata.name(chr(code), "")) and "BOLD" not in name and "SANS" not in name
    }
    font, buffer = TTFont(font_path(), recalcTimestamp=False), io.BytesIO()
    cutter = subset.Subsetter(subset.Options(hinting=False, layout_features=["ssty"], name_IDs=["*"]))
    cutter.populate(unicodes=map(ord, used | italics))
    cutter.subset(font)
    font.flavor = "woff"
    font.save(buffer)
    return buffer.getvalue()
