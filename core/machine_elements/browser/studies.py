"""Solving backwards and what-if for a page."""

import json
import re

from ..locale import words
from ..render.html import Page
from ..sheet.digits import plain
from ..sheet.expression import Term
from ..sheet.fields import Choice
from ..sheet.text import Sentences
from ..what_if import PLOT_HEIGHT, PLOT_WIDTH, Study
from .request import Request
from .slices import Job, in_slices

_SLIDER_STOPS = 120
_last_study: dict[str, Study] = {}


@in_slices
def find(request: Request) -> Job:
    name, voice = request.data["input"], request.voice
    record, outcome = yield from request.case().backwards(name)
    voice = voice.within(record.catalogs)
    reply = {"verdict": voice.say(Sentences(record.verdict, *outcome.warnings))}
    if not isinstance(record.verdict, Sentences):
        return reply
    # The end of a field's range answers no question. The first of a series is still the size to choose.
    if not outcome.limit and not request.calculator.field_to_find(name, request.inputs, request.context).series:
        return {"verdict": words(voice.lang, ("browser",))["page.found_no_limit"]}
    # The note stands under the field, which already shows the name and the value.
    brief = words(voice.lang, ("browser",))[f"page.found_{outcome.sought}"]
    reply["hint"] = voice.say(Sentences(brief, *record.verdict.parts[1:], *outcome.warnings))
    found = record.results[0]
    if isinstance(found.shown, Term):
        typed = f"{plain(voice.numeral(found.shown).value)} {voice.unit(found.shown)}".rstrip()
    else:
        typed = str(found.value)
    return reply | {"text": typed if isinstance(request.calculator.inputs[name], Choice) else voice.as_typed(typed)}


@in_slices
def sweep(request: Request) -> Job:
    """`centre` keeps the range still while the reader drags the working point along it.

    `box` is the part of the picture that the stops span: left, right, top and bottom, as shares of its size.
    """
    name, voice, typed = request.data["input"], request.voice, request.case().typed
    study = Study(request.calculator, name, typed, request.context)
    others = json.dumps([request.calculator.slug, request.context[:2], name, {**typed, name: None}], sort_keys=True)
    study.search = _last_study.get(others, study).search
    _last_study.clear()
    _last_study[others] = study
    centre = study.present if request.data.get("centre") is None else request.data["centre"]
    numbers = study.spread(centre)
    swept = yield from study.sweep(numbers)
    svg = swept.svg(units=voice.units)
    frame = re.search(r'viewBox="([^"]+)', svg)
    left, top, width, height = map(float, frame[1].split() if frame else ())
    stops = [each for each in study.spread(centre, _SLIDER_STOPS) if numbers[0] <= each <= numbers[-1]]
    span = (numbers[-1] - numbers[0]) or 1
    ends = [(PLOT_WIDTH * (stop - numbers[0]) / span - left) / width for stop in (stops[0], stops[-1])]

    def as_typed(number: float) -> str:
        return voice.as_typed(f"{plain(number)} {study.field.unit}".rstrip())

    return {
        "html": svg,
        "reading": Page(voice.within(study.at.catalogs)).say(study.at.verdict),
        "text": as_typed(float(f"{study.present:.6g}")),
        "centre": centre,
        "stops": list(map(as_typed, stops)),
        "stop": min(range(len(stops)), key=lambda place: abs(stops[place] - study.present)),
        "box": [*ends, (-PLOT_HEIGHT - top) / height, -top / height],
    }
