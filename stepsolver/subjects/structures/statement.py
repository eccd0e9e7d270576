"""What the statement says of a structure, and its sketch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import DOWN, RIGHT, UP, Interval, S, Vector, X
from stepsolver.model.units import (
    ANGLE,
    DEFLECTION,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    RIGIDITY,
    ROTATION,
    TEMPERATURE,
    Units,
)
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.model import Section
from stepsolver.subjects.sections.pictures import SectionView
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load, Misfit
from stepsolver.subjects.structures.model import Structure, Support
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.working.statement import limit_tasks, record_statement


def _section_view(section: Section, units: Units) -> SectionView:
    if section_properties(section).ix.symbols:
        return SectionView(section)
    return SectionView(section.scaled(units.factor_to(units.small, LENGTH)), units=units.small)


def state_structure(rec: Recorder, structure: Structure, wanted: Sequence[Phrase], strained: bool) -> None:
    """`strained`: the answers rest on the members' strains."""
    kind = "truss" if not structure.beams else "beam" if structure.level or _is_broken_beam(structure) else "frame"
    length = Quantity(structure.points[-1].at.x - structure.points[0].at.x, LENGTH) if structure.level else None
    places = (
        [Phrase("statement.place", point=p, x=Quantity(p.at.x, LENGTH)) for p in structure.points]
        if structure.level
        else []
    )
    supports = [_support(support) for support in structure.supports]
    facts = [Phrase("statement.structure", kind=kind, length=length, supports=supports, hinges=structure.hinges)]
    facts += [Phrase("statement.bars", bars=structure.bars)] if structure.bars and structure.beams else []
    facts += [Phrase("statement.places", places=places)] if len(places) > 2 else []
    if not structure.level:
        positions = [
            Phrase("statement.position", point=point, at=list(map(num, point.at))) for point in structure.points
        ]
        facts.append(Phrase("statement.positions", places=positions, dimension=LENGTH))
    facts += (
        [Phrase("statement.loads", loads=[describe_load(load) for load in structure.loads])] if structure.loads else []
    )
    stiffnesses = list(_stiffnesses(rec, structure))
    facts += [*_movements(structure), *_strains(rec, structure), *stiffnesses]
    rigid = [interval for interval in structure.beams if structure.rigidity[interval].axial is None]
    if strained and rigid and structure.has_axial_force:
        everywhere = len(rigid) == len(structure.intervals)
        facts.append(Phrase("statement.axially_rigid", members=() if everywhere else rigid))
    said = [part.facts["value"].value for each in stiffnesses for part in each.facts["parts"]]
    tasks = [
        Phrase("statement.task", truss=kind == "truss"),
        *([Phrase("statement.find", wanted=wanted)] if wanted else []),
    ]
    sections = dict.fromkeys(rigidity.section for rigidity in structure.rigidity.values() if rigidity.section)
    tasks += [Phrase("statement.stresses")] if sections else []
    panels: list[Panel] = [Sketch(structure, structure.loads, dimensions=True)]
    panels += [_section_view(section, rec.problem.units) for section in sections]
    record_statement(rec, facts, [*tasks, *limit_tasks(rec, sectionless=not sections)], panels, said)


def _is_broken_beam(structure: Structure) -> bool:
    return structure.chain and all(interval.tangent.x for interval in structure.intervals)


def _direction(direction: Vector, angle: Quantity | None = None) -> Phrase:
    word = {DOWN: "down", UP: "up", RIGHT: "right", RIGHT.times(-1): "left"}.get(direction)
    return Phrase("statement.direction", word=word, angle=angle, x=num(direction.x), y=num(direction.y))


def _support(support: Support) -> Phrase:
    line = next((r.direction for r in support.restraints if r.direction and r.direction != UP), None)
    springs = [
        Phrase(
            "statement.spring",
            turning=r.direction is None,
            k=Quantity(r.stiffness, LINE_LOAD if r.direction else MOMENT),
        )
        for r in support.restraints
        if r.stiffness
    ]
    slanted = _direction(line) if line and support.kind in ("roller", "spring") else None
    return Phrase("statement.support", kind=support.kind, point=support.point, line=slanted, springs=springs)


