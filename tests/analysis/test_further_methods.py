"""Superposition, stiffness coefficients and rigid beams, against the general methods and closed forms."""

import pytest
import sympy as sp

import stepsolver
from stepsolver.subjects.structures.plan import applicable
from tests.support.generators import beam, stable
from tests.support.pages import solve


def admitting(name, redundant):
    def wanted(indeterminacy):
        return bool(indeterminacy.bending_degree) == redundant and name in {
            each.name for each in applicable(indeterminacy)
        }

    return wanted


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("redundant", [False, True])
def test_superposition_agrees_exactly(seed, redundant):
    problem = stable(beam, 700 + seed, admitting("superposition", redundant))
    problem["find"] = [f"{name}.{way}" for name in problem["points"] for way in ("uy", "rz")]
    found, usual = (stepsolver.solve(problem, method).answers for method in ("superposition", "macaulay"))
    keys = [*problem["find"], *(f"{name}.Ry" for name in problem["supports"] if f"{name}.Ry" in usual)]
    assert [found[key] for key in keys] == [usual[key] for key in keys]


@pytest.mark.parametrize("seed", range(4))
def test_stiffness_coefficients_agree_exactly(seed):
    problem = stable(beam, 800 + seed, admitting("stiffness-coefficients", bool(seed % 2)))
    problem["find"] = [f"{name}.{way}" for name in problem["points"] for way in ("uy", "rz")]
    found, usual = (stepsolver.solve(problem, method).answers for method in ("stiffness-coefficients", "macaulay"))
    assert [found[key] for key in problem["find"]] == [usual[key] for key in problem["find"]]


def hung_beam(chance):
    names, places = "ABCDF", sorted(chance.sample(range(12), 5))
    points = {name: [x, 0] for name, x in zip(names, places, strict=True)}
    pivot, *held = chance.sample(names, 4)
    pinned = chance.random() < 0.6
    members, supports = [{"span": "A-F", "EI": "rigid"}], {pivot: "pin"} if pinned else {}
    loads = [{"force": chance.randint(5, 40), "at": chance.choice(names)}, {"distributed": 3, "from": "B", "to": "D"}]
    for name, anchor in zip(held[: chance.randint(2 - pinned, 3)], "GHK", strict=False):
        run, rise = chance.choice([(0, 2), (0, -1), (3, 4)] if pinned else [(0, 2), (0, -1)])
        points[anchor], supports[anchor] = (
            [points[name][0] + run, rise + "GHK".index(anchor) * 4 * (run == 0) * rise],
            "pin",
        )
        members.append({"span": f"{name}-{anchor}", "type": "bar", "E": "200 GPa", "A": f"{chance.randint(1, 9)} cm^2"})
    bar = members[1]["span"]
    loads.append(chance.choice([{"misfit": "1 mm", "member": bar}, {"temperature": 30, "alpha": 1e-5, "member": bar}]))
    find = [f"{bar}.sigma", f"{bar}.elongation", "A.uy", "F.uy", "C.rz"]
    return {"points": points, "members": members, "supports": supports, "loads": loads, "find": find}


@pytest.mark.parametrize("seed", range(10))
def test_a_rigid_beam_goes_by_similar_triangles_and_agrees_with_the_force_method(seed):
    problem = stable(hung_beam, seed)
    found, general = stepsolver.solve(problem), stepsolver.solve(problem, "unit-load")
    assert "similar triangles" in str(found) and "unit" not in str(found)
    assert [found.answers[key] for key in problem["find"]] == [general.answers[key] for key in problem["find"]]


def test_the_greatest_load_on_a_rigid_beam():
    answers = solve("""
        points: {A: [0, 0], B: [1, 0], C: [2, 0], F: [1, 2], G: [2, 2]}
        members: [{span: A-C, EI: rigid}, {span: B-F, type: bar}, {span: C-G, type: bar}]
        supports: {A: pin, F: pin, G: pin}
        E: 200 GPa
        A: 100 mm^2
        loads: [{force: P, at: C}]
        allowable: 120 MPa
    """).answers
    assert answers["P.required"] == 15  # the outer rod takes 4P/5


def test_a_spring_joint_adds_its_turn_and_its_energy():
    P, L, k, E, I = sp.symbols("P L k E I", positive=True)  # noqa: E741
    answers = solve("""
        points: {A: 0, B: L, C: 2L}
        supports: {A: fixed}
        hinges: [{at: B, k_rot: k}]
        loads: [{force: P, at: C}]
        find: [C.uy, U]
    """).answers
    drop = 8 * P * L**3 / (3 * E * I) + P * L**2 / k
    assert sp.simplify(answers["C.uy"] + drop) == 0
    assert sp.simplify(answers["U"] - P * drop / 2) == 0


def test_rigid_parts_whose_share_cannot_be_known_are_refused():
    with pytest.raises(stepsolver.ProblemError, match="rigid"):
        solve("{length: 6, EI: rigid, supports: {0: pin, 3: roller, 6: roller}, loads: [{force: 9, at: 2}]}")
