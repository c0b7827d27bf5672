"""Availability and mean times from a list of outages. It needs no database."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

Span = tuple[datetime, datetime]


def merged(spans: Iterable[Span]) -> list[Span]:
    """In order, with those that overlap or touch made one."""
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(joined[-1][1], end)
        else:
            joined.append((start, end))
    return joined


def clipped(spans: Iterable[Span], window: Span) -> list[Span]:
    return merged(
        (max(start, window[0]), min(end, window[1]))
        for start, end in spans
        if start <= window[1] and end >= window[0]
    )


def uncovered(spans: Iterable[Span], window: Span) -> list[Span]:
    edges = [window[0], *(edge for span in clipped(spans, window) for edge in span), window[1]]
    return [(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if start < end]


def _hours(spans: Iterable[Span]) -> float:
    return sum((end - start).total_seconds() for start, end in spans) / 3600


@dataclass(frozen=True)
class History:
    """Times are in hours. A mean is None where nothing happened to take it over."""

    window: Span
    planned: list[Span]
    unplanned: list[Span]
    malfunctions: list[Span]  # with or without an outage

    @property
    def operating(self) -> float:
        return _hours(uncovered([*self.planned, *self.unplanned], self.window))

    @property
    def unplanned_hours(self) -> float:
        return _hours(clipped(self.unplanned, self.window))

    @property
    def planned_hours(self) -> float:
        """Where the two overlap, the time counts as unplanned."""
        return max(_hours([self.window]) - self.operating - self.unplanned_hours, 0.0)

    @property
    def outages(self) -> int:
        return len(clipped(self.unplanned, self.window))

    @property
    def failures(self) -> int:
        return len(clipped([*self.unplanned, *self.malfunctions], self.window))

    @property
    def availability(self) -> float | None:
        """In per cent of the time for which it was meant to be on the air."""
        meant = self.operating + self.unplanned_hours
        return 100 * self.operating / meant if meant else None

    @property
    def mtbf(self) -> float | None:
        return self.operating / self.failures if self.failures else None

    @property
    def mtbo(self) -> float | None:
        return self.operating / self.outages if self.outages else None

    @property
    def repair_time(self) -> float | None:
        """The mean length of the unplanned outages that have ended."""
        ended = [span for span in clipped(self.unplanned, self.window) if span[1] < self.window[1]]
        return _hours(ended) / len(ended) if ended else None
