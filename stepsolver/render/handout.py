"""One derivation in each output format."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path

from stepsolver.errors import ProblemError
from stepsolver.render.page import Block, blocks_of, title_of
from stepsolver.render.templates import Templates, shipped_templates
from stepsolver.render.wording import Wording
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Step

SUFFIXES = {".pdf": "pdf", ".tex": "tex", ".html": "html", ".txt": "text", ".json": "json", ".docx": "docx"}


class Handout:
    """Each format's module is imported when it is used: matplotlib alone takes longer than solving."""

    def __init__(self, derivation: Derivation, templates: Templates | None = None) -> None:
        self.derivation, self.templates = derivation, templates or shipped_templates()
        self.wording = Wording(derivation.problem, self.templates)

    @cached_property
    def blocks(self) -> list[Block]:
        """For the formats that draw the figures."""
        return blocks_of(self.drawn_steps, self.wording)

    @cached_property
    def drawn_steps(self) -> Sequence[Step]:
        if self.derivation.problem.style.detail == "full":
            return self.derivation.page
        return [step.as_drawn() for step in self.derivation.page]

    @cached_property
    def summary(self) -> list[Block]:
        return blocks_of(self.derivation.page[-1:], self.wording)

    def text(self) -> str:
        from stepsolver.render.text import to_text

        return to_text(title_of(self.wording), blocks_of(self.derivation.page, self.wording), self.templates)

    def answers_text(self) -> str:
        from stepsolver.render.text import rows_text

        return "\n".join(rows_text(self.summary[0].rows, "  "))

    def json(self) -> str:
        from stepsolver.render.json_output import to_json

        return json.dumps(to_json(self.derivation, self.wording), indent=1)

    def html(self, whole: bool = True) -> str:
        from stepsolver.render.html import to_html

        return to_html(title_of(self.wording), self.blocks, self.templates, whole)

    def docx(self) -> bytes:
        from stepsolver.render.docx import to_docx

        return to_docx(title_of(self.wording), self.blocks, self.templates, self.derivation.problem.style.paper)

    def latex(self, name: str) -> tuple[str, dict[str, bytes]]:
        """The source, and its figures by their paths."""
        from stepsolver.render.latex import to_latex

        return to_latex(title_of(self.wording), self.blocks, self.templates, name, self.derivation.problem.style.paper)

    def save(self, path: Path, inputs: Iterable[Path] = ()) -> None:
        """In the format that the ending of `path` names, and never over one of `inputs`."""
        from stepsolver.render.files import write_all, write_document

        kind = SUFFIXES.get(path.suffix.lower())
        if kind is None:
            raise ProblemError(
                "The file's ending names no known format.", f"End it in one of {', '.join(SUFFIXES)}.", str(path)
            )
        try:
            if kind in ("pdf", "tex"):
                write_document(path, *self.latex(path.stem), self.templates, inputs)
            elif kind == "docx":
                write_all(path.parent, {path.name: self.docx()}, inputs)
            else:
                write_all(path.parent, {path.name: (getattr(self, kind)() + "\n").encode()}, inputs)
        except ProblemError as error:
            raise error.locate(self.derivation.problem.file) from None
