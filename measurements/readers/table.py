"""Long tables (`parameter,value,unit`) and wide ones (a column per parameter)."""

import polars as pl

from core.errors import Refusal, quoted
from core.sheets import Sheet
from measurements.mappings import Meaning, folded
from measurements.parameters import get_catalogue
from measurements.readers.cells import add_uncertainty, read_context, read_values
from measurements.readers.columns import read_header
from measurements.readers.labels import Label, Labels
from measurements.readers.numbers import decimal_mark
from measurements.readers.times import read_times
from measurements.readings import Readings, Unrecognised
from measurements.sources import Source
from measurements.tallies import Tally

_MOST_NAMED = 20  # unknown names, each with its own warning


def read_tables(sheets: list[Sheet], source: Source) -> Readings:
    tables = [sheet for sheet in sheets if sheet.header_row]
    if not tables:
        names = [_unknown("column", cell, source.kind) for cell in sheets[0].header[:5] if cell]
        raise Unrecognised(
            f"no header row for kind {source.kind}: it needs the columns parameter,value,unit or "
            f"a column per parameter, such as '{_example(source.kind)}'. The first row has "
            + ("; ".join(names) or "nothing")
        )
    parts = [
        _Table(sheet, source, f"{source.name} [{sheet.name}]" if tables[1:] else source.name)
        for sheet in tables
    ]
    frames = [frame for part in parts for frame in part.read()]
    warnings = [f"{part.name}: {warning}." for part in parts for warning in part.warnings]
    tally = sum((part.tally for part in parts), Tally())
    if not frames and source.facility and tally.read and not any(p.body.height for p in parts):
        return Readings(Readings.from_records([]).table, warnings, rows=tally)
    if not frames:
        causes = [warning for part in parts for warning in part.warnings][:5]
        raise Unrecognised("; ".join([f"it holds no reading of kind {source.kind}", *causes]))
    warnings += [
        f"{source.name}: sheet {quoted(sheet.name)} has no known header, and was not read."
        for sheet in sheets
        if not sheet.header_row
    ]
    facilities = sorted({name for part in parts for name in part.facilities})
    if len({folded(name) for name in facilities}) > 1:
        listed = ", ".join(map(quoted, facilities[:5]))
        raise Refusal(f"it names several facilities ({listed}): send one file for each")
    unrecognised = list(dict.fromkeys(label for part in parts for label in part.unrecognised))
    table = pl.concat(frames, how="diagonal")
    return Readings(table, warnings, "".join(facilities[:1]), [], tally, unrecognised)


def _example(kind: str) -> str:
    parameter = next(iter(get_catalogue(kind).parameters.values()), None)
    return (
        f"{parameter.name} [{parameter.unit}]".removesuffix(" []") if parameter else "name [unit]"
    )


def _unknown(what: str, name: str, kind: str) -> str:
    match = get_catalogue(kind).nearest_name(name, with_contexts=what == "column")
    return f"unknown {what} {quoted(name)}" + (f" (nearest known name: {match})" if match else "")


