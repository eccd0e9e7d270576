"""The answer keys of a cross-section."""

from stepsolver.model.keys import AnswerKind
from stepsolver.model.units import ANGLE, AREA, INERTIA, LENGTH, NUMBER, STRESS, VOLUME

ANSWERS = (
    AnswerKind("area", AREA),
    AnswerKind("centroid.x", LENGTH, names="xbar xG xC"),
    AnswerKind("centroid.y", LENGTH, names="ybar yG yC"),
    AnswerKind("Ix", INERTIA, names="I Ixx Iz INA"),
    AnswerKind("Iy", INERTIA, names="Iyy"),
    *(AnswerKind(name, INERTIA) for name in ("Ixy", "I1", "I2")),
    AnswerKind("angle", ANGLE),
    AnswerKind("W.top", VOLUME, names="Ztop Wt Zt"),
    AnswerKind("W.bottom", VOLUME, names="W Wx Z Zbottom Wbot Zbot Wb Zb"),
    AnswerKind("efficiency", AREA),
    AnswerKind("S", VOLUME),
    AnswerKind("sigma.top", STRESS, "tension", "sigmat top"),
    AnswerKind("sigma.bottom", STRESS, "tension", "sigmabot sigmab bottom"),
    AnswerKind("sigma", STRESS, "tension"),
    *(AnswerKind(f"sigma.{corner}", STRESS, "tension", f"sigma{corner}") for corner in (1, 2)),
    *(AnswerKind(f"strain.{fibre}", NUMBER) for fibre in ("top", "bottom", "1", "2")),
    AnswerKind("tau", STRESS),
    AnswerKind("stress.ratio", NUMBER),
)
