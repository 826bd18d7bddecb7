"""What a page asks of the core: JSON text in, JSON text out. Not part of the public interface."""

import gc
import json
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any

from ..calculator import input_error
from ..render import html, links
from ..sheet.text import InputError, Refusal
from ..solution import Solution
from ..spreadsheet.rows import Rows
from .request import Reply, Request

_latest: dict[str, Solution] = {}


def _solve(request: Request) -> Reply:
    """With ``part``, only the ``front`` or the ``back`` of the report. The back reuses the front's solution."""
    case = json.dumps({**request.data, "part": None})
    part = request.data.get("part", "report")
    solution = (part == "back" and _latest.get(case)) or request.solve()
    _latest.clear()
    _latest[case] = solution
    voice = request.voice.within(solution.record.catalogs)
    page = html.Page(voice, request.data["pages"])
    return {
        "html": {"front": page.front, "back": page.back}.get(part, page.report)(solution.record),
        "verdict": voice.say(solution.record.verdict),
        "query": "" if part == "front" else request.query(solution.inputs),
    }


def _export(request: Request) -> Reply:
    solution, form = request.solve(), request.data["format"]
    if form == "python":
        return {"text": links.python_call(solution.record, request.voice)}
    return {"text": (solution.latex if form == "latex" else solution.text)(units=request.voice.units)}


def _paste(request: Request) -> Reply:
    table = request.calculator.inputs[request.data["table"]]
    if not isinstance(table, Rows):
        raise TypeError(f"{table.name} is not a table")
    rows = request.table_rows(table, request.data["text"], request.context)
    # A slip in a few rows is mended in the form. Where most cannot be read, the text was not understood.
    faults = [fault for number, row in enumerate(rows, 1) if (fault := _fault_in(table, row, number, request))]
    if 2 * len(faults) > len(rows):
        raise faults[0]
    return {"rows": rows}


def _fault_in(table: Rows[Any], row: Mapping[str, object], number: int, request: Request) -> Refusal | None:
    try:
        table.row.from_typed(row, request.context._replace(table=table.name, row=number))
    except Refusal as refusal:
        refusal.row = number
        return None if refusal.suggestions else refusal
    return None


_ACTIONS: dict[str, Callable[[Request], Reply]] = {"solve": _solve, "export": _export, "paste": _paste}


def _action(name: str) -> Callable[[Request], Reply]:
    """Any other is ``module.function``, loaded on first use so that a first answer does not wait for it."""
    module, _, function = name.rpartition(".")
    return _ACTIONS.get(name) or getattr(import_module(f"{__name__}.{module}"), function)


def _invalid(request: Request, error: InputError) -> Reply:
    return {
        "state": "invalid",
        "query": request.unsolved_query(),
        "error": {"message": str(error), **vars(error)},
    }


def _collect_from_now_on() -> None:
    """The page starts Python with the collector off. What is loaded by then stays, and need never be searched."""
    if not gc.isenabled():
        gc.freeze()
        gc.enable()


def answer(message: str) -> str:
    request = Request(json.loads(message))
    try:
        reply = {"state": "solved", **_action(request.data["action"])(request)}
    except Refusal as refusal:
        if table := request.data.get("table"):
            refusal.field, refusal.column = table, refusal.column or refusal.field or None
        reply = _invalid(request, input_error(refusal, request.context.lang, request.context.catalogs))
    except InputError as error:
        reply = _invalid(request, error)
    finally:
        _collect_from_now_on()
    return json.dumps(reply | {"fields": request.retyped}, ensure_ascii=False)
