"""Bars and shafts against PyNiteFEA, and against results from the books."""

import math
import random
from itertools import pairwise

import pytest
from Pynite import FEModel3D

import stepsolver
from tests.support.pages import solve


def random_rod(seed, twists):
    """Steps, one member beside them, point and line loads, and one or two walls."""
    draw = random.Random(seed)
    names = "ABCDF"[: draw.randint(3, 5)]
    places = dict(zip(names, [0, *sorted(draw.sample(range(200, 3000, 100), len(names) - 1))], strict=True))
    spans = [f"{start}-{end}" for start, end in pairwise(names)]
    members = [
        {"name": f"m{number}", "span": span, "G" if twists else "E": draw.choice((70_000, 110_000, 200_000))}
        | {"section": {"shape": "circle", "d": draw.randrange(20, 60, 5)}}
        for number, span in enumerate([*spans, *draw.sample(spans, seed % 2)])
    ]
    loads = [
        {"torque" if twists else "force": draw.randint(-9, 9) * 10_000 + 500, "at": name}
        for name in draw.sample(names, 2)
    ]
    if not twists and seed % 3 == 0:
        loads.append({"distributed": draw.randint(1, 40), "member": "m0"})
    supports = dict.fromkeys(draw.sample(names, draw.randint(1, 2)), "fixed")
    kind, units = "shaft" if twists else "bar", {"force": "N", "length": "mm"}
    return {"type": kind, "units": units, "points": places, "members": members, "supports": supports, "loads": loads}


def by_pynite(problem):
    model, twists = FEModel3D(), problem["type"] == "shaft"
    for name, x in problem["points"].items():
        model.add_node(name, x, 0, 0)
        held = name in problem["supports"]
        model.def_support(name, held or twists, True, True, held or not twists, True, True)
    for member in problem["members"]:
        name, d = member["name"], member["section"]["d"]
        model.add_material(name, member.get("E", 1), member.get("G", 1), 0.3, 0)
        model.add_section(name, math.pi * d**2 / 4, 1, 1, math.pi * d**4 / 32)
        model.add_member(name, *member["span"].split("-"), name, name)
    for load in problem["loads"]:
        if "distributed" in load:
            model.add_member_dist_load(load["member"], "FX", load["distributed"], load["distributed"])
        else:
            model.add_node_load(load["at"], "MX" if twists else "FX", load.get("torque") or load["force"])
    model.analyze_linear(check_stability=False, sparse=False)
    moves, holds = (("twist", "RX"), ("Rt", "RxnMX")) if twists else (("ux", "DX"), ("Rx", "RxnFX"))
    found = {f"{name}.{moves[0]}": getattr(node, moves[1])["Combo 1"] for name, node in model.nodes.items()}
    return found | {
        f"{name}.{holds[0]}": getattr(model.nodes[name], holds[1])["Combo 1"] for name in problem["supports"]
    }


@pytest.mark.parametrize("twists", [False, True])
@pytest.mark.parametrize("seed", range(12))
def test_random_rods_agree_with_pynite(seed, twists):
    problem = random_rod(seed, twists)
    expected, answers = by_pynite(problem), stepsolver.solve(problem).answers
    assert {key: float(answers[key]) for key in expected} == pytest.approx(expected, rel=1e-8, abs=1e-9)


SHAFT = "type: shaft\nunits: {force: N, length: mm}\npoints: {A: 0, B: 1000}\nG: 80 GPa\n"
HELD = SHAFT + "supports: {A: fixed}\nloads: [{torque: 1000, at: B}]\n"


@pytest.mark.parametrize(
    ("ratio", "first", "second"), [(1, 0.208, 0.1406), (1.5, 0.231, 0.1958), (3, 0.267, 0.263), (10, 0.312, 0.312)]
)
def test_a_rectangle_has_the_coefficients_of_the_tables(ratio, first, second):
    answers = solve(HELD + f"section: {{shape: rectangle, b: 1, h: {ratio}}}").answers
    assert float(1000 / answers["tau.max"] / ratio) == pytest.approx(first, abs=6e-4)
    assert float(answers["A-B.J"] / ratio) == pytest.approx(second, abs=6e-4)


def test_bredt_holds_for_a_triangle():
    answers = solve(
        HELD + "section: [{polygon: [[0, 0], [80, 0], [0, 60]]}, {hole: true, polygon: [[2, 2], [74, 2], [2, 56]]}]"
    ).answers
    enclosed = 76 * 57 / 2
    assert float(answers["tau.max"]) == pytest.approx(1000 / (2 * enclosed * 2))
    assert float(answers["A-B.J"]) == pytest.approx(4 * enclosed**2 * 2 / (76 + 57 + 95))


