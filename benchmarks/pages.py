"""Typesets the bank by every method that applies, and 30 random structures, into build/pages. Lists each flaw."""

import sys
from collections.abc import Iterator
from multiprocessing import Pool
from pathlib import Path
from typing import Any

import stepsolver
from stepsolver.problems.reading import read
from stepsolver.reading.source import open_file
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.plan import applicable
from tests.support import generators as random
from tests.support.pages import BANK, flaws

Job = tuple[str, Any, str | None]


def jobs() -> Iterator[Job]:
    for name in BANK:
        is_structure = isinstance(read(open_file(name)).problem.model, Structure)
        methods = applicable(random.indeterminacy_of(name)) if is_structure else ()
        for method in [None, *(each.name for each in methods)]:
            yield f"{name}--{method or 'usual'}", name, method
    for seed in range(30):
        make = (random.beam, random.frame, random.truss)[seed % 3]
        wanted = random.redundant if seed % 2 and make is not random.truss else random.determinate
        yield f"random-{seed}", random.stable(make, seed, wanted), None


def typeset(job: Job) -> list[str]:
    label, problem, method = job
    try:
        solution = stepsolver.solve(problem, method)
        solution.save(Path("build/pages") / f"{label}.pdf")
    except stepsolver.StepsolverError as error:
        return [f"{label}: {error.cause}"]
    return [f"{label}: {flaw}" for flaw in flaws(solution)]


if __name__ == "__main__":
    with Pool() as pool:
        found = pool.map(typeset, list(jobs()), 4)
    print(
        *(line for lines in found for line in lines),
        f"{len(found)} handouts, {sum(map(bool, found))} with a flaw",
        sep="\n",
    )
    sys.exit(any(found))
