"""The reader is not blind: a page that is doctored in one place is caught."""

from dataclasses import replace

import pytest

from tests.readback import (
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
from tests.readback.problems import page_of
from tests.readback.reader import faults_of

BEAM, JOIST, TRUSS, SECTION = "beam-with-overhang", "joist-with-a-limit", "king-post", "i-section"
BRACKET, SPANS = "bracket-with-axial-strain", "three-moment-two-spans"

# A problem, what its page says, what it is made to say, and the check that must notice.
DOCTORED = [
    (BEAM, r"V_{A} \cdot 6 - 12", r"V_{A} \cdot 6 + 12", chains),
    (BEAM, "M_{B} = -30", "M_{B} = 30", chains),
    (BEAM, r"{L}} = -33", r"{L}} = 15", chains),
    (BEAM, "x_{c} = 4.911", "x_{c} = 4.914", chains),
    (BEAM, "= -10 = -q(x)", "= -10 = q(x)", chains),
    (BEAM, "Q(x) = V_{A} - 10 x", "Q(x) = V_{Z} - 10 x", chains),
    (BEAM, "n = 3 - 3", r"n = 3 \ominus 3", chains),
    (JOIST, r"\rangle^{3}", r"\rangle^{2}", chains),
    (JOIST, r"16.80\,\mathrm{mm}", r"1.680\,\mathrm{mm}", chains),
    (BRACKET, r"\int_{0}^{2}", r"\int_{0}^{3}", chains),
    (BRACKET, r"\Bigr]_{0}^{3}", r"\Bigr]_{0}^{2}", chains),
    (BRACKET, "F_{C,y}} = -2", "F_{C,y}} = 2", sentences),
    (SPANS, r"\frac{P l}{4}", r"\frac{P l}{8}", chains),
    ("fixed-portal-sway", r"- 6 \psi", r"+ 6 \psi", rules),
    (TRUSS, r"so~$8", r"so~$9", senses),
    (TRUSS, r"\leftarrow", r"\rightarrow", senses),
    ("sizing-a-joist", r"b \ge", r"b \le", verdicts),
    ("tee", r"\frac{\Sigma A_i y_i}{A}", r"\frac{\Sigma A_i}{A}", tables),
    (BEAM, "x_{C} = 8", "x_{C} = 9", sketches),
    (BEAM, r"$~at $x = 2.7", r"$~at $x = 2.9", answers),
    (BEAM, r"-30\,\mathrm{kNm}$~at $B", r"-12\,\mathrm{kNm}$~at $A", answers),
    (BEAM, r"\gap $V_{B} = 48", r"\gap $V_{B} = 49", answers),
    (BEAM, r"\uparrow", r"\downarrow", senses),
    (BEAM, "(local maximum)", "(local minimum)", senses),
    (TRUSS, "(compression)", "(tension)", senses),
    (SECTION, "is adequate", "is not adequate", verdicts),
    (SECTION, "(satisfied)", "(not satisfied)", verdicts),
    ("riveted-boiler", "Shear governs", "Bearing governs", verdicts),
    (SECTION, r"\cell{$63.075", r"\cell{$63.275", tables),
    (SECTION, r"\cell{$-145$}", r"\cell{$145$}", tables),
    (BEAM, "a counter-clockwise couple", "a clockwise couple", statement),
    (BEAM, "n = 3 - 3", "n = 4 - 4", sentences),
    ("sizing-a-joist", r"\row{$M = 10", r"\row{$M = 12", sentences),
    (SPANS, "+ 2 M_{B}", "+ 4 M_{B}", rules),
    (SECTION, r"518200} = -115.8", r"518200} = 115.8", rules),
    (SECTION, "{I_{x'} b(y)}", "{2 I_{x'} b(y)}", rules),
    (BEAM, "on the side in tension", "on the side in compression", diagrams),
    (BEAM, "Q(x) = 15", "Q(x) = 16", diagrams),
    (SECTION, "= -115.8", "= 115.8", profiles),
    (BEAM, "at $C$, downward", "at $C$, upward", sketches),
    (BEAM, "to $B$, downward", "to $B$, upward", sketches),
    (BEAM, "a counter-clockwise couple", "a clockwise couple", sketches),
]


@pytest.mark.parametrize(("name", "true", "false", "check"), DOCTORED)
def test_a_doctored_page_is_caught(name, true, false, check):
    page = page_of(name)
    assert true in page.latex
    found = faults_of(replace(page, latex=page.latex.replace(true, false, 1)), [check])
    assert [fault for fault in found if " stopped: " not in fault and not fault.startswith("the page cannot")]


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
    assert faults_of(replace(page, text=page.text.replace("M_B = −30", "M_B = 30")), [plain_text])
