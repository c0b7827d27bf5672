"""What a column header or a row label means: by the provider's mapping, else by the catalogue."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from core.errors import Refusal, quoted
from core.sheets.times import Order
from core.units import is_a_unit
from core.variables import Variable, label_key
from measurements.mappings import Meaning, Role, SheetMapping
from measurements.parameters import get_catalogue

# Words after a bar have the role only where no column with an earlier word has it.
_ROLES: dict[Role, str] = {
    "parameter": "parameter parameters param parametername testparameter quantity characteristic "
    "| description testdescription | test testitem check | name | item",
    "value": "value values reading readings measured measuredvalue measuredvalues measurement "
    "meas actual actualvalue observed observedvalue recorded recordedvalue | result results "
    "testresult",
    "unit": "unit units uom unitofmeasure unitofmeasurement",
    "uncertainty": "uncertainty expandeduncertainty measurementuncertainty",
    "time": "time timestamp datetime dateandtime measuredat | utc timeutc utctime",
    "date": "date measuredon checkdate testdate dateofcheck dateofmeasurement | day",
    "facility": "facility facilityname | station",
    "transmitter": "transmitter tx txno transmitterno",
    "ignore": "no nr sn sno slno srno itemno index clause ref reference remark remarks comment "
    "comments note notes initials signature technician engineer",
}
_RANKED_ROLES = {
    key: (role, rank)
    for role, ranks in _ROLES.items()
    for rank, keys in enumerate(ranks.split("|"))
    for key in keys.split()
}
# A sheet's own limits and verdicts are not readings, whatever they are the limits of.
_LIMIT = (
    r"limits?|tolerances?|tol|nominal|spec|specification|standard|required|requirement|expected|"
    r"target|pass|fail|verdict|status|ok|compliant|compliance|satisfactory"
)
_IS_LIMIT = re.compile(
    rf"(?<![a-z])({_LIMIT}|passfail)(?![a-z])|^(min|max|minimum|maximum|lower|upper|low|high|p/f)"
    r"\.?( value)?( ?[\[(].*)?$",
    re.I,
)
_TRANSMITTER = r"(?:tx|transmitter|xmtr)[\s_.#:-]*(?:no\.? ?)?0?([1-4ab])"
_MENTIONED = re.compile(rf"(?<![a-z]){_TRANSMITTER}(?![a-z0-9])", re.I)
_DUTY = r"main|standby"
_TITLE_WORDS = re.compile(
    rf"{_DUTY}|readings?|measurements?|results?|ground|checks?|sheet|on air|transmitter|ils|"
    r"locali[sz]er|loc|llz|glide ?(path|slope)|gp|[cd]?vor|dme|ndb|[\W_]",
    re.I,
)
_DATE_ORDER = re.compile(r"(?P<dmy>dd\Wmm\Wyy)|(?P<mdy>mm\Wdd\Wyy)", re.I)
_REPEATED_VALUE = re.compile(r"(reading|value|measurement) ?#?\d\d?(?![\d/])", re.I)
_OF_TRANSMITTER = re.compile(
    rf"{_TRANSMITTER}(?![a-z0-9])[\s_:,/-]*(.*)|(.+?)[\s_:,/(-]+{_TRANSMITTER}\)?(\s*[\[(].*)?",
    re.I,
)
_BRACKETED = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]")
_UNCERTAINTY_OF = re.compile(
    r"uncertainty[\W_]+(?:of )?(.+)|(.+?)[\W_]+uncertainty(\s*[\[(].*)?", re.I
)
_NUMBERING = re.compile(r"^(?:\d{1,2}(?:\.\d{1,2})*[.)]|\d{1,2}(?:\.\d{1,2})+|\(?[a-z]\))\s+", re.I)
_LONGEST = 200


@dataclass(frozen=True)
class Label:
    """A variable as a header or a cell names it, with the unit that stands beside it."""

    variable: Variable
    unit: str | None = None


def read_label(text: str, find: Callable[[str], Variable | None]) -> Label | None:
    """Takes `depth_90 [%]`, `Tone 90 (Hz)`, `tone_90/Hz`, `distance_km` and `Depth (90 Hz)`."""
    whole = find(text)
    if whole and text.casefold() in map(str.casefold, (whole.name, whole.title, *whole.labels)):
        return Label(whole)  # the last word of reply_delay_second is no unit
    bracketed = _BRACKETED.fullmatch(text)
    splits = [(bracketed[1], bracketed[2])] if bracketed else []
    splits += [
        (text[: m.start()], text[m.end() :]) for m in re.finditer(r" in |[\s_/,]+|(?=[%°])", text)
    ]
    for name, unit in splits:
        if label_key(unit) == "ddm" and "%" not in unit and whole and not bracketed:
            continue  # "Clearance DDM" names the quantity, and is often given in µA
        if not (unit.strip(" -") and (variable := find(name)) and variable.unit):
            continue
        if variable.find_unit(unit) and (unit.strip() != "1" or bracketed):
            return Label(variable, unit)
    variable = find(bracketed[1]) if bracketed else None
    if bracketed and variable and not (label_key(bracketed[2]) and whole):
        return Label(variable, bracketed[2].strip() or None)  # a wrong unit, to be reported
    return Label(whole) if whole else None


def transmitter_named(text: str) -> str | None:
    """TX1 for `Tx 1`, `Transmitter No. 1` or `LOC TX1 (main)`."""
    named = transmitters_mentioned(text)
    is_alone = len(named) == 1 and not _TITLE_WORDS.sub("", _MENTIONED.sub("", text))
    return named.pop() if is_alone else None


def transmitters_mentioned(text: str) -> set[str]:
    return {f"TX{number.upper()}" for number in _MENTIONED.findall(text)}


def date_order_stated(header: str) -> Order:
    """As in `Date (dd/mm/yyyy)`."""
    stated = _DATE_ORDER.search(header)
    return stated and ("dmy" if stated["dmy"] else "mdy")


def rank_of(header: str) -> int:
    """The lowest has its role: `Item` yields to `Parameter`, and `Result` to `Value`."""
    of = _OF_TRANSMITTER.fullmatch(header)
    return _role(of[2] or of[3] or "" if of else header)[1]


def _role(text: str) -> tuple[Meaning | None, int]:
    text = re.sub(r"(?i)^(u(?= ?\(k)|±|\+/-)(?= ?[\[(]|$)", "uncertainty", text)
    text = re.sub(r" ?\((k ?= ?2|±|\+/-)\)", "", text)
    if _REPEATED_VALUE.match(text) and (each := _role(_REPEATED_VALUE.sub("value", text, 1))[0]):
        return each, -1
    split = _BRACKETED.fullmatch(text) or re.fullmatch(r"(.+?)(?: in | ?/ ?| )(\S+)", text)
    has_unit = split and (text[-1] in ")]" or is_a_unit(split[2]))
    name, unit = split.groups() if split and has_unit else (text, "")
    role, rank = _RANKED_ROLES.get(label_key(name), ("ignore" if name == "#" else None, 0))
    if has_unit and text[-1] not in ")]" and role not in ("value", "uncertainty"):
        role, rank = _RANKED_ROLES.get(label_key(text), (None, 0))
    if role == "value" and _IS_LIMIT.search(unit):
        role = "ignore"  # Result (pass/fail)
    unit = unit or "%" * ("%" in name) or "°" * ("°" in name)
    return Meaning(role=role, unit=unit.strip()[:40]) if role else None, rank


class Labels:
    def __init__(self, kind: str, mapping: SheetMapping | None = None) -> None:
        if mapping and mapping.kind != kind:
            raise Refusal(f"the mapping is for kind {mapping.kind}, not {kind}")
        self.kind, self.catalogue = kind, get_catalogue(kind)
        self.mapping = mapping or SheetMapping(kind=kind)
        self.row, self.column = cache(self._row), cache(self._column)

    def label(self, meaning: Meaning) -> Label:
        known = self.catalogue.contexts if meaning.context else self.catalogue.parameters
        return Label(known[meaning.context or meaning.parameter], meaning.unit or None)

    def unknown(self, what: str, name: str) -> str:
        match = self.catalogue.nearest_name(name, with_contexts=what == "column")
        return f"unknown {what} {quoted(name)}" + (
            f" (nearest known name: {match})" if match else ""
        )

    def _row(self, text: str) -> Meaning | None:
        if (mapped := self.mapping.row(text)) or len(text) > _LONGEST:
            return mapped
        text = " ".join(text.split()).removesuffix(":")
        return self._of_transmitter(_NUMBERING.sub("", text), self._parameter)

    def _column(self, text: str) -> Meaning | None:
        if (mapped := self.mapping.column(text)) or len(text) > _LONGEST:
            return mapped
        text = " ".join(text.split()).removesuffix(":")
        if not re.search(r"[^\W\d]|[#±]|\+/-", text):
            return None
        if duty := re.fullmatch(rf"({_DUTY})( tx| transmitter)?", text, re.I):
            return Meaning(role="value", transmitter=duty[1].title())
        if label := read_label(text, self.catalogue.find_context):
            return Meaning(context=label.variable.name, unit=(label.unit or "")[:40])
        meaning = self._of_transmitter(text, self._plain_column)
        doubtful = text if not meaning else meaning.unit * (meaning.unit.lower() != "min")
        return Meaning(role="ignore") if _IS_LIMIT.search(doubtful) else meaning

    def _of_transmitter(self, text: str, read: Callable[[str], Meaning | None]) -> Meaning | None:
        """As `read` takes it, with or without a transmitter's name before or after."""
        if not (of := _OF_TRANSMITTER.fullmatch(text)):
            return read(text)
        rest = of[2] if of[1] else of[3] + (of[5] or "")
        rest = re.sub(rf"(?i)^\(?({_DUTY})\b\)? ?", "", rest)
        is_bare = re.fullmatch(r"|[\[(][^\[(]*[\])]", rest) or is_a_unit(rest)  # TX1, or TX1 [%]
        meaning = read(f"value {rest}".strip() if is_bare else rest)
        if not meaning or meaning.role not in (None, "value", "uncertainty", "ignore"):
            return None
        return meaning.model_copy(update={"transmitter": f"TX{(of[1] or of[4]).upper()}"})

    def _plain_column(self, text: str) -> Meaning | None:
        if meaning := _role(text)[0] or self._parameter(text):
            return meaning
        if of := _UNCERTAINTY_OF.fullmatch(text):
            meaning = self._parameter(of[1] or of[2] + (of[3] or ""))
            return meaning and meaning.model_copy(update={"role": "uncertainty"})
        return None

    def _parameter(self, text: str) -> Meaning | None:
        label = read_label(text, self.catalogue.find_parameter)
        if not label:
            return None
        return Meaning(parameter=label.variable.name, unit=(label.unit or "")[:40])
