"""Reads a file of cases row by row, in whatever encoding and dialect it was saved."""

import io
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, TextIO

import chardet

from ..sheet.text import Refusal, Text
from ..spreadsheet import reader
from ..spreadsheet.headings import Headings
from ..spreadsheet.reader import Line

ENCODINGS = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1253", "cp1252")
"""Those that Greek and English spreadsheets save in."""
_SAMPLE = 1 << 20
_HEAD = 1 << 16
_MOST_ROWS_NAMED = 10


@contextmanager
def opened(path: str, encoding: str | None = None) -> Iterator[TextIO]:
    """The file as text that can be read twice. ``-`` is standard input."""
    with ExitStack() as stack:
        try:
            file: IO[bytes] = sys.stdin.buffer if path == "-" else stack.enter_context(Path(path).open("rb"))
            if path == "-" or not file.seekable():
                copy = stack.enter_context(tempfile.TemporaryFile())
                shutil.copyfileobj(file, copy)
                file = copy
            file.seek(0)
            sample = file.read(_SAMPLE + 1)
        except OSError as error:
            raise Refusal(Text("file_unreadable", reason=error.strerror or str(error))) from None
        encoding = (
            encoding
            or chardet.detect(
                sample, max_bytes=_SAMPLE, include_encodings=ENCODINGS, no_match_encoding=None, compat_names=False
            )["encoding"]
        )
        if encoding is None:
            raise Refusal(Text("file_not_text"))
        file.seek(0)
        # Beyond the sample, a file that began in ASCII may have other letters.
        encoding = "utf-8" if encoding == "ascii" else encoding
        try:
            yield stack.enter_context(io.TextIOWrapper(file, encoding, newline=""))
        except UnicodeError:
            raise Refusal(Text("file_not_in_encoding", encoding=encoding)) from None


class Cases:
    """The rows of a file. It is read through once beforehand, since any row may show how its numbers are written."""

    def __init__(self, file: TextIO, headings: Headings) -> None:
        self._file, self.encoding = file, file.encoding
        start = file.read(_HEAD)
        if not start.strip():
            raise Refusal(Text("file_has_no_cases"))
        layout = reader.find_header(start, headings, needed=True)
        if layout is None:
            raise Refusal(Text("file_has_no_header", lines=reader.HEADER_WITHIN, known=list(headings.fields)))
        self.passed_over = 0
        """How many rows hold figures, and are no cases."""
        self.first_passed_over: list[str] = []
        file.seek(0)
        survey = layout.survey(layout.lines(file, self._note))
        self.layout, self.count, self.decimal_signs = survey
        self.is_greek = "," in self.decimal_signs or layout.delimiter == ";"
        self.is_greek |= survey.has_greek_headings and not self.decimal_signs
        if not self.count:
            raise Refusal(Text("file_has_no_cases"))

    @property
    def in_code_page(self) -> bool:
        """Then its encoding is only a guess, since any bytes are some text in it."""
        return not self.encoding.lower().startswith("utf")

    def _note(self, line: Line) -> None:
        if any(map(str.isdigit, "".join(line.cells))):
            self.passed_over += 1
            self.first_passed_over += [str(line.number)][: _MOST_ROWS_NAMED - len(self.first_passed_over)]

    def __iter__(self) -> Iterator[Line]:
        self._file.seek(0)
        return self.layout.lines(self._file)
