import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from stepsolver.algebra.exact import exact
from stepsolver.algebra.tidy import tidy
from stepsolver.render.numbers import significant

a, b = sp.symbols("a b", positive=True)
POINT = {a: 1.37, b: 0.59}
constants = st.sampled_from([sp.S(2), sp.Rational(-3, 7), sp.sqrt(2), sp.sqrt(15), sp.pi, sp.log(6), sp.S(5)])
seeded = settings(derandomize=True, deadline=None, max_examples=150, database=None)


def trees(leaves):
    return st.recursive(leaves, lambda part: st.tuples(st.sampled_from("+-*/"), part, part), max_leaves=6)


def both(tree):
    """The value of a tree, worked out exactly and in floats."""
    if not isinstance(tree, tuple):
        return exact(tree), float(tree.subs(POINT))
    (left, x), (right, y) = both(tree[1]), both(tree[2])
    if tree[0] == "/" and right:
        return left / right, x / y
    return {"+": (left + right, x + y), "-": (left - right, x - y)}.get(tree[0]) or (left * right, x * y)


@seeded
@given(trees(constants | st.sampled_from([a, b, sp.sqrt(a**2 + b**2)])))
def test_arithmetic_agrees_with_floats(tree):
    value, number = both(tree)
    assert value.at(POINT) == pytest.approx(number, rel=1e-7, abs=1e-9)
    assert float(tidy(value).subs(POINT)) == pytest.approx(number, rel=1e-7, abs=1e-9)
    assert value.as_rounded().at(POINT) == pytest.approx(number, rel=1e-7, abs=1e-9)


@seeded
@given(trees(constants))
def test_a_printed_decimal_is_the_value(tree):
    value, number = both(tree)
    assert float(significant(value, 4)) == pytest.approx(number, rel=5.1e-4, abs=1e-9)


def test_a_constant_denominator_is_part_of_the_decimal():
    assert str(significant(exact(1000) / exact(8 + sp.pi), 4)) == "89.75"


def test_a_disguised_zero_is_zero():
    assert not exact(sp.sin(a) ** 2 + sp.cos(a) ** 2 - 1)
    assert exact(sp.sin(a) ** 2 - sp.cos(a) ** 2)


def test_two_terms_stay_unfactored():
    assert tidy(exact(a**4 - b**4)) == a**4 - b**4
    assert tidy(exact(sp.expand(a * (a + b) ** 2))) == a * (a + b) ** 2
