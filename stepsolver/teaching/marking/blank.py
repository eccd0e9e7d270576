"""The answers worth asking a student for."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp

from stepsolver.model.geometry import S
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Phrase
from stepsolver.teaching.marking.items import state_of


@dataclass(frozen=True)
class Question:
    name: str
    group: str  # "reactions", "ordinates", "functions" or "results"
    meaning: Phrase
    unit: str


def questions(derivation: Derivation) -> list[Question]:
    """In the order of a hand calculation. None of them gives an answer away."""
    units, state, answers = derivation.problem.units, state_of(derivation), derivation.answers
    found: list[Question] = []

    def ask(key: str, group: str, meaning: Phrase | None = None) -> None:
        answer = answers[key]
        symbol = answer.label if isinstance(answer.label, sp.Symbol) and "U0" not in answer.label.name else None
        meaning = meaning or Phrase("blank.result", label=answer.label or key, sense=answer.sense if symbol else None)
        printed = symbol is not None and answer.dimension.kind in ("deflection", "stress")
        unit = (
            ""
            if answer.value.symbols - {S}
            else units.printed(answer.dimension)[1]
            if printed
            else units.name(answer.dimension)
        )
        found.append(Question(symbol.name if symbol else key, group, meaning, unit))

    held = [key for key in derivation.headline if state and key.rpartition(".")[2] in ("Rx", "Ry", "Rm", "R")]
    for key in held:
        ask(key, "reactions")
    for interval in state.structure.beams if state else ():
        for quantity in "QMN" if state and state.structure.has_axial_force else "QM":
            ask(
                f"{interval.name}.{quantity}",
                "functions",
                Phrase(
                    "blank.function", quantity=quantity, interval=interval, level=bool(state and state.structure.level)
                ),
            )
        for quantity, point, word in (
            (q, p, w) for q in "QM" for p, w in zip(interval.ends, ("start", "end"), strict=True)
        ):
            ask(
                f"{interval.name}.{quantity}.{word}",
                "ordinates",
                Phrase("blank.ordinate", quantity=quantity, point=point, interval=interval),
            )
    for key in derivation.headline:
        if key not in held and not key.startswith(("Q.m", "N.m")):
            ask(key, "results")
    return found
