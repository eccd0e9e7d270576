"""The design of a boiler shell: its plate, its ends, and its welded or riveted seam."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

import sympy as sp

from stepsolver.algebra.exact import Exact, exact, fraction
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import Key
from stepsolver.model.units import FORCE, LENGTH, LINE_LOAD, NUMBER, STRESS
from stepsolver.steps.formula import Formula, Known, Trig, num, ratio, times
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.rules import instance, letter, letters
from stepsolver.steps.step import Cell, Equation, Table, equation
from stepsolver.steps.verdicts import Verdict
from stepsolver.subjects.joints import areas
from stepsolver.subjects.joints.pictures import JointView
from stepsolver.subjects.vessels.model import Design, Rivets, Weld
from stepsolver.subjects.vessels.shell import Shell
from stepsolver.working import labels
from stepsolver.working.lines import found, lettered, rule_of

# The course's table, not a current code: (largest diameter, least plate) in millimetres.
BOILER_TABLE = (("900", "6.35"), ("1370", "8"), ("1800", "9.525"), (None, "12.7"))
_BEFORE_THE_PLATE = ("sigma.allowable", "t.required", "t.code")  # the answers that do not rest on it
_COVER = (5, 8)  # of the shell's thickness, for each cover plate of a riveted butt joint


def _verdict(shell: Shell, *pairs: tuple[Exact, Exact]) -> Verdict:
    return Verdict(pairs, shell.rec.given)


def record_thickness(shell: Shell, design: Design) -> Exact:
    """The plate that both strength and the boiler table allow, or else the one that is given."""
    rec, vessel = shell.rec, shell.vessel
    required, plate = _record_required_thickness(shell, design), least_plate(shell)
    least, order = required, None
    if plate is None:
        rec.remark("design.table_open")
    else:
        tabled = shell if _needs_the_table(shell, design, required, plate) else Shell(rec.in_full(), vessel)
        tabled.rec.step("design", Phrase("design.table"), table=_boiler_table(shell))
        if tabled is shell:
            rec.for_the_question(Phrase("design.table"), _boiler_table(shell))
        line = tabled.result("t.code", rec.names("t", "min"), LENGTH, num(plate))
        tabled.rec.step("design", Phrase("design.table_row", diameter=Quantity(vessel.diameter, LENGTH)), [line])
        order = rec.given.sign(plate - required)
        if order == 1:
            least = plate
    if design.plates and not vessel.thickness:
        return _record_stock(shell, design, least)
    thickness = vessel.thickness or least
    verdict = _verdict(shell, *((need, thickness) for need in (required, plate) if need))
    phrase = verdict.sentence("design.adopted", given=bool(vessel.thickness), open=order is None)
    if not vessel.thickness and goes_on_rounded(shell, least):
        shell = Shell(rec.in_full(), vessel)
    adopted = shell.result("thickness", rec.names("t"), LENGTH, num(thickness), shown=not vessel.thickness)
    shell.rec.step("design", phrase, [adopted])
    if vessel.thickness:
        given = replace(rec.answers[Key("thickness")], given=True)
        rec.answer("thickness", given, verdict.holds is not None, verdict.note, rec.units)
    return thickness


def _needs_the_table(shell: Shell, design: Design, required: Exact, plate: Exact) -> bool:
    """Not if strength alone picks a plate from stock that meets it."""
    given, vessel = shell.rec.given, shell.vessel
    if vessel.thickness or vessel.domed or Key("t.code") in shell.rec.problem.find:
        return True
    strong = next((each for each in design.plates if given.sign(each - required) in (0, 1)), None)
    return strong is None or given.sign(strong - plate) == -1


def _record_stock(shell: Shell, design: Design, least: Exact) -> Exact:
    """The thinnest plate in stock that is thick enough."""
    rec, needed = shell.rec, least.subs(shell.rec.given.values)
    if needed.symbols:
        raise UnsolvableError("A plate from stock is chosen by numbers.", "Give `values`.", about="design")
    plate = next((each for each in design.plates if rec.given.sign(each - needed) != -1), None)
    if plate is None:
        unit = (rec.units or rec.problem.units).length
        cause = f"No plate in stock is thick enough: {float(needed):.4g} {unit} is needed."
        raise UnsolvableError(cause, "Add a thicker one to `plates`.", about="design")
    line = shell.result("t.stock", rec.names("t"), LENGTH, num(plate))
    for key in ("thickness", "t.adopted"):
        rec.answer(key, rec.answers[Key("t.stock")])
    rec.step("design", Phrase("design.stock").claiming(Assertion(least, plate, at_most=True)), [line])
    return plate


def rounded_up(shell: Shell, size: Exact) -> Exact:
    """To a whole millimetre, or a sixteenth of an inch. A size in symbols stays as it is."""
    if size.symbols:
        return size
    step = _from_millimetres(shell, "1.5875" if shell.rec.problem.units.customary else "1")
    return step * int(sp.ceiling((size / step).sympy(30)))


def goes_on_rounded(shell: Shell, least: Exact) -> bool:
    """Whether the page leaves the least plate for the next size up: not if `find` names what rests on the least."""
    resting = (key for key in shell.rec.problem.find if str(key) not in _BEFORE_THE_PLATE and "adopted" not in str(key))
    return rounded_up(shell, least) != least and not any(resting)


def record_adopted(shell: Shell, least: Exact, going_on: bool) -> Exact:
    """The next size up from the least plate. It is the t of what follows, if the page is `going_on` with it."""
    rec, size = shell.rec, rounded_up(shell, least)
    if size == least:
        rec.answer("t.adopted", replace(rec.answers[Key("thickness")], label=labels.named(rec.names("t"))))
        return size
    name = rec.names("t") if going_on else rec.names("t", "adopted")
    rec.want(name)
    line = Shell(rec.scoped(), shell.vessel, adopted=True).result("t.adopted", name, LENGTH, num(size))
    phrase = Phrase("design.rounded", going_on=going_on, customary=rec.problem.units.customary)
    rec.for_the_question(Phrase("design.round_up", **phrase.facts))
    rec.step(
        "design", phrase.claiming(Assertion(least, size, at_most=True)), [equation(*_tied(line), dimension=LENGTH)]
    )
    return size


def _tied(line: Equation) -> tuple[Phrase, Exact]:
    """A size that is chosen, not worked out: its name stands for it."""
    assert isinstance(line.name, sp.Symbol)
    return labels.named(line.name).standing_for(line.result), line.result


def _record_required_thickness(shell: Shell, design: Design) -> Exact:
    """t = pr/(η·σ_all) for a cylinder, and half that for a sphere, where σ_all = strength/safety."""
    rec, pressure, name = shell.rec, shell.vessel.pressure, shell.rec.names("sigma", "all")
    below = not shell.record_formula()
    allowed = shell.result("sigma.allowable", name, STRESS, num(design.strength) / design.safety, shown=False)
    shape_factor = 1 if shell.cylinder else 2
    formula = times(pressure, shell.radius) / times(shape_factor, design.efficiency, Known(name, allowed.result))
    p, r, eta, sigma = letters("p r eta sigma_all")
    jointed = design.efficiency != 1
    resisting = times(shape_factor, eta, sigma) if jointed else times(shape_factor, sigma)
    data = {p: pressure, r: shell.radius.value, eta: design.efficiency, sigma: allowed.result}
    rule = instance(times(p, r) / resisting, data)
    radius = equation(Phrase("vessel.radius"), num(shell.vessel.diameter) / 2, shell.radius.value, dimension=LENGTH)
    lines, outer = [allowed, replace(radius, link="and")], not shell.vessel.thickness and shell.vessel.outer
    if outer:
        joint = [lettered("eta", design.efficiency)] * jointed
        formula = _from_outside(shell, outer, times(shape_factor, *joint, Known(name, allowed.result)))
        rule, lines = rule_of(formula), [allowed]
    if not design.shear:
        required = shell.result("t.required", rec.names("t", "req"), LENGTH, rule, formula)
        rec.step(
            "design", Phrase("design.strength", jointed=jointed, outer=bool(outer), below=below), [*lines, required]
        )
        return required.result
    in_tension = found(rec, rec.names("t", "t"), formula, LENGTH)
    in_tension = replace(in_tension, written=(in_tension.written[0], rule, *in_tension.written[-2:]))
    rec.step("design", Phrase("design.strength", jointed=jointed, outer=bool(outer), below=below), [*lines, in_tension])
    return _record_thickness_for_shear(shell, design, design.shear, in_tension.result)


def _from_outside(shell: Shell, outer: Exact, resisting: Formula) -> Formula:
    """With r = D/2 - t, the condition p·r/t = σ gives t = p·D/(2(σ + p))."""
    pressure = lettered("p", shell.vessel.pressure)
    return times(pressure, lettered("D", outer)) / times(2, resisting + pressure)


def _record_thickness_for_shear(shell: Shell, design: Design, strength: Exact, in_tension: Exact) -> Exact:
    """τ_max is half the stress in the wall. The greater of the two thicknesses is required."""
    rec, name, vessel = shell.rec, shell.rec.names("tau", "all"), shell.vessel
    allowed = shell.result("tau.allowable", name, STRESS, num(strength) / design.safety, shown=False)
    resisting = times(2 if shell.cylinder else 4, Known(name, allowed.result))
    formula = times(lettered("p", vessel.pressure), lettered("r", shell.radius)) / resisting
    if vessel.outer and not vessel.thickness:
        formula = _from_outside(shell, vessel.outer, resisting)
    line = shell.result("t.shear", rec.names("t", "s"), LENGTH, rule_of(formula), formula, shown=False)
    rec.step("design", Phrase("design.in_shear"), [allowed, line])
    if (greater := rec.given.greatest([in_tension, line.result])) is None:
        raise UnsolvableError(
            "Whether tension or shear governs the plate depends on the symbols.", "Give `values`.", about="design"
        )
    claims = (Assertion(each, greater, at_most=True) for each in (in_tension, line.result))
    phrase = Phrase("design.mode", shear=greater != in_tension).claiming(*claims)
    rec.step("design", phrase, [shell.result("t.required", rec.names("t", "req"), LENGTH, num(greater))])
    return greater


def _bearing_stress(shell: Shell, rivets: Rivets) -> Exact:
    """The lesser of what the rivet may bear and what the plate may in compression."""
    rec, design = shell.rec, shell.vessel.design
    if not (design and design.compression):
        assert rivets.bearing is not None
        return rivets.bearing
    plate = num(design.compression) / design.safety
    least = min(filter(None, (plate.value, rivets.bearing)), key=lambda stress: stress.at(rec.given.sample))
    name = rec.names("sigma", "b" if least == plate.value else "c")
    line = shell.result("compression.allowable", name, STRESS, plate, shown=False)
    phrase = Phrase("design.crushing", plate=least == plate.value, both=bool(rivets.bearing))
    rec.step("design", phrase.claiming(Assertion(least, plate.value, at_most=True)), [line])
    return least


def _from_millimetres(shell: Shell, size: str) -> Exact:
    return (shell.rec.units or shell.rec.problem.units).per_si(Fraction(size) / 1000, 0, 1)


def least_plate(shell: Shell) -> Exact | None:
    """What the boiler table asks for at this diameter, unless that is a free symbol."""
    given, diameter = shell.rec.given, shell.vessel.diameter
    if diameter.subs(given.values).symbols:
        return None
    return next(
        _from_millimetres(shell, plate)
        for most, plate in BOILER_TABLE
        if most is None or given.compare(diameter, _from_millimetres(shell, most)) <= 0
    )


def _boiler_table(shell: Shell) -> Table:
    def size(millimetres: str) -> Quantity:
        return Quantity(_from_millimetres(shell, millimetres), LENGTH)

    bounds = [size(most) for most, _ in BOILER_TABLE if most]
    header = [Phrase("design.up_to", size=bound) for bound in bounds] + [Phrase("design.over", size=bounds[-1])]
    row: list[Cell] = [Phrase("design.least_plate"), *(size(plate) for _, plate in BOILER_TABLE)]
    return Table([Phrase("design.diameter"), *header], [row])


def record_ends(shell: Shell) -> None:
    """A hemispherical end has half the cylinder's hoop stress, so it needs t/2; in a design, no less than the table."""
    rec, name, t = shell.rec, shell.rec.names("t", "e"), letter("t")
    half, plate = num(shell.thickness) / 2, least_plate(shell)
    working = instance(t / 2, {t: shell.thickness}), half
    size, order = half.value, None
    if shell.vessel.design:
        order = plate and rec.given.sign(plate - half.value)
        size = rounded_up(shell, plate if plate and order == 1 else half.value)
    line = shell.result("t.ends", name, LENGTH, *working, shown=size == half.value)
    rec.step("design", Phrase("design.ends", open=bool(shell.vessel.design) and order is None), [line])
    if size != half.value and not rec.purpose.full_only:
        name = rec.names("t", "ends")
        rec.want(name)
        line = Shell(rec.scoped(), shell.vessel, adopted=True).result("t.ends.adopted", name, LENGTH, num(size))
        phrase = Phrase("design.ends_adopted", table=order == 1, whole=size == plate)
        claims = (Assertion(need, size, at_most=True) for need in (half.value, plate) if need)
        rec.step("design", phrase.claiming(*claims), [equation(*_tied(line), dimension=LENGTH)])


