"""Solving with steps and checks: times faster than a peer that gives answers alone.

Every cache, SymPy's and ours, is emptied before each run, so that no run gains from an earlier one of its problem.
"""

import gc
import statistics
import sys
from collections.abc import Callable, Iterator
from functools import partial

import sympy as sp

import stepsolver
from benchmarks.beams import DETERMINATE, INDETERMINATE, Beam
from benchmarks.measuring import Figure, seconds


def empty_caches() -> None:
    sp.core.cache.clear_cache()
    for name, module in list(sys.modules.items()):
        for member in vars(module).values() if name.startswith("stepsolver.") else ():
            if callable(getattr(member, "cache_clear", None)):
                member.cache_clear()
    gc.collect()


def fresh(*runs: Callable[[], object], rounds: int = 5) -> list[float]:
    """The median time of each. They take turns, so that a busy machine slows all."""
    times: list[list[float]] = [[] for _ in runs]
    for _ in range(rounds):
        for run, own in zip(runs, times, strict=True):
            empty_caches()
            own.append(seconds(run))
    return list(map(statistics.median, times))


def measure() -> Iterator[Figure]:
    for name, beam in (DETERMINATE | INDETERMINATE).items():
        reaction = stepsolver.solve(beam.problem()).answers["A.Ry"]
        peers = {"SymPy's Beam": (beam.by_sympy, beam.by_stepsolver())}
        if name in DETERMINATE:
            peers["SymBeam"] = beam.by_symbeam, reaction
        for peer, (theirs, answer) in peers.items():
            if sp.simplify(theirs() - answer) != 0:
                raise RuntimeError(f"{peer} solves another problem than '{name}'.")
            slow, fast, whole = fresh(theirs, beam.by_stepsolver, partial(in_full, beam))
            detail = f"{slow * 1000:.0f} ms / {fast * 1000:.1f} ms; with every step and answer {slow / whole:.1f}"
            yield Figure(f"{name}, {peer}", slow / fast, 3, True, detail)


def in_full(beam: Beam) -> object:
    """The hard case: every step is written and checked, and every answer is read."""
    solution = stepsolver.solve(beam.problem())
    return solution.steps, dict(solution.answers)
