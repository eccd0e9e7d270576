"""Stress and strain at a point."""

from stepsolver import schema
from stepsolver.declarations import Lazy, Subject
from stepsolver.schema import VALUE

STRESSES = dict.fromkeys(("xx", "yy", "xy", "zz"), VALUE)
STRAINS = dict.fromkeys(("xx", "yy", "xy"), VALUE)

SUBJECT = Subject(
    types=("stress",),
    type_synonyms={"strain": "stress", "stress-state": "stress"},
    purpose="stress and strain at a point: transformation, Mohr's circle, Hooke's law, rosettes and yield",
    keys={
        "stress": schema.mapping(STRESSES, "xy is positive in +y on the +x face"),
        "strain": schema.mapping(STRAINS, "xy is the engineering shear strain"),
        "rosette": schema.by_name(VALUE, "Three angles in degrees from x, each with its reading"),
        "planes": schema.by_name(VALUE, "The normal of each, in degrees counter-clockwise from x"),
        "E": schema.value("Modulus of elasticity"),
        "nu": schema.value("Poisson's ratio"),
        "yield": schema.value("The yield stress"),
        "allowable": schema.limits("sigma", "tension", "compression", "tau", "von_mises"),
    },
    key_synonyms={"ν": "nu", "poisson": "nu", "stresses": "stress", "strains": "strain"},
    read=Lazy(__name__, "reading:read"),
    solve=Lazy(__name__, "handout:solve_point"),
    answers=Lazy(__name__, "answers:ANSWERS"),
)
