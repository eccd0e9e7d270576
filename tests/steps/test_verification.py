from dataclasses import replace

import pytest

import stepsolver
from stepsolver.analysis.statics import state
from stepsolver.errors import CheckError
from stepsolver.steps.formula import Formula, num
from stepsolver.steps.solution import verify


def corrupted(line):
    last = max(place for place, side in enumerate(line.written) if isinstance(side, Formula))
    wrong = line.written[last] * 2 if line.written[last].value and line.formulas[0].value else line.written[last] + 1
    return replace(line, written=(*line.written[:last], wrong + 1, *line.written[last + 1 :]))


@pytest.mark.parametrize("name", ["five-intervals", "closed-box", "warren", "simple-off-centre", "tee", "cylinder"])
def test_every_corrupted_line_is_caught(name):
    steps = stepsolver.solve(name).steps
    lines = [(step, line) for step in steps for line in step.equations if len(line.formulas) > 1]
    assert len(lines) > 5
    for step, line in lines:
        with pytest.raises(CheckError):
            verify([replace(step, equations=(corrupted(line),), table=None)], {})


def test_a_wrong_table_total_is_caught():
    step = next(step for step in stepsolver.solve("tee").steps if step.table and step.table.footer)
    footer = [cell + num(1) if isinstance(cell, Formula) else cell for cell in step.table.footer]
    with pytest.raises(CheckError, match="does not add up"):
        verify([replace(step, table=replace(step.table, footer=footer))], {})


def test_a_fault_in_the_solver_writes_no_page(cli, tmp_path, monkeypatch):
    honest = state.Cut.__new__
    monkeypatch.setattr(state.Cut, "__new__", lambda cls, N, Q, M: honest(cls, N, Q, M * 2))
    outcome = cli("solve", "five-intervals")
    assert outcome.status == 3
    assert "check fails" in outcome.err
    assert not list(tmp_path.rglob("*.*"))


def test_each_interval_has_its_schwedler_zhuravsky_checks():
    names = [check.name for check in stepsolver.solve("five-intervals").checks]
    assert names.count("schwedler-zhuravsky") >= 2 * 5
