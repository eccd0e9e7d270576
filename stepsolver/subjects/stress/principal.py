"""The principal values and directions, on Mohr's circle: centre (σ_x + σ_y)/2, radius √(((σ_x - σ_y)/2)² + τ²)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.exact import PI, ZERO, Exact, applied, exact
from stepsolver.model.keys import Key
from stepsolver.model.units import ANGLE, STRAIN
from stepsolver.steps.formula import Captioned, Formula, Negative, Radical, num, times
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.sources import mistakable
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.stress.pictures import Element, MohrCircle, Spot, StrainedElement
from stepsolver.subjects.stress.transformation import WEDGE, Plane
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.lines import rule_of

_TOLERANCE = 1e-9


def _degrees(value: Exact) -> Formula:
    return Captioned(Phrase("label.flat", value=Quantity(value, ANGLE)), value)


def _arctangent(value: Exact) -> Exact:
    return applied(sp.atan, value) * 180 / PI


class Principal:
    """Of one plane state. At a probe, `place` is its name, which goes into every key and symbol."""

    def __init__(
        self, calc: Calculation, plane: Plane, place: str = "", usual: bool = True, terse: bool = False
    ) -> None:
        self.calc, self.plane, self.place, self.usual = calc, plane, place, usual
        self.terse, self.drawn = terse, False
        letter, dimension = ("varepsilon", STRAIN) if plane.is_strain else ("sigma", plane.dimension)
        sense = None if plane.is_strain else "tension"
        shear = -plane.xy if isinstance(plane.xy, Negative) else plane.xy  # it is squared
        if plane.is_strain:
            shear = mistakable(shear, "whole_gamma", 2 * shear.value)
        deviation = mistakable(plane.deviation, "sum_in_radius", plane.mean.value)
        self.mean = calc.find(self.name(letter, "m"), plane.mean, dimension)
        self.radius = calc.find(self.name("R"), Radical(deviation**2 + shear**2), dimension)
        centre, radius = calc.use(self.mean), calc.use(self.radius)
        self.first = calc.find(self.name(letter, "1"), centre + radius, dimension, sense=sense)
        self.second = calc.find(self.name(letter, "2"), centre - radius, dimension, sense=sense)
        self.angle: Result | None = None

    def name(self, letter: str, *index: str) -> sp.Symbol:
        return self.calc.names(letter, ",".join(filter(None, [*index, self.place])))

    def said(self, words: Phrase) -> Phrase | None:
        """Nothing, if the page has said it for an earlier point."""
        return None if self.terse else words

    def file(self, key: str, result: Result, usual: bool = True) -> Result:
        return self.calc.file(".".join(filter(None, [self.place, key])), result, usual and self.usual)

    def asks(self, key: str) -> bool:
        return Key.of_the_whole(".".join(filter(None, [self.place, key]))) in self.calc.problem.find

    def record_values(self, derived: bool = False) -> None:
        """If `derived`, the page has the formulas of the wedge to take them from."""
        calc, strain = self.calc, self.plane.is_strain
        self.file("strain.1" if strain else "principal.1", self.first)
        self.file("strain.2" if strain else "principal.2", self.second)
        if not (strain or self.place):
            self.file("sigma.mean", self.mean, usual=False)
        words = Phrase("point.circle", strain=strain, derived=derived)
        calc.giving(self.mean, self.radius).resting_on(*[WEDGE] * derived).step(
            "principal", self.said(words) or Phrase("point.as_before")
        )
        calc.show("principal", None, [self.mean, self.radius])
        calc.show("principal", self.said(Phrase("point.principal", strain=strain)), [self.first, self.second])

    def record_shear(self) -> Result:
        """The greatest shear in the plane is the radius."""
        calc, radius = self.calc, self.calc.use(self.radius)
        if self.plane.is_strain:
            shear = self.file("gamma.max", calc.find(self.name("gamma", "max"), times(2, radius), STRAIN))
        else:
            shear = self.file("tau.inplane", calc.find(self.name("tau", "in"), radius, self.plane.dimension))
        calc.show("principal", self.said(Phrase("point.inplane", strain=self.plane.is_strain)), [shear])
        return shear

    def record_angle(self) -> None:
        """tan 2θ = 2τ/(σ_x - σ_y). The first principal direction lies within 45° of the greater normal stress."""
        calc, plane = self.calc, self.plane
        order, turn = (calc.given.sign(each.value) for each in (plane.deviation, plane.xy))
        lines: list[Equation] = []
        if order is None and turn:
            tangent = plane.xy / (calc.use(self.first) - plane.yy)
            case, formula = "open", num(_arctangent(tangent.value))
            lines.append(equation(Phrase("section.tangent", name=self.name("theta", "1")), rule_of(tangent), tangent))
        elif order is None or turn is None:
            return
        elif not turn:
            case, formula = "unsheared", num(90 * (order < 0))
        elif not order:
            case, formula = "equal", num(45 * turn)
        else:
            tangent = times(2, plane.xy) / (plane.xx - plane.yy)
            if plane.is_strain:
                tangent = plane.xy.parts[0] / (plane.xx - plane.yy)
            double = _arctangent(tangent.value)
            lines.append(equation(Phrase("point.tangent"), rule_of(tangent), tangent, tangent.value))
            lines.append(equation(Phrase("point.doubled").standing_for(double), double, dimension=ANGLE, link="then"))
            case, formula = "nearer_x", mistakable(_degrees(double) / 2, "not_halved", double)
            if order < 0:
                case, formula = (
                    "nearer_y",
                    formula + mistakable(times(turn, _degrees(exact(90))), "other_direction", ZERO),
                )
        self.angle = self.file(
            "principal.angle",
            calc.find(self.name("theta", "1"), formula, ANGLE),
            usual=not (self.place and formula.value.symbols),
        )
        rec = calc.giving(self.angle).resting_on(WEDGE)
        if lines:
            rec.step("principal", Phrase("point.direction", strain=plane.is_strain), lines)
        words = Phrase(
            "point.which",
            case=case,
            strain=plane.is_strain,
            axes=plane.axes,
            first=self.first.name,
            second=self.second.name,
        )
        rec.resting_on(self.first.name).step(
            "principal", words.claiming(*self._is_principal(formula.value)), [self.angle.line]
        )

    def _is_principal(self, degrees: Exact) -> list[Assertion]:
        """The normal stress at that angle must be the first principal one."""
        sample = self.calc.given.sample
        double = sp.rad(2 * degrees.at(sample).real)
        mean, deviation, shear, first = (
            each.value.at(sample).real
            for each in (self.plane.mean, self.plane.deviation, self.plane.xy, self.first.line.formulas[-1])
        )
        miss = abs(mean + deviation * float(sp.cos(double)) + shear * float(sp.sin(double)) - first)
        return [Assertion(exact(int(miss > _TOLERANCE * (abs(mean) + abs(deviation) + abs(shear)))), ZERO)]

    def record_check(self) -> None:
        """The product of the principal values is an invariant too, and the working has not used it."""
        calc, plane = self.calc, self.plane
        if not plane.xy.value or self.first.line.result.symbols:
            return
        product, invariant = times(calc.use(self.first), calc.use(self.second)), times(plane.xx, plane.yy) - plane.xy**2
        lines = [
            equation(rule_of(product), product, product.value),
            equation(rule_of(invariant), invariant, product.value, check="invariant", link="fit"),
        ]
        rec = (
            calc.rec.in_full()
            if plane.is_strain or not invariant.value
            else calc.rec.checking(self.first.name, self.second.name)
        )
        rec.step("check", Phrase("point.invariant"), lines)

    @property
    def _turn_is_wanted(self) -> bool:
        assert self.angle is not None
        return not self.angle.value.symbols and (self.asks("principal.angle") or (self.usual and self.calc.is_usual))

    def record_circle(self, spots: Sequence[Spot] = ()) -> None:
        """Wherever its radius is found."""
        plane = self.plane
        if not self.radius.line.result:
            return
        self.drawn = True
        faces = [
            Spot(Phrase("section.axis", name=plane.axes[0].upper()), plane.xx.value, plane.xy.value),
            Spot(Phrase("section.axis", name=plane.axes[1].upper()), plane.yy.value, -plane.xy.value),
        ]
        names = [num(each.name) for each in (self.first, self.second)]
        circle = MohrCircle(self.mean.line.result, self.radius.line.result, [*faces, *spots], plane.dimension, names)
        circle = replace(circle, turned=self.angle is not None and self._turn_is_wanted)
        needs = [
            self.first.name,
            self.second.name,
            *([self.angle.name] if self.angle and self._turn_is_wanted else []),
        ]
        caption = Phrase("point.circle_caption", strain=plane.is_strain, planes=bool(spots), axes=plane.axes)
        self.calc.rec.checking(self.radius.name).resting_on(*needs).step(
            "diagram", None, figure=Figure([circle], self.said(caption))
        )

    def record_elements(self, shear: Result) -> None:
        """The principal element, and that of the greatest shear if this is found."""
        if self.angle is None or not self.plane.xy.value:
            return
        first, second, angle, mean = (each.line.result for each in (self.first, self.second, self.angle, self.mean))
        title = Phrase("point.principal_element", strain=self.plane.is_strain)
        panels: list[Panel] = [Element(first, second, ZERO, angle, title=title, axes=self.plane.axes)]
        if self.plane.is_strain:
            panels = [StrainedElement(first, second, ZERO, angle, title=title)]
        if not self.plane.is_strain and (self.asks("tau.inplane") or (self.usual and self.calc.is_usual)):
            way = -1 if angle.at(self.calc.given.sample).real > 0 else 1
            turned = self.calc.find(
                self.name("theta", "s"), Captioned(num(self.angle.name), angle) + times(way, _degrees(exact(45))), ANGLE
            )
            panels.append(
                Element(
                    mean,
                    mean,
                    -way * shear.line.result,
                    turned.line.result,
                    title=Phrase("point.shear_element"),
                    axes=self.plane.axes,
                )
            )
            self.calc.rec.checking(self.angle.name).step("principal", Phrase("point.turned_further"), [turned.line])
        self.calc.rec.checking(self.angle.name).resting_on(self.second.name).step(
            "diagram", None, figure=Figure(panels)
        )
