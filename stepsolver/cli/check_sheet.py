"""`stepsolver check SHEET FOLDER`: a class, each student against their own numbers."""

from __future__ import annotations

import argparse
import json
from pathlib import Path

from stepsolver.cli.arguments import style_of
from stepsolver.cli.classes import crew_for, refuse_past_limits, students_of
from stepsolver.errors import ProblemError
from stepsolver.reading.source import ProblemFile
from stepsolver.render.files import write_all
from stepsolver.teaching.checking.examination import Rules
from stepsolver.teaching.checking.gradebook import Gradebook, mark_class
from stepsolver.teaching.checking.paper_report import Format
from stepsolver.teaching.checking.register import Register
from stepsolver.teaching.checking.submissions import read_submissions
from stepsolver.teaching.sheets.order import Order, pools_of
from stepsolver.teaching.sheets.reading import read_sheet

_OUTPUTS = ("marks.csv", "class.txt", "reports")


def check_sheet(arguments: argparse.Namespace, file: ProblemFile, tolerance: float | None) -> int:
    """The status is 1 if a mark was lost, or if anything is left for the lecturer to look at."""
    refuse_past_limits(arguments)
    sheet, source = read_sheet(file, arguments.encoding, arguments.templates), Path(arguments.answers)
    order = Order(
        seed=arguments.seed, methods=tuple(arguments.method), style=style_of(arguments), templates=arguments.templates
    )
    inputs = [*sheet.inputs, *filter(None, [arguments.roster])]
    outputs = [arguments.out, *(arguments.out / name for name in _OUTPUTS)]
    submissions = read_submissions(source, arguments.encoding, [*inputs, *outputs])
    if not submissions:
        raise ProblemError("The folder holds no answers.", "Give each student a text file.", str(source))
    register = Register(sheet, list(students_of(arguments)))
    register.take(submissions)
    kind = "text" if arguments.format == "json" else arguments.format
    reports = Format(kind, sheet.title, order.style_of(sheet), arguments.templates)
    with crew_for(arguments, len(register.files)) as crew:
        pools = pools_of(sheet, order, crew)
        candidates = register.candidates(pools, order.seed_of(sheet), arguments.variant, named=bool(arguments.roster))
        outcomes = mark_class(candidates, Rules(tolerance, sheet.follow_through, arguments.reveal, reports), crew)
    gradebook = Gradebook(register, outcomes, reports.wording)
    inputs += [source, *(source / each.path for each in submissions if source.is_dir())]
    write_all(arguments.out, gradebook.files(), inputs, run="marks")
    if arguments.format == "json":
        print(json.dumps(gradebook.data(), indent=1))
    else:
        print(gradebook.text(), "", *(arguments.out / name for name in _OUTPUTS), sep="\n")
    return int(not gradebook.is_faultless)
