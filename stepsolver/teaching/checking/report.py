"""The words, tables and pictures of a marking report, for one student or for a class."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from stepsolver.marking.examiner import examiner_of
from stepsolver.marking.marker import Marks
from stepsolver.marking.results import VERDICTS, Result
from stepsolver.render.page import equation_runs
from stepsolver.render.wording import Run, Runs, Wording, plain_text
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Cell, Step, Table

_MOST_SLIPS = 4  # in one hint


def message(result: Result, marks: Marks, wording: Wording, reveal: bool) -> Runs:
    """A hint names the place and the kind of slip; only `reveal` gives the right line."""
    phrases = []
    if result.verdict == "correct":
        phrases.append(Phrase("marking.correct"))
    elif result.verdict == "wrong":
        slips = [
            Phrase("marking.finding", slip=each.slip.phrase, where=each.where) for each in result.findings[:_MOST_SLIPS]
        ]
        phrases.append(
            Phrase("marking.wrong", slips=slips, more=len(result.findings) > _MOST_SLIPS, where=result.where)
        )
    runs = wording.within(data=True).runs(Phrase("marking.message", parts=[*phrases, *result.remarks]))
    if reveal and result.verdict != "correct" and result.claim:
        runs += [
            Run("text", " "),
            *wording.runs(Phrase("marking.reveal")),
            Run("text", " "),
            *_right_line(result, marks, wording),
        ]
    return runs


def _right_line(result: Result, marks: Marks, wording: Wording) -> Runs:
    assert result.claim is not None
    item, network = result.claim.item, marks.network
    if item.symbol in network.lines:
        lines = network.lines[item.symbol]
        return [
            run for step, line in lines for run in (*equation_runs(line, wording.within(step.units)), Run("text", " "))
        ]
    line = examiner_of(marks.derivation.problem).right_line(item, network)
    if isinstance(line, Phrase):
        return wording.runs(line)
    return equation_runs(line, wording)


def marks_as_data(marks: Marks, wording: Wording, reveal: bool = False) -> dict[str, Any]:
    """One student's marks, ready for JSON."""
    results = {
        name: {
            "verdict": result.verdict,
            "message": plain_text(message(result, marks, wording, reveal)).strip(),
            "slips": list(dict.fromkeys(finding.slip.kind for finding in result.findings)),
            "read": result.verdict != "unread",
            "line": result.statement.line,
        }
        for name, result in marks.results.items()
    }
    return {
        "first_error": marks.first_error,
        "first_error_line": marks.first_error_line,
        "results": results,
        "schwedler_zhuravsky": [each.name for each in marks.disagreements],
        "assumed": [plain_text(wording.runs(each)) for each in marks.assumed],
        "unanswered": [str(each.key) for each in marks.unanswered],
    }


def summary(marks: Marks) -> Phrase:
    """How many results got each verdict, and which was the first error."""
    counts = {verdict: marks.counts[verdict] for verdict in VERDICTS}
    line = None if marks.script.form else marks.first_error_line
    return Phrase("marking.summary", first=marks.first_error, line=line, total=len(marks.results), **counts)


def afterwords(marks: Marks) -> list[Phrase]:
    """The student's own conventions, and what was asked and not answered."""
    phrases = [Phrase("marking.assumed", choices=marks.assumed)] if marks.assumed else []
    if marks.unanswered:
        labels = [marks.derivation.answers[each.key].label or str(each.key) for each in marks.unanswered]
        phrases.append(Phrase("marking.unanswered", names=labels))
    return phrases


class MarkedLine(NamedTuple):
    """A line as it was typed. Its `verdict` is the worst of its results, and a heading or a remark has none."""

    number: int
    text: str
    verdict: str | None
    hints: list[Runs]


def marked_lines(marks: Marks, wording: Wording, reveal: bool) -> Iterator[MarkedLine]:
    for number, text in marks.script.lines.items():
        results = [result for result in marks.results.values() if result.statement.line == number]
        hints = []
        for result in (each for each in results if each.verdict != "correct" or each.remarks):
            which = [*wording.runs(Phrase("marking.which", name=result.name)), Run("text", " ")] if results[1:] else []
            hints.append([*which, *message(result, marks, wording, reveal)])
        verdicts = {result.verdict for result in results}
        worst = next((each for each in ("wrong", "unread", "follows", "correct") if each in verdicts), None)
        yield MarkedLine(number, text.strip(), worst, hints)


def report_steps(marks: Marks, wording: Wording, reveal: bool) -> list[Step]:
    """One student's report on one problem."""
    return [marks.derivation.steps[0], *marked_steps(marks, wording, reveal)]


def marked_steps(marks: Marks, wording: Wording, reveal: bool, drawn: bool = True) -> list[Step]:
    """The student's own lines with verdicts and hints; and if it is `drawn`, their diagrams over the right ones."""
    steps = [Step("heading", Phrase("marking.heading")), Step("remark", summary(marks))]
    for line in marked_lines(marks, wording, reveal):
        verdict = line.verdict and Phrase("marking.verdict", verdict=line.verdict)
        steps.append(Step("verdict", Phrase("marking.line", number=str(line.number), typed=line.text, verdict=verdict)))
        steps += [Step("hint", Phrase("marking.hint", runs=tuple(hint))) for hint in line.hints]
    steps += [Step("verdict", phrase) for phrase in afterwords(marks)]
    examiner, results = examiner_of(marks.derivation.problem), list(marks.results.values())
    if drawn and (figure := examiner.figure(marks.derivation, results, reveal)):
        steps += [Step("heading", Phrase("results.heading")), Step("diagram", None, figure=figure)]
    return steps


def commonest(students: Mapping[str, Marks | str]) -> list[tuple[Phrase, int]]:
    """Each slip with the number of students whose wrong values it would explain."""
    counts, phrases = Counter[str](), dict[str, Phrase]()
    for marks in (each for each in students.values() if isinstance(each, Marks)):
        own = {
            repr(finding.slip.phrase): finding.slip.phrase
            for result in marks.results.values()
            for finding in result.findings
        }
        phrases |= own
        counts.update(own.keys())
    return [(phrases[key], count) for key, count in counts.most_common(10)]


def class_tables(students: Mapping[str, Marks | str]) -> tuple[Table, Table]:
    """A student's entry is the error message if their file could not be read."""
    rows: list[Sequence[Any]] = []
    for name, marks in students.items():
        if isinstance(marks, str):
            rows.append([name, *[None] * (len(VERDICTS) + 1), marks])
            continue
        first = marks.results.get(marks.first_error or "")
        slip = first.findings[0].slip.phrase if first and first.findings else None
        rows.append([name, *(str(marks.counts[verdict]) for verdict in VERDICTS), marks.first_error, slip])
    header = [Phrase(f"marking.column_{key}") for key in ("student", *VERDICTS, "first", "slip")]
    slips: list[list[Cell]] = [[phrase, str(count)] for phrase, count in commonest(students)]
    return Table(header, rows), Table([Phrase("marking.column_slip"), Phrase("marking.column_students")], slips)
