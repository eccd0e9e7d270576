"""The forces on a section, drawn beside it on a copy of its centroid, where they hide nothing."""

from __future__ import annotations

from collections.abc import Sequence

from stepsolver.render.figures.canvas import BOLD, THIN, Pen
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Label
from stepsolver.subjects.sections.pictures import SectionForce

_REACH = 36.0


def _draw_normal(view: View, centre: complex, pulls: bool, label: Label) -> None:
    """The tip of an arrow that comes out of the page, or the tail of one that goes in."""
    canvas = view.canvas
    canvas.circle(centre, 4.2)
    if pulls:
        canvas.circle(centre, 1.3, "black")
    for way in () if pulls else (3 + 3j, 3 - 3j):
        canvas.line([centre - way, centre + way], 0.7)
    canvas.line([centre + (-3 + 3j), centre + (-19 + 19j)], THIN)
    canvas.label(view.text(Phrase("combined.normal", name=label, pulls=pulls)), centre + (-19 + 19j), [-1 + 1j, 1j])


def draw_forces(view: View, forces: Sequence[SectionForce], level: float) -> None:
    canvas = view.canvas
    centre = complex(canvas.bounds().high.real + _REACH + 44, level + 6)
    for way in (1, 1j):
        canvas.line([centre - way * 20, centre + way * 20], Pen(THIN, "0.25", dashed=True))
    canvas.circle(centre, 1.6, "black")
    ways = [force.way for force in forces if force.kind in ("force", "moment")]
    for kind, way, label in sorted(forces, key=lambda force: force.kind == "normal"):
        if kind == "normal":
            _draw_normal(view, centre, way.real > 0, label)
            continue
        if kind == "torque":
            canvas.turning_arrow(centre, 15, 1 + 1j, 4.2, int(way.real))
            canvas.label(view.text(label), centre + 11 + 11j, [1 + 1j])
            continue
        aside = way * 1j * (5 if kind == "moment" else -5) * (ways.count(way) > 1)
        tip = centre + aside + way * _REACH
        canvas.arrow(centre + aside, tip, BOLD)
        if kind == "moment":
            canvas.head(tip - way * 5, way, 6)
        canvas.label(view.text(label), tip, [way + aside / 5, way * 1j, way * -1j])
    name = view.wording.problem.names.notation.centroid
    canvas.label(view.text(Phrase("section.axis", name=name)), centre, [-1 - 1j, 1 - 1j, -1 + 1j], gap=5)
    canvas.place_labels()
