"""Reading a pressure vessel."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.model.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension
from stepsolver.reading.document import Fields
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.reading.units import unit_name
from stepsolver.reading.values import Values
from stepsolver.subjects.vessels import ENDS, FORCES, PARTS, SHAPES
from stepsolver.subjects.vessels.model import Design, Rivets, Vessel, Weld

_SYNONYMS = {"safety factor": "safety", "factor of safety": "safety", "joint efficiency": "efficiency"}


def read(request: Request) -> PosedProblem:
    # Strains lie on both sides of 10⁻⁴, and are added: all are written in millionths.
    return PosedProblem(_vessel(request.fields, request.values), letters={"least_plain_power": -3})


def _optional(values: Values, fields: Fields, key: str, dimension: Dimension) -> Exact | None:
    if key not in fields:
        return None
    return values.positive(fields[key], dimension)


def _needed(values: Values, fields: Fields, key: str, dimension: Dimension) -> Exact:
    return values.positive(fields.need(key, "20"), dimension)


def _vessel(fields: Fields, values: Values) -> Vessel:
    shape = fields.need("shape", "cylinder").choice("shape", SHAPES, {"cylindrical": "cylinder", "spherical": "sphere"})
    if shape == "sphere":
        fields.only(
            "a sphere", *(key for key in fields if key not in ("length", "ends", "seam_angle", "method", "forces"))
        )
    diameter = _diameter(fields, values)
    parts = {key: fields[key].fields(*keys, synonyms=_synonyms(key)) for key, keys in PARTS.items() if key in fields}
    design = weld = rivets = poisson = None
    if "design" in parts:
        design = _design(parts["design"], values)
    elif "thickness" not in fields:
        raise fields.node.error("There is no `thickness`, and no `design` to find it from.", "Add one of the two.")
    if "weld" in parts:
        weld = _weld(parts["weld"], values)
    if "rivets" in parts:
        rivets = _rivets(parts["rivets"], values, crushing=bool(design and design.compression))
    if "E" in fields or "nu" in fields:
        fields.need("E", "200 GPa")
        poisson = values.poisson(fields.need("nu", "0.3"))
    ends = "flat"
    if "ends" in fields:
        ends = fields["ends"].choice("kind of end", ENDS, {"closed": "flat"})
    pressure = _needed(values, fields, "pressure", STRESS)
    thickness = _optional(values, fields, "thickness", LENGTH)
    length = _optional(values, fields, "length", LENGTH)
    modulus = values.modulus(fields["E"]) if "E" in fields else None
    vessel = Vessel(shape, diameter, pressure, thickness, length, modulus, poisson, ends, design, weld, rivets)
    if "outer_diameter" in fields:
        vessel = replace(vessel, outer=diameter)
    if "outer_diameter" in fields and thickness:
        values.assume(
            diameter - 2 * thickness, fields["thickness"], "The walls leave no room inside.", "Check both sizes."
        )
        vessel = replace(vessel, diameter=diameter - 2 * thickness)
    if "seam_angle" in fields:
        angle = values.value(fields["seam_angle"], ANGLE)
        if not angle.symbols and not 0 <= float(angle) <= 90:
            raise fields["seam_angle"].error("A seam makes from 0° to 90° with the axis.", "Give the acute angle.")
        vessel = replace(vessel, seam_angle=angle)
    if "forces" in fields:
        for key in sorted(fields.keys() & {"design", "seam_angle", "weld", "rivets"}):
            raise fields[key].error(
                f"`{key}` is worked for the pressure alone.", "Leave it out, or leave out `forces`."
            )
        given = fields["forces"].fields(*FORCES)
        forces = {key: values.value(given[key], FORCE if key == "N" else MOMENT) for key in FORCES if key in given}
        vessel = replace(vessel, forces={key: force for key, force in forces.items() if force})
    if thickness and design and design.plates:
        values.warn(parts["design"]["plates"], "`plates` is not used, since the thickness is given.")
    return replace(vessel, typed=dict(_as_typed(vessel, fields, values)))


def _as_typed(vessel: Vessel, fields: Fields, values: Values) -> Iterator[tuple[str, tuple[Exact, str]]]:
    size = "outer" if vessel.outer else "diameter"
    for name, dimension in ((size, LENGTH), ("thickness", LENGTH), ("length", LENGTH), ("pressure", STRESS)):
        value = getattr(vessel, name)
        if value is None or value.symbols:
            continue
        _, unit = values.measured(fields.get(name) or fields.get("radius") or fields["outer_diameter"], dimension)
        if unit is None and dimension == LENGTH:
            yield name, (value, values.units.length)
        elif unit is not None and (spelt := unit_name(unit.text)):
            yield name, (value / values.units.per_si(unit.size, unit.force, unit.length), spelt)


def _synonyms(part: str) -> dict[str, str]:
    if part == "design":
        return _SYNONYMS | {"allowable": "strength", "tension": "strength", "stock": "plates"}
    return _SYNONYMS


def _diameter(fields: Fields, values: Values) -> Exact:
    if "outer_diameter" in fields:
        if inner := fields.get("diameter") or fields.get("radius"):
            raise inner.error("Both the inner and the outer size are given.", "Keep one of the two, with `thickness`.")
        return _needed(values, fields, "outer_diameter", LENGTH)
    if "radius" not in fields:
        return _needed(values, fields, "diameter", LENGTH)
    if "diameter" in fields:
        raise fields["radius"].error("Both the radius and the diameter are given.", "Keep one of the two.")
    return 2 * _needed(values, fields, "radius", LENGTH)


def _design(fields: Fields, values: Values) -> Design:
    efficiency = _optional(values, fields, "efficiency", NUMBER) or ONE
    if values.given.sign(efficiency - 1) == 1:
        raise fields["efficiency"].error("A joint's efficiency is at most 1.", "Write 0.7 or 70 %.")
    strength = _needed(values, fields, "strength", STRESS)
    safety = _optional(values, fields, "safety", NUMBER) or ONE
    compression, shear = (_optional(values, fields, key, STRESS) for key in ("compression", "shear"))
    plates = tuple(values.positive(node, LENGTH) for node in (fields["plates"].items if "plates" in fields else ()))
    if any(plate.symbols for plate in plates) or len(plates) > 50:
        raise fields["plates"].error("The plates in stock are up to 50 numbers.", "Write them like [8, 10, 12].")
    return Design(strength, safety, efficiency, compression, shear, tuple(sorted(plates, key=float)))


def _weld(fields: Fields, values: Values) -> Weld:
    return Weld(_optional(values, fields, "cover", LENGTH), _optional(values, fields, "allowable", STRESS))


def _count(fields: Fields, key: str, most: int) -> int:
    if key not in fields:
        return 1
    return fields[key].whole_number(1, most)


def _rivets(fields: Fields, values: Values, crushing: bool) -> Rivets:
    planes, rows = _count(fields, "planes", 2), _count(fields, "rows", 6)
    diameter = _needed(values, fields, "diameter", LENGTH)
    shear = _needed(values, fields, "shear", STRESS)
    bearing = (_optional if crushing else _needed)(values, fields, "bearing", STRESS)
    pitch = _optional(values, fields, "pitch", LENGTH)
    if pitch is not None:
        values.assume(pitch - diameter, fields["pitch"], "The rivets are wider than their pitch.", "Check both sizes.")
    return Rivets(diameter, shear, bearing, planes, rows, pitch)
