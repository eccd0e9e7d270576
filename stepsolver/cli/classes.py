"""What `sheet` and `check` share when they work for a class: the class list, the cores and the progress bars."""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TaskID, TextColumn, TimeRemainingColumn

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.teaching.parallel import Crew, crew_of
from stepsolver.teaching.sheets.roster import Student, read_roster

_MOST = {"variants": limits.VARIANTS, "variant": limits.VARIANTS, "jobs": 256}


def refuse_past_limits(arguments: argparse.Namespace) -> None:
    for option, most in _MOST.items():
        value = getattr(arguments, option, None)
        if value is not None and not 1 <= value <= most:
            raise ProblemError(
                f"--{option} runs from 1 to {most:,}; that is the limit.", "Give a number in that range."
            )


def tell(line: str) -> None:
    """On standard error. Control characters in a name would drive the terminal."""
    print(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", line), file=sys.stderr)


def warn(warnings: Iterable[str]) -> None:
    for warning in dict.fromkeys(warnings):
        tell(f"warning: {warning}")


def students_of(arguments: argparse.Namespace) -> Sequence[Student]:
    """Those of --roster. Says how the list was read."""
    if not arguments.roster:
        return []
    roster = read_roster(arguments.roster, arguments.encoding, arguments.old_draw)
    tell(roster.summary)
    warn(roster.warnings)
    return roster.students


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def crew_for(arguments: argparse.Namespace, papers: int) -> Iterator[Crew]:
    """With a bar for each stage, shown only on a terminal."""
    columns = TextColumn("{task.description}"), BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    console = Console(stderr=True)
    bars = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
    stages: dict[str, TaskID] = {}
    planned = Counter[str]()

    def progress(stage: str, more: int, done: int) -> None:
        planned[stage] += more
        if stage not in stages:
            stages[stage] = bars.add_task(stage)
        bars.update(stages[stage], total=planned[stage], advance=done)

    with crew_of(arguments.jobs or _cores(), papers, progress) as crew, bars:
        yield crew
