"""A sheet with a provider's own labels, and the form on a tablet that loses its connection."""

import json

import pytest
from playwright.sync_api import expect

OWN = "Prüfpunkt;Istwert\nModulation 90 Hz Anteil;{}\nKennton;1.02\n"


@pytest.fixture(scope="module")
def facility(demo):
    fields = {"name": "Spare LOC", "kind": "localizer", "facts": demo.localizer()["facts"]}
    body = json.dumps(fields).encode()
    return demo.api("facilities/", body, **{"Content-Type": "application/json"})["id"]


def test_an_engineer_maps_a_sheet_once(signed_in, facility):
    page = signed_in("engineer")

    def send(depth):
        page.goto(f"/facilities/{facility}/upload/")
        file = {"name": "own.csv", "mimeType": "text/csv", "buffer": OWN.format(depth).encode()}
        page.locator("input[type=file]").set_input_files(file)
        page.get_by_role("button", name="Check the files").click()

    send(23)
    page.get_by_role("link", name="Map the labels").click()
    expect(page.get_by_role("cell", name="Kennton")).to_be_visible()
    for suggestion in ("Names of the parameters", "Measured values", "90 Hz modulation depth"):
        page.get_by_role("button", name=suggestion).click()
    page.get_by_label("Meaning of Kennton").select_option("parameter:ident_tone")
    page.get_by_label("Unit of Kennton").fill("kHz")
    page.get_by_role("button", name="Save and check the file").click()
    expect(page.get_by_label("Verdict")).to_contain_text("Fail: 1 binding limit not met")
    expect(page.get_by_label("Rows")).to_contain_text("2 rows read: 2 judged")
    send(20)
    expect(page.get_by_label("Verdict")).to_contain_text("Pass: 2 binding limits met")
    send(20)
    expect(page.get_by_role("status")).to_contain_text("already sent")


def test_the_form_survives_a_lost_connection_and_a_reload(signed_in, facility):
    page, address = signed_in("engineer", width=820), f"/facilities/{facility}/readings/"
    page.goto(address)
    depth, tone = (page.locator(f"[data-parameter={name}]") for name in ("depth_90", "tone_90"))
    summary = page.get_by_label("Verdict so far")
    depth.locator("[data-key=value]").fill("20.1")
    expect(depth.locator("output")).to_contain_text("pass")

    page.context.set_offline(True)
    depth.get_by_role("button", name="Add another reading").click()
    page.keyboard.type("22.6")
    tone.locator("[data-key=value]").fill("90")
    page.get_by_label("Purpose").select_option("flight")
    expect(summary).to_contain_text("There is no connection")
    expect(depth.locator("output")).to_contain_text(["verdict waiting"] * 2)
    page.get_by_role("button", name="Submit the readings").click()
    expect(summary).to_contain_text("not sent")
    page.context.set_offline(False)
    expect(depth.locator("output")).to_contain_text(["pass", "fail"])

    page.reload()
    expect(depth.locator("[data-key=value]").last).to_have_value("22.6")
    expect(summary).to_contain_text("1 binding limit not met")
    page.get_by_role("button", name="Submit the readings").click()
    expect(page.get_by_label("Rows")).to_contain_text("3 rows read: 3 judged")
    expect(page.get_by_label("Validity of the evidence")).to_contain_text("flight check")
    page.goto(address)
    expect(summary).to_contain_text("nothing entered")
