"""The report as JSON, for programs."""

import json
from collections.abc import Iterator

from ..sheet.quantity import Quantity
from ..sheet.record import Part, Record, Step
from ..sheet.text import Text
from ..sheet.voice import Voice
from ..version import __version__
from . import text, wording


def _value(value: object, voice: Voice) -> object:
    if isinstance(value, Quantity):
        return {"value": value.to(voice.unit(value)), "unit": voice.unit(value)}
    return [_value(each, voice) for each in value] if isinstance(value, tuple) else value


def results(record: Record, voice: Voice) -> dict[str, object]:
    return {result.name: _value(result.value, voice) for result in record.results}


def data(record: Record, voice: Voice) -> dict[str, object]:
    # A file of cases has one voice, but which parts are worked can differ from row to row.
    voice = voice.within(record.catalogs)
    return {
        "calculator": record.calculator,
        "version": __version__,
        "conventions": record.conventions,
        "inputs": record.given,
        "assumed": {given.name: given.canonical for given in record.inputs if given.assumed},
        "ok": record.ok,
        "complete": record.complete,
        "verdict": voice.say(record.verdict),
        "leaves_out": wording.left_out(record, voice),
        "results": results(record, voice),
        "checks": {check.name: {"ok": check.ok, "utilisation": check.utilisation} for check in record.checks},
        "warnings": [voice.say(warning) for warning in record.warnings],
        "steps": list(_steps(record, voice)),
    }


def _steps(record: Record, voice: Voice) -> Iterator[dict[str, object]]:
    for entry in record.working:
        if isinstance(entry, Part):
            for step in _steps(entry.record, voice.within(entry.record.catalogs)):
                label = Text("of_part", part=Text(f"parts.{entry.name}"), text=step["label"])
                yield step | {"name": f"{entry.name}.{step['name']}", "label": voice.say(label)}
        elif isinstance(entry, Step):
            yield {
                "name": entry.name,
                "label": voice.say(wording.step_title(entry)),
                "value": entry.value.to(voice.unit(entry.term)),
                "unit": voice.unit(entry.term),
                "working": text.worked(entry, voice),
                "source": entry.source and voice.source(entry.source),
                "status": entry.status,
            }


def report(record: Record, voice: Voice) -> str:
    return json.dumps(data(record, voice), ensure_ascii=False, indent=2, allow_nan=False)
