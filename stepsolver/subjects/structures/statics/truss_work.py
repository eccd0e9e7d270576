"""Writes down the free bodies of a truss as they are solved, each with what it gives and what it rests on."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from stepsolver.model.geometry import Interval
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation
from stepsolver.subjects.structures.loads import Force
from stepsolver.subjects.structures.statics.actions import Action, Unknown
from stepsolver.subjects.structures.statics.equilibrium import Balance, Equilibrium
from stepsolver.subjects.structures.statics.free_bodies import arrows_of, loads_of
from stepsolver.subjects.structures.statics.skeleton import Body
from stepsolver.subjects.structures.statics.truss_balances import Across
from stepsolver.subjects.structures.statics.truss_geometry import bar_of, slopes_of, write_with_slopes
from stepsolver.subjects.structures.statics.truss_pictures import Forces
from stepsolver.subjects.structures.statics.truss_routes import Move
from stepsolver.subjects.structures.statics.truss_symmetry import Symmetry
from stepsolver.subjects.structures.topics import REACTIONS_FOUND, function_of

_MOST_FIGURES = 24


def topic_of(unknown: Unknown) -> Topic:
    if isinstance(unknown.constraint, Interval):
        return function_of("N", unknown.constraint)
    return REACTIONS_FOUND


def in_rows(lines: Sequence[Equation], width: int) -> list[Equation]:
    return [replace(line, link="and" if place % width else "row") for place, line in enumerate(lines)]


class TrussWork:
    """In a brief load case the lines stay with the solver, and there are no sentences or figures."""

    def __init__(self, solver: Equilibrium) -> None:
        self.solver, self.skeleton, self.rec = solver, solver.skeleton, solver.rec
        self.slopes = slopes_of(self.skeleton)
        write_with_slopes(self.skeleton, self.slopes)
        self.symmetry: Symmetry | None = None
        self.unsaid: dict[Unknown, Equation] = {}  # known by symmetry, and not yet on the page
        self._figures = 0

    def image(self, unknown: Unknown) -> Unknown:
        if self.symmetry is None:
            return unknown
        return self.symmetry.image(unknown)

    def begin(self, moves: Sequence[Move]) -> list[Move]:
        """Those of the moves that symmetry leaves to be made. The mirrored forces that they use are stated first."""
        left, kept = set(self.solver.pending), []
        for move in moves:
            if left.intersection(move.balance.weights) == {move.unknown}:
                kept.append(move)
                left -= {move.unknown, self.image(move.unknown)}
        self.say_mirrored([unknown for move in kept for unknown in move.balance.weights])
        return kept

    def solve(self, balances: Sequence[Balance]) -> None:
        solver = self.solver
        found = list(dict.fromkeys(unknown for balance in balances for unknown in solver.unsolved(balance)))
        solver.lines += [line for balance in balances if isinstance(balance, Across) for line in balance.sines]
        solver.solve(balances, introduce=False)
        for unknown in found:
            if self.symmetry and (line := self.symmetry.reflect(solver, unknown)):
                self.unsaid[self.image(unknown)] = line

    def solve_together(self, balances: Sequence[Balance]) -> None:
        """The last resort, where no equation has a single unknown."""
        chosen = self.solver.fewest_together(balances)
        self.say_mirrored([unknown for balance in chosen for unknown in balance.weights])
        found = list(dict.fromkeys(unknown for balance in chosen for unknown in self.solver.unsolved(balance)))
        self.solve(chosen)
        self.record(Phrase("statics.together", unknowns=[unknown.symbol for unknown in found]), found, chosen)

    def say_mirrored(self, unknowns: Iterable[Unknown]) -> None:
        due = [unknown for unknown in dict.fromkeys(unknowns) if unknown in self.unsaid]
        if not due:
            return
        lines = in_rows([self.unsaid.pop(unknown) for unknown in due], 2)
        if self.solver.brief:
            self.solver.lines += [replace(lines[0], lead=Phrase("truss.by_symmetry")), *lines[1:]]
        else:
            self.rec.if_needed(*map(topic_of, due)).step("equilibrium", Phrase("truss.mirrored"), lines)

    def resting_on(self, rec: Recorder, balances: Iterable[Balance]) -> Recorder:
        """A force that is zero leaves no term, and a slope no symbol, so the page is told of them here."""
        topics: list[Topic] = []
        for balance in balances:
            bars = [bar_of(item) for item in balance.body.items if isinstance(item, Action)]
            topics += [unknown.symbol for unknown in balance.weights]
            topics += [self.slopes[bar].topic for bar in bars if bar in self.slopes]
        return rec.resting_on(*topics)

    def record(
        self,
        phrase: Phrase,
        found: Sequence[Unknown],
        balances: Sequence[Balance],
        figure: Figure | None = None,
        needs: Sequence[Topic] = (),
    ) -> None:
        """The lines gathered so far, as one step."""
        if self.solver.brief:
            return
        self._figures += 1
        if self._figures > _MOST_FIGURES:
            figure = None
        rec = self.resting_on(self.rec.if_needed(*map(topic_of, found)).resting_on(*needs), balances)
        rec.step("equilibrium", phrase, self.solver.take_lines(), figure=figure)

    def forces(self, body: Body, balances: Sequence[Balance], found: Collection[Unknown] = ()) -> Forces:
        """For the figure of a body. A force that is missing from an equation because it is zero is left out."""
        skeleton = self.skeleton
        idle = {unknown for balance in balances for unknown in balance.weights if not skeleton.values.get(unknown)}
        idle.difference_update(found)
        actions = [item for item in body.items if isinstance(item, Action) and item.source not in idle]
        bars = dict.fromkeys(bar for action in actions if (bar := bar_of(action)))
        return Forces(
            [load for load in loads_of(actions) if isinstance(load, Force)],
            arrows_of(skeleton, [action for action in actions if not bar_of(action)]),
            {bar: num(skeleton.of_constraint[bar].symbol) for bar in bars},
            {bar: self.slopes[bar].angle for bar in bars if bar in self.slopes},
        )

    def terms_in(self, balance: Balance) -> int:
        """How many of the forces found, other than zero, an equation holds."""
        return sum(bool(self.skeleton.values[unknown]) for unknown in balance.weights)
