"""A program that prints a workbook's cells as JSON, or a refusal. See core.sheets.workbooks.

calamine gives the values. It leaves out what a cell shows beyond its value (15 % holds 0.15, and
an error comes as a blank), so a second look at each format supplies that.
"""

import io
import json
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, time
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

Shown = tuple[str, int, int, str | None]  # sheet, row, column, text; None repeats the cell above
_MAY_SHOW_MORE = re.compile(
    rb'numFmtId="(?:9|10)"|formatCode="[^"]*(?:[%&\x80-\xff]|\\[A-Za-z]|\[\$[^-]|[0#],[^0#])'
)
_ERROR_OR_BARE_FORMULA = re.compile(rb't="e"|</f>(?:<v ?/>|<v></v>)?</c>')
_LITERAL = r'"[^"]*"|\\.|\[[^\]]*\]|[_*].'
_FORMAT_PART = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[(?:\$(?P<symbol>[^-\]]*))?[^\]]*\]|[_*].|@'
    r"|(?P<digits>(?i:general)|[0#?][0#?.,]*)"
)
_ODS = "{{urn:oasis:names:tc:opendocument:xmlns:{}:1.0}}"


class TooLarge(Exception):
    """The message is the refusal."""


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"  # a spreadsheet's own precision, without a formula's rounding noise
    return cell.isoformat() if isinstance(cell, date | time) else str(cell)


def _formatted(value: float, number_format: str) -> str | None:
    """With what its format adds, if anything: a per cent sign, a unit, a bound or a scale."""
    sections = re.findall(rf"(?:{_LITERAL}|[^;])+", number_format) or [""]
    section = sections[1 if value < 0 and sections[1:] else 0]
    bare = re.sub(_LITERAL, "", section)
    if "%" in bare:
        value *= 100
    if thousands := re.search(r"[0#?](,+)(?![0#?,])", bare):
        value /= 1000 ** len(thousands[1])
    text = _dressed(value, _FORMAT_PART.sub(_printed, section))
    return text or (f"{value:.15g}" if thousands else None)


def _printed(part: re.Match[str]) -> str:
    return "0" if part["digits"] else part["quoted"] or part["escaped"] or part["symbol"] or ""


def _dressed(value: float, shown: str) -> str | None:
    """The unrounded value, with the bound and the unit that stand round the number shown."""
    number = re.search(r"[.,]?\d(?:[\d.,'’/\s]*\d)?[.,]?(?:[eE][-+]\d+)?", shown)
    if not number:
        return shown if shown.isalpha() else None  # such as TRUE, which is kept as 1
    before = shown[: number.start()].strip(" \xa0+-−±(")
    after = shown[number.end() :].strip(" \xa0-" if "(" in shown[number.end() :] else " \xa0-)")
    if not re.search(r"[^\W\d]|[%°<>≤≥]", before + after):
        return None
    digits = 13 if after == "%" else 15  # a hundredfold adds rounding noise
    return f"{before}{value:.{digits}g} {after}".strip()


def _shown_in_xlsx(data: bytes) -> Iterator[Shown]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        styles = archive.read("xl/styles.xml") if "xl/styles.xml" in names else b""
        parts = (archive.read(name) for name in names if name.startswith("xl/worksheets/"))
        has_blanks = any(map(_ERROR_OR_BARE_FORMULA.search, parts))
    styles = re.sub(rb"<cellStyleXfs.*?</cellStyleXfs>", b"", styles, flags=re.DOTALL)
    if not (has_blanks or _MAY_SHOW_MORE.search(styles)):
        return
    from openpyxl import load_workbook

    def cells(data_only: bool) -> Iterator[tuple[tuple[str, int, int], Any]]:
        for sheet in load_workbook(io.BytesIO(data), True, data_only=data_only).worksheets:
            sheet.reset_dimensions()
            for cell in (cell for row in sheet.iter_rows() for cell in row):
                if hasattr(cell, "row"):
                    yield (sheet.title, cell.row - 1, cell.column - 1), cell

    formulas = {at for at, cell in cells(False) if cell.data_type == "f"} if has_blanks else set()
    for at, cell in cells(True):
        if cell.data_type == "e" and cell.value:
            yield *at, cell.value
        elif cell.value is None and cell.data_type == "n" and at in formulas:
            yield *at, "#UNCALCULATED!"
        elif type(cell.value) in (int, float) and (
            text := _formatted(cell.value, cell.number_format)
        ):
            yield *at, text


def _shown_in_xls(data: bytes) -> Iterator[Shown]:
    import xlrd  # type: ignore[import-untyped, unused-ignore]

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    yield sheet.name, row, column, xlrd.error_text_from_code[cell.value]
                elif cell.ctype == xlrd.XL_CELL_NUMBER:
                    shape = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
                    if text := _formatted(cell.value, shape or ""):
                        yield sheet.name, row, column, text


def _scales_in_ods(roots: list[Any]) -> dict[str | None, float]:
    """By cell style, what a number is divided by to be shown, as hertz are to show megahertz."""
    style, number = _ODS.format("style"), _ODS.format("datastyle")
    factors = {
        shape.get(f"{style}name"): float(digits.get(f"{number}display-factor"))
        for root in roots
        for shape in root.iter(f"{number}number-style")
        for digits in shape.findall(f"*[@{number}display-factor]")
    }
    return {
        each.get(f"{style}name"): factor
        for root in roots
        for each in root.iter(f"{style}style")
        if (factor := factors.get(each.get(f"{style}data-style-name")))
    }


