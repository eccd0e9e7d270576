"""From a problem of any type to its checked derivation."""

from __future__ import annotations

import difflib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from stepsolver import limits
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import Key, kind_of
from stepsolver.model.problem import Problem
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Derivation


def derive(problem: Problem) -> Derivation:
    """All that the problem asks for is worked out and verified here; the rest of the page, when it is first read."""
    with _guarded(problem):
        rec = Recorder(problem)
        outcome = problem.subject.solve(rec, problem.model)
        for key in problem.find:
            _show(rec, key)
        return Derivation(problem, rec.answers, rec.warnings, outcome, partial(_guarded, problem))


@contextmanager
def _guarded(problem: Problem) -> Iterator[None]:
    """Under the time limit, and with the file and line put into a refusal."""
    too_slow = UnsolvableError(
        f"Solving took longer than the limit of {limits.SOLVING_SECONDS} seconds.",
        "Put in numbers for some of the symbols.",
    )
    try:
        with limits.time_limit(limits.SOLVING_SECONDS, too_slow):
            yield
    except ZeroDivisionError:
        cause = "The working divides by zero, as it does where a size or a stiffness falls to nothing."
        raise UnsolvableError(cause, "Keep them above zero at the ends too.", problem.file) from None
    except UnsolvableError as error:
        line = problem.lines.get(error.about)
        if error.about == "find":
            line = line or problem.lines.get("expect")
        raise error.locate(problem.file, line) from None


def _show(rec: Recorder, key: Key) -> None:
    """Put an answer that is asked for into the box, or refuse the key."""
    answer = rec.answers.get(key)
    if answer is None:
        alike = (other for other in rec.answers if str(other).lower() == str(key).lower())
        answer = rec.answers.get(next(alike, key))
    if answer is None:
        raise _missing(rec, key)
    if answer.label is None and key in rec.problem.asked:
        answer = replace(answer, label=Phrase("label.key", key=str(key)), source=answer.value)
    rec.answer(key, answer, headline=True)


def _missing(rec: Recorder, key: Key) -> UnsolvableError:
    kind = kind_of(key, rec.problem.subject.answers.load())
    along_members = kind is not None and len(kind.places) > 1
    if key.extreme and (along_members or key._replace(position=False) in rec.answers):
        cause = f"{key} depends on how the symbols compare, or is a root with no closed form in them."
        return UnsolvableError(cause, "Add `assume`, as in `assume: [a < b]`, or give `values`.", about="find")
    known = [str(other) for other in rec.answers]
    close = difflib.get_close_matches(str(key)[:80], known, 3, 0.5) or known[:8]
    return UnsolvableError(
        f"This problem has no answer '{key}'.", f"The nearest are: {', '.join(close)}.", about="find"
    )
