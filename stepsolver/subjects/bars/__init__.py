"""Straight bars, loaded along their axis."""

from stepsolver import schema
from stepsolver.declarations import Lazy, Subject
from stepsolver.schema import TEXT, VALUE
from stepsolver.subjects.rods import POINTS, STRETCH, SUPPORTS
from stepsolver.subjects.sections import SECTION

PROPERTIES = {
    "E": schema.value("Modulus of elasticity"),
    "A": schema.value("Area; it may vary with x"),
    "section": SECTION,
    "EA": VALUE,
    "alpha": schema.value("Expansion for each degree"),
    "nu": schema.value("Poisson's ratio"),
}
MEMBER = {
    "span": VALUE,
    "name": TEXT,
    **PROPERTIES,
    "allowable": schema.ALLOWABLE,
    "K": schema.value("Stress concentration"),
}
LOADS = {
    "force": VALUE,
    "distributed": schema.one_or_more(VALUE),
    "self_weight": schema.value("Weight for each unit of volume"),
    "temperature": schema.value("Its rise"),
    "misfit": schema.value("By how much a member is too long"),
}
LOAD = {**LOADS, "at": VALUE, "direction": schema.choice(("right", "left", "up", "down")), **STRETCH, "alpha": VALUE}

SUBJECT = Subject(
    types=("bar",),
    type_synonyms={"rod": "bar", "axial": "bar"},
    purpose="a bar loaded along its axis: forces, stresses, strains and displacements",
    keys={
        "points": POINTS,
        "length": VALUE,
        "members": schema.list_of(schema.either(TEXT, schema.mapping(MEMBER))),
        "supports": SUPPORTS,
        "loads": schema.list_of(schema.mapping(LOAD)),
        "upright": schema.described(schema.FLAG, "It is drawn with x upward"),
        **PROPERTIES,
        "allowable": schema.limits("sigma", "tension", "compression", "elongation"),
    },
    key_synonyms={"ν": "nu", "α": "alpha", "area": "A"},
    read=Lazy(__name__, "reading:read"),
    solve=Lazy(__name__, "handout:solve_bar"),
    answers=Lazy(__name__, "answers:ANSWERS"),
)
