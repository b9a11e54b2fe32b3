"""Options and output that the commands share."""

import json
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

import typer
from rich.console import Console
from rich.table import Table

from expert.base.errors import InputError
from expert.base.messages import Message, message

if TYPE_CHECKING:
    from expert.base.text import Language, Note
    from expert.files.wording import Wording

R = TypeVar("R")


class Lang(StrEnum):
    en = "en"
    ko = "ko"

    @property
    def code(self) -> "Language":
        return "ko" if self is Lang.ko else "en"


JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON document.")]
# The language and the data folder of the running command, for its errors and headings.
chosen: dict[str, Any] = {}


def _remember(parameter: typer.CallbackParam, value: R) -> R:
    chosen[parameter.name or ""] = value
    return value


LangOption = Annotated[
    Lang,
    typer.Option(
        "--lang", help="The language of the output.", case_sensitive=False, callback=_remember
    ),
]
DataOption = Annotated[
    Path | None,
    typer.Option(
        "--data",
        metavar="DIR",
        help="Your data folder. Its files replace the shipped rules, values or texts.",
        callback=_remember,
    ),
]


def console(*, stderr: bool = False) -> Console:
    """Return a console on which users' text stays text: no markup, no emoji codes."""
    piped = not (sys.stderr if stderr else sys.stdout).isatty()
    width = 160 if piped else None
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False, width=width)


def printable(text: object) -> str:
    """Return `text` in the chosen language, without the codes that would steer a terminal."""
    shown = str(text)
    if isinstance(shown, Message) and (
        Lang(chosen.get("lang", "en")) == "ko" or chosen.get("data")
    ):
        for data in (chosen.get("data"), None):  # the data folder may be what the error is about
            with suppress(InputError):
                shown = wording(Lang(chosen.get("lang", "en")), data)(shown)
                break
    return "".join(c if c == "\n" or c.isprintable() else " " for c in shown)


def echo(text: object = "", *, style: str | None = None) -> None:
    """Print a line for a person on standard output."""
    console().print(printable(text), style=style, soft_wrap=True)


def warn(text: object) -> None:
    """Print a warning on standard error."""
    line = printable(message("base.warning", text=str(text)))
    console(stderr=True).print(line, style="yellow", soft_wrap=True)


def wording(lang: Lang, data: Path | None) -> "Wording":
    """Return the wording that `--lang` and `--data` ask for."""
    from expert.files.datafolders import DataFolders
    from expert.files.wording import Wording

    return Wording.load(lang.code, DataFolders.at(data))


def warned(notes: Iterable["Note"], lang: Lang, data: Path | None) -> "Wording":
    """Print a result's warnings, and return the wording for the rest of it."""
    say = wording(lang, data)
    for remark in notes:
        warn(say(remark))
    return say


def table(headers: Iterable[str], rows: Iterable[Iterable[object]], title: str = "") -> None:
    """Print a table on standard output. `None` shows as a dash."""
    grid = Table(title=printable(title) or None, title_justify="left", box=None, pad_edge=False)
    for header in headers:
        grid.add_column(printable(header), overflow="fold")
    for row in rows:
        grid.add_row(*("-" if cell is None else printable(cell) for cell in row))
    console().print(grid)


def show(
    result: R,
    for_people: Callable[[R], None],
    *,
    as_json: bool,
    lang: Lang = Lang.en,
    data: Path | None = None,
) -> None:
    """Print `result` as one JSON document, or through `for_people`."""
    if as_json:
        from expert.files.jsondoc import to_json

        document = to_json(result, lang=lang.code, data=data)
        print(json.dumps(document, ensure_ascii=False, allow_nan=False))
    else:
        for_people(result)
