"""`stepsolver solve`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from stepsolver.cli.arguments import style_of
from stepsolver.cli.main import report
from stepsolver.errors import ProblemError, StepsolverError
from stepsolver.problems.reading import Options
from stepsolver.problems.solving import disagreements, solve_file
from stepsolver.reading.source import open_file
from stepsolver.render.handout import Handout
from stepsolver.render.templates import Templates


def solve(arguments: argparse.Namespace) -> int:
    """One bad problem does not stop the others; the worst status is returned."""
    templates, options = Templates(arguments.templates), Options(tuple(arguments.method), style_of(arguments))
    inputs = [Path(name) for name in arguments.problems]
    status, documents, written = 0, list[str](), dict[str, str]()
    for source in dict.fromkeys(arguments.problems):
        try:
            solved = solve_file(open_file(source, arguments.encoding), options)
            complaints = disagreements(solved)
            handout = Handout(solved.derivation, templates)
            for warning in solved.derivation.warnings:
                print(f"warning: {warning}", file=sys.stderr)
            if arguments.format == "json":
                documents.append(handout.json())
            elif arguments.format == "text":
                print(handout.text())
            else:
                path = arguments.out / f"{solved.file.name}.{arguments.format}"
                if written.setdefault(path.name.lower(), source) != source:
                    raise ProblemError(
                        f"Its output would replace that of {written[path.name.lower()]}.",
                        "Rename one of the two.",
                        source,
                    )
                handout.save(path, inputs)
                print(f"{handout.answers_text()}\n{path}")
            for complaint in complaints:
                print(f"disagreement: {complaint}", file=sys.stderr)
            status = max(status, bool(complaints))
        except StepsolverError as error:
            status = max(status, report(error))
    if documents and len(arguments.problems) == 1:
        print(documents[0])
    elif documents:
        print("[" + ",\n".join(documents) + "]")
    return status
