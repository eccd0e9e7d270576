"""The keys of a structure's file."""

from stepsolver import schema
from stepsolver.schema import DIRECTION, POSITION, TEXT, VALUE
from stepsolver.subjects.sections import PROBE_KEYS, SEAM, SECTION

STIFFNESS = {
    "EI": schema.value("Bending stiffness; may vary with x, or be `rigid`"),
    "E": schema.value("Modulus of elasticity"),
    "I": schema.value("Second moment of area"),
    "EA": schema.value("Axial stiffness, or `rigid`"),
    "A": schema.value("Area"),
    "GA": schema.value("Shear stiffness, with the shear factor in it"),
    "section": SECTION,
}
MEMBER = {
    "span": schema.either(TEXT, schema.list_of(VALUE)),
    "from": VALUE,
    "to": VALUE,
    "type": schema.choice(("beam", "bar")),
    "hinges": schema.one_or_more(VALUE, "Ends that turn freely"),
    **STIFFNESS,
}
HINGE = {"at": POSITION, "k_rot": schema.value("Moment for each radian of kink")}
SUPPORT_KINDS = ("pin", "roller", "fixed", "guided", "spring")
SUPPORT = {
    "type": schema.choice(SUPPORT_KINDS),
    "angle": schema.value("Line of a roller's reaction, in degrees"),
    "direction": DIRECTION,
    "k": schema.value("Spring stiffness"),
    "k_x": schema.value("Horizontal spring"),
    "k_rot": schema.value("Rotational spring"),
    "settlement": schema.value("Downward"),
    "shift": schema.value("To the right"),
    "rotation": schema.value("Counter-clockwise"),
}
LOAD = {
    "force": VALUE,
    "moment": VALUE,
    "distributed": schema.one_or_more(VALUE, "One value, [start, end], or an expression in x"),
    "temperature": schema.either(VALUE, schema.mapping({"top": VALUE, "bottom": VALUE})),
    "misfit": schema.value("Too long by this much"),
    "at": POSITION,
    "direction": DIRECTION,
    "member": TEXT,
    "from": POSITION,
    "to": POSITION,
    "per": schema.choice(("length", "projection")),
    "alpha": VALUE,
    "depth": VALUE,
}
STRUCTURE = {
    "points": schema.POINTS,
    "length": VALUE,
    "members": schema.list_of(schema.either(TEXT, schema.list_of(VALUE), schema.mapping(MEMBER))),
    "supports": schema.by_name(
        schema.either(schema.choice(SUPPORT_KINDS), schema.mapping(SUPPORT, required=["type"])), "By point or position"
    ),
    "hinges": schema.one_or_more(
        schema.either(VALUE, schema.mapping(HINGE, required=["at"])),
        "Points where members turn freely, or against a spring",
    ),
    "loads": schema.list_of(schema.mapping(LOAD)),
    **STIFFNESS,
    "alpha": schema.value("Coefficient of thermal expansion"),
    "depth": schema.value("For a temperature difference"),
    "redundants": schema.one_or_more(TEXT, "Such as B.Ry, B.M or A-D.N"),
    "limit": schema.value("Greatest deflection, such as L/250"),
    "allowable": schema.ALLOWABLE,
    "probes": schema.by_name(
        schema.mapping(PROBE_KEYS | {"at": POSITION}, required=["at", "y"]), "Places at which to find stresses"
    ),
    "seam": SEAM,
}
SYNONYMS = {
    "nodes": "points",
    "joints": "points",
    "support": "supports",
    "hinge": "hinges",
    "load": "loads",
    "span": "length",
    "bars": "members",
    "redundant": "redundants",
    "α": "alpha",
}
