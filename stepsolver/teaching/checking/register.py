"""Who handed in what, and which numbers each of them had."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.teaching.checking import problem_lines
from stepsolver.teaching.checking.examination import Candidate
from stepsolver.teaching.checking.owners import Owners, listed, name_in
from stepsolver.teaching.checking.problem_lines import Working
from stepsolver.teaching.checking.session import NAME_THE_VARIANT
from stepsolver.teaching.checking.submissions import Submission
from stepsolver.teaching.file_names import file_names
from stepsolver.teaching.sheets.model import Sheet
from stepsolver.teaching.sheets.pieces import Job, Piece
from stepsolver.teaching.sheets.roster import Student
from stepsolver.teaching.sheets.variants import Pool, labels_of, numbered_papers


@dataclass
class Register:
    """`students` are those of the class list, or else those whom the files name. `files` go by their place in it."""

    sheet: Sheet
    students: list[Student]
    files: dict[int, list[Submission]] = field(default_factory=dict)
    skipped: list[tuple[str, str]] = field(default_factory=list)  # a path, and why
    notes: list[str] = field(default_factory=list)

    def take(self, submissions: Sequence[Submission]) -> None:
        """Gives each file to its student."""
        if not self.students:
            names = dict.fromkeys(name_in(each.path) for each in submissions)
            self.students = [Student(name, "", name.casefold()) for name in names]
            places = {name: place for place, name in enumerate(names)}
            found = [{places[name_in(each.path)]} for each in submissions]
        else:
            owners = Owners(self.students)
            found = [owners.of(each.path) for each in submissions]
        for submission, students in zip(submissions, found, strict=True):
            fault = submission.fault
            if len(students) == 1:
                self.files.setdefault(min(students), []).append(submission)
            elif students:
                fault = f"It may be that of {listed(self.students[each] for each in sorted(students)[:4])}."
            else:
                fault = "Its path has no name or ID from the class list."
            if fault:
                self.skipped.append((submission.path, fault))

    def readable(self, place: int) -> list[Submission]:
        return [each for each in self.files.get(place, ()) if each.text]

    def candidates(self, pools: Sequence[Pool], seed: str, variant: int | None, named: bool) -> dict[int, Candidate]:
        """Those with a file to read. Their numbers go by the `variant`; or by their IDs, if they are `named`."""
        present = [place for place in range(len(self.students)) if self.readable(place)]
        if named and variant is None:
            drawn = zip(*(pool.for_students([self.students[each] for each in present]) for pool in pools), strict=True)
            pieces: dict[int, Sequence[Piece]] = dict(zip(present, drawn, strict=True))
        else:
            pieces = self._by_variant(present, pools, seed, variant)
        labels = labels_of(self.students)
        stems = list(file_names(labels))
        return {
            place: Candidate(
                labels[place], self.students[place].identifier, stems[place], _jobs(pools, own), self._working(place)
            )
            for place, own in pieces.items()
        }

    def _by_variant(
        self, present: Sequence[int], pools: Sequence[Pool], seed: str, variant: int | None
    ) -> dict[int, Sequence[Piece]]:
        """A paper's own `Variant 3` serves where none is named for all."""
        if variant is None and all(pool.size == 1 for pool in pools):
            variant = 1
        stated = {place: variant or problem_lines.variant_in(self.readable(place)) for place in present}
        known = {place: number for place, number in stated.items() if number and number <= limits.VARIANTS}
        if present and not known:
            cause = "The numbers vary from paper to paper, and it is not said whose these answers are."
            raise ProblemError(cause, NAME_THE_VARIANT, self.sheet.file.root.file)
        for place in stated.keys() - known.keys():
            self.skipped += [(each.path, "It has no line such as `Variant 3`.") for each in self.readable(place)]
        papers = numbered_papers(pools, max(known.values(), default=1), seed)
        return {place: papers[number - 1].pieces for place, number in known.items()}

    def _working(self, place: int) -> dict[int, Working]:
        tasks, found = self.sheet.tasks, dict[int, list[Working]]()
        solved = [number for number, task in enumerate(tasks, 1) if task.file] or [1]
        for submission in self.readable(place):
            for number, working in problem_lines.by_problem(submission, solved[0]).items():
                if len(tasks) == 1:
                    number = 1  # whatever its number on the student's own paper
                if not 0 < number <= len(tasks):
                    self.notes.append(f"{working.path} has a problem {number}, and the sheet has none.")
                    continue
                if not working.headed and len(solved) > 1:
                    self.notes.append(f"{working.path} has lines under no `Problem`. They count as problem {number}.")
                found.setdefault(number, []).append(working)
        for number, workings in found.items():
            if len({each.path for each in workings}) > 1:
                paths = " and ".join(each.path for each in workings)
                self.notes.append(f"Problem {number} is in {paths}. They are read as one, and the last value counts.")
        return {number: problem_lines.joined(workings) for number, workings in found.items()}


def _jobs(pools: Sequence[Pool], pieces: Sequence[Piece]) -> list[Job]:
    return [pool.job_for(piece.combination) for pool, piece in zip(pools, pieces, strict=True)]
