"""The words, tables and pictures of a marking report, for one student or for a class."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from stepsolver.marking.examiner import examiner_of
from stepsolver.marking.items import Item
from stepsolver.marking.marker import Marks
from stepsolver.marking.results import Result
from stepsolver.render.page import equation_runs
from stepsolver.render.wording import Run, Runs, Wording, plain_text
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Cell, Step, Table


def message(result: Result, marks: Marks, wording: Wording, reveal: bool) -> Runs:
    """A hint names the place and the kind of slip; only `reveal` gives the right line."""
    phrases = []
    if result.verdict == "correct":
        phrases.append(Phrase("marking.correct"))
    elif result.verdict == "wrong" and result.claim:
        slips = [Phrase("marking.finding", slip=each.slip.phrase, where=each.where) for each in result.findings[:4]]
        where = _where(result.claim.item, marks)
        phrases.append(Phrase("marking.wrong", slips=slips, more=len(result.findings) > 4, where=where))
    runs = wording.within(data=True).runs(Phrase("marking.message", parts=[*phrases, *result.remarks]))
    if reveal and result.verdict != "correct" and result.claim:
        runs += [
            Run("text", " "),
            *wording.runs(Phrase("marking.reveal")),
            Run("text", " "),
            *_right_line(result, marks, wording),
        ]
    return runs


def _where(item: Item, marks: Marks) -> Phrase | None:
    """The interval or the equation to look at again."""
    routes = marks.network.for_item(item)
    if item.place:
        return Phrase("marking.on", interval=item.place.interval)
    if routes:
        return routes[0].label
    return None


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
        result.entry.name: {
            "verdict": result.verdict,
            "message": plain_text(message(result, marks, wording, reveal)).strip(),
            "slips": list(dict.fromkeys(finding.slip.kind for finding in result.findings)),
            "read": result.claim is not None,
        }
        for result in marks.results
    }
    return {
        "first_error": marks.first_error,
        "results": results,
        "schwedler_zhuravsky": [each.name for each in marks.disagreements],
    }


def summary(marks: Marks) -> Phrase:
    """How many entries got each verdict, and which was the first error."""
    counts = Counter(result.verdict for result in marks.results)
    return Phrase(
        "marking.summary",
        first=marks.first_error,
        total=len(marks.results),
        **{verdict: counts[verdict] for verdict in ("correct", "wrong", "follows")},
    )


def report_steps(marks: Marks, wording: Wording, reveal: bool) -> list[Step]:
    """One student's report: the statement, each verdict with its hint, and the diagrams."""
    steps = [marks.derivation.steps[0], Step("heading", Phrase("marking.heading")), Step("remark", summary(marks))]
    for result in marks.results:
        verdict = Phrase("marking.verdict", verdict=result.verdict)
        text = Phrase("marking.line", name=result.entry.name, typed=result.entry.typed, verdict=verdict)
        steps.append(Step("verdict", text))
        if result.verdict != "correct" or result.remarks:
            steps.append(Step("hint", Phrase("marking.hint", runs=tuple(message(result, marks, wording, reveal)))))
    if figure := examiner_of(marks.derivation.problem).figure(marks.derivation, marks.results, reveal):
        steps += [Step("heading", Phrase("results.heading")), Step("diagram", None, figure=figure)]
    return steps


def commonest(students: Mapping[str, Marks | str]) -> list[tuple[Phrase, int]]:
    """Each slip with the number of students whose wrong values it would explain."""
    counts, phrases = Counter[str](), dict[str, Phrase]()
    for marks in (each for each in students.values() if isinstance(each, Marks)):
        own = {
            repr(finding.slip.phrase): finding.slip.phrase for result in marks.results for finding in result.findings
        }
        phrases |= own
        counts.update(own.keys())
    return [(phrases[key], count) for key, count in counts.most_common(10)]


def class_tables(students: Mapping[str, Marks | str]) -> tuple[Table, Table]:
    """A student's entry is the error message if their file could not be read."""
    rows: list[Sequence[Any]] = []
    for name, marks in students.items():
        if isinstance(marks, str):
            rows.append([name, None, None, None, None, marks])
            continue
        counts = Counter(result.verdict for result in marks.results)
        first = next((result for result in marks.results if result.verdict != "correct"), None)
        slip = first.findings[0].slip.phrase if first and first.findings else None
        rows.append(
            [name, *(str(counts[verdict]) for verdict in ("correct", "follows", "wrong")), marks.first_error, slip]
        )
    header = [Phrase(f"marking.column_{key}") for key in ("student", "correct", "follows", "wrong", "first", "slip")]
    slips: list[list[Cell]] = [[phrase, str(count)] for phrase, count in commonest(students)]
    return Table(header, rows), Table([Phrase("marking.column_slip"), Phrase("marking.column_students")], slips)
