"""Stresses in a thin shell from the equilibrium of a cut, and its strains and changes of size."""

from __future__ import annotations

from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import ONE, PI, ZERO, Exact, fraction
from stepsolver.algebra.linear import solve_linear
from stepsolver.model.keys import Key
from stepsolver.model.units import ANGLE, DEFLECTION, LENGTH, NUMBER, STRESS, VOLUME, Dimension
from stepsolver.steps.formula import Formula, Integral, Known, Term, add, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Label
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, instance, letter, letters, value_of
from stepsolver.steps.step import Equation, equation
from stepsolver.steps.verdicts import Verdict
from stepsolver.subjects.vessels import HOOP, METHODS
from stepsolver.subjects.vessels.model import Vessel
from stepsolver.subjects.vessels.pictures import VesselView
from stepsolver.working import labels
from stepsolver.working.lines import lettered, rule_of

THIN = fraction(7, 100)
_OF_THE_PRESSURE = "sigma.pressure"  # along the axis, where outer forces add to it


@dataclass(frozen=True)
class Radius:
    """What a term stands for: the inner radius, which is easily mistaken for the diameter."""

    vessel: Vessel


@dataclass(frozen=True)
class Cut:
    """Equilibrium across a cut: the stress on the area `wall` balances the force `thrust` of the pressure."""

    view: str  # "hoop" or "ring" for the cut along the axis, "axial" for the one across it
    wall: Formula
    thrust: Formula


def _in_letters(view: str, stress: Formula, p: Formula, r: Formula, t: Formula) -> tuple[Rule, Formula]:
    """The equilibrium of a cut, and the stress that follows."""
    if view == "axial":
        return Rule(times(stress, 2, PI, r, t), times(p, PI, r**2)), times(p, r) / times(2, t)
    return Rule(times(stress, 2, t), times(p, 2, r)), times(p, r) / t


