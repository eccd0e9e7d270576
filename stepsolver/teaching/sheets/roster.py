"""A class list, as a spreadsheet or a learning platform saves it."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.reading import text
from stepsolver.teaching.sheets import roster_version_1
from stepsolver.teaching.sheets.roster_rows import Row, csv_readings, csv_rows, folded, workbook_readings

# Folded, and in the order of preference.
_HEADINGS = {
    "whole": "name fullname student studentname names students imieinazwisko nazwiskoiimie nomcomplet nombrecompleto "
    "nome naam vollstandigername nomecompleto nameofstudent studentsname candidatename learner participant",
    "first": "firstname first givenname givennames forename forenames firstnames vorname imie imiona prenom nombre "
    "voornaam fornamn fornavn etunimi jmeno имя",
    "last": "lastname last surname familyname nachname familienname nazwisko nom nomdefamille apellido apellidos "
    "cognome sobrenome apelido achternaam efternamn etternavn efternavn sukunimi prijmeni фамилия",
    "id": "idnumber studentid studentnumber studentno sisuserid orgdefinedid idnummer numerodidentification "
    "codiceidentificativo numerodeid numerodeidentificacao numerid regno regnumber registrationnumber registrationno "
    "rollno rollnumber enrolmentno enrollmentno candidatenumber idno matricola matricula matricule numeroetudiant "
    "studentnummer id matrikelnummer matrikelnr nralbumu numeralbumu nrindeksu index userid username",
    "email": "email emailaddress mail emailadresse adressedecourriel courriel indirizzoemail direcciondecorreo "
    "enderecodeemail emailadres",
}
_ROLES = {word: role for role, words in _HEADINGS.items() for word in words.split()}
_NOT_STUDENTS = ("pointspossible", "studenttest", "teststudent")
_UNDER_CANVAS_HEADINGS = ("", "manualposting", "muted", "readonly")
_LONGEST_NAME = 200

Columns = dict[str, list[int]]  # the places of each role's columns, the best first


@dataclass(frozen=True)
class Student:
    name: str
    identifier: str
    key: str  # decides the student's numbers: the identifier if there is one, else the e-mail address or the name
    aliases: tuple[str, ...] = ()  # all that the list knows the student by, such as Canvas's own ID
    place: str = field(default="", compare=False)  # the file and the line


@dataclass(frozen=True)
class Roster:
    students: Sequence[Student]
    warnings: Sequence[str]
    summary: str  # the head count and the columns used


def _columns(cells: Sequence[str]) -> Columns:
    places = {folded(cell): place for place, cell in reversed(list(enumerate(cells)))}
    columns: Columns = {}
    for word, role in _ROLES.items():
        if word in places:
            columns.setdefault(role, []).append(places[word])
    if "whole" in columns and ("first" in columns) != ("last" in columns):
        plain = folded(cells[columns["whole"][0]]) in ("name", "nome", "naam")
        if plain or "first" in columns:  # "Name" beside "Vorname", or beside "Surname"
            columns["last" if "first" in columns else "first"] = columns.pop("whole")
    if "first" in columns and "last" in columns:
        columns.pop("whole", None)
    if not columns.keys() & {"whole", "first", "last"}:
        return {}
    return columns


def _table(readings: Iterable[list[Row]]) -> list[Row] | None:
    """From the heading on. The reading that gives the widest heading wins."""
    headed = [rows[place:] for rows in readings for place, row in enumerate(rows[:30]) if _columns(row.cells)]
    return max(headed, key=lambda rows: sum(map(bool, rows[0].cells)), default=None)


def _bare_names(rows: Sequence[Row], file: str) -> list[Row]:
    """A list with no heading has one name a line, and nothing else."""
    for row in rows:
        crowded = sum(map(bool, row.cells)) > 1 or re.search(r",.*[,\d@]|\d.*,", row.cells[0])
        if crowded or (row is rows[0] and folded(row.cells[0]) in _ROLES):
            mend = "Head one `Name`, or two `First name` and `Last name`."
            raise ProblemError("No column is headed as the students' names.", mend, file, row.line)
    return [Row(0, ["Name"], 0), *(row._replace(cells=["".join(row.cells).strip(",")]) for row in rows)]


def _refuse_if_broken(row: Row, heading: Row, columns: Columns, file: str, lines: Sequence[str]) -> None:
    """A quotation mark that is never closed swallows the rows below, and a comma in a name shifts the cells."""
    used = [row.cells[places[0]] for places in columns.values() if places[0] < len(row.cells)]
    typed = "\n".join(lines[row.line - 1 : row.last_line])
    swallowed = row.last_line > row.line and any(re.search(r"[,;\t].*[,;\t]", cell) for cell in used)
    if swallowed or (typed.count('"') % 2 and re.search(r'(^|[,;\t|]) *"', typed)):
        raise ProblemError("A quotation mark is opened and not closed.", "Close it, or take it out.", file, row.line)
    if lines and any(row.cells[len(heading.cells) :]):
        cause = f"The row has {len(row.cells)} cells, and the heading has {len(heading.cells)}."
        raise ProblemError(cause, 'Put a name with a comma in quotes: "Example, Ada".', file, row.line)


def _student(row: Row, columns: Columns, file: str) -> Student | None:
    """None for a row that is no student's."""

    def cells(role: str) -> list[str]:
        return [row.cells[place] if place < len(row.cells) else "" for place in columns.get(role, ())] or [""]

    name = cells("whole")[0] or " ".join(filter(None, (cells("first")[0], cells("last")[0])))
    if folded(name) in _NOT_STUDENTS or _columns(row.cells) == columns:
        return None
    if all(folded(cell) in _UNDER_CANVAS_HEADINGS for cell in row.cells):
        return None
    if not name or len(name) > _LONGEST_NAME:
        cause = f"The row has no name, or one past the limit of {_LONGEST_NAME} characters."
        raise ProblemError(cause, "Correct or remove it.", file, row.line)
    # Brightspace puts # before an ID, and a spreadsheet may add a decimal.
    ids = [re.sub(r"^(\d+)[.,]0$", r"\1", cell.removeprefix("#")) for cell in cells("id")]
    email = cells("email")[0]
    identifier = ids[0]
    if not email:
        identifier = next(filter(None, ids), "")
    aliases = tuple(filter(None, (*ids, email)))
    return Student(name, identifier, (identifier or email or name).casefold(), aliases, f"{file}, line {row.line}")


