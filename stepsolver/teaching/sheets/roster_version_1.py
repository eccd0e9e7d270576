"""What the release of format version 1 drew each student's numbers by. Fixed, so that its papers can be marked."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter

from stepsolver.teaching.sheets.roster_rows import Row, csv_readings

_HEADINGS = {
    "whole": "name fullname student studentname names students imieinazwisko nazwiskoiimie "
    "nomcomplet nombrecompleto nome naam",
    "first": "firstname first givenname givennames forename vorname imie prenom nombre voornaam",
    "last": "lastname last surname familyname nachname nazwisko nom apellido apellidos cognome achternaam",
    "id": "idnumber studentid studentnumber studentno sisuserid id "
    "matrikelnummer matrikelnr nralbumu index userid username",
    "email": "email emailaddress mail emailadresse",
}


def _folded(cell: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", cell.casefold()) if c.isalnum())


def _columns(row: Row) -> dict[str, int]:
    headings = list(map(_folded, row.cells))
    found = ((role, word) for role, words in _HEADINGS.items() for word in reversed(words.split()))
    columns = {role: headings.index(word) for role, word in found if word in headings}
    if "whole" in columns and "first" in columns and "last" not in columns:
        columns["last"] = columns.pop("whole")
    if columns.keys() & {"whole", "first", "last"}:
        return columns
    return {}


def _key(row: Row, columns: dict[str, int]) -> str:
    cell = {role: "".join(row.cells[place : place + 1]) for role, place in columns.items()}
    name = " ".join(filter(None, (cell.get("first"), cell.get("last"))))
    if "whole" in cell and not ("first" in cell and "last" in cell):
        name = cell["whole"]
    if not name:
        return ""
    return (re.sub(r"^(\d+)[.,]0$", r"\1", cell.get("id", "")) or cell.get("email") or name).casefold()


def keys_by_line(content: str) -> dict[int, str]:
    """Empty where that release refused the list, or read it as bare names."""
    tables = [rows[at:] for rows in csv_readings(content) for at, row in enumerate(rows[:30]) if _columns(row)]
    if not tables:
        return {}
    heading, *rows = max(tables, key=lambda rows: sum(map(bool, rows[0].cells)))
    keys, seen, columns = {}, Counter[str](), _columns(heading)
    for row in rows:
        key = _key(row, columns)
        if not key:
            return {}
        seen[key] += 1
        keys[row.last_line] = key if seen[key] == 1 else f"{key}#{seen[key]}"
    return keys
