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
from stepsolver.problems.reading import Options, top_fields
from stepsolver.problems.solving import Solved, solve_file
from stepsolver.reading import document, text
from stepsolver.reading.source import ProblemFile, Source
from stepsolver.teaching.sheets.draws import choices_in, combinations

NAME_THE_VARIANT = (
    "Add --variant N, or --roster class.csv, with the --seed that the papers were made with. "
    "To mark against numbers of your own, put them under `values` and take `vary` out."
)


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


class Markers:
    """For one solved problem. It is solved again only where the students' names need more."""

    def __init__(self, solved: Solved, options: Options, tolerance: float | None) -> None:
        if tolerance is not None and not 0 <= tolerance < 1:
            raise ProblemError(
                "The tolerance is a share between 0 and 1.", "Write it like 0.02, or 2% on the command line."
            )
        self.solved, self.options, self.tolerance = solved, options, tolerance
        self.examiner = examiner_of(solved.reading.problem)
        questions = self.examiner.questions(solved.derivation)
        self.asked = [each for each in questions if each.group in ("reactions", "results")]
        self._by_wishes: dict[tuple[Wish, ...], Marker] = {}

    def for_scripts(self, scripts: Sequence[Script]) -> Marker:
        names = list(dict.fromkeys(each.left for script in scripts for each in script.statements))
        wishes = tuple(self.examiner.wishes(self.solved.derivation, names))
        if wishes not in self._by_wishes:
            wider = _with_wishes(self.solved, self.options, wishes)
            # The report states the problem as it was set.
            derivation = wider.derivation.shown_as((self.solved.derivation.steps[0], *wider.derivation.steps[1:]))
            self._by_wishes[wishes] = Marker(derivation, wider.reading.values, self.tolerance, self.asked)
        return self._by_wishes[wishes]

    @staticmethod
    def mark(marker: Marker, script: Script) -> Marks:
        too_slow = ProblemError(
            f"Marking took longer than the limit of {limits.SOLVING_SECONDS} seconds.", "Send fewer answers at a time."
        )
        with limits.time_limit(limits.SOLVING_SECONDS, too_slow):
            return marker.mark(script)


def mark_all(
    file: ProblemFile, options: Options, students: Sequence[Script], tolerance: float | None = None
) -> list[Marks]:
    """Marks each student's script against one solution of the problem."""
    markers = Markers(solve_file(file, options), options, tolerance)
    marker = markers.for_scripts(students)
    return [markers.mark(marker, script) for script in students]


def for_variant(file: ProblemFile, options: Options, variant: int | None, seed: str | None) -> Options:
    """With the numbers that `sheet` gives that variant. A problem whose numbers vary must have it named."""
    if variant is None and combinations(choices_in(file)) == 1:
        return options
    if variant is None:
        vary = top_fields(file.root)[1]["vary"]
        raise vary.error("The numbers vary from paper to paper, and it is not said which these are.", NAME_THE_VARIANT)
    if not 1 <= variant <= limits.VARIANTS:
        raise ProblemError(f"A variant runs from 1 to {limits.VARIANTS:,}; that is the limit.", "Give its number.")
    # Sheets take long to import, and most problems do without them.
    from stepsolver.teaching.sheets.variants import numbers_of_variant

    return numbers_of_variant(file, options, variant, seed or "0")
