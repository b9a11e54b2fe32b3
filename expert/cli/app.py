"""The `bridge-expert` command."""

import io
import os
import sys
from functools import cache
from importlib import import_module
from itertools import takewhile
from typing import Annotated, Any, NoReturn

import typer
from typer.core import TyperCommand, TyperGroup

from expert.base.errors import AnalysisError, BridgeExpertError
from expert.base.garbage import collect_seldom
from expert.base.generated import reuse_generated_code
from expert.base.messages import message
from expert.cli.common import chosen, console, printable
from expert.cli.usage import asks_for_korean, complaint

BAD_INPUT = 2
NO_ANSWER = 3
BLAS_THREADS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")

_MODULES = (
    *("bridge", "diagnose", "sheets", "reliability", "capacity", "deterioration", "workbench"),
    *("setup", "rules", "lcc", "inventory"),
)
_GROUPS = ("rules", "lcc", "inventory")
# Building every command takes a tenth of a small assessment, so these load their own module alone.
_ALONE = {"assess": ("bridge",), "diagnose": ("diagnose",), "tree": ("reliability",)}


def _print_version(asked: bool) -> None:
    if asked:
        from expert.base.version import VERSION

        print(f"bridge-expert {VERSION}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    """Grade a bridge from its inspection, say what must be done, and write the report."""


class _OwnHelp:
    def get_help(self, ctx: Any) -> str:
        from expert.cli.help import help_page

        return help_page(ctx, korean=chosen.get("lang") == "ko")


class _Command(_OwnHelp, TyperCommand):
    pass


class _Group(_OwnHelp, TyperGroup):
    pass


def _with_own_help(app: typer.Typer) -> typer.Typer:
    app.info.cls = _Group
    for command in app.registered_commands:
        command.cls = _Command
    for group in app.registered_groups:
        _with_own_help(group.typer_instance or typer.Typer())
    return app


@cache
def _application(modules: tuple[str, ...]) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback()(_root)
    for name in modules:
        commands = import_module(f"expert.cli.{name}").app
        if name == "inventory":
            commands.add_typer(import_module("expert.cli.plan").app)
        app.add_typer(commands, name=name if name in _GROUPS else None)
    return _with_own_help(app)


def main(args: list[str] | None = None) -> None:
    """Run a command. Exits with 2 on bad input, and with 3 where a method has no safe answer."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    collect_seldom()
    reuse_generated_code()
    for name in BLAS_THREADS:  # before numpy loads, so that it starts no threads
        os.environ.setdefault(name, "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # their search reads every package
    chosen.clear()
    words = sys.argv[1:] if args is None else args
    if asks_for_korean(words):
        chosen["lang"] = "ko"
    if words[:1] == ["--lang"]:  # it belongs to the command, but is often put first
        words = [*words[2:], *words[:2]] if words[2:] else []
    if "--help" in words:  # a group of commands has no --lang
        words = [*takewhile(lambda word: not word.startswith("-"), words), "--help"]
    app = _application(_ALONE.get(next(iter(words), ""), _MODULES))
    try:
        sys.exit(app(words, prog_name="bridge-expert", standalone_mode=False))
    except typer.Abort:
        sys.exit(1)
    except typer.TyperException as error:
        if type(error).__name__ != "NoArgsIsHelpError":
            _fail(complaint(error), BAD_INPUT)
        print(error)
        sys.exit(BAD_INPUT)
    except BridgeExpertError as error:
        _fail(str(error), NO_ANSWER if isinstance(error, AnalysisError) else BAD_INPUT)


def _fail(text: str, code: int) -> NoReturn:
    for line in printable(text).splitlines():
        shown = printable(message("base.error", text=line))
        console(stderr=True).print(shown, style="red", soft_wrap=True)
    sys.exit(code)
