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
from stepsolver.subjects.structures.answers import has_stresses
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load, Misfit
from stepsolver.subjects.structures.model import Structure, Support
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.working.statement import limit_tasks, record_statement


def _section_view(section: Section, units: Units) -> SectionView:
    if section_properties(section).ix.symbols:
        return SectionView(section)
    return SectionView(section.scaled(units.factor_to(units.small, LENGTH)), units=units.small)


def state_structure(rec: Recorder, structure: Structure, wanted: Sequence[Phrase], strained: bool) -> None:
    """Record the data, the tasks and the sketch. `strained`: the answers rest on the members' strains."""
    facts = list(_layout(structure))
    if structure.loads:
        facts.append(Phrase("statement.loads", loads=[describe_load(load) for load in structure.loads]))
    stiffnesses = list(_stiffnesses(rec, structure))
    facts += [*_movements(structure), *_strains(rec, structure), *stiffnesses]
    rigid = [interval for interval in structure.beams if structure.rigidity[interval].axial is None]
    if strained and rigid and structure.has_axial_force:
        facts.append(Phrase("statement.axially_rigid", members=_unless_all(rigid, structure)))
    stated = [part.facts["value"].value for stiffness in stiffnesses for part in stiffness.facts["parts"]]

    tasks = [Phrase("statement.task", truss=not structure.beams)]
    if wanted:
        tasks.append(Phrase("statement.find", wanted=wanted))
    sections = dict.fromkeys(rigidity.section for rigidity in structure.rigidity.values() if rigidity.section)
    stressed = has_stresses(rec.problem, structure)
    if stressed:
        tasks.append(Phrase("statement.stresses"))

    panels: list[Panel] = [Sketch(structure, structure.loads, dimensions=True)]
    panels += [_section_view(section, rec.problem.units) for section in sections]
    record_statement(rec, facts, [*tasks, *limit_tasks(rec, sectionless=not stressed)], panels, stated)


def _layout(structure: Structure) -> Iterator[Phrase]:
    """The kind of structure, its supports and hinges, and where its points are."""
    points, kind, length = structure.points, _kind(structure), None
    if structure.level:
        length = Quantity(points[-1].at.x - points[0].at.x, LENGTH)
    supports = [_support(support) for support in structure.supports]
    yield Phrase("statement.structure", kind=kind, length=length, supports=supports, hinges=structure.hinges)
    if structure.bars and structure.beams:
        yield Phrase("statement.bars", bars=structure.bars)
    if not structure.level:
        positions = [Phrase("statement.position", point=point, at=list(map(num, point.at))) for point in points]
        yield Phrase("statement.positions", places=positions, dimension=LENGTH)
    elif len(points) > 2:
        places = [Phrase("statement.place", point=point, x=Quantity(point.at.x, LENGTH)) for point in points]
        yield Phrase("statement.places", places=places)


def _kind(structure: Structure) -> str:
    if not structure.beams:
        return "truss"
    if structure.level or _is_broken_beam(structure):
        return "beam"
    return "frame"


def _unless_all(members: Sequence[Interval], structure: Structure) -> Sequence[Interval]:
    """The members to name: none, where what is said holds for the whole structure."""
    if len(members) == len(structure.intervals):
        return ()
    return members


def _is_broken_beam(structure: Structure) -> bool:
    return structure.chain and all(interval.tangent.x for interval in structure.intervals)


def _direction(direction: Vector, angle: Quantity | None = None) -> Phrase:
    word = {DOWN: "down", UP: "up", RIGHT: "right", RIGHT.times(-1): "left"}.get(direction)
    return Phrase("statement.direction", word=word, angle=angle, x=num(direction.x), y=num(direction.y))


def _support(support: Support) -> Phrase:
    line = next((r.direction for r in support.restraints if r.direction and r.direction != UP), None)
    springs = []
    for restraint in support.restraints:
        if restraint.stiffness:
            turning = restraint.direction is None
            dimension = MOMENT if turning else LINE_LOAD
            springs.append(Phrase("statement.spring", turning=turning, k=Quantity(restraint.stiffness, dimension)))
    slanted = None
    if line and support.kind in ("roller", "spring"):
        slanted = _direction(line)
    return Phrase("statement.support", kind=support.kind, point=support.point, line=slanted, springs=springs)


