"""The answer keys of a bar. One place is a point, or a member by its name."""

from stepsolver.model.keys import AnswerKind
from stepsolver.model.units import AREA, DEFLECTION, FORCE, MOMENT, NUMBER, STRESS

_OF_A_PART = (1, 2)

ANSWERS = (
    AnswerKind("Rx", FORCE, "right", "H{} F{} Rx{}", (1,), words="R"),
    AnswerKind("ux", DEFLECTION, "right", "delta{} d{} ux{}", (1,), words="displacement", placed="of"),
    AnswerKind("N", FORCE, "tension", "F{}{} P{}{} N{}{}", (0, 1, 2), placed="in"),
    AnswerKind("sigma", STRESS, "tension", "sigma{}{} f{}{}", (0, 1, 2), placed="in"),
    AnswerKind("sigma.peak", STRESS, "tension", places=_OF_A_PART, placed="in"),
    AnswerKind("strain", NUMBER, names="epsilon{}{} e{}{}", places=_OF_A_PART, placed="of"),
    AnswerKind("strain.lateral", NUMBER, places=_OF_A_PART, placed="of"),
    AnswerKind("diameter.change", DEFLECTION, places=_OF_A_PART, placed="of"),
    AnswerKind("elongation", DEFLECTION, names="delta{}{} DeltaL{}{} Delta{}{} dL{}{}", places=_OF_A_PART, placed="of"),
    AnswerKind("area", AREA, places=_OF_A_PART, placed="of"),
    AnswerKind("U", MOMENT),
    AnswerKind("stress.ratio", NUMBER),
)
