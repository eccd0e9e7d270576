"""A Word document from blocks. They go to pandoc as its syntax tree, so no text is ever read as markup."""

from __future__ import annotations

import base64
import importlib.util
import io
import json
import re
import shutil
import subprocess
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any

from stepsolver.errors import OutputError
from stepsolver.render.archive import zipped
from stepsolver.render.bitmap import Bitmap
from stepsolver.render.docx_math import equations
from stepsolver.render.figures import formats
from stepsolver.render.figures.compose import draw
from stepsolver.render.page import Block
from stepsolver.render.templates import Templates
from stepsolver.render.wording import Run, Runs, plain_text

Node = dict[str, Any]  # of pandoc's syntax tree

_TREE_VERSION = [1, 23, 1]
_DPI = 250
_WIDEST = 476.0
_PAPERS = {"a4": (11906, 16838), "letter": (12240, 15840)}  # in twentieths of a point
_NOT_IN_XML = re.compile("[\x00-\x1f\ufffe\uffff]")
_FOOTER_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.footer+xml"
_FOOTER_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/footer"


@cache
def converter() -> str:
    """The path of pandoc: that of the extra, or else the system's."""
    if importlib.util.find_spec("pypandoc"):
        import pypandoc

        try:
            return str(pypandoc.get_pandoc_path())
        except OSError:
            pass
    if program := shutil.which("pandoc"):
        return program
    raise OutputError(
        "Word documents need the converter pandoc, which is not installed.",
        'Run `pip install pypandoc-binary`, or `pip install ".[word]"` in the folder of stepsolver.',
    )


def _node(kind: str, content: Any = None) -> Node:
    if content is None:
        return {"t": kind}
    return {"t": kind, "c": content}


def _attributes(**pairs: str) -> list[Any]:
    return ["", [], [[name.replace("_", "-"), value] for name, value in pairs.items()]]


def inlines(runs: Runs) -> list[Node]:
    nodes: list[Node] = []
    for run in runs:
        if run.kind == "math":
            nodes += (_node("Math", [_node("InlineMath"), _NOT_IN_XML.sub(" ", tex)]) for tex in equations(run.content))
        elif run.kind == "gap":
            nodes.append(_node("Str", "\u2003 "))
        else:
            nodes.append(_node("Str", _NOT_IN_XML.sub(" ", run.content)))
    return nodes


def _raw(kind: str, markup: str) -> Node:
    return _node(kind, ["openxml", markup])


def styled(style: str, *paragraphs: list[Node]) -> Node:
    """Paragraphs in one of the styles of templates/docx/styles.xml."""
    return _node("Div", [_attributes(custom_style=style), [_node("Para", each) for each in paragraphs]])


def with_tab(left: list[Node], right: list[Node]) -> list[Node]:
    """`right` goes to the style's next tab stop."""
    return [*left, _raw("RawInline", "<w:r><w:tab/></w:r>"), *right]


def heading(level: int, words: list[Node]) -> Node:
    return _node("Header", [level, _attributes(), words])


def blank_space(centimetres: float) -> Node:
    return _raw("RawBlock", f'<w:p><w:pPr><w:spacing w:before="{round(centimetres * 567)}"/></w:pPr></w:p>')


