"""The same cells as XLSX, XLS and ODS. A cell is a value, or a pair of value and number format."""

import io
import zipfile
from datetime import date
from xml.sax.saxutils import escape

import xlwt
from openpyxl import Workbook

_NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text")
)


def _cells(rows):
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            value, shape = cell if isinstance(cell, tuple) else (cell, None)
            if value is not None:
                yield r, c, value, shape or ("yyyy-mm-dd" if isinstance(value, date) else "General")


def xlsx(sheets, merged=()):
    """`merged` are (top, bottom, left, right) on the first sheet, counted from 0."""
    book, file = Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == "Hidden" else "visible"
        for r, c, value, shape in _cells(rows):
            sheet.cell(r + 1, c + 1, value).number_format = shape
    for top, bottom, left, right in merged:
        book.worksheets[0].merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    book.save(file)
    return file.getvalue()


def xls(sheets, merged=()):
    book, file = xlwt.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for r, c, value, shape in _cells(rows):
            sheet.write(r, c, value, xlwt.easyxf(num_format_str=shape))
    for area in merged:
        book.get_sheet(0).merge(*area)
    book.save(file)
    return file.getvalue()


def _ods_cell(cell, spans):
    value, shape = cell if isinstance(cell, tuple) else (cell, "")
    kind = "percentage" if shape.endswith("%") else "float"
    typed = f'office:value-type="{kind}" office:value="{value}"'
    if isinstance(value, date):
        typed = f'office:value-type="date" office:date-value="{value}"'
    elif isinstance(value, str):
        typed = 'office:value-type="string"'
    if value is None:
        return "<table:table-cell/>"
    shown = escape(str(value)) + "".join(shape.split('"')[1:2])
    return f"<table:table-cell {typed} {spans}><text:p>{shown}</text:p></table:table-cell>"


def ods(sheets, merged=(), repeats=1):
    spans = {
        (top, left): f'table:number-rows-spanned="{bottom - top + 1}"'
        for top, bottom, left, _ in merged
    }
    tables = ""
    for name, rows in sheets.items():
        tables += f'<table:table table:name="{name}">'
        for r, row in enumerate(rows):
            cells = "".join(_ods_cell(cell, spans.get((r, c), "")) for c, cell in enumerate(row))
            cells += '<table:table-cell table:number-columns-repeated="1000"/>'
            tables += (
                f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'
            )
        tables, spans = tables + "</table:table>", {}
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    root = "office:document-content"
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<{root} {_NAMESPACES}>{body}</{root}>",
        }
    )


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()
