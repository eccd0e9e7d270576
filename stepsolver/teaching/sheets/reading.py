"""Reading a sheet: a list of problems with their wording and their marks."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from pathlib import Path
from string import ascii_lowercase

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.model.style import Style
from stepsolver.model.units import LENGTH, NUMBER, Dimension, Units
from stepsolver.problems.keys import PART, SHEET_KEYS, TASK
from stepsolver.problems.reading import check_version, is_a_sheet, top_fields
from stepsolver.reading import bank
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.source import ProblemFile, open_file
from stepsolver.reading.style import read_style
from stepsolver.reading.values import Values
from stepsolver.render.bitmap import Bitmap, read_bitmap
from stepsolver.render.templates import Templates
from stepsolver.teaching.sheets import prose
from stepsolver.teaching.sheets.model import Part, Sheet, Task
from stepsolver.teaching.sheets.scheme import in_half_marks, sum_of

KEYS = ("type", "version", "title", "style", *SHEET_KEYS)
_HEADING = ("title", "course", "date", "instructions")
_SYNONYMS = {"points": "marks", "room": "space", "question": "text", "solution": "answer", "figure": "image"}
_MOST_PROBLEMS = 50
_IMAGE_ROOM, _LOGO_ROOM = (340.0, 220.0), (170.0, 42.0)  # the greatest width and height, in points
_POINTS_IN_A_CM, _LINE = 72 / 2.54, 476.0


def read_sheet(file: ProblemFile, encoding: str | None = None, templates: Path | None = None) -> Sheet:
    """A single problem counts as a sheet of one. Images lie beside the sheet, or among the `templates`."""
    sheet = Sheet(file, (Task(file),))
    if not is_a_sheet(file.root):
        return sheet
    fields = file.root.fields(*KEYS)
    check_version(fields)
    entries = fields.need("problems", "[{bank: simple-uniform, marks: 10}]").items
    if not 0 < len(entries) <= _MOST_PROBLEMS:
        raise fields["problems"].error(
            f"A sheet has from 1 to {_MOST_PROBLEMS} problems; that is the limit.", "Split it up."
        )
    reader = _TaskReader(fields, sheet.folder, encoding, Templates(templates, sheet.folder))
    title, course, date, instructions = (" ".join(fields.text(key).split()) for key in _HEADING)
    tasks, style = tuple(map(reader.task, entries)), read_style(fields.get("style"), Style())
    sheet = Sheet(file, tasks, title, course, date, instructions, style, seed=fields.text("seed") or "0")
    if "duplex" in fields:
        sheet = replace(sheet, duplex=fields["duplex"].flag())
    if "variants" in fields:
        sheet = replace(sheet, variants=fields["variants"].whole_number(1, limits.VARIANTS))
    if "follow_through" in fields:
        sheet = replace(sheet, follow_through=_number(fields["follow_through"], NUMBER, most=1, example="0.5"))
    logo = reader.image(fields.get("logo"), _LOGO_ROOM)
    return replace(sheet, logo=logo, images=tuple(reader.images))


@dataclass
class _TaskReader:
    sheet: Fields
    folder: Path
    encoding: str | None
    templates: Templates
    images: list[Path] = field(default_factory=list)  # those that were read

    def task(self, node: Node) -> Task:
        fields = node.fields_or("file", TASK, _SYNONYMS)
        file, whole = self._problem(fields), self._part(fields)
        if file is None:
            _refuse_keys_of_a_problem(fields)
        space = 0.0
        if room := fields.get("space") or self.sheet.get("space"):
            space = float(_number(room, LENGTH, most=200, example="`8 cm`"))
        methods = tuple(word.text for word in fields.words("method"))
        task = Task(file, (whole,), " ".join(fields.text("title").split()), space=space, methods=methods)
        if "parts" not in fields:
            return task
        if own := fields.get("find") or fields.get("answer"):
            raise own.error("A problem in parts has its `find` and `answer` in the parts.", "Move it into one of them.")
        parts = _with_marks(self._parts(fields["parts"], solved=file is not None), whole.marks, fields)
        return replace(task, parts=tuple(parts), text=whole.text, image=whole.image)

    def _problem(self, fields: Fields) -> ProblemFile | None:
        sources = [key for key in ("file", "bank", "problem") if key in fields]
        if not sources and ("text" in fields or "parts" in fields):
            return None
        if len(sources) != 1:
            raise fields.node.error(
                "A problem on a sheet has exactly one of `file`, `bank` and `problem`; a theory question has `text`.",
                "Write `{file: beam.yaml, marks: 10}`.",
            )
        file = _problem_file(sources[0], fields[sources[0]], self.folder, self.encoding)
        top_fields(file.root)
        return file

    def _parts(self, node: Node, solved: bool) -> list[Part]:
        if not 0 < len(node.items) <= len(ascii_lowercase):
            raise node.error("A problem has from 1 to 26 parts; that is the limit.", "Split it up.")
        parts = []
        for letter, entry in zip(ascii_lowercase, node.items, strict=False):
            fields = entry.fields_or("text", PART, _SYNONYMS)
            if not solved:
                _refuse_keys_of_a_problem(fields)
            part = self._part(fields)
            if not (part.text or part.find):
                raise entry.error("The part asks nothing.", "Write `{text: Find the reactions., find: [A.Ry]}`.")
            text = re.sub(rf"^\(?{letter}\) +", "", part.text)  # the letter is printed in any case
            parts.append(replace(part, label=f"({letter})", text=text))
        return parts

    def _part(self, fields: Fields) -> Part:
        marks = None
        if "marks" in fields:
            marks = _number(fields["marks"], NUMBER, most=1000, example="10")
        text, answer = (_prose(fields.get(key)) for key in ("text", "answer"))
        image = self.image(fields.get("image"), _IMAGE_ROOM)
        return Part("", text, tuple(fields.words("find")), marks, answer, image)

    def image(self, node: Node | None, room: tuple[float, float]) -> Bitmap | None:
        if node is None:
            return None
        fields = node.fields_or("file", ("file", "width"), {})
        name = fields.need("file", "sketch.png")
        path = self.templates.image(name.text)
        if path is None:
            cause = f"There is no PNG or JPEG image '{name.text}'."
            raise name.error(cause, "Put it beside the sheet, or in the folder of --templates.")
        try:
            bitmap = read_bitmap(path)
        except ProblemError as error:
            raise name.error(f"{name.text}: {error.cause}", error.mend) from None
        self.images.append(path)
        if "width" not in fields:
            return bitmap.within(*room)
        width = max(float(_number(fields["width"], LENGTH, most=100, example="`8 cm`")), 0.1) * _POINTS_IN_A_CM
        return bitmap.scaled(width / bitmap.width).within(_LINE, 600)


def _refuse_keys_of_a_problem(fields: Fields) -> None:
    for key in ("find", "method"):
        if key in fields:
            raise fields[key].error(f"There is no problem for `{key}` to work on.", "Add `file`, `bank` or `problem`.")


def _prose(node: Node | None) -> str:
    if node is None:
        return ""
    try:
        prose.paragraphs(node.text)
    except ProblemError as error:
        raise node.error(error.cause, error.mend) from None
    return node.text


def _with_marks(parts: Sequence[Part], total: Fraction | None, fields: Fields) -> list[Part]:
    """Parts that have no marks share what the others leave of the problem's."""
    unmarked = [part for part in parts if part.marks is None]
    given = sum_of(part.marks for part in parts)
    if total is None and 0 < len(unmarked) < len(parts):
        raise fields["parts"].error(f"Part {unmarked[0].label} has no marks.", "Give it some, or give the total.")
    if total is None:
        return list(parts)
    if given > total or (given < total and not unmarked):
        cause = f"The parts have {float(given):g} marks, and the problem has {float(total):g}."
        raise fields["marks"].error(cause, "Leave the total out, and it is added up for you.")
    shares = iter(in_half_marks(total - given, [1.0] * len(unmarked)))
    return [replace(part, marks=next(shares)) if part.marks is None else part for part in parts]


def _problem_file(key: str, source: Node, folder: Path, encoding: str | None) -> ProblemFile:
    """A problem written in place, in a file beside the sheet, or in the bank."""
    try:
        if key == "problem":
            return ProblemFile(source)
        path = folder / source.text.replace("\\", "/")
        if key == "file" and bank.is_file(path):
            return open_file(path, encoding)
        return open_file(bank.find(source.text), encoding)
    except ProblemError as error:
        if error.line:
            raise error from None
        raise source.error(f"{source.text}: {error.cause}", error.mend) from None


def _number(node: Node, dimension: Dimension, most: int, example: str) -> Fraction:
    number = Values(Units("N", "cm")).value(node, dimension).rational
    if number is None or not 0 <= number <= most:
        raise node.error(f"'{node.text}' is no number from 0 to {most}.", f"Write it like {example}.")
    return Fraction(int(number.numerator), int(number.denominator))
