"""What a column header or a row label means: by the provider's mapping, else by the catalogue."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from core.errors import Refusal
from core.variables import Variable, label_key
from measurements.mappings import Meaning, Role, SheetMapping
from measurements.parameters import get_catalogue

_ROLES: dict[Role, str] = {
    "parameter": "parameter parameters param quantity item test",
    "value": "value values reading readings measured measuredvalue",
    "unit": "unit units uom",
    "uncertainty": "uncertainty expandeduncertainty",
    "time": "time timestamp datetime measuredat",
    "date": "date day measuredon",
    "facility": "facility station",
    "transmitter": "transmitter tx",
    # A sheet's own limits, verdicts and remarks are not readings.
    "ignore": "limit limits tolerance min max lower upper nominal passfail status verdict result "
    "remark remarks comment comments note notes no index clause",
}
_ROLE_BY_KEY = {key: role for role, keys in _ROLES.items() for key in keys.split()}
_BRACKETED = re.compile(r"(.+?)\s*[\[(]([^\[\]()]*)[\])]")
_UNCERTAINTY_OF = re.compile(
    r"uncertainty[\W_]+(?:of )?(.+)|(.+?)[\W_]+uncertainty(\s*[\[(].*)?", re.I
)
_LONGEST = 200


@dataclass(frozen=True)
class Label:
    """A variable as a header or a cell names it, with the unit that stands beside it."""

    variable: Variable
    unit: str | None = None


def read_label(text: str, find: Callable[[str], Variable | None]) -> Label | None:
    """Takes `depth_90 [%]`, `Tone 90 (Hz)`, `tone_90/Hz`, `distance_km` and `Depth (90 Hz)`."""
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


class Labels:
    def __init__(self, kind: str, mapping: SheetMapping | None = None) -> None:
        if mapping and mapping.kind != kind:
            raise Refusal(f"the mapping is for kind {mapping.kind}, not {kind}")
        self.kind, self.catalogue = kind, get_catalogue(kind)
        self.mapping = mapping or SheetMapping(kind=kind)

    def label(self, meaning: Meaning) -> Label:
        catalogue = self.catalogue
        variable = (
            catalogue.contexts.get(meaning.context) or catalogue.parameters[meaning.parameter]
        )
        return Label(variable, meaning.unit or None)

    def row(self, text: str) -> Meaning | None:
        return self.mapping.row(text) or self._parameter(text)

    def column(self, text: str) -> Meaning | None:
        if (mapped := self.mapping.column(text)) or len(text) > _LONGEST:
            return mapped
        bracketed = _BRACKETED.fullmatch(text)
        if role := _ROLE_BY_KEY.get(label_key(bracketed[1] if bracketed else text)):
            return Meaning(role=role, unit=bracketed[2].strip()[:40] if bracketed else "")
        if re.fullmatch(r"(tx|transmitter)[12ab]", label_key(text)):
            return Meaning(role="value", transmitter=text[:60])
        if label := read_label(text, self.catalogue.find_context):
            return Meaning(context=label.variable.name, unit=(label.unit or "")[:40])
        if meaning := self._parameter(text):
            return meaning
        of = _UNCERTAINTY_OF.fullmatch(text)
        meaning = self._parameter(of[1] or of[2] + (of[3] or "")) if of else None
        return meaning and meaning.model_copy(update={"role": "uncertainty"})

    def _parameter(self, text: str) -> Meaning | None:
        label = read_label(text, self.catalogue.find_parameter) if len(text) <= _LONGEST else None
        return label and Meaning(parameter=label.variable.name, unit=(label.unit or "")[:40])
