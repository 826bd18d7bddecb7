"""Fuzzes the readers of numbers, designations, tables and links. It takes minutes, so CI does not run it.

    python3 -m venv /tmp/atheris && /tmp/atheris/bin/pip install atheris
    PYTHONPATH=core /tmp/atheris/bin/python -m tools.fuzz tables -max_total_time=150

The targets are numbers, designations, tables and links; further flags go to libFuzzer. Any exception but a refusal
is a fault, and so is a text that does not read back the same. Each fault is printed once, with its input, and the
run goes on. A hang ends it. Make a test of each.
"""

import json
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode

from machine_elements.locale import Catalogs

atheris = import_module("atheris")

with atheris.instrument_imports(include=["machine_elements"]):
    import machine_elements as me
    from machine_elements import browser
    from machine_elements.locale import LANGUAGES
    from machine_elements.practice.exercises import from_link
    from machine_elements.sheet.fields import Context, Field, Written
    from machine_elements.sheet.measure import Measure
    from machine_elements.sheet.text import Refusal
    from machine_elements.spreadsheet.rows import Rows

    CALCULATORS = dict(me.calculators())
    EXERCISES = {slug: me.exercise(slug, seed=1).link for slug in CALCULATORS if slug != "units"}


class Reader(NamedTuple):
    read: Callable[[str, str], None]
    """Takes a text and its language."""
    seeds: list[str]


def _meaning(canonical: str) -> tuple[float | str, str]:
    """A long number may come back as 4e+12 or written out."""
    number, _, rest = canonical.partition(" ")
    try:
        return float(number), rest
    except ValueError:
        return number, rest


def _field_reader(field: Field[Any], catalogs: Catalogs, known: list[object]) -> Reader:
    def read(text: str, lang: str) -> None:
        with suppress(Refusal):
            first = field.read(text, english._replace(lang=lang)).canonical
            try:
                second = field.read(first, english).canonical
            except Refusal as refusal:
                raise AssertionError(f"{field.name}: {first!r} is refused: {refusal.cause.key}") from None
            if _meaning(first) != _meaning(second):
                raise AssertionError(f"{field.name}: {first!r} reads back as {second!r}")

    english = Context("en", "standard", catalogs)
    seeds = [field.read(each, english).canonical for each in known]
    if isinstance(field, Rows):
        seeds += [each.replace("|", "\n").replace(";", mark) for each in seeds for mark in ";\t,"]
        seeds += [json.dumps(each) for each in known]
    return Reader(read, seeds)


def _fields(kind: type[Field[Any]]) -> Iterator[Reader]:
    for calculator in CALCULATORS.values():
        for name, field in calculator.inputs.items():
            known: list[object] = [each[name] for each in calculator.examples.values() if name in each]
            if isinstance(field, kind) and known:
                yield _field_reader(field, calculator.catalogs, known)


def _link_reader(slug: str) -> Reader:
    def read(text: str, lang: str) -> None:
        inputs = {name: value for name, value in parse_qsl(text) if name in calculator.inputs}
        settings = {"lang": lang, "conventions": "course" if "=course" in text else "standard", "units": "si"}
        request = {"action": "solve", "calculator": slug, "inputs": inputs, "linked": list(inputs), "pages": ""}
        browser.answer(json.dumps(request | settings)).encode()

    calculator = CALCULATORS[slug]
    calls = [{name: each[name] for name in each if name != "units"} for each in calculator.examples.values()]
    solve: Callable[..., me.Solution] = me.solve
    return Reader(read, [urlencode(solve(slug, **call).inputs, safe=" ;|/") for call in calls])


def _exercise_reader(slug: str) -> Reader:
    def read(text: str, lang: str) -> None:
        with suppress(Refusal, me.InputError):
            from_link(CALCULATORS[slug], text, lang).html()

    return Reader(read, [EXERCISES[slug]])


TARGETS: dict[str, Callable[[], list[Reader]]] = {
    "numbers": lambda: list(_fields(Measure)),
    "designations": lambda: list(_fields(Written)),
    "tables": lambda: list(_fields(Rows)),
    "links": lambda: [*map(_link_reader, CALCULATORS), *map(_exercise_reader, EXERCISES)],
}


def main(target: str, *flags: str) -> None:
    """An input is two bytes that pick the reader, one for the language, and then the text."""
    readers, seen = TARGETS[target](), set()

    def run(data: bytes) -> None:
        place, lang = int.from_bytes(data[:2]) % len(readers), LANGUAGES[sum(data[2:3]) % len(LANGUAGES)]
        text = data[3:].decode(errors="ignore")
        try:
            readers[place].read(text, lang)
        except Exception as fault:
            where = (type(fault), *traceback.extract_tb(fault.__traceback__)[-1][:2])
            if where not in seen:
                seen.add(where)
                print(f"FAULT in reader {place}, {lang}: {text!r}\n{traceback.format_exc(-4)}", flush=True)

    corpus = Path(tempfile.mkdtemp(prefix=f"fuzz-{target}-"))
    for place, reader in enumerate(readers):
        for number, seed in enumerate(reader.seeds):
            (corpus / f"{place}-{number}").write_bytes(place.to_bytes(2) + bytes([number % 2]) + seed.encode())
    atheris.Setup([sys.argv[0], str(corpus), "-timeout=10", f"-artifact_prefix={corpus}/", *flags], run)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
