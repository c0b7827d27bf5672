"""The rows under one header, as readings."""

import re

import polars as pl

from core.errors import quoted
from core.sheets import Header, cell_name
from core.sheets.numbers import Mark, decimal_mark
from core.sheets.times import lacks_a_day, read_times, with_day_numbers_spelled
from measurements.mappings import Meaning, folded
from measurements.readers import furniture
from measurements.readers.cells import add_uncertainty, read_context, read_values
from measurements.readers.columns import read_header
from measurements.readers.labels import Label, date_order_stated, rank_of
from measurements.readers.ledger import Ledger
from measurements.readers.sections import FORM_ROWS, SURELY_LIMITS, Section
from measurements.readings import Unrecognised

_REMARKS = r"(?i)remark|comment|note|observation"
_MOST_LABELS = 5000  # more different texts than this are not names of parameters


class RowReader:
    def __init__(
        self, header: Header, name: str, facility: str | None, is_workbook: bool, ledger: Ledger
    ) -> None:
        self.header, self.name, self.facility = header, name, facility
        self.is_workbook, self.ledger, self.labels = is_workbook, ledger, ledger.labels
        self.columns = read_header(header.cells, self.labels)
        self.mark: Mark = None
        self.is_started = False
        self.transmitter: str | None = None  # of the section in hand
        self.headings: dict[int, str] = {}  # by row, where it speaks of limits
        for first, second in self.columns.repeated[:1]:
            one, other = quoted(header.cells[first]), quoted(header.cells[second])
            what = f"the column {one} twice" if one == other else f"both {one} and {other}"
            raise Unrecognised(
                f"the header has {what}, at "
                f"{self._place(first)} and {self._place(second)}: rename one, or map them"
            )

    def read(self, section: Section) -> list[pl.DataFrame]:
        columns, ledger, rows = self.columns, self.ledger, section.rows
        if not (self.is_started or columns.is_long):
            rows = furniture.take_units(rows, columns, self.labels)
        self.is_started = True
        ledger.rows.read += rows.height
        self.headings, self.transmitter = {}, section.transmitter
        if rows.height <= FORM_ROWS:
            rows = furniture.join_unheaded(rows, columns, self.header.cells, self.labels)
        if rows.height <= FORM_ROWS and columns.is_long:
            rows = furniture.fill_names(rows, columns)
            self.headings = dict(
                furniture.limit_headings(rows, columns, self.labels, section.title)
            )
        for reason, is_furniture in furniture.find(rows, columns, self.labels):
            ledger.skip(self.name, reason, rows.filter(is_furniture)["row"])
            rows = rows.filter(~is_furniture)
        rows, is_shared = self._own_rows(rows)
        if rows.is_empty():
            return []
        self._require_one_column_of_values(rows)
        stray = [i for i in columns.values if not rank_of(self.header.cells[i])]
        for index in columns.unknown + (columns.parameters if columns.is_long else stray):
            if not is_shared or rows[str(index)].count():
                ledger.unknown_column(self.name, self.header.cells[index])
        numeric = [*columns.parameters, *columns.contexts, *columns.values]
        cells = [rows[str(index)] for index in (*numeric, *columns.uncertainties.values())]
        stated = self.labels.mapping.decimal_mark
        self.mark = decimal_mark(cells, stated, typed=not self.is_workbook)
        rows = rows.with_columns(**self._circumstances(rows, section.transmitter, is_shared))
        return self._read_long(rows) if columns.is_long else self._read_wide(rows, is_shared)

    def _place(self, index: int) -> str:
        return cell_name(index, self.header.last_row)

    def _role(self, role: str, rows: pl.DataFrame) -> pl.Series | None:
        return rows[str(self.columns.roles[role])] if role in self.columns.roles else None

    def _own_rows(self, rows: pl.DataFrame) -> tuple[pl.DataFrame, bool]:
        """Those of the wanted facility or of none, and whether the table has others too."""
        names = self._role("facility", rows)
        named = [] if names is None else names.drop_nulls().unique(maintain_order=True).to_list()
        own = [name for name in named if not self.facility or folded(name) == folded(self.facility)]
        for name in own:
            self.ledger.facilities.setdefault(folded(name), name)
        if names is None or len(own) == len(named):
            return rows, False
        self.ledger.other_facilities = True
        is_own = names.is_in(pl.Series(own, dtype=pl.String).implode()).fill_null(bool(own))
        self.ledger.rows.skip("it is of another facility", rows["row"].filter(~is_own))
        return rows.filter(is_own), True

    def _require_one_column_of_values(self, rows: pl.DataFrame) -> None:
        """Beside a 'Result' that holds numbers, 'Value' may well be the nominal one."""
        for index in self.columns.results:
            cells = rows[str(index)]
            if (cells.str.contains(r"^[-+−]?[.,]?\d") & ~cells.is_in(["0", "1"])).any():
                both = (self.columns.values[0], index)
                named = [f"{quoted(self.header.cells[i])} at {self._place(i)}" for i in both]
                raise Unrecognised(
                    f"the readings could be {' or '.join(named)}: rename one, or map them"
                )

    def _circumstances(
        self, rows: pl.DataFrame, transmitter: str | None, is_shared: bool
    ) -> dict[str, pl.Series | pl.Expr]:
        """What holds for a whole row: time, transmitter, contexts, and any fault of the row."""
        found: dict[str, pl.Series | pl.Expr] = {}
        faults: list[pl.Series | pl.Expr] = []
        faults += self._stray_cells(rows)
        faults += self._unused_rows() if self.is_workbook else self._split_numbers(rows)
        if is_shared:
            is_open = pl.col(str(self.columns.roles["facility"])).is_null()
            faults.append(pl.when(is_open).then(pl.lit("the row does not name its facility")))
        for index in self.columns.contexts:
            label = self.labels.label(self.columns.meanings[index])
            found[label.variable.name], fault = read_context(label, rows[str(index)], self.mark)
            faults += [_placed(fault, index, rows)] * bool(fault.count())
        location = self.labels.catalogue.contexts.get("location")
        if location and set(location.choices) == {"ground", "air"} and "elevation" in found:
            air, ground = found["elevation"] > 0, found["elevation"] <= 0
            implied = pl.when(air).then(pl.lit("air")).when(ground).then(pl.lit("ground"))
            found["location"] = pl.coalesce(found.get("location"), implied)
        if (names := self._role("transmitter", rows)) is not None:
            typed = names.drop_nulls().unique(maintain_order=True).head(_MOST_LABELS)
            first = {name: self.ledger.transmitter(name) for name in typed}
            names = names if all(a == b for a, b in first.items()) else names.replace(first)
            found["transmitter"] = names.fill_null(transmitter) if transmitter else names
        elif transmitter:
            found["transmitter"] = pl.lit(transmitter)
        if (times := self._times(rows)) is not None:
            found["time"] = times
        return found | ({"fault": pl.coalesce(faults)} if faults else {})

    def _stray_cells(self, rows: pl.DataFrame) -> list[pl.Expr]:
        """Faults of the rows with cells under no header. Where these are harmless, only a note."""
        header = self.header.cells
        faults: list[pl.Expr] = []
        last = max(index for index, cell in enumerate(header) if cell)
        for index in range(min(self.columns.meanings), rows.width - 1):
            cell, is_beyond = pl.col(str(index)), index > last
            if any(header[index : index + 1]) or index in self.columns.meanings:
                continue
            if not rows[str(index)].count():
                continue
            if is_beyond and not self.is_workbook:
                # An unquoted decimal comma moves every later cell into the wrong column.
                longer = pl.lit("the row has more cells than the header")
                faults.append(pl.when(cell.is_not_null()).then(longer))
                continue
            place = f"cell {cell_name(index)}" + pl.col("row").cast(pl.String)
            if index - 1 == self.columns.roles.get("parameter"):
                is_limit = cell.str.contains(r"(?i)\b(alarm|limit|nominal)")
                faults.append(pl.when(is_limit).then("by " + place + " it could be a limit"))
            elif index - 1 in self.columns.read:
                beside = place + " has no header, and could be a reading too"
                faults.append(pl.when(cell.str.contains(r"^[-+−]?[.,]?\d")).then(beside))
            self.ledger.note(
                self.name, f"column {cell_name(index)} has no header, and was not read"
            )
        return faults

    def _split_numbers(self, rows: pl.DataFrame) -> list[pl.Expr]:
        """An unquoted 22,5 before an empty column of remarks leaves the row as long as any."""
        header = self.header.cells
        faults: list[pl.Expr] = []
        for index in (*self.columns.values, *self.columns.parameters):
            if re.match(_REMARKS, "".join(header[index + 1 : index + 2])) and self.mark != ",":
                whole, rest = pl.col(str(index)), pl.col(str(index + 1))
                is_split = whole.str.contains(r"^[-+−]?\d+$") & rest.str.contains(r"^\d+ ?\S{0,4}$")
                place = f" (cell {cell_name(index)}" + pl.col("row").cast(pl.String) + ")"
                choices = "it could be " + whole + " or " + whole + "." + rest + place
                faults.append(pl.when(is_split).then(choices))
        return faults

    def _unused_rows(self) -> list[pl.Expr]:
        """Formulas that were filled down give 0 beside cells that nobody has filled in."""
        if self.columns.is_long or len(self.columns.parameters) < 2:
            return []
        cells = pl.col(map(str, self.columns.parameters))
        is_nought = cells.str.contains(r"^0([.,]0*)? ?%?$").fill_null(True)
        is_unused = pl.any_horizontal(cells.is_null()) & pl.all_horizontal(is_nought)
        is_unused &= pl.any_horizontal(cells.is_not_null())
        return [pl.when(is_unused).then(pl.lit("the row has only blanks and noughts"))]

    def _times(self, rows: pl.DataFrame) -> pl.Series | None:
        days, clocks = self._role("date", rows), self._role("time", rows)
        cells = column = days if days is not None else clocks
        if cells is None or column is None:
            return None
        if days is not None:
            cells = days = with_day_numbers_spelled(days)
        if days is not None and clocks is not None:
            clock = clocks.str.extract(r"^(\d\d?:\d\d.*)")
            cells = (days.str.replace(r"[T ]00:00(:00)?$", "") + " " + clock).fill_null(days)
            cells = cells.fill_null(clocks) if cells.has_nulls() else cells
        stated, ledger = date_order_stated(self.header.cells[int(column.name)]), self.ledger
        times = read_times(cells, ledger.labels.mapping.date_order or stated or ledger.date_order)
        ledger.date_orders |= {times.order} - {None}
        ledger.has_open_dates |= times.is_ambiguous
        if times.local.has_nulls():
            is_undated = times.local.is_null()
            if not times.local.count():  # no fault where a table gives no days at all
                is_undated = cells.is_not_null() & (~lacks_a_day(cells) | (clocks is None))
            for position in is_undated.arg_true()[:1]:
                place = cell_name(int(column.name), rows["row"][position])
                after = "Such rows are judged as of the day of the check"
                complaint = times.complaints is not None and times.complaints[position]
                ledger.note(self.name, f"cell {place}: {complaint or 'no date'}. {after}", "dates")
        return times.local

    def _read_long(self, rows: pl.DataFrame) -> list[pl.DataFrame]:
        name_column, frames, unknown = str(self.columns.roles["parameter"]), [], []
        if rows.height > _MOST_LABELS < rows[name_column].approx_n_unique():  # type: ignore[operator]
            place = self._place(int(name_column))
            raise Unrecognised(f"the column at {place} holds too many texts to name parameters")
        for part in rows.partition_by(name_column):
            text = part[name_column][0]
            if not (meaning := text and self.labels.row(text)):
                unknown.append(part.select("row", label=name_column))
            elif meaning.role:
                self.ledger.rows.skip("the mapping ignores it", part["row"])
            elif (part := self._without_limits(part, meaning)).height:
                own = meaning.transmitter
                columns = {index: self.columns.meanings[index] for index in self.columns.values}
                named = [i for i, each in columns.items() if own and each.transmitter == own]
                for index in named or columns:
                    frames.append(self._readings(meaning, index, part, columns[index]))
        if unknown:
            self.ledger.unknown_rows(self.name, pl.concat(unknown).sort("row"))
        return frames

    def _without_limits(self, rows: pl.DataFrame, meaning: Meaning) -> pl.DataFrame:
        """Under "Alarm limits", SDM is a limit if it is also measured elsewhere, else in doubt."""
        key = meaning.parameter, meaning.transmitter or self.transmitter
        if not self.headings or meaning.parameter.startswith("monitor_"):
            self.ledger.measured.add(key)
            return rows
        heading = rows["row"].replace_strict(self.headings, default=None, return_dtype=pl.String)
        if heading.has_nulls():
            self.ledger.measured.add(key)
        is_limit = heading.str.contains(SURELY_LIMITS).fill_null(False)
        is_limit &= key in self.ledger.measured
        self.ledger.skip(
            self.name, "it stands under a heading of limits", rows["row"].filter(is_limit)
        )
        doubt = "under '" + heading + "' it could be a reading or a limit"
        fault = doubt.fill_null(rows["fault"]) if "fault" in rows.columns else doubt
        return rows.with_columns(fault=fault).filter(~is_limit)

    def _read_wide(self, rows: pl.DataFrame, is_shared: bool) -> list[pl.DataFrame]:
        # Among several facilities, a column that one leaves blank is for the others.
        filled = [i for i in self.columns.parameters if not is_shared or rows[str(i)].count()]
        meanings = {i: self.columns.meanings[i] for i in filled or self.columns.parameters}
        labels = [each for each in map(self.labels.label, meanings.values()) if each.variable.unit]
        units = {label.variable.find_unit(label.unit or "") for label in labels}
        if ("", "") in self.columns.uncertainties and len(units) > 1:
            raise Unrecognised(
                "one uncertainty column cannot serve parameters in different units: name the "
                "parameter in its header, as in 'NAME uncertainty'"
            )
        return [
            self._readings(meaning, index, rows, meaning) for index, meaning in meanings.items()
        ]

    def _readings(
        self, meaning: Meaning, index: int, rows: pl.DataFrame, column: Meaning
    ) -> pl.DataFrame:
        label, beside = self.labels.label(meaning), self.columns.unit_of(index)
        units = None if beside is None else rows[str(beside)]
        variable, transmitter = label.variable, column.transmitter or meaning.transmitter
        values = read_values(label, rows[str(index)], units, self.mark, column.unit)
        problem = _placed(values["problem"], index, rows)
        keys = [(name, each) for name in (variable.name, "") for each in (transmitter, "")]
        spreads = [self.columns.uncertainties[k] for k in keys if k in self.columns.uncertainties]
        if spreads and variable.unit:
            spread = Label(variable, self.columns.meanings[spreads[0]].unit)
            values, fault = add_uncertainty(values, spread, rows[str(spreads[0])], self.mark)
            problem = problem.fill_null(_placed(fault, spreads[0], rows))
        constants = {"source": self.name, "parameter": variable.name}
        more = {name: pl.lit(text, pl.Categorical) for name, text in constants.items()}
        more |= {"transmitter": pl.lit(transmitter)} if transmitter else {}
        for name, text in (column.at | meaning.at).items():
            context = Label(self.labels.catalogue.contexts[name])
            more[name] = pl.lit(read_context(context, pl.Series([text]), ".")[0]).first()
        if "fault" in rows.columns:
            problem = rows["fault"].fill_null(problem)
        kept = [name for name in rows.columns if not name.isdigit() and name != "fault"]
        return rows[kept].hstack(values).with_columns(problem=problem, **more)


def _placed(problems: pl.Series, column: int, rows: pl.DataFrame) -> pl.Series:
    if not problems.count():
        return problems
    return problems + f" (cell {cell_name(column)}" + rows["row"].cast(pl.String) + ")"
