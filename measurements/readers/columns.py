"""What each column of a table holds, told from its header."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from core.errors import Refusal, quoted
from core.variables import Variable, label_key
from measurements.parameters import get_catalogue

_ROLES = {
    "parameter": "parameter parameters param quantity item test",
    "value": "value values reading readings measured measuredvalue",
    "unit": "unit units uom",
    "uncertainty": "uncertainty expandeduncertainty",
    "time": "time timestamp datetime measuredat",
    "date": "date day measuredon",
    "facility": "facility station",
    "transmitter": "transmitter tx",
    # A sheet's own limits, verdicts and remarks are not readings.
    "aside": "limit limits tolerance min max lower upper nominal passfail status verdict result "
    "remark remarks comment comments note notes no index",
}
_ROLE_BY_KEY = {key: role for role, keys in _ROLES.items() for key in keys.split()}
_BRACKETED = re.compile(r"(.+?)\s*[\[(]([^\[\]()]*)[\])]")
_VALUE = re.compile(r"[-+]?\d[\d.,]*( ?[^\s\d]{1,4})?")
_UNCERTAINTY_OF = re.compile(
    r"uncertainty[\W_]+(?:of )?(.+)|(.+?)[\W_]+uncertainty(\s*[\[(].*)?", re.I
)


@dataclass(frozen=True)
class Label:
    """A variable as a header or a cell names it, with the unit that stands beside it."""

    variable: Variable
    unit: str | None = None


def read_label(text: str, find: Callable[[str], Variable | None]) -> Label | None:
    """Takes `depth_90 [%]`, `Tone 90 (Hz)`, `tone_90/Hz`, `distance_km` and `Depth (90 Hz)`."""
    if len(text) > 200:
        return None
    bracketed = _BRACKETED.fullmatch(text)
    splits = [bracketed.groups()] if bracketed else []
    splits += [
        (text[: m.start()], text[m.end() :]) for m in re.finditer(r" in |[\s_/,]+|(?=[%°])", text)
    ]
    for name, unit in splits:
        if unit.strip() and (variable := find(name)) and variable.unit and variable.find_unit(unit):
            return Label(variable, unit)
    variable = find(bracketed[1]) if bracketed else None
    if bracketed and variable and not (label_key(bracketed[2]) and find(text)):
        return Label(variable, bracketed[2].strip() or None)  # a wrong unit, to be reported
    return Label(variable) if (variable := find(text)) else None


@dataclass
class Columns:
    roles: dict[str, int] = field(default_factory=dict)
    role_units: dict[str, str] = field(default_factory=dict)
    transmitters: dict[int, str] = field(default_factory=dict)  # value columns such as TX1
    parameters: dict[int, Label] = field(default_factory=dict)
    uncertainties: dict[str, tuple[int, str | None]] = field(default_factory=dict)  # by parameter
    contexts: dict[int, Label] = field(default_factory=dict)
    unknown: list[int] = field(default_factory=list)
    repeated: list[str] = field(default_factory=list)

    @property
    def is_long(self) -> bool:
        return "parameter" in self.roles and ("value" in self.roles or bool(self.transmitters))

    def require_no_repeats(self) -> None:
        if self.repeated:
            raise Refusal(f"the header has the column {quoted(self.repeated[0])} twice")


def read_header(cells: list[str], kind: str) -> Columns:
    catalogue, columns = get_catalogue(kind), Columns()
    for index, cell in enumerate(cells):
        bracketed = _BRACKETED.fullmatch(cell[:200])
        role = _ROLE_BY_KEY.get(label_key(bracketed[1] if bracketed else cell))
        of = _UNCERTAINTY_OF.fullmatch(cell[:200])
        if not cell or role == "aside":
            continue
        if role:
            columns.repeated += [cell] * (role in columns.roles)
            columns.roles[role] = index
            if bracketed and bracketed[2].strip():
                columns.role_units[role] = bracketed[2]
        elif re.fullmatch(r"(tx|transmitter)[12ab]", label_key(cell)):
            columns.transmitters[index] = cell
        elif label := read_label(cell, catalogue.find_context):
            if any(other.variable is label.variable for other in columns.contexts.values()):
                columns.repeated.append(cell)
            columns.contexts[index] = label
        elif label := read_label(cell, catalogue.find_parameter):
            columns.parameters[index] = label
        elif of and (label := read_label(of[1] or of[2] + (of[3] or ""), catalogue.find_parameter)):
            columns.uncertainties[label.variable.name] = index, label.unit
        else:
            columns.unknown.append(index)
    return columns


def header_score(cells: list[str], kind: str) -> int:
    """How many cells name something known; 0 for a row that cannot be a table's header."""
    columns = read_header(cells, kind)
    known = len(columns.roles) + len(columns.parameters) + len(columns.contexts)
    if columns.is_long:
        return 1000 + known
    # A row such as "Frequency, 110.7 MHz" above the table holds a value, as no header does.
    has_values = any(_VALUE.fullmatch(cells[index]) for index in columns.unknown)
    return known if columns.parameters and not has_values else 0
