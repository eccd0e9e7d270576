"""A class list, as a spreadsheet or a learning platform saves it."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.reading import text

_HEADINGS = {
    "whole": "name fullname student studentname names students imieinazwisko nazwiskoiimie "
    "nomcomplet nombrecompleto nome naam",
    "first": "firstname first givenname givennames forename vorname imie prenom nombre voornaam",
    "last": "lastname last surname familyname nachname nazwisko nom apellido apellidos cognome achternaam",
    "id": "idnumber studentid studentnumber studentno sisuserid id "
    "matrikelnummer matrikelnr nralbumu index userid username",
    "email": "email emailaddress mail emailadresse",
}
_ROLES = {word: role for role, words in _HEADINGS.items() for word in words.split()}
_NOT_STUDENTS = ("pointspossible", "studenttest", "teststudent")
_Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Student:
    name: str
    identifier: str
    key: str  # decides the student's numbers: the identifier if there is one, else the name


def _folded(cell: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", cell.casefold()) if c.isalnum())


def _rows(content: str, delimiter: str) -> list[_Row]:
    reader = csv.reader(io.StringIO(content), delimiter=delimiter, skipinitialspace=True)
    rows = [(reader.line_num, [" ".join(cell.split()) for cell in row]) for row in reader]
    return [(line, cells) for line, cells in rows if any(cells)]


def _columns(cells: list[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for word in _ROLES:  # in the order of preference
        place = next((place for place, cell in enumerate(cells) if _folded(cell) == word), None)
        if place is not None:
            columns.setdefault(_ROLES[word], place)
    if "whole" in columns and "first" in columns and "last" not in columns:
        columns["last"] = columns.pop("whole")  # "Name" beside "Vorname"
    if not columns.keys() & {"whole", "first", "last"}:
        return {}
    return columns


def _table(content: str, file: str) -> tuple[dict[str, int], list[_Row]]:
    """The columns by their roles, and the rows under them. The delimiter that gives the widest heading wins."""
    delimiters = ";\t,|"
    if declared := re.match(r'"?sep=(.)"?\n', content):
        delimiters = declared[1]
        content = "\n" + content[declared.end() :]
    readings = []
    for delimiter in delimiters:
        rows = _rows(content, delimiter)
        for place, (_, cells) in enumerate(rows[:30]):
            if columns := _columns(cells):
                readings.append((sum(map(bool, cells)), columns, rows[place + 1 :]))
    if readings:
        return max(readings, key=lambda reading: reading[0])[1:]
    return {"whole": 0}, _bare_names(content, file)


def _bare_names(content: str, file: str) -> list[_Row]:
    """A list with no heading has one name a line, and nothing else."""
    delimiter = "\t" if "\t" in content else ";"
    rows = _rows(content, delimiter)
    crowded = next(
        (line for line, cells in rows if sum(map(bool, cells)) > 1 or re.search(r",.*[,\d@]|\d.*,", cells[0])), None
    )
    if rows and _folded(rows[0][1][0]) in _ROLES:
        crowded = rows[0][0]
    if crowded:
        raise ProblemError(
            "No column is headed as the students' names.",
            "Head one `Name`, or two `First name` and `Last name`.",
            file,
            crowded,
        )
    return [(line, [cells[0].strip(",")]) for line, cells in rows]


def _by_role(cells: list[str], columns: dict[str, int]) -> dict[str, str]:
    """A short row is blank in its last columns."""
    filled = dict(enumerate(cells))
    return {role: filled.get(place, "") for role, place in columns.items()}


def _name(cell: dict[str, str]) -> str:
    if "whole" in cell and not ("first" in cell and "last" in cell):
        return cell["whole"]
    return " ".join(filter(None, (cell.get("first"), cell.get("last"))))


def read_roster(path: Path, encoding: str | None = None) -> tuple[list[Student], list[str]]:
    """The students, and warnings."""
    file = str(path)
    content, warning = text.decode(text.read_bytes(path), file, encoding)
    try:
        columns, rows = _table(content, file)
    except csv.Error as error:
        raise ProblemError(f"This is no CSV file: {error}.", "Save the class list as CSV.", file) from None
    students, seen, warnings = [], Counter[str](), []
    if warning:
        warnings.append(warning)
    for line, cells in rows:
        cell = _by_role(cells, columns)
        name = _name(cell)
        cell["id"] = re.sub(r"^(\d+)[.,]0$", r"\1", cell.get("id", ""))  # a spreadsheet may add a decimal
        identifier = cell["id"] or cell.get("email") or ""
        if _folded(name) in _NOT_STUDENTS or _columns(cells) == columns:
            continue
        if not name or len(name) > 200:
            raise ProblemError(
                "The row has no name, or one past the limit of 200 characters.", "Correct or remove it.", file, line
            )
        key = (identifier or name).casefold()
        seen[key] += 1
        if seen[key] > 1:
            warnings.append(
                f"{file}, line {line}: {identifier or name} is listed again, and gets a second paper. "
                "An ID column tells namesakes apart."
            )
            key = f"{key}#{seen[key]}"
        students.append(Student(name, cell["id"], key))
    if not 0 < len(students) <= limits.VARIANTS:
        raise ProblemError(
            f"A roster lists from 1 to {limits.VARIANTS:,} students; that is the limit.", "Check the file.", file
        )
    return students, warnings
