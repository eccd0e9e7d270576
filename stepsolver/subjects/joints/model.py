"""A joint, its answer keys, and how it is read."""

from __future__ import annotations

from dataclasses import dataclass, replace

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.model.keys import AnswerKind
from stepsolver.model.units import AREA, FORCE, LENGTH, NUMBER, STRESS
from stepsolver.reading.document import Fields
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.reading.values import Values
from stepsolver.subjects.joints import FASTENERS, PLATE

_MOST_FASTENERS = 200

ANSWERS = (
    AnswerKind("tau", STRESS, names="tauavg taumean fs shear", words="tau_fasteners"),
    AnswerKind("sigma.bearing", STRESS, names="sigmabr sigmac fb bearing"),
    AnswerKind("sigma.net", STRESS, names="sigmat sigma ft"),
    AnswerKind("area.shear", AREA),
    AnswerKind("area.bearing", AREA),
    AnswerKind("area.net", AREA),
    AnswerKind("P.allow", FORCE, names="Pmax Fmax Pall Pallow", words="force_allowed"),
    AnswerKind("count", NUMBER),
    AnswerKind("stress.ratio", NUMBER),
)


@dataclass(frozen=True)
class Joint:
    """`thickness` and `width` are those of the plate that carries the whole force."""

    force: Exact
    count: Exact
    diameter: Exact
    planes: int
    per_row: int
    thickness: Exact | None = None
    width: Exact | None = None


def read(request: Request) -> PosedProblem:
    fields, values = request.fields, request.values
    own = fields.need("fasteners", "{count: 4, diameter: 16}").fields(
        *FASTENERS, synonyms={"d": "diameter", "number": "count"}
    )
    if "force" not in fields and "allowable" in fields:
        force = values.positive(replace(fields["allowable"], content="P", is_mapping=False), FORCE)
    else:
        force = values.positive(fields.need("force", "40 kN"), FORCE)
    planes = own["planes"].whole_number(1, 2) if "planes" in own else 1
    per_row = own["per_row"].whole_number(1, _MOST_FASTENERS) if "per_row" in own else 1
    diameter = values.positive(own.need("diameter", "16"), LENGTH)
    joint = Joint(force, _count(own, values, per_row), diameter, planes, per_row)
    if "plate" in fields:
        joint = _with_plate(joint, fields["plate"].fields(*PLATE, synonyms={"t": "thickness", "b": "width"}), values)
    return PosedProblem(joint, sizing=True)


def _count(fields: Fields, values: Values, per_row: int) -> Exact:
    if "count" not in fields:
        return ONE * per_row
    count = values.positive(fields["count"], NUMBER)
    number = count.subs(values.given.values)
    if not number.symbols and (
        number.rational is None or number.rational.denominator != 1 or float(number) > _MOST_FASTENERS
    ):
        raise fields["count"].error(
            f"The fasteners are a whole number, up to {_MOST_FASTENERS}.", "Write 4, or a symbol."
        )
    if not number.symbols and float(number) < per_row:
        raise fields["per_row"].error("A row has more fasteners than the whole joint.", "Check `count` and `per_row`.")
    return count


def _with_plate(joint: Joint, fields: Fields, values: Values) -> Joint:
    joint = replace(joint, thickness=values.positive(fields.need("thickness", "10"), LENGTH))
    if "width" not in fields:
        return joint
    width = values.positive(fields["width"], LENGTH)
    cause = "The holes of one row are as wide as the plate, or wider."
    values.assume(width - joint.per_row * joint.diameter, fields["width"], cause, "Widen it, or put fewer in a row.")
    return replace(joint, width=width)
