"""`make mutants`: puts each fault into a copy of the project, and requires that a test fails.

The snapshots are left out, since they notice any change, right or wrong. A fault must be caught by stepsolver's own
checks, by the bank's expected answers, or by the reader of pages.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.mutants.catalogue import FAULTS, ROOT, places

TESTS = [
    "tests/readback/test_pages.py",
    "tests/readback/test_printer.py",
    "tests/test_bank.py::test_gives_its_expected_answers",
]
JUDGES = {
    "CheckError": "stepsolver's checks",
    "AssertionError": "the tests",
    "assert": "the tests",
    "UnreadableError": "the tests",
}


def run_tests(fault, selection):
    with tempfile.TemporaryDirectory() as name:
        copy = Path(name)
        for folder in ("stepsolver", "templates", "problem_bank", "tests"):
            shutil.copytree(ROOT / folder, copy / folder)
        shutil.copy(ROOT / "pyproject.toml", copy)
        if fault:
            (path,) = places(fault, copy)
            path.write_text(path.read_text("utf-8").replace(fault["right"], fault["wrong"]), "utf-8")
        command = [sys.executable, "-m", "pytest", "-x", "-q", "--tb=line", *TESTS, "-k", selection]
        return subprocess.run(command, cwd=copy, capture_output=True, text=True, check=False)


def judge(fault):
    """Who caught it. A crash does not count: then the fault is not one that could have shipped."""
    done = run_tests(fault, fault["shows"])
    found = re.search("|".join(JUDGES), done.stdout) if done.returncode == 1 else None
    caught = found and JUDGES[found[0]]
    print(f"{'caught by ' + caught if caught else 'NOT CAUGHT':<32}{fault['fault']}", flush=True)
    return caught


def main(words):
    faults = [fault for fault in FAULTS if all(word in fault["fault"] for word in words)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        sound = pool.submit(run_tests, None, " or ".join(fault["shows"] for fault in faults))
        missed = [fault for fault, caught in zip(faults, pool.map(judge, faults), strict=True) if not caught]
    if sound.result().returncode:
        print(sound.result().stdout, "The tests fail with no fault put in, so nothing is shown.")
        return 1
    print(f"{len(faults)} faults, {len(missed)} not caught")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
