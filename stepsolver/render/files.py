"""Writing outputs whole or not at all, and never over an input."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from stepsolver.errors import OutputError, ProblemError
from stepsolver.render.pdf import typeset
from stepsolver.render.templates import Templates

_FIGURE = re.compile(r"[0-9a-f]{12}\.pdf")


def write_all(folder: Path, files: Mapping[str, bytes], inputs: Iterable[Path] = ()) -> None:
    """Everything is written aside first, and moved into place only when all of it is there."""
    inputs = [path for path in inputs if path.exists()]
    try:
        for name in files:
            target = folder / name
            if target.is_dir() or (target.exists() and any(target.samefile(path) for path in inputs)):
                what = "a folder" if target.is_dir() else "an input"
                raise ProblemError(f"The output would replace {what}.", "Choose another place with --out.", str(target))
        folder.mkdir(parents=True, exist_ok=True)
        aside = Path(tempfile.mkdtemp(prefix=".stepsolver-", dir=folder))
        try:
            for number, (name, content) in enumerate(files.items()):
                (aside / str(number)).write_bytes(content)
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
            for number, name in enumerate(files):
                os.replace(aside / str(number), folder / name)
        finally:
            shutil.rmtree(aside, ignore_errors=True)
        _remove_old_figures(folder, files)
    except OSError as error:
        mend = "Close the file if a viewer holds it, or choose another place with --out."
        raise OutputError(
            f"The output cannot be written: {error.strerror}.", mend, str(error.filename2 or folder)
        ) from None


def _remove_old_figures(folder: Path, files: Mapping[str, bytes]) -> None:
    for figures in {name.rpartition("/")[0] for name in files if _FIGURE.fullmatch(name.rpartition("/")[2])}:
        for path in (folder / figures).iterdir():
            if _FIGURE.fullmatch(path.name) and f"{figures}/{path.name}" not in files:
                path.unlink()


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
