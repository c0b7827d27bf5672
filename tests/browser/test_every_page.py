"""Follows the links as each role, and holds every kind of page to the same bar."""

import os
from collections import deque
from pathlib import Path
from urllib.parse import urlsplit

from axe_playwright_python.sync_playwright import Axe
from django.urls import resolve

from tests.config.test_access import ROUTES

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 800}
LINKS = "[...document.querySelectorAll('a[href]')].map(a => a.getAttribute('href'))"
DOWNLOADS = (
    "-file", "-files", "-pdf", "-csv", "-plot", "-paper", "-pack", "-report", "-sheet", "-feed",
    "attachment", "run-mapping", "statement", "schema", "health",
    "api-docs",  # Swagger UI's page, and not ours
)  # fmt: skip
FORMS = ("-new", "-edit", "-import", "-step")
# Pages that a form leads to.
BY_FORM = {"manager": ["/search/?q=lakeside", "/facilities/new/?kind=localizer"]}


def kind_of(address):
    """Its route, and the name of the step if it is one."""
    match = resolve(urlsplit(address).path)
    return match.url_name, match.kwargs.get("name") or match.kwargs.get("page")


def faults(page, name):
    for violation in Axe().run(page).response["violations"]:
        if violation["impact"] in ("serious", "critical"):
            yield f"{violation['id']} at {violation['nodes'][0]['html'][:120]}"
    for size in (PHONE, DESKTOP):
        page.set_viewport_size(size)
        if page.evaluate("document.documentElement.scrollWidth") > size["width"]:
            yield f"wider than {size['width']} px"
        if folder := os.environ.get("CNSAUDIT_SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{size['width']}-{name}.png", full_page=True)


def crawl(page, who, seen):
    """A list or a record offers each role other links, so each role opens it. A form does not."""
    starts = ["/", *BY_FORM.get(who, [])]
    waiting, opened = deque(starts), set()
    while waiting:
        address = waiting.popleft()
        kind = route, _ = kind_of(address)
        is_start = address in starts and address not in opened
        is_known = kind in opened or (kind in seen and route.endswith(FORMS))
        if route.endswith(DOWNLOADS) or "export=" in address or (is_known and not is_start):
            continue
        opened |= {address, kind}
        if (status := page.goto(address).status) != 200:
            yield f"{who} is offered {address}, which answers {status}"
        elif is_start or kind not in seen:
            seen.add(kind)
            name = "-".join(filter(None, [*kind, who, "filled" * (address in starts[1:])]))
            yield from (f"{address} as {who}: {fault}" for fault in faults(page, name))
        waiting += [link for link in page.evaluate(LINKS) if link.startswith("/")]


def test_every_page_is_accessible_fits_a_phone_and_has_no_dead_link(signed_in, chromium, demo):
    seen = set()
    found = list(crawl(chromium.new_page(base_url=demo.address), "stranger", seen))
    for who in ("manager", "approver", "applicant"):
        found += crawl(signed_in(who), who, seen)
    assert found == [], "\n".join(found)
    pages = {name for name, (readers, *_) in ROUTES.items() if readers and ":" not in name}
    missed = {name for name in pages if not name.endswith(DOWNLOADS)} - {name for name, _ in seen}
    assert missed == set()
