"""A report as text, CSV or PDF."""

from collections.abc import Iterator
from typing import IO, Any

import polars as pl

from compliance.engine.report import LINE_COLUMNS, Report
from compliance.presentation import Entry, count, present
from core.spreadsheets import inert
from facilities.kinds import get_kind


def as_text(report: Entry) -> str:
    return "\n".join(_text_lines(present(report)))


def _text_lines(report: Entry) -> Iterator[str]:
    yield f"{report['verdict'].upper()}: {report['headline']}"
    yield f"{report['kind']} under {report['rulebook']} on {report['on']}; {report['coverage']}"
    for section in report["sections"]:
        yield f"\n{section['title']}"
        for result in section["results"]:
            tags = [result["transmitter"], result["subject"], result["marginal"] and "marginal"]
            tail = "".join(f" ({_printable(tag)})" for tag in tags if tag)
            value = _printable(result["value_text"])
            yield f"  {result['mark']} {result['title']}{tail}: {value}  [{result['cite']}]"
            details = [f"limit {result['bounds_text'] or result['limit']}", result["margin_text"]]
            if result["judged"] > 1:
                details.append(f"{result['failed']:,} of {result['judged']:,} readings fail")
            yield "      " + "; ".join(filter(None, [*details, _printable(result["where"])]))
            if result["reason"]:
                yield f"      {result['reason']}"
            if result["erratum"]:
                yield "      Erratum: printed {printed}; applied {applied}.".format_map(
                    result["erratum"]
                )
    if report["readings"]:
        yield "\nDerived from the files"
        for reading in report["readings"]:
            subject = f"{reading['subject']} " if reading["subject"] else ""
            yield f"  {subject}{reading['parameter']}: {reading['value_text']}"
    if absent := dict.fromkeys(entry["parameter"] for entry in report["not_measured"]):
        yield f"\nNot {'stated' if report['judges'] == 'facts' else 'measured'}: {', '.join(absent)}"
    if gaps := report["gaps"]:
        cites = ", ".join(dict.fromkeys(gap["cite"] for gap in gaps))
        yield f"\nNo check covers {count(len(gaps), 'provision')}: {cites}"
    if report["warnings"]:
        yield "\nNotes"
        yield from (f"  {_printable(warning)}" for warning in report["warnings"])


def _printable(text: str) -> str:
    """A file's own text must not drive the terminal."""
    return "".join(character if character.isprintable() else "?" for character in text)


def write_csv(report: Report, target: IO[bytes]) -> None:
    """One line per reading and applicable rule."""
    lines = report.lines().with_columns(
        source=inert(pl.col("source")),
        value=pl.coalesce(inert(pl.col("text")), pl.col("value").cast(pl.String)),
    )
    lines.select(LINE_COLUMNS).write_csv(target)


def as_pdf(report: Entry, **details: Any) -> bytes:
    """`details` are `facility`, `provider`, `files` (name, sha256), `reference`, `issued`, `plots`."""
    from core.pdf import render_pdf  # WeasyPrint is slow to load

    kind = get_kind(report["kind"])
    context = {
        "report": present(report),
        "kind": kind.title,
        "facts": kind.describe(report["facts"]),
    }
    return render_pdf("compliance/report_pdf.html", context | details)
