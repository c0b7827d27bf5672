"""Columns of text to values of one parameter or context. A bad cell gets its `problem`."""

from decimal import Decimal

import polars as pl

from core.errors import Refusal, quoted
from core.quantities import Quantity
from core.units import UNITS, typeset
from core.variables import Variable
from measurements.readers.labels import Label
from measurements.readers.numbers import Mark, read_numbers


def read_values(
    label: Label, cells: pl.Series, units: pl.Series | None, mark: Mark
) -> pl.DataFrame:
    """Columns `value`, `unit`, `problem` and, for what is no number, `text`."""
    variable = label.variable
    if variable.type != "number":
        return _read_words(variable, cells)
    frame = read_numbers(cells, mark).with_columns(beside=units if units is not None else None)
    stated = frame.select("unit", pl.col("beside").cast(pl.String))
    spellings = stated.unique()
    found = pl.DataFrame(
        [_agree_unit(variable, [label.unit, *pair]) for pair in spellings.iter_rows()],
        schema={"symbol": pl.Categorical, "assumed": pl.Boolean, "complaint": pl.String},
        orient="row",
    )
    if found.height == 1:
        frame = frame.with_columns(pl.lit(found[name]).first() for name in found.columns)
    else:
        known = spellings.hstack(found)
        found = stated.join(known, stated.columns, "left", nulls_equal=True, maintain_order="left")
        frame = frame.hstack(found.drop(stated.columns))
    problem = pl.coalesce("problem", "complaint")
    if variable.usual:
        low, high = map(float, variable.usual)
        odd = pl.col("assumed") & ~pl.col("value").is_between(low, high)
        doubt = f"no unit is given, and the value is unlikely in {typeset(variable.unit) or 'none'}"
        problem = pl.coalesce(problem, pl.when(odd).then(pl.lit(f"{doubt}: state the unit")))
    return frame.select(
        value=pl.when(pl.col("complaint").is_null()).then("value"), unit="symbol", problem=problem
    )


def _agree_unit(variable: Variable, spellings: list[str | None]) -> tuple[str, bool, str | None]:
    """The one unit that header, cell and unit column give; whether it is assumed; a complaint."""
    units = {text: variable.find_unit(text) for text in spellings if text}
    for text, unit in units.items():
        if unit is None:
            return variable.unit, False, f"{quoted(text)} is not a unit of {variable.name}"
    symbols = {unit.symbol for unit in units.values() if unit}
    if len(symbols) > 1:
        return variable.unit, False, f"two units are given: {' and '.join(map(quoted, units))}"
    return (symbols.pop() if symbols else variable.unit), not units, None


def _read_words(variable: Variable, cells: pl.Series) -> pl.DataFrame:
    def read(text: str) -> tuple[float | None, str | None, str | None]:
        try:
            value = variable.parse(text[:10] if variable.type == "date" else text)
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
    variable, frame = label.variable, read_values(label, cells, None, mark)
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
) -> pl.DataFrame:
    """`values` with a column `uncertainty`, in each reading's own unit."""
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
    return values.with_columns(
        uncertainty=spread["value"] * factor,
        problem=pl.coalesce("problem", "uncertainty: " + pl.coalesce(spread["problem"], unfit)),
    )


def uncertainty_factor(variable: Variable, symbol: str, spelling: str) -> float | None:
    unit = UNITS[symbol]
    if not spelling or (unit.decibels and spelling.lower() == "db"):
        return 1.0
    own = variable.find_unit(spelling)
    if own is None or (own is not unit and (own.decibels or unit.decibels)):
        return None
    return float(Quantity(Decimal(1), own).floats(unit))
