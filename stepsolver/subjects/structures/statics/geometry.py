"""The lengths and angles that the equations of a frame use and its data do not give."""

from __future__ import annotations

from collections.abc import Iterator

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval, Point
from stepsolver.model.units import ANGLE, LENGTH
from stepsolver.steps.formula import Explicit, Formula, Radical, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.angles import Slope, is_slanted, round_angle
from stepsolver.subjects.structures.statics.coordinates import members_of
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.working.labels import named
from stepsolver.working.terms import size_of


def record_slopes(rec: Recorder, structure: Structure) -> None:
    """For each slanted member l = a/cos α and h = a·tan α at a round angle, and otherwise l = √(a² + h²)."""
    known: set[Exact] = set()
    for member in members_of(structure):
        if not is_slanted(member.intervals[0]):
            continue
        angle = round_angle(member.intervals[0].tangent, rec.given)
        facts = {"start": member.points[0], "end": member.points[-1], "angle": angle and Quantity(angle, ANGLE)}
        lines = list(_measures(rec, structure, member.intervals[0], member.points))
        # A mirrored member has the same measures as the one before it.
        results = {line.result for line in lines}
        if results <= known:
            lines = []
        known |= results
        rec.step("geometry", Phrase("statics.slope", **facts), lines)


def _measures(rec: Recorder, structure: Structure, interval: Interval, points: list[Point]) -> Iterator[Equation]:
    slope, start = Slope(interval, rec.given), points[0]

    def sides(first: Point, second: Point) -> tuple[Exact, Exact]:
        chord = second.at.minus(first.at)
        return size_of(chord.x, rec.given), size_of(chord.y, rec.given)

    def line(letter: str, first: Point, second: Point, working: Formula, value: Exact) -> Equation:
        label = named(rec.names(letter, first.name, second.name))
        return equation(label, working, value, dimension=LENGTH, link="and")

    loaded = [
        (load.start, load.end)
        for load in dict.fromkeys(load for each in structure.beams for load in structure.line_loads[each])
        if load.start in points and load.end in points and not load.projected
    ]
    if slope.angle is None:
        loaded.insert(0, (start, points[-1]))
    for first, second in dict.fromkeys(loaded):
        run, rise = sides(first, second)
        working = num(run) / slope.cosine
        if slope.angle is None:
            working = Radical(Explicit(run) ** 2 + Explicit(rise) ** 2)
        yield line("l", first, second, working, run / slope.cosine.value)
    if slope.angle is None:
        run, rise = sides(start, points[-1])
        for function, side in ((slope.sine, rise), (slope.cosine, run), (slope.tangent, None)):
            working = num(rise) / run if side is None else num(side) / (run / slope.cosine.value)
            yield equation(function, working, function.value, link="row" if function is slope.sine else "and")
        return
    for point in points[1:]:
        run, rise = sides(start, point)
        if rise != run:
            yield line("h", start, point, times(run, slope.tangent), rise)


def record_inclined_reactions(rec: Recorder, skeleton: Skeleton) -> None:
    """The line of each reaction that is neither horizontal nor vertical."""
    for restraint in skeleton.structure.restraints:
        if restraint.direction is None or restraint.component != "R":
            continue
        angle = round_angle(restraint.direction, rec.given)
        name = skeleton.of_constraint[restraint].symbol
        parts = [times(name, size_of(part, rec.given)) for part in restraint.direction]
        tilt = angle and Quantity(90 - angle, ANGLE)
        rec.if_needed(name).remark(
            "statics.inclined_reaction", name=name, angle=tilt, rise=angle and Quantity(angle, ANGLE), parts=parts
        )
