"""Why a step is on the page: what it gives to later steps, and what it needs from earlier ones."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass

Topic = Hashable  # a symbol that some line defines, or anything else that a subject names, such as M on an interval


@dataclass(frozen=True)
class Purpose:
    """A step that is not `optional` is always printed.

    An optional one is printed when something on the page needs one of the topics that it `gives`, or a symbol that
    it defines. If it `checks` some topics, it is printed when all of those are needed.
    """

    optional: bool = False
    gives: frozenset[Topic] = frozenset()
    needs: frozenset[Topic] = frozenset()
    checks: frozenset[Topic] = frozenset()
    full_only: bool = False  # printed under `detail: full` alone

    def is_printed_with(self, other: Purpose) -> bool:
        """Whether a step with this purpose is sure to be on every page that has one with the other."""
        return self == other or not (self.optional or self.full_only)


ALWAYS = Purpose()
