"""Solves seeded frames whose members lie at unlike slopes, and holds each against PyNiteFEA. Lists each that fails."""

import random
import sys
from multiprocessing import Pool

import stepsolver
from stepsolver.subjects.structures.plan import applicable
from tests.support import peer
from tests.support.generators import indeterminacy_of, sloped_frame, stable

COUNT = 2000


def fault(seed: int) -> str | None:
    problem = stable(sloped_frame, seed)
    method = random.Random(seed).choice([None, *(each.name for each in applicable(indeterminacy_of(problem)))])
    try:
        solution = stepsolver.solve(problem, method)
        str(solution)
    except Exception as error:
        return f"seed {seed}, {method}: {type(error).__name__}: {str(error)[:200]}"
    wrong = peer.disagreements(solution.answers, peer.solve(problem))
    if wrong:
        # In a flat triangle even a slight axial strain shows, so the peer's members are made stiffer.
        wrong = peer.disagreements(solution.answers, peer.solve(problem, 100 * peer.RIGID))
    return f"seed {seed}, {method}: PyNiteFEA disagrees on {wrong}" if wrong else None


if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else COUNT
    with Pool() as pool:
        faults = [each for each in pool.map(fault, range(count), 10) if each]
    print(*faults, f"{count} frames, {len(faults)} failed", sep="\n")
    sys.exit(bool(faults))
