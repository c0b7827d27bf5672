"""An ordinary grant, an emergency and a refusal, as applicant, public and authority see them."""

import json
import re
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.newcomers import register, sign_in
from tests.browser.pages import PHONE, fill, follow, press
from tests.config.installation import wait_for

ZONE = ZoneInfo("Africa/Kampala")  # of the demo's authority
NOW = "from django.utils.timezone import now"


def day(ahead):
    return str(datetime.now(ZONE).date() + timedelta(ahead))


def take(page, label, values=None):
    follow(page, label)
    fill(page, values or {})
    press(page, label)
    expect(page.get_by_text(f"Done: {label.lower()}")).to_be_visible()


def state_the_case(page):
    answers = ("Why the", "Operations that", "How it serves", "How safety")
    fill(page, dict.fromkeys(answers, "As described") | {"International": "None will rely on it"})
    file = {"name": "risk.txt", "mimeType": "text/plain", "buffer": b"Tolerable"}
    page.get_by_label("Safety risk assessment").set_input_files(file)
    press(page, "Save and continue")
    fill(page, {"Contact address": "Private Road", "E-mail": "a@example.org", "Telephone": "1"})
    press(page, "Save and continue")
    press(page, "Submit the application")
    expect(page.get_by_text("It is submitted")).to_be_visible()


def evaluate(page, safety, recommendation):
    answers = {"Is it in": "Yes", "Is the level": safety, "Would a grant": "No"}
    take(page, "Evaluate", answers | {"Recommendation": recommendation, "Assessment": "Weighed"})


def paper(page, title):
    with page.expect_download() as download:
        page.get_by_role("link", name=title).click()
    return " ".join(PdfReader(download.value.path()).pages[0].extract_text().split())


def begin(page, first_day=None):
    page.get_by_role("link", name="Apply for an exemption").click()
    press(page.locator("form", has_text="Radio Navigation Aids"), "Apply under this law")
    page.get_by_label("Search the provisions").fill("ndb band")
    page.keyboard.press("Enter")
    page.get_by_label("Assigned frequency is in the band").check()
    press(page, "Save and continue")
    expect(page.get_by_label("Reasons for emergency")).to_be_hidden()
    fill(page, {"Facility or aircraft": "Hill NDB", "Last day": day(200)})
    if first_day:
        fill(page, {"First day": first_day, "Reasons for emergency": "A storm"})
    expect(page.get_by_text("Saved.", exact=True)).to_be_visible()
    page.reload()
    expect(page.get_by_label("Facility or aircraft")).to_have_value("Hill NDB")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    press(page, "Save and continue")
    state_the_case(page)


def test_an_ordinary_grant_to_a_newcomer(signed_in, chromium, demo):
    applicant = chromium.new_page(base_url=demo.address, viewport=PHONE)
    inspector = signed_in("inspector")
    applicant.goto("/")
    register(applicant, demo, "hill@example.org")
    sign_in(applicant, "hill@example.org")
    begin(applicant)
    assert "Hill NDB" in paper(applicant, "Receipt 1")
    inspector.goto(applicant.url)
    take(inspector, "Record the fee", {"Payment": "Receipt 7"})
    take(inspector, "Request more", {"What is needed": "Name the aerodromes"})
    applicant.reload()
    expect(applicant.get_by_text("It is your turn")).to_be_visible()
    press(applicant, "Answer the request")
    fill(applicant, {"Anything else": "Only Hill"})
    press(applicant, "5. Review")
    press(applicant, "Submit the application")
    expect(applicant.get_by_text("Version 2")).to_be_visible()

    inspector.reload()
    take(inspector, "Accept as complete")
    take(inspector, "Set the comment period", {"Comments close": f"{day(1)}T23:00"})
    public = chromium.new_page()
    entry = inspector.get_by_role("link", name="Public entry").evaluate("link => link.href")
    public.goto(entry)
    fill(public, {"Your name": "A club", "Comment": "No objection"})
    press(public, "Send the comment")
    expect(public.get_by_text("Thank you")).to_be_visible()
    for medium in ("the Gazette", "an aeronautical information circular", "a national newspaper"):
        take(inspector, "Record a publication", {"Published in": medium, "Title and": "No. 2"})
    take(inspector, "Moderate comments", {"A club": "Publish"})
    evaluate(inspector, "Yes", "Grant")

    approver = signed_in("approver")
    end_comment_period(demo, applicant.url)
    approver.goto(applicant.url)
    take(approver, "Grant", {"Reasons": "Safe", "Conditions": "Monthly checks"})
    take(approver, "Publish the decision", {"Summary": "It harms no one"})
    assert "Monthly checks" in paper(approver, "Gazette notice")
    applicant.reload()
    address = re.search(r"http\S+ ?\S*", paper(applicant, "Certificate of exemption"))[0]
    public.goto(entry)
    expect(public.get_by_text("No objection")).to_be_visible()
    assert "Private Road" not in public.content()
    public.goto(re.match(r".*number=EX-UG-\d+-\d+-\w{6}", address.replace(" ", ""))[0])
    expect(public.get_by_role("heading", name="Granted, not yet in force")).to_be_visible()


