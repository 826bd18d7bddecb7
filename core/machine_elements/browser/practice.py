"""Exercises for a page."""

from ..practice.exercises import Exercise, drawn, from_link
from ..render.html import Page
from ..sheet.markup import escape
from .request import Reply, Request
from .slices import Job, in_slices

_opened: dict[tuple[str, str, str], Exercise] = {}
"""The one on the page is kept, since solving it again may take a search."""


def _keep(exercise: Exercise) -> Exercise:
    _opened.clear()
    _opened[exercise.calculator, exercise.voice.lang, exercise.link] = exercise
    return exercise


def _linked(request: Request) -> Exercise:
    lang, link = request.context.lang, request.data["exercise"]
    return _opened.get((request.calculator.slug, lang, link)) or _keep(from_link(request.calculator, link, lang))


@in_slices
def show(request: Request) -> Job:
    if "exercise" in request.data:
        shown = _linked(request)
    else:
        shown = _keep((yield from drawn(request.calculator, request.data["seed"], request.context.lang)))
    page = Page(shown.voice)
    questions = [
        {"label": page.say(each.wording) + (each.unit and f" [{escape(each.unit)}]"), "choices": each.choices}
        for each in shown.questions
    ]
    conclusion = f'<p class="me-remark">{page.say(shown.record.verdict)}</p>'
    return {
        "html": shown.html(),
        "exercise": shown.link,
        "questions": questions,
        "steps": page.working(shown.record) + conclusion,
    }


def mark(request: Request) -> Reply:
    place: int = request.data["question"]
    return _linked(request).questions[place].mark(request.data["text"])._asdict()
