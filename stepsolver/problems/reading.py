"""Reading a problem file of any type."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Method, Subject
from stepsolver.errors import ProblemError
from stepsolver.model.problem import Problem
from stepsolver.model.style import Style
from stepsolver.problems.keys import SYNONYMS, common_keys
from stepsolver.reading import document
from stepsolver.reading.allowables import read_allowable
from stepsolver.reading.document import Fields, Node, suggestion
from stepsolver.reading.layout import Layout
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.reading.source import ProblemFile
from stepsolver.reading.statement import Datum, filled
from stepsolver.reading.style import read_style
from stepsolver.reading.symbols import as_used, assume, listed_values, read_numbers, values_for, warn_of_unused_values
from stepsolver.reading.values import Values
from stepsolver.schema import ALLOWABLE, keys_of_limits
from stepsolver.subjects import subjects

FORMAT_VERSION = 1
_COMMON_KEYS = tuple(common_keys())


@dataclass(frozen=True)
class Options:
    """What the caller sets over the file's own choices."""

    methods: tuple[str, ...] = ()
    style: Mapping[str, Any] = field(default_factory=dict)
    base_style: Style = field(default_factory=Style)
    numbers: Mapping[str, Exact] | None = None  # put in as the file is read, together with its `values`
    find: tuple[str, ...] = ()
    asked: tuple[Node, ...] | None = None  # in the place of the file's `find` and `expect`
    unasked: tuple[Node, ...] = ()  # to be found beside whatever the file asks
    worded: bool = False


@dataclass(frozen=True)
class Reading:
    """A problem, with what is needed to read more values in its terms."""

    problem: Problem
    fields: Fields
    values: Values
    layout: Layout | None
    data: Mapping[str, Datum]  # the numbers of `values` and `vary`


def type_of(root: Node) -> str:
    """The file's `type`, or the first subject's if it gives none."""
    if not root.is_mapping:
        raise root.error(
            "A problem is a list of `key: value` lines.", "`stepsolver new simple-uniform` writes an example."
        )
    types = [word for subject in subjects() for word in subject.types]
    synonyms = {word: meant for subject in subjects() for word, meant in subject.type_synonyms.items()}
    for key, node in root.pairs:
        if key.text.lower() == "type" and not node.is_blank:
            return node.choice("type", (*types, "sheet"), synonyms)
    return types[0]


def is_a_sheet(root: Node) -> bool:
    return type_of(root) == "sheet" or any(key.text.lower() == "problems" for key, _ in root.pairs)


def subject_of(word: str) -> Subject:
    return next(subject for subject in subjects() if word in subject.types)


def check_version(fields: Fields) -> None:
    """Refuse a file in a later format."""
    if "version" in fields and fields["version"].whole_number(1, 10**6) > FORMAT_VERSION:
        raise fields["version"].error("The file is written for a later stepsolver.", "Upgrade stepsolver.")


def top_fields(root: Node) -> tuple[str, Fields]:
    """The problem's type, and the entries at the top of its file."""
    kind = type_of(root)
    if kind == "sheet":
        raise root.error("This is a sheet, not a single problem.", f"Run `stepsolver sheet {root.file}`.")
    subject = subject_of(kind)
    try:
        fields = root.fields(*_COMMON_KEYS, *subject.keys, synonyms={**SYNONYMS, **subject.key_synonyms})
    except ProblemError as error:
        for other in subjects():
            if any(f"key '{key}' is not" in error.cause for key in other.keys):
                error.mend = f"It belongs to `type: {other.types[0]}`. {error.mend}"
                break
        raise
    check_version(fields)
    return kind, fields


def read(file: ProblemFile, options: Options | None = None) -> Reading:
    """The problem in symbols, or with its `values` put in where it cannot be read in symbols."""
    options = options or Options()
    try:
        return _read(file, options)
    except ProblemError as error:
        if options.numbers is None and has_values(file):
            # Points that are distinct in symbols may coincide in numbers.
            return read_in_numbers(file, options, error)
        raise error.locate(file.root.file) from None


