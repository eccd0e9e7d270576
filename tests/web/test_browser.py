"""The page as `serve` gives it. The site has the same front."""

import os

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.browser import link, opened, pixel, settled, use
from tests.support.pages import pages_of
from tests.support.server import CHROMIUM, serving

pytestmark = [
    pytest.mark.skipif(
        not CHROMIUM and not os.environ.get("CI"), reason="no Chromium is installed for the browser tests"
    ),
    pytest.mark.xdist_group("browser"),
]
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def served():
    with serving() as address, sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM), address


@pytest.fixture
def page(served):
    context, faults = served[0].new_context(has_touch=True), []
    page = opened(context, served[1], faults)
    expect(page.locator("#answers")).to_contain_text("31.25")
    yield page
    context.close()
    assert not faults


def text_of(page):
    return page.locator("#text").input_value()


def typed(page, text):
    page.get_by_role("tab", name="Text").click()
    page.locator("#text").fill(text)
    settled(page)


def test_the_diagrams_follow_a_dragged_load_and_stand_under_the_beam(page):
    x, y = pixel(page, 8)
    page.mouse.move(x, y - 45)
    page.mouse.down()
    page.mouse.move(pixel(page, 3)[0], y - 45, steps=8)
    expect(page.locator("#answers")).to_contain_text("=37.5kN")
    page.mouse.up()
    settled(page)
    assert "{force: 15, at: 3}" in text_of(page)
    figure = page.locator("#diagrams figure").first
    box = figure.bounding_box()
    feet = figure.evaluate("figure => figure.picture.traces.flatMap(trace => trace.samples.map(each => each[0]))")
    assert [box["x"] + end * box["width"] for end in (min(feet), max(feet))] == pytest.approx(
        [pixel(page, 0)[0], pixel(page, 8)[0]], abs=1.5
    )
    page.mouse.move(pixel(page, 3)[0] - 1, box["y"] + box["height"] - 30)
    expect(figure.locator("output")).to_have_text("M: 67.5 kNm at x = 3")
    page.get_by_role("button", name="Undo").click()
    assert "at: C" in text_of(page)


def test_a_value_is_typed_on_the_sketch_and_comments_stay(page):
    typed(page, "# mine\nlength: 4  # m\nsupports: {0: clamped}\nloads: [{point load: 3, at: 4}]\n")
    page.locator("#board").get_by_text("3 kN").click()
    page.keyboard.type("2*P\n")
    expect(page.locator("#answers")).to_contain_text("8P")
    assert text_of(page).startswith("# mine\nlength: 4  # m\nsupports: {0: clamped}\n")


def test_undo_goes_back_over_an_example(page):
    page.get_by_label("Start from").select_option("warren")
    assert "truss" in text_of(page)
    page.get_by_role("button", name="Undo").click()
    expect(page.locator("#answers")).to_contain_text("31.25")
    page.get_by_role("button", name="Redo").click()
    assert "truss" in text_of(page)


def test_a_truss_by_keyboard_alone(page):
    page.get_by_label("Start from").select_option("truss")
    board = page.locator("#board")

    def keys(tool, *moves):
        page.get_by_role("toolbar").get_by_role("button", name=tool, exact=True).press("Enter")
        board.focus()
        for across, up in moves:
            for key, count in (("Right", across), ("Left", -across), ("Up", up), ("Down", -up)):
                for _ in range(count):
                    page.keyboard.press(f"Arrow{key}")
            page.keyboard.press("Enter")

    keys("Bar", (0, 0), (8, 0), (-4, 4), (-4, -4))
    keys("Pin", (0, 0))
    keys("Roller", (8, 0))
    keys("Force", (-4, 4))
    expect(page.locator("#answers")).to_contain_text("7.071")


def test_a_form_from_a_subjects_declaration(page):
    page.get_by_label("Start from").select_option("eccentric-post")
    page.get_by_role("combobox", name="ends", exact=True).select_option("pinned-pinned")
    page.get_by_label("Add to the problem").select_option("safety")
    page.keyboard.type("4")
    expect(page.locator("#answers")).to_contain_text("572.6")
    assert "safety: 4" in text_of(page)


def test_an_error_stands_at_its_line_and_leaves_no_diagram(page):
    typed(page, "length: 7.9248\nsupports: {0: fixed}\nloads: [{force: 1, at: 9}]")
    expect(page.locator("#text-error")).to_contain_text("runs from 0 to 7.9248")
    expect(page.locator("#gutter .faulty")).to_have_text("3")
    assert page.locator("#diagrams img, #answers *").count() == 0


def test_practice_hides_the_answers_and_has_new_numbers(page):
    page.get_by_role("tab", name="Practise").click()
    settled(page)
    assert "31.25" not in page.locator("main").inner_text()
    page.get_by_role("button", name="Next step").click()
    expect(page.locator("#steps")).to_contain_text("Reactions")
    assert "31.25" not in page.locator("#steps").inner_text()
    page.get_by_role("button", name="Whole solution").click()
    expect(page.locator("#steps .summary")).to_contain_text("31.25")
    page.get_by_role("button", name="New numbers").click()
    settled(page)
    assert "force: 15," not in text_of(page)
    assert page.locator("#steps *").count() == 0


def test_on_a_phone_the_sketch_stays_in_view(page):
    page.set_viewport_size({"width": 380, "height": 760})
    use(page, "Couple")
    page.touchscreen.tap(*pixel(page, 7))
    assert "moment: 10, at: 7" in text_of(page)
    page.get_by_label("Add to the problem").scroll_into_view_if_needed()
    assert page.evaluate("scrollY") > 200
    assert 0 <= page.locator("#board").bounding_box()["y"] < 100
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_links_of_version_1_open(page, served):
    form = {"length": "8", "supports": [{"at": "0", "type": "fixed"}], "hinges": [], "EI": ""}
    form["loads"] = [{"kind": "distributed", "size": "6", "end": "0", "from": "0", "to": "8", "direction": "down"}]
    page.goto(
        served[1] + link({"editor": "form", "view": "check", "method": "", "answers": {"V_A": "24"}, "form": form})
    )
    settled(page)
    page.get_by_role("button", name="Mark it").click()
    expect(page.locator("#marked .correct")).to_contain_text("V_A = 24")
    page.goto(served[1] + link({"editor": "text", "view": "solution", "notation": "american", "text": text_of(page)}))
    with page.expect_download(timeout=60_000) as download:
        page.get_by_role("button", name="Download PDF").click()
    assert "64" in "".join(pages_of(download.value.path()))


def test_what_a_link_holds_stays_text(page, served):
    text = "title: <img src=x>\npoints: {<u>: 0, B: 2}\nsupports: {<u>: fixed}\nloads: [{force: 1, at: B}]"
    outline = {
        "kind": "beam",
        "data": {"points": {"<u>": "0", "B": [[1]]}, "loads": [None, 3], "supports": {"<u>": None}},
    }
    page.goto(served[1] + link({"text": text, "outline": outline, "view": "solution", "working": "<u>", "method": 5}))
    expect(page.locator("#solution-title")).to_have_text("<img src=x>")
    expect(page.locator("#solution")).to_contain_text("<u>")
    assert page.locator("u").count() == 0
