"""A problem file, from a path, the bank, standard input or a mapping, parsed but not yet read."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any

from stepsolver import limits
from stepsolver.reading import bank, document, text
from stepsolver.reading.document import Node

Source = str | PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class ProblemFile:
    """A file that is parsed, but not yet read into a model. Sheets read one many times, with other numbers."""

    root: Node
    name: str = "problem"
    path: Path | None = None
    warnings: tuple[str, ...] = ()


def open_file(source: Source, encoding: str | None = None) -> ProblemFile:
    """`source` is a mapping, a path, `-` for standard input, or a name in the bank."""
    if isinstance(source, Mapping):
        return ProblemFile(document.from_mapping(source))
    if str(source) == "-":
        return from_bytes(sys.stdin.buffer.read(limits.FILE_BYTES + 1), "standard input")
    path = Path(source)
    label = str(path)
    if not bank.is_file(path):
        path = bank.find(str(source))
        label = path.name
    return replace(from_bytes(text.read_bytes(path), label, encoding), name=path.stem, path=path)


def from_bytes(data: bytes, label: str, encoding: str | None = None) -> ProblemFile:
    """`label` is what messages call the file."""
    content, warning = text.decode(data, label, encoding)
    root = document.parse(content, label)
    if warning:
        return ProblemFile(root, warnings=(warning,))
    return ProblemFile(root)
