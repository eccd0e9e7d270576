"""Answer keys, such as `A.Ry`, `A-B.M.end` and `M.max.x`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from stepsolver.model.units import Dimension

EXTREMES = {"max": 1, "min": -1}


class Key(NamedTuple):
    """`places` names a point, or the two ends of a member. `position` asks for the x of an extreme, not its value."""

    quantity: str
    places: tuple[str, ...] = ()
    end: str = ""  # "start" or "end"
    extreme: str = ""  # "max" or "min"
    position: bool = False

    def __str__(self) -> str:
        parts = ["-".join(self.places), self.quantity, self.end, self.extreme]
        if self.position:
            parts.append("x")
        return ".".join(filter(None, parts))

    @property
    def answers_a_limit(self) -> bool:
        """Whether it is what `limit` or `allowable` asks for: a verdict, or the size that is needed."""
        return self.quantity.endswith((".required", ".other", ".ratio"))

    @classmethod
    def of_the_whole(cls, text: str) -> Key:
        """A key that names no place."""
        for extreme in EXTREMES:
            for tail, position in ((f".{extreme}", False), (f".{extreme}.x", True)):
                if text.lower().endswith(tail) and len(text) > len(tail):
                    return cls(text[: -len(tail)], extreme=extreme, position=position)
        return cls(text)


class AnswerKind(NamedTuple):
    """A quantity that a subject gives.

    `sense` is where a positive answer points. `names` are what textbooks call it; `{}` stands for its point.
    It may be asked for at one point, on a member, or, with 0 `places`, of the whole. If `named`, it may also follow
    a name that the file gives, as in `K.sigma`.
    """

    quantity: str
    dimension: Dimension
    sense: str | None = None
    names: str = ""
    places: tuple[int, ...] = (0,)
    named: bool = False
    words: str = ""  # its key under `asked` in the sentences, if that is not its quantity
    placed: str = "at"  # the key under `task` of the word before its place


def kind_of(key: Key, kinds: Iterable[AnswerKind]) -> AnswerKind | None:
    """The kind of answer that `key` asks for, if the subject gives it."""
    quantity = re.sub(r"(?<=function)\.\d+$", "", key.quantity)  # the further pieces of a formula
    fitting = [kind for kind in kinds if len(key.places) in kind.places]
    own = (kind for kind in fitting if kind.quantity == quantity)
    after_a_name = (
        kind._replace(names="") for kind in fitting if kind.named and quantity.endswith(f".{kind.quantity}")
    )
    return next(own, None) or next(after_a_name, None)
