"""Totals add up, a derived column follows from its header, and a table repeats the working."""

import re
from dataclasses import replace

from tests.readback.arithmetic import agree, slope
from tests.readback.chains import PROBES
from tests.readback.places import bar_forces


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
    holds = []
    for system in page.systems(row):
        scope, wrong = replace(page.scope(row), system=system), []
        for title, cell in cells:
            value = scope.value(cell.last)
            is_given = title.last[0] in ("name", "partial")
            if not is_given and not agree(scope.value(title.last), value):
                wrong.append(f"${cell.source}$ is not ${title.source}$ in the row {row}")
            scope = scope.given({title.name or title.last: value})
        holds.append(wrong)
    return min(holds, key=len)


def _bars(page, header, row):
    scope, bar = page.scope(row), row.formulas[0].letters
    for title, cell in _cells(header, row):
        letter, _, state = (title.name or "").partition("^")
        expected = None
        if letter == "l":
            expected = page.structure.coordinate(bar, "s").last
        elif title.name == page.letters["N"] and "Castigliano" not in row.heading:
            expected = bar_forces(page)[bar]
        elif letter.startswith(page.letters["N"]):
            expected = _force_in_state(scope, f"{letter}_{bar}" + f"^{state}" * bool(state))
        if expected is not None and not agree(expected, scope.value(cell.last)):
            yield f"${title.source}$ of {bar} is {expected[0]:.6g} in the working, and ${cell.source}$ in the table"


def _force_in_state(scope, name):
    """The working of a unit state may be left out, or leave out the cut bar."""
    here = [each for each in scope.page.values.get(name, ()) if each.line.passage == scope.line.passage]
    return scope.name(name) if here else None


def _functions(page, header, row):
    member, cells = row.formulas[0].letters, _cells(header, row)
    letter = page.letters["M"]
    if found := row.find(r"^# \(#\)"):
        letter = found[1].name
    for at in PROBES:
        scope = page.scope(row).along(row.coordinate, at)
        terms = []
        for title, cell in cells:
            if title.last[0] == "partial":
                force = title.last[2]
                rate = slope(scope.function_of(force, cells[0][1].last), scope.name(force), 1)
                if not agree(rate, scope.value(cell.last)):
                    yield f"${cell.source}$ is not ${title.source}$ on {member}"
            elif state := re.search(r"\^\(([1-9]\d*)\)", title.name):
                terms.append(("times", ("name", f"X_{state[1]}"), cell.last))
            elif title.name in (page.letters["M"], page.letters["M"] + "^(0)"):
                terms.append(cell.last)
        if not agree(scope.value(("sum", *terms)), page.ordinate(letter, member, at)):
            yield f"the table does not give the {letter} of {member}: {row}"


def _greatest_stresses(page, header, rows):
    for column, title in enumerate(header.items[1:], 1):
        stresses = [page.value(row, each) for row in rows for each in row.items[column].own]
        names = "τ_max" if "shear" in title.text else "σ_(top|bottom|1|2)"
        sign = -1 if "compression" in title.text else 1
        found = max((sign * each for each in page.results(names)), key=lambda value: value[0], default=None)
        if stresses and found is not None and not agree(max(stresses, key=lambda value: value[0]), found):
            yield f"the column “{title}” does not peak at the stress that is worked out"


def faults(page):
    areas = {}
    for header, rows in _tables(page):
        if rows[-1].text.startswith("Sum"):
            yield from _totals(page, rows)
            rows = rows[:-1]
        if header.text.startswith("Interval&Greatest"):
            yield from _greatest_stresses(page, header, rows)
        elif header.text.startswith("Interval&Range"):
            for row in rows:
                yield from _functions(page, header, row)
        elif header.text.startswith("Bar&"):
            for row in rows:
                yield from _bars(page, header, row)
                yield from _derived(page, row, _cells(header, row))
        elif header.text.startswith("Part&⟦"):
            # The tables of second moments take each part's area and centre from the first table.
            for row in rows:
                part, cells = row.items[0].text, _cells(header, row)
                if cells[0][0].name == "A_i":
                    areas[part] = cells[:3]
                yield from _derived(page, row, areas[part] + cells)
        elif not header.text.startswith("Part&Shape"):
            yield f"an unknown kind of table: {header}"
