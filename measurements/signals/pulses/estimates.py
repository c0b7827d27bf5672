"""Values that remember where their errors come from, so that shared errors add or cancel."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import hypot, log, log10
from statistics import NormalDist

_COVERAGE = 2.0
_TIMEBASE = 25e-6  # standard error of an ordinary oscilloscope's clock


class Unmeasurable(Exception):
    """The capture does not show this quantity. The message says why."""


@dataclass(frozen=True)
class Estimate:
    value: float
    errors: dict[object, float] = field(default_factory=dict)  # signed, standard, by their cause

    @classmethod
    def of(cls, value: float, error: float) -> "Estimate":
        """With an error that nothing else shares."""
        return cls(float(value), {object(): float(error)})

    @property
    def uncertainty(self) -> float:
        """Expanded to 95 %."""
        return _COVERAGE * hypot(*self.errors.values())

    def __add__(self, other: "Estimate | float") -> "Estimate":
        if not isinstance(other, Estimate):
            return Estimate(self.value + other, self.errors)
        causes = self.errors | other.errors
        errors = {each: self.errors.get(each, 0) + other.errors.get(each, 0) for each in causes}
        return Estimate(self.value + other.value, errors)

    def __sub__(self, other: "Estimate | float") -> "Estimate":
        return self + other * -1

    def __mul__(self, factor: float) -> "Estimate":
        return Estimate(self.value * factor, {c: e * factor for c, e in self.errors.items()})

    def mapped(self, value: float, slope: float) -> "Estimate":
        """A function of this estimate, given its value and slope here."""
        return Estimate(value, (self * slope).errors)

    def decibels(self) -> "Estimate":
        return self.mapped(20 * log10(self.value), 20 / log(10) / self.value)

    def chosen_from(self, count: int) -> "Estimate":
        """The extreme of many noisy values has more than its share of noise."""
        return self.mapped(self.value, _widening(count))


def interval(start: Estimate, end: Estimate) -> Estimate:
    length = end - start
    return length + Estimate.of(0, _TIMEBASE * length.value)


def largest(estimates: Sequence[Estimate]) -> Estimate:
    """The one that could lie furthest from zero."""
    worst = max(estimates, key=lambda each: abs(each.value) + each.uncertainty)
    return worst.chosen_from(len(estimates))


def spread(estimates: Sequence[Estimate]) -> Estimate:
    """The highest less the lowest."""
    ordered = sorted(estimates, key=lambda each: each.value)
    return (ordered[-1] - ordered[0]).chosen_from(len(ordered) * (len(ordered) - 1) // 2)


def representatives(estimates: Sequence[Estimate]) -> list[Estimate]:
    """Their mean if they agree, else the extremes. Limits bind each pulse, not the average."""
    count = len(estimates)
    mean = sum(each.value for each in estimates) / count
    least, most = (pick(each.uncertainty for each in estimates) for pick in (min, max))
    reach = least * _widening(count)
    if most <= 2 * least and all(abs(each.value - mean) <= reach for each in estimates):
        return [Estimate.of(mean, most / _COVERAGE)]
    extremes = {
        pick(range(count), key=lambda i: estimates[i].value + side * estimates[i].uncertainty)
        for pick in (min, max)
        for side in (-1, 1)
    }
    return [estimates[index].chosen_from(count // 2) for index in sorted(extremes)]


def _widening(count: int) -> float:
    return NormalDist().inv_cdf(1 - 0.025 / max(count, 1)) / NormalDist().inv_cdf(0.975)
