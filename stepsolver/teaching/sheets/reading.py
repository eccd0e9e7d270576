"""Reading a sheet: a list of problems with their marks."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.model.style import Style
from stepsolver.model.units import LENGTH, NUMBER, Dimension, Units
from stepsolver.problems.keys import SHEET_KEYS, TASK
from stepsolver.problems.reading import check_version, top_fields, type_of
from stepsolver.reading import bank
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.source import ProblemFile, open_file
from stepsolver.reading.style import read_style
from stepsolver.reading.values import Values

KEYS = ("type", "version", "title", "style", *SHEET_KEYS)
TASK_KEYS = tuple(TASK)
_HEADING = ("title", "course", "date", "instructions")
_MOST_PROBLEMS = 50


@dataclass(frozen=True)
class Task:
    file: ProblemFile
    marks: Fraction | None
    space: float  # room to work, in centimetres
    methods: tuple[str, ...]


@dataclass(frozen=True)
class Sheet:
    file: ProblemFile
    tasks: tuple[Task, ...]
    title: str
    course: str
    date: str
    instructions: str
    style: Style
    duplex: bool
    variants: int
    seed: str

    @property
    def inputs(self) -> list[Path]:
        return [file.path for file in (self.file, *(task.file for task in self.tasks)) if file.path]


def read_sheet(file: ProblemFile, encoding: str | None = None) -> Sheet:
    """A single problem counts as a sheet of one."""
    root = file.root
    listed = root.is_mapping and any(key.text.lower() == "problems" for key, _ in root.pairs)
    if type_of(root) != "sheet" and not listed:
        return Sheet(file, (Task(file, None, 0.0, ()),), "", "", "", "", Style(), True, 1, "0")
    fields = root.fields(*KEYS)
    check_version(fields)
    entries = fields.need("problems", "[{bank: simple-uniform, marks: 10}]").items
    if not 0 < len(entries) <= _MOST_PROBLEMS:
        raise fields["problems"].error(
            f"A sheet has from 1 to {_MOST_PROBLEMS} problems; that is the limit.", "Split it up."
        )
    folder = file.path.parent if file.path else Path()
    title, course, date, instructions = (" ".join(_text(fields, key).split()) for key in _HEADING)
    tasks = tuple(_task(entry, fields, folder, encoding) for entry in entries)
    style = read_style(fields.get("style"), Style())
    duplex, variants = True, 1
    if "duplex" in fields:
        duplex = fields["duplex"].flag()
    if "variants" in fields:
        variants = fields["variants"].whole_number(1, limits.VARIANTS)
    seed = _text(fields, "seed", default="0")
    return Sheet(file, tasks, title, course, date, instructions, style, duplex, variants, seed)


def _text(fields: Fields, key: str, default: str = "") -> str:
    if key in fields:
        return fields[key].text
    return default


def _task(node: Node, sheet: Fields, folder: Path, encoding: str | None) -> Task:
    if node.is_mapping:
        fields = node.fields(*TASK_KEYS, synonyms={"points": "marks", "room": "space"})
    else:
        fields = Fields(node, {"file": node})
    sources = [key for key in ("file", "bank", "problem") if key in fields]
    if len(sources) != 1:
        raise node.error(
            "A problem on a sheet has exactly one of `file`, `bank` and `problem`.",
            "Write `{file: beam.yaml, marks: 10}`.",
        )
    file = _problem_file(sources[0], fields[sources[0]], folder, encoding)
    top_fields(file.root)
    marks, space = None, 0.0
    if "marks" in fields:
        marks = _number(fields["marks"], NUMBER, most=1000, example="10")
    methods: tuple[str, ...] = ()
    if "method" in fields:
        methods = tuple(word.text for word in fields["method"].words())
    if room := fields.get("space") or sheet.get("space"):
        space = float(_number(room, LENGTH, most=200, example="`8 cm`"))
    return Task(file, marks, space, methods)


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
