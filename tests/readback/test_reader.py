"""The reader is not blind: a page that is doctored in one place is caught."""

from dataclasses import replace
from functools import cache

import pytest

import stepsolver
from tests.readback import (
    adapter,
    answers,
    chains,
    diagrams,
    plain_text,
    profiles,
    rules,
    senses,
    sentences,
    sketches,
    statement,
    tables,
    verdicts,
)
from tests.readback.reader import faults_of

BEAM, JOIST, TRUSS, SECTION = "beam-with-overhang", "joist-with-a-limit", "king-post", "i-section"

# A problem, what its page says, what it is made to say, and the check that must notice.
DOCTORED = [
    (BEAM, r"V_{A} \cdot 6 - 12", r"V_{A} \cdot 6 + 12", chains),
    (BEAM, "M(6) = -30", "M(6) = 30", chains),
    (BEAM, "x_{c} = 4.911", "x_{c} = 4.914", chains),
    (BEAM, "= -10 = -q(x)", "= -10 = q(x)", chains),
    (BEAM, "Q(x) = V_{A} - 10 x", "Q(x) = V_{Z} - 10 x", chains),
    (BEAM, "n = 3 - 3", r"n = 3 \ominus 3", chains),
    (JOIST, r"\rangle^{3}", r"\rangle^{2}", chains),
    (JOIST, r"16.80\,\mathrm{mm}", r"1.680\,\mathrm{mm}", chains),
    ("beam-on-springs", r"\int_{0}^{2}", r"\int_{0}^{3}", chains),
    (BEAM, r"$~at $x = 2.7", r"$~at $x = 2.9", answers),
    (BEAM, r"{Q}_{\mathrm{max}} = 27\,\mathrm{kN}$~at $A", r"{Q}_{\mathrm{max}} = 15\,\mathrm{kN}$~at $C", answers),
    (BEAM, r"\gap $V_{B} = 48", r"\gap $V_{B} = 49", answers),
    (BEAM, r"\uparrow", r"\downarrow", senses),
    (BEAM, "(maximum)", "(minimum)", senses),
    (TRUSS, r"\cell{compression}", r"\cell{tension}", senses),
    (SECTION, "is adequate", "is not adequate", verdicts),
    (SECTION, "(satisfied)", "(not satisfied)", verdicts),
    ("riveted-boiler", "Shear governs", "Bearing governs", verdicts),
    (TRUSS, r"\cell{$-20$}", r"\cell{$-21$}", tables),
    (SECTION, r"\cell{$393000$}", r"\cell{$395000$}", tables),
    (SECTION, r"\cell{$-145$}", r"\cell{$145$}", tables),
    (BEAM, "a counter-clockwise couple", "a clockwise couple", statement),
    (BEAM, "are 3 reactions", "are 4 reactions", sentences),
    ("sizing-a-joist", "Here $M = 10", "Here $M = 12", sentences),
    ("three-moment-two-spans", "+ 2 M_{2}", "+ 4 M_{2}", rules),
    (SECTION, r"\sigma  = -\frac", r"\sigma  = \frac", rules),
    (SECTION, "{I_{x} b(y)}", "{2 I_{x} b(y)}", rules),
    (BEAM, "on the side in tension", "on the side in compression", diagrams),
    (BEAM, "Q(x_{1}) = 15", "Q(x_{1}) = 16", diagrams),
    (SECTION, "= -115.8", "= 115.8", profiles),
    (BEAM, "at $C$, downward", "at $C$, upward", sketches),
    (BEAM, "to $B$, downward", "to $B$, upward", sketches),
    (BEAM, "a counter-clockwise couple", "a clockwise couple", sketches),
]


@cache
def page_of(name):
    return adapter.printed(stepsolver.solve(name))


@pytest.mark.parametrize(("name", "true", "false", "check"), DOCTORED)
def test_a_doctored_page_is_caught(name, true, false, check):
    page = page_of(name)
    assert true in page.latex
    assert faults_of(replace(page, latex=page.latex.replace(true, false, 1)), [check])


@pytest.mark.parametrize(
    ("tex", "true", "false"),
    [
        (r"\frac{a}{b c}", "a/(bc)", "a/bc"),
        (r"a - (b + c)", "a − (b + c)", "a − b + c"),
        (r"\left(\frac{a}{2}\right)^{2}", "(a/2)²", "a/2²"),
        (r"\sqrt{2 a}", "√(2a)", "√2a"),
    ],
)
def test_text_is_read_by_the_ordinary_rules(tex, true, false):
    assert not plain_text.difference(tex, true, frozenset("abc"))
    assert plain_text.difference(tex, false, frozenset("abc"))


def test_a_formula_that_the_text_lacks_is_caught():
    page = page_of(BEAM)
    assert faults_of(replace(page, text=page.text.replace("M(6) = −30", "M(6) = 30")), [plain_text])
