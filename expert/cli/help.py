"""Writes `--help`, in English or Korean, with no Python types in it."""

from collections.abc import Callable, Iterator
from enum import Enum
from pathlib import Path
from typing import Any

from rich.padding import Padding
from rich.table import Table

from expert.cli.common import console
from expert.cli.usage import choices_of, kind_of, name_of
from expert.files.yamlfile import read_yaml

__all__ = ["KOREAN", "help_page"]

KOREAN = Path(__file__).with_name("help_ko.yaml")
"""The Korean of each English sentence of the help."""

_SECTIONS = {
    "To begin": ("doctor", "demo", "init"),
    "One bridge": ("template", "sheet", "assess", "diagnose", "export", "compare"),
    "Analysis": ("capacity", "frequency", "passages", "regression", "reliability", "tree", "lcc"),
    "Many bridges, and forecasts": ("inventory", "deterioration", "repairs"),
    "The workbench": ("serve", "bridges", "accounts", "backup", "restore"),
    "Rules": ("rules",),
}
_VALUES = {int: "N", float: "NUMBER", Path: "PATH"}
_WIDEST_NAME = 34

_Say = Callable[[str], str]
_Rows = list[tuple[str, str]]


def help_page(context: Any, *, korean: bool) -> str:
    """Return the help of the command that typer's `context` is for."""
    translated: dict[str, str] = read_yaml(KOREAN).data if korean else {}

    def say(english: str) -> str:
        return translated.get(english, english)

    screen, command = console(), context.command
    arguments = [one for one in command.params if one.param_type_name == "argument"]
    words = [name_of(one) if one.required else f"[{name_of(one)}]" for one in arguments]
    words += ["COMMAND"] if hasattr(command, "commands") else []
    with screen.capture() as page:
        screen.print(say("Usage:"), context.command_path, *words, "[OPTIONS]")
        screen.print(f"\n{say(command.help)}")
        for title, rows in _sections(context, say):
            if rows:
                grid = Table.grid(padding=(0, 2))
                grid.add_column(max_width=_WIDEST_NAME, overflow="fold")
                grid.add_column(overflow="fold")
                for row in rows:
                    grid.add_row(*row)
                screen.print(f"\n{say(title)}", style="bold")
                screen.print(Padding.indent(grid, 2))
        if context.parent is None:
            last = "Each command has its own --help. Add --lang ko (한국어) to any for Korean."
            screen.print(f"\n{say(last)}")
    return "\n".join(line.rstrip() for line in page.get().splitlines())


def _sections(context: Any, say: _Say) -> Iterator[tuple[str, _Rows]]:
    commands = getattr(context.command, "commands", {})
    for title, names in (_SECTIONS if context.parent is None else {"Commands": commands}).items():
        yield title, [(name, say(commands[name].help)) for name in names if name in commands]
    parameters = context.command.get_params(context)
    for title, kind in (("Arguments", "argument"), ("Options", "option")):
        yield title, [_row(one, say) for one in parameters if one.param_type_name == kind]


def _row(parameter: Any, say: _Say) -> tuple[str, str]:
    name, said = name_of(parameter), say(parameter.help)
    if parameter.param_type_name == "option":
        name = ", ".join([*sorted(parameter.opts, key=len), *parameter.secondary_opts])
        if parameter.is_flag:
            return name, said
        value = parameter.metavar or "|".join(choices_of(parameter))
        name += f" {value or _VALUES.get(kind_of(parameter), 'VALUE')}"
        if parameter.required:
            return name, f"{said} {say('Required.')}"
    default = parameter.default
    if isinstance(parameter.show_default, str):
        default = say(parameter.show_default)
    if default not in (None, ""):
        said += f" {say('Default:')} {default.value if isinstance(default, Enum) else default}"
    return name, said
