"""Words the command line's own complaints, which typer has only in English."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, get_args

from expert.base.errors import Problem, suggest
from expert.base.messages import joined, message

__all__ = ["asks_for_korean", "choices_of", "complaint", "kind_of", "name_of"]


def asks_for_korean(words: Sequence[str]) -> bool:
    """Return whether a command line, which may be malformed, holds `--lang ko`."""
    lower = [word.lower() for word in words]
    return "--lang=ko" in lower or ("--lang", "ko") in pairwise(lower)


def name_of(parameter: Any) -> str:
    """Return an option's longest flag, or the name that an argument has in the help."""
    if parameter.param_type_name == "option":
        return str(max(parameter.opts, key=len))
    name = str(parameter.metavar or parameter.name).upper().removesuffix("...")
    return name if parameter.nargs == 1 else f"{name}..."


def kind_of(parameter: Any) -> Any:
    """Return the type of one of a parameter's values."""
    annotation = parameter.type_descriptor.annotation
    return next(iter(get_args(annotation)), annotation)


def choices_of(parameter: Any) -> list[str]:
    """Return the words that a parameter takes, or none if it takes any."""
    return [one.value for one in getattr(kind_of(parameter), "__members__", {}).values()]


def _bad_value(parameter: Any) -> Problem:
    name, kind = name_of(parameter), kind_of(parameter)
    if kind not in (int, float):
        return Problem(message("usage.bad_value", name=name), suggest("", choices_of(parameter)))
    cause = message("usage.whole_number" if kind is int else "usage.number", name=name)
    limits = {"least": parameter.min, "most": parameter.max}
    said = (message(f"usage.{key}", limit=at) for key, at in limits.items() if at is not None)
    return Problem(cause, joined(" ", said))


def _problem(error: Any, command: Any) -> Problem:
    kind, said = type(error).__name__, str(error)
    if kind == "MissingParameter":
        return Problem(message("usage.missing", name=name_of(error.param)))
    if kind == "BadParameter" and error.param:
        return _bad_value(error.param)
    if kind == "NoSuchOption":
        near = suggest(error.option_name, error.possibilities or (), listed=0)
        return Problem(message("usage.no_option", name=error.option_name), near)
    if kind == "BadOptionUsage":
        key = "takes_no_value" if "not take" in said else "lacks_value"
        return Problem(message(f"usage.{key}", name=error.option_name))
    if found := re.match("No such command '(.*?)'", said):
        return Problem(
            message("usage.no_command", name=found[1]), suggest(found[1], command.commands)
        )
    if found := re.match(r"Got unexpected extra argument\S* \((.*)\)", said):
        return Problem(message("usage.too_many", words=found[1]), message("usage.quote"))
    return Problem(message("usage.other", said=said.rstrip(".")))


def complaint(error: Exception) -> str:
    """Return a usage error as a message that names the argument or option at fault."""
    context = getattr(error, "ctx", None)
    see = message("usage.see_help", command=context.command_path) if context else ""
    return joined(" ", [str(_problem(error, context and context.command)), see])
