"""XLSX, XLS and ODS workbooks, each read by a process of its own.

A few kilobytes can describe billions of cells, and a reader that cannot allocate them aborts.
"""

import json
import subprocess
import sys
import zipfile
from pathlib import Path

from core.errors import Refusal
from core.sheets import limits
from core.sheets.archives import ZIP_FAULTS

_READER = Path(__file__).with_name("workbook_cells.py")


def read_workbook(path: Path) -> list[tuple[str, bool, list[list[str]]]]:
    """Each sheet's name, whether it is hidden, and its rows as the spreadsheet shows them."""
    limits.require_size(path.stat().st_size, limits.WORKBOOK_BYTES)
    most = limits.WORKBOOK_CELLS, limits.SHEETS, limits.WORKBOOK_MEMORY
    try:
        done = subprocess.run(
            [sys.executable, "-P", _READER, path.absolute(), _format(path), *map(str, most)],
            capture_output=True,
            timeout=limits.WORKBOOK_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise Refusal("the workbook takes too long to read: save it as CSV") from None
    if done.returncode == 1:  # Python's own: the installation's fault, not the file's
        raise RuntimeError(done.stderr.decode(errors="replace"))
    if done.returncode:
        raise Refusal(
            f"the workbook is damaged, or spans more than {limits.WORKBOOK_CELLS:,} cells"
        )
    sheets = json.loads(done.stdout)
    if isinstance(sheets, str):
        raise Refusal(sheets)
    return [(name, is_hidden, rows) for name, is_hidden, rows in sheets]


def _format(path: Path) -> str:
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            return "xls"
    try:
        with zipfile.ZipFile(path) as archive:
            sizes = {entry.filename: entry.file_size for entry in archive.infolist()}
    except (OSError, *ZIP_FAULTS) as error:
        raise Refusal(f"the workbook or ZIP is damaged: {error}") from None
    limits.require_expansion(path.stat().st_size, sum(sizes.values()), limits.WORKBOOK_BYTES)
    if "xl/workbook.xml" in sizes:
        return "xlsx"
    if "content.xml" in sizes:
        return "ods"
    raise Refusal("this is not an XLSX, XLS or ODS workbook: save it as one, or as CSV")
