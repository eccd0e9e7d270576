"""The design of a boiler shell: its plate, its ends, and its welded or riveted seam."""

from __future__ import annotations

from fractions import Fraction

from stepsolver.algebra.exact import PI, Exact, exact, fraction
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import Key
from stepsolver.model.units import FORCE, LENGTH, LINE_LOAD, NUMBER, STRESS
from stepsolver.steps.formula import Formula, Known, Trig, num, ratio, times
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
    """The plate that both strength and the boiler table allow. Returns the thickness to go on with."""
    rec, vessel = shell.rec, shell.vessel
    required = _record_required_thickness(shell, design)
    least, plate = required, None
    if not vessel.diameter.subs(rec.given.values).symbols:
        plate = _least_plate(shell)
        rec.step("design", Phrase("design.table"), [shell.result("t.code", rec.names("t", "min"), LENGTH, num(plate))])
        if rec.given.sign(plate - required) == 1:
            least = plate
    thickness = vessel.thickness or least
    verdict = _verdict(shell, *((need, thickness) for need in (required, plate) if need))
    phrase = verdict.sentence("design.adopted", given=bool(vessel.thickness))
    adopted = shell.result("thickness", rec.names("t"), LENGTH, num(thickness), shown=not vessel.thickness)
    rec.step("design", phrase, [adopted])
    if vessel.thickness and verdict.holds is not None:
        rec.answer("thickness", rec.answers[Key("thickness")], True, verdict.note, rec.units)
    return thickness


def _record_required_thickness(shell: Shell, design: Design) -> Exact:
    """t = pr/(η·σ_all) for a cylinder, and half that for a sphere, where σ_all = strength/safety."""
    rec, pressure, name = shell.rec, shell.vessel.pressure, shell.rec.names("sigma", "all")
    allowed = shell.result("sigma.allowable", name, STRESS, num(design.strength) / design.safety, shown=False)
    shape_factor = 1 if shell.cylinder else 2
    formula = times(pressure, shell.radius) / times(shape_factor, design.efficiency, Known(name, allowed.result))
    p, r, eta, sigma = letters("p r eta sigma_all")
    jointed = design.efficiency != 1
    resisting = times(shape_factor, eta, sigma) if jointed else times(shape_factor, sigma)
    data = {p: pressure, r: shell.radius.value, eta: design.efficiency, sigma: allowed.result}
    rule = instance(times(p, r) / resisting, data)
    required = shell.result("t.required", rec.names("t", "req"), LENGTH, rule, formula)
    rec.step("design", Phrase("design.strength", jointed=jointed), [allowed, required])
    return required.result


def _least_plate(shell: Shell) -> Exact:
    """What the boiler table asks for at this diameter."""
    rec = shell.rec

    def size(millimetres: str) -> Exact:
        return (rec.units or rec.problem.units).per_si(Fraction(millimetres) / 1000, 0, 1)

    return next(
        size(plate)
        for most, plate in BOILER_TABLE
        if most is None or rec.given.compare(shell.vessel.diameter, size(most)) <= 0
    )


def record_ends(shell: Shell) -> None:
    """A hemispherical end has half the cylinder's hoop stress, so it needs t/2."""
    line = shell.result("t.ends", shell.rec.names("t", "e"), LENGTH, num(shell.thickness) / 2)
    shell.rec.step("design", Phrase("design.ends"), [line])


def record_weld(shell: Shell, weld: Weld, hoop: Known) -> None:
    """A butt weld carries σ_h. The fillets of two cover plates of thickness c carry σ_h·t/(2c·sin 45°)."""
    rec = shell.rec
    formula: Formula = hoop
    figure = None
    if weld.cover:
        formula = times(hoop, shell.thickness) / times(2, weld.cover, Trig("sin", exact(45)))
        figure = Figure([shell.view("weld", shell.thickness, cover=Quantity(weld.cover, LENGTH))])
    line = shell.result("weld.stress", rec.names("sigma", "w"), STRESS, formula.named(), formula)
    rec.step("design", Phrase("design.weld", covered=bool(weld.cover)), [line], figure=figure)
    if weld.allowable:
        limit = Quantity(weld.allowable, STRESS)
        rec.step("verdict", _verdict(shell, (line.result, weld.allowable)).sentence("design.weld_verdict", limit=limit))


