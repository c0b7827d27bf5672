"""File to readings. The format is told from the content; each has a module here."""

from importlib import import_module

from core.errors import Refusal
from measurements.readings import Readings
from measurements.sources import Source

# What a user can say that a file holds, and the module that reads it. Each module has
# `recognises(source)`, asked in this order, and `read(source)`.
FORMS = {
    "audio": "recording",
    "iq": "recording",
    "mode-s": "mode_s",
    "gnss": "gnss",
    "scope": "scope",
    "outages": "outages",
    "trace": "tabular",
    "readings": "tabular",
}


def read(source: Source) -> Readings:
    """Raises a refusal that starts with the file's name."""
    try:
        if not source.head:
            raise Refusal("the file is empty")
        names = [FORMS[source.form]] if source.form else dict.fromkeys(FORMS.values())
        readers = (import_module(f"{__name__}.{name}") for name in names)
        reader = next(each for each in readers if source.form or each.recognises(source))
        readings: Readings = reader.read(source)
    except Refusal as refusal:
        raise Refusal(f"{source.name}: {refusal}") from None
    return readings