def read_in_numbers(file: ProblemFile, options: Options, obstacle: ProblemError) -> Reading:
    """With the `values` put in from the start, and a warning that says why."""
    warning = f"The values are put in from the start, since the problem cannot be solved in symbols: {obstacle.cause}"
    return read(replace(file, warnings=(*file.warnings, warning)), replace(options, numbers={}))


def has_values(file: ProblemFile) -> bool:
    """Whether the file gives numbers for its symbols."""
    return file.root.is_mapping and any(key.text.lower() in ("values", "vary") for key, _ in file.root.pairs)


def _read(file: ProblemFile, options: Options) -> Reading:
    kind, fields = top_fields(file.root)
    subject, values = subject_of(kind), values_for(fields)
    numbers = read_numbers(fields, values, options.numbers)
    for node in fields.words("assume"):
        assume(node, values)
    wanted, expected = fields.words("find"), [key for key, _ in fields.pairs("expect")]
    if options.asked is not None:
        wanted, expected = list(options.asked), []
    wanted += [Node(key, file.root.file) for key in options.find]
    request = Request(kind, fields, values, [*wanted, *options.unasked, *expected], subject.answers.load())
    posed: PosedProblem = subject.read(request)
    keys = posed.keys or [typed.key for typed in request.asked_keys()]
    allowable = (
        read_allowable(fields, values, keys_of_limits(subject.keys.get("allowable", ALLOWABLE))) or posed.allowable
    )
    warn_of_unused_values(numbers, values)
    givens = list(posed.givens)
    if options.numbers is None:
        givens += listed_values(numbers, fields, values)
    style = read_style(fields.get("style"), options.base_style)
    style = read_style(document.from_mapping(options.style, "the options"), style)
    style = replace(style, notation=replace(style.notation, **posed.letters))
    symbolic = posed.symbolic
    if symbolic is None:
        sought = posed.sizing and allowable is not None and not values.given.values
        symbolic = len(values.symbols) > sought
    data = as_used(numbers, values)
    problem = Problem(
        subject,
        posed.model,
        values.assumptions(),
        name=file.name,
        title=" ".join(fields.text("title").split()),
        statement=filled(fields.text("statement"), data, values.units, style.decimal == "comma"),
        worded=options.worded,
        units=values.units,
        style=style,
        find=tuple(dict.fromkeys(keys)),
        asked=tuple(dict.fromkeys(keys[: len(wanted)])),
        aliases={node.text: key for node, key in zip(request.asked, keys, strict=True)},
        methods=_methods(subject, options.methods, fields),
        redundants=tuple(posed.redundants),
        limit=posed.limit,
        allowable=allowable,
        givens=tuple(givens),
        conditions=tuple(each for each in dict.fromkeys(values.conditions) if each.subs(values.given.values).symbols),
        lengths=frozenset(values.lengths),
        dimensions=values.dimensions,
        typed=values.typed,
        symbolic=symbolic,
        warnings=(*file.warnings, *dict.fromkeys(values.warnings)),
        file=file.root.file,
        places=values.places,
        lines={name: node.line for name, node in fields.items() if node.line},
    )
    return Reading(problem, fields, values, posed.layout, data)


def _methods(subject: Subject, chosen: Sequence[str], fields: Fields) -> tuple[Method, ...]:
    """Those that the caller has `chosen`, or else the file's."""
    by_name = {name: method for method in subject.methods for name in (method.name, *method.synonyms)}
    found = {}
    for node in [Node(name, fields.node.file) for name in chosen] or fields.words("method"):
        if not by_name:
            raise node.error(f"A problem of type {subject.types[0]} has no methods to choose from.", "Remove `method`.")
        name = re.sub(r"^method-of-|('s|’s)?(-method|-theorem)?$", "", re.sub(r"[\s_]+", "-", node.text.lower()))
        if name not in by_name:
            raise node.error(f"'{node.text}' is no known method.", suggestion(name, (m.name for m in subject.methods)))
        found[by_name[name].name] = by_name[name]
    return tuple(found.values())
