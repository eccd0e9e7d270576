"""The methods by name: what each is for, when it applies, and which a lecturer would pick."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from stepsolver.analysis.deflection import macaulay
from stepsolver.analysis.deflection.beam import obstacle_to_beam_methods
from stepsolver.analysis.indeterminate import three_moment, unit_displacement
from stepsolver.analysis.indeterminate.primary import Indeterminacy
from stepsolver.errors import UnsolvableError
from stepsolver.model.problem import Problem
from stepsolver.model.structure import Structure

STATICS, REDUNDANTS, DISPLACEMENTS = "statics", "redundants", "displacements"


@dataclass(frozen=True)
class Method:
    jobs: tuple[str, ...]
    obstacle: Callable[[Structure], str | None] = lambda _: None


def _unless(holds: Callable[[Structure], object], reason: str) -> Callable[[Structure], str | None]:
    return lambda structure: None if holds(structure) else reason


_TRUSS = _unless(lambda structure: not structure.beams, "it is for trusses")
METHODS = {
    "integration": Method((REDUNDANTS, DISPLACEMENTS), obstacle_to_beam_methods),
    "macaulay": Method((REDUNDANTS, DISPLACEMENTS), macaulay.obstacle),
    "moment-area": Method((REDUNDANTS, DISPLACEMENTS), obstacle_to_beam_methods),
    "conjugate-beam": Method((REDUNDANTS, DISPLACEMENTS), obstacle_to_beam_methods),
    "unit-load": Method((DISPLACEMENTS,)),
    "castigliano": Method((REDUNDANTS, DISPLACEMENTS)),
    "force": Method((REDUNDANTS,)),
    "three-moment": Method((REDUNDANTS,), three_moment.obstacle),
    "unit-displacement": Method((REDUNDANTS,), unit_displacement.obstacle),
    "joints": Method((STATICS,), _TRUSS),
    "sections": Method((STATICS,), _TRUSS),
    "cuts": Method((STATICS,), _unless(lambda structure: structure.beams, "it is for beams and frames")),
    "load-integration": Method(
        (STATICS,), _unless(lambda structure: structure.level, "it is for straight, level beams")
    ),
    "gerber": Method(
        (STATICS,), _unless(lambda structure: structure.level and structure.hinged, "it is for level beams with hinges")
    ),
    "hinge-equations": Method((STATICS,), _unless(lambda structure: structure.hinged, "the structure has no hinge")),
}
_SYNONYMS = {"double-integration": "integration", "direct-integration": "integration", "clebsch": "macaulay"}
_SYNONYMS |= {
    "singularity": "macaulay",
    "area-moment": "moment-area",
    "mohr": "conjugate-beam",
    "virtual-work": "unit-load",
}
_SYNONYMS |= {"least-work": "castigliano", "flexibility": "force", "clapeyron": "three-moment", "ritter": "sections"}
_SYNONYMS |= dict.fromkeys(("displacement", "stiffness", "slope-deflection"), "unit-displacement")


@dataclass(frozen=True)
class Plan:
    statics: tuple[str, ...]
    redundants: tuple[str, ...]
    displacements: tuple[str, ...]


def method_name(typed: str) -> str:
    name = re.sub(r"^method-of-|('s|’s)?(-method|-theorem)?$", "", re.sub(r"[\s_]+", "-", typed.strip().lower()))
    name = _SYNONYMS.get(name, name)
    if name not in METHODS:
        close = difflib.get_close_matches(name[:40], METHODS, 1)
        mend = (f"Did you mean '{close[0]}'? " if close else "") + f"The methods are: {', '.join(METHODS)}."
        raise UnsolvableError(f"'{typed}' is no known method.", mend, about="method")
    return name


def obstacle(name: str, indeterminacy: Indeterminacy) -> str | None:
    method = METHODS[name]
    if reason := method.obstacle(indeterminacy.structure):
        return reason
    degree = indeterminacy.bending_degree if name == "three-moment" else indeterminacy.stability.degree
    if method.jobs == (REDUNDANTS,) and not degree:
        return "the structure is statically determinate" + (" in bending" if indeterminacy.stability.degree else "")
    return None


def applicable(indeterminacy: Indeterminacy) -> list[str]:
    return [name for name in METHODS if obstacle(name, indeterminacy) is None]


def plan(problem: Problem, indeterminacy: Indeterminacy) -> Plan:
    names = list(dict.fromkeys(map(method_name, problem.methods)))
    usable = applicable(indeterminacy)
    for name in names:
        if name not in usable:
            others = [other for other in usable if set(METHODS[other].jobs) & set(METHODS[name].jobs)] or usable
            cause = f"The method '{name}' does not apply here: {obstacle(name, indeterminacy)}."
            raise UnsolvableError(cause, f"Use one that does: {', '.join(others)}.", about="method")
    statics, redundants, displacements = (
        [n for n in names if job in METHODS[n].jobs] for job in (STATICS, REDUNDANTS, DISPLACEMENTS)
    )
    if not indeterminacy.bending_degree:
        redundants = [name for name in redundants if name not in displacements]
    if indeterminacy.stability.degree and not redundants:
        spans = len(indeterminacy.structure.supports) - 1
        redundants = ["three-moment" if "three-moment" in usable and spans > 1 and not problem.redundants else "force"]
    if problem.redundants and not indeterminacy.stability.degree:
        raise UnsolvableError("The structure is statically determinate.", "Remove `redundants`.", about="redundants")
    if not problem.wants_displacements:
        displacements = [name for name in displacements if name not in redundants]
    elif not displacements:
        displacements = [_usual(indeterminacy, usable)]
    return Plan(tuple(statics), tuple(redundants), tuple(displacements))


def _usual(indeterminacy: Indeterminacy, usable: Sequence[str]) -> str:
    structure = indeterminacy.structure
    count, uniform = len(structure.intervals), len({rigidity.bending for rigidity in structure.rigidity.values()}) == 1
    if "integration" not in usable or len(structure.supports) > 3 or count > 12:
        return "unit-load"
    return "macaulay" if count > 1 and uniform and "macaulay" in usable else "integration"
