"""Writing outputs whole or not at all, and never over an input."""

from __future__ import annotations

import hashlib
import json
import os
import re
import secrets
import shutil
import signal
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from stepsolver.errors import OutputError, ProblemError
from stepsolver.render.pdf import typeset
from stepsolver.render.templates import Templates

_FIGURE = re.compile(r"[0-9a-f]{12}\.(pdf|png|jpg)")


def write_all(folder: Path, files: Mapping[str, bytes], inputs: Iterable[Path] = (), run: str = "") -> None:
    """All of the files, or none: if one cannot be put in place, those before it are put back.

    The files of a named `run` are listed beside them. Its next run removes those that it does not write again,
    unless they have been changed since.
    """
    protected = {_identity(path) for path in inputs if path.exists()}
    try:
        stale = _old_figures(folder, files)
        if run:
            record = f".stepsolver-{run}.json"
            stale += _unchanged(folder, record, files)
            files = {**files, record: json.dumps({name: _digest(each) for name, each in files.items()}).encode()}
        _refuse_to_replace([folder / name for name in files], protected)
        stale = [path for path in dict.fromkeys(stale) if _identity(path) not in protected]
        _exchange(folder, files, stale)
    except OSError as error:
        mend = "Close the file if a viewer holds it, or choose another place with --out."
        place = str(error.filename2 or error.filename or folder)
        raise OutputError(
            f"The output cannot be written: {error.strerror}. Nothing was changed.", mend, place
        ) from None


def _identity(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_dev, status.st_ino


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _refuse_to_replace(targets: Iterable[Path], protected: set[tuple[int, int]]) -> None:
    mend = "Choose another place with --out."
    for target in targets:
        if target.is_dir():
            raise ProblemError("The output would replace a folder.", mend, str(target))
        if target.exists() and _identity(target) in protected:
            raise ProblemError("The output would replace an input.", mend, str(target))


def _old_figures(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    """Figures are named by their content, so those of an earlier run are known by their names."""
    folders = {name.rpartition("/")[0] for name in files if _FIGURE.fullmatch(name.rpartition("/")[2])}
    found = ((figures, path) for figures in folders if figures for path in (folder / figures).glob("*"))
    return [path for figures, path in found if _FIGURE.fullmatch(path.name) and f"{figures}/{path.name}" not in files]


def _unchanged(folder: Path, record: str, files: Mapping[str, bytes]) -> list[Path]:
    """What the last run wrote and this one does not, as far as it is still as it was written."""
    try:
        listed = dict(json.loads((folder / record).read_bytes()))
    except (OSError, ValueError, TypeError):
        return []
    paths = {folder / str(name): digest for name, digest in listed.items() if name not in files}
    inside = (path for path in paths if path.resolve().is_relative_to(folder.resolve()) and path.is_file())
    return [path for path in inside if _digest(path.read_bytes()) == paths[path]]


def _exchange(folder: Path, files: Mapping[str, bytes], stale: Sequence[Path]) -> None:
    """Everything is written aside first. An old file stays in place until its successor replaces it in one move."""
    # Not mkdtemp: on Windows its owner-only rights would stay on every file that is moved out of it.
    aside = folder / f".stepsolver-{secrets.token_hex(6)}"
    aside.mkdir(parents=True)
    targets = [*stale, *(folder / name for name in files)]
    old, new = ({target: aside / f"{age}-{n}" for n, target in enumerate(targets)} for age in ("old", "new"))
    begun: list[Path] = []
    try:
        for name, content in files.items():
            new[folder / name].write_bytes(content)
        for target in stale:
            begun.append(target)
            os.replace(target, old[target])
        for target in targets[len(stale) :]:
            target.parent.mkdir(parents=True, exist_ok=True)
            _keep_a_copy(target, old[target])
            begun.append(target)
            os.replace(new[target], target)
    except BaseException:
        with _not_interrupted():
            _roll_back([target for target in begun if not new[target].exists()], old, set(stale))
            _tidy(aside, targets, folder)
        raise
    with _not_interrupted():
        _tidy(aside, stale, folder)


def _keep_a_copy(target: Path, copy: Path) -> None:
    if target.exists():
        try:
            os.link(target, copy)
        except OSError:
            shutil.copy2(target, copy)


def _roll_back(changed: Sequence[Path], old: Mapping[Path, Path], stale: set[Path]) -> None:
    failed = []
    for target in reversed(changed):
        try:
            if old[target].exists():
                os.replace(old[target], target)
            elif target not in stale:
                target.unlink(missing_ok=True)
        except OSError:
            failed.append(target)
    if failed:
        kept = "; ".join(f"{target.name} is kept as {old[target]}" for target in failed[:5])
        raise OutputError(f"Writing failed, and some earlier outputs could not be put back: {kept}.", "Run again.")


def _tidy(aside: Path, removed: Iterable[Path], folder: Path) -> None:
    """With the folders that are now empty."""
    shutil.rmtree(aside, ignore_errors=True)
    for parent in {path.parent for path in removed} - {folder}:
        with suppress(OSError):
            parent.rmdir()


@contextmanager
def _not_interrupted() -> Iterator[None]:
    """Ctrl-C is passed over for a moment. Only the main thread gets it."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


def write_document(
    path: Path, source: str, figures: Mapping[str, bytes], templates: Templates, inputs: Iterable[Path] = ()
) -> None:
    """The .tex with its figures, and the PDF too if `path` names one. If TeX fails, the .tex is still written."""
    files = {**figures, path.with_suffix(".tex").name: source.encode()}
    try:
        if path.suffix.lower() == ".pdf":
            files[path.name] = typeset(source, figures, templates).pdf
    except OutputError as error:
        write_all(path.parent, files, inputs)
        raise error.locate(str(path.with_suffix(".tex"))) from None
    write_all(path.parent, files, inputs)
