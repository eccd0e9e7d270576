"""What the statement says of a bar or a shaft, beside its sketch."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import X
from stepsolver.model.keys import Key
from stepsolver.model.units import LENGTH, Dimension
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.step import Cell, Table
from stepsolver.subjects.rods.model import Assembly, Member, Part
from stepsolver.subjects.rods.pictures import Arrow, RodSketch
from stepsolver.subjects.rods.statics import way_of
from stepsolver.subjects.sections.in_units import symbols_of
from stepsolver.subjects.sections.model import Rolled, Section
from stepsolver.subjects.sections.pictures import SectionView
from stepsolver.subjects.sections.statement import in_words
from stepsolver.working.calculation import Calculation
from stepsolver.working.labels import point_label
from stepsolver.working.statement import statement_of
from stepsolver.working.tasks import tasks_of, things_asked

_PER_VOLUME = Dimension(1, -3)
Data = Mapping[Member, Mapping[str, Phrase | Quantity]]  # of each member, by the key of its column


def label_of(member: Member) -> Phrase:
    if member.name:
        return Phrase("rod.named", name=member.name)
    return Phrase("rod.span", start=member.start, end=member.end)


def part_label(part: Part) -> Phrase:
    if part.index == part.member.name:
        return Phrase("rod.the_named", name=part.member.name)
    return Phrase("rod.span", start=part.start, end=part.end) if "," not in part.index else point_label(part.index)


def _place_of(key: Key) -> Phrase | None:
    if len(key.places) == 2:
        return Phrase("rod.span", start=key.places[0], end=key.places[1])
    return next(map(point_label, key.places), None)


def _recital(calc: Calculation, assembly: Assembly, arrows: Sequence[Arrow]) -> Iterator[Phrase]:
    """What the sketch shows, for a page that has none."""
    for rod in assembly.rods:
        places = [Phrase("statement.place", point=point, x=calc.typed(point.at.x, LENGTH)) for point in rod.points]
        yield Phrase("statement.places", places=places)
        if held := [support.point for support in rod.supports]:
            yield Phrase("rod.supports", points=held)
    loads = [
        Phrase("rod.load", size=arrow.label, point=arrow.point, to=arrow.to, forward=arrow.way > 0) for arrow in arrows
    ]
    if loads:
        yield Phrase("statement.loads", loads=loads)


def _not_in_the_sketch(calc: Calculation, assembly: Assembly) -> Iterator[Phrase]:
    action = assembly.action
    for rod in assembly.rods:
        if rod.beside:
            names = dict.fromkeys(
                each.member for part in rod.chain if rod.alongside(part) for each in (part, *rod.alongside(part))
            )
            yield Phrase("rod.side_by_side", members=list(map(label_of, names)), twists=action.twists)
        for support in rod.supports:
            if support.gap:
                yield Phrase("rod.gap", point=support.point, size=calc.typed(support.gap, action.moves_by))
            if support.stiffness:
                yield Phrase("rod.spring", point=support.point, k=calc.typed(support.stiffness, action.spring))
    for start, end, intensity, weight in assembly.line_loads:
        way = way_of(intensity, calc)
        if weight:
            yield Phrase(
                "rod.weight",
                start=start,
                end=end,
                size=calc.typed(intensity * way, _PER_VOLUME),
                upright=assembly.upright,
                forward=way > 0,
            )
        elif X in intensity.symbols:
            units = calc.problem.units.name(action.per_length_as_printed) * (intensity.symbols == {X})
            yield Phrase(
                "rod.line_load",
                start=start,
                end=end,
                formula=num(intensity),
                twists=action.twists,
                unit=units and Phrase("units.name", unit=units),
                length=calc.problem.units.length,
            )


def datum_of(calc: Calculation, value: Exact, dimension: Dimension) -> Phrase | Quantity:
    """A function of x says which units its numbers are in."""
    if X not in value.symbols:
        return calc.typed(value, dimension)
    units = calc.problem.units
    unit = value.symbols == {X} and Phrase("units.name", unit=units.name(dimension))
    return Phrase("rod.tapered", formula=num(value), unit=unit, length=units.length)


def section_data(calc: Calculation, member: Member) -> Iterator[tuple[str, Phrase]]:
    """In words, or by a pointer to its figure."""
    if member.section is not None:
        words = in_words(member.section, calc.problem.units) if isinstance(member.section, Section) else None
        first, *others = member.section.parts
        rolled = first.designation if isinstance(first, Rolled) and not others else ""
        yield "section", words or Phrase("rod.drawn", name=rolled, which=repr(member.section))


def _section_views(calc: Calculation, assembly: Assembly) -> Iterator[Panel]:
    sections = {
        repr(member.section): member.section for member in assembly.members if isinstance(member.section, Section)
    }
    for section in (each for each in sections.values() if not in_words(each, calc.problem.units)):
        units = calc.problem.units if symbols_of(section) else calc.problem.units.small
        sized = section.scaled(calc.problem.units.factor_to(units, LENGTH))
        yield SectionView(sized, units=units, of_a_member=True, unsolved=True)


def _looks(value: Phrase | Quantity | None) -> str:
    return repr(value)


def _member_data(data: Data) -> tuple[list[Phrase], Table | None]:
    """What all members have alike goes into a sentence, and the rest into a table."""
    columns = list(dict.fromkeys(key for own in data.values() for key in own))
    first = next(iter(data.values()))
    common = [key for key in columns if len({_looks(own.get(key)) for own in data.values()}) == 1]
    sentences = [Phrase("rod.section", section=first["section"])] if "section" in common else []
    givens = [
        Phrase("statement.given", name=Phrase("rod.column", key=key), value=first[key])
        for key in common
        if key != "section"
    ]
    sentences += [Phrase("rod.take", data=givens)] if givens else []
    if not (varying := [key for key in columns if key not in common]):
        return sentences, None
    rows: list[list[Cell]] = [[label_of(member), *(own.get(key) for key in varying)] for member, own in data.items()]
    return [*sentences, Phrase("rod.tabulated")], Table(
        [Phrase("section.parts"), *(Phrase("rod.column", key=key) for key in varying)], rows
    )


def state_rod(
    calc: Calculation,
    assembly: Assembly,
    arrows: Sequence[Arrow],
    data: Data,
    facts: Sequence[Phrase],
    usual: Sequence[Phrase],
    panels: Sequence[Panel] = (),
) -> None:
    """`facts` are the subject's own, and `usual` is what it finds when nothing is asked."""
    problem, rec = calc.problem, calc.rec.in_units(calc.problem.units)
    sentences, table = _member_data(data)
    opening = Phrase(
        "rod.opening",
        twists=assembly.action.twists,
        two=bool(assembly.gears),
        free=not any(rod.supports for rod in assembly.rods),
    )
    pointed = [arrow for arrow in arrows if not arrow.to] * bool(assembly.line_loads)  # they stand close in the sketch
    besides = [Phrase("rod.besides", loads=[Phrase("rod.at", size=each.label, point=each.point) for each in pointed])]
    stated = [*_not_in_the_sketch(calc, assembly), *sentences, *facts]
    loads = {symbol for rod in assembly.rods for load in rod.loads for symbol in load.value.symbols}
    sizes = calc.unknown in calc.units.sizes - loads and not any(
        calc.unknown in part.length.symbols for part in assembly.parts
    )
    least = (
        sizes
        or (assembly.speed is not None and calc.unknown in assembly.speed.size.symbols)
        or (calc.unknown in problem.lengths and calc.unknown not in loads and not calc.units.stated)
    )
    held = sum(len(rod.supports) for rod in assembly.rods)
    usual = [*[Phrase("rod.reactions", several=held > 1)] * bool(held), *usual]
    tasks = tasks_of(problem, usual if calc.is_usual else things_asked(problem, _place_of), least)
    told = statement_of(rec, [opening, *_recital(calc, assembly, arrows), *stated], tasks)
    shown = statement_of(rec, [*[opening] * (not problem.statement), *besides * bool(pointed), *stated], tasks)
    rec.step(
        "statement",
        told.or_with_the_figure(shown),
        table=table,
        figure=Figure([RodSketch(assembly, arrows), *_section_views(calc, assembly), *panels]),
    )
    signs = Phrase("rod.signs", twists=assembly.action.twists, upright=assembly.upright)
    rec.step("convention", signs)
    rec.for_the_question(signs)
    if X not in calc.units.sizes:  # else the conversion of the data says it
        calc.record_legend()
