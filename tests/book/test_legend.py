import re

import pytest

from tests.support import SLUGS
from tools.paths import ROOT
from tools.site.macros import Macros

SYMBOL = re.compile("<mi>([^<]+)</mi>")


def lesson(slug, markdown, lang="en"):
    macros = Macros(f"calculators/{slug}/", lang, "")
    return macros.restore(macros.expand(markdown))


def letters(html):
    return set(SYMBOL.findall(html)) - {"π", "′"}


@pytest.mark.parametrize("slug", SLUGS)
def test_every_letter_of_a_lessons_equations_is_in_a_table_of_symbols(slug):
    markdown = (ROOT / f"site/calculators/{slug}.en.md").read_text("utf-8").replace("{{ calculator() }}", "")
    html = lesson(slug, markdown)
    equations, tables = (re.findall(each, html) for each in ('<div class="me-equations".*', "me-symbols.*?</table>"))
    assert letters("".join(equations)) <= letters("".join(tables))


def test_the_fold_follows_the_last_equation_and_repeats_no_symbol():
    html = lesson("key", '{{ symbols("torque") }}\n\n{{ equation("force") }}\n\nText.\n\n## Next\n')
    fold = re.search("Text.\\s+<details.*</details>\\s+## Next", html)
    assert letters(fold[0]) == {"F", "d"}


def test_a_number_stays_on_one_line_with_its_unit():
    assert lesson("key", "10 000 h, or 0.001 rad, but 10 hubs") == "10\u00a0000\u00a0h, or 0.001\u00a0rad, but 10 hubs"
