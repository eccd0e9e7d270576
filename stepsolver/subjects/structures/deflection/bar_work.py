"""The work in the bars of a truss: Σ N·N̄·l is tabulated, and divided by EA once. Free stretches add Σ N̄·Δl₀."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from stepsolver.algebra.exact import ZERO, Exact, total
from stepsolver.model.geometry import Interval, S
from stepsolver.model.units import FORCE, LENGTH
from stepsolver.steps.formula import Formula, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import letter
from stepsolver.steps.step import Cell, Table
from stepsolver.subjects.structures.deflection.work import (
    Reference,
    VirtualWork,
    force_label,
    force_name,
    mean_stiffness,
    stiffness_of,
)
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.state import State

_MOST_WITHOUT_A_TABLE = 2


class BarRow(NamedTuple):
    """One bar in one sum of work. Its `stiffness` is a multiple of the reference EA."""

    length: Exact
    stiffness: Exact
    force: Exact
    unit: Exact
    product: Exact
    free: Exact
    free_work: Exact


def is_tabulated(structure: Structure) -> bool:
    """A tie or two in a frame are terms like any other."""
    return not structure.beams or len(structure.elastic_bars) > _MOST_WITHOUT_A_TABLE


def bar_row(work: VirtualWork, bar: Interval, reference: Reference) -> BarRow:
    """N·N̄·l/β for a bar of stiffness β·EA, and N̄·Δl₀."""
    structure = work.real.structure
    force, unit = work.real.forces[bar].N, work.virtual.forces[bar].N
    stiffness = mean_stiffness(structure, bar) / reference.formula.value
    free = ZERO if work.energy else structure.imposed_strain(bar) * bar.length
    cells = [bar.length, stiffness, force, unit, force * unit * bar.length / stiffness, free, unit * free]
    return BarRow(*cells)


def record_bar_table(rec: Recorder, kind: str, works: Sequence[VirtualWork], reference: Reference) -> None:
    """One table for these sums: l, the forces of each state, and the products with their totals."""
    structure = works[0].real.structure
    length, multiple, stretch = letter(rec.names("l").name), letter(rec.names("beta").name), letter("Deltal_0")
    forces: dict[State, Formula] = {}
    data: dict[Formula, list[Exact]] = {}
    products: dict[Formula, list[Exact]] = {}
    units: dict[Formula, Cell] = {length: Phrase("label.heading", name=length, dimension=LENGTH)}
    stepped = any(mean_stiffness(structure, bar) != reference.formula.value for bar in structure.elastic_bars)

    def column_of(state: State, work: VirtualWork) -> Formula:
        if state not in forces:
            rate = work.rate if state is work.virtual else None
            label = force_label(force_name(rec, "N", state), rate)
            forces[state] = letter("N", label)
            if state.skeleton.dimensioned and not rate:
                units[forces[state]] = Phrase("label.column", label=label, dimension=FORCE)
        return forces[state]

    for work in works:
        rows = [bar_row(work, bar, reference) for bar in structure.elastic_bars]
        data[length] = [row.length for row in rows]
        if stepped:
            data[multiple] = [row.stiffness for row in rows]
        force, unit = column_of(work.real, work), column_of(work.virtual, work)
        data[unit] = [row.unit for row in rows]
        if any(row.force for row in rows):
            data[force] = [row.force for row in rows]
            product = times(force**2, length) if force is unit else times(force, unit, length)
            products[product / multiple if stepped else product] = [row.product for row in rows]
        if any(row.free for row in rows):
            data[stretch] = [row.free for row in rows]
            units[stretch] = Phrase("label.heading", name=stretch, dimension=LENGTH)
            products[times(unit, stretch)] = [row.free_work for row in rows]
    in_order = sorted(forces, key=lambda state: state.skeleton.mark)
    given = [each for each in (length, multiple, *map(forces.__getitem__, in_order), stretch) if each in data]
    columns = {each: data[each] for each in given} | products
    body: list[list[Cell]] = [
        [Phrase("label.interval", interval=bar), *(num(column[place]) for column in columns.values())]
        for place, bar in enumerate(structure.elastic_bars)
    ]
    header = [Phrase("truss.bar"), *(units.get(each, each) for each in columns)]
    footer = [Phrase("work.sum"), *[None] * len(given), *(num(total(column)) for column in products.values())]
    tapered = any(S in stiffness_of(structure, bar, "N").symbols for bar in structure.elastic_bars)
    phrase = Phrase(
        "work.bars",
        multiple=multiple if stepped else None,
        reference=reference.formula,
        least=reference.hides_a_value,
        free=stretch in data,
        tapered=tapered,
    )
    rec.step(kind, phrase, table=Table(header, body, footer, [None, *columns]))
