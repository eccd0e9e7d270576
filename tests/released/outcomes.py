"""What the files of a release give, through the public interface alone.

Run as a script with that release installed, it writes the `expected.json` of the folder named.
"""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import stepsolver


def outcome(path):
    if ".answers" in path.suffixes:
        marks = stepsolver.check(path.with_name(path.name.partition(".")[0] + ".yaml"), path)
        return {name: [result["verdict"], *result["slips"]] for name, result in marks["results"].items()}
    if "type: sheet" in path.read_text("utf-8"):
        return variants(path)
    return {key: str(value.evalf(9)) for key, value in stepsolver.solve(path).answers.items()}


def variants(path):
    with tempfile.TemporaryDirectory() as out:
        flags = ["--variants", "3", "--seed", "7", "--format", "tex", "--jobs", "1", "--out", out]
        subprocess.run([sys.executable, "-m", "stepsolver", "sheet", path, *flags], check=True, capture_output=True)
        with next(Path(out).rglob("*.csv")).open(encoding="utf-8-sig", newline="") as table:
            header, *rows = csv.reader(table)
    return {column: [row[place] for row in rows] for place, column in enumerate(header)}


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    files = sorted(path for path in folder.iterdir() if path.suffix != ".json")
    lines = [f"{json.dumps(path.name)}: {json.dumps(outcome(path), ensure_ascii=False)}" for path in files]
    (folder / "expected.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
