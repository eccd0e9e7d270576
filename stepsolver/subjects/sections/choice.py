"""The lightest rolled profile of a family that is strong enough and stiff enough."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from stepsolver.algebra.exact import ONE, ZERO, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.units import (
    AREA,
    FORCE,
    INERTIA,
    LENGTH,
    MASS_PER_METRE,
    MOMENT,
    NUMBER,
    STRESS,
    VOLUME,
    Dimension,
)
from stepsolver.steps.formula import Formula, add, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import letter
from stepsolver.steps.step import Cell, Table, equation
from stepsolver.subjects.sections import rolled
from stepsolver.subjects.sections.model import Section
from stepsolver.subjects.sections.pictures import SectionView
from stepsolver.subjects.sections.rolled import Entry
from stepsolver.working.labels import name_of, named
from stepsolver.working.lines import found, lettered, rule_of
from stepsolver.working.working_units import WorkingUnits

_RIVALS = 2  # the lighter profiles that the table shows


class Duty(NamedTuple):
    """In the problem's units. `forces` are the sizes of M and N at each critical section; zero is no demand."""

    forces: Sequence[tuple[Exact, Exact]]
    shear: Exact = ZERO
    inertia: Exact = ZERO  # the least that the limit on the deflection allows


@dataclass(frozen=True)
class _Trial:
    """One profile under the duty, in the units of its table."""

    rec: Recorder
    entry: Entry
    duty: Duty
    units: WorkingUnits

    @property
    def modulus(self) -> Exact:
        return self.entry["Ix"] * 2 / self.entry["h"]

    def _datum(self, quantity: str, value: Exact, dimension: Dimension) -> Formula:
        return lettered(name_of(self.rec, quantity), self.units.convert(value, dimension))

    @property
    def normal(self) -> Formula:
        """σ = M/W + N/A, where it is greatest."""
        modulus, area, stresses = lettered("W", self.modulus), lettered("A", self.entry["A"]), []
        for moment, normal in self.duty.forces:
            terms = self._datum("M", moment, MOMENT) / modulus, self._datum("N", normal, FORCE) / area
            stresses.append(add(term for term in terms if term.value))
        return max(stresses, key=lambda stress: float(stress.value))

    @property
    def first_moment(self) -> Formula:
        """Of one flange and half the web."""
        h, b, tw, tf = (lettered(name, self.entry[name.replace("_", "")]) for name in ("h", "b", "t_w", "t_f"))
        return times(b, tf, h - tf) / 2 + times(tw, (h / 2 - tf) ** 2) / 2

    @property
    def shear(self) -> Formula:
        above = self._datum("Q", self.duty.shear, FORCE) * lettered(
            self.rec.notation.first_moment, self.first_moment.value
        )
        return above / (lettered("I", self.entry["Ix"]) * lettered("t_w", self.entry["tw"]))

    @property
    def shares(self) -> dict[str, Exact]:
        """Of what is allowed, for each demand."""
        allowable, shares = self.rec.problem.allowable, {}
        if allowable and (limits := [each for each in (allowable.tension, allowable.compression) if each]):
            shares["bending"] = self.normal.value / self.units.convert(min(limits, key=float), STRESS)
        if allowable and allowable.shear and self.duty.shear:
            shares["shear"] = self.shear.value / self.units.convert(allowable.shear, STRESS)
        if self.duty.inertia:
            shares["deflection"] = self.units.convert(self.duty.inertia, INERTIA) / self.entry["Ix"]
        return shares

    @property
    def worst(self) -> tuple[str, Exact]:
        return max(self.shares.items(), key=lambda share: float(share[1]), default=("bending", ZERO))


def record_choice(rec: Recorder, family: str, duty: Duty) -> Exact:
    """A piece of the table, the choice, and the checks of the profile chosen. Returns its I, in the problem's units."""
    limits = vars(rec.problem.allowable).values() if rec.problem.allowable else ()
    values = [*(force for pair in duty.forces for force in pair), duty.shear, duty.inertia, *limits]
    if any(isinstance(value, Exact) and value.symbols for value in values):
        raise UnsolvableError(
            "A profile can be chosen only by numbers.", "Put them in for the symbols.", about="section"
        )
    entries = rolled.by_mass(family)
    units = WorkingUnits(rec.problem, entries[0].units)
    rec, trials = rec.scoped(units=units.units), list[_Trial]()
    for entry in entries:
        trials.append(_Trial(rec, entry, duty, units))
        if float(trials[-1].worst[1]) <= 1:
            break
    else:
        cause = f"Not even {entries[-1].name}, the heaviest of its family, will do."
        raise UnsolvableError(cause, "Take another family, or lessen the load.", about="section")
    chosen = trials.pop()
    lighter = [each for each in trials if each.entry.mass != chosen.entry.mass]
    rivals = sorted(sorted(lighter, key=lambda each: float(each.worst[1]))[:_RIVALS], key=trials.index)
    rec.heading("choice.heading")
    if duty.inertia and units.factor(INERTIA) != 1:
        rec.step("conversion", None, [units.conversion(named(rec.names("I", "req")), duty.inertia, INERTIA)])
    claims = [Assertion(ONE, each.worst[1], at_most=True) for each in trials]
    rec.step(
        "design",
        Phrase("choice.table", family=family, rivals=bool(rivals)).claiming(*claims),
        table=_table([*rivals, chosen]),
    )
    _record_checks(chosen)
    return units.back(chosen.entry["Ix"], INERTIA)


