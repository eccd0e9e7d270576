"""Blocks that are no single handout, such as a marking report, as the files of a document."""

from __future__ import annotations

from collections.abc import Sequence

from stepsolver.render.page import Block
from stepsolver.render.text import to_text
from stepsolver.render.wording import Runs, Wording


def document_files(kind: str, stem: str, title: Runs, blocks: Sequence[Block], wording: Wording) -> dict[str, bytes]:
    """`kind` is pdf, tex, docx, html or text. Each format's module is imported when it is used."""
    templates, paper = wording.templates, wording.problem.style.paper
    if kind == "text":
        return {f"{stem}.txt": (to_text(title, blocks, templates) + "\n").encode("utf-8", "replace")}
    if kind == "html":
        from stepsolver.render.html import to_html

        return {f"{stem}.html": to_html(title, blocks, templates).encode("utf-8", "replace")}
    if kind == "docx":
        from stepsolver.render.docx import to_docx

        return {f"{stem}.docx": to_docx(title, blocks, templates, paper)}
    from stepsolver.render.latex import to_latex
    from stepsolver.render.pdf import typeset

    source, figures = to_latex(title, blocks, templates, stem, paper)
    if kind == "tex":
        return {**figures, f"{stem}.tex": source.encode()}
    return {f"{stem}.pdf": typeset(source, figures, templates).pdf}
