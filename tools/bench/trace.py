"""Where a keystroke's processor time goes, from Chromium's own trace."""

import json
import statistics
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from playwright.sync_api import Browser, Page

Event = Mapping[str, Any]
_TASK = "ThreadControllerImpl::RunTask"
_RENDERING = {"UpdateLayoutTree", "Layout", "PrePaint", "Paint", "Layerize", "Commit"}


def _milliseconds(events: Sequence[Event], start: int, end: int) -> float:
    """Of a task that the span cuts, its share."""
    within = ((each, min(end, each["ts"] + each["dur"]) - max(start, each["ts"])) for each in events)
    return float(sum(each.get("tdur", 0) * length / each["dur"] for each, length in within if length > 0)) / 1000


def processor_time(browser: Browser, page: Page, edit: Callable[[], object]) -> list[dict[str, float]]:
    """The medians from each ``console.timeStamp("edit")`` to the first and to the second ``"painted"`` after it."""
    browser.start_tracing(page=page, categories=["devtools.timeline", "toplevel"])
    edit()
    events: list[Event] = sorted(json.loads(browser.stop_tracing())["traceEvents"], key=lambda each: each.get("ts", 0))
    stamps = [each for each in events if each["name"] == "TimeStamp"]
    starts = [place for place, each in enumerate(stamps) if each["args"]["data"]["message"] == "edit"]
    own = [each for each in events if each["pid"] == stamps[0]["pid"]]
    workers = {each["tid"] for each in own if each["name"] == "thread_name" and "Worker thread" in each["args"]["name"]}
    on_page = [each for each in own if each["ph"] == "X" and each["tid"] == stamps[0]["tid"]]
    kinds = {
        "Python": [each for each in own if each["tid"] in workers and each["ph"] == "X" and each["name"] == _TASK],
        "the page": [each for each in on_page if each["name"] == _TASK],
        "of that rendering": [each for each in on_page if each["name"] in _RENDERING],
    }
    return [
        {
            kind: statistics.median(_milliseconds(tasks, stamps[at]["ts"], stamps[at + moment]["ts"]) for at in starts)
            for kind, tasks in kinds.items()
        }
        for moment in (1, 2)
    ]
