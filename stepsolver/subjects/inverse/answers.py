"""The answer keys of an inverse problem."""

from stepsolver.model.keys import AnswerKind
from stepsolver.model.units import FORCE, LINE_LOAD, MOMENT

ANSWERS = (
    AnswerKind("Fy", FORCE, "up", places=(1,)),
    AnswerKind("couple", MOMENT, "ccw", places=(1,)),
    AnswerKind("qy", LINE_LOAD, "up", places=(2,)),
    AnswerKind("couple.total", MOMENT),
)
