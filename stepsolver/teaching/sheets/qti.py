"""A QTI 1.2 package, as Canvas imports it: one quiz, with a group of variants for each problem.

Canvas has one field in a numerical question. Several fields are blanks, which it compares as text, so each blank lists
every way of typing its answer to three digits.
"""

from __future__ import annotations

import hashlib
import math
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from markupsafe import Markup

from stepsolver.render import html
from stepsolver.render.archive import zipped
from stepsolver.render.wording import Runs
from stepsolver.teaching.sheets.quiz import (
    NOT_IN_XML,
    Blank,
    Group,
    Platform,
    Question,
    unit_html,
    without_formulas,
)

FILE = "qti.zip"
_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_PACKAGE = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_IMAGES = "images/"


def _inline(runs: Runs, display: bool = False) -> Markup:
    """Canvas keeps MathML. A word joiner after [ keeps a user's text from being taken for a blank."""
    inert = [
        run._replace(content=without_formulas(run.content).replace("[answer", "[\u2060answer"))
        if run.kind == "text"
        else run
        for run in runs
    ]
    return Markup(html.inline(inert, display).replace(Markup('<span class="gap"> </span>'), Markup(" &emsp; ")))


def _power(blank: Blank) -> int:
    """The power of a thousand in which a very large or very small answer is typed."""
    if abs(blank.value) <= blank.tolerance or 0.01 <= abs(blank.value) < 1e5:
        return 0
    return math.floor(math.log10(abs(blank.value)) / 3) * 3


def _fields(blanks: Sequence[Blank]) -> list[Markup]:
    if len(blanks) == 1:
        return [Markup("… ") + unit_html(blanks[0].unit)]
    fields = []
    for number, blank in enumerate(blanks, 1):
        scale = f"× 10<sup>{power}</sup> " if (power := _power(blank)) else ""
        fields.append(Markup(f"[answer{number}] {scale}") + unit_html(blank.unit))
    return fields


PLATFORM = Platform("Canvas", _inline, _IMAGES, _fields, "sheet.type_three_digits")


def spellings(blank: Blank) -> list[str]:
    """The answer to three digits first; then its neighbours within 1 %, and itself to four and five digits."""
    value = Decimal(f"{blank.value:.12g}").scaleb(-_power(blank))
    numbers = [Decimal(0), Decimal("0.0"), Decimal("0.00")] if abs(blank.value) <= blank.tolerance else []
    if value:
        nearest, *longer = (_rounded(value, digits) for digits in (3, 4, 5))
        near = (_rounded(value * (1 + Decimal(step) / 2000), 3) for step in range(-20, 21))
        numbers = [nearest, *(each for each in near if abs(each / value - 1) <= Decimal("0.01")), *longer, *numbers]
    texts = [f"{form:f}" for number in numbers for form in (number, number.normalize())]
    return list(dict.fromkeys([*texts, *(text.replace(".", ",") for text in texts)]))


def _rounded(value: Decimal, digits: int) -> Decimal:
    return value.quantize(Decimal(1).scaleb(value.adjusted() - digits + 1), ROUND_HALF_UP)


