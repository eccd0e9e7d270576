"""A general rule, with the page's values put in, gives the lines that follow it."""

from dataclasses import replace

from tests.readback.arithmetic import ZERO, agree, integral
from tests.readback.chains import PROBES, is_rule
from tests.readback.names import UnknownError

_VANISHING = ZERO + 1e-12


def _rule_before(page, line, start):
    rows = [other for other in page.lines[: line.number] if other.kind == "row"]
    return [row.formulas[0] for row in rows if is_rule(row.formulas[0], row) and start in row.formulas[0].source][-1]


def _stiffness(page, line, member):
    """As a multiple of the EI that the rule speaks of."""
    found = page.statement.find(r"The stiffness # is (.*?)\.(?: |$)")
    for part in page.statement.part(found[1]).split(";") if found else ():
        if member in [formula.letters for formula in part.own[1:]]:
            return page.value(page.statement, part.own[0]) / page.scope(line).name("EI")
    return ZERO + 1


def _settlement(page, point):
    sizes = [size for _, name, size in page.find_all("support at # settles by #") if name.letters == point]
    return sum((page.value(page.statement, size) for size in sizes), ZERO)


def _support_moment(page, line, point, side):
    name = f"{page.letters['M']}_{point}"
    here = [each for each in page.values.get(f"{name}^{side}", ()) if each.line.section == line.section]
    return page.scope(line).name(f"{name}^{side}" if here else name)


def _span(page, line, middle, outer, number):
    """The terms of the span from the middle support to an outer one. `number` is 1 on the left and 2 on the right."""
    far = 2 * number - 1
    if outer is None:
        terms = {f"{page.letters['M']}_{far}": ZERO, f"Δ_{far}": _settlement(page, middle), f"l_{number}": _VANISHING}
        return terms | {f"k_{number}": ZERO + 1, f"A_{number}": ZERO, f"a_{number}": ZERO}
    near_x, far_x = (page.structure.points[name].real for name in (middle, outer))
    inside = [own for own in page.running() if (own.at(0.5) - near_x)[0] * (own.at(0.5) - far_x)[0] < 0]
    moment = ZERO
    for definition in page.functions.get(page.letters["M"] + "^(0)", ()):
        own, scope = definition.line.coordinate, page.scope(definition.line)
        if own.member in [each.member for each in inside]:
            lever = ("function", "abs", ("sum", ("name", "x"), ("minus", ("name", "far"))))
            integrand = scope.given({"far": far_x}).function_of("x", ("times", definition.tree, lever))
            moment = moment + integral(integrand, own.first, own.last)
    return {
        f"{page.letters['M']}_{far}": _support_moment(page, line, outer, "R" if number == 1 else "L"),
        f"Δ_{far}": _settlement(page, outer),
        f"l_{number}": abs(far_x - near_x),
        f"k_{number}": _stiffness(page, line, inside[0].member),
        f"A_{number}": moment,  # only the product A·a enters
        f"a_{number}": ZERO + 1,
    }


def _three_moments(page, line):
    supports = sorted(page.structure.supports, key=lambda name: page.structure.points[name][0].real)
    middle = line.formulas[0].letters
    place = supports.index(middle)
    left, _, right = [None, *supports, None][place : place + 3]
    side = "L"
    if line.find("just right"):
        left, side = None, "R"
    elif line.find("just left"):
        right = None
    values = _span(page, line, middle, left, 1) | _span(page, line, middle, right, 2)
    values |= {f"{page.letters['M']}_2": _support_moment(page, line, middle, side), "Δ_2": _settlement(page, middle)}
    scope, rule, row = page.scope(line), _rule_before(page, line, "l_{1}"), page.lines[line.number + 1]
    # Adding 1 hides what is left of an imaginary span.
    for general, particular in zip(rule.sides, row.formulas[0].sides, strict=True):
        if not agree(scope.given(values).value(general) + 1, scope.value(particular) + 1):
            yield f"the three-moment rule does not give {row}"


def _readings(page, line):
    """With each cross-section of the page, in each system of units."""
    for centroid in page.values["y_C"]:
        for system in page.systems(line):
            section = replace(page.scope(centroid.line), system=system)
            known = {}
            for name in ("A", "x_C", "y_C", "I_x", "I_y", "I_xy", "W_top", "W_bottom"):
                if page.values.get(name):
                    known[name] = section.name(name)
            yield replace(page.scope(line), system=system).given(known), section


def _fibre(scope, line, formula):
    if found := line.find("^at #:"):
        return dict(zip("xy", map(scope.value, found[0].last[1:]), strict=True))
    if formula.name == "y_0":
        return {"y": scope.value(formula.last)}
    outward = 1 if formula.name == "σ_top" else -1
    return {"y": scope.name("y_C") + outward * scope.name("I_x") / scope.name("W" + formula.name[1:])}


def _normal_stress(page, line, formula):
    rule = _rule_before(page, line, r"\sigma  =")
    for scope, _ in _readings(page, line):
        expected = ZERO if formula.name == "y_0" else scope.value(formula.last)
        if agree(scope.given(_fibre(scope, line, formula)).value(rule.last), expected):
            return None
    return f"${rule.source}$ does not give ${formula.source}$"


def _shear_stress(page, line, formula):
    """The page gives the width only as the last factor under the line."""
    rule, y = _rule_before(page, line, r"\tau (y)"), ("name", "y")
    worked = formula.sides[1]
    if worked[0] != "over" or worked[2][0] != "times":
        return None
    for scope, section in _readings(page, line):
        height = scope.value(formula.sides[0][2])
        try:
            moment = section.call(page.first_moment, height)
        except UnknownError:  # at a peak off the centroid it is given only here, as the last factor over the line
            moment = scope.value(worked[1][-1]) if worked[1][0] == "times" else ZERO + 1
        values = {("call", page.first_moment, y): moment}
        values["call", "b", y] = scope.value(worked[2][2])
        if agree(scope.given(values).value(rule.last), scope.value(formula.last)):
            return None
    return f"${rule.source}$ does not give ${formula.source}$"


def _elastic_curve(page, line, rule):
    """The sign of M in EI w'' = ∓M is that of the first interval worked."""
    row = next(other for other in page.lines[line.number :] if other.kind == "row" and "''" in other.formulas[0].source)
    if "kappa" in rule.source or line.find("the moment is scaled") or page.find("The stiffness # is"):
        return None
    scope = page.scope(row).along(row.coordinate, PROBES[0])
    moment = page.ordinate(page.letters["M"], row.coordinate.member, PROBES[0])
    if not agree(scope.given({page.letters["M"]: moment}).value(rule.last), scope.value(row.formulas[0].last)):
        return f"${rule.source}$ does not give {row}"
    return None


def faults(page):
    for line in page.lines:
        if line.find("^Support #, between|^At the fixed support #, an imaginary"):
            yield from _three_moments(page, line)
        elif found := line.find("The elastic curve obeys #"):
            yield _elastic_curve(page, line, found[0])
        elif line.kind == "row" and line.heading == "Stresses":
            formula = line.formulas[-1]
            if formula.name in ("σ_top", "σ_bottom", "σ_1", "σ_2", "y_0"):
                yield _normal_stress(page, line, formula)
            elif formula.sides[0][:2] == ("call", "τ") and not is_rule(formula, line):
                yield _shear_stress(page, line, formula)
