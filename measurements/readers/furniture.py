"""The rows of a form that hold no readings: units, headings, limits and signatures."""

import re
from collections.abc import Iterator

import polars as pl

from core.units import is_a_unit
from measurements.readers.columns import Columns
from measurements.readers.labels import Labels
from measurements.readers.sections import FORM_ROWS

_NUMBER = r"^[-+−<>≤≥]? ?[.,]?\d"
_WHOLE_NUMBER = _NUMBER + r"[\d.,' ]*([eE][-+]?\d+)? ?\D{0,8}$"  # as a date is not
_SIGNATURE = (
    r"(?i)^(#|\*|```|signed|signature|(checked|approved|prepared|measured|tested|exported|generated)"
    r" |(technician|engineer|inspector)\b|remarks?\b|notes?\b|comments?\b|end of|page \d|source:)"
)
_LIMIT = (
    r"(?i)^((lower|upper|low|high|min|max)\.? )?(limits?|tolerances?|nominal|spec(ification)?|"
    r"pass ?/ ?fail|verdict)( (min|max|low|high)\.?)?:?$"
)
_LIMITS_HEADING = re.compile(
    r"(?i)^(?!.*\b(readings?|measure\w*)\b)"
    r"(.*\b(alarm|limit|tolerance|threshold)s\b|(monitor )?alarm|nominal( values)?\W*$)"
)
_EXTREME = r"(?i)^(min|max)(imum)?\W?$"
_SUMMARY = (
    r"(?i)^((grand )?totals?|sum|count|mean|average|avg|std\.? ?dev\w*|standard deviation)\W?$"
)


def take_units(rows: pl.DataFrame, columns: Columns, labels: Labels) -> pl.DataFrame:
    """A wide table may give its units in a row of their own. They go into `columns`."""
    is_titled = pl.coalesce(pl.exclude("row")).str.contains(r"(?i)^units?:?$")
    position = rows.head(5).select(is_titled.arg_max()).item() or 0  # it may follow the limits
    first = rows.row(position, named=True) if rows.height > 1 else {}
    units = {
        index: unit
        for index in columns.parameters + columns.contexts
        if (unit := (first.get(str(index)) or "").strip("[]()-"))
    }
    variables = {index: labels.label(columns.meanings[index]).variable for index in units}
    fitting = [u for i, u in units.items() if variables[i].unit and variables[i].find_unit(u)]
    if not set(fitting) - {"1"} or any(u[-1].isdigit() for u in units.values() if u not in fitting):
        return rows
    for index, unit in units.items():
        own, variable = columns.meanings[index].unit, variables[index]
        if own and variable.unit and variable.find_unit(own) != variable.find_unit(unit):
            unit = f"{own} or {unit}"  # which is no unit, so every reading says so
        columns.meanings[index] = columns.meanings[index].model_copy(update={"unit": unit})
    return pl.concat([rows[:position], rows[position + 1 :]])


def join_unheaded(
    rows: pl.DataFrame, columns: Columns, header: list[str], labels: Labels
) -> pl.DataFrame:
    """A header merged across two columns may cover a value and its unit, or a name in two parts."""
    name = columns.roles.get("parameter") if columns.is_long else None
    for index in (each for each in columns.unheaded(header) if str(each) in rows.columns):
        left, own = pl.col(str(index - 1)), pl.col(str(index))
        if index - 1 == name:
            left = left.forward_fill().over(pl.col("row").diff().ne_missing(1).cum_sum())
        joined = rows.select(left + " " + own).to_series()
        if index - 1 == name:
            fits = [bool(text and labels.row(text)) for text in joined]
        elif index - 1 in columns.read:
            fits = [bool(text and is_a_unit(text)) for text in rows[str(index)]]
        else:
            continue
        is_joined = pl.Series(fits, dtype=pl.Boolean)
        rows = rows.with_columns(
            pl.when(is_joined).then(joined).otherwise(str(index - 1)).alias(str(index - 1)),
            pl.when(~is_joined).then(own),
        )
    return rows


def fill_names(rows: pl.DataFrame, columns: Columns) -> pl.DataFrame:
    """A parameter read at several places is often named once, and its unit too."""
    places = [*columns.contexts, *(i for role, i in columns.roles.items() if role == "transmitter")]
    if not places:
        return rows
    name = pl.col(str(columns.roles["parameter"]))
    is_placed = pl.any_horizontal(pl.col(map(str, places)).is_not_null())
    goes_on = (name.is_null() & is_placed & (pl.col("row").diff() == 1)).fill_null(False)
    filled = [str(columns.roles[role]) for role in ("parameter", "unit") if role in columns.roles]
    return rows.with_columns(pl.col(filled).forward_fill().over((~goes_on).cum_sum()))


def find(rows: pl.DataFrame, columns: Columns, labels: Labels) -> Iterator[tuple[str, pl.Expr]]:
    """Reasons, each with its rows."""
    if columns.is_long:
        found = _in_long(rows, columns, labels) if rows.height <= FORM_ROWS else {}
    else:
        found = _in_wide(rows, columns)
    for reason, numbers in found.items():
        if len(numbers):
            yield reason, pl.col("row").is_in(numbers.implode())


