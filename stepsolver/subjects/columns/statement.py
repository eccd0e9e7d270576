"""What the statement says of a column, and its sketches."""

from __future__ import annotations

from collections.abc import Iterator

from stepsolver.model.units import AREA, FORCE, INERTIA, LENGTH, NUMBER, STRESS
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Panel
from stepsolver.steps.rules import letter
from stepsolver.subjects.columns import ENDS
from stepsolver.subjects.columns.model import Column, Holding
from stepsolver.subjects.columns.pictures import ColumnView
from stepsolver.subjects.sections.in_units import symbols_of
from stepsolver.subjects.sections.pictures import SectionView
from stepsolver.subjects.sections.statement import facts_of, in_words
from stepsolver.working.calculation import Calculation
from stepsolver.working.statement import record_statement
from stepsolver.working.tasks import things_asked
from stepsolver.working.terms import size_of

_SIZES = {"I": INERTIA, "A": AREA, "c": LENGTH}
_MOST_BAYS = 6


def _bays(calc: Calculation, column: Column, axis: str) -> int:
    """Into which braces part the column, if its pinned length about this axis goes into the whole."""
    longest = max((held.length for held in column.about.values()), key=lambda length: length.at(calc.given.sample))
    held = column.about[axis]
    return next((count for count in range(2, _MOST_BAYS) if count * held.length == longest and held.ends == ENDS[0]), 1)


def _held(calc: Calculation, held: Holding, axis: str | None, bays: int) -> Phrase:
    factor = held.factor and calc.typed(held.factor, NUMBER)
    return Phrase(
        "column.held", bays=bays, axis=axis, ends=held.ends, length=calc.typed(held.length, LENGTH), factor=factor
    )


def _facts(calc: Calculation, column: Column) -> Iterator[Phrase]:
    for axis in "x" if column.held_alike else "xy":
        yield _held(calc, column.about[axis], None if column.held_alike else axis, _bays(calc, column, axis))
    if column.section:
        words = in_words(column.section, calc.problem.units)
        yield from (
            [Phrase("rod.section", section=words)] if words else facts_of(column.section, None, calc.problem.units)
        )
    data = [*((key, size, _SIZES[key[0]]) for key, size in column.sizes.items()), ("E", column.modulus, STRESS)]
    givens = [
        Phrase("statement.given", name=letter("_".join(key)), value=calc.typed(value, dimension))
        for key, value, dimension in data
        if str(value) != key
    ]
    yield from [Phrase("rod.take", data=givens)] * bool(givens)
    if str(column.sizes.get("I")) == "I" and str(column.modulus) == "E":
        yield Phrase("column.stiffness")
    if column.strength:
        yield Phrase("column.strength", value=calc.typed(column.strength, STRESS))
    if column.load or column.eccentricity:
        offset = column.eccentricity and calc.typed(size_of(column.eccentricity, calc.given), LENGTH)
        below = column.eccentricity and calc.given.sign(column.eccentricity) == -1
        load = column.load and calc.typed(column.load, FORCE)
        yield Phrase("column.load", value=load, offset=offset, below=below, axes="I" not in column.sizes)
    if column.safety:
        yield Phrase("column.safety", value=calc.typed(column.safety, NUMBER))


def _panels(calc: Calculation, column: Column) -> Iterator[Panel]:
    load = Phrase("label.flat", value=calc.typed(column.load, FORCE)) if column.load else None
    for axis in "x" if column.held_alike else "xy":
        held = column.about[axis]
        yield ColumnView(
            held.ends,
            Phrase("label.flat", value=calc.typed(held.length, LENGTH)),
            load,
            None if column.held_alike else Phrase("column.bending", axis=axis),
            bays=_bays(calc, column, axis),
            eccentricity=Phrase("section.axis", name="e") if column.eccentricity and axis == "x" else None,
        )
    units = calc.problem.units
    if column.section and symbols_of(column.section):
        yield SectionView(column.section, units=calc.problem.units, of_a_member=True, with_axes=True)
    elif column.section:
        yield SectionView(
            column.section.scaled(units.factor_to(units.small, LENGTH)),
            units=units.small,
            of_a_member=True,
            with_axes=True,
        )


def _tasks(calc: Calculation, column: Column) -> Iterator[Phrase]:
    things = things_asked(calc.problem)
    if calc.is_usual and not column.family:
        sized, bent = bool(column.section or "A" in column.sizes), bool(column.eccentricity and column.load)
        usual = {
            "P_cr": True,
            "sigma_cr": sized and not bent,
            "slenderness": sized and not bent,
            "greatest_deflection": bent,
        }
        usual |= {"sigma_secant": bent and bool(column.section or {"A", "c"} <= column.sizes.keys())}
        usual |= {"allowable_load": bool(column.strength or column.safety)}
        things = [Phrase(f"asked.{key}", extreme="") for key in usual if usual[key]]
    yield from [Phrase("task.find", things=things)] * bool(things)
    if column.family:
        yield Phrase("statement.lightest", family=column.family)
    elif calc.unknown:
        most = (column.load, column.eccentricity, *(held.length for held in column.about.values()))
        yield Phrase(
            "task.size", unknown=calc.unknown, least=not any(each and calc.unknown in each.symbols for each in most)
        )
    elif (
        column.load
        and not column.load.symbols
        and calc.is_usual
        and (column.strength or column.safety or not column.eccentricity)
    ):
        yield Phrase("column.task_check")


def state_column(calc: Calculation, column: Column) -> None:
    record_statement(
        calc.rec.in_units(calc.problem.units),
        list(_facts(calc, column)),
        list(_tasks(calc, column)),
        list(_panels(calc, column)),
    )
