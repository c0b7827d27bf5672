"""The amplitude of one pulse, and the times at which its edges pass a share of it."""

from dataclasses import dataclass
from functools import cached_property
from math import hypot, log, sqrt

import numpy as np

from core.quantities import Floats
from measurements.signals.pulses.edges import Edge
from measurements.signals.pulses.estimates import Estimate, Unmeasurable, interval
from measurements.signals.pulses.noise import Noise, smoothed, smoothed_faithfully

_NOISIEST = 0.025  # of the amplitude, after smoothing


@dataclass(frozen=True)
class Family:
    """What is needed to find a system's pulses. None of it is a limit."""

    name: str
    width: float  # of a usual pulse
    edge: float  # the length of a usual edge
    has_flat_top: bool  # then the amplitude is the top's level, without overshoot
    bridge: float  # shorter gaps are within a pulse
    slowest: float  # the longest time between samples that gives widths and spacings
    exponent: int = 1  # the detector's output is the envelope to this power


@dataclass(frozen=True)
class Trace:
    samples: Floats  # pulses go up, and the tallest to about 1
    start: float
    step: float
    noise: Noise
    family: Family


class Pulse:
    def __init__(
        self, trace: Trace, span: tuple[int, int], room: tuple[int, int], baseline: Estimate
    ) -> None:
        """`span` is about the half-height points; `room` reaches to the neighbouring pulses."""
        self.trace, self._baseline = trace, baseline
        reach = int(2 * trace.family.width / trace.step) + 4
        self._first = max(room[0], span[0] - reach)
        self._samples = trace.samples[self._first : min(room[1], span[1] + reach)] - baseline.value
        self._span = span[0] - self._first, span[1] - self._first
        self._body = slice(*self._span)
        # Smooth no more than the noise calls for, and never across much of an edge.
        height = max(float(self._samples[self._body].max()), 1e-6)
        wanted = trace.noise.memory * (trace.noise.sigma / height / 0.0005) ** 2
        widest = int(min(wanted, 0.25 * trace.family.edge / trace.step))
        self._half, self._smooth = smoothed_faithfully(self._samples, widest, trace.noise)
        self._sigma = trace.noise.after_smoothing(self._half)
        self._height = self._find_height()
        self._crossings: dict[tuple[float, bool], Estimate] = {}
        self.height = self._height.value
        # Roughly, for telling one pattern of pulses from another.
        self.time = self._time_of(self._span[0] - 0.5)
        self.width = (span[1] - span[0]) * trace.step
        feet = self._smooth[: self._span[0]], self._smooth[self._span[1] :]
        self.has_start, self.has_end = (
            self.height > 0 and foot.min(initial=np.inf) < 0.45 * self.height for foot in feet
        )

    def _time_of(self, index: float) -> float:
        return self.trace.start + (self._first + index) * self.trace.step

    def _find_height(self) -> Estimate:
        noise, body = self.trace.noise, self._smooth[self._body]
        if self.trace.family.has_flat_top:
            high = np.flatnonzero(body >= 0.9 * np.median(body))
            first, last = (high[0], high[-1] + 1) if len(high) else (0, len(body))
            margin = int(0.3 * (last - first))
            top = self._samples[self._body][first + margin : last - margin]
            # A top that slopes or rings has no one level.
            unevenness = sqrt(max(top.var() - 1.5 * noise.sigma**2, 0)) / 2
            value, error = top.mean(), hypot(noise.after_averaging(len(top)), unevenness)
        else:
            # The highest sample alone would be raised by noise, most of all on a long top.
            value = body[body >= body.max() - 2 * self._sigma].mean()
            peak = self._span[0] + int(body.argmax())
            bend = np.abs(np.diff(self._smooth[peak - 1 : peak + 2], 2)).sum()
            # The peak can fall between two samples, and smoothing overshoots at a corner.
            finer = smoothed(self._samples, self._half // 3)[peak]
            overshoot = (body.max() - finer) / 2 if self._half > 1 else 0
            error = hypot(self._sigma, bend / 12, min(abs(overshoot), 1.5 * self._sigma))
        own = Estimate.of(value, hypot(error, noise.rounding))
        return own - self._baseline.mapped(0, 1)

    @property
    def is_clear(self) -> bool:
        return self._sigma < _NOISIEST * self.height

    def _require_clear(self) -> None:
        if not self.is_clear:
            raise Unmeasurable("the pulses are too weak against the noise")

    def level(self) -> Estimate:
        """The amplitude in decibels, against a reference that the channel's pulses share."""
        self._require_clear()
        return self._height.decibels() * (1 / self.trace.family.exponent)

    def level_between(self, start: float, end: float) -> Estimate:
        """As `level`, over part of the top; the times count from the leading edge."""
        self._require_clear()
        first, last = (self._span[0] + round(time / self.trace.step) for time in (start, end))
        part, noise = self._samples[first:last], self.trace.noise
        if not len(part) or part.mean() <= 0:
            raise Unmeasurable("the top of a pulse is broken")
        own = Estimate.of(part.mean(), hypot(noise.after_averaging(len(part)), noise.rounding))
        return (own - self._baseline.mapped(0, 1)).decibels() * (1 / self.trace.family.exponent)

    def leading(self, share: float = 0.5) -> Estimate:
        return self._crossing(share, True)

    def trailing(self, share: float = 0.5) -> Estimate:
        return self._crossing(share, False)

    def duration(self) -> Estimate:
        return interval(self.leading(), self.trailing())

    def rise(self) -> Estimate:
        return self.leading(0.9) - self.leading(0.1)

    def decay(self) -> Estimate:
        return self.trailing(0.1) - self.trailing(0.9)

    def _crossing(self, share: float, is_leading: bool) -> Estimate:
        self._require_clear()
        if (share, is_leading) not in self._crossings:
            edge = self._edges[0 if is_leading else 1]
            index = edge.crossing(share**self.trace.family.exponent)
            if not is_leading:
                index = index * -1 + (len(self._samples) - 1)
            self._crossings[share, is_leading] = index * self.trace.step + self._time_of(0)
        return self._crossings[share, is_leading]

    @cached_property
    def _edges(self) -> list[Edge]:
        """The trailing edge is measured as a leading one, backwards."""
        starts = self._span[0], len(self._samples) - self._span[1]
        return [
            Edge(
                self._samples[::way],
                self._smooth[::way],
                start,
                self._height,
                self._baseline,
                self.trace.noise,
                self._sigma,
            )
            for way, start in zip((1, -1), starts, strict=True)
        ]

    def envelope(self, most_points: int) -> tuple[Floats, Floats]:
        """Times, and shares of the amplitude."""
        places = np.arange(0, len(self._samples), len(self._samples) // most_points + 1)
        shares = self._samples[places] / self.height
        linear = np.sign(shares) * np.abs(shares) ** (1 / self.trace.family.exponent)
        return self._time_of(0) + places * self.trace.step, linear

    def lowest_on_top(self, share: float) -> Estimate:
        """The deepest dip between the first and last points at `share` of the peak; 1 if none."""
        self._require_clear()
        noise, exponent = self.trace.noise, self.trace.family.exponent
        # Less smoothing than for the peak, as a narrow notch counts.
        wanted = noise.memory * (noise.sigma / self.height / 0.002) ** 2
        half = int(min(wanted, self._half))
        body = smoothed(self._samples, half)[self._body] / self.height
        sigma = noise.after_smoothing(half) / self.height
        stray = sigma * sqrt(2 * log(len(body) + 1))  # the most that noise moves one sample
        rim = np.minimum(np.maximum.accumulate(body), np.maximum.accumulate(body[::-1])[::-1])
        dips = (rim - body > 2 * stray) & (rim > share**exponent - stray)
        if not dips.any():
            return Estimate.of(1, stray / exponent)
        deepest = int(np.where(dips, body, np.inf).argmin())
        lowest = max(float(body[deepest]), 0) ** (1 / exponent)
        if rim[deepest] < share**exponent + stray / 2:  # the dip may lie outside those points
            return Estimate.of(lowest, (1 - lowest) / 2)
        return Estimate.of(lowest, hypot(stray, self._height.uncertainty / self.height) / 2)

    def first_dip(self, after: float, before: float) -> Estimate | None:
        """The middle of the first notch in the top; the times count from the leading edge."""
        first, last = (self._span[0] + round(time / self.trace.step) for time in (after, before))
        part = self._smooth[first:last] / self.height
        deep = np.flatnonzero(part < 0.7)
        if not len(deep) or not self.is_clear:
            return None
        whole = np.flatnonzero(part > 0.85)
        earlier, later = whole[whole < deep[0]], whole[whole > deep[0]]
        if not (len(earlier) and len(later)):
            return None
        places = np.arange(earlier[-1] + 1, later[0])
        middle = np.average(places, weights=0.85 - part[places] + 1e-9)
        error = hypot(1 / len(places), 0.03 * len(places))  # a detector's lag skews the notch
        return Estimate.of(self._time_of(first + float(middle)), error * self.trace.step)