def _add(parent: Element, path: str, text: str | None = None, **attributes: str) -> Element:
    """Elements one inside the other. The innermost gets the text and the attributes."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.attrib |= {name: NOT_IN_XML.sub("", value) for name, value in attributes.items()}
    if text is not None:
        parent.text = NOT_IN_XML.sub("", text)
    return parent


def _metadata(parent: Element, **entries: str) -> None:
    for label, entry in entries.items():
        field = _add(parent, "qtimetadatafield")
        _add(field, "fieldlabel", label)
        _add(field, "fieldentry", entry)


def _points(question: Question) -> str:
    return f"{float(question.marks or len(question.blanks) or 1):g}"


def _item(section: Element, ident: str, title: str, question: Question) -> None:
    kinds = {0: ("essay_question", _essay), 1: ("numerical_question", _number)}
    kind, respond = kinds.get(len(question.blanks), ("fill_in_multiple_blanks_question", _blanks))
    item = _add(section, "item", ident=ident, title=title)
    _metadata(_add(item, "itemmetadata/qtimetadata"), question_type=kind, points_possible=_points(question))
    presentation = _add(item, "presentation")
    _add(presentation, "material/mattext", f"<div>{question.text.text}</div>", texttype="text/html")
    scoring = _add(item, "resprocessing")
    _add(scoring, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    always = _add(scoring, "respcondition", **{"continue": "Yes"})
    _add(always, "conditionvar/other")
    _add(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    respond(presentation, scoring, question.blanks)
    feedback = _add(item, "itemfeedback", ident="general_fb")
    _add(feedback, "flow_mat/material/mattext", f"<div>{question.feedback.text}</div>", texttype="text/html")


def _essay(presentation: Element, scoring: Element, _: Sequence[Blank]) -> None:
    response = _add(presentation, "response_str", ident="response1", rcardinality="Single")
    _add(response, "render_fib/response_label", ident="answer1", rshuffle="No")
    _add(_add(scoring, "respcondition", **{"continue": "No"}), "conditionvar/other")


def _number(presentation: Element, scoring: Element, blanks: Sequence[Blank]) -> None:
    response = _add(presentation, "response_str", ident="response1", rcardinality="Single")
    _add(_add(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
    value, tolerance = blanks[0].value, blanks[0].tolerance
    condition = _add(scoring, "respcondition", **{"continue": "No"})
    either = _add(condition, "conditionvar/or")
    _add(either, "varequal", _decimal(value), respident="response1")
    between = _add(either, "and")
    _add(between, "vargte", _decimal(value - tolerance), respident="response1")
    _add(between, "varlte", _decimal(value + tolerance), respident="response1")
    _add(condition, "setvar", "100", action="Set", varname="SCORE")


def _decimal(number: float) -> str:
    return f"{Decimal(f'{number:.7g}'):f}"


def _blanks(presentation: Element, scoring: Element, blanks: Sequence[Blank]) -> None:
    for number, blank in enumerate(blanks, 1):
        name, first = f"answer{number}", 1000 * number
        response = _add(presentation, "response_lid", ident=f"response_{name}")
        _add(response, "material/mattext", name)
        choices = _add(response, "render_choice")
        for ident, text in enumerate(spellings(blank), first):
            _add(_add(choices, "response_label", ident=str(ident)), "material/mattext", text, texttype="text/plain")
        condition = _add(scoring, "respcondition")
        _add(condition, "conditionvar/varequal", str(first), respident=f"response_{name}")
        _add(condition, "setvar", f"{100 / len(blanks):.2f}", varname="SCORE", action="Add")


def _assessment(ident: str, title: str, groups: Sequence[Group]) -> Element:
    root = Element("questestinterop", xmlns=_QTI)
    assessment = _add(root, "assessment", ident=ident, title=title)
    _metadata(_add(assessment, "qtimetadata"), cc_maxattempts="1")
    whole = _add(assessment, "section", ident="root_section")
    for count, group in enumerate(groups, 1):
        section = _add(whole, "section", ident=f"{ident}_{count}", title=group.titled)
        selection = _add(section, "selection_ordering/selection")
        _add(selection, "selection_number", "1")
        _add(selection, "selection_extension/points_per_item", _points(group.first))
        for number, (variant, question) in enumerate(group.variants, 1):
            _item(section, f"{ident}_{count}_{number}", f"{group.name}, variant {variant}", question)
    return root


def _manifest(ident: str, images: Sequence[str]) -> Element:
    root = Element("manifest", identifier=f"{ident}_manifest", xmlns=_PACKAGE)
    metadata = _add(root, "metadata")
    _add(metadata, "schema", "IMS Content")
    _add(metadata, "schemaversion", "1.1.3")
    _add(root, "organizations")
    resources = _add(root, "resources")
    _add(_add(resources, "resource", identifier=ident, type="imsqti_xmlv1p2"), "file", href=f"{ident}/{ident}.xml")
    for number, path in enumerate(images, 1):
        resource = _add(resources, "resource", identifier=f"{ident}_image_{number}", type="webcontent", href=path)
        _add(resource, "file", href=path)
    return root


def _serialised(root: Element) -> bytes:
    indent(root)
    return bytes(tostring(root, "utf-8", xml_declaration=True))


def package(title: str, groups: Sequence[Group]) -> bytes:
    questions = [question for group in groups for _, question in group.variants]
    images = {
        _IMAGES + name: content
        for question in questions
        for name, content in (*question.text.files.items(), *question.feedback.files.items())
    }
    # Canvas takes a package with a known identifier for a new version of that quiz.
    content = repr([title, [question.text.text for question in questions]])
    ident = "quiz_" + hashlib.sha256(content.encode("utf-8", "replace")).hexdigest()[:16]
    files = {
        "imsmanifest.xml": _serialised(_manifest(ident, list(images))),
        f"{ident}/{ident}.xml": _serialised(_assessment(ident, title, groups)),
    }
    return zipped(files | images)
