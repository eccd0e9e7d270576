"""How a subject declares itself. Nothing heavy is imported here or in a declaration, so that `--help` comes at once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any

from stepsolver.schema import Schema


@dataclass(frozen=True)
class Lazy:
    """A function or a table in a package, as `module:name`. Its module is imported when it is first used."""

    package: str
    target: str

    def load(self) -> Any:
        module, _, name = self.target.partition(":")
        return getattr(import_module(f"{self.package}.{module}"), name)

    def __call__(self, *arguments: Any) -> Any:
        return self.load()(*arguments)


@dataclass(frozen=True, eq=False)
class Method:
    """A way of solving that `method` may name.

    `jobs` gives its function for each job that it can do; the subject says what the jobs are.
    `obstacle` returns the reason why it does not apply to a problem, or None.
    With no method named, the last one whose `usual` says so is taken, or else the job's `fallback`.
    """

    name: str
    jobs: Mapping[str, Lazy]
    finds: str
    applies_to: str
    synonyms: tuple[str, ...] = ()
    obstacle: Lazy | None = None
    usual: Lazy | None = None
    fallback: bool = False
    from_the_loads: bool = False  # it rests on no reaction or internal force
    if_determinate: str = ""  # the method that takes its place where there are no redundants


@dataclass(frozen=True, eq=False)
class Subject:
    """A kind of problem. docs/architecture.md walks through adding one.

    `types` are its words for `type`, and `keys` its keys in a file, beside those of every problem.
    `read` takes a `Request` and returns a `PosedProblem` model; `solve` takes a `Recorder` and that model.
    `answers` is its table of `AnswerKind`s.
    `examiner` is its subclass of `Examiner`, if students make slips of its own.
    `applicable` gives the web page the names of the methods that apply to a model.
    `drawing` gives it the keys of a file under their proper names, if students can draw the subject.
    """

    types: tuple[str, ...]
    purpose: str
    keys: Mapping[str, Schema]
    read: Lazy
    solve: Lazy
    answers: Lazy
    methods: tuple[Method, ...] = ()
    type_synonyms: Mapping[str, str] = field(default_factory=dict)
    key_synonyms: Mapping[str, str] = field(default_factory=dict)
    examiner: Lazy | None = None
    applicable: Lazy | None = None
    drawing: Lazy | None = None
