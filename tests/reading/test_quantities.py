"""Units inside arithmetic, tagged stiffnesses, and values in a statement."""

import math

import pytest
import sympy as sp

import stepsolver
from stepsolver import ProblemError

E, L, P, a, b, g, m, dm = sp.symbols("E L P a b g m dm", positive=True)


def cantilever(length=2, load=None, **more):
    loads = [(load or {"force": 1}) | ({} if "distributed" in (load or {}) else {"at": "B"})]
    return stepsolver.solve({"points": {"A": 0, "B": length}, "supports": {"A": "fixed"}, "loads": loads} | more)


@pytest.mark.parametrize(
    ("typed", "metres"),
    [
        ("12 ft + 6 in", 3.81),
        ("12ft+6in", 3.81),
        ("12 ft 6 in", 3.81),
        ("2 m + 300 mm", 2.3),
        ("2m + 30cm", 2.3),
        ("2 m - 0,5 m", 1.5),
        ("3/4 in + 1 in", 0.04445),
        ("(2 m + 50 cm)/2", 1.25),
        ("2 * (1 m + 20 cm)", 2.4),
        ("sqrt((3 m)^2 + (400 cm)^2)", 5),
        ("4 m * cos(60°)", 2),
        ("2 m + 1", 3),
        ("1 + 2 m", 3),
        ("1/2 m", 0.5),
        ("3*inch", 0.0762),
        ("12 kNm / 4 kN", 3),
    ],
)
def test_lengths_add_and_multiply(typed, metres):
    solution = cantilever(typed)
    assert float(solution.answers["A.Rm"]) == pytest.approx(metres)
    assert not solution.warnings


@pytest.mark.parametrize(
    ("load", "reaction"),
    [
        ({"distributed": "16 kN/m + 0.9 kN/m"}, 33.8),
        ({"distributed": "16 kN/m + 900 N/m"}, 33.8),
        ({"distributed": "25 kN/m^3 * 0.3 m * 500 mm"}, 7.5),
        ({"distributed": "4 kPa * 3 m"}, 24),
        ({"distributed": "6 kN / 2 m"}, 6),
        ({"distributed": "6 kN/m * x / 2 m"}, 6),
        ({"distributed": "10 + 2x kN/m"}, 24),
        ({"force": "2 kN + 500 N"}, 2.5),
        ({"force": "2 KN + 3 KN"}, 5),
        ({"force": "10 kN * sin(30°)"}, 5),
        ({"force": 10, "direction": "-15° - 15°"}, 5),
    ],
)
def test_loads_add_and_multiply(load, reaction):
    assert float(cantilever(load=load).answers["A.Ry"]) == pytest.approx(reaction)


def test_a_stiffness_is_a_product_of_quantities():
    assert cantilever(load={"force": 6}, EI="200 GPa * 8000 cm^4", find=["B.uy"]).answers["B.uy"] == sp.S(-1) / 1000


def test_a_unit_binds_to_its_own_term_beside_a_symbol():
    assert cantilever("L + 500 mm").answers["A.Rm"] == (2 * L + 1) / 2


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("2 m + 3 kN", "adds a length to a force"),
        ("2 m * 3 m", "an area, but a length"),
        ("kN", "a force, but a length"),
    ],
)
def test_unlike_quantities_are_refused(typed, words):
    with pytest.raises(ProblemError, match=words):
        cantilever(typed)


@pytest.mark.parametrize(("typed", "force"), [("m*g", m * g), ("2m*g", 2 * m * g), ("10*m", 10 * m), ("2*dm", 2 * dm)])
def test_a_unit_that_stands_as_a_symbol_draws_a_warning(typed, force):
    solution = cantilever(load={"force": typed})
    assert solution.answers["A.Ry"] == force
    assert "m is taken as a symbol" in solution.warnings[0]


def test_products_of_symbols_that_spell_a_unit_stay_products():
    loads = [{"force": "P", "at": "a"}, {"moment": "2Pa + Pa/2", "at": "a", "direction": "cw"}]
    solution = stepsolver.solve({"length": "a", "supports": {0: "fixed"}, "loads": loads})
    assert solution.answers["A.Rm"] == 7 * P * a / 2
    assert not solution.warnings


@pytest.mark.parametrize(("key", "typed", "name"), [("EI", "EIb", "Ib"), ("EI", "EI1", "I1"), ("EI", "EIx", "Ix")])
def test_a_tag_belongs_to_the_stiffness(key, typed, name):
    solution = cantilever("L", {"force": "P"}, find=["B.uy"], **{key: typed})
    assert solution.answers["B.uy"] == -P * L**3 / (3 * E * sp.Symbol(name, positive=True))
    assert not solution.warnings


def test_a_tag_that_is_a_symbol_stays_a_factor_with_a_warning():
    solution = cantilever("b", {"force": "P"}, find=["B.uy"], EI="EIb")
    assert solution.answers["B.uy"] == -P * b**2 / (3 * E * sp.Symbol("I", positive=True))
    assert "EIb is taken as E·I·b" in solution.warnings[0]


@pytest.mark.parametrize(
    ("statement", "typed", "printed"),
    [
        ("I = {J} cm^4.", "6000 cm^4", "I = 6000 cm^4."),
        ("I = {J}.", "6000 cm^4", "I = 6000 cm^4."),
        ("I = {J} mm^4.", "6000 cm^4", "I = 60000000 mm^4."),
        ("I = {J} m^4.", "6000 cm^4", "I = 0.00006 m^4."),
        ("I = {J} m^4.", "6e-5", "I = 0.00006 m^4."),
    ],
)
@pytest.mark.parametrize("key", ["values", "vary"])
def test_a_value_in_a_statement_keeps_its_unit(key, statement, typed, printed):
    data = {key: {"J": typed if key == "values" else [typed]}}
    assert printed in str(cantilever(statement=statement, E="210 GPa", I="J", find=["B.uy"], **data))


@pytest.mark.parametrize(
    ("typed", "first", "last", "left", "right"),
    [
        ("abs(x-3)+x-3", 0, 6, 1.5, 7.5),  # a triangle of 9 kN, 5 m from A
        ("abs(x)", -2, 2, 2, 2),
        ("sqrt(x^2)", -2, 2, 2, 2),
        ("abs(sin(pi*x))", 0, 2, 2 / math.pi, 2 / math.pi),
    ],
)
def test_a_load_with_a_kink_is_taken_in_pieces(typed, first, last, left, right):
    problem = {"points": {"A": first, "B": last}, "supports": {"A": "pin", "B": "roller"}}
    answers = stepsolver.solve(problem | {"loads": [{"distributed": typed}]}).answers
    assert [float(answers["A.Ry"]), float(answers["B.Ry"])] == pytest.approx([left, right])


@pytest.mark.parametrize("typed", ["1/(x-1)^2", "tan(x)", "sqrt(1-x)", "log(x-1)"])
def test_a_load_that_is_not_real_and_finite_is_refused(typed):
    with pytest.raises(ProblemError, match="not real and finite"):
        cantilever(load={"distributed": typed})


@pytest.mark.parametrize("typed", ["1000*(x-1.01)^2", "1000*((x-1.01)^2-0.000001)", "1000*(1-x)"])
def test_a_stiffness_that_falls_to_zero_between_samples_is_refused(typed):
    with pytest.raises(ProblemError, match="not above zero"):
        cantilever(EI=typed, find=["B.uy"])


def test_what_a_stiffness_needs_of_its_symbols_is_stated():
    assert "Assume that k < 1." in " ".join(str(cantilever("L", EI="EI*(1-k*x/L)", find=["B.uy"])).split())
