"""Stress at a point against NumPy's eigenvalues, and combined loading against the field worked in floats."""

import math
import random

import numpy as np
import pytest

import stepsolver
from tests.support.pages import solve

UNITS = {"force": "N", "length": "mm"}


def of_the_tensor(xx, yy, xy, zz=0):
    (low, high), directions = np.linalg.eigh([[xx, xy], [xy, yy]])
    least, middle, most = sorted((low, high, zz))
    squares = (most - middle) ** 2 + (middle - least) ** 2 + (most - least) ** 2
    found = {"principal.1": high, "principal.2": low, "tau.inplane": (high - low) / 2, "tresca": most - least}
    return found | {"von_mises": math.sqrt(squares / 2)}, directions[:, 1]


@pytest.mark.parametrize("seed", range(20))
def test_random_states_agree_with_numpy(seed):
    draw = random.Random(seed)
    stress = {axes: draw.randint(-150, 150) for axes in ("xx", "yy", "xy", "zz")[: 3 + seed % 2]}
    angle = draw.randint(-170, 170)
    answers = stepsolver.solve({"type": "stress", "units": UNITS, "stress": stress, "planes": {"K": angle}}).answers
    expected, first = of_the_tensor(**stress)
    normal = np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle))])
    traction = np.array([[stress["xx"], stress["xy"]], [stress["xy"], stress["yy"]]]) @ normal
    expected |= {"K.sigma": traction @ normal, "K.tau": traction @ [-normal[1], normal[0]]}
    expected["principal.angle"] = math.degrees(math.atan(first[1] / first[0]))
    assert {key: float(answers[key]) for key in expected} == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_six_forces_on_a_round_section(seed):
    draw = random.Random(seed)
    forces = {
        key: draw.randint(-9, 9) * size + 7
        for key, size in zip(("N", "Q", "Qx", "M", "My", "T"), [1000] * 3 + [100_000] * 3, strict=True)
    }
    x, y = draw.choice([(25, 0), (0, -25), (-15, 20), (0, 0), (7, -24), (0, 10)])
    section, probes = [{"circle": 50, "at": [0, 0]}], {"K": {"x": x, "y": y}}
    answers = stepsolver.solve(
        {"type": "section", "units": UNITS, "section": section, "forces": forces, "probes": probes}
    ).answers
    area, inertia = math.pi * 25**2, math.pi * 25**4 / 4
    sigma = forces["N"] / area + (forces["My"] * x - forces["M"] * y) / inertia
    across = forces["Qx"] * (25**2 - x**2) / 3 - forces["T"] * y / 2
    up = -forces["Q"] * (25**2 - y**2) / 3 + forces["T"] * x / 2
    expected = of_the_tensor(sigma, 0, tau := math.hypot(across, up) / inertia)[0] | {"sigma": sigma, "tau": tau}
    assert {key: float(answers[f"K.{key}"]) for key in expected} == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    ("b", "h", "x", "y", "share"),
    [(10, 20, 10, 10, 1), (10, 20, 5, 20, 0.795), (20, 10, 0, 5, 0.795), (20, 10, 20, 10, 0)],
)
def test_the_share_of_a_point_on_a_twisted_rectangle(b, h, x, y, share):
    problem = {"type": "section", "section": {"shape": "rectangle", "b": b, "h": h}, "forces": {"T": 1}}
    answers = stepsolver.solve(problem | {"probes": {"K": {"x": x, "y": y}}}).answers
    assert float(answers["K.tau"] / answers["tau.max"]) == pytest.approx(share, abs=2e-3)


def test_a_beam_and_its_section_have_one_element():
    beam = stepsolver.solve("element-in-a-web").answers
    expected, first = of_the_tensor(float(beam["K.sigma"]), 0, -float(beam["K.tau"]))
    assert {key: float(beam[f"K.{key}"]) for key in expected} == pytest.approx(expected)
    assert float(beam["K.principal.angle"]) == pytest.approx(math.degrees(math.atan(first[1] / first[0])))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("type: stress\nstress: {xx: 5}\nE: 200 GPa\nnu: 0.6", "Poisson"),
        ("type: stress\nrosette: {0: 1e-4, 180: 1e-4, 90: 2e-4}", "one line"),
        ("type: section\nsection: {shape: rectangle, b: 1, h: 2}\nforces: {M: 1, T: 1}", "is open"),
        (
            "type: section\nsection: {shape: I, b: 10, h: 20, t: 1}\nforces: {T: 1}\nprobes: {K: {x: 5, y: 5}}",
            "open section",
        ),
        (
            "type: vessel\nshape: cylinder\ndiameter: 1\npressure: 1\ndesign: {strength: 90}\nforces: {N: 1}",
            "pressure alone",
        ),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(stepsolver.ProblemError, match=cause):
        solve(text)
