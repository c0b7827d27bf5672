"""What each column of a table holds, told from its header."""

import re
from dataclasses import dataclass, field

from core.errors import Refusal, quoted
from measurements.mappings import Meaning
from measurements.readers.labels import Labels

_VALUE = re.compile(r"[-+]?\d[\d.,]*( ?[^\s\d]{1,4})?")


@dataclass
class Columns:
    meanings: dict[int, Meaning] = field(default_factory=dict)  # of all that are known
    roles: dict[str, int] = field(default_factory=dict)
    values: list[int] = field(default_factory=list)  # of a long table
    parameters: list[int] = field(default_factory=list)  # of a wide one
    contexts: list[int] = field(default_factory=list)
    uncertainties: dict[tuple[str, str], int] = field(default_factory=dict)  # by parameter and TX
    unknown: list[int] = field(default_factory=list)
    repeated: list[str] = field(default_factory=list)

    @property
    def is_long(self) -> bool:
        return "parameter" in self.roles and bool(self.values)

    def require_no_repeats(self) -> None:
        if self.repeated:
            raise Refusal(f"the header has the column {quoted(self.repeated[0])} twice")


def read_header(cells: list[str], labels: Labels) -> Columns:
    columns, seen = Columns(), set()
    for index, cell in enumerate(cells):
        if not cell:
            continue
        if not (meaning := labels.column(cell)):
            columns.unknown.append(index)
            continue
        columns.meanings[index] = meaning
        if meaning.role == "value":
            columns.values.append(index)
        elif meaning.role == "uncertainty":
            columns.uncertainties[meaning.parameter, meaning.transmitter] = index
        elif meaning.role and meaning.role != "ignore":
            columns.roles[meaning.role] = index
        elif not meaning.role:
            (columns.contexts if meaning.context else columns.parameters).append(index)
        if meaning.context or meaning.role not in (None, "ignore"):
            identity = meaning.key, meaning.parameter, meaning.transmitter
            columns.repeated += [cell] * (identity in seen)
            seen.add(identity)
    return columns


def header_score(cells: list[str], labels: Labels) -> int:
    """How many cells name something known; 0 for a row that cannot be a table's header."""
    columns = read_header(cells, labels)
    known = sum(meaning.role != "ignore" for meaning in columns.meanings.values())
    if columns.is_long:
        return 1000 + known
    # A row such as "Frequency, 110.7 MHz" above the table holds a value, as no header does.
    has_values = any(_VALUE.fullmatch(cells[index]) for index in columns.unknown)
    return known if columns.parameters and not has_values else 0
