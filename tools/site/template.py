"""The pages are Jinja templates, some of them read twice in a build."""

from functools import cache

import jinja2

_JINJA = jinja2.Environment(undefined=jinja2.StrictUndefined, comment_start_string="{##", keep_trailing_newline=True)


@cache
def template(markdown: str) -> jinja2.Template:
    return _JINJA.from_string(markdown)
