"""The engine's entrance: check readings, or a facility's facts alone."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np
import polars as pl

from compliance.engine.applicability import Reach, judge_block, reach_of
from compliance.engine.blocks import split
from compliance.engine.formulas import MEASURED_ON
from compliance.engine.judging import Judgement, Outcome
from compliance.engine.report import Report
from compliance.engine.results import VERDICTS, summarise, tidy
from compliance.engine.rulebooks import Rulebook
from compliance.engine.rules import Rule
from compliance.engine.unjudged import Unjudged
from compliance.engine.waivers import Waiver, apply_waiver
from core.errors import Refusal, unknown
from core.quantities import Quantity
from core.units import UNITS
from facilities.kinds import Facts, fact_texts, get_kind
from measurements.parameters import get_catalogue
from measurements.readings import Readings, record_of

DECISIONS = ("guarded", "simple")


def check(
    rulebook: Rulebook,
    kind: str,
    facts: Facts,
    readings: Readings | None,
    on: date | None = None,
    decision: str = "guarded",
    waivers: Sequence[Waiver] = (),
) -> Report:
    """Judge `readings`, or with none, the facts. The two never mix in one report.

    `on` is the day of measurement for readings that carry no time of their own. It defaults to
    the latest time among the readings, else today.
    """
    if decision not in DECISIONS:
        raise Refusal(unknown("decision rule", decision, DECISIONS))
    rule_set, catalogue = rulebook.rule_set(kind), get_catalogue(kind)
    on_facts = readings is None
    rules = [rule for rule in rule_set.rules if rule.on_facts == on_facts]
    variables = get_kind(kind).facts if on_facts else catalogue.parameters
    if readings is None:
        judged_facts = {rule.variable.name for rule in rules} & facts.keys()
        readings = Readings.from_records(
            record_of(variables[name], facts[name]) for name in sorted(judged_facts)
        )
    on = on or readings.last_day() or date.today()
    scope = {**facts, MEASURED_ON.name: Quantity.of_date(on)}

    warnings = list(readings.warnings)
    if on < rulebook.about.applies_from:
        warnings.append(f"{rulebook.key} applies from {rulebook.about.applies_from}, after {on}.")
    unjudged = Unjudged()
    groups: dict[tuple[Rule, str], list[Judgement]] = defaultdict(list)
    for block in split(readings.table, variables, catalogue.contexts, scope, decision == "guarded"):
        own_rules = [rule for rule in rules if rule.variable is block.variable]
        judgements = judge_block(block, own_rules, rule_set.unplaced.get(block.variable.name))
        if not on_facts:
            unjudged.add(block, judgements)
        for judgement in judgements:
            for waiver in waivers:
                apply_waiver(waiver, judgement, rule_set.vocabulary)
            if judgement.outcomes.any():
                groups[judgement.rule, block.cell("transmitter") or ""].append(judgement)

    position = {rule: index for index, rule in enumerate(rules)}
    ordered = [groups[key] for key in sorted(groups, key=lambda key: (position[key[0]], key[1]))]
    results = [summarise(group, rule_set.vocabulary.variables) for group in ordered]
    judgements = [judgement for group in ordered for judgement in group]
    reached = {judgement.rule for judgement in judgements}
    measured = {each.rule for each in judgements if _has_usable_reading(each)}
    reaches = {rule: reach_of(rule, scope) for rule in rules}
    applicable = [rule for rule in rules if rule in reached or reaches[rule]]
    return Report(
        rulebook=rulebook,
        kind=kind,
        on=on,
        decision=decision,
        on_facts=on_facts,
        facts=fact_texts(facts),
        results=sorted(results, key=lambda r: (VERDICTS.index(r.verdict), r.force != "shall")),
        not_measured=[_not_measured(r, reaches[r]) for r in applicable if r not in measured],
        applicable=len(applicable),
        readings=_derived(readings.table, kind),
        warnings=warnings + unjudged.warnings,
        judgements=judgements,
        rows=unjudged.tally(readings).as_dict(),
        unrecognised=readings.unrecognised,
    )


def _has_usable_reading(judgement: Judgement) -> bool:
    outcomes = judgement.outcomes
    return bool(np.any((outcomes != int(Outcome.SKIPPED)) & (outcomes != int(Outcome.UNUSABLE))))


def _not_measured(rule: Rule, reach: Reach) -> dict[str, Any]:
    return {
        "rule": rule.id,
        "cite": rule.cite,
        "parameter": rule.variable.name,
        "title": rule.title,
        "force": rule.force,
        "limit": rule.limit_text,
        "when": rule.when_text,
        "depends_on": sorted(reach.lacking & get_kind(rule.kind).facts.keys()),
    }


def _derived(table: pl.DataFrame, kind: str) -> list[dict[str, Any]]:
    """The values that came from a recording or a stream log, in their output units."""
    if "derived" not in table.columns:
        return []
    readings, contexts = [], get_catalogue(kind).contexts
    for row in table.filter("derived").iter_rows(named=True):
        parameter = get_catalogue(kind).parameters[row["parameter"]]
        value, uncertainty = row.get("text"), None
        if row["value"] is not None:
            spread = row.get("uncertainty")
            ends = Quantity(row["value"] + np.array([0, spread or 0]), UNITS[row["unit"]])
            low, high = map(float, ends.floats(parameter.output_unit))
            value, uncertainty = tidy(low), spread and float(f"{high - low:.6g}")
        places = [f"{name} {row[name]}" for name in contexts if isinstance(row.get(name), str)]
        if value is not None:
            readings.append(
                {
                    "parameter": parameter.name,
                    "title": ", ".join([parameter.title, *places]),
                    "value": value,
                    "unit": parameter.unit or None,
                    "uncertainty": uncertainty,
                    "subject": row.get("subject"),
                }
            )
    return readings
