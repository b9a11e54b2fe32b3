"""Fills the pages' templates. Whatever they print is escaped."""

import datetime
from collections.abc import Callable
from functools import cache, partial
from typing import Any
from urllib.parse import quote, urlencode

import jinja2
from fastapi import Request
from fastapi.responses import HTMLResponse, RedirectResponse
from markupsafe import Markup
from pydantic import RootModel

from expert.base import formatting
from expert.base.errors import Problem
from expert.base.messages import Message
from expert.base.text import LANGUAGES, Language, Note, Text
from expert.bridge.grades import GradeScale
from expert.files.datafolders import parsed
from expert.files.wording import Wording
from expert.reporting import palette
from expert.reporting.money import Money
from expert.workbench.services.context import Workbench
from expert.workbench.services.phrases import author
from expert.workbench.store import rules
from expert.workbench.web.visitor import Visitor

__all__ = ["environments", "page", "see", "visitor_of"]


def _shown(say: Wording, value: object) -> object:
    if isinstance(value, Markup | jinja2.Undefined):
        return value
    if isinstance(value, Note | Text | Message | Problem):
        value = say.text(value)
    elif isinstance(value, dict) and "message" in value:  # a note of a JSON result
        value = value["message"]
    return formatting.DASH if value is None else formatting.clean(str(value))


def _moment(at: datetime.datetime) -> str:
    return at.replace(tzinfo=datetime.UTC).astimezone().strftime("%Y-%m-%d %H:%M")


def _figure(form: Callable[..., str]) -> Callable[..., str]:
    """A JSON result spells an infinity as text."""
    return lambda value, *more: form(None if value is None else float(value), *more)


def _sentences(say: Wording, topic: str) -> dict[str, str]:
    """Return all of a topic's sentences, with their fields left to be filled."""
    files = reversed(say.data.layers(f"reports/text/{topic}.yaml"))
    layers = (parsed(file, RootModel[dict[str, Text]]).root for file in files)
    return {key: say(text) for texts in layers for key, text in texts.items()}


def _place(name: str, labels: dict[str, str]) -> str:
    member, _, location = name.rpartition(" ")
    return f"{labels.get(member, member)} {location}"


def _environment(bench: Workbench, lang: Language, identity: str) -> jinja2.Environment:
    say = bench.say(lang)
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("expert.workbench.web"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=lambda value: _shown(say, value),
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False}  # and in their order
    bounds = bench.base.read("knowledge_base/grades.yaml", GradeScale).bounds.tolist()
    environment.filters.update(
        num=_figure(formatting.number),
        short=_figure(formatting.trimmed),
        percent=_figure(formatting.percent),
        beta=_figure(partial(formatting.number, digits=2, limits=bounds)),
        exact=lambda value: f"{value:.12g}",
        cap=lambda value: formatting.capitalised(str(_shown(say, value))),
        words=lambda value: str(_shown(say, value)),
        letter=palette.letter,
        moment=_moment,
        who=partial(author, say=say),
        day=partial(formatting.day, lang=lang),
        places=formatting.places,
        place=_place,
        path=quote,
    )
    environment.globals.update(
        t=say,
        lang=lang,
        identity=identity,
        today=datetime.date.today,
        topic=cache(partial(_sentences, say)),
        money_in=partial(Money.of, say=say),
    )
    return environment


def environments(bench: Workbench) -> dict[Language, jinja2.Environment]:
    """Return the templates in each language."""
    # A browser keeps unsent work under this name, so that it never goes to another database
    # that is later served at the same address. A backup restores it.
    with bench.database.reading() as tx:
        identity = rules.get(tx, 1).changed_at.strftime("%Y%m%d%H%M%S%f")
    return {lang: _environment(bench, lang, identity) for lang in LANGUAGES}


def visitor_of(request: Request) -> Visitor:
    """Return who is asking, or nobody if the request was refused before that was known."""
    return getattr(request.state, "visitor", None) or Visitor(None, "", False, "en")


def page(request: Request, template: str, status: int = 200, **context: Any) -> HTMLResponse:
    """Return a page in the visitor's language."""

    def link(**changes: object) -> str:
        """Return this page's address with some of its query changed."""
        query = {**request.query_params, "lang": None, **changes}
        here = quote(request.url.path) if request.method == "GET" else "/"
        return f"{here}?{urlencode({k: v for k, v in query.items() if v not in (None, '')})}"

    visitor = visitor_of(request)
    filled = request.app.state.templates[visitor.lang].get_template(template)
    html = filled.render(context, visitor=visitor, link=link, path=request.url.path)
    return HTMLResponse(html, status)


def see(address: str) -> RedirectResponse:
    """Return the answer to a form that was taken: go and look at this page."""
    return RedirectResponse(address, 303)
