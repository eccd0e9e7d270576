"""Reading a pressure vessel."""

from __future__ import annotations

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.model.units import LENGTH, NUMBER, STRESS, Dimension
from stepsolver.reading.document import Fields
from stepsolver.reading.request import Posed, Request
from stepsolver.reading.values import Values
from stepsolver.subjects.vessels import ENDS, PARTS, SHAPES
from stepsolver.subjects.vessels.model import Design, Rivets, Vessel, Weld

_SYNONYMS = {"safety factor": "safety", "factor of safety": "safety", "joint efficiency": "efficiency"}


def read(request: Request) -> Posed:
    return Posed(_vessel(request.fields, request.values))


def _vessel(fields: Fields, values: Values) -> Vessel:
    def optional(part: Fields, key: str, dimension: Dimension) -> Exact | None:
        return values.positive(part[key], dimension) if key in part else None

    def needed(part: Fields, key: str, dimension: Dimension) -> Exact:
        return values.positive(part.need(key, "20"), dimension)

    shape = fields.need("shape", "cylinder").choice("shape", SHAPES, {"cylindrical": "cylinder", "spherical": "sphere"})
    if shape == "sphere":
        fields.only("a sphere", *(key for key in fields if key not in ("length", "ends")))
    if "radius" in fields and "diameter" in fields:
        raise fields["radius"].error("Both the radius and the diameter are given.", "Keep one of the two.")
    diameter = 2 * needed(fields, "radius", LENGTH) if "radius" in fields else needed(fields, "diameter", LENGTH)
    parts = {
        key: fields[key].fields(*keys, synonyms=_SYNONYMS | ({"allowable": "strength"} if key == "design" else {}))
        for key, keys in PARTS.items()
        if key in fields
    }
    design = weld = rivets = poisson = None
    if "design" in parts:
        part = parts["design"]
        efficiency = optional(part, "efficiency", NUMBER) or ONE
        if values.given.sign(efficiency - 1) == 1:
            raise part["efficiency"].error("A joint's efficiency is at most 1.", "Write 0.7 or 70 %.")
        design = Design(needed(part, "strength", STRESS), optional(part, "safety", NUMBER) or ONE, efficiency)
    elif "thickness" not in fields:
        raise fields.node.error("There is no `thickness`, and no `design` to find it from.", "Add one of the two.")
    if "weld" in parts:
        weld = Weld(optional(parts["weld"], "cover", LENGTH), optional(parts["weld"], "allowable", STRESS))
    if "rivets" in parts:
        part = parts["rivets"]
        planes, rows = (
            part[key].whole_number(1, most) if key in part else 1 for key, most in (("planes", 2), ("rows", 6))
        )
        size, shear, bearing = (
            needed(part, "diameter", LENGTH),
            needed(part, "shear", STRESS),
            needed(part, "bearing", STRESS),
        )
        rivets = Rivets(size, shear, bearing, planes, rows, optional(part, "pitch", LENGTH))
        if rivets.pitch is not None:
            values.assume(
                rivets.pitch - size, part["pitch"], "The rivets are wider than their pitch.", "Check both sizes."
            )
    if "E" in fields or "nu" in fields:
        fields.need("E", "200 GPa")
        poisson = values.value(fields.need("nu", "0.3"), NUMBER)
        if not poisson.symbols and not 0 <= float(poisson) <= 0.5:
            raise fields["nu"].error("Poisson's ratio lies between 0 and 0.5.", "For steel write 0.3.")
    ends = fields["ends"].choice("kind of end", ENDS, {"closed": "flat"}) if "ends" in fields else "flat"
    return Vessel(
        shape,
        diameter,
        needed(fields, "pressure", STRESS),
        optional(fields, "thickness", LENGTH),
        optional(fields, "length", LENGTH),
        values.modulus(fields["E"]) if "E" in fields else None,
        poisson,
        ends,
        design,
        weld,
        rivets,
    )
