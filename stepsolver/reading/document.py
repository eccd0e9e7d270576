"""A YAML or JSON file as a tree of text that remembers its lines.

Scalars stay as typed, so YAML never turns the point N into False or 0.1 into a float.
"""

from __future__ import annotations

import difflib
import json
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import yaml

from stepsolver import limits
from stepsolver.errors import ProblemError

_QUOTES = {"“": "”", "„": "“”", "‘": "’", "‚": "‘’", "«": "»"}
_SMART = re.compile(r"(^\s*|[:,\[{-]\s*)([“„‘‚«])([^\n]*?)([”“’‘»])(?=\s*(?:[:,\]}#]|$))", re.MULTILINE)
_PROSE = re.compile(
    r"""^(\s*(?:title|statement|course|instructions) *: +)(?![|>"'])(\S.*)$""", re.IGNORECASE | re.MULTILINE
)
_SURROGATES = re.compile(r"\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def nearest(word: str, known: Iterable[str], count: int = 1) -> list[str]:
    """Up to `count` known words that `word` may be a misspelling of."""
    by_lower = {name.lower(): name for name in known}
    return [by_lower[name] for name in difflib.get_close_matches(word.lower()[:80], by_lower, count, 0.6)]


def suggestion(word: str, known: Iterable[str]) -> str:
    """The mend for an unknown word: the nearest known one, and the list to choose from."""
    known = list(dict.fromkeys(known))
    close = nearest(word, known)
    listed = ", ".join(known[:30])
    if len(known) > 30:
        listed += ", ..."
    if close:
        return f"Did you mean '{close[0]}'? Use one of: {listed}."
    return f"Use one of: {listed}."


@lru_cache(maxsize=1024)
def _folded(word: str) -> str:
    return re.sub(r"[\s_-]+", "", unicodedata.normalize("NFKC", word)).lower()


@dataclass(frozen=True)
class Node:
    """A text, a list or a mapping, with its place in the file."""

    content: str | list[Node] | list[tuple[Node, Node]]
    file: str
    line: int | None = None
    is_mapping: bool = False
    path: str = ""  # such as loads.2.force, for input that has no lines

    def error(self, cause: str, mend: str) -> ProblemError:
        """An error that points at this node."""
        if self.line is None and self.path:
            cause = f"In {self.path}: {cause}"
        return ProblemError(cause, mend, self.file, self.line)

    @property
    def place(self) -> str:
        if self.line:
            return f"{self.file}, line {self.line}"
        return self.path

    @property
    def is_text(self) -> bool:
        return isinstance(self.content, str)

    @property
    def is_list(self) -> bool:
        return not self.is_text and not self.is_mapping

    @property
    def text(self) -> str:
        if not isinstance(self.content, str):
            found = "a mapping" if self.is_mapping else "a list"
            raise self.error(
                f"A single value belongs here, not {found}.", "Remove the brackets, or put the text in quotes."
            )
        return self.content.strip()

    @property
    def items(self) -> list[Node]:
        """The entries of a list; anything else counts as a list of one."""
        if self.is_list:
            return [item for item in self.content if isinstance(item, Node)]
        if self.is_blank:
            return []
        return [self]

    @property
    def is_blank(self) -> bool:
        return self.is_text and self.text in ("", "~", "null")

    def words(self) -> list[Node]:
        """The entries of a list, or of a text with commas between them."""
        if not self.is_text:
            return self.items
        if self.is_blank:
            return []
        return [replace(self, content=word) for word in re.split(r"[,;]", self.text) if word.strip()]

    @property
    def pairs(self) -> list[tuple[Node, Node]]:
        if self.is_blank:
            return []
        if not self.is_mapping:
            raise self.error(
                "Entries of the form `name: value` belong here.", "Write them as {name: value, name: value}."
            )
        return [pair for pair in self.content if isinstance(pair, tuple)]

    def fields(self, *known: str, synonyms: Mapping[str, str] | None = None) -> Fields:
        """The mapping's entries under their proper names. A key that is not known is an error."""
        names = {_folded(word): name for word, name in (synonyms or {}).items() if name in known}
        names |= {_folded(name): name for name in known}
        found: dict[str, Node] = {}
        for key, value in self.pairs:
            name: str | None = key.text
            if name not in known:
                name = names.get(_folded(key.text))
            if name is None and value.is_blank and " " in key.text:
                raise key.error(f"'{key.text}' is read as a key.", "A text with a comma in it needs quotes inside { }.")
            if name is None:
                raise key.error(f"The key '{key.text}' is not known here.", suggestion(key.text, known))
            if name in found:
                raise key.error(f"The key '{name}' is given twice.", "Keep one of the two.")
            found[name] = value
        return Fields(self, {name: value for name, value in found.items() if not value.is_blank})

    def fields_or(self, main: str, known: Iterable[str], synonyms: Mapping[str, str]) -> Fields:
        """As `fields`, but a bare value is short for `{main: value}`, as `pin` is for `{type: pin}`."""
        if self.is_mapping:
            return self.fields(*known, synonyms=synonyms)
        return Fields(self, {main: self})

    def choice(self, what: str, known: Iterable[str], synonyms: Mapping[str, str] | None = None) -> str:
        """The known word that the text stands for, whatever its case, spaces and hyphens."""
        known = list(known)
        names = {_folded(name): name for name in known} | {_folded(w): name for w, name in (synonyms or {}).items()}
        if _folded(self.text) not in names:
            raise self.error(f"'{self.text}' is no known {what}.", suggestion(self.text, known))
        return names[_folded(self.text)]

    def flag(self) -> bool:
        """A yes or a no."""
        synonyms = {"yes": "true", "no": "false", "on": "true", "off": "false"}
        return self.choice("answer", ("true", "false"), synonyms) == "true"

    def whole_number(self, least: int, most: int) -> int:
        if not re.fullmatch(r"[0-9]{1,18}", self.text) or not least <= int(self.text) <= most:
            raise self.error(
                f"'{self.text}' is no whole number from {least} to {most}.", "Give one within those limits."
            )
        return int(self.text)

    def leaves(self) -> Iterator[Node]:
        """Every text at any depth, keys included."""
        if isinstance(self.content, str):
            yield self
            return
        for item in self.content:
            if isinstance(item, Node):
                yield from item.leaves()
            else:
                key, value = item
                yield from key.leaves()
                yield from value.leaves()

    def plain(self) -> Any:
        """As strings, lists and dictionaries."""
        if self.is_mapping:
            return {key.text: value.plain() for key, value in self.pairs}
        if self.is_text:
            return self.text
        return [item.plain() for item in self.items]


class Fields(dict[str, Node]):
    """A mapping's entries under their proper names. A missing key reads as empty, unless it is needed."""

    def __init__(self, node: Node, found: Mapping[str, Node]) -> None:
        super().__init__(found)
        self.node = node

    def words(self, key: str) -> list[Node]:
        if key not in self:
            return []
        return self[key].words()

    def pairs(self, key: str) -> list[tuple[Node, Node]]:
        if key not in self:
            return []
        return self[key].pairs

    def text(self, key: str) -> str:
        if key not in self:
            return ""
        return self[key].text

    def need(self, name: str, example: str) -> Node:
        """The entry under `name`; if it is missing, an error that shows `example`."""
        if name not in self:
            raise self.node.error(f"The key '{name}' is missing.", f"Add it, as in `{name}: {example}`.")
        return self[name]

    def only(self, what: str, *names: str) -> None:
        """Refuse every key but `names`, as not applying to `what`."""
        for name, node in self.items():
            if name not in names:
                raise node.error(
                    f"The key '{name}' does not apply to {what}.", f"Remove it. Its keys are: {', '.join(names)}."
                )


def parse(text: str, file: str) -> Node:
    """The document in `text`. Tabs count as four spaces, or as two where only that lines a list's entries up."""
    try:
        return _parse(text.expandtabs(4), file)
    except ProblemError:
        if "\t" not in text:
            raise
        return _parse(text.expandtabs(2), file)


def _parse(text: str, file: str) -> Node:
    # JSON writes a rare character as two escapes, which YAML refuses.
    text = _SURROGATES.sub(lambda pair: json.loads(f'"{pair[0]}"'), _SMART.sub(_straightened, text))
    # A title may hold a colon, a hash or braces, which YAML would take for its own.
    text = _PROSE.sub(lambda match: _quoted_prose(match, text), text)
    try:
        documents = _Builder(file).build(yaml.parse(text, Loader=_LOADER))
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, file) from None
    except (yaml.YAMLError, UnicodeError):
        raise ProblemError("The file holds control characters.", "Save it as plain text in UTF-8.", file) from None
    documents = [document for document in documents if not document.is_blank]
    if not documents:
        raise ProblemError(
            "The file is empty.", "`stepsolver new simple-uniform` writes a problem to start from.", file
        )
    if len(documents) > 1:
        raise documents[1].error("The file holds a second document.", "Keep one in a file, and remove the `---`.")
    return documents[0]


