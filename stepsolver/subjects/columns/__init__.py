"""Columns in compression."""

from stepsolver import schema
from stepsolver.declarations import Lazy, Subject
from stepsolver.schema import VALUE
from stepsolver.subjects.sections import SECTION

ENDS = ("pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed", "fixed-guided")
HOLDING = {"ends": schema.choice(ENDS), "K": schema.value("Effective length over length"), "length": VALUE}

SUBJECT = Subject(
    types=("column",),
    type_synonyms={"strut": "column", "buckling": "column"},
    purpose="a column: Euler's load, slenderness, the secant formula and sizing",
    keys={
        **HOLDING,
        "about": schema.mapping(dict.fromkeys("xy", schema.mapping(HOLDING)), "What differs for bending about x or y"),
        "section": SECTION,
        **dict.fromkeys(("I", "Ix", "Iy", "A"), VALUE),
        "c": schema.value("From the centroid to the outer fibre"),
        "E": schema.value("Modulus of elasticity"),
        "yield": schema.value("Yield stress"),
        "safety": schema.value("Factor on the load"),
        "load": schema.value("In compression"),
        "eccentricity": schema.value("Of the load, along y"),
    },
    key_synonyms={"force": "load", "P": "load", "height": "length"},
    read=Lazy(__name__, "model:read"),
    solve=Lazy(__name__, "handout:solve_column"),
    answers=Lazy(__name__, "answers:ANSWERS"),
)
