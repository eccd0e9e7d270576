from dataclasses import replace

import pytest
import sympy as sp

import stepsolver
from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import exact
from stepsolver.errors import CheckError, OutputError
from stepsolver.marking.diagnosis import Diagnosis
from stepsolver.model.geometry import S
from stepsolver.render.figures.view import View
from stepsolver.steps.formula import Formula, num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Step, equation, worked
from stepsolver.steps.verification import Verifier
from stepsolver.subjects.structures.statics import state


def corrupted(line):
    last = max(place for place, side in enumerate(line.written) if isinstance(side, Formula))
    return replace(line, written=(*line.written[:last], line.written[last] + 1, *line.written[last + 1 :]))


@pytest.mark.parametrize(
    "name",
    [
        "five-intervals",
        "closed-box",
        "warren",
        "simple-off-centre",
        "tee",
        "cylinder",
        "joist-with-a-limit",
        "stepped-cantilever",
        "from-a-formula",
    ],
)
def test_every_corrupted_line_is_caught(name):
    solution = stepsolver.solve(name)
    lines = [(step, line) for step in solution.steps for line in step.equations if line.formulas]
    assert len(lines) > 5
    for step, line in lines:
        with pytest.raises(CheckError):
            verify(
                [replace(step, equations=(corrupted(line),), table=None)],
                solution._solved.derivation.problem.assumptions,
            )


def test_a_wrong_table_total_is_caught():
    step = next(step for step in stepsolver.solve("tee").steps if step.table and step.table.footer)
    footer = [cell + num(1) if isinstance(cell, Formula) else cell for cell in step.table.footer]
    with pytest.raises(CheckError, match="does not add up"):
        verify([replace(step, table=replace(step.table, footer=footer))], Assumptions())


def test_a_fault_in_the_solver_writes_no_page(cli, tmp_path, monkeypatch):
    honest = state.Cut.__new__
    monkeypatch.setattr(state.Cut, "__new__", lambda cls, N, Q, M: honest(cls, N, Q, M * 2))
    outcome = cli("solve", "five-intervals")
    assert outcome.status == 3
    assert "check fails" in outcome.err
    assert not list(tmp_path.rglob("*.*"))


def test_each_interval_has_its_schwedler_zhuravsky_checks():
    names = [check.name for check in stepsolver.solve("five-intervals").checks]
    assert names.count("schwedler-zhuravsky") == 5 + 2  # dM/dx on each, and dQ/dx on the two that are loaded


def test_a_line_that_is_tied_to_nothing_is_refused():
    with pytest.raises(CheckError, match="tied to nothing"):
        verify([Step("remark", None, (equation(Phrase("label.degree"), 3),))], Assumptions())


def test_a_result_is_not_just_compared_with_itself():
    working = num(2) + 3
    working._value = exact(6)
    with pytest.raises(CheckError, match="check fails"):
        verify([Step("remark", None, (worked(Phrase("label.degree"), working),))], Assumptions())


def test_a_figure_that_cannot_be_evaluated_is_not_drawn_as_zero():
    view = View(stepsolver.solve("beam-with-overhang")._handout.wording)
    assert view.number(exact(S * sp.log(S) + 2), s=0) == pytest.approx(2)
    with pytest.raises(OutputError, match="has none"):
        view.number(exact(sp.log(S - 5)), s=1)


def test_an_internal_error_marks_nobody_wrong(cli, tmp_path, monkeypatch):
    def broken(*_):
        raise ValueError("inside the checker")

    monkeypatch.setattr(Diagnosis, "is_right", broken)
    (tmp_path / "mine.txt").write_text("V_A = 27")
    outcome = cli("check", "beam-with-overhang", "mine.txt")
    assert (outcome.status, outcome.out) == (3, "")


def verify(steps, given):
    Verifier(given).verify(steps)
