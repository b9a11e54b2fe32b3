"""Fills the templates of reports/templates/. Whatever they print is escaped."""

import importlib
import marshal
import re
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from types import CodeType
from typing import Any, ClassVar

import jinja2
from jinja2.filters import do_round
from markupsafe import Markup

from expert.base import formatting
from expert.base.cache import cached
from expert.base.errors import InputError, Problem
from expert.base.messages import Message, message
from expert.base.shipped import SHIPPED
from expert.base.text import Note, Text
from expert.base.version import VERSION
from expert.files.datafolders import DataFolders
from expert.files.decoding import read_text
from expert.files.wording import Wording
from expert.files.yamlfile import MAX_BYTES
from expert.reporting import fonts, palette
from expert.reporting.money import Money
from expert.reporting.outline import Outline
from expert.reporting.units import units_of

__all__ = ["fill_template"]

_FOLDERS = ("reports/templates", "reports/styles")
_AS_THEY_ARE, _WORDED = (Markup, jinja2.Undefined), (Note, Text, Message)


class _Loader(jinja2.BaseLoader):
    def __init__(self, data: DataFolders) -> None:
        self.data = data

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, None]:
        folder = _FOLDERS[template.endswith(".css")]
        try:
            path = self.data.path(f"{folder}/{template}")
        except InputError as error:
            raise jinja2.TemplateNotFound(template, str(error)) from None
        return read_text(path, limit=MAX_BYTES), str(path), None


class _Environment(jinja2.Environment):
    """Compiles each template once: for the process, and a shipped one for the machine too."""

    _compiled: ClassVar[dict[tuple[str, str], CodeType]] = {}

    def compile(self, source: Any, name: Any = None, filename: Any = None, *rest: Any) -> Any:
        make = partial(super().compile, source, name, filename, *rest)
        if (key := (filename, source)) not in self._compiled:
            if Path(filename).is_relative_to(SHIPPED):
                origin = "\0".join((jinja2.__version__, *key))
                packed = cached("template-1", origin, lambda: marshal.dumps(make()))
                self._compiled[key] = marshal.loads(packed)
            else:
                self._compiled[key] = make()
        return self._compiled[key]


def fill_template(
    template: str, context: Mapping[str, object], say: Wording, outline: Outline | None = None
) -> str:
    """Return the HTML of `template`, a name in reports/templates/. It fills `outline` as it goes.

    Raises:
        InputError: a template of the user's own is malformed, or asks for what is not there.
    """
    environment = _Environment(
        loader=_Loader(say.data),
        autoescape=True,
        optimized=False,  # folding constants takes longer than it saves
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: _shown(value, say),
    )
    environment.filters.update(_filters(say))
    environment.globals.update(
        t=say,
        lang=say.lang,
        version=VERSION,
        palette=palette,
        font_families=fonts.FAMILIES,
        outline=outline or Outline(),
        units=units_of(say),
        draw=partial(_draw, say),
        money_in=partial(Money.of, say=say),
    )
    try:
        environment.globals["ui"] = environment.get_template("macros.html").module
        return environment.get_template(template).render(context)
    except jinja2.TemplateError as error:
        raise _located(error, template) from error
    except (TypeError, ValueError, LookupError, ArithmeticError) as error:
        if say.data.override is None or not (say.data.override / "reports").is_dir():
            raise
        raise _located(error, template) from error


def _shown(value: object, say: Wording) -> object:
    """Word a `Note` or a `Text`, and make `None` a dash."""
    if type(value) is str:
        return formatting.clean(value)
    if isinstance(value, _AS_THEY_ARE):
        return value
    if isinstance(value, _WORDED):
        value = say(value)
    return formatting.DASH if value is None else formatting.clean(str(value))


def _filters(say: Wording) -> dict[str, Callable[..., object]]:
    def words(value: object) -> str:
        return str(_shown(value, say))

    def listed(values: Iterable[object], separator: str = ", ") -> str:
        return separator.join(map(words, values))

    return {
        "num": formatting.number,
        "round": lambda x, *how, **named: None if x is None else do_round(x, *how, **named),
        "short": formatting.trimmed,
        "signed": formatting.signed,
        "percent": formatting.percent,
        "probability": formatting.probability,
        "beta": partial(formatting.number, digits=2, limits=say.bounds),
        "day": partial(formatting.day, lang=say.lang),
        # Korean has no capitals, and Latin letters that open it are a name, such as a file's.
        "cap": words if say.lang == "ko" else lambda value: formatting.capitalised(words(value)),
        "clip": lambda value, width: formatting.clipped(words(value), width),
        "listed": listed,
        "ranges": formatting.ranges,
        "places": lambda locations: formatting.places(filter(None, locations)),
        "by_number": lambda names: sorted(names, key=lambda name: (len(name), name)),
        "paragraphs": lambda value: re.split(r"\n\s*\n", words(value).strip()),
    }


def _draw(say: Wording, name: str, *args: object, **options: object) -> Any:
    """Call `module.function` of expert.reporting.figures, whose SVG has escaped its own text."""
    module, _, function = name.partition(".")
    figures = importlib.import_module(f"expert.reporting.figures.{module}")
    drawn = getattr(figures, function)(*args, say=say, **options)
    return Markup(drawn) if isinstance(drawn, str) else [Markup(svg) for svg in drawn]


def _located(error: Exception, template: str) -> InputError:
    """Return the error at the innermost line of a template, which Jinja puts in the traceback."""
    file, line, step = template, None, error.__traceback__
    while step is not None:
        if (name := step.tb_frame.f_code.co_filename).endswith((".html", ".css")):
            file, line = name, step.tb_lineno
        step = step.tb_next
    mend = message("report.compare_template")
    cause = error.message if isinstance(error, jinja2.TemplateError) else error
    return InputError(Problem(message("report.template_fails", cause=cause), mend, file, line))
