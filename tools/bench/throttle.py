"""A slow phone on this machine. The browser's own CPU throttle misses workers, so the system does it."""

import contextlib
import multiprocessing
import os
import signal
import sys
import time
from collections.abc import Iterator
from multiprocessing.synchronize import Event
from pathlib import Path

_TURN_SECONDS = 0.02


def renderers(ancestor: int) -> list[int]:
    """The Chromium renderer processes that descend from `ancestor`, and no others."""
    found: list[int] = []
    parents = [ancestor]
    while parents:
        for listing in Path(f"/proc/{parents.pop()}/task").glob("*/children"):
            with contextlib.suppress(OSError):
                for child in map(int, listing.read_text().split()):
                    is_renderer = b"--type=renderer" in Path(f"/proc/{child}/cmdline").read_bytes()
                    (found if is_renderer else parents).append(child)
    return found


def _signal_all(processes: list[int], number: int) -> None:
    for process in processes:
        with contextlib.suppress(ProcessLookupError):
            os.kill(process, number)


def _interrupt(owner: int, factor: int, started: Event, stop: Event) -> None:
    started.set()
    while not stop.is_set() and os.getppid() == owner:
        processes = renderers(owner)
        for _ in range(5):
            _signal_all(processes, signal.SIGSTOP)
            try:
                time.sleep(_TURN_SECONDS * (1 - 1 / factor))
            finally:
                _signal_all(processes, signal.SIGCONT)
            time.sleep(_TURN_SECONDS / factor)


@contextlib.contextmanager
def slower(factor: int) -> Iterator[None]:
    """Lets the pages of the browsers that this process started run one part in `factor` of the time."""
    if factor == 1:
        yield
        return
    if not Path("/proc/self/task").exists():
        sys.exit("Slowing the browser down needs Linux.")
    context = multiprocessing.get_context("spawn")
    started, stop = context.Event(), context.Event()
    process = context.Process(target=_interrupt, args=(os.getpid(), factor, started, stop))
    process.start()
    started.wait()
    try:
        yield
    finally:
        stop.set()
        process.join()
