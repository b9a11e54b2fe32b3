"""Shortcuts through the import of WeasyPrint."""

import ctypes.util
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from expert.base.deferring import deferring

__all__ = ["quick_import"]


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
