"""The guide, the public register, papers and the API."""

import io

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from pypdf import PdfReader

from core.models import User
from exemptions.models import Application, Comment, Draft
from exemptions.services import drafts
from tests.exemptions.samples import PARTICULARS


def pdf_text(response):
    pages = PdfReader(io.BytesIO(response.getvalue())).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def test_a_failed_result_fills_in_the_draft(people, upload, browser_of, localizer):
    result = upload("depth_90\n23\n").runs.get().results.get()
    client = browser_of(people.manager)
    assert "Apply for an exemption" in client.get(result.get_absolute_url()).text
    client.post("/exemptions/new/", {"result": result.pk})
    values = Draft.objects.get().values
    assert (values["provisions"], values["facility"]) == ([result.rule], str(localizer.pk))
    assert "23 %" in values["justification"]
    outsider = browser_of(people.applicant).post("/exemptions/new/", {"result": result.pk})
    assert outsider.status_code == 404


def test_errors_keep_what_was_typed_and_attached(people, browser_of):
    draft = drafts.begin(drafts.blank(people.applicant, "ug-nav-2022"))
    client, page = browser_of(people.applicant), f"/exemptions/drafts/{draft.pk}/case/"
    sent = {"justification": "<b>Old</b>", "risk_assessment": SimpleUploadedFile("a.pdf", b"x")}
    assert "need attention" in client.post(page, sent | {"continue": ""}).text
    again = client.get(page).text
    assert "&lt;b&gt;Old&lt;/b&gt;" in again
    assert "a.pdf" in again
    assert "need attention" in client.post(page, {"submit": ""}).text
    assert not Application.objects.exists()
    draft.refresh_from_db()
    client.post(page, {"remove": f"risk_assessment {draft.files[0]['sha256']}"})
    assert Draft.objects.get().files == []


def test_the_public_sees_only_what_is_published(consulted, apply, take, on_day, work):
    unpublished, public = apply(), Client()
    entry = f"/register/{consulted}/"
    public.post(entry, {"name": "Club", "email": "secret@example.org", "text": "Noisy"})
    public.post(entry, {"name": "Troll", "text": "secret insult"})
    assert "Noisy" not in public.get(entry).text
    first, second = Comment.objects.values_list("pk", flat=True)
    take(
        consulted, "moderate", **{f"comment_{first}": "published", f"comment_{second}": "withheld"}
    )
    on_day(7, 2)
    take(consulted, "note refuse")
    assert "refused" not in public.get(entry).text + public.get("/register/").text
    take(consulted, "publish-decision")
    shown = public.get(entry).text + public.get("/register/?show=decided&q=safe").text
    assert all(word in shown for word in ("Noisy", "refused", "As safe as before", "No. 1"))
    assert "secret" not in shown
    assert public.get(f"/register/{unpublished}/").status_code == 404
    assert str(unpublished) not in public.get("/register/").text
    assert "secret" not in str(consulted.papers.get(title="Gazette notice").content)


def test_comments_are_rate_limited(consulted):
    def send():
        return Client().post(f"/register/{consulted}/", {"name": "A", "text": "B"}).status_code

    assert [send() for _ in range(11)] == [302] * 10 + [429]


def test_a_certificate_is_checked_by_its_number(emergency, take, on_day, work, browser_of, people):
    granted = take(emergency, "grant")
    number = granted.decision.certificate

    def check(typed=number):
        return Client().get("/register/check/", {"number": typed}).text

    assert "<h2>In force" in check(number.lower())
    assert "No certificate" in check(granted.reference)
    work()
    paper = granted.papers.get(title="Certificate of exemption")
    text = pdf_text(browser_of(people.manager).get(paper.get_absolute_url()))
    assert all(part in text for part in (number, "16 to 24 %", "31 Dec 2026", "sch 3 para 5(2)"))
    take(emergency, "suspend")
    assert "<h2>Suspended" in check()
    take(emergency, "reinstate")
    on_day(1, 1, 2027)
    assert "<h2>Expired" in check()


def test_applicants_see_no_notes_and_no_one_elses_file(apply, take, people, browser_of, api_of):
    own = apply(people.applicant, first_day="2026-06-15", emergency_reasons="Storm")
    address = take(own, "record-fee accept evaluate note").get_absolute_url()
    for user, sees_notes in ((people.applicant, False), (people.inspector, True)):
        page, entry = browser_of(user).get(address).text, api_of(user).get(f"/api/v1{address}").text
        assert ("secret note" in page, "secret note" in entry) == (sees_notes, sees_notes)
        assert ("secret assessment" in page) == sees_notes
    assert "note" not in str(list(people.applicant.notices.all()))
    take(apply(), "note")
    assert "secret note" not in browser_of(people.manager).get("/trail/").text
    other = browser_of(User.objects.create(username="second", role="applicant"))
    assert other.get(address).status_code == 404
    assert str(own) not in other.get("/exemptions/?export=csv").text


def test_the_api_files_and_decides(people, api_of):
    applicant, inspector = api_of(people.applicant), api_of(people.inspector)
    sent = PARTICULARS | {"rulebook": "ug-nav-2022"}
    assert list(applicant.post("/api/v1/exemptions/", sent, "json").json()) == ["risk_assessment"]
    file = SimpleUploadedFile("risk.txt", b"risk")
    filed = applicant.post("/api/v1/exemptions/", sent | {"risk_assessment": file}).json()
    assert (filed["reference"], filed["steps"]) == ("EX-UG-2026-0001", ["withdraw"])
    one = f"/api/v1/exemptions/{filed['id']}/"
    asked = inspector.post(f"{one}steps/request/", {"request": "More", "due": "2026-07-01"}).json()
    assert (asked["stage"], asked["next_step"]["turn"]) == ("returned", "applicant")
    again = applicant.post(f"{one}resubmit/", {"operations": "Fewer"}, "json").json()
    assert [each["values"]["operations"] for each in again["versions"]] == ["Approaches", "Fewer"]
    digest = again["versions"][1]["files"][0]["sha256"]
    assert inspector.get(f"{one}files/{digest}/").getvalue() == b"risk"
