"""The stresses on any plane, from the equilibrium of a wedge:

    σ_n = (σ_x + σ_y)/2 + (σ_x - σ_y)/2·cos 2θ + τ_xy·sin 2θ,    τ_n = -(σ_x - σ_y)/2·sin 2θ + τ_xy·cos 2θ

Strains obey the same with γ/2 in the place of τ.
"""

from __future__ import annotations

from typing import NamedTuple

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.units import ANGLE, STRAIN, STRESS, Dimension
from stepsolver.steps.formula import Captioned, Formula, Trig, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.rules import Rule, letter, letters, value_of
from stepsolver.steps.sources import mistakable
from stepsolver.steps.step import equation, worked
from stepsolver.subjects.stress.pictures import Element, Spot, Wedge
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.labels import point_label
from stepsolver.working.lines import lettered

WEDGE = "the wedge"
_ANY_ANGLE = exact(30)  # at which the general formulas are tested


class Plane(NamedTuple):
    """The components in the plane, each under its letter. Of strains, `xy` is γ/2."""

    xx: Formula
    yy: Formula
    xy: Formula
    dimension: Dimension = STRESS
    axes: str = "xyz"  # the letters of its two axes, and of the one across it

    @property
    def is_strain(self) -> bool:
        return self.dimension == STRAIN

    @property
    def mean(self) -> Formula:
        return (self.xx + self.yy) / 2

    @property
    def deviation(self) -> Formula:
        return (self.xx - self.yy) / 2

    def turned(self, cosine: Formula, sine: Formula) -> tuple[Formula, Formula]:
        """The normal and the shear component on a plane, from cos 2θ and sin 2θ."""
        normal = self.mean + times(self.deviation, cosine) + times(self.xy, sine)
        return normal, -times(self.deviation, sine) + times(self.xy, cosine)


def _trig(function: str, doubled: bool) -> Phrase:
    return Phrase("point.trig", function=function, doubled=doubled)


def record_wedge(calc: Calculation, plane: Plane) -> None:
    """In letters. The formulas with 2θ must satisfy both equations of equilibrium."""
    sigma, tau, xx, yy, xy, area = letters("sigma_n tau_n sigma_x sigma_y tau_xy A")
    cos, sin, cos2, sin2 = (
        letter("t", _trig(function, doubled)) for doubled in (False, True) for function in ("cos", "sin")
    )
    data = {xx: plane.xx.value, yy: plane.yy.value, xy: plane.xy.value, area: ONE}
    trig = [Trig(function, _ANY_ANGLE * factor).value for factor in (1, 2) for function in ("cos", "sin")]
    data |= dict(zip((cos, sin, cos2, sin2), trig, strict=True))
    normal, shear = Plane(xx, yy, xy).turned(cos2, sin2)
    data |= {sigma: value_of(normal, data), tau: value_of(shear, data)}
    across = times(times(xx, cos) + times(xy, sin), area, cos) + times(times(yy, sin) + times(xy, cos), area, sin)
    along = times(times(xy, cos) - times(xx, sin), area, cos) + times(times(yy, cos) - times(xy, sin), area, sin)
    lines = [
        equation(Rule(times(stress, area), forces).serves(data)) for stress, forces in ((sigma, across), (tau, along))
    ]
    rec = calc.giving(WEDGE)
    rec.step("equilibrium", Phrase("point.wedge"), lines, figure=Figure([Wedge()], beside=True))
    rec.step(
        "transformation",
        Phrase("point.double"),
        [equation(Rule(*sides).serves(data)) for sides in ((sigma, normal), (tau, shear))],
    )


def record_plane(calc: Calculation, plane: Plane, name: str, angle: Exact) -> tuple[Spot, list[Result]]:
    """The two components on one plane. Returns its point on Mohr's circle, and the results."""
    cosine, sine = (
        mistakable(
            lettered(_trig(function, True), Trig(function, 2 * angle)), "single_angle", Trig(function, angle).value
        )
        for function in ("cos", "sin")
    )
    normal, shear = plane.turned(cosine, mistakable(sine, "angle_turned", -sine.value))
    names = calc.names
    if plane.is_strain:
        found = {
            "strain": calc.find(names("varepsilon", name), normal, STRAIN),
            "gamma": calc.find(names("gamma", name), times(2, shear), STRAIN),
        }
    else:
        found = {
            "sigma": calc.find(names("sigma", name), normal, STRESS, sense="tension"),
            "tau": calc.find(names("tau", name), shear, STRESS),
        }
    results = [calc.file(f"{name}.{key}", result, usual=True) for key, result in found.items()]
    doubled = worked(
        Phrase("point.doubled"),
        times(2, Captioned(Phrase("label.flat", value=Quantity(angle, ANGLE)), angle)),
        dimension=ANGLE,
    )
    words = Phrase("point.plane", name=point_label(name), strain=plane.is_strain, angle=Quantity(angle, ANGLE))
    calc.giving(*results).resting_on(WEDGE).step("transformation", words, [] if angle.symbols else [doubled])
    calc.show("transformation", None, results)
    return Spot(point_label(name), normal.value, shear.value), results


def record_turned_element(calc: Calculation, plane: Plane, name: str, angle: Exact, results: list[Result]) -> None:
    """The element that has the plane as a face. Its other normal stress follows from the sum, which does not change."""
    normal, shear = results
    other = calc.find(
        calc.names("sigma", f"{name},90"), plane.xx + plane.yy - calc.use(normal), STRESS, sense="tension"
    )
    element = Element(normal.line.result, other.line.result, shear.line.result, angle)
    rec = calc.rec.checking(normal.name, shear.name)
    rec.step(
        "transformation",
        Phrase("point.other_face", name=point_label(name)),
        [other.line],
        figure=Figure([element], beside=True),
    )
