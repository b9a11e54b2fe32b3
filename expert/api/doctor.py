"""What this machine has and lacks, and how to get it."""

import importlib.util
import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass

from expert.base.arguments import AnyPath
from expert.base.cache import VARIABLE, cache_folder
from expert.base.errors import BridgeExpertError
from expert.base.text import Note, note
from expert.base.version import VERSION
from expert.files.datafolders import DataFolders

__all__ = ["MachineCheck", "Requirement", "check_machine"]

_EXTRAS = {
    "records": ("h5py", "nptdms", "pyuff"),
    "postgres": ("psycopg",),
    "cluster": ("distributed",),
}


@dataclass(frozen=True)
class Requirement:
    """One thing that the product uses. Without one that is `needed`, a usual command fails."""

    name: str
    present: bool
    needed: bool
    purpose: Note
    remedy: Note | None


@dataclass(frozen=True)
class MachineCheck:
    """The machine is `ready` if it has all that is needed."""

    version: str
    python: str
    ready: bool
    requirements: tuple[Requirement, ...]


def _requirement(name: str, remedy: Note | None, *, needed: bool = False) -> Requirement:
    return Requirement(name, remedy is None, needed, note(f"doctor.for_{name}"), remedy)


def _lacks(*modules: str) -> bool:
    try:
        return any(importlib.util.find_spec(module) is None for module in modules)
    except ModuleNotFoundError:
        return True


def _data_fault(data: AnyPath | None) -> Note | None:
    from expert.bridge.knowledge.reader import read_knowledge

    try:
        read_knowledge(DataFolders.at(data))
    except BridgeExpertError as error:
        return note("doctor.fault", fault=str(error))
    return None


def _font_fault() -> Note | None:
    from expert.reporting.fonts import FACES

    try:
        present = all(face.path.is_file() for face in FACES)
    except BridgeExpertError:
        present = False
    return None if present else note("doctor.install_again")


def _can_cache() -> bool:
    folder = cache_folder()
    there = next((p for p in (folder, *folder.parents) if p.exists()), None) if folder else None
    return there is not None and there.is_dir() and os.access(there, os.W_OK)


def _requirements(data: AnyPath | None) -> Iterator[Requirement]:
    from expert.reporting.pdf import can_write_pdf

    system = sys.platform if sys.platform in ("darwin", "win32") else "linux"
    yield _requirement("data", _data_fault(data), needed=True)
    yield _requirement("fonts", _font_fault(), needed=True)
    pango = None if can_write_pdf() else note(f"doctor.pango_{system}")
    yield _requirement("pango", pango, needed=True)
    for extra, modules in _EXTRAS.items():
        remedy = note("doctor.install_extra", extra=extra) if _lacks(*modules) else None
        yield _requirement(extra, remedy)
    yield _requirement("cudd", note("doctor.no_cudd") if _lacks("dd.cudd") else None)
    yield _requirement("cache", None if _can_cache() else note("doctor.set_cache", name=VARIABLE))


def check_machine(*, data: AnyPath | None = None) -> MachineCheck:
    """Say what this machine lacks, and how to get it.

    Args:
        data: your own data folder, which is checked too.

    Returns:
        Each requirement, with a remedy if it is not met.
    """
    found = tuple(_requirements(data))
    ready = all(one.present for one in found if one.needed)
    return MachineCheck(VERSION, sys.version.split()[0], ready, found)
