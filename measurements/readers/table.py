"""The tables of one file: long (`parameter,value,unit`) and wide (a column per parameter)."""

import re

import polars as pl

from core.errors import Refusal, quoted
from core.sheets import Sheet
from core.sheets.times import Order
from measurements.readers.labels import Labels
from measurements.readers.ledger import Ledger
from measurements.readers.rows import RowReader
from measurements.readers.sections import sections_of
from measurements.readings import Readings, Unrecognised
from measurements.sources import Source


def read_tables(sheets: list[Sheet], source: Source, labels: Labels) -> Readings:
    shown = [sheet for sheet in sheets if not _set_aside(sheet)] or sheets
    tables = [sheet for sheet in shown if sheet.header_row]
    if not tables:
        names = [
            quoted(cell) if labels.column(cell) else labels.unknown("column", cell)
            for cell in shown[0].header[:5]
            if cell
        ]
        raise Unrecognised(
            f"no header row for kind {source.kind}: it needs the columns parameter,value,unit or "
            f"a column per parameter, such as '{_example(labels)}', or a mapping of its own "
            "labels. The first row has " + ("; ".join(names) or "nothing")
        )
    ledger, frames = _read(tables, source, labels, labels.mapping.date_order)
    if ledger.has_open_dates and len(ledger.date_orders) == 1:  # settled elsewhere in the file
        del frames
        ledger, frames = _read(tables, source, labels, *ledger.date_orders)
    for sheet in sheets:
        if not any(sheet is table for table in tables):
            state = _set_aside(sheet) or "has no known header"
            rows = sheet.body.filter(pl.any_horizontal(pl.exclude("row").is_not_null()))["row"]
            ledger.rows.read += len(rows)
            ledger.rows.skip(f"its sheet {state}", rows)
            ledger.note(source.name, f"sheet {quoted(sheet.name)} {state}, and was not read")
    if not frames and not (source.facility and ledger.other_facilities and not ledger.facilities):
        causes = [text for _, text in ledger.notes()][:5] or ["there are no rows under the header"]
        refusal = Unrecognised if ledger.unrecognised else Refusal
        raise refusal("; ".join([f"it holds no reading of kind {source.kind}", *causes]))
    if len(ledger.facilities) > 1:
        listed = ", ".join(map(quoted, sorted(ledger.facilities.values())[:5]))
        raise Refusal(f"it names several facilities ({listed}): send one file for each")
    return Readings(
        pl.concat(frames, how="diagonal") if frames else Readings.from_records([]).table,
        [f"{name}: {text}." for name, text in ledger.notes()],
        "".join(ledger.facilities.values()),
        rows=ledger.rows,
        unrecognised=ledger.unrecognised,
    )


def _set_aside(sheet: Sheet) -> str:
    is_limits = re.fullmatch(r"(?i)(alarm )?(limit|tolerance|spec|specification)s?", sheet.name)
    return "is hidden" if sheet.is_hidden else "holds limits" if is_limits else ""


def _read(
    tables: list[Sheet], source: Source, labels: Labels, order: Order
) -> tuple[Ledger, list[pl.DataFrame]]:
    ledger, frames = Ledger(labels, order), []
    for sheet in tables:
        name = f"{source.name} [{sheet.name}]" if tables[1:] else source.name
        reader = None
        for section in sections_of(sheet, labels):
            if section.header is None:
                ledger.rows.read += section.rows.height
                ledger.skip(name, "it stands above the header", section.rows["row"])
                continue
            if not reader or reader.header is not section.header:
                reader = RowReader(section.header, name, source.facility, bool(sheet.name), ledger)
            frames += reader.read(section)
    return ledger, frames


def _example(labels: Labels) -> str:
    parameter = next(iter(labels.catalogue.parameters.values()), None)
    return (
        f"{parameter.name} [{parameter.unit}]".removesuffix(" []") if parameter else "name [unit]"
    )
