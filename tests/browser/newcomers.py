import re

from playwright.sync_api import expect

from tests.browser.pages import inspect, press
from tests.config.installation import wait_for

PASSWORD = "seven tall masts"


def sign_in(page, email):
    page.get_by_label("Username").fill(email)
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")


def register(page, demo, email):
    """From the sign-in page; ends there too, one sign-in short of an account."""
    page.get_by_role("link", name="Register as an applicant").click()
    for label, text in {"Name": "An operator", "E-mail": email, "Password": PASSWORD}.items():
        page.get_by_label(label).fill(text)
    press(page, "Register")
    expect(page.get_by_role("heading", name="Check your e-mail")).to_be_visible()
    inspect(page, "sent")
    mailed = rf"To: {re.escape(email)}\n.*?(http\S+/confirm/\w+/)"
    page.goto(wait_for(lambda: re.search(mailed, demo.log.read_text(), re.DOTALL))[1])
