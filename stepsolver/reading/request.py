"""What a subject's reader is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from stepsolver.model.keys import AnswerKind, Key
from stepsolver.model.problem import Allowable, DeflectionLimit, Given
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.keys import TypedKey, read_key
from stepsolver.reading.layout import Layout
from stepsolver.reading.values import Values


@dataclass(frozen=True)
class Request:
    """`type` is the file's word for its subject, and `asked` are the answer keys in `find` and `expect`."""

    type: str
    fields: Fields
    values: Values
    asked: Sequence[Node]
    answers: Sequence[AnswerKind]

    def asked_keys(self, layout: Layout | None = None) -> list[TypedKey]:
        """The keys that were asked for; with a `layout`, they may name points and members."""
        return [read_key(node, self.answers, layout) for node in self.asked]


@dataclass(frozen=True)
class PosedProblem:
    """A subject's model. Only a subject with points gives `keys`, one for each that was asked, and a `layout`."""

    model: object
    keys: Sequence[Key] | None = None
    layout: Layout | None = None
    givens: Sequence[Given] = ()
    symbolic: bool | None = None  # whether the page is worked in symbols; by default, if there are any
    sizing: bool = False  # with `allowable`, one symbol alone is a size to be found, and the page is in numbers
    limit: DeflectionLimit | None = None
    allowable: Allowable | None = None  # in the place of the file's, if that has none
    redundants: Sequence[Key] = ()
    letters: Mapping[str, Any] = field(
        default_factory=dict
    )  # of the notation, where the model has taken the usual ones
