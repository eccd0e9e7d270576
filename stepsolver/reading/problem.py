"""Reading a problem file of any type."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

from stepsolver import limits
from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact, exact
from stepsolver.errors import ProblemError
from stepsolver.model.loads import LineLoad
from stepsolver.model.problem import Allowable, DeflectionLimit, Given, Problem, Subject
from stepsolver.model.structure import Structure
from stepsolver.model.style import Style
from stepsolver.model.units import ANGLE, DEFLECTION, NUMBER, STRESS, Dimension
from stepsolver.reading import bank, document, inverse, structure, text, vessels
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.expression import PRODUCTS, pieces, spelt_out, stiffness_tag, symbol, words_in
from stepsolver.reading.keys import read_key
from stepsolver.reading.layout import Layout
from stepsolver.reading.sections import read_loaded_section
from stepsolver.reading.statement import Datum, filled
from stepsolver.reading.style import read_style, read_units
from stepsolver.reading.units import is_unit_as_spelt
from stepsolver.reading.values import Values, product_values, standing_alone
from stepsolver.reading.vary import read_vary, units_of_vary

FORMAT_VERSION = 1
COMMON_KEYS = (
    "type",
    "version",
    "title",
    "statement",
    "units",
    "style",
    "find",
    "method",
    "assume",
    "values",
    "vary",
    "require",
    "expect",
    "tolerance",
)
_STRUCTURE_KEYS = (*structure.KEYS, "redundants", "limit", "allowable")
TYPE_KEYS = {
    "beam": _STRUCTURE_KEYS,
    "truss": _STRUCTURE_KEYS,
    "section": ("section", "forces", "E", "allowable"),
    "vessel": vessels.KEYS,
    "inverse": inverse.KEYS,
}
_SYNONYMS = {
    "nodes": "points",
    "joints": "points",
    "support": "supports",
    "hinge": "hinges",
    "load": "loads",
    "span": "length",
}
_SYNONYMS |= {"bars": "members", "methods": "method", "assumptions": "assume", "redundant": "redundants", "ν": "nu"}
_SYNONYMS |= {"poisson": "nu", "V": "Q", "α": "alpha"}
# Under these keys stand names and words, not expressions.
_WORDS = {
    "type",
    "title",
    "statement",
    "units",
    "style",
    "find",
    "method",
    "hinges",
    "redundants",
    "require",
    "span",
    "member",
}
_WORDS |= {"direction", "per", "shape", "facing", "ends", "hole", "on", "limit"}

Source = str | PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class ProblemFile:
    """A file that is parsed, but not yet read into a model. Sheets read one many times, with other numbers."""

    root: Node
    name: str = "problem"
    path: Path | None = None
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Options:
    """What the caller sets over the file's own choices."""

    methods: tuple[str, ...] = ()
    style: Mapping[str, Any] = field(default_factory=dict)
    base_style: Style = field(default_factory=Style)
    numbers: Mapping[str, Exact] | None = None  # put in as the file is read, together with its `values`
    find: tuple[str, ...] = ()


@dataclass(frozen=True)
class Reading:
    """A problem, with what is needed to read more values in its terms."""

    problem: Problem
    fields: Fields
    values: Values
    layout: Layout | None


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
    content, warning = text.decode(data, label, encoding)
    return ProblemFile(document.parse(content, label), warnings=(warning,) if warning else ())


def type_of(root: Node) -> str:
    if not root.is_mapping:
        raise root.error(
            "A problem is a list of `key: value` lines.", "`stepsolver new simple-uniform` writes an example."
        )
    node = next((value for key, value in root.pairs if key.text.lower() == "type" and not value.is_blank), None)
    return node.choice("type", (*TYPE_KEYS, "sheet"), {"frame": "beam", "cross-section": "section"}) if node else "beam"


def check_version(fields: Fields) -> None:
    if "version" in fields and fields["version"].whole_number(1, 10**6) > FORMAT_VERSION:
        raise fields["version"].error("The file is written for a later stepsolver.", "Upgrade stepsolver.")


