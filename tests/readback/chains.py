"""Every chain of equalities is worked again. A side that cannot be worked must be a name for the others."""

import re
from dataclasses import replace
from itertools import pairwise

from tests.readback.arithmetic import ZERO, agree, exceeds, slope
from tests.readback.grammar import branches, names_in
from tests.readback.handout import COORDINATES, VARIABLES, function_defined, is_peak, is_place, is_unit_state, roots_in
from tests.readback.letters import is_load_term, standard_letters
from tests.readback.names import UnknownError
from tests.readback.tokens import BAR, UnreadableError

PROBES = (0.23, 0.81)
COORDINATE = re.compile(r"[xs](_[\w,]+)?")
# The first sides of general rules. Those that can be tested are, in `rules`.
_RULE = re.compile(
    r"1 \\cdot \\delta =|\\delta = \\frac\{\\partial U\}|\\sum_"  # virtual work, Castigliano, the force method
    r"|\\delta_\{ij\} =|m_\{ij\} =|\\sigma +=.*(y_\{C\}|\{A\})|\\tau *\(y\) ="
)


def is_three_moment_rule(formula, line):
    return "three-moment" in line.heading and bool(re.search(r"M.*l_\{?\d.* = ", formula.source))


def is_rule(formula, line):
    if line.kind == "sentence":
        return bool(re.search(r"'' =|\\Delta T|\\sum|_\{?[ij]|l\^2/8|\\kappa|X_\{1\} ?[MN]", formula.source))
    if line.kind == "entry" and formula.source == "h = ql^2/8":
        return True
    is_theorem = "moment-area" in line.heading and line.find("^#:") == [formula]
    return is_theorem or is_three_moment_rule(formula, line) or bool(_RULE.match(formula.source))


def _is_title(tree):
    """ΣM_A, ∂U/∂X, ∫σ dA, Σ(…) and the like say what is being summed; the next side has the terms."""
    for branch in branches(tree):
        if branch[0] in ("series", "partial") or (branch[0] == "name" and branch[1].startswith("Σ")):
            return True
        if branch[0] == "integral" and len(branch) == 3:
            return True
    return False


def _may_be_new(formula, place, line):
    tree = formula.sides[place]
    if tree[0] == "call" and BAR in tree[1] and "conjugate" in line.heading:
        return True
    if place == 1 and len(formula.sides) > 2 and function_defined(formula, line) and line.heading.endswith("stress"):
        return True  # the rule for a tapered member, in sizes that are not named
    if place == 1 and "''" in formula.source and len(formula.sides) > 2 and "integration" in line.heading:
        return True  # M(x) is first written in EI w'' = −M(x) = …
    if names_in(tree) & {"y_top", "y_bottom"}:  # only the figure gives them
        return True
    if place or line.kind == "answer":
        return False
    if function_defined(formula, line):
        return True
    return tree[0] in ("name", "function") or bool(names_in(tree) & {"σ", "σ_t", "σ_c", "τ"})


def _end_value(formula, scope):
    """M_B, M_B^L and M_BA are all the interval's function at B."""
    own, (letter, place) = scope.line.coordinate, formula.name.split("_", 1)
    names = {own.start: 0, own.start + "^R": 0, own.member: 0, own.end: 1, own.end + "^L": 1, own.end + own.start: 1}
    if place not in names:
        raise UnreadableError(f"{place} is not an end of {own.member}")
    return scope.page.ordinate(letter, own.member, names[place])


def _values(formula, scope):
    line, values, is_worked = scope.line, [], False
    for place, tree in enumerate(formula.sides):
        if _is_title(tree) or is_load_term(tree):
            continue
        if place == 0 and scope.page.is_end_value(formula, line):
            values.append(_end_value(formula, scope))
            continue
        if place == 0 and _starts_afresh(formula, scope):
            continue
        try:
            reading = scope.without(formula) if place == 0 else scope
            if scope.general and not is_worked and place:
                reading, is_worked = reading.given(scope.general), True
            values.append(reading.value(tree))
        except UnknownError:
            if not _may_be_new(formula, place, line):
                raise
    return values


