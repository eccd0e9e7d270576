"""What the sentences of the working say in numbers, and the rows that rest on them."""

import re
from dataclasses import replace

from tests.readback.arithmetic import ZERO, agree
from tests.readback.chains import chain_fault
from tests.readback.places import places


def _number(pattern, text, default=0):
    match = re.search(pattern, text)
    return int(match[1]) if match else default


def _count(page, line):
    unknowns, equations = line.text.split("Equilibrium gives")
    count = _number(r"(\d+) reaction", unknowns) + _number(r"(\d+) bar", unknowns)
    count += _number(r"(\d+) forces in", unknowns) * _number(r"(\d+) closed loops", unknowns, 1)
    given = _number(r"^ (\d+) equations(?! at)", equations) * _number(r"(\d+) bodies", equations, 1)
    given += _number(r"(\d+) (?:equations )?at", equations) * _number(r"(\d+) joints", equations, 1)
    given += _number(r"(\d+) more", equations)
    row = page.lines[line.number + 1]
    terms = [page.scope(row).value(term)[0] for term in row.formulas[0].sides[1][1:]]
    if (sum(term for term in terms if term > 0), sum(terms)) != (count, count - given):
        yield f"{row} does not count {count} unknowns and {given} equations"
    verdict = page.lines[line.number + 2]
    if _number(r"to degree (\d+)", verdict.text) != count - given:
        yield f"the degree is {count - given}: {verdict}"


def _forces_here(page, line):
    where = places(page, page.lines[line.passage])
    stated = [(formula.name, page.value(line, formula)) for formula in line.formulas]
    if not any(all(agree(page.ordinate(name, *place), value) for name, value in stated) for place in where):
        yield f"not the internal forces there: {page.lines[line.passage]}: {line}"


def _resultant(page, line, shape, stretch):
    """A rectangle acts at its middle, and a triangle at a third of its length from its high end."""
    row = page.lines[line.number + 1]
    ends = page.structure.ends_of(stretch.letters)
    start, end = (page.structure.points[name] for name in ends)
    fractions = [1 / 2]
    if shape == "triangle":
        fractions = [1 / 3, 2 / 3]
        for load in page.structure.loads:
            sizes = [page.value(page.statement, size)[0] for size in load.sizes] if len(load.sizes) == 2 else []
            if tuple(load.points) == ends and 0 in sizes and len(page.structure.loads) == 1:
                fractions = [2 / 3 if sizes[0] == 0 else 1 / 3]
    for (place,) in row.find_all("at #"):
        centres = [start + (end - start) * fraction for fraction in fractions]
        along = [centre.real if place.name == "x" else centre.imag for centre in centres]
        if not any(agree(each, page.value(row, place)) for each in along):
            yield f"not the centroid of a {shape} on {stretch.letters}: {row}"


def _jumps(page, line):
    meeting = places(page, line.part("at " + line.items[0].text))
    for formula in line.formulas[1:]:
        letter = formula.name.removeprefix("Δ")
        jump = sum(page.ordinate(letter, member, at) * (1 - 2 * at) for member, at in meeting)
        size = sum(abs(page.ordinate(letter, member, 0.4)) for member, _ in meeting)
        if not agree(jump + size, page.value(line, formula) + size):
            yield f"{letter} jumps by {jump[0]:.6g}: {line}"


def _given_back(page, line):
    """The check of an inverse problem ends in the ordinates of the statement."""
    member, *checks = line.formulas
    traces = page.statement.part(page.statement.text.split(". Find")[0]).split(";")
    trace = next(each for each in traces if member in each.own)
    given, scope = trace.own[: trace.own.index(member)], page.scope(line)
    start = scope.value(checks[0].sides[0][2])
    for place, formula in enumerate(checks):
        ordinate = given[min(place, len(given) - 1)]
        expected = scope.given({"s": scope.value(formula.sides[0][2]) - start + ZERO}).value(ordinate.last)
        if not agree(expected, page.value(line, formula)):
            yield f"the statement has {expected[0]:.6g}: ${formula.source}$"
        yield chain_fault(replace(formula, sides=formula.sides[1:]), scope)


def faults(page):
    for line in page.lines:
        if line.find("^The unknowns are .* Equilibrium gives"):
            yield from _count(page, line)
        elif line.heading == "Stresses" and line.find("^Here #"):
            yield from _forces_here(page, line)
        elif found := line.find("The (rectangle|triangle) of load on #"):
            yield from _resultant(page, line, *found)
        elif line.kind == "row" and page.lines[line.passage].text == "Jumps at the points":
            yield from _jumps(page, line)
        elif line.kind == "row" and line.heading == "Check by solving forwards":
            yield from _given_back(page, line)
