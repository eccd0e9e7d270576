"""How the load cases of the energy methods are shown: reactions, ordinates and sketches."""

from __future__ import annotations

from collections.abc import Collection, Container, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import End, Interval
from stepsolver.steps.formula import Formula, num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation
from stepsolver.subjects.structures.deflection.ordinates import (
    forces_in,
    ordinate_lines,
    takes_reactions,
    with_unit_forces,
)
from stepsolver.subjects.structures.deflection.products import Stretch
from stepsolver.subjects.structures.deflection.work import force_name, working_forces
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.model import Restraint, Structure
from stepsolver.subjects.structures.pictures import Arrow, Diagram
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.free_bodies import free_body
from stepsolver.subjects.structures.statics.results import diagram
from stepsolver.subjects.structures.statics.state import State, load_case
from stepsolver.working import labels

_EQUILIBRIUM = Phrase("work.equilibrium")


class Showing(NamedTuple):
    """How a load case is introduced, the caption of its figure, and the structure that it is `drawn` on."""

    phrase: Phrase
    caption: Phrase | None
    drawn: Structure
    parabolas: Sequence[Stretch] = ()  # of the real diagram, that are taken as a chord and a rise


class LoadCase:
    """A state that is solved at once, and printed when it is known how much of it the method needs."""

    def __init__(self, rec: Recorder, structure: Structure, given: Mapping[Constraint, Exact], mark: str = "") -> None:
        self._draft = rec.aside()
        self.state = load_case(self._draft, structure, given, mark, _EQUILIBRIUM)
        self.shows_reactions = False

    @property
    def _has_yielding_support(self) -> bool:
        return any(restraint.stiffness or restraint.movement for restraint in _kept(self.state))

    def needs_reactions(self, working: Sequence[Formula], integrated: Collection[Interval]) -> bool:
        """A cantilever is worked from its free end, and does without them."""
        state, structure = self.state, self.state.structure
        if structure.bars or self._has_yielding_support:
            return True
        functions = [
            getattr(state.cuts[beam], quantity) for beam in integrated for quantity in working_forces(structure, beam)
        ]
        return takes_reactions([*working, *functions], state.skeleton)

    @cached_property
    def _idle(self) -> set[sp.Symbol]:
        """The reactions of a truss that no bar force was found from."""
        skeleton = self.state.skeleton
        if skeleton.structure.beams or self._has_yielding_support:
            return set()
        needed, idle = {unknown.symbol for unknown in skeleton.unknowns if unknown.inner}, set[sp.Symbol]()
        for group in reversed(list(_solutions([line for step in self._draft.steps for line in step.equations]))):
            found = {line.defines for line in group if line.defines}
            if found & needed:
                needed |= forces_in(formula for line in group for formula in line.formulas)
            else:
                idle |= found
        return idle

    def record_equilibrium(self, rec: Recorder, phrase: Phrase | None, varying: sp.Symbol | None = None) -> None:
        """Its equations; with a `varying` load, only those whose results depend on it."""
        for symbol, value in self._draft.where.items():
            rec.let(symbol, value)
        geometry_known = self._geometry_is_printed(rec)
        for step in self._draft.steps:
            if step.phrase is not _EQUILIBRIUM:
                if varying is None and not (geometry_known and step.kind == "geometry"):
                    rec.step(step.kind, step.phrase, step.equations, step.table)
                continue
            groups = (group for group in _solutions(step.equations) if group[-1].defines not in self._idle)
            lines = [line for group in groups if _depends(group, varying) for line in group]
            if lines or varying is None:
                rec.step(step.kind, phrase, map(self._with_unit_forces, lines))

    def _geometry_is_printed(self, rec: Recorder) -> bool:
        """Whether an earlier step has every slope and length of this case. If so, those steps are kept on the page."""
        earlier = {
            repr(line.written): step
            for step in rec.steps
            if step.kind == "geometry" and not step.purpose.full_only
            for line in step.equations
        }
        own = [repr(line.written) for step in self._draft.steps if step.kind == "geometry" for line in step.equations]
        if not all(line in earlier for line in own):
            return False
        rec.want(*(topic for line in own for topic in earlier[line].purpose.gives))
        return True

    def _with_unit_forces(self, line: Equation) -> Equation:
        skeleton = self.state.skeleton
        sides = (with_unit_forces(side, skeleton) if isinstance(side, Formula) else side for side in line.written)
        return replace(line, written=tuple(sides))

    def record(
        self,
        rec: Recorder,
        showing: Showing,
        quantities: Sequence[str],
        integrated: Collection[Interval] = (),
        beside: State | None = None,
    ) -> None:
        """Reactions, ordinates, and a figure with the diagrams of `quantities`: also those of the state `beside`."""
        state, drawn = self.state, showing.drawn
        ordinates = list(ordinate_lines(rec, state, state.structure.points)) if "M" in quantities else []
        working = [formula for line in ordinates for formula in line.formulas]
        spanning = len(drawn.supports) > 1 and (bool(ordinates) or not drawn.level or not set(quantities) <= {"M"})
        self.shows_reactions = spanning or self.needs_reactions(working, integrated)
        rec.postpone(lambda later: self._draw(later, showing, quantities, beside))
        if self.shows_reactions:
            self.record_equilibrium(rec, None)
            forces = [state.reactions[each] for each in _kept(state)]
            facts = {"zeros": not drawn.level and not all(forces), "none": not any(forces), "one": len(ordinates) == 1}
            if ordinates:
                rec.step("internal_force", Phrase("work.ordinates", **facts), ordinates)
        else:
            led = [replace(line, lead=Phrase("work.from_free_end")) for line in ordinates[:1]]
            rec.step("internal_force", None, [*led, *ordinates[1:]])
            self.record_equilibrium(rec.in_full(), _EQUILIBRIUM)
        found = {line.defines for step in self._draft.steps for line in step.equations}
        unsaid = (bar for bar in state.structure.bars if state.skeleton.of_constraint[bar].symbol not in found)
        if any(not state.forces[bar].N for bar in unsaid) and not state.structure.beams:
            rec.remark("work.idle_bars")

    def _draw(self, rec: Recorder, showing: Showing, quantities: Sequence[str], beside: State | None) -> None:
        """The state with its diagrams, ahead of the working that it explains."""
        state, (phrase, caption, drawn, parabolas) = self.state, showing
        unshown = self._idle if self.shows_reactions else {unknown.symbol for unknown in state.skeleton.unknowns}
        panels = case_panels(rec, state, drawn, quantities if drawn.beams else "N", unshown)
        if beside:
            panels += [_diagram(rec, beside, quantity) for quantity in quantities]
        real = labels.named(force_name(rec, "M", beside or state)).facts
        for place, panel in enumerate(panels):
            if isinstance(panel, Diagram) and isinstance(panel.title, Phrase) and panel.title.facts == real:
                panels[place] = replace(panel, chords=[(each.first, each.span, each.real) for each in parabolas])
        rec.step("figure", phrase, figure=Figure(panels, caption))


