"""What became of a table's rows, so that none is dropped silently."""

from dataclasses import dataclass, field
from typing import Any

import polars as pl

_NAMED_ROWS = 5


@dataclass
class Tally:
    """`read` counts every row that is neither blank nor a header. What is not skipped is judged."""

    read: int = 0
    skipped: dict[str, tuple[int, list[int]]] = field(default_factory=dict)  # count, first rows

    def skip(self, reason: str, rows: pl.Series | list[int], count: int | None = None) -> None:
        if count := len(rows) if count is None else count:
            before, first = self.skipped.get(reason, (0, []))
            named = sorted({*first, *rows[:_NAMED_ROWS]})[:_NAMED_ROWS]
            self.skipped[reason] = before + count, named

    def __add__(self, other: "Tally") -> "Tally":
        total = Tally(self.read + other.read, dict(self.skipped))
        for reason, (count, rows) in other.skipped.items():
            total.skip(reason, rows, count)
        return total

    def as_dict(self) -> dict[str, Any]:
        skipped = sum(count for count, _ in self.skipped.values())
        return {
            "read": self.read,
            "judged": self.read - skipped,
            "skipped": skipped,
            "reasons": [
                {"reason": reason, "count": count, "first_rows": rows}
                for reason, (count, rows) in self.skipped.items()
            ],
        }
