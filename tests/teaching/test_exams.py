"""A sheet's wording: parts, prose, images, and questions that can be answered from what is printed."""

import csv
import re
from xml.etree import ElementTree

import pytest
import yaml
from PIL import Image

from stepsolver import ProblemError
from stepsolver.render.wording import plain_text
from stepsolver.teaching.sheets.mathematics import ARGUMENTS, SIGNS, safe_tex
from stepsolver.teaching.sheets.prose import paragraphs
from tests.support.pages import pages_of

BEAM = {
    "points": {"A": 0, "B": 6, "C": 8},
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"distributed": 10, "from": "A", "to": "B"}, {"force": 15, "at": "C"}],
    "EI": 8000,
}
REACTIONS = {"text": "Find the reactions.", "find": ["A.Ry", "B.Ry"], "marks": 3}
MOMENT = {"text": "Find the peak.", "find": ["M.max"], "marks": 5}
DEFLECTION = {"text": "Find the sag.", "find": ["C.uy"], "marks": 2}


@pytest.fixture
def sheet(cli, tmp_path):
    def run(*problems, words=("--format", "tex"), **top):
        text = yaml.safe_dump({"type": "sheet", **top, "problems": list(problems)}, sort_keys=False, allow_unicode=True)
        (tmp_path / "exam.yaml").write_text(text, "utf-8")
        return cli("sheet", "exam.yaml", "--jobs", 1, *words)

    return run


def tex(tmp_path, name):
    return (tmp_path / f"build/{name}.tex").read_text("utf-8").partition(r"\begin{document}")[2]


def in_order(text, *pieces):
    return re.search(".*".join(map(re.escape, pieces)), text, re.DOTALL)


def fields(sheet, tmp_path, problem):
    """The words and the right value of each field in Moodle, and the whole text."""
    assert sheet(problem, words=("--format", "tex", "--export", "moodle")).status == 0
    text = ElementTree.parse(tmp_path / "build/moodle.xml").findtext("question[@type='cloze']/questiontext/text")
    return {label: float(value) for label, value in re.findall(r"<p>(.*): \{\d+:NUMERICAL:=([^:]+)", text)}, text


def test_each_part_is_followed_by_its_own_working_and_answers(sheet, tmp_path):
    assert sheet({"problem": BEAM, "parts": [REACTIONS, MOMENT, DEFLECTION]}).status == 0
    asked = ("(a)", "Find the reactions.", "3 marks", "(b)", "Find the peak.", "5 marks", "(c)", "Find the sag.")
    assert in_order(tex(tmp_path, "questions"), "10 marks", *asked)
    assert "= 25" not in tex(tmp_path, "questions")
    worked = (
        "(a)",
        r"\Sigma M",
        "answerbox",
        "V_{A} = 25",
        "(b)",
        "Schwedler",
        "answerbox",
        "31.25",
        "(c)",
        "Macaulay",
    )
    assert in_order(tex(tmp_path, "solutions"), *worked, "answerbox", "w_{C}")
    assert in_order(tex(tmp_path, "key"), "(a)", "V_{A} = 25", "(b)", "31.25", "(c)", "w_{C}")


def test_a_part_whose_answer_is_found_already_says_so(sheet, tmp_path):
    sheet({"problem": BEAM, "parts": [DEFLECTION, REACTIONS]})
    assert in_order(tex(tmp_path, "solutions"), "(a)", r"\Sigma M", "w_{C}", "(b)", "found above", "V_{A} = 25")


def test_a_part_that_names_no_answers_keeps_the_problems_own_question(sheet, tmp_path):
    sheet({"problem": BEAM, "marks": 8, "parts": [REACTIONS, "Draw the diagrams."]})
    assert in_order(tex(tmp_path, "solutions"), "V_{B} = 50", "Draw the diagrams.", "5 marks", "Schwedler", "31.25")


def test_moodle_weighs_the_fields_by_the_parts(sheet, tmp_path):
    found, text = fields(sheet, tmp_path, {"problem": BEAM, "parts": [REACTIONS, MOMENT]})
    assert list(found.values()) == [25, 50, 31.25]
    assert re.findall(r"\{(\d+):NUMERICAL", text) == ["3", "3", "10"]
    assert in_order(text, "(a)", "=25:", "(b)", "=31.25:")


