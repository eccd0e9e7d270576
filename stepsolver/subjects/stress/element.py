"""From the stresses at a point of a section or a wall, on to its element, the circle and yield."""

from __future__ import annotations

from stepsolver.steps.formula import Known
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.subjects.stress.answers import OF_AN_ELEMENT
from stepsolver.subjects.stress.failure import Failure
from stepsolver.subjects.stress.pictures import Element
from stepsolver.subjects.stress.principal import Principal
from stepsolver.subjects.stress.transformation import Plane
from stepsolver.working.calculation import Calculation

_EXPLAINED = "the circle of an element"
_KEYS = {kind.quantity for kind in OF_AN_ELEMENT}


def _follows_another(calc: Calculation, place: str) -> bool:
    """Whether the page has explained the circle at an earlier probe."""
    asked = (
        calc.is_usual
        or calc.problem.allowable
        or any(
            key.quantity.startswith(f"{place}.") and key.quantity.partition(".")[2] in _KEYS
            for key in calc.problem.find
        )
    )
    earlier = bool(calc.rec.has(_EXPLAINED))
    if asked and not earlier:
        calc.rec.promise(_EXPLAINED)
    return earlier


def record_element(calc: Calculation, plane: Plane, words: Phrase, place: str = "", usual: bool = False) -> Failure:
    """`words` say how the element lies. If `usual`, the principal stresses are on the page when nothing is asked."""
    again = _follows_another(calc, place)
    principal = Principal(calc, plane, place, usual, terse=again)
    words = Phrase(words.key, **words.facts, again=again)
    parts = (plane.xx, plane.yy, plane.xy)
    needs = [node.name for part in parts for node in part.walk() if isinstance(node, Known)]
    figure = Figure([Element(plane.xx.value, plane.yy.value, plane.xy.value, axes=plane.axes)], beside=True)
    calc.giving(principal.mean, principal.radius).resting_on(*needs).step("stress", words, figure=figure)
    principal.record_values()
    principal.record_angle()
    shear = principal.record_shear()
    if not calc.unknown:
        principal.record_circle()
        principal.record_elements(shear)
    failure = Failure(calc, principal, principal.first, principal.second)
    failure.record_shear(usual=False)
    failure.record_equivalent(usual=False)
    return failure
