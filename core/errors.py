"""The error that users are meant to read."""

from collections.abc import Iterable
from difflib import get_close_matches


class Refusal(Exception):
    """Input that cannot be used. The message names the cause and is shown as it is."""


def nearest(name: str, known: Iterable[str], cutoff: float = 0.5) -> str | None:
    """The known name that is spelled most like `name`."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    matches = get_close_matches(name.casefold()[:100], by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def unknown(what: str, name: str, known: Iterable[str]) -> str:
    """A message such as: unknown parameter 'dept_90' (nearest known name: depth_90)."""
    match = nearest(name, known)
    return f"unknown {what} {quoted(name)}" + (f" (nearest known name: {match})" if match else "")


def quoted(text: str, most: int = 60) -> str:
    """Text from a user, short and printable enough to stand in a message."""
    return repr(text if len(text) <= most else text[:most] + "…")
