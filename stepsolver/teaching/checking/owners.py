"""Whose a file is, from the ID or the name in its path."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePosixPath

from stepsolver.teaching.sheets.roster import Student
from stepsolver.teaching.sheets.roster_rows import folded

# The numbers that a platform puts into a path are its own, and may happen to be some student's ID.
_MOODLE = re.compile(r"(?:^|/)(?P<name>[^/]*?)_\d+_assign(?:submission|feedback)_[a-z]+_?(?P<rest>.*)")
_CANVAS = re.compile(r"(?:^|/)(?P<name>[^\W_]+)_(?:LATE_|late_)?(?P<user>\d+)_(?:\d+_(?P<rest>.*)|(?:text|link)\.html)")
_COUNTED = re.compile(
    r"(?i)(?<![^\W_])(problem|question|task|exercise|aufgabe|homework|hw|sheet|exam|variant|attempt|[pqv])"
    r"[ _-]?\d\d?(?!\d)|\(\d\)"
)
_LONGEST_NAME = 8  # in words
_TELLING_ID = 4  # characters; a shorter one may stand in a path by chance


def _words(text: str) -> list[str]:
    return list(filter(None, map(folded, re.split(r"[\s_./\\,()@+-]+", text))))


def _runs(text: str) -> Iterator[tuple[int, int, str]]:
    """Each run of words, glued together, with its start and its end."""
    words = [piece for word in _words(text) for piece in re.findall(r"\d+|\D+", word)]
    for start in range(len(words)):
        for stop in range(start + 1, min(start + _LONGEST_NAME, len(words)) + 1):
            if not (words[stop - 1].isdigit() and stop - 1 > start and words[stop - 2].isdigit()):
                yield start, stop, "".join(words[start:stop])


class Owners:
    """Students are given by their place in the list."""

    def __init__(self, students: Sequence[Student]) -> None:
        self.students = students
        self._by_name: dict[str, set[int]] = {}
        self._by_id: dict[str, set[int]] = {}
        for place, student in enumerate(students):
            words = _words(student.name)
            for turn in range(len(words)):  # with the surname first, or last
                self._by_name.setdefault("".join(words[turn:] + words[:turn]), set()).add(place)
            for alias in (student.identifier, *student.aliases):
                for form in {folded(alias), folded(alias.partition("@")[0])} - {""}:
                    self._by_id.setdefault(form, set()).add(place)

    def of(self, path: str) -> set[int]:
        """One student, or else none or several."""
        if moodle := _MOODLE.search(path):
            named = _found(self._by_name, moodle["name"])
            return self._settled(named, _found(self._by_id, f"{moodle['name']} {_without_counts(moodle['rest'])}"))
        if canvas := _CANVAS.search(path):
            named, user = self._by_name.get(folded(canvas["name"]), set()), self._by_id.get(canvas["user"], set())
            if named:
                return named & user or self._settled(named, _found(self._by_id, _without_counts(canvas["rest"] or "")))
        plain = _without_counts(path)
        return self._settled(_found(self._by_name, plain), _found(self._by_id, plain))

    def _settled(self, named: set[int], numbered: set[int]) -> set[int]:
        """An ID tells namesakes apart. One student's name with another's ID is left to the lecturer."""
        telling = {each for each in numbered if len(self.students[each].identifier) >= _TELLING_ID}
        if named & numbered:
            return named & numbered
        if named:
            return named | telling
        return telling or numbered


def _without_counts(path: str) -> str:
    """Without its ending, and such as "problem 2" and "hw3"."""
    return _COUNTED.sub(" ", path.removesuffix(PurePosixPath(path).suffix))


def _found(index: dict[str, set[int]], text: str) -> set[int]:
    """Those whose entry stands in the text, but not inside a longer one: Ann Lee is not in Ann Lee Smith."""
    hits = [(start, stop, index[run]) for start, stop, run in _runs(text) if run in index]

    def is_inside_another(start: int, stop: int) -> bool:
        return any(first <= start and stop <= last and (first, last) != (start, stop) for first, last, _ in hits)

    return {each for start, stop, students in hits if not is_inside_another(start, stop) for each in students}


def name_in(path: str) -> str:
    """Where there is no class list: the name that a platform gives, or else the first folder or the file."""
    if platform := _MOODLE.search(path) or _CANVAS.search(path):
        return platform["name"] or path
    first, _, rest = path.partition("/")
    if rest:
        return first
    return PurePosixPath(first).stem


def without_the_platform(path: str) -> str:
    """The name that the student gave the file."""
    if platform := _MOODLE.search(path) or _CANVAS.search(path):
        path = platform["rest"] or ""
    return PurePosixPath(path).name


def listed(students: Iterable[Student]) -> str:
    return " or ".join(" ".join(filter(None, [each.name, each.identifier])) for each in students)
