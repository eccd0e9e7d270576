"""The box of answers repeats the working, and an extreme is the printed function's, at the printed place."""

from dataclasses import replace
from functools import partial

from tests.readback.arithmetic import agree, exceeds
from tests.readback.chains import chain_fault
from tests.readback.handout import is_place
from tests.readback.places import PLACE, STEPS, bar_forces, deflections, places, places_at
from tests.readback.verdicts import stress_ratios


def _beats(other, value, end):
    if end == "max":
        return exceeds(other, value)
    return exceeds(value, other)


def _internal_force(page, item, value, letter, end):
    function = partial(page.ordinate, letter)
    bars = bar_forces(page) if letter == page.letters["N"] else {}
    if found := item.find("at # in #"):
        there = [function(member, at) for member, at in places(page, item) if member == found[1].letters]
    elif found := item.find(" in #"):
        there = [bars[found[0].letters]]
    else:
        there = [function(*place) for place in places(page, item)]
    everywhere = [function(member, at) for member in page.intervals for at in STEPS] + list(bars.values())
    if not any(agree(each, value) for each in there):
        yield f"not the function's value at that place: {item}"
    for (where,) in item.find_all("(?:,|and) at #"):
        if not any(agree(function(*place), value) for place in places_at(page, where)):
            yield f"not the function's value at a further place: {item}"
    if any(_beats(each, value, end) for each in everywhere):
        yield f"not the extreme: {item}"


def _deflections_at(page, item):
    """From the elastic line, or else as found for that point."""
    (place,) = item.find("(?:at|on) #")
    return deflections(page, places(page, item)) or page.results(f"{page.deflection}_{place.letters}")


def _deflection(page, item, value):
    if not any(agree(each, value) for each in _deflections_at(page, item)):
        yield f"not the elastic line's value at that place: {item}"
    everywhere = deflections(page, [(own.member, at) for own in page.running() for at in STEPS])
    if any(exceeds(abs(each), abs(value)) and each[0] * value[0] > 0 for each in everywhere):
        yield f"not the largest deflection: {item}"


def _stress(page, item, value, letter, end):
    """It is worked under a sentence that names the same place."""
    names = [name for name in page.values if name in ("σ_top", "σ_bottom", "σ_1", "σ_2", "τ_max") and letter in name]
    found = [(each.line, page.value(each.line, each.formula)) for name in names for each in page.values[name]]
    place = str(item.part(item.find(PLACE)[0]))
    if not any(agree(stress, value) and str(page.lines[line.passage]).endswith(place + ".") for line, stress in found):
        yield f"not the stress found at that place: {item}"
    if any(_beats(stress, value, end) for _, stress in found):
        yield f"not the extreme: {item}"


def _greatest(values, value, item):
    if not any(agree(each, value) for each in values) or any(exceeds(each, value) for each in values):
        yield f"not the greatest in the working: {item}"


def _repeated(page, line, formula):
    """With several cross-sections on the page, the box may give any of them."""
    sections = [each for each in page.lines if each.kind == "heading" and each.text.startswith("Cross-section")]
    flaws = [chain_fault(formula, page.scope(line))]
    if len(sections) > 1:
        flaws += [chain_fault(formula, page.scope(replace(each, kind="answer"))) for each in sections]
    if all(flaws):
        yield f"the box does not repeat the working: {flaws[0]}"


def _answer(page, line, item):
    formula = item.own[0]
    value = page.value(line, formula)
    letter, _, end = (formula.name or "").partition("_")
    if end in ("max", "min") and item.find(PLACE):
        if letter in page.letters.values():
            yield from _internal_force(page, item, value, letter, end)
        elif letter == page.deflection:
            yield from _deflection(page, item, value)
        else:
            yield from _stress(page, item, value, letter, end)
        yield chain_fault(replace(formula, sides=formula.sides[1:]), page.scope(line))
    elif formula.name in ("σ_max", "σ_min"):
        sign = 1 if end == "max" else -1
        yield from _greatest([sign * each for each in page.results("σ_(top|bottom|1|2)")], sign * value, item)
    elif end == "max" and letter == page.first_moment:
        moments = [page.value(each.line, each.formula) for each in page.ordinates[letter]]
        if len(page.values["y_C"]) == 1:
            yield from _greatest(moments, value, item)
        elif not any(agree(each, value) for each in moments):
            yield f"not in the working: {item}"
    elif "allowable" in formula.source:
        yield from _greatest(stress_ratios(page), value, item)
    elif formula.sides[0][0] == "call" and page.is_inverse:
        yield from _end_of_load(page, formula, value)
    else:
        yield from _repeated(page, line, formula)


def _end_of_load(page, formula, value):
    _, name, (_, point) = formula.sides[0]
    definition = page.functions[name][-1]
    own = definition.line.coordinate
    if not agree(page.scope(definition.line).call(name, own.at(point == own.end)), value):
        yield f"not the load found: ${formula.source}$"


def faults(page):
    for line in page.lines:
        for item in line.items:
            if not item.own or not item.own[0].is_equality or is_place(item.own[0], line):
                continue
            if line.kind == "answer":
                yield from _answer(page, line, item)
            elif item.own[0].name == "f" and item.find(PLACE) and page.structure.level:
                size = page.value(line, item.own[0])
                if not any(agree(abs(each), size) for each in _deflections_at(page, item)):
                    yield f"not the size of the deflection at that place: {item}"
            elif item.own[0].name == f"{page.deflection}_max" and item.find(PLACE):
                yield from _deflection(page, item, page.value(line, item.own[0]))
