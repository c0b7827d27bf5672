"""Exemptions, as the engine sees them."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np

from compliance.engine.formulas import MEASURED_ON, Vocabulary
from compliance.engine.judging import Judgement, Outcome, judge
from compliance.engine.limit_syntax import parse_limit
from core.quantities import DATE, Quantity


@dataclass(frozen=True)
class Waiver:
    reference: str
    rules: frozenset[str]
    first_day: date
    last_day: date
    alternative_limit: str = ""  # written as in a rulebook; blank waives the limit altogether

    def as_dict(self) -> dict[str, Any]:
        days = {"first_day": self.first_day.isoformat(), "last_day": self.last_day.isoformat()}
        return vars(self) | days | {"rules": sorted(self.rules)}

    @classmethod
    def from_dict(cls, entry: Mapping[str, Any]) -> "Waiver":
        first, last = (date.fromisoformat(entry[name]) for name in ("first_day", "last_day"))
        return cls(
            entry["reference"], frozenset(entry["rules"]), first, last, entry["alternative_limit"]
        )


def apply_waiver(waiver: Waiver, judgement: Judgement, vocabulary: Vocabulary) -> None:
    """Failures measured while the waiver is in force, and inside its limit, become exempt."""
    rule, block = judgement.rule, judgement.block
    if rule.id not in waiver.rules:
        return
    measured_on = block.scope[MEASURED_ON.name]
    assert isinstance(measured_on, Quantity)
    day = measured_on.floats(DATE)
    covered = (
        (judgement.outcomes == Outcome.OUTSIDE)
        & (day >= waiver.first_day.toordinal())
        & (day <= waiver.last_day.toordinal())
    )
    if "time" in block.frame.columns:
        # Among dated rows, one without a date is not shown to lie inside the waiver's days.
        covered &= block.frame["time"].is_not_null().to_numpy()
    outcomes = np.full(len(block), Outcome.EXEMPT, dtype=np.uint8)
    if waiver.alternative_limit:
        limit = parse_limit(waiver.alternative_limit, rule.variable, vocabulary)
        outcomes = np.maximum(outcomes, judge(rule, block, limit).outcomes)
    judgement.outcomes[covered] = outcomes[covered]
    judgement.waivers.append((waiver.reference, covered & (outcomes == Outcome.EXEMPT)))
