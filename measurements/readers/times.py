"""Dates and times as people type them. A time keeps its local day: offsets are dropped."""

import polars as pl

from core.errors import quoted

_CLOCKS = ("", " %H:%M:%S%.f", " %H:%M", " %I:%M:%S %p", " %I:%M %p")
_CLEAR_DAYS = ("%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d", "%d.%m.%Y", "%d %B %Y", "%d-%b-%Y", "%B %d, %Y")
_NO_DAY = r"^(\d{1,2}:\d\d(:\d\d([.,]\d+)?)?( ?[AaPp][Mm])?|-?\d{1,7}([.,]\d+)?)$"


def read_times(cells: pl.Series, order: str | None = None) -> tuple[pl.Series, str | None]:
    """The times, null where there is no day to be had, and a complaint about the first bad one."""
    fast = cells.str.to_datetime("%Y-%m-%dT%H:%M:%S", time_unit="us", strict=False, cache=False)
    if fast.null_count() == cells.null_count() and (fast.dt.year() >= 1900).all():
        return fast, None
    texts = cells.str.replace(r"(\d)T(\d)", "$1 $2").str.replace(
        r"(:\d\d(?:\.\d+)?) ?(?:Z|UTC|[-+]\d\d(?::?\d\d)?)$", "$1"
    )
    times = _parse(texts, _CLEAR_DAYS)
    if times.null_count() > cells.null_count():
        seconds = texts.str.extract(r"^(1\d{9}(?:\.\d+)?)$").cast(pl.Float64)
        times = times.fill_null((seconds * 1e6).cast(pl.Int64).cast(pl.Datetime("us")))
        compact = texts.str.extract(r"^(\d{8})$")
        times = times.fill_null(_parse(compact, ("%Y%m%d",)))
        slashed = texts.str.replace(r"^(\d\d?)-(\d\d?)-(\d{4})", "$1/$2/$3")
        day_first, month_first = _parse(slashed, ("%d/%m/%Y",)), _parse(slashed, ("%m/%d/%Y",))
        if order:
            times = times.fill_null(day_first if order == "dmy" else month_first)
        elif day_first.null_count() == month_first.null_count():
            if (clash := day_first != month_first).any():
                text = quoted(cells.filter(clash)[0])
                return times, f"{text} could be day/month or month/day; write it YYYY-MM-DD"
            times = times.fill_null(day_first)
        else:
            times = times.fill_null(min(day_first, month_first, key=pl.Series.null_count))
    # Clock times and elapsed seconds need no complaint; a spreadsheet's day numbers do.
    day_numbers = cells.str.contains(r"^[45]\d{4}([.,]\d+)?$").all()
    bad = cells.filter(times.is_null() & (~cells.str.contains(_NO_DAY) | day_numbers))
    return times, f"{quoted(bad[0])} is not a date; write it YYYY-MM-DD" if len(bad) else None


def _parse(texts: pl.Series, days: tuple[str, ...]) -> pl.Series:
    times = pl.Series(texts.name, dtype=pl.Datetime("us")).extend_constant(None, len(texts))
    for pattern in (day + clock for day in days for clock in _CLOCKS):
        if times.null_count() == texts.null_count():
            break
        found = texts.str.to_datetime(pattern, time_unit="us", strict=False)
        times = times.fill_null(pl.select(pl.when(found.dt.year() >= 1900).then(found)).to_series())
    return times