def _starts_afresh(formula, scope):
    """Names such as l, x_0 and δ are used again and again, each time for something else."""
    line, name, first = scope.line, formula.name, formula.sides[0]
    if line.kind == "answer":
        return False
    if first[0] == "over" and first[1] == ("function", "abs", ("name", "σ")):  # read in `verdicts`
        return True
    if first[0] == "call" and first[2][0] == "name" and first[2][1].replace("_", "") in scope.page.structure.points:
        return True  # an ordinate of a load state or a unit state
    if first[0] == "times" and first[1] == ("name", "EI") and first[2][0] == "name":
        return any(each.formula is formula for each in scope.page.values.get(first[2][1], ()))
    if first[0] == "call":
        return any(each.formula is formula for each in scope.page.ordinates.get(first[1], ())) or first[1] == "b"
    if first[0] == "function":
        return first[1] != "tan" or first[2][0] == "name"
    if name in ("x_C", "y_C") and "Displacements" not in line.heading:  # a centroid
        return True
    if name is None or name in scope.bound:
        return False
    if name in scope.page.symbols:
        return line.section > 0
    if line.kind == "sentence" and name.startswith("X_"):
        return False
    if name == "EI":  # with sample values for E and I, it only names a stiffness to compare with
        return "E" in scope.page.symbols
    if any(other.section == line.section for other, _ in scope.page.find_all("This axial state adds")):
        return True
    if name.startswith(("H_", "N_")) and scope.page.find_all("along the members are not yet final"):
        return True
    # A force or a displacement of a point is the same by whichever method it is found.
    return not re.fullmatch(rf"[HVRN{scope.page.deflection}uθ]_[A-Z]+", name) or "Castigliano" in line.heading


def _flaw(formula, scope):
    values = _values(formula, scope)
    for first, second in pairwise(values):
        if not agree(first, second):
            return f"false, {first[0]:.6g} is not {second[0]:.6g}"
    for tree, following in pairwise(formula.sides):
        if tree[0] == "integral" and len(tree) == 3 and tree[2] in scope.bound:
            rate = slope(scope.function_of(tree[2], following), scope.name(tree[2]), scope.coordinate.span)
            if not agree(rate, scope.value(tree[1])):
                return "false, not the integral"
    return None


def _has_variable(formula):
    trees = [branch for side in formula.sides for branch in branches(side)]
    return any(tree[0] in ("derivative", "differential") or tree in VARIABLES for tree in trees)


def _roots(page, line):
    """For each solution that follows ⇒, its value. Other unknowns are found by their names."""
    roots = [each for each in roots_in(line) if each.relations[0] == "="]
    roots = [each for each in roots if COORDINATE.fullmatch(each.name) or each.name in page.symbols]
    return [(root.name, root.last) for root in roots]


def _situations(formula, scope):
    """Each is a list of readings, of which one must hold; the formula must hold in every situation."""
    page, line = scope.page, scope.line
    readings = [replace(scope, system=system, side=side) for system in page.systems(line) for side in (-1, 1)]
    if letters := standard_letters(page, line):
        # A symbol of the problem may have the same letter, so the general side is worked apart.
        return [[replace(scope, general=each) for each in letters] + readings]
    if roots := _roots(page, line):
        if any(formula is root for root in roots_in(line)):
            return [readings]
        return [[each.given({name: each.value(tree)}) for each in readings] for name, tree in roots]
    if is_peak(line):
        earlier = next(found for other in reversed(page.lines[: line.number]) if (found := _roots(page, other)))
        return [[scope.given({name: scope.value(tree)}) for name, tree in earlier]]
    if not _has_variable(formula):
        return [readings]
    coordinates = [line.coordinate] if line.coordinate else page.running()
    if not coordinates or "y" in set().union(*map(names_in, formula.sides)):
        return [[each.given(dict.fromkeys([*COORDINATES, "y"], ZERO + at)) for each in readings] for at in PROBES]
    return [[each.along(own, at) for each in readings] for own in coordinates for at in PROBES]


def chain_fault(formula, scope):
    for readings in _situations(formula, scope):
        flaws = []
        for reading in readings:
            try:
                flaws.append(_flaw(formula, reading))
            except UnreadableError as error:
                flaws.append(f"cannot be worked, {error}")
            if flaws[-1] is None:
                break
        else:
            return f"{flaws[0]}: ${formula.source}$"
    return None


def _range_fault(formula, scope):
    own = scope.line.coordinate
    low, high = scope.value(formula.sides[0]), scope.value(formula.last)
    ends = sorted([own.first, own.last], key=lambda value: value[0])
    if exceeds(low, high) or not (agree(low, ends[0]) and agree(high, ends[1])):
        return f"not the range of {own.member}: ${formula.source}$"
    return None


def faults(page):
    """The box of answers, the headers of tables and the check of an inverse problem are read elsewhere."""
    for line in page.lines:
        if line.kind in ("answer", "header") or line.heading == "Check by solving forwards":
            continue
        scope = page.scope(line)
        for formula in line.formulas:
            if formula.relations == ["≤", "≤"]:
                yield _range_fault(formula, scope)
            elif {"≤", "≥"} & set(formula.relations):  # read in `verdicts`
                if formula.is_equality:
                    yield chain_fault(replace(formula, sides=formula.sides[1:]), scope)
                continue
            if "<" in formula.relations and not exceeds(scope.value(formula.last), scope.value(formula.sides[0])):
                yield f"the sample values break the assumption ${formula.source}$"
            is_claim = not (is_rule(formula, line) or is_unit_state(formula, line) or is_place(formula, line))
            if formula.is_equality and is_claim:
                yield chain_fault(formula, scope)
