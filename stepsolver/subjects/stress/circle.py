"""Mohr's circle, to scale. Shear is plotted downward, so that angles on it turn as they do on the element."""

from __future__ import annotations

import cmath

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import STRESS
from stepsolver.render.figures.canvas import BOLD, NORMAL, THIN, Pen, arc, unit
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Label
from stepsolver.subjects.stress.pictures import MohrCircle

_RADIUS, _WIDEST, _LEAST = 72.0, 270.0, 46.0


class _Drawing:
    def __init__(self, view: View, picture: MohrCircle) -> None:
        self.view, self.canvas, self.picture = view, view.canvas, picture
        centre, radius = view.number(picture.centre), view.number(picture.radius)
        self.values = [
            centre + radius,
            centre - radius,
            *([] if picture.third is None else [view.number(picture.third)]),
        ]
        self.largest = (max(self.values) - min(self.values)) / 2
        reach = max(*self.values, 0) - min(*self.values, 0)
        self.scale = min(_RADIUS / self.largest, _WIDEST / reach)
        self.has_origin = self.scale * self.largest >= _LEAST  # else the axis is broken off
        if not self.has_origin:
            self.scale = _RADIUS / self.largest
        self.centre, self.radius = complex(centre * self.scale), radius * self.scale

    def _number(self, value: Exact) -> Phrase | None:
        """Without its unit, which the axes give. A value in symbols is left to the text."""
        if value.symbols:
            return None
        return Phrase("label.flat", value=Quantity(value, None))

    def mark(self, place: complex, name: Label, values: list[Exact], ways: list[complex]) -> None:
        numbers = [self._number(value) for value in values]
        text = self.view.text(Phrase("point.spot", name=name, numbers=numbers if all(numbers) else []))
        self.canvas.circle(place, 1.7, "black")
        self.canvas.label(text, place, ways, gap=3.5)

    def axes(self) -> None:
        canvas, view, stress = self.canvas, self.view, self.picture.dimension == STRESS
        left, right, height = (
            min(self.values) * self.scale,
            max(self.values) * self.scale,
            self.largest * self.scale + 14,
        )
        upright = 0.0 if self.has_origin else left - 62 if left > 0 else right + 62
        start, end = min(left - 12, upright - 8), max(right + 62, upright + 20)
        canvas.arrow(complex(start), complex(end), THIN, 5)
        canvas.arrow(complex(upright, height), complex(upright, -height), THIN, 5)
        if not self.has_origin:
            for gap in (12, 16):
                x = upright + (gap if left > 0 else -gap)
                canvas.line([complex(x - 2, -4), complex(x + 2, 4)], NORMAL)
        unit_name = (
            Phrase("point.unit", dimension=self.picture.dimension) if self._number(self.picture.radius) else None
        )
        canvas.label(
            view.text(Phrase("point.normal_axis", stress=stress, unit=unit_name)), complex(end), [1], first=True
        )
        canvas.label(
            view.text(Phrase("point.shear_axis", stress=stress, unit=unit_name)),
            complex(upright, -height),
            [-1j],
            first=True,
        )

    def mark_between(self, place: complex, name: Label, value: Exact) -> None:
        """The middle one of three lies where two circles touch, so a leader takes its label out of them all."""
        number, top = self._number(value), place + 1j * ((max(self.values) - min(self.values)) * self.scale / 2 + 4)
        self.canvas.circle(place, 1.7, "black")
        self.canvas.line([place, top], THIN)
        self.canvas.label(
            self.view.text(Phrase("point.spot", name=name, numbers=[number] * bool(number))),
            top,
            [1j, 1 + 1j],
            first=True,
        )

    def principal_values(self) -> None:
        picture = self.picture
        exact = [picture.centre + picture.radius, picture.centre - picture.radius, picture.third]
        level = -1j if picture.spots and self.view.number(picture.spots[0].shear) < 0 else 1j
        for name, value, number in zip(picture.principal, exact, self.values, strict=False):
            side = 1 if number == max(self.values) else -1
            assert value is not None
            if picture.third is not None and min(self.values) < number < max(self.values):
                self.mark_between(complex(number * self.scale), name, value)
                continue
            self.mark(
                complex(number * self.scale),
                name,
                [value],
                [side * (1 + level), side * (1 - level), -side + 1j, -side - 1j],
            )

    def spots(self) -> None:
        canvas, view = self.canvas, self.view
        places = [
            complex(view.number(spot.normal), -view.number(spot.shear)) * self.scale for spot in self.picture.spots
        ]
        canvas.line(places[:2], NORMAL)
        for place in places[2:]:
            canvas.line([self.centre, place], Pen(NORMAL, dashed=True))
        for spot, place in zip(self.picture.spots, places, strict=True):
            out = unit(place - self.centre)
            self.mark(
                place,
                spot.name,
                [spot.normal, spot.shear],
                [out, out + 1j * place.imag / self.radius, out * (1 + 1j), out * (1 - 1j)],
            )
        turn = -cmath.phase(places[0] - self.centre)
        if self.picture.turned and abs(turn) > 0.15:
            facing, radius = cmath.rect(1, -turn / 2), min(24 if abs(turn) > 0.7 else 38, self.radius * 0.6)
            canvas.turning_arrow(self.centre, radius, facing, abs(turn), 1 if turn > 0 else -1)
            canvas.label(view.text(Phrase("point.double_angle")), self.centre + facing * radius, [facing], first=True)


def draw_circle(view: View, picture: MohrCircle) -> None:
    drawing, canvas = _Drawing(view, picture), view.canvas
    values, scale = drawing.values, drawing.scale
    drawing.axes()
    if picture.third is None:
        canvas.line(arc(drawing.centre, drawing.radius), BOLD)
        drawing.spots()
        drawing.mark(
            drawing.centre, Phrase("section.axis", name="C"), [picture.centre], [-1 - 1j, 1 + 1j, -1 + 1j, 1 - 1j]
        )
    else:
        for first, second in ((0, 1), (0, 2), (1, 2)):
            radius = abs(values[first] - values[second]) / 2
            canvas.line(
                arc(complex((values[first] + values[second]) / 2 * scale), radius * scale),
                BOLD if radius == drawing.largest else NORMAL,
            )
        middle = complex((max(values) + min(values)) / 2 * scale)
        canvas.line([middle, middle - 1j * drawing.largest * scale], Pen(THIN, dashed=True))
        drawing.mark(
            middle - 1j * drawing.largest * scale,
            Phrase("label.name", name=view.wording.problem.names("tau", "max")),
            [],
            [-1j, 1 - 1j],
        )
    drawing.principal_values()