def page_break() -> Node:
    return _raw("RawBlock", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>')


def picture(bitmap: Bitmap) -> list[Node]:
    bitmap = bitmap.within(_WIDEST, 600)
    address = f"data:{bitmap.media_type};base64,{base64.b64encode(bitmap.data).decode()}"
    size = _attributes(width=f"{bitmap.width / 72:.3f}in", height=f"{bitmap.height / 72:.3f}in")
    return [_node("Image", [size, inlines([Run("text", bitmap.description)]), [address, ""]])]


def _figure(block: Block, widest: float) -> Iterator[Node]:
    assert block.figure is not None and block.wording is not None
    for image in draw(block.figure, block.wording):
        drawn = Bitmap(formats.png(image, _DPI), "png", image.width, image.height, plain_text(block.runs))
        yield styled("Picture", picture(drawn.within(widest, 600)))
    if block.runs:
        yield styled("Caption", inlines(block.runs))


def _table(block: Block) -> Node:
    def row(cells: Sequence[Runs]) -> list[Any]:
        plain = ([_attributes(), _node("AlignDefault"), 1, 1, [_node("Plain", inlines(cell))]] for cell in cells)
        return [_attributes(), list(plain)]

    header, *rows = map(row, block.cells)
    widths = [max(sum(run.width for run in cell) for cell in column) + 4 for column in zip(*block.cells, strict=True)]
    line = max(sum(widths), 85)
    columns = [[_node("AlignCenter"), _node("ColWidth", each / line)] for each in widths]
    body = [[_attributes(), 0, [], rows]]
    return _node("Table", [_attributes(), [None, []], columns, [_attributes(), [header]], body, [_attributes(), []]])


def nodes_of(blocks: Iterable[Block], level: int = 1, widest: float = _WIDEST) -> list[Node]:
    """`level` is that of the headings, and `widest` the width of figures in points."""
    nodes: list[Node] = []
    for block in blocks:
        if block.kind in ("heading", "subheading"):
            nodes.append(heading(level + (block.kind == "subheading"), inlines(block.runs)))
        elif block.kind == "part":
            marks = [Run("gap"), *block.aside] if block.aside else []
            nodes.append(styled("Part", with_tab(inlines([Run("text", block.label)]), inlines([*block.runs, *marks]))))
        elif block.rows:
            nodes.append(styled("Answers" if block.kind == "summary" else "Working", *map(inlines, block.rows)))
        elif block.cells:
            nodes.append(_table(block))
        elif block.bitmap:
            nodes.append(styled("Picture", picture(block.bitmap)))
        elif block.figure:
            nodes += _figure(block, widest)
        elif block.runs:
            nodes.append(styled("Body Text", inlines(block.runs)))
    return nodes


def document(nodes: Sequence[Node], templates: Templates, paper: str) -> bytes:
    """The .docx file. The same nodes always give the same bytes."""
    tree = json.dumps({"pandoc-api-version": _TREE_VERSION, "meta": {}, "blocks": nodes}).encode()
    command = [converter(), "--sandbox", "--from", "json", "--to", "docx", "--output", "-"]
    done = subprocess.run(command, input=tree, capture_output=True, check=False)
    said = done.stderr.decode("utf-8", "replace").strip()
    if done.returncode or "Could not convert" in said:
        raise OutputError(f"pandoc stopped: {said[:300]}", "It must be pandoc 3: `pip install -U pypandoc-binary`.")
    with zipfile.ZipFile(io.BytesIO(done.stdout)) as made:
        parts = {name: made.read(name) for name in made.namelist()}
    return zipped(_with_our_layout(parts, templates, paper))


def _with_our_layout(parts: dict[str, bytes], templates: Templates, paper: str) -> dict[str, bytes]:
    """Our styles, the size of the paper, and numbered pages."""

    def edit(name: str, pattern: str, replacement: str) -> None:
        parts[name] = re.sub(pattern, lambda _: replacement, parts[name].decode(), flags=re.DOTALL).encode()

    wide, high = _PAPERS[paper]
    parts["word/styles.xml"] = templates.layout("docx/styles.xml", wide=wide).encode()
    parts["word/footer1.xml"] = templates.layout("docx/footer.xml").encode()
    edit("word/document.xml", r"<w:sectPr\b.*</w:body>", templates.layout("docx/section.xml", wide=wide, high=high))
    override = f'<Override PartName="/word/footer1.xml" ContentType="{_FOOTER_TYPE}"/>'
    edit("[Content_Types].xml", "</Types>", f"{override}</Types>")
    relation = f'<Relationship Id="pageNumbers" Type="{_FOOTER_RELATION}" Target="footer1.xml"/>'
    edit("word/_rels/document.xml.rels", "</Relationships>", f"{relation}</Relationships>")
    edit("word/document.xml", r"<m:nor ?/><m:sty [^>]*/>", "<m:nor/>")  # the schema allows only one of the two
    edit("docProps/core.xml", r"<dcterms:(created|modified)\b.*?</dcterms:\1>", "")
    return parts


def to_docx(title: Runs, blocks: Iterable[Block], templates: Templates, paper: str) -> bytes:
    return document([styled("Title", inlines(title)), *nodes_of(blocks)], templates, paper)