def _told_apart(students: Iterable[Student], warnings: list[str]) -> list[Student]:
    seen, distinct = Counter[str](), []
    for student in students:
        seen[student.key] += 1
        if seen[student.key] > 1:
            warnings.append(
                f"{student.place}: {student.identifier or student.name} is listed again, and gets a second paper. "
                "An ID column tells namesakes apart."
            )
            student = replace(student, key=f"{student.key}#{seen[student.key]}")
        distinct.append(student)
    return distinct


def _summary(file: str, table: Sequence[Row], students: Sequence[Student]) -> str:
    heading, count = table[0], len(students)
    columns = _columns(heading.cells)

    def headed(*roles: str) -> str:
        return " and ".join(f"'{heading.cells[columns[role][0]]}'" for role in roles if role in columns)

    said = f"{file}: {count} student{'s' * (count != 1)}"
    if not heading.line:
        return f"{said}, one name a line."
    said += f". Names from {headed('whole', 'first', 'last')}"
    if not any(student.identifier for student in students):
        return f"{said}; no IDs, so numbers go by {headed('email') or 'the name'}."
    filled = (place for place in columns["id"] if any("".join(row.cells[place : place + 1]) for row in table[1:]))
    return f"{said}; IDs from '{heading.cells[next(filled)]}'."


def read_roster(path: Path, encoding: str | None = None, old_draw: bool = False) -> Roster:
    """With `old_draw`, each student gets the numbers that the release of format version 1 gave."""
    file, data, content, warnings = str(path), text.read_bytes(path), "", list[str]()
    try:
        if data.startswith(b"PK\x03\x04"):
            readings = workbook_readings(data, file)
            table = _table(readings) or _bare_names(next(filter(None, readings), []), file)
        else:
            content, warning = text.decode(data, file, encoding)
            warnings += filter(None, [warning])
            table = _table(csv_readings(content)) or _bare_names(
                csv_rows(content, "\t" if "\t" in content else ";"), file
            )
    except csv.Error as error:
        raise ProblemError(f"This is no CSV file: {error}.", "Save the class list as CSV.", file) from None
    heading, *rows = table
    columns, lines = _columns(heading.cells), content.split("\n") if content else []
    by_line = {}
    for row in rows:
        _refuse_if_broken(row, heading, columns, file, lines)
        if student := _student(row, columns, file):
            by_line[row.last_line] = student
    students = _told_apart(by_line.values(), warnings)
    if not 0 < len(students) <= limits.VARIANTS:
        cause = f"A roster lists from 1 to {limits.VARIANTS:,} students; that is the limit."
        raise ProblemError(cause, "Check the file.", file)
    earlier = roster_version_1.keys_by_line(content)
    as_before = [replace(each, key=earlier.get(line, each.key)) for line, each in zip(by_line, students, strict=True)]
    if old_draw:
        students = as_before
    elif changed := [now for now, before in zip(students, as_before, strict=True) if now != before]:
        warnings.append(
            f"{changed[0].place}: the first release misread this list, so a seed gave {len(changed)} of these students "
            "other numbers than it does now. For papers that it made, add --old-draw."
        )
    return Roster(students, warnings, _summary(file, table, students))
