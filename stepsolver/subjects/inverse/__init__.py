"""Inverse problems: the loads on a beam from its M or Q diagram."""

from stepsolver import schema
from stepsolver.declarations import Lazy, Subject

_DIAGRAM = schema.by_name(
    schema.one_or_more(schema.VALUE), "For each interval: two or three ordinates, or an expression in x"
)

SUBJECT = Subject(
    types=("inverse",),
    purpose="the loads on a beam, from its diagram of M or Q",
    keys={"points": schema.POINTS, "length": schema.VALUE, "M": _DIAGRAM, "Q": _DIAGRAM},
    key_synonyms={"nodes": "points", "joints": "points", "span": "length", "V": "Q"},
    read=Lazy(__name__, "reading:read"),
    solve=Lazy(__name__, "handout:solve_inverse"),
    answers=Lazy(__name__, "answers:ANSWERS"),
    examiner=Lazy(__name__, "examiner:InverseExaminer"),
)
