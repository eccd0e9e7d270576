import pytest

import stepsolver

RECTANGLE = {"shape": "rectangle", "b": "100 mm", "h": "200 mm"}
SIMPLE = {"points": {"A": 0, "B": 4}, "supports": {"A": "pin", "B": "roller"}}
CANTILEVER = {"points": {"A": 0, "B": 4}, "supports": {"A": "fixed"}}
UNIFORM = {"distributed": 5, "from": "A", "to": "B"}
TRUSS = {
    "type": "truss",
    "points": {"A": [0, 0], "B": [8, 0], "C": [4, 3]},
    "members": ["A-B", "A-C", "C-B"],
    "supports": {"A": "pin", "B": "roller"},
}


def test_heat_stretches_the_axis_by_the_temperature_at_the_centroid():
    tee = {"shape": "T", "b": "100 mm", "h": "120 mm", "t": "20 mm"}
    heat = {"temperature": {"top": 0, "bottom": 30}, "alpha": 1e-5}
    held = {"points": {"A": 0, "B": 4}, "supports": {"A": "fixed", "B": "fixed"}}
    solution = stepsolver.solve(held | {"loads": [heat], "section": tee, "E": "200 GPa"})
    assert solution.answers["A-B.N"] == -80
    assert solution.answers["sigma.min"] == -60_000
    assert "temperature at its centroid" in " ".join(str(solution).split())


def test_a_tie_is_checked_with_its_own_area():
    solution = stepsolver.solve(
        {
            "points": {"A": [0, 0], "B": [4, 0], "D": [0, 3]},
            "members": ["A-B", {"span": "D-B", "type": "bar", "A": "10 mm^2"}],
            "supports": {"A": "pin", "D": "pin"},
            "loads": [UNIFORM],
            "section": RECTANGLE,
            "allowable": "100 MPa",
        }
    )
    assert float(solution.answers["stress.ratio"]) == pytest.approx(50 / 3)
    assert "(not satisfied)" in str(solution)


def test_the_area_of_a_truss_limits_its_load():
    data = {"loads": [{"force": "P", "at": "C"}], "E": "200 GPa", "A": "500 mm^2"}
    solution = stepsolver.solve(TRUSS | data | {"allowable": "100 MPa", "limit": "20 mm"})
    assert solution.answers["P.required"] == 60


def test_a_verdict_names_what_was_not_tested():
    members = ["A-B", {"span": "B-C", "section": RECTANGLE}]
    beam = {"points": {"A": 0, "B": 2, "C": 4}, "members": members, "loads": [{"force": 4, "at": "C"}]}
    solution = stepsolver.solve(CANTILEVER | beam | {"allowable": "15 MPa"})
    assert "apart from AB, not tested" in str(solution)
    assert any("A-B are not found" in warning for warning in solution.warnings)
    angle = {"type": "section", "section": {"shape": "angle", "b": "0.1", "h": "0.1", "t": "0.01"}}
    solution = stepsolver.solve(
        angle | {"forces": {"M": 1, "Q": 500}, "allowable": {"sigma": "1 GPa", "tau": "10 MPa"}}
    )
    assert "apart from the shear, not tested" in str(solution)


def test_no_load_is_allowed_if_the_deflection_is_past_its_limit_without_it():
    data = {"loads": [UNIFORM, {"force": "P", "at": 2}], "section": RECTANGLE, "E": "10 GPa"}
    with pytest.raises(stepsolver.ProblemError, match="whatever P is"):
        stepsolver.solve(SIMPLE | data | {"allowable": {"sigma": "20 MPa", "tau": "1.5 MPa"}, "limit": "L/200"})


def test_two_separate_ranges_are_named_and_one_can_be_chosen():
    beam = {"points": {"A": 0, "B": "a", "C": 6}, "supports": {"A": "pin", "C": "roller"}}
    beam |= {"loads": [{"force": 10, "at": "B"}], "section": RECTANGLE, "allowable": "15 MPa"}
    with pytest.raises(stepsolver.ProblemError, match=r"a ≤ 1.268, and again for a ≥ 4.732"):
        stepsolver.solve(beam)
    assert float(stepsolver.solve(beam | {"assume": ["a < 3"]}).answers["a.required"]) == pytest.approx(3 - 3**0.5)


