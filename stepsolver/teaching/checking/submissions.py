"""What a class handed in: the files in a folder or a zip archive, as Moodle and Canvas download them."""

from __future__ import annotations

import re
import unicodedata
import zipfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from html.parser import HTMLParser
from pathlib import Path, PurePosixPath

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.reading import text

_TEXT, _HTML = (".txt", ".text", ".md", ".yaml", ".yml", ".json", ""), (".html", ".htm")
_LITTER = re.compile(r"(^|/)(\.|__MACOSX/|Thumbs\.db$|desktop\.ini$|~\$)")
_MOST_FILES = 10 * limits.VARIANTS


@dataclass(frozen=True)
class Submission:
    """`path` lies within the folder. A file that cannot be marked has no `text`, but a `fault`."""

    path: str
    text: str = ""
    fault: str = ""


def read_submissions(source: Path, encoding: str | None, passed_over: Iterable[Path]) -> list[Submission]:
    """`passed_over` are files and folders of our own, such as the sheet and the outputs."""
    if source.suffix.lower() == ".zip" and source.is_file():
        try:
            with zipfile.ZipFile(source) as archive:
                members = (each for each in archive.infolist() if not each.is_dir())
                return _read(((each.filename, partial(_unpacked, archive, each)) for each in members), encoding, source)
        except zipfile.BadZipFile:
            raise ProblemError("This is no zip archive that can be read.", "Download it again.", str(source)) from None
    if not source.is_dir():
        data = text.read_bytes(source)
        return _read([(source.name, lambda: data)], encoding, source)
    own = {path.resolve() for path in passed_over} - {source.resolve(), *source.resolve().parents}
    paths = (path for path in source.rglob("*") if path.is_file())
    theirs = (path for path in paths if own.isdisjoint([path.resolve(), *path.resolve().parents]))
    return _read(
        ((path.relative_to(source).as_posix(), partial(text.read_bytes, path)) for path in theirs), encoding, source
    )


def _unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    try:
        with archive.open(member) as file:
            return file.read(limits.FILE_BYTES + 1)
    except Exception:  # encrypted, or damaged in one of many ways
        raise ProblemError("The file cannot be unpacked.") from None


def _read(files: Iterable[tuple[str, Callable[[], bytes]]], encoding: str | None, source: Path) -> list[Submission]:
    found: list[Submission] = []
    for name, content in files:
        if len(found) >= _MOST_FILES:
            raise ProblemError(
                f"There are more files than the limit of {_MOST_FILES:,}.", "Split them up.", str(source)
            )
        if not _LITTER.search(name):
            found.append(_submission(unicodedata.normalize("NFC", name.replace("\\", "/")), content, encoding))
    return sorted(found, key=lambda each: each.path)


def _submission(path: str, content: Callable[[], bytes], encoding: str | None) -> Submission:
    suffix = PurePosixPath(path).suffix.lower()
    if suffix not in (*_TEXT, *_HTML):
        return Submission(path, fault="It is not a text file.")
    try:
        typed = text.decode(content(), path, encoding)[0]
    except ProblemError as error:
        return Submission(path, fault=error.cause)
    if suffix in _HTML:
        typed = "\n".join(_lines_of(typed))
    if not typed.strip():
        return Submission(path, fault="It is empty.")
    return Submission(path, typed)


class _TextOfAPage(HTMLParser):
    """What was typed into a platform's text box."""

    _LINES = ("p", "div", "br", "li", "tr", "pre", "h1", "h2", "h3", "h4", "h5", "h6")
    _UNSEEN = ("head", "script", "style", "title")

    def __init__(self) -> None:
        super().__init__()
        self.text, self.inside = "", list[str]()

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.text += {"sub": "_", "sup": "^(", "td": " "}.get(tag, "\n" * (tag in self._LINES))
        if tag in (*self._UNSEEN, "pre"):
            self.inside.append(tag)

    def handle_endtag(self, tag: str) -> None:
        self.text += {"sup": ")"}.get(tag, "\n" * (tag in self._LINES))
        if self.inside[-1:] == [tag]:
            self.inside.pop()

    def handle_data(self, data: str) -> None:
        if self.inside == ["pre"]:
            self.text += data
        elif not self.inside:
            self.text += re.sub(r"\s+", " ", data)


def _lines_of(page: str) -> Iterator[str]:
    parser = _TextOfAPage()
    parser.feed(page)
    parser.close()
    return (line.strip() for line in parser.text.split("\n") if line.strip())
