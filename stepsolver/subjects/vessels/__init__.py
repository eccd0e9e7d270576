"""Thin-walled pressure vessels."""

from stepsolver import schema
from stepsolver.declarations import Lazy, Subject
from stepsolver.schema import VALUE

SHAPES = ("cylinder", "sphere")
ENDS = ("flat", "hemispherical", "open")
PARTS = {
    "design": ("strength", "safety", "efficiency"),
    "weld": ("cover", "allowable"),
    "rivets": ("diameter", "shear", "bearing", "planes", "rows", "pitch"),
}

SUBJECT = Subject(
    types=("vessel",),
    purpose="a thin-walled pressure vessel: its stresses, strains, plate and seam",
    keys={
        "shape": schema.choice(SHAPES),
        "diameter": schema.value("Inner"),
        "radius": schema.value("Inner"),
        "pressure": VALUE,
        "thickness": VALUE,
        "length": VALUE,
        "E": schema.value("Modulus of elasticity"),
        "nu": schema.value("Poisson's ratio"),
        "ends": schema.choice(ENDS),
        **{part: schema.mapping(dict.fromkeys(keys, VALUE)) for part, keys in PARTS.items()},
    },
    key_synonyms={"ν": "nu", "poisson": "nu", "span": "length"},
    read=Lazy(__name__, "reading:read"),
    solve=Lazy(__name__, "handout:solve_vessel"),
    answers=Lazy(__name__, "answers:ANSWERS"),
    examiner=Lazy(__name__, "slips:VesselExaminer"),
)