def limit_headings(
    rows: pl.DataFrame, columns: Columns, labels: Labels, heading: str
) -> Iterator[tuple[int, str]]:
    """The rows under a heading such as "Alarm limits", which holds to the next one or a gap."""
    last = None
    for number, *cells in rows.iter_rows():
        name = cells[columns.roles["parameter"]]
        heading = heading if last in (None, number - 1) else ""
        last = number
        if name and not (any(cells[index] for index in columns.values) or labels.row(name)):
            heading = name if sum(map(bool, cells)) <= 2 else heading
        elif _LIMITS_HEADING.search(heading):
            yield number, heading[:60]


def facility_names(rows: pl.DataFrame, column: int) -> pl.Series:
    """Each once. A heading or a signature that stands in their column is not one."""
    name = pl.col(str(column))
    has_more = pl.any_horizontal(False, pl.exclude("row", str(column)).is_not_null())
    names = rows.select(name.filter(has_more).drop_nulls().unique(maintain_order=True)).to_series()
    return names.filter(~names.str.contains(_SIGNATURE) | names.str.contains(r"^#\d"))


def _in_long(rows: pl.DataFrame, columns: Columns, labels: Labels) -> dict[str, pl.Series]:
    position = columns.roles["parameter"]
    name, values = pl.col(str(position)), pl.col(map(str, columns.values))
    known = [text for text in rows[str(position)].unique() if text and labels.row(text)]
    numbering = [str(i) for i in range(position) if i not in columns.values]
    beside = pl.exclude("row", str(position), *numbering, *map(str, columns.values))
    marks = rows.select(
        "row",
        name=name,
        is_known=name.is_in(pl.Series(known, dtype=pl.String).implode()),
        has_value=pl.any_horizontal(values.is_not_null()),
        has_number=pl.any_horizontal(values.str.contains(_WHOLE_NUMBER)),
        has_more=pl.any_horizontal(False, beside.is_not_null()),
        is_apart=name.str.contains(_SIGNATURE) | (pl.col("row").diff() > 1),
    ).with_columns(pl.col(pl.Boolean).fill_null(False))
    is_known, has_more = pl.col("is_known"), pl.col("has_more")
    is_below = _from_first(_trailing(~is_known & ~pl.col("has_number")) & pl.col("is_apart"))
    is_below &= is_known.any()
    is_alone = ~pl.col("has_value") & ~has_more
    # One word, such as "Identification", heads a section if the readings have limits or units.
    in_full = has_more.filter(is_known & ~is_alone)
    topics = [
        text for text in known if text.isalpha() and text.lower() not in labels.catalogue.parameters
    ]
    is_topic = pl.col("name").is_in(pl.Series(topics, dtype=pl.String).implode()).fill_null(False)
    is_heading = is_alone & (~is_known | (is_topic & in_full.all() & (in_full.len() > 2)))
    return {
        "it stands below the table": marks.filter(is_below)["row"],
        "it is a heading or a note": marks.filter(is_heading & ~is_below)["row"],
    }


def _trailing(flags: pl.Expr) -> pl.Expr:
    return flags.cast(pl.Int8).cum_min(reverse=True) == 1


def _from_first(flags: pl.Expr) -> pl.Expr:
    return flags.fill_null(False).cast(pl.Int8).cum_max() == 1


def _in_wide(rows: pl.DataFrame, columns: Columns) -> dict[str, pl.Series]:
    cells, first = pl.col(map(str, columns.parameters)), pl.coalesce(pl.exclude("row"))
    has_number = pl.any_horizontal(cells.str.contains(_WHOLE_NUMBER)).fill_null(False)
    # Text after a last blank row, or a signature, is not a row of empty readings.
    is_apart = (pl.col("row").diff() > 1) & ~first.str.contains(_NUMBER) & has_number.any()
    is_signature = first.str.contains(_SIGNATURE) & ~first.str.contains(r"^#[A-Z/0]+[!?]?$")
    # Under a signature, "Licence no, 1234" has words where the table has dates or numbers.
    dates = [index for role, index in columns.roles.items() if role in ("date", "time")]
    lead = pl.col(str(min([*columns.parameters, *columns.contexts, *dates])))
    is_words = lead.str.contains(r"^\pL{3}\D*$").fill_null(False)
    is_signed = _from_first(is_signature & ~has_number) & is_words & ~is_words.all()
    is_below = _from_first(_trailing(~has_number | is_signed) & (is_apart | is_signature))
    below = rows.tail(200).filter(is_below)["row"]
    ends = pl.concat([rows.head(10), rows[10:].tail(30)])
    left = min([*columns.meanings, *columns.unknown])
    label = pl.col(str(0 if rows["0"].count() else left))
    # Once only: a monitor's log can give "Nominal" as the state of many rows.
    is_state = left in columns.meanings and columns.meanings[left].role == "ignore"
    # Among numbered or dated rows, "Max" is a limit or a summary.
    is_counted = ends.select(label.str.contains(r"^\d").any()).item()
    ends = ends.filter(label.is_unique() & ~(is_state & (label.str.to_lowercase() == "nominal")))
    sums = ends.filter(label.str.contains(_SUMMARY) | (label.str.contains(_EXTREME) & is_counted))[
        "row"
    ]
    return {
        "it stands below the table": below,
        "it holds the sheet's own limits": ends.filter(label.str.contains(_LIMIT))["row"],
        "it sums up the other rows": sums if len(sums) < rows.height else sums.clear(),
    }
