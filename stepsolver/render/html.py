"""Self-contained HTML: MathML for the mathematics, and figures embedded as SVG."""

from __future__ import annotations

import base64
import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from latex2mathml.converter import convert
from markupsafe import Markup, escape

from stepsolver.render.figures import Image, draw
from stepsolver.render.math_font import subset_for
from stepsolver.render.page import Block
from stepsolver.render.plain import BREAK
from stepsolver.render.symbols import with_user_text
from stepsolver.render.wording import Runs, Templates, plain_text
from stepsolver.steps.step import Phrase


@lru_cache(maxsize=8192)
def _mathml(tex: str, display: bool) -> str:
    names: list[str] = []

    def hold(name: str) -> str:
        names.append(name)
        return rf"\text{{USERTEXT{len(names) - 1}.}}"

    tex = re.sub(r"\\Big[lr]", "", with_user_text(tex, hold)).replace(r"\checkmark", r"\text{✓}")
    markup = convert(tex).replace(' xmlns="http://www.w3.org/1998/Math/MathML" display="inline"', ' displaystyle="true"' if display else "")
    # Browsers honour mathvariant only on single letters, and stretch any bracket that is not told otherwise.
    markup = re.sub(r"<mi>(&#x003(?:9[0-9A-F]|A[0-9]);)", r'<mi mathvariant="normal">\1', markup)
    return re.sub(r"USERTEXT(\d+)\.", lambda match: str(escape(names[int(match[1])])), markup)


def inline(runs: Runs, display: bool = False) -> Markup:
    """Each piece of a long formula is an element of its own, so that the browser can wrap between them."""
    parts = []
    for run in runs:
        if run.kind == "math":
            pieces = (("{}" if number else "") + piece for number, piece in enumerate(run.content.split(BREAK)))
            parts.append("<wbr>".join(_mathml(piece, display) for piece in pieces))
        else:
            parts.append('<span class="gap"> </span>' if run.kind == "gap" else str(escape(run.content)))
    return Markup("".join(parts))


def data_address(content: bytes, kind: str = "image/svg+xml") -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def images_of(block: Block, address: Callable[[Image], str] = lambda image: data_address(image.save("svg"))) -> list[dict[str, Any]]:
    assert block.figure is not None and block.wording is not None
    description = plain_text(block.runs) or plain_text(block.wording.runs(Phrase("page.figure")))
    return [
        {"address": address(image), "width": round(image.width * 1.5), "description": description}
        for image in draw(block.figure, block.wording)
    ]


def body(blocks: Iterable[Block], templates: Templates, **writers: Any) -> Markup:
    """`writers` may replace `inline` and `images_of`."""
    return Markup(templates.layout("html/blocks.html", blocks=blocks, **{"inline": inline, "images_of": images_of, **writers}))


def to_html(title: Runs, blocks: Iterable[Block], templates: Templates, whole: bool = True) -> str:
    """A `whole` page, or a piece for a notebook."""
    content = body(blocks, templates)
    font = data_address(subset_for(content), "font/woff")
    name = "html/handout.html" if whole else "html/article.html"
    return templates.layout(name, title=inline(title), plain_title=plain_text(title), body=content, font=font)
