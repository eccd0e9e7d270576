"""What the figures show, read from their labels and lines."""

import io
from dataclasses import replace
from itertools import combinations

import pypdf
import pytest

import stepsolver
from stepsolver.render.figures import formats
from stepsolver.render.figures.compose import draw
from stepsolver.steps.pictures import Figure
from stepsolver.subjects.structures.pictures import Diagram, Sketch

BEAM = {
    "points": {"A": 0, "B": 6, "C": 18},
    "supports": {"B": "pin", "C": "roller"},
    "loads": [{"distributed": [0, 3], "from": "A", "to": "B"}, {"distributed": [3, 0], "from": "B", "to": "C"}],
}
FRAME = {
    "points": {"A": [0, 0], "B": [0, 4], "C": [5, 4]},
    "members": ["A-B", {"span": "B-C", "EI": "2*EI"}],
    "supports": {"A": "fixed"},
    "loads": [{"distributed": 16, "from": "B", "to": "C"}, {"force": 1, "at": "C", "direction": "right"}],
}
SLANTED = {
    "points": {"A": [0, 0], "C": [3, "3*tan(30°)"], "B": [6, "6*tan(30°)"]},
    "supports": {"A": "pin", "B": {"type": "roller", "angle": 105}},
    "loads": [{"force": 10, "at": "C", "direction": 290}],
}
TRUSS = {
    "type": "truss",
    "points": {"A": [0, 0], "B": [4, 3], "C": [8, 0]},
    "members": ["A-B", "B-C", "A-C"],
    "supports": {"A": "pin", "C": "roller"},
    "loads": [{"force": 6, "at": "B"}],
}
LETTERS = {
    "points": {"A": [0, 0], "B": [0, "h"], "C": ["a", "h"], "D": ["a+b", "h"]},
    "supports": {"A": "pin", "D": "roller"},
    "loads": [{"distributed": "q", "from": "B", "to": "C"}, {"force": "P", "at": "B", "direction": "left"}],
}


def figure_blocks(problem):
    return [block for block in stepsolver.solve(problem)._handout.blocks if block.figure]


def canvases(block):
    return [canvas for image in draw(block.figure, block.wording) for canvas, _ in image.canvases]


def diagrams(problem):
    blocks = [block for block in figure_blocks(problem) if isinstance(block.figure.panels[-1], Diagram)]
    return canvases(blocks[-1])


def texts(*drawn):
    return [text.source.strip("$") for canvas in drawn for text, _ in canvas.labels]


def test_labels_are_real_text_and_files_repeat():
    block = [block for block in figure_blocks(BEAM) if isinstance(block.figure.panels[-1], Diagram)][-1]
    (image,), (again,) = (draw(block.figure, block.wording) for _ in range(2))
    assert "−18" in pypdf.PdfReader(io.BytesIO(formats.pdf(image)), strict=True).pages[0].extract_text()
    assert ">−</text>" in formats.svg(image).decode()
    assert all(save(image) == save(again) for save in (formats.pdf, formats.svg, formats.png))


def test_two_loads_that_meet_share_a_label():
    assert sum("kN/m" in text for text in texts(*canvases(figure_blocks(BEAM)[0]))) == 1


def test_extremes_and_zeros_are_dimensioned_and_guided():
    drawn = diagrams(BEAM)
    sizes = sorted(text.source.split("\\")[0] for canvas in drawn for text, _, _ in canvas.dimensions)
    assert sizes == ["$1.608", "$6"]
    assert all(canvas.guides for canvas in drawn)


def test_the_sketch_shows_the_angles():
    angles = {text[:2] for text in texts(*canvases(figure_blocks(SLANTED)[0])) if "circ" in text}
    assert angles == {"30", "70", "15"}


def test_the_sketch_shows_stiffnesses_and_the_dashed_side():
    (sketch,) = canvases(figure_blocks(FRAME)[0])
    assert {"EI", "2EI"} <= {text.replace(" ", "") for text in texts(sketch)}
    (_, column, _), (_, girder, _) = sketch.shapes[:2]
    assert girder.weight > column.weight
    beside_column, _ = (points for points, pen, _ in sketch.shapes if pen.dashed)
    assert beside_column[0].real > 0


def test_labels_keep_apart_and_small_ordinates_show():
    for canvas in diagrams(FRAME):
        assert not any(one.grown(5 + 2j).overlaps(other) for one, other in combinations(canvas.boxes, 2))
        for points in (points for points, pen, _ in canvas.shapes if pen.weight == 0.9):
            assert not 1e-6 < max(abs(points[1] - points[0]), abs(points[-2] - points[-1])) < 2.9


def test_a_part_is_compact_and_dimensioned():
    block = figure_blocks(BEAM)[0]
    beam = block.figure.panels[0].structure
    part = Sketch(beam, beam.loads, supports=False, dimensions=True, intervals=beam.intervals[1:])
    (image,) = draw(Figure([part], beside=True), block.wording)
    assert image.width < 190
    assert [text.source[:3] for text, _, _ in image.canvases[0][0].dimensions] == ["$12"]
    whole = replace(part, intervals=None)
    assert draw(Figure([whole], beside=True), block.wording)[0].width < 190


def test_bar_forces_run_along_their_bars():
    (canvas,) = diagrams(TRUSS)
    slopes = sorted(text.turn.imag / text.turn.real for text, _ in canvas.labels if text.source == "$-5$")
    assert slopes == pytest.approx([-0.75, 0.75])


def test_a_long_ordinate_gets_a_name_and_a_legend():
    written = texts(*diagrams(LETTERS))
    assert r"M_{\mathrm{I}}" in written
    assert any(text.startswith(r"M_{\mathrm{I}} = ") for text in written)