@pytest.mark.parametrize(
    ("entry", "line", "said"),
    [
        ({"bank": "king-post", "parts": [{"find": ["A.Rq"]}]}, 6, "no answer 'A.Rq'"),
        ({"bank": "king-post", "parts": [{"find": ["A.Ry", "A.rz"]}]}, 7, "no one value"),
        ({"bank": "king-post", "marks": 9, "parts": [REACTIONS]}, 4, "parts have 3 marks"),
        ({"bank": "king-post", "parts": [{"marks": 1}]}, 5, "asks nothing"),
        ({"text": "Why?", "find": "A.Ry"}, 4, "no problem for `find`"),
        ({"text": "It costs $5."}, 3, "never closed"),
        ({"text": r"Take $\input{x}$."}, 3, r"\input is not among"),
        ({"text": "Why?", "image": "absent.png"}, 4, "no PNG or JPEG image"),
        ({"text": "Why?", "image": "broken.png"}, 4, "no PNG or JPEG image that can be read"),
    ],
)
def test_a_fault_in_the_wording_is_told_with_its_line(entry, line, said, sheet, tmp_path):
    (tmp_path / "broken.png").write_text("not an image")
    outcome = sheet(entry)
    assert (outcome.status, f"exam.yaml, line {line}:" in outcome.err, said in outcome.err) == (2, True, True), (
        outcome.err
    )


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("|\n  One that is\n  wrapped.\n\n  Two.", ["One that is wrapped.", "Two."]),
        (">\n  One that is\n  wrapped.\n\n  Two.", ["One that is wrapped.", "Two."]),
        ("|\n  Name them:\n  - this\n  - that", ["Name them:", "• this", "• that"]),
        (r"'It costs \$5 & 10 %'", ["It costs $5 & 10 %"]),
    ],
)
def test_paragraphs_are_kept(typed, expected):
    assert [plain_text(block.runs) for block in paragraphs(yaml.safe_load(typed))] == expected


@pytest.mark.parametrize(
    "formula",
    [
        r"\def\x{1}",
        r"\write18{x}",
        r"\csname x",
        "^^5cinput",
        "a}",
        "{a",
        r"\frac{1}",
        r"\left(a",
        "a & b",
        "#1",
        r"\\",
    ],
)
def test_mathematics_outside_the_subset_is_refused(formula):
    with pytest.raises(ProblemError):
        safe_tex(formula)


@pytest.mark.parametrize("kind", ["pdf", "docx"])
def test_all_of_the_subset_can_be_set(kind, sheet):
    formulas = [f"a \\{name} b" for name in SIGNS] + [f"\\{name}" + "{x}" * count for name, count in ARGUMENTS.items()]
    formulas += [
        r"x^2^3",
        r"x_1_2'^3'",
        r"\sqrt[3]{x}",
        r"\left(\frac12\right]",
        r"30° ≤ σ₁²",
        r"\text{50 % & $ \ _} é",
    ]
    text = " ".join(f"${formula}$".replace(" $ ", r" \$ ") for formula in formulas)
    outcome = sheet({"text": text}, words=("--format", kind, "--export", "qti"))
    assert outcome.status == 0, outcome.err


def test_a_part_takes_the_numbers_of_its_variant(sheet, tmp_path):
    problem = BEAM | {"loads": [{"force": "P", "at": "C"}], "vary": {"P": ["17 kN"]}}
    sheet({"problem": problem, "parts": [{"text": "With {P} at $C$, so $F = {P}$ and $x_{P}$.", "find": "A.Ry"}]})
    assert r"With 17 kN at $C$, so $F=\text{17 kN}$ and $x_{P}$" in tex(tmp_path, "questions")
    with (tmp_path / "build/variants.csv").open(encoding="utf-8-sig") as file:
        assert list(csv.reader(file))[1] == ["1", "", "", "1", "P", "17", "kN"]


