"""Ten times the size: times the cost."""

import tracemalloc
from collections.abc import Iterator
from functools import partial
from typing import Any

import stepsolver
from benchmarks.beams import continuous
from benchmarks.measuring import Figure
from benchmarks.solving import empty_caches, fresh


def loads(count: int) -> dict[str, Any]:
    forces = [{"force": 5 + place % 7, "at": place} for place in range(1, count + 1)]
    return {"length": count + 1, "supports": {0: "pin", count + 1: "roller"}, "loads": forces}


def warren(bars: int) -> dict[str, Any]:
    joints = (bars + 3) // 2
    return {
        "type": "truss",
        "points": {f"J{n}": [3 * n, 4 * (n % 2)] for n in range(joints)},
        "members": [f"J{n}-J{n + step}" for n in range(joints) for step in (1, 2) if n + step < joints],
        "supports": {"J0": "pin", f"J{(joints - 1) // 2 * 2}": "roller"},
        "loads": [{"force": 10, "at": f"J{n}"} for n in range(1, joints, 2)],
    }


def peak_bytes(problem: dict[str, Any]) -> int:
    empty_caches()
    tracemalloc.start()
    stepsolver.solve(problem)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def measure() -> Iterator[Figure]:
    pairs = {
        "5 to 50 spans": [continuous(n).problem() for n in (5, 50)],
        "5 to 50 spans in symbols": [continuous(n, symbolic=True).problem() for n in (5, 50)],
        "10 to 100 loads": [loads(n) for n in (10, 100)],
        "15 to 151 bars": [warren(n) for n in (15, 151)],
    }
    for name, problems in pairs.items():
        small, large = fresh(*(partial(stepsolver.solve, problem) for problem in problems), rounds=5)
        yield Figure(f"{name}, time", large / small, 15, detail=f"{large * 1000:.0f} ms / {small * 1000:.0f} ms")
        small, large = map(peak_bytes, problems)
        yield Figure(f"{name}, memory", large / small, 15, detail=f"{large / 1e6:.1f} MB / {small / 1e6:.2f} MB")
