"""The errors that stepsolver raises on purpose."""

from __future__ import annotations


class StepsolverError(Exception):
    """A failure with a cause, a mend and, where known, the place in a file."""

    exit_status = 3

    def __init__(self, cause: str, mend: str = "", file: str | None = None, line: int | None = None) -> None:
        super().__init__(cause, mend, file, line)
        self.cause = cause
        self.mend = mend
        self.file = file
        self.line = line

    def locate(self, file: str | None, line: int | None = None) -> StepsolverError:
        """Fill in the place, unless a closer one is known already."""
        self.file = self.file or file
        self.line = self.line or line
        self.args = (self.cause, self.mend, self.file, self.line)
        return self

    def __str__(self) -> str:
        place = []
        if self.file:
            place.append(self.file)
        if self.line:
            place.append(f"line {self.line}")
        message = self.cause
        if place:
            message = f"{', '.join(place)}: {message}"
        if self.mend:
            message += f"\n  Mend: {self.mend}"
        return message


class ProblemError(StepsolverError):
    """Input that is malformed, ambiguous, past a limit, or has no solution."""

    exit_status = 2


class UnsolvableError(ProblemError):
    """Well-formed input that cannot be solved. `about` is the file's key to point the reader at."""

    def __init__(
        self, cause: str, mend: str = "", file: str | None = None, line: int | None = None, about: str = ""
    ) -> None:
        super().__init__(cause, mend, file, line)
        self.about = about


class CheckError(StepsolverError):
    """A line of working does not hold, so no page is written."""


class OutputError(StepsolverError):
    """A page could not be typeset or written."""
