"""A problem file, read and solved, and held against the answers that its author expects."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.errors import ProblemError
from stepsolver.model.geometry import S
from stepsolver.model.units import NUMBER
from stepsolver.problems.reading import Options, Reading, has_values, read, read_in_numbers
from stepsolver.reading.source import ProblemFile
from stepsolver.steps.solution import Derivation
from stepsolver.working.derive import derive

_TOLERANCE = 1e-6


@dataclass(frozen=True)
class Solved:
    file: ProblemFile
    reading: Reading
    derivation: Derivation


def solve_file(file: ProblemFile, options: Options | None = None, whole: bool = True) -> Solved:
    """Unless `whole`, working that the answers asked for do not rest on waits until it is read."""
    options = options or Options()
    reading = read(file, options)
    try:
        # Only the whole working shows whether the values must go in from the start.
        return _solved(file, reading, whole or bool(reading.problem.assumptions.values))
    except ProblemError as error:
        if not reading.problem.assumptions.values or not has_values(file):
            raise
        # What has no closed form in symbols, or holds only for these numbers, is solved with them put in.
        reading = read_in_numbers(file, options, error)
    return _solved(file, reading, whole)


def _solved(file: ProblemFile, reading: Reading, whole: bool) -> Solved:
    derivation = derive(reading.problem)
    if whole:
        derivation.complete()
    return Solved(file, reading, derivation)


def close(first: Exact, second: Exact, given: Assumptions, tolerance: float) -> bool:
    """Within a relative tolerance; in symbols, at several sets of values."""
    if first == second:
        return True
    wider = Assumptions({*given.symbols, *first.symbols, *second.symbols}, given.positives, given.values)
    pairs = [(first.at(point), second.at(point)) for point in islice(wider.trials(), 0, 24, 4)]
    floor = 0.0
    if S in second.symbols:  # near the zeros of a function of s, measure against its greatest value
        floor = 1e-3 * max(abs(reference) for _, reference in pairs)
    return all(abs(value - reference) <= tolerance * max(abs(reference), floor) + 1e-12 for value, reference in pairs)


def disagreements(solved: Solved) -> list[str]:
    """A message for each entry of `expect` that the solution does not meet."""
    fields, values, problem = solved.reading.fields, solved.reading.values, solved.reading.problem
    tolerance = _tolerance(solved.reading)
    messages = []
    for key, node in fields.pairs("expect"):
        answer = solved.derivation.answers[problem.aliases[key.text]]
        expected = values.value(node, answer.dimension, [S]).subs(problem.assumptions.values)
        if not close(answer.value, expected, problem.assumptions, tolerance):
            found = answer.value if answer.value.symbols else f"{float(answer.value):.8g}"
            cause = f"{key.text} is {found}, but `expect` says {node.text}."
            messages.append(str(node.error(cause, "Check the data and the signs of the keys, or set `tolerance`.")))
    return messages


def _tolerance(reading: Reading) -> float:
    node = reading.fields.get("tolerance")
    if node is None:
        return _TOLERANCE
    tolerance = reading.values.positive(node, NUMBER)
    if tolerance.symbols:
        raise node.error("The tolerance is a number.", "Write it like 0.001.")
    return float(tolerance)
