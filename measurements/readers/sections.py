"""A sheet may hold several tables, one under another. Each is read by its own header."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import polars as pl

from core.sheets import Header, Sheet, header_at
from core.sheets.grids import HEADER_WITHIN
from core.sheets.limits import TABLES, require_at_most
from measurements.readers.columns import LONG, header_score, read_header
from measurements.readers.labels import Labels, transmitter_named, transmitters_mentioned

FORM_ROWS = 5000  # a longer table is a machine's log, without a form's headings and signatures
_MOST_CELLS = 50_000  # searched for headers, in each part
# Under any other heading, such as "Alarm lamp test", a row may be a reading.
SURELY_LIMITS = (
    r"(?i)^[\d\W]*((monitor|alarm|upper|lower|icao|and)\W+)*"
    r"(alarms|limits|tolerances|thresholds|alarm settings|nominal( values)?)( \(.*\))?\W*$"
)
_NUMBER = r"^[-+−]?[.,]?[0-9][0-9.,]*$"


@dataclass(frozen=True)
class Section:
    header: Header | None  # none for the title rows
    rows: pl.DataFrame  # without blank ones; a long table comes in several sections
    transmitter: str | None = None  # as the sheet's name or a heading gives it
    title: str = ""  # that stands over its header


def sections_of(sheet: Sheet, labels: Labels) -> Iterator[Section]:
    first_row = sheet.header_row - sheet.header_height + 1
    main = Header(LONG, sheet.header, first_row, sheet.header_row)
    header, transmitter, count = None, transmitter_named(sheet.name), 0
    title = ""
    for part in sheet.parts():
        if all(column.has_nulls() for column in part.get_columns()[1:]):
            part = part.filter(pl.any_horizontal(pl.exclude("row").is_not_null()))
        done = 0
        repeats: list[int] = []
        for position, number, cells, below in _rows_of_words(part, header or main, labels, main):
            if position < done:
                continue
            heading = _transmitter_heading(cells, header, transmitter, labels)
            found = main if number == first_row else None
            if not found and heading is None:
                found = _header(number, cells, below, header, labels)
                if found and number < first_row <= found.last_row:
                    continue
            if not found and heading is None:
                continue
            if heading == "" and not found:  # the row itself is left to be counted
                yield Section(header, _without(part[done:position], repeats), transmitter, title)
                done, transmitter = position, None
                count = require_at_most(count + 1, TABLES, "tables on one sheet")
                continue
            end = position - (header is not None and _has_title(part, done, position))
            is_same = found and header and found is not main and found.cells == header.cells
            if found and is_same and end == position and not _has_units(below, found, labels):
                repeats += range(number, found.last_row + 1)  # as on each page of a printout
                continue
            count = require_at_most(count + 1, TABLES, "tables on one sheet")
            yield Section(header, _without(part[done:end], repeats), transmitter, title)
            yield Section(None, part[end:position])
            title = " ".join(filter(None, part.row(end)[1:])) if end < position else ""
            if found and not header and position > done:
                title = _limits_title(part.row(position - 1)[1:], found, labels)
            done = position + 1 + (found.last_row - number if found else 0)
            header, transmitter = found or header, heading or transmitter
        yield Section(header, _without(part[done:], repeats), transmitter, title)


def _transmitter_heading(
    cells: list[str], header: Header | None, current: str | None, labels: Labels
) -> str | None:
    """Whose rows follow. Blank after words such as "TX2 after repair", which leave that open."""
    filled = [cell for cell in cells if cell]
    mentioned = transmitters_mentioned(" ".join(filled))
    if not mentioned or any(map(labels.row, filled)):
        return None
    if header and "transmitter" in read_header(header.cells, labels).roles and filled[1:]:
        return None
    if current and not header and mentioned != {current}:  # title rows that name both
        return ""
    is_open = current and len(filled) == 1 and mentioned != {current}
    return transmitter_named(" ".join(filled)) or ("" if is_open else None)


def _limits_title(above: tuple[str | None, ...], header: Header, labels: Labels) -> str:
    """Only one such as "Alarm limits": the title rows may speak of limits in passing."""
    values = read_header(header.cells, labels).values
    title = above[values[0] if values and any(above[1:]) else 0] or ""
    return title if re.match(SURELY_LIMITS, title) else ""


def _has_units(below: list[str], header: Header, labels: Labels) -> bool:
    """Whether a wide table's next row may give other units than before."""
    is_wide = not read_header(header.cells, labels).is_long
    return (
        is_wide
        and header.first_row == header.last_row
        and not any(re.match(_NUMBER, c) for c in below)
    )


def _without(rows: pl.DataFrame, numbers: list[int]) -> pl.DataFrame:
    return rows.filter(~pl.col("row").is_in(numbers)) if numbers else rows


def _has_title(part: pl.DataFrame, start: int, position: int) -> bool:
    """Whether a blank row and then words alone in their row stand before this one."""
    if position < start + 2 or part["row"][position - 1] == part["row"][position - 2] + 1:
        return False
    cells = [cell for cell in part.row(position - 1)[1:] if cell]
    return len(cells) == 1 and cells[0][0].isalpha()


def _rows_of_words(
    part: pl.DataFrame, header: Header, labels: Labels, main: Header
) -> Iterator[tuple[int, int, list[str], list[str]]]:
    """Rows that may be headers: position, number, cells, and the cells of the row below."""
    rows, is_main = part.with_row_index("position"), pl.col("row") == main.first_row
    if part.height > FORM_ROWS:  # a quick first sieve, on one column of values
        columns = read_header(header.cells, labels)
        index = [*columns.values, *columns.parameters, 0][0]
        cell = pl.col(str(index))
        is_word = (cell >= "A") | (cell == header.cells[index]) | cell.is_null()
        rows = rows.filter(is_word | (pl.col("row") <= main.last_row))
    has_number = pl.any_horizontal(pl.exclude("position", "row").str.contains(_NUMBER))
    rows = rows.filter(~has_number.fill_null(False) | is_main)
    for position, number, *cells in rows.head(
        HEADER_WITHIN + _MOST_CELLS // part.width
    ).iter_rows():
        after = part.row(position + 1) if position + 1 < part.height else (0,)
        below = [cell or "" for cell in after[1:]] if after[0] == number + 1 else []
        yield position, number, [cell or "" for cell in cells], below


def _header(
    number: int, cells: list[str], below: list[str], current: Header | None, labels: Labels
) -> Header | None:
    """A header other than the sheet's best one must be beyond doubt."""
    now = read_header(current.cells, labels) if current else None
    if now and now.is_long and labels.row(cells[now.roles["parameter"]]):
        others = [cell for i, cell in enumerate(cells) if cell and i != now.roles["parameter"]]
        meanings = [labels.column(cell) for cell in others]
        if not (all(meanings) and any(each and each.role == "value" for each in meanings)):
            return None
    found = header_at(number, cells, below, partial(header_score, labels=labels))
    columns = read_header(found.cells, labels)
    if found.score >= LONG or (current and found.cells[: len(current.cells)] == current.cells):
        return found
    if found.score and columns.parameters and columns.contexts:
        return found
    if not (now and found.score):
        return None
    if columns.is_long:  # under a column of transmitters, TX1 is a cell like any other
        return None if "transmitter" in now.roles else found
    distinct = {columns.meanings[index].parameter for index in columns.parameters}
    return found if len(distinct) > max(1, len(columns.unknown)) else None
