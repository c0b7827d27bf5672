"""Tables of readings: the engine in memory, and `cnsaudit check` as a whole process."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import polars as pl

from compliance.engine.check import check
from compliance.engine.rulebooks import built_in
from facilities.kinds import get_kind
from measurements.readers import read
from measurements.sources import Source

ROWS = 1_000_000
NOMINALS = {"depth_90": (20, "%"), "depth_150": (20, "%"), "ident_tone": (1020, "Hz")}
BARE_SCRIPT = """
import sys, polars as pl
limits = pl.DataFrame({"parameter": ["depth_90", "depth_150", "ident_tone"],
                       "low": [18.0, 18.0, 970.0], "high": [22.0, 22.0, 1070.0]})
table = pl.read_csv(sys.argv[1]).join(limits, on="parameter")
print(table.select((~pl.col("value").is_between("low", "high")).sum()).item())
"""


def best_of(work: Callable[[], object], repeats: int = 5) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(repeats))


def write_log(path: Path, rows: int) -> None:
    choice = np.arange(rows) % len(NOMINALS)
    nominals, units = zip(*NOMINALS.values(), strict=True)
    values = np.array(nominals)[choice] * np.random.default_rng(0).normal(1, 0.03, rows)
    columns = {
        "parameter": pl.Series(list(NOMINALS)).gather(choice),
        "value": values.round(3),
        "unit": pl.Series(units).gather(choice),
    }
    pl.DataFrame(columns).write_csv(path)


def time_processes(path: Path) -> tuple[float, float]:
    def timed(*words: str) -> float:
        return best_of(lambda: subprocess.run([sys.executable, *words], capture_output=True))

    options = ["--rulebook", "ug-nav-2022", "--kind", "localizer", "--set", "category=II"]
    return timed("-m", "config", "check", str(path), *options), timed("-c", BARE_SCRIPT, str(path))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "log.csv"
        for rows in (15, ROWS):
            write_log(path, rows)
            ours, bare = time_processes(path)
            print(f"cnsaudit check, {rows:,} rows: {ours:.2f} s; bare polars script {bare:.2f} s")
        readings = read(Source(path, path.name, "localizer"))
    facts = get_kind("localizer").parse_facts({"category": "II"})
    ours = best_of(lambda: check(built_in("ug-nav-2022"), "localizer", facts, readings))
    bare = best_of(lambda: readings.table.group_by("parameter").agg((pl.col("value") > 22).sum()))
    print(f"Engine, {ROWS:,} readings: {ours * 1e3:.0f} ms; bare polars count {bare * 1e3:.0f} ms")


if __name__ == "__main__":
    main()
