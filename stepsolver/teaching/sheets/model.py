"""A homework sheet or an exam: its problems, their parts and their marks."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

from stepsolver.model.style import Style
from stepsolver.reading.document import Node
from stepsolver.reading.source import ProblemFile
from stepsolver.render.bitmap import Bitmap


@dataclass(frozen=True)
class Part:
    """`text` and `answer` are prose as typed. `label` is such as "(a)"; a problem in one piece has a part with none."""

    label: str = ""
    text: str = ""
    find: tuple[Node, ...] = ()
    marks: Fraction | None = None
    answer: str = ""
    image: Bitmap | None = None

    @property
    def is_open(self) -> bool:
        """It names no answers, so it stands for what the problem asks by itself."""
        return not (self.find or self.answer)


@dataclass(frozen=True)
class Task:
    """A problem on a sheet. A theory question has no `file`. `text` and `image` stand before lettered parts."""

    file: ProblemFile | None
    parts: tuple[Part, ...] = (Part(),)
    title: str = ""
    text: str = ""
    image: Bitmap | None = None
    space: float = 0.0  # room to work, in centimetres
    methods: tuple[str, ...] = ()

    @property
    def marks(self) -> Fraction | None:
        marks = [part.marks for part in self.parts if part.marks is not None]
        if not marks:
            return None
        return sum(marks, Fraction(0))

    @property
    def in_parts(self) -> bool:
        return bool(self.parts[0].label)


@dataclass(frozen=True)
class Sheet:
    file: ProblemFile
    tasks: tuple[Task, ...]
    title: str = ""
    course: str = ""
    date: str = ""
    instructions: str = ""
    style: Style = field(default_factory=Style)
    duplex: bool = True
    variants: int = 1
    seed: str = "0"
    logo: Bitmap | None = None
    follow_through: Fraction = Fraction(1)  # the share of its marks that an answer keeps when it follows from a slip
    images: tuple[Path, ...] = ()

    @property
    def folder(self) -> Path:
        if self.file.path:
            return self.file.path.parent
        return Path()

    @property
    def inputs(self) -> list[Path]:
        files = (self.file, *(task.file for task in self.tasks))
        return [*(file.path for file in files if file and file.path), *self.images]

    @property
    def marks(self) -> Fraction | None:
        marks = [task.marks for task in self.tasks if task.marks is not None]
        if not marks:
            return None
        return sum(marks, Fraction(0))