def describe_load(load: Load) -> Phrase:
    """A load in words: its size, place and direction."""
    if isinstance(load, Force):
        angle = None
        if load.angle is not None:
            angle = Quantity(load.angle, ANGLE)
        return Phrase(
            "statement.force", size=Quantity(load.size, FORCE), point=load.point, way=_direction(load.direction, angle)
        )
    if isinstance(load, Couple):
        return Phrase(
            "statement.couple", size=Quantity(load.size, MOMENT), point=load.point, turn=load.turn, member=load.member
        )
    return _line_load(load)


def _line_load(load: LineLoad) -> Phrase:
    shape, ends = _shape(load), []
    if shape != "formula":
        ends = [Quantity(load.intensity.subs({S: place}), LINE_LOAD) for place in (ZERO, load.length)]
    level, formula = load.tangent.x == 1, load.intensity
    if level:
        formula = formula.subs({S: exact(X) - load.start.at.x})
    way = _line_load_direction(load)
    facts = {"start": load.start, "end": load.end, "way": way, "projected": load.projected, "level": level}
    return Phrase("statement.line_load", shape=shape, ends=ends, formula=num(formula), **facts)


def _shape(load: LineLoad) -> str:
    powers = coefficients(load.intensity, S)
    if powers is None or len(powers) > 2:
        return "formula"
    if len(powers) == 1:
        return "uniform"
    return "linear"


def _line_load_direction(load: LineLoad) -> Phrase:
    """An inclined load is described by its member, if it acts along it or normal to it."""
    if load.direction.x and load.direction.y:
        normal = not load.direction.dot(load.tangent)
        if normal or not load.direction.cross(load.tangent):
            return Phrase("statement.along", normal=normal)
    return _direction(load.direction)


def _by_stiffness(structure: Structure, attribute: str) -> dict[Exact, list[Interval]]:
    """The members without a section, grouped by one of their stiffnesses as a function of x."""
    groups: dict[Exact, list[Interval]] = {}
    members = structure.beams if attribute == "bending" else structure.intervals
    moduli = {structure.rigidity[interval].modulus for interval in members}
    for interval in members:
        rigidity = structure.rigidity[interval]
        described = rigidity.section is not None and len(moduli) == 1
        if (value := getattr(rigidity, attribute)) is not None and not described:
            along = ZERO
            if S in value.symbols:
                along = (exact(X) - interval.start.at.x) / interval.tangent.x
            groups.setdefault(value.subs({S: along}), []).append(interval)
    return groups


def _movements(structure: Structure) -> Iterator[Phrase]:
    for support in structure.supports:
        for way, dimension in (("settlement", DEFLECTION), ("shift", DEFLECTION), ("rotation", ROTATION)):
            if size := getattr(support, way):
                yield Phrase("statement.movement", way=way, point=support.point, size=Quantity(size, dimension))


def _strains(rec: Recorder, structure: Structure) -> Iterator[Phrase]:
    for strain in structure.strains:
        if isinstance(strain, Misfit):
            short = rec.given.sign(strain.excess) == -1
            excess = -strain.excess if short else strain.excess
            size = Quantity(excess, DEFLECTION)
            yield Phrase("statement.misfit", members=strain.intervals, size=size, short=short)
        else:
            yield Phrase(
                "statement.temperature",
                members=_unless_all(strain.intervals, structure),
                top=Quantity(strain.top, TEMPERATURE),
                bottom=Quantity(strain.bottom, TEMPERATURE),
                depth=strain.depth and Quantity(strain.depth, LENGTH),
                expansion=Quantity(strain.expansion, NUMBER),
                level=structure.level,
            )


def _stiffnesses(rec: Recorder, structure: Structure) -> Iterator[Phrase]:
    """Member by member, where the data at the top of the file do not say it all."""
    for name, attribute, dimension in (("EI", "bending", RIGIDITY), ("EA", "axial", FORCE), ("GA", "shear", FORCE)):
        groups = _by_stiffness(structure, attribute)
        stated = {str(given.symbol).replace("*", "") for given in rec.problem.givens}
        overridden = any(each.modulus for each in structure.rigidity.values()) and "E" not in stated
        listed = bool(stated & {name, name[::-1]}) or (name[1] in stated and not overridden)
        plain = len(groups) == 1 and (listed or str(next(iter(groups))).replace("*", "") in (name, name[::-1]))
        if groups and not plain:
            parts = [
                Phrase("statement.on", value=Quantity(value, dimension), members=members)
                for value, members in groups.items()
            ]
            yield Phrase("statement.stiffness", name=name, parts=parts)
