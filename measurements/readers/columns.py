"""What each column of a table holds, told from its header."""

import re
from dataclasses import dataclass, field

from measurements.mappings import Meaning
from measurements.readers.labels import Labels, rank_of

LONG = 1000  # the least score of a header with columns of parameters' names and of values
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
    repeated: list[tuple[int, int]] = field(default_factory=list)
    results: list[int] = field(default_factory=list)  # taken for verdicts, beside the values
    units: list[int] = field(default_factory=list)
    names_are_guessed: bool = False

    @property
    def is_long(self) -> bool:
        return "parameter" in self.roles and bool(self.values)

    @property
    def read(self) -> list[int]:
        """Those that hold the readings."""
        return self.values if self.is_long else self.parameters

    def unheaded(self, header: list[str]) -> list[int]:
        """Those with no header, straight after one that holds names or readings."""
        heads = [*self.read, *([self.roles["parameter"]] if self.is_long else [])]
        return [i + 1 for i in heads if not any(header[i + 1 : i + 2]) and i + 1 not in heads]

    def unit_of(self, index: int) -> int | None:
        return index + 1 if self.units[1:] else self.roles.get("unit")


def read_header(cells: list[str], labels: Labels) -> Columns:
    columns = Columns()
    known = {
        i: meaning for i, cell in enumerate(cells) if cell and (meaning := labels.column(cell))
    }
    columns.unknown = [i for i, cell in enumerate(cells) if cell and i not in known]
    ranks = {i: -1 if labels.mapping.column(cells[i]) else rank_of(cells[i]) for i in known}
    best: dict[str | None, int] = {}
    for index, meaning in known.items():
        best[meaning.role] = min(ranks[index], best.get(meaning.role, 9))
    seen: dict[tuple[str, str, str], int] = {}
    for index, meaning in known.items():
        if ranks[index] > max(best[meaning.role], 0) and meaning.role:
            columns.results += [index] * (meaning.role == "value")
            meaning = Meaning(role="ignore")
        columns.meanings[index] = meaning
        if meaning.role == "value":
            columns.values.append(index)
        elif meaning.role == "uncertainty":
            columns.uncertainties[meaning.parameter, meaning.transmitter] = index
        elif meaning.role and meaning.role != "ignore":
            columns.roles[meaning.role] = index
        elif not meaning.role:
            (columns.contexts if meaning.context else columns.parameters).append(index)
        columns.units += [index] * (meaning.role == "unit")
        may_repeat = meaning.role == "value" and ranks[index] < 0  # as found and as left, say
        if (meaning.context or meaning.role not in (None, "ignore")) and not may_repeat:
            first = seen.setdefault((meaning.key, meaning.parameter, meaning.transmitter), index)
            columns.repeated += [(first, index)] * (first != index)
    if columns.units == [index + 1 for index in columns.values]:  # each has its own
        columns.repeated = [pair for pair in columns.repeated if pair[1] not in columns.units]
    if columns.values and "parameter" not in columns.roles:
        _guess_names(columns, cells, is_sure=best["value"] <= 0)
    return columns


def _guess_names(columns: Columns, cells: list[str], is_sure: bool) -> None:
    """The names' column is often headed by nothing, or by the title of a section."""
    before = range(columns.values[0])
    free = [i for i in before if i in columns.unknown] or [i for i in before if not cells[i]][-1:]
    if columns.parameters:  # a title such as "Identification" is a parameter's name too
        is_title = is_sure and len(columns.parameters) == 1 and columns.parameters[0] in before
        free = columns.parameters * (is_title and not columns.contexts)
    if free:
        columns.parameters = []
        columns.roles["parameter"], columns.names_are_guessed = free[0], True
        columns.meanings[free[0]] = Meaning(role="parameter")
        columns.unknown = [index for index in columns.unknown if index != free[0]]


def header_score(cells: list[str], labels: Labels) -> int:
    """How many cells name something known; 0 for a row that cannot be a table's header."""
    columns = read_header(cells, labels)
    known = len(columns.meanings) - columns.names_are_guessed
    if columns.is_long and not columns.names_are_guessed:
        return LONG + known
    # A row such as "Frequency, 110.7 MHz" above the table holds a value, as no header does.
    has_values = any(_VALUE.fullmatch(cells[index]) for index in columns.unknown)
    has_values |= columns.names_are_guessed and any(cell[:1].isdigit() for cell in cells)
    return known if (columns.parameters or columns.is_long) and not has_values else 0
