"""Printed tables, such as frequency pairings. The first column is the key."""

import re
from collections.abc import Mapping
from decimal import Decimal

from compliance.engine.schema import CellErratum, TableSpec
from core.errors import Refusal, unknown
from core.quantities import Quantity
from core.units import UNITS
from core.variables import NUMBER, Value

BLANK = "-"


class Table:
    def __init__(self, spec: TableSpec) -> None:
        self.spec = spec
        for column, unit in spec.columns.items():
            if unit != "text" and unit not in UNITS:
                raise Refusal(f"column {column}: {unknown('unit', unit, UNITS)}")
        if not spec.columns or not spec.rows:
            raise Refusal("a table needs columns and rows")
        self.key_column = next(iter(spec.columns))
        self.rows: dict[float | str, dict[str, str]] = {}
        for line in spec.rows:
            self._add_row(line)
        for erratum in spec.errata:
            self.require_column(erratum.column)
            if self.comparable(self.key_column, erratum.row) not in self.rows:
                raise Refusal(f"an erratum names row {erratum.row}, which the table lacks")

    def _add_row(self, line: str) -> None:
        cells = [cell.strip() for cell in line.split("|")]
        if len(cells) != len(self.spec.columns):
            raise Refusal(f"row '{line}' needs {len(self.spec.columns)} cells divided by |")
        row = dict(zip(self.spec.columns, cells, strict=True))
        for column, cell in row.items():
            if not self.is_text(column) and cell != BLANK and not re.fullmatch(NUMBER, cell):
                raise Refusal(f"row '{line}': {column} is not a number")
        key = self.comparable(self.key_column, cells[0])
        if key in self.rows:
            raise Refusal(f"duplicate key {cells[0]}")
        self.rows[key] = row

    def require_column(self, column: str) -> None:
        if column not in self.spec.columns:
            raise Refusal(unknown("column", column, self.spec.columns))

    def is_text(self, column: str) -> bool:
        return self.spec.columns[column] == "text"

    def comparable(self, column: str, value: Value) -> float | str:
        if isinstance(value, Quantity):
            return float(value.floats(UNITS[self.spec.columns[column]]))
        numeric = not self.is_text(column) and re.fullmatch(NUMBER, value)
        return float(value) if numeric else value.casefold()

    def _value(self, column: str, cell: str) -> Value:
        if self.is_text(column):
            return cell
        return Quantity(Decimal(cell), UNITS[self.spec.columns[column]])

    def lookup(self, key: Value, column: str) -> Value | None:
        cell = self.rows.get(self.comparable(self.key_column, key), {}).get(column, BLANK)
        return None if cell == BLANK else self._value(column, cell)

    def values(self, column: str) -> list[Value]:
        cells = dict.fromkeys(row[column] for row in self.rows.values())
        return [self._value(column, cell) for cell in cells if cell != BLANK]

    def records(self) -> list[Mapping[str, Value]]:
        """The rows, without their blank cells."""
        return [
            {column: self._value(column, cell) for column, cell in row.items() if cell != BLANK}
            for row in self.rows.values()
        ]

    def errata_at(self, key: Value, column: str) -> list[CellErratum]:
        """Corrections to the cell that a look-up reads, or to the key that finds it."""
        row = self.comparable(self.key_column, key)
        return [
            erratum
            for erratum in self.spec.errata
            if erratum.column in (column, self.key_column)
            and self.comparable(self.key_column, erratum.row) == row
        ]

    def errata_about(self, value: Value, column: str) -> list[CellErratum]:
        """Corrections that put `value` into a column or took it out."""
        return [
            erratum
            for erratum in self.spec.errata
            if erratum.column == column
            and self.comparable(column, value)
            in (
                self.comparable(column, text.split()[0])
                for text in (erratum.printed, erratum.applied)
            )
        ]