def top_fields(root: Node) -> tuple[str, Fields]:
    kind = type_of(root)
    if kind == "sheet":
        raise root.error("This is a sheet, not a single problem.", f"Run `stepsolver sheet {root.file}`.")
    try:
        fields = root.fields(*COMMON_KEYS, *TYPE_KEYS[kind], synonyms=_SYNONYMS)
    except ProblemError as error:
        fitting = [
            other for other, keys in TYPE_KEYS.items() if any(f"key '{key}' is not" in error.cause for key in keys)
        ]
        if fitting:
            error.mend = f"It belongs to `type: {fitting[0]}`. {error.mend}"
        raise
    check_version(fields)
    return kind, fields


def read(file: ProblemFile, options: Options | None = None) -> Reading:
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
    return file.root.is_mapping and any(key.text.lower() in ("values", "vary") for key, _ in file.root.pairs)


def values_for(fields: Fields) -> Values:
    texts = set(_expressions(fields.node, ""))
    given = {spelt_out(name.text) for key in ("values", "vary") if key in fields for name, _ in fields[key].pairs}
    known = standing_alone(texts) | given - set(PRODUCTS)
    # In `qb` and `EIb`, the first shows that b is a symbol.
    words = {word for each in texts for word in words_in(each[: limits.EXPRESSION_CHARACTERS])}
    if tags := {tag for word in words if (tag := stiffness_tag(word))}:
        others = (word for word in words if not stiffness_tag(word) and not is_unit_as_spelt(word))
        known |= tags & {piece for word in others for piece in pieces(word, known)}
    values = Values(read_units(fields.get("units")), known)
    values.declared = given | {each for each in texts if len(each) == 1}
    values.note_places(fields)
    values.degrees = set(_directions(fields.node))
    for name, node in (pair for key in ("values", "vary") if key in fields for pair in fields[key].pairs):
        # No angle in radians is as large as 7.
        if any(re.fullmatch(r".*(°|deg\w*)|([7-9]|[1-9]\d+)([.,]\d+)?", leaf.text) for leaf in node.leaves()):
            values.degrees.add(spelt_out(name.text))
    return values


def _directions(node: Node) -> Iterator[str]:
    """The symbols in the angles of loads and supports."""
    for key, value in node.pairs if node.is_mapping else ():
        if key.is_text and key.text.lower() in ("direction", "angle") and value.is_text:
            yield from words_in(value.text)
        yield from _directions(value)
    for item in node.items if node.is_list else ():
        yield from _directions(item)


def _expressions(node: Node, key: str) -> Iterator[str]:
    if key in _WORDS or (node.is_text and key in ("members", "supports", "hinges")):
        return
    if node.is_text:
        yield "" if key in ("at", "from", "to") and node.text[:1].isupper() else node.text
    elif node.is_list:
        yield from (found for item in node.items for found in _expressions(item, key))
    else:
        for name, value in node.pairs:
            inner = (
                key if key in ("points", "supports", "values", "expect") and not value.is_mapping else name.text.lower()
            )
            yield from _expressions(value, inner) if name.is_text else ()


