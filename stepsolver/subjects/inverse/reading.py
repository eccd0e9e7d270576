"""Reading the diagram of an inverse problem."""

from __future__ import annotations

import re

from stepsolver.algebra.exact import ONE, Exact, fraction
from stepsolver.model.geometry import Interval, S, X
from stepsolver.model.units import FORCE, MOMENT, Dimension
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.layout import Layout
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.reading.values import Values
from stepsolver.subjects.inverse.model import GivenDiagram, Trace
from stepsolver.subjects.structures.model import Rigidity, Structure

_DIMENSIONS = {"M": MOMENT, "Q": FORCE}


def read(request: Request) -> PosedProblem:
    layout = Layout(request.fields, request.values)
    asked = request.asked_keys(layout)
    diagram = _diagram(request.fields, layout)
    return PosedProblem(diagram, [typed.key for typed in asked], layout)


def _diagram(fields: Fields, layout: Layout) -> GivenDiagram:
    if ("M" in fields) == ("Q" in fields):
        raise fields.node.error("An inverse problem has one diagram, `M` or `Q`.", "Write `M: {A-B: [0, -50]}`.")
    if not layout.straight:
        raise fields["points"].error(
            "An inverse problem is posed on a straight beam.", "Give each point by its x alone."
        )
    quantity = "M" if "M" in fields else "Q"
    entries = [(layout.ends(key), node) for key, node in fields[quantity].pairs]
    for ends, _ in entries:
        layout.add_stretch(*ends)
    layout.finish()
    intervals = tuple(interval for run in layout.intervals(None) for interval in run)
    beam = Structure(tuple(layout.points.values()), intervals, (), dict.fromkeys(intervals, Rigidity(ONE)))
    traces: dict[Interval, Trace] = {}
    for ends, node in entries:
        start, end = map(layout.point, ends)
        interval = next((interval for interval in intervals if interval.ends == (start, end)), None)
        if interval is None or interval in traces:
            cause = f"{start.name}-{end.name} is given twice, or is no interval between neighbouring points."
            raise node.error(cause, "Give each interval once, from left to right.")
        traces[interval] = _trace(node, interval, layout.values, _DIMENSIONS[quantity])
    if missing := [interval.name for interval in intervals if interval not in traces]:
        raise fields[quantity].error(
            f"The diagram is missing on {', '.join(missing)}.", "Add it, as [0, 0] if it is zero."
        )
    return GivenDiagram(beam, quantity, {interval: traces[interval] for interval in intervals})


def _trace(node: Node, interval: Interval, values: Values, dimension: Dimension) -> Trace:
    """Two or three ordinates, an expression in x, or one value that holds all along."""
    if len(node.items) > 3 or node.is_blank:
        raise node.error("An interval has two ordinates, three, or an expression.", "Write decimals with a point.")
    if len(node.items) > 1:
        ordinates = tuple(values.value(item, dimension) for item in node.items)
        return Trace(ordinates, rounding=_rounding(node.items, ordinates))
    formula = values.value(node.items[0], dimension, [X, S])
    if formula.symbols.isdisjoint((X, S)):
        return Trace((formula, formula))
    return Trace(formula=formula.subs({X: interval.position().x}))


def _rounding(nodes: list[Node], ordinates: tuple[Exact, ...]) -> Exact | None:
    """Half a unit in the last place of the coarsest decimal of three digits or more: it may be read off paper."""
    doubts = []
    for node, ordinate in zip(nodes, ordinates, strict=True):
        match = re.match(r"[-+−]?(\d*)[.,](\d+)(?![\d/*eE])", node.text)
        if not match:
            continue
        digits = int(match[1] + match[2])
        if digits >= 100 and ordinate.rational is not None:
            size = ordinate if ordinate.rational > 0 else -ordinate
            doubts.append(size * fraction(1, 2 * digits))
    return max(doubts, key=float, default=None)
