"""Users' text in exported files."""

import polars as pl


def inert(text: pl.Expr) -> pl.Expr:
    """Text that a spreadsheet will show, not run as a formula."""
    return text.cast(pl.String).str.replace(r"^([=+\-@\t\r])", "'$1")
