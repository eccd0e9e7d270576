"""A solution's answers as a dictionary that works each out when it is first read."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import sympy as sp

from stepsolver.render.json_output import answer_expression
from stepsolver.steps.solution import Derivation


class Answers(dict[str, sp.Expr]):
    """Reading one key works out that answer alone; any other use first fills in all."""

    def __init__(self, derivation: Derivation) -> None:
        super().__init__()
        self._derivation: Derivation | None = derivation
        # One entry from the start, since some of Python's own code takes a dictionary with none for empty.
        self.get(next(iter(derivation.ready_keys()), ""))

    def __missing__(self, text: str) -> sp.Expr:
        derivation = self._derivation
        if derivation is None:
            raise KeyError(text)
        key = derivation.problem.aliases.get(text) or derivation.ready_keys().get(text) or derivation.keys[text]
        return dict.setdefault(self, text, answer_expression(derivation.answers[key]))

    def get(self, text: str, default: Any = None) -> Any:
        try:
            return self[text]
        except KeyError:
            return default

    def _fill(self) -> None:
        if self._derivation is not None:
            every = {text: self[text] for text in (*self._derivation.keys, *self._derivation.problem.aliases)}
            self._derivation = None
            dict.clear(self)
            dict.update(self, every)

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


def _once_filled(name: str) -> Callable[..., Any]:
    def method(*arguments: Any, **options: Any) -> Any:
        for each in arguments:
            if isinstance(each, Answers):
                each._fill()
        return getattr(dict, name)(*arguments, **options)

    return method


for _name in "contains delitem eq ior iter len ne or repr reversed ror setitem".split():  # noqa: SIM905
    setattr(Answers, f"__{_name}__", _once_filled(f"__{_name}__"))
for _name in ("clear", "copy", "items", "keys", "pop", "popitem", "setdefault", "update", "values"):
    setattr(Answers, _name, _once_filled(_name))
