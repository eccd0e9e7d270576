"""`python -m benchmarks [NAME...]` prints each figure beside its target, and fails if one is missed."""

import compileall
import sys
from importlib import import_module
from pathlib import Path

import stepsolver

NAMES = ("solving", "growth", "startup", "sheets", "classes", "web", "site", "marking")


def main() -> int:
    compileall.compile_dir(Path(stepsolver.__file__).parent, quiet=1)  # as pip does, and has done for the peers
    missed = 0
    for name in sys.argv[1:] or NAMES:
        module = import_module(f"benchmarks.{name}")
        print(f"\n{module.__doc__.splitlines()[0]}")
        for figure in module.measure():
            print(figure, flush=True)
            missed += not figure.met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
