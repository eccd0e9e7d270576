"""Totals add up, a derived column follows from its header, and a table repeats the working."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile

from tests.readback.arithmetic import ZERO, agree, exceeds
from tests.readback.grammar import branches, shape
from tests.readback.handout import ZERO_TREE
from tests.readback.names import UnknownError
from tests.readback.places import bar_forces, places


def _tables(page):
    tables = []
    for line in page.lines:
        if line.kind == "header":
            tables.append((line, []))
        elif line.kind == "entry":
            tables[-1][1].append(line)
    return tables


def _cells(header, row):
    """The formulas of the columns, each with the formula of its header."""
    pairs = zip(header.items, row.items, strict=True)
    return [(title.own[0], cell.own[0]) for title, cell in pairs if title.own and cell.own]


def _totals(page, rows):
    *parts, total = rows
    for column, cell in enumerate(total.items):
        for formula in cell.own:
            cells = [each for row in parts for each in row.items[column].own]
            terms = page.scope(total).value(("sum", *(each.last for each in cells)))
            if not agree(terms, page.value(total, formula)):
                yield f"the column adds up to {terms[0]:.6g}, not to ${formula.source}$"


def _derived(page, row, cells):
    """A column whose header is a formula in the columns before it."""
    holds = []
    for system in page.systems(row):
        scope, wrong = replace(page.scope(row), system=system), []
        for title, cell in cells:
            value = scope.value(cell.last)
            is_given = title.last[0] in ("name", "partial")
            with suppress(UnknownError):  # a narrow table leaves out the areas and centres
                if not is_given and not agree(scope.value(title.last), value):
                    wrong.append(f"${cell.source}$ is not ${title.source}$ in the row {row}")
            scope = scope.given({title.name or title.last: value})
        holds.append(wrong)
    return min(holds, key=len)


def _sums_used(page, header, total):
    """ΣA_i and the like, in the rows under the table, are its totals."""
    totals = {shape(title.sides[0]): page.value(total, cell) for title, cell in _cells(header, total)}
    for line in takewhile(lambda line: line.kind == "row", page.lines[total.number + 1 :]):
        for formula in line.formulas:
            for side in formula.sides:
                sums = {each: totals.get(shape(each[1])) for each in branches(side) if each[0] == "series"}
                if sums and all(value is not None for value in sums.values()):
                    scopes = [replace(page.scope(line), system=each).given(sums) for each in page.systems(line)]
                    if not any(agree(scope.value(side), scope.value(formula.last)) for scope in scopes):
                        yield f"not from the totals of the table: ${formula.source}$"


def _balanced(page, header, rows):
    """About the centroid, ΣA_i d_i is zero."""
    columns = [{title.source.split()[0]: cell.last for title, cell in _cells(header, row)} for row in rows]
    if header.formulas and any("d_i^2" in title.source for title in header.formulas):
        scope = page.scope(header)
        moments = [("over", each["A_i"], each["d_i"]) for each in columns if scope.value(each["d_i"])[0]]
        if moments and not agree(scope.value(("sum", *moments)), ZERO):
            yield f"the distances are not from the centroid: {header}"


def _halves(line):
    """A long table of bars stands in two halves, side by side."""
    cells = line.text.split("&")
    return [replace(line, text="&".join(part)) for part in (cells[: len(cells) // 2], cells[len(cells) // 2 :])]


def _bars(page, header, row):
    scope, bar = page.scope(row), row.own[0].letters
    for title, cell in _cells(header, row):
        letter = title.name or ""
        expected = None
        if letter == "l":
            expected = page.structure.coordinate(bar, "s").last
        elif title.name == page.letters["N"]:
            expected = bar_forces(page).get(bar)
        elif state := re.fullmatch(r"N_(\d+)", letter):
            expected = _force_in_state(scope, f"N_{bar}^({state[1]})")
        elif letter.startswith(page.letters["N"]):
            expected = _force_in_state(scope, f"{letter}_{bar}")
        if expected is not None and not agree(expected, scope.value(cell.last)):
            yield f"${title.source}$ of {bar} is {expected[0]:.6g} in the working, and ${cell.source}$ in the table"


def _force_in_state(scope, name):
    """The working of a unit state may be left out, or leave out the cut bar."""
    here = [each for each in scope.page.values.get(name, ()) if each.line.section == scope.line.section]
    here = [each for each in here if "^" in name or each.line.passage == scope.line.passage]
    return scope.name(name) if here else None


def _superposed(page, header, row):
    """The last column is the load state plus each unit state times its redundant."""
    cells = {title.name: cell.last for title, cell in _cells(header, row) if title.name}
    for letter in "MN":
        if letter in cells and f"{letter}_1" in cells:
            states = [name[2:] for name in cells if re.fullmatch(rf"{letter}_[1-9]\d*", name)]
            terms = [("times", ("name", f"X_{state}"), cells[f"{letter}_{state}"]) for state in states]
            total = page.scope(row).value(("sum", cells.get(f"{letter}_0", ZERO_TREE), *terms))
            if not agree(total, page.scope(row).value(cells[letter])):
                yield f"the states add up to {total[0]:.6g}: {row}"


def _moment_at_point(page, row):
    point, *member = row.items[0].own
    where = places(page, row.part("at " + row.items[0].text))
    moments = [page.ordinate("M", name, at) for name, at in where if not member or name == member[0].letters]
    value = page.value(row, row.formulas[-1])
    size = sum(abs(page.ordinate("M", name, 0.4)) for name, _ in where)
    if page.intervals and not any(agree(each + size, value + size) for each in moments):
        yield f"not the moment at {point.letters}: {row}"


def _least_plate(page, header, row):
    """The line under the boiler table takes its plate from the column of the diameter."""
    scope, diameter = page.scope(row), page.scope(row).name("d")
    fitting = [cell for title, cell in _cells(header, row) if not exceeds(diameter, scope.value(title.last))]
    expected = scope.value((fitting or row.formulas[-1:])[0].last)
    if "t_min" in page.values and not agree(expected, scope.name("t_min")):
        yield f"the table gives another least plate: {row}"


def _greatest_stresses(page, header, rows):
    for column, title in enumerate(header.items[1:], 1):
        stresses = [page.value(row, each) for row in rows for each in row.items[column].own]
        names = "τ_max" if "shear" in title.text else "σ_(top|bottom|1|2)"
        sign = -1 if "compression" in title.text else 1
        found = max((sign * each for each in page.results(names)), key=lambda value: value[0], default=None)
        if stresses and found is not None and not agree(max(stresses, key=lambda value: value[0]), found):
            yield f"the column “{title}” does not peak at the stress that is worked out"


def _bar_table(page, header, rows):
    if header.text.count("Bar&") == 2:
        header, rows = _halves(header)[0], [half for row in rows for half in _halves(row) if half.own]
    for row in rows:
        yield from _bars(page, header, row)
        yield from _derived(page, row, _cells(header, row))
        yield from _superposed(page, header, row)


def faults(page):
    areas = {}
    for header, rows in _tables(page):
        if rows[-1].text.startswith("Sum"):
            yield from _totals(page, rows)
            yield from _sums_used(page, header, rows[-1])
            rows = rows[:-1]
        if header.text.startswith("Member&"):
            yield from _greatest_stresses(page, header, rows)
        elif header.text.startswith("Point&"):
            for row in rows:
                yield from _derived(page, row, _cells(header, row))
                yield from _superposed(page, header, row)
                yield from _moment_at_point(page, row)
        elif header.text.startswith("Bar&"):
            yield from _bar_table(page, header, rows)
        elif header.text.startswith("Diameter&"):
            yield from _least_plate(page, header, rows[0])
        elif header.text.startswith("Part&⟦"):
            yield from _balanced(page, header, rows)
            # The tables of second moments take each part's area and centre from the first table.
            for row in rows:
                part, cells = row.items[0].text, _cells(header, row)
                if cells[0][0].name == "A_i":
                    areas[part] = [cell for cell in cells if cell[0].name]
                yield from _derived(page, row, areas.get(part, []) + cells)
        elif not header.text.startswith(("Part&Shape", "Interval&Slope", "Diagrams&Product")):
            yield f"an unknown kind of table: {header}"
