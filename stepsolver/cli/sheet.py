"""`stepsolver sheet`."""

from __future__ import annotations

import argparse
import os
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TaskID, TextColumn, TimeRemainingColumn

from stepsolver import limits
from stepsolver.cli.arguments import style_of
from stepsolver.errors import ProblemError
from stepsolver.reading.source import open_file
from stepsolver.teaching.sheets.build import Order, make_papers, workers, write_sheet
from stepsolver.teaching.sheets.pieces import templates_in
from stepsolver.teaching.sheets.reading import read_sheet
from stepsolver.teaching.sheets.roster import Student, read_roster


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def _progress_bars() -> Iterator[Callable[[str, int, int], None]]:
    """One bar for each stage, shown only on a terminal."""
    columns = TextColumn("{task.description}"), BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    console = Console(stderr=True)
    stages: dict[str, TaskID] = {}
    planned = Counter[str]()
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bars:

        def progress(stage: str, more: int, done: int) -> None:
            planned[stage] += more
            if stage not in stages:
                stages[stage] = bars.add_task(stage)
            bars.update(stages[stage], total=planned[stage], advance=done)

        yield progress


def sheet(arguments: argparse.Namespace) -> int:
    """Writes the questions, solutions and key of a sheet."""
    for option, most in (("variants", limits.VARIANTS), ("jobs", 256)):
        if getattr(arguments, option) is not None and not 1 <= getattr(arguments, option) <= most:
            raise ProblemError(
                f"--{option} runs from 1 to {most:,}; that is the limit.", "Give a number in that range."
            )
    source = read_sheet(open_file(arguments.sheet, arguments.encoding), arguments.encoding)
    students, warnings, inputs = list[Student](), list[str](), []
    if arguments.roster:
        students, warnings = read_roster(arguments.roster, arguments.encoding)
        inputs.append(arguments.roster)
    templates_in(arguments.templates)
    order = Order(
        arguments.out,
        arguments.variants,
        students,
        arguments.seed,
        moodle=arguments.export == "moodle",
        pdf=arguments.format == "pdf",
        jobs=arguments.jobs or _cores(),
        methods=tuple(arguments.method),
        style=style_of(arguments),
        templates=arguments.templates,
        inputs=inputs,
    )
    count = len(students) or order.variants or source.variants
    with workers(min(order.jobs, count)) as pool, _progress_bars() as progress:
        papers, later = make_papers(source, order, pool, progress)
        paths = write_sheet(source, order, papers, pool, progress)
    for warning in dict.fromkeys((*warnings, *later)):
        print(f"warning: {warning}", file=sys.stderr)
    print(*paths, sep="\n")
    return 0
