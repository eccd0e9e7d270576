"""Reading a sheet: a list of problems with their marks."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.model.style import Style
from stepsolver.model.units import LENGTH, NUMBER, Units
from stepsolver.problems.keys import SHEET_KEYS, TASK
from stepsolver.problems.reading import check_version, top_fields, type_of
from stepsolver.reading import bank
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.source import ProblemFile, open_file
from stepsolver.reading.style import read_style
from stepsolver.reading.values import Values

KEYS = ("type", "version", "title", "style", *SHEET_KEYS)
TASK_KEYS = tuple(TASK)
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
    title, course, date, instructions = (
        " ".join(fields[key].text.split()) if key in fields else "" for key in KEYS[2:6]
    )
    return Sheet(
        file,
        tuple(_task(entry, fields, folder, encoding) for entry in entries),
        title,
        course,
        date,
        instructions,
        read_style(fields.get("style"), Style()),
        fields["duplex"].flag() if "duplex" in fields else True,
        fields["variants"].whole_number(1, limits.VARIANTS) if "variants" in fields else 1,
        fields["seed"].text if "seed" in fields else "0",
    )


def _task(node: Node, sheet: Fields, folder: Path, encoding: str | None) -> Task:
    fields = (
        node.fields(*TASK_KEYS, synonyms={"points": "marks", "room": "space"})
        if node.is_mapping
        else Fields(node, {"file": node})
    )
    sources = [key for key in ("file", "bank", "problem") if key in fields]
    if len(sources) != 1:
        raise node.error(
            "A problem on a sheet has exactly one of `file`, `bank` and `problem`.",
            "Write `{file: beam.yaml, marks: 10}`.",
        )
    source = fields[sources[0]]
    try:
        if "problem" in fields:
            file = ProblemFile(source)
        else:
            path = folder / source.text.replace("\\", "/")
            file = open_file(path if "file" in fields and bank.is_file(path) else bank.find(source.text), encoding)
    except ProblemError as error:
        raise error if error.line else source.error(f"{source.text}: {error.cause}", error.mend) from None
    top_fields(file.root)
    space = fields.get("space") or sheet.get("space")
    marks = _number(fields["marks"], 1000, is_length=False) if "marks" in fields else None
    methods = tuple(word.text for word in fields["method"].words()) if "method" in fields else ()
    return Task(file, marks, float(_number(space, 200, is_length=True)) if space else 0.0, methods)


def _number(node: Node, most: int, is_length: bool) -> Fraction:
    number = Values(Units("N", "cm")).value(node, LENGTH if is_length else NUMBER).rational
    if number is None or not 0 <= number <= most:
        raise node.error(
            f"'{node.text}' is no number from 0 to {most}.",
            "Write it like `8 cm`." if is_length else "Write it like 10.",
        )
    return Fraction(int(number.numerator), int(number.denominator))
