"""Straight members loaded along or about their axis: what bars and shafts share."""

from stepsolver import schema
from stepsolver.schema import TEXT, VALUE

SUPPORT = {"type": schema.choice(("fixed", "spring")), "gap": VALUE, "k": VALUE}
SUPPORTS = schema.by_name(schema.either(schema.choice(("fixed",)), schema.mapping(SUPPORT)))
POINTS = schema.by_name(VALUE, "Names, and places along x")
STRETCH = {"from": VALUE, "to": VALUE, "member": TEXT}
