"""The primary structure on the page, with the redundants that act on it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import sympy as sp

from stepsolver.steps.formula import Number
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.free_bodies import arrows_of
from stepsolver.subjects.structures.statics.primary import Primary
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.topics import FREE_BODY
from stepsolver.working.labels import named


def record_primary(rec: Recorder, primary: Primary, numbered: Mapping[Constraint, sp.Symbol] | None = None) -> None:
    """Redundants that are `numbered` go by X₁, X₂. The others keep their names, beside those of the reactions."""
    structure, unknowns = primary.structure, primary.unknowns(rec)
    skeleton = Skeleton(rec.aside(), structure, primary.given())
    shown = {skeleton.of_constraint[each] for each in unknowns}
    if not numbered:
        shown |= {skeleton.of_constraint[each] for each in structure.restraints}
    actions = [action for each in (*skeleton.at_point.values(), *skeleton.at_end.values()) for action in each]
    arrows = arrows_of(skeleton, [action for action in actions if action.source in shown], pairs=True)
    names = {unknown.symbol: named(unknown.symbol) for unknown in unknowns.values()}
    for each, x in (numbered or {}).items():
        symbol = unknowns[each].symbol
        names[symbol] = Phrase("force.stands_for", x=x, name=symbol)
        arrows = [replace(arrow, label=named(x)) if _is_called(arrow, symbol) else arrow for arrow in arrows]
    kept = [interval for interval in structure.intervals if interval not in unknowns or not interval.bar]
    sketch = Sketch(primary.drawn, structure.loads, arrows, intervals=kept, joints=structure.points)
    caption = Phrase("indeterminate.primary_caption", count=len(unknowns))
    if not numbered:
        sketch = replace(sketch, supports=False, dimensions=True)
        caption = Phrase("indeterminate.free_body", count=len(unknowns))
        rec.promise(FREE_BODY)
    figure = Figure([sketch], caption, beside=not structure.level and bool(structure.beams))
    rec.step("redundant", Phrase("indeterminate.primary", names=list(names.values())), figure=figure)
    if primary.indeterminacy.axial and structure.has_axial_force:
        rec.remark("axial.later")


def _is_called(arrow: Arrow, symbol: sp.Symbol) -> bool:
    return isinstance(arrow.label, Number) and arrow.label.symbol == symbol
