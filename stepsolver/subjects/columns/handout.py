"""The whole derivation for a column."""

from __future__ import annotations

from stepsolver.algebra.exact import ONE
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import Key
from stepsolver.model.problem import Allowable
from stepsolver.model.units import AREA, FORCE, INERTIA, LENGTH, NUMBER, STRESS
from stepsolver.steps.formula import Formula, Known, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.columns.buckling import Buckling, Sizes, at_most, record_lengths
from stepsolver.subjects.columns.choice import record_choice
from stepsolver.subjects.columns.model import Column
from stepsolver.subjects.columns.secant import Secant
from stepsolver.subjects.columns.statement import state_column
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.model import Section
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.lines import lettered, rule_of
from stepsolver.working.strength import Demand, Named, record_strength


def _given_sizes(calc: Calculation, column: Column) -> Sizes:
    sizes = column.sizes
    inertia = {axis: calc.datum(f"I_{axis}", sizes[f"I{axis}"], INERTIA) for axis in "xy" if f"I{axis}" in sizes}
    if not inertia:
        inertia = dict.fromkeys([""] if column.held_alike else "xy", calc.datum("I", sizes["I"], INERTIA))
    area, reach = (
        calc.datum(key, sizes[key], unit) if key in sizes else None for key, unit in (("A", AREA), ("c", LENGTH))
    )
    return Sizes(inertia, area, reach)


def _record_section(calc: Calculation, column: Column, section: Section) -> tuple[Calculation, Sizes]:
    """Returns also the calculation that knows the section's symbols."""
    worked = SectionInUnits(calc.rec, section, calc.units, boxed=False)
    work, shape, whole = worked.work, worked.shape, worked.shape.properties
    calc.rec.heading("column.section_heading")
    work.record_centroid()
    work.record_second_moment(0)
    work.record_second_moment(1)
    work.record_principal()
    inertia: dict[str, Formula] = {"x": shape.inertia, "y": shape.sideways_inertia}
    if whole.ixy:
        inertia = {"": Known(calc.names("I", 2), calc.units.convert(calc.rec.answers[Key("I2")].value, INERTIA))}
    elif whole.ix == whole.iy and column.held_alike:
        inertia = {"": shape.inertia}
    side = "bottom" if column.eccentricity and calc.given.sign(column.eccentricity) == -1 else "top"
    own = Calculation.within(worked.rec, calc.units)
    return own, Sizes(inertia, shape.area, lettered("c", shape.reach(side).value), bool(whole.ixy))


def _factored(calc: Calculation, column: Column) -> Formula:
    assert column.load is not None
    return times(calc.datum("n", column.safety, NUMBER) if column.safety else 1, calc.datum("P", column.load, FORCE))


def solve_column(rec: Recorder, column: Column) -> None:
    """The modes, the section, the critical load and the slenderness; then an eccentric load, and what is allowed."""
    calc = Calculation(rec)
    state_column(calc, column)
    lengths, section = record_lengths(calc, column), column.section
    if column.family:
        section = record_choice(calc, column, lengths, _factored(calc, column))
    calc, sizes = _record_section(calc, column, section) if section else (calc, _given_sizes(calc, column))
    buckling = Buckling(calc, column, lengths, sizes)
    buckling.record_loads()
    buckling.record_slenderness(usual=calc.is_usual and not (column.family or (column.eccentricity and column.load)))
    yielding, stress = _record_eccentric(buckling) if column.eccentricity else (None, None)
    calc.rec.heading("column.allowed_heading", sizing=bool(calc.unknown), loaded=bool(column.load))
    if column.strength and sizes.area and not column.eccentricity:
        yielding = calc.find(
            calc.names("P", "Y"), times(calc.datum("sigma_Y", column.strength, STRESS), sizes.area), FORCE
        )
        calc.show("design", Phrase("column.squash"), [yielding])
    if yielding:
        calc.file("P.yield", yielding)
    if buckling.critical and (yielding or not column.strength):
        _record_allowed(calc, column, buckling.critical, yielding)
    if calc.unknown:
        _record_size(buckling, yielding, stress)


