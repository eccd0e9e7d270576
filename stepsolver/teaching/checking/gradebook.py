"""A whole class marked: the gradebook, a report each, and what the lecturer should look at."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from stepsolver.render.page import Block, table_block
from stepsolver.render.text import to_text
from stepsolver.render.wording import Wording
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Cell, Table
from stepsolver.teaching.checking.examination import Candidate, Entry, Outcome, Rules, entries_of, mark_papers
from stepsolver.teaching.checking.register import Register
from stepsolver.teaching.parallel import Crew
from stepsolver.teaching.sheets.scheme import marks_text
from stepsolver.teaching.sheets.tables import as_csv
from stepsolver.teaching.sheets.variants import labels_of

_LARGEST_BATCH = 20
_COMMONEST = 10
_TOO_FEW_RIGHT, _ENOUGH_TO_TELL = 0.15, 6


def mark_class(candidates: dict[int, Candidate], rules: Rules, crew: Crew) -> dict[int, Outcome]:
    """Students with the same numbers go into one batch, as far as they can."""
    order = sorted(candidates, key=lambda place: repr([job.options.numbers for job in candidates[place].jobs]))
    size = max(1, min(_LARGEST_BATCH, math.ceil(len(order) / (4 * crew.size))))
    batches = [([candidates[place] for place in order[at : at + size]], rules) for at in range(0, len(order), size)]
    outcomes = (outcome for batch in crew.each(mark_papers, batches) for outcome in batch)
    return dict(sorted(zip(order, list(crew.counted("Marking", outcomes, len(order))), strict=True)))


@dataclass(frozen=True)
class Gradebook:
    register: Register
    outcomes: dict[int, Outcome]
    wording: Wording

    @property
    def _labels(self) -> list[str]:
        return labels_of(self.register.students)

    @property
    def absent(self) -> list[str]:
        return [label for place, label in enumerate(self._labels) if place not in self.register.files]

    @property
    def unmarked(self) -> list[str]:
        """They handed something in, but nothing that can be marked here."""
        return [label for at, label in enumerate(self._labels) if at in self.register.files and at not in self.outcomes]

    @property
    def is_faultless(self) -> bool:
        entries = (entry for outcome in self.outcomes.values() for entry in outcome.entries)
        full = all(entry.marks in (None, entry.out_of) for entry in entries)
        return full and not (self.absent or self.register.skipped or any(self._unread()))

    def _entries(self, place: int) -> Sequence[Entry]:
        """Without a script the marks stay empty, which a gradebook tells from a zero."""
        if place in self.outcomes:
            return self.outcomes[place].entries
        tasks = enumerate(self.register.sheet.tasks, 1)
        return [entry for number, task in tasks for entry in entries_of(number, task, None)]

    def files(self) -> dict[str, bytes]:
        rows = (
            (student.identifier, student.name, entry.problem, _number(entry.marks), _number(entry.out_of))
            for place, student in enumerate(self.register.students)
            for entry in self._entries(place)
        )
        comma = self.wording.problem.style.decimal == "comma"
        files = {"marks.csv": as_csv(("id", "name", "problem", "marks", "out_of"), rows, comma)}
        files["class.txt"] = (self.text() + "\n").encode("utf-8", "replace")
        reports = (item for outcome in self.outcomes.values() for item in outcome.files.items())
        return files | {f"reports/{name}": content for name, content in reports}

    def commonest(self) -> list[tuple[tuple[int, str], int]]:
        """Slips that differ only in the students' numbers are one, worded as for the first who made it."""
        counts, worded = Counter[tuple[int, str]](), dict[tuple[int, str], tuple[int, str]]()
        for number, slip in (each for outcome in self.outcomes.values() for each in outcome.slips):
            counts[worded.setdefault((number, re.sub(r"\b[\d.,]+", "", slip)), (number, slip))] += 1
        return counts.most_common(_COMMONEST)

    def _unread(self) -> Iterator[tuple[str, int | None, str]]:
        return (line for outcome in self.outcomes.values() for line in outcome.unread)

    def _notes(self) -> list[str]:
        notes = [*self.register.notes, *(note for outcome in self.outcomes.values() for note in outcome.notes)]
        right, answered = (
            sum(getattr(each, name) for each in self.outcomes.values()) for name in ("right", "answered")
        )
        if answered >= _ENOUGH_TO_TELL and right < _TOO_FEW_RIGHT * answered:
            notes.insert(
                0, f"Only {right} of {answered} answers are right. Are the seed and the list those of the papers?"
            )
        return notes

    def _averages(self) -> Table:
        style, rows = self.wording.problem.style, list[list[Cell]]()
        for entries in zip(*(outcome.entries for outcome in self.outcomes.values()), strict=True):
            marks = [entry.marks for entry in entries if entry.marks is not None]
            mean = marks_text(sum(marks, Fraction(0)) / len(marks), style) if marks else Phrase("class.by_hand")
            rows.append([entries[0].problem, mean, marks_text(entries[0].out_of, style)])
        return Table([Phrase(f"class.column_{name}") for name in ("problem", "mean", "out_of")], rows)

    def text(self) -> str:
        """For the lecturer's eye."""
        wording, blocks = self.wording, list[Block]()

        def section(key: str, lines: Sequence[str]) -> None:
            if lines:
                blocks.append(Block("heading", wording.runs(Phrase(key, count=len(lines)))))
                blocks.append(Block("rows", rows=[wording.runs(line) for line in lines]))

        if self.outcomes:
            blocks.append(table_block(self._averages(), wording))
        slips = self.commonest()
        section("marking.commonest", [f"{count} in problem {number}: {slip}" for (number, slip), count in slips])
        section("class.absent", self.absent)
        section("class.unmarked", self.unmarked)
        section("class.skipped", [f"{path}: {why}" for path, why in self.register.skipped])
        section("class.unread", [f"{_place(path, line)}: {typed}" for path, line, typed in self._unread()])
        section("class.notes", self._notes())
        title = Phrase("class.summary", marked=len(self.outcomes), students=len(self.register.students))
        return to_text(wording.runs(title), blocks, wording.templates)

    def data(self) -> dict[str, Any]:
        """For JSON."""
        labels, students = self._labels, {}
        for place, outcome in self.outcomes.items():
            marks = [
                {**each._asdict(), "marks": _float(each.marks), "out_of": _float(each.out_of)}
                for each in outcome.entries
            ]
            students[labels[place]] = {
                "id": self.register.students[place].identifier,
                "marks": marks,
                "problems": outcome.data,
            }
        return {
            "students": students,
            "absent": self.absent,
            "unmarked": self.unmarked,
            "skipped": dict(self.register.skipped),
            "unread_lines": [{"file": path, "line": line, "text": typed} for path, line, typed in self._unread()],
            "commonest": [{"problem": at, "slip": slip, "students": count} for (at, slip), count in self.commonest()],
            "notes": self._notes(),
        }


def _place(path: str, line: int | None) -> str:
    if line is None:
        return path
    return f"{path}, line {line}"


def _float(marks: Fraction | None) -> float | None:
    if marks is None:
        return None
    return round(float(marks), 2)


def _number(marks: Fraction | None) -> float | str:
    number = _float(marks)
    if number is None:
        return ""
    return number
