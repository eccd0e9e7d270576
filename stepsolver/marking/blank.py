"""The answers worth asking a student for."""

from __future__ import annotations

from dataclasses import dataclass

from stepsolver.model.geometry import S
from stepsolver.model.keys import Key
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation


@dataclass(frozen=True)
class Question:
    key: Key
    name: str
    group: str  # "reactions", "ordinates", "functions" or "results"
    meaning: Phrase
    unit: str


def _as_phrase(label: object) -> Phrase:
    if isinstance(label, Phrase):
        return label
    return Phrase("label.name", name=label)


def question(derivation: Derivation, key: Key, group: str, meaning: Phrase | None = None) -> Question:
    """Asks for one answer, by the handout's symbol if it has one, and in the handout's unit."""
    units, answer = derivation.problem.units, derivation.answers[key]
    symbol = answer.symbol
    if key.quantity.endswith(".adopted"):
        symbol = _as_phrase(answer.label).facts["name"]
    if symbol is not None and "U0" in symbol.name:
        symbol = None  # it has a letter that cannot be typed
    name, sense = str(key), None
    if symbol:
        name, sense = symbol.name, answer.sense
    meaning = meaning or Phrase("blank.result", label=answer.label or str(key), sense=sense)
    if answer.value.symbols - {S}:
        unit = ""
    elif symbol is not None and answer.dimension.kind in ("deflection", "stress"):
        unit = units.printed(answer.dimension)[1]
    else:
        unit = units.name(answer.dimension)
    return Question(key, name, group, meaning, unit)
