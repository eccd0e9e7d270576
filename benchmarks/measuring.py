"""Timing, and a figure with its target."""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    target: float
    at_least: bool = False
    detail: str = ""

    @property
    def met(self) -> bool:
        return self.value >= self.target if self.at_least else self.value <= self.target

    def __str__(self) -> str:
        target = f"{'≥' if self.at_least else '≤'} {self.target:g}"
        return f"  {self.name:<50}{self.value:8.2f}  {target:<7} {'ok' if self.met else 'MISSED':<7}{self.detail}"


def seconds(run: Callable[[], object]) -> float:
    start = time.perf_counter()
    run()
    return time.perf_counter() - start


def ratio(
    name: str, first: Callable[[], object], second: Callable[[], object], target: float, rounds: int = 7
) -> Figure:
    """The median time of `first` over that of `second`. They take turns, so that a busy machine slows both."""
    first(), second()
    times = [(seconds(first), seconds(second)) for _ in range(rounds)]
    above, under = map(statistics.median, zip(*times, strict=True))
    return Figure(name, above / under, target, detail=f"{above:.3f} s / {under:.3f} s")


def python(*words: str, statuses: tuple[int, ...] = (0,)) -> None:
    """A new interpreter, in an empty folder."""
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run([sys.executable, *words], cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode not in statuses:
        raise RuntimeError(done.stderr)


def cold_solve() -> None:
    python("-m", "stepsolver", "solve", "five-intervals")
