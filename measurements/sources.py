"""A file to be read, with what is known about it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from core.errors import Refusal
from core.quantities import Quantity
from core.units import UNITS
from facilities.kinds import Facts
from measurements.mappings import SheetMapping

_HEAD_BYTES = 1 << 16


def number_in(values: Facts, name: str, unit: str) -> float | None:
    """A setting, fact or term in the given unit, if it is there."""
    value = values.get(name)
    return float(value.floats(UNITS[unit])) if isinstance(value, Quantity) else None


def _ignore_progress(share: float) -> None:
    """For callers that show none."""


@dataclass(frozen=True)
class Source:
    path: Path
    name: str  # as the user knows it; stored evidence is named by its hash
    kind: str
    facts: Facts = field(default_factory=dict)
    form: str | None = None  # what the user says that the file holds
    settings: Facts = field(default_factory=dict)  # how it was recorded: measurements.settings
    companions: Mapping[str, Path] = field(default_factory=dict)  # files sent with it, by name
    terms: Facts = field(default_factory=dict)  # the rulebook's named values, such as point_a
    tables: Mapping[str, list[Facts]] = field(default_factory=dict)  # the rulebook's, by name
    progress: Callable[[float], None] = _ignore_progress  # takes the share done, 0 to 1
    mapping: SheetMapping | None = None  # what a table's own labels mean
    facility: str | None = None  # whose rows to read, where a table has a facility column

    @cached_property
    def head(self) -> bytes:
        """The start of the file, enough to tell its format."""
        try:
            with self.path.open("rb") as file:
                return file.read(_HEAD_BYTES)
        except OSError as error:
            raise Refusal(f"cannot be opened: {error.strerror}") from None