def _syntax_error(error: yaml.MarkedYAMLError, file: str) -> ProblemError:
    mark = error.problem_mark
    if error.context and "flow" in error.context and error.context_mark:
        mark = error.context_mark  # where the unclosed bracket was opened
    mend = "Check that brackets and quotes are closed, that a space follows each colon, and the indentation."
    cause = f"This is not valid YAML: {' '.join(filter(None, (error.context, error.problem)))}."
    if "nesting depth" in cause:
        cause, mend = f"The file is past the limit of {limits.NESTING} levels of nesting.", "Write it more plainly."
    if mark is None:
        return ProblemError(cause, mend, file)
    return ProblemError(cause, mend, file, mark.line + 1)


def _straightened(match: re.Match[str]) -> str:
    """A word processor's curly quotes as YAML's straight ones."""
    before, opening, quoted, closing = match.groups()
    if closing not in _QUOTES[opening] or opening in quoted:
        return match[0]
    return before + "'" + quoted.replace("'", "''") + "'"


def _quoted_prose(match: re.Match[str], text: str) -> str:
    """A title or the like in quotes, unless it runs on to the next line or stands inside braces."""
    indent = len(match[1]) - len(match[1].lstrip(" \n")) - match[1].count("\n")
    following = text[match.end() + 1 :].split("\n", 1)[0]
    continued = (
        following.strip() and not following.lstrip().startswith("#") and following.startswith(" " * (indent + 1))
    )
    before = text[: match.start()]
    if continued or (indent and before.count("{") > before.count("}")):
        return match[0]
    return match[1] + "'" + re.sub(r"\s+#(\s.*)?$", "", match[2]).rstrip().replace("'", "''") + "'"


