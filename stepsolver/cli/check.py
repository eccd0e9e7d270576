"""`stepsolver check`."""

from __future__ import annotations

import argparse
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from stepsolver.cli.arguments import style_of
from stepsolver.errors import ProblemError
from stepsolver.marking.examiner import examiner_of
from stepsolver.marking.marker import Marks
from stepsolver.marking.script.files import Script
from stepsolver.problems.reading import Options, is_a_sheet
from stepsolver.problems.solving import Solved, solve_file
from stepsolver.reading.source import ProblemFile, open_file
from stepsolver.render.handout import Handout
from stepsolver.render.templates import Templates
from stepsolver.render.text import clean
from stepsolver.render.wording import Wording
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Step
from stepsolver.teaching.checking import report
from stepsolver.teaching.checking.session import for_variant, mark_all, open_answers

_COLOURS = {"correct": "green", "follows": "yellow", "wrong": "bold red", "unread": "magenta"}
_SUFFIXES = (".yaml", ".yml", ".txt", ".json")


def check(arguments: argparse.Namespace) -> int:
    """Marks one student or a folder of them; the status is 1 if a mistake was found."""
    file = open_file(arguments.problem, arguments.encoding)
    options, templates = Options(tuple(arguments.method), style_of(arguments)), Templates(arguments.templates)
    if arguments.blank:
        return _write_blank(arguments, solve_file(file, options), templates)
    if arguments.answers is None:
        raise ProblemError(
            "There are no answers to mark.", "Name a file or a folder of them; --blank writes one to fill in."
        )
    if _is_for_the_gradebook(arguments, file):
        from stepsolver.cli.check_sheet import check_sheet

        return check_sheet(arguments, file, _tolerance(arguments.tolerance))
    options = for_variant(file, options, arguments.variant, arguments.seed)
    if Path(arguments.answers).is_dir():
        return _check_class(arguments, file, options, templates)
    (marks,) = mark_all(
        file, options, [open_answers(arguments.answers, arguments.encoding)], _tolerance(arguments.tolerance)
    )
    wording = Wording(marks.derivation.problem, templates)
    if arguments.format == "json":
        print(json.dumps(report.marks_as_data(marks, wording, arguments.reveal), indent=1))
    elif arguments.format == "text":
        _print_marks(marks, wording, arguments.reveal)
    else:
        _save(arguments, marks.derivation, report.report_steps(marks, wording, arguments.reveal), templates)
    return int(not marks.all_correct)


def _is_for_the_gradebook(arguments: argparse.Namespace, file: ProblemFile) -> bool:
    """A sheet always is; a single problem if it is marked for a class list, an archive, or a folder of one variant."""
    answers = Path(arguments.answers)
    several = answers.suffix.lower() == ".zip" or (answers.is_dir() and arguments.variant is not None)
    return is_a_sheet(file.root) or arguments.roster is not None or several


def _tolerance(text: str | None) -> float | None:
    if text is None:
        return None
    match = re.fullmatch(r"\s*(\d*[.,]?\d+(?:e-\d+)?)\s*(%?)\s*", text)
    if match is None:
        raise ProblemError(f"'{text}' is no tolerance.", "Write it like 0.02 or 2%.")
    number = float(match[1].replace(",", "."))
    if match[2] == "%":
        return number / 100
    return number


def _print_marks(marks: Marks, wording: Wording, reveal: bool) -> None:
    from rich.console import Console
    from rich.text import Text

    console = Console(highlight=False, soft_wrap=True)
    for line in report.marked_lines(marks, wording, reveal):
        verdict = clean(wording.runs(line.verdict and Phrase("marking.verdict", verdict=line.verdict)))
        typed = clean(wording.runs(Phrase("marking.typed", typed=line.text)))
        console.print(
            Text.assemble((f"{verdict:10}", _COLOURS.get(line.verdict or "", "")), (f"{line.number:3} ", "dim"), typed)
        )
        for hint in line.hints:
            console.print(Text(" " * 14 + clean(hint)))
    console.print(Text("\n" + clean(wording.runs(report.summary(marks))), "bold"))
    for phrase in report.afterwords(marks):
        console.print(Text(clean(wording.runs(phrase))))


