"""The report as JSON, for programs."""

import json

from ..sheet.quantity import Quantity
from ..sheet.record import Record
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
    return {
        "calculator": record.calculator,
        "version": __version__,
        "conventions": record.conventions,
        "inputs": {given.name: given.canonical for given in record.inputs if not given.assumed},
        "assumed": {given.name: given.canonical for given in record.inputs if given.assumed},
        "ok": record.ok,
        "complete": record.complete,
        "verdict": voice.say(record.verdict),
        "leaves_out": voice.words["leaves_out"],
        "results": results(record, voice),
        "checks": {check.name: {"ok": check.ok, "utilisation": check.utilisation} for check in record.checks},
        "warnings": [voice.say(warning) for warning in record.warnings],
        "steps": [
            {
                "name": step.name,
                "label": voice.say(wording.step_title(step)),
                "value": step.value.to(voice.unit(step.term)),
                "unit": voice.unit(step.term),
                "working": text.worked(step, voice),
                "source": step.source and voice.source(step.source),
                "status": step.status,
            }
            for step in record.steps
        ],
    }


def report(record: Record, voice: Voice) -> str:
    return json.dumps(data(record, voice), ensure_ascii=False, indent=2, allow_nan=False)
