"""Follows the links as each role, so that every kind of page is inspected and no link is dead."""

from collections import deque

from playwright.sync_api import expect

from core.records import registry
from tests.browser.pages import inspect, inspected, kind_of, press
from tests.config.test_access import ROUTES

LINKS = "[...document.querySelectorAll('a[href]')].map(a => a.getAttribute('href'))"
NOT_OUR_PAGES = (
    "-file", "-files", "-pdf", "-csv", "-plot", "-paper", "-pack", "-report", "-sheet", "-feed",
    "attachment", "run-mapping", "statement", "schema", "health", "catalogue",
    "api-docs",  # Swagger UI's own
)  # fmt: skip
FORMS = ("-new", "-edit", "-import", "-step")
# No link leads to these. The journeys inspect them, but for the last three, which are plain forms.
AFTER_A_FORM = {
    "setup", "login-code", "draft", "batch", "mapping", "adoption",
    "register-confirm", "password-choose", "upload-review",
}  # fmt: skip
# Forms lead to these too.
STARTS = {
    "manager": ["/search/?q=lakeside", "/rules/ug-nav-2022/ils.pairing/"],
    "approver": ["/rules/compare/?first=ug-nav-2022&second=bw-nav-2022"],
}


def is_repeat(route):
    """The import pages are one page, and a record's form is the same for a new one."""
    return route.endswith(("-import", "-edit")) and not route.startswith("facility-")


def crawl(page, who):
    """A list or a record offers each role other links, so each role opens it. A form does not."""
    starts = ["/", *STARTS.get(who, [])]
    waiting, opened = deque(starts), set()
    while waiting:
        address = waiting.popleft()
        kind = route, _ = kind_of(address)
        is_start = address in starts and address not in opened
        is_known = kind in opened or (kind in inspected and route.endswith(FORMS))
        if route.endswith(NOT_OUR_PAGES) or "export=" in address or (is_known and not is_start):
            continue
        opened |= {address, kind}
        if is_repeat(route):
            assert page.request.get(address).ok, f"{who} is offered {address}"
            continue
        assert page.goto(address).ok, f"{who} is offered {address}"
        inspect(page, who * is_start)
        inspected.add(kind)  # also where it leads on to another
        waiting += [link for link in page.evaluate(LINKS) if link.startswith("/")]


def test_every_page_is_accessible_fits_a_phone_and_has_no_dead_link(signed_in, chromium, demo):
    crawl(chromium.new_page(base_url=demo.address), "stranger")
    for who in ("manager", "approver", "applicant"):
        crawl(signed_in(who), who)
    routes = {name for name, (readers, *_) in ROUTES.items() if readers and ":" not in name}
    pages = {name for name in routes if not (name.endswith(NOT_OUR_PAGES) or is_repeat(name))}
    general = {each.name + page for each in registry.values() for page in ("", "-step")}
    assert pages - general - AFTER_A_FORM <= {name for name, _ in inspected}


def test_an_approver_sees_what_a_loaded_rulebook_would_change(signed_in):
    page = signed_in("approver")
    files = page.request.get("/rulebooks/ug-sur-2020/files/").body()
    page.goto("/loaded-rulebooks/new/")
    page.get_by_label("Files").set_input_files(
        {"name": "rulebook.zip", "mimeType": "application/zip", "buffer": files}
    )
    press(page, "Validate and preview")
    expect(page.get_by_text("No rule or table differs")).to_be_visible()
    inspect(page)