def _save(arguments: argparse.Namespace, derivation: Derivation, steps: Sequence[Step], templates: Templates) -> None:
    problem = derivation.problem
    title = clean(Wording(problem, templates).runs(Phrase("marking.title", title=problem.title)))
    handout = Handout(derivation.shown_as(steps, replace(problem, title=title)), templates)
    if arguments.format == "text":
        print(handout.text())
        return
    name = "answers" if arguments.answers == "-" else Path(arguments.answers).resolve().stem
    path = arguments.out / f"{name}-marked.{arguments.format}"
    handout.save(path, [Path(arguments.problem), Path(arguments.answers)])
    print(path)


def _read_class(folder: Path, file: ProblemFile, encoding: str | None) -> tuple[dict[str, Script], dict[str, str]]:
    """The script in each student's file, and why the other files could not be read."""
    paths = [
        path
        for path in sorted(folder.iterdir())
        if path.suffix.lower() in _SUFFIXES and path.is_file() and not (file.path and path.samefile(file.path))
    ]
    read: dict[str, Script] = {}
    unread: dict[str, str] = {}
    for path in paths:
        try:
            read[path.name] = open_answers(path, encoding)
        except ProblemError as error:
            unread[path.name] = error.cause
    if not read:
        raise ProblemError(
            "The folder holds no answers that can be read.",
            f"Give each student a {' or '.join(_SUFFIXES)} file.",
            str(folder),
        )
    return read, unread


def _check_class(arguments: argparse.Namespace, file: ProblemFile, options: Options, templates: Templates) -> int:
    read, unread = _read_class(Path(arguments.answers), file, arguments.encoding)
    marked = dict(zip(read, mark_all(file, options, list(read.values()), _tolerance(arguments.tolerance)), strict=True))
    students: Mapping[str, Marks | str] = {
        name: marked.get(name) or unread[name] for name in sorted([*marked, *unread])
    }
    derivation = next(iter(marked.values())).derivation
    wording = Wording(derivation.problem, templates)
    if arguments.format == "json":
        slips = [
            {"slip": clean(wording.runs(phrase)), "students": count} for phrase, count in report.commonest(students)
        ]
        data = {name: report.marks_as_data(marks, wording, arguments.reveal) for name, marks in marked.items()}
        print(json.dumps({"students": data, "unread": unread, "commonest": slips}, indent=1))
    else:
        rec = Recorder(derivation.problem)
        for key, table in zip(("marking.class", "marking.commonest"), report.class_tables(students), strict=True):
            if table.rows:
                rec.heading(key)
                rec.step("table", None, table=table)
        _save(arguments, derivation, rec.steps, templates)
    return int(bool(unread) or not all(marks.all_correct for marks in marked.values()))


def _yaml_key(name: str) -> str:
    if re.fullmatch(r"\w[\w.-]*", name):
        return name
    return json.dumps(name)


def _write_blank(arguments: argparse.Namespace, solved: Solved, templates: Templates) -> int:
    from stepsolver.render.files import write_all

    wording = Wording(solved.derivation.problem, templates)
    asked = [
        (_yaml_key(question.name), clean(wording.runs(question.meaning)), question.unit)
        for question in examiner_of(solved.derivation.problem).questions(solved.derivation)
    ]
    content = templates.layout(
        "text/blank.txt",
        questions=asked,
        title=clean(wording.runs(solved.derivation.problem.title or solved.file.name)),
    )
    if arguments.answers == "-":
        print(content)
        return 0
    path = Path(arguments.answers or arguments.out / f"{solved.file.name}-answers.yaml")
    if path.exists():
        raise ProblemError("The file exists already, and may hold answers.", "Name another one.", str(path))
    write_all(path.parent, {path.name: content.encode()})
    print(path)
    return 0
