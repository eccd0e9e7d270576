"""A student's answers: YAML, or plain `name = value` lines."""

from __future__ import annotations

import re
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
        typed = node.text if node.is_text else ", ".join(leaf.text for leaf in node.leaves())
        if node.is_blank or typed in ("", "?"):
            continue
        name = next(
            each for n in range(1, len(entries) + 2) if (each := key.text + (f" ({n})" if n > 1 else "")) not in entries
        )
        text = re.sub(
            r"\s*(✓|\((constant|const|maximum|minimum|max|min)\.?\)|=\s*const\.?)\s*$", "", normalised(typed[:2000])
        )
        text = re.sub(r"(?<=[\dNbp]) +([CT])$", r" (\1)", text)
        sense, stretch = _SENSE.search(text), _STRETCH.search(text)
        text = text[: min(match.start() for match in (sense, stretch) if match)] if sense or stretch else text
        value = replace(node, content=text, is_mapping=False)
        entries[name] = Entry(
            name,
            typed,
            value,
            _SENSE_OF[sense[1].lower()] if sense else None,
            (stretch[1] or stretch[2]) if stretch else "",
        )
    return list(entries.values())


def parse_answers(text: str, file: str) -> list[Entry]:
    try:
        root = document.parse(text, file)
    except ProblemError:
        root = None
    lines = [
        (number, line)
        for number, raw in enumerate(text.split("\n"), 1)
        if (line := re.sub(r"(^|\s)#.*", "", raw).strip())
    ]
    if (
        root is None
        or not root.is_mapping
        or (
            not text.lstrip().startswith("{") and len(root.pairs) < sum(":" in line or "=" in line for _, line in lines)
        )
    ):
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
        parts = re.split(r"(?<![<>])[=≈](?![^(]*\)\s*=)", line, maxsplit=1)
        is_name = len(parts) == 2 and not re.search(
            r"^\s*[-+−\d]|[+*·]|\s[-−]\s*\d", re.sub(r"\(.*\)|[,;].*|\s(for|on)\s.*", "", parts[0])
        )
        name, value = parts if is_name else (line, line)
    return replace(place, content=name.strip().strip("\"'")), replace(place, content=value.strip().strip("\"'"))
