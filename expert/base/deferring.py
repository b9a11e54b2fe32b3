"""Spares a library's import the heavy modules that it names and the product never calls."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from threading import active_count
from types import ModuleType
from typing import Any

__all__ = ["deferring"]


class _Deferred(ModuleType):
    """Stands in for a module of which only functions and classes are called, and seldom."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return lambda *given, **named: getattr(import_module(self.__name__), name)(*given, **named)


@contextmanager
def deferring(*modules: str) -> Iterator[None]:
    """Let an import take names from `modules` without loading them until one is called."""
    with ExitStack() as undo:
        # Another thread's import could find the stand-in and keep it.
        for name in set(modules) - sys.modules.keys() if active_count() == 1 else ():
            sys.modules[name] = _Deferred(name)
            undo.callback(sys.modules.pop, name)
        yield