class Shell:
    """`vessel` is in the units that `rec` works in.

    With the `adopted` plate, which is the least one rounded up, the answers have keys of their own.
    """

    def __init__(self, rec: Recorder, vessel: Vessel, adopted: bool = False) -> None:
        self.rec, self.vessel, self.adopted = rec, vessel, adopted
        self.radius = Term(num(vessel.diameter / 2), Radius(vessel))
        self.cylinder = vessel.shape == "cylinder"
        self.thickness = ZERO
        self.has_its_radius = bool(vessel.design) and not vessel.outer  # the page has it before the stresses

    def result(
        self, key: str, symbol: sp.Symbol, dimension: Dimension, *working: Formula | Phrase, shown: bool = True
    ) -> Equation:
        """symbol = rule = numbers = value, filed under `key`."""
        rec, value = self.rec, next(side for side in reversed(working) if isinstance(side, Formula)).value
        rec.let(symbol, value)
        back = rec.units.factor_to(rec.problem.units, dimension) if rec.units else 1
        label = labels.named(symbol) if self.adopted else symbol
        asked, aside = self.key(key) in rec.problem.find, rec.purpose.full_only
        if asked:
            rec.want(symbol)
        answer = Answer(value * back, dimension, label, source=value * back if aside else None)
        self.giving(symbol).answer(self.key(key), answer, asked or (shown and not aside), units=rec.units)
        return equation(symbol, *working, value, dimension=dimension, defines=None if self.adopted else symbol)

    def _is_boxed(self, key: str) -> bool:
        """With outer forces, the stresses of the pressure are only steps on the way."""
        return not self.vessel.forces or (key != _OF_THE_PRESSURE and not self.rec.problem.asked)

    def key(self, text: str) -> Key:
        key = Key.of_the_whole(text)
        if self.adopted and not text.endswith(".adopted"):
            return key._replace(quantity=f"{key.quantity}.adopted")
        return key

    def giving(self, *symbols: Topic) -> Recorder:
        """For the step that finds these. Where the file has a `find`, it is printed only if one is needed."""
        return self.rec.if_needed(*symbols) if self.rec.problem.asked else self.rec

    def view(self, view: str, thickness: Exact | None, **more: Label) -> VesselView:
        """A picture of the vessel, labelled with its sizes and pressure."""
        vessel = self.vessel
        sizes: dict[str, Label] = {"d": Quantity(vessel.diameter, LENGTH), "p": Quantity(vessel.pressure, STRESS)}
        sizes |= {name: Quantity(size, LENGTH) for name, size in (("t", thickness), ("l", vessel.length)) if size}
        if vessel.outer:
            sizes["D"] = Quantity(vessel.outer, LENGTH)
        if vessel.seam_angle is not None:
            sizes["seam"] = Quantity(vessel.seam_angle, ANGLE)
        return VesselView(vessel, view, sizes | more)

    def inside(self, thickness: Exact) -> Shell:
        """Where the outer diameter is given: the line d = D - 2t, and the shell with that inner diameter."""
        if not self.vessel.outer:
            return self
        inner = lettered("D", self.vessel.outer) - times(2, lettered("t", thickness))
        line = equation(labels.named(letter("d")), rule_of(inner), inner, inner.value, dimension=LENGTH)
        self.rec.step("conversion", Phrase("vessel.inner"), [line])
        return Shell(self.rec, replace(self.vessel, diameter=inner.value), self.adopted)

    def record_thinness(self, thickness: Exact) -> None:
        """Compares t/d with the limit of the thin-wall formulas, and warns if it is over."""
        share = num(thickness) / self.vessel.diameter
        verdict = Verdict([(share.value, THIN)], self.rec.given)
        line = equation(Phrase("vessel.thinness"), share, share.value, dimension=NUMBER)
        phrase = verdict.sentence("vessel.thin", percent=int(THIN.rational * 100))
        radius = equation(Phrase("vessel.radius"), num(self.vessel.diameter) / 2, self.radius.value, dimension=LENGTH)
        lines = [line] if verdict.holds is not None or not share.value.symbols else []
        if not (self.has_its_radius or str(self.radius.value) == "r"):
            lines.append(replace(radius, link="and" if lines else "row"))
        self.rec.step("thin_wall", phrase, lines)
        if verdict.holds is False and not self.adopted:
            self.rec.warnings.append(
                "The wall is thicker than 7 % of the inner diameter, so the thin-wall formulas are too low."
            )

    def record_formula(self) -> bool:
        """The greatest stress in letters, ahead of a design. False for a method whose cut needs the data."""
        rec = self.rec
        if rec.problem.methods or rec.problem.symbolic:
            return False
        view, name = ("hoop", rec.names("sigma", "h")) if self.cylinder else ("axial", rec.names("sigma"))
        stress, (p, r, t) = letter(name.name), letters("p r t")
        balance, general = _in_letters(view, stress, p, r, t)
        data = {p: self.vessel.pressure, r: self.radius.value, t: ONE}
        lines = [
            equation(balance.serves(data | {stress: value_of(general, data)})),
            equation(Rule(stress, general), link="then"),
        ]
        figure = Figure([self.view(view, None, stress=num(name))], beside=True)
        rec.step("equilibrium", Phrase("vessel.cut", view=view, cylinder=self.cylinder), lines, figure=figure)
        rec.promise(("cut", view))
        return True

    def _balance(self, key: str, symbol: sp.Symbol, cut: Cut) -> Known:
        """σ·2t = p·2r along the axis gives σ = pr/t, and σ·2πrt = p·πr² across it gives σ = pr/2t."""
        rec, pressure = self.rec, self.vessel.pressure
        value = solve_linear([times(symbol, cut.wall).value - cut.thrust.value], [symbol])[symbol]
        stress = letter(symbol.name)
        p, r, t = letters("p r t")
        data = {stress: value, p: pressure, r: self.radius.value, t: self.thickness}
        balance, general = _in_letters(cut.view, stress, p, r, t)
        working = times(pressure, self.radius) / times(2 if cut.view == "axial" else 1, self.thickness)
        found = self.result(key, symbol, STRESS, instance(general, data), working, shown=self._is_boxed(key))
        if rec.has(("cut", cut.view)):
            self.giving(symbol).step("equilibrium", Phrase("vessel.derived", cylinder=self.cylinder), [found])
            return Known(symbol, value)
        lines = []
        if isinstance(cut.thrust, Integral):
            summed = Integral(times(p, r, cut.thrust.parts[0].parts[-1]), cut.thrust.variable, *cut.thrust.parts[1:])
            lines.append(equation(Rule(times(stress, 2, t), summed, times(p, 2, r)).serves(data)))
        elif not rec.problem.symbolic:
            lines.append(equation(balance.serves(data)))
        else:
            lines.append(equation(times(symbol, cut.wall), cut.thrust))
        lines.append(found)
        figure = Figure([self.view(cut.view, self.thickness, stress=num(symbol))], beside=True)
        self.giving(symbol).step(
            "equilibrium", Phrase("vessel.cut", view=cut.view, cylinder=self.cylinder), lines, figure=figure
        )
        return Known(symbol, value)

    def record_stresses(self, thickness: Exact) -> tuple[Known, Known]:
        """The hoop and longitudinal stresses: pr/t and pr/2t in a cylinder, and both pr/2t in a sphere."""
        rec = self.rec
        self.thickness = thickness
        if self.cylinder:
            hoop_name, long_name = rec.names("sigma", "h"), rec.names("sigma", "l")
            hoop = self._balance("sigma.hoop", hoop_name, (rec.problem.methods or METHODS)[0].jobs[HOOP](self))
            if self.vessel.forces:
                return hoop, self._record_axial_stress(_OF_THE_PRESSURE, rec.names("sigma", "p"))
            long = self._record_axial_stress("sigma.long", long_name)
        else:
            hoop = long = self._record_axial_stress("sigma.hoop", rec.names("sigma"))
            rec.answer(self.key("sigma.long"), rec.answers[self.key("sigma.hoop")])
            if self.key("sigma.long") in rec.problem.find:
                rec.want(hoop.name)
        self._record_shear(hoop, long)
        return hoop, long

    def _record_axial_stress(self, key: str, symbol: sp.Symbol) -> Known:
        """From the cut across the axis. With open ends the wall carries none."""
        if self.vessel.ends == "open":
            self.rec.step(
                "equilibrium",
                Phrase("vessel.open"),
                [self.result(key, symbol, STRESS, num(0), shown=self._is_boxed(key))],
            )
            return Known(symbol, ZERO)
        wall, thrust = times(2, PI, self.radius, self.thickness), times(self.vessel.pressure, PI, self.radius**2)
        return self._balance(key, symbol, Cut("axial", wall, thrust))

    def _record_shear(self, hoop: Known, long: Known) -> None:
        """τ = (σ_h - σ_l)/2 in the plane of the wall, and τ_max = σ_h/2 out of it."""
        rec, lines, names = self.rec, [], (self.rec.names("tau", "in"), self.rec.names("tau", "max"))
        unasked = bool(self.vessel.design) or self.vessel.seam_angle is not None  # these go by other stresses
        in_plane, greatest = add([hoop, -long]) / 2, hoop / 2
        if self.cylinder:
            lines.append(self.result("tau.inplane", names[0], STRESS, in_plane.named(), in_plane, shown=False))
        line = self.result("tau.max", names[1], STRESS, greatest.named(), greatest, shown=not unasked)
        page = rec.if_needed(*names) if unasked else self.giving(*names)
        wanted = self.cylinder and (not rec.problem.asked or self.key("tau.inplane") in rec.problem.find)
        page.step(
            "stress", Phrase("vessel.shear", cylinder=self.cylinder, inplane=wanted), [*(lines if wanted else []), line]
        )
        if lines and not wanted:
            rec.in_full().step("stress", None, lines)

    def record_strains(self, hoop: Known, long: Known, modulus: Exact, poisson: Exact) -> None:
        """Hooke's law in plane stress, ε₁ = (σ₁ - ν·σ₂)/E, and from the strains the changes of size."""
        rec = self.rec
        if self.cylinder:
            directions = [
                ("hoop", rec.names("varepsilon", "h"), hoop, long),
                ("long", rec.names("varepsilon", "l"), long, hoop),
            ]
        else:
            directions = [("hoop", rec.names("varepsilon"), hoop, hoop)]
        lines, strains = list[Equation](), {}
        if not modulus.symbols:
            lines.append(equation(labels.named(letter("E")).standing_for(modulus), modulus, dimension=STRESS))
        for key, name, along, across in directions:
            formula = add([along, -times(poisson, across)]) / modulus
            first, second, nu, young = letters(f"{along.name} {across.name} nu E")
            data = {first: along.value, second: across.value, nu: poisson, young: modulus}
            rule = instance((first - times(nu, second)) / young, data)
            lines.append(self.result(f"strain.{key}", name, NUMBER, rule, formula, shown=False))
            strains[key] = Known(name, formula.value)
        self.giving(*(name for _, name, _, _ in directions)).step(
            "strain", Phrase("vessel.strains", cylinder=self.cylinder), lines
        )
        self._record_changes(strains, end_strain=times(hoop, ONE - poisson) / modulus)

    def _record_changes(self, strains: dict[str, Known], end_strain: Formula) -> None:
        """Δd = ε_h·d, and the changes of length and volume that the data allow."""
        rec, vessel, hoop = self.rec, self.vessel, strains["hoop"]
        eps_h, d = letters(f"{hoop.name.name} d")
        rule = instance(times(eps_h, d), {eps_h: hoop.value, d: vessel.diameter})
        lines = [self.result("diameter.change", rec.names("Deltad"), DEFLECTION, rule, times(hoop, vessel.diameter))]
        if not self.cylinder:
            lines.append(self._sphere_change(hoop))
        elif vessel.length:
            lines += self._cylinder_changes(vessel.length, hoop, strains["long"], end_strain)
        phrase = Phrase("vessel.changes", cylinder=self.cylinder, length=bool(vessel.length), domed=vessel.domed)
        self.giving(*(line.name for line in lines)).step("strain", phrase)
        for line in lines:
            self.giving(line.name).step("strain", None, [line])

    def _sphere_volume(self) -> Formula:
        return times(PI, num(self.vessel.diameter) ** 3) / 6

    def _sphere_change(self, strain: Known) -> Equation:
        """ΔV = 3ε·V."""
        sphere = self._sphere_volume()
        eps, volume = letters(f"{strain.name.name} V")
        rule = instance(times(3, eps, volume), {eps: strain.value, volume: sphere.value})
        return self.result("volume.change", self.rec.names("DeltaV"), VOLUME, rule, times(3, strain, sphere))

    def _cylinder_changes(self, length: Exact, hoop: Known, long: Known, end_strain: Formula) -> list[Equation]:
        """Δl = ε_l·l and ΔV = (2ε_h + ε_l)·V. Two domed ends make a sphere, which adds 3ε_end·V_end."""
        names, domed = self.rec.names, self.vessel.domed
        eps_h, eps_l, eps_end, span, end_volume = letters(f"{hoop.name.name} varepsilon_l varepsilon_end l V_end")
        volume = letter("V_cyl") if domed else letter("V")
        circle, sphere = times(PI, num(self.vessel.diameter) ** 2) / 4, self._sphere_volume()
        data = {eps_h: hoop.value, eps_l: long.value, span: length, volume: circle.value * length}
        rule = instance(times(eps_l, span), data)
        elongation = self.result("length.change", names("Deltal"), DEFLECTION, rule, times(long, length))
        general = times(times(2, eps_h) + eps_l, volume)
        working = times(times(2, hoop) + long, circle, length)
        if domed:
            general += times(3, eps_end, end_volume)
            working += times(3, end_strain, sphere)
        rule = instance(general, data | {eps_end: end_strain.value, end_volume: sphere.value})
        return [elongation, self.result("volume.change", names("DeltaV"), VOLUME, rule, working)]
