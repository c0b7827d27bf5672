from datetime import UTC, date, datetime

TODAY, END = date(2026, 6, 15), date(2026, 12, 31)
PARTICULARS = {
    "holder": "Outside Ltd",
    "provisions": ["localizer.depth.90"],
    "equipment": "Strip LOC",
    "last_day": END,
    "address": "secret address",
    "email": "secret@example.org",
    "telephone": "secret telephone",
    "contact": "secret contact",
    "justification": "Old",
    "operations": "Approaches",
    "public_interest": "Stays on the air",
    "equivalent_safety": "Weekly checks",
    "international": "None will rely on it",
}
REASONS = {"reasons": "Because"}
# What each step is taken with.
SENT = {
    "record-fee": {"fee": "Receipt 1"},
    "accept": {"seen": 1},
    "request": {"request": "More, please", "due": date(2026, 6, 30)},
    "refuse-emergency": REASONS,
    "consult": {"summary": "Wider depth", "closes": datetime(2026, 7, 1, 12, tzinfo=UTC)},
    "record-publication": {"medium": "gazette", "on": TODAY, "issue": "No. 1"},
    "evaluate": {
        "public_interest": True,
        "safety": "equivalent",
        "contravenes": False,
        "recommends_grant": True,
        "assessment": "secret assessment",
    },
    "grant": REASONS
    | {"equipment": "LOC", "first_day": TODAY, "last_day": END, "alternative_limit": "16 to 24 %"},
    "refuse": REASONS,
    "publish-decision": {"summary": "As safe as before"},
    "suspend": REASONS | {"due": END},
    "reinstate": REASONS,
    "cancel": REASONS,
    "appeal": {"on": TODAY, "grounds": "Case 1"},
    "record-ruling": {"allowed": False, "ruling": "So"},
    "withdraw": {"reason": ""},
    "note": {"note": "secret note"},
    "disqualify": {"ground": "denial_after_refusal", "first_day": TODAY, "last_day": None},
    "lift": {"reason": "A mistake"},
}
