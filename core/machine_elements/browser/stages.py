"""The worked solution folded by stage, each summed up in a line."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ..render import wording
from ..render.html import STATES, Page
from ..sheet.record import Check, Entry, Heading, Part, Record, Remark, Step, checks_among, standing
from ..sheet.text import Text
from .board import Folds, word

_MOST_OPEN_STEPS = 12
_NAMED_STEP = '<div class="me-step" data-step="'


class Stage(NamedTuple):
    opening: Heading | Part | None
    entries: list[Entry]


def _split(record: Record) -> Iterator[Stage]:
    """A part is a stage of its own."""
    stage = Stage(None, [])
    for entry in record.working:
        if isinstance(entry, (Heading, Part)):
            yield stage
            stage = Stage(entry if isinstance(entry, Heading) else None, [])
            if isinstance(entry, Part):
                yield Stage(entry, list(entry.record.working))
        elif not (isinstance(entry, Check) and entry.of_part):
            stage.entries.append(entry)
    yield stage


def _steps(entries: Sequence[Entry]) -> list[str]:
    """The names of those that are written as a numbered step. A check has none."""
    names = []
    for entry in entries:
        if isinstance(entry, Step):
            names.append(entry.term.name)
        elif isinstance(entry, Check) and entry.is_worked:
            names.append("")
        elif isinstance(entry, Part):
            names += _steps(entry.record.working)
    return names


def stages(page: Page, record: Record, folds: Folds) -> str:
    shown = [
        (stage, steps)
        for stage in _split(record)
        if (steps := _steps(stage.entries))
        or isinstance(stage.opening, Part)
        or any(isinstance(each, Remark) for each in stage.entries)
    ]
    names = [name for _, steps in shown for name in steps]
    total, written = len(names), list[str]()
    done, keys = 0, Counter[str]()
    for stage, steps in shown:
        key, title = _named(page, stage, first=not written, alone=len(shown) == 1)
        keys[key] += 1
        count, ok = len(steps), standing(checks_among(stage.entries))
        numbers = f"{done + 1}–{done + count}" if count > 1 else str(done + 1) if count else ""
        summary = f'{_title(title)}<span class="me-range">{numbers}</span>{_outcome(page, record, stage, ok)}'
        body, is_open = partial(_body, page, stage, names[:done]), total <= _MOST_OPEN_STEPS or ok is False
        written.append(folds.write(f"{key}-{keys[key]}", summary, body, is_open=is_open, steps_before=done))
        done += count
    title = _title(page.say(Text("part_inputs")))
    given = folds.write("given", title, lambda: page.given(record), is_open=total <= _MOST_OPEN_STEPS)
    counted = word(page, "step_count" if total > 1 else "one_step").format(count=total)
    return (
        f'<small>{counted}</small><div class="me-inputs">{given}</div>'
        f'<div class="me-stages">{"".join(written)}</div>{page.colophon(record)}'
    )


def _body(page: Page, stage: Stage, earlier: list[str]) -> str:
    """Its steps have anchors: ``#step-preload``, and ``#step-preload-2`` for the next one of that name."""
    html = page.of_part(stage.opening) if isinstance(stage.opening, Part) else "".join(map(page.entry, stage.entries))
    pieces = html.split(_NAMED_STEP)
    for place, piece in enumerate(pieces[1:], start=1):
        name, _, rest = piece.partition('"')
        earlier.append(name)
        anchor = f"{name}-{count}" if (count := earlier.count(name)) > 1 else name
        pieces[place] = f'{name}" id="step-{anchor}"{rest}'
    return _NAMED_STEP.join(pieces)


def _title(text: str) -> str:
    return f'<h3 class="me-stage">{text}</h3>'


def _named(page: Page, stage: Stage, *, first: bool, alone: bool) -> tuple[str, str]:
    """A key that outlasts a change of values, and the title."""
    if isinstance(stage.opening, Part):
        return stage.opening.name, page.say(wording.part_title(stage.opening, page.voice))
    if stage.opening:
        return stage.opening.text.key.removeprefix("messages."), page.say(stage.opening.text)
    key = "stage_only" if alone else "stage_first" if first else "stage_further"
    return key, word(page, key)


def _outcome(page: Page, record: Record, stage: Stage, ok: bool | None) -> str:
    if isinstance(stage.opening, Part):
        record = stage.opening.record
        page = Page(page.voice.within(record.catalogs))
    wanted = stage.opening.gives if isinstance(stage.opening, Heading) else ()
    terms = [step.term for step in _telling([e for e in stage.entries if isinstance(e, Step)], record, wanted)]
    values = "".join(f"<span>{page.say(page.voice.symbol(t.name, t.row))} = {page.say(t)}</span>" for t in terms)
    state = Text("check_passed" if ok else "check_failed")
    checked = "" if ok is None else f'<b data-ok="{STATES[ok]}">{page.say(state)}</b>'
    return f'<span class="me-gives">{values}{checked}</span>'


def _telling(steps: Sequence[Step], record: Record, wanted: Sequence[str]) -> list[Step]:
    """Up to two, in their order: the author's choice, or headline values and then the last of the results."""
    latest = {step.term.name: step for step in steps}
    wanted = wanted or (*record.headline, *[result.name for result in reversed(record.results) if result.listed])
    names = list(filter(latest.__contains__, dict.fromkeys(wanted)))[:2]
    return [step for name, step in latest.items() if name in names] or list(steps[-1:])
