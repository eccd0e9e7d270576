"""Which methods solve a structure: those that the problem names, and for any other job the usual one."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from stepsolver.declarations import Method
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.subjects.structures.answers import wants_displacements
from stepsolver.subjects.structures.methods import (
    BAR_FORCES,
    DISPLACEMENTS,
    ELASTIC_LINE,
    END_MOMENTS,
    INTERNAL_FORCES,
    METHODS,
    REACTIONS,
    REDUNDANTS,
)
from stepsolver.subjects.structures.model import yielding_obstacle
from stepsolver.subjects.structures.statics.primary import Indeterminacy

_FOR_STATICS = {REACTIONS, INTERNAL_FORCES, BAR_FORCES}
_FOR_REDUNDANTS = {REDUNDANTS, END_MOMENTS, ELASTIC_LINE}
_FOR_DISPLACEMENTS = {DISPLACEMENTS, ELASTIC_LINE}


@dataclass(frozen=True)
class Plan:
    """The methods for each stage of the solution. With no redundants or displacements, that stage is left out."""

    statics: list[Method]
    redundants: list[Method]
    displacements: list[Method]
    elastic_line: Method | None  # would find where a deflection is largest, if an energy method needs to know
    needs_forces: bool = True  # false where the displacements, which come from the loads, are all that is asked


def obstacle(method: Method, indeterminacy: Indeterminacy) -> str | None:
    """Why the method does not apply, if it does not."""
    structure = indeterminacy.structure
    if not method.jobs.keys().isdisjoint((ELASTIC_LINE, END_MOMENTS)) and (reason := yielding_obstacle(structure)):
        return reason
    if method.obstacle and (reason := method.obstacle(indeterminacy)):
        return str(reason)
    if method.jobs.keys() <= {REDUNDANTS, END_MOMENTS} and not indeterminacy.stability.degree:
        if stand_in := _stand_in(method):
            return obstacle(stand_in, indeterminacy)
        return "the structure is statically determinate"
    return None


def _stand_in(method: Method) -> Method | None:
    return next((other for other in METHODS if other.name == method.if_determinate), None)


def applicable(indeterminacy: Indeterminacy) -> list[Method]:
    return [method for method in METHODS if obstacle(method, indeterminacy) is None]


def plan_for(problem: Problem, indeterminacy: Indeterminacy) -> Plan:
    """Share the named methods among the stages and fill the gaps. Refuses a method that does not apply."""
    for method in problem.methods:
        _require_applicable(method, indeterminacy)
    if not indeterminacy.stability.degree:
        problem = replace(problem, methods=tuple(dict.fromkeys(_stand_in(each) or each for each in problem.methods)))
    if problem.redundants and not indeterminacy.stability.degree:
        raise UnsolvableError("The structure is statically determinate.", "Remove `redundants`.", about="redundants")
    redundants, displacements = _doing(_FOR_REDUNDANTS, problem.methods), _doing(_FOR_DISPLACEMENTS, problem.methods)
    if not indeterminacy.bending_degree:
        redundants = [method for method in redundants if method not in displacements]
    if indeterminacy.stability.degree and not redundants:
        # A method of end moments chooses its own redundants, so it is passed over where the file names them.
        jobs = {REDUNDANTS} if problem.redundants else {REDUNDANTS, END_MOMENTS}
        redundants = [_usual(jobs, indeterminacy)]
    if not wants_displacements(problem):
        displacements = [method for method in displacements if method not in redundants]
    elif not displacements and Key("U") in problem.find:
        # The page has the internal forces, so the first method by work that can use them follows.
        by_work = (method for method in _doing({DISPLACEMENTS}, METHODS) if not method.from_the_loads)
        displacements = [next(method for method in by_work if not obstacle(method, indeterminacy))]
    elif not displacements:
        displacements = [_usual(_FOR_DISPLACEMENTS, indeterminacy)]
    lines = (method for method in _doing({ELASTIC_LINE}, METHODS) if not obstacle(method, indeterminacy))
    locator = next(lines, None) if _doing({DISPLACEMENTS}, displacements) else None
    alone = bool(displacements) and all(
        method.from_the_loads and method not in redundants for method in problem.methods
    )
    alone = alone and bool(problem.methods) and _asks_for_displacements_alone(problem, indeterminacy)
    return Plan(_doing(_FOR_STATICS, problem.methods), redundants, displacements, locator, not alone)


def _asks_for_displacements_alone(problem: Problem, indeterminacy: Indeterminacy) -> bool:
    sized = any(each.section for each in indeterminacy.structure.rigidity.values())
    plain = all(key.quantity in ("uy", "rz") and key.places for key in problem.find)
    return (
        bool(problem.find)
        and plain
        and not (sized or problem.limit or problem.allowable or problem.style.detail == "full")
    )


def _doing(jobs: set[str], methods: Iterable[Method]) -> list[Method]:
    return [method for method in methods if jobs & method.jobs.keys()]


def _require_applicable(method: Method, indeterminacy: Indeterminacy) -> None:
    if reason := obstacle(method, indeterminacy):
        usable = applicable(indeterminacy)
        groups = (group for group in (_FOR_STATICS, _FOR_REDUNDANTS, _FOR_DISPLACEMENTS) if group & method.jobs.keys())
        names = ", ".join(other.name for other in _doing(set().union(*groups), usable) or usable)
        cause = f"The method '{method.name}' does not apply here: {reason}."
        raise UnsolvableError(cause, f"Use one that does: {names}.", about="method")


def _usual(jobs: set[str], indeterminacy: Indeterminacy) -> Method:
    able = _doing(jobs, METHODS)
    for method in reversed(able):  # a later method is the more special
        if method.usual and method.usual(indeterminacy.structure) and not obstacle(method, indeterminacy):
            return method
    return next(method for method in able if method.fallback)
