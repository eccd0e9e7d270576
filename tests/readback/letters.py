"""The letters of the standard formulas (l, P, a, b, q, …), as the statement's spans and loads give them."""

import re

import numpy as np

from tests.readback.arithmetic import ZERO
from tests.readback.grammar import names_in
from tests.readback.tokens import BAR


def supports_in_order(page):
    return sorted(page.structure.supports, key=lambda name: page.structure.points[name][0].real)


def span_numbers(line):
    found = line.kind == "row" and line.find(r"^Spans? ([\d, and]+):")
    return [int(number) for number in re.findall(r"\d+", found[0])] if found else []


def _stretches(page, line):
    """The ends of each span or member that the row speaks of."""
    if numbers := span_numbers(line):
        return [supports_in_order(page)[number - 1 : number + 1] for number in numbers]
    if "unit-displacement" in line.heading and (found := line.find("^#:")):
        ends = page.structure.ends_of(found[0].letters)
        return [ends] if ends else []
    return []


def _letters_of(page, load, start, end):
    """Nothing for a load that lies elsewhere. Across the member, a load counts to its right."""
    length, tangent = abs(end - start), (end - start) / abs(end - start)
    places = [(page.structure.points[name] - start) / tangent for name in load.points]
    low, high = (np.clip(pick([place.real for place in places], axis=0), 0, length) for pick in (np.min, np.max))
    near = (low + high) / 2
    is_on = (high - low)[0] > 0 if load.kind == "distributed" else abs(places[0] - near)[0] < 1e-6 * length[0]
    if not is_on or any(abs(place.imag[0]) > 1e-3 * length[0] for place in places):
        return
    scope = page.scope(page.statement).given({"x": ZERO, "s": ZERO})
    sizes = [scope.value(size.last) for size in load.sizes]
    share = 1 if load.kind == "moment" else abs((load.direction / tangent).imag) ** (1 + load.projected)
    letter = {"force": "P", "moment": "C", "distributed": "q"}[load.kind]
    for size in [*sizes, sizes[-1] - sizes[0]][: 2 * len(sizes) - 1]:  # a trapezoid is a rectangle and a triangle
        for sign in (1, -1):
            yield {letter: sign * size * share, "l": length, "a": near, "b": length - near, "c": high - low}


def standard_letters(page, line):
    """One set for each load that the row may speak of."""
    found = []
    for ends in _stretches(page, line):
        start, end = (page.structure.points[name] for name in ends)
        found += [each for load in page.structure.loads for each in _letters_of(page, load, start, end)]
    return found


def is_load_term(tree):
    """6Aā/l or 6Ab̄/l."""
    return bool(names_in(tree) & {f"a{BAR}", f"b{BAR}"})
