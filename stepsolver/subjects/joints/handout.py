"""The whole derivation for a joint. In each kind of failure a mean stress on some area balances the force:

τ·n·m·π·d²/4 = F,    σ_b·n·d·t = F,    σ_net·(b - n₁·d)·t = F
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import Key
from stepsolver.model.problem import Allowable
from stepsolver.model.units import AREA, FORCE, LENGTH, NUMBER, STRESS
from stepsolver.steps.formula import Formula, Number, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure, Label
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, letters
from stepsolver.steps.step import equation
from stepsolver.subjects.joints import areas
from stepsolver.subjects.joints.model import Joint
from stepsolver.subjects.joints.pictures import JointView
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.labels import named
from stepsolver.working.statement import record_statement
from stepsolver.working.strength import Demand, Named, record_strength
from stepsolver.working.tasks import limit_facts, tasks_of, things_asked

_MOST_DRAWN = 6  # rows, and fasteners in a row
_NAMES = {
    "shear": ("tau", "tau", "", "s"),
    "bearing": ("sigma.bearing", "sigma", "b", "b"),
    "net": ("sigma.net", "sigma", "net", "net"),
}


class _Mode(NamedTuple):
    """A way of failing."""

    kind: str
    area: Result
    stress: Result


def _rows(joint: Joint, calc: Calculation) -> tuple[int, ...]:
    count = joint.count.subs(calc.given.values)
    whole, rest = (2, 0) if count.symbols else divmod(round(float(count)), joint.per_row)
    rows = (*[joint.per_row] * whole, *[rest] * bool(rest))
    return tuple(min(row, _MOST_DRAWN) for row in rows[:_MOST_DRAWN])


def _limits(allowable: Allowable | None) -> dict[str, Exact | None]:
    if allowable is None:
        return {}
    return {"shear": allowable.shear, "bearing": allowable.others.get("bearing"), "net": allowable.tension}


def _force_letter(joint: Joint) -> str:
    return str(Number(joint.force).symbol or "F")


def _state(calc: Calculation, joint: Joint) -> None:
    problem, sizes = calc.problem, {"d": joint.diameter, "t": joint.thickness, "b": joint.width}
    typed = {name: calc.typed(size, LENGTH) for name, size in sizes.items() if size}
    force, count = calc.typed(joint.force, FORCE), num(joint.count)
    facts = {"count": count, "single": joint.count == 1, "planes": joint.planes, "per_row": joint.per_row}
    data = [Phrase("joint.statement", force=force, d=typed["d"], t=typed.get("t"), b=typed.get("b"), **facts)]
    data += limit_facts(zip(("tau", "bearing", "tension"), _limits(problem.allowable).values(), strict=False))
    usual = [Key(key) for key, _, _, _ in _NAMES.values()][: len(typed)]
    things = things_asked(problem, keys=usual if calc.is_usual else None)
    labels: dict[str, Label] = {
        name: Phrase("vessel.size", name=name, value=size, bare=bool(size.value.symbols))
        for name, size in typed.items()
    }
    labels |= {"F": force, "half": Phrase("label.flat", value=replace(force, value=force.value / 2))}
    if joint.count.subs(calc.given.values).symbols:
        labels["count"] = Phrase("joint.open_count", count=count)
    if "b" in typed:
        labels["b"] = typed["b"]
    tasks = tasks_of(
        problem, things, least=calc.unknown not in joint.force.symbols, checks=Key("P.allow") not in problem.asked
    )
    record_statement(
        calc.rec.in_units(problem.units), data, tasks, [JointView("whole", joint.planes, labels, _rows(joint, calc))]
    )


def _record_mode(calc: Calculation, joint: Joint, kind: str, resisting: Formula) -> _Mode:
    key, letter, index, of_area = _NAMES[kind]
    area = calc.file(f"area.{kind}", calc.find(calc.names("A", of_area), resisting, AREA))
    called = _force_letter(joint)
    force = calc.datum(called, joint.force, FORCE)
    stress = calc.file(
        key, calc.find(calc.names(letter, index), force / calc.use(area), STRESS, link="then"), usual=True
    )
    sigma, size, pull = letters(f"{stress.name} {area.name} {called}")
    balance = Rule(times(sigma, size) - pull, 0).serves(
        {sigma: stress.line.result, size: area.line.result, pull: force.value}
    )
    labels: dict[str, Label] = {
        "F": pull,
        "stress": sigma,
        "share": Phrase("joint.share", force=pull, single=joint.count == 1),
    }
    figure = Figure([JointView(kind, joint.planes, labels, _rows(joint, calc))], beside=True)
    lines = [area.line, equation(balance, lead=Phrase("joint.balance")), replace(stress.line, link="row")]
    calc.rec.heading("joint.heading", kind=kind)
    words = Phrase(f"joint.{kind}", force=pull, planes=joint.planes, single=joint.count == 1, several=joint.per_row > 1)
    calc.giving(stress).step("equilibrium", words, lines, figure=figure)
    return _Mode(kind, area, stress)


def solve_joint(rec: Recorder, joint: Joint) -> None:
    """Each stress that the data give; then the verdict, the force allowed, or the size that is needed."""
    calc = Calculation(rec)
    _state(calc, joint)
    sizes = {"d": joint.diameter, "t": joint.thickness, "b": joint.width}
    calc.record_units([("F", joint.force, FORCE), *((name, size, LENGTH) for name, size in sizes.items() if size)])
    d, t, b = (size and calc.datum(name, size, LENGTH) for name, size in sizes.items())
    assert isinstance(d, Formula)
    count = calc.datum("n", joint.count, NUMBER) if joint.count != 1 else num(1)
    modes = [_record_mode(calc, joint, "shear", times(count, areas.sheared(joint.planes, d)))]
    if isinstance(t, Formula):
        modes.append(_record_mode(calc, joint, "bearing", times(count, areas.bearing(d, t))))
        _record_check(calc, modes, areas.sheared(joint.planes, d), areas.bearing(d, t))
    if isinstance(t, Formula) and isinstance(b, Formula):
        holes = calc.datum("n_1", exact(joint.per_row), NUMBER) if joint.per_row > 1 else num(1)
        modes.append(_record_mode(calc, joint, "net", areas.net(b, holes, d, t)))
    if rec.problem.allowable:
        _record_limits(calc, joint, modes, rec.problem.allowable)


def _record_check(calc: Calculation, modes: list[_Mode], sheared: Formula, pressed: Formula) -> None:
    """A fastener is itself in equilibrium: what presses on it is what shears it."""
    shear, bearing = (mode.stress for mode in modes)
    line = equation(
        times(calc.use(shear), sheared),
        times(calc.use(bearing), pressed),
        calc.use(bearing).value * pressed.value,
        dimension=FORCE,
        check="equilibrium",
    )
    rec = calc.rec if calc.is_usual else calc.rec.in_full()
    rec.step("check", Phrase("joint.check"), [line])


def _record_limits(calc: Calculation, joint: Joint, modes: list[_Mode], allowable: Allowable) -> None:
    rec, limits = calc.rec.in_units(calc.problem.units), _limits(allowable)
    for kind, key in (("bearing", "bearing"), ("net", "tension")):
        if limits[kind] and kind not in [mode.kind for mode in modes]:
            raise UnsolvableError(
                f"`{key}` is a limit on the plate, whose size is not given.",
                "Add `plate`, with its `thickness` and `width`.",
                about="allowable",
            )
    limited = [(mode, limit) for mode in modes if (limit := limits[mode.kind])]
    demands = [
        Demand(
            mode.kind,
            mode.stress.value,
            limit=limit,
            named=Named(Phrase("joint.mode", kind=mode.kind), mode.stress.name, _limit_name(calc, mode)),
        )
        for mode, limit in limited
    ]
    alone = Key("P.allow") in calc.problem.asked and Key("stress.ratio") not in calc.problem.asked and not calc.unknown
    own = rec.in_full() if alone else rec.resting_on(*(mode.stress.name for mode, _ in limited))
    counted = bool(calc.unknown and joint.count == exact(calc.unknown))
    record_strength(own, demands, allowable, [], calc.units, final=not counted)
    if counted:
        _record_count(calc, rec.answers[Key(f"{calc.unknown}.required")].value, joint.per_row)
    _record_force_allowed(calc, limited)


def _limit_name(calc: Calculation, mode: _Mode) -> sp.Symbol:
    return calc.names(_NAMES[mode.kind][1], {"shear": "all", "bearing": "b,all", "net": "t,all"}[mode.kind])


def _record_force_allowed(calc: Calculation, limited: list[tuple[_Mode, Exact]]) -> None:
    """The least of the forces at which each stress reaches its limit."""
    forces = [
        calc.find(
            calc.names("F", _NAMES[mode.kind][3]),
            times(calc.datum(_limit_name(calc, mode), limit, STRESS), calc.use(mode.area)),
            FORCE,
        )
        for mode, limit in limited
    ]
    sizes = [-force.line.result for force in forces]
    if (least := calc.given.greatest(sizes)) is None:
        return
    place = sizes.index(least)
    allowed = calc.file("P.allow", calc.find(calc.names("F", "all"), calc.use(forces[place]), FORCE))
    calc.rec.heading("joint.allowed_heading")
    calc.giving(allowed).step("design", Phrase("joint.capacities"), [force.line for force in forces])
    words = Phrase("joint.governs", mode=Phrase("joint.mode", kind=limited[place][0].kind), several=len(forces) > 1)
    claims = (Assertion(allowed.line.result, force.line.result, at_most=True) for force in forces)
    calc.giving(allowed).step("design", words.claiming(*claims), [allowed.line])


def _record_count(calc: Calculation, needed: Exact, per_row: int) -> None:
    if needed.symbols:
        return
    whole = exact(math.ceil(float(needed) / per_row - 1e-9) * per_row)
    label = named(num(calc.unknown)).standing_for(whole)
    calc.rec.step(
        "design",
        Phrase("joint.whole", per_row=per_row).claiming(Assertion(needed, whole, at_most=True)),
        [equation(label, whole, dimension=NUMBER)],
    )
    calc.rec.answer("count", Answer(whole, NUMBER, label), headline=True, note=Phrase("joint.rounded"))
