"""A lecturer's quiz: different versions of a calculator's problems."""

from collections.abc import Generator
from itertools import count as counting

from .. import registry
from ..backwards import finish
from ..calculator import check_settings, input_error
from ..sheet.fields import Context, Label
from ..sheet.text import Refusal, Text, blame
from . import moodle, paper
from .exercises import Exercise, drawn

MOST_VERSIONS = 1000
LARGEST_SEED = 999_999_999
_MOST_REPEATS = 100
"""After this many draws in a row that were seen before, the problems have no more versions."""


class Quiz:
    """`exercises` holds the versions, which the sheet, the key and the Moodle file number from 1."""

    def __init__(self, exercises: tuple[Exercise, ...], title: str, seed: int) -> None:
        self.exercises, self.title, self.seed = exercises, title, seed

    def sheet(self) -> str:
        """An HTML document to print on A4, with each version on a page of its own and no answer."""
        return "".join(paper.document(self.exercises, self.title, self.seed, key=False))

    def key(self) -> str:
        """An HTML document with the answers to every version, and the range to accept."""
        return "".join(paper.document(self.exercises, self.title, self.seed, sheet=False))

    def html(self) -> str:
        """The sheet and then, from a new page, the key."""
        return "".join(paper.document(self.exercises, self.title, self.seed))

    def moodle(self) -> str:
        """Moodle XML, with a category for each question of each kind of problem."""
        return "".join(moodle.document(self.exercises, self.title, self.seed))

    def __repr__(self) -> str:
        return f"<Quiz {self.title!r}: {len(self.exercises)} versions>"


def quiz(
    slug: str, /, *, count: int = 10, seed: int = 0, lang: str = "en", kind: str | None = None, title: str = ""
) -> Quiz:
    """Different versions of a calculator's problems, to print or to import into Moodle.

    Args:
        count: How many versions, from 1 to 1000. Each is one problem.
        seed: A whole number of up to nine digits. It gives the same versions in both languages.
        kind: One kind of problem for all. By default the kinds take turns.
        title: The heading, and the category in Moodle. By default the calculator's title.

    Raises:
        InputError: If an argument cannot be used, or the problems have fewer different versions.
    """
    return finish(setting(slug, count, seed, lang, kind, title))


def setting(
    slug: str, count: int, seed: int, lang: str, kind: str | None, title: str
) -> Generator[int | None, None, Quiz]:
    """Pauses after each solution, and tells the number of versions whenever it grows."""
    calculator = registry.calculator(slug, lang)
    check_settings(lang)
    versions: dict[str, Exercise] = {}
    try:
        if type(count) is not int or not 1 <= count <= MOST_VERSIONS:
            raise Refusal(Text("count_range", most=MOST_VERSIONS), "count")
        if type(seed) is not int or not 0 <= seed <= LARGEST_SEED:
            raise Refusal(Text("seed_range", most=str(LARGEST_SEED)), "seed")
        with blame("title"):
            title = Label().read(title, Context(lang, "standard")).value or calculator.title(lang)
        # Each quiz has a stretch of seeds to itself, so that neighbours do not share their versions.
        seeds, repeats = counting(seed * MOST_VERSIONS * _MOST_REPEATS), 0
        while len(versions) < count:
            exercise = yield from drawn(calculator, next(seeds), lang, kind)
            repeats = repeats + 1 if exercise.link in versions else 0
            if repeats == _MOST_REPEATS:
                raise Refusal(Text("too_few_versions", found=len(versions)), "count")
            versions.setdefault(exercise.link, exercise)
            yield len(versions)
    except Refusal as refusal:
        raise input_error(refusal, lang, ("practice",)) from None
    return Quiz(tuple(versions.values()), title, seed)
