"""Two rulebooks side by side: which rules are counterparts, and how they differ."""

from collections.abc import Callable, Hashable, Iterator
from typing import Any

from compliance.engine.rulebooks import Rulebook
from compliance.engine.rules import Rule
from compliance.engine.tables import BLANK, Table

Pair = tuple[Rule | None, Rule | None]


def _conditions(rule: Rule) -> frozenset[str]:
    terms = {words for c in rule.conditions if c.limit for words in c.limit.glossary.values()}
    return frozenset(rule.when_text.split("; ")) | terms


def _meaning(rule: Rule) -> Hashable:
    """The same for two limits that are worded differently and admit the same values."""
    listing, band = rule.listing(), rule.limit.fixed_band()
    if band and rule.variable.unit and "either side" not in rule.limit.words:
        ends = listing["lower"], listing["upper"], band.lower_strict, band.upper_strict
        return rule.statistic, *ends
    words = "; ".join([rule.limit.words, *rule.limit.glossary.values()])
    for table in rule.limit.tables:  # their cells are compared apart
        words = words.replace(table.spec.cite, "the table")
    return rule.statistic, words


# Ever looser ways to recognise a counterpart.
_IDENTITIES: list[Callable[[Rule], Hashable]] = [
    lambda rule: rule.id,
    lambda rule: (rule.variable.name, rule.on_facts, _conditions(rule), _meaning(rule)),
    lambda rule: (rule.variable.name, rule.on_facts, _conditions(rule)),
]


def pair_rules(first: list[Rule], second: list[Rule]) -> list[Pair]:
    """Rules of one kind, each beside its counterpart or beside None."""
    partners: dict[Rule, Rule] = {}
    for identity in _IDENTITIES:
        taken = set(partners.values())
        free = {identity(rule): rule for rule in reversed(second) if rule not in taken}
        for rule in first:
            if rule not in partners and (partner := free.pop(identity(rule), None)):
                partners[rule] = partner
    pairs: list[Pair] = [(rule, partners.get(rule)) for rule in first]
    return pairs + [(None, rule) for rule in second if rule not in partners.values()]


def _differences(first: Rule | None, second: Rule | None, exact: bool) -> list[str]:
    if not (first and second):
        return ["only in the first" if first else "only in the second"]
    aspects = {
        "parameter": first.variable.name != second.variable.name,
        "limit": _meaning(first) != _meaning(second),
        "force": first.force != second.force,
        "conditions": _conditions(first) != _conditions(second),
        "wording": exact and (first.listing(), first.errata) != (second.listing(), second.errata),
    }
    aspects["wording"] &= sum(aspects.values()) == 1
    return [aspect for aspect, differs in aspects.items() if differs]


def compare_rulebooks(
    first: Rulebook, second: Rulebook, kind: str | None = None, exact: bool = False
) -> list[dict[str, Any]]:
    """Every pair of rules, and every table cell that differs. `differs` is empty for a match.

    `exact` is for two versions of one instrument, where citations and titles should agree too.
    """
    entries = []
    tables: set[str] = set()
    for each in [kind] if kind else sorted({*first.kinds, *second.kinds}):
        for left, right in pair_rules(first.rules(each), second.rules(each)):
            rule = left or right
            assert rule
            entries.append(
                {
                    "id": rule.id,
                    "kind": each,
                    "title": rule.title,
                    "differs": _differences(left, right, exact),
                    "first": left and left.listing(),
                    "second": right and right.listing(),
                }
            )
            if left:
                tables |= {n for n in first.table_names if first.table(n) in left.limit.tables}
    shared = set(first.table_names if kind is None else tables) & set(second.table_names)
    for name in sorted(shared):
        entries += _compare_tables(name, first.table(name), second.table(name))
    return entries


def _compare_tables(name: str, first: Table, second: Table) -> Iterator[dict[str, Any]]:
    columns = [column for column in first.spec.columns if column in second.spec.columns]
    for key in first.rows | second.rows:
        rows = [table.rows.get(key) for table in (first, second)]
        changed = [
            column
            for column in columns
            if not (rows[0] and rows[1])
            or first.comparable(column, rows[0][column])
            != second.comparable(column, rows[1][column])
        ]
        if changed:
            left, right = (
                row and _cells(table, row, changed)
                for table, row in zip((first, second), rows, strict=True)
            )
            label = next(iter((rows[0] or rows[1] or {}).values()))
            yield {
                "id": f"table {name}, row {label}",
                "kind": None,
                "title": first.spec.title,
                "differs": ["table"],
                "first": left,
                "second": right,
            }


def _cells(table: Table, row: dict[str, str], columns: list[str]) -> dict[str, Any]:
    cells = ", ".join(f"{c} {'blank' if row[c] == BLANK else row[c]}" for c in columns)
    return {"cite": table.spec.cite, "limit": cells, "force": "shall", "when": {}}
