"""The plain text of each formula, read by the ordinary rules, says what its LaTeX says."""

import zlib
from functools import cache

import numpy as np

from tests.readback import adapter
from tests.readback.arithmetic import SCENARIOS, evaluate
from tests.readback.grammar import read_latex, read_text, shape
from tests.readback.page import read_lines
from tests.readback.tokens import UnreadableError


@cache
def _arbitrary(name):
    return np.random.default_rng(zlib.crc32(name.encode())).uniform(0.3, 3, SCENARIOS) ** 3


class AnyValues:
    """Two ways of writing one formula agree whatever the names stand for."""

    digits, system = 99, ("N", "m")

    def __init__(self, bound):
        self.bound = bound

    def given(self, values):
        return AnyValues(self.bound | values)

    def knows(self, name):
        return False

    def name(self, name):
        return self.bound.get(name, _arbitrary(name))

    def other(self, tree):
        value = _arbitrary(" ".join(part for part in tree if isinstance(part, str)))
        for place, part in enumerate(each for each in tree if isinstance(each, tuple)):
            value = value * (2 + np.sin(place + np.arctan(evaluate(part, self))))
        return value


@cache
def difference(tex, text, symbols):
    latex = read_latex(tex, symbols)
    try:
        plain = read_text(text, symbols)
    except UnreadableError as error:
        return f"unreadable text, {error}: {text}"
    marks = [(each.relations, each.arrow, each.follows, each.ticked) for each in (latex, plain)]
    if marks[0] != marks[1]:
        return f"the text has other signs: {text}"
    for first, second in zip(latex.sides, plain.sides, strict=True):
        if shape(first) != shape(second):
            values = evaluate(first, AnyValues({})), evaluate(second, AnyValues({}))
            terms = first[1:] if first[0] == "sum" else [first]
            size = sum(np.abs(evaluate(term, AnyValues({}))) for term in terms)
            if np.any(np.abs(values[0] - values[1]) > 1e-6 * size):
                return f"the text '{text}' is not ${tex}$"
    return None


def faults(page):
    output, place = "".join(page.printed.text.split()), 0
    for line in read_lines(page.printed.latex, frozenset(page.symbols), as_printed=True)[0]:
        for formula in line.formulas:
            text = adapter.text_form(formula.source)
            if formula.sides:
                yield difference(formula.source, text, frozenset(page.symbols))
            if line.kind != "caption":  # the text has no figures
                found = output.find("".join(text.split()), place)
                if found < 0:
                    yield f"missing from the text: {text}"
                place = max(place, found)
