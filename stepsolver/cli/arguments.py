"""The commands and their options. Nothing heavy is imported here, so that help comes at once."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

from stepsolver import __version__
from stepsolver.subjects import subjects

_EXAMPLES = """\
examples:
  stepsolver new simple-uniform            copy a commented problem to start from
  stepsolver solve simple-uniform.yaml     write build/simple-uniform.pdf
  stepsolver solve beam.yaml --method macaulay --format text
  stepsolver check beam.yaml mine.txt      mark a hand calculation
  stepsolver sheet hw.yaml --variants 30 --seed 7
  stepsolver check hw.yaml submissions --roster class.csv --seed 7

exit status: 0 done; 1 a mistake was found or `expect` disagrees; 2 bad or unsolvable input; 3 anything else"""
_METHODS = ", ".join(method.name for subject in subjects() for method in subject.methods) + "; repeat it for several"
_TYPES = "types of problem:\n" + "".join(f"  {', '.join(each.types):<14}{each.purpose}\n" for each in subjects())
_PROBLEM = "a file, - for standard input, or a name in the bank"


def _page_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, default=Path("build"), metavar="DIR", help="output folder (default: build)")
    parser.add_argument("--method", action="append", default=[], metavar="NAME", help=_METHODS)
    parser.add_argument("--notation", metavar="NAME", help="european (default), american, british or aerospace")
    parser.add_argument("--digits", metavar="N", help="significant digits (default: 4)")
    parser.add_argument("--decimal", metavar="MARK", help="point (default) or comma")
    parser.add_argument("--paper", metavar="SIZE", help="a4 (default) or letter")
    parser.add_argument(
        "--detail", metavar="LEVEL", help="asked (default); full for all that is known; brief for no checks"
    )
    parser.add_argument(
        "--templates", type=Path, metavar="DIR", help="a folder whose templates override the shipped ones"
    )
    parser.add_argument("--encoding", metavar="NAME", help="of input files that are not Unicode, such as cp1250")


def _class_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seed", metavar="S", help="the same seed gives the same numbers (default: the file's, or 0)")
    parser.add_argument(
        "--old-draw", action="store_true", help="the numbers that the first release gave this class list"
    )
    parser.add_argument("--jobs", type=int, metavar="N", help="processes to use (default: all cores)")


def style_of(arguments: argparse.Namespace) -> dict[str, Any]:
    """The options of style that were given."""
    return {
        key: value for key in ("notation", "digits", "decimal", "paper", "detail") if (value := getattr(arguments, key))
    }


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="stepsolver",
        description="Worked solutions for strength of materials, with every line checked.",
        epilog=f"{_TYPES}\n{_EXAMPLES}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"stepsolver {__version__}")
    commands = parser.add_subparsers(dest="command", title="commands", metavar="COMMAND")

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=purpose, description=purpose.capitalize() + ".", allow_abbrev=False)

    solve = command("solve", "write the worked solution of a problem")
    solve.add_argument("problems", nargs="+", metavar="PROBLEM", help=_PROBLEM)
    formats = ("pdf", "tex", "docx", "html", "text", "json")
    solve.add_argument(
        "--format", type=str.lower, choices=formats, default="pdf", help="text and json go to standard output"
    )
    _page_options(solve)

    check = command("check", "mark a student's hand results, and say where they went wrong")
    check.add_argument("problem", metavar="PROBLEM", help="a problem or a sheet: a file, or a name in the bank")
    check.add_argument(
        "answers",
        nargs="?",
        metavar="ANSWERS",
        help="a file of answers, - for standard input, or a class's folder or zip archive",
    )
    check.add_argument(
        "--format", type=str.lower, choices=formats, default="text", help="text and json go to standard output"
    )
    check.add_argument("--reveal", action="store_true", help="show the right line, not only a hint")
    check.add_argument("--blank", action="store_true", help="write an answers file to fill in")
    check.add_argument("--tolerance", metavar="SHARE", help="such as 0.02 or 2%% (default: three significant digits)")
    check.add_argument("--variant", type=int, metavar="N", help="mark against the numbers of this variant")
    check.add_argument("--roster", type=Path, metavar="LIST", help="a class list; each student has their own numbers")
    _class_options(check)
    _page_options(check)

    sheet = command("sheet", "write questions, solutions and an answer key for a set of problems")
    sheet.add_argument("sheet", metavar="SHEET", help="a sheet file, or a name in the bank")
    who = sheet.add_mutually_exclusive_group()
    who.add_argument("--variants", type=int, metavar="N", help="how many variants (default: 1)")
    who.add_argument(
        "--roster", type=Path, metavar="LIST", help="a class list, CSV or .xlsx; each student gets a named paper"
    )
    sheet.add_argument(
        "--export",
        type=str.lower,
        choices=("moodle", "qti"),
        action="append",
        default=[],
        help="also write moodle.xml, or qti.zip for Canvas",
    )
    sheet.add_argument("--format", type=str.lower, choices=formats[:3], default="pdf", help="tex skips the typesetting")
    _class_options(sheet)
    _page_options(sheet)

    command("bank", "list the problem bank").add_argument(
        "word", nargs="?", metavar="WORD", help="show only what holds this word"
    )

    new = command("new", "copy a commented bank problem to start from")
    new.add_argument("name", metavar="NAME", help="a name in the bank; any other name gets a simple beam")
    new.add_argument("--out", type=Path, default=Path(), metavar="DIR", help="where to put it (default: here)")

    serve = command("serve", "open the web page")
    serve.add_argument("--port", type=int, default=8000, help="default: 8000; 0 takes any free one")
    serve.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1, this machine only")
    serve.add_argument(
        "--allow-host", action="append", default=[], metavar="NAME", help="the name by which a proxy passes requests on"
    )
    serve.add_argument("--no-browser", action="store_true", help="do not open a browser")

    site = command("site", "write the web page as static files, which need no installation")
    site.add_argument("folder", type=Path, metavar="DIR", help="where they go")
    site.add_argument(
        "--pyodide", type=Path, metavar="FOLDER", help="copy Pyodide in, so that nothing loads from outside"
    )
    site.add_argument("--sheet", action="append", default=[], metavar="FILE", help="add its problems, for practice")
    for page in (serve, site):
        page.add_argument(
            "--templates", type=Path, metavar="DIR", help="a folder whose templates override the shipped ones"
        )
    return parser
