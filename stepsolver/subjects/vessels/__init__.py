"""Thin-walled pressure vessels."""

from stepsolver import schema
from stepsolver.declarations import Lazy, Method, Subject
from stepsolver.schema import VALUE

SHAPES = ("cylinder", "sphere")
ENDS = ("flat", "hemispherical", "open")
FORCES = ("N", "M", "T")
PARTS = {
    "design": ("strength", "safety", "efficiency", "compression", "shear", "plates"),
    "weld": ("cover", "allowable"),
    "rivets": ("diameter", "shear", "bearing", "planes", "rows", "pitch"),
}

_LISTS = {"plates": schema.list_of(VALUE, "The thicknesses in stock")}
HOOP = "hoop"  # the job of a method: (Shell) -> the `Cut` along the axis
METHODS = (
    Method(
        "projection",
        {HOOP: Lazy(__name__, "cuts:on_the_diameter")},
        "Hoop stress",
        "Cylinders; the usual one",
        fallback=True,
    ),
    Method(
        "half-ring",
        {HOOP: Lazy(__name__, "cuts:round_the_half_ring")},
        "Hoop stress",
        "Cylinders: the pressure is integrated round the wall",
    ),
)

SUBJECT = Subject(
    types=("vessel",),
    purpose="a thin-walled pressure vessel: its stresses, strains, plate and seam",
    keys={
        "shape": schema.choice(SHAPES),
        "diameter": schema.value("Inner"),
        "radius": schema.value("Inner"),
        "outer_diameter": VALUE,
        "seam_angle": schema.value("Degrees between an inclined seam and the axis"),
        "pressure": VALUE,
        "thickness": VALUE,
        "length": VALUE,
        "E": schema.value("Modulus of elasticity"),
        "nu": schema.value("Poisson's ratio"),
        "ends": schema.choice(ENDS),
        "forces": schema.mapping(dict.fromkeys(FORCES, VALUE), "On a cylinder, besides the pressure"),
        **{part: schema.mapping({key: _LISTS.get(key, VALUE) for key in keys}) for part, keys in PARTS.items()},
    },
    key_synonyms={"ν": "nu", "poisson": "nu", "span": "length"},
    read=Lazy(__name__, "reading:read"),
    solve=Lazy(__name__, "handout:solve_vessel"),
    answers=Lazy(__name__, "answers:ANSWERS"),
    methods=METHODS,
    examiner=Lazy(__name__, "slips:VesselExaminer"),
)
