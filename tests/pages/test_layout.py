"""Printed digits, the form of values, and what stands beside a figure."""

import re
from dataclasses import replace
from functools import cache

import pytest
import sympy as sp

import stepsolver
from stepsolver.algebra.exact import ONE, exact, fraction
from stepsolver.model.units import FORCE
from stepsolver.render.latex import LatexWriter
from stepsolver.render.page import Block, equation_tex
from stepsolver.render.placing import place_blocks
from stepsolver.render.plain import to_text
from stepsolver.render.wording import Run
from stepsolver.steps.formula import Explicit, Known, in_powers, num, times
from stepsolver.steps.pictures import Figure
from stepsolver.steps.step import equation, worked

x, R = sp.symbols("x R")
SPAN = {"points": {"A": 0, "C": 1, "B": 4}, "supports": {"A": "pin", "B": "roller"}}
IN_LETTERS = {"points": {"A": 0, "C": "a", "B": "2*a"}, "supports": {"A": "pin", "B": "roller"}}


def page(problem, *loads, **keys):
    return " ".join(str(stepsolver.solve({**problem, "loads": list(loads), **keys})).split())


@cache
def handout():
    return stepsolver.solve({**SPAN, "loads": [{"force": 10, "at": "C"}]})._handout


def printed(line, following=None):
    return to_text(equation_tex(line, handout().wording, following))


def test_a_small_difference_gets_more_digits():
    assert printed(worked(R, num(fraction(173_163, 1000)) - fraction(86_603, 1000))) == "R = 173.16 − 86.60 = 86.56"
    assert printed(worked(R, num(fraction(173_163, 1000)) + fraction(86_603, 1000))) == "R = 173.2 + 86.60 = 259.8"


def test_an_equation_gets_the_digits_that_its_root_needs():
    large, small = fraction(100_004, 1000), fraction(99_001, 1000)
    root = equation(R, large - small, link="then")
    assert printed(equation(num(R) - large + small, 0), root) == "R − 100.004 + 99.001 = 0"


def test_short_whole_numbers_stay_exact():
    assert printed(equation(R, 17556)) == "R = 17556"


def test_ones_and_arms():
    assert printed(equation(R, times(48, Explicit(ONE)))) == "R = 48·1"
    assert printed(equation(R, times(Known(R, ONE), x))) == "R = x"
    assert printed(equation(R, in_powers(exact(x), x, exact(2)))) == "R = x"
    assert printed(equation(R, in_powers(exact(x + (x - 2) ** 2), x, exact(2)))) == "R = 2 + (x − 2) + (x − 2)²"


def test_a_known_result_keeps_its_unit():
    assert printed(equation(x, -num(R), -Known(R, ONE), dimension=FORCE)) == "x = −R = −1 kN"


def test_a_coefficient_is_a_decimal_where_the_lengths_are_numbers():
    assert "V_B = 0.25P" in page(SPAN, {"force": "P", "at": "C"})
    assert "V_B = P/2" in page(IN_LETTERS, {"force": "P", "at": "C"})


def test_one_term_for_each_cause():
    beam = {"points": {"A": 0, "B": "L"}, "supports": {"A": "fixed", "B": "roller"}, "EI": "EI"}
    heat = {"temperature": {"top": 0, "bottom": "T"}, "depth": "h", "alpha": "alpha"}
    assert re.search(r"V_B = 3qL/8 − 3\w+/\(2hL\)", page(beam, {"distributed": "q", "from": "A", "to": "B"}, heat))


def test_an_angle_in_symbols_has_no_pi():
    assert "π" not in page(IN_LETTERS, {"force": "P", "at": "C", "direction": "90 + alpha/2"}, assume=["alpha < 90"])


def test_a_negative_reaction_is_read_out():
    assert "H_A = −5 kN, so 5 kN (←)" in page(SPAN, {"force": 5, "at": "C", "direction": "right"})


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"\sqrt{2}a", "√2·a"),
        (r"\frac{\sqrt{3}L}{3}", "√3·L/3"),
        (r"\frac{P\,\sin \alpha}{2}", "(P sin α)/2"),
        (r"\frac{72}{EI}", "72/EI"),
        (r"\frac{1}{W}\,\int_{1.5}^{3} x \,\mathrm{d}x", "(1/W) ∫_1.5^3 x dx"),
    ],
)
def test_plain_text_reads_one_way(tex, text):
    assert to_text(tex) == text


def beside(width, formula):
    blocks = [
        Block("text", [Run("text", "Cut.")], opens=True),
        Block("figure", figure=Figure([]), beside=True),
        Block("rows", rows=[[Run("math", formula)]] * 12),
    ]
    placed = place_blocks(blocks, lambda _: [("cut.pdf", str(width), 90)])
    return [(each.block.kind, bool(each.column)) for each in placed]


def test_lines_stand_beside_a_small_figure_as_far_as_it_reaches():
    assert beside(180, "M = 5x") == [("text", True), ("figure", True), ("rows", True), ("rows", False)]


@pytest.mark.parametrize(("width", "formula"), [(400, "M = 5x"), (180, "1" * 70)])
def test_a_wide_figure_or_a_long_line_is_centred(width, formula):
    assert not any(narrow for _, narrow in beside(width, formula))


def test_a_wide_table_is_parted_and_not_scaled():
    table = Block("table", cells=[[[Run("math", "1" * 12)]] * 12] * 3)
    writer = LatexWriter(handout().templates, "figures")
    assert len(list(writer.tables(table))) == 2
    assert len(list(writer.tables(replace(table, cells=[row[:5] for row in table.cells])))) == 1


def test_pages_are_numbered():
    assert r"\pagestyle{empty}" not in LatexWriter(handout().templates, "").document(
        "latex/handout.tex", "a4", title="", body=""
    )
