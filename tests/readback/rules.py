"""A general rule, with the page's values put in, gives the lines that follow it."""

from dataclasses import replace
from itertools import pairwise, takewhile

from tests.readback.arithmetic import ZERO, agree
from tests.readback.chains import PROBES, is_rule, is_three_moment_rule
from tests.readback.grammar import names_in, read_text
from tests.readback.handout import VARIABLES
from tests.readback.letters import span_numbers, supports_in_order
from tests.readback.names import UnknownError
from tests.readback.tokens import BAR

_BENDING = read_text("σ = −M(y − y_C)/I_x")  # a page with no axial force does not print it


def _rule_before(page, line, start):
    rows = [other for other in page.lines[: line.number] if other.kind == "row"]
    found = [row.formulas[0] for row in rows if is_rule(row.formulas[0], row) and start in row.formulas[0].source]
    return found[-1] if found else None


def _settlement(page, point):
    sizes = [size for _, name, size in page.find_all("support at # settles by #") if name.letters == point]
    return sum((page.value(page.statement, size) for size in sizes), ZERO)


def _load_term(page, line, number, arm):
    """The last value that is printed for the span's 6Aā/l or 6Ab̄/l."""
    rows = [row for row in page.lines[line.section : line.number] if number in span_numbers(row)]
    terms = [each for row in rows for each in row.formulas if any(arm in names_in(side) for side in each.sides)]
    return page.value(line, terms[-1]) if terms else ZERO


def _three_moments(page, line):
    """The rule for a support, with the statement's spans and the printed load terms, gives the next row."""
    supports, points = supports_in_order(page), page.structure.points
    values = {f"Δ_{name}": _settlement(page, name) for name in supports}
    for number in (0, len(supports)):  # imaginary spans
        values |= {f"l_{number}": ZERO, f"k_{number}": ZERO + 1}
    for number, (start, end) in enumerate(pairwise(supports), 1):
        length = abs(points[end] - points[start])
        values |= {f"l_{number}": length, f"A_{number}": length / 6}  # only the products Aā and Ab̄ enter
        values |= {f"{arm}_{number}": _load_term(page, line, number, arm) for arm in (f"a{BAR}", f"b{BAR}")}
    scope, row = page.scope(line), page.lines[line.number + 1]
    for general, particular in zip(line.formulas[0].sides, row.formulas[0].sides, strict=True):
        if not agree(scope.given(values).value(general), scope.value(particular)):
            yield f"the three-moment rule does not give {row}"


def _slope_deflection(page, line):
    """Each end moment follows from one of the rules, where one stiffness serves all and no support moves."""
    rules = [each for row in page.lines[line.section : line.number] for each in row.formulas if each.name == "m_ij"]
    is_special = page.find("Stiffnesses are written as multiples|loads that bend it are symmetric|Statics gives the")
    if not rules or is_special or page.statement.find("The support at"):
        return
    for row in takewhile(lambda row: row.kind == "row", page.lines[line.number + 1 :]):
        scope, formula = page.scope(row), row.formulas[0]
        ends = (formula.name or "").startswith("m_") and page.structure.ends_of(formula.name[2:])
        if not ends:
            continue
        near, far = ends
        names = {"m_ij^F": [f"m_{near}{far}^F"], "φ_i": [f"φ_{near}"], "φ_j": [f"φ_{far}"]}
        names["ψ"] = [f"ψ_{near}{far}", f"ψ_{far}{near}"]
        values = {key: sum((scope.name(each) for each in own if scope.knows(each)), ZERO) for key, own in names.items()}
        values["l"] = abs(page.structure.points[far] - page.structure.points[near])
        if not any(agree(scope.given(values).value(rule.last), scope.value(formula.last)) for rule in rules):
            yield f"the slope-deflection equation does not give {row}"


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
    if found := line.find("^⟦\\d+⟧ #:"):
        return dict(zip("xy", map(scope.value, found[0].last[1:]), strict=True))
    if formula.name == "y_0":
        return {"y": scope.value(formula.last)}
    outward = 1 if formula.name == "σ_top" else -1
    return {"y": scope.name("y_C") + outward * scope.name("I_x") / scope.name("W" + formula.name[1:])}


def _normal_stress(page, line, formula):
    rule = _rule_before(page, line, r"\sigma  =") or _BENDING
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
    if "kappa" in rule.source or line.find("the moment is scaled") or page.find("The (?:bending )?stiffness is"):
        return None
    scope = page.scope(row).along(row.coordinate, PROBES[0])
    moment = page.ordinate(page.letters["M"], row.coordinate.member, PROBES[0])
    if not agree(scope.given({page.letters["M"]: moment}).value(rule.last), scope.value(row.formulas[0].last)):
        return f"${rule.source}$ does not give {row}"
    return None


def faults(page):
    for line in page.lines:
        if line.kind == "row" and is_three_moment_rule(line.formulas[0], line):
            yield from _three_moments(page, line)
        elif line.kind == "sentence" and line.find("[Ee]nd by end:"):
            yield from _slope_deflection(page, line)
        elif found := line.find("The elastic curve obeys #"):
            yield _elastic_curve(page, line, found[0])
        elif line.kind == "row" and line.heading in ("Stresses", "Normal stress", "Shear stress"):
            formula = [each for each in line.formulas if each.sides][-1]
            if formula.name in ("σ_top", "σ_bottom", "σ_K", "σ_L", "y_0"):
                yield _normal_stress(page, line, formula)
            elif (
                formula.sides[0][:2] == ("call", "τ")
                and not is_rule(formula, line)
                and formula.sides[0][2] not in VARIABLES
            ):
                yield _shear_stress(page, line, formula)
