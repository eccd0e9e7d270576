"""Seeded random structures, against a finite-element program and against the laws they must obey."""

import random

import pytest

import stepsolver
from stepsolver.subjects.structures.methods import DISPLACEMENTS
from stepsolver.subjects.structures.plan import applicable
from tests.support import peer
from tests.support.generators import beam, determinate, frame, indeterminacy_of, redundant, sloped_frame, stable, truss
from tests.support.peer import is_displacement

FAMILIES = {
    "beam": (beam, determinate, {}),
    "stepped beam on springs": (beam, determinate, {"extras": True}),
    "continuous beam": (beam, redundant, {"extras": True}),
    "frame": (frame, determinate, {}),
    "tied frame": (frame, determinate, {"loops": True}),
    "redundant frame": (frame, redundant, {"loops": True}),
    "sloped frame": (sloped_frame, redundant, {}),
    "truss": (truss, determinate, {}),
    "redundant truss": (truss, redundant, {"extra_bars": 1}),
}


def problem_of(family, seed):
    make, wanted, options = FAMILIES[family]
    return stable(make, seed, wanted, **options)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("family", FAMILIES)
def test_every_method_agrees_with_the_others_and_with_finite_elements(family, seed):
    problem = problem_of(family, seed)
    reference = peer.solve(problem)
    wanted = random.Random(seed).sample(list(filter(is_displacement, reference)), 2)
    usual = stepsolver.solve(problem | {"find": wanted}).answers
    shared = [key for key in reference if key in usual]
    assert {*wanted, *(f"{name}.Ry" for name in problem["supports"])} <= set(shared)
    assert peer.disagreements(usual, reference) == []
    shared = [key for key in shared if key in wanted or not is_displacement(key)]
    for method in applicable(indeterminacy_of(problem)):
        answers = stepsolver.solve(problem | {"find": wanted}, method.name).answers
        assert {key: answers[key] for key in shared} == {key: usual[key] for key in shared}, method.name


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("family", ["frame", "redundant frame", "truss", "redundant truss"])
def test_shifting_and_reordering_change_nothing(family, seed):
    problem = problem_of(family, seed + 50)
    moved = problem | {
        "points": {name: [x - 7, y + 2.5] for name, (x, y) in reversed(problem["points"].items())},
        "members": random.Random(seed).sample(problem["members"], len(problem["members"])),
    }
    before, after = stepsolver.solve(problem).answers, stepsolver.solve(moved).answers
    keys = [key for key in before if key.endswith((".Rx", ".Ry", ".Rm", ".start", ".end"))]
    assert keys
    assert [after[key] for key in keys] == [before[key] for key in keys]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("family", ["beam", "frame", "redundant frame", "redundant truss"])
def test_maxwells_reciprocity(family, seed):
    problem = problem_of(family, seed + 100)
    chance = random.Random(seed)
    first, second = chance.sample(list(problem["points"]), 2)
    method = chance.choice([m.name for m in applicable(indeterminacy_of(problem)) if DISPLACEMENTS in m.jobs])

    def deflection(at, under):
        loaded = problem | {"loads": [{"force": 1, "at": under}], "find": [f"{at}.uy"]}
        return stepsolver.solve(loaded, method).answers[f"{at}.uy"]

    assert deflection(first, second) == deflection(second, first)


@pytest.mark.parametrize("seed", [404, 646])
def test_two_members_that_start_at_one_hinge_have_forces_of_their_own(seed):
    problem = stable(sloped_frame, seed)
    assert peer.disagreements(stepsolver.solve(problem).answers, peer.solve(problem)) == []
