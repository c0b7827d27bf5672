"""The most that is read from one file. All lie above real use, and docs/files.md lists them."""

from core.errors import Refusal

TEXT_BYTES = 2 << 30
ROWS = 20_000_000
COLUMNS = 2000
LINE_BYTES = 1 << 20
CELLS = 200_000_000  # rows times the widest row
WORKBOOK_BYTES = 512 << 20  # expanded
WORKBOOK_CELLS = 10_000_000  # over all sheets, each from A1 to its last value
WORKBOOK_MEMORY = 2 << 30
WORKBOOK_SECONDS = 300
SHEETS = 200
TABLES = 500  # on one sheet, one under another
ARCHIVE_BYTES = 4 << 30  # expanded
ARCHIVE_MEMBERS = 1000
ARCHIVE_DEPTH = 2  # a ZIP of ZIPs
EXPANSION = 200  # times the packed size, beyond the first FREE_EXPANSION bytes
FREE_EXPANSION = 64 << 20


def require_at_most(count: int, most: int, what: str) -> int:
    if count > most:
        raise Refusal(f"it has {count:,} {what} or more; at most {most:,} can be read")
    return count


def require_size(size: int, most: int, verb: str = "has") -> None:
    if size > most:
        raise Refusal(f"it {verb} {size / 2**20:,.0f} MB; at most {most >> 20:,} MB can be read")


def require_expansion(packed: int, expanded: int, most: int) -> None:
    require_size(expanded, min(most, FREE_EXPANSION + EXPANSION * packed), "expands to")
