"""The stresses across and along a helical seam, from the equilibrium of a wedge of the wall."""

from __future__ import annotations

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import STRESS
from stepsolver.steps.formula import Formula, Known, Trig, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.rules import Rule, letters
from stepsolver.steps.step import equation
from stepsolver.subjects.vessels.shell import Shell
from stepsolver.working.lines import lettered, rule_of


def record_inclined_seam(shell: Shell, angle: Exact, hoop: Known, long: Known) -> None:
    """σ_n = σ_h·cos²α + σ_l·sin²α and τ = (σ_h - σ_l)·sin α·cos α, where α is the seam's angle to the axis."""
    rec = shell.rec
    across, along = rec.names("sigma", "n"), rec.names("tau", "n")
    sin, cos = (lettered(Phrase("label.trig", function=each), Trig(each, angle)) for each in ("sin", "cos"))
    normal, shear = times(hoop, cos**2) + times(long, sin**2), times(hoop - long, sin, cos)
    sigma, tau, sigma_h, sigma_l, area = letters(f"{across} {along} {hoop.name} {long.name} A")
    data = {sigma: normal.value, tau: shear.value, sigma_h: hoop.value, sigma_l: long.value, area: num(1).value}
    sine, cosine = sin.named(), cos.named()
    data |= {sine: sin.value, cosine: cos.value}
    on_the_sides: list[Formula] = [times(sigma_h, area, cosine), times(sigma_l, area, sine)]
    balances = (
        Rule(times(sigma, area), times(on_the_sides[0], cosine) + times(on_the_sides[1], sine)),
        Rule(times(tau, area), times(on_the_sides[0], sine) - times(on_the_sides[1], cosine)),
    )
    lines = [
        equation(rule.serves(data), lead=Phrase("vessel.wedge_sum", across=rule is balances[0])) for rule in balances
    ]
    results = [
        shell.result("seam.sigma", across, STRESS, rule_of(normal), normal),
        shell.result("seam.tau", along, STRESS, rule_of(shear), shear),
    ]
    names = {"hoop": num(hoop.name), "long": num(long.name), "across": num(across), "along": num(along)}
    figure = Figure([shell.view("wedge", shell.thickness, **names)], beside=True)
    shell.giving(across, along).step("equilibrium", Phrase("vessel.wedge"), [*lines, *results], figure=figure)
