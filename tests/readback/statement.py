"""The statement gives the points, loads and data of the problem file."""

import cmath
import math
from itertools import pairwise

from tests.readback.arithmetic import ZERO, agree
from tests.readback.structure import DIRECTIONS

_IN_WORDS = {
    ("length",): "length (?:of )?#",
    ("diameter",): "inner diameter of #",
    ("thickness",): "a wall # thick",
    ("pressure",): "a pressure (?:of )?#",
    ("nu",): "ratio is #",
    ("design", "strength"): "a strength of #",
    ("design", "safety"): "safety factor is #",
    ("design", "efficiency"): "joint efficiency #",
    ("weld", "cover"): "cover plates #",
    ("weld", "allowable"): "and may carry #",
    ("rivets", "diameter"): "rivets of #",
    ("rivets", "pitch"): "a pitch of #",
    ("rivets", "shear"): "may carry # in shear",
    ("rivets", "bearing"): "# in bearing",
    ("allowable", "sigma"): "# in tension and compression",
    ("allowable", "tension"): "# in tension",
    ("allowable", "compression"): "# in (?:tension and )?compression",
    ("allowable", "tau"): "# in shear",
    ("allowable", "shear"): "# in shear",
}


def _same(first, second):
    return agree(first.real, second.real) and agree(first.imag, second.imag)


def _position(page, typed):
    if isinstance(typed, list):
        return page.typed(typed[0]) + 1j * page.typed(typed[1])
    if typed in page.structure.points:
        return page.structure.points[typed]
    return page.typed(typed) + 0j


def _direction(page, typed, load):
    way = typed.get("direction", "down")
    if load.kind == "moment":
        return {"ccw": 1, "cw": -1}[way]
    if isinstance(way, list):
        vector = _position(page, way)[0]
        return vector / abs(vector)
    if way in ("normal", "tangent"):
        return page.structure.tangent(*load.points) * {"normal": -1j, "tangent": 1}[way]
    if way in DIRECTIONS:
        return DIRECTIONS[way]
    angle = page.typed(way)[0]
    return cmath.rect(1, angle if way[-1].isalpha() else math.radians(angle))


def _is_stated(page, typed, load):
    if load.kind not in typed or load.projected != (typed.get("per") == "projection"):
        return False
    ends = [typed[key] for key in ("at", "from", "to") if key in typed] or typed["member"].split("-")
    points = [page.structure.points[name] for name in load.points]
    if not all(_same(_position(page, end), point) for end, point in zip(ends, points, strict=True)):
        return False
    scope = page.scope(page.statement).given({"x": ZERO + 0.3, "s": ZERO + 0.3})
    sizes = typed[load.kind] if isinstance(typed[load.kind], list) else [typed[load.kind]]
    for end in (0, -1):
        given = page.typed(sizes[end], scope)[0] * _direction(page, typed, load)
        stated = scope.value(load.sizes[end].last)[0] * load.direction
        if abs(given - stated) > 10.0 ** (1 - scope.digits) * abs(given):
            return False
    return True


def _pieces(page, typed):
    """A uniform load that runs round a corner is stated member by member."""
    ends = [typed.get("from"), typed.get("to")]
    names = list(page.structure.points)
    if page.structure.level or not set(ends) <= set(names):
        return [typed]
    if any(load.points == ends for load in page.structure.loads):
        return [typed]
    way = names[names.index(ends[0]) : names.index(ends[1]) + 1]
    return [typed | {"from": start, "to": end} for start, end in pairwise(way)]


def _loads(page):
    typed = [each for each in page.printed.file.get("loads", []) if {"force", "moment", "distributed"} & set(each)]
    typed = [piece for each in typed for piece in _pieces(page, each)]
    if len(typed) != len(page.structure.loads):
        yield f"the statement has {len(page.structure.loads)} loads, and the file {len(typed)}"
    for each in typed:
        if not any(_is_stated(page, each, load) for load in page.structure.loads):
            yield f"the statement lacks the load {each}"


def _data(page):
    file, statement = page.printed.file, page.statement
    for path, pattern in _IN_WORDS.items():
        typed = file
        for key in path:
            typed = typed.get(key) if isinstance(typed, dict) else None
        if typed is not None:
            found = statement.find(pattern)
            if not found or not agree(page.value(statement, found[0]), page.typed(typed)):
                yield f"the statement does not give {' '.join(path)} as {typed}"
    named = {key: file[key] for key in ("E", "I", "A", "EI", "EA", "GA") if key in file}
    named |= {page.letters[key]: typed for key, typed in file.get("forces", {}).items() if key in page.letters}
    for name, typed in named.items():
        for definition in page.values.get(name, ()):
            if definition.line is statement and not agree(page.value(statement, definition.formula), page.typed(typed)):
                yield f"the statement does not give {name} as {typed}"


def _supports(page):
    for where, typed in page.printed.file.get("supports", {}).items():
        place = _position(page, where)
        kind = typed if isinstance(typed, str) else typed.get("type", "spring")
        stated = [each for name, each in page.structure.supports.items() if _same(page.structure.points[name], place)]
        if stated != [kind]:
            yield f"the statement lacks the {kind} at {where}"
    for _, point, size in page.find_all("support at # settles by #"):
        typed = page.printed.file["supports"].get(point.letters)
        if typed and not agree(page.value(page.statement, size), page.typed(typed["settlement"])):
            yield f"the settlement of {point.letters} is {typed['settlement']}"


def faults(page):
    for name, typed in page.printed.file.get("points", {}).items():
        if not _same(page.structure.points[name], _position(page, typed)):
            yield f"the statement does not put {name} at {typed}"
    yield from _supports(page)
    yield from _loads(page)
    yield from _data(page)
