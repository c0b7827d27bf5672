"""`cnsaudit backup` and `restore`. They exit 1 if they finished, but found something amiss."""

import sys
from argparse import Namespace
from typing import Any

from config.commands.admin import start_django
from config.commands.verify import verify_installation


def _contents(manifest: dict[str, Any]) -> str:
    rows = sum(table["rows"] for table in manifest["tables"].values())
    return f"{rows:,} rows and {manifest['files']:,} files, as of {manifest['made']}"


def backup(arguments: Namespace) -> int:
    start_django()
    from core.backups.writing import back_up

    manifest, problems = back_up(arguments.file)
    print(f"{arguments.file} holds {_contents(manifest)}.")
    for problem in problems:
        print(f"cnsaudit: {problem}", file=sys.stderr)
    return 1 if problems else 0


def restore(arguments: Namespace) -> int:
    start_django(may_be_empty=True)
    from core.backups import restoring

    print(f"Restored {_contents(restoring.restore(arguments.file))}.")
    return verify_installation()