class _Builder:
    """Builds nodes from parser events, and counts as it goes, so that no file can make it run away."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.entries = self.aliases = 0

    def build(self, events: Iterator[Any]) -> list[Node]:
        return [self._node(event, events, 0) for event in events if isinstance(event, yaml.NodeEvent)]

    def _node(self, event: Any, events: Iterator[Any], depth: int) -> Node:
        node, before = Node("", self.file, event.start_mark.line + 1), self.entries
        self.entries += 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise node.error(
                    f"YAML reads '*{event.anchor}' as an alias, and there is no such anchor.", "Put it in quotes."
                )
            node, size = self.anchors[event.anchor]
            self.entries, self.aliases = self.entries + size, self.aliases + 1
        for count, limit, what in (
            (depth, limits.NESTING, "levels of nesting"),
            (self.aliases, limits.ALIASES, "aliases"),
            (self.entries, limits.ENTRIES, "entries"),
        ):
            if count > limit:
                raise node.error(f"The file is past the limit of {limit:,} {what}.", "Write it more plainly.")
        if isinstance(event, yaml.ScalarEvent):
            node = replace(node, content=event.value)
        elif isinstance(event, yaml.CollectionStartEvent):
            node = self._collection(
                node, isinstance(event, yaml.MappingStartEvent), bool(event.flow_style), events, depth
            )
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = node, self.entries - before
        return node

    def _collection(self, node: Node, is_mapping: bool, flow: bool, events: Iterator[Any], depth: int) -> Node:
        children: list[Node] = []
        previous = None
        for event in events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            children.append(self._node(event, events, depth + 1))
            if flow and _split_number(previous, event) and is_mapping and len(children) % 2:
                following = next(events)
                if getattr(following, "value", None) == "":
                    raise children[-1].error(
                        f"Inside braces a comma ends the value, so '{children[-2].text},{event.value}' is read as two.",
                        "Write a decimal point there, or put the number in quotes.",
                    )
                children.append(self._node(following, events, depth + 1))
                event = following
            previous = event
        if not is_mapping:
            return replace(node, content=children)
        return replace(node, content=_paired(children, flow), is_mapping=True)


def _paired(children: list[Node], flow: bool) -> list[tuple[Node, Node]]:
    """Keys with their values, after those inherited through `<<`. Inside braces, `A:0` counts as `A: 0`."""
    pairs: dict[str, tuple[Node, Node]] = {}
    inherited: list[tuple[Node, Node]] = []
    for key, value in zip(children[::2], children[1::2], strict=True):
        if flow and value.content == "" and key.is_text and (glued := re.fullmatch(r"([^:]+):(.+)", key.text)):
            key, value = replace(key, content=glued[1]), replace(value, content=glued[2])
        name = key.text if key.is_text else repr(key.plain())
        if name == "<<":
            inherited += [pair for item in value.items for pair in item.pairs]
        elif name in pairs:
            raise key.error(f"'{name}' is given twice.", "Rename or remove one of the two.")
        elif value.is_text or not value.line:
            pairs[name] = key, value
        else:
            pairs[name] = key, replace(value, line=key.line)
    kept = [(key, value) for key, value in inherited if key.text not in pairs]
    return [*kept, *pairs.values()]


def _split_number(first: Any, second: Any) -> bool:
    """Whether two neighbours could be the halves of a number with a decimal comma."""
    if not (isinstance(first, yaml.ScalarEvent) and isinstance(second, yaml.ScalarEvent)):
        return False
    return bool(first.value[-1:].isdigit() and second.value[:1].isdigit())


def from_mapping(value: Any, file: str = "the problem", path: str = "", depth: int = 0) -> Node:
    """Python data as a document. SymPy expressions are read from their text, like anything else."""
    if depth > limits.NESTING:
        raise ProblemError(f"The data is past the limit of {limits.NESTING} levels of nesting.", "Flatten it.", file)

    def child(item: Any, name: object) -> Node:
        return from_mapping(item, file, f"{path}.{name}".lstrip("."), depth + 1)

    if isinstance(value, Mapping):
        return Node([(child(key, key), child(item, key)) for key, item in value.items()], file, None, True, path)
    if isinstance(value, list | tuple):
        return Node([child(item, place) for place, item in enumerate(value, 1)], file, path=path)
    if isinstance(value, int) and abs(value) > 10**limits.DIGITS:
        raise ProblemError(f"A number in {path} is past the limit of {limits.DIGITS} digits.", "Use other units.", file)
    if value is None:
        return Node("", file, path=path)
    return Node(str(value), file, path=path)
