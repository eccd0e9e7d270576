"""What a drawing says of the members themselves: their stiffness, and which side is the dashed one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Interval, S
from stepsolver.render.figures.canvas import BOLD, HEAVY, Pen, unit
from stepsolver.render.figures.view import View
from stepsolver.render.wording import Run
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.model import Structure

_DASHED = Pen(0.45, dashed=True)
_THICKEST = 3.6


def _stiffnesses(structure: Structure) -> dict[Interval, Exact]:
    """EI of each beam, with zero for a rigid one; nothing if all have the same."""
    bending = {beam: structure.rigidity[beam].bending for beam in structure.beams if beam in structure.rigidity}
    bending |= {beam: ZERO for beam in bending if "EI" in structure.rigidity[beam].rigid}
    return bending if len(set(bending.values())) > 1 or ZERO in bending.values() else {}


def member_weights(structure: Structure) -> dict[Interval, float]:
    """The pen of each member. A stiffer beam is drawn thicker, so that a step in section shows."""
    weights = {interval: BOLD if interval.bar else HEAVY for interval in structure.intervals}
    weights |= {beam: _THICKEST for beam, value in _stiffnesses(structure).items() if not value}
    if bending := {beam: value for beam, value in _stiffnesses(structure).items() if value}:
        first = next(iter(bending.values()))
        ratios = {beam: value / first for beam, value in bending.items()}
        if not any(ratio.symbols for ratio in ratios.values()):
            ranks = sorted(set(map(float, ratios.values())))
            step = (_THICKEST - HEAVY) / max(1.3, len(ranks) - 1)
            weights |= {beam: HEAVY + step * ranks.index(float(ratio)) for beam, ratio in ratios.items()}
    return weights


def draw_dashed_side(view: View, pieces: Iterable[tuple[complex, complex]], gap: float = 3.6) -> None:
    """On the right of one who walks each piece from its start to its end. A positive M stretches that side."""
    for start, end in pieces:
        along = unit(end - start)
        first, last = start + along * (4 - gap * 1j), end + along * (-4 - gap * 1j)
        view.canvas.line([first, (first + last) / 2, last], _DASHED)


def _straight_runs(structure: Structure, bending: dict[Interval, Exact]) -> list[list[Interval]]:
    """Beams of one stiffness that follow each other in a line, with no support or joint between them."""
    runs: list[list[Interval]] = []
    for beam in bending:
        through = len(structure.meeting[beam.start]) == 2 and beam.start not in structure.support_at
        through = through or not bending[beam]  # "rigid" is written once
        before = next((run for run in runs if through and run[-1].end is beam.start), None)
        if before and before[-1].tangent == beam.tangent and bending[before[-1]] == bending[beam]:
            before.append(beam)
        else:
            runs.append([beam])
    return runs


def label_stiffnesses(view: View, structure: Structure, intervals: Sequence[Interval]) -> None:
    """EI, 2EI and so on, where they differ. Numbers are shown as multiples of the reference stiffness."""
    bending = _stiffnesses(structure)
    if not bending:
        return
    # Imported late: most sketches need none of the deflection methods.
    from stepsolver.subjects.structures.deflection.beam import reference_stiffness

    reference = reference_stiffness(structure, view.wording.problem.assumptions).value
    for run in _straight_runs(structure, bending):
        beam = max(run, key=lambda each: view.number(each.length))
        tex = _stiffness_tex(view, bending[beam], reference)
        if tex and beam in intervals:
            right = view.vector(beam.tangent) * -1j
            middle = (view.at(beam.start.at) + view.at(beam.end.at)) / 2
            gap = 4.5 if structure.level else 7
            view.canvas.label(view.text((Run("math", tex),)), middle, [right, -right], gap)


def _stiffness_tex(view: View, value: Exact, reference: Exact) -> str:
    if not value:
        return r"\mathrm{rigid}"
    if S in value.symbols:
        return "EI(x)"
    if len(value.symbols) > 1 or any(symbol.name.startswith("EI") for symbol in value.symbols):
        return view.wording.math(Phrase("label.flat", value=value))
    ratio = value / reference
    if ratio.symbols:
        return ""
    if ratio == 1:
        return "EI"
    return view.wording.printer.value(ratio, decimal=True) + "EI"