def _kept(state: State) -> list[Restraint]:
    """The restraints that are not released."""
    skeleton = state.skeleton
    return [each for each in state.structure.restraints if skeleton.of_constraint[each] not in skeleton.given]


def _solutions(lines: Sequence[Equation]) -> Iterator[list[Equation]]:
    """Each equation, or set of equations, with the results that it gives."""
    group: list[Equation] = []
    for line in lines:
        if line.lead and group and group[-1].defines:
            yield group
            group = []
        group.append(line)
    if group:
        yield group


def _depends(group: Sequence[Equation], varying: sp.Symbol | None) -> bool:
    results = (formula for line in group if line.defines for formula in line.formulas)
    return varying is None or any(varying in formula.value.symbols for formula in results)


def _unit_arrow(load: Force | Couple) -> Arrow:
    if isinstance(load, Force):
        return Arrow(load.point.at, load.direction, num(load.size))
    if load.member:
        return Arrow(load.point.at, None, num(load.size), load.turn, face=load.member.away_from(load.point))
    return Arrow(load.point.at, None, num(load.size), load.turn, face=None)


def _diagram(rec: Recorder, state: State, quantity: str) -> Panel:
    """Only with the ordinates that are multiplied: the peak of a parabola is one of them if it stands mid-way."""
    panel = diagram(rec, state, quantity, labels.named(force_name(rec, quantity, state)))
    level = (beam for beam in panel.marks if not any(state.at(End(beam, point), quantity) for point in beam.ends))
    return replace(panel, marks={beam: panel.marks[beam] for beam in level})


def case_panels(
    rec: Recorder, state: State, drawn: Structure, quantities: Sequence[str], unshown: Container[sp.Symbol] = ()
) -> list[Panel]:
    """A load case on its supports, without the `unshown` reactions; and the diagrams that go into the sums."""
    skeleton = state.skeleton
    released = {unknown for unknown in skeleton.given if unknown.inner}
    groups = (*skeleton.at_end.values(), *skeleton.at_point.values())
    given = [action for actions in groups for action in actions if action.source in released]
    left_out = {unknown for unknown in skeleton.unknowns if unknown.symbol in unshown} - skeleton.given
    acting = [item for item in skeleton.whole.items if getattr(item, "source", None) not in left_out]
    body = replace(skeleton.whole, items=(*acting, *given))
    kept = [
        interval
        for interval in drawn.intervals
        if not (interval.bar and skeleton.of_constraint[interval] in skeleton.given)
    ]
    sketch = free_body(skeleton, [body], by_value=True)
    sketch = replace(
        sketch, structure=drawn, intervals=kept, joints=drawn.points, supports=True, dimensions=skeleton.mark == "0"
    )
    if skeleton.mark == "bar":  # a virtual load has no unit
        units = [_unit_arrow(load) for load in sketch.loads if not isinstance(load, LineLoad)]
        sketch = replace(sketch, loads=(), arrows=[*units, *sketch.arrows])
    shown = (quantity for quantity in quantities if any(getattr(each, quantity) for each in state.forces.values()))
    return [sketch, *(_diagram(rec, state, quantity) for quantity in shown)]
