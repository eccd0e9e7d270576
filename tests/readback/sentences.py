"""What the sentences of the working say in numbers, and the rows that rest on them."""

from dataclasses import replace
from itertools import pairwise, takewhile

from tests.readback.arithmetic import ZERO, agree, slope
from tests.readback.chains import PROBES, chain_fault
from tests.readback.places import places

REACTIONS = {"roller": 1, "pin": 2, "guided": 2, "fixed": 3}


def _count(page, line):
    """The reactions are those of the stated supports, and the degree in words is the row's."""
    row = page.lines[line.number + 1]
    formula, found = row.formulas[0], line.find(r"to degree (\d+)")
    if page.value(row, formula)[0] != int(found[0] if found else 0):
        yield f"the degree is not that of {row}: {line}"
    kinds = list(page.structure.supports.values())
    if set(kinds) <= set(REACTIONS) and not page.statement.find(" with #|support.*acts"):
        count = sum(REACTIONS[kind] for kind in kinds)
        if page.scope(row).value(formula.sides[1][1])[0] != count:
            yield f"the supports have {count} reactions: {row}"


def _forces_here(page, line):
    """The rows under “The bending moment is greatest at …”."""
    where = places(page, line.part(line.text.split("is greatest")[1]))
    rows = takewhile(lambda row: row.kind == "row", page.lines[line.number + 1 :])
    stated = [(each.name, page.scope(row).value(each.sides[1])) for row in rows for each in row.formulas]
    stated = [(name, value) for name, value in stated if name in page.letters.values()]
    if where and not any(all(agree(page.ordinate(name, *at), value) for name, value in stated) for at in where):
        yield f"not the internal forces there: {line}"


def _partials(page, line):
    """Castigliano's rows: each ∂M/∂F is that of the M before it."""
    for function, rate in pairwise([*page.lines[line.number - 1].formulas[-1:], *line.formulas]):
        if rate.is_equality and rate.sides[0][0] == "partial" and rate.sides[0][1] == function.name:
            force = rate.sides[0][2]
            for at in PROBES:
                scope = page.scope(line).along(line.coordinate, at)
                expected = slope(scope.function_of(force, function.last), scope.name(force), 1)
                if not agree(expected, scope.value(rate.last)):
                    yield f"not the derivative of ${function.source}$: ${rate.source}$"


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
        if line.find("^The structure is stable and statically"):
            yield from _count(page, line)
        elif line.heading.endswith(" stress") and line.find("is greatest (?:at|on) #"):
            yield from _forces_here(page, line)
        elif found := line.find("The (rectangle|triangle) of load on #"):
            yield from _resultant(page, line, *found)
        elif (
            line.kind == "row"
            and line.find("^#:")
            and line.formulas[-1].source.startswith(r"\Delta")
            and line.formulas[-1].ticked
        ):
            yield from _jumps(page, line)
        elif line.kind == "row" and line.heading == "Check by solving forwards":
            yield from _given_back(page, line)
        elif line.kind == "row" and line.coordinate:
            yield from _partials(page, line)
