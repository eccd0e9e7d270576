"""The self-contained site, under Pyodide in Chromium. `make bench ONLY=site` compares the whole bank."""

import json
import os
import subprocess
import sys
import zipfile

import pytest
from playwright.sync_api import expect, sync_playwright

import stepsolver
from stepsolver.reading import bank
from stepsolver.render.pdf import typeset
from stepsolver.render.templates import Templates
from tests.support.browser import ask, draw_a_three_hinged_frame, opened, settled
from tests.support.pages import BANK, pages_of
from tests.support.server import CHROMIUM, PYODIDE, hosting

in_a_browser = pytest.mark.skipif(
    not (CHROMIUM and PYODIDE.is_dir()) and not os.environ.get("CI"),
    reason="the site's tests need Chromium and Pyodide",
)
pytestmark = pytest.mark.xdist_group("site")
expect.set_options(timeout=120_000)


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    with hosting(tmp_path_factory.mktemp("host"), "--sheet", "homework") as address, sync_playwright() as driver:
        context, faults = driver.chromium.launch(executable_path=CHROMIUM).new_context(), []
        context.grant_permissions(["clipboard-read", "clipboard-write"])
        page = opened(context, address, faults)
        settled(page)
        yield page
        assert not faults


@in_a_browser
def test_draw_a_frame_get_a_hint_and_open_the_link(page):
    draw_a_three_hinged_frame(page)
    expect(page.locator("#answers")).to_contain_text("=11.25kN")
    page.get_by_role("tab", name="Practise").click()
    page.get_by_label("Your working").fill("V_D = 3.75 kN\nV_A = -11.25 kN")
    page.get_by_role("button", name="Mark it").click()
    expect(page.locator("#marked .correct")).to_contain_text("V_D")
    expect(page.locator("#marked .wrong")).to_contain_text("V_A")
    page.get_by_role("button", name="Hint").click()
    expect(page.locator("#hinted")).to_contain_text("sign")
    page.get_by_role("tab", name="Draw").click()
    page.get_by_role("button", name="Copy link").click()
    other = opened(page.context, page.evaluate("navigator.clipboard.readText()"), faults := [])
    expect(other.locator("#progress")).to_contain_text("You can draw meanwhile")
    assert other.locator("#board .beam").count() == 4
    assert other.locator("#answers *").count() == 0
    expect(other.locator("#answers")).to_contain_text("=11.25kN")
    other.close()
    assert not faults


@in_a_browser
def test_a_sheets_problem_opens_for_practice_with_other_numbers(page):
    page.get_by_label("Start from").select_option("sheet-1-1")
    settled(page)
    first = page.locator("#question").inner_html()
    page.get_by_role("button", name="New numbers").click()
    settled(page)
    assert "" != page.locator("#question").inner_html() != first
    assert not page.locator("#answers").is_visible()


@in_a_browser
def test_its_latex_can_be_typeset(page):
    page.get_by_label("Start from").select_option("five-intervals")
    page.get_by_role("tab", name="Worked solution").click()
    with page.expect_download(timeout=120_000) as download:
        page.get_by_role("button", name="LaTeX").click()
    with zipfile.ZipFile(download.value.path()) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    assert "Reactions" in pages_of(typeset(files.pop("solution.tex").decode(), files, Templates()).pdf)[0]
    settled(page)
    printed = "".join(pages_of(page.pdf()))
    assert "Reactions" in printed
    assert "Undo" not in printed


@in_a_browser
@pytest.mark.parametrize("name", BANK[::10])
def test_the_answers_are_those_of_the_command_line(page, name):
    there = json.loads(ask(page, "json", {"text": bank.find(name).read_text("utf-8")}))
    assert there["answers"] == json.loads(stepsolver.solve(name)._handout.json())["answers"]


@in_a_browser
def test_a_long_solve_is_stopped_and_the_page_goes_on(page):
    supports = ", ".join(f"{n}: pin" for n in range(200))
    text = f"length: 199\nsupports: {{{supports}}}\nloads: [{{udl: 1}}]"
    assert "limit of 0.2 seconds" in ask(page, "draw", {"text": text}, seconds=0.2)["error"]["cause"]
    assert "answers" in ask(page, "draw", {"text": bank.starter_text(bank.find("simple-uniform"))})


def test_by_default_pyodide_comes_from_its_public_distribution(cli, tmp_path):
    assert cli("site", "out").status == 0
    assert "/pyodide/v0.28.3/" in (tmp_path / "out/index.html").read_text("utf-8")
    refused = cli("site", "other", "--pyodide", tmp_path)
    assert (refused.status, "lacks pyodide.mjs" in refused.err, (tmp_path / "other").exists()) == (2, True, False)


def test_the_page_needs_no_compiled_library():
    """A browser has none. SymPy's own rationals lack some operations of gmpy2's."""
    script = """
import sys
sys.modules.update(dict.fromkeys(["gmpy2", "numpy", "matplotlib", "fontTools", "PIL"]))
from stepsolver.reading import bank
from stepsolver.web.tasks import Tasks
for name in sys.argv[1:]:
    reply = Tasks(None).run("solve", {"text": bank.starter_text(bank.find(name))})
    assert "error" not in reply, (name, reply)
"""
    names = ["delta-rosette", "signpost", "built-up-girder", "braced-column", "geared-shafts", "riveted-boiler"]
    subprocess.run([sys.executable, "-c", script, *names], check=True)
