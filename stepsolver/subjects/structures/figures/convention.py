"""The small picture of the sign convention."""

from __future__ import annotations

from stepsolver.render.figures.canvas import NORMAL, Pen
from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.pictures import Convention


def draw_convention(view: View, picture: Convention) -> None:
    """An element with the positive Q and M on both faces, and N too if the page has it."""
    canvas, names = view.canvas, view.wording.problem.names
    notation = names.notation
    canvas.polygon([-18 - 8j, 18 - 8j, 18 + 8j, -18 + 8j], NORMAL, "0.93")
    canvas.line([-18 - 5j, 18 - 5j], Pen(NORMAL, dashed=True))
    for side in (-1, 1):
        if "N" in picture.quantities:
            canvas.arrow(side * 41, side * 62)
            canvas.label(view.text(names(notation.normal)), side * 62, [side])
        canvas.arrow(side * (23 + 10j), side * (23 - 11j))
        canvas.label(view.text(names(notation.shear)), side * (23 - 11j), [-side * (1 + 1.2j)])
        canvas.turning_arrow(side * 22, 14, side, 1.9, side)
        canvas.label(view.text(names(notation.moment)), side * 33 + 10j, [side + 1j])
