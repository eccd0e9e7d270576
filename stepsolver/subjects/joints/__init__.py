"""Pins, bolts and rivets in shear."""

from stepsolver import schema
from stepsolver.declarations import Lazy, Subject
from stepsolver.schema import VALUE, WHOLE

FASTENERS = {
    "count": VALUE,
    "diameter": VALUE,
    "planes": schema.described(WHOLE, "Shear planes of each: 1 or 2"),
    "per_row": schema.described(WHOLE, "Side by side, across the plate"),
}
PLATE = {"thickness": VALUE, "width": VALUE}

SUBJECT = Subject(
    types=("joint",),
    type_synonyms={"connection": "joint"},
    purpose="a pinned, bolted or riveted joint: shear, bearing and the net section",
    keys={
        "force": VALUE,
        "fasteners": schema.mapping(FASTENERS, required=["diameter"]),
        "plate": schema.mapping(PLATE, "The plate that carries the whole force", required=["thickness"]),
        "allowable": schema.limits("tau", "bearing", "tension"),
    },
    key_synonyms={"load": "force", "bolts": "fasteners", "rivets": "fasteners", "pins": "fasteners"},
    read=Lazy(__name__, "model:read"),
    solve=Lazy(__name__, "handout:solve_joint"),
    answers=Lazy(__name__, "model:ANSWERS"),
)
