"""What the statement says of a structure, and its sketch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, exact
from stepsolver.model.geometry import DOWN, RIGHT, UP, Interval, S, Vector, X
from stepsolver.model.keys import Key
from stepsolver.model.units import (
    ANGLE,
    DEFLECTION,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    ROTATION,
    TEMPERATURE,
    Units,
)
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.model import Section
from stepsolver.subjects.sections.pictures import SectionView
from stepsolver.subjects.sections.statement import facts_of, in_words, place_of
from stepsolver.subjects.structures.answers import has_stresses
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load, Misfit
from stepsolver.subjects.structures.model import Structure, Support
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.subjects.structures.plan import Plan
from stepsolver.subjects.structures.statics.stability import bodies_of
from stepsolver.subjects.structures.stiffness_data import (
    constant_stiffness,
    record_valued_stiffness,
    stiffnesses_by_member,
)
from stepsolver.subjects.structures.tasks import things_asked
from stepsolver.working.statement import limit_tasks, statement_of


def _section_view(section: Section, structure: Structure, units: Units) -> SectionView:
    probes = [
        probe
        for point, probe in structure.probes
        if structure.rigidity[structure.beam_ends(point)[0].interval].section is section
    ]
    if section_properties(section).ix.symbols:
        return SectionView(section, probes=probes, of_a_member=True)
    factor = units.factor_to(units.small, LENGTH)
    probes = [probe.mapped(lambda size: size * factor) for probe in probes]
    return SectionView(section.scaled(factor), units=units.small, probes=probes, of_a_member=True)


def state_structure(rec: Recorder, structure: Structure, plan: Plan) -> None:
    """Record the data, the tasks and the sketch. What the sketch gives is recited only where there is no sketch."""
    problem = rec.problem
    recital = list(_layout(structure))
    if structure.loads:
        recital.append(Phrase("statement.loads", loads=[describe_load(load) for load in structure.loads]))
    stiffnesses = dict(stiffnesses_by_member(rec, structure))
    sections = dict.fromkeys(rigidity.section for rigidity in structure.rigidity.values() if rigidity.section)
    if any(section.materials for section in sections):
        stiffnesses = {}
    facts = [*_movements(structure), *_strains(rec, structure), *_rigid_and_sprung(structure), *stiffnesses]
    facts += [fact for section in sections for fact in facts_of(section, structure.seam, problem.units)]
    plain = dict(_plain_bars(structure, problem.units))
    facts += plain.values()
    for point, probe in structure.probes:
        own = structure.rigidity[structure.beam_ends(point)[0].interval].section
        facts += [place_of(probe, own, problem, point)] if own else []
    rigid = [interval for interval in structure.beams if structure.rigidity[interval].axial is None]
    rigid = [interval for interval in rigid if interval not in structure.rigid_beams]
    assumptions = []
    strained = plan.redundants or plan.displacements or Key("U") in problem.find
    if strained and rigid and structure.has_axial_force:
        assumptions.append(Phrase("statement.axially_rigid", members=_unless_all(rigid, structure)))
    if strained and not (stiffnesses or structure.family) and (constant := constant_stiffness(structure)):
        facts.append(constant)
    methods = [Phrase(f"method.{method.name}") for method in problem.methods]
    asked = things_asked(problem, structure, plan)
    panels: list[Panel] = [Sketch(structure, structure.loads, dimensions=True)]
    panels += [_section_view(section, structure, problem.units) for section in sections if section not in plain]
    limits = list(limit_tasks(rec, sectionless=not has_stresses(problem, structure), family=structure.family))
    task = Phrase("statement.find", wanted=asked, methods=methods, kind=None)
    said = [value for values in stiffnesses.values() for value in values]
    told = statement_of(rec, [*recital, *facts], [task, *limits], said, assumptions)
    if problem.worded:
        asked, methods = [], []
    opening = Phrase("statement.find", wanted=asked, methods=methods, kind=_kind(structure))
    facts = [*_not_in_the_sketch(structure), *facts]
    shown = statement_of(rec, facts if problem.statement else [opening, *facts], limits, said, assumptions)
    rec.step("statement", told.or_with_the_figure(shown), figure=Figure(panels))
    if plan.displacements:
        record_valued_stiffness(rec)


def _plain_bars(structure: Structure, units: Units) -> Iterator[tuple[Section, Phrase]]:
    """The round and rectangular sections that only bars have. They need no figure."""
    of_beams = {structure.rigidity[beam].section for beam in structure.beams}
    groups: dict[Section, list[Interval]] = {}
    for bar in structure.bars:
        if (section := structure.rigidity[bar].section) and section not in of_beams:
            groups.setdefault(section, []).append(bar)
    for section, bars in groups.items():
        if words := in_words(section, units):
            yield section, Phrase("statement.bar_section", bars=bars, section=words)


def _rigid_and_sprung(structure: Structure) -> Iterator[Phrase]:
    rigid = [*structure.rigid_beams, *(bar for bar in structure.bars if bar not in structure.elastic_bars)]
    if rigid:
        every = tuple(rigid) == structure.beams
        yield Phrase("statement.rigid", members=rigid, every=every, several=len(bodies_of(structure)) > 1)
    for end, spring in structure.spring_joints.items():
        yield Phrase("statement.spring_joint", point=end.point, k=Quantity(spring, MOMENT))


def _not_in_the_sketch(structure: Structure) -> Iterator[Phrase]:
    if structure.bars and structure.beams:
        yield Phrase("statement.bars", bars=structure.bars)
    for support in structure.supports:
        if springs := _support(support).facts["springs"]:
            yield Phrase("statement.springs", point=support.point, springs=springs)
    for load in structure.loads:
        if isinstance(load, LineLoad) and load.tangent.x and load.tangent.y and not _needs_words(load):
            facts = {"start": load.start, "end": load.end, "projected": load.projected, "upright": not load.direction.x}
            yield Phrase("statement.on_a_slope", **facts)
    loads = [describe_load(load) for load in structure.loads if _needs_words(load)]
    if loads:
        yield Phrase("statement.among_loads", loads=loads)


def _needs_words(load: Load) -> bool:
    """A formula, or a couple on one side of a hinge."""
    if isinstance(load, LineLoad):
        return _shape(load) == "formula"
    return isinstance(load, Couple) and load.member is not None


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
    if structure.bars and structure.rigid_beams == structure.beams:
        return "structure"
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
    facts["sloped"] = bool(load.tangent.x and load.tangent.y)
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
