"""A cold command: times a bare script."""

import shutil
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import stepsolver
from benchmarks.measuring import Figure, cold_solve, python, ratio
from stepsolver.render.pdf import bundled_pdftex

BARE = r"""
import subprocess, sys
import sympy
from matplotlib.figure import Figure
count = int(sys.argv[1])
for number in range(count):
    figure = Figure(figsize=(4, 1))
    figure.add_subplot().plot([0, 1], [0, number])
    figure.savefig(f"{number}.pdf")
pictures = "".join(rf"\includegraphics{{{number}.pdf}}\par " for number in range(count))
head = r"\documentclass{article}\usepackage{lmodern,graphicx}\begin{document}"
open("a.tex", "w").write(head + pictures + r"\end{document}")
subprocess.run([sys.argv[2], "-interaction=batchmode", "a.tex"], check=True)
"""


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        stepsolver.solve("five-intervals").save(folder / "a.tex")
        figures = len(list(folder.glob("*/*.pdf")))
        if engine := shutil.which("pdflatex") or bundled_pdftex():
            bare = partial(python, "-c", BARE, str(figures), engine)
            yield ratio(f"PDF, to {figures} plain figures and pdflatex", cold_solve, bare, 1.5)
        sympy = partial(python, "-c", "import sympy")
        command = ("-m", "stepsolver", "solve", "five-intervals", "--format", "json")
        yield ratio("JSON, to `import sympy`", partial(python, *command), sympy, 2.5)
        (folder / "mine.txt").write_text("V_A = 44\nV_E = 91\nM(3) = 132\n")
        command = ("-m", "stepsolver", "check", "five-intervals", str(folder / "mine.txt"))
        yield ratio("check, to `import sympy`", partial(python, *command, statuses=(1,)), sympy, 2.5)
