"""Spares WeasyPrint the work that it would repeat. The pages look the same without it.

A report has thousands of short cells in a few fonts. WeasyPrint prepares the font, measures and
shapes the text and resolves the margins anew for each of them, and for each letter of a drawing.
Here each answer is kept for the length of one document.

This reaches inside WeasyPrint, so it is used only with the versions in `CHECKED`. Before adding
one, run tests/reporting/test_shortcuts.py with it: that compares the pages with and without.

Each method of `boxes` and `text` gets the function that it stands in for, and then that function's
arguments. It passes on whatever is not the common case.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache, partial
from pkgutil import resolve_name
from threading import active_count, get_ident
from typing import Any

from expert.reporting.shortcuts.boxes import BoxShortcuts
from expert.reporting.shortcuts.text import TextShortcuts

__all__ = ["CHECKED", "shortcuts"]

CHECKED = ("70.0",)
# Functions that read the numbers of a drawing from their text, and the modules that call them.
_PURE = (("size", "svg svg.utils"), ("normalize", "svg svg.utils"), ("parse_url", "svg"))


class _Patterns(dict[tuple[Any, bool], re.Pattern[str]]):
    """The HTML parser's patterns. Its own cache keeps each under a key that it never asks for."""

    def __missing__(self, key: tuple[Any, bool]) -> re.Pattern[str]:
        characters, wanted = key
        self[key] = re.compile(f"[{'' if wanted else '^'}{re.escape(''.join(characters))}]+")
        return self[key]


def _colour(general: Callable[..., Any], style: Any, name: str) -> Any:
    """Comparing a colour with the word `currentcolor` is slow."""
    value = style[name]
    return general(style, name) if isinstance(value, str) else value


def _stand_in(
    method: Callable[..., Any], general: Callable[..., Any], owner: object
) -> Callable[..., Any]:
    """Call `method` in this thread only: another may be setting a document of its own."""
    if active_count() == 1 and not isinstance(owner, type):
        return partial(method, general)
    thread = get_ident()

    def call(*given: Any, **named: Any) -> Any:
        if get_ident() == thread:
            return method(general, *given, **named)
        return general(*given, **named)

    return call


@contextmanager
def shortcuts(html: str) -> Iterator[None]:
    """Take the shortcuts while `html` is laid out and written."""
    if resolve_name("weasyprint:__version__") not in CHECKED:
        yield
        return
    boxes, text = BoxShortcuts(html), TextShortcuts()
    replaced: tuple[tuple[str, Callable[..., Any], str], ...] = (
        ("StyleFor", boxes.cascade, "css"),
        ("resolve_percentages", boxes.resolve, "layout.inline layout.table"),
        ("block_container_layout", boxes.cell, "layout.block"),
        ("get_next_linebox", boxes.next_line, "layout.inline"),
        ("layout_box_backgrounds", boxes.background, "layout.background"),
        ("get_color", _colour, "draw.color draw.text draw.border"),
        ("setup", text.prepare, "text.line_break.Layout"),
        ("strut", text.line_height, "layout.inline"),
        ("split_first_line", text.measure, "text.line_break layout.inline layout.preferred"),
        ("draw_first_line", text.draw, "draw.text"),
        ("draw_node", text.label, "svg.SVG"),
    )
    with ExitStack() as undo:
        reader = resolve_name("tinyhtml5.inputstream")
        undo.callback(vars(reader).update, dict(vars(reader)))
        reader.characters_until_regex = _Patterns()
        for name, method, owners in (*replaced, *((name, None, at) for name, at in _PURE)):
            for owner in (resolve_name(f"weasyprint.{one}") for one in owners.split()):
                general = getattr(owner, name)
                undo.callback(setattr, owner, name, general)
                setattr(
                    owner, name, _stand_in(method, general, owner) if method else cache(general)
                )
        yield
