"""Places named in words, and what the printed functions give there."""

import re
from contextlib import suppress

from tests.readback.arithmetic import ZERO, exceeds
from tests.readback.names import UnknownError

STEPS = [step / 12 for step in range(13)]
PLACE = r"(?:at|on|in|all along|just (?:left|right) of) ⟦.*"


def places(page, words):
    """Each an interval and a fraction of its length. A point gives the ends of all intervals that meet there."""
    scope, structure = page.scope(page.statement), page.structure
    if found := words.find("on #, # from #"):
        member, distance, origin = found
        own = structure.coordinate(member.letters, "s")
        length = (
            abs((structure.points[own.end] - structure.points[own.start]).real)
            if "horizontally" in words.text
            else own.last
        )
        share = scope.value(distance.last) / length
        return [(member.letters, share if origin.letters == own.start else 1 - share)]
    if found := words.find("all along #"):
        return [(found[0].letters, at) for at in (0, 0.5, 1)]
    for at, side in enumerate(("right", "left")):
        if found := words.find(f"^(?!.*⟧ at ).*just {side} of #"):
            return [(own.member, at) for own in page.running() if (own.start, own.end)[at] == found[0].letters]
    (where,) = words.find("(?:at|in) #")
    return places_at(page, where)


def places_at(page, where):
    """At a point, or at a value of x."""
    scope, structure = page.scope(page.statement), page.structure
    if where.is_equality:
        across = [structure.coordinate(own.member, "x") for own in page.running()]
        fractions = [(own.member, own.fraction(scope.value(where.last))) for own in across if own.span]
        return [(member, at) for member, at in fractions if not exceeds(ZERO, at) and not exceeds(at, ZERO + 1)]
    ends = [(own.member, point, at) for own in page.running() for at, point in enumerate((own.start, own.end))]
    return [(member, at) for member, point, at in ends if point == where.letters]


def bar_forces(page):
    """By the bar's name, as the working last gives them."""
    forces = {}
    for name, definitions in page.values.items():
        match = re.fullmatch(rf"{page.letters['N']}_(\w+)", name)
        if match and page.structure.ends_of(match[1]) and match[1] not in page.intervals:
            real = [each for each in definitions if not each.line.heading.startswith("Displacements")]
            forces[match[1]] = page.scope(real[-1].line).value(real[-1].tree)
    return forces


def deflections(page, where):
    """At those of the places for which the page gives the elastic line."""
    found = []
    for member, fraction in where:
        own = page.structure.coordinate(member)
        with suppress(UnknownError):
            found.append(page.scope(page.lines[-1]).along(own, fraction).call(page.deflection, own.at(fraction)))
    return found