def record_rivets(shell: Shell, rivets: Rivets, hoop: Known) -> None:
    """The widest pitch, a = n·F/f, at which n rows carry the seam's load f = σ_h·t; then the plate between the holes.

    F is the lesser of what one rivet carries in bearing, σ_b·d·t, and in shear, τ·πd²/4 for each plane.
    """
    rec, thickness, diameter = shell.rec, shell.thickness, num(rivets.diameter)
    load = times(hoop, thickness)
    seam = shell.result("rivet.load", rec.names("f"), LINE_LOAD, load.named(), load, shown=False)
    bearing = shell.result("rivet.bearing", rec.names("F", "b"), FORCE, times(rivets.bearing, diameter, thickness))
    area = times(PI, diameter**2) / 4
    shear = shell.result("rivet.shear", rec.names("F", "s"), FORCE, times(rivets.shear, rivets.planes, area))
    order = rec.given.sign(bearing.result - shear.result)
    if order is None:
        cause = "Whether bearing or shear governs the rivets depends on the symbols."
        raise UnsolvableError(cause, "Give `values`.", about="rivets")
    shear_governs = order > 0
    subscript, weaker = "b", bearing
    if shear_governs:
        subscript, weaker = "s", shear
    capacity = Known(rec.names("F", subscript), weaker.result)
    spacing = times(rivets.rows, capacity) / Known(rec.names("f"), seam.result)
    widest = shell.result("rivet.pitch.max", rec.names("a", "max"), LENGTH, spacing.named(), spacing)
    pitch = rivets.pitch or widest.result
    labels = {"rivet": Quantity(rivets.diameter, LENGTH), "pitch": Quantity(pitch, LENGTH)}
    rec.step("stress", Phrase("design.seam"), [seam], figure=Figure([shell.view("rivets", thickness, **labels)]))
    rec.step("design", Phrase("design.one_rivet", planes=rivets.planes), [bearing, shear])
    rec.step("design", Phrase("design.pitch", shear=shear_governs, rows=rivets.rows), [widest])
    if rivets.pitch:
        verdict = _verdict(shell, (pitch, widest.result))
        rec.step("verdict", verdict.sentence("design.pitch_verdict", pitch=Quantity(pitch, LENGTH)))
        rows = times(seam.result, pitch) / capacity.value
        rec.step(
            "design", Phrase("design.rows"), [shell.result("rivet.rows", rec.names("n"), NUMBER, rows, shown=False)]
        )
    if rec.given.sign(pitch - rivets.diameter) in (0, -1):
        rec.step("verdict", Phrase("design.no_net_section"))
        return
    _record_net_section(shell, seam.result, pitch, diameter)
    if rivets.planes == 2:
        _record_covers(shell)


def _record_net_section(shell: Shell, load: Exact, pitch: Exact, diameter: Formula) -> None:
    """Between two holes the plate has σ_net = f·a/((a - d)·t), and the efficiency η = (a - d)/a."""
    rec, design = shell.rec, shell.vessel.design
    net_width = num(pitch) - diameter
    stress = times(load, pitch) / times(net_width, shell.thickness)
    net = shell.result("rivet.net", rec.names("sigma", "net"), STRESS, stress)
    efficiency = shell.result("rivet.efficiency", rec.names("eta", "t"), NUMBER, net_width / pitch, shown=False)
    phrase = Phrase("design.net", holds=None)
    if design:
        phrase = _verdict(shell, (net.result, design.strength / design.safety)).sentence("design.net")
    rec.step("design", phrase, [net, efficiency])


def _record_covers(shell: Shell) -> None:
    thickness = times(fraction(*_COVER), shell.thickness)
    line = shell.result("t.cover", shell.rec.names("t", "c"), LENGTH, thickness, shown=False)
    shell.rec.step("design", Phrase("design.covers", share=ratio(*_COVER)), [line])