def end_comment_period(demo, address):
    """In place of waiting for it."""
    own = f"Application.objects.filter(pk={address.split('/')[-2]})"
    demo.run("manage", "shell", "--command", f"{NOW}; {own}.update(comments_close=now())")


def test_an_emergency_is_decided_first_and_changes_the_verdict(signed_in, demo):
    def post(path, **values):
        return demo.api(path, json.dumps(values).encode(), **{"Content-Type": "application/json"})

    facility = post(
        "facilities/", name="Storm marker", kind="marker", facts={"marker_type": "outer"}
    )
    manager = signed_in("manager")
    manager.goto(f"/facilities/{facility['id']}/upload/")
    file = {"name": "storm.csv", "mimeType": "text/csv", "buffer": b"tone [Hz]\n415\n"}
    manager.locator("input[type=file]").set_input_files(file)
    manager.locator("main form button").last.click()
    press(manager, "Apply for an exemption")
    expect(manager.get_by_label("Modulating tone")).to_be_checked()
    press(manager, "Save and continue")
    dates = {"First day": day(0), "Last day": day(30), "Alternative limit": "380 to 420 Hz"}
    fill(manager, dates)
    press(manager, "Save and continue")
    expect(manager.get_by_text("The notice is short")).to_be_visible()
    fill(manager, {"Reasons for emergency": "A storm"})
    press(manager, "Save and continue")
    state_the_case(manager)

    inspector, approver = signed_in("inspector"), signed_in("approver")
    inspector.goto(manager.url)
    take(inspector, "Record the fee", {"Payment": "Receipt 8"})
    take(inspector, "Accept as complete")
    evaluate(inspector, "Yes", "Grant")
    approver.goto(manager.url)
    take(approver, "Grant", {"Reasons": "Safe"})
    expect(approver.get_by_text("The authority publishes the decision")).to_be_visible()

    def runs():
        found = demo.api(f"runs/?facility={facility['id']}")["results"]
        return [run for run in found if run["upload"]]

    wait_for(lambda: len(runs()) == 2)
    assert runs()[1]["verdict"] == "fail"
    manager.goto(f"/runs/{runs()[0]['id']}/")
    expect(manager.get_by_role("heading", name=re.compile("^Exempt:"))).to_be_visible()
    manager.get_by_role("link", name=re.compile("^Exemption EX-")).click()
    expect(manager.get_by_text("380 to 420 Hz").first).to_be_visible()


def test_a_refusal_gives_reasons_and_the_way_to_appeal(signed_in):
    applicant, inspector, approver = map(signed_in, ("applicant", "inspector", "approver"))
    begin(applicant, first_day=day(3))
    inspector.goto(applicant.url)
    take(inspector, "Record the fee", {"Payment": "Receipt 9"})
    take(inspector, "Accept as complete")
    evaluate(inspector, "No", "Refuse")
    approver.goto(applicant.url)
    take(approver, "Refuse", {"Reasons": "It would jam a neighbour"})
    applicant.reload()
    letter = paper(applicant, "Decision letter")
    assert all(part in letter for part in ("is refused", "jam a neighbour", "reg 63"))
    assert "Weighed" not in applicant.content()
    take(applicant, "Record an appeal", {"Case number": "12 of this year"})
    expect(applicant.get_by_text("An appeal is pending")).to_be_visible()
