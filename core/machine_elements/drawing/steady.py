"""Keeps the part of a drawing that most edits leave as it is, such as a bolt under a force that changes."""

from collections.abc import Callable, Hashable, Iterable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar, cast

from ..sheet.expression import Term
from ..sheet.memo import Memo
from .canvas import Canvas

P = ParamSpec("P")
T = TypeVar("T")


_parts: Memo[Hashable, tuple[Canvas, Any]] = Memo(32)


def _as_shown(values: Iterable[object]) -> list[object]:
    """Equal only for values that are drawn alike. An exact number is written otherwise than the float it equals."""
    key: list[object] = []
    for value in values:
        if isinstance(value, Term):
            number, quantity = value.value, value.quantity
            key += value.name, value.row, value.input, value.given, value.rounding
            key += type(number), number, quantity.kind, quantity.conventions
        elif isinstance(value, tuple):
            key += len(value), *_as_shown(value)
        else:
            key += type(value), value
    return key


def steady(draw: Callable[Concatenate[Canvas, P], T]) -> Callable[Concatenate[Canvas, P], T]:
    """For a function of nothing but its arguments: terms, numbers, text, and tuples of them.

    It draws on a canvas of its own, once for each case. What it returns is kept too, and must not be changed.
    """

    @wraps(draw)
    def again(canvas: Canvas, *args: P.args, **named: P.kwargs) -> T:
        voice = canvas.voice
        # A part holds on to its words, so no others can take their id.
        key = draw, id(voice.words), voice[1:], *_as_shown((*args, *named.items()))
        kept: tuple[Canvas, T] | None = _parts.get(key)
        part, result = kept or _parts.keep(key, (blank := Canvas(voice), draw(blank, *args, **named)))
        canvas.add(part)
        return result

    return cast("Callable[Concatenate[Canvas, P], T]", again)
