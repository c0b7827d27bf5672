"""A rulebook: one legal instrument as a set of YAML files, compiled as far as a check needs."""

import hashlib
from collections.abc import Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from compliance.engine.rules import Rule, RuleSet, compile_rules
from compliance.engine.schema import AboutSpec, Duty, Erratum, KindFileSpec, TableSpec, load_spec
from compliance.engine.tables import Table
from core.errors import Refusal, unknown
from facilities.kinds import get_kind, kind_keys

BUILT_IN = Path(__file__).parent.parent / "rulebooks"
ABOUT_FILE = "rulebook.yaml"


class Rulebook:
    def __init__(self, files: Mapping[str, str]) -> None:
        """`files` holds the text of each file by its path inside the rulebook's folder."""
        if ABOUT_FILE not in files:
            raise Refusal(f"a rulebook needs a file {ABOUT_FILE}")
        self.files = dict(sorted(files.items()))
        self.about = load_spec(AboutSpec, files[ABOUT_FILE], ABOUT_FILE)
        self.key = self.about.key
        self._rule_sets: dict[str, RuleSet] = {}
        self._tables: dict[str, Table] = {}

    @classmethod
    def from_folder(cls, folder: Path) -> "Rulebook":
        if not folder.is_dir():
            raise Refusal(f"{folder} is not a folder")
        paths = [*folder.glob("*.yaml"), *folder.glob("tables/*.yaml")]
        return cls({path.relative_to(folder).as_posix(): read_text(path) for path in paths})

    @cached_property
    def digest(self) -> str:
        """SHA-256 over the files' names and contents."""
        digest = hashlib.sha256()
        for name, text in self.files.items():
            digest.update(f"{name}\0{text}\0".encode())
        return digest.hexdigest()

    def _names_in(self, folder: str) -> list[str]:
        paths = [name.rpartition("/") for name in self.files if name != ABOUT_FILE]
        return [name.removesuffix(".yaml") for parent, _, name in paths if parent == folder]

    @property
    def kinds(self) -> list[str]:
        return self._names_in("")

    @property
    def table_names(self) -> list[str]:
        return self._names_in("tables")

    def rule_set(self, kind: str) -> RuleSet:
        if kind not in self._rule_sets:
            file = f"{kind}.yaml"
            if kind not in self.kinds:
                raise Refusal(
                    f"{self.key} has no rules for kind {get_kind(kind).key}; "
                    f"it covers {', '.join(self.kinds)}"
                )
            if kind not in kind_keys():
                raise Refusal(f"{file}: {unknown('kind', kind, kind_keys())}")
            spec = load_spec(KindFileSpec, self.files[file], file)
            self._rule_sets[kind] = compile_rules(file, kind, spec, self.about, self.table)
        return self._rule_sets[kind]

    def table(self, name: str) -> Table:
        if name not in self._tables:
            file = f"tables/{name}.yaml"
            if file not in self.files:
                raise Refusal(unknown("table", name, self.table_names))
            spec = load_spec(TableSpec, self.files[file], file)
            try:
                self._tables[name] = Table(spec)
            except Refusal as refusal:
                raise Refusal(f"{file}: {refusal}") from None
        return self._tables[name]

    def _rule_sets_for(self, kind: str | None) -> list[RuleSet]:
        return [self.rule_set(each) for each in self.kinds if kind in (None, each)]

    def rules(self, kind: str | None = None) -> list[Rule]:
        return [rule for rule_set in self._rule_sets_for(kind) for rule in rule_set.rules]

    def find_rule(self, rule_id: str) -> Rule | None:
        kind = rule_id.partition(".")[0]
        return next((rule for rule in self.rules(kind) if rule.id == rule_id), None)

    def gaps(self, kind: str | None = None) -> list[dict[str, Any]]:
        return [
            {"rulebook": self.key, "kind": rule_set.kind, **gap.model_dump()}
            for rule_set in self._rule_sets_for(kind)
            for gap in rule_set.gaps
        ]

    def duties(self, kind: str) -> list[Duty]:
        return [duty for rule_set in self._rule_sets_for(kind) for duty in rule_set.duties]

    def errata(self, kind: str | None = None) -> list[dict[str, Any]]:
        errata = [e for rule_set in self._rule_sets_for(kind) for e in rule_set.errata]
        tables = [self.table(name) for name in self.table_names]
        used = {table for rule in self.rules(kind) for table in rule.limit.tables}
        errata += [e for table in tables if not kind or table in used for e in table.spec.errata]
        fields = set(Erratum.model_fields)
        return [
            {"rulebook": self.key, **e.model_dump(include=fields)} for e in dict.fromkeys(errata)
        ]


def decode(data: bytes, name: str) -> str:
    """With line feeds, so that a checkout's line ends do not change the digest."""
    try:
        return data.decode("utf-8-sig").replace("\r\n", "\n")
    except UnicodeDecodeError:
        raise Refusal(f"{name}: save the file as UTF-8") from None


def read_text(path: Path) -> str:
    return decode(path.read_bytes(), path.name)


def built_in_keys() -> list[str]:
    return sorted(path.parent.name for path in BUILT_IN.glob(f"*/{ABOUT_FILE}"))


@cache
def built_in(key: str) -> Rulebook:
    if key not in (keys := built_in_keys()):
        raise Refusal(f"{unknown('rulebook', key, keys)}; rulebooks: {', '.join(keys)}")
    return Rulebook.from_folder(BUILT_IN / key)


def open_rulebook(name: str) -> Rulebook:
    """A built-in rulebook by its key, or any other by its folder."""
    if name not in built_in_keys() and (Path(name) / ABOUT_FILE).is_file():
        return Rulebook.from_folder(Path(name))
    return built_in(name)
