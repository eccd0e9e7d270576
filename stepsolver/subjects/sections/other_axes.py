"""Second moments about the axes that the parts are placed in, the polar moment, and the radii of gyration."""

from __future__ import annotations

from stepsolver.algebra.exact import total
from stepsolver.model.units import AREA, INERTIA, LENGTH
from stepsolver.steps.formula import Formula, Radical, add, num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Cell, Table
from stepsolver.subjects.sections.properties import SectionWork, parallel_axis_term, topics, worked_cell
from stepsolver.working.lines import rule_of


def record_other_axes(work: SectionWork) -> None:
    """Each only if it is asked for."""
    rec, shape = work.rec, work.shape
    asked = {key.quantity for key in rec.problem.find}
    for axis, name in enumerate("xy"):
        if f"I{name}.origin" in asked:
            _record_about_the_origin(work, axis)
    if "J" in asked:
        polar = shape.inertia + shape.sideways_inertia
        line = work.line("J", rec.names("J", rec.notation.centroid), INERTIA, rule_of(polar), polar, polar.value)
        rec.if_needed(*topics("J")).step("second_moment", Phrase("section.polar"), [line])
    lines = []
    for name, inertia in (("x", shape.inertia), ("y", shape.sideways_inertia)):
        if f"radius.{name}" in asked:
            radius = Radical(inertia / shape.area)
            symbol = rec.names("r", rec.notation.about(name))
            lines.append(work.line(f"radius.{name}", symbol, LENGTH, rule_of(radius), radius, radius.value))
    if lines:
        rec.if_needed(*topics("radius.x", "radius.y")).step("second_moment", Phrase("section.gyration"), lines)


def _record_about_the_origin(work: SectionWork, axis: int) -> None:
    """I = ΣI_i + ΣAᵢ·yᵢ² about the x axis itself, and likewise about y."""
    rec, shape, key = work.rec, work.shape, f"I{'xy'[axis]}.origin"
    own: list[Formula] = [(formulas.ix, formulas.iy)[axis] for formulas in work.formulas]
    moved = [parallel_axis_term(part.area, part.centroid[1 - axis]) for part in work.by_part]
    facts = {"axis": shape.axis(axis), "across": shape.axis(1 - axis)}
    header = [
        Phrase("section.parts"),
        work.head(Phrase("section.own", axis=shape.axis(axis)), INERTIA),
        work.head(Phrase("section.part_area"), AREA),
        work.head(Phrase("section.moved_to_origin", **facts), INERTIA),
    ]
    rows = work.rows(lambda n: [worked_cell(own[n]), worked_cell(work.formulas[n].area), worked_cell(moved[n])])
    sums = [num(total(formula.value for formula in column)) for column in (own, moved)]
    footer: list[Cell] = [Phrase("work.sum"), sums[0], None, sums[1]]
    whole = shape.properties
    from_the_centroid = (whole.ix, whole.iy)[axis] + whole.area * whole.centroid[1 - axis] ** 2
    symbol = rec.names("I", shape.axis(axis))
    if symbol in (shape.inertia.name, shape.sideways_inertia.name):
        symbol = rec.names("I", shape.axis(axis), 0)
    rule = Phrase("section.origin_rule", **facts).standing_for(from_the_centroid)
    line = work.line(key, symbol, INERTIA, rule, add(sums), add(sums).value)
    rec = rec.if_needed(*topics(key))
    rec.step("second_moment", Phrase("section.about_origin", **facts), table=Table(header, rows, footer))
    rec.step("second_moment", None, [line])