def _shown_in_ods(data: bytes) -> Iterator[Shown]:
    from xml.etree.ElementTree import fromstring

    table, office = _ODS.format("table"), _ODS.format("office")
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        root = fromstring(archive.read("content.xml"))
        has_styles = "styles.xml" in archive.namelist()
        scales = _scales_in_ods(
            [root, fromstring(archive.read("styles.xml"))] if has_styles else []
        )
    for sheet in root.iter(f"{table}table"):
        name, row = sheet.get(f"{table}name", ""), 0
        styles = [
            each.get(f"{table}default-cell-style-name")
            for each in (sheet.iter(f"{table}table-column") if scales else ())
            for _ in range(min(int(each.get(f"{table}number-columns-repeated", 1)), 1000))
        ]
        for line in sheet.iter(f"{table}table-row"):
            rows, column = range(row, row + int(line.get(f"{table}number-rows-repeated", 1))), 0
            for cell in line:
                columns = range(
                    column, column + int(cell.get(f"{table}number-columns-repeated", 1))
                )
                kind, value = cell.get(f"{office}value-type"), cell.get(f"{office}value", "")
                text = "".join(t for p in cell.findall("{*}p") for t in p.itertext()).strip()
                if kind == "percentage":
                    text = f"{float(value) * 100:.13g} %"
                elif kind in ("float", "currency") and not text.startswith(("#", "Err:")):
                    style = cell.get(f"{table}style-name", [*styles[column : column + 1], ""][0])
                    number = float(value) / scales.get(style, 1)
                    text = _dressed(number, text) or f"{number:.15g}" * (style in scales)
                elif not text.startswith(("#", "Err:")):
                    has_result = kind or cell.find("{*}p") is not None  # which may be ""
                    text = "#UNCALCULATED!" * (f"{table}formula" in cell.attrib and not has_result)
                if text:
                    yield from ((name, r, c, text) for r in rows for c in columns)
                spanned = int(cell.get(f"{table}number-rows-spanned", 1))
                yield from ((name, r, column, None) for r in range(row + 1, row + spanned))
                column = columns.stop
            row = rows.stop


def read(data: bytes, format: str, most_cells: int, most_sheets: int) -> list[Any]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    wanted = [each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    if len(wanted) > most_sheets:
        raise TooLarge(f"it has {len(wanted):,} sheets; at most {most_sheets} can be read")
    grids, merged, cells = {}, [], 0
    for name in (each.name for each in wanted):
        sheet = book.get_sheet_by_name(name)
        height, width = (last + 1 for last in sheet.end or (-1, -1))
        if (cells := cells + height * width) > most_cells:
            raise TooLarge(
                f"it spans {cells:,} cells or more; at most {most_cells:,} can be read from a "
                "workbook: delete stray cells, or save it as CSV"
            )
        rows = sheet.to_python(skip_empty_area=False) if height else []
        grids[name] = [[*map(_text, row)] for row in rows]
        _mark_decimal_points(rows, grids[name])
        merged += [(name, a, min(b[0] + 1, height)) for a, b in sheet.merged_cell_ranges or []]
    shown = {"xlsx": _shown_in_xlsx, "xls": _shown_in_xls, "ods": _shown_in_ods}[format]
    # A merged cell holds for each of its rows. Across columns, only a header does.
    spans = ((name, r, c, None) for name, (top, c), end in merged for r in range(top + 1, end))
    later: list[Shown] = []
    for name, row, column, text in shown(data):
        grid = grids.get(name, [])
        if text is None:
            later += [(name, row, column, None)] * (row < len(grid))
        elif row < len(grid) + 1000 and column < 1000:  # a formula can lie beyond the last value
            grid += [[] for _ in range(len(grid), row + 1)]
            grid[row] += [""] * (column + 1 - len(grid[row]))
            grid[row][column] = text
    for name, row, column, _ in (*later, *spans):
        with suppress(IndexError):
            grids[name][row][column] = grids[name][row][column] or grids[name][row - 1][column]
    return [
        (each.name, each.visible != SheetVisibleEnum.Visible, grids[each.name]) for each in wanted
    ]


def _mark_decimal_points(rows: list[list[Any]], texts: list[list[str]]) -> None:
    """Beside text such as 20,5, the true number 1.025 must not look like a typed thousand."""
    if any(isinstance(c, str) and re.match(r"[-+]?\d+,\d", c) for row in rows for c in row):
        for row, line in zip(rows, texts, strict=True):
            for index, cell in enumerate(row):
                if isinstance(cell, float) and line[index][-4:-3] == ".":
                    line[index] += "0" * ("e" not in line[index])


def main(path: str, format: str, most_cells: str, most_sheets: str, memory: str) -> None:
    with suppress(ImportError, ValueError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_DATA, (int(memory), int(memory)))
    sys.modules["numpy"] = None  # type: ignore[assignment]  # or openpyxl loads it, for nothing
    with open(path, "rb") as file:  # noqa: PTH123
        data = file.read()
    answer: object
    try:
        answer = read(data, format, int(most_cells), int(most_sheets))
    except ImportError:
        raise
    except TooLarge as refusal:
        answer = str(refusal)
    except BaseException as error:  # three libraries, each with its own; a Rust panic is one too
        locked = isinstance(error, PasswordError) or "EncryptedPackage".encode("utf-16-le") in data
        answer = (
            f"it spans more than {int(most_cells):,} cells: delete stray ones, or save it as CSV"
            if isinstance(error, MemoryError) or "limit exceeded" in str(error)
            else "the workbook needs a password: save it without one"
            if locked
            else f"the workbook is damaged, or is another sort of document: {error!s:.200}"
        )
    sys.stdout.write(json.dumps(answer))


if __name__ == "__main__":
    main(*sys.argv[1:])
