"""Stresses in a thin shell from the equilibrium of a cut, and its strains and changes of size."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import ONE, PI, ZERO, Exact, fraction
from stepsolver.algebra.linear import solve_linear
from stepsolver.model.keys import Key
from stepsolver.model.units import DEFLECTION, LENGTH, NUMBER, STRESS, VOLUME, Dimension
from stepsolver.steps.formula import Formula, Known, Term, add, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Label
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, instance, letter, letters
from stepsolver.steps.step import Equation, equation
from stepsolver.steps.verdicts import Verdict
from stepsolver.subjects.vessels.model import Vessel
from stepsolver.subjects.vessels.pictures import VesselView

THIN = fraction(7, 100)


@dataclass(frozen=True)
class Radius:
    """What a term stands for: the inner radius, which is easily mistaken for the diameter."""

    vessel: Vessel


class Shell:
    """`vessel` is in the units that `rec` works in."""

    def __init__(self, rec: Recorder, vessel: Vessel) -> None:
        self.rec, self.vessel = rec, vessel
        self.radius = Term(num(vessel.diameter / 2), Radius(vessel))
        self.cylinder = vessel.shape == "cylinder"
        self.thickness = ZERO

    def result(
        self, key: str, symbol: sp.Symbol, dimension: Dimension, *working: Formula | Phrase, shown: bool = True
    ) -> Equation:
        """symbol = rule = numbers = value, filed under `key`."""
        rec, value = self.rec, next(side for side in reversed(working) if isinstance(side, Formula)).value
        rec.let(symbol, value)
        back = rec.units.factor_to(rec.problem.units, dimension) if rec.units else 1
        rec.answer(key, Answer(value * back, dimension, symbol), shown, units=rec.units)
        return equation(symbol, *working, value, dimension=dimension, defines=symbol)

    def view(self, view: str, thickness: Exact | None, **more: Label) -> VesselView:
        vessel = self.vessel
        labels: dict[str, Label] = {
            "d": Quantity(vessel.diameter, LENGTH),
            "p": Quantity(vessel.pressure, STRESS),
            **more,
        }
        labels |= {name: Quantity(size, LENGTH) for name, size in (("t", thickness), ("l", vessel.length)) if size}
        return VesselView(vessel, view, labels)

    def record_thinness(self, thickness: Exact) -> None:
        share = num(thickness) / self.vessel.diameter
        verdict = Verdict([(share.value, THIN)], self.rec.given)
        line = equation(Phrase("vessel.thinness"), share, share.value, dimension=NUMBER)
        self.rec.step("thin_wall", verdict.sentence("vessel.thin", percent=int(THIN.rational * 100)), [line])
        if verdict.holds is False:
            self.rec.warnings.append(
                "The wall is thicker than 7 % of the inner diameter, so the thin-wall formulas are too low."
            )

    def _balance(self, key: str, symbol: sp.Symbol, wall: Formula, pushing: Formula, view: VesselView) -> Known:
        rec = self.rec
        value = solve_linear([times(symbol, wall).value - pushing.value], [symbol])[symbol]
        stress, (p, r, t) = letter(symbol.name), letters("p r t")
        data = {stress: value, p: self.vessel.pressure, r: self.radius.value, t: self.thickness}
        if view.view == "hoop":
            balance, general = Rule(times(stress, 2, t), times(p, 2, r)), times(p, r) / t
        else:
            balance, general = Rule(times(stress, 2, PI, r, t), times(p, PI, r**2)), times(p, r) / times(2, t)
        result = instance(general, data)
        found = self.result(
            key,
            symbol,
            STRESS,
            result,
            times(self.vessel.pressure, self.radius) / times(1 if view.view == "hoop" else 2, self.thickness),
        )
        rule = [] if rec.problem.symbolic else [equation(balance.serves(data))]
        lines = [*rule, equation(times(symbol, wall), pushing), replace(found, link="then")]
        rec.step(
            "equilibrium", Phrase("vessel.cut", view=view.view, cylinder=self.cylinder), lines, figure=Figure([view])
        )
        return Known(symbol, value)

    def record_stresses(self, thickness: Exact) -> tuple[Known, Known]:
        rec, pressure, radius = self.rec, self.vessel.pressure, self.radius
        self.thickness = thickness
        hoop_name, long_name = (
            (rec.names("sigma", letter) for letter in "hl") if self.cylinder else (rec.names("sigma"),) * 2
        )
        if self.cylinder:
            hoop = self._balance(
                "sigma.hoop",
                hoop_name,
                times(2, thickness),
                times(pressure, 2, radius),
                self.view("hoop", thickness, stress=num(hoop_name)),
            )
        if self.vessel.ends == "open":
            long = Known(long_name, ZERO)
            rec.step("equilibrium", Phrase("vessel.open"), [self.result("sigma.long", long_name, STRESS, num(0))])
        else:
            view = self.view("axial", thickness, stress=num(long_name))
            long = self._balance(
                "sigma.long" if self.cylinder else "sigma.hoop",
                long_name,
                times(2, PI, radius, thickness),
                times(pressure, PI, radius**2),
                view,
            )
        if not self.cylinder:
            hoop = long
            rec.answer("sigma.long", rec.answers[Key("sigma.hoop")])
        within, across = add([hoop, -long]) / 2, hoop / 2
        lines = (
            [self.result("tau.inplane", rec.names("tau", "in"), STRESS, within.named(), within, shown=False)]
            if self.cylinder
            else []
        )
        lines.append(self.result("tau.max", rec.names("tau", "max"), STRESS, across.named(), across))
        rec.step("stress", Phrase("vessel.shear", cylinder=self.cylinder), lines)
        return hoop, long

    def record_strains(self, hoop: Known, long: Known, modulus: Exact, poisson: Exact) -> None:
        rec, vessel = self.rec, self.vessel
        pairs = {"hoop": (hoop, long), "long": (long, hoop)} if self.cylinder else {"hoop": (hoop, hoop)}
        lines, strains = [], {}
        for key, (along, across) in pairs.items():
            name, formula = (
                rec.names("varepsilon", *key[: self.cylinder]),
                add([along, -times(poisson, across)]) / modulus,
            )
            first, second, nu, young = letters(f"{along.name} {across.name} nu E")
            data = {first: along.value, second: across.value, nu: poisson, young: modulus}
            rule = instance((first - times(nu, second)) / young, data)
            lines.append(self.result(f"strain.{key}", name, NUMBER, rule, formula, shown=False))
            strains[key] = Known(name, formula.value)
        rec.step("strain", Phrase("vessel.strains"), lines)
        lines = [
            self.result(f"{key}.change", rec.names(name), dimension, rule, working)
            for key, name, dimension, rule, working in self._changes(strains, times(hoop, ONE - poisson) / modulus)
        ]
        rec.step(
            "strain",
            Phrase(
                "vessel.changes",
                cylinder=self.cylinder,
                length=bool(vessel.length),
                domed=vessel.ends == "hemispherical",
            ),
            lines,
        )

    def _changes(
        self, strains: dict[str, Known], of_the_ends: Formula
    ) -> Iterator[tuple[str, str, Dimension, Phrase, Formula]]:
        """Of the diameter, the length and the volume: each with its key, name, dimension, rule and working."""
        vessel, diameter, around = self.vessel, num(self.vessel.diameter), strains["hoop"]
        hoop, (long, end, d, length, sphere) = (
            letter(around.name.name),
            letters("varepsilon_l varepsilon_end d l V_end"),
        )
        ball = times(PI, diameter**3) / 6
        yield (
            "diameter",
            "Deltad",
            DEFLECTION,
            instance(times(hoop, d), {hoop: around.value, d: diameter.value}),
            times(around, diameter),
        )
        if not self.cylinder:
            volume = letter("V")
            rule = instance(times(3, hoop, volume), {hoop: around.value, volume: ball.value})
            yield "volume", "DeltaV", VOLUME, rule, times(3, around, ball)
        elif vessel.length:
            domed, along = vessel.ends == "hemispherical", strains["long"]
            volume, circle = letter("V_cyl" if domed else "V"), times(PI, diameter**2) / 4
            data = {hoop: around.value, long: along.value, length: vessel.length, volume: circle.value * vessel.length}
            yield "length", "Deltal", DEFLECTION, instance(times(long, length), data), times(along, vessel.length)
            general, working = (
                times(times(2, hoop) + long, volume),
                times(times(2, around) + along, circle, vessel.length),
            )
            if domed:
                general, working = general + times(3, end, sphere), working + times(3, of_the_ends, ball)
            yield (
                "volume",
                "DeltaV",
                VOLUME,
                instance(general, data | {end: of_the_ends.value, sphere: ball.value}),
                working,
            )