class _Table:
    def __init__(self, sheet: Sheet, source: Source, name: str) -> None:
        self.kind, self.name, self.header = source.kind, name, sheet.header
        self.labels = Labels(source.kind, source.mapping)
        self.columns = columns = read_header(sheet.header, self.labels)
        self.columns.require_no_repeats()
        self.warnings: list[str] = []
        self.facilities: list[str] = []
        self.unrecognised = [self.header[index] for index in columns.unknown]
        if above := [number for number, row in enumerate(sheet.preamble, 1) if any(row)]:
            self.warnings.append(f"not read, above the header: row {', '.join(map(str, above))}")
        self.body = sheet.body.filter(pl.any_horizontal(pl.exclude("row").is_not_null()))
        if not columns.is_long:
            self._take_unit_row()
        self.tally = Tally(self.body.height + len(above))
        self.tally.skip("it stands above the header", above)
        if not columns.is_long:
            self._drop_footer()
        if source.facility and (names := self._role("facility", self.body)) is not None:
            own = [n for n in names.drop_nulls().unique() if folded(n) == folded(source.facility)]
            is_own = names.is_in(own).fill_null(False)
            self.tally.skip("it is of another facility", self.body["row"].filter(~is_own))
            self.body = self.body.filter(is_own)
        numeric = [*columns.parameters, *columns.contexts, *columns.values]
        numeric += columns.uncertainties.values()
        self.mark = self.labels.mapping.decimal_mark or decimal_mark(
            self.body[str(index)] for index in numeric
        )

    def read(self) -> list[pl.DataFrame]:
        unknown = self.columns.unknown + [*self.columns.parameters] * self.columns.is_long
        self.warnings += [
            f"{_unknown('column', self.header[index], self.kind)} was not read"
            for index in unknown[:_MOST_NAMED]
        ]
        if more := len(unknown[_MOST_NAMED:]):
            self.warnings.append(f"{more} more unknown columns were not read")
        if self.body.is_empty():
            self.warnings.append("there are no rows under the header")
            return []
        rows = self.body.hstack(self._circumstances())
        return self._read_long(rows) if self.columns.is_long else self._read_wide(rows)

    def _role(self, role: str, rows: pl.DataFrame) -> pl.Series | None:
        return rows[str(self.columns.roles[role])] if role in self.columns.roles else None

    def _take_unit_row(self) -> None:
        """Wide tables often give their units in a row of their own."""
        meanings = self.columns.meanings
        labels = {
            i: self.labels.label(meanings[i])
            for i in self.columns.parameters + self.columns.contexts
        }
        first = self.body.row(0, named=True) if self.body.height > 1 else {}
        units = {i: text.strip("[]()") for i in labels if (text := first.get(str(i)))}
        if any(unit not in ("1", "-") for unit in units.values()) and all(
            labels[i].variable.unit and not labels[i].unit and labels[i].variable.find_unit(unit)
            for i, unit in units.items()
        ):
            meanings |= {i: meanings[i].model_copy(update={"unit": u}) for i, u in units.items()}
            self.body = self.body.slice(1)

    def _drop_footer(self) -> None:
        """Text after a last blank row, such as a signature, is not a row of empty readings."""
        rows = self.body["row"]
        starts = rows.filter(rows.diff() > 1)
        numeric = pl.col(str(index) for index in self.columns.parameters)
        has_number = pl.any_horizontal(numeric.str.contains(r"^[-+−<>]?[.,]?\d")).any()
        if len(starts) and not self.body.filter(rows >= starts[-1]).select(has_number).item():
            self.warnings.append(f"not read, below the table: row {starts[-1]} onwards")
            self.tally.skip("it stands below the table", rows.filter(rows >= starts[-1]))
            self.body = self.body.filter(rows < starts[-1])

    def _circumstances(self) -> pl.DataFrame:
        """What holds for a whole row: time, transmitter, contexts, and any fault of the row."""
        found: dict[str, pl.Series | pl.Expr] = {}
        last = max(index for index, cell in enumerate(self.header) if cell)
        spill = [pl.col(name).is_not_null() for name in self.body.columns[last + 2 :]]
        # An unquoted decimal comma moves every later cell into the wrong column.
        faults: list[pl.Series | pl.Expr] = [
            pl.when(pl.any_horizontal(False, *spill)).then(
                pl.lit("the row has more cells than the header")
            )
        ]
        for index in self.columns.contexts:
            label = self.labels.label(self.columns.meanings[index])
            found[label.variable.name], fault = read_context(
                label, self.body[str(index)], self.mark
            )
            faults.append(fault)
        location = get_catalogue(self.kind).contexts.get("location")
        if location and set(location.choices) == {"ground", "air"} and "elevation" in found:
            elevation = found["elevation"]
            implied = (
                pl.when(elevation > 0)
                .then(pl.lit("air"))
                .when(elevation <= 0)
                .then(pl.lit("ground"))
            )
            found["location"] = pl.coalesce(found.get("location"), implied)
        if (transmitters := self._role("transmitter", self.body)) is not None:
            found["transmitter"] = transmitters.str.slice(0, 60)
        if (facilities := self._role("facility", self.body)) is not None:
            self.facilities = facilities.drop_nulls().unique().to_list()
        if (times := self._times()) is not None:
            found["time"] = times
        return self.body.with_columns(**found, fault=pl.coalesce(faults)).drop(self.body.columns)

    def _times(self) -> pl.Series | None:
        days, clocks = self._role("date", self.body), self._role("time", self.body)
        cells = days if days is not None else clocks
        if cells is None:
            return None
        if days is not None and clocks is not None:
            clock = clocks.str.extract(r"^(\d\d?:\d\d.*)")
            cells = (days.str.strip_suffix("T00:00:00") + " " + clock).fill_null(days)
        times, complaint = read_times(cells, self.labels.mapping.date_order)
        if complaint:
            self.warnings.append(f"{complaint}. Such rows are judged as of the day of the check")
        return times

    def _read_long(self, rows: pl.DataFrame) -> list[pl.DataFrame]:
        name_column = str(self.columns.roles["parameter"])
        names = rows[name_column].drop_nulls().unique()
        meanings = {name: meaning for name in names if (meaning := self.labels.row(name))}
        is_known = pl.col(name_column).is_in(list(meanings)).fill_null(False)
        self._report_unknown(rows.filter(~is_known), name_column)
        frames = []
        for part in rows.filter(is_known).partition_by(name_column):
            meaning = meanings[part[name_column][0]]
            if meaning.role:
                self.tally.skip("the mapping ignores it", part["row"])
                continue
            for index in self.columns.values:
                column = self.columns.meanings[index]
                both = {
                    "unit": meaning.unit or column.unit,
                    "transmitter": meaning.transmitter or column.transmitter,
                }
                frames.append(self._readings(meaning.model_copy(update=both), index, part))
        return frames

    def _report_unknown(self, rows: pl.DataFrame, name_column: str) -> None:
        groups = rows.group_by(name_column, maintain_order=True).agg(
            pl.col("row").first(), pl.len()
        )
        self.tally.skip("its parameter is not recognised", rows["row"])
        self.unrecognised += groups[name_column].drop_nulls().head(200).to_list()
        for name, row, count in groups.head(_MOST_NAMED).iter_rows():
            where = f"row {row}" + (f" and {count - 1} more" if count > 1 else "")
            what = _unknown("parameter", name, self.kind) if name else "a row with no parameter"
            self.warnings.append(f"{where}: {what} was not judged")
        if more := groups.slice(_MOST_NAMED)["len"].sum():
            self.warnings.append(f"{more} more rows of unknown parameters were not judged")

    def _read_wide(self, rows: pl.DataFrame) -> list[pl.DataFrame]:
        meanings = {index: self.columns.meanings[index] for index in self.columns.parameters}
        units = {
            label.variable.find_unit(label.unit or "")
            for label in map(self.labels.label, meanings.values())
            if label.variable.unit
        }
        if ("", "") in self.columns.uncertainties and len(units) > 1:
            raise Refusal(
                "one uncertainty column cannot serve parameters in different units: name the "
                "parameter in its header, as in 'NAME uncertainty'"
            )
        return [self._readings(meaning, index, rows) for index, meaning in meanings.items()]

    def _readings(self, meaning: Meaning, index: int, rows: pl.DataFrame) -> pl.DataFrame:
        label = self.labels.label(meaning)
        variable, columns = label.variable, self.columns
        values = read_values(label, rows[str(index)], self._role("unit", rows), self.mark)
        spreads = [
            columns.uncertainties.get((p, t))
            for p in (variable.name, "")
            for t in (meaning.transmitter, "")
        ]
        if (
            spread := next((i for i in spreads if i is not None), None)
        ) is not None and variable.unit:
            spread_label = Label(variable, columns.meanings[spread].unit)
            values = add_uncertainty(values, spread_label, rows[str(spread)], self.mark)
        if meaning.transmitter:
            rows = rows.with_columns(transmitter=pl.lit(meaning.transmitter))
        for name, text in meaning.at.items():
            context = self.labels.catalogue.contexts[name]
            stated = read_context(Label(context), pl.Series([text]), ".")[0]
            rows = rows.with_columns(pl.lit(stated).first())
        return (
            rows.drop(self.body.columns[1:])
            .hstack(values)
            .with_columns(
                source=pl.lit(self.name, pl.Categorical),
                parameter=pl.lit(variable.name, pl.Categorical),
                problem=pl.coalesce("fault", "problem"),
            )
            .drop("fault")
        )
