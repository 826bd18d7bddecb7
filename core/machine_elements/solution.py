"""What a calculator returns."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, NoReturn

from .locale import LANGUAGES, words
from .sheet.kinds import SYSTEMS
from .sheet.record import Check, Record, Step
from .sheet.voice import Voice

MOST_DIGITS = 12


@cache
def _html() -> Callable[[Record, Voice], str]:
    """Renderers are loaded when first used. An import statement would cost every report 1 %."""
    from .render.html import styled

    return styled


class Files(Mapping[str, str]):
    """File names to their text, which is made each time it is asked for."""

    def __init__(self, record: Record, voice: Voice) -> None:
        self._makers, self._record, self._voice = {file.name: file.make for file in record.files}, record, voice

    def __getitem__(self, name: str) -> str:
        if make := self._makers[name]:
            return str(make(self._voice))
        assert self._record.writer, "it offered the file"
        return self._record.writer(self._record, self._voice, name)

    def __contains__(self, name: object) -> bool:
        return name in self._makers

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)

    def __repr__(self) -> str:
        return f"<Files: {', '.join(self)}>"


class ReadOnly(dict[str, Any]):
    """Unlike a mapping proxy it pickles, and pandas takes it for a row."""

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise TypeError("A solution cannot be changed. Copy this with dict().")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[type["ReadOnly"], tuple[dict[str, Any]]]:
        return ReadOnly, (dict(self),)


class Solution:
    """A finished calculation. Language, units and digits are applied only when it is rendered.

    Every renderer takes `lang` (by default that of the call), `units` (``"si"``, ``"technical"`` or
    ``"school"``, or ``"us"`` for in, lbf and psi) and `digits` (significant digits of computed values).
    """

    __slots__ = ("_lang", "record")

    def __init__(self, record: Record, lang: str) -> None:
        self.record = record
        self._lang = lang

    @property
    def calculator(self) -> str:
        return self.record.calculator

    @property
    def conventions(self) -> str:
        return self.record.conventions

    @property
    def inputs(self) -> Mapping[str, str]:
        """The inputs given, with units and decimal points: they solve to the same in English."""
        return ReadOnly(self.record.given)

    @property
    def results(self) -> Mapping[str, Any]:
        """Names to quantities, untranslated words, booleans, or tuples of designations or quantities."""
        return ReadOnly({result.name: result.value for result in self.record.results})

    @property
    def ok(self) -> bool | None:
        """False if a check fails. None if none was made, or if one that could overturn the others was not."""
        return self.record.ok

    @property
    def complete(self) -> bool:
        """False if a check that applies lacked its data. A design has passed only if this and `ok` are True."""
        return self.record.complete

    @property
    def verdict(self) -> str:
        """The answer in a sentence."""
        return self.voice().say(self.record.verdict)

    @property
    def leaves_out(self) -> str:
        """What this method never checks, whatever is given."""
        from .render import wording

        return wording.left_out(self.record, self.voice())

    @property
    def checks(self) -> Mapping[str, Check]:
        """Each has `ok` (None if it was not made) and `utilisation`."""
        return ReadOnly({check.name: check for check in self.record.checks})

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(map(self.voice().say, self.record.warnings))

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working in order. Each step has a `name` and a `value`. Those of a part are ``<part>.<step>``."""
        return self.record.all_steps

    @property
    def parts(self) -> Mapping[str, "Solution"]:
        """The solutions of the calculators that it is made of, by the names of the parts."""
        return ReadOnly({part.name: Solution(part.record, self._lang) for part in self.record.parts})

    @property
    def files(self) -> Mapping[str, str]:
        """What it offers to save, such as ``pinion.dxf``: names to text, in the language of the call."""
        return Files(self.record, self.voice())

    def html(self, lang: str | None = None, units: str = "si", digits: int = 4) -> str:
        """An HTML fragment with its own styles, MathML formulas and SVG drawings."""
        record, voice = self.record, self.voice(lang, units, digits)
        return record.writer(record, voice, "fragment") if record.writer else _html()(record, voice)

    def text(self, lang: str | None = None, units: str = "si", digits: int = 4) -> str:
        from .render import text

        return text.report(self.record, self.voice(lang, units, digits))

    def latex(self, lang: str | None = None, units: str = "si", digits: int = 4) -> str:
        """A whole document for pdfLaTeX, without the drawings but for the assembly of a design project."""
        from .render import latex

        record, voice = self.record, self.voice(lang, units, digits)
        return record.writer(record, voice, "report.tex") if record.writer else latex.report(record, voice)

    def markdown(self, lang: str | None = None, units: str = "si", digits: int = 4) -> str:
        """Markdown with its formulas between dollar signs, without the drawings."""
        from .render import markdown

        return markdown.report(self.record, self.voice(lang, units, digits))

    def url(self, site: str, lang: str | None = None, units: str = "si") -> str:
        """The page with these inputs, in the book whose English home page is at the address `site`."""
        from .render import links

        return links.page(self.record, site, self.voice(lang, units))

    def json(self, lang: str | None = None, units: str = "si", digits: int = 4) -> str:
        """JSON text. Values are unrounded; `digits` affects only the sentences and formulas."""
        from .render import json

        return json.report(self.record, self.voice(lang, units, digits))

    def voice(self, lang: str | None = None, units: str = "si", digits: int = 4) -> Voice:
        lang = lang or self._lang
        if lang not in LANGUAGES:
            raise ValueError(f"lang must be one of {', '.join(LANGUAGES)}, not {lang!r}")
        if units not in SYSTEMS:
            raise ValueError(f"units must be one of {', '.join(SYSTEMS)}, not {units!r}")
        if type(digits) is not int or not 1 <= digits <= MOST_DIGITS:
            raise ValueError(f"digits must be a whole number from 1 to {MOST_DIGITS}, not {digits!r}")
        return Voice(words(lang, self.record.catalogs), lang, units, digits)

    def _repr_html_(self) -> str:
        return self.html()

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"<Solution of {self.calculator}: ok={self.ok}{'' if self.complete else ', incomplete'}>"
