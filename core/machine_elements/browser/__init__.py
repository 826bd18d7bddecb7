"""What a page asks of the core: JSON text in, JSON text out. Not part of the public interface."""

import gc
import json
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any, NamedTuple

from ..calculator import input_error
from ..case import Case
from ..render import html, links
from ..sheet.record import Record
from ..sheet.text import InputError, Missing, Refusal
from ..solution import Solution
from ..spreadsheet.rows import Rows
from . import board
from .request import Reply, Request
from .slices import Job, in_slices
from .stages import stages


class _Solved(NamedTuple):
    asked: tuple[Case, str]
    """With the units."""
    solution: Solution
    page: html.Page
    outcome: dict[str, str]


_latest: list[_Solved] = []


@in_slices
def _prepare(request: Request) -> Job:
    """A page that `may_wait` asks again while this is pending, unless its form has changed."""
    yield from request.calculator.prepare(request.case().typed, request.context)
    return {}


def _solve(request: Request) -> Reply:
    """With ``part``, the report comes in up to three: the ``outcome``, all but the shut folds, and the ``back`` whole.

    A reply that is not the last names the ``next`` part, which reuses its solution.
    """
    part = request.data.get("part", "report")
    try:
        asked = request.case(), request.voice.units
        if not (part in ("open", "back") and _latest and _latest[0].asked == asked):
            if request.data.get("may_wait") and (waiting := _prepare(request)):
                return waiting
            solution = request.solve()
            page = html.Page(request.voice.within(solution.record.catalogs), request.data["pages"])
            _latest[:] = [_Solved(asked, solution, page, board.outcome(page, solution.record))]
    except Refusal as refusal:
        if refusal.field in request.inputs or refusal.field not in request.calculator.inputs:
            raise
        return _unfinished(request, refusal)
    _, solution, page, outcome = _latest[0]
    if part == "outcome":
        return {"parts": outcome, "next": "open"}
    record = solution.record
    parts = {} if part == "back" else board.front(page, record, outcome)
    folds = board.Folds(request.data["folds"] if part == "open" else None)
    parts |= back(page, record, folds)
    if not folds.are_whole:
        return {"parts": parts, "next": "back"}
    return {"parts": parts, "verdict": page.voice.say(record.verdict), "query": request.query(solution.inputs)}


def back(page: html.Page, record: Record, folds: board.Folds | None = None) -> dict[str, str]:
    folds = folds or board.Folds()
    return {"results": board.results(page, record, folds), "stages": stages(page, record, folds)}


def _unfinished(request: Request, first: Refusal) -> Reply:
    """`needs` has each input that is asked for, with the reason if there is more to say than that."""
    from .needs import needs  # A first answer need not wait for it.

    causes, sketch = needs(request.case())
    causes = {name: each for name, each in causes.items() if name != request.data.get("sought")} or {first.field: first}
    page = html.Page(request.voice.within(sketch.catalogs), request.data["pages"])
    return _invalid(request, first) | {
        "needs": {
            name: "" if isinstance(each, Missing) else page.voice.say(each.cause) for name, each in causes.items()
        },
        "parts": board.waiting(page, list(causes), sketch),
    }


def _export(request: Request) -> Reply:
    solution, form = request.solve(), request.data["format"]
    if form == "python":
        return {"text": links.python_call(solution.record, request.voice)}
    return {
        "text": {"latex": solution.latex, "html": solution.html}.get(form, solution.text)(units=request.voice.units)
    }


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


def _invalid(request: Request, refusal: Refusal) -> Reply:
    error = input_error(refusal, request.context.lang, request.context.catalogs, for_code=False)
    details = {"message": str(error), "missing": isinstance(refusal, Missing), **vars(error)}
    return {"state": "invalid", "query": request.unsolved_query(), "error": details}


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
        reply = _invalid(request, refusal)
    except InputError as error:
        reply = {"state": "invalid", "query": request.unsolved_query(), "error": {"message": str(error), **vars(error)}}
    finally:
        _collect_from_now_on()
    units = request.typed_units() if request.data["action"] == "solve" and "next" not in reply else {}
    return json.dumps(reply | {"fields": request.retyped, "units": units}, ensure_ascii=False)
