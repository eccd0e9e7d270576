"""The critical sections of members that carry a `section`, for tension, compression and shear."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import Interval, S, X
from stepsolver.model.keys import Key
from stepsolver.model.units import AREA, FORCE, LENGTH, STRESS
from stepsolver.steps.formula import num
from stepsolver.steps.functions import Function
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Cell, Table, equation, worked
from stepsolver.subjects.sections.handout import SectionInUnits
from stepsolver.subjects.sections.model import Section
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.results import place_note
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.strength.search import KINDS, candidates, is_tapered
from stepsolver.working import extremes
from stepsolver.working.extremes import Candidate
from stepsolver.working.labels import name_of
from stepsolver.working.strength import Demand, record_strength

_ANSWERS = {"tension": ("sigma", "max", 1), "compression": ("sigma", "min", -1), "shear": ("tau", "max", 1)}


def _comparison(rec: Recorder, found: Mapping[str, list[Candidate]], intervals: list[Interval]) -> Table | None:
    """The greatest stress of each kind on each interval, if there are several and each is settled."""
    rows: list[tuple[Cell, ...]] = []
    for interval in intervals:
        best = [extremes.leaders([c for c in each if c.interval == interval], 1, rec.given) for each in found.values()]
        if any(len(each) != 1 for each in best):
            return None
        rows.append((interval, *(Quantity(each[0].value, STRESS) for each in best)))
    head = (Phrase("members.interval"), *(Phrase("members.greatest", kind=kind) for kind in found))
    if not found or len(rows) < 2:
        return None
    return Table(head, rows)


def _record_turning(rec: Recorder, kind: str, peak: Candidate) -> None:
    """In a tapered member the stress does not peak where the force does."""
    if not peak.distance or peak.distance == peak.interval.length:
        return
    own, name, place = rec.scoped(), rec.names(_ANSWERS[kind][0]), rec.names("s", 0)
    own.let(place, peak.distance)
    stress = Function(name, S, num(peak.function))
    lines = [
        equation(stress.at(), peak.function),
        equation(stress.at(place, 1), derivative(peak.function, S).subs({S: exact(place)}), 0),
        equation(place, peak.distance, dimension=LENGTH, link="then"),
    ]
    own.heading("members.turning_heading", kind=kind)
    own.step("extremum", Phrase("members.turning", kind=kind, interval=peak.interval), lines)


class _Sections:
    """Records the properties of each section when it is first needed: of a tapered one, at each place."""

    def __init__(self, rec: Recorder, structure: Structure) -> None:
        self.rec, self.recorded = rec, dict[object, SectionInUnits]()
        self.of = {interval: rigidity.section for interval, rigidity in structure.rigidity.items() if rigidity.section}

    def at(self, interval: Interval, distance: Exact) -> SectionInUnits:
        section, x = self.of[interval], interval.position(distance).x
        key = (section, x) if is_tapered(section) else section
        if key not in self.recorded:
            self.recorded[key] = self._record(section, x)
        return self.recorded[key]

    def _record(self, section: Section, x: Exact) -> SectionInUnits:
        rec, numeric = self.rec, not self.rec.problem.symbolic
        members = [interval for interval, own in self.of.items() if own is section]
        if is_tapered(section):
            worked_section = SectionInUnits(rec, section.at(x), numeric)
            worked_section.files_answers = False
            rec.heading("members.section", members=members, x=Quantity(x, LENGTH))
        else:
            worked_section = SectionInUnits(rec, section, numeric)
            worked_section.files_answers = len(set(self.of.values())) == 1
            rec.heading("members.section", members=() if worked_section.files_answers else members, x=None)
        worked_section.work.record_centroid()
        worked_section.work.record_second_moment(0)
        if worked_section.shape.properties.ixy or {Key("Iy"), Key("Ixy")} & set(rec.problem.find):
            worked_section.work.record_second_moment(1)
            worked_section.work.record_principal()
        worked_section.work.record_moduli()
        worked_section.work.record_first_moment()
        return worked_section


def record_member_stresses(rec: Recorder, state: State) -> None:
    """The greatest tension, compression and shear in the structure, and their verdict against `allowable`."""
    structure, sections = state.structure, _Sections(rec, state.structure)
    found = candidates(rec, state)
    critical = {kind: extremes.leaders(places, 1, rec.given) for kind, places in found.items()}
    for interval, section in sections.of.items():
        if not is_tapered(section):
            sections.at(interval, ZERO)
    places = _critical_places(rec, sections, critical)
    rec.heading("members.heading")
    sized = [interval for interval, rigidity in structure.rigidity.items() if rigidity.section or rigidity.area]
    unsized = [interval for interval in structure.intervals if interval not in sized]
    table = _comparison(rec, found, sized)
    search = Phrase(
        "members.search",
        varying=len(sections.recorded) > 1,
        skew=any(worked_section.shape.properties.ixy for worked_section in sections.recorded.values()),
        open=len(critical) < len(KINDS) or any(best[1:] for best in critical.values()),
        listed=bool(table),
        truss=not sections.of,
        unsized=unsized,
    )
    rec.step("extremum", search, table=table)
    worked_out = [ZERO]
    for (interval, distance), kinds in places.items():
        worked_out += _record_place(rec, state, sections, Candidate(ZERO, interval, distance), kinds)
    for kind, best in critical.items():
        if len(best) == 1:
            _file(rec, state, kind, best[0], worked_out)
    if unsized:
        names = ", ".join(interval.name for interval in unsized)
        rec.warnings.append(f"The stresses in {names} are not found. Give each a `section`, or if it is a bar, an `A`.")
    if rec.problem.allowable:
        demands = [_demand(kind, place) for kind, best in critical.items() for place in best]
        untested: list[object] = [Phrase("strength.kind", kind=kind) for kind in KINDS if kind not in critical]
        record_strength(rec, demands, rec.problem.allowable, [*unsized, *untested])


def _critical_places(
    rec: Recorder, sections: _Sections, critical: Mapping[str, list[Candidate]]
) -> dict[tuple[Interval, Exact], list[str]]:
    """Each place with the kinds of stress that are greatest there."""
    places: dict[tuple[Interval, Exact], list[str]] = {}
    for kind, best in critical.items():
        for peak in best:
            if rec.given.sign(peak.value) in (0, -1):
                continue
            kinds, section = places.setdefault((peak.interval, peak.distance), []), sections.of.get(peak.interval)
            if section and is_tapered(section) and not kinds:
                _record_turning(rec, kind, peak)
            if kind not in kinds:
                kinds.append(kind)
    for interval, distance in places:
        if interval in sections.of:
            sections.at(interval, distance)
    return places


def _record_place(rec: Recorder, state: State, sections: _Sections, place: Candidate, kinds: list[str]) -> list[Exact]:
    """The forces at a critical place and the stresses that they cause, which are returned."""
    quantities = []
    if kinds != ["shear"]:
        quantities += ["M", "N"]
    if "shear" in kinds:
        quantities.append("Q")
    forces = {each: getattr(state.forces[place.interval], each).subs({S: place.distance}) for each in quantities}
    acting = [
        Phrase("statement.given", name=num(name_of(rec, quantity)), value=Quantity(force, DIMENSIONS[quantity]))
        for quantity, force in forces.items()
        if force
    ]
    rec.subheading("members.critical", kinds=kinds, place=place_note(state, place))
    rec.remark("members.forces", forces=acting)
    if area := state.structure.rigidity[place.interval].area:
        return [_record_bar(rec, forces["N"], area.subs({X: place.x}))]
    worked_section = sections.at(place.interval, place.distance)
    normals, greatest = worked_section.record_stresses(forces.get("M"), forces.get("N"), forces.get("Q"))
    return [*normals.values(), greatest or ZERO]


def _record_bar(rec: Recorder, force: Exact, area: Exact) -> Exact:
    """σ = N/A, in the units of a section."""
    units = rec.problem.units
    small = units if (force / area).symbols else units.small
    working = num(force * units.factor_to(small, FORCE)) / (area * units.factor_to(small, AREA))
    own, name = rec.scoped(units=small), rec.names("sigma")
    own.let(name, working.value)
    own.step("stress", Phrase("members.bar"), [worked(name, working, dimension=STRESS)])
    return force / area


def _file(rec: Recorder, state: State, kind: str, peak: Candidate, worked_out: Sequence[Exact]) -> None:
    letter, word, sign = _ANSWERS[kind]
    value, source = peak.value * sign, None
    if value in worked_out or rec.given.sign(peak.value) != 1:
        source = value
    sense = None if kind == "shear" else "tension"
    answer = Answer(value, STRESS, rec.names(letter, word), sense, source=source)
    rec.answer(f"{letter}.{word}", answer, bool(value), place_note(state, peak))
    rec.answer(f"{letter}.{word}.x", replace(answer, value=peak.x, dimension=LENGTH, label=None, source=None))


def _demand(kind: str, place: Candidate) -> Demand:
    if place.certain:
        return Demand(kind, place.value)
    return Demand(kind, place.value, (place.distance, place.interval.length - place.distance))