def _read(file: ProblemFile, options: Options) -> Reading:
    kind, fields = top_fields(file.root)
    values = values_for(fields)
    numbers = _read_numbers(fields, values, options)
    for node in fields["assume"].words() if "assume" in fields else ():
        _assume(node, values)
    layout = Layout(fields, values) if kind in ("beam", "truss", "inverse") else None
    asked = [
        *(fields["find"].words() if "find" in fields else ()),
        *(Node(key, file.root.file) for key in options.find),
    ]
    wanted = len(asked)
    asked += [key for key, _ in (fields["expect"].pairs if "expect" in fields else ())]
    keys = [read_key(node, layout) for node in asked]
    redundants = [read_key(node, layout) for node in (fields["redundants"].words() if "redundants" in fields else ())]
    givens: list[Given] = []
    subject: Subject
    if layout is None:
        subject = read_loaded_section(fields, values) if kind == "section" else vessels.read_vessel(fields, values)
    elif kind == "inverse":
        subject = inverse.read_diagram(fields, layout)
        keys = [
            key if all(place.text in layout.named for place in key.places) else replace(key, places=()) for key in keys
        ]
    else:
        places = [place for key in (*keys, *redundants) for place in key.places]
        subject, givens = structure.read_structure(fields, layout, kind == "truss", places)
    limit, allowable = _read_limit(fields, values), _read_allowable(fields, values)
    _warn_of_unused(numbers, values)
    if options.numbers is None:
        givens += _listed_values(numbers, fields, values)
    methods = options.methods or tuple(node.text for node in (fields["method"].words() if "method" in fields else ()))
    style = read_style(fields.get("style"), options.base_style)
    style = read_style(document.from_mapping(options.style, "the options"), style)
    statement = fields["statement"].text if "statement" in fields else ""
    problem = Problem(
        subject,
        values.assumptions(),
        name=file.name,
        title=" ".join(fields["title"].text.split()) if "title" in fields else "",
        statement=filled(statement, numbers, values.units, style.decimal == "comma"),
        units=values.units,
        style=style,
        find=tuple(dict.fromkeys(key.resolved(layout) for key in keys)),
        asked=tuple(dict.fromkeys(key.resolved(layout) for key in keys[:wanted])),
        aliases={node.text: key.resolved(layout) for node, key in zip(asked, keys, strict=True)},
        methods=methods,
        redundants=tuple(key.resolved(layout) for key in redundants),
        limit=limit,
        allowable=allowable,
        givens=tuple(givens),
        conditions=tuple(each for each in dict.fromkeys(values.conditions) if each.subs(values.given.values).symbols),
        lengths=frozenset(values.lengths),
        dimensions=values.dimensions,
        symbolic=_is_symbolic(subject, values),
        warnings=(*file.warnings, *dict.fromkeys(values.warnings)),
        file=file.root.file,
        places=values.places,
        lines={name: node.line for name, node in fields.items() if node.line},
    )
    return Reading(problem, fields, values, layout)


def _read_numbers(fields: Fields, values: Values, options: Options) -> dict[str, Datum]:
    """`values`, with the first of each `vary` list for a symbol that has none."""
    found: dict[str, Datum] = {}
    varied, typed = read_vary(fields.get("vary"), values), units_of_vary(fields.get("vary"), values)
    for name, choices in varied.items():
        found[name] = Datum(choices[0], typed[name])
    directions = set(_directions(fields.node)) if "values" in fields else set()
    for key, node in fields["values"].pairs if "values" in fields else ():
        name = spelt_out(key.text)
        if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) or symbol(name) in values.reserved:
            raise key.error(f"'{key.text}' cannot be given a value.", "Name a symbol of the problem, as in `L: 6 m`.")
        value, unit = values.measured(node, ANGLE if name in directions else None)
        if unit and unit.kind == "angle":
            values.dimensions.setdefault(symbol(name), ANGLE)
        if name == "E" and unit is None:
            values.modulus(node)
        if values.given.sign(value) == -1 and options.numbers is None:
            raise node.error(f"Every symbol is positive, but {name} is not.", "Turn the direction round instead.")
        found[name] = Datum(value, unit)
    found |= {name: Datum(value, typed.get(name)) for name, value in (options.numbers or {}).items()}
    numbers = product_values({name: value for name, (value, _) in found.items()})
    if any(not value.symbols.isdisjoint(numbers) for value in numbers.values()):
        raise fields.get("values", fields.node).error(
            "The values are defined in a circle.", "Give one of them a number."
        )
    if options.numbers is None:
        if not all(numbers.values()):
            raise fields.node.error("A symbol is zero.", "Every symbol is positive.")
        values.symbols |= numbers.keys()
        values.given = Assumptions(values.symbols, (), numbers)
    else:
        values.bound = numbers
        values.symbols -= numbers.keys()
    return found


