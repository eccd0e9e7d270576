"""The spans of a continuous beam as simple beams: their free moments M⁰ and their load terms 6·A·x̄/l."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import antiderivative, integral
from stepsolver.algebra.exact import ZERO, Exact, exact, total
from stepsolver.model.geometry import S
from stepsolver.model.units import LENGTH, MOMENT, Dimension
from stepsolver.steps.formula import Formula
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.indeterminate.pictures import ContinuousBeam, FreeMoment, FreeMoments, Piece
from stepsolver.subjects.structures.indeterminate.standard_values import SpanLoad, legend, superposed
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member
from stepsolver.subjects.structures.model import Structure
from stepsolver.working.labels import name_of, named

_LOAD_TERM = Dimension(1, 2)


@dataclass(frozen=True, eq=False)
class Loading:
    """The loads of a span. Spans that are alike share one."""

    loads: Sequence[SpanLoad]
    given: Assumptions

    @cached_property
    def symmetric(self) -> bool:
        """Whether one formula serves for both ends."""
        return all(load.case.load_terms[0] is load.case.load_terms[1] for load in self.loads)

    @cached_property
    def working(self) -> list[list[Formula | Phrase]]:
        """Of the load terms at the left and the right end."""
        left = self._working_at(0)
        if self.symmetric:
            return [left, left]
        return [left, self._working_at(1)]

    def _working_at(self, side: int) -> list[Formula | Phrase]:
        return superposed([(load, load.case.load_terms[side]) for load in self.loads], self.given)

    def term(self, side: int) -> Exact:
        """6·A·x̄/l for the equation at the left (0) or right (1) end."""
        result = self.working[side][-1]
        assert isinstance(result, Formula)
        return result.value


@dataclass(frozen=True, eq=False)
class Span:
    number: int
    member: Member
    ratio: Exact  # its EI over the reference EI
    loading: Loading

    @property
    def length(self) -> Exact:
        return self.member.length


def _alike(spans: Iterable[Span], used: Iterable[Span]) -> dict[Loading, Phrase]:
    """Each loading of the spans `used` once, with all the spans that carry it."""
    numbers: dict[Loading, list[str]] = {span.loading: [] for span in used if span.loading.loads}
    for span in spans:
        if span.loading in numbers:
            numbers[span.loading].append(str(span.number))
    return {loading: Phrase("three_moment.spans", numbers=each) for loading, each in numbers.items()}


def _free_moment(load: SpanLoad) -> list[Piece]:
    """M⁰(s) before the load, under it and after it, from the simple beam's reactions."""
    s, length, low, high, size = exact(S), load.length, load.low, load.high, load.size.value
    if load.case.kind == "heat":
        return [Piece(low, high, size)]
    if load.case.kind == "couple":
        return [Piece(ZERO, low, size * s / length), Piece(low, length, size * (s - length) / length)]
    if load.case.kind == "force":
        right = size * low / length
        return [Piece(ZERO, low, (size - right) * s), Piece(low, length, right * (length - s))]
    force, moment = (antiderivative(load.intensity * arm, S, low) for arm in (1, s))
    force, moment = force - force.subs({S: low}), moment - moment.subs({S: low})
    right = moment.subs({S: high}) / length
    left = force.subs({S: high}) - right
    under = left * s - (force * s - moment)
    return [Piece(ZERO, low, left * s), Piece(low, high, under), Piece(high, length, right * (length - s))]


def _ordinates(load: SpanLoad, pieces: Sequence[Piece]) -> Iterator[tuple[Exact, Exact, Formula]]:
    """The places that the table names, each with its ordinate in the diagram and with its formula."""
    if len(pieces) == 3:  # a line load has its ordinate in the piece under it
        pieces = pieces[1:2]
    for (place, general), piece in zip(load.case.free, pieces, strict=False):
        distance = load.put_in(place).value
        if ordinate := piece.moment.subs({S: distance}):
            yield distance, ordinate, general


