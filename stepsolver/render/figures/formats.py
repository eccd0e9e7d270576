"""An image as PDF, SVG or PNG. The same image always gives the same bytes."""

from __future__ import annotations

import base64
import cmath
import hashlib
import html
import io
import math
import zlib
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from stepsolver.render.figures.canvas import Pen
from stepsolver.render.figures.glyphs import REMEMBERED, Outline, cannot_set
from stepsolver.render.figures.image import Image, PlacedGlyph

_DASH, _SPACE = 3.0, 2.5


def to_rgb(colour: str) -> tuple[float, float, float]:
    """Of black, white, a grey such as 0.6, or #rrggbb."""
    if colour.startswith("#"):
        return int(colour[1:3], 16) / 255, int(colour[3:5], 16) / 255, int(colour[5:7], 16) / 255
    grey = float({"black": "0", "white": "1"}.get(colour, colour))
    return grey, grey, grey


def to_hex(colour: str) -> str:
    return "#" + "".join(f"{round(share * 255):02x}" for share in to_rgb(colour))


def _is_drawn(outline: Outline) -> bool:
    """The type of the screen goes into a file as paths, since making a font takes too long in a browser."""
    return outline.face.startswith("screen")


def _numbers(*numbers: float) -> str:
    return " ".join(f"{round(number, 2) + 0.0:g}" for number in numbers)


def _stream(content: bytes, entries: str = "") -> bytes:
    packed = zlib.compress(content)
    return f"<</Length {len(packed)}/Filter/FlateDecode{entries}>>\nstream\n".encode() + packed + b"\nendstream"


def _pdf_path(glyph: PlacedGlyph) -> str:
    if glyph.outline.foreign:
        raise cannot_set(glyph.outline.character, "Write it in Latin letters, or print the page.")
    commands, last = ["0 g"], 0j
    for kind, own in glyph.outline.strokes:
        points = [glyph.place + point * glyph.size * glyph.turn for point in own]
        if kind == "Q":  # PDF has only cubic curves
            points = [(last + 2 * points[0]) / 3, (points[1] + 2 * points[0]) / 3, points[1]]
        operator = {"M": "m", "L": "l", "Z": "h"}.get(kind, "c")
        commands.append(" ".join([*(_numbers(point.real, point.imag) for point in points), operator]))
        last = points[-1] if points else last
    return "\n".join([*commands, "f"])


def _pdf_page(image: Image, outlines: Sequence[Outline]) -> str:
    commands = ["1 J 1 j"]
    for lines, pen, fill in image.strokes():
        if pen:
            dashes = _numbers(_DASH, _SPACE) * pen.dashed
            commands.append(f"{pen.weight:g} w {_numbers(*to_rgb(pen.colour))} RG [{dashes}] 0 d")
        if fill:
            commands.append(f"{_numbers(*to_rgb(fill))} rg")
        for first, *others in lines:
            commands.append(f"{_numbers(first.real, first.imag)} m")
            commands += [f"{_numbers(point.real, point.imag)} l" for point in others]
        commands.append({(True, True): "B", (True, False): "S"}.get((bool(pen), bool(fill)), "f"))
    commands += (_pdf_path(glyph) for glyph in image.glyphs() if _is_drawn(glyph.outline))
    if outlines:
        commands.append("0 g BT /F 1 Tf")
        for outline, size, place, turn in image.glyphs():
            along = turn * size
            matrix = _numbers(along.real, along.imag, -along.imag, along.real, place.real, place.imag)
            commands.append(f"{matrix} Tm <{outlines.index(outline) + 1:04X}> Tj")
        commands.append("ET")
    return "\n".join(commands)


def _pdf_font(outlines: Sequence[Outline]) -> list[str | bytes]:
    """Objects 5 to 9: the font, its glyphs' widths, its description, its file, and what each glyph reads as."""
    from stepsolver.render.figures.fonts import EM, true_type

    file = true_type(outlines)
    name = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(file).digest()[:6]) + "+Labels"
    widths = _numbers(*(round(outline.advance * EM) for outline in outlines))
    readings = "".join(
        f"1 beginbfchar\n<{number:04X}> <{outline.character.encode('utf-16-be').hex()}>\nendbfchar\n"
        for number, outline in enumerate(outlines, start=1)
    )
    to_unicode = (
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Labels def /CMapType 2 def\n"
        f"1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n{readings}"
        "endcmap CMapName currentdict /CMap defineresource pop end end"
    )
    return [
        f"<</Type/Font/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H/DescendantFonts[6 0 R]/ToUnicode 9 0 R>>",
        f"<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/FontDescriptor 7 0 R/CIDToGIDMap/Identity"
        f"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/W[1[{widths}]]>>",
        f"<</Type/FontDescriptor/FontName/{name}/Flags 4/FontBBox[-200 -1000 1500 1000]/ItalicAngle 0"
        "/Ascent 800/Descent -200/CapHeight 680/StemV 70/FontFile2 8 0 R>>",
        _stream(file, f"/Length1 {len(file)}"),
        _stream(to_unicode.encode()),
    ]


def pdf(image: Image) -> bytes:
    """One page of the image's size, with its font embedded."""
    outlines = list(dict.fromkeys(glyph.outline for glyph in image.glyphs() if not _is_drawn(glyph.outline)))
    fonts = "/Font<</F 5 0 R>>" if outlines else ""
    objects: list[str | bytes] = [
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {_numbers(image.width, image.height)}]"
        f"/Resources<<{fonts}>>/Contents 4 0 R>>",
        _stream(_pdf_page(image, outlines).encode()),
    ]
    if outlines:
        objects += _pdf_font(outlines)
    file, index = b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n", "0000000000 65535 f \n"
    for number, content in enumerate(objects, start=1):
        index += f"{len(file):010} 00000 n \n"
        file += b"%d 0 obj\n%s\nendobj\n" % (number, content.encode() if isinstance(content, str) else content)
    count = len(objects) + 1
    ending = f"xref\n0 {count}\n{index}trailer\n<</Size {count}/Root 1 0 R>>\nstartxref\n{len(file)}\n%%EOF\n"
    return file + ending.encode()