def test_shear_strain_does_not_hide_the_stiffness_that_is_needed():
    data = {"loads": [{"force": 10, "at": "B"}], "E": "200 GPa", "GA": 10_000, "limit": "20 mm"}
    assert float(stepsolver.solve(CANTILEVER | data).answers["I.required"]) == pytest.approx(640 / 3 / 0.016 / 2e8)


@pytest.mark.parametrize(
    ("data", "warning"),
    [
        ({"section": RECTANGLE, "A": "100 mm^2"}, "`A` is not that of the `section`"),
        ({"section": {"shape": "tube", "d": 0.1, "t": 0.005, "d_inner": 0.08}}, "`t` is not used"),
        ({"allowable": {"sigma": 9000, "tension": 8000, "compression": 7000}}, "`sigma` is not used"),
        ({"loads": [{"temperature": "90 °F", "alpha": 6.5e-6}], "find": ["B.ux"]}, "alpha is taken per °C"),
    ],
)
def test_data_that_clash_are_warned_of(data, warning):
    assert any(warning in each for each in stepsolver.solve(CANTILEVER | {"loads": [UNIFORM]} | data).warnings)


@pytest.mark.parametrize(("own", "stiffness"), [({"E": "70 GPa"}, "70 GPa"), ({"I": "2000 cm^4"}, "2000 cm⁴")])
def test_the_statement_gives_the_stiffness_that_is_used(own, stiffness):
    data = {"loads": [UNIFORM], "E": "200 GPa", "I": "1000 cm^4", "members": [{"span": "A-B", **own}], "find": ["B.uy"]}
    statement = str(stepsolver.solve(CANTILEVER | data)).partition("Signs")[0]
    assert stiffness in statement
    assert "200 GPa" not in statement or "I" in own


def test_a_datum_in_the_statement_is_in_the_unit_that_follows_it():
    beam = {"points": {"A": 0, "B": "L"}, "supports": {"A": "fixed"}, "loads": [{"force": "P", "at": "B"}]}
    told = beam | {"statement": "{L} mm long, with {P} N.", "values": {"L": 2, "P": 10}}
    assert "2000 mm long, with 10000 N" in str(stepsolver.solve(told))
    typed = beam | {"statement": "It carries {P}.", "values": {"L": 2, "P": "10 kN"}}
    assert "It carries 10 kN." in str(stepsolver.solve(typed))


def test_a_unit_is_not_applied_twice():
    data = {"loads": [{"force": "P kN", "at": "B"}], "values": {"P": "5 kN"}}
    assert stepsolver.solve(CANTILEVER | data).answers["A.Ry"] == 5
    with pytest.raises(stepsolver.ProblemError, match="has one already"):
        stepsolver.solve(CANTILEVER | data | {"units": {"force": "N"}})


def test_e_to_a_power_of_x_is_the_exponential():
    load = {"distributed": "10*e^(-x)", "from": "A", "to": "B"}
    assert float(stepsolver.solve(CANTILEVER | {"loads": [load]}).answers["A.Ry"]) == pytest.approx(9.81684361)


def test_a_root_that_holds_only_for_the_values_is_not_mixed_with_symbols():
    beam = {"points": {"A": 0, "B": "a", "C": "L"}, "supports": {"A": "pin", "C": "roller"}, "find": ["uy.min"]}
    beam |= {"loads": [{"distributed": "q", "from": "A", "to": "B"}], "values": {"L": 6, "a": 4, "q": 10, "EI": 5000}}
    (line,) = [line for line in str(stepsolver.solve(beam)).partition("Answers")[2].splitlines() if "w_max" in line]
    assert "q" not in line
