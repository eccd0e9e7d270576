"""The answer keys of a column."""

from stepsolver.model.keys import AnswerKind
from stepsolver.model.units import DEFLECTION, FORCE, LENGTH, MOMENT, NUMBER, STRESS
from stepsolver.subjects.sections.answers import ANSWERS as OF_A_SECTION

_PROPERTIES = ("area", "centroid", "Ix", "Iy", "Ixy", "I1", "I2", "angle", "profile")

ANSWERS = (
    AnswerKind("P.cr", FORCE, names="Pcr Pcrit PE Pe Fcr Ncr Fk"),
    AnswerKind("P.cr.x", FORCE, names="Pcrx"),
    AnswerKind("P.cr.y", FORCE, names="Pcry"),
    AnswerKind("sigma.cr", STRESS, names="sigmacr sigmacrit sigmaE"),
    AnswerKind("slenderness", NUMBER, names="lambda SR"),
    AnswerKind("slenderness.limit", NUMBER, names="Cc lambda0 lambdacr"),
    AnswerKind("length.effective", LENGTH, names="Le Leff KL lk"),
    AnswerKind("P.yield", FORCE, names="Py"),
    AnswerKind("P.allow", FORCE, names="Pall Pallow Pmax Pw", words="allowable_load"),
    AnswerKind("safety", NUMBER, names="FS SF"),
    AnswerKind("sigma.secant", STRESS, names="sigmamax"),
    AnswerKind("deflection", DEFLECTION, names="delta vmax ymax wmax", words="greatest_deflection"),
    AnswerKind("moment", MOMENT, names="Mmax", words="greatest_moment"),
    *(kind for kind in OF_A_SECTION if kind.quantity.partition(".")[0] in _PROPERTIES),
)
