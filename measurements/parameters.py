"""The catalogue of what can be measured on each kind of equipment, shared by all rulebooks."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from core.datafiles import read_with_includes
from core.errors import nearest
from core.variables import Variable, index_by_label, label_key, variables_from
from facilities.kinds import get_kind

FOLDER = Path(__file__).parent / "catalogue"


@dataclass(frozen=True)
class Catalogue:
    parameters: dict[str, Variable]
    contexts: dict[str, Variable]  # where and how a reading was taken

    @cached_property
    def _parameters_by_label(self) -> dict[str, Variable]:
        return index_by_label(self.parameters)

    @cached_property
    def _contexts_by_label(self) -> dict[str, Variable]:
        return index_by_label(self.contexts)

    def find_parameter(self, label: str) -> Variable | None:
        return self._parameters_by_label.get(label_key(label))

    def find_context(self, label: str) -> Variable | None:
        return self._contexts_by_label.get(label_key(label))

    def nearest_name(self, label: str, with_contexts: bool = False) -> str | None:
        known = self._parameters_by_label | (self._contexts_by_label if with_contexts else {})
        match = nearest(label_key(label.partition("[")[0]), known)
        return known[match].name if match else None


@cache
def get_catalogue(kind: str) -> Catalogue:
    content = read_with_includes(FOLDER / f"{get_kind(kind).key}.yaml")
    return Catalogue(
        variables_from(content.get("parameters", {})), variables_from(content.get("contexts", {}))
    )
