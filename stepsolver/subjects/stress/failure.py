"""What all three principal stresses decide: the absolute shear stress, and yield by Tresca and by von Mises."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact
from stepsolver.model.keys import Key
from stepsolver.model.problem import Allowable
from stepsolver.model.units import NUMBER, STRESS
from stepsolver.steps.formula import Formula, Radical, add, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.sources import mistakable
from stepsolver.steps.verdicts import Verdict
from stepsolver.subjects.stress.pictures import MohrCircle
from stepsolver.subjects.stress.principal import Principal
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.lines import lettered
from stepsolver.working.strength import Demand, Named

_KEYS = {"tension": "principal.1", "compression": "principal.2", "shear": "tau.max", "von_mises": "von_mises"}


@dataclass
class Failure:
    """`first` and `second` are the principal stresses in the plane, and `third` is the stress across it."""

    calc: Calculation
    principal: Principal  # names and files the results
    first: Result
    second: Result
    third: Formula | None = None

    def __post_init__(self) -> None:
        self.shear: Result | None = None
        self.equivalent: dict[str, Result] = {}
        self._third = self.third or lettered(f"sigma_{self.principal.plane.axes[2]}", ZERO)
        self._values = [self.calc.use(self.first), self.calc.use(self.second), self._third]

    @property
    def _alone(self) -> bool:
        """Whether the page has no other circle."""
        return not self.principal.drawn and not self.calc.unknown

    def _outermost(self) -> tuple[Formula, Formula] | None:
        """The greatest and the least. The product of two differences tells where the third lies, with no root in it."""
        (first, second, third), sign = self._values, self.calc.given.sign
        between = sign((first.value - third.value) * (second.value - third.value))
        side = sign(first.value + second.value - 2 * third.value)
        if between in (0, -1):
            return first, second
        if between is None or side is None:
            return None
        return (first, third) if side > 0 else (third, second)

    def record_shear(self, usual: bool) -> None:
        calc, outermost = self.calc, self._outermost()
        if outermost is None:
            return
        (most, least), (first, second, third) = outermost, self._values
        spread = mistakable(most - least, "in_plane_shear", first.value - second.value)
        self.shear = calc.find(self.principal.name("tau", "max"), spread / 2, STRESS)
        self.principal.file("tau.max", self.shear, usual)
        claims = [
            Assertion(low.value, high.value, at_most=True)
            for each in self._values
            for low, high in ((least, each), (each, most))
        ]
        inside = third not in (most, least)
        words = Phrase(
            "point.absolute",
            third=self.third is not None,
            inside=inside,
            above=third is most,
            axis=self.principal.plane.axes[2],
            terse=self.principal.terse,
        ).claiming(*claims)
        figure = None
        if (not inside or self._alone) and most.value != least.value:
            names = [each.named() for each in self._values]
            figure = Figure(
                [
                    MohrCircle(
                        (first.value + second.value) / 2,
                        (first.value - second.value) / 2,
                        (),
                        STRESS,
                        names,
                        third.value,
                    )
                ],
                Phrase("point.three_circles"),
            )
        calc.giving(self.shear).resting_on(self.first.name, self.second.name).step(
            "diagram", words, [self.shear.line], figure=figure
        )

    def record_equivalent(self, usual: bool) -> None:
        """σ_T = 2·τ_max, and σ_v = √(½·Σ(σ_i - σ_j)²)."""
        calc, (first, second, third) = self.calc, self._values
        squares = first**2 - times(first, second) + second**2
        if self.third is not None:
            squares = add((one - other) ** 2 for one, other in ((first, second), (second, third), (third, first))) / 2
        formulas: dict[str, tuple[str, Formula]] = {"von_mises": ("v", Radical(squares))}
        if self.shear:
            formulas = {"tresca": ("T", times(2, calc.use(self.shear))), **formulas}
        for key, (index, formula) in formulas.items():
            result = self.equivalent[key] = self.principal.file(
                key, calc.find(self.principal.name("sigma", index), formula, STRESS), usual
            )
            calc.show("yield", self.principal.said(Phrase(f"point.{key}", third=self.third is not None)), [result])

    def record_safety(self, strength: Exact) -> None:
        calc = self.calc
        for key, stress in self.equivalent.items():
            if not stress.line.result:
                continue
            share = calc.datum("sigma_Y", strength, STRESS) / calc.use(stress)
            factor = calc.file(
                f"safety.{key}", calc.find(calc.names("n", "T" if key == "tresca" else "v"), share, NUMBER), usual=True
            )
            verdict = Verdict([(ONE, factor.line.result.subs(calc.given.values))], calc.given)
            calc.giving(factor).step(
                "verdict",
                Phrase(
                    "point.safety",
                    tresca=key == "tresca",
                    again=key != "tresca" and (not calc.problem.asked or self.principal.asks("safety.tresca")),
                ),
                [replace(factor.line, note=verdict.sentence("point.yields"))],
            )

    def demands(self, allowable: Allowable, where: Phrase | None = None) -> tuple[list[Demand], Sequence[sp.Symbol]]:
        """For each limit that is given, with the symbols that they rest on."""
        names, third = self.calc.names, self._third.value
        candidates = [
            ("tension", self.first, 1, allowable.tension, names("sigma", "all")),
            ("compression", self.second, -1, allowable.compression, names("sigma", "all")),
            ("shear", self.shear, 1, allowable.shear, names("tau", "all")),
            ("von_mises", self.equivalent["von_mises"], 1, allowable.others.get("von_mises"), names("sigma", "all")),
        ]
        demands, used = [], []
        for kind, result, sign, limit, allowed in candidates:
            if result and limit:
                stress, effect = result.value * sign, result.name
                if (
                    kind in ("tension", "compression")
                    and third
                    and self.calc.given.sign(sign * (third - result.line.result)) == 1
                ):
                    stress, effect = self.calc.units.back(third, STRESS) * sign, names("sigma", "z")
                label = Phrase("label.size", name=effect) if sign < 0 else effect
                demands.append(
                    Demand(
                        kind,
                        stress,
                        limit=limit,
                        named=Named(Phrase("point.criterion", kind=kind, where=where), label, allowed),
                    )
                )
                used.append(result.name)
                if self.principal.place and not self.calc.unknown:
                    key = f"{self.principal.place}.{_KEYS[kind]}"
                    self.calc.rec.answer(
                        key, self.calc.rec.answers[Key.of_the_whole(key)], True, units=self.calc.units.units
                    )
        return demands, used