def _where(load: SpanLoad, distance: Exact) -> Phrase | None:
    """The place of an ordinate, unless it is under a point load or in the middle of a symmetric diagram."""
    if load.case.kind in ("triangle", "integral"):
        return Phrase("three_moment.place", middle=distance * 2 == load.length, distance=Quantity(distance, LENGTH))
    if load.case.kind == "line" and load.high - load.low != load.length:
        return Phrase("three_moment.peak")
    return None


def _load_term_claims(loading: Loading, diagrams: Iterable[Sequence[Piece]]) -> Iterator[Assertion]:
    """The standard values are 6/l times the first moments of the diagrams that are drawn."""
    length, pieces = loading.loads[0].length, [piece for each in diagrams for piece in each]
    for side, arm in enumerate((length - exact(S), exact(S))):
        moment = total(integral(piece.moment * arm, S, piece.low, piece.high) for piece in pieces)
        yield Assertion(moment * 6 / length, loading.term(side))


def record_free_moments(rec: Recorder, beam: ContinuousBeam, spans: Sequence[Span], used: Sequence[Span]) -> None:
    """The diagram of each load, and its ordinate by the standard formula. Only the spans `used` get lines."""
    name = named(name_of(rec, "M", above="0"))
    loads = dict.fromkeys(load for span in spans for load in span.loading.loads)
    diagrams = {load: _free_moment(load) for load in loads}
    ordinates = {load: list(_ordinates(load, diagrams[load])) for load in loads}
    lines, claims = list[Equation](), list[Assertion]()
    for loading, lead in _alike(spans, used).items():
        claims += _load_term_claims(loading, (diagrams[load] for load in loading.loads))
        entries = [(load, *entry) for load in loading.loads for entry in ordinates[load]]
        for load, distance, ordinate, general in entries:
            sides = superposed([(load, general)], rec.given)
            note = _where(load, distance)
            lines.append(
                equation(name.standing_for(ordinate), *sides, dimension=MOMENT, lead=lead, note=note, link="fit")
            )
    rows: list[list[FreeMoment]] = []
    for span in spans:
        kinds = list(dict.fromkeys(load.case.kind for load in span.loading.loads))
        rows += [[] for _ in kinds[len(rows) :]]
        for load in span.loading.loads:
            marks = [(place, ordinate) for place, ordinate, _ in ordinates[load]]
            rows[kinds.index(load.case.kind)].append(FreeMoment(span.member.ends[0].point, diagrams[load], marks))
    panels: list[Panel] = [beam, *(_panel(rec, beam.structure, name, row) for row in rows)]
    phrase = Phrase("three_moment.free", loaded=bool(loads), legend=legend(loads, level=True))
    rec.step("free_moments", phrase.claiming(*claims), lines, figure=Figure(panels))


def _panel(rec: Recorder, structure: Structure, name: Phrase, row: Sequence[FreeMoment]) -> FreeMoments:
    dimension = None
    if not any(ordinate.subs(rec.given.values).symbols for each in row for _, ordinate in each.marks):
        dimension = MOMENT
    title = Phrase("label.column", label=name, drawn=True, dimension=dimension)
    return FreeMoments(structure, title, row, side=-1 if rec.notation.moment_side == "tension" else 1)


def record_load_terms(rec: Recorder, spans: Sequence[Span], needed: Sequence[tuple[Span, int]]) -> None:
    """Only those that some equation needs: for each, its span and the end at which the equation stands."""
    lines = []
    for loading, lead in _alike(spans, (span for span, _ in needed)).items():
        sides = sorted({side for span, side in needed if span.loading is loading}, reverse=True)
        labels = {side: Phrase("three_moment.load_term", side=side).standing_for(loading.term(side)) for side in sides}
        groups = [[side] for side in sides]
        if loading.symmetric:
            groups = [sides]
        for group in groups:
            written = (*(labels[side] for side in group), *loading.working[group[0]])
            lines.append(equation(*written, dimension=_LOAD_TERM, lead=lead, link="fit"))
    if lines:
        rec.step("areas", Phrase("three_moment.areas"), lines)
