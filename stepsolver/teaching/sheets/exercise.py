"""A problem of a sheet with one set of numbers: what each part asks, and which of the working answers it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from stepsolver.errors import ProblemError, UnsolvableError
from stepsolver.marking.examiner import examiner_of
from stepsolver.model.keys import Key
from stepsolver.problems.reading import Options
from stepsolver.problems.solving import Solved, solve_file
from stepsolver.steps.solution import Derivation
from stepsolver.teaching.sheets.model import Part, Task


class WordingError(ProblemError):
    """A fault of the sheet, which no other numbers would mend."""


@dataclass(frozen=True)
class Portion:
    """A part with its working, which is `steps` of the page. `boxed` are its results, and `asked` those that count."""

    part: Part
    steps: range = range(0)
    boxed: Sequence[Key] = ()
    asked: Sequence[Key] = ()


def options_for(task: Task, options: Options) -> Options:
    """The problem is solved for what its parts ask. An open part keeps the problem's own question beside that."""
    keys = tuple(node for part in task.parts for node in part.find)
    options = replace(options, worded=task.in_parts or bool(task.parts[0].text))
    if keys and not any(part.is_open for part in task.parts):
        return replace(options, asked=keys)
    return replace(options, unasked=keys)


def solve_task(task: Task, options: Options) -> Solved:
    assert task.file is not None
    try:
        return solve_file(task.file, options_for(task, options))
    except UnsolvableError as error:
        keys = [node for part in task.parts for node in part.find]
        if error.about != "find" or not keys:
            raise
        node = next((node for node in keys if node.text.lower() in error.cause.lower()), keys[0])
        raise WordingError(error.cause, error.mend, node.file, node.line) from None


class Exercise:
    """`options` are those that it was solved under, before the parts had their say."""

    def __init__(self, task: Task, solved: Solved, options: Options) -> None:
        self.task, self.solved, self.options = task, solved, options
        self.derivation = solved.derivation
        headings = [place for place, step in enumerate(self.derivation.page) if step.kind == "heading"]
        self._headings = headings
        self.working = range(headings[0], headings[-1])  # the last heading is that of the answers

    def place_of(self, key: Key) -> int:
        return self.derivation.provenance.found_at(key, self.derivation.answers[key])

    def _keys_of(self, part: Part) -> list[Key]:
        return list(dict.fromkeys(self.derivation.problem.aliases[node.text] for node in part.find))

    @cached_property
    def portions(self) -> list[Portion]:
        """Each part gets the working up to its last answer, as far as no earlier part has it."""
        parts, box = self.task.parts, list(self.derivation.box)
        if not self.task.in_parts:
            return [Portion(parts[0], self.working, box, self._keys_of(parts[0]) or self._asked_by_the_statement())]
        results = [self._keys_of(part) for part in parts]
        takers = [n for n, part in enumerate(parts) if part.is_open] or [n for n, keys in enumerate(results) if keys]
        if takers:
            results[takers[-1]] += [key for key in box if not any(key in keys for keys in results)]
        portions, start = [], self.working.start
        for number, (part, boxed) in enumerate(zip(parts, results, strict=True)):
            stop = self._end_of(boxed, start, later=[key for keys in results[number + 1 :] for key in keys])
            if any(each.is_open for each in parts[number + 1 :]):
                stop = min(stop, self._diagrams_after(boxed, start))
            elif part.is_open:
                stop = max(stop, self._end_of_the_diagrams())
            portions.append(Portion(part, range(start, stop), boxed, self._keys_of(part)))
            start = stop
        return portions

    def _diagrams_after(self, keys: Sequence[Key], start: int) -> int:
        """Where the diagrams start that follow the working of the keys. A later part may ask for them."""
        page, answers = self.derivation.page, self.derivation.answers
        last = max(
            (self.derivation.provenance.worked_at(answers[key]) or self.place_of(key) for key in keys), default=start
        )
        drawn = (place for place in range(last, self.working.stop) if page[place].kind == "diagram")
        return next(drawn, self.working.stop)

    def _end_of_the_diagrams(self) -> int:
        drawn = [place for place in self.working if self.derivation.page[place].kind == "diagram"]
        return min((place for place in self._headings if drawn and place > drawn[-1]), default=0)

    def _end_of(self, keys: Sequence[Key], start: int, later: Sequence[Key]) -> int:
        """After the last of the keys; with the rest of its section, unless a later part needs that."""
        if not keys:
            return start
        stop = max(start, max(map(self.place_of, keys)) + 1)
        to_come = [place for place in map(self.place_of, later) if place >= stop]
        if not to_come:
            return self.working.stop
        section_end = next(place for place in self._headings if place >= stop)
        if stop > start and min(to_come) >= section_end:
            return section_end
        return stop

    def _asked_by_the_statement(self) -> list[Key]:
        """Without what is given, what only `expect` brings in, and what repeats another answer."""
        derivation = self.derivation
        examiner = examiner_of(derivation.problem)
        keys = examiner.to_ask(derivation)
        if set(derivation.problem.find) - set(derivation.problem.asked):
            stated = examiner.to_ask(self._without_expect())
            keys = [key for key in keys if key in stated or _is_a_movement(key, derivation)]
        keys = [key for key in keys if not derivation.answers[key].given]
        return [key for n, key in enumerate(keys) if not any(_repeats(key, other, derivation) for other in keys[:n])]

    def _without_expect(self) -> Derivation:
        own = tuple(self.solved.reading.fields.words("find"))
        return solve_file(self.solved.file, replace(self.options, asked=own)).derivation


def _is_a_movement(key: Key, derivation: Derivation) -> bool:
    """A statement asks for these even if only `expect` names them."""
    return key in derivation.problem.find and derivation.answers[key].dimension.kind in ("deflection", "rotation")


def _repeats(key: Key, other: Key, derivation: Derivation) -> bool:
    """As σ_max does σ_bottom, or t does t_req: one letter and one value. Equal forces at two points are two answers."""
    if key.places or other.places or key.quantity[0] != other.quantity[0]:
        return False
    first, second = derivation.answers[key], derivation.answers[other]
    return first.dimension == second.dimension and first.value == second.value
