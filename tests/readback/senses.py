"""Arrows and words beside a result agree with its sign."""

import re
from dataclasses import replace

from tests.readback.arithmetic import ZERO, agree, sign_of
from tests.readback.handout import is_peak, roots_in
from tests.readback.tokens import BAR

OPPOSITE = dict(zip("↑↓←→↺↻", "↓↑→←↻↺", strict=True))
STATES = {"tension": 1, "compression": -1, "no force": 0}
_POSITIVE = {"H": "→", "u": "→", "V": "↑", "R": "↑", "F": "↑", "q": "↓", "W": "↓", "M": "↺", "K": "↺", "ΣK": "↺"}
_POSITIVE |= {"φ": "↺", "α": "↺"}


def _positive_sense(page, line, name):
    for _, stands_for in page.find_all("(?:^|, |and )#(?=.* taken as the redundant)"):
        if stands_for.name == name and name.startswith("X_") and stands_for.last[0] == "name":
            return _positive_sense(page, line, stands_for.last[1])
    for _, way, movement in page.find_all("the (upward|rightward) movement #"):
        if movement.name == name:
            return "↑" if way == "upward" else "→"
    letter = re.split("[_^]", name.replace(BAR, ""))[0]
    return (_POSITIVE | page.positive).get(letter)


def _component_fault(page, formula, point, axis):
    """A component of a force is printed as a size, and its arrow is the load's."""
    for load in page.structure.loads:
        if load.kind == "force" and load.points == [point]:
            force = page.value(page.statement, load.sizes[0]) * load.direction
            part, arrows = (force.real, "→←") if axis == "x" else (force.imag, "↑↓")
            if formula.arrow == arrows[int(part[0] < 0)] and agree(abs(part), page.value(page.statement, formula)):
                return None
    return f"not a component of the load: ${formula.source}$"


def _arrow_fault(page, line, formula):
    first = formula.sides[0]
    name = first[2][1] if first[0] == "times" else first[1]  # EI φ_B turns as φ_B does
    if component := re.fullmatch(r"F_(\w+?)([xy])\d*", name):
        return _component_fault(page, formula, *component.groups())
    positive = _positive_sense(page, line, name)
    if positive is None:
        return f"an arrow with no convention: ${formula.source}$"
    if formula.arrow != {1: positive, -1: OPPOSITE[positive]}.get(sign_of(page.value(line, formula))):
        return f"the arrow contradicts the sign: ${formula.source}$"
    return None


def _answer_fault(page, line, formula):
    """Size and arrow alone, without any convention, give the answer that Python and JSON give."""
    letter, _, point = (formula.name or "").partition("_")
    moves = letter in (*page.positive, "u")
    keys = {"→": "ux", "↑": "uy", "↺": "rz"} if moves else {"→": "Rx", "↑": "Ry", "↺": "Rm"}
    value = abs(page.value(line, formula))
    arrow = formula.arrow
    if arrow not in keys:
        value, arrow = -value, OPPOSITE[arrow]
    answer = page.printed.answers.get(f"{point}.{keys[arrow]}")
    if answer is not None and not agree(value, ZERO + answer):
        return f"the answer is {answer:.6g}: ${formula.source}$"
    return None


def _peak_fault(page, line):
    (formula, *_), scope = line.formulas, page.scope(line)
    letter, value = formula.sides[0][1], page.value(line, formula)
    earlier = next(roots for other in reversed(page.lines[: line.number]) if (roots := roots_in(other)))
    places = [page.value(line, root) for root in earlier]
    at = min(places, key=lambda place: abs(scope.call(letter, place) - value)[0])
    left, middle, right = (scope.call(letter, at + step * line.coordinate.span)[0] for step in (-0.01, 0, 0.01))
    if (left + right < 2 * middle) != bool(line.find("maximum")):
        return f"the other kind of extreme: {line}"
    return None


def _with_arrows(line):
    """In “H_A = −5 kN, so 5 kN (←)” the arrow belongs to H_A."""
    pairs = list(line.find_all("#, so #"))
    moved = [replace(signed, arrow=size.arrow) for signed, size in pairs]
    return moved + [each for each in line.formulas if not any(each is size for _, size in pairs)]


def faults(page):
    for line in page.lines:
        for signed, size in line.find_all("#, so #"):
            if size.arrow and size.sides and not agree(-page.value(line, signed), page.value(line, size)):
                yield f"${size.source}$ is not the size of ${signed.source}$"
        for formula in _with_arrows(line):
            if formula.arrow:
                yield _arrow_fault(page, line, formula)
            if formula.arrow and line.kind == "answer":
                yield _answer_fault(page, line, formula)
        for formula, state in line.find_all(r"#(?: \(|&)(tension|compression|no force)"):
            if sign_of(page.value(line, formula)) != STATES[state]:
                yield f"not in {state}: ${formula.source}$"
        if is_peak(line):
            yield _peak_fault(page, line)
