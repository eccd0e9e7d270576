"""A verdict in words follows from the printed ratios and values."""

from itertools import pairwise, product

from tests.readback.arithmetic import ZERO, agree, exceeds
from tests.readback.handout import roots_in
from tests.readback.places import STEPS, deflections

ONE = ZERO + 1


def _rows_with(page, start):
    rows = [line for line in page.lines if line.kind == "row"]
    return [page.value(line, each) for line in rows for each in line.formulas if start in each.source.split("=")[0]]


def stress_ratios(page):
    return _rows_with(page, r"/\sigma") + _rows_with(page, r"/\tau")


def _greatest(values):
    return max(values, key=lambda value: value[0])


def _named(page, line, name):
    return page.scope(line).name(name)


def _least_plate(page):
    return _greatest(page.results("t_req|t_min"))


def _judgements(page):
    """Each is a line, whether it says that a limit is kept, the value, and the limit."""
    for line, word in page.find_all("(No|A) ratio exceeds 1, so"):
        yield line, word == "No", _greatest(stress_ratios(page)), ONE
    for line, negated in page.find_all("so the section is (not )?adequate"):
        yield line, not negated, _greatest(stress_ratios(page)), ONE
    for line, word in page.find_all("(stays within|exceeds) its limit[.:]"):
        yield line, word == "stays within", _rows_with(page, "/{")[0], ONE
    for line, word in page.find_all("inner diameter. (This one is|Warning)"):
        yield line, word != "Warning", _rows_with(page, r"\frac{t}{d}")[0], ONE * 0.07
    for line, word in page.find_all("plate is (thick enough|too thin)"):
        yield line, word == "thick enough", _least_plate(page), _named(page, page.statement, "t")
    for line, word, limit, negated in page.find_all("This (is within|exceeds) #, so the weld is (not )?adequate"):
        for kept in (word == "is within", not negated):
            yield line, kept, _named(page, line, "σ_w"), page.value(line, limit)
    for line, pitch, word in page.find_all("The pitch of # is (within|too wide)"):
        yield line, word == "within", page.value(line, pitch), _named(page, line, "a_max")
    for line, word in page.find_all("its stress (is within|exceeds)"):
        yield line, word == "is within", _named(page, line, "σ_net"), _named(page, line, "σ_all")
    for line, word in page.find_all("(Shear|Bearing) governs"):
        yield line, word == "Shear", _named(page, line, "F_s"), _named(page, line, "F_b")
    for line, formula, negated in page.find_all(r"# \((not )?satisfied\)"):
        yield line, not negated, *_demand_and_limit(page, line, formula)


def _demand_and_limit(page, line, formula):
    value = page.value(line, formula)
    if formula.name == "t":
        return _least_plate(page), value
    if formula.name == "σ_w":
        return value, page.value(line, page.statement.find("welded.* may carry #")[0])
    if formula.name == "σ_net":
        return value, _named(page, line, "σ_all")
    if formula.name == "a_max":
        return page.value(line, page.statement.find("a pitch of #")[0]), value
    return value, ONE


def _bounds(page, line):
    """What each condition of this section gives for the unknown."""
    rows = [other for other in page.lines[line.section : line.number] if other.kind == "row"]
    return [page.value(row, root) for row in rows for root in roots_in(row)]


def _governing(page):
    for line, word in page.find_all("must hold, so the (smallest|largest) value governs"):
        choose, following = {"smallest": min, "largest": max}[word], page.lines[line.number + 1]
        bound = following.formulas[0]
        if not agree(choose(_bounds(page, line), key=lambda value: value[0]), page.value(line, bound)):
            yield f"not the {word}: {following}"
        if bound.name.endswith("max") != (word == "smallest"):
            yield f"the {word} value is not that kind of bound: {following}"
    for line, _ in page.find_all("The greater value governs"):
        if not agree(_least_plate(page), _named(page, line, "t")):
            yield f"not the greater thickness: {line}"
    for line, word in page.find_all("must both suffice, and (stiffness|strength) governs"):
        bound = page.lines[line.number + 1].formulas[0]
        both = {"stiffness": _bounds(page, line)[-1], "strength": page.results(bound.name)[0]}
        choose = min if bound.name.endswith("max") else max
        strictest = choose(both.values(), key=lambda value: value[0])
        if not agree(both[word], strictest) or not agree(page.value(line, bound), strictest):
            yield f"{word} does not govern: {line}"


def _governing_span(page, span):
    points = page.structure.points
    ends = sorted(points, key=lambda name: points[name][0].real)
    ends = [name for name in ends if name in (ends[0], ends[-1], *page.structure.supports)]
    shares = {}
    for start, end in pairwise(ends):
        low, high = points[start].real, points[end].real
        inside = [own.member for own in page.running() if low[0] < own.at(0.5)[0] < high[0]]
        largest = max((abs(each)[0] for each in deflections(page, product(inside, STEPS))), default=0)
        shares[start + end] = largest / (high - low)[0]
    # The steps may miss a peak by a few per cent.
    if shares.get(span.letters, 0) < 0.95 * max(shares.values()):
        yield f"{span.letters} is not the span that governs"


def _conditions(page):
    """In “stress ≤ limit ⇒ b ≥ bound”, the stress reaches its limit at the bound and keeps it on that side."""
    for line in page.lines:
        for condition, bound in pairwise(line.formulas):
            if bound.follows and bound.relations[:1] in (["≤"], ["≥"]):
                scope, size = page.scope(line), bound.last[1] if bound.last[0] == "unit" else bound.last
                stress, limit = scope.function_of(bound.name, condition.sides[0]), scope.value(condition.last)
                at = scope.value(size)
                inside = at + abs(at) * (0.05 if bound.relations[0] == "≥" else -0.05)
                if not agree(stress(at), limit) or exceeds(stress(inside), limit):
                    yield f"${bound.source}$ does not follow from ${condition.source}$"


def _bending_ratios(page):
    """|σ|/σ_all is that of a stress which was worked out."""
    for line in page.lines:
        if line.kind == "row" and line.formulas[-1].source.startswith(r"|\sigma|/"):
            scope = page.scope(line)
            ratios = [abs(each) / scope.name("σ_all") for each in page.results("σ_(top|bottom|1|2)")]
            if not any(agree(each, scope.value(line.formulas[-1].last)) for each in ratios):
                yield f"not the ratio of a stress on the page: {line}"


def faults(page):
    yield from _bending_ratios(page)
    yield from _conditions(page)
    for line, kept, value, limit in _judgements(page):
        if (kept and exceeds(value, limit)) or (not kept and exceeds(limit, value)):
            yield f"wrong verdict for {value[0]:.4g} against {limit[0]:.4g}: {line}"
    yield from _governing(page)
    for _, span in page.find_all("own length ⟦\\d+⟧; # governs"):
        yield from _governing_span(page, span)
