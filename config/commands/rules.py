"""`cnsaudit rules`."""

import json
import sys
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any

from compliance.engine.diff import compare_rulebooks
from compliance.engine.lint import example_files, lint
from compliance.engine.rulebooks import BUILT_IN, Rulebook, built_in_keys, open_rulebook
from facilities.kinds import get_kind

Entry = dict[str, Any]
_ERRATUM = "{rulebook} {cite}\n    printed: {printed}\n    applied: {applied}\n    {reason}"


def _kind(arguments: Namespace) -> str | None:
    return get_kind(arguments.kind).key if arguments.kind else None


def _rulebooks(arguments: Namespace) -> list[Rulebook]:
    names = [arguments.rulebook] if arguments.rulebook else built_in_keys()
    return [open_rulebook(name) for name in names]


def _print(entries: list[Entry], arguments: Namespace, as_text: Callable[[Entry], str]) -> int:
    if arguments.format == "json":
        print(json.dumps(entries, indent=2))
    else:
        print("\n".join(map(as_text, entries)) or "None.")
    return 0


def _limit(rule: Entry) -> str:
    conditions = "; ".join(f"{name} {words}" for name, words in rule["when"].items())
    advisory = " (advisory)" if rule["force"] == "advisory" else ""
    return f"{rule['limit']}{advisory}" + (f" when {conditions}" if conditions else "")


def show_list(arguments: Namespace) -> int:
    return _print(
        [rule.listing() for book in _rulebooks(arguments) for rule in book.rules(_kind(arguments))],
        arguments,
        lambda rule: (
            f"{rule['id']}  [{rule['rulebook']} {rule['cite']}]\n"
            f"    {rule['title']} ({rule['parameter']}): {_limit(rule)}"
        ),
    )


def show_errata(arguments: Namespace) -> int:
    return _print(
        [erratum for book in _rulebooks(arguments) for erratum in book.errata(_kind(arguments))],
        arguments,
        _ERRATUM.format_map,
    )


def show_gaps(arguments: Namespace) -> int:
    return _print(
        [gap for book in _rulebooks(arguments) for gap in book.gaps(_kind(arguments))],
        arguments,
        "{rulebook} {cite} ({kind})\n    {reason}".format_map,
    )


def show_diff(arguments: Namespace) -> int:
    books = [open_rulebook(name) for name in arguments.rulebooks]

    def as_text(difference: Entry) -> str:
        lines = [f"{difference['id']}: {', '.join(difference['differs'])}"]
        for sign, book, side in zip("-+", books, ("first", "second"), strict=True):
            if rule := difference[side]:
                lines.append(f"  {sign} {book.key} {rule['cite']}: {_limit(rule)}")
        return "\n".join(lines)

    pairs = compare_rulebooks(books[0], books[1], _kind(arguments))
    return _print([pair for pair in pairs if pair["differs"]], arguments, as_text)


def show_lint(arguments: Namespace) -> int:
    name = arguments.folder
    folder = BUILT_IN / name if name in built_in_keys() else Path(name)
    rulebook = Rulebook.from_folder(folder)
    if problems := lint(rulebook, example_files(folder), _kind(arguments)):
        print("\n".join(problems), file=sys.stderr)
        return 2
    print(f"{rulebook.key}: {len(rulebook.rules(_kind(arguments)))} rules, no problems.")
    return 0
