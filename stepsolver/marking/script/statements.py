"""The statements of a script: what is set equal to what, with the words round it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from stepsolver.marking.script.clauses import Line, leading_formula, prose_in, trailing_formula
from stepsolver.marking.script.qualifiers import Spot, Stretch, origin_in, sense_in, spot_in, stretch_in
from stepsolver.reading.units import read_unit

_BALANCE = re.compile(
    r"^[\s+↑↓→←↺↻()]*(?:(?:Σ|∑|[Ss]igma(?=\s*[FM])|[Ss]um(?![a-z])|SUM|E(?=[FM]))\s*(?:of\s+)?[\w@\s,()]*[+↑↓→←↺↻()\s]*"
    r"|F_?[xyzvhXYVH]|F_?net\w*|(?:.*\s)?(?:[Mm]oments?|M|[Tt]orques?)\s+(?:about|around|round|abt)\s+(?:\w+\s+)?\w+(?:\s*\(.*\))?"
    r"|(?:.*\s)?(?:[Ss]um|[Nn]et) (?:of )?(?:the |all )?(?:\w+ )?(?:forces?|moments?)[A-Za-z\s]*)$"
)
_PREPOSITION = re.compile(
    r"\b(?:at|of|in|about|on|for|from|member|bar|under|over|near|point|support|joint|span|before|after|and)\s*$|@\s*$",
    re.IGNORECASE,
)
_MOST_TRAILING = 4  # words in a later clause that is still about the result before it
_A_NAME = re.compile(r"[^\W\d][\w.'^\u0304]*(?:\([^()]*\))?")
_COORDINATE = re.compile(r"[xXsz](?:_?(?:\d|max|[cm]))?")
_A_VALUE = r"[-+]?\d[\d.]*(?:e[-+]?\d+|\*10\^\(?-?\d+\)?)?"
_VERB = re.compile(
    r"\b(?:is|are|equals?|be|was|becomes?|get|got|comes? (?:out )?(?:to|as|at))\s+(?:(?:about|just|only|also|now)\s+)?$"
)


@dataclass(frozen=True)
class Heading:
    """What the lines above say of those below them."""

    words: str = ""
    stretch: Stretch | None = None
    spot: Spot | None = None
    fresh: bool = False  # it stands just above

    @property
    def fresh_words(self) -> str:
        """Its words while it stands just above, and none further down."""
        return self.words if self.fresh else ""


@dataclass(frozen=True, eq=False)
class Statement:
    """`left` = each of the `links`. `lead` are the words before it, and `trail` those after it.

    `left` is a name, in symbols or words, or a formula; it is empty where the line names nothing.
    """

    line: int
    typed: str
    left: str
    links: tuple[str, ...]
    lead: str = ""
    trail: str = ""
    stretch: Stretch | None = None
    spot: Spot | None = None
    heading: Heading = field(default_factory=Heading)
    label: str = ""  # what its result is filed under, if not `left`
    in_words: bool = False  # `left` is a phrase
    balance: bool = False  # it is headed by a sum such as ΣM_A
    in_passing: bool = False  # a sentence that has a value in it, and may be no claim at all

    @property
    def name(self) -> str:
        """What its result is filed under."""
        return self.label or " ".join(self.left.split()) or self.typed

    @property
    def worded_name(self) -> str:
        """`left` if it is a phrase, and nothing if it is in symbols."""
        return self.left if self.in_words else ""

    @property
    def sense(self) -> str | None:
        """A word after the value, or one such as "sagging" in its name."""
        before = sense_in(f"{self.lead} {self.worded_name}".rpartition(":")[2])
        if before not in ("sagging", "hogging", "tension", "compression"):
            before = None
        return sense_in(self.trail) or before

    @property
    def origin(self) -> str:
        """Where its coordinate is said to start, if it says so."""
        return origin_in(f"{self.trail} {self.lead} {self.worded_name}")


def _parted(segment: str) -> tuple[str, str, str]:
    """What stands between two = signs, if it is not one formula: a value, words, and the next left side."""
    if prose_in(segment):
        value, rest = leading_formula(segment)
        words, left = trailing_formula(rest)
        if not left or _PREPOSITION.search(words):
            # The next name is in words. They begin after the asides and direction words of the value.
            own = re.match(r"(?:\W|\b(?:up|down)\w*|\b[TC]\b)*", rest)
            assert own is not None
            return value, own[0], rest[own.end() :]
        return value, words, left
    two = re.fullmatch(rf"(.*[\d)]\s*([A-Za-z°][\w/^*.()-]*)(?:\s+[TC])?)\s+({_A_NAME.pattern})\s*", segment)
    if two and read_unit(two[2]) and not read_unit(f"{two[2]} {two[3]}"):
        value, rest = leading_formula(two[1])
        return value, rest, two[3]
    apart = re.fullmatch(r"(.*\S)\s{2,}([^\W\d].*)", segment.strip())
    apart = apart or re.fullmatch(rf"({_A_VALUE})\s+([^\W\d][\w']+(?:\(\w+\))?)", segment.strip())
    if apart and not read_unit(apart[2]) and apart[2] != "EI" and not apart[1].endswith(tuple("+-*/")):
        return apart[1], "", apart[2]
    return segment.strip(), "", ""


class _LineReader:
    """Reads one line. `before` is the statement that a line starting with = goes on from."""

    def __init__(self, text: str, number: int, heading: Heading, before: Statement | None) -> None:
        self.line, self.number, self.heading, self.before = Line(text), number, heading, before
        self.found: list[Statement] = []
        self.words = ""  # since the last statement
        self.label = ""  # the clause before a colon

    def read(self) -> list[Statement]:
        for clause, ending in self.line.clauses():
            count = len(self.found)
            if "=" in clause.replace("<=", "").replace(">=", ""):
                self.found += self._equalities(re.sub("[<>]=", "<", clause))
            elif clause:
                self.found += self._sentence(clause)
            if len(self.found) > count:
                self.words = self.label = ""
            else:
                self._take_words(self.line.shown(clause), ending)
        if self.found and self.words:
            self._add_trail(self.words)
        return self._with_shared_qualifiers(_with_conditions(self.found))

    def _take_words(self, words: str, ending: str) -> None:
        """Those of a clause with no statement go with the next one, unless they can only be about the last."""
        if self.found and not self.words and ending != ":" and (sense_in(words) or origin_in(words)):
            self._add_trail(words)
            return
        self.words += f" {words}"
        self.label = ""
        if ending in (":", ","):
            self.words += ending
        elif ending == "and":
            self.words += " and"
        if ending == ":":
            self.label = words

    def _add_trail(self, words: str) -> None:
        last = self.found[-1]
        if len(words.split()) > _MOST_TRAILING and not re.search(r"\b(?:acts?|acting|means|really|actually)\b", words):
            self.found[-1] = replace(last, stretch=last.stretch or stretch_in(words))
            return
        self.found[-1] = replace(
            last,
            trail=f"{last.trail}, {words}",
            stretch=last.stretch or stretch_in(words),
            spot=last.spot or spot_in(words),
        )

    def _equalities(self, clause: str) -> Iterator[Statement]:
        first, *middle, last = clause.split("=")
        links: list[str] = []
        for segment in middle:
            value, words, following = _parted(segment)
            if following and value:
                yield self._statement(first, [*links, value], words)
                first, links, self.words, self.label = following, [], "", ""
            else:
                links.append(value or self.line.shown(segment).strip())
        value, rest = leading_formula(last)
        if re.fullmatch(r"\s*(?:zero|nil|nothing)\b.*", last):
            value = "0"
        if not value:
            value, rest = self.line.shown(last).strip(), ""
        yield self._statement(first, [*links, value], rest)

    def _statement(self, opening: str, links: list[str], trail: str) -> Statement:
        shown, trail = self.line.shown(opening).strip(), self.line.shown(trail)
        typed = " = ".join([shown, *links]).strip()
        near = f"{shown} {trail}"
        made = Statement(
            self.number, typed, "", tuple(links), self.words, trail, stretch_in(near), spot_in(near), self.heading
        )
        if not shown:
            return self._going_on(made)
        if _BALANCE.match(shown) and not (shown[0] in "EFf" and "0" not in links):
            return replace(made, lead=f"{self.words} {shown}", balance=True)
        words, formula = trailing_formula(opening)
        if not formula:  # a name may be followed by an aside or a place, as in M(x) (on AB) or M at x = 3
            formula, words = leading_formula(opening)
            if _A_NAME.fullmatch(formula.removeprefix("EI").strip(" *")) and not re.search("[A-Za-z]{2}", words):
                return replace(made, left=formula, lead=f"{self.words} {self.line.shown(words)}", label=shown)
            return replace(made, left=shown, in_words=True)
        is_a_place = _PREPOSITION.search(words) and re.fullmatch(r"[\w.-]+( ?m| ?ft)?", formula)
        if is_a_place or re.fullmatch(r"\(.\)", formula):
            return replace(made, left=shown, in_words=True)
        made = replace(made, lead=f"{self.words} {self.line.shown(words)}")
        label = self.label
        if not label and _VERB.search(f"{made.lead.rstrip()} "):
            label = _VERB.sub("", f"{made.lead.rpartition(',')[2]} ").strip()
        if re.search(r"[^\W\d]{2}|^[^\W\d]", re.sub("sin|cos|tan|sqrt|kN", "", formula)) or not label:
            return replace(made, left=formula)
        return replace(made, left=label, label=label, links=(formula, *links), in_words=True, in_passing=True)

    def _going_on(self, made: Statement) -> Statement:
        earlier = next(reversed(self.found), self.before)
        if earlier is None:
            return made
        return replace(
            earlier,
            line=made.line,
            typed=made.typed,
            links=(earlier.links[-1], *made.links),
            trail=made.trail,
            stretch=made.stretch or earlier.stretch,
            spot=made.spot or earlier.spot,
        )

    def _sentence(self, clause: str) -> Iterator[Statement]:
        """Such as "RA: 20 kN", "the reaction at A is 20 kN", or "AD carries no force"."""
        shown = self.line.shown(clause)
        value, rest = leading_formula(clause)
        if not self.label and not self.found and not rest.strip() and not stretch_in(self.words):
            self.label = self.words.strip(" ,")
        made = Statement(self.number, shown, "", (), heading=self.heading, in_words=True, in_passing=True)
        if (
            self.label
            and re.search(r"\d", value)
            and not re.search(r"[A-Za-z]{3,}\s+[A-Za-z]{3,}\s+[A-Za-z]{3,}", rest)
        ):
            near, plain = f"{self.label} {self.line.shown(rest)}", not prose_in(self.label) or "." in self.label
            name = self.label.strip("\"'")
            made = replace(made, left=name, label=name, links=(value,), trail=self.line.shown(rest))
            yield replace(made, stretch=stretch_in(near), spot=spot_in(near), in_words=not plain, in_passing=not plain)
        elif re.search(r"zero[- ]force|no force", shown):
            for bar in re.findall(r"\b[A-Z]-?[A-Z]\b", f"{self.words} {shown}"):
                yield replace(made, left=bar, links=("0",), in_words=False)
        elif (spot := spot_in(shown)) and not self.found and not self._values_in(clause):
            yield replace(made, left=spot.letter or "x", links=(spot.x,), lead=f"{self.words} {shown}", in_words=False)
        else:
            for match in self._values_in(clause)[:1]:
                before, after = (self.line.shown(part) for part in (clause[: match.start()], clause[match.end() :]))
                name, label = _name_in_sentence(before, after), ""
                if _VERB.search(before):
                    label = name
                if name:
                    links = (match[0].strip(),)
                    yield replace(made, left=name, label=label, links=links, lead=self.words, trail=after, spot=spot)

    @staticmethod
    def _values_in(clause: str) -> list[re.Match[str]]:
        """Those after a verb first; a distance from somewhere is a place, and no value."""
        found = []
        for match in re.finditer(
            rf"(?<![\w.]){_A_VALUE}(?P<unit>\s?[A-Za-z°]+(?:[/*.-][A-Za-z]+)?(?:\^?\(?\d\)?)?)?", clause
        ):
            unit = read_unit(match["unit"] or "")
            if unit is None:
                match = re.compile(_A_VALUE).match(clause, match.start()) or match
            is_place = (
                unit and unit[1:3] == (0, 1) and re.search(r"\b(?:shear|moment|[VM]|contraflexure|zero)\b", clause)
            )
            if (unit and not is_place) or (unit is None and _VERB.search(clause[: match.start()])):
                found.append(match)
        return sorted(found, key=lambda match: not _VERB.search(clause[: match.start()]))

    def _with_shared_qualifiers(self, found: list[Statement]) -> list[Statement]:
        """A range or a place ahead of several results holds for them all, and so does one range after them."""
        stretch, spot, shared = None, None, []
        last = None
        if sum(bool(each.stretch) for each in found) == 1:
            last = found[-1].stretch
        for each in found:
            if led := stretch_in(each.lead):
                stretch, spot = led, None
            if not _COORDINATE.fullmatch(each.left):
                spot = spot_in(each.lead) or spot
            shared.append(replace(each, stretch=each.stretch or stretch or last, spot=each.spot or spot))
        return shared


def _name_in_sentence(before: str, after: str) -> str:
    """What a sentence calls its value, from the words before and after that."""
    if re.fullmatch(r"(?:I|[Ww]e)?\s*(?:get|got|found)?\s*", before):
        return re.sub(r"^\s*(?:for|as)\b", "", after).strip()
    if _VERB.search(before) or not after:
        return _VERB.sub("", before).strip()
    return f"{before} {after}".strip()


def _with_conditions(found: Sequence[Statement]) -> list[Statement]:
    """In `x = 0 => y = 0` the first clause is the place of the second. In `V = 0 => x = 2` it says which x is meant."""
    kept: list[Statement] = []
    for each in found:
        last = next(reversed(kept), None)
        is_a_place = last and len(kept) == 1 and _COORDINATE.fullmatch(last.left) and len(last.links) == 1
        if last and is_a_place and not (each.spot or each.balance or _COORDINATE.fullmatch(each.left)):
            kept[-1] = replace(each, lead=f"{last.lead} at {last.left} = {last.links[0]}, {each.lead}")
        elif last and _COORDINATE.fullmatch(each.left) and last.links[-1] == "0":
            kept.append(replace(each, lead=f"{last.lead} {last.left} zero {each.lead}"))
        else:
            kept.append(each)
    return kept


def statements_in(text: str, number: int, heading: Heading, before: Statement | None = None) -> list[Statement]:
    """Those of one tidied line."""
    return _LineReader(text, number, heading, before).read()
