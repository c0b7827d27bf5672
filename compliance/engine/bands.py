"""A limit worked out to numbers, and how a column of values stands against it."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.quantities import Floats, Quantity
from core.units import UNITS, Unit
from core.variables import Variable

Flags = NDArray[np.bool_]
MARGINAL_FROM = Quantity(Decimal("0.75"))
# Sums and interpolations in floats are off by a few last bits. Nothing is typed to 14 digits,
# so a difference this small is a value exactly on the limit.
_ROUNDING = 1e-14
_FULL_CIRCLE = Quantity(Decimal(360), UNITS["deg"])


@dataclass(frozen=True)
class Band:
    lower: Quantity | None = None
    upper: Quantity | None = None
    nominal: Quantity | None = None
    lower_strict: bool = False
    upper_strict: bool = False

    def mirrored(self) -> "Band":
        lower, upper, nominal = (q and -q for q in (self.upper, self.lower, self.nominal))
        return Band(lower, upper, nominal, self.upper_strict, self.lower_strict)

    def is_inverted(self) -> bool:
        if not (self.lower and self.upper):
            return False
        return bool(np.any(self.lower.floats(self.upper.unit) > self.upper.floats(self.upper.unit)))

    def centre(self, variable: Variable) -> Quantity | None:
        """Where the tolerance is counted from. A one-sided limit counts from the ideal value."""
        unit = variable.output_unit
        if self.nominal:
            return self.nominal.to(unit)
        if self.lower and self.upper:
            lower = self.lower.to(unit)
            return lower + (self.upper.to(unit) - lower) / Quantity(Decimal(2))
        least, greatest = variable.possible
        if self.upper:
            return least
        return None if variable.signed else greatest

    def comfortable(self, variable: Variable) -> "Band":
        """The part of the band in which a pass is not marginal."""
        centre = self.centre(variable)

        def drawn_in(bound: Quantity | None) -> Quantity | None:
            if not (bound and centre):
                return bound
            return centre + (bound.to(centre.unit) - centre) * MARGINAL_FROM

        return Band(drawn_in(self.lower), drawn_in(self.upper), None, True, True)


@dataclass(frozen=True)
class Column:
    """Values of one variable, all in one unit."""

    variable: Variable
    values: Floats
    unit: Unit
    uncertainty: Floats | None = None
    allowance: Floats | None = None  # widens the uncertainty only in the equipment's favour
    computed: bool = False  # the values carry rounding from arithmetic

    def wrapped_to(self, band: Band) -> "Column":
        """Angles moved by whole turns to lie nearest the band."""
        if not self.variable.wraps:
            return self
        turn = _FULL_CIRCLE.floats(self.unit)
        centre = band.centre(self.variable) if band.lower and band.upper else None
        turns = np.round((self.values - (centre.floats(self.unit) if centre else 0)) / turn)
        if not np.any(turns):
            return self
        return replace(self, values=np.round(self.values - turns * turn, 11), computed=True)


def compare(column: Column, band: Band) -> tuple[Flags, Flags]:
    """Which values are certainly inside the band, and which certainly outside."""
    column = column.wrapped_to(band)
    values = column.values
    inside, outside = np.ones(values.shape, dtype=bool), np.zeros(values.shape, dtype=bool)
    is_bare = column.uncertainty is None and column.allowance is None and not column.computed
    for bound, sign, strict in (
        (band.lower, -1, band.lower_strict),
        (band.upper, 1, band.upper_strict),
    ):
        if bound is None:
            continue
        edge = bound.floats(column.unit)
        if is_bare and bound.is_exact:  # the common case needs no arithmetic
            low, high = (values, edge) if sign > 0 else (edge, values)
            inside &= low < high if strict else low <= high
            outside |= low >= high if strict else low > high
            continue
        room = edge - column.values if sign > 0 else column.values - edge
        least: Any = room
        most: Any = room
        if column.uncertainty is not None:
            least, most = room - column.uncertainty, room + column.uncertainty
        if column.allowance is not None:
            most = most + column.allowance
        slack: Any = 0.0
        if column.computed or not bound.is_exact or most is not room:
            size = np.maximum(
                np.abs(column.values), np.abs(np.nan_to_num(edge, posinf=0, neginf=0))
            )
            slack = _ROUNDING * size
        inside = inside & (least > slack if strict else least >= -slack)
        outside = outside | (most <= slack if strict else most < -slack)
    return inside, outside


def compare_any(column: Column, bands: list[Band]) -> tuple[Flags, Flags]:
    """As `compare`, for a limit that any one of several bands satisfies."""
    inside, outside = compare(column, bands[0])
    for band in bands[1:]:
        also_inside, also_outside = compare(column, band)
        inside, outside = inside | also_inside, outside & also_outside
    return inside, outside


def marginal(column: Column, bands: list[Band]) -> Flags:
    """Which values use up most of the tolerance."""
    bare = replace(column, uncertainty=None, allowance=None)
    flags = np.ones(column.values.shape, dtype=bool)
    for band in bands:
        wrapped = bare.wrapped_to(band)
        flags &= ~compare(wrapped, band.comfortable(column.variable))[0]
        if centre := band.centre(column.variable):
            # On the nominal value none of the tolerance is used, even where one side has none.
            flags &= ~compare(wrapped, Band(centre, centre))[0]
    return flags


@dataclass(frozen=True)
class Placing:
    """Values and the nearest band's bounds in the output unit; infinite where there is none."""

    value: Floats
    lower: Floats
    upper: Floats

    @property
    def margin(self) -> Floats:
        with np.errstate(invalid="ignore"):
            return np.minimum(self.value - self.lower, self.upper - self.value)

    def at(self, rows: NDArray[np.intp]) -> "Placing":
        return Placing(self.value[rows], self.lower[rows], self.upper[rows])


def place(column: Column, bands: list[Band]) -> Placing:
    unit, shape = column.variable.output_unit, column.values.shape

    def against(band: Band) -> Placing:
        value = Quantity(column.wrapped_to(band).values, column.unit).floats(unit)
        lower = band.lower.floats(unit) if band.lower else -np.inf
        upper = band.upper.floats(unit) if band.upper else np.inf
        return Placing(value, np.broadcast_to(lower, shape), np.broadcast_to(upper, shape))

    best = against(bands[0] if bands else Band())
    for other in map(against, bands[1:]):
        nearer = other.margin > best.margin
        best = Placing(
            np.where(nearer, other.value, best.value),
            np.where(nearer, other.lower, best.lower),
            np.where(nearer, other.upper, best.upper),
        )
    return best
