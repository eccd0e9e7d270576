"""Whole pages, read back."""

from dataclasses import replace

import pytest

import stepsolver
from stepsolver.reading import bank
from tests.readback.pencil import redone
from tests.readback.problems import VERDICTS, page_of
from tests.readback.reader import faults, faults_of
from tests.support import generators
from tests.support.pages import BANK

AMERICAN = {"notation": "american"}
BRITISH = {"notation": "british", "decimal": "comma"}
SHORT = {"notation": "aerospace", "digits": 3}
LONG = {"decimal": "comma", "digits": 5}

OTHER_WAYS = [
    ("beam-with-overhang", "load-integration", BRITISH),
    ("gerber-beam", "hinge-equations", AMERICAN),
    ("rafter-in-wind", None, BRITISH),
    ("king-post", "sections", LONG),
    ("cantilever-flag", "integration", AMERICAN),
    ("joist-with-a-limit", "conjugate-beam", SHORT),
    ("rotation-at-a-hinge", "moment-area", BRITISH),
    ("simple-end-couple", "castigliano", AMERICAN),
    ("sun-on-a-cantilever", "macaulay", LONG),
    ("truss-deflection", "castigliano", AMERICAN),
    ("three-bar-hanger", "castigliano", LONG),
    ("propped-cantilever", "integration", BRITISH),
    ("fixed-ends-half-loaded", "three-moment", AMERICAN),
    ("three-moment-two-spans", "unit-displacement", SHORT),
    ("two-equal-spans", "force", LONG),
    ("i-section", None, BRITISH),
    ("plate-with-a-hole", None, AMERICAN),
    ("riveted-boiler", None, LONG),
    ("from-the-moment-diagram", None, AMERICAN),
]
IN_FULL = ["beam-with-overhang", "king-post", "i-section", "joist-with-a-limit", "three-moment-two-spans"]
RANDOM = [
    (generators.beam, generators.determinate, {}, "macaulay"),
    (generators.beam, generators.determinate, {"extras": True}, "integration"),
    (generators.beam, generators.redundant, {}, None),
    (generators.frame, generators.determinate, {}, None),
    (generators.frame, generators.redundant, {"loops": True}, None),
    (generators.truss, generators.determinate, {}, "unit-load"),
]


# The reader does not know the names on these pages, so only their arithmetic is redone.
BY_PENCIL = """
    about-the-base beam-on-two-wires boiler-from-stock built-up-girder greatest-pressure half-ring helical-seam
    i-section-formulas i-section-in-symbols lightest-profile overhang-by-superposition prop-by-superposition purlin
    rectangle-off-its-axis rigid-beam-on-rods spring-joint stiffness-coefficients stresses-as-formulas
    strain-energy stresses-at-a-level timber-on-steel two-spans-by-symmetry
""".split()  # noqa: SIM905
FOLDERS_BY_PENCIL = ("bars", "shafts", "stress", "combined", "columns", "joints")
BY_PENCIL += [name for name, path in bank.entries().items() if path.parent.name in FOLDERS_BY_PENCIL]


def assert_true(solution):
    found = faults(solution)
    assert not found, "\n".join(found)


@pytest.mark.parametrize("name", BY_PENCIL)
def test_the_arithmetic_of_the_rest_of_the_bank(name):
    lines = list(redone(page_of(name)))
    assert lines or name == "half-ring"
    assert [source for source, right in lines if not right] == []


def test_the_pencil_finds_a_wrong_digit():
    page = page_of("purlin")
    assert not all(right for _, right in redone(replace(page, latex=page.latex.replace("66.67", "66.77", 1))))


@pytest.mark.parametrize("name", [name for name in BANK if name not in BY_PENCIL])
def test_the_bank(name):
    found = faults_of(page_of(name))
    assert not found, "\n".join(found)


@pytest.mark.parametrize(("name", "method", "style"), OTHER_WAYS, ids=[way[0] for way in OTHER_WAYS])
def test_other_methods_and_notations(name, method, style):
    assert_true(stepsolver.solve(name, method, style=style))


@pytest.mark.parametrize("name", IN_FULL)
def test_pages_in_full_detail(name):
    assert_true(stepsolver.solve(name, style={"detail": "full"}))


@pytest.mark.parametrize("seed", range(len(RANDOM)))
def test_random_problems(seed):
    make, wanted, options, method = RANDOM[seed % len(RANDOM)]
    problem = generators.stable(make, seed, wanted, **options)
    if method:
        problem["find"] = ["B.uy"]
    assert_true(stepsolver.solve(problem, method))


def test_a_reaction_keeps_its_value_when_the_axial_part_is_added():
    problem = generators.stable(generators.beam, 17, generators.redundant, extras=True)
    assert_true(stepsolver.solve(problem, "integration"))


@pytest.mark.parametrize("words", VERDICTS)
def test_both_outcomes_of_each_verdict(words):
    solution = stepsolver.solve(VERDICTS[words])
    assert words in " ".join(str(solution).split())
    assert_true(solution)


def test_a_neutral_axis_off_the_centroid():
    section = {"shape": "T", "b": 120, "h": 160, "t": 20}
    problem = {
        "type": "section",
        "units": {"force": "N", "length": "mm"},
        "section": section,
        "forces": {"M": 8e6, "N": 5e4},
    }
    assert_true(stepsolver.solve(problem))
