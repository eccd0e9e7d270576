"""Choosing the variants of a sheet: numbers that are stable, solvable, and meet `require`."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from stepsolver.errors import ProblemError
from stepsolver.problems.reading import Options
from stepsolver.reading.source import ProblemFile
from stepsolver.teaching.sheets import draws
from stepsolver.teaching.sheets.model import Task
from stepsolver.teaching.sheets.pieces import Job, Piece, make_piece
from stepsolver.teaching.sheets.roster import Student

Run = Callable[[Sequence[Job]], Iterable[Piece]]
_PATIENCE = 400  # rejections in a row after which a search is given up


@dataclass(frozen=True)
class Paper:
    label: str
    pieces: tuple[Piece, ...]
    student: Student | None = None

    @property
    def owner(self) -> tuple[str, str]:
        """The student's ID and name; a numbered paper has neither."""
        if self.student is None:
            return "", ""
        return self.student.identifier, self.student.name


class Pool:
    """The combinations of one problem's `vary`, solved as they are needed."""

    def __init__(self, job: Job, seed: str, run: Run) -> None:
        self.job, self.seed, self.run = job, seed, run
        self.choices = draws.choices_in(job.task.file)
        self.size = draws.combinations(self.choices)
        self.pieces: dict[int, Piece] = {}

    def job_for(self, number: int) -> Job:
        numbers = draws.combination(self.choices, number) if self.choices else None
        return replace(self.job, options=replace(self.job.options, numbers=numbers))

    def _solve(self, numbers: Iterable[int]) -> None:
        fresh = [number for number in dict.fromkeys(numbers) if number not in self.pieces]
        for number, piece in zip(fresh, self.run([self.job_for(number) for number in fresh]), strict=True):
            self.pieces[number] = replace(piece, combination=number)

    def _order(self, *who: str) -> Iterator[int]:
        return draws.shuffled(self.size, self.seed, self.job.number, *who)

    def first(self, count: int) -> list[Piece]:
        """The first good ones in the seed's order: fewer, if there are no more."""
        order, good, misses = self._order(), list[Piece](), 0
        while len(good) < count and (batch := list(islice(order, max(count - len(good), min(misses, 16))))):
            self._solve(batch)
            for piece in (self.pieces[number] for number in batch):
                if piece.rejected:
                    misses += 1
                else:
                    misses = 0
                    good.append(piece)
            if misses > _PATIENCE:
                raise self._failure(
                    f"{misses} combinations in a row were tried, with {len(good)} good ones before them"
                )
        if not good:
            raise self._failure(f"none of its {self.size} combinations will do")
        return good[:count]

    def for_students(self, students: Sequence[Student]) -> list[Piece]:
        """Each student has an order of their own, so nobody's numbers depend on who else is listed."""
        orders = {student: self._order(student.key) for student in students}
        found: dict[Student, Piece] = {}
        self.first(1)  # if none will do, that is told at once
        for _ in range(min(self.size, 10 * _PATIENCE)):
            tries = {student: next(order) for student, order in orders.items() if student not in found}
            self._solve(tries.values())
            found |= {
                student: self.pieces[number] for student, number in tries.items() if not self.pieces[number].rejected
            }
            if len(found) == len(students):
                return [found[student] for student in students]
        raise self._failure("too few of its combinations will do")

    def _failure(self, outcome: str) -> ProblemError:
        number, error = next((number, piece.rejected) for number, piece in self.pieces.items() if piece.rejected)
        cause = f"{self.job_for(number).described}: {error.cause}"
        if self.choices:
            cause += f" For this problem, {outcome}."
        return ProblemError(cause, error.mend, error.file, error.line)

    def warnings(self) -> Iterator[str]:
        """Of the numbers that could not be solved, and from the solutions themselves."""
        failed = [
            (number, piece.rejected) for number, piece in self.pieces.items() if piece.rejected and not piece.required
        ]
        if failed:
            yield (
                f"{len(failed)} sets of numbers were passed over as unsolvable. "
                f"The first: {self.job_for(failed[0][0]).described}: {failed[0][1].cause}"
            )
        yield from dict.fromkeys(warning for piece in self.pieces.values() for warning in piece.warnings)


def numbered_papers(pools: Sequence[Pool], count: int, seed: str) -> list[Paper]:
    """Every problem differs from paper to paper for as long as it can, and no two papers are alike."""
    possible = math.prod(pool.size for pool in pools)
    good = []
    if possible >= count:
        good = [pool.first(count) for pool in pools]
        possible = math.prod(map(len, good))
    if possible < count:
        variants_are = "variant is" if possible == 1 else "variants are"
        cause = f"Only {possible} different {variants_are} possible, and {count} are asked for."
        file = next((pool.job.task.file.root.file for pool in pools if pool.job.task.file), None)
        raise ProblemError(cause, "Give `vary` more values, relax `require`, or ask for fewer.", file)
    rows = dict.fromkeys(tuple(place % len(each) for each in good) for place in range(count))
    indices = {str(number): range(len(each)) for number, each in enumerate(good)}
    spare = (draws.combination(indices, number) for number in draws.shuffled(possible, seed, "rows"))
    while len(rows) < count:
        picked = next(spare)
        rows[tuple(picked[name] for name in indices)] = None
    return [
        Paper(str(number), tuple(each[place] for each, place in zip(good, row, strict=True)))
        for number, row in enumerate(rows, 1)
    ]


def numbers_of_variant(file: ProblemFile, options: Options, variant: int, seed: str) -> Options:
    """The options that give a problem, as a sheet of one, the numbers of that variant."""
    pool = Pool(Job(1, Task(file), options), seed, partial(map, make_piece))
    (piece,) = numbered_papers([pool], variant, seed)[-1].pieces
    return pool.job_for(piece.combination).options


def _tag(student: Student) -> str:
    """What tells namesakes apart: the ID, the number of the repeat, or the e-mail address."""
    if student.identifier:
        return student.identifier
    if repeat := student.key.partition("#")[2]:
        return repeat
    if student.key == student.name.casefold():
        return "1"
    return student.key


def labels_of(students: Sequence[Student]) -> list[str]:
    """Their names, and for namesakes also what tells them apart."""
    namesakes = Counter(student.name for student in students)
    return [f"{each.name} ({_tag(each)})" if namesakes[each.name] > 1 else each.name for each in students]


def named_papers(pools: Sequence[Pool], students: Sequence[Student]) -> tuple[list[Paper], list[str]]:
    """The papers, and a warning if some students share their numbers."""
    drawn = zip(*(pool.for_students(students) for pool in pools), strict=True)
    papers = list(map(Paper, labels_of(students), drawn, students))
    alike: dict[tuple[int, ...], list[str]] = {}
    for paper in papers:
        alike.setdefault(tuple(map(id, paper.pieces)), []).append(paper.label)
    shared = [names for names in alike.values() if len(names) > 1]
    if not shared:
        return papers, []
    most = math.prod(pool.size for pool in pools)
    return papers, [
        f"{sum(map(len, shared))} students share their numbers with another, "
        f"such as {' and '.join(shared[0][:2])}: `vary` allows only {most} combinations."
    ]
