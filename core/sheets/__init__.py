"""CSV and XLSX files as grids of text, split at their header row."""

import csv
import io
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import polars as pl

from core.errors import Refusal
from core.sheets.text import as_utf8

HeaderScore = Callable[[list[str]], int]  # how much a row looks like the header; 0 for not at all
_HEADER_WITHIN = 60  # rows
_MOST_COLUMNS = 2000
_SEPARATORS = ",;\t|"


@dataclass(frozen=True)
class Sheet:
    name: str  # of a workbook's sheet
    header: list[str]  # or the first row, if none looks like a header
    header_row: int  # counted from 1; 0 if there is none
    top: list[list[str]]  # the first rows
    # A column "row", and text columns "0", "1"... with null for blank. It can outrun the header.
    body: pl.DataFrame

    @property
    def preamble(self) -> list[list[str]]:
        return self.top[: max(self.header_row - 1, 0)]

    def column(self, index: int) -> pl.Series:
        return self.body[str(index)]


def cell_name(column: int, row: int | str = "") -> str:
    """B7, for the column counted from 0 and the row from 1."""
    return (cell_name(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26) + str(row)


def load_sheets(path: Path, score: HeaderScore) -> list[Sheet]:
    with path.open("rb") as file:
        head = file.read(4)
    if head.startswith(b"PK\x03\x04"):
        from core.sheets.workbooks import read_workbook  # a CSV need not pay for it

        grids = read_workbook(path)
        sheets = [_sheet(name, _grid(rows), score) for name, rows in grids.items() if rows]
    elif head.startswith(b"\xd0\xcf\x11\xe0"):
        raise Refusal("this is an old or password-protected Office file: save it as XLSX or CSV")
    elif head.startswith(b"%PDF"):
        raise Refusal("a PDF holds no table that can be read: send the XLSX or CSV behind it")
    else:
        sheets = [_sheet("", _read_csv(as_utf8(path.read_bytes()), score), score)]
    if not sheets:
        raise Refusal("the workbook is empty")
    return sheets


def _sheet(name: str, grid: pl.DataFrame, score: HeaderScore) -> Sheet:
    grid = grid.select(pl.all().str.strip_chars().replace("", None))
    top = [[cell or "" for cell in row] for row in grid.head(_HEADER_WITHIN).iter_rows()]
    scores = [score(row) for row in top]
    body = grid.with_row_index("row", offset=1)
    if not any(scores):
        return Sheet(name, next((row for row in top if any(row)), []), 0, top, body)
    index = scores.index(max(scores))
    return Sheet(name, top[index], index + 1, top, body.slice(index + 1))


def _grid(rows: Iterable[list[str]]) -> pl.DataFrame:
    rows = iter(rows)
    parts = [pl.DataFrame(schema={"0": pl.String})]
    while batch := list(islice(rows, 100_000)):
        width = _allowed(max(1, *map(len, batch)))
        columns = {str(i): [row[i] if i < len(row) else "" for row in batch] for i in range(width)}
        parts.append(pl.DataFrame(columns))
    return pl.concat(parts, how="diagonal")


def _allowed(width: int) -> int:
    if width > _MOST_COLUMNS:
        raise Refusal(f"a row has {width} cells; at most {_MOST_COLUMNS} can be read")
    return width


def _read_csv(data: bytes, score: HeaderScore) -> pl.DataFrame:
    separators = _SEPARATORS
    if declared := re.match(rb'"?sep=([ -~\t])"?[,;\t]*\n', data[:200], re.IGNORECASE):
        separators, data = declared[1].decode(), data[declared.end() :]
    top = data[: 1 << 16].decode(errors="ignore").split("\n")[:_HEADER_WITHIN]

    def fit(separator: str) -> tuple[int, int]:
        rows = [
            next(csv.reader([line], delimiter=separator, skipinitialspace=True)) for line in top
        ]
        return max((score([cell.strip() for cell in row]), len(row)) for row in rows)

    separator = max(separators.replace('"', "") or ",", key=fit)
    if b'"' not in data:
        width = _allowed(max(line.count(separator) for line in top) + 1)
        try:
            return pl.read_csv(
                data,
                has_header=False,
                separator=separator,
                quote_char=None,
                schema={str(index): pl.String for index in range(width)},
            )
        except pl.exceptions.PolarsError:
            pass  # rows of uneven length, which the careful reader takes
    return _grid(_careful_rows(data, separator))


def _careful_rows(data: bytes, separator: str) -> Iterable[list[str]]:
    """Strict about quotes, since one left open would swallow the rows after it."""
    text = data.decode()
    text = re.sub(rf'" +(?={re.escape(separator)}|$)', '"', text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    done = 0
    try:
        for row in reader:
            done += 1
            yield row
    except csv.Error as error:
        cause = "a quotation mark is left open or stands inside a quoted cell"
        raise Refusal(f"row {done + 1}: {cause} ({error})") from None
