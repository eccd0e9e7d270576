"""The entry point: runs a command, and turns every failure into a message and an exit status."""

from __future__ import annotations

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from stepsolver.cli.arguments import build_parser
from stepsolver.errors import StepsolverError

_MODULES = {"new": "bank"}


def report(error: StepsolverError) -> int:
    """Prints the error, and returns its exit status."""
    print(f"error: {error}", file=sys.stderr)
    return error.exit_status


def main(words: Sequence[str] | None = None) -> int:
    """Runs the command in `words`, or that of the process, and returns the exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    parser = build_parser()
    arguments = parser.parse_args(words)
    if arguments.command is None:
        parser.print_help()
        return 0
    try:
        # Importing SymPy makes many objects that stay; collecting among them only costs time.
        gc.disable()
        module = import_module(f"stepsolver.cli.{_MODULES.get(arguments.command, arguments.command)}")
        gc.freeze()
        gc.enable()
        return int(getattr(module, arguments.command)(arguments))
    except StepsolverError as error:
        return report(error)
    except KeyboardInterrupt:
        print("Stopped. Earlier outputs are as they were.", file=sys.stderr)
        return 3
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        if os.environ.get("STEPSOLVER_DEBUG"):
            raise
        mend = (
            "This is a fault in stepsolver. Please report it with the input; STEPSOLVER_DEBUG=1 shows where it arose."
        )
        return report(StepsolverError(f"Unexpected {type(error).__name__}: {str(error)[:300]}", mend))