def test_both_geared_shafts_are_held():
    answers = solve("""
type: shaft
points: {A: 0, B: L, C: L, D: 2*L}
GJ: GJ
members: [A-B, C-D]
teeth: {B: 60, C: 30}
supports: {A: fixed, D: fixed}
loads: [{torque: 5, at: B}]
""").answers
    assert (answers["A.Rt"], answers["D.Rt"]) == (-1, 2)
    assert answers["C.twist"] == -2 * answers["B.twist"]


@pytest.mark.parametrize(
    ("power", "speed", "newton_metres"),
    [("1 hp", "60 rpm", 118.68), ("2000 W", "10 Hz", 31.831), ("3kW", "100 rad/s", 30)],
)
def test_power_over_speed(power, speed, newton_metres):
    answers = solve(SHAFT + f"supports: {{A: fixed}}\nspeed: {speed}\nloads: [{{power: {power}, at: B}}]").answers
    assert float(answers["A-B.T"]) == pytest.approx(newton_metres * 1000, rel=1e-4)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (SHAFT + "loads: [{torque: 5 Nm, at: A}, {torque: -3 Nm, at: B}]", "leave 2000 Nmm over"),
        (SHAFT + "supports: {A: fixed}\nloads: [{power: 5 kW, at: B}]", "known speed"),
        (SHAFT + "supports: {A: fixed}\nspeed: 300\nloads: [{power: 5 kW, at: B}]", "no unit"),
        (HELD + "section: {shape: triangle, b: 10, h: 10}", "no theory of torsion"),
        (
            HELD + "section: [{rectangle: [100, 5], at: [0, 0]}, {rectangle: [100, 5], at: [0, 95]},"
            " {rectangle: [5, 90], at: [47.5, 47.5]}, {rectangle: [5, 90], at: [-47.5, 47.5]}]",
            "no theory of torsion",
        ),
        (HELD + "members: [A-B]\ngears: {A: 10, B: 20}", "joins two shafts"),
        ("type: bar\npoints: {A: 0, B: 1}\nloads: [{force: 5, at: B}]", "leave 5 kN over"),
        ("type: bar\npoints: {A: 0, B: 1}\nnu: 0.7\nsupports: {A: fixed}\nloads: [{force: 5, at: B}]", "Poisson"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(stepsolver.ProblemError, match=cause) as refusal:
        solve(text)
    assert refusal.value.mend


def test_a_hanging_rod_is_sized_with_its_own_weight():
    answers = solve("""
type: bar
upright: true
points: {B: 0, A: 60}
E: 200 GPa
section: {shape: circle, d: d}
supports: {A: fixed}
loads: [{force: 35, at: B, direction: down}, {self_weight: 77 kN/m^3}]
allowable: {sigma: 120 MPa}
""").answers
    assert float(answers["d.required"]) == pytest.approx(math.sqrt(4 * 35 / math.pi / (120_000 - 77 * 60)))


def test_a_hanging_rod_is_sized_in_one_unit_of_length():
    page = str(
        solve("""
type: bar
upright: true
points: {A: 0, B: 120}
E: 210 GPa
section: {shape: circle, d: d}
supports: {B: fixed}
loads: [{force: 35 kN, at: A, direction: down}, {self_weight: 77 kN/m^3}]
allowable: {sigma: 90 MPa, elongation: 40 mm}
""")
    )
    assert "l = 120 m = 120000 mm" in page
    assert "d ≥ √(25460/(40 − 2.64)) = 26.11 mm" in page


@pytest.mark.parametrize("name", ["rod", "1", "a"])
def test_the_name_of_a_member_is_no_position(name):
    members = f"[{{span: A-B, name: '{name}', A: 100}}, {{span: A-B, name: sleeve, A: 300}}]"
    text = "type: bar\nunits: {force: N, length: mm}\npoints: {A: 0, B: 450}\nE: 1000\nsupports: {A: fixed}\n"
    answers = solve(f"{text}members: {members}\nloads: [{{force: 800, at: B}}]\nfind: [{name}.N]").answers
    assert abs(answers[f"{name}.N"]) == 200


def test_a_tiny_twist_has_no_degree_sign_on_its_power_of_ten():
    text = "type: shaft\nunits: {force: N, length: mm}\npoints: {A: 0, B: 300}\nG: 40 GPa\nsupports: {A: fixed}\n"
    page = str(solve(text + "section: {shape: circle, d: 50}\nloads: [{torque: 40, at: B}]\nfind: [B.twist]"))
    assert "(28.01·10⁻⁶)°" in page
