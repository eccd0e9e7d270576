"""What the words round a result say of it: its direction, the range that it holds on, and its place."""

from __future__ import annotations

import re
from dataclasses import dataclass

_SENSES = {
    "up": "up upward upwards upwrd ↑ ⬆",
    "down": "down downward downwards ↓ ⬇",
    "right": "right rightward rightwards →",
    "left": "left leftward leftwards ←",
    "ccw": "ccw acw ↺ ↶ ⟲",
    "cw": "cw ↻ ↷ ⟳",
    "tension": "tension tensile tie tens ten",
    "compression": "compression compressive compressed strut comp compr",
    "sagging": "sagging sag sags",
    "hogging": "hogging hog hogs",
}
_SENSE_OF = {word: sense for sense, words in _SENSES.items() for word in words.split()}
OPPOSITE = {"up": "down", "right": "left", "ccw": "cw", "tension": "compression", "sagging": "hogging"}
OPPOSITE |= {second: first for first, second in OPPOSITE.items()}

_SENSE = "|".join(sorted(_SENSE_OF, key=len, reverse=True))
# Such a word is about something else: an assumption, a convention, a side, or a part.
_NO_SENSE = re.compile(
    rf"\b(?:assum\w+|guess\w*|drew|drawn|took|taken|taking|not|instead of|than|opposite|against)\b"
    rf"[^,;()]*?(?:{_SENSE})\b"
    rf"|(?:{_SENSE})\s*(?:is |as |being |= ?)?\(?(?:positive|negative|[+-]ve|\+(?!\s*\d))"
    rf"|\b(?:positive|negative|[+-]ve)\W+(?:{_SENSE})"
    r"|\b(?:from|at|on|just|immediately|of|is|looks?|all)\s+(?:to )?(?:the )?(?:left|right)\b"
    r"|\b(?:left|right)[- ](?:of|hand|side|end|part|support|half|span|section|over)\b"
    r"|\b(?:adds?|sums?|set) up\b|\bup to\b"
    r"|\b(?:since|because|as|which means)\b.*",
    re.IGNORECASE,
)

_ATOM = r"(?:\d+(?:\.\d+)?[A-Za-z]?(?![A-Za-z])|\d+(?:\.\d+)?|[A-Za-z]\d?\b)"
_LENGTH_UNIT = r"(?:\s?(?:mm|cm|m|ft|feet|inch|in)\b|')?"
_FACTOR = rf"(?:(?:sqrt|√)?\([^()=]*\)|√?{_ATOM})"
AMOUNT = rf"-?{_FACTOR}(?:(?:\s?[*/]\s?|[+^]|-(?=\w)){_FACTOR})*{_LENGTH_UNIT}"
_LETTER = r"(?<![A-Za-z_])(?P<letter>[xXszy](?:_?\d|')?)(?![A-Za-z])"
_LOW, _HIGH = rf"(?<![\w.])(?P<low>{AMOUNT})", rf"(?P<high>{AMOUNT})"
RANGES = tuple(
    re.compile(pattern)
    for pattern in (
        rf"{_LOW}\s*(?:<=?|=<)\s*{_LETTER}\s*(?:<=?|=<)\s*{_HIGH}",
        rf"{_HIGH}\s*>=?\s*{_LETTER}\s*>=?\s*{_LOW}",
        rf"{_LETTER}\s*(?:=|from|between|goes from|runs from|:)\s*{_LOW}"
        rf"\s*(?:to|and(?!\s*\S+\s*=)|\.\.+)\s*(?:\w\s*=\s*)?{_HIGH}",
        rf"between\s+{_LETTER}\s*=\s*{_LOW}\s*and\s*\w\s*=\s*{_HIGH}",
        rf"{_LETTER}\s*(?:∈|in)\s*[\[(]{_LOW}\s*[,;]\s*{_HIGH}[\])]",
        rf"(?:[Ff]rom|[Bb]etween|[Ff]or|^|\()\s*(?=\d){_LOW}\s*(?:to|and|\.\.+)\s*(?=\d|L\b){_HIGH}\)?(?=\s*(?:$|[:,;)]|[A-Z]))",
        rf"{_LETTER}\s*<=?\s*{_HIGH}",
        rf"{_LETTER}\s*>=?\s*{_LOW}",
    )
)
_SIDE = r"(?P<side>[+-](?![\w(]|\s*[\d(]))?"
AT_X = re.compile(
    rf"(?:(?:\b(?:[Aa]t|AT|[Ww]hen|[Ww]here|[Ff]or|[Ww]ith|of|[Pp]ut(?:ting)?|[Ss]ub\w*)\b|@|\|)\s*\(?|\(){_LETTER}\s*=\s*"
    rf"(?:(?=[^=]*[*/+√])(?P<working>{AMOUNT})\s*=\s*(?=[\d.]+{_LENGTH_UNIT}\s*(?:$|[,;)]|from)))?(?P<x>{AMOUNT}){_SIDE}"
)
_AT_DISTANCE = re.compile(
    rf"(?:(?:\b[Aa]t|@)\s*(?=\d)"
    rf"|(?<![\w.])(?=[\d.]+\s?(?:mm|cm|m|ft|inch|in)\s+(?:from|to the|right|left|past|beyond)\b))(?P<x>{AMOUNT})"
)
_ORIGIN = re.compile(
    r"\b(?:from|origin (?:is )?at|starting at|(?:right|left) of|past|beyond)\s+(?:the |point |support |end )*"
    r"((?:left|right|free|fixed|tip|wall|top|bottom|base|RHS|LHS)\b|[A-Z]\w{0,2}\b(?!\s+to\b))"
)


@dataclass(frozen=True)
class Stretch:
    """low < `letter` < high. An end that is not given is empty."""

    low: str
    high: str
    letter: str


@dataclass(frozen=True)
class Spot:
    """A place by its coordinate, and "-" or "+" for the side of it."""

    x: str
    letter: str = ""
    side: str | None = None


def sense_in(words: str) -> str | None:
    """The last direction word that is about the result itself. A lone T or C is one too."""
    if letter := re.match(r"\s*(?:[(\[]\s*([TCtc])\s*[)\]]|,?\s*([TC])\b(?!\s*=))", words):
        return {"t": "tension", "c": "compression"}[(letter[1] or letter[2]).lower()]
    found = re.findall(rf"(?<![a-z])(?:{_SENSE})(?![a-z])", _NO_SENSE.sub(" ", words).lower())
    if not found or re.search(r"←\s*(?:ans|final|this)", words, re.IGNORECASE):
        return None
    return _SENSE_OF[found[-1]]


def stretch_in(words: str) -> Stretch | None:
    """The range that the words give, such as 0 < x < 3."""
    for pattern in RANGES:
        if match := pattern.search(words):
            found = match.groupdict("")
            return Stretch(found.get("low", ""), found.get("high", ""), found.get("letter", "").replace("_", ""))
    return None


def spot_in(words: str) -> Spot | None:
    """The place that the words give, such as "at x = 3". The end of a range is none."""
    for pattern in RANGES:
        words = pattern.sub(" ", words)
    if match := AT_X.search(words):
        return Spot(match["x"], match["letter"].replace("_", ""), match["side"])
    if match := _AT_DISTANCE.search(words):
        return Spot(match["x"])
    return None


def origin_in(words: str) -> str:
    """Where a coordinate is said to start: a point's name, or a word such as "right"."""
    if match := _ORIGIN.search(words):
        return match[1]
    return ""