def describe_load(load: Load) -> Phrase:
    if isinstance(load, Force):
        angle = Quantity(load.angle, ANGLE) if load.angle is not None else None
        return Phrase(
            "statement.force", size=Quantity(load.size, FORCE), point=load.point, way=_direction(load.direction, angle)
        )
    if isinstance(load, Couple):
        return Phrase(
            "statement.couple", size=Quantity(load.size, MOMENT), point=load.point, turn=load.turn, member=load.member
        )
    return _line_load(load)


def _line_load(load: LineLoad) -> Phrase:
    powers = coefficients(load.intensity, S)
    shape = "formula" if powers is None or len(powers) > 2 else "uniform" if len(powers) == 1 else "linear"
    ends = (
        [Quantity(load.intensity.subs({S: place}), LINE_LOAD) for place in (ZERO, load.length)]
        if shape != "formula"
        else []
    )
    level = load.tangent.x == 1
    formula = load.intensity.subs({S: exact(X) - load.start.at.x}) if level else load.intensity
    way = _direction(load.direction)
    if (
        load.direction.x
        and load.direction.y
        and not (load.direction.dot(load.tangent) and load.direction.cross(load.tangent))
    ):
        way = Phrase("statement.along", normal=not load.direction.dot(load.tangent))
    facts = {"start": load.start, "end": load.end, "way": way, "projected": load.projected, "level": level}
    return Phrase("statement.line_load", shape=shape, ends=ends, formula=num(formula), **facts)


def _movements(structure: Structure) -> Iterator[Phrase]:
    for support in structure.supports:
        for way, dimension in (("settlement", DEFLECTION), ("shift", DEFLECTION), ("rotation", ROTATION)):
            if size := getattr(support, way):
                yield Phrase("statement.movement", way=way, point=support.point, size=Quantity(size, dimension))


def _strains(rec: Recorder, structure: Structure) -> Iterator[Phrase]:
    for strain in structure.strains:
        if isinstance(strain, Misfit):
            short = rec.given.sign(strain.excess) == -1
            size = Quantity(-strain.excess if short else strain.excess, DEFLECTION)
            yield Phrase("statement.misfit", members=strain.intervals, size=size, short=short)
        else:
            yield Phrase(
                "statement.temperature",
                members=() if len(strain.intervals) == len(structure.intervals) else strain.intervals,
                top=Quantity(strain.top, TEMPERATURE),
                bottom=Quantity(strain.bottom, TEMPERATURE),
                depth=strain.depth and Quantity(strain.depth, LENGTH),
                expansion=Quantity(strain.expansion, NUMBER),
                level=structure.level,
            )


def _stiffnesses(rec: Recorder, structure: Structure) -> Iterator[Phrase]:
    """Member by member, where the data at the top of the file do not say it all."""
    for name, attribute, dimension in (("EI", "bending", RIGIDITY), ("EA", "axial", FORCE), ("GA", "shear", FORCE)):
        groups: dict[Exact, list[Interval]] = {}
        for interval in structure.beams if name == "EI" else structure.intervals:
            rigidity = structure.rigidity[interval]
            if (value := getattr(rigidity, attribute)) is not None and rigidity.section is None:
                along = (exact(X) - interval.start.at.x) / interval.tangent.x if S in value.symbols else ZERO
                groups.setdefault(value.subs({S: along}), []).append(interval)
        listed = any(str(given.symbol).replace("*", "") in (name, name[::-1], name[1]) for given in rec.problem.givens)
        plain = len(groups) == 1 and (listed or str(next(iter(groups))).replace("*", "") in (name, name[::-1]))
        if groups and not plain:
            parts = [
                Phrase("statement.on", value=Quantity(value, dimension), members=members)
                for value, members in groups.items()
            ]
            yield Phrase("statement.stiffness", name=name, parts=parts)
