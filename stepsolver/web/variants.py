"""Other numbers for a problem with `vary`."""

from __future__ import annotations

from functools import partial
from itertools import chain, islice

from stepsolver.errors import ProblemError
from stepsolver.problems.reading import Options
from stepsolver.reading.source import ProblemFile
from stepsolver.teaching.sheets import draws
from stepsolver.teaching.sheets.model import Task
from stepsolver.teaching.sheets.pieces import Job, make_piece
from stepsolver.teaching.sheets.variants import Pool

_SEED = "practice"  # not that of any sheet, so that the order says nothing of who has which paper
_MOST_TRIED = 200


def with_variant(file: ProblemFile, options: Options, variant: int) -> tuple[Options, int]:
    """The first variant from this one on that meets `require` and can be solved, and its number."""
    pool = Pool(Job(1, Task(file), options), _SEED, partial(map, make_piece))
    first = (variant - 1) % pool.size
    order = chain(islice(draws.shuffled(pool.size, _SEED), first, None), draws.shuffled(pool.size, _SEED))
    for passed, combination in enumerate(islice(order, min(pool.size, _MOST_TRIED))):
        job = pool.job_for(combination)
        if not make_piece(job).rejected:
            return job.options, variant + passed
    raise ProblemError("No numbers were found that meet `require` and can be solved.", "Relax `require`.")
