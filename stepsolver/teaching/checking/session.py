"""From files to marks: the problem is solved once, as far as the students' names need."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.marking.examiner import Wish, examiner_of
from stepsolver.marking.marker import Marker, Marks
from stepsolver.marking.script.files import Script, read_script, script_of_form
from stepsolver.problems.reading import Options
from stepsolver.problems.solving import Solved, solve_file
from stepsolver.reading import document, text
from stepsolver.reading.source import ProblemFile, Source


def open_answers(source: Source, encoding: str | None = None) -> Script:
    """The script in a mapping, of a file, or of standard input for `-`."""
    if isinstance(source, Mapping):
        return script_of_form(document.from_mapping(source, "the answers"))
    if str(source) == "-":
        label, data = "standard input", sys.stdin.buffer.read(limits.FILE_BYTES + 1)
    else:
        label, data = str(source), text.read_bytes(Path(source))
    return read_script(text.decode(data, label, encoding)[0], label)


def _widened(options: Options, wishes: Sequence[Wish]) -> Options:
    for wish in wishes:
        find = tuple(dict.fromkeys((*options.find, wish.find)))
        options = replace(options, methods=wish.methods or options.methods, find=find)
    return options


def _with_wishes(solved: Solved, options: Options, wishes: Sequence[Wish]) -> Solved:
    """All wishes in one solve; if that is refused, as many as can be granted one at a time."""
    if len(wishes) > 1:
        with suppress(ProblemError):
            return solve_file(solved.file, _widened(options, wishes))
    for wish in wishes:
        wider = _widened(options, [wish])
        try:
            solved, options = solve_file(solved.file, wider), wider
        except ProblemError:
            continue  # the name is then reported as unknown
    return solved


def _marker(file: ProblemFile, options: Options, names: Sequence[str], tolerance: float | None) -> Marker:
    solved = solve_file(file, options)
    statement = solved.derivation.steps[0]
    examiner = examiner_of(solved.reading.problem)
    asked = [each for each in examiner.questions(solved.derivation) if each.group in ("reactions", "results")]
    wishes = examiner.wishes(solved.derivation, names)
    solved = _with_wishes(solved, options, wishes)
    # The report states the problem as it was set.
    derivation = solved.derivation.shown_as((statement, *solved.derivation.steps[1:]))
    return Marker(derivation, solved.reading.values, tolerance, asked)


def mark_all(
    file: ProblemFile, options: Options, students: Sequence[Script], tolerance: float | None = None
) -> list[Marks]:
    """Marks each student's script against one solution of the problem."""
    if tolerance is not None and not 0 <= tolerance < 1:
        raise ProblemError(
            "The tolerance is a share between 0 and 1.", "Write it like 0.02, or 2% on the command line."
        )
    names = list(dict.fromkeys(each.left for script in students for each in script.statements))
    marker = _marker(file, options, names, tolerance)
    too_slow = ProblemError(
        f"Marking took longer than the limit of {limits.SOLVING_SECONDS} seconds.", "Send fewer answers at a time."
    )
    marks = []
    for script in students:
        with limits.time_limit(limits.SOLVING_SECONDS, too_slow):
            marks.append(marker.mark(script))
    return marks
