"""YAML files to checked models, with every error placed on its line."""

import copy
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from expert.base.cache import cached
from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.numerals import parse_number
from expert.base.shipped import FOLDERS, SHIPPED
from expert.base.text import fold
from expert.files.decoding import read_text

__all__ = ["YamlFile", "expected", "parse_yaml", "plain_spaces", "read_model", "read_yaml"]

MAX_BYTES = 16 * 2**20
MAX_PROBLEMS = 200
_MISSPELT = 3  # with more unknown keys than this, a file may be of another kind

_NOT_A_NUMBER = ("float_parsing", "int_parsing")
_BOUNDED = {
    "greater_than": "gt",
    "greater_than_equal": "ge",
    "less_than": "lt",
    "less_than_equal": "le",
    "too_short": "min_length",
    "too_long": "max_length",
    "string_too_short": "min_length",
    "string_too_long": "max_length",
    "string_pattern_mismatch": "pattern",
}
_WANTED = {
    "float": "a_number",
    "finite": "a_finite_number",
    "int": "a_whole_number",
    "bool": "true_or_false",
    "string": "a_text",
    "tuple": "a_list",
    "list": "a_list",
}
# Word processors and Korean keyboards put these where YAML wants a plain space.
_ODD_SPACES = re.compile(
    r"^[ \u00a0\u3000]+(?:-[\u00a0\u3000])?|(?<=[:,])[\u00a0\u3000]+", re.MULTILINE
)
_SHIPPED_FOLDERS = tuple(f"{SHIPPED / name}{os.sep}" for name in FOLDERS)

M = TypeVar("M", bound=BaseModel)
KeyPath = tuple[str | int, ...]


def _is_shipped(file: str) -> bool:
    """Only the product's own files are cached: a user's content is never copied elsewhere."""
    return file.startswith(_SHIPPED_FOLDERS)


@dataclass(frozen=True)
class YamlFile:
    """A parsed YAML document that can say on which line each value stands."""

    file: str
    text: str
    data: Any

    @cached_property
    def _lines(self) -> dict[Any, Any]:
        def find() -> dict[Any, Any]:
            from expert.files.yamlsyntax import lines_of

            return lines_of(self.text)

        return cached("lines1", self.text, find) if _is_shipped(self.file) else find()

    def line(self, *path: str | int) -> int:
        """Return the line of the value at `path`, or of as much of the path as exists."""
        steps, line = self._lines, 0
        for step in path:
            line, steps = steps.get(step) or steps.get(str(step)) or (line, steps)
        return line + 1

    def problem(self, path: KeyPath, cause: str, mend: str = "") -> Problem:
        """Return a problem placed at the value at `path`."""
        steps, value = [], self.data
        for step in path:
            keyed = isinstance(value, dict)
            steps.append(step + 1 if isinstance(step, int) and not keyed else step)  # items from 1
            if keyed:
                value = value.get(step, value)
            elif isinstance(value, list) and isinstance(step, int) and step < len(value):
                value = value[step]
        key = ".".join(map(str, steps))
        return Problem(cause, mend, file=self.file, line=self.line(*path), key=key)

    def placed(self, path: KeyPath, error: InputError) -> list[Problem]:
        """Return the problems of `error`, with those that name no file placed at `path`."""
        return [p if p.file else self.problem(path, p.cause, p.mend) for p in error.problems]

    def to_model(self, model: type[M]) -> M:
        """Return the document as `model`.

        Raises:
            InputError: with everything that does not fit.
        """
        data = self.data
        for last_try in (False, True):
            try:
                return model.model_validate(data)
            except ValidationError as error:
                errors = error.errors()
            if last_try or (data := _respelt(self.data, errors)) is None:
                break
        raise InputError(*self._problems(errors, model))

    def _problems(self, errors: list[ErrorDetails], model: type[BaseModel]) -> list[Problem]:
        """Return one problem for each place: a union complains once for each of its forms."""
        top = [error["type"] for error in errors if len(error["loc"]) == 1]
        unknown = top.count("extra_forbidden")
        if "missing" in top and unknown > _MISSPELT and unknown > len(self.data) / 2:
            mend = message("files.keys_expected", keys=_keys_at(model, ()))
            return [Problem(message("files.other_kind", keys=list(self.data)[:5]), mend, self.file)]
        paths = [_in_data(self.data, error) for error in errors]
        outer = {path[:end] for path in paths for end in range(len(path))}
        first: dict[KeyPath, ErrorDetails] = {}
        for path, error in zip(paths, errors, strict=True):
            innermost = path not in outer or error["type"] == "value_error"
            # Of a union's forms, the one that the value was meant for gets past its type.
            if innermost and (path not in first or first[path]["type"].endswith("_type")):
                first[path] = error
        shown = list(first.items())[:MAX_PROBLEMS]
        problems = [self._explain(path, error, model) for path, error in shown]
        if len(first) > MAX_PROBLEMS:
            problems.append(
                Problem(
                    message("files.more_problems", count=len(first) - MAX_PROBLEMS), file=self.file
                )
            )
        return problems

    def _explain(self, path: KeyPath, error: ErrorDetails, model: type[BaseModel]) -> Problem:
        given = error["input"]
        if self.data is None:
            return Problem(message("files.empty"), file=self.file)
        if given is None and error["type"].endswith("_type"):
            return self.problem(path, message("files.no_value"), message("files.give_value"))
        if error["type"] == "literal_error" and isinstance(given, str):
            choices = _choices(error)
            return self.problem(
                path, message("files.not_known", given=given[:60]), suggest(given, choices)
            )
        if error["type"] in _NOT_A_NUMBER:
            try:
                parse_number(str(given), "?")
            except ValueError as fault:
                mend = "one_or_list" if re.search(r"\d[\s,;+]+\d", str(given)) else "number_alone"
                return self.problem(path, str(fault), message(f"files.{mend}"))
        if error["type"] == "extra_forbidden":
            mend = suggest(str(path[-1]), _keys_at(model, path[:-1]))
            return self.problem(path, message("files.unknown_key", path=path[-1]), mend)
        if error["type"] == "missing":
            return self.problem(
                path, message("files.missing"), message("base.add_key", key=path[-1])
            )
        if error["type"] == "value_error":
            return self.problem(path, str(error["ctx"]["error"]))
        if error["type"] in ("model_type", "dict_type"):
            return self.problem(path, message("files.needs_mapping"))
        cause = expected(error)
        if isinstance(given, str | int | float):
            cause = message("files.not_this", expected=cause, given=str(given)[:60])
        return self.problem(path, cause)


