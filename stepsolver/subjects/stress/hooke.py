"""Hooke's law: ε_x = (σ_x - ν·(σ_y + σ_z))/E and γ = τ/G; and, in plane stress, the stresses from the strains."""

from __future__ import annotations

from stepsolver.algebra.exact import ONE, ZERO
from stepsolver.model.units import NUMBER, STRAIN, STRESS
from stepsolver.steps.formula import Formula, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.sources import mistakable
from stepsolver.subjects.stress.model import Elasticity
from stepsolver.subjects.stress.principal import Principal
from stepsolver.subjects.stress.transformation import Plane
from stepsolver.working.calculation import Calculation, Result


class Hooke:
    def __init__(self, calc: Calculation, elasticity: Elasticity) -> None:
        self.calc, self.names = calc, calc.names
        self.modulus = calc.datum("E", elasticity.modulus, STRESS)
        self.poisson = calc.datum("nu", elasticity.poisson, NUMBER)
        self.shear_modulus = calc.find(self.names("G"), self.modulus / times(2, num(1) + self.poisson), STRESS)

    def _across(self, others: Formula) -> Formula:
        term = times(self.poisson, others)
        return mistakable(mistakable(term, "no_poisson", ZERO), "poisson_added", -term.value)

    def _strain(self, index: str, along: Formula | None, *across: Formula | None) -> Result:
        others = self._across(add(filter(None, across)))
        return self.calc.find(
            self.names("varepsilon", index), (along - others if along else -others) / self.modulus, STRAIN
        )

    def record_strains(self, plane: Plane, third: Formula | None, principal: Principal) -> None:
        calc, (xx, yy, xy, *_) = self.calc, plane
        normals = {
            "xx": self._strain("x", xx, yy, third),
            "yy": self._strain("y", yy, xx, third),
            "zz": self._strain("z", third, xx, yy),
        }
        for axes, strain in normals.items():
            calc.file(f"strain.{axes}", strain, usual=True)
        calc.show("strain", Phrase("point.hooke", third=third is not None), list(normals.values()))
        shear = calc.find(self.names("gamma", "xy"), xy / calc.use(self.shear_modulus), STRAIN)
        calc.file("strain.xy", shear, usual=bool(xy.value))
        calc.show("strain", Phrase("point.hooke_shear"), [self.shear_modulus, shear])
        first, second = calc.use(principal.first), calc.use(principal.second)
        strains = [self._strain("1", first, second, third), self._strain("2", second, first, third)]
        for number, strain in enumerate(strains, 1):
            calc.file(f"strain.{number}", strain)
        calc.show("strain", Phrase("point.hooke_principal"), strains)
        self._record_volume([calc.use(strain) for strain in normals.values()])

    def _record_volume(self, strains: list[Formula]) -> None:
        change = self.calc.file("strain.volume", self.calc.find(self.names("varepsilon", "V"), add(strains), STRAIN))
        self.calc.show("strain", Phrase("point.volume"), [change])

    def _stress(self, index: str, along: Formula, across: Formula) -> Result:
        formula = times(self.modulus, along + self._across(across)) / (num(ONE) - self.poisson**2)
        return self.calc.find(self.names("sigma", index), formula, STRESS, sense="tension")

    def record_stresses(self, strains: Plane, principal: Principal) -> tuple[Plane, Result, Result]:
        """Returns the components, and the two principal stresses."""
        calc, (xx, yy, half, *_) = self.calc, strains
        first, second = calc.use(principal.first), calc.use(principal.second)
        along = [self._stress("1", first, second), self._stress("2", second, first)]
        normals = [self._stress("x", xx, yy), self._stress("y", yy, xx)]
        shear = calc.find(self.names("tau", "xy"), times(calc.use(self.shear_modulus), half.parts[0]), STRESS)
        calc.giving(*along, *normals).step("stress", Phrase("point.inverted"))
        for key, result in zip(("xx", "yy", "xy"), (*normals, shear), strict=True):
            calc.file(f"stress.{key}", result)
        calc.show("stress", None, normals)
        calc.show("stress", Phrase("point.hooke_shear"), [self.shear_modulus, shear])
        for number, result in enumerate(along, 1):
            calc.file(f"principal.{number}", result, usual=True)
        calc.show("stress", Phrase("point.same_directions"), along)
        across = calc.find(
            self.names("varepsilon", "z"), -(times(self.poisson, xx + yy) / (num(ONE) - self.poisson)), STRAIN
        )
        calc.show("strain", Phrase("point.thinning"), [calc.file("strain.zz", across)])
        self._record_volume([xx, yy, calc.use(across)])
        return Plane(calc.use(normals[0]), calc.use(normals[1]), calc.use(shear)), along[0], along[1]
