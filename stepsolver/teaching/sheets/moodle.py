"""Moodle XML: one category a problem, one cloze question a variant."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from xml.etree import ElementTree

from markupsafe import Markup, escape

from stepsolver.errors import ProblemError
from stepsolver.marking.blank import boxed
from stepsolver.render import html
from stepsolver.render.figures import formats
from stepsolver.render.figures.image import Image
from stepsolver.render.handout import Handout
from stepsolver.render.page import Block
from stepsolver.render.plain import BREAK
from stepsolver.render.symbols import with_user_text
from stepsolver.render.wording import Runs, plain_text
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.teaching.sheets.scheme import apportion

_TOLERANCE, _FLOOR = 0.01, 0.001  # of the answer; of the largest answer of its kind, for one that is zero or tiny
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


@dataclass(frozen=True)
class Cloze:
    title: str
    text: str
    feedback: str
    text_files: Mapping[str, bytes]
    feedback_files: Mapping[str, bytes]


def _inert(text: str) -> str:
    """Neither a cloze field, nor MathJax, nor a file link can start in a user's text."""
    return re.sub(r"[{}\\$@]", lambda match: f"&#{ord(match[0])};", str(escape(text)))


def _inline(runs: Runs, display: bool = False) -> Markup:
    parts = []
    for run in runs:
        if run.kind == "math":
            parts.append(_mathjax(run.content, display))
        elif run.kind == "gap":
            parts.append(" &emsp; ")
        else:
            parts.append(_inert(run.content))
    return Markup("".join(parts))


def _mathjax(formula: str, display: bool) -> str:
    """TeX for Moodle's MathJax filter, in pieces so that long lines wrap."""
    tex = with_user_text(formula, lambda name: r"\text{" + re.sub(r"[\\{}$]", "", name) + "}")
    style = r"\displaystyle " if display else ""
    first, *rest = tex.split(BREAK)
    pieces = [first, *("{}" + piece for piece in rest)]  # {} keeps the spacing of a leading sign
    return " ".join(rf"\({style}{escape(piece)}\)" for piece in pieces)


def _body(blocks: Iterable[Block], handout: Handout) -> tuple[str, dict[str, bytes]]:
    files: dict[str, bytes] = {}

    def address(image: Image) -> str:
        files[name := f"{image.fingerprint()}.png"] = formats.png(image)
        return f"@@PLUGINFILE@@/{name}"

    body = html.body(blocks, handout.templates, inline=_inline, images_of=partial(html.images_of, address=address))
    return str(body), files


def escaped_feedback(text: str) -> str:
    """Inside a cloze field } ends the field, # starts the feedback and ~ starts another answer."""
    return re.sub(r"[}#]", r"\\\g<0>", text.replace("~", " "))


def _plain_number(number: float) -> str:
    return f"{number:.7g}"


def cloze(handout: Handout, question: Sequence[Block], marks: Fraction | None) -> Cloze:
    """A question with a field for each numerical answer, and the worked solution as its feedback."""
    derivation, wording = handout.derivation, handout.wording
    units = derivation.problem.units
    asked = [answer for key in boxed(derivation) if not (answer := derivation.answers[key]).value.symbols]
    if not any(answer.value for answer in asked):
        raise ProblemError(
            "Moodle can mark only numbers, and these answers are in symbols.",
            "Give `values` or `vary`.",
            derivation.problem.file,
        )
    fields = []
    # Weights are whole numbers; Moodle scales their sum to the mark that the quiz gives the question.
    for answer, weight in zip(asked, apportion(max(round(marks or 0), len(asked)), [1.0] * len(asked)), strict=True):
        factor, unit = units.printed(answer.dimension)
        value = float(answer.value * factor) * answer.sign
        largest = max(abs(float(other.value * factor)) for other in asked if other.dimension == answer.dimension)
        tolerance = max(_TOLERANCE * abs(value), _FLOOR * (largest or 1))
        label = answer.label if isinstance(answer.label, Phrase) else num(answer.label)
        right = Phrase("sheet.moodle_right", label=label, value=Quantity(answer.value * answer.sign, answer.dimension))
        feedback = escaped_feedback(str(_inline(wording.runs(right))))
        field = f"{{{weight}:NUMERICAL:={_plain_number(value)}:{_plain_number(tolerance)}#{feedback}}}"
        fields.append(
            (_inline(wording.runs(Phrase("blank.result", label=label, sense=answer.sense))), Markup(field), unit)
        )
    statement, text_files = _body(question, handout)
    convention = [_inline(wording.runs(step.phrase)) for step in derivation.steps if step.kind == "convention"]
    text = handout.templates.layout(
        "html/moodle.html", statement=Markup(statement), convention=convention, fields=fields
    )
    feedback, feedback_files = _body(handout.blocks[len(question) :], handout)
    return Cloze(plain_text(wording.runs(derivation.problem.title)), text, feedback, text_files, feedback_files)


def _text(parent: ElementTree.Element, tag: str, text: str, files: Mapping[str, bytes] | None = None) -> None:
    element = ElementTree.SubElement(parent, tag)
    ElementTree.SubElement(element, "text").text = _NOT_IN_XML.sub("", text)
    if files is None:
        return
    element.set("format", "html")
    for name, content in files.items():
        attachment = ElementTree.SubElement(element, "file", name=name, path="/", encoding="base64")
        attachment.text = base64.b64encode(content).decode()


def quiz(title: str, problems: Sequence[Sequence[tuple[str, Cloze]]]) -> bytes:
    """`problems` holds, for each problem, its variants by their labels."""
    root = ElementTree.Element("quiz")
    for number, variants in enumerate(problems, 1):
        name = f"Problem {number}"
        if problem_title := variants[0][1].title:
            name += f": {problem_title}"
        # A slash separates the levels of a category, and is doubled to stand for itself.
        path = "/".join(part.replace("/", "//") for part in (title, name))
        _text(ElementTree.SubElement(root, "question", type="category"), "category", f"$course$/top/{path}")
        for label, each in variants:
            question = ElementTree.SubElement(root, "question", type="cloze")
            _text(question, "name", f"Problem {number}, variant {label}")
            _text(question, "questiontext", each.text, each.text_files)
            _text(question, "generalfeedback", each.feedback, each.feedback_files)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))