def record_weld(shell: Shell, weld: Weld, hoop: Known) -> None:
    """A butt weld carries σ_h. The fillets of two cover plates of thickness c carry σ_h·t/(2c·sin 45°)."""
    rec = shell.rec
    formula: Formula = hoop
    rule: Formula | Phrase = hoop.named()
    figure = None
    if weld.cover:
        formula = times(hoop, shell.thickness) / times(2, weld.cover, Trig("sin", exact(45)))
        sigma, t, cover = letters(f"{hoop.name.name} t t_c")
        data = {sigma: hoop.value, t: shell.thickness, cover: weld.cover}
        rule = instance(times(sigma, t) / times(2, cover, Trig("sin", exact(45))), data)
        figure = Figure([shell.view("weld", shell.thickness, cover=Quantity(weld.cover, LENGTH))])
    line = shell.result("weld.stress", rec.names("sigma", "w"), STRESS, rule, formula)
    rec.step("design", Phrase("design.weld", covered=bool(weld.cover)), [line], figure=figure)
    if weld.allowable:
        limit = Quantity(weld.allowable, STRESS)
        rec.step("verdict", _verdict(shell, (line.result, weld.allowable)).sentence("design.weld_verdict", limit=limit))


def record_rivets(shell: Shell, rivets: Rivets, hoop: Known) -> None:
    """The widest pitch, a = n·F/f, at which n rows carry the seam's load f = σ_h·t; then the plate between the holes.

    F is the lesser of what one rivet carries in bearing, σ_b·d·t, and in shear, τ·πd²/4 for each plane.
    """
    rec, thickness, diameter = shell.rec, shell.thickness, num(rivets.diameter)
    load, crushing = times(hoop, thickness), _bearing_stress(shell, rivets)
    sigma, t = letters(f"{hoop.name.name} t")
    rule = instance(times(sigma, t), {sigma: hoop.value, t: thickness})
    seam = shell.result("rivet.load", rec.names("f"), LINE_LOAD, rule, load, shown=False)
    d = lettered("d_r", rivets.diameter)
    working = times(lettered("sigma_b", crushing), areas.bearing(d, lettered("t", thickness)))
    bearing = shell.result("rivet.bearing", rec.names("F", "b"), FORCE, rule_of(working), working)
    working = times(lettered("tau_r", rivets.shear), areas.sheared(rivets.planes, d))
    shear = shell.result("rivet.shear", rec.names("F", "s"), FORCE, rule_of(working), working)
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
    sizes = {"rivet": Quantity(rivets.diameter, LENGTH), "pitch": Quantity(pitch, LENGTH)}
    rec.step("stress", Phrase("design.seam"), [seam], figure=Figure([shell.view("rivets", thickness, **sizes)]))
    failures = [
        JointView("bearing", rivets.planes, {"share": letter("F_b"), "stress": letter("sigma_b")}),
        JointView("shear", rivets.planes, {"F": letter("F_s"), "stress": letter("tau_r")}),
    ]
    rec.step("design", Phrase("design.one_rivet", planes=rivets.planes), [bearing, shear], figure=Figure(failures))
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
    a, d = lettered("a", pitch), lettered("d_r", diameter)
    stress = times(lettered("f", load), a) / areas.net(a, 1, d, lettered("t", shell.thickness))
    net = shell.result("rivet.net", rec.names("sigma", "net"), STRESS, rule_of(stress), stress)
    left = (a - d) / a
    efficiency = shell.result("rivet.efficiency", rec.names("eta", "t"), NUMBER, rule_of(left), left, shown=False)
    phrase = Phrase("design.net", holds=None, pitch=Quantity(pitch, LENGTH))
    if design:
        phrase = _verdict(shell, (net.result, design.strength / design.safety)).sentence(
            "design.net", pitch=Quantity(pitch, LENGTH)
        )
    rec.step("design", phrase, [net, efficiency])
    if design and (verdict := _verdict(shell, (design.efficiency, efficiency.result))).holds is not None:
        rec.step("verdict", verdict.sentence("design.efficiency", assumed=Quantity(design.efficiency, NUMBER)))


def _record_covers(shell: Shell) -> None:
    thickness = times(fraction(*_COVER), shell.thickness)
    line = shell.result("t.cover", shell.rec.names("t", "c"), LENGTH, thickness, shown=False)
    shell.rec.step("design", Phrase("design.covers", share=ratio(*_COVER)), [line])
