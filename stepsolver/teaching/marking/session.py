"""From files to marks: the problem is solved once, as far as the students' names need."""

from __future__ import annotations

import re
import sys
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.model.structure import Structure
from stepsolver.reading import document, text
from stepsolver.reading.answers import Entry, entries_of, parse_answers
from stepsolver.reading.problem import Options, ProblemFile, Source
from stepsolver.teaching.marking.items import squeezed
from stepsolver.teaching.marking.marker import Marker, Marks
from stepsolver.teaching.solving import Solved, solve_file

_DISPLACEMENT = re.compile(r"^(C\d+|(w|v|y|delta|theta|phi)('|\(|max|min|[A-Z])|uy\.m)|\.(uy|rz)\b")


def open_answers(source: Source, encoding: str | None = None) -> list[Entry]:
    if isinstance(source, Mapping):
        return entries_of(document.from_mapping(source, "the answers"))
    piped = str(source) == "-"
    label = "standard input" if piped else str(source)
    data = sys.stdin.buffer.read(limits.FILE_BYTES + 1) if piped else text.read_bytes(Path(source))
    return parse_answers(text.decode(data, label, encoding)[0], label)


def _solved_for(file: ProblemFile, options: Options, names: Sequence[str]) -> Solved:
    solved = solve_file(file, options)
    problem = solved.reading.problem
    if not isinstance(problem.subject, Structure):
        return solved
    wanted = [
        name
        for name in names
        if re.fullmatch(r".+\.[NQM](\.start|\.end)?|u[xy]\.m..(\.x)?", name) and name not in solved.derivation.answers
    ]
    wishes = [replace(options, find=(*options.find, name)) for name in wanted[:12]]
    bent = problem.subject.level and any(_DISPLACEMENT.search(squeezed(name)) for name in names)
    if bent and not any(step.kind == "integration_constant" for step in solved.derivation.steps):
        wishes.append(
            replace(
                options,
                methods=(*problem.methods, "integration"),
                find=(*options.find, f"{problem.subject.points[0].name}.uy"),
            )
        )
    statement = solved.derivation.steps[0]
    for wish in wishes:
        wider = replace(
            options, methods=wish.methods or options.methods, find=tuple(dict.fromkeys((*options.find, *wish.find)))
        )
        try:
            solved, options = solve_file(file, wider), wider
        except ProblemError:
            continue  # the name is then reported as unknown
    # The report states the problem as it was set.
    return replace(solved, derivation=replace(solved.derivation, steps=(statement, *solved.derivation.steps[1:])))


def mark_all(
    file: ProblemFile, options: Options, students: Sequence[Sequence[Entry]], tolerance: float | None = None
) -> list[Marks]:
    if tolerance is not None and not 0 <= tolerance < 1:
        raise ProblemError(
            "The tolerance is a share between 0 and 1.", "Write it like 0.02, or 2% on the command line."
        )
    names = list(dict.fromkeys(entry.name for entries in students for entry in entries))
    marker = Marker(_solved_for(file, options, names), tolerance)
    too_slow = ProblemError(
        f"Marking took longer than the limit of {limits.SOLVING_SECONDS} seconds.", "Send fewer answers at a time."
    )
    marks = []
    for entries in students:
        with limits.time_limit(limits.SOLVING_SECONDS, too_slow):
            marks.append(marker.mark(entries))
    return marks
