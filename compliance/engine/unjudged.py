"""No reading goes unmentioned: those that no rule reached are named and counted."""

import numpy as np
import polars as pl

from compliance.engine.bands import Flags
from compliance.engine.blocks import Block
from compliance.engine.judging import Judgement
from measurements.readings import Readings
from measurements.tallies import Tally


class Unjudged:
    def __init__(self) -> None:
        self.warnings: list[str] = []
        self._missed: list[pl.DataFrame] = []
        self._reached: list[tuple[Block, Flags | None]] = []

    def add(self, block: Block, judgements: list[Judgement]) -> None:
        if any(judgement.outcomes.min() for judgement in judgements):
            self._reached.append((block, None))
            return
        reached = np.zeros(len(block), dtype=bool)
        for judgement in judgements:
            reached |= judgement.outcomes != 0
        self._reached.append((block, reached))
        rows = np.flatnonzero(~reached)
        lacking = sorted({name for judgement in judgements for name in judgement.undecided})
        if not len(rows) or (block.cell("derived") and not lacking):
            return
        first = int(rows[0])
        where = str(block.cell("source", first))
        if row := block.cell("row", first):
            where += f" row {row}" + (f" and {len(rows) - 1} more" if len(rows) > 1 else "")
        cause = (
            f"its limits depend on what is not stated: {', '.join(lacking)}"
            if lacking
            else "no limit applies to it for this facility, place and date"
        )
        self.warnings.append(f"{where}: {block.variable.name} was not judged, because {cause}.")
        self._missed.append(
            block.frame["source", "row"][rows].with_columns(cause=pl.lit(cause, pl.Categorical))
        )

    def tally(self, readings: Readings) -> Tally:
        """The reader's, and also skipped: each row of which no reading was judged or analysed."""
        tally = readings.rows + Tally()
        left_out = [each.drop_nulls("cause") for each in readings.analysed if each["cause"].count()]
        if not ((self._missed or left_out) and tally.read):
            return tally
        keys = ["source", "row"]
        missed = pl.concat(self._missed + left_out).drop_nulls("row")
        used = [b.frame[keys] if r is None else b.frame[keys].filter(r) for b, r in self._reached]
        used += [each.filter(pl.col("cause").is_null())[keys] for each in readings.analysed]
        # Sifted before the join, as a log has millions of rows that were used.
        numbers = pl.col("row").is_in(missed["row"].implode())
        missed = missed.join(pl.concat(each.filter(numbers) for each in used), keys, "anti")
        missed = missed.sort("row", "cause").unique(keys, keep="first", maintain_order=True)
        for (cause,), rows in missed.group_by("cause", maintain_order=True):
            tally.skip(cause, rows["row"])
        return tally
