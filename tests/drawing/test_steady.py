from fractions import Fraction

from machine_elements.drawing import Canvas
from machine_elements.drawing.steady import steady
from machine_elements.sheet import Term, Voice, kinds, quantity

WORDS = {"terms.a.symbol": "a", "terms.b.symbol": "b"}


def part(canvas, term, sizes=(10, 20)):
    canvas.rectangle((0, 0), sizes)
    canvas.callout((5, 5), (60, 30), term)
    return sizes


def drawn(draw, *args, voice=Voice(WORDS), labelled=True, **named):  # noqa: B008
    canvas = Canvas(voice)
    canvas.line((0, -9), (90, -9))
    canvas.line((0, 0), draw(canvas, *args, **named))
    if not labelled:
        canvas.drop_labels()
    return canvas.svg("")


def term(number, unit="mm", name="a", kind=None, conventions="standard", **options):
    return Term(name, quantity(number, unit, kind, conventions), **options)


def test_cases_that_differ_in_one_respect_are_drawn_as_without_it():
    long = 1.03125
    terms = [term(long), term(2), term(long, given=False), term(Fraction(long), given=False), term(long, "N")]
    terms += [term(long, given=False).rounded(1), term(long, name="b"), term(long, row=2), term(long, input="b")]
    terms += [term(2, kind=kinds.SIZE), term(9, "N"), term(9, "N", conventions="course")]
    voices = [Voice(WORDS), Voice(WORDS, "el"), Voice(WORDS, units="technical"), Voice(WORDS, known=frozenset())]
    voices += [Voice(WORDS, digits=2), Voice(WORDS | {"terms.a.symbol": "z"})]
    kept = steady(part)
    cases = [(each, voice) for voice in voices for each in terms] + [(terms[0], voice) for voice in voices]
    for each, voice in cases:
        assert drawn(kept, each, voice=voice) == drawn(part, each, voice=voice)
    assert drawn(kept, terms[0], sizes=(10, 30)) == drawn(part, terms[0], (10, 30)) != drawn(kept, terms[0])


def test_a_part_is_drawn_once_and_keeps_nothing_of_the_drawings_that_used_it():
    calls = []
    kept = steady(lambda canvas, shown: calls.append(shown) or part(canvas, shown))
    assert drawn(kept, term(2), labelled=False) == drawn(part, term(2), labelled=False)
    assert drawn(kept, term(2)) == drawn(part, term(2))
    assert len(calls) == 1
