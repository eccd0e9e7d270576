"""A one-beam sheet, all three documents, on two cores."""

import statistics
import tempfile
import threading
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks.measuring import Figure, cold_solve, python, seconds

SHEET = """
type: sheet
problems:
  - marks: 10
    problem:
      points: {A: 0, B: L, C: L + a}
      supports: {A: pin, B: roller}
      loads: [{distributed: q, from: A, to: B}, {force: P, at: C}]
      vary: {L: {from: 4, to: 9, step: 0.5}, a: [1, 1.5, 2], q: {from: 6, to: 20}, P: {from: 10, to: 30, step: 2}}
"""


def run(sheet: Path, variants: int) -> tuple[float, float]:
    """Seconds, and the most gigabytes that all its processes held together."""
    done, sizes = threading.Event(), [0]

    def watch() -> None:
        while not done.wait(0.25):
            with suppress(psutil.Error):
                sizes.append(sum(child.memory_info().rss for child in psutil.Process().children(recursive=True)))

    threading.Thread(target=watch, daemon=True).start()
    time = seconds(lambda: python("-m", "stepsolver", "sheet", str(sheet), "--variants", str(variants), "--jobs", "2"))
    done.set()
    return time, max(sizes) / 1e9


def measure() -> Iterator[Figure]:
    one = statistics.median(seconds(cold_solve) for _ in range(5))
    with tempfile.TemporaryDirectory() as folder:
        sheet = Path(folder) / "sheet.yaml"
        sheet.write_text(SHEET)
        hundred, memory = run(sheet, 100)
        yield Figure("100 variants, to a cold solve", hundred / one, 30, detail=f"{hundred:.1f} s / {one:.2f} s")
        yield Figure("100 variants, GB", memory, 1)
        thousand, memory = run(sheet, 1000)
        yield Figure("1,000 variants, to 100", thousand / hundred, 12, detail=f"{thousand:.0f} s, {memory:.2f} GB")
