"""The answer keys of a shaft. One place is a point, or a member by its name."""

from stepsolver.model.keys import AnswerKind
from stepsolver.model.units import INERTIA, MOMENT, NUMBER, ROTATION, STRESS

ANSWERS = (
    AnswerKind("Rt", MOMENT, names="T{} M{} R{} TR{}", places=(1,)),
    AnswerKind("twist", ROTATION, names="phi{}{} theta{}{} varphi{}{}", places=(1, 2), placed="of"),
    AnswerKind("T", MOMENT, names="T{}{} Mt{}{} M{}{}", places=(0, 1, 2), placed="in"),
    AnswerKind("tau", STRESS, names="tau{}{}", places=(0, 1, 2), placed="in", words="tau_of_a_shaft"),
    AnswerKind("tau.inner", STRESS, places=(1, 2), placed="of"),
    AnswerKind("J", INERTIA, names="J{}{} Ip{}{}", places=(1, 2), placed="of", words="torsion_constant"),
    AnswerKind("U", MOMENT),
    AnswerKind("stress.ratio", NUMBER),
)