def expected(error: ErrorDetails) -> str:
    """Return what a value should be. A rare kind of fault keeps pydantic's own words."""
    kind, context = error["type"], error.get("ctx", {})
    if kind in _BOUNDED:
        limit = context[_BOUNDED[kind]]
        return message(f"files.{kind}", limit=f"{limit:g}" if isinstance(limit, float) else limit)
    if kind == "literal_error":
        return message("files.one_of", choices=_choices(error) or context["expected"])
    if wanted := _WANTED.get(kind.partition("_")[0]):
        return message(f"files.{wanted}")
    return error["msg"].removeprefix("Input ")


def _step(value: Any, step: str | int) -> bool:
    if isinstance(value, list):
        return isinstance(step, int) and step < len(value)
    return isinstance(value, dict) and step in value


def _in_data(data: Any, error: ErrorDetails) -> KeyPath:
    """Return an error's path without the steps that pydantic adds for the forms of a union."""
    path = []
    for index, step in enumerate(error["loc"], 1):
        if _step(data, step):
            data = data[step]
            path.append(step)
        elif index == len(error["loc"]) and error["type"] in ("missing", "extra_forbidden"):
            path.append(step)
    return tuple(path)


def _choices(error: ErrorDetails) -> list[str]:
    return re.findall(r"'([^']*)'", str(error.get("ctx", {}).get("expected")))


def _meant(error: ErrorDetails) -> float | str | None:
    """Return the number that 9,5 stands for, or the keyword that 'Steel Deck' does."""
    given = str(error["input"])
    if error["type"] == "literal_error":
        return next((choice for choice in _choices(error) if fold(choice) == fold(given)), None)
    try:
        return parse_number(given, "?") if error["type"] in _NOT_A_NUMBER else None
    except ValueError:
        return None


def _respelt(data: Any, errors: list[ErrorDetails]) -> Any:
    """Return `data` with what was meant in place of what was refused, or None if nothing is."""
    mended, changed = copy.deepcopy(data), False
    for error in errors:
        if isinstance(error["input"], str) and (meant := _meant(error)) is not None:
            holder, path = mended, _in_data(data, error)
            for step in path[:-1]:
                holder = holder[step]
            if path and holder[path[-1]] == error["input"]:
                holder[path[-1]], changed = meant, True
    return mended if changed else None


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    """Return the keys that `model` allows in the mapping at `path`."""
    models = [model]
    for step in path:
        fields = [f for m in models for n, f in m.model_fields.items() if step in (n, f.alias)]
        models = [inner for f in fields for inner in _models_in(f.annotation)] or models
    return [f.alias or name for m in models for name, f in m.model_fields.items()]


def plain_spaces(text: str) -> str:
    """Return `text` with plain spaces where YAML needs them. Every character keeps its place."""
    if "\u00a0" not in text and "\u3000" not in text:
        return text
    return _ODD_SPACES.sub(lambda found: re.sub("[\u00a0\u3000]", " ", found[0]), text)


def parse_yaml(text: str, file: str) -> YamlFile:
    """Parse `text`; `file` names it in errors.

    Raises:
        InputError: it is not YAML, repeats a key, or is past a limit.
    """
    text = plain_spaces(text)

    def parse() -> Any:
        from expert.files.yamlsyntax import load

        return load(text, file)

    return YamlFile(file, text, cached("yaml1", text, parse) if _is_shipped(file) else parse())


def read_yaml(path: Path) -> YamlFile:
    """Read and parse a YAML file in any of the encodings that `decoding` knows."""
    return parse_yaml(read_text(path, limit=MAX_BYTES), str(path))


def read_model(path: Path, model: type[M]) -> M:
    """Read a YAML file as `model`."""
    return read_yaml(path).to_model(model)
