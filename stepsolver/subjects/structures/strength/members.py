"""The critical sections of members that carry a `section`, for tension, compression and shear."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Interval, S, X
from stepsolver.model.problem import Problem
from stepsolver.model.units import AREA, FORCE, LENGTH, NUMBER, STRESS
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import instance, letter
from stepsolver.steps.step import Cell, Table, equation
from stepsolver.subjects.sections import composite
from stepsolver.subjects.sections.first_moment import record_first_moment
from stepsolver.subjects.sections.geometry import is_tapered, levels, part_properties
from stepsolver.subjects.sections.in_units import SectionInUnits, symbols_of
from stepsolver.subjects.sections.model import Loading, Section
from stepsolver.subjects.sections.normal_stress import NormalStress
from stepsolver.subjects.sections.other_axes import record_other_axes
from stepsolver.subjects.sections.properties import topics
from stepsolver.subjects.structures.answers import wants_displacements
from stepsolver.subjects.structures.question import asks_for_statics
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.results import place_note
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.strength.places import record_places
from stepsolver.subjects.structures.strength.search import KINDS, candidates
from stepsolver.subjects.structures.strength.taper import record_turning
from stepsolver.subjects.structures.topics import diagram_of, extremes_of, functions_of
from stepsolver.working import extremes
from stepsolver.working.extremes import Candidate
from stepsolver.working.labels import ends_of, name_of, named
from stepsolver.working.lines import found, lettered
from stepsolver.working.strength import Demand, record_strength
from stepsolver.working.working_units import WorkingUnits

_ANSWERS = {"tension": ("sigma", "max", 1), "compression": ("sigma", "min", -1), "shear": ("tau", "max", 1)}
_NORMAL = ("tension", "compression")

Place = tuple[Interval, Exact]


def _wanted(problem: Problem) -> set[str]:
    """The kinds of stress that are asked for or have a limit; with no question at all, every kind."""
    allowable = problem.allowable
    if asks_for_statics(problem):
        return set(KINDS)
    letters, kinds = {key.quantity for key in problem.find}, set[str]()
    if letters & {"sigma", "strain"} or (allowable and (allowable.tension or allowable.compression)):
        kinds.update(_NORMAL)
    if "tau" in letters or (allowable and allowable.shear):
        kinds.add("shear")
    return kinds


def _working_units(problem: Problem, state: State) -> WorkingUnits:
    rigidities = state.structure.rigidity.values()
    sizes = {symbol for each in rigidities if each.section for symbol in symbols_of(each.section)}
    sizes |= {symbol for each in rigidities if each.area for symbol in each.area.symbols}
    values = [value for interval, forces in state.forces.items() for value in (*forces, interval.length)]
    loads = {symbol for value in values for symbol in value.symbols}
    return WorkingUnits.choose(problem, sizes - {X}, loads - {S})


def record_member_stresses(rec: Recorder, state: State) -> None:
    """The greatest tension, compression and shear in the structure, and their verdict against `allowable`."""
    members = _Members(rec, state)
    rec.want(*rec.problem.find)
    members.record_sections()
    if any(section.materials for section in members.sections.values()):
        members.record_composite()
        return
    for record_stresses in (members.record_normal, members.record_shear):
        record_stresses()
        for worked_section in members.recorded.values():
            worked_section.record_profiles()
    for kind, best in members.critical.items():
        if len(best) == 1:
            members.file(kind, best[0])
    record_places(rec, state, members.recorded)
    if members.unsized:
        names = ", ".join(interval.name for interval in members.unsized)
        rec.warnings.append(f"The stresses in {names} are not found. Give each a `section`, or if it is a bar, an `A`.")
    if rec.problem.allowable:
        demands = [members.demand(kind, place) for kind, best in members.critical.items() for place in best]
        untested = [Phrase("strength.kind", kind=kind) for kind in KINDS if kind not in members.critical]
        record_strength(rec, demands, rec.problem.allowable, [*members.unsized, *untested], members.units)


class _Members:
    def __init__(self, rec: Recorder, state: State) -> None:
        self.rec, self.state, self.structure = rec, state, state.structure
        rigidities = self.structure.rigidity
        self.sections = {interval: each.section for interval, each in rigidities.items() if each.section}
        self.sized = [interval for interval, each in rigidities.items() if each.section or each.area]
        self.unsized = [interval for interval in self.structure.intervals if interval not in self.sized]
        self.unsized = [each for each in self.unsized if each not in self.structure.rigid_beams]
        self.axial = any(state.forces[interval].N for interval in self.sized)
        self.wanted, self.units = _wanted(rec.problem), _working_units(rec.problem, state)
        self.found = candidates(rec, state)
        self.critical = {kind: extremes.leaders(places, 1, rec.given) for kind, places in self.found.items()}
        self.recorded: dict[object, SectionInUnits] = {}
        self.normals: dict[Place, Mapping[str | int, Exact]] = {}
        self.worked_out = [ZERO]

    @property
    def _prismatic(self) -> list[Section]:
        return [section for section in dict.fromkeys(self.sections.values()) if not is_tapered(section)]

    def _members_of(self, section: Section) -> list[Interval]:
        return [interval for interval, own in self.sections.items() if own is section]

    def _members_to_name(self, section: Section | None) -> Sequence[Interval]:
        """Those that have this section, if the structure has other sections too."""
        if section and len(set(self.sections.values())) > 1:
            return self._members_of(section)
        return ()

    def _for(self, kind: str, *needs: Topic) -> Recorder:
        """For the steps that find this kind of stress."""
        if kind in self.wanted:
            return self.rec.resting_on(*needs)
        return self.rec.in_full()

    def record_sections(self) -> None:
        """The properties of each section that does not taper. The deflections need its I_x too."""
        rec, single = self.rec, len(set(self.sections.values())) == 1
        if self._prismatic and (wants_displacements(rec.problem) or not single):
            rec.want(*topics("Ix"))
        for section in self._prismatic:
            worked_section = self.recorded[section] = SectionInUnits(rec, section, self.units, boxed=False)
            composite.record_ratios(worked_section)
            rec.heading("members.section", members=self._members_to_name(section), x=None)
            worked_section.files_answers, work = single, worked_section.work
            work.record_centroid()
            work.record_second_moment(0)
            if worked_section.shape.properties.ixy or set(topics("Iy", "Ixy", "J", "radius.y")) & set(rec.problem.find):
                work.record_second_moment(1)
                work.record_picture(work.record_principal())
            record_other_axes(work)
            composite.record_stiffness(worked_section)
            work.record_moduli()
            record_first_moment(work)

    def record_composite(self) -> None:
        """The stresses in each material, where the moment is greatest."""
        rec, beams = self.rec, self.structure.beams
        if self.axial or self.unsized or len(set(self.sections.values())) > 1 or not self._prismatic:
            cause = "A composite section is solved on beams that all have it, with no taper and no axial force."
            raise UnsolvableError(
                cause, "Solve the section by itself, with `type: section` and its `forces`.", about="section"
            )
        (section,), sets, demands = self.recorded.values(), [], list[Demand]()
        own = rec
        if (
            "tension" not in self.wanted
            and not rec.problem.allowable
            and not any("sigma" in key.quantity for key in rec.problem.find if key.extreme)
        ):
            own = rec.in_full()
        own = own.resting_on(*functions_of("M", beams), extremes_of("M"), *map(diagram_of, "QM"))
        own.heading("members.normal_heading")
        for place, reason in self._by_moment():
            where = self._announce(own, place, [reason], "M")
            sets.append(
                composite.record_stresses(
                    NormalStress(own, section, Loading(self._force(place, "M"), ZERO, ZERO)), where
                )
            )
            demands += composite.demands_of(section, sets[-1], where)
        if sets:
            composite.file_extremes(own, section, sets)
        record_places(rec, self.state, self.recorded)
        if rec.problem.allowable:
            record_strength(rec, demands, rec.problem.allowable, [Phrase("strength.kind", kind="shear")], self.units)

    def _section_at(self, rec: Recorder, place: Candidate, shear: bool) -> SectionInUnits:
        """A tapered section is worked out where it is needed."""
        section = self.sections[place.interval]
        if not is_tapered(section):
            return self.recorded[section]
        key = (section, place.x, rec.purpose.full_only)
        if key not in self.recorded:
            self.recorded[key] = SectionInUnits(rec, section.at(place.x), self.units)
            self.recorded[key].files_answers, work = False, self.recorded[key].work
            sizes = _outer_sizes(work.shape.section)
            work.rec.remark("members.sizes", x=Quantity(place.x, LENGTH, rec.problem.units), **sizes)
            work.record_centroid()
            work.record_second_moment(0)
            if work.shape.properties.ixy:
                work.record_second_moment(1)
                work.record_principal()
        if shear:
            record_first_moment(self.recorded[key].work)
        else:
            self.recorded[key].work.record_moduli()
        return self.recorded[key]

    def _greatest(self, found: Iterable[Candidate]) -> list[Candidate]:
        """Those of the leaders that may be above zero."""
        best = extremes.leaders(found, 1, self.rec.given)
        return [each for each in best if self.rec.given.sign(each.value) not in (0, -1)]

    def _on(self, kind: str, intervals: Iterable[Interval]) -> list[Candidate]:
        members = set(intervals)
        return [each for each in self.found.get(kind, ()) if each.interval in members]

    def _force(self, place: Candidate, quantity: str) -> Exact:
        force: Exact = getattr(self.state.forces[place.interval], quantity)
        return force.subs({S: place.distance})

    def _by_moment(self) -> Iterator[tuple[Candidate, str]]:
        """In bending alone the greatest moment is critical; of each sign, if the two fibres differ."""
        for section in self._prismatic:
            places = self._on("tension", self._members_of(section))
            if self.recorded[section].shape.symmetric[1]:
                yield from ((place, "moment") for place in self._greatest(places))
                continue
            for reason, sign in (("sagging", 1), ("hogging", -1)):
                moments = (replace(place, value=self._force(place, "M") * sign) for place in places)
                yield from ((place, reason) for place in self._greatest(moments))

    def _where(self, place: Candidate) -> Phrase:
        """At a joint of a frame it names the member too."""
        note = _in_own_units(place_note(self.state, place), self.rec)
        if self.structure.level or not note.facts.get("point"):
            return note
        return Phrase("members.end_of", interval=place.interval, place=note)

    def _announce(self, rec: Recorder, place: Candidate, reasons: list[str], quantities: str) -> Phrase:
        """Why the place is critical, and its forces in the units of the section. Returns the words for the place."""
        section, where = self.sections.get(place.interval), self._where(place)
        if section and is_tapered(section):
            record_turning(rec, self.state, reasons[0], place, self.units)
        lines = [
            self.units.conversion(named(name_of(rec, quantity)), force, DIMENSIONS[quantity])
            for quantity in quantities
            if (force := self._force(place, quantity))
        ]
        facts = {"place": where, "members": self._members_to_name(section), "level": self.structure.level}
        rec.step("conversion", Phrase("members.critical", reasons=reasons, **facts), lines)
        return where

    def _record_opening(
        self, rec: Recorder, kinds: Iterable[str], table: Table | None = None, first: bool = True
    ) -> None:
        best = [self.critical.get(kind) for kind in kinds]
        stresses = [each.value for leaders in best for each in leaders or ()]
        skew = any(each.shape.properties.ixy for each in self.recorded.values())
        unsized, legend = list[Interval](), None
        if first:
            unsized, legend = self.unsized, self.units.legend(stresses)
        phrase = Phrase(
            "members.search",
            skew=first and skew and wants_displacements(rec.problem),
            open=any(not leaders or leaders[1:] for leaders in best),
            listed=bool(table),
            frame=first and bool(self.sections) and not self.structure.level,
            truss=first and not self.sections,
            unsized=unsized,
            legend=legend,
        )
        rec.step("extremum" if table else "remark", phrase, table=table)

    def record_normal(self) -> None:
        """σ in the outer fibres of each critical section, or in the critical bars."""
        beams = list(self.sections)
        needs: list[Topic] = []
        if self.axial:
            needs += functions_of("N", self.sized)
            needs += [name_of(self.rec, "N", *ends_of(bar)) for bar in self.sized if bar.bar]
        if beams:
            needs += [*functions_of("M", beams), extremes_of("M")]
            if self.axial:
                needs.append(diagram_of("N"))
            needs += map(diagram_of, "QM")
        rec = self._for("tension", *needs)
        rec.heading("members.normal_heading")
        places: dict[Place, tuple[Candidate, list[str]]] = {}
        if self.axial:
            self._record_opening(rec, _NORMAL, self._comparison())
        else:
            self._record_opening(rec, _NORMAL)
            for place, reason in self._by_moment():
                places[place.interval, place.distance] = place, [reason]
        for kind in _NORMAL:
            for place in self._greatest(self.critical.get(kind, ())):
                _, reasons = places.setdefault((place.interval, place.distance), (place, []))
                if set(reasons) <= set(_NORMAL) - {kind}:
                    reasons.append(kind)
        for key, (place, reasons) in places.items():
            where = self._announce(rec, place, reasons, "MN")
            moment, normal = self._force(place, "M"), self._force(place, "N")
            if area := self.structure.rigidity[place.interval].area:
                self.worked_out.append(_record_bar(rec, normal, area.subs({X: place.x}), self.units))
            else:
                worked_section = self._section_at(rec, place, shear=False)
                worked_section.rule_stated = bool(self.normals)
                self.normals[key] = worked_section.record_normal(rec, moment, normal, place=where)
                self.worked_out += self.normals[key].values()

    def record_shear(self) -> None:
        """τ_max in each section, where its shear force is greatest."""
        if not self.sections:
            return
        rec = self._for("shear", *functions_of("Q", self.sections), extremes_of("Q"), diagram_of("Q"))
        rec.heading("members.shear_heading")
        self._record_opening(rec, ["shear"], first="tension" not in self.wanted)
        groups = [self._on("shear", self._members_of(section)) for section in self._prismatic]
        best = (place for group in (*groups, self.critical.get("shear", ())) for place in self._greatest(group))
        for place in {(place.interval, place.distance): place for place in best}.values():
            reason = "force"
            if is_tapered(self.sections[place.interval]):
                reason = "shear"
            where = self._announce(rec, place, [reason], "Q")
            worked_section = self._section_at(rec, place, shear=True)
            self.worked_out.append(worked_section.record_shear(rec, self._force(place, "Q"), where) or ZERO)

    def _comparison(self) -> Table | None:
        """The greatest tension and compression of each member with their forces, if each is settled."""
        rows: list[list[Cell]] = []
        quantities = ["N"]
        if self.sections:
            quantities.append("M")
        for interval in self.sized:
            stresses: dict[Exact, tuple[Candidate, list[Phrase | Quantity]]] = {}
            for kind in _NORMAL:
                best = self._greatest(self._on(kind, [interval]))
                if best[1:]:
                    return None
                for place in best:
                    stress = self.units.convert(place.value * _ANSWERS[kind][2], STRESS)
                    stresses.setdefault(place.distance, (place, []))[1].append(self.units.quantity(stress, STRESS))
            for place, values in stresses.values():
                where = Phrase("members.row", interval=interval, place=place_note(self.state, place))
                forces = (Quantity(self._force(place, quantity), DIMENSIONS[quantity]) for quantity in quantities)
                rows.append([where, *forces, Phrase("members.values", values=values)])
        if len(rows) < 2:
            return None
        head = [Phrase("members.interval"), *(named(name_of(self.rec, quantity)) for quantity in quantities)]
        return Table([*head, named(self.rec.names("sigma"))], rows)

    def file(self, kind: str, peak: Candidate) -> None:
        """Where the stresses serve a design, its result alone is boxed."""
        rec, (name, word, sign) = self._for(kind), _ANSWERS[kind]
        value, source = peak.value * sign, None
        if value in self.worked_out or rec.given.sign(peak.value) != 1:
            source = value
        if rec.problem.allowable and value.subs(rec.given.values).symbols:
            rec = rec.in_full()
        sense = None
        if kind in _NORMAL:
            sense = "tension"
        answer = Answer(value, STRESS, rec.names(name, word), sense, source=source)
        self.units.file(rec, f"{name}.{word}", answer, bool(value), place_note(self.state, peak))
        modulus = self.structure.rigidity[peak.interval].modulus
        if kind in _NORMAL and modulus and len({each.modulus for each in self.structure.rigidity.values()}) == 1:
            self._record_strain(word, value, modulus)
        rec.answer(f"{name}.{word}.x", replace(answer, value=peak.x, dimension=LENGTH, label=None, source=None))

    def _record_strain(self, word: str, stress: Exact, modulus: Exact) -> None:
        """ε = σ/E, if it is asked for."""
        if topics(f"strain.{word}")[0] in self.rec.problem.find:
            rec, (stress, modulus) = self.rec.scoped(), (self.units.convert(each, STRESS) for each in (stress, modulus))
            strain = lettered(rec.names("sigma", word), self.units.number(stress)) / lettered("E", modulus)
            line = found(rec, rec.names("varepsilon", word), strain, NUMBER)
            rec.step("strain", Phrase("stress.extreme_strain", word=word), [line])
            rec.answer(f"strain.{word}", Answer(line.result, NUMBER, line.defines))

    def demand(self, kind: str, place: Candidate) -> Demand:
        """The stress at a critical place, with its fibre, and what must hold for the place to be in its member."""
        fibre = None
        if kind in _NORMAL:
            normals = self.normals.get((place.interval, place.distance), {})
            fibre = next((side for side, stress in normals.items() if stress == place.value * _ANSWERS[kind][2]), None)
        provided: tuple[Exact, ...] = ()
        if not place.certain:
            provided = place.distance, place.interval.length - place.distance
        return Demand(kind, place.value, provided, fibre, self._where(place))


def _in_own_units(place: Phrase, rec: Recorder) -> Phrase:
    """A place keeps the units of the sketch, also in a step that is worked in those of the section."""
    lengths = {
        name: replace(fact, units=rec.problem.units) for name, fact in place.facts.items() if isinstance(fact, Quantity)
    }
    return Phrase(place.key, **(place.facts | lengths))


def _outer_sizes(section: Section) -> dict[str, Quantity | None]:
    """The width and the depth of a rectangle, or the diameter of a circle."""
    part = section.parts[0]
    sizes: dict[str, Quantity | None] = {"b": None, "h": None}
    if len(section.parts) == 1 and part.kind in ("rectangle", "circle"):
        heights = levels(part)
        depth = heights[-1] - heights[0]
        sizes["h"] = Quantity(depth, LENGTH)
        if part.kind == "rectangle":
            sizes["b"] = Quantity(part_properties(part).area / depth, LENGTH)
    return sizes


def _record_bar(rec: Recorder, force: Exact, area: Exact, units: WorkingUnits) -> Exact:
    """σ = N/A, in the units of a section."""
    above, under = units.number(units.convert(force, FORCE)), units.number(units.convert(area, AREA))
    own, name, stress = rec.scoped(units=units.units), rec.names("sigma"), above / under
    n, a = letter(rec.notation.normal), letter("A")
    rule = instance(n / a, {n: above.value, a: under.value})
    own.let(name, stress.value)
    own.step("stress", None, [equation(name, rule, stress, units.result(stress.value, STRESS), dimension=STRESS)])
    return force / area
