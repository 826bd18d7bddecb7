"""Solves a case again as it may really stand, so that no pass rests on a doubtful reading or assumption."""

from collections.abc import Callable, Mapping

from .sheet import Sentences, kinds
from .sheet.expression import Term
from .sheet.record import Check, Given, Record
from .sheet.text import Refusal, Text
from .sheet.voice import Designation
from .sheet.worksheet import Supposition

Solve = Callable[[Mapping[str, object]], Record]
_IDLE = 0.003
"""A utilisation so low that the loads were probably meant a thousand times larger."""
_THOUSANDFOLD = {kinds.FORCE: "kN", kinds.MOMENT: "kN·m"}


def check_supposition(record: Record, supposed: Record, supposition: Supposition) -> Record:
    """`record`, with the check that it also passes as `supposed`."""
    before = {check.name: check.utilisation for check in record.checks}
    moved = [check for check in supposed.checks if check.ok is not None and check.utilisation != before.get(check.name)]
    if not moved:
        # With no check to fail, only a warning can say that the results are too kind.
        changed = [each.value for each in record.results] != [each.value for each in supposed.results]
        silent = changed and record.status == "solved" and not (record.warnings or supposition.needs)
        return record._replace(warnings=(supposition.note,)) if silent else record
    worst = max(moved, key=lambda check: (not check.ok, check.utilisation or 0))
    name, cause, needs = supposition
    note = Sentences(cause, Text("then_governs", check=worst.label))
    if not needs:
        return record.with_check(Check(name, worst.ok, worst.utilisation, note=note))
    if worst.ok or record.ok is False:
        return record
    return record.with_check(Check(name, None, None, note=note, weight="decisive", needs=needs))


def weigh_doubts(record: Record, typed: Mapping[str, object], solve: Solve) -> Record:
    """Warns of each input that may have been meant otherwise, and withholds a pass that rests on its reading."""
    doubts = {given.name: given.doubt for given in record.inputs if given.doubt}
    if not doubts:
        return _name_idle_loads(record, typed)
    notes = {
        name: Text(each.message, input=Text(f"terms.{name}.label"), **_texts(sure=each.sure, other=each.other))
        for name, each in doubts.items()
    }
    record = record._replace(warnings=(*notes.values(), *record.warnings))
    if not record.ok:
        return record
    others = {name: doubt.whole or doubt.other for name, doubt in doubts.items()}
    for changes in (*({name: other} for name, other in others.items()), *([others] if len(others) > 1 else [])):
        if _fails(solve, {**typed, **changes}):
            note = Text("fails_if_meant", inputs=[Text(f"terms.{name}.label") for name in changes])
            return record.with_check(Check("reading", None, None, note=note, weight="decisive"))
    return record


def _texts(**texts: str) -> dict[str, Designation]:
    return {name: Designation(text) for name, text in texts.items()}


def _fails(solve: Solve, typed: Mapping[str, object]) -> bool:
    """A reading that is refused was not the one meant."""
    try:
        return solve(typed).ok is False
    except Refusal:
        return False


def _is_bare_load(given: Given, typed: object) -> bool:
    bare = isinstance(typed, int | float) or given.typed[-1:].isdigit()
    if not (bare and isinstance(given.shown, Term) and (kind := given.shown.quantity.kind) in _THOUSANDFOLD):
        return False
    return 0 < abs(given.shown.quantity.to(kind.unit())) < 1000


def _name_idle_loads(record: Record, typed: Mapping[str, object]) -> Record:
    if not 0 < max([check.utilisation or 0 for check in record.checks], default=0) < _IDLE:
        return record
    notes = [
        Text("maybe_kilo", input=Text(f"terms.{given.name}.label"), value=term, unit=_THOUSANDFOLD[term.quantity.kind])
        for given in record.inputs
        if _is_bare_load(given, typed.get(given.name)) and isinstance(term := given.shown, Term)
    ]
    return record._replace(warnings=(*record.warnings, *notes[:1]))
