"""Dates, times and numbers as people type them, rewritten as programs read them."""

from collections.abc import Mapping
from typing import Literal

import polars as pl

from core.quantities import format_number
from core.sheets import cell_name
from core.sheets.numbers import decimal_mark, read_numbers
from core.sheets.times import Times, read_times

CellType = Literal["date", "time", "number"]
Doubts = dict[CellType, dict[int, str]]  # by row


def respelled(body: pl.DataFrame, types: Mapping[int, CellType]) -> tuple[pl.DataFrame, Doubts]:
    """A sheet's body, and messages on the cells that could mean two things.

    Any date of the sheet can settle the order of day and month, and any number the decimal mark.
    A cell that is neither date nor number stays as it is.
    """
    columns = {index: body[str(index)].str.strip_prefix("'") for index in types}
    dates = [cells for index, cells in columns.items() if types[index] != "number"]
    order = read_times(pl.concat(dates)).order if dates else None
    mark = decimal_mark(cells for index, cells in columns.items() if types[index] == "number")
    doubts: Doubts = {"date": {}, "time": {}, "number": {}}
    for index, cells in columns.items():
        if types[index] == "number":
            numbers = read_numbers(cells, mark)
            texts = [None if u or v is None else format_number(v, 15) for v, u, _ in numbers.rows()]
            plain, complaints = pl.Series(texts, dtype=pl.String), numbers["problem"]
        else:
            plain, complaints = _times(cells, read_times(cells, order, settle=False), types[index])
        for row, complaint in zip(body["row"], complaints, strict=True):
            if complaint and "' could be " in complaint:
                doubts[types[index]].setdefault(row, f"cell {cell_name(index, row)}: {complaint}")
        body = body.with_columns(plain.fill_null(body[str(index)]).alias(str(index)))
    return body, doubts


def _times(cells: pl.Series, times: Times, type: CellType) -> tuple[pl.Series, pl.Series]:
    complaints = cells.clear(len(cells)) if times.complaints is None else times.complaints
    if type == "date":
        return times.local.dt.strftime("%Y-%m-%d"), complaints
    zones = (
        ""
        if times.zones is None
        else times.zones.str.replace("^(?i:z|utc|gmt)$", "Z").fill_null("")
    )
    texts = times.local.dt.strftime("%Y-%m-%d %H:%M:%S%.f") + zones
    # Seconds since 1970 are in UTC, unlike the times beside them.
    return texts.set(~cells.str.contains(r"\D.*\D|^\d{8}$").fill_null(False), None), complaints
