"""A problem as questions for an online quiz: one with a field for each number, and an essay for each other part."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from stepsolver.errors import ProblemError
from stepsolver.model.keys import Key
from stepsolver.render import html
from stepsolver.render.bitmap import Bitmap
from stepsolver.render.figures import formats
from stepsolver.render.figures.image import Image
from stepsolver.render.page import Block
from stepsolver.render.wording import Runs
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.teaching.sheets.exercise import Portion
from stepsolver.teaching.sheets.pages import ProblemPages, TheoryPages, label_of
from stepsolver.teaching.sheets.scheme import sum_of

_TOLERANCE, _FLOOR = 0.01, 0.001  # of the answer; of the largest answer of its kind, for one that is zero or tiny
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Blank(NamedTuple):
    """A number to be typed. `part` counts the parts, and `marks` are those of its whole part."""

    value: float
    tolerance: float
    unit: str
    right: str  # the answer in words, as HTML
    part: int
    marks: Fraction | None


class Html(NamedTuple):
    text: str
    files: Mapping[str, bytes]


@dataclass(frozen=True)
class Question:
    """An essay has no `blanks`. `label` is that of its part, if it has a question to itself."""

    title: str
    label: str
    marks: Fraction | None
    text: Html
    feedback: Html
    blanks: Sequence[Blank] = ()


class Group(NamedTuple):
    """The different variants of one question, each under the number of the first paper that has it."""

    number: int
    variants: Sequence[tuple[str, Question]]

    @property
    def first(self) -> Question:
        return self.variants[0][1]

    @property
    def name(self) -> str:
        return f"Problem {self.number} {self.first.label}".strip()

    @property
    def titled(self) -> str:
        return ": ".join(filter(None, [self.name, self.first.title]))


@dataclass(frozen=True)
class Platform:
    """`fields` gives, for each blank, the HTML that follows its label. `advice` is the key of a sentence on typing."""

    name: str
    inline: Callable[..., Markup]
    folder: str  # before the name of an image
    fields: Callable[[Sequence[Blank]], list[Markup]]
    advice: str


def without_formulas(text: str) -> str:
    """So that MathJax takes nothing in a user's text for mathematics. The word joiner cannot be seen."""
    return re.sub(r"(?<=\\)(?=[(\[A-Za-z])|(?<=\$)(?=\$)", "\u2060", text)


def questions(pages: TheoryPages, platform: Platform) -> list[Question]:
    writer = _Writer(pages, platform)
    numbered = {n: keys for n, portion in enumerate(pages.portions) if (keys := _in_numbers(pages, portion))}
    if any(portion.asked for portion in pages.portions) and not numbered:
        letters = ", ".join(sorted(symbol.name for symbol in pages.wording.problem.assumptions.symbols))
        raise ProblemError(
            f"{platform.name} can mark only numbers, and these answers are in symbols.",
            f"Give `values` or `vary` for {letters or 'the stiffness'}.",
            pages.wording.problem.file,
        )
    essays = [writer.essay(portion) for n, portion in enumerate(pages.portions) if n not in numbered]
    if numbered:
        return [writer.with_blanks(numbered), *essays]
    return essays


def _in_numbers(pages: TheoryPages, portion: Portion) -> list[Key]:
    if not isinstance(pages, ProblemPages):
        return []
    answers = pages.derivation.answers
    keys = [key for key in portion.asked if not answers[key].value.symbols]
    if len(keys) < len(portion.asked) and not any(answers[key].value for key in keys):
        return []  # only the zeros of a problem in symbols
    return keys


