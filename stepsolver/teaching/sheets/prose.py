"""A lecturer's own words: paragraphs, lists, and mathematics between dollar signs."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import pairwise

from stepsolver.errors import ProblemError
from stepsolver.render.page import Block
from stepsolver.render.wording import Run, Runs
from stepsolver.teaching.sheets.mathematics import safe_tex

# YAML folds the lines of a paragraph itself, and leaves one line end for an empty line. Under `|` it keeps them all.
_ITEM = r"\n(?=[ \t]*(?:[-*•]|\(?(?:\d{1,2}|[a-z]|[ivx]+)[.)])[ \t])"
_BETWEEN_DOLLARS = re.compile(r"(?<!\\)(\$\$|\$)(.+?)(?<!\\)\1", re.DOTALL)
_LONG_LINE = 60


def paragraphs(text: str, filled: Callable[[str], str] = str) -> list[Block]:
    """`filled` puts a variant's numbers in the place of {P}."""
    blocks: list[Block] = []
    for paragraph in _parted(text):
        runs: Runs = []
        pieces = _BETWEEN_DOLLARS.split(" ".join(paragraph.split()))
        for words, dollars, formula in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=False):
            runs += _words(words, filled)
            math = Run("math", safe_tex(formula, filled))
            if dollars == "$":
                runs.append(math)
            else:
                blocks += [Block("text", runs), Block("rows", rows=[[math]])]
                runs = []
        blocks.append(Block("text", runs + _words(pieces[-1], filled)))
    return [block for block in blocks if block.rows or any(run.content.strip() for run in block.runs)]


def _parted(text: str) -> list[str]:
    """At empty lines and list items; and at any line end that does not look like the wrapping of a long sentence."""
    parts = []
    for stretch in re.split(rf"\n\s*\n|{_ITEM}", text):
        lines = stretch.split("\n")
        parts.append(lines[0])
        for before, line in pairwise(lines):
            ended = before.rstrip().endswith((".", "?", "!", ":")) and not line.lstrip()[:1].islower()
            in_a_formula = len(re.findall(r"(?<!\\)\$\$?", parts[-1])) % 2
            if ended and not in_a_formula and not _is_wrapped(text, before):
                parts.append(line)
            else:
                parts[-1] += " " + line
    return parts


def _is_wrapped(text: str, line: str) -> bool:
    """Where empty lines part the paragraphs, a long line that ends with a sentence does so by chance."""
    return bool(re.search(r"\n\s*\n", text)) and _LONG_LINE < len(line) <= 2 * _LONG_LINE


def _words(text: str, filled: Callable[[str], str]) -> Runs:
    if re.search(r"(?<!\\)\$", text):
        raise ProblemError(
            "A dollar sign opens mathematics that is never closed.", r"Close it, or write \$ for a dollar."
        )
    if not text:
        return []
    return [Run("text", filled(re.sub(r"^[-*] ", "• ", text.replace(r"\$", "$"))))]
