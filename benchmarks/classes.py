"""Marking a class on two cores, from the class list and a folder to the gradebook and a report each."""

import csv
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import Figure, python, seconds
from stepsolver.teaching.sheets import draws

SHEET = """
type: sheet
problems:
  - parts: [{find: [A.Ry, B.Ry], marks: 4}, {find: M.max, marks: 6}]
    problem:
      points: {A: 0, B: L, C: L + 1}
      supports: {A: pin, B: roller}
      loads: [{distributed: q, from: A, to: B}, {force: P, at: C}]
      vary: VARY
"""
# With few sets of numbers, students share their solution. With many, each has to be solved for.
CHOICES = {
    "8 sets of numbers": {"L": [4, 5], "q": [6, 8], "P": [10, 12]},
    "own numbers": {"L": list(range(4, 14)), "q": list(range(6, 106)), "P": list(range(1, 21))},
}


def hand_in(folder: Path, choices: dict[str, list[int]], count: int) -> None:
    """Every third student turns the force round in V_A, and goes on with that."""
    (folder / "sheet.yaml").write_text(SHEET.replace("VARY", str(choices)))
    (folder / "class.csv").write_text("Name,ID\n" + "".join(f"Student {n},s{n:05}\n" for n in range(count)))
    (folder / "work").mkdir()
    for n in range(count):
        numbers = draws.combination(choices, next(draws.shuffled(draws.combinations(choices), "0", 1, f"s{n:05}")))
        span, q, force = (numbers[name] for name in "LqP")
        left = q * span / 2 + force / span * (1 if n % 3 == 0 else -1)
        lines = (
            f"V_A = {left:.5g} kN",
            f"V_B = {q * span + force - left:.5g} kN",
            f"M_max = {left**2 / (2 * q):.5g} kNm",
        )
        (folder / f"work/s{n:05}.txt").write_text("\n".join(lines))


def marking_time(choices: dict[str, list[int]], count: int) -> float:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        hand_in(folder, choices, count)
        words = ["check", f"{name}/sheet.yaml", f"{name}/work", "--roster", f"{name}/class.csv", "--out", f"{name}/out"]
        time = seconds(lambda: python("-m", "stepsolver", *words, "--jobs", "2", statuses=(1,)))
        with (folder / "out/marks.csv").open(encoding="utf-8-sig") as file:
            marks = [row["marks"] for row in csv.DictReader(file)]
    if len(marks) != count or any(each != "10" for n, each in enumerate(marks) if n % 3):
        raise RuntimeError("Right work did not get full marks.")
    return time


def measure() -> Iterator[Figure]:
    for name, choices in CHOICES.items():
        hundred, thousand = marking_time(choices, 100), marking_time(choices, 1000)
        yield Figure(
            f"1,000 students, to 100; {name}", thousand / hundred, 12, detail=f"{thousand:.0f} s / {hundred:.1f} s"
        )
