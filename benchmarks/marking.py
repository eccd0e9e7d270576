"""Marking, on seeded problems solved by tests/support/slips.py."""

from collections.abc import Iterator

from benchmarks.measuring import Figure
from tests.support import slips

SEEDS = range(1000, 1050)  # not those of the tests


def measure() -> Iterator[Figure]:
    named = {slip: sum(slips.is_named(slip, seed) for seed in SEEDS) for slip in slips.SLIPS}
    tried = len(named) * len(SEEDS)
    missed = ", ".join(f"{slip} {len(SEEDS) - hits}" for slip, hits in named.items() if hits < len(SEEDS))
    yield Figure("slips named, %", 100 * sum(named.values()) / tried, 90, True, f"of {tried}; missed: {missed}")
    verdicts = [v for each in slips.STUDENTS for seed in SEEDS for v in slips.verdicts_without_a_slip(each, seed)]
    wrong = len(verdicts) - verdicts.count("correct")
    yield Figure("right answers not marked correct", wrong, 0, detail=f"of {len(verdicts)}")
