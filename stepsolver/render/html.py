"""Self-contained HTML: MathML for the mathematics, and figures embedded as SVG."""

from __future__ import annotations

import base64
import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from typing import Any

from latex2mathml.converter import convert
from markupsafe import Markup, escape

from stepsolver.render.bitmap import Bitmap
from stepsolver.render.figures import formats
from stepsolver.render.figures.compose import draw
from stepsolver.render.figures.image import Image
from stepsolver.render.math_font import subset_for
from stepsolver.render.page import Block
from stepsolver.render.plain import BREAK
from stepsolver.render.symbols import with_user_text
from stepsolver.render.templates import Templates
from stepsolver.render.wording import Runs, plain_text
from stepsolver.steps.phrases import Phrase


@lru_cache(maxsize=8192)
def _mathml(tex: str, display: bool) -> str:
    names: list[str] = []

    def hold(name: str) -> str:
        names.append(name)
        return rf"\text{{USERTEXT{len(names) - 1}.}}"

    tex = re.sub(r"\\Big[lr]", "", with_user_text(tex, hold)).replace(r"\checkmark", r"\text{✓}")
    # Units and the d of a derivative are words: upright, and with no room around a slash.
    tex = re.sub(r"\\mathrm\{([A-Za-z/]+)\}", r"\\text{\1}", tex)
    style = ' displaystyle="true"' if display else ""
    markup = convert(tex).replace(' xmlns="http://www.w3.org/1998/Math/MathML" display="inline"', style)
    # Browsers honour mathvariant only on single letters, and stretch any bracket that is not told otherwise.
    markup = re.sub(r"<mi>(&#x003(?:9[0-9A-F]|A[0-9]);)", r'<mi mathvariant="normal">\1', markup)
    markup = re.sub(r"<mo>(&#x0(?:219[0-3]|21B[AB]|002F);)", r'<mo lspace="0" rspace="0" stretchy="false">\1', markup)
    markup = re.sub(
        r"(&#x0(?:003D|0028);</mo>)<mo>(&#x02212;)", r'\1<mo form="prefix" lspace="0" rspace="0">\2', markup
    )
    return re.sub(r"USERTEXT(\d+)\.", lambda match: str(escape(names[int(match[1])])), markup)


def inline(runs: Runs, display: bool = False) -> Markup:
    """Each piece of a long formula is an element of its own, so that the browser can wrap between them."""
    parts: list[str] = []
    for run, before in zip(runs, [None, *runs], strict=False):
        if run.kind == "math":
            first, *others = run.content.split(BREAK)
            parts.append(_mathml(first, display))
            for piece in others:
                parts += ["<wbr>", _mathml("{}" + piece, display)]
        elif run.kind == "gap":
            parts.append('<span class="gap"> </span>')
        elif before and before.kind == "math" and run.content[:1] in tuple(".,;:"):
            parts[-1] = f'<span class="tied">{parts[-1]}{run.content[0]}</span>{escape(run.content[1:])}'
        else:
            parts.append(str(escape(run.content)))
    return Markup("".join(parts))


def clauses(row: Runs) -> list[Runs]:
    """The equations of a row. A narrow screen wraps between them before it wraps inside one."""
    return [list(runs) for is_gap, runs in groupby(row, lambda run: run.kind == "gap") if not is_gap]


def data_address(content: bytes, kind: str = "image/svg+xml") -> str:
    """An address that holds the content itself."""
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def _embedded(bitmap: Bitmap) -> str:
    return data_address(bitmap.data, bitmap.media_type)


def images_of(
    block: Block, address: Callable[[Image], str] = lambda image: data_address(formats.svg(image))
) -> list[dict[str, Any]]:
    """The address, width and description of each image of a figure."""
    assert block.figure is not None and block.wording is not None
    caption = plain_text(block.runs) or plain_text(block.wording.runs(Phrase("page.figure")))
    return [described(image, caption, address(image)) for image in draw(block.figure, block.wording)]


def described(image: Image, caption: str, address: str) -> dict[str, Any]:
    """Its text alternative is its caption and its labels."""
    description = ": ".join(filter(None, [caption.rstrip("."), "; ".join(image.labels())]))
    return {"address": address, "width": round(image.width * 1.5), "description": description}


def _figures_first(blocks: Iterable[Block]) -> list[Block]:
    """A figure must precede the sentence that is to flow round it."""
    ordered: list[Block] = []
    for block in blocks:
        if block.beside and not block.opens and ordered:
            ordered[-1:] = [replace(block, opens=True), replace(ordered[-1], opens=False)]
        else:
            ordered.append(block)
    return ordered


def body(blocks: Iterable[Block], templates: Templates, **writers: Any) -> Markup:
    """`writers` may replace `inline`, `images_of` and `address_of`."""
    return Markup(
        templates.layout(
            "html/blocks.html",
            blocks=_figures_first(blocks),
            **{"inline": inline, "clauses": clauses, "images_of": images_of, "address_of": _embedded, **writers},
        )
    )


def to_html(title: Runs, blocks: Iterable[Block], templates: Templates, whole: bool = True) -> str:
    """A `whole` page, or a piece for a notebook."""
    content = body(blocks, templates)
    font = data_address(subset_for(content), "font/woff")
    name = "html/handout.html" if whole else "html/article.html"
    return templates.layout(name, title=inline(title), plain_title=plain_text(title), body=content, font=font)
