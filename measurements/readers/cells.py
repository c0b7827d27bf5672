"""Columns of text to values of one parameter or context. A bad cell gets its `problem`."""

from decimal import Decimal

import polars as pl

from core.errors import Refusal, quoted
from core.quantities import Quantity
from core.sheets.numbers import GROUPED, Mark, read_numbers
from core.sheets.times import days_meant
from core.units import UNITS, typeset, units_named
from core.variables import Variable
from measurements.readers.labels import Label

_NOTHING = ["-", "--", "–", "—", "n/a", "N/A", "n.a.", "N.A."]  # where a cell has no use
_VERDICTS = {
    "ok", "pass", "passed", "fail", "failed", "good", "normal", "correct", "checked",
    "satisfactory", "yes", "no", "nil", "none", "true", "false", "✓", "✔", "√",
}  # fmt: skip


def read_values(
    label: Label, cells: pl.Series, units: pl.Series | None, mark: Mark, column_unit: str = ""
) -> pl.DataFrame:
    """Columns `value`, `unit`, `problem` and, for what is no number, `text`."""
    variable = label.variable
    if variable.type != "number":
        return _read_words(variable, cells)
    frame = read_numbers(cells, mark)
    stated = frame.select("unit", beside=units if units is not None else pl.lit(None, pl.String))
    is_uniform = all(not each.count() or each.eq_missing(each[0]).all() for each in stated)
    spellings = stated.head(1) if is_uniform else stated.unique()
    found = pl.DataFrame(
        [_agree_unit(variable, [label.unit, column_unit, *each]) for each in spellings.iter_rows()],
        schema={"symbol": pl.Categorical, "assumed": pl.Boolean, "complaint": pl.String},
        orient="row",
    )
    if is_uniform and found.height:
        frame = frame.with_columns(
            pl.lit(found[0, n], found[n].dtype).alias(n) for n in found.columns
        )
    else:
        known = spellings.hstack(found)
        each = stated.join(known, stated.columns, "left", nulls_equal=True, maintain_order="left")
        frame = frame.hstack(each.drop(stated.columns))
    if found["complaint"].count():
        frame = frame.with_columns(
            value=pl.when(pl.col("complaint").is_null()).then("value"),
            problem=pl.coalesce("problem", "complaint"),
        )
    return _doubt_unusual(frame, variable, cells).select("value", unit="symbol", problem="problem")


def _doubt_unusual(frame: pl.DataFrame, variable: Variable, cells: pl.Series) -> pl.DataFrame:
    """A value far from the usual is a problem where another reading of the cell is likelier."""
    low, high = map(float, variable.usual or ("-inf", "inf"))
    if (frame["value"].is_between(low, high)).all():
        return frame
    value, text, unit = pl.col("value"), pl.lit(cells), typeset(variable.unit)
    is_odd = ~value.is_between(low, high) & (pl.col("symbol") == variable.unit)
    is_thousand = (value * 1000).is_between(low, high) | (value / 1000).is_between(low, high)
    either = text.str.replace("[.,]", "") + " or " + text.str.replace(",", ".")
    choices = pl.lit(f"is unlikely in {unit or 'none'}")
    if unit == "%":
        hundredfold = (value * 100).round(9).cast(pl.String).str.strip_suffix(".0")
        share = "could be " + text + " % or " + hundredfold + " %"
        choices = pl.when(value.abs() <= 1).then(share).otherwise(choices)
    doubt = (
        pl.when(is_odd & is_thousand & text.str.contains(GROUPED))
        .then("'" + text + "' could be " + either)
        .when(is_odd & pl.col("assumed"))
        .then("no unit is given, and '" + text + "' " + choices + ": state the unit")
    )
    if unit == "%":  # a per cent cell that lost its format, unless its neighbours show the scale
        is_bare = pl.col("unit").is_null()
        is_share = is_odd & (value * 100).is_between(low, min(high, 100))
        doubt = doubt.when(is_share & is_bare & ~(is_bare & ~is_odd).any()).then(
            "'" + text + "' " + choices + ": write % in the cell"
        )
    return frame.with_columns(problem=pl.coalesce("problem", doubt))


