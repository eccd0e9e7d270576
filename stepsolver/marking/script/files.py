"""A student's file: free working, or a form of names and values in YAML or JSON."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.marking.script.qualifiers import spot_in, stretch_in
from stepsolver.marking.script.statements import Heading, Statement, statements_in
from stepsolver.marking.script.typing_habits import has_decimal_commas, tidied, without_numbering
from stepsolver.reading import document
from stepsolver.reading.document import Node

_MOST_STATEMENTS, _MOST_LINES = 500, 5000
_LONGEST_LINE = 2 * limits.EXPRESSION_CHARACTERS
_FORMS = (".yaml", ".yml", ".json")
_NAME = "value"  # stands for a form's own name while its value is read


@dataclass(frozen=True)
class Script:
    """`lines` are as typed, by their numbers. A `form` has the handout's names, and so its signs."""

    lines: dict[int, str]
    statements: Sequence[Statement]
    form: bool = False

    @property
    def text(self) -> str:
        return "\n".join(self.lines.values())


def _refuse_too_many(count: int, limit: int, file: str) -> None:
    if count > limit:
        raise ProblemError(f"The file is past the limit of {limit} answers.", "Split it up.", file)


def script_of_form(root: Node) -> Script:
    """Those left blank are passed over."""
    _refuse_too_many(len(root.pairs), _MOST_STATEMENTS, root.file)
    lines, statements = dict[int, str](), list[Statement]()
    for place, (key, node) in enumerate(root.pairs, 1):
        if node.is_text:
            typed = node.text
        else:
            typed = ", ".join(leaf.text for leaf in node.leaves())
        if node.is_blank or typed in ("", "?"):
            continue
        number = key.line or place
        lines[number] = ", ".join(filter(None, [lines.get(number), f"{key.text} = {typed}"]))
        statements.append(_entry(key.text, typed, number))
    return Script(lines, statements, form=True)


def _entry(name: str, typed: str, number: int) -> Statement:
    value = tidied(typed[:_LONGEST_LINE], has_decimal_commas(typed))
    found = statements_in(f"{_NAME} = {value}", number, Heading())[0]
    left = tidied(re.sub(r" \(\d+\)$", "", name[:_LONGEST_LINE]))
    stretch = found.stretch or stretch_in(left)
    return replace(
        found,
        typed=f"{name} = {typed}",
        left=left,
        label=name,
        in_words=" " in left,
        stretch=stretch,
        spot=found.spot or spot_in(left),
    )


def script_of_working(text: str, file: str) -> Script:
    """A line with no statement is a heading for those below it."""
    lines = {number: line.rstrip() for number, line in enumerate(text.split("\n"), 1) if line.strip()}
    _refuse_too_many(len(lines), _MOST_LINES, file)
    commas, heading, statements = has_decimal_commas(text), Heading(), list[Statement]()
    for number, line in lines.items():
        typed, comment = _without_comment(line[:_LONGEST_LINE])
        plain = tidied(without_numbering(typed), commas)
        found = statements_in(plain, number, heading, next(reversed(statements), None))
        statements += (_as_typed(each, typed) for each in found)
        _refuse_too_many(len(statements), _MOST_STATEMENTS, file)
        heading = _heading_after(heading, plain or tidied(comment), found)
    return Script(lines, statements)


def _without_comment(line: str) -> tuple[str, str]:
    if line.count("##") == 2:  # as forums set mathematics
        return line, ""
    typed, *comment = re.split(r"(?:^|\s)(?:#+|//|%\s)", line, maxsplit=1)
    return typed, "".join(comment)


def _as_typed(statement: Statement, line: str) -> Statement:
    """Its result is filed under the student's own spelling."""
    name = re.split("[=:]", line.strip().removeprefix("- "))[0].strip().strip("\"'$")
    if tidied(name) == (statement.label or statement.left):
        statement = replace(statement, label=name)
    if tidied(line).replace(" ", "") == statement.typed.replace(" ", ""):
        statement = replace(statement, typed=line.strip())
    return statement


def _heading_after(heading: Heading, text: str, found: Sequence[Statement]) -> Heading:
    claims = [each for each in found if (each.label or not each.in_passing) and (each.links != ("0",) or each.spot)]
    if not claims:
        stretch, spot = stretch_in(text), spot_in(text)
        if heading.fresh or found:  # one heading in several lines
            return Heading(f"{heading.fresh_words} {text}", stretch or heading.stretch, spot, True)
        return Heading(text, stretch, spot, True)
    if stretch := stretch_in(claims[0].lead):
        return Heading(claims[0].lead, stretch)
    if claims[0].lead.strip().endswith(":") and not claims[0].balance:
        return Heading(claims[0].lead, heading.stretch, spot_in(claims[0].lead))
    return replace(heading, fresh=False)


def read_script(text: str, file: str) -> Script:
    """A form, where the file's name or its braces say so and YAML loses none of its lines."""
    script = None
    braces = text.lstrip().startswith("{")
    if braces or PurePath(file).suffix.lower() in _FORMS:
        try:
            root = document.parse(text, file)
        except ProblemError:
            root = None  # it is read as working
        claims = sum(bool(re.search("^[^#]*[:=]", line)) for line in text.split("\n"))
        if root is not None and root.is_mapping and (braces or len(root.pairs) >= claims):
            script = script_of_form(root)
    script = script or script_of_working(text, file)
    if not script.statements:
        raise ProblemError("The file holds no answers.", "Write one a line, as in `V_A = 7.5 kN`.", file)
    return script
