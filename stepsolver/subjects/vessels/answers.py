"""The answer keys of a pressure vessel."""

from stepsolver.model.keys import AnswerKind
from stepsolver.model.units import DEFLECTION, FORCE, LENGTH, LINE_LOAD, NUMBER, STRESS, VOLUME
from stepsolver.subjects.stress.answers import OF_AN_ELEMENT

_OF_THE_LEAST_PLATE = (
    AnswerKind("sigma.hoop", STRESS, "tension", "sigma1 sigmahoop sigmatheta"),
    AnswerKind("sigma.long", STRESS, "tension", "sigma2 sigmalong sigmaa"),
    AnswerKind("sigma.allowable", STRESS, "tension"),
    AnswerKind("tau", STRESS, words="tau_at_a_point"),
    *(AnswerKind(name, STRESS) for name in ("tau.inplane", "weld.stress", "rivet.net")),
    *(AnswerKind(name, NUMBER) for name in ("strain.hoop", "strain.long", "rivet.rows", "rivet.efficiency")),
    *(AnswerKind(name, DEFLECTION) for name in ("diameter.change", "length.change")),
    AnswerKind("volume.change", VOLUME),
    *(AnswerKind(name, LENGTH) for name in ("thickness", "t.required", "t.code", "t.ends", "t.cover", "rivet.pitch")),
    *(AnswerKind(name, FORCE) for name in ("rivet.bearing", "rivet.shear")),
    AnswerKind("rivet.load", LINE_LOAD),
    AnswerKind("seam.sigma", STRESS, "tension", "sigman sigmaw sigmaseam"),
    AnswerKind("seam.tau", STRESS, names="tauw taunt tauseam"),
)
_BEFORE_THE_PLATE = ("sigma.allowable", "thickness", "t.required", "t.code")
ANSWERS = (
    *_OF_THE_LEAST_PLATE,
    *(kind._replace(named=False) for kind in OF_AN_ELEMENT if kind.quantity != "tau.inplane"),
    AnswerKind("sigma.pressure", STRESS, "tension"),
    AnswerKind("sigma.mean", STRESS, "tension"),
    AnswerKind("tau.torsion", STRESS, names="tauxy tauT"),
    *(AnswerKind(name, LENGTH) for name in ("t.adopted", "t.stock", "t.shear")),
    *(AnswerKind(name, STRESS) for name in ("p.required", "tau.allowable", "compression.allowable")),
    *(
        AnswerKind(f"{kind[0]}.adopted", kind.dimension)
        for kind in _OF_THE_LEAST_PLATE
        if kind[0] not in _BEFORE_THE_PLATE
    ),
)
