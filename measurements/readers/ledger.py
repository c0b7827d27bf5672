"""What is learnt about a file's tables beside their readings, gathered across its sections."""

from collections.abc import Iterator

import polars as pl

from core.sheets.times import Order
from measurements.mappings import folded
from measurements.readers.labels import Labels, transmitter_named
from measurements.tallies import Tally

_MOST_NAMED = 20  # unknown labels, each with a note of its own
_MOST_LISTED = 200


class Ledger:
    def __init__(self, labels: Labels, date_order: Order) -> None:
        self.labels, self.date_order = labels, date_order
        self.rows = Tally()
        self.facilities: dict[str, str] = {}  # those read, by folded name
        self.other_facilities = False
        self.date_orders: set[Order] = set()  # that the cells show
        self.has_open_dates = False
        self.measured: set[tuple[str, str | None]] = set()  # parameters, with their transmitter
        self._transmitters: dict[str, str] = {}
        self._notes: dict[tuple[str, str], str] = {}
        self._columns: dict[tuple[str, str], None] = {}
        self._labels: dict[tuple[str, str], tuple[int, int]] = {}  # first row and count

    def transmitter(self, name: str) -> str:
        """As the file first spelled it, so that `TX1`, `tx 1` and `1` share their results."""
        key = transmitter_named(name) or transmitter_named(f"TX{name}") or folded(name)
        return self._transmitters.setdefault(key, name[:60])

    def note(self, source: str, text: str, topic: str = "") -> None:
        """Only the first on a topic is kept."""
        self._notes.setdefault((source, topic or text), text)

    def skip(self, source: str, reason: str, rows: pl.Series) -> None:
        """Counts rows as skipped, and says so in the notes."""
        if len(rows):
            self.rows.skip(reason, rows)
            listed = ", ".join(map(str, rows[:10])) + "…" * (len(rows) > 10)
            self.note(source, f"not read, as {reason}: row {listed}", reason)

    def unknown_column(self, source: str, header: str) -> None:
        self._columns[source, header] = None

    def unknown_rows(self, source: str, rows: pl.DataFrame) -> None:
        """`rows` has the columns `row` and `label`."""
        self.rows.skip("its parameter is not recognised", rows["row"])
        groups = rows.group_by("label", maintain_order=True).agg(pl.col("row").first(), pl.len())
        for label, row, count in groups.head(_MOST_LISTED).iter_rows():
            first, before = self._labels.get((source, label or ""), (row, 0))
            self._labels[source, label or ""] = first, before + count

    @property
    def unrecognised(self) -> list[str]:
        labels = dict.fromkeys(label[:200] for _, label in (*self._columns, *self._labels) if label)
        return list(labels)[:_MOST_LISTED]

    def notes(self) -> Iterator[tuple[str, str]]:
        """Each with the name of its source."""
        for source, header in list(self._columns)[:_MOST_NAMED]:
            yield source, f"{self.labels.unknown('column', header)} was not read"
        for (source, label), (row, count) in list(self._labels.items())[:_MOST_NAMED]:
            where = f"row {row}" + (f" and {count - 1} more" if count > 1 else "")
            what = self.labels.unknown("parameter", label) if label else "a row with no parameter"
            yield source, f"{where}: {what} was not judged"
        if more := [*self._columns][_MOST_NAMED:] + [*self._labels][_MOST_NAMED:]:
            yield more[0][0], "more columns or rows have unknown labels, and were not read"
        yield from ((source, text) for (source, _), text in self._notes.items())
