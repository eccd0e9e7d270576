"""The answer keys of a state of stress."""

from stepsolver.model.keys import AnswerKind
from stepsolver.model.units import ANGLE, NUMBER, STRESS

# A probe of a section, and the wall of a vessel, have these too.
OF_AN_ELEMENT = (
    AnswerKind("principal.1", STRESS, "tension", "sigmaI sigmamax sigmap1", named=True),
    AnswerKind("principal.2", STRESS, "tension", "sigmaII sigmamin sigmap2", named=True),
    AnswerKind("principal.angle", ANGLE, names="theta thetap thetap1 alpha phi", named=True),
    AnswerKind("tau.inplane", STRESS, names="taumax tauip", named=True, words="tau_in_the_plane"),
    AnswerKind("von_mises", STRESS, names="sigmavm sigmaVM sigmav sigmae sigmaeq", named=True),
    AnswerKind("tresca", STRESS, names="sigmaT sigmatresca", named=True),
)
ANSWERS = (
    *OF_AN_ELEMENT,
    AnswerKind("sigma.mean", STRESS, "tension", "sigmaavg sigmaave sigmaaver C"),
    AnswerKind("sigma", STRESS, "tension", named=True, placed="on"),
    AnswerKind("tau", STRESS, named=True, placed="on", words="tau_at_a_point"),
    AnswerKind("strain", NUMBER, named=True, words="normal_strain", placed="along"),
    AnswerKind("gamma", NUMBER, named=True, placed="along"),
    *(AnswerKind(f"stress.{axes}", STRESS) for axes in ("xx", "yy", "xy", "zz")),
    *(AnswerKind(f"strain.{axes}", NUMBER) for axes in ("xx", "yy", "zz", "xy", "volume")),
    *(AnswerKind(f"strain.{number}", NUMBER, words=f"principal_strain_{number}") for number in (1, 2)),
    AnswerKind("safety.von_mises", NUMBER, names="n FS SF"),
    AnswerKind("safety.tresca", NUMBER, names="n FS SF"),
    AnswerKind("stress.ratio", NUMBER),
)
