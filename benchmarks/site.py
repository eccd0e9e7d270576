"""The self-contained site in Chromium, against the installed program."""

import json
import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import count
from pathlib import Path

from playwright.sync_api import sync_playwright

import stepsolver
from benchmarks.measuring import Figure, cold_solve, ratio, seconds
from stepsolver.reading import bank
from stepsolver.web.tasks import Tasks
from tests.support.browser import ask, opened, settled
from tests.support.pages import BANK
from tests.support.server import CHROMIUM, hosting

REDRAWN = {
    "a simple beam": "length: 6\nsupports: {0: pin, 6: roller}\nloads: [{force: SIZE, at: 2}]",
    "five intervals": bank.starter_text(bank.find("five-intervals")).replace("moment: 40", "moment: SIZE"),
    "a fixed portal": "points: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}\nsupports: {A: fixed, D: fixed}\n"
    "loads: [{force: SIZE, at: B, direction: right}, {distributed: 8, from: B, to: C}]",
}


def _redraw(run, text: str, sizes: Iterator[int]) -> None:
    """With a new load each time, as in a drag."""
    reply = run("draw", {"text": text.replace("SIZE", str(next(sizes))), "width": 470})
    assert reply["diagrams"], reply


def _answers(reply: str | dict) -> dict | None:
    return json.loads(reply)["answers"] if isinstance(reply, str) else None


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder, hosting(Path(folder)) as address, sync_playwright() as driver:
        context, pages = driver.chromium.launch(executable_path=CHROMIUM).new_context(), []
        megabytes = sum(path.stat().st_size for path in Path(folder).rglob("*") if path.is_file()) / 1e6
        yield Figure("megabytes loaded, with no compression by the host", megabytes, 21)

        def visit() -> None:
            pages.append(opened(context, address, []))
            settled(pages[-1])

        cold_solve()
        installed = seconds(cold_solve)
        for name, target in (("first visit", 15), ("later visit", 8)):
            waited = seconds(visit)
            yield Figure(
                f"first solve of a {name}, to a cold solve",
                waited / installed,
                target,
                detail=f"{waited:.1f} s / {installed:.1f} s",
            )
        pages[0].close()
        there, here = partial(ask, pages[-1]), Tasks(None).run
        for name, text in REDRAWN.items():
            first, second = (partial(_redraw, run, text, count(41)) for run in (there, here))
            yield ratio(f"warm redraw of {name}", first, second, 4)
        unlike = [
            name
            for name in BANK
            if _answers(there("json", {"text": bank.find(name).read_text("utf-8")}))
            != json.loads(stepsolver.solve(name)._handout.json())["answers"]
        ]
        yield Figure("bank problems whose answers differ", len(unlike), 0, detail=" ".join(unlike) or f"of {len(BANK)}")
