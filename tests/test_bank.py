import json

import pytest
import sympy as sp

import stepsolver
from stepsolver.model.keys import kind_of
from stepsolver.problems.solving import disagreements, solve_file
from stepsolver.reading.source import open_file
from tests.support.pages import BANK, flaws


@pytest.mark.parametrize("name", BANK)
def test_gives_its_expected_answers(name):
    solved = solve_file(open_file(name))
    assert "expect" in solved.reading.fields
    assert not disagreements(solved)
    assert not solved.derivation.warnings
    kinds, sought = solved.reading.problem.subject.answers.load(), solved.reading.problem.assumptions.free
    undeclared = {key.quantity.partition(".")[0] for key in solved.derivation.answers if not kind_of(key, kinds)}
    assert undeclared <= set(map(str, sought))


@pytest.mark.parametrize("name", BANK[::6])
def test_gives_a_clean_page(name):
    """`make pages` typesets them all."""
    assert not flaws(stepsolver.solve(name))


@pytest.mark.parametrize("name", BANK[::3])
def test_plain_sympy_finds_the_printed_sides_equal(name):
    """A check of the checker: the JSON is read back, with none of our own arithmetic."""
    solution = stepsolver.solve(name)
    data = json.loads(solution._handout.json())
    lines = [line for step in solution.steps for line in step.all_equations]
    assert len(lines) == sum(len(step["equations"]) for step in data["steps"])
    sample = solution._solved.derivation.problem.assumptions.sample
    for step in solution.steps:
        where = {symbol: value.sympy() for symbol, value in step.where.items()}
        for line in step.all_equations:
            sides = [side.xreplace(where).doit() for side in line.sides]
            free = set().union(*(side.free_symbols for side in sides))
            point = {symbol: sp.Float(sample.get(symbol, 0.37), 30) for symbol in free}
            values = [complex(side.subs(point).evalf(30)) for side in sides]
            assert values == pytest.approx(values[:1] * len(values), rel=1e-9, abs=1e-7), line
