"""The opening of a handout: the statement, written from the data if the file has none, and the sketch."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Sequence

import sympy as sp

from stepsolver.algebra.exact import Exact, exact, total
from stepsolver.model.problem import Given, Problem
from stepsolver.model.units import DEFLECTION, STRESS, Units
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder


def record_statement(rec: Recorder, facts: Sequence[Phrase], tasks: Sequence[Phrase], panels: Sequence[Panel]) -> None:
    """The first step of a page."""
    words = statement_of(rec, facts, tasks)
    if panels and any(fact.beside_figure for fact in facts):
        words = words.or_with_the_figure(statement_of(rec, [fact.beside_figure or fact for fact in facts], tasks))
    rec.step("statement", words, figure=Figure(panels) if panels else None)


def statement_of(
    rec: Recorder,
    facts: Sequence[Phrase],
    tasks: Sequence[Phrase],
    said: Container[Exact] = (),
    assumptions: Sequence[Phrase] = (),
) -> Phrase:
    """The author's own statement stands in for the tasks. The data follow, unless `facts` have `said` them."""
    problem = rec.problem
    data = [_datum(given, problem) for given in problem.givens if given.value not in said]
    conditions = [_inequality(positive) for positive in problem.conditions]
    if problem.statement or problem.worded:
        # A limit is a datum too, whoever words the question.
        tasks = [task for task in tasks if task.key in ("statement.limit", "statement.allowable")]
        tasks += _methods_unsaid(problem)
    tasks = [*assumptions, *tasks]
    return Phrase("statement.whole", own=problem.statement, facts=facts, data=data, conditions=conditions, tasks=tasks)


def _methods_unsaid(problem: Problem) -> list[Phrase]:
    """A method that the file sets is part of the question, even if the author's own words forget it."""

    def folded(words: str) -> str:
        return re.sub(r"[\W_]", "", words.lower())

    said = folded(problem.statement)
    unsaid = [each for each in problem.methods if not any(folded(name) in said for name in (each.name, *each.synonyms))]
    if not unsaid:
        return []
    return [Phrase("statement.use", methods=[Phrase(f"method.{method.name}") for method in unsaid])]


def _datum(given: Given, problem: Problem) -> Phrase:
    return Phrase("statement.given", name=num(given.symbol), value=as_typed(given, problem.units))


def as_typed(given: Given, units: Units) -> Quantity:
    """In the units that it was typed in: 500 in⁴ stays 500 in⁴ in a problem in feet."""
    if given.units is None or given.dimension is None:
        return Quantity(given.value, given.dimension, units)
    return Quantity(given.value * units.factor_to(given.units, given.dimension), given.dimension, given.units)


def _inequality(positive: Exact) -> Phrase:
    """L/2 - a as a < L/2."""
    terms = map(exact, sp.Add.make_args(positive.sympy())) if not positive.below else [positive]
    less = total(-term for term in terms if term.sympy().could_extract_minus_sign())
    return Phrase("statement.condition", less=num(less), greater=num(positive + less))


def limit_tasks(rec: Recorder, sectionless: bool = False, family: str = "") -> Iterator[Phrase]:
    limit, allowable = rec.problem.limit, rec.problem.allowable
    if limit:
        length = Quantity(limit.length, DEFLECTION) if limit.length else None
        yield Phrase("statement.limit", length=length, ratio=limit.ratio and num(limit.ratio))
    if allowable and (allowable.tension or allowable.compression or allowable.shear):
        stresses = {name: getattr(allowable, name) for name in ("tension", "compression", "shear")}
        facts = {
            name: Quantity(value, STRESS, rec.problem.units) if value else None for name, value in stresses.items()
        }
        yield Phrase("statement.allowable", alike=allowable.tension == allowable.compression, **facts)
    free = [each for each in rec.given.free if each.name not in ("E", "I", "A")]
    unknown = (allowable and allowable.unknown) or (free[0] if len(free) == 1 else None)
    if family:
        yield Phrase("statement.lightest", family=family)
    elif allowable and sectionless:
        yield Phrase("statement.least_section")
    elif unknown and (limit or allowable):
        yield Phrase("statement.design", unknown=unknown)
    elif limit or allowable:
        stiffness = any(each.name == "I" for each in rec.given.free)
        yield Phrase(
            "statement.least_stiffness" if limit and stiffness else "statement.verdict",
            strength=bool(allowable),
            deflection=bool(limit),
        )
