"""A sheet's table of answers, and the names of its students' files."""

from __future__ import annotations

import csv
import hashlib
import io
import re
from collections.abc import Iterable, Iterator

from stepsolver.teaching.sheets.variants import Paper

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)", re.IGNORECASE)


def file_names(papers: Iterable[Paper]) -> Iterator[str]:
    """A name for each student's own file that stays inside its folder on every system."""
    taken = set()
    for paper in papers:
        name = re.sub(r"[^\w]+", "-", paper.label).strip("-").encode()[:120].decode(errors="ignore")
        if not name or name.casefold() in taken or _RESERVED.fullmatch(name):
            name = f"{name}-{hashlib.sha256(paper.label.encode('utf-8', 'replace')).hexdigest()[:6]}".lstrip("-")
        taken.add(name.casefold())
        yield f"{name}.pdf"


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell


def _cell(value: float | str, comma: bool) -> str:
    if isinstance(value, str):
        return _as_text(value)
    text = f"{value + 0.0:.10g}"  # adding zero turns -0 into 0
    if comma:
        return text.replace(".", ",")
    return text


def answers_csv(papers: Iterable[Paper], comma: bool) -> bytes:
    """With a byte-order mark, by which Excel knows UTF-8; with semicolons where the decimal mark is a comma."""
    buffer = io.StringIO()
    delimiter = ";" if comma else ","
    writer = csv.writer(buffer, delimiter=delimiter)
    writer.writerow(("variant", "problem", "key", "value", "unit"))
    for paper in papers:
        for number, piece in enumerate(paper.pieces, 1):
            for key, value, unit in piece.answers:
                writer.writerow((_as_text(paper.label), number, _as_text(key), _cell(value, comma), unit))
    return buffer.getvalue().encode("utf-8-sig")
