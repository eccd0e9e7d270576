"""From a problem of any type to its checked derivation."""

from __future__ import annotations

import difflib
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from stepsolver import limits
from stepsolver.analysis import inverse, structures
from stepsolver.analysis.sections import handout as sections
from stepsolver.analysis.vessels import handout as vessels
from stepsolver.errors import UnsolvableError
from stepsolver.model.inverse import GivenDiagram
from stepsolver.model.problem import Problem
from stepsolver.model.section import LoadedSection
from stepsolver.model.structure import Structure
from stepsolver.model.vessel import Vessel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Phrase

_SOLVERS: dict[type, Callable[[Recorder, Any], object]] = {
    Structure: structures.solve_structure,
    GivenDiagram: inverse.solve_inverse,
    LoadedSection: sections.solve_section,
    Vessel: vessels.solve_vessel,
}


def derive(problem: Problem) -> Derivation:
    too_slow = UnsolvableError(
        f"Solving took longer than the limit of {limits.SOLVING_SECONDS} seconds.",
        "Put in numbers for some of the symbols.",
    )
    try:
        with limits.time_limit(limits.SOLVING_SECONDS, too_slow):
            if problem.methods and not isinstance(problem.subject, Structure):
                raise UnsolvableError("Methods are for beams, frames and trusses.", "Remove `method`.", about="method")
            rec = Recorder(problem)
            outcome = _SOLVERS[type(problem.subject)](rec, problem.subject)
            _require_answers(rec)
            return rec.finish(outcome)
    except ZeroDivisionError:
        cause = "The working divides by zero, as it does where a size or a stiffness falls to nothing."
        raise UnsolvableError(cause, "Keep them above zero at the ends too.", problem.file) from None
    except UnsolvableError as error:
        raise error.locate(
            problem.file, problem.lines.get(error.about) or problem.lines.get("expect" if error.about == "find" else "")
        ) from None


def _require_answers(rec: Recorder) -> None:
    by_lower = {key.lower(): key for key in rec.answers}
    for key in rec.problem.find:
        if key not in rec.answers and key.lower() in by_lower:
            rec.answers[key] = rec.answers[by_lower[key.lower()]]
        if key in rec.answers:
            answer = rec.answers[key]
            if answer.label is None and key in rec.problem.asked:
                answer = replace(answer, label=Phrase("label.key", key=key), source=answer.value)
            rec.answer(key, answer, headline=True)
        elif key.removesuffix(".x") in rec.answers or key.removesuffix(".x") in _EXTREMES.get(
            type(rec.problem.subject), ()
        ):
            cause = f"{key} depends on how the symbols compare, or is a root with no closed form in them."
            raise UnsolvableError(cause, "Add `assume`, as in `assume: [a < b]`, or give `values`.", about="find")
        else:
            close = difflib.get_close_matches(key[:80], rec.answers, 3, 0.5) or list(rec.answers)[:8]
            raise UnsolvableError(
                f"This problem has no answer '{key}'.", f"The nearest are: {', '.join(close)}.", about="find"
            )


_EXTREMES: dict[type, list[str]] = {
    Structure: [f"{name}.{word}" for name in ("M", "Q", "N", "ux", "uy") for word in ("max", "min")]
}
