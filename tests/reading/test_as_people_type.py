import json

import pytest
import sympy as sp
import yaml

import stepsolver
from stepsolver import ProblemError
from tests.support.pages import solve

PLAIN = """title: "Träger"
points:
  A: 0
  B: 4
  C: 6
supports: {A: pin, B: roller}
loads:
  - {distributed: 2.5 kN/m, from: A, to: B}
  - {moment: -3, at: C, direction: cw}
I: 8000 cm^4
E: 210 GPa
find: [C.uy]
"""
SPELLINGS = {
    "byte-order mark": PLAIN.encode("utf-8-sig"),
    "UTF-16": PLAIN.encode("utf-16"),
    "Windows code page": PLAIN.encode("cp1252"),
    "CRLF": PLAIN.replace("\n", "\r\n").encode(),
    "tabs": PLAIN.replace("  ", "\t").encode(),
    "smart quotes": PLAIN.replace('"Träger"', "“Träger”").encode(),
    "non-breaking spaces": PLAIN.replace(" ", "\xa0").encode(),
    "minus and superscript": PLAIN.replace("-3", "−3").replace("^4", "⁴").encode(),
    "Markdown fence": f"```yaml\n{PLAIN}```\n".encode(),
    "letter case": PLAIN.replace("points", "Points").replace("roller", "ROLLER").replace("cw", "CW").encode(),
    "synonyms": PLAIN.replace("pin", "pinned").replace("distributed", "udl").replace("cw", "clockwise").encode(),
    "decimal comma": PLAIN.replace("2.5 kN/m", '"2,5"').encode(),
    "other units": PLAIN.replace("2.5 kN/m", "2.5 N/mm").replace("B: 4", "B: 400 cm").encode(),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_the_same_problem(spelling, tmp_path):
    (tmp_path / "p.yaml").write_bytes(SPELLINGS[spelling])
    solution = stepsolver.solve(tmp_path / "p.yaml")
    assert solution.answers == solve(PLAIN).answers
    assert str(solution).startswith("Träger")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("0.1", lambda q, L: sp.Rational(1, 10)),
        ("2.1e5", lambda q, L: 210000),
        ("qL^2/8", lambda q, L: q * L**2 / 8),
        ("2qL²", lambda q, L: 2 * q * L**2),
        ("γ·L", lambda q, L: sp.Symbol("gamma", positive=True) * L),
        ("N*S", lambda q, L: sp.prod(sp.symbols("N S", positive=True))),
        ("500 N", lambda q, L: sp.Rational(1, 2)),
    ],
)
def test_values(typed, meant):
    problem = {"length": "L", "supports": {0: "fixed"}, "loads": [{"force": typed, "at": "L"}]}
    assert stepsolver.solve(problem).answers["A.Ry"] == meant(*sp.symbols("q L", positive=True))


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("supports", "suports", 6, "supports"),
        ("direction", "directon", 9, "direction"),
        ("roller", "rolor", 6, "roller"),
        ("at: C", "at: Z", 9, "Z"),
        ("B: 4", "B: '1,500'", 4, "1,500"),
        ("B: 4", "B: 4 kN", 4, "length"),
        ("B: 4", "B: NaN", 4, "missing"),
        ("2.5 kN/m", "4*cos(30)", 8, "30°"),
        ("2.5 kN/m", "2 t/m", 8, "tonnes"),
        ("to: B", "to: B, direction: pi/6", 8, "radians"),
        ("B: 4", "A: 4", 4, "twice"),
        ("2.5 kN/m", "1/0", 8, "zero"),
        ("2.5 kN/m", "\"__import__('os')\"", 8, "import"),
        ("[C.uy]", "[C.uy", 12, "]"),
        ("find: [C.uy]", "version: 2", 12, "Upgrade"),
    ],
)
def test_an_error_has_file_line_cause_and_mend(old, new, line, words, tmp_path):
    (tmp_path / "p.yaml").write_text(PLAIN.replace(old, new), "utf-8")
    with pytest.raises(ProblemError) as caught:
        stepsolver.solve(tmp_path / "p.yaml")
    error = caught.value
    assert (error.file, error.line) == (str(tmp_path / "p.yaml"), line)
    assert error.mend
    assert words in error.cause + error.mend


def test_json_with_escapes_and_lists_indented_by_tabs(tmp_path):
    (tmp_path / "p.json").write_text(json.dumps(yaml.safe_load(PLAIN) | {"title": "𝛔"}))
    assert str(stepsolver.solve(tmp_path / "p.json")).startswith("𝛔")
    (tmp_path / "p.yaml").write_text("length: 2\nsupports: {0: fixed}\nloads:\n\t- force: 3\n\t\tat: 2\n")
    assert stepsolver.solve(tmp_path / "p.yaml").answers["A.Rm"] == 6


@pytest.mark.parametrize(
    ("load", "values"),
    [
        ("force: 10*sin(a)", "a: 30°"),
        ("force: 10*sin(a)", "a: 30"),
        ("force: 10*sin(a)", "a: pi/6"),
        ("force: 10*cos(2a)", "a: 30 deg"),
        ("force: a*cos(60 deg)", "a: 10"),
        ("force: 10*sin(pi*a/60)", "a: 10"),
        ("force: 10, direction: 180 + a", "a: pi/6 rad"),
    ],
)
def test_angles(load, values):
    solution = solve(f"{{length: 2, supports: {{0: fixed}}, loads: [{{{load}, at: 2}}], values: {{{values}}}}}")
    assert solution.answers["A.Ry"] == 5


def test_a_unit_that_is_also_a_symbol_is_ambiguous():
    with pytest.raises(ProblemError, match="symbol"):
        solve("{length: 2 m, supports: {0: fixed}, loads: [{force: m*g, at: 1}]}")


def test_a_modulus_in_the_wrong_unit_gets_a_warning():
    assert "GPa" in " ".join(solve(PLAIN.replace("210 GPa", "210")).warnings)
    assert not solve(PLAIN).warnings
