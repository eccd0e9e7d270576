"""A student's answers: YAML, or plain `name = value` lines."""

from __future__ import annotations

import re
from collections.abc import Container
from dataclasses import dataclass, replace

from stepsolver.errors import ProblemError
from stepsolver.reading import document
from stepsolver.reading.document import Node
from stepsolver.reading.expression import normalised

_MOST_ENTRIES = 500
_SENSES = {
    "up": "up upward upwards ↑",
    "down": "down downward downwards ↓",
    "right": "right rightward rightwards →",
    "left": "left leftward leftwards ←",
    "ccw": "ccw acw anticlockwise anti-clockwise counterclockwise counter-clockwise ↺ ↶ ⟲",
    "cw": "cw clockwise ↻ ↷ ⟳",
    "tension": "tension tensile (t)",
    "compression": "compression compressive (c)",
    "sagging": "sagging",
    "hogging": "hogging",
}
_SENSE_OF = {word: sense for sense, words in _SENSES.items() for word in words.split()}
_WORDS = "|".join(sorted(map(re.escape, _SENSE_OF), key=len, reverse=True))
_SENSE = re.compile(rf"[\s,]*\(?\s*(?:to the |in )?(?<![A-Za-z-])({_WORDS})\s*\)?$", re.IGNORECASE)
_STRETCH = re.compile(r"[\s,;]+(?:for|on|in|if)\s+(.*[<>].*|[A-Z]\w?-?[A-Z]\w?)$|[,;]\s+([^,;]*[<>][^,;]*)$")
_NOTES = "constant|const|maximum|minimum|extremum|max|min|contraflexure|(not )?satisfied"
_REMARKS = "(at the|just|within) [^()]*|[^()]* is outside"
_PLACE = r"at [xs][\d_]* ?=.*|at [A-Z]\w*( on [A-Z]\w*)?|on [A-Z][\w-]*, .* from [A-Z]\w*"  # of an extreme
_AFTERWORD = re.compile(rf"\s*(✓|\(({_NOTES}|{_REMARKS})\.?\)|=\s*const\.?|(?<=\s)({_PLACE}))\s*$")


@dataclass(frozen=True)
class Entry:
    """`name` is as typed. `value` is without its direction word (`sense`) and the `stretch` it holds on."""

    name: str
    typed: str
    value: Node
    sense: str | None = None
    stretch: str = ""


def entries_of(root: Node) -> list[Entry]:
    """Those left blank are passed over. A name that is used again gets a number."""
    entries: dict[str, Entry] = {}
    if len(root.pairs) > _MOST_ENTRIES:
        raise root.error(f"The file is past the limit of {_MOST_ENTRIES} answers.", "Split it up.")
    for key, node in root.pairs:
        typed = _as_typed(node)
        if node.is_blank or typed in ("", "?"):
            continue
        name = _unused_name(key.text, entries)
        entries[name] = _entry(name, typed, node)
    return list(entries.values())


def _as_typed(node: Node) -> str:
    if node.is_text:
        return node.text
    return ", ".join(leaf.text for leaf in node.leaves())


def _unused_name(name: str, taken: Container[str]) -> str:
    candidate, number = name, 1
    while candidate in taken:
        number += 1
        candidate = f"{name} ({number})"
    return candidate


def _entry(name: str, typed: str, node: Node) -> Entry:
    """Parts the value from a direction word or a stretch that follows it."""
    text = _AFTERWORD.sub("", normalised(typed[:2000]))
    text = text.rpartition(", so ")[2]  # -12 kN, so 12 kN (←)
    text = re.sub(r"(?<=[\dNbp]) +([CT])$", r" (\1)", text)
    sense, stretch, value_end = None, "", len(text)
    if match := _SENSE.search(text):
        sense = _SENSE_OF[match[1].lower()]
        value_end = match.start()
    if match := _STRETCH.search(text):
        stretch = match[1] or match[2]
        value_end = min(value_end, match.start())
    value = replace(node, content=text[:value_end], is_mapping=False)
    return Entry(name, typed, value, sense, stretch)


def parse_answers(text: str, file: str) -> list[Entry]:
    """Reads the text as YAML, or line by line where YAML would lose some answers."""
    try:
        root = document.parse(text, file)
    except ProblemError:
        root = None
    lines = [
        (number, line)
        for number, raw in enumerate(text.split("\n"), 1)
        if (line := re.sub(r"(^|\s)#.*", "", raw).strip())
    ]
    answer_lines = sum(":" in line or "=" in line for _, line in lines)
    in_braces = text.lstrip().startswith("{")
    if root is None or not root.is_mapping or (not in_braces and len(root.pairs) < answer_lines):
        pairs = [_pair(line, Node("", file, number)) for number, line in lines if line != "---"]
        root = Node(pairs, file, 1, is_mapping=True)
    entries = entries_of(root)
    if not entries:
        raise ProblemError("The file holds no answers.", "Write one a line, as in `V_A = 7.5 kN`.", file)
    return entries


def _pair(line: str, place: Node) -> tuple[Node, Node]:
    """A line that names nothing, such as a whole equation, stands as its own name."""
    line = line.removeprefix("- ")
    name, colon, value = line.partition(":")
    if not colon:
        name, value = _split_at_equals(line)
    return replace(place, content=name.strip().strip("\"'")), replace(place, content=value.strip().strip("\"'"))


def _split_at_equals(line: str) -> tuple[str, str]:
    parts = re.split(r"(?<![<>])[=≈](?![^(]*\)\s*=)", line, maxsplit=1)
    left_side = re.sub(r"\(.*\)|[,;].*|\s(for|on)\s.*", "", parts[0])
    has_arithmetic = re.search(r"^\s*[-+−\d]|[+*·]|\s[-−]\s*\d", left_side)
    if len(parts) != 2 or has_arithmetic:
        return line, line
    return parts[0], parts[1]
