"""The whole derivation for an inverse problem: the loads on a beam from its M or Q diagram."""

from __future__ import annotations

from stepsolver.algebra.exact import total
from stepsolver.model.units import MOMENT
from stepsolver.steps.formula import num
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.inverse.loads import LoadFinder, given_diagram
from stepsolver.subjects.inverse.model import GivenDiagram
from stepsolver.subjects.structures.loads import Couple
from stepsolver.subjects.structures.pictures import Convention, Sketch
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.working.statement import record_statement


def state_inverse(rec: Recorder, given: GivenDiagram) -> None:
    """Records the given diagram and what is asked."""
    panels: list[Panel] = [Sketch(given.beam, dimensions=True), given_diagram(rec, given)]
    rows = [
        Phrase(
            "inverse.trace",
            interval=interval,
            ordinates=[Quantity(ordinate, DIMENSIONS[given.quantity]) for ordinate in trace.ordinates],
            formula=trace.formula and num(trace.formula),
            constant=len(set(trace.ordinates)) == 1,
        )
        for interval, trace in given.traces.items()
    ]
    facts = [Phrase("inverse.given", moment=given.is_moment, traces=rows)]
    record_statement(rec, facts, [Phrase("inverse.task")], panels)


def solve_inverse(rec: Recorder, given: GivenDiagram) -> None:
    """Line loads from the slopes, point loads from the jumps, and a forward solution as the check."""
    state_inverse(rec, given)
    convention = Phrase("statics.convention", level=True, truss=False, deflections=False, used="QM")
    rec.step("convention", convention, figure=Figure([Convention("QM")]))
    rec.for_the_question(Phrase(convention.key, **convention.facts, asking=True))
    finder = LoadFinder(rec, given)
    if finder.doubt:
        rec.remark("inverse.read_off", doubt=Quantity(finder.doubt, DIMENSIONS[given.quantity]))
    rec.heading("inverse.intervals", moment=given.is_moment)
    for interval in given.beam.intervals:
        finder.record_interval(interval)
    rec.heading("inverse.points", moment=given.is_moment)
    lines = [line for point in given.beam.points for line in finder.point_loads(point)]
    rec.step("point_load", Phrase("inverse.jumps", moment=given.is_moment), lines)
    if given.is_moment:
        couples = total(load.size * load.turn for load in finder.loads if isinstance(load, Couple))
        rec.answer("couple.total", Answer(couples, MOMENT, Phrase("inverse.couples"), "ccw", source=couples))
    else:
        finder.record_total_couple()
    rec.heading("inverse.forwards")
    finder.record_check()