def _svg_paint(pen: Pen | None, fill: str | None) -> str:
    paint = f'fill="{to_hex(fill) if fill else "none"}"'
    if pen:
        paint += f' stroke="{to_hex(pen.colour)}" stroke-width="{pen.weight:g}"'
    if pen and pen.dashed:
        paint += f' stroke-dasharray="{_DASH} {_SPACE}"'
    return paint


def _svg_fonts(outlines: Sequence[Outline]) -> tuple[list[str], dict[Outline, str]]:
    """One for each face, since an upright N and an italic N are the same character; and what sets each glyph."""
    from stepsolver.render.figures.fonts import true_type

    faces: dict[str, list[Outline]] = {}
    for outline in outlines:
        faces.setdefault(outline.face, []).append(outline)
    parts, glyphs = ["<style>"], dict[Outline, str]()
    for number, own in enumerate(faces.values()):
        file = base64.b64encode(true_type(own)).decode()
        parts.append(f"@font-face{{font-family:f{number};src:url(data:font/ttf;base64,{file})}}")
        parts.append(f".f{number}{{font-family:f{number},serif}}")
        glyphs |= dict.fromkeys(own, f"f{number}")
    return [*parts, "</style>"], glyphs


@lru_cache(maxsize=REMEMBERED)
def _svg_path(outline: Outline) -> str:
    """In thousandths of an em."""
    return "".join(
        kind + " ".join(f"{round(z.real * 1000)} {round(-z.imag * 1000)}" for z in points)
        for kind, points in outline.strokes
    )


def svg(image: Image) -> bytes:
    def at(point: complex) -> str:
        return _numbers(point.real, image.height - point.imag)

    outlines = list(dict.fromkeys(glyph.outline for glyph in image.glyphs()))
    drawn = {
        outline: f"g{number}" for number, outline in enumerate(outlines) if _is_drawn(outline) and not outline.foreign
    }
    parts, classes = _svg_fonts(outlines) if outlines and not _is_drawn(outlines[0]) else ([], {})
    parts += (f'<defs><path id="{name}" d="{_svg_path(outline)}"/></defs>' for outline, name in drawn.items())
    for lines, pen, fill in image.strokes():
        path = "".join("M" + "L".join(map(at, line)) for line in lines)
        parts.append(f'<path d="{path}" {_svg_paint(pen, fill)}/>')
    for outline, size, place, turn in image.glyphs():
        transform = f"translate({at(place)})"
        if turn != 1:
            transform += f" rotate({_numbers(-math.degrees(cmath.phase(turn)))})"
        if outline in drawn:
            parts.append(f'<use href="#{drawn[outline]}" transform="{transform} scale({size / 1000:g})"/>')
            continue
        style = f'class="{classes.get(outline, "")}" font-size="{size:g}"'
        parts.append(f'<text {style} transform="{transform}">{html.escape(outline.character)}</text>')
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{image.width:.2f}pt" height="{image.height:.2f}pt" '
        f'viewBox="0 0 {_numbers(image.width, image.height)}" stroke-linecap="round" stroke-linejoin="round" '
        'text-rendering="geometricPrecision">'
    )
    return "\n".join([head, *parts, "</svg>\n"]).encode()


def png(image: Image, dpi: int = 144) -> bytes:
    """On white, painted by matplotlib."""
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.image import imsave
    from matplotlib.path import Path
    from matplotlib.transforms import Affine2D

    scale = dpi / 72
    agg: Any = RendererAgg
    renderer = agg(math.ceil(image.width * scale), math.ceil(image.height * scale), dpi)
    context, to_pixels = renderer.new_gc(), Affine2D().scale(scale)
    context.set_capstyle("round")
    context.set_joinstyle("round")
    context.set_snap(False)
    renderer.draw_path(context, Path.unit_rectangle(), Affine2D().scale(1e4).translate(-9, -9), (1, 1, 1))
    for lines, pen, fill in image.strokes():
        weight, colour, dashed = pen or Pen(0)
        context.set_linewidth(weight)
        context.set_foreground(colour)
        context.set_dashes(0, [_DASH, _SPACE] if dashed else None)
        path = Path.make_compound_path(*(Path([(point.real, point.imag) for point in line]) for line in lines))
        renderer.draw_path(context, path, to_pixels, to_rgb(fill) if fill else None)
    context.set_linewidth(0)
    codes = {"M": Path.MOVETO, "L": Path.LINETO, "Q": Path.CURVE3, "C": Path.CURVE4, "Z": Path.CLOSEPOLY}
    for outline, size, place, turn in image.glyphs():
        placed = Affine2D().scale(size).rotate(cmath.phase(turn)).translate(place.real, place.imag)
        points = [(z.real, z.imag) for _, own in outline.strokes for z in own or (0j,)]
        path = Path(points, [codes[kind] for kind, own in outline.strokes for _ in own or (0j,)])
        renderer.draw_path(context, path, placed + to_pixels, (0, 0, 0))
    buffer = io.BytesIO()
    unsigned: Any = {"Software": None}
    imsave(buffer, renderer.buffer_rgba(), format="png", dpi=dpi, metadata=unsigned)
    return buffer.getvalue()