@dataclass(frozen=True)
class _Writer:
    pages: TheoryPages
    platform: Platform

    def _html(self, blocks: Iterable[Block]) -> Html:
        files: dict[str, bytes] = {}

        def stored(name: str, content: bytes) -> str:
            files[name] = content
            return self.platform.folder + name

        def drawn(image: Image) -> str:
            return stored(f"{image.fingerprint()}.png", formats.png(image))

        def own(bitmap: Bitmap) -> str:
            return stored(bitmap.name, bitmap.data)

        writers = {"images_of": partial(html.images_of, address=drawn), "address_of": own}
        body = html.body(blocks, self.pages.wording.templates, inline=self.platform.inline, **writers)
        return Html(str(body), files)

    def _words(self, phrase: Phrase) -> Markup:
        runs: Runs = self.pages.wording.runs(phrase)
        return self.platform.inline(runs)

    def essay(self, portion: Portion) -> Question:
        pages, part = self.pages, portion.part
        text = self._html([*pages.opening(), *pages.asking(portion)])
        return Question(pages.title, part.label, part.marks, text, self._html(pages.answering(portion)))

    def with_blanks(self, numbered: Mapping[int, Sequence[Key]]) -> Question:
        """The worked solution is its feedback."""
        pages = self.pages
        assert isinstance(pages, ProblemPages)
        blanks = list(self._blanks(pages, numbered))
        fields = iter(self.platform.fields(blanks))
        opening, parts = self._html(pages.opening()), []
        files = dict(opening.files)
        for number, keys in numbered.items():
            asking = self._html(pages.asking(pages.portions[number]))
            files |= asking.files
            parts.append((Markup(asking.text), [(self._label(pages, key), next(fields)) for key in keys]))
        advice = self._words(Phrase(self.platform.advice, several=len(blanks) > 1))
        text = pages.wording.templates.layout(
            "html/quiz.html", opening=Markup(opening.text), parts=parts, advice=advice
        )
        marks = [pages.portions[number].part.marks for number in numbered]
        total = sum_of(marks) or None
        return Question(pages.title, "", total, Html(text, files), self._html(self._working()), blanks)

    def _working(self) -> Iterator[Block]:
        for portion in self.pages.portions:
            if portion.part.label and portion.boxed:
                yield self.pages.asking(portion)[0]
            if portion.boxed:
                yield from self.pages.answering(portion)

    def _label(self, pages: ProblemPages, key: Key) -> Markup:
        return self._words(
            Phrase("blank.result", label=pages.described(key), sense=pages.derivation.answers[key].sense)
        )

    def _blanks(self, pages: ProblemPages, numbered: Mapping[int, Sequence[Key]]) -> Iterator[Blank]:
        answers, units = pages.derivation.answers, pages.derivation.problem.units
        every = [answers[key] for keys in numbered.values() for key in keys]
        for number, keys in numbered.items():
            for key in keys:
                answer = answers[key]
                factor, unit = units.printed(answer.dimension)
                if (line := pages.derivation.box.get(key)) and line.units:  # a section in mm, on a beam in m
                    factor, unit = line.units.printed(answer.dimension)
                    factor *= units.factor_to(line.units, answer.dimension)
                value = float(answer.value * factor) * answer.sign
                largest = max(abs(float(each.value * factor)) for each in every if each.dimension == answer.dimension)
                tolerance = max(_TOLERANCE * abs(value), _FLOOR * (largest or 1))
                shown = answer.value * answer.sign
                if line and line.units:
                    quantity = Quantity(line.result, answer.dimension, line.units)
                else:
                    quantity = Quantity(shown, answer.dimension)
                right = self._words(Phrase("sheet.moodle_right", label=label_of(key, answer), value=quantity))
                yield Blank(value, tolerance, unit, str(right), number, pages.portions[number].part.marks)


def unit_html(unit: str) -> Markup:
    """Such as mm⁴."""
    return Markup(re.sub(r"\^(\d)", r"<sup>\1</sup>", unit))


def groups(papers: Sequence[Sequence[Sequence[Question]]]) -> list[Group]:
    """Each of the `papers` has the questions of each problem."""
    found: dict[tuple[int, str, bool], dict[str, tuple[str, Question]]] = {}
    for place, problems in enumerate(papers, 1):
        for number, problem in enumerate(problems, 1):
            for question in problem:
                variants = found.setdefault((number, question.label, not question.blanks), {})
                variants.setdefault(question.text.text, (str(place), question))
    return [Group(key[0], list(found[key].values())) for key in sorted(found)]
