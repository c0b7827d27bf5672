"""The log's two forms: JSON lines for programs, and text for a terminal."""

import json
import logging
from datetime import UTC, datetime

# What a caller may give as `extra`. Libraries put whole requests there, which are not for a log.
_FACTS = ("job", "queue", "outcome", "seconds", "user", "status_code")


class JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "process": record.process,
            "message": record.getMessage(),
            **{name: getattr(record, name) for name in _FACTS if hasattr(record, name)},
        }
        if record.exc_info:
            entry["exception"] = self.formatException(record.exc_info)
        return json.dumps(entry, default=str)
