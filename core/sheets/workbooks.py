"""The cells of an XLSX workbook as text, each as the spreadsheet shows it."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date, time
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from core.errors import Refusal

_MOST_EXPANDED_BYTES = 1 << 30
_PERCENT_STYLE = re.compile(rb'numFmtId="(?:9|10)"|formatCode="[^"]*%')
_LITERAL_TEXT = re.compile(r'"[^"]*"|\\.')


def read_workbook(path: Path) -> dict[str, list[list[str]]]:
    """Rows by sheet name."""
    try:
        has_percentages = _inspect(path)
        with path.open("rb") as file:  # by content: stored evidence has no extension
            workbook = CalamineWorkbook.from_filelike(file)
        cells = {
            name: workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for name in workbook.sheet_names
        }
        grids = {name: [[*map(_text, row)] for row in rows] for name, rows in cells.items()}
        for name, row, column, value in _percentages(path) if has_percentages else ():
            grids[name][row][column] = f"{value * 100:.13g} %"
    except (
        zipfile.BadZipFile,
        zlib.error,
        CalamineError,
        KeyError,
        ValueError,
        SyntaxError,
    ) as error:
        raise Refusal(f"the workbook is damaged: {error}") from None
    return grids


def _inspect(path: Path) -> bool:
    """Refuses what is no XLSX file. Tells whether any cell may be formatted as a percentage."""
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        if "xl/workbook.xml" not in names:
            raise Refusal("this archive is not an XLSX workbook: save it as XLSX or CSV")
        if sum(entry.file_size for entry in archive.infolist()) > _MOST_EXPANDED_BYTES:
            raise Refusal("the workbook expands to more than 1 GB: save it as CSV")
        styles = archive.read("xl/styles.xml") if "xl/styles.xml" in names else b""
    cell_styles = re.sub(rb"<cellStyleXfs.*?</cellStyleXfs>", b"", styles, flags=re.DOTALL)
    return bool(_PERCENT_STYLE.search(cell_styles))


def _percentages(path: Path) -> Iterator[tuple[str, int, int, float]]:
    """A cell that shows 15 % holds 0.15, and calamine does not give the format."""
    from openpyxl import load_workbook

    with path.open("rb") as file:
        for sheet in load_workbook(file, read_only=True, data_only=True).worksheets:
            sheet.reset_dimensions()
            for cell in (cell for row in sheet.iter_rows() for cell in row):
                if type(cell.value) in (int, float) and "%" in _LITERAL_TEXT.sub(
                    "", cell.number_format
                ):
                    yield sheet.title, cell.row - 1, cell.column - 1, cell.value


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"  # a spreadsheet's own precision, without a formula's rounding noise
    return cell.isoformat() if isinstance(cell, date | time) else str(cell)