def _record_eccentric(buckling: Buckling) -> tuple[Result | None, Result | None]:
    """Returns the load at first yield and the greatest stress, as far as they can be found."""
    calc, column, secant = buckling.calc, buckling.column, Secant(buckling)
    assert column.eccentricity is not None
    if calc.unknown and column.strength and calc.unknown in secant.critical.value.symbols:
        cause = f"The secant formula cannot be solved for {calc.unknown}."
        raise UnsolvableError(cause, "Try a number for it, and read the allowable load.", about="eccentricity")
    if calc.unknown in column.eccentricity.symbols and (column.safety or not column.strength):
        cause = "The eccentricity is found from the yield stress, under the load as it is given."
        raise UnsolvableError(cause, "Give `yield`, and put any factor of safety into `load`.", about="eccentricity")
    calc.rec.heading("column.secant_heading")
    secant.record_shape()
    stress = secant.record(column.load) if column.load else None
    return secant.record_first_yield(column.strength) if column.strength else None, stress


def _record_allowed(calc: Calculation, column: Column, critical: Result, yielding: Result | None) -> None:
    """The lesser of the two limits, over the factor of safety; and the load against that."""
    limits = [critical, *filter(None, [yielding])]
    if (greatest := calc.given.greatest([-each.value for each in limits])) is None:
        return
    least = next(each for each in limits if each.value == -greatest)
    formula = calc.use(least) / calc.datum("n", column.safety, NUMBER) if column.safety else calc.use(least)
    limited = bool(column.strength or column.safety)
    allowed = calc.file("P.allow", calc.find(calc.names("P", "all"), formula, FORCE), usual=limited)
    words = Phrase("column.allowed", both=bool(yielding), buckles=least is critical, factored=bool(column.safety))
    claims = (Assertion(least.value, each.value, at_most=True) for each in limits)
    calc.show("design", words.claiming(*claims), [allowed], needs=[each.name for each in limits])
    if not column.load or calc.unknown:
        return
    load = calc.datum("P", column.load, FORCE)
    verdict = at_most(load.value, allowed.line.result, calc)
    checked = verdict.holds is False or (verdict.holds is not None and (limited or not column.eccentricity))
    factor = calc.find(calc.names("n", "act"), calc.use(least) / load, NUMBER)
    calc.file(
        "safety", factor, usual=checked, note=verdict.note if checked and (column.safety or not verdict.holds) else None
    )
    calc.show("design", Phrase("column.actual"), [factor], needs=[each.name for each in limits])
    calc.giving(factor).step(
        "verdict", verdict.sentence("column.verdict", factor=column.safety and calc.typed(column.safety, NUMBER))
    )


def _record_size(buckling: Buckling, yielding: Result | None, stress: Result | None) -> None:
    calc, column = buckling.calc, buckling.column
    limits = dict[str | None, Result](
        [(buckling.axis, buckling.critical)] if buckling.critical else buckling.loads.items()
    )
    limits |= {None: yielding} if yielding else {}
    assert calc.unknown is not None
    lines = []
    demands, needs = [], [each.name for each in limits.values()]
    for axis, limit in limits.items():
        words, load = Phrase("column.criterion", axis=axis), _factored(calc, column)
        if calc.unknown in load.value.symbols:
            named = Named(words, Phrase("label.name", name=load.named()), limit.name)
            demands.append(
                Demand("buckling", calc.units.back(load.value, FORCE), limit=limit.value, named=named, dimension=FORCE)
            )
            continue
        share = load / calc.use(limit)
        lines.append(equation(rule_of(share), share, share.value))
        named = Named(words, Phrase("label.name", name=share.named()), Phrase("column.one"))
        demands.append(
            Demand("buckling", calc.units.back(share.value, NUMBER), limit=ONE, named=named, dimension=NUMBER)
        )
    if lines:
        calc.rec.step("design", Phrase("column.shares", several=len(lines) > 1), lines)
    if stress and column.strength and not yielding:
        named = Named(Phrase("column.criterion", axis=None), stress.name, calc.names("sigma", "Y"))
        demands.append(Demand("stress", stress.value, limit=column.strength, named=named))
        needs.append(stress.name)
    record_strength(
        calc.rec.in_units(calc.problem.units).resting_on(*needs),
        demands,
        Allowable(unknown=calc.unknown),
        [],
        calc.units,
    )
