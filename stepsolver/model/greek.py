"""The Greek letters that may name a symbol."""

_NAMES = (
    "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi varphi chi psi omega ell Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
GREEK = dict(zip(_NAMES.split(), "αβγδϵεζηθϑικλμνξπρστυϕφχψωℓΓΔΘΛΞΠΣΦΨΩ", strict=True))