def _agree_unit(variable: Variable, spellings: list[str | None]) -> tuple[str, bool, str | None]:
    """The one unit that header, cell and unit column give; whether it is assumed; a complaint."""
    units = {text: variable.find_unit(text) for text in spellings if text and text not in _NOTHING}
    for text, unit in units.items():
        if unit is None:
            alike = units_named(text, variable.output_unit.dimension)
            fault = f"could be {' or '.join(each.symbol for each in alike)}"
            cause = fault if alike else f"is not a unit of {variable.name}"
            return variable.unit, False, f"{quoted(text)} {cause}"
    symbols = {unit.symbol for unit in units.values() if unit}
    if len(symbols) > 1:
        return variable.unit, False, f"two units are given: {' and '.join(map(quoted, units))}"
    return (symbols.pop() if symbols else variable.unit), not units, None


def _stated(cells: pl.Series) -> pl.Series:
    return (
        cells.set(nothing, None)
        if (nothing := cells.is_in(_NOTHING).fill_null(False)).any()
        else cells
    )


def _read_words(variable: Variable, cells: pl.Series) -> pl.DataFrame:
    def read(text: str) -> tuple[float | None, str | None, str | None]:
        if text in _NOTHING or text.startswith("#") or text.lower() == "not measured":
            return None, None, f"{quoted(text)} is not a value"
        if variable.type == "code" and text.lower() in _VERDICTS:
            return (
                None,
                None,
                f"{quoted(text)} could be a verdict or a code: space a code's letters",
            )
        if variable.type == "date":
            days = list(days_meant(text.partition("T0")[0]).values())
            if len(days) > 1:
                return None, None, f"{quoted(text)} could be {days[0]} or {days[1]}"
            text = str(days[0]) if days else text[:10]
        try:
            value = variable.parse(text)
        except Refusal as refusal:
            return None, None, str(refusal)
        return (None, value, None) if isinstance(value, str) else (float(value.value), None, None)

    texts = cells.drop_nulls().unique()
    schema = pl.Schema({"value": pl.Float64, "text": pl.String, "problem": pl.String})
    parsed = pl.DataFrame([read(text) for text in texts], schema, orient="row").with_columns(
        cell=texts
    )
    frame = cells.to_frame("cell").join(parsed, "cell", "left", maintain_order="left").drop("cell")
    return frame.with_columns(
        unit=pl.lit("date" if variable.type == "date" else "", pl.Categorical)
    )


def read_context(label: Label, cells: pl.Series, mark: Mark) -> tuple[pl.Series, pl.Series]:
    """The context's column, in its output unit, and each row's problem."""
    variable, frame = label.variable, read_values(label, _stated(cells), None, mark)
    problems = f"{variable.name}: " + frame["problem"]
    if not variable.is_numeric:
        return frame["text"].alias(variable.name), problems
    values = frame["value"].to_numpy(writable=True)
    for symbol in frame["unit"].unique():
        rows = (frame["unit"] == symbol).to_numpy()
        values[rows] = Quantity(values[rows], UNITS[symbol]).floats(variable.output_unit)
    column = pl.Series(variable.name, values).fill_nan(None)
    least, greatest = variable.possible
    for bound, beyond in ((least, column.lt), (greatest, column.gt)):
        if bound:
            impossible = pl.when(beyond(float(bound.value))).then(
                pl.lit(f"{variable.name} is not possible")
            )
            problems = problems.fill_null(pl.select(impossible).to_series())
    return column, problems


def add_uncertainty(
    values: pl.DataFrame, label: Label, cells: pl.Series, mark: Mark
) -> tuple[pl.DataFrame, pl.Series]:
    """`values` with a column `uncertainty`, in each reading's own unit; and each row's problem."""
    cells = _stated(cells)
    spread = read_numbers(cells.str.replace(r"^(±|\+/-) ?", ""), mark)
    pairs = values.select("unit", own=spread["unit"].fill_null(label.unit or ""))
    factors = pairs.unique()
    factors = factors.with_columns(
        factor=pl.Series(
            [uncertainty_factor(label.variable, *pair) for pair in factors.iter_rows()],
            dtype=pl.Float64,
        )
    )
    factor = pairs.join(factors, pairs.columns, "left", maintain_order="left")["factor"]
    unfit = pl.when(factor.is_null() & cells.is_not_null()).then(
        pl.lit("its unit does not fit the reading's")
    )
    problems = spread.select("uncertainty: " + pl.coalesce("problem", unfit)).to_series()
    return values.with_columns(uncertainty=spread["value"] * factor), problems


def uncertainty_factor(variable: Variable, symbol: str, spelling: str) -> float | None:
    unit = UNITS[symbol]
    if not spelling or (unit.decibels and spelling.lower() == "db"):
        return 1.0
    own = variable.find_unit(spelling)
    if own is None or (own is not unit and (own.decibels or unit.decibels)):
        return None
    return float(Quantity(Decimal(1), own).floats(unit))
