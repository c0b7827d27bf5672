"""The demo in Chromium, with nothing mocked. Tests share it, so each makes what it changes."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.config.installation import Installation

expect.set_options(timeout=90_000)


@pytest.fixture(scope="package")
def chromium():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if not (path or os.environ.get("CNSAUDIT_REQUIRE_BROWSER")):
        pytest.skip("Chromium is not installed: sh scripts/system-packages.sh browser")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=quiet)


@pytest.fixture(autouse=True)
def _close_pages(chromium):
    """Or each test's pages would go on polling through the rest."""
    yield
    for context in chromium.contexts:
        context.close()


@pytest.fixture(scope="package")
def demo(chromium, tmp_path_factory):
    with Installation(tmp_path_factory.mktemp("demo")).running() as installation:
        yield installation


@pytest.fixture
def signed_in(chromium, demo):
    problems = []

    def open_page(user, width=1280):
        page = chromium.new_page(base_url=demo.address, viewport={"width": width, "height": 800})
        page.set_default_timeout(90_000)
        page.on("pageerror", problems.append)
        page.on(
            "request", lambda r: r.url.startswith((demo.address, "data:")) or problems.append(r)
        )
        page.goto("/")
        page.get_by_label("Username").fill(user)
        page.get_by_label("Password").fill(demo.password)
        page.keyboard.press("Enter")
        expect(page.get_by_role("heading", name="Overview")).to_be_visible()
        return page

    yield open_page
    assert problems == []
