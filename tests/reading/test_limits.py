import contextlib
import json
import subprocess
import sys

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import stepsolver
from stepsolver import ProblemError, limits
from stepsolver.marking.script.files import read_script
from stepsolver.problems.reading import read
from stepsolver.reading import bank
from stepsolver.reading.source import from_bytes
from tests.support.pages import BANK

BEAM = "length: 4\nsupports: {0: fixed}\nloads: [{force: '%s', at: 4}]\n"
TOO_MUCH = {
    "size": "#" * (limits.FILE_BYTES + 1),
    "nesting": "loads: " + "[" * 5000 + "]" * 5000,
    "aliases": "a0: &a0 [1, 1]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 45)),
    "exponent": BEAM % "9^9^9^9",
    "powers of powers": BEAM % "((((9^30)^30)^30)^30)^30",
    "power of ten": BEAM % "1e999999999",
    "expansion": BEAM % "(a+b+c+d+f+g+h+j)^30",
    "brackets": BEAM % ("(" * 200 + "1" + ")" * 200),
    "symbols": BEAM % "+".join(f"P_{n}" for n in range(60)),
    "points": "supports: {P0: fixed}\npoints: {" + ", ".join(f"P{n}: {n}" for n in range(2000)) + "}",
}
UNDER_A_CAP = """
import json, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
import stepsolver
causes = {}
for path in sys.argv[1:]:
    try:
        stepsolver.solve(path)
    except stepsolver.ProblemError as error:
        causes[path] = error.cause
print(json.dumps(causes))
"""
seeded = settings(derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap needs Linux")
def test_input_past_a_limit_is_refused_under_a_memory_cap(tmp_path):
    for name, text in TOO_MUCH.items():
        (tmp_path / name).write_text(text)
    done = subprocess.run([sys.executable, "-c", UNDER_A_CAP, *TOO_MUCH], cwd=tmp_path, capture_output=True, check=True)
    causes = json.loads(done.stdout)
    assert list(causes) == list(TOO_MUCH)
    assert [name for name, cause in causes.items() if "limit" not in cause or "seconds" in cause] == []


def test_solving_time_is_limited(monkeypatch):
    monkeypatch.setattr(limits, "SOLVING_SECONDS", 0.01)
    supports = {n: "roller" if n else "pin" for n in range(150)}
    with pytest.raises(ProblemError, match="limit"):
        stepsolver.solve({"length": 149, "supports": supports, "loads": [{"distributed": 1}]})


def test_a_time_limit_outlasts_code_that_swallows_it():
    def spin():
        for _ in range(10**9):
            pass

    with pytest.raises(ProblemError), limits.time_limit(0.2, ProblemError("late")):
        with contextlib.suppress(BaseException):
            spin()
        spin()


TOKENS = [*"0123456789.,+-*/^() LqxeE_²−π'", "sin", "sqrt", "log", "tan", "exp", "kN", " m", "pi", "**", "1e9"]


@settings(seeded, max_examples=400)
@given(st.lists(st.sampled_from(TOKENS), max_size=12).map("".join) | st.text(max_size=12))
def test_any_expression_is_read_or_refused(typed):
    problem = {"length": 4, "supports": {0: "fixed"}, "loads": [{"force": typed, "at": 4}]}
    with contextlib.suppress(ProblemError):
        assert "A.Ry" in stepsolver.solve(problem).answers


@settings(seeded, max_examples=300)
@given(st.binary(max_size=60) | st.text("{}[]:,-&*!?|>'\"# \n\tAB01=", max_size=40).map(str.encode))
def test_any_bytes_are_read_or_refused(data):
    with contextlib.suppress(ProblemError):
        assert read(from_bytes(data, "fuzz")).problem
    with contextlib.suppress(ProblemError):
        assert all(entry.name is not None for entry in read_script(data.decode("latin-1"), "fuzz").statements)


def _places(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from _places(node[key])


@settings(seeded, max_examples=400)
@given(
    st.sampled_from(BANK),
    st.integers(0, 10**6),
    st.sampled_from(
        [None, 0, -1, 1, "A", "x", "s", "L", "A-A", "", [], {}, [0, 0], [[]], {"A": 1}, True, "1/0", "drop"]
    ),
)
def test_a_damaged_bank_problem_is_solved_or_refused(name, place, value):
    problem = yaml.safe_load(bank.find(name).read_text("utf-8"))
    del problem["expect"]
    places = list(_places(problem))
    holder, key = places[place % len(places)]
    holder[key] = value
    if value == "drop":
        del holder[key]
    with contextlib.suppress(ProblemError):
        assert stepsolver.solve(problem).answers
