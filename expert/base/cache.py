"""Keeps what is worked out from the shipped files on disk, by the hash of its source.

The cache only saves time. It holds plain data and compiled code, may be deleted at any moment, and
is done without where it cannot be written.
"""

import hashlib
import marshal
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

__all__ = ["VARIABLE", "cache_folder", "cached", "recalled", "store"]

VARIABLE = "BRIDGE_EXPERT_CACHE"

T = TypeVar("T")


def cache_folder() -> Path | None:
    """Return $BRIDGE_EXPERT_CACHE, or else the system's place for caches. Set empty, it is off."""
    if (chosen := os.environ.get(VARIABLE)) is not None:
        return Path(chosen) if chosen else None
    system = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME")
    try:
        return Path(system or Path.home() / ".cache", "bridge-expert")
    except RuntimeError:  # an account with no home
        return None


def cached(kind: str, source: str | bytes, make: Callable[[], T]) -> T:
    """Return `make()`, or what it gave when it last ran for the same `source`.

    Args:
        kind: names the work. Change its number when the work comes to give something else.
        source: all that the result depends on.
        make: gives strings, numbers, bytes, and tuples, lists and dicts of those.
    """
    if (found := recalled(kind, source)) is None:
        store(kind, source, found := make())
    return cast(T, found)


def _path(kind: str, source: str | bytes) -> Path | None:
    digest = hashlib.sha256(source.encode() if isinstance(source, str) else source).hexdigest()
    folder = cache_folder()
    return folder and folder / f"{kind}-{sys.implementation.cache_tag}-{digest[:40]}"


def recalled(kind: str, source: str | bytes) -> Any:
    """Return what was stored under `kind` and `source`; None if nothing was, or it is damaged."""
    if path := _path(kind, source):
        with suppress(OSError, ValueError, EOFError, TypeError):
            raw = path.read_bytes()
            if hashlib.sha256(raw[32:]).digest() == raw[:32]:
                return marshal.loads(raw[32:])
    return None


def store(kind: str, source: str | bytes, made: Any) -> None:
    """Keep `made` for `recalled`, if the cache can be written."""
    if (path := _path(kind, source)) is None:
        return
    draft = path.with_name(f".{os.urandom(8).hex()}.part")
    with suppress(OSError, ValueError):
        raw = marshal.dumps(made)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        try:
            draft.write_bytes(hashlib.sha256(raw).digest() + raw)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
