"""The working for S(y), the first moment of the area above a height."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Y
from stepsolver.model.units import VOLUME
from stepsolver.steps.formula import Formula, Integral, add, num, ratio, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.sections.bands import Band
from stepsolver.subjects.sections.properties import SectionWork, topics
from stepsolver.working.terms import signed

BELOW_THE_CENTROID = "first moments below the centroid"


def record_first_moment(work: SectionWork) -> None:
    """S(y) = ∫ (y - y_C) dA over the area above y, band by band from the top down.

    It is greatest at the centroid, and must come back to 0 at the lowest fibre.
    """
    rec, bands = work.rec, work.shape.bands
    name, upper = rec.names(rec.notation.first_moment), rec.if_needed(*topics("S.max"))
    if bands is None:
        upper.remark("section.undecided", mixed=bool(work.shape.section.materials or work.shape.section.is_rolled))
        return
    lines = [first_moment_line(rec, band, band.bottom) for band in bands]
    lines[-1] = equation(*lines[-1].written[:2], ZERO, dimension=VOLUME, check="first-moment")
    count = next(n for n, band in enumerate(bands, 1) if band.bottom == band.axis)
    greatest = lines[count - 1] = replace(lines[count - 1], note=Phrase("section.at_centroid"))
    extreme = Phrase("label.extreme", name=name, word="max")
    work.file("S.max", Answer(greatest.result, VOLUME, extreme, source=greatest.formulas[0].value), True)
    phrase = Phrase(
        "section.first_moment",
        name=name,
        round=any(band.arcs for band in bands),
        several=count > 1,
        rolled=work.shape.section.is_rolled,
    )
    upper.resting_on(*topics("centroid.y")).step("first_moment", phrase, lines[:count])
    rec.if_needed(BELOW_THE_CENTROID).resting_on(*topics("S.max")).step("first_moment", None, lines[count:])


def first_moment_line(rec: Recorder, band: Band, y: Exact) -> Equation:
    """S at a height in the band: what lies above the band, and the band down to there."""
    label = Phrase("label.function", name=rec.names(rec.notation.first_moment), argument=num(y), primes=0)
    formula = add([band.above, band_moment(replace(band, bottom=y))])
    return equation(label, formula, band.first_moment(y), dimension=VOLUME)


def _rectangle_moment(band: Band) -> Formula:
    """b·h·(y - y_C), with y at the middle of the band; b·h²/2 for one that ends at the centroid."""
    top, bottom, axis = band.top, band.bottom, band.axis
    if top.symbols | bottom.symbols | axis.symbols:
        return times(band.plain, top - bottom, signed((top + bottom) / 2 - axis, band.given))
    height = num(top) - signed(bottom, band.given)
    if bottom == axis:
        return times(band.plain, height**2 / 2)
    if top == axis:
        return -times(band.plain, height**2 / 2)
    return times(band.plain, top - bottom, num((top + bottom) / 2) - signed(axis, band.given))


def band_moment(band: Band) -> Formula:
    """Area times arm for a rectangle, an integral for a taper, and ⅔ of the half chords cubed for a circle."""
    if Y in band.plain.symbols:
        terms: list[Formula] = [Integral(times(num(Y) - band.axis, band.plain), Y, band.bottom, band.top)]
    else:
        terms = [_rectangle_moment(band)]
    for arc in band.arcs:
        low, high = (num(arc.half_chord(y, band.given)) for y in (band.bottom, band.top))
        cubes = add(times(sign, chord**3) for sign, chord in ((1, low), (-1, high)) if chord.value)
        area = arc.primitives(band.top, band.given)[0] - arc.primitives(band.bottom, band.given)[0]
        terms += [times(arc.weight, ratio(2, 3), cubes), times(area, signed(arc.centre - band.axis, band.given))]
    return add(terms)
