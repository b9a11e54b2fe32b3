"""Shortcuts through the imports of WeasyPrint and scikit-fuzzy."""

import ctypes.util
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from threading import active_count
from types import ModuleType
from typing import Any

__all__ = ["deferring", "quick_import"]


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


@contextmanager
def quick_import() -> Iterator[None]:
    """Spare the first import of WeasyPrint two things that take a third of its time."""
    with ExitStack() as undo:
        if "weasyprint" not in sys.modules:
            # It tries each library's names on other systems first. On Linux each miss would start
            # the compiler and the linker to search for it, although the right name follows.
            if sys.platform == "linux":
                undo.callback(setattr, ctypes.util, "find_library", ctypes.util.find_library)
                ctypes.util.find_library = lambda name: None
            # These serve only for variable fonts, or where HarfBuzz cannot cut a font down.
            undo.enter_context(deferring("fontTools.subset", "fontTools.varLib.instancer"))
        yield
