"""Which lines of a student's files belong to which problem."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from stepsolver.teaching.checking.owners import without_the_platform
from stepsolver.teaching.checking.submissions import Submission

_WORDS = "problem|question|exercise|task|aufgabe|zadanie|exercice|problema|ejercicio|esercizio|prob"
_HEADING = re.compile(
    rf"(?i)^[\s#*_=>\"'-]*(?:(?:{_WORDS})\.?[ _]*(?:no\.?|nr\.?|#)? *(?P<number>\d\d?)(?!\d|[.,]\d| *=(?!=))"
    r"|[QP] ?(?P<short>\d\d?)(?=(?: ?\(?[a-z]\))?[\s.:)*_#-]*$))[\s.:)*_=#\"'-]*(?P<rest>.*)"
)
_IN_A_NAME = re.compile(rf"(?i)(?<![^\W_])(?:{_WORDS}|[pq])[ _-]?(\d\d?)(?!\d)")
_VARIANT = re.compile(r"(?im)(?:^|(?<=[\s_/(-]))variant[ _:#-]*(\d{1,4})(?!\d)")


class Working(NamedTuple):
    """The lines keep the numbers that they have in the file; those of other problems are left empty."""

    path: str
    text: str
    headed: bool = True  # the student said which problem it is


def by_problem(submission: Submission, first: int) -> dict[int, Working]:
    """`Problem 2` on a line starts that problem. Lines before any such belong to the `first`, if it has no other."""
    lines = submission.text.split("\n")
    named = _IN_A_NAME.search(without_the_platform(submission.path))
    sections: dict[int | None, list[str]] = {}
    current = None
    for place, line in enumerate(lines):
        if heading := _HEADING.match(line):
            current = int(heading["number"] or heading["short"])
            line = heading["rest"] if re.search("[=:]", heading["rest"]) else ""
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
