"""How the time and the memory of ``machine-elements batch`` grow with its rows."""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from ..paths import CORE

_FITS = ("H7/k6", "H8/f7", "H7/s6", "D9/h9")
# Linux hands ru_maxrss down from the parent, which may be far larger. Its VmHWM starts afresh.
_MEASURED = """
import pathlib, resource, sys, time
from machine_elements.cli import main
status = main()
linux = pathlib.Path("/proc/self/status")
if linux.exists():
    peak = int(linux.read_text().partition("VmHWM:")[2].split()[0]) * 1024
else:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print(time.process_time(), peak / 1e6, file=sys.stderr)
sys.exit(status)
"""


class Cost(NamedTuple):
    seconds: float
    """Of the processor, so that other work on the machine counts for little."""
    megabytes: float


def _cost(rows: int, folder: Path) -> Cost:
    """Every row has a size of its own, so that no cache can stand in for the work."""
    file = folder / f"{rows}.csv"
    with file.open("w", encoding="utf-8") as cases:
        cases.write("designation\n")
        cases.writelines(f"{10 + row * 400 / rows:.4f} {_FITS[row % len(_FITS)]}\n" for row in range(rows))
    command = [sys.executable, "-c", _MEASURED, "batch", "fit", str(file)]
    done = subprocess.run(command, cwd=CORE.parent, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    return Cost(*map(float, done.stderr.split()))


def run(fewer: int = 10_000) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        costs = {rows: _cost(rows, Path(folder)) for rows in (fewer, 10 * fewer)}
    small, large = costs.values()
    return [
        *(f"batch fit, {rows:,} rows: {cost.seconds:.1f} s, {cost.megabytes:.1f} MB" for rows, cost in costs.items()),
        f"batch fit, ten times the rows: {large.seconds / small.seconds:.2f} times the time, "
        f"{large.megabytes / small.megabytes:.2f} times the peak memory",
    ]
