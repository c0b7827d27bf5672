"""Working a page as a user does. Each kind of page is held to the same bar on the way."""

import os
import re
from pathlib import Path
from urllib.parse import urlsplit

from axe_playwright_python.sync_playwright import Axe
from django.urls import resolve

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 800}
inspected = set()


def kind_of(address):
    """Its route, and which step or part it is."""
    match = resolve(urlsplit(address).path)
    return match.url_name, match.kwargs.get("name") or match.kwargs.get("page")


def inspect(page, variant=""):
    """No serious violation in axe-core, and nothing wider than the screen. Once for each kind."""
    page.wait_for_load_state()
    kind, size = kind_of(page.url), page.viewport_size
    if kind in inspected and not variant:
        return
    inspected.add(kind)
    violations = Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
    serious = [each for each in violations if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == [], page.url
    for screen in (PHONE, DESKTOP):
        page.set_viewport_size(screen)
        assert page.evaluate("document.documentElement.scrollWidth") <= screen["width"], page.url
        if folder := os.environ.get("CNSAUDIT_SCREENSHOTS"):
            name = "-".join(filter(None, [str(screen["width"]), *kind, variant]))
            page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)
    page.set_viewport_size(size)


def _click(target):
    target.wait_for()
    inspect(target.page)
    target.click()


def press(page, name):
    _click(page.get_by_role("button", name=name))


def follow(page, name):
    _click(page.get_by_role("link", name=name, exact=True).first)


def fill(page, values):
    for label, value in values.items():
        field = page.get_by_label(re.compile(f"^{label}")).first
        if field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(label=value)
        else:
            field.fill(value)
