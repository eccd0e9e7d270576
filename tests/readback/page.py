"""The LaTeX source cut into lines, each of words and formulas."""

import re
from dataclasses import dataclass, field
from functools import cache

from tests.readback.grammar import Formula, read_latex
from tests.readback.tokens import UnreadableError

_KINDS = {
    "section": "heading",
    "subsection*": "subheading",
    "besidehead": "subheading",
    "figurecaption": "caption",
    "row": "row",
}
_LAYOUT = re.compile(
    r"\\(par|abovehead|nopagebreak|keepwithnext|penalty\d+|needspace\{[^}]*\}|vspace\{\w+\})(?![a-z])|%$"
)
_CRITICAL = re.compile(r"(On .* the|The) [a-z ]+ is greatest (at|on|in) ⟦")
_IGNORED = re.compile(r"\\(doctitle|tableblock|begin|end|hline)|\}?$")


@cache
def _compiled(pattern):
    return re.compile(pattern.replace("#", r"(⟦\d+⟧)"))


@dataclass
class Words:
    """In `text`, each formula is replaced by its number between ⟦ and ⟧."""

    text: str
    formulas: list

    def find_all(self, pattern):
        """The groups of each match. A # in the pattern stands for a formula, and gives that formula."""
        for match in _compiled(pattern).finditer(self.text):
            yield [self._piece(group) for group in match.groups()] or [match[0]]

    def find(self, pattern):
        return next(self.find_all(pattern), None)

    def _piece(self, group):
        if match := re.fullmatch(r"⟦(\d+)⟧", group or ""):
            return self.formulas[int(match[1])]
        return group

    def split(self, separator):
        return [self.part(text) for text in re.split(separator, self.text)]

    def part(self, text):
        return Words(text.strip(), self.formulas)

    @property
    def own(self):
        return [formula for (formula,) in self.find_all("#")]

    def __str__(self):
        return re.sub(r"⟦(\d+)⟧", lambda match: f"${self.formulas[int(match[1])].source}$", self.text)


@dataclass
class Line(Words):
    """`kind`: heading, subheading, sentence, caption, figure, row, answer, header or entry (of a table)."""

    kind: str
    number: int
    heading: str
    section: int  # the number of the heading's line
    passage: int  # of the heading's, the subheading's, or the line's that names a critical place
    coordinate: object = field(default=None, repr=False)

    @property
    def items(self):
        """The equations of a row, or the cells of a table's line."""
        return self.split(r"\\gap |&")


def _source_lines(latex):
    in_box, header = False, None
    for source in latex.split("\\normalsize%\n", 1)[1].splitlines():
        source = _LAYOUT.sub("", source).strip()
        command = re.fullmatch(r"\\([a-z*]+)\{(.*)\}", source)
        spans = re.split(r"\\gap (?=Spans? \d)", command[2]) if command and command[1] == "row" else []
        if spans[1:]:  # two spans that share a row
            yield from (("row", span) for span in spans)
        elif source.startswith(r"\answerbox"):
            in_box = True
        elif source.startswith(r"\cell"):
            cells = "&".join(cell[len(r"\cell{") : -1] for cell in source.removesuffix("\\\\").split("&"))
            if header is None:
                header = cells
                yield "header", cells
            elif cells != header:  # a long table repeats its header
                yield "entry", cells
        elif figure := re.match(r"\\figurerow\{(\d+)\}", source):
            header = None
            yield "figure", figure[1]
        elif command and in_box and command[1] == "row":
            yield "answer", command[2]
        elif command and command[1] in _KINDS:
            header = None
            yield _KINDS[command[1]], command[2]
        elif not _IGNORED.match(source):
            header = None
            yield "sentence", source


def _with_the_usual_axes(latex):
    """The section of a beam has the axis z, and a centroid G where C is a point. They are read as x and C.

    The primes on the axes through a centroid are left out.
    """
    if centroid := re.search(r"y_\{([GOc])\} = .*Sigma A|y_\{([GOc])\} = [^$]*mm", latex):
        latex = re.sub(rf"([yz])_(\{{?){centroid[1] or centroid[2]}\b", r"\1_\2C", latex)
    latex = re.sub(r"I_\{([xy']+)\}", lambda match: match[0].replace("'", ""), latex)
    return re.sub(r"\bz(?=_)", "x", re.sub(r"(I_\{?)z", r"\1x", latex))


def read_lines(latex, symbols, as_printed=False):
    """The lines, and a fault for each formula that cannot be read."""
    if not as_printed:
        latex = _with_the_usual_axes(latex)
    lines, faults, heading, section, passage = [], [], "", 0, 0
    for number, (kind, source) in enumerate(_source_lines(latex)):
        pieces, formulas = source.replace("${}$", "").split("$"), []
        for place in range(1, len(pieces), 2):
            try:
                formulas.append(read_latex(pieces[place], symbols))
            except UnreadableError as error:
                faults.append(f"unreadable, {error}: ${pieces[place]}$")
                formulas.append(Formula(pieces[place], [], [], None, False, False))
            pieces[place] = f"⟦{len(formulas) - 1}⟧"
        text = "".join(pieces).replace("~", " ")
        if kind == "heading":
            heading, section = text, number
        if kind in ("heading", "subheading") or (heading.endswith(" stress") and _CRITICAL.match(text)):
            passage = number
        lines.append(Line(text, formulas, kind, number, heading, section, passage))
    return lines, faults
