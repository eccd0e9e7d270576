"""The critical sections of members that carry a `section`, for tension, compression and shear."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.roots import sign_changes
from stepsolver.model.geometry import Interval, S, X
from stepsolver.model.keys import Key
from stepsolver.model.units import LENGTH, STRESS
from stepsolver.steps.formula import num
from stepsolver.steps.functions import Function
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Cell, Table, equation
from stepsolver.subjects.sections import stresses
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.handout import Bench
from stepsolver.subjects.sections.model import Section
from stepsolver.subjects.sections.properties import Shape
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.results import place_note
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working import extremes
from stepsolver.working.labels import name_of
from stepsolver.working.strength import Demand, record_strength

_KINDS = {"tension": ("sigma", "max", 1), "compression": ("sigma", "min", -1), "shear": ("tau", "max", 1)}


def _tapered(section: Section) -> bool:
    return X in section_properties(section).ix.symbols


def _stress_functions(state: State, interval: Interval, shape: Shape) -> dict[str, list[Exact]]:
    """For each kind of stress, its size at each fibre where it may be greatest, as a function of S."""
    forces, along = state.forces[interval], {X: interval.position().x}
    normal = [
        stresses.normal_stress(shape, place, forces.M, forces.N).value.subs(along)
        for place in (stresses.fibres(shape).values() if stresses.are_outermost(shape) else stresses.corners(shape))
    ]
    levels = stresses.shear_levels(shape) or []
    best = stresses.greatest_level(shape, levels)
    factors = [
        (level.first_moment / (shape.properties.ix * level.width)).subs(along) for level in ([best] if best else levels)
    ]
    return {
        "tension": normal,
        "compression": [-each for each in normal],
        "shear": [forces.Q * k * way for k in factors for way in (1, -1)],
    }


def _candidates(
    rec: Recorder, state: State, sections: Mapping[Interval, Section]
) -> dict[str, list[extremes.Candidate]]:
    """The places where each kind of stress may be greatest; a kind that the data leave open is left out."""
    found: dict[str, list[extremes.Candidate]] = {kind: [] for kind in _KINDS}
    shapes = {section: Shape(section, rec.given, rec.names) for section in sections.values()}
    unsettled = set()
    for interval, section in sections.items():
        shape = shapes[section]
        if _tapered(section):
            ends = sorted((point.at.x for point in interval.ends), key=lambda x: x.at(rec.given.sample))
            shape = Shape(section, rec.given.given(exact(X) - ends[0]).given(ends[1] - exact(X)), rec.names)
        for kind, functions in _stress_functions(state, interval, shape).items():
            unsettled |= set() if functions else {kind}
            for function in functions:
                roots = sign_changes(derivative(function, S), S, ZERO, interval.length, rec.given)
                unsettled |= {kind} if roots is None else set()
                found[kind] += extremes.candidates({interval: function}, {interval: roots or []})
    return {kind: each for kind, each in found.items() if kind not in unsettled}


def _comparison(
    rec: Recorder, found: Mapping[str, list[extremes.Candidate]], intervals: list[Interval]
) -> Table | None:
    """The greatest stress of each kind on each interval, if there are several and each is settled."""
    rows: list[tuple[Cell, ...]] = []
    for interval in intervals:
        best = [extremes.leaders([c for c in each if c.interval == interval], 1, rec.given) for each in found.values()]
        if any(len(each) != 1 for each in best):
            return None
        rows.append((interval, *(Quantity(each[0].value, STRESS) for each in best)))
    head = (Phrase("members.interval"), *(Phrase("members.greatest", kind=kind) for kind in found))
    return Table(head, rows) if found and rows[1:] else None


def _record_turning(rec: Recorder, kind: str, peak: extremes.Candidate) -> None:
    """In a tapered member the stress does not peak where the force does."""
    if not peak.distance or peak.distance == peak.interval.length:
        return
    own, name, place = rec.scoped(), rec.names(_KINDS[kind][0]), rec.names("s", 0)
    own.let(place, peak.distance)
    stress = Function(name, S, num(peak.function))
    lines = [
        equation(stress.at(), peak.function),
        equation(stress.at(place, 1), derivative(peak.function, S).subs({S: exact(place)}), 0),
        equation(place, peak.distance, dimension=LENGTH, link="then"),
    ]
    own.heading("members.turning_heading", kind=kind)
    own.step("extremum", Phrase("members.turning", kind=kind, interval=peak.interval), lines)


def record_member_stresses(rec: Recorder, state: State) -> None:
    structure = state.structure
    sections = {interval: rigidity.section for interval, rigidity in structure.rigidity.items() if rigidity.section}
    found = _candidates(rec, state, sections)
    critical = {kind: extremes.leaders(each, 1, rec.given) for kind, each in found.items()}
    numeric = not rec.problem.symbolic
    benches: dict[object, Bench] = {}

    def bench_at(interval: Interval, distance: Exact) -> Bench:
        section, x = sections[interval], interval.position(distance).x
        key = (section, x) if _tapered(section) else section
        if key not in benches:
            benches[key] = bench = Bench(rec, section.at(x) if _tapered(section) else section, numeric)
            bench.filing = len(set(sections.values())) == 1 and not _tapered(section)
            members = [each for each, own in sections.items() if own is section]
            place = Quantity(x, LENGTH) if _tapered(section) else None
            rec.heading("members.section", members=() if bench.filing else members, x=place)
            bench.work.record_centroid()
            bench.work.record_second_moment(0)
            if bench.shape.properties.ixy or {Key("Iy"), Key("Ixy")} & set(rec.problem.find):
                bench.work.record_second_moment(1)
                bench.work.record_principal()
            bench.work.record_moduli()
            bench.work.record_first_moment()
        return benches[key]

    places: dict[tuple[Interval, Exact], list[str]] = {}
    for interval, section in sections.items():
        if not _tapered(section):
            bench_at(interval, ZERO)
    for kind, best in critical.items():
        for candidate in (each for each in best if rec.given.sign(each.value) not in (0, -1)):
            places.setdefault((candidate.interval, candidate.distance), []).append(kind)
            if _tapered(sections[candidate.interval]) and len(places[candidate.interval, candidate.distance]) == 1:
                _record_turning(rec, kind, candidate)
    for interval, distance in places:
        bench_at(interval, distance)
    rec.heading("members.heading")
    skew = any(bench.shape.properties.ixy for bench in benches.values())
    table = _comparison(rec, found, list(sections))
    unsettled = len(critical) < len(_KINDS) or any(best[1:] for best in critical.values())
    rec.step(
        "extremum",
        Phrase("members.search", varying=len(benches) > 1, skew=skew, open=unsettled, listed=bool(table)),
        table=table,
    )
    worked_out = [ZERO]
    for (interval, distance), kinds in places.items():
        at = {quantity: function.subs({S: distance}) for quantity, function in state.forces[interval]._asdict().items()}
        bending, shear = kinds != ["shear"], "shear" in kinds
        acting = [q for q in ("MN" if bending else "") + ("Q" if shear else "") if at[q]]
        forces = [
            Phrase("statement.given", name=num(name_of(rec, q)), value=Quantity(at[q], DIMENSIONS[q])) for q in acting
        ]
        rec.subheading(
            "members.critical", kinds=kinds, place=place_note(state, extremes.Candidate(ZERO, interval, distance))
        )
        rec.remark("members.forces", forces=forces)
        normals, greatest = bench_at(interval, distance).stresses(
            at["M"] if bending else None, at["N"] if bending else None, at["Q"] if shear else None
        )
        worked_out += [*normals.values(), greatest or ZERO]
    for kind, best in critical.items():
        letter, word, sign = _KINDS[kind]
        if len(best) == 1:
            value = best[0].value * sign
            source = next(
                (each for each in worked_out if each == value),
                None if best[0].value and rec.given.sign(best[0].value) == 1 else value,
            )
            answer = Answer(
                value, STRESS, rec.names(letter, word), None if kind == "shear" else "tension", source=source
            )
            rec.answer(f"{letter}.{word}", answer, bool(best[0].value), place_note(state, best[0]))
            rec.answer(
                f"{letter}.{word}.x", replace(answer, value=best[0].x, dimension=LENGTH, label=None, source=None)
            )
    if rec.problem.allowable:
        demands = [
            Demand(kind, each.value, () if each.certain else (each.distance, each.interval.length - each.distance))
            for kind, best in critical.items()
            for each in best
        ]
        record_strength(rec, demands, rec.problem.allowable)
