"""Shafts in torsion."""

from stepsolver import schema
from stepsolver.declarations import Lazy, Subject
from stepsolver.schema import TEXT, VALUE
from stepsolver.subjects.rods import POINTS, STRETCH, SUPPORTS
from stepsolver.subjects.sections import SECTION

PROPERTIES = {
    "G": schema.value("Shear modulus"),
    "section": SECTION,
    "J": schema.value("Torsion constant"),
    "GJ": VALUE,
}
MEMBER = {"span": VALUE, "name": TEXT, **PROPERTIES, "allowable": schema.limits("tau")}
LOADS = {
    "torque": schema.value("By the right-hand rule about +x"),
    "power": schema.value("In W, kW or hp; negative where it is taken off"),
    "distributed": schema.one_or_more(VALUE),
}
LOAD = {**LOADS, "at": VALUE, **STRETCH}

SUBJECT = Subject(
    types=("shaft",),
    type_synonyms={"torsion": "shaft"},
    purpose="a shaft in torsion: torques, shear stresses and angles of twist",
    keys={
        "points": POINTS,
        "length": VALUE,
        "members": schema.list_of(schema.either(TEXT, schema.mapping(MEMBER))),
        "supports": SUPPORTS,
        "loads": schema.list_of(schema.mapping(LOAD)),
        "speed": schema.value("In rpm, Hz or rad/s"),
        "gears": schema.by_name(VALUE, "The radii of two gears that mesh, by their points"),
        "teeth": schema.by_name(VALUE, "Or their numbers of teeth"),
        **PROPERTIES,
        "allowable": schema.limits("tau", "twist"),
    },
    read=Lazy(__name__, "reading:read"),
    solve=Lazy(__name__, "handout:solve_shaft"),
    answers=Lazy(__name__, "answers:ANSWERS"),
)
