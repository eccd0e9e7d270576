"""Which lines of a student's files belong to which problem."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Collection, Sequence
from typing import NamedTuple

from stepsolver.teaching.checking.owners import without_the_platform
from stepsolver.teaching.checking.submissions import Submission

_WORDS = "problem|question|exercise|task|aufgabe|zadanie|exercice|problema|ejercicio|esercizio|prob"
_HEADING = re.compile(
    rf"(?i)^[\s#*_=>\"'-]*(?:(?:{_WORDS})\.?[ _]*(?:no\.?|nr\.?|#)? *(?P<number>\d\d?)(?!\d|[.,]\d| *=(?!=))"
    r"|[QP] ?(?P<short>\d\d?)(?=(?: ?\(?[a-z]\))?[\s.:)*_#-]*$))[\s.:)*_=#\"'-]*(?P<rest>.*)"
)
_NUMBER_AND_PART = re.compile(r"[\s#*]*[QP]?(?P<number>\d\d?)[. ]*(?P<rest>(?:\([a-z]\)|[a-z]\)|[a-z][.:](?!\S)).*)")
_NUMBER_ALONE = re.compile(r"[\s#*]*(?P<number>\d\d?)[.):](?!\S)\s*(?P<rest>.*)")
_PART = re.compile(r"(?i)[\s#*]*(?:part +\(?([a-z])\b|\(([a-z])\)|(?-i:([a-z])(?:\)|\.(?!\S))))")
_IN_A_NAME = re.compile(rf"(?i)(?<![^\W_])(?:{_WORDS}|[pq])[ _-]?(\d\d?)(?!\d)")
_VARIANT = re.compile(r"(?im)(?:^|(?<=[\s_/(-]))variant[ _:#-]*(\d{1,4})(?!\d)")


class Working(NamedTuple):
    """The lines keep the numbers that they have in the file; those of other problems are left empty."""

    path: str
    text: str
    headed: bool = True  # the student said which problem it is

    @property
    def parts(self) -> list[str]:
        """For each line, the label of the part that it stands under, such as "(b)"; empty before the first."""
        labels, current = [], ""
        for line in self.text.split("\n"):
            if found := _PART.match(line):
                current = f"({found[found.lastindex or 0].lower()})"
            labels.append(current)
        return labels

    def under(self, labels: Collection[str]) -> list[str]:
        return [line for line, label in zip(self.text.split("\n"), self.parts, strict=True) if label in labels]

    def without(self, labels: Collection[str]) -> Working:
        lines = zip(self.text.split("\n"), self.parts, strict=True)
        return self._replace(text="\n".join("" if label in labels else line for line, label in lines))


def _headings(lines: Sequence[str], one_problem: bool) -> dict[int, re.Match[str]]:
    """By line. "2." heads a problem only beside "1(a)", since it may as well number a step."""
    worded = {place: found for place, line in enumerate(lines) if (found := _HEADING.match(line))}
    lettered = {place: found for place, line in enumerate(lines) if (found := _NUMBER_AND_PART.match(line))}
    if worded or one_problem or not lettered:
        return worded | lettered
    alone = {place: found for place, line in enumerate(lines) if (found := _NUMBER_ALONE.match(line))}
    numbers = [int(found["number"]) for _, found in sorted((alone | lettered).items())]
    if numbers == sorted(numbers):
        return alone | lettered
    return lettered


def by_problem(submission: Submission, first: int) -> dict[int, Working]:
    """`Problem 2` on a line starts that problem. Lines before any such belong to the `first`, if it has no other."""
    lines = submission.text.split("\n")
    named = _IN_A_NAME.search(without_the_platform(submission.path))
    sections: dict[int | None, list[str]] = {}
    current = None
    headings = _headings(lines, one_problem=bool(named))
    for place, line in enumerate(lines):
        if heading := headings.get(place):
            current = int(heading["number"] or heading["short"])
            line = heading["rest"]
            if not (re.search("[=:]", line) or _PART.match(line)):
                line = ""
        elif _VARIANT.fullmatch(line.strip()):
            line = ""
        sections.setdefault(current, [""] * len(lines))[place] = line
    found = {
        n: Working(submission.path, textwrap.dedent("\n".join(own))) for n, own in sections.items() if n is not None
    }
    opening = "\n".join(sections.get(None, []))
    if opening.strip() and (not found or re.search(r"= *-?\d", opening)):
        found.setdefault(int(named[1]) if named else first, Working(submission.path, opening, headed=bool(named)))
    return found


def joined(workings: Sequence[Working]) -> Working:
    """One problem in several files, one after the other."""
    if len(workings) == 1:
        return workings[0]
    return Working(" + ".join(each.path for each in workings), "\n".join(each.text.strip("\n") for each in workings))


def variant_in(submissions: Sequence[Submission]) -> int | None:
    """The number after `Variant`, on a line or in a path."""
    found = (_VARIANT.search(text) for each in submissions for text in (each.text, each.path))
    return next((int(match[1]) for match in found if match), None)
