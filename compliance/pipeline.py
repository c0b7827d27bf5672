"""The one road from files to readings that the command line and the worker share."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path

from compliance.blank_lines import drop_blank_lines
from compliance.engine.rulebooks import Rulebook
from core.errors import Refusal, quoted
from core.sheets.archives import extracted, is_archive
from facilities.kinds import Facts
from measurements.mappings import SheetMapping
from measurements.readers import read
from measurements.readings import Readings
from measurements.settings import parse_settings
from measurements.sources import Source

_COMPANIONS = {".sigmf-meta": ".sigmf-data"}  # a file of the first type speaks for both


class _Tables(Mapping[str, list[Facts]]):
    """A rulebook's tables, each loaded when an analyser asks for it."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook

    def __getitem__(self, name: str) -> list[Facts]:
        if name not in self._rulebook.table_names:
            raise KeyError(name)
        return self._rulebook.table(name).records()

    def __iter__(self) -> Iterator[str]:
        return iter(self._rulebook.table_names)

    def __len__(self) -> int:
        return len(self._rulebook.table_names)


def companions_of(name: str, names: list[str]) -> list[str]:
    """Those of `names` that are read through this file, and not by themselves."""
    wanted = [name.removesuffix(a) + b for a, b in _COMPANIONS.items() if name.endswith(a)]
    return [other for other in wanted if other in names]


def is_companion(name: str, names: list[str]) -> bool:
    return any(name in companions_of(other, names) for other in names)


def read_files(
    files: Mapping[str, Path],
    rulebook: Rulebook,
    kind: str,
    facts: Facts,
    form: str | None = None,
    settings: Mapping[str, str] | None = None,
    progress: Callable[[float], None] = lambda share: None,
    mapping: SheetMapping | None = None,
    facility: str | None = None,
) -> Readings:
    """`files` are by name, and a ZIP stands for its members.

    The rulebook gives analysers its figures, such as the ILS points. With `facility`, rows that
    name another are skipped. Raises `measurements.readings.Unrecognised` where a mapping may help.
    """
    parsed, terms = parse_settings(kind, settings or {}), rulebook.rule_set(kind).term_values(facts)
    with ExitStack() as stack:
        files = _unpacked(files, stack)
        known = kind, facts, form, parsed, files, terms, _Tables(rulebook), progress
        readings = Readings.join(
            [
                read(Source(path, name, *known, mapping, facility))
                for name, path in files.items()
                if not is_companion(name, list(files))
            ]
        )
        drop_blank_lines(readings, files, kind)
    if facility and readings.table.is_empty() and not readings.facility and readings.rows.read:
        raise Refusal(f"no row names the facility {quoted(facility)}")
    return readings


def _unpacked(files: Mapping[str, Path], stack: ExitStack) -> dict[str, Path]:
    plain: dict[str, Path] = {}
    for name, path in files.items():
        try:
            members = stack.enter_context(extracted(path)) if is_archive(path) else {}
        except Refusal as refusal:
            raise Refusal(f"{name}: {refusal}") from None
        plain |= {f"{name}/{member}": each for member, each in members.items()} or {name: path}
    return plain
