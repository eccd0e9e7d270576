"""Each method takes its own steps, in the order that a course teaches them."""

from itertools import groupby

import pytest

import stepsolver
from stepsolver.subjects.structures.methods import METHODS

CONSTANT = "boundary_condition integration_constant"
SEQUENCES = {
    "integration": (
        "propped-uniform",
        f"redundant method integration {CONSTANT} {CONSTANT} compatibility redundant",
    ),
    "macaulay": (
        "propped-uniform",
        f"redundant equilibrium internal_force integration {CONSTANT} {CONSTANT} compatibility redundant",
    ),
    "moment-area": ("propped-uniform", "redundant method internal_force areas compatibility redundant"),
    "conjugate-beam": ("propped-uniform", "redundant method internal_force areas compatibility redundant"),
    "castigliano": (
        "propped-uniform",
        "redundant method equilibrium internal_force strain_energy compatibility redundant",
    ),
    "force": (
        "propped-uniform",
        "redundant method internal_force equilibrium internal_force equilibrium method flexibility "
        "compatibility redundant internal_force",
    ),
    "three-moment": ("propped-uniform", "method equilibrium free_moments areas compatibility redundant"),
    "unit-displacement": (
        "propped-uniform",
        "compatibility fixed_end_action unit_displacement stiffness equilibrium displacement end_action redundant",
    ),
    "superposition": ("prop-by-superposition", "redundant standard_case load displacement compatibility redundant"),
    "stiffness-coefficients": (
        "stiffness-coefficients",
        "method stiffness load equilibrium displacement equilibrium displacement check",
    ),
    "rigid-beam": (
        "rigid-beam-on-rods",
        "method strain compatibility redundant equilibrium redundant equilibrium check",
    ),
    "work-energy": ("strain-energy", "displacement check"),
    "unit-load": ("truss-deflection", "method equilibrium displacement check"),
    "joints": ("king-post", "geometry zero_force equilibrium check"),
    "sections": ("king-post", "geometry zero_force equilibrium check"),
    "cuts": ("simple-uniform", "internal_force extremum check"),
    "load-integration": (
        "simple-uniform",
        f"load integration {CONSTANT} integration {CONSTANT} internal_force extremum check",
    ),
    "gerber": ("suspended-span", "decomposition equilibrium check"),
    "hinge-equations": ("suspended-span", "equilibrium check"),
}


def kinds(steps):
    working = (step.kind for step in steps if step.kind not in ("heading", "subheading", "remark", "figure"))
    return " ".join(kind for kind, _ in groupby(working))


@pytest.mark.parametrize("method", [method.name for method in METHODS])
def test_the_steps_of_a_method(method):
    name, sequence = SEQUENCES[method]
    assert kinds(step for step in stepsolver.solve(name, method).steps if step.method == method) == sequence


@pytest.mark.parametrize(
    ("name", "sequence"),
    [
        (
            "i-section",
            "centroid second_moment modulus first_moment conversion stress check stress extremum check verdict",
        ),
        ("riveted-boiler", "equilibrium design thin_wall equilibrium stress design verdict design verdict design"),
        ("from-the-moment-diagram", "convention line_load point_load check"),
    ],
)
def test_the_steps_of_a_subject(name, sequence):
    assert kinds(stepsolver.solve(name).steps) == f"statement {sequence} summary"
