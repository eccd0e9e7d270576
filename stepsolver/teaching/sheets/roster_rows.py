"""The rows of a class list, from a CSV file or an Excel workbook."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from stepsolver import limits
from stepsolver.errors import ProblemError

_MOST_COLUMNS = 500
_UNPACKED = 50 * limits.FILE_BYTES


class Row(NamedTuple):
    """It runs from `line` to `last_line`, which differ only if a quoted cell has a line end in it."""

    line: int
    cells: list[str]
    last_line: int


def folded(cell: str) -> str:
    """Without case, accents, spaces and signs."""
    plain = unicodedata.normalize("NFKD", cell.casefold()).translate(str.maketrans("łøđı", "lodi"))
    return "".join(character for character in plain if character.isalnum())


def csv_rows(content: str, delimiter: str) -> list[Row]:
    reader = csv.reader(io.StringIO(content), delimiter=delimiter, skipinitialspace=True)
    rows, line = [], 1
    for cells in reader:
        rows.append(Row(line, [" ".join(cell.split()) for cell in cells], reader.line_num))
        line = reader.line_num + 1
    return [row for row in rows if any(row.cells)]


def csv_readings(content: str) -> Iterator[list[Row]]:
    """The rows by each delimiter that the file may have."""
    delimiters = ";\t,|"
    if declared := re.match(r'"?sep=(.)"?\n', content):
        delimiters = declared[1]
        content = "\n" + content[declared.end() :]
    return (csv_rows(content, delimiter) for delimiter in delimiters)


def workbook_readings(data: bytes, file: str) -> list[list[Row]]:
    """The rows of each visible sheet."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        if len(data) > limits.FILE_BYTES or size > _UNPACKED:
            raise ProblemError("The workbook is past the limit of size.", "Save the class list alone, as CSV.", file)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [_sheet_rows(sheet) for sheet in book.worksheets if sheet.sheet_state == "visible"]
    except ProblemError:
        raise
    except Exception:  # a damaged workbook fails in many ways
        raise ProblemError("This is no Excel workbook that can be read.", "Save it as .xlsx or CSV.", file) from None


def _sheet_rows(sheet: Any) -> list[Row]:
    sheet.reset_dimensions()  # some programs write a wrong size
    rows = islice(sheet.iter_rows(), 4 * limits.VARIANTS)
    found = (Row(line, list(map(_as_shown, cells[:_MOST_COLUMNS])), line) for line, cells in enumerate(rows, 1))
    return [row for row in found if any(row.cells)]


def _as_shown(cell: Any) -> str:
    """An ID that is stored as a number keeps the leading zeros that its format shows."""
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, int | float) and float(value).is_integer():
        zeros = re.fullmatch("0*", cell.number_format or "")
        return str(int(value)).zfill(len(zeros[0]) if zeros else 0)
    return " ".join(unicodedata.normalize("NFC", str(value)).split())
