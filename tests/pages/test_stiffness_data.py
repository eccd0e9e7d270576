import stepsolver

BEAM = {"points": {"A": 0, "B": 2, "C": 4}, "supports": {"A": "fixed"}, "loads": [{"force": 10, "at": "C"}]}
BEAM |= {"find": ["C.uy"]}


def test_stiffnesses_in_an_irrational_ratio_are_stated():
    members = [{"span": "A-B", "I": "pi*0.1^4/64"}, {"span": "B-C", "I": "2e-6"}]
    page = " ".join(str(stepsolver.solve(BEAM | {"E": "200 GPa", "members": members})).split())
    assert "for AB, and I = " in page


def test_pounds_and_inches_are_not_said_to_be_converted_to_feet():
    data = {"units": {"force": "lb", "length": "in"}, "E": "29000 ksi", "I": "500 in^4"}
    page = " ".join(str(stepsolver.solve(BEAM | data)).split())
    assert "converted to the units of the working" in page
    assert "foot" not in page
