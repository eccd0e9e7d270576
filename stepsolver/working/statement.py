"""The opening of a handout: the statement, written from the data if the file has none, and the sketch."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence

import sympy as sp

from stepsolver.algebra.exact import Exact, exact, total
from stepsolver.model.units import DEFLECTION, STRESS
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder


def record_statement(
    rec: Recorder,
    facts: Sequence[Phrase],
    tasks: Sequence[Phrase],
    panels: Sequence[Panel],
    said: Container[Exact] = (),
) -> None:
    """The author's own statement stands in for the tasks; the data are always given."""
    problem = rec.problem
    data = [
        Phrase("statement.given", name=num(g.symbol), value=Quantity(g.value, g.dimension, problem.units))
        for g in problem.givens
        if g.value not in said
    ]
    conditions = [_inequality(positive) for positive in problem.conditions]
    # A limit is a datum too, whoever words the question.
    tasks = [task for task in tasks if not problem.statement or task.key in ("statement.limit", "statement.allowable")]
    phrase = Phrase(
        "statement.whole", own=problem.statement, facts=facts, data=data, conditions=conditions, tasks=tasks
    )
    rec.step("statement", phrase, figure=Figure(panels) if panels else None)


def _inequality(positive: Exact) -> Phrase:
    """L/2 - a as a < L/2."""
    terms = map(exact, sp.Add.make_args(positive.sympy())) if not positive.below else [positive]
    less = total(-term for term in terms if term.sympy().could_extract_minus_sign())
    return Phrase("statement.condition", less=num(less), greater=num(positive + less))


def limit_tasks(rec: Recorder, sectionless: bool = False) -> Iterator[Phrase]:
    limit, allowable = rec.problem.limit, rec.problem.allowable
    if limit:
        length = Quantity(limit.length, DEFLECTION) if limit.length else None
        yield Phrase("statement.limit", length=length, ratio=limit.ratio and num(limit.ratio))
    if allowable:
        stresses = {name: getattr(allowable, name) for name in ("tension", "compression", "shear")}
        facts = {
            name: Quantity(value, STRESS, rec.problem.units) if value else None for name, value in stresses.items()
        }
        yield Phrase("statement.allowable", alike=allowable.tension == allowable.compression, **facts)
    free = [each for each in rec.given.free if each.name not in ("E", "I", "A")]
    unknown = (allowable and allowable.unknown) or (free[0] if len(free) == 1 else None)
    if allowable and sectionless:
        yield Phrase("statement.least_section")
    elif unknown and (limit or allowable):
        yield Phrase("statement.design", unknown=unknown)
    elif limit or allowable:
        stiffness = any(each.name == "I" for each in rec.given.free)
        yield Phrase("statement.least_stiffness" if limit and stiffness else "statement.verdict")
