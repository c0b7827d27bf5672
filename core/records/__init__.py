"""One declaration gives a type of record its pages, history, import, export and API resource."""

from core.records.types import RecordType, Step, record_saved, register, registry

__all__ = ["RecordType", "Step", "record_saved", "register", "registry"]
