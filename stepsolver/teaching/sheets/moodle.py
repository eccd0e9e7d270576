"""Moodle XML: one category a problem, one cloze question a variant; and an essay for what is not a number."""

from __future__ import annotations

import base64
import math
import re
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from xml.etree import ElementTree

from markupsafe import Markup, escape

from stepsolver.render.plain import BREAK
from stepsolver.render.symbols import with_user_text
from stepsolver.render.wording import Runs
from stepsolver.teaching.sheets.quiz import NOT_IN_XML, Blank, Group, Html, Platform, unit_html, without_formulas
from stepsolver.teaching.sheets.scheme import apportion

FILE = "moodle.xml"


def _inert(text: str) -> str:
    """Neither a cloze field, nor MathJax, nor a file link can start in a user's text."""
    return re.sub(r"[{}\\$@]", lambda match: f"&#{ord(match[0])};", str(escape(without_formulas(text))))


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
    tex = with_user_text(formula, lambda name: r"\text{" + re.sub(r"[\\{}$@]", "", name) + "}")
    style = r"\displaystyle " if display else ""
    first, *rest = tex.replace(":", " :").split(BREAK)  # {1:SA: would open a field
    pieces = [first, *("{}" + piece for piece in rest)]  # {} keeps the spacing of a leading sign
    return " ".join(rf"\({style}{escape(piece)}\)" for piece in pieces)


def escaped_feedback(text: str) -> str:
    """Inside a cloze field } ends the field, # starts the feedback and ~ starts another answer."""
    return re.sub(r"[}#]", r"\\\g<0>", text.replace("~", " "))


def _weights(blanks: Sequence[Blank]) -> list[int]:
    """Whole numbers in the proportion of the marks. Moodle scales their sum to what the quiz gives the question."""
    counts = Counter(blank.part for blank in blanks)
    if len(counts) == 1:
        return apportion(max(round(blanks[0].marks or 0), len(blanks)), [1.0] * len(blanks))
    if not any(blank.marks for blank in blanks):
        return [1] * len(blanks)
    shares = [(blank.marks or Fraction(0)) / counts[blank.part] for blank in blanks]
    scale = math.lcm(*(share.denominator for share in shares))
    return [int(share * scale) for share in shares]


def _fields(blanks: Sequence[Blank]) -> list[Markup]:
    return [
        Markup(f"{{{weight}:NUMERICAL:={blank.value:.7g}:{blank.tolerance:.7g}#{escaped_feedback(blank.right)}}} ")
        + unit_html(blank.unit)
        for blank, weight in zip(blanks, _weights(blanks), strict=True)
    ]


PLATFORM = Platform("Moodle", _inline, "@@PLUGINFILE@@/", _fields, "sheet.type_numbers")


def _text(parent: ElementTree.Element, tag: str, text: str) -> ElementTree.Element:
    element = ElementTree.SubElement(parent, tag)
    ElementTree.SubElement(element, "text").text = NOT_IN_XML.sub("", text)
    return element


def _html(parent: ElementTree.Element, tag: str, html: Html) -> None:
    element = _text(parent, tag, html.text)
    element.set("format", "html")
    for name, content in html.files.items():
        attachment = ElementTree.SubElement(element, "file", name=name, path="/", encoding="base64")
        attachment.text = base64.b64encode(content).decode()


def package(title: str, groups: Sequence[Group]) -> bytes:
    root = ElementTree.Element("quiz")
    for group in groups:
        # A slash separates the levels of a category, and is doubled to stand for itself.
        path = "/".join(part.replace("/", "//") for part in (title, group.titled))
        _text(ElementTree.SubElement(root, "question", type="category"), "category", f"$course$/top/{path}")
        for variant, each in group.variants:
            question = ElementTree.SubElement(root, "question", type="cloze" if each.blanks else "essay")
            _text(question, "name", f"{group.name}, variant {variant}")
            _html(question, "questiontext", each.text)
            _html(question, "generalfeedback", each.feedback)
            if not each.blanks:
                settings = {
                    "defaultgrade": f"{float(each.marks or 1):g}",
                    "responseformat": "editor",
                    "attachments": "1",
                }
                for tag, value in settings.items():
                    ElementTree.SubElement(question, tag).text = value
                _html(question, "graderinfo", each.feedback)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))
