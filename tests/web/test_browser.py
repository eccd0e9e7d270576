import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.pages import pages_of
from tests.support.server import serving

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = [
    pytest.mark.skipif(
        not CHROMIUM and not os.environ.get("CI"), reason="no Chromium is installed for the browser tests"
    ),
    pytest.mark.xdist_group("browser"),
]
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def site():
    with serving() as address, sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM), address


@pytest.fixture
def page(site):
    browser, address = site
    page, faults = browser.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on(
        "request", lambda request: request.url.startswith((address, "data:", "blob:")) or faults.append(request.url)
    )
    page.goto(address)
    expect(page.locator("#answers")).to_contain_text("31.25")
    yield page
    page.close()
    assert not faults


def test_enter_a_beam_get_a_hint_and_download(page):
    page.get_by_label("Length").fill("10")
    page.get_by_role("group", name="Support 2").get_by_label("At").fill("10")
    page.get_by_role("group", name="Load 2").get_by_label("Size").fill("35")
    expect(page.locator("#answers")).to_contain_text("=49kN")
    page.reload()
    expect(page.locator("#answers")).to_contain_text("=49kN")
    page.get_by_role("tab", name="Check my work").click()
    page.locator("[data-name=V_A]").fill("42")
    page.keyboard.press("Enter")
    expect(page.locator(".question .wrong")).to_contain_text("was left out")
    with page.expect_download(timeout=60_000) as download:
        page.get_by_role("button", name="Download PDF").click()
    assert "49" in "".join(pages_of(download.value.path()))


def test_errors_appear_at_the_field_or_line(page):
    page.get_by_label("Length").fill("8 kN")
    expect(page.get_by_label("Length")).to_have_attribute("aria-invalid", "true")
    page.get_by_role("tab", name="Text").click()
    page.locator("#text").fill("length: 4\nsuports: {0: fixed}")
    expect(page.get_by_role("alert")).to_contain_text("Line 2")


def test_a_bank_problem_step_by_step_on_a_phone(page):
    page.set_viewport_size({"width": 380, "height": 800})
    page.get_by_label("Start from").select_option("warren")
    page.get_by_role("tab", name="Worked solution").click()
    expect(page.locator("#working")).to_contain_text("method of joints")
    assert page.evaluate("document.documentElement.scrollWidth") <= 380
    page.get_by_label("One step at a time").check()
    shown = page.locator("#working > :visible").count()
    page.get_by_role("button", name="Next step").click()
    assert shown < page.locator("#working > :visible").count() < page.locator("#working > *").count()


def test_users_text_stays_text(page):
    page.get_by_role("tab", name="Text").click()
    page.locator("#text").fill(
        "title: <img src=x>\npoints: {<u>: 0, B: 2}\nsupports: {<u>: fixed}\nloads: [{force: 1, at: B}]"
    )
    page.get_by_role("tab", name="Worked solution").click()
    expect(page.locator("#solution-title")).to_have_text("<img src=x>")
    expect(page.locator("#working")).to_contain_text("<u>")
    assert page.locator("u").count() == 0
