import re

import pytest
import yaml

import stepsolver
from stepsolver import StepsolverError
from tests.support.generators import beam, determinate, frame, redundant, stable, truss
from tests.support.pages import flaws, pages_of, solve

HOSTILE = r"\input{secret} <script>alert(1)</script> 50% & $x_1$"
BEAM = {"length": 6, "supports": {0: "pin", 6: "roller"}, "loads": [{"distributed": 2.5}]}


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("wanted", [determinate, redundant])
@pytest.mark.parametrize("make", [beam, frame, truss])
def test_random_structures_give_clean_pages(make, wanted, seed):
    options = {"extra_bars": 1} if make is truss and wanted is redundant else {}
    assert not flaws(stepsolver.solve(stable(make, seed, wanted, **options)))


def test_wide_symbolic_tables_fit():
    assert not flaws(solve("{type: section, section: {shape: I, h: h, b: b, tf: t, tw: w}, forces: {M: M, Q: Q}}"))


def test_users_text_prints_as_typed(tmp_path):
    name = "<b>&_%"
    problem = {"title": HOSTILE, "points": {"A": 0, name: 2}, "supports": {name: "fixed"}}
    solution = stepsolver.solve(problem | {"loads": [{"force": 1, "at": "A"}]})
    first = pages_of(solution.save(tmp_path / "a.pdf"))[0]
    assert re.sub(r"\s", "", HOSTILE) in re.sub(r"\s", "", first)
    assert name in first
    page = solution.save(tmp_path / "a.html").read_text("utf-8")
    assert "&lt;script&gt;" in page
    assert not re.search("<script|<b>", page)


def test_a_character_with_no_font_is_named(tmp_path):
    with pytest.raises(StepsolverError, match=r"U\+10FFF0"):
        stepsolver.solve(BEAM | {"title": "Beam \U0010fff0"}).save(tmp_path / "a.pdf")
    assert not list(tmp_path.iterdir())


def test_greek_and_cyrillic_words_are_drawn(tmp_path):
    source = stepsolver.solve(BEAM | {"title": "Δοκός Балка"}).save(tmp_path / "a.tex").read_text("utf-8")
    assert source.partition(r"\begin{document}")[2].count(r"\drawnword") == 2


def test_html_loads_nothing_from_outside(tmp_path):
    page = stepsolver.solve("five-intervals").save(tmp_path / "a.html").read_text("utf-8")
    addresses = re.findall(r'(?:src=|href=|url\()"([^"]{0,5})', page)
    assert len(addresses) > 3
    assert set(addresses) == {"data:"}
    assert "\\" not in re.sub(r"<style>.*?</style>", "", page, flags=re.DOTALL)


def test_a_notebook_gets_a_fragment():
    fragment = stepsolver.solve(BEAM)._repr_html_()
    assert "<math" in fragment
    assert "<html" not in fragment


@pytest.mark.parametrize(
    ("notation", "shear"), [("european", "Q"), ("american", "V"), ("british", "F"), ("aerospace", "S")]
)
def test_notation_changes_the_page_and_not_the_answers(notation, shear):
    solution = stepsolver.solve(BEAM, style={"notation": notation})
    assert f"{shear}_A = 7.5 kN" in str(solution)
    assert solution.answers == stepsolver.solve(BEAM).answers


def test_digits_comma_and_paper(tmp_path):
    solution = stepsolver.solve(BEAM, style={"digits": 3, "decimal": "comma", "paper": "letter"})
    assert "M_max = 11,3 kNm" in str(solution)
    assert "letterpaper" in solution.save(tmp_path / "a.tex").read_text("utf-8")


def test_templates_override_wording_and_layout(tmp_path):
    for name, text in {
        "sentences/mine.yaml": yaml.safe_dump({"summary": {"heading": "Ergebnisse"}}),
        "latex/heading.tex": r"Our University\par << title >>\par",
    }.items():
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_text(text)
    text = "".join(pages_of(stepsolver.solve(BEAM, templates=tmp_path).save(tmp_path / "a.pdf")))
    assert "Our University" in text
    assert "Ergebnisse" in text


@pytest.mark.parametrize("name", ["five-intervals", "three-moment-overhang", "tee"])
def test_typst_sets_the_whole_page(name, tmp_path, monkeypatch):
    monkeypatch.setenv("STEPSOLVER_ENGINE", "typst")
    text = "".join(pages_of(stepsolver.solve(name).save(tmp_path / "a.pdf")))
    assert "MARK" not in text
    assert "\\" not in text
    assert "=" in text.rpartition("Answers")[2]
