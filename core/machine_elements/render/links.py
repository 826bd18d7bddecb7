"""Addresses of calculator pages, and the Python call that repeats a solution."""

from functools import lru_cache
from urllib.parse import urlencode

from ..sheet.digits import plain
from ..sheet.numerals import unmistakable
from ..sheet.quantity import Quantity
from ..sheet.record import Link, Record
from ..sheet.voice import Voice

LONGEST_QUERY = 1800
"""Hosts refuse long addresses, but never see a fragment. `site/assets/address.js` has the same limit."""
_DIGITS = 6


def _in_units(value: Quantity, units: str) -> str:
    unit = value.kind.unit(units)
    return f"{unmistakable(plain(float(f'{value.to(unit):.{_DIGITS}g}')))} {unit}".rstrip()


def address(link: Link, pages: str, units: str) -> str:
    """`pages` is the address of the folder that holds the calculators' pages."""
    computed = {name: _in_units(value, units) for name, value in link.computed.items() if not value.kind.toleranced}
    guessed = {"guessed": ",".join(link.guessed)} if link.guessed else {}
    return _with_query(f"{pages}{link.calculator}/", {**link.inputs, **computed, "units": units, **guessed})


def page(record: Record, site: str, voice: Voice) -> str:
    folder = f"{site.rstrip('/')}/{'' if voice.lang == 'en' else f'{voice.lang}/'}calculators/{record.calculator}/"
    return _with_query(folder, {**record.given, "conventions": record.conventions, "units": voice.units})


@lru_cache(maxsize=128)
def _parameter(pair: tuple[str, str]) -> str:
    return urlencode([pair])


def _with_query(path: str, parameters: dict[str, str]) -> str:
    query = "&".join(map(_parameter, parameters.items()))
    return f"{path}{'#' if len(query) > LONGEST_QUERY else '?'}{query}"


def python_call(record: Record, voice: Voice) -> str:
    """Its inputs have decimal points, and so are read in English whatever the language of the report."""
    settings = {"conventions": "course"} if record.conventions == "course" else {}
    inputs = record.given | settings
    arguments = "".join(f"    {name}={value!r},\n" for name, value in inputs.items())
    shown = {"lang": voice.lang, "units": voice.units}
    options = ", ".join(f"{name}={value!r}" for name, value in shown.items() if value not in ("en", "si"))
    return (
        "import machine_elements as me\n\n"
        f"solution = me.solve(\n    {record.calculator!r},\n{arguments})\nprint(solution.text({options}))\n"
    )
