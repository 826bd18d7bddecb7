"""Solves one case for each row of a file: the command ``machine-elements batch``."""

import time
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple, TextIO

from ..calculator import Calculator, input_error
from ..case import Case
from ..locale import words
from ..sheet.fields import Context
from ..sheet.text import InputError, Refusal, Text, UnknownName, blame
from ..sheet.voice import Voice
from ..spreadsheet.headings import Headings
from ..spreadsheet.reader import Layout, Line
from ..spreadsheet.rows import Rows
from .reading import Cases, opened
from .writing import CsvWriter, Dialect, JsonWriter, Outcome

_MOST_ERRORS_REPEATED = 10
_PROGRESS_EVERY_SECONDS = 0.2


class Settings(NamedTuple):
    lang: str = "en"
    conventions: str = "standard"
    units: str = "si"
    format: str = "csv"
    keep: Sequence[str] = ()
    """Headings of columns that are no inputs."""
    semicolons: bool | None = None
    bom: bool | None = None
    """With the one above: None answers as the file was written."""
    encoding: str | None = None


class _Log:
    """Tells a person how it goes: the first errors, and on a terminal the progress too."""

    def __init__(self, stream: TextIO, voice: Voice, total: int, *, live: bool) -> None:
        self.counts: Counter[str] = Counter()
        self._stream, self._voice, self._total, self._live = stream, voice, total, live
        self._due, self._width = 0.0, 0

    def note(self, outcome: Outcome) -> None:
        self.counts[outcome.status] += 1
        if outcome.status == "error" and self.counts["error"] <= _MOST_ERRORS_REPEATED:
            self._line(f"machine-elements: {outcome.found}", "\n")
        if self._live and time.monotonic() >= self._due:
            self._due = time.monotonic() + _PROGRESS_EVERY_SECONDS
            self._line(self._voice.say(Text("progress", done=str(self.counts.total()), total=str(self._total))), "")

    def close(self) -> None:
        if self._live or self.counts["error"] or self.counts["incomplete"]:
            counts = {name: str(self.counts[name]) for name in ("failed", "incomplete", "error")}
            self._line(self._voice.say(Text("tally", total=str(self._total), **counts)), "\n")

    def tell(self, text: Text) -> None:
        self._line(f"machine-elements: {self._voice.say(text)}", "\n")

    def _line(self, text: str, end: str) -> None:
        """Written over the progress. A file's own text must not steer the terminal."""
        text = "".join(c if c.isprintable() else " " for c in text)
        self._stream.write(("\r" if self._width else "") + text.ljust(self._width) + end)
        self._stream.flush()
        self._width = 0 if end else len(text)


def _code_page(cases: Cases) -> str:
    return cases.encoding.lower().replace("cp", "Windows-")


def _typed(layout: Layout, line: Line, context: Context) -> dict[str, object]:
    cells = layout.typed(line)
    typed: dict[str, object] = {**cells}
    for column in layout.columns_of(line):
        if isinstance(column.field, Rows) and column.unit and column.name in cells:
            with blame(column.name):
                typed[column.name] = column.field.in_unit(cells[column.name], column.unit, context)
    return typed


def _solve(calculator: type[Calculator], cases: Cases, line: Line, context: Context, voice: Voice) -> Outcome:
    try:
        return Outcome(line, Case(calculator, _typed(cases.layout, line, context), context).solved())
    except Refusal as refusal:
        error = input_error(refusal, voice.lang, context.catalogs)
        row = voice.say(Text("in_row", row=str(line.number)))
        message = f"{row}, {error}" if error.field else f"{row}: {error.reason}"
        if cases.in_code_page and not "".join(line.cells).isascii():
            message += " " + voice.say(Text("read_in_code_page", encoding=_code_page(cases)))
        return Outcome(line, InputError(message, error.field))


def run(calculator: type[Calculator], path: str, settings: Settings, out: TextIO, log: TextIO) -> Counter[str]:
    """Writes a line to `out` for each row, and returns how many rows had each status.

    Raises:
        InputError: If the file as a whole cannot be used. Nothing has been written then.
    """
    catalogs = calculator.catalogs
    voice = Voice(words(settings.lang, ("batch", *catalogs)), settings.lang, settings.units)
    try:
        with opened(path, settings.encoding) as file:
            cases = Cases(file, Headings(calculator.inputs, catalogs, remarks=settings.keep))
            context = Context("el" if cases.is_greek else settings.lang, settings.conventions, catalogs)
            writer = _writer(calculator, cases, context.lang, settings, out, voice)
            # Rows that scroll by on the same terminal show the progress themselves.
            progress = _Log(log, voice, cases.count, live=log.isatty() and not out.isatty())
            if cases.in_code_page and not settings.encoding:
                progress.tell(Text("read_in_code_page", encoding=_code_page(cases)))
            if cases.passed_over:
                progress.tell(Text("rows_passed_over", count=str(cases.passed_over), rows=cases.first_passed_over))
            for line in cases:
                outcome = _solve(calculator, cases, line, context, voice)
                writer.add(outcome)
                progress.note(outcome)
    except Refusal as refusal:
        cause = voice.say(refusal.cause)
        if isinstance(refusal, UnknownName):
            cause += " " + voice.say(Text("keep_hint"))
        raise InputError(f"{path}: {cause}", reason=cause) from None
    writer.close()
    progress.close()
    return progress.counts


def _dialect(cases: Cases, lang: str, settings: Settings) -> Dialect:
    """That of the file, so that the spreadsheet that saved it opens the answer."""
    delimiter = cases.layout.delimiter if len(cases.layout.columns) > 1 and cases.layout.delimiter != "|" else ","
    comma = delimiter != "," and cases.is_greek and cases.decimal_signs != "."
    marked = comma or (cases.encoding.lower() != "utf-8" and len(cases.layout.columns) > 1)
    if settings.semicolons is not None:
        delimiter, comma, marked = ";" if settings.semicolons else ",", settings.semicolons, False
    bom = marked if settings.bom is None else settings.bom
    return Dialect(delimiter, "," if comma else ".", bom, "," if lang == "el" and cases.decimal_signs != "." else ".")


def _writer(
    calculator: type[Calculator], cases: Cases, lang: str, settings: Settings, out: TextIO, voice: Voice
) -> CsvWriter | JsonWriter:
    if settings.format == "json":
        return JsonWriter(out, cases.layout.columns, voice)
    return CsvWriter(out, calculator, cases.layout.columns, voice, _dialect(cases, lang, settings))
