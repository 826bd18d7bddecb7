"""The sentences that every format of report shares."""

import math
import re

from ..sheet.expression import Expr, Term
from ..sheet.kinds import PERCENT
from ..sheet.quantity import Quantity
from ..sheet.record import Check, Given, Part, Record, Result, Step
from ..sheet.text import Text
from ..sheet.voice import Phrase, Symbol, Voice, with_unit
from ..version import __version__

_DECIMALS = re.compile(r"(?<=\d)[.,](\d+)")
_BARE_NUMBER = re.compile(r"[-+−\d.,\s*/()eE]*[\d)]")
_CHECK_STATES = {True: Text("check_passed"), False: Text("check_failed"), None: Text("check_not_made")}


def label(name: str) -> Text:
    return Text(f"terms.{name}.label")


def check_state(check: Check) -> Text:
    return _CHECK_STATES[check.ok]


def utilisation(check: Check, voice: Voice) -> str:
    """In whole per cent, never rounded across 100."""
    if check.utilisation is None or check.gauge != "share":
        return ""
    percent = round(100 * check.utilisation)
    if not check.ok and percent == 100:
        tenths = max(1001, math.ceil(1000 * check.utilisation))
        return with_unit(voice.number(tenths / 10), "%")
    return voice.amount(Quantity(percent / 100, PERCENT))


def symbol_of(entry: Given | Result, voice: Voice) -> Symbol | None:
    name = entry.shown.name if isinstance(entry.shown, Term) else entry.name
    return voice.symbol(name) if f"terms.{name}.symbol" in voice.words else None


def listed(record: Record) -> list[Result]:
    return [result for result in record.results if result.listed]


def step_title(step: Step) -> Text:
    row = step.term.row
    return Text("step_of_row", label=label(step.name), row=str(row)) if row else label(step.name)


def step_reason(step: Step, voice: Voice) -> Text | None:
    key = f"terms.{step.name}.why"
    return step.note or (Text(key) if key in voice.words else None)


def step_status(step: Step) -> Text | None:
    return None if step.status == "confirmed" else Text(f"status_{step.status}")


def introduced(entry: Step | Check, voice: Voice) -> tuple[Text, Text | None, Text | None]:
    """Its title, how it stands, and its reason."""
    if isinstance(entry, Step):
        return step_title(entry), step_status(entry), step_reason(entry, voice)
    return Text("check_title", check=entry.label), check_state(entry), entry.note


def input_status(given: Given) -> Text | None:
    if given.guessed:
        return Text("status_guessed")
    return Text("status_assumed_typical" if given.typical else "status_assumed") if given.assumed else None


def input_value(given: Given, voice: Voice) -> Phrase:
    """As typed, followed by how it was read wherever that differs."""
    read = voice.phrase(given.shown)
    if not given.typed or isinstance(given.shown, Text | str):
        return read
    written, unit = given.typed, given.canonical.partition(" ")[2]
    if isinstance(given.shown, Term) and unit and _BARE_NUMBER.fullmatch(written):
        written = with_unit(written, unit)
    typed, said = _bare(written), _bare(voice.say(given.shown))
    return read if said == typed or said.removeprefix(typed)[:1].isalpha() else [written, " → ", *read]


def _bare(text: str) -> str:
    """Without what changes no reading: spaces, the look of a minus or decimal mark, and a fraction's last zeros."""
    text = _DECIMALS.sub(lambda found: f".{found[1]}".rstrip("0").rstrip("."), text)
    return "".join(text.replace("-", "−").split())


def left_out(record: Record, voice: Voice) -> str:
    """What the method never checks, and those of its parts."""
    return "; ".join([voice.words["leaves_out"], *map(voice.say, left_out_by_parts(record, voice))])


def left_out_by_parts(record: Record, voice: Voice) -> list[Text]:
    """Parts that leave out the same are named together."""
    parts: dict[str, list[Text]] = {}
    for name, inner in record.parts:
        parts.setdefault(left_out(inner, voice.within(inner.catalogs)), []).append(Text(f"parts.{name}"))
    return [Text("of_part", part=names, text=what) for what, names in parts.items()]


def leaves_out(record: Record, voice: Voice) -> Text:
    return Text("method_leaves_out", what=left_out(record, voice))


def part_title(part: Part, voice: Voice) -> Text:
    return Text("of_part", part=Text(f"parts.{part.name}"), text=voice.within(part.record.catalogs).words["title"])


def require_words(record: Record, voice: Voice) -> None:
    """Tells an author of missing words at the solve, and not later when a report is made."""
    said: list[object] = [voice.words["title"], record.verdict, *record.warnings]
    named: list[Given | Result] = [*record.inputs, *record.results]
    said += [label(each.name) for each in named] + [each.shown for each in named if isinstance(each.shown, Text)]
    formulas: list[Expr | None] = []
    for entry in record.working:
        if isinstance(entry, Step):
            said += [label(entry.name), entry.note or "", entry.source and voice.source(entry.source)]
            formulas += [entry.term, entry.formula]
        elif isinstance(entry, Check):
            said.append(entry.label)
            if entry.comparison is not None and not entry.of_part:
                formulas += [entry.comparison.left, entry.comparison.right]
        elif isinstance(entry, Part):
            require_words(entry.record, voice.within(entry.record.catalogs))
        else:
            said.append(entry.text)
    terms = [leaf for each in formulas if each for leaf in each.leaves() if isinstance(leaf, Term)]
    voice.say([*said, *(voice.symbol(term.name) for term in terms)])


def colophon(record: Record) -> Text:
    conventions = Text(f"choices.conventions.{record.conventions}")
    return Text("colophon", version=__version__, conventions=conventions)
