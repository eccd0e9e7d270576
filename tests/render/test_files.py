"""One run's outputs stay together."""

import json
import os

import pytest

from stepsolver import OutputError
from stepsolver.render.files import write_all

OLD = {"questions.pdf": b"old", "papers/a.pdf": b"old", "moodle.xml": b"old", "key.pdf": b"old"}
NEW = {"questions.pdf": b"new", "reports/b.txt": b"new", "key.pdf": b"new"}


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.parametrize("failing", range(6))
@pytest.mark.parametrize(("fault", "raised"), [(PermissionError, OutputError), (KeyboardInterrupt, KeyboardInterrupt)])
@pytest.mark.parametrize("moved", [False, True])
def test_a_failure_at_any_move_leaves_all_as_it_was(failing, fault, raised, moved, tmp_path, monkeypatch):
    write_all(tmp_path, OLD, run="sheet")
    before, moves, replace = contents(tmp_path), iter(range(99)), os.replace

    def unlucky(source, target):
        fails = next(moves) == failing
        if moved or not fails:
            replace(source, target)
        if fails:
            raise fault

    monkeypatch.setattr(os, "replace", unlucky)
    with pytest.raises(raised):
        write_all(tmp_path, NEW, run="sheet")
    assert contents(tmp_path) == before


def test_stale_files_go_but_only_our_own(tmp_path):
    out = tmp_path / "out"
    write_all(out, OLD | {"papers/edited.pdf": b"old", "qti.zip": b"old"}, run="sheet")
    write_all(out, {"marks.csv": b"marks"}, run="marks")
    for name in ("papers/edited.pdf", "papers/notes.txt"):
        (out / name).write_text("mine")
    (tmp_path / "outside").write_bytes(b"old")
    record = json.loads((out / ".stepsolver-sheet.json").read_text())
    (out / ".stepsolver-sheet.json").write_text(json.dumps(record | {"../outside": record["key.pdf"]}))
    write_all(out, NEW, inputs=[out / "qti.zip"], run="sheet")
    kept = {name for name, content in contents(out).items() if content and not name.startswith(".")}
    assert kept == {*NEW, "papers/edited.pdf", "papers/notes.txt", "marks.csv", "qti.zip"}
    assert (tmp_path / "outside").exists()


def test_files_are_staged_in_a_folder_with_the_usual_rights(tmp_path, monkeypatch):
    """On Windows a file keeps the rights of the folder that it was made in."""
    modes, replace = [], os.replace
    monkeypatch.setattr(os, "replace", lambda old, new: (modes.append(old.parent.stat().st_mode), replace(old, new)))
    write_all(tmp_path / "out", {"key.pdf": b"new"})
    assert modes == [(tmp_path / "out").stat().st_mode]
