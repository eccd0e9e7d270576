"""`stepsolver sheet`."""

from __future__ import annotations

import argparse

from stepsolver.cli.arguments import style_of
from stepsolver.cli.classes import crew_for, refuse_past_limits, students_of, warn
from stepsolver.reading.source import open_file
from stepsolver.render import docx
from stepsolver.teaching.sheets.build import write_sheet
from stepsolver.teaching.sheets.order import Order, make_papers
from stepsolver.teaching.sheets.pieces import templates_in
from stepsolver.teaching.sheets.reading import read_sheet


def sheet(arguments: argparse.Namespace) -> int:
    """Writes the questions, solutions and key of a sheet."""
    refuse_past_limits(arguments)
    templates_in(arguments.templates)
    if arguments.format == "docx":
        docx.converter()  # so that its lack is told before the long work
    source = read_sheet(open_file(arguments.sheet, arguments.encoding), arguments.encoding, arguments.templates)
    order = Order(
        arguments.out,
        arguments.variants,
        students_of(arguments),
        arguments.seed,
        exports=tuple(dict.fromkeys(arguments.export)),
        format=arguments.format,
        methods=tuple(arguments.method),
        style=style_of(arguments),
        templates=arguments.templates,
        inputs=list(filter(None, [arguments.roster])),
    )
    with crew_for(arguments, len(order.students) or order.variants or source.variants) as crew:
        papers, warnings = make_papers(source, order, crew)
        paths, later = write_sheet(source, order, papers, crew)
    warn([*warnings, *later])
    print(*paths, sep="\n")
    return 0
