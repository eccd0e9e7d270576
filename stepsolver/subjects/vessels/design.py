"""The design of a boiler shell: its plate, its ends, and its welded or riveted seam."""

from __future__ import annotations

from fractions import Fraction

from stepsolver.algebra.exact import PI, Exact, exact, fraction
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import Key
from stepsolver.model.units import FORCE, LENGTH, LINE_LOAD, NUMBER, STRESS
from stepsolver.steps.formula import Known, Trig, num, ratio, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.rules import instance, letters
from stepsolver.steps.verdicts import Verdict
from stepsolver.subjects.vessels.model import Design, Rivets, Weld
from stepsolver.subjects.vessels.shell import Shell

# The course's table, not a current code: (largest diameter, least plate) in millimetres.
BOILER_TABLE = (("900", "6.35"), ("1370", "8"), ("1800", "9.525"), (None, "12.7"))
_COVER = (5, 8)  # of the shell's thickness, for each cover plate of a riveted butt joint


def _verdict(shell: Shell, *pairs: tuple[Exact, Exact]) -> Verdict:
    return Verdict(pairs, shell.rec.given)


def record_thickness(shell: Shell, design: Design) -> Exact:
    """Returns the thickness to go on with."""
    rec, vessel = shell.rec, shell.vessel
    allowed = shell.result(
        "sigma.allowable", rec.names("sigma", "all"), STRESS, num(design.strength) / design.safety, shown=False
    )
    stress = Known(rec.names("sigma", "all"), allowed.result)
    formula = times(vessel.pressure, shell.radius) / times(1 if shell.cylinder else 2, design.efficiency, stress)
    p, r, eta, sigma = letters("p r eta sigma_all")
    general = times(p, r) / times(1 if shell.cylinder else 2, eta if design.efficiency != 1 else 1, sigma)
    rule = instance(general, {p: vessel.pressure, r: shell.radius.value, eta: design.efficiency, sigma: allowed.result})
    required = shell.result("t.required", rec.names("t", "req"), LENGTH, rule, formula)
    rec.step("design", Phrase("design.strength", jointed=design.efficiency != 1), [allowed, required])

    def size(millimetres: str) -> Exact:
        return (rec.units or rec.problem.units).per_si(Fraction(millimetres) / 1000, 0, 1)

    least, plate = required.result, None
    if not vessel.diameter.subs(rec.given.values).symbols:
        plate = next(
            size(plate)
            for most, plate in BOILER_TABLE
            if most is None or rec.given.compare(vessel.diameter, size(most)) <= 0
        )
        rec.step("design", Phrase("design.table"), [shell.result("t.code", rec.names("t", "min"), LENGTH, num(plate))])
        least = plate if rec.given.sign(plate - least) == 1 else least
    thickness = vessel.thickness or least
    verdict = _verdict(shell, *((need, thickness) for need in (required.result, plate) if need))
    phrase = verdict.sentence("design.adopted", given=bool(vessel.thickness))
    rec.step(
        "design",
        phrase,
        [shell.result("thickness", rec.names("t"), LENGTH, num(thickness), shown=not vessel.thickness)],
    )
    if vessel.thickness and verdict.holds is not None:
        rec.answer("thickness", rec.answers[Key("thickness")], True, verdict.note, rec.units)
    return thickness


def record_ends(shell: Shell) -> None:
    line = shell.result("t.ends", shell.rec.names("t", "e"), LENGTH, num(shell.thickness) / 2)
    shell.rec.step("design", Phrase("design.ends"), [line])


def record_weld(shell: Shell, weld: Weld, hoop: Known) -> None:
    rec = shell.rec
    formula = times(hoop, shell.thickness) / times(2, weld.cover, Trig("sin", exact(45))) if weld.cover else hoop
    line = shell.result("weld.stress", rec.names("sigma", "w"), STRESS, formula.named(), formula)
    figure = Figure([shell.view("weld", shell.thickness, cover=Quantity(weld.cover, LENGTH))]) if weld.cover else None
    rec.step("design", Phrase("design.weld", covered=bool(weld.cover)), [line], figure=figure)
    if weld.allowable:
        limit = Quantity(weld.allowable, STRESS)
        rec.step("verdict", _verdict(shell, (line.result, weld.allowable)).sentence("design.weld_verdict", limit=limit))


def record_rivets(shell: Shell, rivets: Rivets, hoop: Known) -> None:
    rec, thickness, diameter = shell.rec, shell.thickness, num(rivets.diameter)
    seam = shell.result(
        "rivet.load", rec.names("f"), LINE_LOAD, times(hoop, thickness).named(), times(hoop, thickness), shown=False
    )
    bearing = shell.result("rivet.bearing", rec.names("F", "b"), FORCE, times(rivets.bearing, diameter, thickness))
    shear = shell.result(
        "rivet.shear", rec.names("F", "s"), FORCE, times(rivets.shear, rivets.planes, times(PI, diameter**2) / 4)
    )
    order = rec.given.sign(bearing.result - shear.result)
    if order is None:
        raise UnsolvableError(
            "Whether bearing or shear governs the rivets depends on the symbols.", "Give `values`.", about="rivets"
        )
    weaker = shear if order > 0 else bearing
    spacing = times(rivets.rows, Known(rec.names("F", "s" if order > 0 else "b"), weaker.result)) / Known(
        rec.names("f"), seam.result
    )
    widest = shell.result("rivet.pitch.max", rec.names("a", "max"), LENGTH, spacing.named(), spacing)
    pitch = rivets.pitch or widest.result
    labels = {"rivet": Quantity(rivets.diameter, LENGTH), "pitch": Quantity(pitch, LENGTH)}
    rec.step("stress", Phrase("design.seam"), [seam], figure=Figure([shell.view("rivets", thickness, **labels)]))
    rec.step("design", Phrase("design.one_rivet", planes=rivets.planes), [bearing, shear])
    rec.step("design", Phrase("design.pitch", shear=order > 0, rows=rivets.rows), [widest])
    if rivets.pitch:
        rec.step(
            "verdict",
            _verdict(shell, (pitch, widest.result)).sentence("design.pitch_verdict", pitch=Quantity(pitch, LENGTH)),
        )
        rec.step(
            "design",
            Phrase("design.rows"),
            [
                shell.result(
                    "rivet.rows", rec.names("n"), NUMBER, times(seam.result, pitch) / weaker.result, shown=False
                )
            ],
        )
    if rec.given.sign(pitch - rivets.diameter) in (0, -1):
        rec.step("verdict", Phrase("design.no_net_section"))
        return
    left = num(pitch) - diameter
    net = shell.result(
        "rivet.net", rec.names("sigma", "net"), STRESS, times(seam.result, pitch) / times(left, thickness)
    )
    lines = [net, shell.result("rivet.efficiency", rec.names("eta", "t"), NUMBER, left / pitch, shown=False)]
    design = shell.vessel.design
    phrase = Phrase("design.net", holds=None)
    if design:
        phrase = _verdict(shell, (net.result, design.strength / design.safety)).sentence("design.net")
    rec.step("design", phrase, lines)
    if rivets.planes == 2:
        rec.step(
            "design",
            Phrase("design.covers", share=ratio(*_COVER)),
            [shell.result("t.cover", rec.names("t", "c"), LENGTH, times(fraction(*_COVER), thickness), shown=False)],
        )
