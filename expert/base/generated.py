"""Keeps the methods that `dataclasses` writes for each class, compiled, between runs.

Compiling them anew is a tenth of a small assessment. The module is only given an `exec` of its own,
so a Python whose dataclasses work in another way runs as it would without this.
"""

import atexit
import dataclasses
from types import CodeType
from typing import Any

from expert.base.cache import recalled, store
from expert.base.version import VERSION

__all__ = ["reuse_generated_code"]

_KIND = "dataclasses1"


def reuse_generated_code() -> None:
    """Do so from now on. It is for a process that the product owns."""
    if "exec" in vars(dataclasses):
        return
    known: dict[str, CodeType] = recalled(_KIND, VERSION) or {}
    count = len(known)

    def run(source: str, *namespaces: Any, **named: Any) -> None:
        if source not in known:
            known[source] = compile(source, "<string>", "exec", dont_inherit=True)
        exec(known[source], *namespaces, **named)

    def keep() -> None:
        if len(known) > count:
            store(_KIND, VERSION, known)

    vars(dataclasses)["exec"] = run
    atexit.register(keep)