def _table(trials: Sequence[_Trial]) -> Table:
    entry, sized = trials[0].entry, "shear" in trials[0].shares
    columns = {"h": LENGTH} | dict.fromkeys(("b", "t_w", "t_f") * sized, LENGTH)
    if any(normal for _, normal in trials[0].duty.forces):
        columns["A"] = AREA
    header: list[Cell] = [Phrase("choice.profile"), Phrase("choice.mass", customary=entry.units.customary)]
    header += [
        Phrase("choice.column", name=letter(name), dimension=unit)
        for name, unit in (columns | {"I": INERTIA, "W": VOLUME}).items()
    ]
    rows: list[list[Cell]] = []
    for trial in trials:
        sizes = (num(trial.entry[name.replace("_", "")]) for name in ("mass", *columns, "Ix"))
        reason, share = trial.worst
        rows.append(
            [
                trial.entry.name,
                *sizes,
                num(trial.modulus),
                Phrase("choice.verdict", reason=reason, fails=float(share) > 1),
            ]
        )
    return Table([*header, None], rows)


def _record_checks(chosen: _Trial) -> None:
    rec, entry, units, shares, lines = chosen.rec, chosen.entry, chosen.units, chosen.shares, []

    def file(key: str, value: Exact, dimension: Dimension, label: Phrase | None = None) -> None:
        rec.answer(
            key,
            Answer(units.back(value, dimension), dimension, label, source=units.back(value, dimension)),
            units=units.units,
        )

    if "bending" in shares:
        lines.append(
            found(rec, rec.names("sigma", "max"), chosen.normal, STRESS, note=Phrase("choice.within", kind="sigma"))
        )
    if not any(normal for _, normal in chosen.duty.forces):
        for word, sign in (("max", 1), ("min", -1)):
            file(f"sigma.{word}", chosen.normal.value * sign, STRESS, named(rec.names("sigma", word)))
    if "shear" in shares:
        lines.append(
            units.conversion(Phrase("strength.greatest_force", name=name_of(rec, "Q")), chosen.duty.shear, FORCE)
        )
        lines.append(found(rec, rec.names(rec.notation.first_moment), chosen.first_moment, VOLUME))
        lines.append(
            found(rec, rec.names("tau", "max"), chosen.shear, STRESS, note=Phrase("choice.within", kind="tau"))
        )
        file("tau.max", chosen.shear.value, STRESS, named(rec.names("tau", "max")))
    if "deflection" in shares:
        share = lettered("I_req", units.convert(chosen.duty.inertia, INERTIA)) / lettered("I", entry["Ix"])
        label = Phrase("limit.used", name=rec.names(rec.notation.deflection), size=rec.names("f"))
        lines.append(
            equation(label, rule_of(share), share, share.value, dimension=NUMBER, note=Phrase("choice.within", kind=""))
        )
        file("limit.ratio", share.value, NUMBER, label)
    claims = [Assertion(share, ONE, at_most=True) for share in shares.values()]
    words = Phrase("choice.chosen", name=entry.name, shear="shear" in shares)
    figure = Figure([SectionView(Section((entry.part(entry.units),)), of_a_member=True)], beside=True)
    rec.step("verdict", words.claiming(*claims), lines, figure=figure)
    if stressed := [share for reason, share in shares.items() if reason != "deflection"]:
        file("stress.ratio", max(stressed, key=float), NUMBER, Phrase("strength.ratio"))
    for key, name, value, dimension in (
        ("area", "A", entry["A"], AREA),
        ("Ix", "I", entry["Ix"], INERTIA),
        ("W.top", "W", chosen.modulus, VOLUME),
        ("W.bottom", "W", chosen.modulus, VOLUME),
    ):
        file(key, value, dimension, named(rec.names(name)))
    label, lead = Phrase("choice.mass_word", customary=entry.units.customary), Phrase("choice.answer", name=entry.name)
    rec.answer(
        "profile.mass", Answer(entry.mass, MASS_PER_METRE, label, source=entry.mass, lead=lead), True, units=entry.units
    )
