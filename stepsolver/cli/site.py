"""`stepsolver site`."""

from __future__ import annotations

import argparse

from stepsolver.reading.source import open_file
from stepsolver.render.files import write_all
from stepsolver.teaching.sheets.reading import read_sheet
from stepsolver.web.site import site_files


def site(arguments: argparse.Namespace) -> int:
    """Writes the web page as static files."""
    sheets = [read_sheet(open_file(source), templates=arguments.templates) for source in arguments.sheet]
    files = site_files(arguments.templates, sheets, arguments.pyodide)
    inputs = [
        *(path for sheet in sheets for path in sheet.inputs),
        *(arguments.pyodide.iterdir() if arguments.pyodide else ()),
    ]
    write_all(arguments.folder, files, inputs, run="site")
    print(arguments.folder / "index.html")
    return 0