def _warn_of_unused(numbers: Iterable[str], values: Values) -> None:
    for name in numbers:
        if name not in (*PRODUCTS, "E", "I", "A") and symbol(name) not in values.mentioned:
            values.warnings.append(f"{name} is given a value, but the problem does not use it. Is it misspelt?")


def _listed_values(numbers: Mapping[str, Datum], fields: Fields, values: Values) -> list[Given]:
    usual = {"E": STRESS, "I": Dimension(0, 4), "A": Dimension(0, 2), "EI": Dimension(1, 2), "EA": Dimension(1, 0)}
    givens = []
    for name, datum in numbers.items():
        value, stated = datum.value, datum.dimension
        used = values.dimensions.get(symbol(name)) or usual.get(name)
        if stated and used and stated[:2] != used[:2] and symbol(name) in values.dimensions:
            cause = f"The unit of {name} does not fit the place where {name} is used."
            raise (fields.get("values") or fields["vary"]).error(
                cause, f"Give it in a unit such as {values.units.name(used)}."
            )
        named = exact(symbol(name[0])) * exact(symbol(name[1])) if name in PRODUCTS else exact(symbol(name))
        givens.append(Given(named, value, used or stated))
    return givens


def _assume(node: Node, values: Values) -> None:
    for difference, sign in values.comparisons(node):
        if sign in ("=", "==", "!="):
            raise node.error("An assumption is an inequality.", "To set a symbol, use `values`.")
        if difference or "=" not in sign:
            cause = f"'{node.text}' contradicts the other assumptions or values, or that every symbol is positive."
            values.conditions.append(difference if ">" in sign else -difference)
            values.assume(values.conditions[-1], node, cause, "Correct or remove it.")


def _read_limit(fields: Fields, values: Values) -> DeflectionLimit | None:
    if "limit" not in fields:
        return None
    node = fields["limit"]
    match = re.fullmatch(r"(span|[Ll1])\s*/\s*([\d.]+)", node.text)
    if match and symbol(match[1]) not in values.lengths:
        return DeflectionLimit(ratio=values.positive(replace(node, content=match[2]), NUMBER))
    return DeflectionLimit(length=values.positive(node, DEFLECTION))


def _read_allowable(fields: Fields, values: Values) -> Allowable | None:
    if "allowable" not in fields:
        return None
    node = fields["allowable"]
    synonyms = {"normal": "sigma", "bending": "sigma", "stress": "sigma", "σ": "sigma", "shear": "tau", "τ": "tau"}
    synonyms |= {"solve": "find", "unknown": "find", "for": "find"}
    keys = ("sigma", "tension", "compression", "tau", "find")
    parts = node.fields(*keys, synonyms=synonyms) if node.is_mapping else Fields(node, {"sigma": node})
    values.note_places({key: part for key, part in parts.items() if key != "find"})
    stresses = {key: values.positive(part, STRESS) for key, part in parts.items() if key != "find"}
    if not stresses:
        parts.need("sigma", "160 MPa")
    unknown = symbol(spelt_out(parts["find"].text)) if "find" in parts else None
    if unknown is not None and unknown not in values.symbols - values.given.values.keys():
        raise parts["find"].error(
            f"{unknown} is no free symbol of the problem.", "Name the size or the load to solve for."
        )
    sigma = stresses.get("sigma")
    return Allowable(stresses.get("tension", sigma), stresses.get("compression", sigma), stresses.get("tau"), unknown)


def _is_symbolic(subject: Subject, values: Values) -> bool:
    if not isinstance(subject, Structure):
        return bool(values.symbols)
    sizes = [load.intensity if isinstance(load, LineLoad) else load.size for load in subject.loads]
    sizes += [restraint.movement for restraint in subject.restraints]
    sizes += [part for point in subject.points for part in point.at]
    return any(size.symbols & values.symbols for size in sizes)
