"""A Maxwell-Mohr sum on the page. EI and EA stay factors until its last line, and for good where they cancel."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from stepsolver.algebra.exact import Exact, total
from stepsolver.model.geometry import Interval
from stepsolver.model.units import Dimension
from stepsolver.steps.formula import Captioned, Formula, add, in_unknowns, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.bar_work import record_bar_table
from stepsolver.subjects.structures.deflection.products import ProductTable, Stretch
from stepsolver.subjects.structures.deflection.work import Reference, VirtualWork, references_of, stiffness_of
from stepsolver.subjects.structures.deflection.work_terms import WorkTerm, work_terms
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.subjects.structures.topics import functions_of

_LONGEST_SUM = 12  # terms
_LONGEST_LINE = 18  # numbers in a sum that is worked in one line


@dataclass(frozen=True)
class WorkStep:
    """How a sum of work is set out: `label` = its terms = the result."""

    kind: str
    phrase: Phrase | None
    label: sp.Symbol | Phrase
    dimension: Dimension | None = None
    sense: str | None = None
    check: str | None = None  # the name of the check, if the sum must vanish
    unknowns: Sequence[sp.Symbol] = ()  # the terms are collected in these
    keeps_stiffness: bool = False  # it goes into an equation that is multiplied by EI, so EI's value is not put in
    among_others: bool = False  # the line of each term says which sum it belongs to
    alias: sp.Symbol | None = None  # a second name for the sum


@dataclass(frozen=True, eq=False)
class WorkSum:
    work: VirtualWork
    terms: Sequence[WorkTerm]

    @cached_property
    def value(self) -> Exact:
        return total(term.value for term in self.terms)

    @property
    def tabulated(self) -> bool:
        return any(term.tabulated for term in self.terms)

    @property
    def named_stiffnesses(self) -> list[Reference]:
        """Those that stand in it by name, for a value."""
        return list(filter(None, _by_stiffness(self.terms)))

    def multiplied_by(self, stiffness: Reference) -> Formula:
        """EI·δ, with the value of EI on the terms that it does not cancel from."""
        factor, terms = stiffness.formula.value, []
        if not stiffness.hides_a_value:
            return num(self.value * factor)
        for reference, share in _by_stiffness(self.terms).items():
            if reference is stiffness:
                terms.append(num(share * factor))
            elif reference:
                terms.append(times(share * reference.formula.value, factor) / reference.formula.value)
            else:
                terms.append(times(share, factor))
        return add(terms)

    def rests_on(self, real: State) -> list[Topic]:
        """The internal forces and the reactions that it takes from the printed statics of `real`."""
        structure, symbols = real.structure, real.skeleton.of_constraint
        quantities = "".join(dict.fromkeys(term.quantity for term in self.terms if term.product or term.integrated))
        quantities += "M" * bool(structure.spring_joints)
        forces = [symbols[bar].symbol for bar in structure.bars]
        forces += [symbols[restraint].symbol for restraint in structure.restraints if restraint.stiffness]
        return [*functions_of(quantities, structure.beams), *functions_of("N", structure.bars), *forces]


def drawn_quantities(sums: Iterable[WorkSum]) -> list[str]:
    """The internal forces of the beams that do work in these sums."""
    working = {term.quantity for each in sums for term in each.terms}
    return [quantity for quantity in "MNQ" if quantity in working]


def parabolas_in(sums: Iterable[WorkSum]) -> list[Stretch]:
    """The stretches whose M is multiplied as a chord and a parabola over it."""
    products = (term.product for each in sums for term in each.terms if term.product)
    curved = (each.stretch for each in products if any(shape == "segment" for shape, _ in each.pairs))
    return list({stretch.span.name: stretch for stretch in curved}.values())


def integrated_beams(sums: Iterable[WorkSum]) -> set[Interval]:
    """Those on which diagrams cannot be multiplied, so that their functions are needed."""
    return {term.integrated for each in sums for term in each.terms if term.integrated}


def common_stiffness(sums: Sequence[WorkSum]) -> Reference | None:
    """The stiffness that divides every term, and so cancels from equations between these sums."""
    terms = [term for each in sums for term in each.terms]
    reference = next((term.reference for term in terms if term.reference), None)
    if reference is None:
        return None
    if reference.hides_a_value:
        cancels = all(term.reference is reference for term in terms)
    else:
        stiffness = reference.formula.value
        cancels = all(stiffness.symbols.isdisjoint((term.value * stiffness).symbols) for term in terms)
    return reference if cancels else None


class Sums:
    """Makes the sums of work of one method, and prints what they share once."""

    def __init__(self, rec: Recorder, structure: Structure) -> None:
        self.references = references_of(rec, structure)
        self.table = ProductTable(rec)
        self._multiples_said = False

    def of(self, rec: Recorder, work: VirtualWork) -> WorkSum:
        return WorkSum(work, work_terms(rec, work, self.references))

    def prepare(self, rec: Recorder, loaded: Structure, sums: Sequence[WorkSum]) -> None:
        """The stiffnesses as multiples of one, and the entries of the product table that these sums take."""
        if not self._multiples_said and "M" in self.references:
            _record_multiples(rec, loaded, self.references["M"])
            self._multiples_said = True
        self.table.record(rec, loaded, [term.product for each in sums for term in each.terms if term.product])

    def tabulate(self, rec: Recorder, kind: str, sums: Sequence[WorkSum]) -> None:
        """One table for the bars of these sums."""
        if works := [each.work for each in sums if each.tabulated]:
            record_bar_table(rec, kind, works, self.references["N"])


def _record_multiples(rec: Recorder, structure: Structure, reference: Reference) -> None:
    """Where stiffnesses are given as numbers, say which of them is called EI."""
    beams: dict[Exact, list[Interval]] = {}
    for beam in (each for each in structure.beams if each not in structure.rigid_beams):
        beams.setdefault(stiffness_of(structure, beam, "M"), []).append(beam)
    if reference.hides_a_value and len(beams) > 1 and (own := beams.pop(reference.formula.value, None)):
        others = [Phrase("work.multiple", beams=each, stiffness=reference.multiple(k)) for k, each in beams.items()]
        rec.remark("work.multiples", beam=own[0], others=others)


def _over(value: Exact, reference: Reference | None, unknowns: Sequence[sp.Symbol], named: bool = True) -> Formula:
    """The value as a fraction, with the stiffness under the bar by its name or else by its value."""
    if reference is None or not reference.hides_a_value:
        return in_unknowns(value, unknowns)
    above = in_unknowns(value * reference.formula.value, unknowns)
    return above / (reference.formula if named else reference.formula.value)


def _by_stiffness(terms: Iterable[WorkTerm]) -> dict[Reference | None, Exact]:
    shares: dict[Reference | None, list[Exact]] = {}
    for term in terms:
        reference = term.reference if term.reference and term.reference.hides_a_value else None
        shares.setdefault(reference, []).append(term.value)
    return {reference: total(values) for reference, values in shares.items()}


def _results(shares: Mapping[Reference | None, Exact], value: Exact, step: WorkStep) -> list[Formula]:
    """The sum over EI, then over the value of EI, and what that comes to."""
    if step.check and (len(shares) < 2 or not any(shares)):
        return [num(0)]
    if not any(shares):
        return [in_unknowns(value, step.unknowns)]
    named, valued = (
        add(_over(share, reference, step.unknowns, by_name) for reference, share in shares.items())
        for by_name in (True, False)
    )
    if step.keeps_stiffness:
        return [named]
    return [named, valued, num(0) if step.check else in_unknowns(value, step.unknowns)]


def _fits_one_line(terms: Sequence[WorkTerm]) -> bool:
    numbers = sum(not node.parts for term in terms for node in term.formula.walk())
    return len(terms) == 1 or (numbers <= _LONGEST_LINE and not any(term.working for term in terms))


def _lead(term: WorkTerm, step: WorkStep) -> Phrase:
    if step.among_others:
        return Phrase("work.share", name=step.label, place=term.place)
    return term.place


def record_sum(rec: Recorder, work: WorkSum, step: WorkStep) -> Exact:
    """Record and return the sum: in one line if it is short, or else a line for each term and then the total."""
    terms, label, phrase = work.terms, step.label, step.phrase
    if isinstance(label, sp.Symbol):
        rec.let(label, work.value)
    values = [_over(term.value, term.reference, step.unknowns) for term in terms]
    working: list[Formula | Phrase] = [add(values)]
    substituted = any(term.place.key == "work.substituting" for term in terms)
    if len(terms) == 1 and not substituted:
        working = [terms[0].formula, *terms[0].working]
    elif _fits_one_line(terms) and not substituted:
        working.insert(0, add(term.formula for term in terms))
    else:
        links = ["row", *["fit"] * len(terms)][: len(terms)]
        lines = [
            equation(term.formula, *term.working, value, lead=_lead(term, step), link=link)
            for term, value, link in zip(terms, values, links, strict=True)
            if not term.tabulated
        ]
        rec.step(step.kind, phrase, lines)
        phrase = None
        if len(values) > _LONGEST_SUM:
            working = [Captioned(Phrase("work.all_terms"), add(values))]
    shares = _by_stiffness(terms)
    if not step.keeps_stiffness and not step.check:
        for reference in filter(None, shares):
            record_stiffness(rec, work.work.real.structure, reference.name)
    results = _results(shares, work.value, step)
    dimension = None if step.keeps_stiffness and any(shares) else step.dimension
    names = [label, step.alias] if step.alias else [label]
    line = equation(*names, *working, *results, dimension=dimension, sense=step.sense, check=step.check)
    rec.step(step.kind, phrase, [line])
    return work.value
