"""One problem of a sheet as blocks: in the question paper, in the solutions and in the key. Every format sets these."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.model.keys import Key, kind_of
from stepsolver.model.problem import Problem
from stepsolver.model.style import Style
from stepsolver.reading.statement import filled
from stepsolver.render.bitmap import Bitmap
from stepsolver.render.handout import Handout
from stepsolver.render.page import Block, laid_out, worded_for
from stepsolver.render.templates import Templates
from stepsolver.render.wording import Runs, Wording
from stepsolver.steps.formula import num
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Equation, Step, equation
from stepsolver.subjects import subjects
from stepsolver.teaching.sheets import prose
from stepsolver.teaching.sheets.exercise import Exercise, Portion
from stepsolver.teaching.sheets.model import Part, Task
from stepsolver.teaching.sheets.scheme import marking_scheme, marks_text

_HEADINGS = ("heading", "subheading")


def plain_wording(style: Style, templates: Templates) -> Wording:
    """For words that belong to no problem."""
    return Wording(Problem(subjects()[0], None, Assumptions(), style=style), templates)


def label_of(key: Key, answer: Answer) -> Phrase:
    """What the page calls an answer."""
    if isinstance(answer.label, Phrase):
        return answer.label
    return Phrase("label.name", name=answer.label or str(key))


@dataclass(frozen=True)
class KeyEntry:
    """`answers` are parts, their results and their written answers. A problem in one piece has a `scheme` instead."""

    data: Runs = field(default_factory=list)
    answers: Sequence[Block] = ()
    scheme: Sequence[tuple[Runs, str | None]] = ()
    figure: Block | None = None


class TheoryPages:
    """A question that is all the lecturer's own words."""

    def __init__(self, number: int, task: Task, wording: Wording) -> None:
        self.number, self.task, self.wording = number, task, wording
        self.style = wording.problem.style
        self.title = task.title or wording.problem.title

    @cached_property
    def portions(self) -> Sequence[Portion]:
        return [Portion(part) for part in self.task.parts]

    def marks(self, marks: Fraction | None) -> Runs:
        """Such as "3 marks"."""
        if marks is None:
            return []
        return self.wording.runs(Phrase("sheet.marks", marks=marks_text(marks, self.style)))

    def prose(self, text: str, image: Bitmap | None = None) -> list[Block]:
        blocks = prose.paragraphs(text, self._filled)
        if image:
            blocks.append(Block("bitmap", bitmap=image))
        return blocks

    def _filled(self, text: str) -> str:
        return text

    def opening(self) -> list[Block]:
        """All that stands before the first part."""
        return self.prose(self.task.text, self.task.image)

    def asking(self, portion: Portion) -> list[Block]:
        """A part's letter, words and marks."""
        part = portion.part
        blocks = self.prose(part.text, part.image)
        if not part.text:
            blocks = [*self._worded_for_it(portion), *blocks]
        if not part.label:
            return blocks
        first: Runs = []
        if blocks[0].kind == "text":
            first = blocks.pop(0).runs
        return [Block("part", first, label=part.label, aside=self._bracketed(part)), *blocks]

    def _bracketed(self, part: Part) -> Runs:
        return self.wording.runs(Phrase("sheet.part_marks", marks=tuple(self.marks(part.marks))))

    def _worded_for_it(self, portion: Portion) -> list[Block]:
        return []

    def answering(self, portion: Portion) -> list[Block]:
        return self.prose(portion.part.answer)

    def question(self) -> list[Block]:
        return [*self.opening(), *(block for portion in self.portions for block in self.asking(portion))]

    def solution(self) -> list[Block]:
        blocks = self._opening_of_the_solution()
        for portion in self.portions:
            blocks += [*self.asking(portion), *self.answering(portion)]
        return blocks

    def _opening_of_the_solution(self) -> list[Block]:
        return self.opening()

    def key(self) -> KeyEntry:
        answers: list[Block] = []
        for portion in self.portions:
            if portion.part.label:
                answers.append(self.asking(portion)[0])
            answers += [*self._results(portion), *self.prose(portion.part.answer)]
        return KeyEntry(answers=answers)

    def _results(self, portion: Portion) -> list[Block]:
        return []


