"""Where an edge passes a share of its pulse's amplitude, to a fraction of a sample."""

from dataclasses import dataclass
from math import hypot, sqrt

import numpy as np

from core.quantities import Floats
from measurements.signals.pulses.estimates import Estimate, Unmeasurable
from measurements.signals.pulses.noise import Noise

_LEVEL_OVER_NOISE = 4


@dataclass(frozen=True)
class Edge:
    """A rising edge, with places counted in samples."""

    samples: Floats
    smooth: Floats
    middle: int
    height: Estimate
    baseline: Estimate
    noise: Noise
    smooth_sigma: float

    def _passing(self, share: float) -> float | None:
        """Where the smoothed edge passes a level, searching outwards from its middle."""
        level = share * self.height.value
        if self.smooth[self.middle] >= level:
            below = np.flatnonzero(self.smooth[: self.middle] < level)
            before = int(below[-1]) if len(below) else -1
        else:
            above = np.flatnonzero(self.smooth[self.middle :] >= level)
            before = self.middle + int(above[0]) - 1 if len(above) else -1
        if before < 0:
            return None
        low, high = self.smooth[before : before + 2]
        return before + float((level - low) / (high - low))

    def crossing(self, share: float) -> Estimate:
        height = self.height.value
        if share * height < _LEVEL_OVER_NOISE * self.smooth_sigma:
            raise Unmeasurable("the foot of the pulses is lost in the noise")
        # Fit within a band that stays clear of the corners at the foot and the top.
        band = min(0.7 * share, 0.7 * (1 - share), 0.2)
        rough, below, above = (self._passing(share + side * band) for side in (0, -1, 1))
        if rough is None or (below is None and above is None):
            raise Unmeasurable("an edge runs into another pulse or off the capture")
        reaches = [abs(each - rough) for each in (below, above) if each is not None]
        slope = band * height / float(np.mean(reaches))
        reach = min(reaches)
        first, last = int(np.ceil(rough - reach)), int(rough + reach) + 1
        if first >= 0 and last <= len(self.samples) and last - first >= 5:
            places = (np.arange(first, last) - rough) / reach
            curve = np.polyfit(places, self.samples[first:last], 2)
            _, tilt, level = curve
            misfit = np.mean((np.polyval(curve, places) - self.samples[first:last]) ** 2)
            slope = float(np.clip(tilt / reach, slope / 2, slope * 2))
            place = rough + float(np.clip((share * height - level) / slope, -reach, reach))
            kink = sqrt(max(misfit - 1.5 * self.noise.sigma**2, 0))
            scatter = hypot(self.noise.after_averaging((last - first) / 2.25), kink)
        else:
            # Too few samples to fit: a straight line between the two either side.
            place = self._between_samples(rough, share * height)
            bends = np.diff(self.samples[max(int(rough) - 1, 0) : int(rough) + 3], 2)
            scatter = hypot(0.85 * self.noise.sigma, np.abs(bends).max(initial=0) / 12)
        # The shape between samples is unknown, which matters once few of them are on the edge.
        sampling = min(0.05 / reach, 0.3)
        level_error = (self.height * share + self.baseline).mapped(0, 1 / slope)
        return Estimate.of(place, hypot(scatter / slope, sampling)) + level_error

    def _between_samples(self, rough: float, level: float) -> float:
        low, high = self.samples[int(rough) : int(rough) + 2][[0, -1]]
        return int(rough) + float((level - low) / (high - low)) if low < level <= high else rough
