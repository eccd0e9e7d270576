"""One student's whole paper, marked against their own numbers, with its report. This work runs in parallel."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from stepsolver.errors import ProblemError
from stepsolver.marking.marker import Marks
from stepsolver.marking.script.files import read_script
from stepsolver.render.page import Block
from stepsolver.render.text import clean
from stepsolver.teaching.checking import paper_report, report
from stepsolver.teaching.checking.paper_report import Format
from stepsolver.teaching.checking.problem_lines import Working
from stepsolver.teaching.checking.scoring import Item, Scheme, Score, out_of
from stepsolver.teaching.checking.session import Markers
from stepsolver.teaching.sheets.exercise import Exercise, options_for, solve_task
from stepsolver.teaching.sheets.model import Task
from stepsolver.teaching.sheets.pages import ProblemPages, TheoryPages, plain_wording
from stepsolver.teaching.sheets.pieces import Job, naming, templates_in
from stepsolver.teaching.sheets.scheme import sum_of


@dataclass(frozen=True)
class Candidate:
    """A student who handed something in. `jobs` are the problems with their numbers, and `working` goes by number."""

    label: str
    identifier: str
    stem: str  # of the report's file
    jobs: Sequence[Job]
    working: Mapping[int, Working]


@dataclass(frozen=True)
class Rules:
    tolerance: float | None
    follow_through: Fraction
    reveal: bool
    format: Format


class Entry(NamedTuple):
    """A row of the gradebook. `problem` is such as "2"; a part for marking by hand has its own, such as "2(c)"."""

    problem: str
    marks: Fraction | None
    out_of: Fraction


@dataclass
class Outcome:
    entries: list[Entry] = field(default_factory=list)
    slips: list[tuple[int, str]] = field(default_factory=list)  # the problem, and the slip in words
    unread: list[tuple[str, int | None, str]] = field(default_factory=list)  # the file, the line, and its text
    right: int = 0  # answers
    answered: int = 0
    data: dict[str, Any] = field(default_factory=dict)  # for JSON, by problem
    files: dict[str, bytes] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def by_hand(task: Task, label: str) -> bool:
    """Whether the part with this label names no answers. A whole problem that is solved asks its own."""
    part = next(part for part in task.parts if part.label == label)
    return task.file is None or (task.in_parts and not part.find)


def entries_of(number: int, task: Task, marks: Fraction | None) -> list[Entry]:
    """`marks` are those of the parts that are marked here."""
    own = [part for part in task.parts if not by_hand(task, part.label)]
    if not own:
        return [Entry(str(number), None, sum_of(out_of(part.marks) for part in task.parts))]
    others = [Entry(f"{number}{part.label}", None, out_of(part.marks)) for part in task.parts if part not in own]
    return [Entry(str(number), marks, sum_of(out_of(part.marks) for part in own)), *others]


class _Set(NamedTuple):
    """A problem with one set of numbers, ready to mark against."""

    pages: ProblemPages
    scheme: Scheme
    markers: Markers


def mark_papers(batch: tuple[Sequence[Candidate], Rules]) -> list[Outcome]:
    """Students of one batch who drew the same numbers share their solution."""
    candidates, rules = batch
    sets: dict[str, _Set] = {}
    return [_Paper(candidate, rules, sets).marked() for candidate in candidates]


class _Paper:
    def __init__(self, candidate: Candidate, rules: Rules, sets: dict[str, _Set]) -> None:
        self.candidate, self.rules, self.sets, self.outcome = candidate, rules, sets, Outcome()

    def marked(self) -> Outcome:
        candidate, blocks = self.candidate, list[Block]()
        for job in candidate.jobs:
            with naming(job):
                blocks += self._problem(job, candidate.working.get(job.number))
        self.outcome.files, self.outcome.notes = paper_report.files_of(
            candidate.label, candidate.identifier, candidate.stem, self.outcome.entries, blocks, self.rules.format
        )
        return self.outcome

    def _set_of(self, job: Job) -> _Set:
        key = repr((job.number, job.options.numbers))
        if key not in self.sets:
            exercise = Exercise(job.task, solve_task(job.task, job.options), job.options)
            markers = Markers(exercise.solved, options_for(job.task, job.options), self.rules.tolerance)
            self.sets[key] = _Set(
                ProblemPages(job.number, exercise, templates_in(job.templates)), Scheme(exercise), markers
            )
        return self.sets[key]

    def _problem(self, job: Job, working: Working | None) -> list[Block]:
        if job.task.file is None:
            self.outcome.entries += entries_of(job.number, job.task, None)
            pages = TheoryPages(
                job.number, job.task, plain_wording(self.rules.format.style, templates_in(job.templates))
            )
            scores = [Score(Item(part.label, out_of(part.marks)), None) for part in job.task.parts]
            return paper_report.by_hand(pages, scores, working)
        own = self._set_of(job)
        in_words = [part.label for part in job.task.parts if part.answer and by_hand(job.task, part.label)]
        written = working.under(in_words) if working else []
        working = working and working.without(in_words)
        marks, scores = self._marked(own, working)
        earned = sum_of(score.marks for score in scores)
        self.outcome.entries += entries_of(job.number, job.task, earned)
        if marks and working:
            self._note(job.number, own.pages, marks, scores, working)
        blocks = paper_report.problem(own.pages, scores, marks, self.rules.reveal, self.rules.format)
        if written:
            blocks += paper_report.as_written(own.pages, written)
        return blocks

    def _marked(self, own: _Set, working: Working | None) -> tuple[Marks | None, list[Score]]:
        if working is None or not working.text.strip():
            return None, own.scheme.unattempted()
        try:
            script = read_script(working.text, working.path)
            marker = own.markers.for_scripts([script])
            marks = own.markers.mark(marker, script)
        except ProblemError as error:
            self.outcome.unread.append((working.path, error.line, f"Problem {own.pages.number}: {error.cause}"))
            return None, own.scheme.unattempted()
        return marks, own.scheme.scores(marks, marker.reader.catalogue, self.rules.follow_through, working.parts)

    def _note(self, number: int, pages: ProblemPages, marks: Marks, scores: Sequence[Score], working: Working) -> None:
        outcome, results = self.outcome, marks.results.values()
        slips = (clean(pages.wording.runs(each.findings[0].slip.phrase)) for each in results if each.findings)
        outcome.slips += [(number, slip) for slip in dict.fromkeys(slips)]
        lines = dict.fromkeys(each.statement.line for each in results if each.verdict == "unread")
        if any(verdict == "missing" for score in scores for _, verdict in score.verdicts):
            lines |= dict.fromkeys(_passed_over(marks))  # the missing answer may be in one of these
        outcome.unread += [(working.path, line, marks.script.lines[line].strip()) for line in lines]
        verdicts = [verdict for score in scores for _, verdict in score.verdicts if verdict != "missing"]
        outcome.right += verdicts.count("correct")
        outcome.answered += len(verdicts)
        outcome.data[str(number)] = report.marks_as_data(marks, pages.wording, self.rules.reveal)


def _passed_over(marks: Marks) -> list[int]:
    """The lines that have a number in them, and no verdict."""
    judged = {result.statement.line for result in marks.results.values()}
    return [line for line, text in marks.script.lines.items() if line not in judged and re.search(r"\d", text)]