class ProblemPages(TheoryPages):
    """A problem that is solved, in the order of its parts."""

    def __init__(self, number: int, exercise: Exercise, templates: Templates) -> None:
        self.exercise, self.derivation = exercise, exercise.derivation
        handout = Handout(exercise.derivation, templates)
        self.steps = handout.drawn_steps
        super().__init__(number, exercise.task, worded_for(self.steps, handout.wording))

    @cached_property
    def portions(self) -> Sequence[Portion]:
        return self.exercise.portions

    def _filled(self, text: str) -> str:
        return filled(text, self.exercise.solved.reading.data, self.wording.units, self.style.decimal == "comma")

    def unfilled(self) -> list[str]:
        """A warning for each {P} in the words, outside formulas, that stands for no number."""
        texts = [self.task.text, *(text for part in self.task.parts for text in (part.text, part.answer))]
        words = [
            run.content for text in texts for block in self.prose(text) for run in block.runs if run.kind == "text"
        ]
        names = dict.fromkeys(re.findall(r"\{\w+\}", " ".join(words)))
        return [
            f"Problem {self.number}: {name} is in neither `values` nor `vary`, so it is printed as it is."
            for name in names
        ]

    def opening(self) -> list[Block]:
        return [*super().opening(), *laid_out(self.derivation.question, self.wording)]

    def _opening_of_the_solution(self) -> list[Block]:
        statement = laid_out(self.steps[:1], self.wording)
        return [*super().opening(), *statement, *self._preliminaries(self.task.in_parts)]

    def _preliminaries(self, wanted: bool) -> list[Block]:
        """The signs and the count of unknowns: before the first lettered part, or after an unlettered one's words."""
        if not wanted:
            return []
        return laid_out(self.steps[1 : self.exercise.working.start], self.wording)

    def _worded_for_it(self, portion: Portion) -> list[Block]:
        if not portion.part.label:
            return []  # the statement asks it
        names = [self.described(key) for key in portion.asked]
        return [Block("text", self.wording.runs(Phrase("sheet.find", names=names)))]

    def described(self, key: Key) -> Phrase:
        """An answer in words and by its symbol, so that it is understood without the working."""
        words = key.quantity.removesuffix(".adopted").split(".")
        kind = kind_of(key, self.wording.problem.subject.answers.load())
        known = (
            f"asked.{name}"
            for name in (kind and kind.words, kind and kind.quantity.replace(".", "_"), "_".join(words), words[-1])
        )
        sentence = next(filter(self.wording.templates.has_sentence, known), None)
        meaning = sentence and Phrase(sentence, **key._asdict())
        if key.position:
            meaning = Phrase("sheet.place_of", thing=meaning)
        return Phrase("sheet.described", meaning=meaning, label=label_of(key, self.derivation.answers[key]))

    def answering(self, portion: Portion) -> list[Block]:
        written = super().answering(portion)
        if not portion.part.label:
            working = laid_out(self.steps[portion.steps.start :], self.wording)
            return [*self._preliminaries(True), *working, *written]
        working = laid_out(self.steps[portion.steps.start : portion.steps.stop], self.wording)
        while working and working[-1].kind in _HEADINGS:
            working.pop()
        if portion.boxed and not working:
            working = [Block("text", self.wording.runs(Phrase("sheet.found_above")))]
        elif self._needs_no_heading(portion, working):
            del working[0]
        return [*working, *self._results(portion), *written]

    def _needs_no_heading(self, portion: Portion, working: Sequence[Block]) -> bool:
        """Under "Find the reactions" the one heading "Reactions" would say it again."""
        headings = [self.steps[place].phrase for place in portion.steps if self.steps[place].kind == "heading"]
        alone = [block.kind for block in working].count("heading") == 1 and working[0].kind == "heading"
        return alone and not any(phrase and "method" in phrase.facts for phrase in headings)

    def _results(self, portion: Portion) -> list[Block]:
        if not portion.boxed:
            return []
        return laid_out([Step("summary", None, tuple(map(self._line, portion.boxed)))], self.wording)

    def _line(self, key: Key) -> Equation:
        answer = self.derivation.answers[key]
        own = equation(label_of(key, answer), num(answer.value * answer.sign), dimension=answer.dimension)
        return self.derivation.box.get(key, own)

    def key(self) -> KeyEntry:
        entry, marks = super().key(), self.task.marks
        entry = replace(entry, data=self.wording.within(data=True).runs(self.derivation.steps[0].phrase))
        if marks and not self.task.in_parts:
            shares = marking_scheme(self.derivation, marks)
            scheme = [(self.wording.runs(each.heading), marks_text(each.marks, self.style)) for each in shares]
            entry = replace(entry, scheme=scheme)
        if step := next(iter(self.derivation.figures_of_results()), None):
            entry = replace(entry, figure=Block("figure", figure=step.figure, wording=self.wording.within(step.units)))
        return entry
