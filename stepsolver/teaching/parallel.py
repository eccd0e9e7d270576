"""Work on all cores, with a count of how far it has come."""

from __future__ import annotations

import multiprocessing
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

Progress = Callable[[str, int, int], None]  # stage, newly planned, newly done
Job = TypeVar("Job")
Outcome = TypeVar("Outcome")


@dataclass(frozen=True)
class Crew:
    """Without a `pool`, all is done in this process."""

    size: int = 1
    pool: Any = None
    progress: Progress = lambda *_: None

    def each(self, work: Callable[[Job], Outcome], jobs: Sequence[Job]) -> Iterator[Outcome]:
        """In processes, and in the order of the jobs."""
        if self.pool:
            return iter(self.pool.imap(work, jobs))
        return map(work, jobs)

    def counted(self, stage: str, outcomes: Iterator[Outcome], count: int) -> Iterator[Outcome]:
        self.progress(stage, count, 0)
        for outcome in outcomes:
            self.progress(stage, 0, 1)
            yield outcome

    def in_threads(self, stage: str, work: Callable[[Job], Outcome], jobs: Sequence[Job]) -> list[Outcome]:
        """For work that waits on another program."""
        threads = ThreadPoolExecutor(self.size)
        try:
            return list(self.counted(stage, threads.map(work, jobs), len(jobs)))
        finally:
            threads.shutdown(cancel_futures=True)


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def crew_of(size: int, most_processes: int, progress: Progress) -> Iterator[Crew]:
    """Ctrl-C reaches only the parent, which then ends the workers."""
    processes = min(size, most_processes)
    if processes < 2:
        yield Crew(size, None, progress)
        return
    with multiprocessing.Pool(processes, _ignore_interrupts) as pool:
        yield Crew(size, pool, progress)
