"""Seeded random formulas, printed and read back. They nest in ways that few pages do."""

import random
from dataclasses import replace

import pytest

import stepsolver
from stepsolver.algebra.exact import fraction
from stepsolver.steps.formula import add, num, times
from tests.readback import adapter
from tests.readback.grammar import read_latex, read_text
from tests.readback.handout import Handout


def formula(chance, depth):
    if not depth or chance.random() < 0.15:
        return num(fraction(chance.choice([-7, -3, 2, 3, 5, 9, 11]), chance.choice([1, 1, 2])))
    first, second = formula(chance, depth - 1), formula(chance, depth - 1)
    kinds = [add([first, second]), first - second, -add([first, second]), times(first, second), first**2]
    return chance.choice([*kinds, first / second] if second.value else kinds)


def test_random_formulas_read_as_their_values():
    solution, chance = stepsolver.solve("beam-with-overhang"), random.Random(1)
    page = Handout(replace(adapter.printed(solution), digits=15))
    for _ in range(400):
        tree = formula(chance, 3)
        tex = adapter.formula_tex(solution, tree)
        for reading in (read_latex(tex), read_text(adapter.text_form(tex))):
            assert page.value(page.statement, reading)[0] == pytest.approx(float(tree.value)), (tex, reading.source)