def test_images_are_found_beside_the_sheet_and_among_the_templates(sheet, tmp_path):
    (tmp_path / "mine/latex").mkdir(parents=True)
    for name, colour in (("a #1%.jpg", "red"), ("mine/crest.png", "blue"), ("mine/seal.png", "green")):
        Image.new("RGB", (60, 40), colour).save(tmp_path / name)
    heading = r"\logo{<< logo.path >>}{20}\includegraphics[width=1cm]{seal}"
    (tmp_path / "mine/latex/sheet-heading.tex").write_text(heading)
    outcome = sheet({"text": "Why?", "image": "a #1%.jpg"}, logo="crest.png", words=("--templates", "mine"))
    assert outcome.status == 0, outcome.err
    assert (tmp_path / "build/questions.pdf").read_bytes().count(b"/Subtype /Image") == 3


def test_a_method_earns_marks_only_if_the_question_names_it(sheet, tmp_path):
    own = BEAM | {"statement": "Find how far C sags.", "find": ["C.uy"]}
    sheet({"problem": own, "marks": 6, "method": "castigliano"}, {"problem": own, "marks": 6})
    first, second = tex(tmp_path, "questions").split("Problem 2")
    assert "Use Castigliano" in first
    assert "Use" not in second
    assert in_order(tex(tmp_path, "key"), "by Castigliano", "Problem 2", "by any method")


def test_frames_that_expect_opposite_signs_print_different_questions(sheet, tmp_path):
    papers = []
    for member in ("B-C", "C-B"):
        frame = {
            "points": {"A": [0, 0], "B": [0, 3], "C": [4, 3]},
            "members": ["A-B", member],
            "supports": {"A": "fixed"},
        }
        frame |= {"loads": [{"force": 5, "at": "C"}]}
        papers.append(fields(sheet, tmp_path, {"problem": frame}))
        assert "stretches the dashed side" in tex(tmp_path, "questions")
    (first, first_text), (second, second_text) = papers
    assert first != second
    assert re.findall("img src=(.*)", first_text) != re.findall("img src=(.*)", second_text)


def test_a_centroid_has_its_origin(sheet, tmp_path):
    found, text = fields(sheet, tmp_path, {"bank": "unequal-angle", "find": "centroid.x"})
    assert re.search("from the left edge.*from the bottom", text)
    assert list(found.values()) == [pytest.approx(375 / 19)]


def test_no_stress_is_asked_at_a_corner_that_is_not_named(sheet, tmp_path):
    found, _ = fields(sheet, tmp_path, {"bank": "unequal-angle"})
    assert [label.partition(" \\(")[0] for label in found] == ["the greatest normal stress", "the least normal stress"]
    _, text = fields(sheet, tmp_path, {"bank": "unequal-angle", "find": "sigma.1"})
    assert re.search(r"sigma_\{K\}.* is the stress at .*10.*120", text)


def test_a_design_has_its_table_and_does_not_ask_for_the_plate_that_is_given(sheet, tmp_path):
    found, text = fields(sheet, tmp_path, {"bank": "welded-boiler"})
    assert "Least plate" in text
    assert "Least plate" in tex(tmp_path, "questions")
    assert 15 not in found.values()


def test_no_value_is_asked_twice(sheet, tmp_path):
    circle = {"type": "section", "units": {"force": "N", "length": "mm"}, "section": {"shape": "circle", "d": 40}}
    found, _ = fields(sheet, tmp_path, {"problem": circle})
    assert sum("modulus" in label for label in found) == 1


def test_the_fields_of_an_inverse_problem_do_not_tell_where_the_loads_are(sheet, tmp_path):
    found, _ = fields(sheet, tmp_path, {"bank": "from-the-shear-diagram"})
    assert [re.search(r"F_\{(.)", label)[1] for label in found if "the force" in label] == list("ABCDE")


def test_a_name_that_cannot_be_set_gives_way_to_the_id(sheet, tmp_path):
    (tmp_path / "class.csv").write_text("Name,Student ID\nStudent One,1\nمثال,2\n", "utf-8")
    outcome = sheet({"text": "Why?"}, words=("--roster", "class.csv"))
    assert (outcome.status, "class.csv, line 3" in outcome.err) == (0, True)
    assert "ID 2" in "".join(pages_of(tmp_path / "build/papers/مثال.pdf"))
