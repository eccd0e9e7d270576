"""Reading a state of stress or strain."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from itertools import combinations

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.units import ANGLE, NUMBER, STRESS, Dimension
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.reading.values import Values
from stepsolver.subjects.stress import STRAINS, STRESSES
from stepsolver.subjects.stress.model import Elasticity, PointState

_GIVEN = ("stress", "strain", "rosette")
_SYNONYMS = {"x": "xx", "y": "yy", "z": "zz", "yx": "xy", "tau": "xy", "gamma": "xy"}
_MOST_PLANES = 8
_TAKEN = ("max", "min", "stress", "strain", "principal", "safety", "sigma", "tau", "x", "y", "z", "xy", "m", "1", "2")


def read(request: Request) -> PosedProblem:
    fields, values = request.fields, request.values
    given = [key for key in _GIVEN if key in fields]
    if len(given) != 1:
        node = fields[given[1]] if given else fields.node
        raise node.error(
            "A point has one of `stress`, `strain` and `rosette`.", "Write `stress: {xx: 80, yy: -20, xy: 30}`."
        )
    state = PointState(planes=_planes(fields, values))
    if "stress" in fields:
        state = replace(state, stress=_components(fields["stress"], STRESSES, STRESS, values))
    elif "strain" in fields:
        state = replace(state, strain=_components(fields["strain"], STRAINS, NUMBER, values))
    else:
        state = replace(state, rosette=_rosette(fields["rosette"], values))
    _refuse_large_strains(fields[given[0]], [*state.strain.values(), *state.rosette.values()], values)
    if "E" in fields or "nu" in fields:
        elasticity = Elasticity(values.modulus(fields.need("E", "200 GPa")), values.poisson(fields.need("nu", "0.3")))
        state = replace(state, elasticity=elasticity)
    for key in fields.keys() & {"yield", "allowable"}:
        if not (state.stress or state.elasticity):
            raise fields[key].error("Strains alone give no stress to compare with it.", "Add `E` and `nu`.")
    if "yield" in fields:
        state = replace(state, strength=values.positive(fields["yield"], STRESS))
    return PosedProblem(state, sizing=True, letters={"least_plain_power": -2, "millionths": True, "in_fractions": True})


def _components(node: Node, known: Iterable[str], dimension: Dimension, values: Values) -> dict[str, Exact]:
    fields = node.fields(*known, synonyms={word: meant for word, meant in _SYNONYMS.items() if meant in known})
    found = {key: values.value(fields[key], dimension) if key in fields else ZERO for key in known}
    if not any(found.values()):
        raise node.error("Every component is zero.", "Give xx, yy or xy.")
    return found


def _refuse_large_strains(node: Node, strains: Iterable[Exact], values: Values) -> None:
    numbers = (strain.subs(values.given.values) for strain in strains)
    if any(not number.symbols and abs(float(number)) >= 1 for number in numbers):
        raise node.error("A strain of 1 or more is no small strain.", "Write 400 microstrain as 400e-6.")


def _rosette(node: Node, values: Values) -> dict[Exact, Exact]:
    if len(node.pairs) != 3:
        raise node.error("A rosette has three gauges.", "Write it like {0: 4e-4, 45: 1e-4, 90: -2e-4}.")
    angles = [values.value(angle, ANGLE) for angle, _ in node.pairs]
    if any(angle.rational is None for angle in angles):
        raise node.error("The angle of a gauge is a number of degrees.", "Write it like 45.")
    if any(((first - second) / 180).rational.denominator == 1 for first, second in combinations(angles, 2)):
        raise node.error(
            "Two gauges lie on one line, so the three do not fix the strain.", "Give three different directions."
        )
    return {angle: values.value(reading, NUMBER) for angle, (_, reading) in zip(angles, node.pairs, strict=True)}


def _planes(fields: Fields, values: Values) -> dict[str, Exact]:
    planes = {}
    for name, angle in fields.pairs("planes"):
        if not 0 < len(name.text) <= 40 or "." in name.text or name.text.lower() in _TAKEN:
            raise name.error(f"'{name.text[:40]}' cannot name a plane.", "Use a letter, such as K.")
        planes[name.text] = values.value(angle, ANGLE)
    if len(planes) > _MOST_PLANES:
        raise fields["planes"].error(f"There are more than {_MOST_PLANES} planes; that is the limit.", "Take fewer.")
    return planes
