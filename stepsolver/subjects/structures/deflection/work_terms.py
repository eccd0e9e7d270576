"""The terms of the Maxwell-Mohr sum: diagrams multiplied where they are standard shapes, and integrals elsewhere."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from stepsolver.algebra.exact import ONE, ZERO, Exact, total
from stepsolver.model.geometry import Interval, S
from stepsolver.steps.formula import Captioned, Explicit, Formula, Term, num, ratio, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Side
from stepsolver.subjects.structures.deflection.bar_work import bar_row, is_tabulated
from stepsolver.subjects.structures.deflection.integrals import is_negative_term, worked_integral, written
from stepsolver.subjects.structures.deflection.products import Product, Stretch, can_multiply, joined, multiplied
from stepsolver.subjects.structures.deflection.work import (
    Reference,
    VirtualWork,
    mean_stiffness,
    stiffness_of,
    straining,
    supports_move,
)


class WorkTerm(NamedTuple):
    """`formula` is the term as it is set up, and `working` the forms that lead from there to its value."""

    place: Phrase
    formula: Formula
    reference: Reference | None = None  # the stiffness that divides it
    working: Sequence[Side] = ()
    quantity: str = ""  # the internal force of a beam that does the work
    product: Product | None = None
    integrated: Interval | None = None
    tabulated: bool = False

    @property
    def value(self) -> Exact:
        return self.formula.value


def work_terms(rec: Recorder, work: VirtualWork, references: Mapping[str, Reference]) -> list[WorkTerm]:
    """Those of the beams, the bars and the supports, without the ones where a force is zero."""
    terms: list[WorkTerm] = []
    by_diagrams = rec.problem.style.integrals == "diagrams" and not (work.rate or work.energy)
    for quantity in "MNQ":
        terms += _elastic_terms(work, quantity, references.get(quantity), by_diagrams)
    for quantity in "" if work.energy else "MN":
        terms += _imposed_terms(work, quantity)
    if work.real.structure.elastic_bars:
        terms += _bar_terms(work, references["N"])
    return [*terms, *_rigid_bar_terms(work), *_joint_terms(work), *_support_terms(work)]


def _halved(work: VirtualWork) -> int:
    """What an elastic term is divided by, beside its stiffness."""
    return 2 if work.energy else 1


def _per(stiffness: Exact, reference: Reference | None) -> Formula:
    """1/EI, or 1/(2EI)."""
    if reference is None:
        return ratio(1, stiffness)
    return ratio(1, reference.multiple(stiffness))


def _on(interval: Interval, quantity: str = "M", imposed: bool = False) -> Phrase:
    if quantity == "M" and not imposed:
        return Phrase("label.on_interval", interval=interval)
    return Phrase("work.cause", interval=interval, quantity=quantity, imposed=imposed)


def _elastic_terms(
    work: VirtualWork, quantity: str, reference: Reference | None, by_diagrams: bool
) -> Iterator[WorkTerm]:
    """∫ M·M̄/EI ds on each beam, or its like for N or Q."""
    structure, standard = work.real.structure, []
    for beam in structure.beams:
        real, virtual = (getattr(state.forces[beam], quantity) for state in (work.real, work.virtual))
        if quantity not in straining(structure, beam) or not virtual or not real:
            continue
        stretch = Stretch(beam, beam, real, virtual, stiffness_of(structure, beam, quantity))
        if by_diagrams and can_multiply(stretch, highest_degree=2 if quantity == "M" else 1):
            standard.append(stretch)
        else:
            yield _integral_term(work, stretch, quantity, reference)
    for stretch in joined(standard):
        product = multiplied(stretch)
        formula = times(_per(stretch.stiffness, reference), product.formula)
        yield WorkTerm(_on(stretch.span, quantity), formula, reference, quantity=quantity, product=product)


def _integral_term(work: VirtualWork, stretch: Stretch, quantity: str, reference: Reference | None) -> WorkTerm:
    structure, coordinate = work.written_like.structure, work.written_like.coordinates[stretch.span]
    real, virtual = (written(function, coordinate, structure) for function in (stretch.real, stretch.virtual))
    if work.real is work.virtual:
        integrand = real**2
    else:
        if is_negative_term(real):  # its minus stays with it, and is not drawn out of the integral
            real = Captioned(Phrase("work.bracketed", content=real), real)
        integrand = times(Term(real, None), Term(virtual, None))
    constant = stretch.stiffness
    if S in constant.symbols:
        constant = reference.formula.value if reference else ONE
        integrand /= coordinate.from_local(stretch.stiffness / constant)
    place, (stated, *working) = worked_integral(
        _per(constant * _halved(work), reference), integrand, coordinate, structure
    )
    assert isinstance(stated, Formula)
    if place.key == "label.on_interval":
        place = _on(stretch.span, quantity)
    return WorkTerm(place, stated, reference, working, quantity, integrated=stretch.span)


def _imposed_terms(work: VirtualWork, quantity: str) -> Iterator[WorkTerm]:
    """κ₀ times the area of the M̄ diagram, or ε₀ times that of N̄."""
    structure, stretches = work.real.structure, []
    for beam in structure.beams:
        strain = structure.imposed_curvature(beam) if quantity == "M" else structure.imposed_strain(beam)
        if strain and (virtual := getattr(work.virtual.forces[beam], quantity)):
            stretches.append(Stretch(beam, beam, strain, virtual, ONE))
    for span, _, strain, virtual, _ in joined(stretches):
        start, end = (virtual.subs({S: place}) for place in (ZERO, span.length))
        area = times(Explicit(span.length), Explicit(start))
        if start != end:
            heights = [Explicit(height) for height in (start, end) if height]
            area = times(ratio(1, 2), Explicit(span.length), sum(heights, num(0)))
        yield WorkTerm(_on(span, quantity, imposed=True), times(strain, area), quantity=quantity)


def _bar_terms(work: VirtualWork, reference: Reference) -> Iterator[WorkTerm]:
    """Σ N·N̄·l/EA and Σ N̄·Δl₀: as the totals of a table, or bar by bar."""
    structure = work.real.structure
    rows = {bar: bar_row(work, bar, reference) for bar in structure.elastic_bars}
    if is_tabulated(structure):
        place = Phrase("work.all_bars")
        if any(row.product for row in rows.values()):
            summed = total(row.product for row in rows.values())
            yield WorkTerm(place, divided(num(summed), reference) / _halved(work), reference, tabulated=True)
        if any(row.free_work for row in rows.values()):
            yield WorkTerm(place, num(total(row.free_work for row in rows.values())), tabulated=True)
        return
    for bar, row in rows.items():
        if row.product:
            product = times(*map(Explicit, (row.force, row.unit, row.length)))
            if work.energy:
                product = times(Explicit(row.force) ** 2, Explicit(row.length))
            stiffness = mean_stiffness(structure, bar) * _halved(work)
            yield WorkTerm(_on(bar), product / reference.multiple(stiffness), reference)
        if row.free_work:
            yield WorkTerm(_on(bar, "N", imposed=True), times(Explicit(row.unit), row.free))


def _rigid_bar_terms(work: VirtualWork) -> Iterator[WorkTerm]:
    """N̄·Δl₀: a rigid bar still follows heat and misfit."""
    structure = work.real.structure
    for bar in (each for each in structure.bars if each not in structure.elastic_bars and not work.energy):
        if (free := structure.imposed_strain(bar) * bar.length) and (unit := work.virtual.forces[bar].N):
            yield WorkTerm(_on(bar, "N", imposed=True), times(Explicit(unit), free))


def _joint_terms(work: VirtualWork) -> Iterator[WorkTerm]:
    """M·M̄/k for a spring joint."""
    for end, spring in work.real.structure.spring_joints.items():
        moments = [state.in_spring_joint(end) for state in (work.real, work.virtual)]
        if all(moments):
            formula = times(*map(Explicit, moments)) / times(_halved(work), Explicit(spring))
            yield WorkTerm(Phrase("work.spring", point=end.point), formula, quantity="M")


def divided(above: Formula, reference: Reference) -> Formula:
    """Over EI or EA; as one fraction if that is in symbols."""
    if reference.hides_a_value:
        return above / reference.formula
    return num(above.value / reference.formula.value)


def _support_terms(work: VirtualWork) -> Iterator[WorkTerm]:
    """R·R̄/k for a spring, and −R̄·Δ for a support that moves."""
    for restraint in work.real.structure.restraints:
        real, virtual = work.real.reactions[restraint], work.virtual.reactions[restraint]
        if restraint.stiffness and virtual and real:
            spring = times(Explicit(real), Explicit(virtual)) / times(_halved(work), restraint.stiffness)
            yield WorkTerm(Phrase("work.spring", point=restraint.point), spring)
        if restraint.movement and virtual and not work.energy and supports_move(work.real):
            movement = -times(Explicit(virtual), Explicit(restraint.movement))
            yield WorkTerm(Phrase("work.support", point=restraint.point), movement)
